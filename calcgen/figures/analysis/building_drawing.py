"""A sketch of a building: grid bubbles, marks on many like members, and a legend. Points are in pt."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from calcgen.figures.analysis.sketch import WIDTH, Sketch
from calcgen.figures.canvas import BLACK, THIN, WHITE, Canvas, Point
from calcgen.figures.lettering import LINE_HEIGHT, width_of

# Once reduced, a drawing of this height takes half a page.
HEIGHT = 390.0
BUBBLE = 7.0
# Half the height of a line of capitals, with a little air.
HALF_TEXT = 5.2
_LEGEND_WIDTH, _KEY_WIDTH = WIDTH - 20, 16.0
# A larger group would only repeat one label all over the drawing.
_MOST_MARKED = 50
# Draws a sample about the origin, and says what it stands for.
Key = tuple[Callable[[Canvas], None], str]


class Spot(NamedTuple):
    """Where the middle of a label may go."""

    x: float
    y: float
    upright: bool = False


class Mark(NamedTuple):
    """The label of one member of a group, such as the columns, and its spots from the best down."""

    group: str
    text: str
    spots: Sequence[Spot]


def half_width(text: str) -> float:
    return width_of(text) / 2 + 2


def bubble_radius(name: str) -> float:
    return max(BUBBLE, half_width(name))


class Drawing(Sketch):
    """It is centred on x = `middle`."""

    def __init__(self, middle: float) -> None:
        super().__init__(middle - WIDTH / 2)
        self.middle = middle
        self._gaps: list[tuple[float, float, float, float]] = []
        self._bubbles: list[tuple[Point, float]] = []
        self._yielding: list[tuple[Point, Point, bool]] = []

    def yielding_line(self, start: Point, end: Point, dashed: bool = False) -> None:
        """A thin line that is drawn last, and breaks where it would cross a label."""
        self._yielding.append((start, end, dashed))

    def keep_clear(self, centre: Point, across: float, up: float) -> None:
        """Breaks such lines in the box that reaches this far from its centre."""
        x, y = centre
        self._gaps.append((x - across, y - up, x + across, y + up))

    def label(self, text: str, spots: Iterable[Spot]) -> bool:
        """Writes it at the first spot that is free, if there is one."""
        for x, y, upright in spots:
            if self.write(text, [complex(x, y)], 1j if upright else 1) is not None:
                self.keep_clear((x, y), *(half_width(text), HALF_TEXT)[:: -1 if upright else 1])
                return True
        return False

    def bubble(self, name: str, centre: Point) -> bool:
        """The name of a grid line, unless it would touch another."""
        radius = bubble_radius(name)
        if any(math.dist(centre, other) <= radius + its for other, its in self._bubbles):
            return False
        self._bubbles.append((centre, radius))
        self.ring(complex(*centre), radius, WHITE, THIN)
        self.text(centre, name)
        return True

    def _trial(self) -> "Drawing":
        trial = Drawing(self.middle)
        trial._inked, trial._wet = self._inked.copy(), [*self._wet]
        return trial

    def mark(self, marks: Sequence[Mark]) -> str:
        """Labels a whole group if it fits, and else the members that differ from most of it. Names the rest."""
        counts = Counter(each[:2] for each in marks)
        rarest_first = sorted(marks, key=lambda each: counts[each[:2]])
        usual = {each.group: each.text for each in rarest_first}
        plain = {group for group, count in Counter(each.group for each in marks).items() if count > _MOST_MARKED}

        def missed_on(drawing: Drawing) -> list[Mark]:
            return [
                each
                for each in rarest_first
                if (each.group in plain and each.text == usual[each.group]) or not drawing.label(each.text, each.spots)
            ]

        while crowded := {each.group for each in missed_on(self._trial())} - plain:
            plain |= crowded
        left: dict[str, dict[str, None]] = defaultdict(dict)
        for each in missed_on(self)[::-1]:
            left[each.group][each.text] = None
        named = (f"{group} = {' atau '.join(left[group])}" for group in sorted(left))
        return f"Yang tidak bertanda: {'; '.join(named)}." if left else ""

    def draw_yielding_lines(self) -> None:
        gaps = np.array(self._gaps).reshape(-1, 2, 2)
        for start, end, dashed in sorted(self._yielding, key=lambda line: line[2]):
            run = np.subtract(end, start)
            # For each gap, the shares of the line's length at which it crosses each of the four sides.
            shares = (gaps - start) / np.where(np.abs(run) < 1e-9, 1e-9, run)
            enters, leaves = shares.min(axis=1).max(axis=1).clip(0), shares.max(axis=1).min(axis=1).clip(None, 1)
            reached, hit = 0.0, enters < leaves
            for first, last in [*sorted(zip(enters[hit].tolist(), leaves[hit].tolist(), strict=True)), (1.0, 1.0)]:
                if first > reached:
                    self.line(between(start, end, reached), between(start, end, first), weight=THIN, dashed=dashed)
                reached = max(reached, last)

    def legend(self, top: float, keys: Sequence[Key]) -> None:
        rows: list[list[tuple[Key, float]]] = [[]]
        for key in keys:
            width = _KEY_WIDTH + 14 + width_of(key[1])
            if sum(each for _, each in rows[-1]) + width > _LEGEND_WIDTH:
                rows.append([])
            rows[-1].append((key, width))
        for index, row in enumerate(rows):
            x, y = self.middle + 5 - sum(width for _, width in row) / 2, top - (LINE_HEIGHT + 1) * (index + 0.5)
            for (sample, text), width in row:
                sample(self.view((x + _KEY_WIDTH / 2, y)))
                self.text((x + _KEY_WIDTH + 4, y), text, "start")
                x += width


def fitted_drawing(draw: Callable[[float], tuple[Drawing, str]], scale: float, height: float = HEIGHT) -> str:
    """`draw` takes the pt in a metre, and gives the drawing and a remark. The scale falls until they fit."""
    for attempt in range(24):
        drawing, remark = draw(scale * 0.95**attempt)
        svg = drawing.finished(remark)
        if drawing.size[0] <= WIDTH and drawing.size[1] <= height:
            break
    return svg


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def line_key(text: str, weight: float, dashed: bool = False, stroke: str = BLACK) -> Key:
    half = _KEY_WIDTH / 2
    return lambda canvas: canvas.line((-half, 0), (half, 0), weight=weight, dashed=dashed, stroke=stroke), text
