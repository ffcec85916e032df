"""What the members of a special moment frame share: editions, inputs, materials and probable moments."""

import math
from collections.abc import Callable
from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import MARKS, read_layers, read_spaced
from calcgen.library.concrete.detailing import check_surface, least_tie
from calcgen.library.concrete.editions import SNI_2013, SNI_2019, ConcreteCode
from calcgen.library.concrete.frames import rules
from calcgen.library.inputs import Count, Input, Quantity
from calcgen.library.standard import Standard
from calcgen.library.stating import default, supply

SPECIAL_FRAMES = Standard("concrete", (SNI_2019, SNI_2013))
_LEAST_FC = {2019: 21, 2013: 20}
# BjTS 280, the weakest deformed bar of SNI 2052.
_LEAST_DEFORMED_FY = 280
_HOOP_SIZES = {"deformed": (13, 16), "plain": (12, 16)}

FYT = replace(
    common.FYT, optional=True, help="yield strength of the hoops; a design takes fy if left out, but a check needs it"
)
BC = Quantity("bc", "Lebar kolom", "mm", help="column side across the beam", usual=(200, 3000))
HC = Quantity("hc", "Tinggi penampang kolom", "mm", help="column side along the beam", usual=(200, 3000))
VU = replace(common.VU, optional=True, help="greatest shear from the analysis; the design shear is no less")
LEGS_CROSS = replace(
    common.LEGS,
    name="legs_cross",
    label="Jumlah kaki arah lain",
    symbol="n'_k",
    help="legs across the sway; if left out, as many as the given legs, or chosen",
    least=2,
)
BARS_B = Count(
    "bars_b",
    "Jumlah tulangan pada sisi b",
    help="column bars on each side across the sway, corners included; spread evenly if left out",
    optional=True,
    least=2,
    listed=False,
)


def clause(code: ConcreteCode, number: str) -> str:
    """The numbers are those of 2019. Another edition is cited by name alone."""
    return code.cite(number if code is SNI_2019 else "")


def source(code: ConcreteCode, rule: Rule) -> str:
    return code.ref(rule)


def require(sheet: Sheet, condition: str, label: str, finding: str, advice: str, rule: Rule, ref: str = "") -> None:
    """A rule that sound designs meet exactly. It has no ratio, lest 1.00 hide the member's real utilisation."""
    ok = sheet.holds(condition)
    sheet.verdict(ok, label, finding if ok else f"{finding} {advice}", ref, rule=rule)


def diameters(*bars: str) -> list[float]:
    return [layer.diameter for text in bars for layer in read_layers(text)]


def _failures(sheet: Sheet, spec: Input, size: int, design: Callable[[Sheet], None]) -> float:
    trial = sheet.trial()
    supply(trial, spec, size)
    try:
        design(trial)
    except CalcError:
        return math.inf
    return sum(check.ok is False for check in trial.checks)


def settle_hoop_size(
    sheet: Sheet, spec: Input, largest_bar: float, design: Callable[[Sheet], None] | None = None
) -> None:
    """The diameter that `stirrups` gives, or the one typed, or the least that suits the bars and any `design`."""
    if "stirrups" in sheet and sheet.get(spec.name) != (diameter := read_spaced(sheet["stirrups"]).diameter):
        if spec.name in sheet and not sheet.value(spec.name).shared:
            sheet.warn(f"{spec.name} is ignored, since stirrups is {sheet['stirrups']}", "give one of them", spec.name)
        supply(sheet, spec, diameter, "menurut sengkang terpasang")
    least = least_tie(largest_bar)
    if design and spec.name not in sheet and (failures := _failures(sheet, spec, least, design)):
        sizes = (size for size in _HOOP_SIZES[sheet.get("stirrup_type", "deformed")] if size > least)
        tried = {least: failures} | {size: _failures(sheet, spec, size, design) for size in sizes}
        if (best := min(tried, key=lambda size: tried[size])) != least:
            supply(sheet, spec, best, f"dipilih karena {least} mm tidak mencukupi")
    default(sheet, spec, least)


def hoop_mark(sheet: Sheet, name: str) -> str:
    """D, P or Ø, for the hoops that the input `name` gives or would give."""
    return read_spaced(sheet[name]).mark if name in sheet else MARKS[sheet["stirrup_type"]]


