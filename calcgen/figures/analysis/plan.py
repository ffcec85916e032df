"""What every plan of a floor has: its grid, dimensions, slab, openings, beams and columns."""

from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import groupby, pairwise

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Place, Rect
from calcgen.analysis.building.parts import AXES, Column, Line, X, Y
from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.building_drawing import (
    HALF_TEXT,
    Drawing,
    Key,
    Spot,
    between,
    bubble_radius,
    fitted_drawing,
    half_width,
)
from calcgen.figures.analysis.building_shapes import joined_areas, joined_lines
from calcgen.figures.analysis.sketch import WIDTH
from calcgen.figures.canvas import BLACK, GREY, NORMAL, THIN, Canvas, Point

# In pt: from the plan's edge to its dimensions and to its bubbles, and the least half side of a column.
_TO_DIMENSIONS, _TO_BUBBLES, _LEAST_COLUMN = 20.0, 41.0, 1.3
_LARGEST_SCALE = 36.0
# Two plans of this height, once reduced, share a page.
_HEIGHT = 335.0


def short_number(number: float) -> str:
    """With no trailing zeros."""
    return format_number(round(number, 3), len(f"{number:.3f}".rstrip("0").partition(".")[2]))


def _extent(grid: Grid, floor: Floor) -> Rect:
    x0, y0, x1, y1 = floor.extent
    return Rect(min(x0, 0), min(y0, 0), max(x1, grid.xs[-1]), max(y1, grid.ys[-1]))


def _opening_sample(canvas: Canvas) -> None:
    canvas.line((-6, -4), (6, 4), (-6, 4), (6, -4), (-6, -4), (-6, 4), (6, 4), (6, -4), weight=THIN)


