"""The rain load on a roof. The steel roof modules use these steps too."""

from dataclasses import replace
from functools import partial

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Quantity
from calcgen.library.loads import rules
from calcgen.library.loads.common import SLOPE, need, unused
from calcgen.library.loads.editions import LOADS, LoadCode
from calcgen.library.module import Module, Output


def rule_out_ponding(sheet: Sheet, rule: Rule) -> None:
    if "slope" not in sheet:
        sheet.unchecked(rule, "Kemiringan atap tidak diberikan.", "slope")
    elif sheet.holds("tan(slope) >= 1 / 48"):
        sheet.not_applicable("kemiringan atap sedikitnya 1 : 48", rule)
    else:
        sheet.unchecked(rule, "Atap lebih landai daripada 1 : 48, sehingga air dapat tergenang.", "slope")


def rain_by_slope(sheet: Sheet, code: LoadCode) -> None:
    sheet.note("Beban hujan tidak perlu diambil lebih dari 20 kg/m² dan diabaikan pada kemiringan di atas 50°.")
    branches = [("slope <= 50 deg", "min(40 - 0.8 * slope / (1 deg); 20) * 1 kg/m2"), (None, "0 kg/m2")]
    sheet.cases("R_kg", branches, unit="kg/m2", label="Beban air hujan", symbol="q_R", ref=code.name)
    sheet.let("R = R_kg", unit="kN/m2", label="Beban air hujan dalam satuan SI")


def _rain(sheet: Sheet, code: LoadCode) -> None:
    sheet.applied(rules.RAIN_LOAD)
    if not code.rain_by_depth:
        need(sheet, f"rain by {code.name}", "slope")
        unused(sheet, f"by {code.name}", "ds", "dh")
        rain_by_slope(sheet, code)
        return
    need(sheet, f"rain by {code.name} (PPURG 1987 goes by slope)", "ds", "dh")
    sheet.note("Beban hujan adalah berat air yang tergenang apabila saluran utama tersumbat.")
    ref = code.ref(rules.RAIN_LOAD)
    sheet.let("R = 0.0098 kN/m2 * (ds + dh) / (1 mm)", unit="kN/m2", label="Beban air hujan", ref=ref)
    rule_out_ponding(sheet, rules.PONDING)


_depth = partial(Quantity, unit="mm", optional=True, sign="non-negative", usual=(0, 300))

RAIN = Module(
    name="loads.rain",
    title="Beban air hujan",
    summary="Gives the rain load from the depth of water (SNI 1727) or from the slope (PPURG).",
    standard=LOADS,
    inputs=(
        _depth("ds", "Tinggi statis air", help="SNI: depth up to the inlet of the secondary drain"),
        _depth("dh", "Tinggi hidraulis air", help="SNI: further depth at the design flow"),
        replace(SLOPE, help="PPURG needs it; under SNI it rules out ponding"),
    ),
    outputs=(Output("R", "kN/m2", "rain load"),),
    example="{ds: 25 mm, dh: 25 mm, slope: 30 deg}",
    procedure=_rain,
    rules=rules.RAIN,
    consulted=True,
)
