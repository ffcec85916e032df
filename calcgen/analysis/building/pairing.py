"""Gives signs to the results of a spectrum, so that the combinations between them hold every worst set of forces.

A force takes the sign that it has under the static earthquake which causes most of it, times the sign of that
earthquake in the combination. So a column meets all four pairs of signs of M3 and M2. Its axial force is taken both
ways with each pair, and the same goes for the vertical reactions.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from calcgen.analysis.building.earthquake import Shaking
from calcgen.analysis.building.parts import X, Y
from calcgen.analysis.model import M3, UZ, Flags, Floats, P
from calcgen.analysis.solution import Response
from calcgen.analysis.spans import Points, joined

# Whether the earthquake along Y sets the sign: of P, V2, V3, T, M2 and M3 in a column, and of a node's six freedoms.
_COLUMN_BY_Y = np.array([False, False, True, False, True, False])
_NODE_BY_Y = np.array([False, True, False, True, False, False])
# Shares of a segment: a short step at each end, and the rest between them.
_STEPS = np.array([0.0, 0.05, 0.95, 1.0])


def _signs(values: Floats) -> Floats:
    return np.where(values.round(9) < 0, -1.0, 1.0)


class Unsigned:
    """One direction's magnitudes, with its accidental torsion and a factor. It is an effect by itself."""

    def __init__(self, shaking: Shaking, factor: float) -> None:
        assert shaking.modal
        self.static, self._modal, self._factor = shaking.static, shaking.modal, factor
        self._torsion = shaking.torsion * shaking.torsion_share
        self.displacements = self._sum(self._modal.displacements, self._torsion.displacements)
        self.reactions = self._sum(self._modal.reactions, self._torsion.reactions)
        # Every combination asks for the same stations.
        self._known = WeakKeyDictionary[Points, tuple[Floats, Floats]]()

    def _sum(self, modal: Floats, torsion: Floats) -> Floats:
        return self._factor * (modal + np.abs(torsion))

    def sizes_and_signs(self, points: Points) -> tuple[Floats, Floats]:
        if points not in self._known:
            sizes = self._sum(self._modal.forces(points), self._torsion.forces(points))
            self._known[points] = sizes, _signs(self.static.forces(points))
        return self._known[points]

    def forces(self, points: Points) -> Floats:
        return self.sizes_and_signs(points)[0]

    def peaks(self) -> Points:
        return self._modal.peaks()


class Directions:
    """Both directions, and which of them signs each force."""

    def __init__(self, along_x: Unsigned, along_y: Unsigned) -> None:
        self.each, solution = (along_x, along_y), along_x.static.solution
        self.segments, axis = solution.segments, solution.elements.axes[solution.segments.element, 0]
        self.is_column: Flags = np.abs(axis[:, UZ]) > 0.5
        self.by_y: Flags = np.where(self.is_column[:, None], _COLUMN_BY_Y, np.abs(axis[:, [Y]]) > 0.5)

    @cached_property
    def slopes(self) -> list[Floats]:
        """For each direction, the slope of the magnitude of M3 near the start, middle and end of each segment."""
        s = np.outer(self.segments.length, _STEPS)
        points = Points(np.repeat(np.arange(len(s)), len(_STEPS)), s.ravel())
        return [(np.diff(each.forces(points)[:, M3].reshape(s.shape)) / np.diff(s)).T for each in self.each]


@dataclass(frozen=True, eq=False)
class Paired:
    """`factors` are on the earthquakes along X and Y. `axial` is 1 where they add tension to columns, or else -1."""

    gravity: Response
    directions: Directions
    factors: Sequence[float]
    axial: int

    def _signed(self, sizes: Sequence[Floats], signs: Sequence[Floats], by_y: Flags) -> tuple[Floats, Floats]:
        total = abs(self.factors[X]) * sizes[X] + abs(self.factors[Y]) * sizes[Y]
        sense_x, sense_y = np.copysign(1, self.factors)
        return total, total * np.where(by_y, sense_y * signs[Y], sense_x * signs[X])

    def _earthquake(self, points: Points) -> Floats:
        sizes, signs = zip(*(each.sizes_and_signs(points) for each in self.directions.each), strict=True)
        total, forces = self._signed(sizes, signs, self.directions.by_y[points.segment])
        forces[:, P] = np.where(self.directions.is_column[points.segment], self.axial * total[:, P], forces[:, P])
        return forces

    def forces(self, points: Points) -> Floats:
        return self.gravity.forces(points) + self._earthquake(points)

    def peaks(self) -> Points:
        """The peaks of gravity, and on each segment the best of three guesses at the peak with the earthquake added.

        They do not depend on the earthquake's signs, so opposite combinations have the same stations.
        """
        along_x, along_y = self.directions.slopes
        slopes = abs(self.factors[X]) * along_x + abs(self.factors[Y]) * along_y
        guesses = joined(*(self.gravity.diagram.peaks(-slope) for slope in slopes))
        moments = self.gravity.forces(guesses)[:, M3] + np.abs(self._earthquake(guesses)[:, M3])
        order = np.lexsort((-moments, guesses.segment))
        best = order[np.unique(guesses.segment[order], return_index=True)[1]]
        return joined(Points(guesses.segment[best], guesses.s[best]), self.gravity.peaks())

    @cached_property
    def displacements(self) -> Floats:
        both = self.directions.each
        signs = [_signs(each.static.displacements) for each in both]
        return self.gravity.displacements + self._signed([each.displacements for each in both], signs, _NODE_BY_Y)[1]

    @cached_property
    def reactions(self) -> Floats:
        both = self.directions.each
        signs = [_signs(each.static.reactions) for each in both]
        total, reactions = self._signed([each.reactions for each in both], signs, _NODE_BY_Y)
        reactions[:, UZ] = -self.axial * total[:, UZ]
        return self.gravity.reactions + reactions
