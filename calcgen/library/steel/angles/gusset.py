"""The thickness of gusset that one member's force needs. Each `r_` is a design strength for each mm of it."""

from calcgen.engine.sheet import Sheet
from calcgen.library.steel.angles import rules
from calcgen.library.steel.editions import SteelCode


def _whitmore_section(sheet: Sheet, code: SteelCode, in_tension: bool) -> None:
    if "bolts" in sheet:
        width = "b_whitmore = 2 * l * tan(30 deg)"
    else:
        width = "b_whitmore = leg + 2 * weld_length * tan(30 deg)"
    sheet.let(width, unit="mm", label="Lebar penampang Whitmore", symbol="b_W")
    if not in_tension:
        strength = "r_whitmore = 0.9 * fy * b_whitmore"
    elif "bolts" in sheet:
        strength = "r_whitmore = min(0.9 * fy * b_whitmore; phi_r * fu * min(b_whitmore - dh; 0.85 * b_whitmore))"
    else:
        strength = "r_whitmore = min(0.9 * fy; phi_r * fu) * b_whitmore"
    label = "Kuat desain penampang Whitmore per satuan tebal"
    sheet.let(strength, unit="kN/mm", label=label, symbol="phi r_W", ref=code.name)


def _block_shear(sheet: Sheet, code: SteelCode) -> None:
    if "bolts" in sheet:
        # One line of bolts tears out a strip with two faces in shear and none in tension.
        block = "r_block = phi_r * 2 * 0.6 * min(fy * (end_distance + l); fu * (end_distance + l - (bolts - 0.5) * dh))"
    else:
        block = "r_block = phi_r * (0.6 * fy * 2 * weld_length + fu * leg)"
    label = "Kuat geser blok pelat buhul per satuan tebal"
    sheet.let(block, unit="kN/mm", label=label, symbol="phi r_blok", ref=code.name)


def check_gusset(sheet: Sheet, code: SteelCode, in_tension: bool) -> None:
    """Needs `r_plate`, the strength in bearing or in shear along the welds."""
    ends = ", dengan jarak ujung baut sedikitnya {end_distance}" if "bolts" in sheet else ""
    sheet.note(f"Pelat buhul dianggap bermutu sama dengan batang{ends}. Lebarnya harus mencakup penampang Whitmore.")
    _whitmore_section(sheet, code, in_tension)
    if in_tension:
        _block_shear(sheet, code)
    plate = sheet.using(strengths=["r_plate", "r_whitmore", "r_block"] if in_tension else ["r_plate", "r_whitmore"])
    if plate.number("min(strengths)", "kN/mm") <= 0:
        finding = "Jarak baut terlalu rapat, sehingga pelat buhul tidak memiliki penampang neto."
        sheet.verdict(False, "Tebal pelat buhul", finding, rule=rules.GUSSET_THICKNESS)
        return
    plate.let("gusset_min = Pu / min(strengths)", unit="mm", label="Tebal pelat buhul perlu", symbol="t_p,perlu")
    if sheet.get("gusset"):
        advice = "Pertebal pelat buhul atau perpanjang sambungan."
        sheet.check("gusset >= gusset_min", "Tebal pelat buhul", code.name, advice, rule=rules.GUSSET_THICKNESS)
    else:
        formula = "gusset_used = max(ceil(gusset_min / (1 mm)) * 1 mm; leg_thickness)"
        sheet.let(formula, unit="mm", label="Tebal minimum pelat buhul yang dipakai", symbol="t_p,min")
        sheet.applied(rules.GUSSET_THICKNESS, "sedikitnya {gusset_used}")
