"""The wind on a purlin, which SNI 1727 treats as a component of the building."""

from calcgen.engine.records import FromCalc
from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.inputs import Choice, Quantity
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.wind.components import HIGH_FLAT, WALL, Chart, Curve
from calcgen.library.stating import constant, default, supply
from calcgen.library.steel import roof
from calcgen.library.steel.rules import WIND

FACTOR = Quantity(
    "wind_factor",
    "Faktor beban angin",
    help="if left out, 1 for the wind of SNI 1727 and 1.6 for the service pressure of PPURG 1987",
    symbol="gamma_W",
    optional=True,
    limits=(1, 2),
)
ZONE = Choice(
    "roof_zone",
    "Zona atap",
    {"interior": "tengah", "edge": "tepi", "corner": "sudut"},
    help="SNI 1727: where the purlin lies; corner, the worst, if left out",
    optional=True,
)
INTERNAL = Quantity(
    "GCpi",
    "Koefisien tekanan internal",
    help="SNI 1727: that of the wind's calc, or 0.18, if left out",
    symbol="G C_pi",
    optional=True,
    sign="non-negative",
    usual=(0, 0.55),
)
_SQUARE_FOOT = 0.0929
_ONTO = StepOptions(unit="kN/m2", label="Tekanan desain angin tekan", symbol="p_tekan")
_AWAY = StepOptions(unit="kN/m2", label="Tekanan desain angin isap", symbol="p_isap")


def settle_factor(sheet: Sheet, loads: LoadCode) -> None:
    code = roof.made_under(sheet, "wind") or loads
    if sheet.get("wind_factor", 0) >= code.wind_factor:
        return
    if "wind_factor" in sheet:
        message = f"the wind of {code.name} is a service load, so it is factored by {code.wind_factor:g}"
        sheet.warn(message, "remove wind_factor", about="wind_factor")
        sheet.note(f"Faktor {{=wind_factor}} tidak dipakai, karena angin {code.name} merupakan beban layan.")
    supply(sheet, FACTOR, code.wind_factor, f"untuk angin {code.name}")


def _building(sheet: Sheet) -> dict[str, float]:
    """What the wind's own calc knows of the building, if it followed SNI 1727."""
    maker = sheet.value("wind").made_by("loads.wind")
    if maker is None or not maker.edition.directional_wind:
        return {}
    return {name: value.data for name, value in maker.values.items() if value.is_number}


def _velocity_pressure(sheet: Sheet, code: LoadCode, building: dict[str, float]) -> str:
    """Returns the name of the pressure that a component takes."""
    pressure = building.get("qh", building.get("qz", 0)) / 1000
    if building and code.least_component_kz:
        pressure *= max(code.least_component_kz / building.get("Kh", building["Kz"]), 1)
    if pressure <= 1.000001 * sheet["wind"]:
        return "wind"
    remark = "Pada tinggi atap rata-rata, dengan koefisien eksposur untuk komponen."
    sheet.state("qh", pressure, remark, code.name, unit="kN/m2", label="Tekanan kecepatan untuk komponen")
    return "qh"


def _chart(sheet: Sheet, code: LoadCode, height: float) -> Chart:
    if height > 18.3 and sheet["slope"] <= 10:
        return HIGH_FLAT
    if sheet["slope"] > 45:
        sheet.note("Atap yang lebih curam daripada 45° memakai koefisien dinding.")
    return next((chart for steepest, chart in code.gable_charts.items() if sheet["slope"] <= steepest), WALL)


def _coefficient(sheet: Sheet, code: LoadCode, name: str, curve: Curve, word: str) -> None:
    start, end = (round(area * _SQUARE_FOOT, 2) for area in (curve.start, curve.end))
    label, symbol, area = f"Koefisien {word} komponen", f"G C_p,{word}", sheet["A_wind"]
    if start < area < end:
        # Every number here is read from the chart.
        share = f"log10(A_wind / ({start} m2)) / log10({end} / {start})"
        formula = f"{name} = {curve.small} + ({curve.large} - ({curve.small})) * {share}"
        sheet.let(formula, label=label, symbol=symbol, ref=code.name)
    else:
        constant(sheet, name, curve.small if area <= start else curve.large, label=label, symbol=symbol, ref=code.name)


def _as_component(sheet: Sheet, code: LoadCode) -> None:
    building = _building(sheet)
    default(sheet, ZONE, "corner")
    if (internal := building.get("GCpi", 0.18)) > sheet.get("GCpi", 0):
        if "GCpi" in sheet:
            sheet.warn(f"GCpi is below the building's {internal:g}, which is used", "remove it", about="GCpi")
        supply(sheet, INTERNAL, internal, FromCalc("beban angin") if "GCpi" in building else "gedung tertutup")
    sheet.note(
        "Gording merupakan komponen gedung. Tekanannya diambil yang terbesar dari koefisien yang diberikan, koefisien "
        "komponen atap pelana beserta tekanan internal, dan 0,77 kN/m² pada tingkat kekuatan ke kedua arah."
    )
    pressure = _velocity_pressure(sheet, code, building)
    sheet.let("A_wind = span * max(s; span / 3)", unit="m2", label="Luas angin efektif", symbol="A_W")
    chart = _chart(sheet, code, building.get("h_mean", building.get("z", 0)))
    _coefficient(sheet, code, "GCp_pressure", chart.pressure, "tekan")
    _coefficient(sheet, code, "GCp_suction", getattr(chart, sheet["roof_zone"]), "isap")
    onto = "p_pressure = max(max(C_windward; C_leeward) * wind; (GCp_pressure + GCpi) * qh; 0.77 kN/m2 / wind_factor)"
    away = "p_suction = min(min(C_windward; C_leeward) * wind; (GCp_suction - GCpi) * qh; -0.77 kN/m2 / wind_factor)"
    sheet.using(qh=pressure).let(onto, **_ONTO)
    sheet.using(qh=pressure).let(away, **_AWAY)
    sheet.applied(WIND, f"komponen menurut {code.name}")


def _from_basic_pressure(sheet: Sheet, code: LoadCode) -> None:
    sheet.let("p_least = max(wind; 25 kg/m2)", unit="kN/m2", label="Tekanan tiup", symbol="p", ref=code.name)
    roof.closed_building(sheet, code)
    sheet.let("p_pressure = max(C_windward; C_leeward; C_closed; 0) * p_least", **_ONTO)
    sheet.let("p_suction = min(C_windward; C_leeward; -0.4) * p_least", **_AWAY)
    sheet.applied(WIND, f"{code.name}, dengan {{=wind_factor}}")


def wind_loads(sheet: Sheet, loads: LoadCode) -> None:
    """Leaves the line loads `qW_pressure` and `qW_suction`, which `wind_factor` brings to strength level."""
    own = roof.made_under(sheet, "wind")
    code = own if own and own.directional_wind else loads
    if code.directional_wind:
        _as_component(sheet, code)
    else:
        _from_basic_pressure(sheet, code)
    for key, word in (("pressure", "tekan"), ("suction", "isap")):
        sheet.indexed(key).let("qW_i = p_i * s", unit="kN/m", label=f"Beban angin {word}", symbol=f"q_W,{word}")
