"""A flight of stairs in section, alone or with its landing and bars. Lengths are in m."""

import math
from collections.abc import Mapping

from calcgen.engine.values import Value
from calcgen.figures.canvas import LIGHT, THIN, Canvas, Point, fitted
from calcgen.figures.lettering import LINE_HEIGHT, Label, stated

# Drawn where no slab has been sized.
_NOMINAL_WAIST = 0.12


def _profile(values: Mapping[str, Value]) -> list[Point]:
    count = int(values["n_risers"].number)
    going, riser = values["run"].number / count, values["rise"].number / count
    return [(0, 0), *(((step + across) * going, (step + 1) * riser) for step in range(count) for across in (0, 1))]


def _dimension(canvas: Canvas, values: Mapping[str, Value], bottom: float) -> None:
    run, rise = values["run"].number, values["rise"].number
    canvas.dim_v(0, rise, 0, stated(values["rise"]), -22)
    canvas.dim_h(0, run, bottom, stated(values["run"]), -24)
    lines: tuple[Label, ...] = (
        [values["n_risers"], " tanjakan, ", stated(values["theta"])],
        [stated(values["riser"]), "; ", stated(values["tread"])],
    )
    for row, line in enumerate(lines):
        canvas.text((0, rise), line, "start", (-8, 22 - 12 * row))


def stair_svg(values: Mapping[str, Value]) -> str:
    run, rise = values["run"].number, values["rise"].number
    drop = _NOMINAL_WAIST * math.hypot(run, rise) / run

    def draw(canvas: Canvas) -> None:
        canvas.polygon([*_profile(values), (run, rise - drop), (0, -drop)], LIGHT)
        canvas.line((0, 0), (run, rise), weight=THIN, dashed=True)
        _dimension(canvas, values, -drop)

    return fitted(draw, scale=min(220 / run, 150 / rise))


def reinforced_stair_svg(values: Mapping[str, Value], flight: list[str], landing: list[str], junction: bool) -> str:
    """`flight` and `landing` are lines of text on their bars. `junction` puts a support where they meet."""
    run, rise, length = (values[name].number for name in ("run", "rise", "landing"))
    end, slope, slab = run + length, rise / run, values["h_landing"].number / 1000
    drop = values["h_flight"].number / 1000 * math.hypot(1, slope)

    def level(share: float, reach: float = 0) -> list[Point]:
        """The line `share` of the way down both slabs."""
        y = rise - share * slab
        return [(reach, reach * slope - share * drop), (min((y + share * drop) / slope, end), y), (end - reach, y)]

    def draw(canvas: Canvas) -> None:
        canvas.polygon([*_profile(values), (end, rise), *reversed(level(1))], LIGHT)
        canvas.line(*level(0.22, 0.03))
        # Bars bent round the inside corner would burst out, so they cross and anchor in the far face.
        (foot, _, edge), top = level(0.78, 0.03), rise - 0.22 * slab
        canvas.line(foot, (min((top + 0.78 * drop) / slope + 0.06, end), top))
        canvas.line(edge, (max((edge[1] + 0.22 * drop) / slope, 0), edge[1]))
        canvas.support((0, -drop))
        canvas.support((end, rise - slab), roller=True)
        if junction:
            canvas.support((run, min(rise - slab, rise - drop)), roller=True)
        canvas.text((0, -drop), "A", shift=(15, -8))
        canvas.text((run, rise - drop), "B", shift=(15, -8))
        canvas.text((end, rise - slab), "C", shift=(15, -8))
        _dimension(canvas, values, -drop)
        canvas.dim_h(run, end, -drop, stated(values["landing"]), -24)
        for x in (run, end):
            canvas.line((x, -drop), (x, rise - drop - 18 / canvas.scale), weight=THIN, dashed=True)
        canvas.leader((run / 2, rise / 2 - 0.78 * drop), "", at=(run, rise * 0.4), shift=(5, 0))
        for row, line in enumerate([["Tangga, ", stated(values["h_flight"])], *flight]):
            canvas.text((run, rise * 0.4), line, "start", (8, -LINE_HEIGHT * row))
        lines = [["Bordes, ", stated(values["h_landing"])], *landing]
        for row, line in enumerate(reversed(lines)):
            canvas.text((run, rise), line, "start", (8, 10 + LINE_HEIGHT * row))

    return fitted(draw, scale=min(330 / end, 190 / rise))
