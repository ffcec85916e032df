"""The plan of a floor's loads: how its panels bear on the beams, its walls, and its line and point loads."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Rect
from calcgen.analysis.building.parts import Column, Line, Surface
from calcgen.figures.analysis.building.marks import UNLOADED, Mark, write_marks
from calcgen.figures.analysis.building.plan import Plan, fitted_plan
from calcgen.figures.analysis.building.shapes import joined_areas, joined_lines, slabs_of
from calcgen.figures.analysis.notation import short_number
from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.analysis.spots import Spot, at_corners
from calcgen.figures.canvas import BLACK, DARK, GREY, LIGHT, NORMAL, THIN, WHITE
from calcgen.figures.lettering import width_of

_WALL, _LINE_LOAD, _POINT = 5.0, 3.0, 3.2
# In pt. In a narrower panel, the lines at 45° would only darken the plan.
_LEAST_DIVIDED = 10.0


def _point_load(sketch: Sketch, at: complex) -> None:
    sketch.ring(at, _POINT + 0.8, WHITE, 0)
    sketch.ring(at, _POINT, WHITE)
    sketch.ring(at, 1.2, BLACK, 0)


def _shaded_sample(sketch: Sketch, at: complex) -> None:
    sketch.shade([at + each for each in (-6 - 4j, 6 - 4j, 6 + 4j, -6 + 4j)], LIGHT, THIN)


def _divide(plan: Plan, area: Rect) -> None:
    x0, y0, x1, y1 = area
    ramp = min(area.sides) / 2
    for x, inner_x in ((x0, x0 + ramp), (x1, x1 - ramp)):
        for y, inner_y in ((y0, y0 + ramp), (y1, y1 - ramp)):
            plan.yielding_line(plan.at((x, y)), plan.at((inner_x, inner_y)), dashed=True)
    if max(area.sides) > 2 * ramp + 1e-6:
        plan.yielding_line(plan.at((x0 + ramp, y0 + ramp)), plan.at((x1 - ramp, y1 - ramp)), dashed=True)


def _panels(plan: Plan, types: Mapping[Surface, str]) -> Iterator[Mark]:
    slabs = slabs_of(plan.floor)
    usual = [surface for surface, _ in Counter(surface for _, surface in slabs).most_common(1)]
    if unusual := [area for area, surface in slabs if surface not in usual]:
        plan.shade_panels(unusual, LIGHT)
        plan.keys[f"Selain tipe {types[usual[0]]}"] = _shaded_sample
    for area, surface in plan.floor.panels:
        if surface in types and min(area.sides) * plan.scale >= _LEAST_DIVIDED:
            _divide(plan, area)
            plan.key_line("Garis 45°", THIN, dashed=True)
    for area, surface in (*plan.floor.panels, *plan.floor.ledges):
        if surface is not None:
            yield Mark("panel", types.get(surface, UNLOADED), [Spot(plan.at(area.centre), way) for way in (1, 1j)])


def _walls(plan: Plan) -> Iterator[Mark]:
    walls = [(beam.line, beam.wall) for beam in plan.floor.plan.beams if beam.wall]
    walls += [(root._replace(at=root.at + depth), wall) for root, depth, wall in plan.floor.plan.ledges if wall]
    for line in joined_lines(line for line, _ in walls):
        plan.stroke(plan.ends(line), _WALL, ink=GREY)
        plan.key_line("Dinding", _WALL, ink=GREY)
    areas = joined_areas(area for area, _ in (*plan.floor.panels, *plan.floor.ledges))
    for line, load in walls:
        # The figure goes outside the floor where it can.
        outwards = -1 if plan.covers(areas, sum(plan.ends(line)) / 2 + plan.side_of(line)) else 1
        text = f"{short_number(load)} kN/m"
        yield Mark("dinding", text, plan.along(line, text, _WALL / 2 + 1, outwards))


def _other_loads(floor: Floor) -> dict[Line, str]:
    """What acts on each line or point, summed by case."""
    sums: dict[Line, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for load in floor.plan.loads:
        sums[load.line][load.case] += load.size
    return {
        line: "; ".join(f"{case} = {short_number(size)}" for case, size in its.items())
        + (" kN/m" if line.end > line.start else " kN")
        for line, its in sums.items()
    }


def _line_loads(plan: Plan, loads: Mapping[Line, str]) -> Iterator[Mark]:
    for line in (line for line in loads if line.end > line.start):
        plan.stroke(plan.ends(line), _LINE_LOAD, ink=DARK)
        plan.key_line("Beban garis", _LINE_LOAD, ink=DARK)
        text, (start, end) = loads[line], plan.ends(line)
        # Where other beams leave no length free beside it, the label stands square to it.
        ways = [sense * plan.side_of(line) for sense in (1, -1)]
        square = [
            Spot(start + share * (end - start) + way * (width_of(text) / 2 + _WALL), way)
            for share in (0.5, 0.38, 0.62, 0.25, 0.75)
            for way in ways
        ]
        yield Mark("beban garis", text, [*plan.along(line, text, _WALL / 2 + 1), *plan.clear_of_openings(square)])


def _point_loads(plan: Plan, loads: Mapping[Line, str]) -> Iterator[Mark]:
    for at, text in ((plan.ends(line)[0], text) for line, text in loads.items() if line.end == line.start):
        _point_load(plan, at)
        plan.keys["Beban terpusat"] = _point_load
        spots = [spot for reach in (_POINT, 2 * _POINT) for spot in at_corners(text, at, reach * (1 + 1j))]
        yield Mark("beban terpusat", text, spots)


def loading_plan(
    grid: Grid, floor: Floor, columns: Sequence[Column], round_sections: Collection[str], types: Mapping[Surface, str]
) -> str:
    """`types` names each set of loads that a panel has."""

    def draw(plan: Plan) -> list[str]:
        loads, marks = _other_loads(floor), list(_panels(plan, types))
        plan.draw_grid()
        marks += [*_walls(plan), *_line_loads(plan, loads)]
        for role in dict.fromkeys(beam.role for beam in floor.plan.beams):
            plan.draw_beams(role, NORMAL)
        plan.draw_slab_edges()
        plan.draw_columns(columns, round_sections)
        return write_marks(plan, [*_point_loads(plan, loads), *marks])

    return fitted_plan(grid, floor, draw)
