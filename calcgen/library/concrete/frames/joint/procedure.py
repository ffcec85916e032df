"""The calculation of a joint, in order. The edition decides between a check of its strength and shear steel."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.frames import joint_svg
from calcgen.figures.lettering import equals
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import read_layers
from calcgen.library.concrete.detailing import check_cover, exposure_of, least_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames.confinement import thick_cover
from calcgen.library.concrete.frames.hoops import settle_hoop_size
from calcgen.library.concrete.frames.joint import rules
from calcgen.library.concrete.frames.joint.anchorage import BEAM_BARS, ending_bars, needs_close_hoops, through_bars
from calcgen.library.concrete.frames.joint.demand import joint_shear
from calcgen.library.concrete.frames.joint.hoops import joint_hoops
from calcgen.library.concrete.frames.joint.shear_steel import known_position, settle_shear_steel
from calcgen.library.concrete.frames.joint.strength import check_strength
from calcgen.library.concrete.frames.shared import check_bar_surfaces, check_column_size, check_materials
from calcgen.library.inputs import Choice, Quantity
from calcgen.library.stating import default

POSITION = Choice(
    "position",
    "Letak join",
    {"interior": "interior (balok pada dua sisi)", "exterior": "eksterior (balok pada satu sisi)"},
    help="whether the beam runs through or ends; if left out, the joint must pass either way",
    optional=True,
)
STEEL_RATIO = Quantity(
    "steel_ratio",
    "Rasio luas tulangan tekan terhadap tulangan tarik kolom",
    help="1991: the column's compression steel over its tension steel; 1 if left out",
    symbol="r_sc",
    optional=True,
    limits=(0, 1),
)
STIRRUP = replace(common.STIRRUP, help="hoop diameter; 10 mm if left out, or larger where a design needs it")
BAR = replace(common.BAR, help="1991: diameter of the vertical bars; 16 mm if left out")


def _depth(sheet: Sheet, code: ConcreteCode) -> None:
    rule = rules.JOINT_DEPTH
    if "hb" in sheet:
        sheet.check("hc >= hb / 2", "Tinggi join terhadap balok", code.ref(rule), "Perbesar kolom.", rule=rule)
    else:
        sheet.unchecked(rule, "Tinggi balok tidak diberikan.", "hb")


def _wide_beam(sheet: Sheet, code: ConcreteCode) -> list[str]:
    """Returns the recap's line for any hoops around beam bars that pass outside the column's core."""
    rule = rules.WIDE_BEAM
    if "bb" not in sheet:
        sheet.unchecked(rule, "Lebar balok tidak diberikan.", "bb")
        return []
    if sheet.get("offset"):
        within, condition = "bb / 2 + offset <= bc / 2", "bb / 2 + offset - bc / 2 <= min(bc; 0.75 * hc)"
    else:
        within, condition = "bb / 2 <= bc / 2", "bb / 2 - bc / 2 <= min(bc; 0.75 * hc)"
    if sheet.holds(within):
        sheet.not_applicable("balok tidak melampaui sisi kolom", rule)
        return []
    sheet.check(condition, "Bagian balok di luar kolom", code.name, "Perbesar kolom.", rule=rule)
    sheet.note("Tulangan balok di luar inti kolom dikekang oleh sengkang sendi plastis balok yang menembus join.")
    return ["Sengkang sendi plastis balok diteruskan menembus join"]


def _checks(sheet: Sheet, code: ConcreteCode, interior: bool) -> list[str]:
    """Returns the recap's lines for any further steel."""
    joint_shear(sheet, code, interior)
    with sheet.section("Kuat geser join"):
        enclosed = check_strength(sheet, code, interior)
    joint_hoops(sheet, code, enclosed, close=not interior and needs_close_hoops(sheet, code))
    with sheet.section("Syarat bahan, dimensi, dan penyaluran"):
        check_materials(sheet, code)
        check_bar_surfaces(sheet, code, *BEAM_BARS, "column_bars")
        check_cover(sheet, code, "column", sheet["stirrup"])
        check_column_size(sheet, code, "bc", "hc")
        if code.has(rules.JOINT_DEPTH):
            _depth(sheet, code)
        (through_bars if interior else ending_bars)(sheet, code)
        return [*_wide_beam(sheet, code), *thick_cover(sheet)]


