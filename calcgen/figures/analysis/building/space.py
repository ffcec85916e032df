"""A building in three dimensions, seen from above the corner where X is greatest and Y least."""

import math
from collections.abc import Iterator

from calcgen.analysis.building.frame import BASE
from calcgen.analysis.building.grid import Place, Rect
from calcgen.analysis.building.parts import AXES, Line
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.figures.analysis.building.shapes import corners_of, joined_areas, joined_lines, slabs_of
from calcgen.figures.analysis.notation import draw_bubbles, draw_support
from calcgen.figures.analysis.sketch import WIDTH, Sketch, fitted_sketch
from calcgen.figures.analysis.spots import Spot, off, unit
from calcgen.figures.canvas import GREY, LIGHT, NORMAL, THIN
from calcgen.figures.lettering import wrapped

_TURN, _TILT = math.radians(33), math.radians(18)
# Past this many columns, those that the floors hide are left out, and so are the beams under the top floor.
_CROWDED = 400
_NAME_WIDTH = 90.0
# Once reduced, a view of this height takes half a page.
HEIGHT = 390.0


def _projected(x: float, y: float, z: float) -> complex:
    away = y * math.cos(_TURN) - x * math.sin(_TURN)
    return complex(x * math.cos(_TURN) + y * math.sin(_TURN), away * math.sin(_TILT) + z * math.cos(_TILT))


def outline(solved: SolvedBuilding) -> Rect:
    """What the building covers on the page, in m."""
    boxes = zip(solved.floors, solved.frame.levels[1:], strict=True)
    places = [_projected(*place, z) for floor, top in boxes for place in corners_of(floor.extent) for z in (0, top)]
    xs, ys = [at.real for at in places], [at.imag for at in places]
    return Rect(min(xs), min(ys), max(xs), max(ys))


def _hidden(place: Place, height: float, slabs: list[Rect]) -> bool:
    """Whether a floor hides the whole column under it, judged by lines of sight from three heights."""
    reaches = (share * height / math.tan(_TILT) for share in (0.1, 0.5, 1))
    sights = ((place[0] + reach * math.sin(_TURN), place[1] - reach * math.cos(_TURN)) for reach in reaches)
    return all(any(slab.holds(sight) for slab in slabs) for sight in sights)


class View:
    """The building at rest. A subclass may move its places."""

    def __init__(self, solved: SolvedBuilding, scale: float, origin: complex = 0) -> None:
        self.solved, self.scale, self.origin = solved, scale, origin
        self.crowded = sum(len(storey.columns) for storey in solved.building.storeys) > _CROWDED

    def moved(self, level: int, place: Place) -> Place:
        return place

    def point(self, level: int, place: Place) -> complex:
        return self.origin + self.scale * _projected(*self.moved(level, place), self.solved.frame.levels[level])

    def edge(self, level: int, area: Rect) -> list[complex]:
        """It ends where it starts."""
        corners = [self.point(level, place) for place in corners_of(area)]
        return [*corners, corners[0]]

    def beams(self, level: int) -> Iterator[list[Place]]:
        """Each as the places that it passes. Those of a rigid floor stay straight."""
        floor = self.solved.floors[level - 1]
        if not self.solved.building.storeys[level - 1].rigid:
            yield from floor.joints
            return
        for line in joined_lines(beam.line for beam in floor.plan.beams):
            yield [line.place(line.start), line.place(line.end)]

    def draw(self, sketch: Sketch, weight: float) -> None:
        """From the ground up, so that each floor covers what lies under it."""
        weight = THIN if self.crowded else weight
        for level, (storey, floor) in enumerate(zip(self.solved.building.storeys, self.solved.floors, strict=True), 1):
            # Where a floor is not rigid, only its joints have a movement to draw.
            slabs = joined_areas(area for area, _ in slabs_of(floor)) if storey.rigid else []
            for place, _ in storey.columns:
                if not (self.crowded and _hidden(place, storey.height, slabs)):
                    sketch.stroke([self.point(level - 1, place), self.point(level, place)], weight)
            in_outline = self.crowded and bool(slabs) and level < len(self.solved.floors)
            for area in slabs:
                sketch.shade(self.edge(level, area)[:-1], LIGHT, THIN * in_outline)
            for area, _ in floor.ledges:
                sketch.stroke(self.edge(level, area), THIN)
            for places in () if in_outline else self.beams(level):
                sketch.stroke([self.point(level, place) for place in places], THIN)


def draw_axes(sketch: Sketch, at: complex, length: float) -> None:
    for name, axis in {"X": (1, 0, 0), "Y": (0, 1, 0), "Z": (0, 0, 1)}.items():
        way = unit(_projected(*axis))
        sketch.arrow(at, at + way * length, THIN)
        sketch.text(name, Spot(at + way * (length + 6.5)))


def _draw_ground(sketch: Sketch, view: View) -> None:
    building, bubbles = view.solved.building, []
    for axis, names in zip(AXES, (building.grid.x_names, building.grid.y_names), strict=True):
        for name, at in zip(names, building.grid[axis], strict=True):
            line = Line(1 - axis, at, 0, building.grid[1 - axis][-1])
            far, near = (view.point(0, line.place(end)) for end in line[2:][:: 2 * axis - 1])
            sketch.stroke([far, near + 27 * unit(near - far)], THIN, ink=GREY)
            bubbles.append((name, near + 36 * unit(near - far)))
    draw_bubbles(sketch, bubbles)
    for place, _ in building.storeys[0].columns:
        draw_support(sketch, view.point(0, place), "pinned" if building.pinned else "fixed", min(0.5, view.scale / 12))


def _name_levels(sketch: Sketch, view: View, left: float) -> None:
    """From the top down, as many as fit, each beside its floor's leftmost joint."""
    storeys = view.solved.building.storeys
    places = [[place for place, _ in storeys[0].columns], *(floor.places for floor in view.solved.floors)]
    names = [BASE, *(storey.name for storey in storeys)]
    for level in (0, *range(len(storeys), 0, -1)):
        joint = min((view.point(level, place) for place in places[level]), key=lambda at: at.real)
        lines, end = wrapped(names[level], _NAME_WIDTH), complex(left, joint.imag)
        name = "".join(lines[:1]) + "…" * bool(lines[1:])
        if sketch.write(name, [off(name, end, -1, 1)]):
            sketch.stroke([end + 1, joint - 3], THIN, ink=GREY)


def model_view(solved: SolvedBuilding) -> str:
    page = outline(solved)

    def draw(scale: float) -> tuple[Sketch, list[str]]:
        sketch, view = Sketch(page.centre[0] * scale - 40), View(solved, scale)
        _draw_ground(sketch, view)
        view.draw(sketch, NORMAL)
        _name_levels(sketch, view, page.x0 * scale - 16)
        draw_axes(sketch, complex(page.x0, page.y0) * scale - 80 - 34j, 22)
        return sketch, ["Balok hanya digambar pada lantai teratas."] * view.crowded

    return fitted_sketch(draw, min((WIDTH - 150) / page.sides[0], (HEIGHT - 70) / page.sides[1], 20), HEIGHT)
