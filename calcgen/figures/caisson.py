"""A caisson in elevation and plan, with the pressure under its base. Lengths are in m."""

from collections.abc import Mapping

from calcgen.engine.values import Value
from calcgen.figures.canvas import GREY, LIGHT, NORMAL, THIN, Canvas, corners, fitted
from calcgen.figures.lettering import stated

_PRESSURE_HEIGHT = 30.0


def caisson_svg(values: Mapping[str, Value], contact: float) -> str:
    """`contact` is the share of the diameter that bears. Without q_max no pressure is drawn."""
    radius, depth = values["diameter"].number / 2, values["depth"].number

    def draw(canvas: Canvas) -> None:
        canvas.rect((-radius, 0), (radius, depth), LIGHT)
        canvas.rect((-radius / 3, depth), (radius / 3, depth + 14 / canvas.scale), GREY)
        for side in (-1, 1):
            ground = canvas.view((side * radius, depth), scale=1)
            ground.line((0, 0), (side * 30, 0))
            ground.hatch(corners((0, 0), (side * 30, -5)), gap=2.5)
        head = canvas.view((0, depth), (0, 14), scale=1)
        head.arrow((0, 26), (0, 0))
        head.text((0, 34), stated(values["P"]))
        if "Hs" in values:
            head.arrow((-50, -7), (-radius / 3 * canvas.scale, -7))
            head.text((-54, -7), stated(values["Hs"]), "end")
        if "M" in values:
            head.line((-12, 7), (-9, 13), (-4, 16), (4, 16), (9, 13))
            head.arrow((9, 13), (13, 5))
            head.text((18, 12), stated(values["M"]), "start")
        canvas.dim_v(0, depth, -radius, stated(values["depth"]), -40)
        canvas.leader((radius / 2, depth * 0.8), "Beton siklop", at=(radius, depth * 0.8), shift=(22, 6))
        if "q_max" in values:
            base, half = canvas.view(shift=(0, -6), scale=1), radius * canvas.scale
            start = half * (1 - 2 * contact)
            low = -_PRESSURE_HEIGHT * values["q_min"].number / values["q_max"].number
            pressure = [(start, 0), (half, 0), (half, -_PRESSURE_HEIGHT), (start, low)]
            base.polygon(pressure, weight=THIN)
            base.hatch(pressure, angle=90)
            base.text((half + 5, -_PRESSURE_HEIGHT + 5), stated(values["q_max"]), "start")
            base.text((-half - 5, min(low + 5, -5)), stated(values["q_min"]), "end")
        plan = canvas.view((2 * radius, depth * 0.4), (85, 0))
        plan.circle((0, 0), radius, LIGHT, NORMAL)
        plan.dim_h(-radius, radius, -radius, stated(values["diameter"]), -10)
        plan.text((0, radius), "Denah", shift=(0, 10))

    return fitted(draw, scale=150 / max(depth, 2 * radius))
