"""A span under uniform load: its force diagrams, its deflected shape, and its stirrups. All are laid out in pt."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from calcgen.engine.numbers import format_number
from calcgen.engine.records import Verdict
from calcgen.engine.values import Value
from calcgen.figures.canvas import DARK, LIGHT, THICK, THIN, Canvas, corners
from calcgen.figures.lettering import LINE_HEIGHT, Label, spread, stated, width_of

_WIDTH, _SAG = 260.0, 22.0
_SHEAR_HEIGHT, _BEAM_DEPTH, _DIMENSION_GAP = 120.0, 24.0, 12.0


class Level(NamedTuple):
    """A shear in kN, and where the diagram falls to it, in m: 0 if the design shear is no higher."""

    name: Label
    shear: Value
    reach: Value


class Stretch(NamedTuple):
    """A zone or strip, in m from the support."""

    number: int
    start: float
    end: float
    spaces: int
    stirrups: str
    ok: bool


class HalfSpan(NamedTuple):
    """`length` is in m and `depth` in mm. `in_strips` is true if the stretches are strips, and not zones."""

    length: float
    depth: Value
    support_shear: Value
    design_shear: Value
    levels: Sequence[Level]
    stretches: Sequence[Stretch]
    in_strips: bool
    midspan_shear: float = 0


def _loaded_beam(load: Value) -> Canvas:
    beam = Canvas()
    beam.line((0, 0), (_WIDTH, 0), weight=THICK)
    beam.line((0, 18), (_WIDTH, 18))
    for index in range(19):
        tip = (_WIDTH * index / 18, 1)
        beam.arrow(tip, tip, THIN, shift=(0, 17))
    beam.text((_WIDTH / 2, 27), stated(load))
    return beam


def span_diagrams(span: Value, load: Value, reaction: Value, shear: Value, moment: Value) -> str:
    beam, middle = _loaded_beam(load), _WIDTH / 2
    for x, roller in ((0.0, False), (_WIDTH, True)):
        beam.support((x, 0), roller)
        beam.arrow((x, -38), (x, -18))
        beam.text((x, -46), stated(reaction))
    beam.line((0, -30), (_WIDTH, -30), weight=THIN)
    beam.text((middle, -23), stated(span))
    for x in (0, _WIDTH):
        beam.line((x - 2, -32), (x + 2, -28))

    shears = beam.view((0, -108))
    shears.polygon([(0, 0), (0, 34), (_WIDTH, -34), (_WIDTH, 0)], LIGHT)
    shears.text((0, 42), stated(shear), "start")
    shears.text((_WIDTH, -42), ["\u2212", shear], "end")
    shears.text((middle / 4, 12), "(+)")
    shears.text((_WIDTH - middle / 4, -12), "(\u2212)")

    # Moments are drawn on the side in tension.
    moments = beam.view((0, -170))
    moments.polygon([(_WIDTH * step / 40, -46 * (1 - (step / 20 - 1) ** 2)) for step in range(41)], LIGHT)
    moments.text((middle, -20), "(+)")
    moments.text((middle, -55), stated(moment))
    for panel, title in ((beam, "Beban"), (shears, "Gaya geser"), (moments, "Momen")):
        panel.text((-62, 0), title, "start")
    return beam.svg()


def _sag(x: float, left: str, right: str) -> float:
    if right == "free":
        return x**2 * (6 - 4 * x + x**2)
    if left == "pin":
        return x * (1 - 2 * x**2 + x**3)
    return x**2 * (1 - x) * (3 - 2 * x if right == "pin" else 1 - x)


def deflected_span(ends: tuple[str, str], span: Value, load: Value, deflection: Value) -> str:
    """Each end is "pin", "continuous", "fixed" or "free". A pin at one end only is on the right."""
    canvas = _loaded_beam(load)
    for end, x, outwards in zip(ends, (0, _WIDTH), (-1, 1), strict=True):
        if end == "fixed":
            canvas.line((x, -14), (x, 22))
            canvas.hatch(corners((x, -14), (x + 6 * outwards, 22)), gap=2.5)
        elif end != "free":
            canvas.support((x, 0), roller=outwards > 0)
        if end == "continuous":
            canvas.line((x, 0), (x + 26 * outwards, 0), weight=THICK)
    sags = [_sag(step / 40, *ends) for step in range(41)]
    curve = [(_WIDTH * step / 40, -_SAG * sag / max(sags)) for step, sag in enumerate(sags)]
    canvas.line(*curve, dashed=True)
    x, y = min(curve, key=lambda point: point[1])
    canvas.arrow((x, 0), (x, y), THIN)
    canvas.text((x, y - 9), stated(deflection), "end" if ends[1] == "free" else "middle")
    canvas.dim_h(0, _WIDTH, -40, stated(span), -8)
    return canvas.svg()


def _shear_diagram(canvas: Canvas, half: HalfSpan) -> float:
    """Every label stands in one column on the left. Returns the height of the lowest."""
    support, design = half.support_shear.number, half.design_shear.number
    # One level above the design shear shows why the next zone is missing; more would flatten the diagram.
    top = max(support, min((each.shear.number for each in half.levels if not each.reach.number), default=0))
    across, up = _WIDTH / half.length, _SHEAR_HEIGHT / top
    cut, peak, plateau = half.depth.number / 1000 * across, support * up, design * up
    canvas.polygon([(0, 0), (0, plateau), (cut, plateau), (_WIDTH, half.midspan_shear * up), (_WIDTH, 0)], LIGHT)
    canvas.line((0, plateau), (0, peak), (cut, plateau), weight=THIN)
    labels = [(peak, stated(half.support_shear)), (plateau, stated(half.design_shear))]
    dimensions = [(cut, plateau, half.depth)]
    for name, shear, reach in half.levels:
        x, y = reach.number * across, shear.number * up
        if shear.number <= top:
            canvas.line((0, y), (x or _WIDTH, y), weight=THIN, dashed=True)
            labels.append((y, [name, " = ", shear]))
        if x and shear.number > half.midspan_shear:
            canvas.circle((x, y), 1.4)
            dimensions.append((x, y, reach))
    for row, (x, y, value) in enumerate(dimensions, 1):
        level = -row * _DIMENSION_GAP
        canvas.line((x, y), (x, level), weight=THIN, dashed=True)
        canvas.dim_h(0, x, level + 2, "", -2)
        labels.append((level, stated(value)))
    canvas.line((0, _SHEAR_HEIGHT), (0, level), weight=THIN)
    heights = spread([y for y, _ in labels], _DIMENSION_GAP)
    for (y, label), height in zip(labels, heights, strict=True):
        canvas.line((-3, y), (-13, height), (-16, height), weight=THIN, stroke=DARK)
        canvas.text((-18, height), label, "end")
    return min(level, *heights)


def _elevation(canvas: Canvas, half: HalfSpan) -> None:
    """The underside of the beam is at y = 0."""
    across = _WIDTH / half.length
    canvas.rect((-6, 0), (_WIDTH, _BEAM_DEPTH))
    canvas.support((0, 0))
    for y in (3, _BEAM_DEPTH - 3):
        canvas.line((-3, y), (_WIDTH, y))
    for each in half.stretches:
        for index in range(each.spaces + (each is half.stretches[-1])):
            x = (each.start + (each.end - each.start) * index / each.spaces) * across
            canvas.line((x, 3), (x, _BEAM_DEPTH - 3), weight=THIN)


def _captions(half: HalfSpan) -> list[tuple[float, float, list[str]]]:
    """The start, end and lines of text of each zone, or of each group of like strips."""
    captions, word = [], "Pias" if half.in_strips else "Daerah"
    # Each zone has a caption of its own, even if its stirrups are those of its neighbour.
    groups = groupby(half.stretches, lambda each: (0 if half.in_strips else each.number, each.stirrups, each.ok))
    for (_, stirrups, ok), group in groups:
        like = list(group)
        first, last = like[0], like[-1]
        name = f"{word} {first.number}" + f"\u2013{last.number}" * (len(like) > 1)
        lines = [f"{format_number(last.end - first.start, 3)} m", name, stirrups]
        captions.append((first.start, last.end, lines if ok else [*lines, str(Verdict(False))]))
    return captions


def _dimension_stretches(canvas: Canvas, half: HalfSpan) -> None:
    across, captions = _WIDTH / half.length, _captions(half)
    widest = max(width_of(line) for *_, lines in captions for line in lines) + 6
    upright = widest * (len(captions) - 1) <= _WIDTH
    gap = widest if upright else LINE_HEIGHT
    middles = [(start + end) / 2 * across for start, end, _ in captions]
    # There is room to spare on the left, under the diagram's labels, and none on the right.
    places = [min(x, _WIDTH - gap * rank) for rank, x in enumerate(reversed(spread(middles, gap)))][::-1]
    for (start, end, lines), middle, x in zip(captions, middles, places, strict=True):
        canvas.dim_h(start * across, end * across, -15, "", -7)
        if end < half.length:
            canvas.line((end * across, 0), (end * across, -17), weight=THIN)
        canvas.line((middle, -22), (x, -32), weight=THIN, stroke=DARK)
        if upright:
            for row, line in enumerate(lines):
                canvas.text((x, -39 - row * LINE_HEIGHT), line)
        else:
            canvas.text((x, -34), f"{lines[1]}: {', '.join(lines[2:])}", "end", angle=90)


def stirrup_diagram(half: HalfSpan) -> str:
    canvas = Canvas()
    underside = _shear_diagram(canvas, half) - 10 - _BEAM_DEPTH
    canvas.line((_WIDTH, _SHEAR_HEIGHT + 14), (_WIDTH, underside - 17), weight=THIN, dashed=True)
    canvas.text((_WIDTH - 4, _SHEAR_HEIGHT + 10), "Tengah bentang", "end")
    beam = canvas.view((0, underside))
    _elevation(beam, half)
    _dimension_stretches(beam, half)
    return canvas.svg()
