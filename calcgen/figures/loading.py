"""Sketches of loads: a roof truss, the shares of a panel, and wind on a building."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcgen.engine.numbers import format_number
from calcgen.engine.values import Value
from calcgen.figures.canvas import GREY, LIGHT, THICK, THIN, Canvas, fitted
from calcgen.figures.lettering import stated


def roof_outline(span: float, rise: float, overhang: float, panels: int, slope: Value) -> str:
    half, gradient = span / 2, 2 * rise / span

    def draw(canvas: Canvas) -> None:
        drop = -overhang * gradient
        canvas.line((-overhang, drop), (half, rise), (span + overhang, drop), weight=THICK)
        canvas.line((0, 0), (span, 0), weight=THICK)
        for i in range(1, panels + 1):
            x, step = half * i / panels, half / panels
            for at, inward in ((x, step), (span - x, -step)):
                canvas.line((at, 0), (at, x * gradient), *[(at + inward, 0)] * (i < panels))
        canvas.support((0, 0))
        canvas.support((span, 0), roller=True)
        level = min(drop, -16 / canvas.scale)
        for start, end in pairwise(sorted({-overhang, 0, span, span + overhang})):
            canvas.dim_h(start, end, level, f"{format_number(end - start)} m")
        canvas.dim_v(0, rise, span + overhang, f"{format_number(rise)} m", 14)
        canvas.leader((half / 3, rise / 3), stated(slope), (-16, 18))

    return fitted(draw, 300 / (span + 2 * overhang), height=220)


def panel_shares(short: Value, long: Value) -> str:
    height, width = short.number, long.number
    left, right = (height / 2, height / 2), (width - height / 2, height / 2)

    def draw(canvas: Canvas) -> None:
        canvas.rect((0, 0), (width, height), LIGHT, THICK)
        for x, apex in ((0, left), (width, right)):
            canvas.polygon([(x, 0), apex, (x, height)], GREY, THIN)
        canvas.line(left, right, weight=THIN)
        canvas.dim_h(0, width, 0, stated(long))
        canvas.dim_v(0, height, 0, stated(short))
        canvas.leader((width - height / 6, height / 2), "Segitiga", (14, 0), (width, height / 2))
        canvas.leader((width / 2, height * 0.8), "Trapesium", (20, 10), (width / 2, height))

    return fitted(draw, min(220 / width, 110 / height))


def wind_section(slope: float, pressures: Sequence[Value]) -> str:
    """Not to scale. The pressures go from the windward wall over the roof to the leeward wall."""
    canvas, half, wall, arrow = Canvas(), 70.0, 70.0, 18.0
    ridge = wall + half * math.tan(math.radians(min(slope, 55)))
    outline = [(-half, 0.0), (-half, wall), (0.0, ridge), (half, wall), (half, 0.0)]
    canvas.polygon(outline, LIGHT)
    canvas.line((-half - 30, 0), (half + 30, 0), weight=THICK)
    for (start, end), pressure in zip(pairwise(outline), pressures, strict=True):
        dx, dy, length = end[0] - start[0], end[1] - start[1], math.dist(start, end)
        out_x, out_y = -dy / length * arrow, dx / length * arrow
        for share in (0.2, 0.5, 0.8) if pressure.number else ():
            x, y = start[0] + dx * share, start[1] + dy * share
            ends = [(x + out_x, y + out_y), (x, y)]
            tail, tip = ends if pressure.number > 0 else ends[::-1]
            canvas.arrow(tail, tip)
        x, y = start[0] + dx / 2 + 1.5 * out_x, start[1] + dy / 2 + 1.7 * out_y
        canvas.text((x, y), pressure, "end" if x < 0 else "start")
    canvas.arrow((-half - 95, wall), (-half - 55, wall), THICK)
    canvas.text((-half - 75, wall + 10), "Angin")
    return canvas.svg()
