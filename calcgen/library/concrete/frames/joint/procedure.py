"""The joint of a special moment frame, 2013 and 2019."""

from contextlib import suppress

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.frames import joint_svg
from calcgen.figures.lettering import equals
from calcgen.library.concrete.detailing import check_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules
from calcgen.library.concrete.frames.confinement import thick_cover
from calcgen.library.concrete.frames.joint.anchorage import BEAM_BARS, ending_bars, needs_close_hoops, through_bars
from calcgen.library.concrete.frames.joint.demand import check_least_shear, joint_shear
from calcgen.library.concrete.frames.joint.faces import strength_factor
from calcgen.library.concrete.frames.joint.hoops import joint_hoops
from calcgen.library.concrete.frames.joint.width import effective_width
from calcgen.library.concrete.frames.shared import check_bar_surfaces, check_column_size, check_materials, source
from calcgen.library.stating import constant


def _strength(sheet: Sheet, code: ConcreteCode, interior: bool) -> bool:
    """Returns whether beams confine all four faces."""
    width = "bc - 2 * offset" if sheet.get("offset") else "bc"
    if sheet.number(width, "mm") <= 0:
        if "bj" not in sheet:
            raise CalcError("the beam's axis lies outside the column", "give an offset below bc / 2", about="offset")
        sheet.check("offset < bc / 2", "Letak sumbu balok", advice="Perlebar kolom.", rule=rules.JOINT_WIDTH)
        width = "bc"
    effective_width(sheet, code, [(None, f"min({width}; bb + hc)" if "bb" in sheet else width)])
    sheet.let("Aj = bj * hc", unit="mm2", label="Luas efektif join")
    case, ref = strength_factor(sheet, code, interior), source(code, rules.JOINT_SHEAR)
    sheet.let("Vn = gamma * sqrt(fc) * Aj", unit="kN", empirical=N_MM, label="Kuat geser nominal join", ref=ref)
    constant(sheet, "phi", 0.85, label="Faktor reduksi kekuatan geser join", ref=code.name)
    sheet.let("phi_Vn = phi * Vn", unit="kN", label="Kuat geser rencana join")
    advice = "Perbesar kolom atau naikkan mutu beton."
    sheet.check("phi_Vn >= Vjh", "Kuat geser join", ref, advice, rule=rules.JOINT_SHEAR)
    check_least_shear(sheet, "phi_Vn", rules.JOINT_SHEAR)
    return case == "four"


def _depth(sheet: Sheet, code: ConcreteCode) -> None:
    rule = rules.JOINT_DEPTH
    if not code.has(rule):
        return
    if "hb" in sheet:
        sheet.check("hc >= hb / 2", "Tinggi join terhadap balok", source(code, rule), "Perbesar kolom.", rule=rule)
    else:
        sheet.unchecked(rule, "Tinggi balok tidak diberikan.", "hb")


def _wide_beam(sheet: Sheet, code: ConcreteCode) -> list[str]:
    """Returns the recap's line for any hoops round beam bars that pass outside the column's core."""
    rule, reach = rules.WIDE_BEAM, "bb / 2 + offset" if sheet.get("offset") else "bb / 2"
    if "bb" not in sheet:
        sheet.unchecked(rule, "Lebar balok tidak diberikan.", "bb")
        return []
    if sheet.holds(f"{reach} <= bc / 2"):
        sheet.not_applicable("balok tidak melampaui sisi kolom", rule)
        return []
    condition = f"{reach} - bc / 2 <= min(bc; 0.75 * hc)"
    sheet.check(condition, "Bagian balok di luar kolom", code.name, "Perbesar kolom.", rule=rule)
    sheet.note("Tulangan balok di luar inti kolom dikekang oleh sengkang sendi plastis balok yang menembus join.")
    return ["Sengkang sendi plastis balok diteruskan menembus join"]


def _joint(sheet: Sheet, code: ConcreteCode, interior: bool) -> list[str]:
    """Returns the recap's lines for any further steel."""
    joint_shear(sheet, code, interior)
    with sheet.section("Kuat geser join"):
        enclosed = _strength(sheet, code, interior)
    joint_hoops(sheet, code, enclosed, close=not interior and needs_close_hoops(sheet, code))
    with sheet.section("Syarat bahan, dimensi, dan penyaluran"):
        check_materials(sheet, code)
        check_bar_surfaces(sheet, code, *BEAM_BARS, "column_bars")
        check_cover(sheet, code, "column", sheet["stirrup"])
        check_column_size(sheet, code, "bc", "hc")
        _depth(sheet, code)
        (through_bars if interior else ending_bars)(sheet, code)
        return [*_wide_beam(sheet, code), *thick_cover(sheet)]


def special_joint(sheet: Sheet, code: ConcreteCode, position_known: bool) -> None:
    interior, exterior = sheet["position"] == "interior", sheet.trial()
    if not position_known:
        with suppress(CalcError):
            _joint(exterior, code, interior=False)
    further = _joint(sheet, code, interior)
    if sheet.ok and not exterior.ok:
        finding = (
            "Letak join tidak diberikan dan dianggap interior; sebagai join eksterior, syarat ini tidak terpenuhi."
        )
        for rule in dict.fromkeys(check.rule for check in exterior.checks if check.ok is False and check.rule):
            sheet.unchecked(rule, finding, "position")
    hoops = f"Sengkang {sheet['stirrups']}" if "stirrups" in sheet else "Sengkang ujung kolom diteruskan"

    def draw() -> str:
        layers = max(round(0.8 * sheet.get("hb", sheet["hc"]) / sheet.get("s_hoops", 100)), 1)
        labels, hooked = [equals("V_jh", sheet["Vjh"], "kN"), hoops], sheet.get("anchorage", "hook") == "hook"
        return joint_svg(sheet["hc"], sheet.get("hb"), interior, layers, labels, hooked)

    sheet.figure("Join balok-kolom", draw)
    unlike = "legs_hoops" in sheet and sheet["legs_hoops"] != sheet["legs_cross"]
    across = " ({legs_cross} kaki pada arah lain)" if unlike else ""
    sheet.recap("{bc} × {hc}", hoops + across, *further)
    if "stirrups" in sheet:
        steel = "sengkang {stirrups}" + across
        sheet.note(f"Di dalam join dipakai {steel}." if sheet.ok else f"Join dengan {steel} belum memenuhi syarat.")