def _sketch(sheet: Sheet, interior: bool, layers: int, *steel: str) -> str:
    labels, hooked = [equals("V_jh", sheet["Vjh"], "kN"), *steel], sheet.get("anchorage", "hook") == "hook"
    return joint_svg(sheet["hc"], sheet.get("hb"), interior, layers, labels, hooked)


def _by_strength(sheet: Sheet, code: ConcreteCode) -> None:
    position_known = "position" in sheet or "anchorage" in sheet
    default(sheet, POSITION, "exterior" if "anchorage" in sheet else "interior")
    interior, exterior = sheet["position"] == "interior", sheet.trial()
    if not position_known:
        with suppress(CalcError):
            _checks(exterior, code, interior=False)
    further = _checks(sheet, code, interior)
    if sheet.ok and not exterior.ok:
        finding = (
            "Letak join tidak diberikan dan dianggap interior; sebagai join eksterior, syarat ini tidak terpenuhi."
        )
        for rule in dict.fromkeys(check.rule for check in exterior.checks if check.ok is False and check.rule):
            sheet.unchecked(rule, finding, "position")
    hoops = f"Sengkang {sheet['stirrups']}" if "stirrups" in sheet else "Sengkang ujung kolom diteruskan"

    def draw() -> str:
        layers = max(round(0.8 * sheet.get("hb", sheet["hc"]) / sheet.get("s_hoops", 100)), 1)
        return _sketch(sheet, interior, layers, hoops)

    sheet.figure("Join balok-kolom", draw)
    unlike = "legs_hoops" in sheet and sheet["legs_hoops"] != sheet["legs_cross"]
    across = " ({legs_cross} kaki pada arah lain)" if unlike else ""
    sheet.recap("{bc} × {hc}", hoops + across, *further)
    if "stirrups" in sheet:
        steel = "sengkang {stirrups}" + across
        sheet.note(f"Di dalam join dipakai {steel}." if sheet.ok else f"Join dengan {steel} belum memenuhi syarat.")


def _by_shear_steel(sheet: Sheet, code: ConcreteCode) -> None:
    if "Nu" not in sheet:
        raise CalcError(f"{code.name} needs the column's axial force", "add Nu: ... kN, compression positive")
    default(sheet, STEEL_RATIO, 1)
    if "bars_vertical" not in sheet:
        default(sheet, BAR, 16)
    settle_shear_steel(sheet, code)
    interior, layers = known_position(sheet) != "exterior", int(sheet["layers"])
    caption = "Penulangan geser join balok-kolom"
    sheet.figure(caption, lambda: _sketch(sheet, interior, layers, sheet["hoops"], sheet["bars_vertical"]))
    sheet.recap("{bc} × {hc}", "Sengkang {hoops}", "Tulangan vertikal {bars_vertical}")
    steel = "sengkang {hoops} dan tulangan vertikal {bars_vertical}"
    sheet.note(f"Dipakai {steel}." if sheet.ok else f"Join dengan {steel} belum memenuhi syarat.")


def _with_hoop_size(sheet: Sheet, code: ConcreteCode) -> None:
    default(sheet, common.COVER, least_cover(code, "column", exposure_of(sheet), sheet["stirrup"]))
    default(sheet, common.STIRRUP_TYPE, "deformed")
    (_by_shear_steel if code.frames.joint_shear_steel else _by_strength)(sheet, code)


def joint(sheet: Sheet, code: ConcreteCode) -> None:
    if "bj" not in sheet and "bb" not in sheet:
        raise CalcError("the joint's width is unknown", "add the beam's width as bb: ... mm, or bj: ... mm")
    largest = max(layer.diameter for layer in read_layers(sheet["column_bars"])) if "column_bars" in sheet else 0
    designing = "layers" not in sheet if code.frames.joint_shear_steel else "column_bars" in sheet
    settle_hoop_size(sheet, STIRRUP, largest, partial(_with_hoop_size, code=code) if designing else None)
    _with_hoop_size(sheet, code)
