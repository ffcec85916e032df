"""A building's grid: lines A, B, ... along X, and 1, 2, ... along Y."""

from typing import NamedTuple

Place = tuple[float, float]


def letters(index: int) -> str:
    """A to Z, and then AA."""
    rest, last = divmod(index, 26)
    return (letters(rest - 1) if rest else "") + chr(ord("A") + last)


def snapped(coordinate: float) -> float:
    """To a tenth of a millimetre, so that places which should meet are equal."""
    return round(coordinate, 4) + 0.0


class Rect(NamedTuple):
    x0: float
    y0: float
    x1: float
    y1: float

    @property
    def centre(self) -> Place:
        return (self.x0 + self.x1) / 2, (self.y0 + self.y1) / 2

    @property
    def sides(self) -> tuple[float, float]:
        return self.x1 - self.x0, self.y1 - self.y0

    @property
    def area(self) -> float:
        return (self.x1 - self.x0) * (self.y1 - self.y0)

    def holds(self, place: Place) -> bool:
        """Its edges count as inside."""
        return self.x0 <= place[0] <= self.x1 and self.y0 <= place[1] <= self.y1

    def nearest(self, place: Place) -> Place:
        return min(max(place[0], self.x0), self.x1), min(max(place[1], self.y0), self.y1)

    def overlaps(self, other: "Rect") -> bool:
        """To touch is not enough. A point overlaps the area that it lies inside."""
        return self.x0 < other.x1 and other.x0 < self.x1 and self.y0 < other.y1 and other.y0 < self.y1


class Grid(NamedTuple):
    xs: tuple[float, ...]
    ys: tuple[float, ...]

    @property
    def x_names(self) -> list[str]:
        return [letters(at) for at in range(len(self.xs))]

    @property
    def y_names(self) -> list[str]:
        return [str(at + 1) for at in range(len(self.ys))]

    def name(self, place: Place) -> str:
        """B2 on the grid, and the coordinates elsewhere."""
        x, y = place
        if x in self.xs and y in self.ys:
            return f"{letters(self.xs.index(x))}{self.ys.index(y) + 1}"
        return f"X{x:g}Y{y:g}"
