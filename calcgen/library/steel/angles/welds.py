"""Fillet welds along the heel and the toe of each angle."""

from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Quantity
from calcgen.library.stating import constant, default
from calcgen.library.steel.angles import rules
from calcgen.library.steel.editions import SteelCode

ELECTRODE = Quantity(
    "Fexx",
    "Kuat tarik logam las",
    "MPa",
    help="415 MPa (E60) if left out; E70 is 480 MPa",
    symbol="F_EXX",
    optional=True,
    usual=(400, 700),
)
# The least size for a thinner part of up to each thickness, in mm.
_LEAST_SIZES = ((6.5, 3), (13, 5), (19.1, 6))
_LEAST_FOR_THICK = 8


def _size(sheet: Sheet, code: SteelCode) -> None:
    thickness = sheet.number("min(leg_thickness; gusset)" if sheet.get("gusset") else "leg_thickness", "mm")
    least = next((size for most, size in _LEAST_SIZES if thickness <= most), _LEAST_FOR_THICK)
    remark = "Menurut tebal bagian tertipis yang disambung."
    constant(sheet, "w_min", least, remark, unit="mm", label="Ukuran las minimum", symbol="w_min", ref=code.name)
    most = [("leg_thickness < 6 mm", "leg_thickness"), (None, "leg_thickness - 2 mm")]
    sheet.cases("w_max", most, unit="mm", label="Ukuran las maksimum", symbol="w_max", ref=code.name)
    if "weld_size" not in sheet:
        formula = "w_req = Pu / (phi_r * 0.6 * Fexx * 0.707 * 2 * angles * weld_length)"
        sheet.let(formula, unit="mm", label="Ukuran las perlu")
        # A weld that would be long for its size is not fully effective, so it is made thicker.
        formula = "weld_size = min(max(ceil(max(w_req; weld_length / 100) / (1 mm)) * 1 mm; w_min); w_max)"
        sheet.let(formula, unit="mm", label="Ukuran las yang dipakai", symbol="w")
    advice = "Ubah ukuran las atau tebal profil."
    sheet.check("w_min <= weld_size <= w_max", "Ukuran las", code.name, advice, rule=rules.WELD_SIZE)
    sheet.check("weld_length >= 4 * weld_size", "Panjang las", code.name, "Perpanjang las.", rule=rules.WELD_SIZE)


def check_welds(sheet: Sheet, code: SteelCode) -> None:
    sheet.note("Tiap siku dilas pada punggung dan ujung kakinya, dengan panjang rata-rata {=weld_length}.")
    default(sheet, ELECTRODE, 415)
    _size(sheet, code)
    lengths = [
        ("weld_length <= 100 * weld_size", "weld_length"),
        ("weld_length <= 300 * weld_size", "(1.2 - 0.002 * weld_length / weld_size) * weld_length"),
        (None, "180 * weld_size"),
    ]
    sheet.cases("l_weld", lengths, unit="mm", label="Panjang efektif las", symbol="l_we", ref=code.name)
    formula = "phi_Rn_weld = phi_r * 0.6 * Fexx * 0.707 * weld_size * 2 * angles * l_weld"
    sheet.let(formula, unit="kN", label="Kuat las sudut", symbol="phi R_n,las")
    advice = "Perpanjang atau pertebal las."
    sheet.check("Pu <= phi_Rn_weld", "Kekuatan las sudut", code.name, advice, rule=rules.WELD_STRENGTH)


def check_base_metal(sheet: Sheet, code: SteelCode) -> None:
    """Leaves `r_plate`, the design strength for each mm of a plate's thickness."""
    formula = "r_plate = min(0.6 * fy; phi_r * 0.6 * fu) * 2 * weld_length"
    sheet.let(formula, unit="kN/mm", label="Kuat geser desain pelat per satuan tebal", symbol="phi r_n")
    formula = "phi_Rn_base = r_plate * angles * leg_thickness"
    sheet.let(formula, unit="kN", label="Kuat geser siku di sepanjang las", symbol="phi R_n,dasar")
    sheet.check("Pu <= phi_Rn_base", "Geser logam dasar", code.name, "Perpanjang las.", rule=rules.BASE_METAL)
