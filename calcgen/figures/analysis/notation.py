"""What plans, elevations and views all draw alike: numbers, grid bubbles, dimensions and supports."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import Literal

from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.analysis.spots import HALF_TEXT, Spot, off
from calcgen.figures.canvas import NORMAL, THIN, WHITE
from calcgen.figures.lettering import width_of


def short_number(number: float, decimals: int = 3) -> str:
    """With no trailing zeros."""
    return format_number(round(number, decimals), len(f"{number:.{decimals}f}".rstrip("0").partition(".")[2]))


def draw_bubbles(sketch: Sketch, bubbles: Iterable[tuple[str, complex]]) -> list[complex]:
    """The names of grid lines, but for any that would touch an earlier one. Returns the places of those drawn."""
    drawn: dict[complex, float] = {}
    for name, centre in bubbles:
        radius = max(7.0, width_of(name) / 2 + 2)
        if all(abs(centre - other) > radius + its for other, its in drawn.items()):
            drawn[centre] = radius
            sketch.ring(centre, radius, WHITE, THIN)
            sketch.text(name, Spot(centre))
    return list(drawn)


def draw_dimensions(sketch: Sketch, stations: Sequence[float], origin: complex, metre: complex, side: complex) -> None:
    """A chain of lengths in m, with their figures on one side. Equal ones that are cramped share a figure."""
    places = [origin + metre * each for each in stations]
    sketch.stroke([places[0], places[-1]], THIN)
    for at in places:
        sketch.stroke([at - 4 * side, at + 1.5 * side], THIN)
    for at in places:
        sketch.stroke([at - 1.5 - 1.5j, at + 1.5 + 1.5j])
    for size, group in groupby(pairwise(stations), key=lambda pair: round(pair[1] - pair[0], 3)):
        pairs, text = list(group), short_number(size)
        if pairs[1:] and width_of(text) + 8 > size * abs(metre):
            pairs, text = [(pairs[0][0], pairs[-1][1])], f"{len(pairs)} × {text}"
        for first, last in pairs:
            middle = origin + metre * (first + last) / 2
            rows = [Spot(middle + side * (HALF_TEXT + gap), 1j * side) for gap in (2.7, 12.7)]
            sketch.write(text, [rows[0], off(text, middle, side, 3), rows[1]])


def draw_support(
    sketch: Sketch, at: complex, kind: Literal["fixed", "pinned", "roller"], size: float, down: complex = -1j
) -> None:
    """`size` is 1 for a symbol 18 pt wide."""

    def place(across: float, depth: float) -> complex:
        return at + size * down * complex(depth, across)

    base, ground = {"fixed": (0, 0), "pinned": (11, 11), "roller": (8.5, 11.9)}[kind]
    weight = max(size, 0.6)
    if base:
        sketch.shade([at, place(6, base), place(-6, base)], WHITE, NORMAL * weight)
    for across in (-3.4, 3.4) if kind == "roller" else ():
        sketch.ring(place(across, base + 1.7), 1.7 * size, WHITE, THIN)
    sketch.stroke([place(-9, ground), place(9, ground)], weight)
    for across in range(-9, 10, 3):
        sketch.stroke([place(across, ground), place(across - 3, ground + 3.5)], THIN)
