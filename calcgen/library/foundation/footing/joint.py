"""The joint of column and footing as a section whose bars are the dowels. Plain floats (N, mm); nothing is printed."""

from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from calcgen.library.concrete.column.strength import Load, Strength
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.strain import Forces, Section

FEWEST = 4
_COUNTS = range(FEWEST, 201, FEWEST)


class Joint(NamedTuple):
    """`edge` runs from a face of the column to the dowels' centres."""

    cx: float
    cy: float
    dowel: float
    edge: float
    fc: float
    fy: float
    beta1: float

    def gaps(self, number: int) -> tuple[int, int]:
        """Between dowels, on a face along x and on one along y: the split that keeps them furthest apart."""
        zx, zy, half = self.cx - 2 * self.edge, self.cy - 2 * self.edge, number // 2
        along_x = max(range(1, half), key=lambda gaps: min(zx / gaps, zy / (half - gaps)))
        return along_x, half - along_x

    def section(self, number: int) -> Section:
        sizes = self.cx, self.cy, number, self.dowel, self.edge
        return Section.rectangular(*sizes, self.fc, self.fy, self.beta1, along_b=self.gaps(number)[0] + 1)


# The search for a footing's size asks about the same joint at every size.
@lru_cache(maxsize=1024)
def _nominal(joint: Joint, number: int, load: Load) -> Forces:
    return joint.section(number).on_skew_ray(*load)


def strength(joint: Joint, number: int, load: Load, code: ConcreteCode) -> tuple[Forces, float]:
    """The nominal strength at the load's eccentricity, and its φ. Bearing, not a column's cap, limits the load."""
    nominal = _nominal(joint, number, load)
    return nominal, Strength(joint.section(number), code).phi(nominal)


def least_number(joint: Joint, loads: list[Load], code: ConcreteCode) -> int:
    """Of dowels that carry every load, or the most that are tried."""

    def carries(number: int, load: Load) -> bool:
        nominal, phi = strength(joint, number, load, code)
        return phi * nominal.P >= load.P

    def enough(number: int) -> bool:
        return all(carries(number, load) for load in loads)

    return FEWEST if enough(FEWEST) else _COUNTS[bisect_left(_COUNTS[:-1], True, key=enough)]
