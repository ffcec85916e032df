"""An angle member in compression."""

from calcgen.engine.sheet import Naming, Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Choice, Quantity
from calcgen.library.stating import constant, default, take_magnitude
from calcgen.library.steel import material
from calcgen.library.steel.angles import bolts, connection, rules, section
from calcgen.library.steel.editions import SteelCode
from calcgen.library.steel.rules import LOCAL_BUCKLING

K = Quantity("K", "Faktor panjang efektif", help="1 if left out", optional=True, limits=(0.5, 10))
LOADING = Choice(
    "loading",
    "Pembebanan siku tunggal",
    {"planar": "satu kaki, rangka bidang", "space": "satu kaki, rangka ruang", "concentric": "sentris"},
    help="of a single angle: through one leg in a planar (if left out) or space truss, or concentric",
    optional=True,
)
FASTENING = Choice(
    "connector_type",
    "Sambungan pelat kopel",
    {"snug": "baut kencang tangan", "welded": "las", "pretensioned": "baut pratarik"},
    help="snug-tight bolts if left out",
    optional=True,
)
# The effective slenderness of an angle that is loaded through one leg, by the kind of truss.
_ONE_LEG = {
    "planar": [("lambda_a <= 80", "72 + 0.75 * lambda_a"), (None, "32 + 1.25 * lambda_a")],
    "space": [("lambda_a <= 75", "60 + 0.8 * lambda_a"), (None, "45 + lambda_a")],
}
_SPARE_CONNECTORS = 6
_GOVERNING = Naming(label="Kelangsingan efektif yang menentukan", symbol="lambda")


def _settle(sheet: Sheet) -> None:
    if sheet["angles"] == 2:
        if "gusset" not in sheet:
            raise CalcError("a double angle needs the gap between its angles", "add gusset: 8 mm, or its own thickness")
        default(sheet, K, 1)
        default(sheet, FASTENING, "snug")
        return
    if sheet.get("length_y", sheet["length"]) != sheet["length"]:
        fix = "give the longer unbraced length as length"
        raise CalcError("a single angle takes one unbraced length", fix, about="length_y")
    default(sheet, LOADING, "planar")
    if sheet["loading"] != "concentric" and sheet.get("K", 1) != 1:
        fix = "remove K, or add loading: concentric"
        raise CalcError("the rule for an angle loaded through one leg has its own end restraint", fix, about="K")
    default(sheet, K, 1)


def _question_restraint(sheet: Sheet) -> None:
    if sheet["K"] < 1:
        sheet.note("Nilai {=K} mengandalkan kekangan rotasi di ujung batang, yang harus dibuktikan dengan analisis.")
    if sheet["K"] < 0.65:
        finding = "Nilai {=K} lebih kecil daripada 0,65, yaitu nilai desain untuk dua ujung terjepit."
        sheet.unchecked(rules.SLENDERNESS, finding, "K", label=K.label)
        sheet.warn("K is below 0.65, the design value for two fixed ends", "a truss member takes K: 1", about="K")


def _one_leg_slenderness(sheet: Sheet, code: SteelCode, truss: str, name: str, naming: Naming) -> None:
    sheet.note(
        "Eksentrisitas diperhitungkan melalui kelangsingan efektif. Syaratnya, kedua ujung dibebani melalui kaki yang "
        "sama, disambung dengan las atau sedikitnya dua baut, dan tidak ada beban melintang. Pada rangka, batang badan "
        "yang bersebelahan harus disambung pada sisi pelat buhul yang sama."
    )
    sheet.let("lambda_a = length / rx", label="Kelangsingan terhadap sumbu sejajar kaki yang disambung")
    sheet.cases(name, _ONE_LEG[truss], **naming, ref=code.ref("single_angle"))
    sheet.applied(rules.ECCENTRICITY, "melalui kelangsingan efektif")


def _single_slenderness(sheet: Sheet, code: SteelCode) -> None:
    sheet.not_applicable("siku tunggal", rules.CONNECTORS, rules.BUILT_UP_ENDS)
    if sheet["loading"] != "concentric":
        _one_leg_slenderness(sheet, code, sheet["loading"], "slenderness", _GOVERNING)
    elif connection.is_given(sheet):
        sheet.note("Sambungan yang diberikan hanya memegang satu kaki, sehingga beban tidak sepenuhnya sentris.")
        sheet.warn("bolts or welds on one leg do not load an angle concentrically", "remove loading", about="loading")
        _one_leg_slenderness(sheet, code, "planar", "lambda_e", Naming(label="Kelangsingan efektif satu kaki"))
        sheet.let("slenderness = max(K * length / rv; lambda_e)", **_GOVERNING)
    else:
        sheet.let("slenderness = K * length / rv", **_GOVERNING, ref=code.ref("effective_length"))
        sheet.not_applicable("beban sentris", rules.ECCENTRICITY)