def check_bar_surfaces(sheet: Sheet, code: ConcreteCode, *names: str) -> None:
    """`names` are inputs in bar notation. Each kind of bar is judged once."""
    marks = {layer.mark: name for name in names if name in sheet for layer in read_layers(sheet[name])}
    for mark, name in marks.items():
        plain = mark == "Ø" and sheet["fy"] < _LEAST_DEFORMED_FY
        check_surface(sheet, code, "P" if plain else mark, "tulangan memanjang", "fy", name)


def check_hoop_surfaces(sheet: Sheet, code: ConcreteCode, *names: str) -> None:
    """`names` are the inputs that may give hoops. Call before any are designed."""
    for mark, name in {hoop_mark(sheet, name): name for name in names}.items():
        check_surface(sheet, code, mark, "sengkang", "fyt" if "fyt" in sheet else "fy", name)


def check_materials(sheet: Sheet, code: ConcreteCode) -> None:
    least, rule = _LEAST_FC[code.year], rules.MATERIAL_STRENGTH
    sheet.check(f"fc >= {least} MPa", "Mutu beton SRPMK", source(code, rule), "Naikkan mutu beton.", rule=rule)
    finding = "Dipakai {=fy}; batas atasnya 420 MPa."
    require(sheet, "fy <= 420 MPa", "Mutu tulangan SRPMK", finding, "Ganti mutu tulangan.", rule, code.name)


def check_column_size(sheet: Sheet, code: ConcreteCode, b: str, h: str) -> None:
    """`b` and `h` name the sides."""
    rule, least = rules.COLUMN_SIZE, f"min({b}; {h})"
    sheet.check(f"{least} >= 300 mm", "Sisi terkecil kolom", code.name, "Perbesar kolom.", rule=rule)
    advice = "Perbesar sisi pendek kolom."
    sheet.check(f"{least} / max({b}; {h}) >= 0.4", "Perbandingan sisi kolom", code.name, advice, rule=rule)


def probable_moment(sheet: Sheet, code: ConcreteCode, key: str, width: str, words: str, marks: str) -> None:
    """Mpr_<key> from As_<key> and d_<key>, with no compression bars. `marks` ends each symbol, as in ",ki^-"."""
    block = f"1.25 * As_{key} * fy / (0.85 * fc * {width})"
    if not sheet.holds(f"{block} <= d_{key}"):
        # Past this depth the formula would give less moment for more steel.
        finding = "Blok tekan melampaui tinggi efektif. Perbesar penampang balok."
        sheet.verdict(False, f"Blok tekan {words}", finding, rule=rules.DESIGN_SHEAR)
        block = f"d_{key}"
    sheet.let(f"apr_{key} = {block}", unit="mm", label=f"Tinggi blok tekan, {words}", symbol=f"a_pr{marks}")
    sheet.let(
        f"Mpr_{key} = 1.25 * As_{key} * fy * (d_{key} - apr_{key} / 2)",
        unit="kNm",
        label=f"Kuat lentur maksimum yang mungkin terjadi, {words}",
        symbol=f"M_pr{marks}",
        ref=clause(code, "Pasal 18.6.5.1"),
    )


def check_analysis_shear(sheet: Sheet) -> None:
    """Call once Ve is settled."""
    if "Vu" in sheet:
        sheet.applied(rules.DESIGN_SHEAR, "dari {$Mpr} dan tidak kurang dari hasil analisis")
    else:
        finding = "Gaya geser hasil analisis {$Vu}, yang menjadi batas bawah gaya geser desain, tidak diberikan."
        sheet.unchecked(rules.DESIGN_SHEAR, finding, "Vu")


def hoop_strength(sheet: Sheet, rule: Rule, *names: str) -> None:
    """Settles fyt. A design prescribes the grade; hoops that the inputs `names` give may be of a weaker one."""
    if "fyt" in sheet:
        return
    sheet.note("Kuat leleh sengkang tidak diberikan, sehingga diambil sama dengan kuat leleh tulangan.")
    sheet.let("fyt = fy", unit="MPa", label=FYT.label)
    if any(name in sheet for name in names):
        finding = "Kuat leleh sengkang terpasang tidak diberikan dan dapat lebih rendah daripada {$fy}."
        sheet.unchecked(rule, finding, "fyt", label="Mutu sengkang")
