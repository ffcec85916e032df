"""Which loading standard a roof follows, and the least loads that it sets."""

from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Text
from calcgen.library.loads.editions import LOADS, PPURG, LoadCode
from calcgen.library.loads.live.reduction import reduced_roof_live
from calcgen.library.loads.rain import rain_by_slope
from calcgen.library.loads.wind.coefficients import PPURG_WINDWARD_ROOF
from calcgen.library.stating import default, supply
from calcgen.library.steel import roof, rules

LOAD_CODE = Text(
    "load_code",
    "Standar pembebanan",
    lambda name: LOADS.edition(name).name,
    help="if left out: the project's `codes`, or that of the calc that gives the wind, or the newest",
    optional=True,
)
COMPANION = (LOADS, LOAD_CODE.name)


def made_under(sheet: Sheet, name: str) -> LoadCode | None:
    """The standard of the wind or the purlin that this input refers to. A borrowed live load does not set one."""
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
    return max(filter(None, (made_under(sheet, name) for name in loads)), key=lambda code: code.year, default=None)


def settle_code(sheet: Sheet, *loads: str) -> LoadCode:
    code = named_code(sheet, *loads)
    if "load_code" not in sheet:
        source = "mengikuti perhitungan beban yang dirujuk" if code else "nilai bawaan"
        supply(sheet, LOAD_CODE, (code or LOADS.editions[0]).name, source)
    default(sheet, roof.WORKER, 1)
    return LOADS.edition(sheet["load_code"])


def closed_building(sheet: Sheet) -> None:
    """Leaves `C_closed`, PPURG's coefficient for the windward slope."""
    label = "Koefisien sisi datang gedung tertutup"
    sheet.cases("C_closed", PPURG_WINDWARD_ROOF, label=label, symbol="C_ad", ref=PPURG.name)


def check_worker(sheet: Sheet, code: LoadCode) -> None:
    """A verdict, since a ratio of two loads would pass for the member's utilisation in the summary."""
    least, printed = ("100 kg", "100 kg") if code is PPURG else ("0.89 kN", "0,89 kN")
    finding = f"Dipakai {{=P}}; disyaratkan sedikitnya {printed}."
    sheet.verdict(sheet.holds(f"P >= {least}"), "Beban pekerja minimum", finding, code.name, rule=rules.WORKER)


def uniform_live(sheet: Sheet, code: LoadCode, area: str) -> None:
    """Leaves `w_live`. `area` is the formula of the member's tributary area on plan."""
    if code is PPURG:
        rain_by_slope(sheet, code)
        least = "R"
    else:
        sheet.let(f"A_T = {area}", unit="m2", label="Luas tributari")
        reduced_roof_live(sheet, code, "0.96 kN/m2", "A_T")
        least = "Lr"
    sheet.applied(rules.ROOF_LIVE, code.name)
    if "roof_live" not in sheet:
        sheet.alias("w_live", least)
        return
    label = "Beban hidup atap merata yang dipakai"
    sheet.let(f"w_live = max(roof_live; {least})", unit="kN/m2", label=label, symbol="w_L,pakai")
    # A figure that was only rounded down is no news.
    if sheet.holds(f"roof_live < 0.98 * {least}"):
        message = f"roof_live is below the {sheet[least]:.2f} kN/m2 of {code.name}, which is used"
        sheet.warn(message, "remove roof_live, or name your standard as load_code", about="roof_live")
