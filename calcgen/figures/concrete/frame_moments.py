"""Design moments along a continuous frame, drawn on the side in tension and laid out in pt."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from calcgen.engine.numbers import format_number
from calcgen.figures.canvas import LIGHT, THICK, THIN, Canvas, Point
from calcgen.figures.lettering import LINE_HEIGHT, width_of

_WIDTH, _HEIGHT, _STEPS = 340.0, 150.0, 20


class SpanDiagram(NamedTuple):
    """`length` is in m. The moments are magnitudes: hogging at the ends, sagging in the middle."""

    length: float
    left: float
    middle: float
    right: float


def _curve(span: SpanDiagram, start: float, end: float, up: float) -> list[Point]:
    """Two half parabolas that meet level at midspan, so that the curve peaks at the stated moment."""
    points = []
    for step in range(_STEPS + 1):
        away = 2 * step / _STEPS - 1
        hogging = span.left if away < 0 else span.right
        points.append((start + (end - start) * step / _STEPS, ((hogging + span.middle) * away**2 - span.middle) * up))
    return points


def _label_row(canvas: Canvas, labels: Sequence[tuple[float, float, str]], side: int) -> None:
    """A label that would run into the one before it is left out: the table has them all."""
    taken = float("-inf")
    for x, y, text in labels:
        if x - width_of(text) / 2 > taken:
            canvas.text((x, y + 7 * side), text)
            taken = x + width_of(text) / 2 + 2


def _panel(canvas: Canvas, spans: Sequence[SpanDiagram], supports: Sequence[float], up: float) -> None:
    middles = []
    for span, start, end in zip(spans, supports, supports[1:], strict=False):
        canvas.polygon([(start, 0), *_curve(span, start, end, up), (end, 0)], LIGHT, THIN)
        middles.append(((start + end) / 2, -span.middle * up, format_number(span.middle, 2)))
    canvas.line((0, 0), (_WIDTH, 0))
    hogging = zip(supports, [spans[0].left, *(span.right for span in spans)], strict=True)
    _label_row(canvas, [(x, size * up, f"\u2212{format_number(size, 2)}" if size else "0") for x, size in hogging], 1)
    _label_row(canvas, middles, -1)


def frame_diagram(panels: Mapping[str, Sequence[SpanDiagram]]) -> str:
    """The frame, and under it one diagram for each title, all to one scale."""
    canvas, first = Canvas(), next(iter(panels.values()))
    across = _WIDTH / sum(span.length for span in first)
    supports = [0.0, *accumulate(span.length * across for span in first)]
    canvas.line((0, 0), (_WIDTH, 0), weight=THICK)
    for x in supports:
        canvas.line((x, 0), (x, -12), weight=THICK)
    _label_row(canvas, [(x, -12, str(number)) for number, x in enumerate(supports, 1)], -1)
    for span, start, end in zip(first, supports, supports[1:], strict=False):
        length = f"{format_number(span.length)} m"
        canvas.dim_h(start, end, 0, length if width_of(length) + 4 < end - start else "", 9)

    def extent(spans: Sequence[SpanDiagram]) -> tuple[float, float]:
        return max(max(span.left, span.right) for span in spans), max(span.middle for span in spans)

    up, level = _HEIGHT / (sum(sum(extent(spans)) for spans in panels.values()) or 1), -28.0
    for title, spans in panels.items():
        above, below = extent(spans)
        canvas.text((-18, level - LINE_HEIGHT / 2), title, "start")
        level -= 2 * LINE_HEIGHT + 2 + above * up
        _panel(canvas.view((0, level)), spans, supports, up)
        level -= below * up + LINE_HEIGHT + 3
    return canvas.svg()
