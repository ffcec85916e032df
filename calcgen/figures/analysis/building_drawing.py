"""A drawing in pt that remembers its ink, so that a label goes only where there is room for it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calcgen.analysis.model import Floats
from calcgen.figures.canvas import BLACK, NORMAL, THIN, WHITE, Canvas, Point
from calcgen.figures.lettering import LINE_HEIGHT, width_of, wrapped

BUBBLE = 6.5
# Half the height of a line of capitals, with a little air.
HALF_TEXT = 4.8
_LEGEND_WIDTH, _KEY_WIDTH = 370.0, 16.0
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
    return width_of(text) / 2 + 1


def _inside(lines: Floats, boxes: Floats) -> tuple[Floats, Floats]:
    """The shares of a line's length at which it enters and leaves a box. It misses if it leaves first."""
    start, run = lines[..., :2], lines[..., 2:] - lines[..., :2]
    run = np.where(np.abs(run) < 1e-9, 1e-9, run)
    near, far = (boxes[..., :2] - start) / run, (boxes[..., 2:] - start) / run
    return np.minimum(near, far).max(axis=-1).clip(0), np.maximum(near, far).min(axis=-1).clip(None, 1)


class Drawing:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas.view(scale=1)
        self._lines: list[tuple[float, ...]] = []
        self._ink = np.empty((0, 4))
        self._boxes = np.empty((0, 4))
        self._labels: list[tuple[str, Spot]] = []
        self._yielding: list[tuple[Point, Point, bool]] = []

    def line(self, *points: Point, weight: float = NORMAL, dashed: bool = False, stroke: str = BLACK) -> None:
        self.canvas.line(*points, weight=weight, dashed=dashed, stroke=stroke)
        self._lines += [(*start, *end) for start, end in pairwise(points)]

    def yielding_line(self, start: Point, end: Point, dashed: bool = False) -> None:
        """A thin line that breaks where it would cross a label."""
        self._yielding.append((start, end, dashed))

    def reserve(self, centre: Point, across: float, up: float) -> None:
        """Keeps labels out of the box that reaches this far from its centre."""
        x, y = centre
        self._boxes = np.vstack([self._boxes, (x - across, y - up, x + across, y + up)])

    def _is_free(self, centre: Point, across: float, up: float, of_lines: bool = True) -> bool:
        box = np.array([centre[0] - across, centre[1] - up, centre[0] + across, centre[1] + up])
        if ((self._boxes[:, :2] < box[2:]) & (box[:2] < self._boxes[:, 2:])).all(axis=1).any():
            return False
        if len(self._ink) < len(self._lines):
            self._ink = np.array(self._lines)
        enters, leaves = _inside(self._ink, box)
        return not (of_lines and (enters < leaves).any())

    def label(self, text: str, spots: Iterable[Spot]) -> bool:
        """Writes it at the first spot that is free, if there is one."""
        half = half_width(text)
        for spot in spots:
            reach = (HALF_TEXT, half) if spot.upright else (half, HALF_TEXT)
            if self._is_free(spot[:2], *reach):
                self.reserve(spot[:2], *reach)
                self._labels.append((text, spot))
                return True
        return False

    def bubble(self, name: str, centre: Point) -> None:
        """The name of a grid line, unless it would touch another."""
        radius = max(BUBBLE, half_width(name) + 0.5)
        if self._is_free(centre, radius, radius, of_lines=False):
            self.reserve(centre, radius, radius)
            self.canvas.circle(centre, radius, WHITE, THIN)
            self._labels.append((name, Spot(*centre)))

    def mark(self, marks: Sequence[Mark]) -> str:
        """Labels every member if all fit, and else those that differ from most of their group. Names the rest."""
        counts = Counter(each[:2] for each in marks)
        rarest_first = sorted(marks, key=lambda each: counts[each[:2]])
        usual = {each.group: each.text for each in rarest_first}
        plain = {group for group, count in Counter(each.group for each in marks).items() if count > _MOST_MARKED}
        before = self._boxes, self._labels
        while True:
            self._boxes, self._labels = before[0], [*before[1]]
            missed = [
                each
                for each in rarest_first
                if (each.group in plain and each.text == usual[each.group]) or not self.label(each.text, each.spots)
            ]
            if plain >= (crowded := {each.group for each in missed}):
                break
            plain |= crowded
        left: dict[str, dict[str, None]] = defaultdict(dict)
        for each in missed[::-1]:
            left[each.group][each.text] = None
        named = (f"{group} = {' atau '.join(left[group])}" for group in sorted(left))
        return f"Yang tidak bertanda: {'; '.join(named)}." if left else ""

    def _visible(self, start: Point, end: Point) -> Iterator[tuple[Point, ...]]:
        enters, leaves = _inside(np.array([*start, *end]), self._boxes)
        reached, hit = 0.0, enters < leaves
        for first, last in [*sorted(zip(enters[hit].tolist(), leaves[hit].tolist(), strict=True)), (1.0, 1.0)]:
            if first > reached:
                yield tuple(between(start, end, share) for share in (reached, first))
            reached = max(reached, last)

    def finish(self) -> None:
        for start, end, dashed in sorted(self._yielding, key=lambda line: line[2]):
            for ends in self._visible(start, end):
                self.canvas.line(*ends, weight=THIN, dashed=dashed)
        for text, spot in self._labels:
            self.canvas.text(spot[:2], text, angle=90 * spot.upright)

    def legend(self, top: Point, keys: Sequence[Key], *notes: str) -> None:
        """Rows of keys centred under `top`, and then the notes."""
        rows: list[list[tuple[Key, float]]] = [[]]
        for key in keys:
            width = _KEY_WIDTH + 14 + width_of(key[1])
            if sum(each for _, each in rows[-1]) + width > _LEGEND_WIDTH:
                rows.append([])
            rows[-1].append((key, width))
        for index, row in enumerate(rows):
            x, y = top[0] + 5 - sum(width for _, width in row) / 2, top[1] - (LINE_HEIGHT + 1) * (index + 0.5)
            for (sample, text), width in row:
                sample(self.canvas.view((x + _KEY_WIDTH / 2, y)))
                self.canvas.text((x + _KEY_WIDTH + 4, y), text, "start")
                x += width
        self.canvas.footnote(*(line for note in notes for line in wrapped(note, _LEGEND_WIDTH)))


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def line_key(text: str, weight: float, dashed: bool = False, stroke: str = BLACK) -> Key:
    half = _KEY_WIDTH / 2
    return lambda canvas: canvas.line((-half, 0), (half, 0), weight=weight, dashed=dashed, stroke=stroke), text
