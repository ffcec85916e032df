"""The loads of one case on a plane frame. Those that overlap on a member are drawn as their sum."""

import cmath
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from calcgen.analysis.model import RY, Floats, NodeLoad, SpanLoad
from calcgen.figures.analysis.frames.elevation import Elevation, Stick
from calcgen.figures.analysis.frames.skeleton import draw_frame, draw_grid
from calcgen.figures.analysis.notation import short_number
from calcgen.figures.analysis.sketch import CROWDED, FEW_LABELS
from calcgen.figures.analysis.spots import dot, unit
from calcgen.figures.canvas import LIGHT, THIN

_NOTHING = 1e-9
_HEAVY = 1.1


class Piece(NamedTuple):
    """A length of a member on which the load is one straight line, and keeps its sign."""

    start: float
    end: float
    first: float
    last: float

    @property
    def corners(self) -> tuple[tuple[float, float], ...]:
        return (self.start, self.first), (self.end, self.last)


def summed(loads: Sequence[SpanLoad]) -> list[Piece]:
    """Distributed loads on one member and in one direction, as pieces that do not overlap."""
    pieces: list[Piece] = []
    for start, end in pairwise(sorted({round(x, 6) for load in loads for x in (load.start, load.end)})):
        acting = [load for load in loads if load.start < (start + end) / 2 < load.end]
        first, last = (
            round(sum(w.first + (w.last - w.first) * (x - w.start) / (w.end - w.start) for w in acting), 4)
            for x in (start, end)
        )
        before = pieces[-1] if pieces and (pieces[-1].end, pieces[-1].last) == (start, first) else None
        if before and first * last > 0:
            slopes = (first - before.first) / (start - before.start), (last - first) / (end - start)
            if math.isclose(*slopes, abs_tol=1e-3):
                pieces[-1] = before._replace(end=end, last=last)
                continue
        if first * last < 0:
            zero = start + (end - start) * first / (first - last)
            pieces += [Piece(start, zero, first, 0.0), Piece(zero, end, 0.0, last)]
        elif first or last:
            pieces.append(Piece(start, end, first, last))
    return pieces


def _size(number: float, unit: str = "") -> str:
    """A slight load keeps two digits, so that it never reads as zero."""
    return f"{short_number(abs(number), max(2, 1 - math.floor(math.log10(abs(number)))))} {unit}".rstrip()


def _values(pieces: Sequence[Piece]) -> Iterator[tuple[float, float]]:
    """The stations at which to write the load, each with its size. A level length is written once."""
    corners = [corner for each in pieces for corner in each.corners]
    level = {corner for each in pieces if each.first == each.last for corner in each.corners}
    yield from (((each.start + each.end) / 2, each.first) for each in pieces if each.first == each.last)
    yield from (corner for corner, _ in groupby(corners) if corner[1] and corner not in level)


