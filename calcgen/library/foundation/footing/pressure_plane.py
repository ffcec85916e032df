"""The pressure under a rigid rectangular base on soil that takes no tension. The origin is the centre of the base."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcgen.errors import CalcError
from calcgen.figures.canvas import Point, corners
from calcgen.library.concrete.section.strain import positive_part

_MOST_ROUNDS = 100
_TOLERANCE = 1e-11


class Plane(NamedTuple):
    """The pressure is the positive part of centre + slope_x x + slope_y y."""

    centre: float
    slope_x: float
    slope_y: float

    def at(self, point: Point) -> float:
        return self.centre + self.slope_x * point[0] + self.slope_y * point[1]

    def contact(self, corner: Point, opposite: Point) -> list[Point]:
        """The part of a rectangle that presses on the soil."""
        return positive_part([(x, y, self.at((x, y))) for x, y in corners(corner, opposite)])

    def resultant(self, corner: Point, opposite: Point) -> tuple[float, float, float]:
        """Over a rectangle: the integrals of q, q x and q y."""
        forces = [(weight * self.at(point), point) for weight, point in _samples(self.contact(corner, opposite))]
        return sum(f for f, _ in forces), sum(f * x for f, (x, _) in forces), sum(f * y for f, (_, y) in forces)


def _samples(outline: Sequence[Point]) -> Iterator[tuple[float, Point]]:
    """Weights and points that integrate any quadratic exactly over a convex polygon."""
    for b, c in pairwise(outline[1:]):
        a = outline[0]
        size = abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2
        for start, end in ((a, b), (b, c), (c, a)):
            yield size / 3, ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)


def area(outline: Sequence[Point]) -> float:
    return sum(weight for weight, _ in _samples(outline))


def bearing_plane(force: float, ex: float, ey: float, side_x: float, side_y: float) -> Plane:
    """Balances a force at (ex, ey), both at least 0 and inside the base.

    Each round balances it on the area that the last round left in contact, which is Newton's method.
    """
    if 6 * ex / side_x + 6 * ey / side_y <= 1:
        mean = force / (side_x * side_y)
        return Plane(mean, 12 * mean * ex / side_x**2, 12 * mean * ey / side_y**2)
    import numpy as np

    # Measured from the loaded corner, with the force at (1, 1), the equations stay well conditioned near overturning.
    unit_x, unit_y = side_x / 2 - ex, side_y / 2 - ey
    plane = Plane(3 / 8, -3 / 32, -3 / 32)
    for _ in range(_MOST_ROUNDS):
        samples = list(_samples(plane.contact((0, 0), (side_x / unit_x, side_y / unit_y))))
        terms = np.array([(1, *point) for _, point in samples])
        moments = (terms.T * [weight for weight, _ in samples]) @ terms
        last, plane = plane, Plane(*map(float, np.linalg.solve(moments, np.ones(3))))
        if max(abs(new - old) for new, old in zip(plane, last, strict=True)) < _TOLERANCE:
            scale = force / (unit_x * unit_y)
            centre = plane.at((side_x / 2 / unit_x, side_y / 2 / unit_y))
            return Plane(scale * centre, -scale * plane.slope_x / unit_x, -scale * plane.slope_y / unit_y)
    raise CalcError("the soil pressure does not converge", "check the moments and the size of the footing")
