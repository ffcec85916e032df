"""The members that lie in one vertical plane, and where they fall on the page."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from statistics import median
from typing import NamedTuple

import numpy as np

from calcgen.analysis.model import M2, M3, UZ, V2, V3, Floats, Member, P
from calcgen.analysis.solution import Solution
from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.analysis.spots import unit

# The room that the labels of a bay and of a storey need, in pt.
_BAY, _STOREY = 110.0, 44.0
_MOST_STRETCH = 4.0
# Two compact frames and a heading share a page at this height, which is enough for so many storeys.
_HALF_PAGE, _HALF_PAGE_STOREYS = 244.0, 10


class Gridlines(NamedTuple):
    """A building's grid lines and floors, each with its name and its place in the plane."""

    lines: Mapping[str, float]
    levels: Sequence[tuple[str, float]]


class Stick(NamedTuple):
    """A member on the page. `normal` is its local axis that lies in the plane, and `length` its true length."""

    member: Member
    start: complex
    end: complex
    normal: complex
    length: float
    # Which of the six forces are its axial force, shear and moment in this plane.
    parts: tuple[int, int, int]

    @property
    def along(self) -> complex:
        return unit(self.end - self.start)

    @property
    def is_upright(self) -> bool:
        return abs(self.along.real) < 1e-3

    def at(self, station: float) -> complex:
        return self.start + (self.end - self.start) * station / self.length


class Elevation:
    """`along` is the global axis that points to the right. Nothing is worked out until it is drawn.

    A `compact` one has low storeys, with room for only one row of labels.
    """

    def __init__(
        self,
        solution: Solution,
        members: Sequence[int] | None = None,
        along: int = 0,
        grid: Gridlines | None = None,
        compact: bool = False,
    ) -> None:
        self.solution, self.along, self.grid, self.compact = solution, along, grid, compact
        self.members = range(len(solution.model.members)) if members is None else members

    @cached_property
    def places(self) -> dict[int, complex]:
        """Of each node, in m."""
        nodes = sorted({node for at in self.members for node in self.solution.model.members[at].nodes})
        return dict(zip(nodes, self.flat(self.solution.elements.places[nodes]).tolist(), strict=True))

    def flat(self, vectors: Floats) -> np.ndarray:
        """The part in this plane of each vector in space, as a complex number."""
        return np.asarray(vectors[..., self.along] + 1j * vectors[..., UZ])

    @cached_property
    def corner(self) -> complex:
        return complex(min(at.real for at in self.places.values()), min(at.imag for at in self.places.values()))

    @cached_property
    def scales(self) -> tuple[float, float]:
        """In pt for each metre, across and up."""
        spans = np.array(list(self.places.values())) - self.corner
        width, height = max(spans.real.max(), 1e-9), max(spans.imag.max(), 1e-9)
        members = [self.solution.model.members[at] for at in self.members]
        chords = [self.places[each.nodes[-1]] - self.places[each.nodes[0]] for each in members]
        floors = len(set(spans.imag.round(3))) - 1
        # Columns need room beside them for their diagrams.
        has_columns = any(
            abs(each.real) < 1e-6 and not all(its.hinges) for each, its in zip(chords, members, strict=True)
        )
        across = (300 if self.grid else 305 if has_columns else 375 if floors else 390) / width
        if len(members) < 3 and floors < 2:
            across *= 0.7
        # Three frames of a low building share a page.
        tallest = 3 * _STOREY if self.grid and floors <= 3 else max(min(90 + 55 * floors, 255), _STOREY * floors)
        tallest = min(tallest, _HALF_PAGE if self.compact and floors <= _HALF_PAGE_STOREYS else 520) / height
        bays = [abs(each.real) for each in chords if abs(each.imag) < 1e-6]
        storeys = [abs(each.imag) for each in chords if abs(each.real) < 1e-6]
        up = min(across, tallest)
        if len(bays) + len(storeys) < len(chords) or not bays or floors < 2:
            return up, up
        # Small bays or storeys are drawn larger than to scale, to make room for their labels.
        wide, tall = min(across, _BAY / median(bays)), min(tallest, _STOREY * floors / height)
        least = up if self.grid else 1.2 * up
        wide, tall = (min(each, _MOST_STRETCH * up) if each > least else up for each in (wide, tall))
        return wide, tall

    @property
    def remark(self) -> str:
        """A building's chapter says it once for all its frames."""
        return "Skala mendatar dan skala tegak berbeda." if self.scales[0] != self.scales[1] and not self.grid else ""

    def page(self, place: complex) -> complex:
        return complex((place - self.corner).real * self.scales[0], (place - self.corner).imag * self.scales[1])

    @cached_property
    def nodes(self) -> dict[int, complex]:
        return {node: self.page(place) for node, place in self.places.items()}

    @cached_property
    def size(self) -> complex:
        return complex(max(at.real for at in self.nodes.values()), max(at.imag for at in self.nodes.values()))

    @cached_property
    def sticks(self) -> dict[int, Stick]:
        elements, found = self.solution.elements, {}
        for at in self.members:
            member = self.solution.model.members[at]
            second, third = self.flat(elements.axes[elements.first_of[at], 1:]).tolist()
            normal, parts = (second, (P, V2, M3)) if abs(second) > abs(third) else (third, (P, V3, M2))
            start, end = self.nodes[member.nodes[0]], self.nodes[member.nodes[-1]]
            found[at] = Stick(member, start, end, unit(normal), float(elements.member_length[at]), parts)
        return found

    @cached_property
    def arms(self) -> dict[int, list[complex]]:
        """For each node, the directions in which members leave it."""
        arms: dict[int, list[complex]] = {node: [] for node in self.nodes}
        for stick in self.sticks.values():
            for node in stick.member.nodes[:-1]:
                arms[node].append(stick.along)
            for node in stick.member.nodes[1:]:
                arms[node].append(-stick.along)
        return arms

    def room(self, beside_columns: bool) -> float:
        """The usual distance on the page from a column to the next, or else from a beam to the next."""
        crossing = [each for each in self.sticks.values() if each.is_upright != beside_columns]
        # A column that passes through nodes is taken to have a beam at each.
        lengths = [abs(each.end - each.start) / (len(each.member.nodes) - 1) ** each.is_upright for each in crossing]
        return median(lengths) if lengths else 130.0

    def outside(self, stick: Stick) -> complex:
        """The side of a member that faces up, or that of a column that faces away from the middle."""
        return -stick.normal if stick.is_upright and stick.start.real <= self.size.real / 2 else stick.normal

    def label_side(self, stick: Stick) -> complex:
        """The outside of a member, but under the bottom chord of a truss, whose panels are crowded."""
        is_lowest = self.size.imag > 1 and max(stick.start.imag, stick.end.imag) < 1
        return -stick.normal if is_lowest else self.outside(stick)

    def sketch(self) -> Sketch:
        # A building has the names of its floors on the right.
        return Sketch(self.size.real / 2 + (12 if self.grid else 0))
