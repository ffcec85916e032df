"""A plane frame with the names of its nodes and members, and its dimensions."""

import math
from collections.abc import Iterable
from itertools import pairwise

from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.elevation import Elevation
from calcgen.figures.analysis.skeleton import draw_frame, draw_grid
from calcgen.figures.analysis.sketch import FEW_LABELS, Sketch, unit
from calcgen.figures.canvas import BLACK
from calcgen.figures.lettering import LINE_HEIGHT, width_of


def _length(size: float) -> str:
    return format_number(round(size, 3))


def _chain(places: Iterable[float], scale: float, upright: bool) -> list[tuple[float, float]]:
    """A length whose figure would run into the one before it is joined to the next."""
    first, *others = sorted({round(each, 4) for each in places})
    kept, taken = [first], -math.inf
    for place in others:
        length, middle = (place - kept[-1]) * scale, (place + kept[-1]) / 2 * scale
        width = width_of(_length(place - kept[-1]))
        # The canvas turns an upright figure level if it is cramped.
        half = (LINE_HEIGHT if upright and width + 4 > length else width + 3) / 2
        if length >= 6 and middle - half >= taken:
            kept.append(place)
            taken = middle + half
    if others:
        kept[max(len(kept) - 1, 1) :] = [others[-1]]
    return list(pairwise(kept))


def _dimensions(sketch: Sketch, view: Elevation) -> None:
    places = [place - view.corner for place in view.places.values()]
    xs = [each.real for each in places]
    if view.grid:
        lines = [each - view.corner.real for each in view.grid.lines.values()]
        xs = [0, max(xs), *(each for each in lines if 0 < each < max(xs))]
    across, up = view.scales
    for start, end in _chain(xs, across, False):
        sketch.dim_h(start * across, end * across, -18, _length(end - start), -8)
    for start, end in _chain((each.imag for each in places), up, True):
        sketch.dim_v(start * up, end * up, -24, _length(end - start), -8)


def _name_nodes(sketch: Sketch, view: Elevation) -> bool:
    written = [
        sketch.write_around(view.solution.model.nodes[node].name, at, unit(-sum(view.arms[node]) + 0.3j - 0.2))
        for node, at in view.nodes.items()
    ]
    return all(written)


def numbered_model(view: Elevation) -> str:
    """A building's members are known by its grid, so they show their sections in place of their names."""
    sketch = view.sketch()
    for at in () if view.grid else view.nodes.values():
        sketch.ring(at, 1.7, BLACK, 0)
    draw_frame(sketch, view)
    _dimensions(sketch, view)
    draw_grid(sketch, view, below=48, beside=16, with_heights=True)
    complete = bool(view.grid) or _name_nodes(sketch, view)
    names = {
        stick: stick.member.section_name if view.grid else f"({stick.member.name})" for stick in view.sticks.values()
    }
    cramped = [
        each
        for each, name in names.items()
        if not sketch.write_along(name, each.start, each.end, view.label_side(each))
    ]
    for stick in cramped:
        middle = stick.at(stick.length / 2)
        complete &= len(cramped) <= FEW_LABELS / 5 and sketch.point_out(names[stick], middle, view.label_side(stick))
    key = "Tulisan pada batang adalah nama penampangnya." if view.grid else "Nama batang ditulis dalam kurung."
    return sketch.finished(
        "Ukuran dalam m.", key, "" if complete else "Nama yang tidak muat tidak dituliskan.", view.remark
    )