def _double_slenderness(sheet: Sheet, code: SteelCode) -> None:
    sheet.not_applicable("siku ganda", rules.ECCENTRICITY)
    sheet.note("Sumbu y adalah sumbu simetri, yang terletak di antara kedua siku; sumbu x tegak lurus terhadapnya.")
    sheet.let("ry = sqrt(rx^2 + (centroid + gusset / 2)^2)", unit="mm", label="Radius girasi gabungan terhadap sumbu y")
    sheet.let("lambda_x = K * length / rx", label="Kelangsingan terhadap sumbu x", ref=code.ref("effective_length"))
    formula = "lambda_o = K * length_y / ry" if "length_y" in sheet else "lambda_o = K * length / ry"
    if "length_y" not in sheet:
        sheet.note("Kedua ujung batang harus ditahan terhadap perpindahan ke luar bidang rangka.")
    sheet.let(formula, label="Kelangsingan terhadap sumbu y sebagai satu kesatuan")
    formula, label = "lambda_1_max = 0.75 * max(lambda_x; lambda_o)", "Batas kelangsingan satu siku"
    sheet.let(formula, label=label, symbol="lambda_1,max", ref=code.ref("built_up"))
    if "connectors" not in sheet:
        _choose_connectors(sheet, code)
    _built_up_slenderness(sheet, code)


def _suffices(sheet: Sheet, code: SteelCode, connectors: int) -> bool:
    trial = sheet.trial()
    trial.keep("connectors", connectors)
    for step in (_built_up_slenderness, _critical_stress, _effective_area):
        step(trial, code)
    return trial.holds("slenderness <= 200 and abs(Pu) <= 0.9 * Fcr * Ae")


def _choose_connectors(sheet: Sheet, code: SteelCode) -> None:
    """The fewest that the spacing allows, unless a few more make the member strong enough."""
    formula = "connectors = max(ceil(length / (lambda_1_max * rv)) - 1; 1)"
    fewest, label = int(sheet.trial().let(formula)), "Jumlah pelat kopel antara yang diperlukan"
    enough = next((n for n in range(fewest, fewest + _SPARE_CONNECTORS + 1) if _suffices(sheet, code, n)), fewest)
    if enough == fewest:
        sheet.let(formula, label=label, symbol="n_k")
    else:
        remark = "Jumlah terkecil yang memenuhi syarat jarak, kelangsingan, dan kuat tekan."
        constant(sheet, "connectors", enough, remark, label=label, symbol="n_k")


def _built_up_slenderness(sheet: Sheet, code: SteelCode) -> None:
    section.connector_spacing(sheet)
    ref = code.ref("built_up")
    sheet.check("lambda_1 <= lambda_1_max", "Jarak pelat kopel", ref, "Tambah pelat kopel.", rule=rules.CONNECTORS)
    branches: list[tuple[str | None, str]] = [(None, "sqrt(lambda_o^2 + lambda_1^2)")]
    if sheet["connector_type"] != "snug":
        branches = [("lambda_1 <= 40", "lambda_o"), (None, "sqrt(lambda_o^2 + (0.5 * lambda_1)^2)")]
    sheet.cases("lambda_y", branches, label="Kelangsingan termodifikasi terhadap sumbu y", ref=ref)
    sheet.let("slenderness = max(lambda_x; lambda_y)", **_GOVERNING)


def _twists(sheet: Sheet, code: SteelCode) -> bool:
    return sheet["angles"] == 2 or sheet.decide(
        "leg / leg_thickness > 0.71 * sqrt(E / fy)",
        "Perlu tidaknya tinjauan tekuk torsi lentur",
        "Tekuk torsi lentur harus ditinjau.",
        "Tekuk torsi lentur tidak perlu ditinjau.",
        code.ref("single_angle"),
    )


def _flexural_torsional(sheet: Sheet, code: SteelCode) -> None:
    offset, polar = "yo = centroid - leg_thickness / 2", "ro = sqrt(yo^2 + rx^2 + ry^2)"
    if sheet["angles"] == 1:
        offset, polar = "yo = sqrt(2) * (centroid - leg_thickness / 2)", "ro = sqrt(yo^2 + rv^2 + ry^2)"
        sheet.let("ry = sqrt(2 * rx^2 - rv^2)", unit="mm", label="Radius girasi terhadap sumbu simetri (y)")
        sheet.let("lambda_y = K * length / ry", label="Kelangsingan terhadap sumbu simetri")
    material.shear_modulus(sheet)
    sheet.let(offset, unit="mm", label="Jarak pusat geser ke titik berat")
    sheet.let(polar, unit="mm", label="Radius girasi polar terhadap pusat geser")
    sheet.let("H = 1 - yo^2 / ro^2", label="Konstanta lentur")
    sheet.let("J = angles * (2 * leg - leg_thickness) * leg_thickness^3 / 3", unit="mm4", label="Konstanta torsi")
    sheet.let("Fey = pi^2 * E / lambda_y^2", unit="MPa", label="Tegangan tekuk lentur terhadap sumbu simetri")
    sheet.let("Fez = G * J / (Ag * ro^2)", unit="MPa", label="Tegangan tekuk torsi, dengan pilin diabaikan")
    # The standard's 1 - sqrt(1 - x), written as x / (1 + sqrt(1 - x)) so that no digits cancel.
    sheet.note("Persamaan tekuk torsi lentur berikut setara dengan persamaan dalam standar, setelah dirasionalkan.")
    stress = "Fe_torsional = 2 * Fey * Fez / (Fey + Fez + sqrt((Fey + Fez)^2 - 4 * Fey * Fez * H))"
    label = "Tegangan tekuk torsi lentur elastis"
    sheet.let(stress, unit="MPa", label=label, symbol="F_e,tl", ref=code.ref("torsional_buckling"))


