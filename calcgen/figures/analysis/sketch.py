"""A drawing that knows where it has ink, so that a label can look for a clear spot.

A place is a complex number in pt, with y upwards. The whole sketch prints a little reduced, for smaller lettering.
"""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby, pairwise

import numpy as np

from calcgen.analysis.elements import spread
from calcgen.analysis.model import Indices
from calcgen.figures.analysis.spots import AIR, HALF_TEXT, Spot, dot, half_extent, off, unit, ways_around
from calcgen.figures.canvas import BLACK, MAX_WIDTH, NORMAL, THIN, Canvas, Point
from calcgen.figures.lettering import LINE_HEIGHT, Label, width_of, wrapped

_REDUCTION = 0.84
WIDTH = MAX_WIDTH / _REDUCTION
# A tall frame may take most of a page, in pt.
_TALLEST = 540.0
# Ink is kept on a grid of 1 pt, which reaches this far from the origin.
_REACH = 700
# A curve may stray this far from its points.
_STRAY = 0.12
_KEY_WIDTH = 16.0
# A legend is no wider than this or its drawing, since a narrow screen would shrink the drawing with it.
_NARROW_LEGEND = 260.0
# In a drawing with no more labels than this, each that has no room gets a leader.
FEW_LABELS = 30
CROWDED = "Hanya nilai utama yang dicantumkan."

Cells = tuple[Indices, Indices]


def _xy(place: complex) -> Point:
    return place.real, place.imag


def simplified(places: Sequence[complex]) -> list[complex]:
    """Without the points that the eye would not miss, by the method of Douglas and Peucker."""
    if len(places) < 3:
        return list(places)
    first, chord = places[0], places[-1] - places[0]
    strays = [abs(dot(each - first, 1j * unit(chord))) if chord else abs(each - first) for each in places]
    if max(strays) < _STRAY:
        return [first, places[-1]]
    worst = strays.index(max(strays))
    return simplified(places[: worst + 1])[:-1] + simplified(places[worst:])


def _cells(places: np.ndarray) -> Cells:
    x, y = (np.clip(np.rint(part) + _REACH, 0, 2 * _REACH).astype(np.intp) for part in (places.real, places.imag))
    return x, y


def _line(start: complex, end: complex) -> np.ndarray:
    return np.linspace(start, end, math.ceil(2 * abs(end - start)) + 2)


def _area(across: float, up: float) -> np.ndarray:
    """Places that fill a box about the origin."""
    u, v = (np.linspace(-half, half, math.ceil(2.6 * half) + 1) for half in (across, up))
    return np.ravel(np.add.outer(u, 1j * v))


def _box(spot: Spot, width: float) -> Cells:
    return _cells(spot.middle + spot.along * _area(width / 2 + AIR, HALF_TEXT))


