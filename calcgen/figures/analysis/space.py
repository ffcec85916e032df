"""A building in three dimensions, seen from above the corner where X is greatest and Y least."""

import math
from collections.abc import Iterator

import numpy as np

from calcgen.analysis.building.frame import BASE
from calcgen.analysis.building.grid import Place, Rect
from calcgen.analysis.building.parts import AXES, Line
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.figures.analysis.building_drawing import BUBBLE, HEIGHT, Drawing, Spot, between, fitted_drawing, half_width
from calcgen.figures.analysis.building_shapes import joined_areas, joined_lines
from calcgen.figures.analysis.sketch import WIDTH
from calcgen.figures.canvas import BLACK, GREY, LIGHT, NORMAL, THIN, WHITE, Canvas, Point, corners
from calcgen.figures.lettering import wrapped

_TURN, _TILT = math.radians(33), math.radians(18)
# Past this many columns, those that the floors hide are left out, and so are the beams under the top floor.
_CROWDED = 400
_NAME_WIDTH = 90.0


def projected(x: float, y: float, z: float) -> Point:
    away = y * math.cos(_TURN) - x * math.sin(_TURN)
    return x * math.cos(_TURN) + y * math.sin(_TURN), away * math.sin(_TILT) + z * math.cos(_TILT)


def outline(solved: SolvedBuilding) -> Rect:
    """What the building covers on the page, in m."""
    boxes = zip(solved.floors, solved.frame.levels[1:], strict=True)
    places = [(*place, z) for floor, top in boxes for place in corners(*_ends(floor.extent)) for z in (0, top)]
    xs, ys = zip(*(projected(*place) for place in places), strict=True)
    return Rect(min(xs), min(ys), max(xs), max(ys))


def _ends(area: Rect) -> tuple[Place, Place]:
    return area[:2], area[2:]


def _hidden(place: Place, height: float, slabs: list[Rect]) -> bool:
    """Whether a floor hides the whole column under it, judged by lines of sight from three heights."""
    reaches = (share * height / math.tan(_TILT) for share in (0.1, 0.5, 1))
    sights = ((place[0] + reach * math.sin(_TURN), place[1] - reach * math.cos(_TURN)) for reach in reaches)
    return all(any(slab.holds(sight) for slab in slabs) for sight in sights)


class View:
    """The building at rest. A subclass may move its places."""

    def __init__(self, solved: SolvedBuilding, canvas: Canvas, scale: float) -> None:
        self.solved, self.canvas, self.scale = solved, canvas, scale
        self.crowded = sum(len(storey.columns) for storey in solved.building.storeys) > _CROWDED

    def moved(self, level: int, place: Place) -> Place:
        return place

    def point(self, level: int, place: Place) -> Point:
        x, y = projected(*self.moved(level, place), self.solved.frame.levels[level])
        return x * self.scale, y * self.scale

    def beams(self, level: int) -> Iterator[list[Place]]:
        """Each as the places that it passes. Those of a rigid floor stay straight."""
        floor = self.solved.floors[level - 1]
        if not self.solved.building.storeys[level - 1].rigid:
            yield from floor.joints
            return
        for line in joined_lines(beam.line for beam in floor.plan.beams):
            yield [line.place(line.start), line.place(line.end)]

    def draw(self, weight: float) -> None:
        """From the ground up, so that each floor covers what lies under it."""
        drawing, weight = self.canvas, THIN if self.crowded else weight
        for level, (storey, floor) in enumerate(zip(self.solved.building.storeys, self.solved.floors, strict=True), 1):
            slabs = joined_areas(area for area, surface in (*floor.panels, *floor.ledges) if surface is not None)
            # Where a floor is not rigid, only its joints have a movement to draw.
            slabs = slabs if storey.rigid else []
            for place, _ in storey.columns:
                if not (self.crowded and _hidden(place, storey.height, slabs)):
                    drawing.line(self.point(level - 1, place), self.point(level, place), weight=weight)
            in_outline = self.crowded and bool(slabs) and level < len(self.solved.floors)
            for area in slabs:
                edge = [self.point(level, place) for place in corners(*_ends(area))]
                drawing.polygon(edge, LIGHT, THIN * in_outline)
            for area, _ in floor.ledges:
                edge = [self.point(level, place) for place in corners(*_ends(area))]
                drawing.line(*edge, edge[0], weight=THIN)
            for places in () if in_outline else self.beams(level):
                drawing.line(*(self.point(level, place) for place in places), weight=THIN)


def draw_axes(canvas: Canvas, length: float = 22) -> None:
    for name, axis in zip("XYZ", np.eye(3).tolist(), strict=True):
        x, y = projected(*axis)
        tip = between((0, 0), (x, y), length / math.hypot(x, y))
        canvas.arrow((0, 0), tip, THIN)
        canvas.text(between((0, 0), tip, 1 + 6.5 / length), name)


def _draw_ground(drawing: Drawing, view: View) -> None:
    grid, bubbles = view.solved.building.grid, []
    for axis, names in zip(AXES, (grid.x_names, grid.y_names), strict=True):
        for name, at in zip(names, grid[axis], strict=True):
            line = Line(1 - axis, at, 0, grid[1 - axis][-1])
            far, near = (view.point(0, line.place(end)) for end in line[2:][:: 2 * axis - 1])
            past = [between(far, near, 1 + reach / math.dist(far, near)) for reach in (36 - BUBBLE, 36)]
            drawing.line(far, past[0], weight=THIN, stroke=GREY)
            bubbles.append((name, past[1]))
    for name, centre in bubbles:
        drawing.bubble(name, centre)
    half = min(2.5, view.scale * 0.6)
    for place, _ in view.solved.building.storeys[0].columns:
        x, y = view.point(0, place)
        if view.solved.building.pinned:
            drawing.polygon([(x, y), (x - half, y - 1.6 * half), (x + half, y - 1.6 * half)], WHITE, THIN)
        else:
            drawing.rect((x - half, y - half), (x + half, y), BLACK, 0)


def _name_levels(drawing: Drawing, view: View, left: float) -> None:
    """From the top down, as many as fit, each beside its floor's leftmost joint."""
    storeys = view.solved.building.storeys
    places = [[place for place, _ in storeys[0].columns], *(floor.places for floor in view.solved.floors)]
    names = [BASE, *(storey.name for storey in storeys)]
    for level in (0, *range(len(storeys), 0, -1)):
        x, y = min(view.point(level, place) for place in places[level])
        lines = wrapped(names[level], _NAME_WIDTH)
        name = "".join(lines[:1]) + "…" * bool(lines[1:])
        if drawing.label(name, [Spot(left - half_width(name), y)]):
            drawing.line((left + 1, y), (x - 3, y), weight=THIN, stroke=GREY)


def model_view(solved: SolvedBuilding) -> str:
    page = outline(solved)

    def draw(scale: float) -> tuple[Drawing, str]:
        drawing = Drawing(page.centre[0] * scale - 40)
        view = View(solved, drawing, scale)
        _draw_ground(drawing, view)
        view.draw(NORMAL)
        _name_levels(drawing, view, page.x0 * scale - 16)
        draw_axes(drawing.view((page.x0 * scale - 80, page.y0 * scale - 34)))
        return drawing, "Balok hanya digambar pada lantai teratas." * view.crowded

    return fitted_drawing(draw, min((WIDTH - 150) / page.sides[0], (HEIGHT - 70) / page.sides[1], 20))
