"""Where a chart's frame, ticks and text go. Positions are in pt from the top left corner."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from matplotlib.ticker import MaxNLocator

from calcgen.engine.numbers import format_number, in_full, indonesian
from calcgen.figures.canvas import Point
from calcgen.figures.charts.model import Axis, Chart
from calcgen.figures.lettering import LINE_HEIGHT, Label, folded, text_svg, width_of, wrapped

USUAL_HEIGHT, LEAST_PLOT_HEIGHT = 235.0, 140.0
KEY_WIDTH = 26.0
_LONGEST_TURNED_LABEL = 80.0
_BARS_SHARE = 0.72
Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: Sequence[float]
    labels: Sequence[str]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def _number_scale(values: Sequence[float], bins: int, headroom: float = 0.0) -> Scale:
    finite = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(finite), max(finite)
    if high - low <= 1e-9 * abs(high):
        low, high = min(low, 0.0), max(high, 0.0) if high else 1.0
    room = headroom * (high - low)
    locator = MaxNLocator(bins, steps=[1, 2, 2.5, 5, 10], integer=all(value % 1 == 0 for value in finite))
    raw = locator.tick_values(low - room * (low < 0), high + room)
    ticks = [round(float(tick), 3 - math.floor(math.log10(raw[1] - raw[0]))) for tick in raw]
    digits = [in_full(tick) for tick in ticks]
    places = max(len(each.partition(".")[2]) for each in digits)
    if not any("e" in each for each in digits):
        digits = [f"{tick:.{places}f}" if tick else "0" for tick in ticks]
    # A marker on the last tick must not sit on the frame.
    margin = 0.03 * (ticks[-1] - ticks[0])
    start = min(ticks[0], low - margin * (low != 0))
    return Scale(start, max(ticks[-1], high + margin * (high != 0)), ticks, [indonesian(each) for each in digits])


def _title_lines(axis: Axis, width: float) -> list[Label]:
    tail: list[Label] = [axis.symbol, f"{' ' * bool(axis.title or axis.symbol)}({axis.unit})" if axis.unit else ""]
    lines = wrapped(axis.title + "," * bool(axis.title and axis.symbol), width)
    if not lines:
        return [tail] if width_of(tail) else []
    last: Label = [lines[-1] + " " * bool(axis.symbol), tail]
    return [*lines[:-1], last] if width_of(last) <= width else [*lines, tail]


def _name(x: float | str) -> str:
    return x if isinstance(x, str) else format_number(x)


def _note_room(chart: Chart) -> tuple[bool, float]:
    """Whether the bars' notes must stand upright, and the share of the y range to add for notes."""
    bars = [series for series in chart.series if series.style == "bars"]
    widest = max((width_of(note) for series in bars for note in series.notes), default=0)
    places = max([len({x for series in bars for x in series.x}), *(len(series.x) for series in bars)]) + 0.2
    room = 0.82 * chart.width / places * (_BARS_SHARE / len(bars) if bars[1:] else 1)
    if widest > room:
        return True, (widest + 8) / max(LEAST_PLOT_HEIGHT - widest - 8, 50)
    return False, 0.1 * any(any(series.notes) for series in chart.series)


