"""The joint of column and footing as a section whose bars are the dowels. Plain floats (N, mm); nothing is printed."""

from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from calcgen.library.concrete.column.strength import Load, Strength
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.strain import Forces, Section, even_gaps

# Dowels come in fours.
_COUNTS = range(4, 201, 4)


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
        """The number of gaps between dowels, on a face along x and on a face along y."""
        return even_gaps(self.cx - 2 * self.edge, self.cy - 2 * self.edge, number)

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
    """The fewest dowels that carry every load, or else the most that are tried."""

    def enough(number: int) -> bool:
        strengths = ((load, *strength(joint, number, load, code)) for load in loads)
        return all(phi * nominal.P >= load.P for load, nominal, phi in strengths)

    return 4 if enough(4) else _COUNTS[bisect_left(_COUNTS[:-1], True, key=enough)]
