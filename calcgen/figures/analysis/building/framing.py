"""The plan of a floor's beams and of the columns under it."""

from collections.abc import Collection, Iterator, Sequence

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Place
from calcgen.analysis.building.parts import Beam, Column
from calcgen.figures.analysis.building.marks import Mark, write_marks
from calcgen.figures.analysis.building.plan import Plan, fitted_plan
from calcgen.figures.analysis.building.shapes import slabs_of
from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.analysis.spots import HALF_TEXT, Spot, at_corners, unit
from calcgen.figures.canvas import BLACK, DARK, LIGHT, NORMAL, THICK, THIN, WHITE

# By role: the name, the line's weight, whether it is dashed, and its ink.
_BEAMS = {
    "main": ("balok induk", THICK, False, BLACK),
    "secondary": ("balok anak", NORMAL, True, BLACK),
    "cantilever": ("balok kantilever", 2.4, False, DARK),
    "edge": ("balok ujung kantilever", 2.4, False, DARK),
}
_CENTRE, _HINGE = 3.5, 1.6


def _centre_of_mass(sketch: Sketch, at: complex) -> None:
    sketch.ring(at, _CENTRE + 0.8, WHITE, 0)
    sketch.ring(at, _CENTRE, WHITE)
    for sense in (_CENTRE, -_CENTRE):
        sketch.shade([at + sense * each for each in (0, 1, unit(1 + 1j), 1j)], BLACK)


def _hinge(sketch: Sketch, at: complex) -> None:
    sketch.ring(at, _HINGE, WHITE, THIN)


def _draw_beams(plan: Plan) -> None:
    beams = plan.floor.plan.beams
    for role, (name, weight, dashed, ink) in _BEAMS.items():
        plan.draw_beams(role, weight, dashed, ink)
        if role != "edge" and any(beam.role == role for beam in beams):
            plan.key_line(name.capitalize(), weight, dashed, ink)
    for start, end in (plan.ends(beam.line) for beam in beams if beam.hinged):
        inwards = unit(end - start) * min(2 * _HINGE, abs(end - start) / 4)
        _hinge(plan, start + inwards)
        _hinge(plan, end - inwards)
        plan.keys["Sendi"] = _hinge


def _marks(plan: Plan, columns: Sequence[Column]) -> Iterator[Mark]:
    for beam in plan.floor.plan.beams:
        group = _BEAMS[beam.role][0] + f" arah {'XY'[beam.line.along]}" * (beam.role == "main")
        yield Mark(group, beam.profile.name, plan.along(beam.line, beam.profile.name))
    for column in columns:
        name = column.profile.name
        yield Mark("kolom", name, at_corners(name, plan.at(column.place), plan.reach_of(column)))


def _name(plan: Plan, beam: Beam) -> None:
    line, text = beam.line, f"({beam.name})"
    spots = plan.along(line, text, side=-1)
    if beam.role == "cantilever":
        # It is seldom as long as its name, which then goes past its tip.
        tip, sense = (line.end, 1) if line.start in plan.grid[line.along] else (line.start, -1)
        out = sense * plan.ways[line.along]
        spots.append(Spot(plan.at(line.place(tip)) + out * (HALF_TEXT + 2.2), 1j * out))
    plan.write(text, plan.clear_of_openings(spots))


def framing_plan(
    grid: Grid, floor: Floor, columns: Sequence[Column], round_sections: Collection[str], centre: tuple[Place, str]
) -> str:
    """`centre` is the centre of mass, and what the legend calls it."""

    def draw(plan: Plan) -> list[str]:
        plan.shade_panels((area for area, _ in slabs_of(floor)), LIGHT)
        plan.draw_grid(in_detail=True)
        _draw_beams(plan)
        plan.draw_slab_edges()
        plan.draw_columns(columns, round_sections)
        _centre_of_mass(plan, plan.at(centre[0]))
        plan.keys[centre[1]] = _centre_of_mass
        unmarked = write_marks(plan, list(_marks(plan, columns)))
        for beam in (each for each in floor.plan.beams if each.role != "main"):
            _name(plan, beam)
        return unmarked

    return fitted_plan(grid, floor, draw)
