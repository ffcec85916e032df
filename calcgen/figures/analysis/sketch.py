"""A canvas that knows where it has ink, so that a label can look for a clear place.

A place is a complex number in pt, with y upwards. The whole sketch prints a little reduced, for smaller lettering.
"""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from calcgen.analysis.elements import spread
from calcgen.analysis.model import Indices
from calcgen.figures.canvas import BLACK, MAX_WIDTH, NORMAL, THIN, Canvas, Point, svg_document
from calcgen.figures.lettering import ANCHOR_SHARE, Anchor, Label, lettered, width_of, wrapped

_REDUCTION = 0.84
WIDTH = MAX_WIDTH / _REDUCTION
# A tall frame may take most of a page, in pt.
TALLEST = 540.0
# The height of a line of text, with the clear space that it needs.
_INK = 9.0
# Ink is kept on a grid of 1 pt, which reaches this far from the origin.
_REACH = 700
# A curve may stray this far from its points.
_STRAY = 0.12
# In a drawing with no more labels than this, each that has no room gets a leader.
FEW_LABELS = 30
CROWDED = "Nilai yang tidak muat tidak dituliskan."


def xy(place: complex) -> Point:
    return place.real, place.imag


def unit(vector: complex) -> complex:
    return vector / (abs(vector) or 1.0)


def dot(first: complex, second: complex) -> float:
    return (first * second.conjugate()).real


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


def _cells(on_page: np.ndarray) -> tuple[Indices, Indices]:
    x, y = (np.clip(np.rint(part) + _REACH, 0, 2 * _REACH).astype(np.intp) for part in (on_page.real, on_page.imag))
    return x, y


def _line(start: complex, end: complex) -> tuple[Indices, Indices]:
    return _cells(np.linspace(start, end, math.ceil(2 * abs(end - start)) + 2).conjugate())


def _box(middle: complex, width: float, along: complex) -> tuple[Indices, Indices]:
    u, v = (np.linspace(-half, half, math.ceil(2.6 * half) + 1) for half in (width / 2 + 1.2, _INK / 2))
    return _cells((middle + along * np.add.outer(u, 1j * v).ravel()).conjugate())


def _half_extent(width: float, direction: complex) -> float:
    """Of a level label, measured in a direction."""
    return abs(direction.real) * (width / 2 + 1.2) + abs(direction.imag) * _INK / 2


