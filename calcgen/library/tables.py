"""For printing a table of a standard that is read by interpolation."""

from collections.abc import Sequence


def entries_read(at: Sequence[float], x: float) -> list[int]:
    """The places of the one or two entries that reading the table at `x` uses."""
    below = [index for index, point in enumerate(at) if point <= x][-1:]
    above = [index for index, point in enumerate(at) if point >= x][:1]
    return sorted({*below, *above})


def range_headings(at: Sequence[float]) -> list[str]:
    first, *middle, last = (f"{point:g}".replace(".", ",") for point in at)
    return [f"≤\u00a0{first}", *middle, f"≥\u00a0{last}"]