def _critical_stress(sheet: Sheet, code: SteelCode) -> None:
    stress, label = "Fe_flexural = pi^2 * E / slenderness^2", "Tegangan tekuk lentur elastis"
    sheet.let(stress, unit="MPa", label=label, symbol="F_e,l", ref=code.ref("flexural_buckling"))
    least = "Fe = Fe_flexural"
    if _twists(sheet, code):
        _flexural_torsional(sheet, code)
        least = "Fe = min(Fe_flexural; Fe_torsional)"
        sheet.applied(rules.TORSIONAL_BUCKLING)
    else:
        sheet.not_applicable("kaki cukup tebal", rules.TORSIONAL_BUCKLING)
    sheet.let(least, unit="MPa", label="Tegangan tekuk elastis yang menentukan")
    branches = [("fy / Fe <= 2.25", "0.658^(fy / Fe) * fy"), (None, "0.877 * Fe")]
    sheet.cases("Fcr", branches, unit="MPa", label="Tegangan kritis", ref=code.ref("flexural_buckling"))


def _effective_area(sheet: Sheet, code: SteelCode) -> None:
    sheet.applied(LOCAL_BUCKLING, "melalui luas efektif")
    sheet.let("lambda_k = leg / leg_thickness", label="Rasio lebar terhadap tebal kaki")
    sheet.let("lambda_r = 0.45 * sqrt(E / fy)", label="Batas elemen nonlangsing", ref=code.name)
    slender = sheet.decide("lambda_k > lambda_r", "Klasifikasi kaki siku", "Kaki langsing.", "Kaki nonlangsing.")
    if not slender or not sheet.decide(
        "lambda_k > lambda_r * sqrt(fy / Fcr)",
        "Tekuk lokal pada tegangan kritis",
        "Kaki menekuk lebih dahulu, sehingga lebarnya direduksi.",
        "Seluruh lebar kaki tetap efektif.",
        code.ref("slender_legs"),
    ):
        sheet.let("Ae = Ag", unit="mm2", label="Luas efektif")
        return
    sheet.let("Fel = (1.49 * lambda_r / lambda_k)^2 * fy", unit="MPa", label="Tegangan tekuk lokal elastis")
    width = "be = min(leg * (1 - 0.22 * sqrt(Fel / Fcr)) * sqrt(Fel / Fcr); leg)"
    sheet.let(width, unit="mm", label="Lebar efektif kaki", ref=code.ref("slender_legs"))
    if sheet.let("Ae = Ag - 2 * angles * (leg - be) * leg_thickness", unit="mm2", label="Luas efektif") <= 0:
        raise CalcError("the legs are too thin for this method", "check leg_thickness", about="leg_thickness")


def _ends(sheet: Sheet, code: SteelCode) -> None:
    built_up = [rules.BUILT_UP_ENDS] if sheet["angles"] == 2 else []
    if not connection.begin(sheet, code, *built_up):
        return
    if built_up and "bolts" in sheet:
        bolts.check_pretension(sheet)
    elif built_up:
        sheet.applied(rules.BUILT_UP_ENDS, "dilas")
    connection.check_fasteners(sheet, code, in_tension=False)


def compression(sheet: Sheet, code: SteelCode) -> None:
    name, double = section.settle(sheet), sheet["angles"] == 2
    _settle(sheet)
    _question_restraint(sheet)
    material.elastic_modulus(sheet)
    with sheet.section("Kelangsingan"):
        section.gross_area(sheet)
        (_double_slenderness if double else _single_slenderness)(sheet, code)
        advice = "Perbesar profil atau perpendek batang."
        sheet.check("slenderness <= 200", "Kelangsingan batang", code.name, advice, rule=rules.SLENDERNESS)
    with sheet.section("Tegangan kritis"):
        _critical_stress(sheet, code)
    with sheet.section("Tekuk lokal"):
        _effective_area(sheet, code)
    with sheet.section("Kuat tekan desain"):
        take_magnitude(sheet, "Pu", "Besar gaya tekan")
        material.resistance_factor(sheet, "phi", 0.9, "tekan", "phi_c", code.ref("compression"))
        sheet.let("phi_Pn = phi * Fcr * Ae", unit="kN", label="Kuat tekan desain")
        advice = "Perbesar profil atau perpendek panjang tekuk."
        sheet.check("Pu <= phi_Pn", "Kuat tekan", code.ref("compression"), advice, rule=rules.COMPRESSIVE_STRENGTH)
    with sheet.section("Sambungan ujung"):
        _ends(sheet, code)
    sheet.recap(name, *(["{connectors} pelat kopel"] if double else []), *connection.recap_details(sheet))
