"""Forces along the members, by statics. Each element is cut into segments on which the load is one straight line."""

from dataclasses import dataclass

import numpy as np

from calcgen.analysis.elements import Elements, spread
from calcgen.analysis.loads import Loads
from calcgen.analysis.model import M2, M3, SAME_PLACE, V2, V3, Flags, Floats, Indices, Model


@dataclass(frozen=True, eq=False)
class Points:
    """Places on the members: each is `s` from the start of a segment."""

    segment: Indices
    s: Floats

    def only(self, keep: Flags) -> "Points":
        return Points(self.segment[keep], self.s[keep])


NO_POINTS = Points(np.empty(0, np.intp), np.empty(0))


def carried(starts: Floats, x: Floats) -> Floats:
    """The six forces at a distance x from where they are `starts`, with no load between."""
    forces = starts.copy()
    forces[:, M3] -= starts[:, V2] * x
    forces[:, M2] -= starts[:, V3] * x
    return forces


def _effect(first: Floats, slope: Floats, length: Floats) -> Floats:
    """What a load adds to the six forces at its far end."""
    t = length[:, None]
    total, moment = t * (first + slope * t / 2), t * t * (first / 2 + slope * t / 6)
    return np.hstack([-total, moment[:, [2, 1]]])


class Segments:
    """The segments of one element follow each other. `stations` are the points that every load case reports."""

    def __init__(self, model: Model, elements: Elements, loads: Loads) -> None:
        element, x = self._cuts(model, elements, loads)
        inner = element[1:] == element[:-1]
        self.element: Indices = element[:-1][inner]
        self.member: Indices = elements.member[self.element]
        # From the start of its element, and from that of its member.
        self.x: Floats = x[:-1][inner]
        self.offset: Floats = self.x + elements.offset[self.element]
        self.length: Floats = np.diff(x)[inner]
        self.first_of: Indices = np.searchsorted(self.element, np.arange(len(elements) + 1))
        count, cases = len(self.x), len(model.cases)
        # By case: what the loads before a segment add to its forces, the load at its start, and that load's slope.
        self.behind, self.load, self.slope = (np.zeros((cases, count, parts)) for parts in (6, 4, 4))
        jumps = self._add_loads(loads)
        jumps[self.first_of[:-1]] = True
        # Where the forces can jump, the far side of the segment before is a station too.
        closed = np.flatnonzero(np.roll(jumps, -1))
        self.stations = joined(Points(np.arange(count), np.zeros(count)), Points(closed, self.length[closed]))

    @staticmethod
    def _cuts(model: Model, elements: Elements, loads: Loads) -> tuple[Indices, Floats]:
        divisions = np.array([member.divisions for member in model.members], np.intp)[elements.member]
        divided, part = spread(np.ones(len(elements), np.intp), divisions - 1)
        at = part / divisions[divided] * elements.member_length[elements.member[divided]] - elements.offset[divided]
        element = np.concatenate([divided, loads.element, loads.element])
        x = np.concatenate([at, loads.start, loads.end])
        inside = (x > SAME_PLACE) & (x < elements.length[element] - SAME_PLACE)
        every = np.arange(len(elements))
        element = np.concatenate([element[inside], every, every])
        x = np.concatenate([x[inside], np.zeros(len(every)), elements.length])
        order = np.lexsort((x, element))
        element, x = element[order], x[order]
        new = np.concatenate([[True], (np.diff(element) > 0) | (np.diff(x) > SAME_PLACE)])
        return element[new], x[new]

    def _add_loads(self, loads: Loads) -> Flags:
        """Returns, for each segment, whether a point load stands at its start."""
        load, segment = spread(self.first_of[loads.element], np.diff(self.first_of)[loads.element])
        # Cuts that nearly meet were merged, so a segment's middle tells best which loads have begun.
        begun = self.x[segment] + self.length[segment] / 2 > loads.start[load]
        load, segment = load[begun], segment[begun]
        is_point, span, past = (
            loads.is_point[load],
            (loads.end - loads.start)[load],
            self.x[segment] - loads.start[load],
        )
        first = loads.first[load]
        slope = (loads.last[load] - first) / np.where(is_point, np.inf, span)[:, None]
        covered = np.minimum(past, span)
        effect = _effect(first, slope, covered)
        effect[is_point] = np.hstack([-first[is_point], np.zeros((is_point.sum(), 2))])
        np.add.at(self.behind, (loads.case[load], segment), carried(effect, past - covered))
        acting = past + self.length[segment] / 2 < span
        where = loads.case[load][acting], segment[acting]
        np.add.at(self.load, where, (first + slope * past[:, None])[acting])
        np.add.at(self.slope, where, slope[acting])
        jumps = np.zeros(len(self.x), bool)
        jumps[segment[is_point & (past < 2 * SAME_PLACE)]] = True
        return jumps

    def located(self, element: Indices, x: Floats) -> Points:
        """The points at a distance x from the start of each element."""
        stride = 2 * float((self.x + self.length).max())
        segment = np.searchsorted(self.element * stride + self.x, element * stride + x, side="right") - 1
        segment = np.maximum(segment, self.first_of[element])
        return Points(segment, x - self.x[segment])

    def sampled(self, count: int, members: Indices | None = None) -> Points:
        """Equally spaced points on each segment, both ends included."""
        segments = np.arange(len(self.x)) if members is None else np.flatnonzero(np.isin(self.member, members))
        shares = np.linspace(0, 1, count + 1)
        return Points(np.repeat(segments, count + 1), np.outer(self.length[segments], shares).ravel())

    def ranges(self, points: Points, values: Floats) -> Floats:
        """The greatest less the least of the values at each member's points."""
        starts = np.flatnonzero(np.diff(self.member[points.segment], prepend=-1))
        return np.asarray(np.maximum.reduceat(values, starts) - np.minimum.reduceat(values, starts))


