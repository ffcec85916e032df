"""The steel that a moment needs, and the limits on it."""

from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import MAXIMUM_STEEL, MINIMUM_STEEL
from calcgen.library.stating import constant

_AS_CALC = StepOptions(unit="mm2", label="Luas tulangan menurut analisis", symbol="A_s,analisis")


def ratio_limits(sheet: Sheet, code: ConcreteCode) -> None:
    """Records rho_b and rho_max of a singly reinforced rectangle."""
    sheet.let("rho_b = alpha1 * fc * beta1 / fy * 600 MPa / (600 MPa + fy)", label="Rasio tulangan seimbang")
    if code.strain_based:
        formula = "rho_max = alpha1 * fc * beta1 / fy * eps_cu / (eps_cu + 0.004)"
    else:
        formula = "rho_max = 0.75 * rho_b"
    sheet.let(formula, label="Rasio maksimum tulangan tunggal", ref=code.ref(MAXIMUM_STEEL))


def _reaches_web(sheet: Sheet) -> bool:
    """Whether the moment needs more than the flange. If so, it records Asf, and Mn_w for the web."""
    flange = sheet.using(hf="hf" if sheet["hf"] <= sheet["d"] else "d")
    flange.let("Mn_f = alpha1 * fc * bf * hf * (d - hf / 2)", unit="kNm", label="Momen nominal sayap penuh")
    if sheet.decide(
        "Mn_req <= Mn_f",
        "Kebutuhan daerah tekan",
        "Sayap saja sudah cukup, sehingga tulangan dihitung untuk penampang persegi selebar {$bf}.",
        "Sayap saja tidak cukup, sehingga sisa momen dipikul oleh badan.",
    ):
        return False
    flange.let("Asf = alpha1 * fc * (bf - b) * hf / fy", unit="mm2", label="Luas tulangan pengimbang sayap")
    flange.let("Mn_w = Mn_req - Asf * fy * (d - hf / 2)", unit="kNm", label="Momen yang dipikul badan")
    return True


def steel_for_moment(sheet: Sheet, code: ConcreteCode, flanged: bool = False, doubly: bool = False) -> bool:
    """From Mu, b and d: Rn, rho_req and As_calc, before any minimum. `doubly` lets steel at d_comp help.

    Returns False, with no As_calc, where no amount of steel would do.
    """
    phi = "phi_0" if code.strain_based else "phi"
    label = "Faktor reduksi awal, terkendali tarik" if code.strain_based else "Faktor reduksi kekuatan lentur"
    constant(sheet, phi, code.phi_flexure, label=label, ref=code.ref("phi_flexure"))
    sheet.using(phi=phi).let("Mn_req = Mu / phi", unit="kNm", label="Momen nominal perlu", replaces=True)
    in_web = flanged and _reaches_web(sheet)
    rectangle = sheet.using(b="bf" if flanged and not in_web else "b")
    formula = "Rn = Mn_w / (b * d^2)" if in_web else "Rn = Mn_req / (b * d^2)"
    rectangle.let(formula, unit="MPa", label="Faktor tahanan momen", replaces=True)
    sheet.let("m = fy / (alpha1 * fc)", label="Perbandingan kuat baja dan beton", replaces=True)
    solvable = 2 * sheet["m"] * sheet["Rn"] < sheet["fy"]
    if solvable:
        sheet.let("rho_req = 1 / m * (1 - sqrt(1 - 2 * m * Rn / fy))", label="Rasio tulangan perlu")
    if doubly and _doubly_reinforced(sheet, code, flanged):
        return True
    if solvable:
        rectangle.let("As_calc = Asf + rho_req * b * d" if in_web else "As_calc = rho_req * b * d", **_AS_CALC)
    else:
        outcome = "Momen ini tidak dapat dipikul dengan tulangan tunggal, berapa pun luasnya."
        sheet.decide("Rn >= alpha1 * fc / 2", "Batas tahanan beton", outcome, outcome)
    return bool(solvable)


