"""The charts of GCp for the components of a building, such as purlins."""

from typing import NamedTuple


class Curve(NamedTuple):
    """GCp falls from `small` to `large` with the logarithm of the area, between two areas in ft²."""

    small: float
    large: float
    start: float = 10
    end: float = 100


class Chart(NamedTuple):
    pressure: Curve
    interior: Curve
    edge: Curve
    corner: Curve


# Gable roofs by their steepest slope in degrees. A zone holds the worst of the standard's zones of its kind.
GABLES_2020 = {
    7: Chart(Curve(0.3, 0.2), Curve(-1.7, -1.0, 10, 500), Curve(-2.3, -1.4, 10, 500), Curve(-3.2, -1.4, 10, 500)),
    20: Chart(Curve(0.7, 0.3, 2), Curve(-2.0, -0.5, 20), Curve(-3.0, -1.0, 10, 250), Curve(-3.6, -1.8)),
    27: Chart(Curve(0.7, 0.3, 2), Curve(-1.5, -0.8, 20, 300), Curve(-2.5, -1.2, 10, 150), Curve(-3.6, -1.8, 4, 50)),
    45: Chart(Curve(0.9, 0.5), Curve(-1.8, -0.8), Curve(-2.0, -1.0, 10, 200), Curve(-3.2, -1.0, 2, 300)),
}
GABLES_2013 = {
    7: Chart(Curve(0.3, 0.2), Curve(-1.0, -0.9), Curve(-1.8, -1.1), Curve(-2.8, -1.1)),
    27: Chart(Curve(0.5, 0.3), Curve(-0.9, -0.8), Curve(-1.7, -1.2), Curve(-2.6, -2.0)),
    45: Chart(Curve(0.9, 0.8), Curve(-1.0, -0.8), Curve(-1.2, -1.0), Curve(-1.2, -1.0)),
}
WALL = Chart(*(Curve(*ends, 10, 500) for ends in ((1.0, 0.7), (-1.1, -0.8), (-1.4, -0.8), (-1.4, -0.8))))
HIGH_FLAT = Chart(Curve(0.3, 0.2), *(Curve(*ends, 10, 500) for ends in ((-1.4, -0.9), (-2.3, -1.6), (-3.2, -2.3))))