def joined(*parts: Points) -> Points:
    """In order along the members."""
    segment, s = np.concatenate([part.segment for part in parts]), np.concatenate([part.s for part in parts])
    order = np.lexsort((s, segment))
    return Points(segment[order], s[order])


class Diagram:
    """The forces of one load case or combination."""

    def __init__(self, segments: Segments, starts: Floats, factors: Floats) -> None:
        self._segments = segments
        self._load, self._slope = np.tensordot(factors, segments.load, 1), np.tensordot(factors, segments.slope, 1)
        self._starts = carried(starts[segments.element], segments.x) + np.tensordot(factors, segments.behind, 1)

    def at(self, points: Points) -> Floats:
        on = points.segment
        return carried(self._starts[on], points.s) + _effect(self._load[on], self._slope[on], points.s)

    def peaks(self, added_shear: Floats | float = 0.0) -> Points:
        """Where any force has an extreme inside a segment. `added_shear` is a further V2 on each segment."""
        found = [np.empty((0, len(self._starts)))]
        # The first four forces, P, V2, V3 and T, each change with their own part of the load.
        for part in np.flatnonzero(self._load.any(axis=0) | self._slope.any(axis=0)):
            load, slope = self._load[:, part], self._slope[:, part]
            with np.errstate(all="ignore"):
                found.append(np.array([-load / slope]))
                if part in (V2, V3):
                    shear = self._starts[:, part] + added_shear * (part == V2)
                    # The roots of shear - load s - slope s² / 2, in the form that is exact for a slope near zero.
                    q = load + np.copysign(np.sqrt(load**2 + 2 * slope * shear), load)
                    found.append(np.array([2 * shear / q, -q / slope]))
        roots = np.vstack(found)
        inside = (roots > SAME_PLACE) & (roots < self._segments.length - SAME_PLACE)
        return Points(np.nonzero(inside)[1], roots[inside])

    def integrals(self, points: Points) -> tuple[Floats, Floats]:
        """The slopes and movements along axes 1, 2 and 3, times EA or EI, from the start of each point's segment."""
        on, s = points.segment, points.s[:, None]
        starts, load, slope = self._starts[on], self._load[on], self._slope[on]
        stretch = starts[:, :1] * s - load[:, :1] * s**2 / 2 - slope[:, :1] * s**3 / 6
        moment, shear, load, slope = starts[:, [M3, M2]], starts[:, [V2, V3]], load[:, 1:3], slope[:, 1:3]
        once = moment * s - shear * s**2 / 2 + load * s**3 / 6 + slope * s**4 / 24
        twice = moment * s**2 / 2 - shear * s**3 / 6 + load * s**4 / 24 + slope * s**5 / 120
        return np.hstack([0 * s, once]), np.hstack([stretch, twice])