def _doubly_reinforced(sheet: Sheet, code: ConcreteCode, flanged: bool) -> bool:
    """The concrete takes what it can within the ductility limit; a steel couple takes the rest."""
    if code.strain_based:
        formula = "c_lim = eps_cu / (eps_cu + 0.005) * d"
    else:
        formula = "c_lim = 0.75 * 600 MPa / (600 MPa + fy) * d"
    sheet.let(formula, unit="mm", label="Batas garis netral tulangan tunggal", symbol="c_batas")
    sheet.let("a_lim = beta1 * c_lim", unit="mm", label="Tinggi blok tekan pada batas itu", symbol="a_batas")
    in_web = flanged and sheet["a_lim"] > sheet["hf"]
    rectangle = sheet.using(b="bf" if flanged and not in_web else "b")
    if in_web:
        moment = "Mn1 = alpha1 * fc * (b * a_lim * (d - a_lim / 2) + (bf - b) * hf * (d - hf / 2))"
        tension = "As_calc = alpha1 * fc * (b * a_lim + (bf - b) * hf) / fy + Mn2 / (fy * (d - d_comp))"
    else:
        moment = "Mn1 = alpha1 * fc * b * a_lim * (d - a_lim / 2)"
        tension = "As_calc = alpha1 * fc * b * a_lim / fy + Mn2 / (fy * (d - d_comp))"
    rectangle.let(moment, unit="kNm", label="Momen yang dapat dipikul tulangan tunggal")
    if not sheet.decide(
        "Mn_req > Mn1",
        "Kebutuhan tulangan tekan",
        "Sisa momen dipikul oleh pasangan tulangan tarik dan tulangan tekan.",
        "Menurut luas teoretisnya, tulangan tunggal sudah cukup.",
    ):
        return False
    stress = "fs_comp_lim = min(Es * eps_cu * (c_lim - d_comp) / c_lim; fy)"
    sheet.let(stress, unit="MPa", label="Tegangan tulangan tekan pada batas itu", symbol="f'_s,batas")
    # Bars inside the stress block take the place of concrete.
    if sheet["d_comp"] < sheet["a_lim"]:
        net = "fs_comp_lim - alpha1 * fc"
        compression = "As_comp_req = Mn2 / ((fs_comp_lim - alpha1 * fc) * (d - d_comp))"
    else:
        net, compression = "fs_comp_lim", "As_comp_req = Mn2 / (fs_comp_lim * (d - d_comp))"
    if sheet.number(net, "MPa") <= 0:
        sheet.note("Tulangan tekan terlalu dekat dengan garis netral untuk ikut memikul momen.")
        return False
    sheet.let("Mn2 = Mn_req - Mn1", unit="kNm", label="Sisa momen")
    sheet.let(compression, unit="mm2", label="Luas tulangan tekan perlu")
    rectangle.let(tension, **_AS_CALC)
    return True


def check_maximum_steel(
    sheet: Sheet,
    code: ConcreteCode,
    flanged: bool = False,
    doubly: bool = False,
    advice: str = "Perbesar penampang, naikkan mutu beton, atau tambah tulangan tekan.",
) -> bool:
    label, ref = "Tulangan maksimum", code.ref(MAXIMUM_STEEL)
    if code.strain_based:
        return sheet.check("eps_t >= 0.004", label, ref, advice, rule=MAXIMUM_STEEL)
    formula = "As_max = rho_max * b * d"
    if flanged:
        sheet.let("a_b = beta1 * 600 MPa / (600 MPa + fy) * d", unit="mm", label="Tinggi blok tekan seimbang")
        formula = "As_max = rho_max * b * d + 0.75 * alpha1 * fc * (bf - b) * min(hf; a_b) / fy"
    if doubly:
        stress = "fs_comp_b = min(600 MPa - d_comp / d * (600 MPa + fy); fy)"
        sheet.let(stress, unit="MPa", label="Tegangan tulangan tekan pada keadaan seimbang")
        formula = (
            "As_max = rho_max * b * d + 0.75 * alpha1 * fc * (bf - b) * min(hf; a_b) / fy + As_comp * fs_comp_b / fy"
            if flanged
            else "As_max = rho_max * b * d + As_comp * fs_comp_b / fy"
        )
    sheet.let(formula, unit="mm2", label="Luas tulangan maksimum", ref=ref)
    return sheet.check("As <= As_max", label, ref, advice, rule=MAXIMUM_STEEL)


def may_waive_minimum(sheet: Sheet, designing: bool) -> bool:
    """As_calc leaves out axial tension, so it is then no ground for the waiver."""
    return (bool(sheet.get("waive_minimum")) or not designing) and sheet.get("Nu", 0) >= 0


def check_minimum_steel(sheet: Sheet, code: ConcreteCode, may_waive: bool) -> bool:
    """Checks As against As_min. With `may_waive`, 4/3 of As_calc is enough if that is less."""
    label, advice = "Tulangan minimum", "Tambah tulangan tarik."
    short = not sheet.holds("As >= As_min")
    if short and may_waive and 0 < 4 / 3 * sheet.get("As_calc", 0) < sheet["As_min"]:
        sheet.note(
            "Luas terpasang kurang dari {=As_min}. Syarat itu boleh diabaikan bila luas terpasang "
            "sedikitnya sepertiga lebih besar daripada luas menurut analisis."
        )
        return sheet.check("As >= 4 / 3 * As_calc", label, code.name, advice, rule=MINIMUM_STEEL)
    return sheet.check("As >= As_min", label, code.ref(MINIMUM_STEEL), advice, rule=MINIMUM_STEEL)
