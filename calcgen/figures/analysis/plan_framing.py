"""The plan of a floor's beams and of the columns under it."""

from collections.abc import Collection, Iterator, Sequence

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Place
from calcgen.analysis.building.parts import Beam, Column, X
from calcgen.figures.analysis.building_drawing import HALF_TEXT, Mark, Spot, between, line_key
from calcgen.figures.analysis.plan import Plan, fitted_plan
from calcgen.figures.canvas import BLACK, LIGHT, NORMAL, THICK, THIN, WHITE, Canvas

# By role: the name, the line's weight, and whether it is dashed.
_BEAMS = {
    "main": ("balok induk", THICK, False),
    "secondary": ("balok anak", NORMAL, True),
    "cantilever": ("balok kantilever", NORMAL, False),
    "edge": ("balok ujung kantilever", NORMAL, False),
}
_CENTRE, _HINGE = 3.5, 1.6


def _centre_of_mass(canvas: Canvas) -> None:
    canvas.circle((0, 0), _CENTRE, WHITE, NORMAL)
    for sense in (_CENTRE, -_CENTRE):
        canvas.polygon([(0, 0), (sense, 0), (0.71 * sense, 0.71 * sense), (0, sense)], BLACK, 0)


def _hinge(canvas: Canvas) -> None:
    canvas.circle((0, 0), _HINGE, WHITE, THIN)


def _draw_beams(plan: Plan) -> None:
    beams = plan.floor.plan.beams
    for role, (name, weight, dashed) in _BEAMS.items():
        plan.draw_beams(role, weight, dashed)
        if role != "edge" and any(beam.role == role for beam in beams):
            plan.keys.append(line_key(name.capitalize(), weight, dashed))
    for start, end in (plan.ends(beam.line) for beam in beams if beam.hinged):
        share = min(2 * _HINGE / (end[0] - start[0] + end[1] - start[1]), 0.25)
        for centre in (between(start, end, share), between(end, start, share)):
            plan.ring(complex(*centre), _HINGE, WHITE, THIN)
            plan.keep_clear(centre, _HINGE, _HINGE)
    if any(beam.hinged for beam in beams):
        plan.keys.append((_hinge, "Sendi"))


def _marks(plan: Plan, columns: Sequence[Column]) -> Iterator[Mark]:
    for beam in plan.floor.plan.beams:
        group = _BEAMS[beam.role][0] + f" arah {'XY'[beam.line.along]}" * (beam.role == "main")
        yield Mark(group, beam.profile.name, plan.along(beam.line, beam.profile.name))
    for column in columns:
        yield Mark("kolom", column.profile.name, plan.around(column.place, column.profile.name, plan.reach_of(column)))


def _name(plan: Plan, beam: Beam) -> None:
    line, text = beam.line, f"({beam.name})"
    spots = plan.along(line, text, side=-1)
    if beam.role == "cantilever":
        # It is seldom as long as its name, which then goes past its tip.
        tip, sense = (line.end, 1) if line.start in plan.grid[line.along] else (line.start, -1)
        (x, y), out = plan.at(line.place(tip)), sense * (HALF_TEXT + 1.5)
        spots.append(Spot(x + out, y, True) if line.along == X else Spot(x, y + out))
    plan.label(text, spots)


def framing_plan(
    grid: Grid, floor: Floor, columns: Sequence[Column], round_sections: Collection[str], centre: tuple[Place, str]
) -> str:
    """`centre` is the centre of mass, and what the legend calls it."""

    def draw(plan: Plan) -> str:
        plan.shade_panels((area for area, surface in (*floor.panels, *floor.ledges) if surface is not None), LIGHT)
        plan.draw_grid(in_detail=True)
        _draw_beams(plan)
        plan.draw_slab_edges()
        plan.draw_columns(columns, round_sections)
        plan.ring(complex(*plan.at(centre[0])), _CENTRE + 0.8, WHITE, 0)
        _centre_of_mass(plan.view(plan.at(centre[0])))
        plan.keep_clear(plan.at(centre[0]), _CENTRE, _CENTRE)
        plan.keys.append((_centre_of_mass, centre[1]))
        unmarked = plan.mark(list(_marks(plan, columns)))
        for beam in (each for each in floor.plan.beams if each.role != "main"):
            _name(plan, beam)
        return unmarked

    return fitted_plan(grid, floor, draw)
