"""Results of each storey, charted side by side over the building's height for the earthquakes along X and Y."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calcgen.analysis.model import Floats
from calcgen.figures.canvas import MAX_WIDTH
from calcgen.figures.charts.model import Axis, Chart, Series
from calcgen.figures.charts.svg import chart_svg
from calcgen.figures.lettering import LINE_HEIGHT


class StoreyResult(NamedTuple):
    """A stepped value holds through its storey, and any other is that of the floor."""

    axis: Axis
    directions: Sequence[Floats]
    stepped: bool


def _series(name: str, values: Sequence[float], levels: Sequence[float], stepped: bool) -> Series:
    if not stepped:
        return Series(name, (0.0, *values), tuple(levels))
    xs = (0.0, *(value for value in values for _ in range(2)), 0.0)
    return Series(name, xs, (0.0, *(level for pair in pairwise(levels) for level in pair), levels[-1]), "curve")


def height_charts(levels: Sequence[float], results: Sequence[StoreyResult]) -> str:
    """`levels` start at the base. Only the first chart names the elevation, and it is wider by that line."""
    charts: list[Chart] = []
    width = (MAX_WIDTH - LINE_HEIGHT) // len(results)
    for axis, directions, stepped in results:
        named = zip("XY", directions, strict=True)
        series = tuple(_series(name, each.round(4).tolist(), levels, stepped) for name, each in named)
        upright = Axis() if charts else Axis("Elevasi", unit="m")
        charts.append(Chart(axis, upright, series, width + LINE_HEIGHT * (not charts)))
    return chart_svg(*charts)