class Plan(Drawing):
    """Its methods take places in m. `keys` gathers the legend."""

    def __init__(self, grid: Grid, floor: Floor, scale: float) -> None:
        self._edges = Rect(*(side * scale for side in _extent(grid, floor)))
        super().__init__((self._edges.x0 + self._edges.x1 - _TO_DIMENSIONS) / 2)
        self.floor, self.grid, self._scale = floor, grid, scale
        self.keys: list[Key] = []
        self._bottom = self._edges.y0 - 22

    def at(self, place: Place) -> Point:
        return place[0] * self._scale, place[1] * self._scale

    def ends(self, line: Line) -> tuple[Point, Point]:
        return self.at(line.place(line.start)), self.at(line.place(line.end))

    def shade_panels(self, areas: Iterable[Rect], fill: str) -> None:
        for area in joined_areas(areas):
            self.rect(self.at(area[:2]), self.at(area[2:]), fill, 0)

    def along(self, line: Line, text: str, gap: float = 1.2, side: int = 1) -> list[Spot]:
        """Spots along a beam that is long enough for the text: above it or to its left, and then opposite."""
        length, away = (line.end - line.start) * self._scale, side * (HALF_TEXT + gap)
        middles = [
            between(*self.ends(line), share)
            for share in (0.5, 0.3, 0.7)
            if half_width(text) <= min(share, 1 - share) * length
        ]
        return [
            Spot(x, y + sense * away) if line.along == X else Spot(x - sense * away, y, True)
            for x, y in middles
            for sense in (1, -1)
        ]

    def around(self, place: Place, text: str, reach: Point) -> list[Spot]:
        """Spots at the corners of something that reaches this far from a place."""
        (x, y), across, up = self.at(place), reach[0] + half_width(text) + 0.5, reach[1] + HALF_TEXT + 0.5
        return [Spot(x + right * across, y + above * up) for above in (-1, 1) for right in (1, -1)]

    def _chain(self, axis: int, stations: Sequence[float], level: float, side: int) -> None:
        """Dimensions along an axis, with their figures on one side. Equal ones that are cramped share a figure."""

        def point(station: float, out: float = 0.0) -> Point:
            return Line(axis, level + side * out, 0, 0).place(station * self._scale)

        self.line(point(stations[0]), point(stations[-1]), weight=THIN)
        for x, y in map(point, stations):
            self.line((x - 1.5, y - 1.5), (x + 1.5, y + 1.5), weight=NORMAL)
        for size, group in groupby(pairwise(stations), key=lambda pair: round(pair[1] - pair[0], 3)):
            pairs, text = list(group), short_number(size)
            if pairs[1:] and 2 * half_width(text) + 4 > size * self._scale:
                pairs, text = [(pairs[0][0], pairs[-1][1])], f"{len(pairs)} × {text}"
            for first, last in pairs:
                self.label(text, [Spot(*point((first + last) / 2, HALF_TEXT + 2), axis == Y)])

    def draw_grid(self, in_detail: bool = False) -> None:
        """`in_detail` adds dimensions to the beams and edges that lie off the grid."""
        left, bottom, right, top = self._edges
        for axis, names in zip(AXES, (self.grid.x_names, self.grid.y_names), strict=True):
            near, far, side = (top, bottom, 1) if axis == X else (left, right, -1)
            for name, at in zip(names, self.grid[axis], strict=True):
                line = Line(1 - axis, at * self._scale, 0, 0)
                on_chain = line.place(near + side * _TO_DIMENSIONS)
                self.line(line.place(far), on_chain, weight=THIN, stroke=GREY)
                if self.bubble(name, line.place(near + side * _TO_BUBBLES)):
                    self.yielding_line(on_chain, line.place(near + side * (_TO_BUBBLES - bubble_radius(name))))
            self._chain(axis, self.grid[axis], near + side * _TO_DIMENSIONS, side)
            stations = {round(at, 4) for each in (*self.floor.panels, *self.floor.ledges) for at in each.area[axis::2]}
            if in_detail and stations - {*self.grid[axis]}:
                self._chain(axis, sorted({*stations, *self.grid[axis]}), far - side * _TO_DIMENSIONS, -side)
                self._bottom -= 14 * (axis == X)

    def draw_slab_edges(self) -> None:
        """Crosses the openings, and outlines the slabs that cantilever by themselves."""
        openings = [area for area, surface in (*self.floor.panels, *self.floor.ledges) if surface is None]
        for x0, y0, x1, y1 in openings:
            self.yielding_line(self.at((x0, y0)), self.at((x1, y1)))
            self.yielding_line(self.at((x0, y1)), self.at((x1, y0)))
        if openings:
            self.keys.append((_opening_sample, "Bukaan"))
        for (x0, y0, x1, y1), _ in self.floor.ledges:
            self.line(*map(self.at, ((x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0))), weight=THIN)

    def draw_beams(self, role: str, weight: float, dashed: bool = False) -> None:
        for line in joined_lines(beam.line for beam in self.floor.plan.beams if beam.role == role):
            self.line(*self.ends(line), weight=weight, dashed=dashed)

    def reach_of(self, column: Column) -> Point:
        depth, width = column.profile.depth, column.profile.width
        return max(depth * self._scale / 2, _LEAST_COLUMN), max(width * self._scale / 2, _LEAST_COLUMN)

    def draw_columns(self, columns: Iterable[Column], round_sections: Collection[str]) -> None:
        for column in columns:
            (x, y), (across, up) = self.at(column.place), self.reach_of(column)
            if column.profile.name in round_sections:
                self.ring(complex(x, y), across, BLACK, 0)
            else:
                self.rect((x - across, y - up), (x + across, y + up), BLACK, 0)
            self.keep_clear((x, y), across, up)

    def close(self) -> None:
        self.draw_yielding_lines()
        self.legend(self._bottom, self.keys)


def fitted_plan(grid: Grid, floor: Floor, draw: Callable[[Plan], str]) -> str:
    """`draw` returns a remark to go under the plan."""

    def at_scale(scale: float) -> tuple[Plan, str]:
        plan = Plan(grid, floor, scale)
        remark = draw(plan)
        plan.close()
        return plan, remark

    width, depth = _extent(grid, floor).sides
    return fitted_drawing(at_scale, min((WIDTH - 72) / width, (_HEIGHT - 82) / depth, _LARGEST_SCALE), _HEIGHT)
