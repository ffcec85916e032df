"""What footings and caissons share in the ground: stability, ground water and settlement, under service loads."""

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Quantity
from calcgen.library.stating import constant, default

SOIL_BEARING = Rule("soil_bearing", "Daya dukung tanah", "The greatest pressure under service loads is allowable")
CONTACT = Rule("base_contact", "Bidang kontak dasar", "The whole base presses on the soil")
OVERTURNING = Rule("overturning", "Stabilitas guling", "A factor of safety of at least 1.5")
SLIDING = Rule("sliding", "Stabilitas geser", "Friction under the base is at least 1.5 times the horizontal force")
FLOTATION = Rule("flotation", "Gaya angkat air tanah", "The dead weight is at least 1.5 times the water's uplift")
SETTLEMENT = Rule(
    "settlement", "Penurunan", "Elastic settlement of a rigid base is within the allowable", utilisation=True
)
DIFFERENTIAL_SETTLEMENT = Rule(
    "differential_settlement",
    "Beda penurunan dan konsolidasi lapisan dalam",
    "Settlement between foundations, and of soft layers further down",
    out_of_scope="ditinjau dalam laporan geoteknik",
)

BASE_FRICTION = Quantity(
    "base_friction",
    "Koefisien gesek dasar",
    help="to check sliding under a horizontal force",
    symbol="mu",
    optional=True,
    usual=(0.2, 0.7),
)
WATER_DEPTH = Quantity(
    "water_depth",
    "Kedalaman muka air tanah",
    "m",
    help="of the highest water table; below the base if left out, which the report states",
    symbol="D_w",
    sign="non-negative",
    optional=True,
    project_wide=True,
)
SOIL_MODULUS = Quantity(
    "soil_modulus",
    "Modulus elastisitas tanah",
    "MPa",
    help="drained, within two widths below the base; to check settlement",
    symbol="E_t",
    optional=True,
    usual=(2, 500),
)
SETTLEMENT_ALLOW = Quantity(
    "settlement_allow",
    "Penurunan izin",
    "mm",
    help="25 mm if left out; at most 150 mm counts",
    symbol="S_izin",
    optional=True,
    project_wide=True,
)


def settlement_default(sheet: Sheet) -> None:
    """Call before anything else is recorded, so that it joins the givens."""
    if "soil_modulus" in sheet:
        default(sheet, SETTLEMENT_ALLOW, 25)


def check_flotation(sheet: Sheet, *weights: str) -> bool:
    """From A and depth: u and U, if the water stands above the base. Returns whether they act on a base that stays."""
    if "water_depth" not in sheet:
        sheet.not_applicable("muka air tanah dianggap di bawah dasar fondasi", FLOTATION)
        return False
    if sheet.holds("water_depth >= depth"):
        sheet.not_applicable("muka air tanah di bawah dasar fondasi", FLOTATION)
        return False
    constant(sheet, "gamma_w", 9.81, unit="kN/m3", label="Berat isi air")
    sheet.let("u = gamma_w * (depth - water_depth)", unit="kPa", label="Tekanan air pada dasar fondasi")
    sheet.let("U = u * A", unit="kN", label="Gaya angkat air")
    advice = "Tambah berat fondasi atau turunkan muka air tanah."
    return sheet.using(weights=weights).check("sum(weights) >= 1.5 * U", FLOTATION.title, advice=advice, rule=FLOTATION)


def check_sliding(sheet: Sheet, resistance: str, advice: str) -> None:
    """From Hs. `resistance` is the whole formula of H_allow."""
    label = "Kestabilan terhadap geser"
    if "base_friction" not in sheet:
        sheet.unchecked(SLIDING, "Koefisien gesek dasar tidak diberikan.", "base_friction", label=label)
        return
    sheet.let(resistance, unit="kN", label="Tahanan geser izin (faktor keamanan 1,5)", symbol="H_izin")
    sheet.check("abs(Hs) <= H_allow" if sheet["Hs"] < 0 else "Hs <= H_allow", label, advice=advice, rule=SLIDING)


def check_settlement(sheet: Sheet, pressure: str) -> None:
    """From A. `pressure` is the whole formula of the mean pressure, q_settle."""
    if "soil_modulus" not in sheet:
        sheet.unchecked(SETTLEMENT, "Modulus elastisitas tanah tidak diberikan.", "soil_modulus")
        return
    sheet.note("Penurunan dihitung untuk dasar yang kaku di atas tanah elastis yang seragam.")
    sheet.let(pressure, unit="kPa", label="Tekanan penyebab penurunan", symbol="q_s")
    constant(sheet, "nu_soil", 0.3, label="Angka Poisson tanah", symbol="nu")
    formula = "settlement = 0.89 * q_settle * sqrt(A) * (1 - nu_soil^2) / soil_modulus"
    sheet.let(formula, unit="mm", label="Penurunan elastis", symbol="S_e")
    condition = "settlement <= settlement_allow"
    if sheet.holds("settlement_allow > 150 mm"):
        sheet.note("Penurunan izin tidak boleh diambil lebih dari 150 mm.")
        condition = "settlement <= 150 mm"
    sheet.check(condition, SETTLEMENT.title, advice="Perbesar dasar fondasi.", rule=SETTLEMENT)
