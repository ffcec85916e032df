"""A plane frame with the names of its nodes and members, and its dimensions."""

from collections.abc import Collection, Iterable

from calcgen.figures.analysis.frames.elevation import Elevation, Stick
from calcgen.figures.analysis.frames.skeleton import draw_frame, draw_grid
from calcgen.figures.analysis.notation import draw_dimensions
from calcgen.figures.analysis.sketch import FEW_LABELS, Sketch
from calcgen.figures.analysis.spots import alongside, around, unit
from calcgen.figures.canvas import BLACK

# In pt. A shorter length has no room for its figure, and is joined to the next.
_LEAST_LENGTH = 9.0


def _stations(places: Iterable[float], scale: float) -> list[float]:
    *others, last = sorted({round(each, 4) for each in places})
    kept = others[:1]
    for place in others[1:]:
        if min(place - kept[-1], last - place) * scale >= _LEAST_LENGTH:
            kept.append(place)
    return [*kept, last]


def _dimensions(sketch: Sketch, view: Elevation) -> None:
    places = [place - view.corner for place in view.places.values()]
    xs = [each.real for each in places]
    if view.grid:
        lines = [each - view.corner.real for each in view.grid.lines.values()]
        xs = [0, max(xs), *(each for each in lines if 0 < each < max(xs))]
    across, up = view.scales
    for along, origin, metre in ((xs, -24j, across), ([each.imag for each in places], -30, 1j * up)):
        if len(stations := _stations(along, abs(metre))) > 1:
            draw_dimensions(sketch, stations, origin, metre, unit(origin))


def _name_nodes(sketch: Sketch, view: Elevation) -> bool:
    names = {node: view.solution.model.nodes[node].name for node in view.nodes}
    written = [
        sketch.write(name, around(name, view.nodes[node], unit(-sum(view.arms[node]) + 0.3j - 0.2)))
        for node, name in names.items()
    ]
    return all(written)


def _label_members(sketch: Sketch, view: Elevation, labels: dict[Stick, str], side: int) -> bool:
    sides = {stick: side * view.label_side(stick) for stick in labels}
    cramped = [
        stick
        for stick, text in labels.items()
        if not sketch.write(text, alongside(text, stick.start, stick.end, sides[stick]))
    ]
    if len(cramped) > FEW_LABELS / 5:
        return False
    written = [sketch.point_out(labels[each], each.at(each.length / 2), sides[each]) for each in cramped]
    return all(written)


def _namesakes(sticks: Collection[Stick]) -> Collection[Stick]:
    """Of many members, one of each name: the highest beam and the lowest column, where there is most room."""
    if len(sticks) <= FEW_LABELS:
        return sticks
    best_last = sorted(sticks, key=lambda each: each.start.imag * (-1 if each.is_upright else 1))
    return {each.member.name: each for each in best_last}.values()


def numbered_model(view: Elevation) -> str:
    """A building's nodes are known by its grid, and its members also show their sections."""
    sketch, sticks = view.sketch(), view.sticks.values()
    for at in () if view.grid else view.nodes.values():
        sketch.ring(at, 1.7, BLACK, 0)
    draw_frame(sketch, view)
    _dimensions(sketch, view)
    draw_grid(sketch, view, below=46, beside=16, with_heights=True)
    complete, key = bool(view.grid) or _name_nodes(sketch, view), "Nama batang ditulis dalam kurung."
    named = _namesakes(sticks) if view.grid else sticks
    # A grid point such as B1 may also be the name of a section.
    names = {each: f"({'as ' * bool(view.grid and each.is_upright)}{each.member.name})" for each in named}
    complete &= _label_members(sketch, view, names, 1)
    if view.grid:
        complete &= _label_members(sketch, view, {each: each.member.section_name for each in sticks}, -1)
        key = "Nama batang (dalam kurung) sama di semua tingkat. Tulisan lain adalah nama penampang."
    crowding = "" if complete else "Hanya sebagian nama yang dicantumkan."
    return sketch.finished("Ukuran dalam m.", key, crowding, view.remark)
