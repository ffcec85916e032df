"""The forces, reactions and displacements of many load cases and combinations, as rows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcgen.analysis.memory import remembered
from calcgen.analysis.model import Flags, Floats, Indices
from calcgen.analysis.solution import Effect, Solution
from calcgen.analysis.spans import NO_POINTS, Points

# The types of a case, in ETABS's words where it has them. Only a "Combination" is for the design of members.
STATIC, SPECTRUM, STRENGTH, SERVICE = "LinStatic", "LinRespSpec", "Combination", "Service"


class Combination(NamedTuple):
    """Those that share a name, such as the patterns of a live load, differ in their `step`."""

    name: str
    factors: tuple[tuple[str, float], ...]
    kind: str = STRENGTH
    step: str = ""


class Loading(NamedTuple):
    """One case, or one step of it, in the rows. `effect` makes it anew, since to keep them all takes much memory."""

    case: str
    kind: str
    effect: Callable[[], Effect]
    step: str = ""
    # The kinds of member that have rows for it, or None for all.
    members: tuple[str, ...] | None = None
    has_reactions: bool = True
    has_displacements: bool = True


@dataclass(frozen=True)
class Rows:
    """`subject` is a member or a node, and `values` has six columns. A subject's rows follow each other."""

    subject: Indices
    loading: Indices
    values: Floats
    # Along the member.
    station: Floats


class Results:
    def __init__(self, solution: Solution, loadings: Sequence[Loading]) -> None:
        self.solution, self.loadings = solution, loadings

    def of_kind(self, kind: str) -> list[int]:
        return [at for at, loading in enumerate(self.loadings) if loading.kind == kind]

    @cached_property
    def forces(self) -> Rows:
        """At both ends of each member, at each load point and at each extreme of the moment."""
        segments = self.solution.segments
        kinds = np.array([member.kind for member in self.solution.model.members])[segments.member]
        shared: dict[tuple[str, ...] | None, tuple[Flags, Points]] = {}
        # A load along a member, such as a column's own weight, gives no extreme unless it varies.
        curved = segments.load[:, :, 1:3].any(axis=(0, 2)) | segments.slope.any(axis=(0, 2))
        parts = []
        for at, loading in enumerate(self.loadings):
            if loading.members not in shared:
                chosen = np.ones(len(kinds), bool) if loading.members is None else np.isin(kinds, loading.members)
                shared[loading.members] = chosen, segments.stations.only(chosen[segments.stations.segment])
            chosen, stations = shared[loading.members]
            if not chosen.any():
                continue
            effect = loading.effect()
            peaks = effect.peaks() if (chosen & curved).any() else NO_POINTS
            peaks = peaks.only(chosen[peaks.segment])
            segment, s = np.concatenate([stations.segment, peaks.segment]), np.concatenate([stations.s, peaks.s])
            order = np.argsort(segment + s / (2 * segments.length[segment]), kind="stable")
            values = np.vstack([effect.forces(stations), effect.forces(peaks)])[order]
            parts.append((at, segments.member[segment[order]], values, (segments.offset[segment] + s)[order]))
        return _by_subject(parts)

    def _at_nodes(self, nodes: Indices, values: Iterable[tuple[int, Floats]]) -> Rows:
        return _by_subject([(at, nodes, each, np.zeros(len(nodes))) for at, each in values])

    @cached_property
    def reactions(self) -> Rows:
        values = ((at, each.effect().reactions) for at, each in enumerate(self.loadings) if each.has_reactions)
        return self._at_nodes(self.solution.structure.supports, values)

    @cached_property
    def displacements(self) -> Rows:
        values = ((at, each.effect().displacements) for at, each in enumerate(self.loadings) if each.has_displacements)
        return self._at_nodes(np.arange(len(self.solution.model.nodes)), values)

    def envelope(self, points: Points, kind: str = STRENGTH) -> tuple[Floats, Floats]:
        """The least and the greatest of each force, over the loadings of one kind."""
        low, high = np.full((len(points.s), 6), np.inf), np.full((len(points.s), 6), -np.inf)
        for at in self.of_kind(kind):
            forces = self.loadings[at].effect().forces(points)
            low, high = np.minimum(low, forces), np.maximum(high, forces)
        return low, high

    @property
    def nbytes(self) -> int:
        return 50 * len(self.solution.segments.stations.s) * len(self.loadings)


def _by_subject(parts: list[tuple[int, Indices, Floats, Floats]]) -> Rows:
    """Each part is in order of its subjects. The parts are used up as they are placed, to save memory."""
    size = 1 + max(int(part[1][-1]) for part in parts)
    counts = sum(np.bincount(part[1], minlength=size) for part in parts) + np.zeros(size, np.intp)
    free, total = np.cumsum(counts) - counts, int(counts.sum())
    rows = Rows(np.repeat(np.arange(size), counts), np.empty(total, np.intp), np.empty((total, 6)), np.empty(total))
    while parts:
        loading, subject, values, station = parts.pop(0)
        at = free[subject] + np.arange(len(subject)) - np.searchsorted(subject, subject)
        rows.loading[at], rows.values[at], rows.station[at] = loading, values, station
        free += np.bincount(subject, minlength=size)
    return rows


def linear_loadings(solution: Solution, combinations: Iterable[Combination]) -> list[Loading]:
    def effect(factors: tuple[tuple[str, float], ...]) -> Callable[[], Effect]:
        return lambda: solution.combined(factors)

    return [Loading(each.name, each.kind, effect(each.factors), each.step) for each in combinations]


@remembered
def linear_results(solution: Solution, combinations: tuple[Combination, ...]) -> Results:
    return Results(solution, linear_loadings(solution, combinations))


def plain_cases(cases: Iterable[str]) -> tuple[Combination, ...]:
    return tuple(Combination(case, ((case, 1.0),), STATIC) for case in cases)
