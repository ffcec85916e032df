"""What every plan of a floor has: its grid, dimensions, slab, openings, beams and columns."""

from collections.abc import Callable, Collection, Iterable

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Place, Rect
from calcgen.analysis.building.parts import AXES, Column, Line, X
from calcgen.figures.analysis.building.shapes import corners_of, joined_areas, joined_lines
from calcgen.figures.analysis.notation import draw_bubbles, draw_dimensions
from calcgen.figures.analysis.sketch import WIDTH, Sketch, fitted_sketch
from calcgen.figures.analysis.spots import Spot, alongside
from calcgen.figures.canvas import BLACK, GREY, THIN
from calcgen.figures.lettering import width_of

# In pt: from the plan's edge to its dimensions and to its bubbles, and the least half side of a column.
_TO_DIMENSIONS, _TO_BUBBLES, _LEAST_COLUMN = 20.0, 41.0, 1.3
_LARGEST_SCALE = 36.0
# Two plans of this height, once reduced, share a page.
_HEIGHT = 335.0


def _extent(grid: Grid, floor: Floor) -> Rect:
    x0, y0, x1, y1 = floor.extent
    return Rect(min(x0, 0), min(y0, 0), max(x1, grid.xs[-1]), max(y1, grid.ys[-1]))


def _opening_sample(sketch: Sketch, at: complex) -> None:
    sketch.stroke([at + each for each in (-6 - 4j, 6 + 4j, -6 + 4j, 6 - 4j, -6 - 4j, -6 + 4j, 6 + 4j, 6 - 4j)], THIN)


class Plan(Sketch):
    """Its own methods take places in m."""

    def __init__(self, grid: Grid, floor: Floor, scale: float) -> None:
        self._edges = Rect(*(side * scale for side in _extent(grid, floor)))
        super().__init__((self._edges.x0 + self._edges.x1 - _TO_DIMENSIONS) / 2)
        self.floor, self.grid, self.scale = floor, grid, scale

    def at(self, place: Place) -> complex:
        return complex(*place) * self.scale

    def ends(self, line: Line) -> tuple[complex, complex]:
        return self.at(line.place(line.start)), self.at(line.place(line.end))

    def shade_panels(self, areas: Iterable[Rect], fill: str) -> None:
        for area in joined_areas(areas):
            self.shade([*map(self.at, corners_of(area))], fill)

    def along(self, line: Line, text: str, gap: float = 1.9, side: int = 1) -> list[Spot]:
        """Spots along a beam that is longer than the text: above it or to its left, and then opposite."""
        start, end = self.ends(line)
        spots = alongside(text, start, end, side * (1j if line.along == X else -1), gap)
        return spots if width_of(text) + 4 <= abs(end - start) else []

    def draw_grid(self, in_detail: bool = False) -> None:
        """`in_detail` adds dimensions to the beams and edges that lie off the grid."""
        left, bottom, right, top = self._edges
        for axis, names in zip(AXES, (self.grid.x_names, self.grid.y_names), strict=True):
            metre, side, near, far = (1, 1j, 1j * top, 1j * bottom) if axis == X else (1j, -1, left, right)
            metre *= self.scale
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
        for area in (area for area, surface in (*self.floor.panels, *self.floor.ledges) if surface is None):
            corners = [*map(self.at, corners_of(area))]
            self.yielding_line(corners[0], corners[2])
            self.yielding_line(corners[1], corners[3])
            self.keys["Bukaan"] = _opening_sample
        for area, _ in self.floor.ledges:
            corners = [*map(self.at, corners_of(area))]
            self.stroke([*corners, corners[0]], THIN)

    def draw_beams(self, role: str, weight: float, dashed: bool = False) -> None:
        for line in joined_lines(beam.line for beam in self.floor.plan.beams if beam.role == role):
            self.stroke(self.ends(line), weight, dashed)

    def reach_of(self, column: Column) -> complex:
        sides = column.profile.depth, column.profile.width
        return complex(*(max(side * self.scale / 2, _LEAST_COLUMN) for side in sides))

    def draw_columns(self, columns: Iterable[Column], round_sections: Collection[str]) -> None:
        for column in columns:
            if column.profile.name in round_sections:
                self.ring(self.at(column.place), self.reach_of(column).real, BLACK, 0)
            else:
                self.block(self.at(column.place), self.reach_of(column))


def fitted_plan(grid: Grid, floor: Floor, draw: Callable[[Plan], str]) -> str:
    """`draw` returns a remark to go under the plan."""

    def at_scale(scale: float) -> tuple[Plan, str]:
        plan = Plan(grid, floor, scale)
        return plan, draw(plan)

    width, depth = _extent(grid, floor).sides
    return fitted_sketch(at_scale, min((WIDTH - 72) / width, (_HEIGHT - 82) / depth, _LARGEST_SCALE), _HEIGHT)
