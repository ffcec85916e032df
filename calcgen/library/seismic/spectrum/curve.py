"""The design spectrum as a curve: its points, its chart and its file for an analysis program."""

import math
from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import symbol_for
from calcgen.figures.charts.model import Axis, Chart, Series
from calcgen.figures.charts.svg import chart_svg
from calcgen.library.inputs import Quantity
from calcgen.library.seismic.editions import SeismicCode

T_END = Quantity(
    "T_end",
    "Periode terpanjang yang ditampilkan",
    "s",
    help="end of the table and chart; 4 s if left out",
    optional=True,
    listed=False,
    limits=(1, 30),
)
# Straight lines between periods this far apart stay within 0.1% of the curve.
_FINE_RATIO = 1.03


class Curve(NamedTuple):
    SDS: float
    SD1: float
    T0: float
    Ts: float
    TL: float

    @classmethod
    def on(cls, sheet: Sheet, code: SeismicCode) -> "Curve":
        long_period = sheet.get("TL", math.inf) if code.has_long_period else math.inf
        return cls(sheet["SDS"], sheet["SD1"], sheet["T0"], sheet["Ts"], long_period)

    def at(self, T: float) -> float:
        if T < self.T0:
            return self.SDS * (0.4 + 0.6 * T / self.T0)
        if self.Ts >= T:
            return self.SDS
        return self.SD1 / T * min(1, self.TL / T)

    def _with_corners(self, periods: list[float], end: float) -> tuple[float, ...]:
        corners = [0.0, *(T for T in (self.T0, self.Ts, self.TL) if end - 1e-5 > T), end]
        between = [T for T in periods if end > T and all(abs(T - corner) > 1e-3 for corner in corners)]
        return tuple(sorted({*corners, *between}))

    def round_periods(self, end: float) -> tuple[float, ...]:
        periods = [0.6, 0.8, 1.0, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 3.5, *map(float, range(4, 10)), *range(10, 30, 2)]
        return self._with_corners([float(T) for T in periods if self.Ts < T], end)

    def fine_periods(self, end: float) -> tuple[float, ...]:
        count = math.ceil(math.log(end / self.Ts, _FINE_RATIO))
        return self._with_corners(sorted({round(self.Ts * _FINE_RATIO**step, 3) for step in range(1, count)}), end)

    def file_text(self, end: float) -> str:
        end = max(end, 10.0, self.TL if math.isfinite(self.TL) else 0)
        return "".join(f"{T:.6f}\t{self.at(T):.6f}\n" for T in self.fine_periods(end))


def last_period(sheet: Sheet) -> float:
    return float(sheet.get("T_end", 4.0))


def _draw(curves: Mapping[str, Curve], end: float) -> str:
    series = []
    for label, curve in curves.items():
        periods = curve.fine_periods(end)
        series.append(Series(label, periods, tuple(map(curve.at, periods)), "curve"))
    axes = Axis("Periode", symbol_for("T"), "s"), Axis("Percepatan spektral", symbol_for("Sa"), "g")
    return chart_svg(Chart(*axes, tuple(series)))


def chart_curves(sheet: Sheet, caption: str, curves: Mapping[str, Curve]) -> None:
    sheet.figure(caption, partial(_draw, curves, last_period(sheet)), graph=True)


def attach_curve(sheet: Sheet, site_class: str, curve: Curve) -> None:
    """A spectrum that failed must not reach a model."""
    if not sheet.ok:
        return
    purpose = f"Spektrum kelas situs {site_class} untuk SAP2000 atau ETABS (periode dan percepatan dalam g)"
    sheet.attach(f"kelas-{site_class}.txt", purpose, partial(curve.file_text, last_period(sheet)))


def note_long_period(sheet: Sheet, code: SeismicCode) -> None:
    if code.has_long_period and "TL" not in sheet:
        sheet.note(
            "Periode transisi panjang {$TL} tidak diberikan, sehingga penurunan spektrum untuk {$T} > {$TL} tidak "
            "diperhitungkan. Pada periode sepanjang itu, hasilnya lebih besar daripada yang disyaratkan."
        )
    elif not code.has_long_period and "TL" in sheet:
        sheet.note(f"Spektrum {code.name} tidak mengenal periode transisi panjang, sehingga {{$TL}} tidak dipakai.")
