"""Where a label may go, from the best spot down. A place is a complex number in pt, with y upwards."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from calcgen.figures.lettering import Label, width_of

# Half the height of a line of text, and the clear space at each of its ends.
HALF_TEXT, AIR = 4.5, 1.2


class Spot(NamedTuple):
    """The middle of a label, and the direction in which it reads."""

    middle: complex
    along: complex = 1


def unit(vector: complex) -> complex:
    return vector / (abs(vector) or 1.0)


def dot(first: complex, second: complex) -> float:
    return (first * second.conjugate()).real


def half_extent(label: Label, direction: complex) -> float:
    """Of a level label, measured in a direction."""
    return abs(direction.real) * (width_of(label) / 2 + AIR) + abs(direction.imag) * HALF_TEXT


def off(label: Label, at: complex, way: complex, gap: float) -> Spot:
    """Level, with a gap between it and a point."""
    return Spot(at + way * (half_extent(label, way) + gap))


def ways_around(preferred: complex, count: int) -> list[complex]:
    """Evenly spaced directions, from the nearest to the preferred one."""
    return sorted((cmath.rect(1, math.tau * at / count) for at in range(count)), key=lambda way: -dot(way, preferred))


def around(label: Label, at: complex, preferred: complex) -> Iterator[Spot]:
    return (off(label, at, way, gap) for gap in (4, 8) for way in ways_around(preferred, 16))


def at_corners(label: Label, at: complex, reach: complex) -> list[Spot]:
    """Of a box that reaches this far across and up from a point."""
    across, up = reach.real + half_extent(label, 1) + 1.3, reach.imag + HALF_TEXT + 1.2
    return [Spot(at + complex(right * across, above * up)) for above in (-1, 1) for right in (1, -1)]


def alongside(label: Label, start: complex, end: complex, side: complex, gap: float = 2.2) -> list[Spot]:
    """Parallel to a line that is long enough, near its middle, on the given side and then on the other."""
    spare, along = (abs(end - start) - width_of(label)) / 2, unit(end - start)
    shifts = (0, 0.3, -0.3, 0.6, -0.6, 0.9, -0.9) if spare > -6 else ()
    middle, away = (start + end) / 2, side * (HALF_TEXT + gap)
    return [Spot(middle + along * spare * by + way, along) for way in (away, -away) for by in shifts]
