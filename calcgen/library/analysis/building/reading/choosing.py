"""What a row's keys choose: storeys, grid lines, grid points, beams and bays."""

import re
from collections.abc import Callable, Sequence
from itertools import product

from calcgen.analysis.building.grid import Grid, Place, Rect
from calcgen.analysis.building.parts import Line, X, Y
from calcgen.library.analysis.rows import Named, Row

Bay = tuple[int, int]


class Chooser:
    def __init__(self, grid: Grid, storeys: Named[int]) -> None:
        self.grid, self._storeys = grid, storeys
        # A line's name gives the axis that it runs along, and its other coordinate.
        self._lines = {name: (Y, x) for name, x in zip(grid.x_names, grid.xs, strict=True)}
        self._lines |= {name: (X, y) for name, y in zip(grid.y_names, grid.ys, strict=True)}
        self.every_bay = frozenset(product(range(len(grid.xs) - 1), range(len(grid.ys) - 1)))

    def storeys(self, row: Row) -> set[int]:
        if "storeys" not in row:
            return set(range(len(self._storeys.names)))
        return {storey for text in row["storeys"] for storey in self.range_of(text, row)}

    def range_of(self, text: str, row: Row) -> range:
        names = [text] if text in self._storeys else [name.strip() for name in text.split("..")]
        ends = [self._storeys.find(name, row) for name in names]
        return range(min(ends), max(ends) + 1)

    def line(self, name: str, row: Row) -> tuple[int, float]:
        if name.strip().upper() not in self._lines:
            fix = f"the lines are A to {self.grid.x_names[-1]} and 1 to {self.grid.y_names[-1]}"
            raise row.error(f"there is no grid line '{name}'", fix)
        return self._lines[name.strip().upper()]

    def point(self, name: str, row: Row) -> Place:
        if not (found := re.fullmatch(r"\s*([A-Za-z]+) ?(\d+)\s*", name)):
            raise row.error(f"'{name}' is no grid point", "write a letter and a number, as in B2")
        return self.line(found[1], row)[1], self.line(found[2], row)[1]

    def _between(self, name: str, row: Row) -> Rect:
        if name.count("-") != 1:
            raise row.error(f"'{name}' does not name two grid points", "write them with a hyphen, as in A1-B2")
        xs, ys = zip(*(self.point(each, row) for each in name.split("-")), strict=True)
        return Rect(min(xs), min(ys), max(xs), max(ys))

    def area(self, name: str, row: Row) -> Rect:
        if not (area := self._between(name, row)).area:
            raise row.error(f"'{name}' is a line, but bays belong here", "give two opposite corners, as in A1-B2")
        return area

    def bay(self, bay: Bay) -> Rect:
        (i, j), (xs, ys) = bay, self.grid
        return Rect(xs[i], ys[j], xs[i + 1], ys[j + 1])

    def bays(self, key: str, row: Row) -> frozenset[Bay]:
        if key not in row:
            return self.every_bay
        areas = [self.area(name, row) for name in row[key]]
        return frozenset(bay for bay in self.every_bay if any(area.holds(self.bay(bay).centre) for area in areas))

    def columns(self, row: Row) -> Callable[[Place], bool]:
        """A column must suit every key of the row, and any one name under each."""
        lines = {self.line(name, row) for name in row.get("lines", ())}
        points = {self.point(name, row) for name in row.get("at", ())}
        return lambda place: (
            (not points or place in points) and (not lines or (Y, place[0]) in lines or (X, place[1]) in lines)
        )

    def beams(self, row: Row) -> Callable[[Line, bool], bool]:
        """The test takes a beam's line, and whether it is on the floor's edge."""
        lines = {self.line(name, row) for name in row.get("lines", ())}
        stretches = self._stretches(row.get("at", ()), row)
        along, perimeter = {"x": X, "y": Y}.get(row.get("along")), row.get("perimeter")

        def chosen(line: Line, on_edge: bool) -> bool:
            return (
                along in (None, line.along)
                and perimeter in (None, on_edge)
                and (not lines or (line.along, line.at) in lines)
                and (not stretches or any(each.holds(line.band().centre) for each in stretches))
            )

        return chosen

    def _stretches(self, names: Sequence[str], row: Row) -> list[Rect]:
        areas = {name: self._between(name, row) for name in names}
        for name in (name for name, area in areas.items() if area.area or not any(area.sides)):
            raise row.error(f"'{name}' is no beam", "give two grid points on one line, as in A2-B2")
        return list(areas.values())