class LoadSketch:
    """Labels wait until every line is drawn, and the greatest loads then choose their places first."""

    def __init__(self, view: Elevation, greatest: float = 0.0) -> None:
        self.view, self.sketch = view, view.sketch()
        self._depth = min(24.0, 0.42 * view.room(False))
        self._greatest, self._arrow = greatest, min(24.0, max(0.55 * view.room(False), 10))
        self._taken: dict[int, float] = defaultdict(float)
        self._labels: list[tuple[float, Callable[[], bool]]] = []

    def _label(self, size: float, unit: str, at: complex, outward: complex, slide: complex = 0) -> None:
        text = _size(size, unit)

        def write() -> bool:
            if self.sketch.write_beside(text, at, outward, slide):
                return True
            return len(self._labels) <= FEW_LABELS and self.sketch.point_out(text, at, outward)

        self._labels.append((abs(size), write))

    def write_labels(self) -> bool:
        """Returns whether they all had room."""
        written = [write() for _, write in sorted(self._labels, key=lambda label: -label[0])]
        return all(written)

    def spread(self, member: int, way: complex, pieces: Sequence[Piece]) -> None:
        stick, sketch, gap = self.view.sticks[member], self.sketch, self._taken[member]
        outside = self.view.outside(stick)
        if abs(dot(way, outside)) < 0.2:
            self._lengthwise(member, way, pieces)
            return
        rise, peak = way * math.copysign(1, dot(way, outside)), max(abs(w) for each in pieces for w in each[2:])
        # A light load is drawn deeper than its share, so that its arrows can be seen.
        scale = self._depth * max(peak / self._greatest, 0.4) / peak

        def top(station: float, size: float) -> complex:
            return stick.at(station) + rise * (gap + abs(size) * scale)

        for start, end, first, last in pieces:
            sketch.shade([top(start, 0), top(start, first), top(end, last), top(end, 0)], LIGHT)
        outline = [top(pieces[0].start, 0)]
        for each, after in zip(pieces, [*pieces[1:], None], strict=True):
            outline += [top(each.start, each.first), top(each.end, each.last)]
            outline += [] if after and after.start == each.end else [top(each.end, 0)]
            outline += [top(after.start, 0)] if after and after.start != each.end else []
        sketch.stroke(outline + outline[:1] * bool(gap), 0.6)
        for start, end, first, last in pieces:
            count = max(round(abs(stick.at(end) - stick.at(start)) / 11), 1)
            for share in (step / count for step in range(count + 1)):
                station, size = start + share * (end - start), first + share * (last - first)
                if abs(size) * scale >= 5.5:
                    ends = top(station, size), top(station, 0) + 0.7 * rise
                    sketch.arrow(*(ends if size * dot(way, rise) < 0 else ends[::-1]), THIN)
        for station, size in _values(pieces):
            slide = stick.along * ((station < 1e-6) - (station > stick.length - 1e-5))
            self._label(size, "", top(station, size), outside, slide)
        self._taken[member] += peak * scale + 13

    def _lengthwise(self, member: int, way: complex, pieces: Sequence[Piece]) -> None:
        stick = self.view.sticks[member]
        beside = -self.view.outside(stick)
        for start, end, first, last in pieces:
            count = max(round(abs(stick.at(end) - stick.at(start)) / 14), 1)
            for step in range(count):
                middle = stick.at(start + (end - start) * (step + 0.5) / count) + 5 * beside
                half = way * math.copysign(5, first + last)
                self.sketch.arrow(middle - half, middle + half, THIN)
        for station, size in _values(pieces):
            self._label(size, "", stick.at(station) + 7 * beside, beside)

    def force(self, at: complex, way: complex, size: float, pulls: bool, clearance: float = 0) -> None:
        """An arrow that ends at the point, or one that starts there if it `pulls`."""
        way *= math.copysign(1, size)
        out = way if pulls else -way
        # In a building, the label must fit under the next floor.
        longest = max(self.view.room(False) - 16, self._arrow) if self.view.grid else math.inf
        near, far = at + 2 * out, at + out * (min(self._arrow + clearance, longest) + 2)
        self.sketch.arrow(*((near, far) if pulls else (far, near)), _HEAVY)
        self._label(size, "kN", far, out)

    def on_member(self, member: int, station: float, way: complex, size: float) -> None:
        stick = self.view.sticks[member]
        facing = dot(way * size, self.view.outside(stick)) / abs(size)
        if abs(facing) < 0.2:
            self.force(stick.at(station) + 5 * self.view.outside(stick), way, size, False)
        else:
            self.force(stick.at(station), way, size, facing > 0, max(self._taken[member] - 18, 0))

    def on_node(self, node: int, force: complex) -> None:
        """It pushes from outside the frame if it can, and else it pulls."""
        at, out = self.view.nodes[node], unit(force)
        arms = self.view.arms[node] + [-1j] * bool(self.view.solution.model.nodes[node].held)
        behind, ahead = (max(dot(arm, side) for arm in arms) for side in (-out, out))
        members = [at for at, stick in self.view.sticks.items() if self._taken[at] and node in stick.member.nodes]
        clearance = max((self._taken[each] - 18 for each in members if out.imag), default=0)
        outwards = math.copysign(0.05, dot(out, at - self.view.size / 2))
        self.force(at, out, abs(force), behind > 0.5 and ahead < behind + outwards, max(clearance, 0))

    def moment(self, at: complex, size: float) -> None:
        """Clockwise if it is positive."""
        arc = [at + cmath.rect(12, math.radians(angle)) for angle in range(-30, 211, 12)]
        arc = arc[::-1] if size > 0 else arc
        self.sketch.stroke(arc[:-1], _HEAVY)
        self.sketch.arrow(arc[-3], arc[-1], _HEAVY)
        self._label(size, "kNm", at + 12 * unit(1 + 1j), unit(1 + 1j))


def _way(view: Elevation, stick: Stick, direction: str) -> complex:
    """Where a positive load points on the page. It is zero for one that acts out of the plane."""
    return {"Z": 1j, "XY"[view.along]: 1, "normal": stick.normal}.get(direction, 0)


def loads_drawing(view: Elevation, on_members: Iterable[SpanLoad], at_nodes: Iterable[NodeLoad] = ()) -> str:
    spread: dict[tuple[int, complex], list[SpanLoad]] = defaultdict(list)
    points: dict[tuple[int, float, complex], float] = defaultdict(float)
    for load in on_members:
        if load.member in view.sticks and (way := _way(view, view.sticks[load.member], load.direction)):
            if load.start == load.end:
                points[load.member, round(load.start, 6), way] += load.first
            else:
                spread[load.member, way].append(load)
    nodal: dict[int, Floats] = defaultdict(lambda: np.zeros(6))
    for each in (each for each in at_nodes if each.node in view.nodes):
        nodal[each.node] += each.forces
    forces = {node: complex(view.flat(sizes.round(9))) for node, sizes in nodal.items()}
    sums = {key: pieces for key, loads in spread.items() if (pieces := summed(loads))}
    greatest = max((abs(w) for pieces in sums.values() for each in pieces for w in each[2:]), default=0.0)
    drawing = LoadSketch(view, greatest)
    for (member, way), pieces in sums.items():
        drawing.spread(member, way, pieces)
    draw_frame(drawing.sketch, view)
    for (member, station, way), size in points.items():
        if abs(size) > _NOTHING:
            drawing.on_member(member, station, way, size)
    for node, force in forces.items():
        if force:
            drawing.on_node(node, force)
        if abs(nodal[node][RY]) > _NOTHING:
            drawing.moment(view.nodes[node], float(nodal[node][RY]))
    draw_grid(drawing.sketch, view, beside=24)
    complete = drawing.write_labels()
    return drawing.sketch.finished(
        "Beban terbagi dalam kN/m, per meter panjang batang." if sums else "",
        "Panah miring di titik adalah resultan gaya arah X dan Z." * any(at.real * at.imag for at in forces.values()),
        "" if complete else CROWDED,
        f"Beban terbagi terbesar adalah {_size(greatest, 'kN/m')}." if sums and not complete else "",
        view.remark,
    )
