"""A chart as SVG, drawn once and then taken from the cache."""

import math

from calcgen.errors import CalcError
from calcgen.figures.charts.model import Chart
from calcgen.runtime.cache import cached, key_of


def _check(chart: Chart) -> None:
    for series in chart.series:
        if len(series.x) != len(series.y):
            message = f"the series '{series.label}' has {len(series.x)} x values and {len(series.y)} y values"
            raise CalcError(message, "give one y for each x")
    if not any(math.isfinite(y) for series in chart.series for y in series.y):
        raise CalcError("the chart has no points", "give it a series with at least one value")


def chart_svg(*charts: Chart) -> str:
    """Several charts stand side by side."""
    for chart in charts:
        _check(chart)
    return cached(key_of("chart", repr(charts)), lambda: _plotted(charts).encode()).decode()


def _plotted(charts: tuple[Chart, ...]) -> str:
    # Matplotlib is slow to import, and most runs draw no chart.
    from calcgen.figures.charts.plotting import plot

    return plot(charts)
