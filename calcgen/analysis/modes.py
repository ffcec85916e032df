"""Free vibration, and the peak response to a spectrum."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import eigh

from calcgen.analysis.model import M2, M3, V2, V3, Floats
from calcgen.analysis.solution import Solution
from calcgen.analysis.spans import NO_POINTS, Points

_SAME_PERIOD = 1e-8
_ROWS_AT_ONCE = 20_000


@dataclass(frozen=True, eq=False)
class Masses:
    """Each mass moves in one way. A column of `loads` holds the forces on the nodes that push it with a unit force.

    `rigid_motions` has a column each for a unit movement of the ground along X, along Y and about Z.
    """

    loads: sparse.csc_array
    sizes: Floats
    rigid_motions: Floats


class Modes:
    """From the longest period down. `shapes` has a column for each mode, and `mass_ratios` a row: UX, UY and RZ."""

    def __init__(self, solution: Solution, masses: Masses, count: int | None = None) -> None:
        moving = np.flatnonzero(masses.sizes > 0)
        loads, root = masses.loads[:, moving], np.sqrt(masses.sizes[moving])
        unit = solution.structure.displacements(loads.toarray()) * root
        # With the flexibility at the masses the problem is small and dense, so it gives every mode with no iteration.
        flexibility = root[:, None] * (loads.T @ unit)
        values, vectors = eigh((flexibility + flexibility.T) / 2)
        values, vectors = values[::-1], vectors[:, ::-1]
        ground = root[:, None] * masses.rigid_motions[moving]
        kept = int((values > 1e-14 * values[0]).sum())
        vectors = _untangled(values, vectors, ground)[:, :kept][:, :count]
        values = values[: vectors.shape[1]]
        self.periods: Floats = 2 * np.pi * np.sqrt(values)
        self.shapes: Floats = unit @ (vectors / values)
        self.participation: Floats = vectors.T @ ground
        totals = (ground**2).sum(axis=0)
        self.mass_ratios: Floats = self.participation**2 / np.where(totals > 0, totals, np.inf)

    def dominant(self, axis: int) -> int:
        """The mode that has most mass along X or Y."""
        return int(self.mass_ratios[:, axis].round(9).argmax())


def _untangled(values: Floats, vectors: Floats, ground: Floats) -> Floats:
    """Modes of one period, as in a square building, come in any mixture. This turns them to lie along X and Y."""
    vectors = vectors.copy()
    for group in np.split(np.arange(len(values)), np.flatnonzero(-np.diff(values) > _SAME_PERIOD * values[1:]) + 1):
        if len(group) > 1:
            shares = vectors[:, group].T @ ground
            # A way in which the group has no mass is only rounding, which would mix the others.
            acting = np.linalg.norm(shares, axis=0) > 1e-7 * np.linalg.norm(ground, axis=0)
            vectors[:, group] = vectors[:, group] @ np.linalg.qr(shares[:, acting], "complete")[0]
    leading = np.abs(vectors).round(6).argmax(axis=0)
    return np.asarray(vectors * np.sign(vectors[leading, np.arange(len(leading))]))


def correlation(periods: Floats, damping: float) -> Floats:
    """Der Kiureghian's coefficients for CQC, with the same damping in every mode."""
    r = periods[:, None] / periods
    return np.asarray(8 * damping**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2))


class SpectrumResponse:
    """An effect whose values are all magnitudes. `accelerations` has one for each mode. With no damping it is SRSS."""

    def __init__(
        self, solution: Solution, modes: Modes, axis: int, accelerations: Sequence[float], damping: float | None
    ) -> None:
        self._solution, self._shapes = solution, modes.shapes
        peaks = modes.participation[:, axis] * np.array(accelerations) * (modes.periods / (2 * np.pi)) ** 2
        self._weights = np.outer(peaks, peaks) * (
            correlation(modes.periods, damping) if damping else np.eye(len(peaks))
        )

    def of(self, operator: sparse.csr_array) -> Floats:
        """Combines what each row makes of the displacements. A difference of combined values would be too small."""
        parts = []
        for start in range(0, operator.shape[0], _ROWS_AT_ONCE):
            by_mode = operator[start : start + _ROWS_AT_ONCE] @ self._shapes
            parts.append(np.einsum("rm,rm->r", by_mode @ self._weights, by_mode))
        return np.asarray(np.sqrt(np.maximum(np.concatenate(parts), 0)))

    @cached_property
    def displacements(self) -> Floats:
        return self.of(sparse.eye_array(len(self._shapes), format="csr")).reshape(-1, 6)

    @cached_property
    def reactions(self) -> Floats:
        return self.of(self._solution.structure.support_forces).reshape(-1, 6)

    @cached_property
    def _at_ends(self) -> tuple[Floats, Floats]:
        """The six forces at each element's start, and M2 and M3 at its end."""
        starts, length = self._solution.structure.start_forces, sparse.diags_array(self._solution.elements.length)
        far = [self.of(starts[moment::6] - length @ starts[shear::6]) for moment, shear in ((M2, V3), (M3, V2))]
        return self.of(starts).reshape(-1, 6), np.column_stack(far)

    def forces(self, points: Points) -> Floats:
        """Each mode's moment is a straight line, so the square of the combined moment is a parabola."""
        segments = self._solution.segments
        element = segments.element[points.segment]
        length, x = self._solution.elements.length[element, None], (segments.x[points.segment] + points.s)[:, None]
        forces, far = (each[element] for each in self._at_ends)
        near, shear = forces[:, [M2, M3]], forces[:, [V3, V2]]
        squared = near**2 + (far**2 - near**2) * x / length - shear**2 * x * (length - x)
        forces[:, [M2, M3]] = np.sqrt(np.maximum(squared, 0))
        return forces

    def peaks(self) -> Points:
        return NO_POINTS

    @property
    def nbytes(self) -> int:
        return 64 * len(self._solution.elements) + 8 * len(self._shapes)
