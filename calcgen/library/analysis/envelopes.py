"""The greatest forces of each member or group of members, and of each support."""

import numpy as np

from calcgen.analysis.model import Floats, Indices
from calcgen.analysis.results import Results, Rows


def extremes(rows: Rows, loadings: list[int], group_of: Indices) -> tuple[Floats, Floats]:
    """The least and the greatest of the six values in each group. `group_of` gives each subject's group."""
    chosen = np.flatnonzero(np.isin(rows.loading, loadings))
    subject = rows.subject[chosen]
    starts = np.flatnonzero(np.diff(subject, prepend=-1))
    found = []
    for pick, empty in ((np.minimum, np.inf), (np.maximum, -np.inf)):
        by_subject = np.column_stack([pick.reduceat(rows.values[chosen, at], starts) for at in range(6)])
        by_group = np.full((group_of.max() + 1, 6), empty)
        pick.at(by_group, group_of[subject[starts]], by_subject)
        found.append(by_group.round(6) + 0.0)
    return found[0], found[1]


def member_extremes(results: Results, loadings: list[int]) -> tuple[Floats, Floats]:
    return extremes(results.forces, loadings, np.arange(len(results.solution.model.members)))
