"""What the roof modules share: their inputs, their loading standard, and the least loads that it sets."""

from functools import partial

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Count, Quantity, Text
from calcgen.library.loads.editions import LOADS, LoadCode
from calcgen.library.loads.live.reduction import reduced_roof_live
from calcgen.library.loads.rain import rain_by_slope
from calcgen.library.loads.wind.coefficients import PPURG_WINDWARD_ROOF
from calcgen.library.stating import default, supply
from calcgen.library.steel import rules

# The source of the load combinations, whichever standard gives the loads.
COMBINATIONS = "SNI 1727:2020"

area_load = partial(Quantity, unit="kN/m2", optional=True, sign="non-negative", usual=(0, 3))
line_load = partial(Quantity, unit="kN/m", optional=True, sign="non-negative", usual=(0, 1))


def _coefficient(name: str, side: str, symbol: str) -> Quantity:
    help = "needed with wind; suction is negative"
    return Quantity(name, f"Koefisien angin {side}", help=help, symbol=symbol, optional=True, sign="any", usual=(-3, 2))


SLOPE = Quantity("slope", "Kemiringan atap", "deg", symbol="alpha", sign="non-negative", limits=(0, 80), usual=(0, 60))
PURLIN_SPAN = Quantity("span", "Bentang gording", "m", help="the spacing of the trusses", symbol="L", usual=(1, 9))
SAG_RODS = Count("sag_rods", "Jumlah trekstang per bentang", symbol="n_t", least=0, most=20, default="0")
ROOFING = area_load("roofing", "Berat penutup atap", symbol="w_atap", help="per area of the slope", optional=False)
CEILING = area_load("ceiling", "Berat plafon", symbol="w_plafon", help="per area on plan")
ROOF_LIVE = area_load(
    "roof_live",
    "Beban hidup atap merata",
    symbol="w_L",
    help="roof live or rain, on plan; the loading standard's if left out or lower",
)
WORKER = Quantity(
    "P",
    "Beban pekerja",
    "kN",
    help="point live load; 1 kN if left out",
    optional=True,
    sign="non-negative",
    usual=(0, 5),
)
PURLIN_WEIGHT = line_load("purlin_weight", "Berat sendiri gording", symbol="q_g", help="per length of purlin")
DEFLECTION_RATIO = Quantity(
    "deflection_ratio",
    "Pembagi batas lendutan",
    help="the limit is the span over this",
    symbol="n_δ",
    default="240",
    usual=(120, 600),
)
WIND_INPUTS = (
    area_load("wind", "Tekanan angin", symbol="p_w", help="the pressure that the coefficients multiply"),
    _coefficient("C_windward", "sisi datang", "C_d"),
    _coefficient("C_leeward", "sisi pergi", "C_p"),
)
LOAD_CODE = Text(
    "load_code",
    "Standar pembebanan",
    lambda name: LOADS.edition(name).name,
    help="if left out: the project's `codes`, or that of the calc that gives the wind, or the newest",
    optional=True,
)
COMPANION = (LOADS, LOAD_CODE.name)


def has_wind(sheet: Sheet) -> bool:
    missing = [spec.name for spec in WIND_INPUTS if spec.name not in sheet]
    if 0 < len(missing) < len(WIND_INPUTS):
        fix = "give all three, such as wind: 0.25 kN/m2, C_windward: 0.3, C_leeward: -0.6"
        raise CalcError(f"the wind load lacks {' and '.join(missing)}", fix)
    return not missing


def note_no_wind(sheet: Sheet, *wanting: Rule) -> None:
    for rule in wanting:
        sheet.unchecked(rule, "Beban angin tidak diberikan.", *(spec.name for spec in WIND_INPUTS))


def weak_axis_span(sheet: Sheet) -> None:
    sheet.let("Ly = span / (sag_rods + 1)", unit="m", label="Bentang gording pada lentur sumbu lemah")


def made_under(sheet: Sheet, name: str) -> LoadCode | None:
    """The standard of the wind or the purlin that this input refers to. Other loads do not set one."""
    if name not in sheet:
        return None
    if maker := sheet.value(name).made_by("loads.wind"):
        return LOADS.edition(maker.edition.name)
    purlin = sheet.value(name).made_by("steel.purlin")
    return LOADS.edition(purlin.values["load_code"].data) if purlin else None


def named_code(sheet: Sheet, *loads: str) -> LoadCode | None:
    """The standard that the author named, here or in the calcs that give these loads. Of two, the newer."""
    if "load_code" in sheet:
        return LOADS.edition(sheet["load_code"])
    return min(filter(None, (made_under(sheet, name) for name in loads)), key=LOADS.editions.index, default=None)


def settle_code(sheet: Sheet, *loads: str) -> LoadCode:
    code = named_code(sheet, *loads)
    if "load_code" not in sheet:
        source = "mengikuti perhitungan beban yang dirujuk" if code else "nilai bawaan"
        supply(sheet, LOAD_CODE, (code or LOADS.editions[0]).name, source)
    default(sheet, WORKER, 1)
    return LOADS.edition(sheet["load_code"])


def closed_building(sheet: Sheet, code: LoadCode) -> None:
    """Leaves `C_closed`, PPURG's coefficient for the windward slope."""
    label = "Koefisien sisi datang gedung tertutup"
    sheet.cases("C_closed", PPURG_WINDWARD_ROOF, label=label, symbol="C_ad", ref=code.name)


def check_worker(sheet: Sheet, code: LoadCode) -> None:
    """A verdict, since a ratio of two loads would pass for the member's utilisation in the summary."""
    least = code.point_loads["roof"]
    enough = sheet.using(least=least).holds("P >= least")
    finding = f"Dipakai {{=P}}; disyaratkan sedikitnya {least.replace('.', ',')}."
    sheet.verdict(enough, "Beban pekerja minimum", finding, code.name, rule=rules.WORKER)


def uniform_live(sheet: Sheet, code: LoadCode, area: str) -> None:
    """Leaves `w_live`. `area` is the formula of A_T, the member's tributary area on plan."""
    if code.reduces_by_area:
        sheet.let(area, unit="m2", label="Luas tributari")
        reduced_roof_live(sheet, code, "0.96 kN/m2", "A_T")
        least = "Lr"
    else:
        rain_by_slope(sheet, code)
        least = "R"
    sheet.applied(rules.ROOF_LIVE, code.name)
    if "roof_live" not in sheet:
        sheet.alias("w_live", least)
        return
    given, label = sheet.using(least=least), "Beban hidup atap merata yang dipakai"
    given.let("w_live = max(roof_live; least)", unit="kN/m2", label=label, symbol="w_L,pakai")
    # A figure that was only rounded down needs no warning.
    if given.holds("roof_live < 0.98 * least"):
        message = f"roof_live is below the {sheet[least]:.2f} kN/m2 of {code.name}, which is used"
        sheet.warn(message, "remove roof_live, or name your standard as load_code", about="roof_live")
