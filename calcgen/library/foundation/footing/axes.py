"""Lets a footing's formulas be written once for both directions."""

from collections.abc import Sequence
from functools import cache

from calcgen.engine.formula.binding import Binding
from calcgen.engine.sheet import BoundSheet, Sheet

ACROSS = {"x": "y", "y": "x"}
# Each symbol's name along x and along y. L is the footing's side along the axis, and B is its side across it.
_NAMES = {
    "x": {"L": "Bx", "B": "By", "c": "cx", "l": "lx", "a": "ax", "e": "ex", "Ms": "Msy", "Mk": "Mky", "S": "Wy"},
    "y": {"L": "By", "B": "Bx", "c": "cy", "l": "ly", "a": "ay", "e": "ey", "Ms": "Msx", "Mk": "Mkx", "S": "Wx"},
}


def along(sheet: Sheet, axis: str) -> BoundSheet:
    """Reads the symbols above, and the subscript i, for one axis. The moments are those that tilt the base along it."""
    return BoundSheet(sheet, Binding(tuple(_NAMES[axis].items()), axis))


def along_each(sheet: Sheet, axes: Sequence[str]) -> BoundSheet:
    """As `along`, for a sum with one term for each axis."""
    return BoundSheet(sheet, _for_each(tuple(axes)))


@cache
def _for_each(axes: tuple[str, ...]) -> Binding:
    return Binding(tuple((symbol, tuple(_NAMES[axis][symbol] for axis in axes)) for symbol in _NAMES["x"]), axes)
