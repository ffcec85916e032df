"""Draws a chart with Matplotlib. Its text comes from `lettering`, as in the sketches, so none is read as TeX."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from calcgen.figures.canvas import BLACK, GREY, THIN, WHITE, Canvas, Point, corners, svg_document
from calcgen.figures.charts.layout import KEY_WIDTH, Layout
from calcgen.figures.charts.model import Chart, Series
from calcgen.figures.lettering import lettered

Look = dict[str, Any]
_SETTINGS: Any = {"svg.fonttype": "none", "svg.hashsalt": "calcgen", "hatch.linewidth": 0.5, "path.snap": False}
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))
_MARKERS = "os^Dvph"
_DASHES = ((5, 2.5), (1.2, 1.8), (7, 2, 1.2, 2), (10, 3), (5, 2, 1.2, 2, 1.2, 2))
_BARS = ((GREY, ""), (WHITE, "////"), ("#888", ""), (WHITE, "\\\\\\\\"), ("#eee", "---"), (WHITE, "xxx"), (WHITE, ""))
_FAILED: Look = {"linestyle": "none", "marker": "X", "markersize": 8.5, "mfc": BLACK, "mec": WHITE, "mew": 0.6}
_MOST_MARKERS = 40


def _looks(all_series: Sequence[Series]) -> Iterator[Look]:
    """The first line is solid, and every later one has a dash of its own."""
    bars = markers = dashes = 0
    solid_taken = False
    for series in all_series:
        if series.style == "bars":
            fill, hatch = _BARS[bars % len(_BARS)]
            bars += 1
            yield {"facecolor": fill, "hatch": hatch or None, "edgecolor": BLACK, "linewidth": 0.6}
            continue
        look: Look = {"color": BLACK, "linewidth": 1.0}
        if series.style in ("line", "points"):
            # Black is kept for the points that failed.
            look |= {"marker": _MARKERS[markers % len(_MARKERS)], "markersize": 4.5, "mew": 0.7}
            look["mfc"] = "#999" if markers % 2 else WHITE
            markers += 1
        if series.style == "points":
            look["linestyle"] = "none"
        elif series.style == "dashed" or solid_taken:
            look["dashes"] = _DASHES[dashes % len(_DASHES)]
            dashes += 1
        else:
            solid_taken = True
        yield look


class _Plot:
    """A figure drawn on in the layout's own coordinates."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.figure = Figure((layout.width / 72, layout.height / 72), dpi=72, frameon=False)
        self.transform = Affine2D().scale(1, -1).translate(0, layout.height)

    def line(self, points: Sequence[Point], look: Look, **more: Any) -> None:
        if points:
            xs, ys = zip(*points, strict=True)
            self.figure.add_artist(Line2D(xs, ys, transform=self.transform, **look, **more))

    def boxes(self, boxes: Sequence[tuple[Point, Point]], look: Look) -> None:
        paths = [Path([*corners(*box), box[0]], closed=True) for box in boxes]
        if paths:
            self.figure.add_artist(PathPatch(Path.make_compound_path(*paths), transform=self.transform, **look))

    def series(self, series: Series, points: Sequence[Point], look: Look) -> None:
        if series.style != "bars":
            every = math.ceil(len(points) / _MOST_MARKERS) if series.style == "line" else None
            self.line(points, look, markevery=every)
            return
        zero, base = self.layout.page(0, 0)
        half = min(self.layout.page(self.layout.bar_width / 2, 0)[0] - zero, 30)
        self.boxes([((x - half, base), (x + half, y)) for x, y in points if math.isfinite(y)], look)

    def key(self, at: Point, look: Look) -> None:
        x, y = at
        if "hatch" in look:
            self.boxes([((x + 6, y - 4), (x + KEY_WIDTH, y + 4))], look)
        else:
            self.line([(x + KEY_WIDTH * share, y) for share in (0, 0.5, 1)], look, markevery=[1])

    def body(self) -> str:
        """The drawing alone, without the wrappers and the style sheet that WeasyPrint would spend time on."""
        buffer = io.StringIO()
        self.figure.savefig(buffer, format="svg", metadata=_NO_METADATA)
        svg = buffer.getvalue()
        body = svg[svg.index("</defs>") + len("</defs>") : svg.rindex("</svg>")].replace("xlink:href", "href")
        body = re.sub(r"(\.\d\d)\d+", r"\1", " ".join(body.split())).replace("> <", "><")
        return re.sub(r"</?g\b[^>]*>", "", body)


def _frame(layout: Layout) -> str:
    canvas = Canvas(1, -1)
    xs = [layout.page(tick, 0)[0] for tick in layout.x.ticks]
    ys = [layout.page(0, tick)[1] for tick in layout.y.ticks]
    across = [((layout.left, y), (layout.right, y)) for y in ys]
    down = [] if layout.categorical else [((x, layout.top), (x, layout.bottom)) for x in xs]
    for ends in across + down:
        canvas.line(*ends, weight=THIN, stroke=GREY)
    for ends, tick in zip(across + down, [*layout.y.ticks, *layout.x.ticks], strict=False):
        if tick == 0:
            canvas.line(*ends, weight=THIN)
    for x in xs:
        canvas.line((x, layout.bottom), (x, layout.bottom + 3), weight=THIN)
    for y in ys:
        canvas.line((layout.left - 3, y), (layout.left, y), weight=THIN)
    canvas.rect((layout.left, layout.top), (layout.right, layout.bottom))
    return canvas.paths()


def _drawn(chart: Chart) -> tuple[str, float]:
    """The chart's elements, and its height."""
    looks = list(_looks(chart.series))
    legend = [(series.label, look) for series, look in zip(chart.series, looks, strict=True) if series.label]
    if len(chart.series) == 1 and chart.series[0].label == chart.y.title:
        legend = []
    if any(any(series.marked) for series in chart.series):
        legend.append(("tidak aman", _FAILED))
    layout = Layout(chart, [label for label, _ in legend])
    notes, lines, failed = [], [], []
    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_SETTINGS)
        drawing = _Plot(layout)
        for series, xs, look in zip(chart.series, layout.xs, looks, strict=True):
            points = [layout.page(x, y) for x, y in zip(xs, series.y, strict=True)]
            drawing.series(series, points, look)
            lines += [[point] for point in points] if series.style in ("points", "bars") else [points]
            failed += [point for point, marked in zip(points, series.marked, strict=False) if marked]
            for note, point, y in zip(series.notes, points, series.y, strict=False):
                if note and math.isfinite(sum(point)):
                    notes.append((note, point, (-1 if y < 0 else 1) * (series.style == "bars")))
        drawing.line(failed, _FAILED, zorder=3)
        for at, (_, look) in zip(layout.keys, legend, strict=True):
            drawing.key(at, look)
        body = drawing.body()
    layout.write_notes(notes, lines)
    return _frame(layout) + body + lettered(layout.texts), layout.height


def plot(charts: Sequence[Chart]) -> str:
    parts, width, height = [], 0.0, 0.0
    for chart in charts:
        body, own_height = _drawn(chart)
        parts.append(f'<g transform="translate({width:g} 0)">{body}</g>' if width else body)
        width, height = width + chart.width, max(height, own_height)
    return svg_document("".join(parts), (0, 0), (width, height))
