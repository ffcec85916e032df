"""A solved model, and its response to any sum of its load cases."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from calcgen.analysis.elements import Elements
from calcgen.analysis.loads import Loads, resultant
from calcgen.analysis.memory import remembered
from calcgen.analysis.model import Floats, Model
from calcgen.analysis.movements import movements
from calcgen.analysis.spans import Diagram, Points, Segments
from calcgen.analysis.structure import INTERNAL_SIGNS, Structure


class Effect(Protocol):
    """What a load case or a combination does. Each array has six columns."""

    @property
    def displacements(self) -> Floats:
        """Of each node."""

    @property
    def reactions(self) -> Floats:
        """At each of `Structure.supports`."""

    def forces(self, points: Points) -> Floats: ...

    def peaks(self) -> Points:
        """Where a force has an extreme between the stations."""


@dataclass(frozen=True, eq=False)
class Response:
    """A linear effect. `starts` are the forces at each element's start, and `factors` those on the model's cases."""

    solution: "Solution"
    displacements: Floats
    reactions: Floats
    starts: Floats
    factors: Floats

    def __add__(self, other: "Response") -> "Response":
        return Response(self.solution, *(mine + its for mine, its in zip(self._parts, other._parts, strict=True)))

    def __mul__(self, factor: float) -> "Response":
        return Response(self.solution, *(part * factor for part in self._parts))

    @property
    def _parts(self) -> tuple[Floats, ...]:
        return self.displacements, self.reactions, self.starts, self.factors

    @cached_property
    def diagram(self) -> Diagram:
        return Diagram(self.solution.segments, self.starts, self.factors)

    def forces(self, points: Points) -> Floats:
        return self.diagram.at(points)

    def peaks(self) -> Points:
        return self.diagram.peaks()

    @property
    def total_reaction(self) -> Floats:
        """The forces, and their moments about the origin."""
        return resultant(self.solution.elements.places[self.solution.structure.supports], self.reactions)

    def movements(self, points: Points) -> Floats:
        """UX, UY and UZ."""
        return movements(self.solution.elements, self.solution.segments, self.diagram, self.displacements, points)


class Solution:
    """`applied` has the resultant of each case's loads, about the origin."""

    def __init__(self, model: Model) -> None:
        self.model, self.elements = model, Elements(model)
        self.structure = Structure(model, self.elements)
        loads = Loads(model, self.elements)
        self.segments = Segments(model, self.elements, loads)
        self.applied = dict(zip(model.cases, loads.resultants(), strict=True))
        held_ends = loads.fixed_end_forces()
        at_nodes = loads.at_nodes.reshape(len(model.cases), 6 * len(model.nodes))
        for forces, pushed in zip(at_nodes, self.elements.to_global(held_ends), strict=True):
            np.subtract.at(forces, self.elements.freedoms, pushed)
        self.cases: dict[str, Response] = {}
        for at, moved in enumerate(self.structure.displacements(at_nodes.T).T):
            response = self.displaced(moved)
            direct = at_nodes[at].reshape(-1, 6)[self.structure.supports] * self.structure.held
            starts = response.starts + held_ends[at, :, :6] * INTERNAL_SIGNS
            factors = np.eye(len(model.cases))[at]
            self.cases[model.cases[at]] = Response(
                self, response.displacements, response.reactions - direct, starts, factors
            )

    def displaced(self, displacements: Floats) -> Response:
        """The response to forces on free nodes alone, from the displacements that they cause."""
        operators = self.structure.support_forces, self.structure.start_forces
        reactions, starts = ((operator @ displacements).reshape(-1, 6) for operator in operators)
        return Response(self, displacements.reshape(-1, 6), reactions, starts, np.zeros(len(self.model.cases)))

    @cached_property
    def _at_rest(self) -> Response:
        return self.displaced(np.zeros(6 * len(self.model.nodes)))

    def combined(self, factors: Iterable[tuple[str, float]]) -> Response:
        return sum((self.cases[case] * factor for case, factor in factors), self._at_rest)

    def places(self, points: Points) -> Floats:
        """X, Y and Z of each point."""
        element, x = self.segments.element[points.segment], self.segments.x[points.segment] + points.s
        return np.asarray(
            self.elements.places[self.elements.ends[element, 0]] + self.elements.axes[element, 0] * x[:, None]
        )

    @property
    def nbytes(self) -> int:
        """Roughly, with the factorised stiffness."""
        return 3 * self.segments.behind.nbytes + 8000 * len(self.elements)


@remembered
def solve(model: Model) -> Solution:
    return Solution(model)
