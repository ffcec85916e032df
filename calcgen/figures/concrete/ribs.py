"""A cut across the ribs of a waffle slab, in mm."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcgen.figures.canvas import LIGHT, Canvas, Point, fitted
from calcgen.figures.lettering import equals


@dataclass(frozen=True)
class RibBars:
    """`layers` has the number, the diameter and the height above the soffit of each layer."""

    label: str
    layers: Sequence[tuple[int, float, float]]


@dataclass(frozen=True)
class Ribs:
    h: float
    topping: float
    width: float
    spacing: float
    # From a rib's side to its outer bars.
    edge: float
    top: RibBars
    bottom: RibBars


def _outline(ribs: Ribs) -> list[Point]:
    left, right, under, half = -ribs.spacing / 2, 1.5 * ribs.spacing, ribs.h - ribs.topping, ribs.width / 2
    web = [(-half, under), (-half, 0.0), (half, 0.0), (half, under)]
    webs = [(centre + x, y) for centre in (0, ribs.spacing) for x, y in web]
    return [(left, ribs.h), (left, under), *webs, (right, under), (right, ribs.h)]


def _dots(canvas: Canvas, ribs: Ribs, bars: RibBars, top: bool) -> Point:
    """Returns the last bar of the outer layer."""
    ends = []
    for number, diameter, level in bars.layers:
        inside = max(ribs.width - 2 * ribs.edge - diameter, 0) / max(number - 1, 1)
        gap = ribs.spacing / max(number, 6) if top else inside
        offsets = [(index - (number - 1) / 2) * gap for index in range(number)]
        for x in (centre + offset for centre in (0, ribs.spacing) for offset in offsets):
            canvas.circle((x, level), diameter / 2, least=1.4)
        ends.append((ribs.spacing + offsets[-1], level))
    return ends[0]


def ribs_svg(ribs: Ribs) -> str:
    def draw(canvas: Canvas) -> None:
        canvas.polygon(_outline(ribs), LIGHT)
        top, bottom = _dots(canvas, ribs, ribs.top, True), _dots(canvas, ribs, ribs.bottom, False)
        canvas.leader(top, f"{ribs.top.label} (tumpuan)", (12, 12), at=(top[0], ribs.h))
        canvas.leader(bottom, f"{ribs.bottom.label} (lapangan)", (12, -12), at=(bottom[0], 0))
        canvas.dim_h(0, ribs.spacing, ribs.h, equals("s_r", ribs.spacing, "mm"), offset=14)
        canvas.dim_h(-ribs.width / 2, ribs.width / 2, 0, equals("b_w", ribs.width, "mm"))
        canvas.dim_v(0, ribs.h, -ribs.spacing / 2, equals("h", ribs.h, "mm"))
        canvas.dim_v(ribs.h - ribs.topping, ribs.h, 1.5 * ribs.spacing, equals("h_f", ribs.topping, "mm"), offset=10)

    return fitted(draw, scale=min(140 / ribs.spacing, 160 / ribs.h))
