"""What is measured on each storey. A gauge is a matrix that turns displacements into the measure, so it serves a
static case and each mode of a spectrum alike.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from calcgen.analysis.building.frame import Frame
from calcgen.analysis.building.masses import FloorMass
from calcgen.analysis.building.parts import X
from calcgen.analysis.model import V2, V3, Floats, Indices
from calcgen.analysis.solution import Solution


@dataclass(frozen=True, eq=False)
class Gauges:
    """Along X or Y. Each has a row for each storey from the ground up, unless it says otherwise."""

    # At the floor's centre of mass.
    displacement: sparse.csr_array
    drift: sparse.csr_array
    shear: sparse.csr_array
    # Two rows for each storey: its outermost lines of columns.
    end_displacement: sparse.csr_array
    end_drift: sparse.csr_array
    # A row for each column, and the first such row of each storey.
    column_drift: sparse.csr_array
    first_column: Indices

    def largest(self, column_drifts: Floats) -> Floats:
        return np.maximum.reduceat(np.abs(column_drifts), self.first_column)


def _sums(groups: Sequence[Sequence[int] | Indices], count: int, mean: bool = False) -> sparse.csr_array:
    sizes = np.array([len(group) for group in groups])
    rows = np.repeat(np.arange(len(groups)), sizes)
    weights = 1 / sizes[rows] if mean else np.ones(len(rows))
    return sparse.coo_array((weights, (rows, np.concatenate(groups))), shape=(len(groups), count)).tocsr()


def _centre_drift(masses: Sequence[FloorMass], motions: sparse.csr_array, axis: int) -> sparse.csr_array:
    """From the point of the floor below that lies under the centre of mass."""
    drift = sparse.lil_array((len(masses), 3 * len(masses)))
    for index, mass in enumerate(masses):
        drift[index, 3 * index + axis] = 1
        if index:
            dx, dy = np.subtract(mass.centre, masses[index - 1].centre)
            drift[index, 3 * index - 3 + axis], drift[index, 3 * index - 1] = -1, dy if axis == X else -dx
    return sparse.csr_array(drift.tocsr() @ motions)


def gauges(
    frame: Frame, solution: Solution, masses: Sequence[FloorMass], on_floors: sparse.csc_array, axis: int
) -> Gauges:
    elements, motions = solution.elements, sparse.csr_array(on_floors.T)
    own = [elements.first_of[list(columns)] for columns in frame.columns]
    every = np.concatenate(own)
    picks = sparse.eye_array(6 * len(elements.places), format="csr")
    foot, head = (picks[6 * elements.ends[every, end] + axis] for end in (0, 1))
    first = np.cumsum([0, *map(len, own)])[:-1]
    ends = []
    for start, columns, joints in zip(first, own, frame.joints, strict=True):
        heads = elements.ends[columns, 1]
        # A column that only passes a mezzanine does not show how that floor turns.
        across = np.where(np.isin(heads, joints), elements.places[heads, 1 - axis], np.nan)
        ends += [start + np.flatnonzero(across == pick(across)) for pick in (np.nanmin, np.nanmax)]
    at_ends = _sums(ends, len(every), mean=True)
    return Gauges(
        displacement=motions[axis::3],
        drift=_centre_drift(masses, motions, axis),
        shear=_sums(own, len(elements)) @ solution.structure.start_forces[V2 if axis == X else V3 :: 6],
        end_displacement=at_ends @ head,
        end_drift=at_ends @ (head - foot),
        column_drift=head - foot,
        first_column=first,
    )
