"""What a chart shows."""

from dataclasses import dataclass
from typing import Literal

from calcgen.engine.symbols import Symbol
from calcgen.figures.canvas import MAX_WIDTH


@dataclass(frozen=True)
class Axis:
    """`unit` is ready to print, like "mm²"."""

    title: str = ""
    symbol: Symbol = ()
    unit: str = ""


@dataclass(frozen=True)
class Series:
    """Points are joined in the order given, and a NaN leaves a gap. A "line" has markers and a "curve" has none.

    `marked` flags the points that failed their checks, and `notes` label points or bars.
    """

    label: str | tuple[str | Symbol, ...]
    x: tuple[float, ...] | tuple[str, ...]
    y: tuple[float, ...]
    style: Literal["line", "dashed", "curve", "points", "bars"] = "line"
    marked: tuple[bool, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    width: float = MAX_WIDTH
