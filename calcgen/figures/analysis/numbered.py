"""A plane frame with the names of its nodes and members, and its dimensions."""

from collections.abc import Iterable
from itertools import pairwise

from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.elevation import Elevation
from calcgen.figures.analysis.skeleton import draw_frame, draw_grid
from calcgen.figures.analysis.sketch import FEW_LABELS, Sketch, unit
from calcgen.figures.canvas import BLACK
from calcgen.figures.lettering import width_of


def _length(size: float) -> str:
    return format_number(round(size, 3))


def _chain(places: Iterable[float], scale: float) -> list[tuple[float, float]]:
    """Lengths too short for their figures are joined to their neighbours."""
    first, *others = sorted({round(each, 4) for each in places})
    kept = [first]
    for place in others:
        if (place - kept[-1]) * scale >= width_of(_length(place - kept[-1])) + 5:
            kept.append(place)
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
    for start, end in _chain(xs, across):
        sketch.dim_h(start * across, end * across, -18, _length(end - start), -8)
    for start, end in _chain((each.imag for each in places), up):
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
    draw_grid(sketch, view, below=48, beside=16)
    complete = bool(view.grid) or _name_nodes(sketch, view)
    for stick in view.sticks.values():
        label = stick.member.section_name if view.grid else f"({stick.member.name})"
        side = view.outside(stick)
        if not sketch.write_along(label, stick.start, stick.end, side):
            complete &= len(view.sticks) <= FEW_LABELS and sketch.point_out(label, stick.at(stick.length / 2), side)
    key = "Tulisan pada batang adalah nama penampangnya." if view.grid else "Nama batang ditulis dalam kurung."
    return sketch.finished(
        "Ukuran dalam m.", key, "" if complete else "Nama yang tidak muat tidak dituliskan.", view.remark
    )
