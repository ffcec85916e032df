"""A closed stirrup with the longitudinal bars for torsion. Lengths are in mm."""

import math

from calcgen.figures.canvas import LIGHT, THICK, Canvas, Point, fitted
from calcgen.figures.lettering import equals


def _round_the_edge(number: int, width: float, height: float) -> list[Point]:
    """A bar in each corner, then each further bar on the side whose bars are furthest apart."""
    outline = [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)]
    sides = list(zip(outline, [*outline[1:], outline[0]], strict=True))
    gaps = [1] * 4
    for _ in range(number - 4):
        gaps[max(range(4), key=lambda side: math.dist(*sides[side]) / gaps[side])] += 1
    return [
        (x1 + (x2 - x1) * step / count, y1 + (y2 - y1) * step / count)
        for ((x1, y1), (x2, y2)), count in zip(sides, gaps, strict=True)
        for step in range(count)
    ][:number]


def torsion_section(
    size: Point, cover: float, stirrup: float, number: int, diameter: float, stirrups: str, bars: str
) -> str:
    (b, h), edge, inset = size, cover + stirrup / 2, cover + stirrup + diameter / 2
    across, up = ("x_1", "y_1") if b <= h else ("y_1", "x_1")

    def draw(canvas: Canvas) -> None:
        canvas.rect((0, 0), size, LIGHT)
        canvas.rect((edge, edge), (b - edge, h - edge), weight=THICK)
        hook = min(5 * stirrup, (min(size) - 2 * edge) / 4)
        for x, y in ((edge + 2.5 * stirrup, h - edge), (edge, h - edge - 2.5 * stirrup)):
            canvas.line((x, y), (x + hook, y - hook), weight=THICK)
        for x, y in _round_the_edge(number, b - 2 * inset, h - 2 * inset):
            canvas.circle((inset + x, inset + y), diameter / 2, least=1.6)
        canvas.dim_h(0, b, 0, equals("b", b), -10)
        canvas.dim_h(edge, b - edge, h, equals(across, b - 2 * edge), 10)
        canvas.dim_v(edge, h - edge, 0, equals(up, h - 2 * edge), -10)
        canvas.dim_v(0, h, 0, equals("h", h), -28 if (h - 2 * edge) * canvas.scale > 48 else -64)
        canvas.leader((b - inset, h - inset), f"Tulangan torsi {bars}", (13, 6), at=(b, h - inset))
        canvas.leader((b - edge, 0.4 * h), f"Sengkang {stirrups}", (13, -6), at=(b, 0.4 * h))
        canvas.footnote("Ukuran dalam mm; tulangan lentur, sayap, dan kaki dalam tidak digambar")

    return fitted(draw, min(160 / h, 200 / b))
