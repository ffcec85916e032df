"""Plans and sections of solid slabs.

A place is lx or ly in the span, tx or ty at restrained edges, ex or ey at free ones, or the corner between free ones.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from calcgen.figures.canvas import LIGHT, THICK, THIN, Canvas, Point, corners, fitted
from calcgen.figures.lettering import Label, equals

# Long panels are drawn shortened, and thin slabs thickened, so that their labels fit.
_LONGEST_PLAN, _SECTION_LENGTH, _SECTION_DEPTH = 1.6, 300.0, 34.0
_PLAN_DEPTH, _EDGE, _HOOK = 180.0, 7.0, 4.0
_MOST_DOTS = 40


@dataclass(frozen=True)
class Plan:
    """Spans in m, with x up the page. `short_edges` is None for a one-way slab, which has no supports there."""

    lx: float
    ly: float | None
    long_edges: int
    short_edges: int | None
    labels: Mapping[str, Label]
    cantilever: bool = False


@dataclass(frozen=True)
class SlabSection:
    """In mm. `layers` has the names of the bars along and across the cut at lx, tx and ex; `sizes` their D and s."""

    span: float
    h: float
    cover: float
    restrained: int
    cantilever: bool
    layers: Mapping[str, tuple[str, str]]
    sizes: Mapping[str, tuple[float, float]]


def _bar(canvas: Canvas, start: Point, end: Point, label: Label, top: bool, along: float = 0.5) -> None:
    canvas.line(start, end, weight=THICK, dashed=top)
    at = (start[0] + along * (end[0] - start[0]), start[1] + along * (end[1] - start[1]))
    upright = start[0] == end[0]
    canvas.text(at, label, shift=(-8, 0) if upright else (0, 8), angle=90 * upright)


def _top_places(labels: Mapping[str, object], axis: str, restrained: int) -> list[tuple[int, str]]:
    """Each of the two edges across an axis that has top bars, with their place. Restrained edges come first."""
    held, free = f"t{axis}", f"e{axis}"
    # The author's own coefficients can put a support moment at edges that are all free.
    places = [held if index < restrained or (not restrained and held in labels) else free for index in range(2)]
    return [(index, place) for index, place in enumerate(places) if place in labels]


def _corners(canvas: Canvas, plan: Plan, width: float, depth: float) -> None:
    reach = depth / 5
    for x in (reach / 2, width - reach / 2)[plan.short_edges :]:
        for y in (reach / 2, depth - reach / 2)[plan.long_edges :]:
            canvas.rect((x - reach / 2, y - reach / 2), (x + reach / 2, y + reach / 2), LIGHT, THIN)
            canvas.text((x, y), "S")


def plan_svg(plan: Plan) -> str:
    canvas, labels, depth = Canvas(), plan.labels, _PLAN_DEPTH
    ratio = plan.ly / plan.lx if plan.ly else 1.3
    width = depth * min(max(ratio, 1), _LONGEST_PLAN)
    canvas.rect((0, 0), (width, depth), LIGHT, THIN)
    if "corner" in labels:
        _corners(canvas, plan, width, depth)
    long = [((0, 0), (width, 0), (width, -_EDGE)), ((0, depth), (width, depth), (width, depth + _EDGE))]
    short = [((0, 0), (0, depth), (-_EDGE, depth)), ((width, 0), (width, depth), (width + _EDGE, depth))]
    for edges, restrained in ((long[: 2 - plan.cantilever], plan.long_edges), (short, plan.short_edges)):
        for index, (start, end, outer) in enumerate(edges if restrained is not None else []):
            canvas.line(start, end, weight=THICK)
            if index < (restrained or 0):
                canvas.hatch(corners(start, outer), gap=3)
    if "lx" in labels:
        _bar(canvas, (0.44 * width, _HOOK), (0.44 * width, depth - _HOOK), labels["lx"], False, 0.68)
    if "ly" in labels:
        _bar(canvas, (_HOOK, 0.36 * depth), (width - _HOOK, 0.36 * depth), labels["ly"], plan.cantilever, 0.72)
    reach = 0.97 if plan.cantilever else 0.28
    x = (0.44 if plan.cantilever and "lx" not in labels else 0.62) * width
    for index, place in _top_places(labels, "x", plan.long_edges):
        edge, tip = ((0.0, reach), (1.0, 1 - reach))[index]
        _bar(canvas, (x, edge * depth), (x, tip * depth), labels[place], True)
    for index, place in _top_places(labels, "y", plan.short_edges or 0):
        left = (0, width - reach * depth)[index]
        _bar(canvas, (left, 0.58 * depth), (left + reach * depth, 0.58 * depth), labels[place], True)
    canvas.dim_v(0, depth, -_EDGE, equals("l_x", plan.lx, "m"))
    if plan.ly:
        canvas.dim_h(0, width, -_EDGE, equals("l_y", plan.ly, "m"))
    scale = "" if 1 <= ratio <= _LONGEST_PLAN else "; tanpa skala"
    lines = ["Garis penuh: sisi bawah; garis putus-putus: sisi atas", f"Tepi berarsir: terjepit{scale}"]
    if "corner" in labels:
        lines.append(f"S: tulangan sudut {labels['corner']}, atas dan bawah, dua arah")
    canvas.footnote(*lines)
    return canvas.svg()


def _dots(canvas: Canvas, start: float, end: float, level: float, gap: float, radius: float) -> list[Point]:
    count = max(2, min(_MOST_DOTS, round((end - start) / gap)))
    dots = [(start + (index + 0.5) * (end - start) / count, level) for index in range(count)]
    for dot in dots:
        canvas.circle(dot, radius)
    return dots


def section_svg(section: SlabSection) -> str:
    """A cut along x. The lengths of the top bars are only indicative."""
    canvas, length, depth = Canvas(), _SECTION_LENGTH, _SECTION_DEPTH
    half, drop, scale = 8.0, -18.0, depth / section.h
    outline = [(-half, depth), (-half, drop), (half, drop), (half, 0)]
    far = [(length, 0), (length, depth)] if section.cantilever else [(length - x, y) for x, y in reversed(outline)]
    canvas.polygon([*outline, *far], LIGHT)
    start, end = -half + 3, length + (-3 if section.cantilever else half - 3)
    reach = end if section.cantilever else length / 4
    runs = {"lx": [(start, end)]} if "lx" in section.layers else {}
    for index, place in _top_places(section.layers, "x", section.restrained):
        runs.setdefault(place, []).append(((start, reach), (length - reach, end))[index])
    for place in runs:
        along, across = section.layers[place]
        inwards, face = (1, 0.0) if place == "lx" else (-1, depth)
        diameter, (other, spacing) = section.sizes[along][0], section.sizes[across]
        level = face + inwards * scale * (section.cover + diameter / 2)
        for left, right in reversed(runs[place]):
            canvas.line((left, level), (right, level), weight=THICK)
            gap = spacing * length / section.span
            dots = _dots(canvas, left + 4, right, level + inwards * 2.2, gap, min(scale * other / 2, 1.5))
        near, dot = dots[len(dots) // 4], dots[len(dots) * 3 // 4]
        for target, label, rise in (((near[0] + 3, level), along, 12 if place == "lx" else 22), (dot, across, 11)):
            canvas.leader(target, label, (12, -inwards * rise), at=(target[0], face))
    canvas.dim_h(0, length, drop, equals("l_x", section.span / 1000, "m"))
    canvas.dim_v(0, depth, length + half, equals("h", section.h, "mm"), offset=12)
    canvas.footnote("Tanpa skala; panjang tulangan hanya skematis")
    return canvas.svg()


def strip_svg(h: float, d: float, diameter: float, spacing: float, label: str, top: bool) -> str:
    """A cut across the bars of a strip, in mm."""
    width, level = max(1000, 1.2 * spacing), d if top else h - d
    count = max(2, int(width // spacing))
    xs = [width / 2 + (index - (count - 1) / 2) * spacing for index in range(count)]

    def draw(canvas: Canvas) -> None:
        canvas.rect((0, 0), (width, h), LIGHT)
        for x in xs:
            canvas.circle((x, level), diameter / 2, least=1.5)
        canvas.dim_h(xs[0], xs[1], 0, equals("s", spacing, "mm"))
        canvas.dim_v(0, h, 0, equals("h", h, "mm"))
        canvas.dim_v(level, 0 if top else h, width, equals("d", d, "mm"), offset=14)
        canvas.leader((xs[count // 2], level), label, (14, 12), at=(xs[count // 2], h))

    return fitted(draw, scale=260 / max(width, 2 * h))
