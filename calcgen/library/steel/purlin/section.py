"""A purlin's channel, and the checks that need its dimensions: local buckling, lateral buckling and shear."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.library.steel import material, sections
from calcgen.library.steel.editions import SteelCode
from calcgen.library.steel.purlin import rules
from calcgen.library.steel.rules import LOCAL_BUCKLING

PROPERTIES = {
    sections.own_property("Ix", "Momen inersia sumbu kuat", "cm4"): ("Ix_cm4", 1.0),
    sections.own_property("Iy", "Momen inersia sumbu lemah", "cm4"): ("Iy_cm4", 1.0),
    sections.own_property("Sx", "Modulus elastis sumbu kuat", "cm3"): ("Sx_cm3", 1.0),
    sections.own_property("Sy", "Modulus elastis sumbu lemah", "cm3"): ("Sy_min_cm3", 1.0),
}
DIMENSIONS = {
    sections.own_property("section_depth", "Tinggi profil", "mm", "H"): ("H_mm", 1.0),
    sections.own_property("section_width", "Lebar sayap", "mm", "B"): ("B_mm", 1.0),
    replace(sections.own_property("section_lip", "Tinggi bibir", "mm", "C"), sign="non-negative"): ("C_mm", 1.0),
    sections.own_property("section_thickness", "Tebal profil", "mm", "t"): ("t_mm", 1.0),
}
# The inputs have long names, so that no value of the project fills them by chance.
_SHORT_NAMES = ("depth", "flange", "lip", "wall")


def _is_known(sheet: Sheet, rule: Rule) -> bool:
    if missing := [spec.name for spec in DIMENSIONS if spec.name not in sheet]:
        sheet.unchecked(rule, "Ukuran penampang tidak diberikan.", *missing)
        return False
    for short, spec in zip(_SHORT_NAMES, DIMENSIONS, strict=True):
        sheet.alias(short, spec.name)
    if not (is_channel := sheet.holds("4 * wall < min(depth; flange) and 2 * lip < depth")):
        sheet.verdict(False, rule.title, "Ukuran yang diberikan tidak membentuk profil kanal.", rule=rule)
    return is_channel


def check_local_buckling(sheet: Sheet) -> None:
    if not _is_known(sheet, LOCAL_BUCKLING):
        return
    sheet.note("Modulus elastis penuh hanya berlaku jika tidak ada bagian datar yang menekuk sebelum leleh.")
    elements = {"badan": "(depth - 4 * wall) / wall <= 3.76 * sqrt(E / fy)"}
    if sheet["lip"]:
        elements["sayap"] = "(flange - 4 * wall) / wall <= 1.12 * sqrt(E / fy)"
        elements["bibir"] = "(lip - 2 * wall) / wall <= 0.45 * sqrt(E / fy)"
    else:
        elements["sayap"] = "flange / wall <= 0.38 * sqrt(E / fy)"
    for element, condition in elements.items():
        advice = "Gunakan profil yang lebih tebal."
        sheet.check(condition, f"Kelangsingan {element}", advice=advice, rule=LOCAL_BUCKLING)


def _warping_constant(depth: float, flange: float, lip: float, wall: float) -> float:
    """Of a thin channel with square corners, from the lengths of its centre line."""
    a, b, c = depth - wall, flange - (wall if lip else wall / 2), max(lip - wall / 2, 0)
    lips = 48 * c**4 + 112 * b * c**3 + 8 * a * c**3 + 48 * a * b * c**2 + 12 * a**2 * c * (b + c) + 6 * a**3 * c
    spread = 6 * a**2 * b + (a + 2 * c) ** 3 - 24 * a * c**2
    return a**2 * b**2 * wall / 12 * (2 * a**3 * b + 3 * a**2 * b**2 + lips) / spread


def check_uplift(sheet: Sheet) -> None:
    moment = "M_uplift = -(0.9 * MDx + wind_factor * MW_suction)"
    if sheet.trial().let(moment) <= 0:
        sheet.not_applicable("sayap tekan selalu ditahan penutup atap", rules.LATERAL_BUCKLING)
        return
    if not _is_known(sheet, rules.LATERAL_BUCKLING):
        return
    sheet.note(
        "Angin isap mengangkat gording dan menekan sayap bawahnya, yang hanya ditahan pada tumpuan dan trekstang. "
        "Trekstang harus dipasang sedemikian sehingga sayap bawah ikut tertahan. Kekangan penutup atap diabaikan dan "
        "momen dianggap merata."
    )
    sheet.let(moment, unit="kNm", label="Momen angkat pada 0,9D + W", symbol="M_u,angkat")
    material.shear_modulus(sheet)
    sheet.let("J = (depth + 2 * flange + 2 * lip - 8 * wall) * wall^3 / 3", unit="mm4", label="Konstanta torsi")
    warping = _warping_constant(*(sheet[spec.name] for spec in DIMENSIONS)) / 1e6
    sheet.state("Cw", warping, "Dihitung dari dimensi.", unit="cm^6", label="Konstanta pilin")
    formula = "Mo = pi / Ly * sqrt(E * Iy * (G * J + pi^2 * E * Cw / Ly^2))"
    sheet.let(formula, unit="kNm", label="Momen tekuk torsi lateral elastis")
    sheet.let("My = fy * Sx", unit="kNm", label="Momen leleh")
    moments = [("Mo >= 2.78 * My", "My"), ("Mo > 0.56 * My", "10 / 9 * My * (1 - 10 * My / (36 * Mo))"), (None, "Mo")]
    sheet.cases("Mc", moments, unit="kNm", label="Momen kritis", ref="SNI 7971:2013")
    advice = "Tambah trekstang, atau gunakan profil yang sayapnya lebih lebar."
    condition = "M_uplift / (phi * Mc) + 0.9 * MDy / (phi * fy * Sy) <= 1"
    sheet.check(condition, "Tekuk torsi lateral akibat angin isap", advice=advice, rule=rules.LATERAL_BUCKLING)


def check_shear(sheet: Sheet, code: SteelCode) -> None:
    if not _is_known(sheet, rules.SHEAR):
        return
    sheet.let("VD = q * cos(slope) * span / 2", unit="kN", label="Gaya geser akibat beban mati")
    sheet.let("VL = max(P; qL * span / 2) * cos(slope)", unit="kN", label="Gaya geser akibat beban hidup atap")
    shear = "Vu = max(1.4 * VD; 1.2 * VD + 1.6 * VL)"
    if "wind" in sheet:
        wind = "VW = wind_factor * max(qW_pressure; abs(qW_suction)) * span / 2"
        sheet.let(wind, unit="kN", label="Gaya geser terbesar akibat angin, dianggap searah beban mati")
        shear = "Vu = max(1.4 * VD; 1.2 * VD + 1.6 * VL + 0.5 * VW; 1.2 * VD + 0.5 * VL + VW)"
    sheet.let(shear, unit="kN", label="Gaya geser terfaktor")
    sheet.let("hw = depth - 4 * wall", unit="mm", label="Tinggi bagian datar badan")
    sheet.let("Cv = min(1.1 * sqrt(5.34 * E / fy) * wall / hw; 1)", label="Koefisien geser badan", ref=code.name)
    sheet.let("phi_Vn = phi * 0.6 * fy * hw * wall * Cv", unit="kN", label="Kuat geser desain")
    sheet.check("Vu <= phi_Vn", "Geser gording", code.name, "Perbesar profil.", rule=rules.SHEAR)
