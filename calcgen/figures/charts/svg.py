"""A chart as SVG, drawn once and then taken from the cache."""

import math

from calcgen.errors import CalcError
from calcgen.figures.charts.model import Chart
from calcgen.runtime.cache import cached, key_of


def chart_svg(chart: Chart) -> str:
    for series in chart.series:
        if len(series.x) != len(series.y):
            message = f"the series '{series.label}' has {len(series.x)} x values and {len(series.y)} y values"
            raise CalcError(message, "give one y for each x")
    if not any(math.isfinite(y) for series in chart.series for y in series.y):
        raise CalcError("the chart has no points", "give it a series with at least one value")
    return cached(key_of("chart", repr(chart)), lambda: _plotted(chart).encode()).decode()


def _plotted(chart: Chart) -> str:
    # Matplotlib is slow to import, and most runs draw no chart.
    from calcgen.figures.charts.plotting import plot

    return plot(chart)
