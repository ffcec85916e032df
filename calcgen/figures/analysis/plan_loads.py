"""The plan of a floor's loads: how its panels bear on the beams, its walls, and its line and point loads."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Rect
from calcgen.analysis.building.parts import Column, Line, Surface, X
from calcgen.figures.analysis.building_drawing import Mark, Spot, line_key
from calcgen.figures.analysis.building_shapes import joined_areas, joined_lines
from calcgen.figures.analysis.plan import Plan, fitted_plan, short_number
from calcgen.figures.canvas import DARK, GREY, LIGHT, NORMAL, THIN, WHITE, Canvas

_WALL, _LINE_LOAD, _POINT = 5.0, 2.4, 3.2
# In pt. In a narrower panel, the lines at 45° would only darken the plan.
_LEAST_DIVIDED = 10.0


def _point_load(canvas: Canvas) -> None:
    canvas.circle((0, 0), _POINT, WHITE, NORMAL)
    canvas.circle((0, 0), 1.2)


def _divide(plan: Plan, area: Rect) -> None:
    x0, y0, x1, y1 = area
    ramp = min(area.sides) / 2
    for x, inner_x in ((x0, x0 + ramp), (x1, x1 - ramp)):
        for y, inner_y in ((y0, y0 + ramp), (y1, y1 - ramp)):
            plan.yielding_line(plan.at((x, y)), plan.at((inner_x, inner_y)), dashed=True)
    if max(area.sides) > 2 * ramp + 1e-6:
        plan.yielding_line(plan.at((x0 + ramp, y0 + ramp)), plan.at((x1 - ramp, y1 - ramp)), dashed=True)


def _panels(plan: Plan, types: Mapping[Surface, str]) -> Iterator[Mark]:
    panels = [(area, surface) for area, surface in (*plan.floor.panels, *plan.floor.ledges) if surface is not None]
    usual = [surface for surface, _ in Counter(surface for _, surface in panels).most_common(1)]
    if unusual := [area for area, surface in panels if surface not in usual]:
        plan.shade_panels(unusual, LIGHT)
        plan.keys.append((lambda canvas: canvas.rect((-6, -4), (6, 4), LIGHT, THIN), f"Selain tipe {types[usual[0]]}"))
    loaded = (area for area, surface in plan.floor.panels if surface is not None)
    if divided := [area for area in loaded if min(plan.at(area.sides)) >= _LEAST_DIVIDED]:
        plan.keys.append(line_key("Garis 45°", THIN, dashed=True))
    for area in divided:
        _divide(plan, area)
    for area, surface in panels:
        centre = plan.at(area.centre)
        yield Mark("panel", types[surface], [Spot(*centre), Spot(*centre, True)])


def _walls(plan: Plan) -> Iterator[Mark]:
    walls = [(beam.line, beam.wall) for beam in plan.floor.plan.beams if beam.wall]
    walls += [(root._replace(at=root.at + depth), wall) for root, depth, wall in plan.floor.plan.ledges if wall]
    for line in joined_lines(line for line, _ in walls):
        plan.line(*plan.ends(line), weight=_WALL, stroke=GREY)
    if walls:
        plan.keys.append(line_key("Dinding (kN/m)", _WALL, stroke=GREY))
    areas = joined_areas(area for area, _ in (*plan.floor.panels, *plan.floor.ledges))
    for line, load in walls:
        # The figure goes outside the floor where it can.
        on_first_side = line._replace(at=line.at + (0.01 if line.along == X else -0.01)).band().centre
        outwards = -1 if any(area.holds(on_first_side) for area in areas) else 1
        text = short_number(load)
        yield Mark("dinding", text, plan.along(line, text, _WALL / 2 + 0.3, outwards))


def _other_loads(floor: Floor) -> dict[Line, str]:
    """What acts on each line or point, summed by case."""
    sums: dict[Line, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for load in floor.plan.loads:
        sums[load.line][load.case] += load.size
    return {line: "; ".join(f"{case} {short_number(size)}" for case, size in its.items()) for line, its in sums.items()}


def _line_loads(plan: Plan, loads: Mapping[Line, str]) -> Iterator[Mark]:
    lines = [line for line in loads if line.end > line.start]
    for line in lines:
        plan.line(*plan.ends(line), weight=_LINE_LOAD, stroke=DARK)
        yield Mark("beban garis", loads[line], plan.along(line, loads[line], _WALL / 2 + 0.3))
    if lines:
        plan.keys.append(line_key("Beban garis (kN/m)", _LINE_LOAD, stroke=DARK))


def _point_loads(plan: Plan, loads: Mapping[Line, str]) -> Iterator[Mark]:
    points = {line.place(line.start): text for line, text in loads.items() if line.end == line.start}
    for place, text in points.items():
        plan.ring(complex(*plan.at(place)), _POINT + 0.8, WHITE, 0)
        _point_load(plan.view(plan.at(place)))
        plan.keep_clear(plan.at(place), _POINT, _POINT)
        spots = [spot for reach in (_POINT, 2 * _POINT) for spot in plan.around(place, text, (reach, reach))]
        yield Mark("beban terpusat", text, spots)
    if points:
        plan.keys.append((_point_load, "Beban terpusat (kN)"))


def loading_plan(
    grid: Grid, floor: Floor, columns: Sequence[Column], round_sections: Collection[str], types: Mapping[Surface, str]
) -> str:
    """`types` names each set of loads that a panel has."""

    def draw(plan: Plan) -> str:
        loads, marks = _other_loads(floor), list(_panels(plan, types))
        plan.draw_grid()
        marks += [*_walls(plan), *_line_loads(plan, loads)]
        for role in dict.fromkeys(beam.role for beam in floor.plan.beams):
            plan.draw_beams(role, NORMAL)
        plan.draw_slab_edges()
        plan.draw_columns(columns, round_sections)
        return plan.mark([*_point_loads(plan, loads), *marks])

    return fitted_plan(grid, floor, draw)
