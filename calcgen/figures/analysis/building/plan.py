"""What every plan of a floor has: its grid, dimensions, slab, openings, beams and columns."""

from collections.abc import Callable, Collection, Iterable

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Place, Rect
from calcgen.analysis.building.parts import AXES, Column, Line
from calcgen.figures.analysis.building.shapes import corners_of, joined_areas, joined_lines
from calcgen.figures.analysis.notation import draw_bubbles, draw_dimensions
from calcgen.figures.analysis.sketch import WIDTH, Sketch, fitted_sketch
from calcgen.figures.analysis.spots import Spot, alongside, dot
from calcgen.figures.canvas import BLACK, GREY, THIN
from calcgen.figures.lettering import width_of

# In pt: from the plan's edge to its dimensions and to its bubbles, and the least half side of a column.
_TO_DIMENSIONS, _TO_BUBBLES, _LEAST_COLUMN = 20.0, 41.0, 1.3
_LARGEST_SCALE = 36.0
# Two plans of this height, once reduced, share a page.
_HEIGHT = 335.0
# A plan is turned on its side if that makes it this much larger.
_WORTH_TURNING = 1.2


def _extent(grid: Grid, floor: Floor) -> Rect:
    x0, y0, x1, y1 = floor.extent
    return Rect(min(x0, 0), min(y0, 0), max(x1, grid.xs[-1]), max(y1, grid.ys[-1]))


def _scale(across: float, up: float) -> float:
    return min((WIDTH - 72) / across, (_HEIGHT - 82) / up, _LARGEST_SCALE)


def _is_turned(grid: Grid) -> bool:
    """The grid decides, so that all floors lie the same way."""
    return _scale(grid.ys[-1], grid.xs[-1]) > _WORTH_TURNING * _scale(grid.xs[-1], grid.ys[-1])


def _opening_sample(sketch: Sketch, at: complex) -> None:
    sketch.stroke([at + each for each in (-6 - 4j, 6 + 4j, -6 + 4j, 6 - 4j, -6 - 4j, -6 + 4j, 6 + 4j, 6 - 4j)], THIN)


class Plan(Sketch):
    """Its own methods take places in m. `ways` are the directions of X and Y on the page."""

    def __init__(self, grid: Grid, floor: Floor, scale: float) -> None:
        self.floor, self.grid, self.scale = floor, grid, scale
        self.ways = (-1j, 1 + 0j) if _is_turned(grid) else (1 + 0j, 1j)
        corners = [*map(self.at, corners_of(_extent(grid, floor)))]
        xs, ys = [at.real for at in corners], [at.imag for at in corners]
        self._edges = Rect(min(xs), min(ys), max(xs), max(ys))
        self._openings = [area for area, surface in (*floor.panels, *floor.ledges) if surface is None]
        super().__init__((self._edges.x0 + self._edges.x1 - _TO_DIMENSIONS) / 2)

    def at(self, place: Place) -> complex:
        return (place[0] * self.ways[0] + place[1] * self.ways[1]) * self.scale

    def covers(self, areas: Iterable[Rect], at: complex) -> bool:
        """Whether a point of the page lies in one of these areas."""
        x, y = (dot(at, way) / self.scale for way in self.ways)
        return any(area.holds((x, y)) for area in areas)

    def clear_of_openings(self, spots: Iterable[Spot]) -> list[Spot]:
        return [spot for spot in spots if not self.covers(self._openings, spot.middle)]

    def side_of(self, line: Line) -> complex:
        """Above it on the page, or to its left."""
        return 1j if self.ways[line.along].real else -1

    def ends(self, line: Line) -> tuple[complex, complex]:
        return self.at(line.place(line.start)), self.at(line.place(line.end))

    def shade_panels(self, areas: Iterable[Rect], fill: str) -> None:
        for area in joined_areas(areas):
            self.shade([*map(self.at, corners_of(area))], fill)

    def along(self, line: Line, text: str, gap: float = 1.9, side: int = 1) -> list[Spot]:
        """Spots along a beam that is longer than the text: on its first side, opposite, and last in an opening."""
        start, end = self.ends(line)
        spots = alongside(text, start, end, side * self.side_of(line), gap)
        spots.sort(key=lambda spot: self.covers(self._openings, spot.middle))
        return spots if width_of(text) + 4 <= abs(end - start) else []

    def draw_grid(self, in_detail: bool = False) -> None:
        """`in_detail` adds dimensions to the beams and edges that lie off the grid."""
        left, bottom, right, top = self._edges
        for axis, names in zip(AXES, (self.grid.x_names, self.grid.y_names), strict=True):
            side, near, far = (1j, 1j * top, 1j * bottom) if self.ways[axis].real else (-1, left, right)
            metre = self.ways[axis] * self.scale
            lines = [metre * at for at in self.grid[axis]]
            for at in lines:
                self.stroke([at + far, at + near + side * _TO_DIMENSIONS], THIN, ink=GREY)
            for at in draw_bubbles(self, zip(names, (at + near + side * _TO_BUBBLES for at in lines), strict=True)):
                self.yielding_line(at - side * (_TO_BUBBLES - _TO_DIMENSIONS), at)
            draw_dimensions(self, self.grid[axis], near + side * _TO_DIMENSIONS, metre, side)
            stations = {round(at, 4) for each in (*self.floor.panels, *self.floor.ledges) for at in each.area[axis::2]}
            if in_detail and stations - {*self.grid[axis]}:
                draw_dimensions(self, sorted({*stations, *self.grid[axis]}), far - side * _TO_DIMENSIONS, metre, -side)

    def draw_slab_edges(self) -> None:
        """Crosses the openings, and outlines the slabs that cantilever by themselves."""
        for area in self._openings:
            corners = [*map(self.at, corners_of(area))]
            self.yielding_line(corners[0], corners[2])
            self.yielding_line(corners[1], corners[3])
            self.keys["Bukaan"] = _opening_sample
        for area, _ in self.floor.ledges:
            corners = [*map(self.at, corners_of(area))]
            self.stroke([*corners, corners[0]], THIN)

    def draw_beams(self, role: str, weight: float, dashed: bool = False, ink: str = BLACK) -> None:
        for line in joined_lines(beam.line for beam in self.floor.plan.beams if beam.role == role):
            self.stroke(self.ends(line), weight, dashed, ink)

    def reach_of(self, column: Column) -> complex:
        sides = column.profile.depth, column.profile.width
        reach = self.at(sides) / 2
        return complex(max(abs(reach.real), _LEAST_COLUMN), max(abs(reach.imag), _LEAST_COLUMN))

    def draw_columns(self, columns: Iterable[Column], round_sections: Collection[str]) -> None:
        for column in columns:
            if column.profile.name in round_sections:
                self.ring(self.at(column.place), self.reach_of(column).real, BLACK, 0)
            else:
                self.block(self.at(column.place), self.reach_of(column))


def fitted_plan(grid: Grid, floor: Floor, draw: Callable[[Plan], list[str]]) -> str:
    """`draw` returns remarks to go under the plan."""
    turned = _is_turned(grid)

    def at_scale(scale: float) -> tuple[Plan, list[str]]:
        plan = Plan(grid, floor, scale)
        return plan, [*draw(plan), "Sumbu X ke bawah dan sumbu Y ke kanan." * turned]

    width, depth = _extent(grid, floor).sides
    return fitted_sketch(at_scale, _scale(depth, width) if turned else _scale(width, depth), _HEIGHT)
