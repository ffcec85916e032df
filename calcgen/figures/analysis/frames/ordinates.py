"""The forces along the members of a plane frame, under one loading or as the envelope of several."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from calcgen.analysis.model import SAME_PLACE, Floats
from calcgen.analysis.results import Results
from calcgen.figures.analysis.frames.elevation import Elevation

AXIAL, SHEAR, MOMENT = range(3)
# A force below this prints as zero.
NEGLIGIBLE = 0.005
_SAMPLES = 6


class Ordinate(NamedTuple):
    """A value worth writing. `lean` is 1 or -1 if it belongs to the length after or before its station."""

    member: int
    station: float
    value: float
    lean: int = 0


class Ordinates:
    """Curves are sampled, but every value that is written comes from the rows that the tables are made of."""

    def __init__(self, view: Elevation, results: Results, loadings: Sequence[int]) -> None:
        self.view, self._results, self._loadings = view, results, loadings

    @cached_property
    def _rows(self) -> dict[int, tuple[Floats, Floats]]:
        """For each member, the stations of its rows and their six forces."""
        rows, found = self._results.forces, {}
        wanted = np.isin(np.arange(len(self._results.loadings)), self._loadings)
        for member in self.view.members:
            span = slice(*np.searchsorted(rows.subject, [member, member + 1]))
            chosen = wanted[rows.loading[span]]
            found[member] = rows.station[span][chosen], rows.values[span][chosen].round(6)
        return found

    @cached_property
    def _curves(self) -> dict[int, tuple[Floats, Floats, Floats]]:
        """For each member: stations, and the least and the greatest of the six forces there."""
        solution, found = self.view.solution, {}
        loadings = [self._results.loadings[at] for at in self._loadings]
        for kind in {stick.member.kind for stick in self.view.sticks.values()}:
            members = [at for at, stick in self.view.sticks.items() if stick.member.kind == kind]
            points = solution.segments.sampled(_SAMPLES, np.array(members))
            acting = [each for each in loadings if each.members is None or kind in each.members]
            low, high = Results(solution, acting).envelope(points, acting[0].kind)
            owner, stations = solution.segments.member[points.segment], solution.segments.offset[points.segment]
            for member in members:
                own = owner == member
                found[member] = stations[own] + points.s[own], low[own].round(6), high[own].round(6)
        return found

    def curve(self, member: int, force: int, sign: int) -> tuple[Floats, Floats]:
        """Stations, and how far the force goes there in the sense of `sign`. A jump has two equal stations."""
        stations, low, high = self._curves[member]
        sizes = sign * (high if sign > 0 else low)[:, self.view.sticks[member].parts[force]]
        new = np.concatenate([[True], (np.diff(stations) > SAME_PLACE) | (np.abs(np.diff(sizes)) > 1e-4)])
        return stations[new], sizes[new]

    def extreme(self, member: int, force: int, sign: int, within: tuple[float, float] | None = None) -> Ordinate:
        """Its value is zero if the force never has this sign."""
        stations, values = self._rows[member]
        sizes = sign * values[:, self.view.sticks[member].parts[force]]
        if within:
            sizes = np.where((within[0] <= stations) & (stations <= within[1]), sizes, 0)
        at = sizes.argmax()
        return Ordinate(member, float(stations[at]), sign * float(sizes[at]) if sizes[at] >= NEGLIGIBLE else 0.0)

    def acts(self, force: int, members: Sequence[int]) -> bool:
        return any(self.extreme(member, force, sign).value for member in members for sign in (1, -1))

    def marks(self, member: int, force: int, sign: int) -> Iterator[Ordinate]:
        """At the ends, on both sides of each jump, at each peak, and once on each level length."""
        stations, sizes = self.curve(member, force, sign)
        stations, last, peak = stations.tolist(), len(sizes) - 1, self.extreme(member, force, sign)
        found = []
        for _, group in groupby(range(last + 1), key=lambda at: round(float(sizes[at]), 5)):
            run = list(group)
            first, final, size = run[0], run[-1], float(sizes[run[0]])
            opens = first == 0 or stations[first] - stations[first - 1] <= SAME_PLACE
            closes = final == last or stations[final + 1] - stations[final] <= SAME_PLACE
            is_crest = (opens or sizes[first - 1] < size) and (closes or sizes[final + 1] < size)
            if len(run) > 2:
                found.append(Ordinate(member, (stations[first] + stations[final]) / 2, sign * size))
            elif opens or closes:
                found.append(Ordinate(member, stations[first], sign * size, 1 if opens else -1))
            elif is_crest:
                found.append(self.extreme(member, force, sign, (stations[first - 1], stations[final + 1])))
        found = [each for each in found if sign * each.value >= NEGLIGIBLE]
        if peak.value and all(abs(each.value - peak.value) > 1e-4 for each in found):
            found.append(peak)
        yield from found
