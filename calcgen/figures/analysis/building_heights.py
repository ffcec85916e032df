"""A result of each storey, charted over the building's height for the earthquakes along X and Y."""

from collections.abc import Sequence
from itertools import pairwise

from calcgen.analysis.model import Floats
from calcgen.figures.charts.model import Axis, Chart, Series
from calcgen.figures.charts.svg import chart_svg


def height_chart(axis: Axis, levels: Sequence[float], directions: Sequence[Floats], stepped: bool) -> str:
    """`levels` start at the base. A stepped value holds through its storey, and any other is that of the floor."""
    series = []
    for name, values in zip("XY", (each.round(4).tolist() for each in directions), strict=True):
        if stepped:
            xs = (0.0, *(value for value in values for _ in range(2)), 0.0)
            ys = (0.0, *(level for pair in pairwise(levels) for level in pair), levels[-1])
            series.append(Series(f"Gempa arah {name}", xs, ys, "curve"))
        else:
            series.append(Series(f"Gempa arah {name}", (0.0, *values), tuple(levels)))
    return chart_svg(Chart(axis, Axis("Elevasi", unit="m"), tuple(series)))
