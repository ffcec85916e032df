"""An earthquake along X or Y: static forces, a response spectrum, and accidental torsion."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.memory import remembered
from calcgen.analysis.model import Floats
from calcgen.analysis.modes import SpectrumResponse
from calcgen.analysis.solution import Response

ABOUT_Z = 2


class Spectrum(NamedTuple):
    # For each mode, in m/s².
    accelerations: tuple[float, ...]
    # None asks for SRSS in place of CQC.
    damping: float | None


@remembered
def spectrum_response(solved: SolvedBuilding, axis: int, spectrum: Spectrum) -> SpectrumResponse:
    return SpectrumResponse(solved.solution, solved.modes, axis, *spectrum)


class Twist(NamedTuple):
    """For each storey: the movement of its worse end, and the mean of both ends."""

    largest: Floats
    mean: Floats

    @property
    def ratio(self) -> Floats:
        return self.largest / self.mean


def twists(solved: SolvedBuilding, axis: int, forces: Sequence[float], moments: Floats) -> tuple[Twist, Twist]:
    """Of the drifts and of the displacements, each with the moments turning in whichever way is worse."""
    pushed, turned = solved.pushed(axis, forces).displacements, solved.pushed(ABOUT_Z, moments).displacements

    def twist(gauge: sparse.csr_array) -> Twist:
        ends = np.array([(gauge @ (pushed + sense * turned).ravel()).reshape(-1, 2) for sense in (1, -1)])
        both = Twist(np.abs(ends).max(axis=2), np.maximum(np.abs(ends.mean(axis=2)), 1e-12))
        worse = both.ratio.argmax(axis=0), np.arange(len(forces))
        return Twist(both.largest[worse], both.mean[worse])

    return twist(solved.gauges[axis].end_drift), twist(solved.gauges[axis].end_displacement)


@dataclass(frozen=True)
class Shaking:
    """`forces` and the accidental `moments` are static, and listed from the ground up.

    With a spectrum, they only give the torsion, which is reduced to match the spectrum's own base shear.
    """

    solved: SolvedBuilding
    axis: int
    forces: tuple[float, ...]
    moments: tuple[float, ...]
    spectrum: Spectrum | None

    @cached_property
    def static(self) -> Response:
        return self.solved.pushed(self.axis, self.forces)

    @cached_property
    def torsion(self) -> Response:
        return self.solved.pushed(ABOUT_Z, self.moments)

    @cached_property
    def modal(self) -> SpectrumResponse | None:
        return spectrum_response(self.solved, self.axis, self.spectrum) if self.spectrum else None

    def without_torsion(self, gauge: sparse.csr_array) -> Floats:
        return self.modal.of(gauge) if self.modal else np.abs(gauge @ self.static.displacements.ravel())

    @cached_property
    def torsion_share(self) -> float:
        return float(self.without_torsion(self.solved.gauges[self.axis].shear)[0] / sum(self.forces))

    def measured(self, gauge: sparse.csr_array) -> Floats:
        """Magnitudes, with the accidental torsion, before any scaling."""
        return np.asarray(
            self.without_torsion(gauge) + self.torsion_share * np.abs(gauge @ self.torsion.displacements.ravel())
        )