class Sketch:
    """Labels stay within a page's width that is centred on x = `middle`."""

    def __init__(self, middle: float) -> None:
        self._canvas, self._middle = Canvas(), middle
        self._inked, self._fenced, self._lettered = np.zeros((3, 2 * _REACH + 1, 2 * _REACH + 1), bool)
        self._wet: list[tuple[complex, complex]] = []
        self._yielding: list[tuple[complex, complex, bool]] = []
        # The legend: each text, and what draws its sample about a place.
        self.keys: dict[str, Callable[[Sketch, complex], None]] = {}

    def _ink(self) -> np.ndarray:
        """Lines wait until they are asked for, since many at once are far quicker to enter."""
        if self._wet:
            start, end = np.array(self._wet, complex).T
            counts = np.ceil(1.5 * np.abs(end - start)).astype(np.intp) + 2
            edge, step = spread(np.zeros(len(counts), np.intp), counts)
            self._inked[_cells(start[edge] + (end - start)[edge] * step / (counts[edge] - 1))] = True
            self._wet.clear()
        return self._inked

    def trial(self) -> "Sketch":
        """A sketch with the same ink, on which to find out whether labels fit."""
        trial = Sketch(self._middle)
        trial._inked = self._ink().copy()
        return trial

    def stroke(self, places: Sequence[complex], weight: float = NORMAL, dashed: bool = False, ink: str = BLACK) -> None:
        self._canvas.line(*map(_xy, places), weight=weight, dashed=dashed, stroke=ink)
        self._wet += pairwise(places)

    def yielding_line(self, start: complex, end: complex, dashed: bool = False) -> None:
        """A thin line that is drawn last, and breaks where it would cross anything."""
        self._yielding.append((start, end, dashed))

    def fence(self, start: complex, end: complex) -> None:
        """No label is put across this line from its point, where it would seem to belong to another member."""
        for shift in (0, 0.6, 0.6j):
            self._fenced[_cells(_line(start, end) + shift)] = True

    def shade(self, places: Sequence[complex], fill: str, weight: float = 0) -> None:
        """An area on which a label may stand."""
        edges = list(pairwise([*places, places[0]]))
        # Areas of one grey share a path, in which opposite turns would cancel where they overlap.
        turn = 1 if sum((a.conjugate() * b).imag for a, b in edges) > 0 else -1
        self._canvas.polygon([_xy(each) for each in places[::turn]], fill, weight)
        self._wet += edges if weight else ()

    def block(self, centre: complex, reach: complex) -> None:
        self._canvas.rect(_xy(centre - reach), _xy(centre + reach), BLACK, 0)
        self._inked[_cells(centre + _area(reach.real, reach.imag))] = True

    def ring(self, centre: complex, radius: float, fill: str, weight: float = NORMAL) -> None:
        self._canvas.circle(_xy(centre), radius, fill, weight)
        square = _area(radius, radius)
        self._inked[_cells(centre + square / np.maximum(np.abs(square) / radius, 1))] = True

    def arrow(self, tail: complex, tip: complex, weight: float) -> None:
        self._canvas.arrow(_xy(tail), _xy(tip), weight)
        head = unit(tail - tip) * (3 + 2.5 * weight)
        self._wet += [(tail, tip), *pairwise([tip, tip + head * (1 + 0.3j), tip + head * (1 - 0.3j), tip])]

    def text(self, label: Label, spot: Spot) -> None:
        """Whether the spot is clear or not. It is never upside down."""
        angle = 90 - (90 - round(math.degrees(cmath.phase(spot.along)), 2)) % 180
        self._canvas.text(_xy(spot.middle), label, angle=angle)
        self._inked[_box(spot, width_of(label) + 2)] = True
        self._lettered[_box(spot, width_of(label))] = True

    def write(self, label: Label, spots: Iterable[Spot]) -> bool:
        """At the first of these spots that is clear, if any is."""
        width = width_of(label)
        for spot in spots:
            room = WIDTH / 2 - 3 - abs(spot.along.real) * (width / 2 + AIR) - abs(spot.along.imag) * HALF_TEXT
            if abs(spot.middle.real - self._middle) <= room and not self._ink()[_box(spot, width)].any():
                self.text(label, spot)
                return True
        return False

    def write_beside(self, label: Label, at: complex, outward: complex, slide: complex = 0) -> bool:
        """Level, on the `outward` side of a point. It moves to either side if it must, or only towards `slide`."""
        sideways, eye = slide or 1j * outward, at + 2.5 * (slide + outward)
        side = half_extent(label, sideways)
        slides = (side + 2, 0, side + 5, side + 9) if slide else (0, side / 2, -side / 2, side + 2, -side - 2)
        spots = (off(label, at + sideways * by, outward, gap) for gap in (1.5, -1, -4, 4, 7) for by in slides)
        return self.write(label, (each for each in spots if not self._fenced[_cells(_line(eye, each.middle))].any()))

    def point_out(self, label: Label, at: complex, outward: complex) -> bool:
        """With a leader, for a value that must be seen though there is no room beside it."""
        ways = [outward * way for way in ways_around(1, 12)]
        # It would rather cross nothing, but only a label is never crossed.
        tries = [(length, way, True) for length in (12, 20, 30) for way in ways[:7]]
        tries += [(length, way, False) for length in (14, 24, 36, 55, 80, 120, 170) for way in ways]
        for length, way, is_strict in tries:
            tail = at + way * length
            crosses = is_strict and self._ink()[_cells(_line(at + 5 * way, tail))].any()
            if crosses or self._lettered[_cells(_line(at, tail))].any():
                continue
            if self.write(label, [off(label, tail, way, 1)]):
                self.stroke([at, tail], THIN)
                return True
        return False

    def key_line(self, text: str, weight: float, dashed: bool = False, ink: str = BLACK) -> None:
        half = _KEY_WIDTH / 2
        self.keys[text] = lambda sketch, at: sketch.stroke([at - half, at + half], weight, dashed, ink)

    def _draw_yielding_lines(self) -> None:
        ink = self._ink()
        for start, end, dashed in sorted(self._yielding, key=lambda line: line[2]):
            places = _line(start, end)
            for is_inked, group in groupby(zip(ink[_cells(places)], places.tolist(), strict=True), lambda at: at[0]):
                if len(run := [place for _, place in group]) > 2 and not is_inked:
                    self.stroke([run[0], run[-1]], THIN, dashed)

    def _draw_legend(self) -> None:
        widths = {text: _KEY_WIDTH + 14 + width_of(text) for text in self.keys}
        rows: list[list[str]] = [[]]
        room = min(max(self._canvas.size[0], _NARROW_LEGEND), WIDTH - 20)
        for text, width in widths.items():
            if sum(widths[each] for each in rows[-1]) + width > room:
                rows.append([])
            rows[-1].append(text)
        left, _, right, bottom = self._canvas.bounds()
        for index, row in enumerate(rows):
            at = complex(left + right + 10 - sum(widths[each] for each in row), -2 * bottom) / 2
            at -= 1j * (LINE_HEIGHT + 1) * (index + 0.7)
            for text in row:
                self.keys[text](self, at + _KEY_WIDTH / 2)
                self.text(text, off(text, at + _KEY_WIDTH, 1, 3))
                at += widths[text]

    def finished(self, *remarks: str) -> str:
        """The SVG, with the legend and these sentences under the drawing."""
        self._draw_yielding_lines()
        self._draw_legend()
        lines: list[str] = []
        for remark in filter(None, remarks):
            if lines and width_of(f"{lines[-1]} {remark}") <= WIDTH - 40:
                lines[-1] += f" {remark}"
            else:
                lines += wrapped(remark, WIDTH - 40)
        self._canvas.footnote(*lines)
        return self._canvas.svg(_REDUCTION, _TALLEST)

    def fits(self, height: float) -> bool:
        return self._canvas.size[0] <= WIDTH and self._canvas.size[1] <= height


def fitted_sketch(draw: Callable[[float], tuple[Sketch, list[str]]], scale: float, height: float) -> str:
    """`draw` takes the pt in a metre, and gives the sketch and remarks. The scale falls until they fit."""
    for attempt in range(24):
        sketch, remarks = draw(scale * 0.95**attempt)
        svg = sketch.finished(*remarks)
        if sketch.fits(height):
            break
    return svg