class Layout:
    """`legend` holds the legend's labels. It goes under the axes, so that it never covers data."""

    def __init__(self, chart: Chart, legend: Sequence[Label]) -> None:
        self.texts: list[str] = []
        self.width = chart.width
        bars = any(series.style == "bars" for series in chart.series)
        ys = [y for series in chart.series for y in series.y]
        self._upright_notes, headroom = _note_room(chart)
        self.y = _number_scale(ys + [0.0] * bars, 7, headroom)
        y_title = _title_lines(chart.y, LEAST_PLOT_HEIGHT + 20)
        self.left = LINE_HEIGHT * len(y_title) + max(map(width_of, self.y.labels)) + 11
        self.right, self.top = self.width - 4, 7.0
        self.categorical = bars or any(isinstance(x, str) for series in chart.series for x in series.x)
        self._place_x(chart)
        tick_lines, turned = self._tick_lines()
        depth = max(
            max(map(width_of, lines), default=0) if turned else LINE_HEIGHT * len(lines) for lines in tick_lines
        )
        x_title = _title_lines(chart.x, self.right - self.left)
        rows = _legend_rows(legend, self.width)
        below = 7 + depth + LINE_HEIGHT * len(x_title) + 5 * bool(rows) + sum(map(_row_height, rows)) + 2
        self.bottom = max(USUAL_HEIGHT - below, self.top + LEAST_PLOT_HEIGHT)
        self.height = self.bottom + below
        self._write_ticks(tick_lines, turned)
        for index, line in enumerate(y_title):
            self.texts.append(text_svg(line, LINE_HEIGHT * (index + 0.55), (self.top + self.bottom) / 2, "middle", 90))
        for index, line in enumerate(x_title):
            y = self.bottom + 7 + depth + LINE_HEIGHT * (index + 0.5)
            self.texts.append(text_svg(line, (self.left + self.right) / 2, y, "middle"))
        self.keys = list(self._write_legend(rows, self.height - 2 - sum(map(_row_height, rows))))

    def _place_x(self, chart: Chart) -> None:
        """Sets the x scale, and `xs`: each series' positions on it."""
        bars = [index for index, series in enumerate(chart.series) if series.style == "bars"]
        self.bar_width = _BARS_SHARE / max(len(bars), 1)
        if not self.categorical:
            self.xs = [[float(x) for x in series.x] for series in chart.series]
            for bins in (9, 6, 4, 2):
                self.x = _number_scale([x for xs in self.xs for x in xs], bins)
                if (max(map(width_of, self.x.labels)) + 10) * len(self.x.ticks) < self.right - self.left:
                    break
            self.right -= width_of(self.x.labels[-1]) / 2
            return
        # A name that one series repeats gets a place each time, so that no bar hides another.
        names: list[Sequence[float | str]] = [series.x for series in chart.series]
        keyed = [[(x, xs[:at].count(x)) for at, x in enumerate(xs)] for xs in names]
        places = {key: at for at, key in enumerate(dict.fromkeys(key for keys in keyed for key in keys))}
        self.x = Scale(-0.6, len(places) - 0.4, range(len(places)), [_name(x) for x, _ in places])
        shifts = {index: (rank - (len(bars) - 1) / 2) * self.bar_width for rank, index in enumerate(bars)}
        self.xs = [[places[key] + shifts.get(index, 0.0) for key in keys] for index, keys in enumerate(keyed)]

    def _tick_lines(self) -> tuple[list[list[str]], bool]:
        """Each x label's lines, and whether they are turned upright to fit."""
        if not self.categorical:
            return [[label] for label in self.x.labels], False
        slot = (self.right - self.left) / (self.x.high - self.x.low)
        level = [wrapped(label, slot - 6) for label in self.x.labels]
        words = [word for label in self.x.labels for word in label.split()]
        if all(width_of(word) <= slot - 6 for word in words):
            return level, False
        for width in (_LONGEST_TURNED_LABEL, 1.6 * _LONGEST_TURNED_LABEL):
            upright = [wrapped(label, width) for label in self.x.labels]
            every = math.ceil((LINE_HEIGHT - 2) * max(map(len, upright)) / slot)
            if every == 1:
                break
        return [lines if index % every == 0 else [] for index, lines in enumerate(upright)], True

    def page(self, x: float, y: float) -> Point:
        across, up = self.x.share(x), self.y.share(y)
        return self.left + across * (self.right - self.left), self.bottom - up * (self.bottom - self.top)

    def _write_ticks(self, tick_lines: Sequence[Sequence[str]], turned: bool) -> None:
        for tick, label in zip(self.y.ticks, self.y.labels, strict=True):
            self.texts.append(text_svg(label, self.left - 5, self.page(0, tick)[1], "end"))
        for tick, lines in zip(self.x.ticks, tick_lines, strict=True):
            x = self.page(tick, 0)[0]
            for index, line in enumerate(lines):
                if turned:
                    across = (LINE_HEIGHT - 2) * (index - (len(lines) - 1) / 2)
                    self.texts.append(text_svg(line, x + across, self.bottom + 5, "end", 90))
                else:
                    self.texts.append(text_svg(line, x, self.bottom + 4 + LINE_HEIGHT * (index + 0.5), "middle"))

    def _write_legend(self, rows: Sequence[Sequence[list[Label]]], top: float) -> Iterator[Point]:
        """Yields the left end of each key."""
        for row in rows:
            x = (self.width - sum(map(_entry_width, row)) + 12) / 2
            for lines in row:
                yield x, top + LINE_HEIGHT / 2
                for index, line in enumerate(lines):
                    self.texts.append(text_svg(line, x + KEY_WIDTH + 4, top + LINE_HEIGHT * (index + 0.5)))
                x += _entry_width(lines)
            top += _row_height(row)

    def write_notes(self, notes: Sequence[tuple[str, Point, int]], lines: Sequence[Sequence[Point]]) -> None:
        """Puts each note where it covers least. Its third item is 1 or -1 for a bar that rises or hangs, else 0."""
        ink = [point for line in lines for point in _along(line)]
        taken: list[Box] = []
        for note, (x, y), bar in notes:
            half = width_of(note) / 2
            if bar and self._upright_notes:
                self.texts.append(text_svg(note, x, max(y - bar * (half + 5), half), "middle", 90))
                continue
            sides = [(0, -bar), (0, -2.3 * bar)] if bar else [(a, b) for b in (-1, 1, 0) for a in (0, 1, -1) if a or b]
            centres = [(x + across * (half + 5), y + down * 8.5) for across, down in sides]
            boxes = [(cx - half, cy - 5, cx + half, cy + 5) for cx, cy in centres]
            box = min(boxes, key=lambda each: self._clutter(each, taken, ink))
            taken.append(box)
            self.texts.append(text_svg(note, max(2, min(box[0], self.width - 2 * half - 2)), box[1] + 5))

    def _clutter(self, box: Box, taken: Sequence[Box], ink: Sequence[Point]) -> int:
        left, top, right, bottom = box
        outside = left < self.left + 1 or right > self.right - 1 or top < self.top or bottom > self.bottom
        overlaps = sum(left < r and a < right and top < b and t < bottom for a, t, r, b in taken)
        return 200 * outside + 100 * overlaps + sum(left - 2 < x < right + 2 and top < y < bottom for x, y in ink)


def _along(line: Sequence[Point]) -> Iterator[Point]:
    yield from line
    for (x1, y1), (x2, y2) in pairwise(line):
        length = math.hypot(x2 - x1, y2 - y1)
        for step in range(0, int(length) if math.isfinite(length) else 0, 4):
            yield x1 + (x2 - x1) * step / length, y1 + (y2 - y1) * step / length


def _entry_width(lines: Sequence[Label]) -> float:
    return KEY_WIDTH + 16 + max(map(width_of, lines), default=0)


def _row_height(row: Sequence[list[Label]]) -> float:
    return LINE_HEIGHT * max(map(len, row)) + 1


def _legend_rows(labels: Sequence[Label], width: float) -> list[list[list[Label]]]:
    rows: list[list[list[Label]]] = []
    for label in labels:
        lines = folded(label, width - KEY_WIDTH - 20)
        if not rows or sum(map(_entry_width, [*rows[-1], lines])) > width:
            rows.append([])
        rows[-1].append(lines)
    return rows
