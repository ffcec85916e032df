"""The plan of a support with its critical perimeters for punching. Lengths are in mm."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcgen.figures.canvas import DARK, GREY, LIGHT, NORMAL, THICK, WHITE, Canvas, Point, fitted
from calcgen.figures.lettering import equals


@dataclass(frozen=True)
class Perimeter:
    """`free` holds the axes on whose negative side the slab ends. `lines` are the stirrups' distances from the face."""

    sides: tuple[float, float]
    d: float
    length: float
    free: str = ""
    circular: bool = False
    arms: tuple[float, float] = (0, 0)
    lines: Sequence[float] = ()
    outer: Sequence[Point] = ()
    stirrups: str = ""
    # Two opposite corners of each.
    openings: Sequence[tuple[Point, Point]] = ()


def inner_path(plan: Perimeter) -> list[Point]:
    """The critical section, anticlockwise round the support's centre."""
    x, y = (side / 2 + plan.d / 2 for side in plan.sides)
    if plan.circular:
        return [(x * math.cos(step * math.pi / 36), x * math.sin(step * math.pi / 36)) for step in range(73)]
    left, bottom = -plan.sides[0] / 2 if plan.free else -x, -plan.sides[1] / 2 if "y" in plan.free else -y
    points = [(left, bottom), (x, bottom), (x, y), (left, y), (left, bottom)]
    return points[len(plan.free) // 2 : 4 if plan.free else 5]


def _stirrups(canvas: Canvas, plan: Perimeter) -> None:
    half_x, half_y = (side / 2 for side in plan.arms)
    for distance in plan.lines:
        x, y = (side / 2 + distance for side in plan.sides)
        for sign in (1,) if "x" in plan.free else (1, -1):
            canvas.line((sign * x, -half_y), (sign * x, half_y), stroke=DARK)
        for sign in (1,) if "y" in plan.free else (1, -1):
            canvas.line((-half_x, sign * y), (half_x, sign * y), stroke=DARK)


def perimeter_svg(plan: Perimeter) -> str:
    inner, (x, y) = inner_path(plan), (side / 2 for side in plan.sides)
    shown = [*inner, *plan.outer, *(corner for opening in plan.openings for corner in opening)]
    right, top = (max(abs(point[axis]) for point in shown) + 0.3 * (x + plan.d) for axis in (0, 1))
    left, bottom = -x if plan.free else -right, -y if "y" in plan.free else -top

    def draw(canvas: Canvas) -> None:
        canvas.rect((left, bottom), (right, top), LIGHT, weight=0)
        if plan.free:
            canvas.line((left, top), (left, bottom), *[(right, bottom)] * ("y" in plan.free), weight=THICK)
            canvas.leader((left, top - 0.1 * (x + plan.d)), "Tepi pelat", (-16, 10))
        if plan.circular:
            canvas.circle((0, 0), x, GREY, NORMAL)
        else:
            canvas.rect((-x, -y), (x, y), GREY)
            canvas.dim_v(-y, y, left)
        for first, second in plan.openings:
            canvas.rect(first, second, WHITE)
            canvas.line(first, second, stroke=GREY)
            canvas.line((first[0], second[1]), (second[0], first[1]), stroke=GREY)
        canvas.dim_h(-x, x, bottom)
        _stirrups(canvas, plan)
        canvas.line(*inner, dashed=True, weight=1.1)
        target = max(inner, key=lambda point: point[0] - point[1])
        canvas.leader(target, equals("b_o", plan.length, "mm"), (14, -10), at=(right, min(target[1], -y)))
        if plan.outer:
            canvas.line(*plan.outer, dashed=True)
            beyond = max(plan.outer, key=lambda point: (point[1], point[0]))
            canvas.leader(beyond, "Penampang kritis luar", (14, 6), at=(right, beyond[1]))
            canvas.leader((x + plan.lines[-1], 0), f"{len(plan.lines)} baris {plan.stirrups}", (14, 8), at=(right, 0))
        else:
            canvas.dim_h(x, x + plan.d / 2, top, equals("d/2", plan.d / 2, "mm"), offset=10)
        canvas.footnote("Garis putus-putus: penampang kritis; ukuran dalam mm")

    return fitted(draw, scale=(190 if plan.outer or plan.openings else 130) / max(right - left, top - bottom))