class Sketch(Canvas):
    """Labels stay between `left` and a page's width to the right of it."""

    def __init__(self, left: float) -> None:
        super().__init__()
        self._left = left
        self._inked = np.zeros((2 * _REACH + 1,) * 2, bool)
        self._fenced, self._lettered = np.zeros_like(self._inked), np.zeros_like(self._inked)
        self._wet: list[tuple[Point, Point]] = []

    def _path(self, points: Sequence[Point]) -> str:
        self._wet += pairwise(points)
        return super()._path(points)

    def _is_clear(self, cells: tuple[Indices, Indices]) -> bool:
        if self._wet:
            start, end = (np.array(self._wet) @ np.array([1, 1j])).T
            counts = np.ceil(1.5 * np.abs(end - start)).astype(np.intp) + 2
            edge, step = spread(np.zeros(len(counts), np.intp), counts)
            self._inked[_cells(start[edge] + (end - start)[edge] * step / (counts[edge] - 1))] = True
            self._wet.clear()
        return not self._inked[cells].any()

    def fence(self, start: complex, end: complex) -> None:
        """No label is put across this line from its point, where it would seem to belong to another member."""
        for shift in (0, 0.6, 0.6j):
            self._fenced[_line(start + shift, end + shift)] = True

    def stroke(self, places: Sequence[complex], weight: float = NORMAL, dashed: bool = False, ink: str = BLACK) -> None:
        self.line(*map(xy, places), weight=weight, dashed=dashed, stroke=ink)

    def shade(self, places: Sequence[complex], fill: str) -> None:
        """An area with no outline, on which a label may stand."""
        area = sum((a.conjugate() * b).imag for a, b in pairwise([*places, places[0]]))
        known = len(self._wet)
        # Areas of one grey share a path, in which opposite turns would cancel where they overlap.
        self.polygon([xy(each) for each in (places if area > 0 else places[::-1])], fill, 0)
        del self._wet[known:]

    def ring(self, centre: complex, radius: float, fill: str, weight: float = NORMAL) -> None:
        self.circle(xy(centre), radius, fill, weight)
        self._inked[_cells((centre + radius * np.exp(1j * np.linspace(0, math.tau, 48))).conjugate())] = True

    def text(self, at: Point, label: Label, anchor: Anchor = "middle", shift: Point = (0, 0), angle: float = 0) -> None:
        super().text(at, label, anchor, shift, angle)
        along, width = cmath.rect(1, math.radians(angle)), width_of(label)
        middle = complex(*self._page(at, shift)).conjugate() + along * width * (0.5 - ANCHOR_SHARE[anchor])
        self._inked[_box(middle, width + 2, along)] = True
        self._lettered[_box(middle, width, along)] = True

    def write(self, label: Label, middles: Iterable[complex], along: complex = 1) -> complex | None:
        """At the first of these places that is clear, if any is. Returns that place."""
        width = width_of(label)
        along = -along if along.real < -1e-6 or (along.real < 1e-6 and along.imag < 0) else along
        room = WIDTH / 2 - 3 - _half_extent(width, along)
        for middle in middles:
            if abs(middle.real - self._left - WIDTH / 2) <= room and self._is_clear(_box(middle, width, along)):
                self.text(xy(middle), label, angle=round(math.degrees(cmath.phase(along)), 2))
                return middle
        return None

    def write_beside(self, label: Label, at: complex, outward: complex, slide: complex = 0) -> bool:
        """Level, on the `outward` side of a point. It moves to either side if it must, or only towards `slide`."""
        width, sideways = width_of(label), slide or 1j * outward
        out, side = _half_extent(width, outward), _half_extent(width, sideways)
        slides = (side + 2, 0, side + 5, side + 9) if slide else (0, side / 2, -side / 2, side + 2, -side - 2)
        places = (at + outward * (out + gap) + sideways * by for gap in (1.5, -1, -4, 4, 7) for by in slides)
        eye = at + 2.5 * (slide + outward)
        return self.write(label, (each for each in places if not self._fenced[_line(eye, each)].any())) is not None

    def write_around(self, label: Label, at: complex, preferred: complex) -> bool:
        """Level, and as near as it can be to the preferred side of a point."""
        width = width_of(label)
        ways = sorted((cmath.rect(1, math.tau * at / 16) for at in range(16)), key=lambda way: -dot(way, preferred))
        places = (at + way * (_half_extent(width, way) + gap) for gap in (4, 8) for way in ways)
        return self.write(label, places) is not None

    def write_along(self, label: Label, start: complex, end: complex, side: complex) -> bool:
        """Parallel to a line and near its middle, on the given side if there is room."""
        spare = (abs(end - start) - width_of(label)) / 2
        along, middle = unit(end - start), (start + end) / 2
        shifts = (0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9) if spare > -6 else ()
        places = (middle + along * spare * by + way * (_INK / 2 + 2.2) for way in (side, -side) for by in shifts)
        return self.write(label, places, along) is not None

    def point_out(self, label: Label, at: complex, outward: complex) -> bool:
        """With a leader, for a value that must be seen though there is no room beside it."""
        width = width_of(label)

        ways = sorted(
            (outward * cmath.rect(1, math.tau * turn / 12) for turn in range(12)), key=lambda way: -dot(way, outward)
        )
        # It would rather cross nothing, but only a label is never crossed.
        tries = [(length, way, True) for length in (12, 20, 30) for way in ways[:7]]
        tries += [(length, way, False) for length in (14, 24, 36, 55, 80, 120, 170) for way in ways]
        for length, way, is_strict in tries:
            tail = at + way * length
            if self._lettered[_line(at, tail)].any() or (is_strict and not self._is_clear(_line(at + 5 * way, tail))):
                continue
            if self.write(label, [tail + way * (_half_extent(width, way) + 1)]) is not None:
                self.stroke([at, tail], THIN)
                return True
        return False

    def finished(self, *remarks: str) -> str:
        """The SVG, with these sentences under the drawing."""
        lines: list[str] = []
        for remark in filter(None, remarks):
            if lines and width_of(f"{lines[-1]} {remark}") <= WIDTH - 40:
                lines[-1] += f" {remark}"
            else:
                lines += wrapped(remark, WIDTH - 40)
        self.footnote(*lines)
        (left, top, _, _), (width, height) = self._bounds(), self.size
        body = f'<g transform="scale({_REDUCTION})">{self.paths()}{lettered(self._texts)}</g>'
        return svg_document(
            body, (left * _REDUCTION, top * _REDUCTION), (width * _REDUCTION, height * _REDUCTION), TALLEST
        )
