"""The steel that a moment needs, and the limits on it."""

from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.capacity import BLOCK
from calcgen.library.concrete.section.rules import MAXIMUM_STEEL, MINIMUM_STEEL
from calcgen.library.stating import constant

_BALANCED = "600 MPa / (600 MPa + fy)"
_AS_CALC = StepOptions(unit="mm2", label="Luas tulangan menurut analisis", symbol="A_s,analisis")


def ratio_limits(sheet: Sheet, code: ConcreteCode) -> None:
    """rho_b and rho_max, of a singly reinforced rectangle."""
    sheet.let(f"rho_b = {BLOCK} * beta1 / fy * {_BALANCED}", label="Rasio tulangan seimbang")
    formula = f"{BLOCK} * beta1 / fy * eps_cu / (eps_cu + 0.004)" if code.strain_based else "0.75 * rho_b"
    sheet.let(f"rho_max = {formula}", label="Rasio maksimum tulangan tunggal", ref=code.ref("maximum_steel"))


def minimum_ratio(sheet: Sheet, code: ConcreteCode) -> None:
    """rho_min of a beam."""
    sheet.let(code.rho_min, empirical=N_MM, label="Rasio tulangan minimum", ref=code.ref("minimum_steel"))


def steel_for_moment(sheet: Sheet, code: ConcreteCode, flanged: bool = False, doubly: bool = False) -> bool:
    """From Mu, b and d: Rn, rho_req and As_calc, before any minimum. `doubly` lets steel at d_comp help.

    Returns False, with no As_calc, where no amount of steel would do.
    """
    phi = "phi_0" if code.strain_based else "phi"
    label = "Faktor reduksi awal, terkendali tarik" if code.strain_based else "Faktor reduksi kekuatan lentur"
    constant(sheet, phi, code.phi_flexure, label=label, ref=code.ref("phi_flexure"))
    sheet.let(f"Mn_req = Mu / {phi}", unit="kNm", label="Momen nominal perlu", replaces=True)
    width, moment, in_web = "b", "Mn_req", False
    if flanged:
        depth = "hf" if sheet["hf"] <= sheet["d"] else "d"
        sheet.let(f"Mn_f = {BLOCK} * bf * {depth} * (d - {depth} / 2)", unit="kNm", label="Momen nominal sayap penuh")
        in_web = not sheet.decide(
            "Mn_req <= Mn_f",
            "Kebutuhan daerah tekan",
            "Sayap saja sudah cukup, sehingga tulangan dihitung untuk penampang persegi selebar {$bf}.",
            "Sayap saja tidak cukup, sehingga sisa momen dipikul oleh badan.",
        )
        width = "b" if in_web else "bf"
        if in_web:
            sheet.let(f"Asf = {BLOCK} * (bf - b) * {depth} / fy", unit="mm2", label="Luas tulangan pengimbang sayap")
            sheet.let(f"Mn_w = Mn_req - Asf * fy * (d - {depth} / 2)", unit="kNm", label="Momen yang dipikul badan")
            moment = "Mn_w"
    sheet.let(f"Rn = {moment} / ({width} * d^2)", unit="MPa", label="Faktor tahanan momen", replaces=True)
    sheet.let(f"m = fy / ({BLOCK})", label="Perbandingan kuat baja dan beton", replaces=True)
    solvable = 2 * sheet["m"] * sheet["Rn"] < sheet["fy"]
    if solvable:
        sheet.let("rho_req = 1 / m * (1 - sqrt(1 - 2 * m * Rn / fy))", label="Rasio tulangan perlu")
    if doubly and _doubly_reinforced(sheet, code, flanged):
        return True
    if solvable:
        sheet.let(f"As_calc = {'Asf + ' * in_web}rho_req * {width} * d", **_AS_CALC)
    else:
        outcome = "Momen ini tidak dapat dipikul dengan tulangan tunggal, berapa pun luasnya."
        sheet.decide(f"Rn >= {BLOCK} / 2", "Batas tahanan beton", outcome, outcome)
    return bool(solvable)


def _doubly_reinforced(sheet: Sheet, code: ConcreteCode, flanged: bool) -> bool:
    """The concrete takes what it can within the ductility limit; a steel couple takes the rest."""
    limit = "eps_cu / (eps_cu + 0.005)" if code.strain_based else f"0.75 * {_BALANCED}"
    sheet.let(f"c_lim = {limit} * d", unit="mm", label="Batas garis netral tulangan tunggal", symbol="c_batas")
    sheet.let("a_lim = beta1 * c_lim", unit="mm", label="Tinggi blok tekan pada batas itu", symbol="a_batas")
    in_web = flanged and sheet["a_lim"] > sheet["hf"]
    width = "bf" if flanged and not in_web else "b"
    area, moment = f"{width} * a_lim", f"{width} * a_lim * (d - a_lim / 2)"
    if in_web:
        area, moment = f"({area} + (bf - b) * hf)", f"({moment} + (bf - b) * hf * (d - hf / 2))"
    sheet.let(f"Mn1 = {BLOCK} * {moment}", unit="kNm", label="Momen yang dapat dipikul tulangan tunggal")
    if not sheet.decide(
        "Mn_req > Mn1",
        "Kebutuhan tulangan tekan",
        "Sisa momen dipikul oleh pasangan tulangan tarik dan tulangan tekan.",
        "Menurut luas teoretisnya, tulangan tunggal sudah cukup.",
    ):
        return False
    stress = "min(Es * eps_cu * (c_lim - d_comp) / c_lim; fy)"
    net = f"(fs_comp_lim - {BLOCK})" if sheet["d_comp"] < sheet["a_lim"] else "fs_comp_lim"
    label = "Tegangan tulangan tekan pada batas itu"
    sheet.let(f"fs_comp_lim = {stress}", unit="MPa", label=label, symbol="f'_s,batas")
    if sheet.number(net, "MPa") <= 0:
        sheet.note("Tulangan tekan terlalu dekat dengan garis netral untuk ikut memikul momen.")
        return False
    sheet.let("Mn2 = Mn_req - Mn1", unit="kNm", label="Sisa momen")
    sheet.let(f"As_comp_req = Mn2 / ({net} * (d - d_comp))", unit="mm2", label="Luas tulangan tekan perlu")
    sheet.let(f"As_calc = {BLOCK} * {area} / fy + Mn2 / (fy * (d - d_comp))", **_AS_CALC)
    return True


def check_maximum_steel(
    sheet: Sheet,
    code: ConcreteCode,
    flanged: bool = False,
    doubly: bool = False,
    advice: str = "Perbesar penampang, naikkan mutu beton, atau tambah tulangan tekan.",
) -> bool:
    label, ref = "Tulangan maksimum", code.ref("maximum_steel")
    if code.strain_based:
        return sheet.check("eps_t >= 0.004", label, ref, advice, rule=MAXIMUM_STEEL)
    formula = "rho_max * b * d"
    if flanged:
        sheet.let(f"a_b = beta1 * {_BALANCED} * d", unit="mm", label="Tinggi blok tekan seimbang")
        formula += f" + 0.75 * {BLOCK} * (bf - b) * min(hf; a_b) / fy"
    if doubly:
        stress = "fs_comp_b = min(600 MPa - d_comp / d * (600 MPa + fy); fy)"
        sheet.let(stress, unit="MPa", label="Tegangan tulangan tekan pada keadaan seimbang")
        formula += " + As_comp * fs_comp_b / fy"
    sheet.let(f"As_max = {formula}", unit="mm2", label="Luas tulangan maksimum", ref=ref)
    return sheet.check("As <= As_max", label, ref, advice, rule=MAXIMUM_STEEL)


def may_waive_minimum(sheet: Sheet, designing: bool) -> bool:
    """As_calc leaves out axial tension, so it is then no ground for the waiver."""
    return (bool(sheet.get("waive_minimum")) or not designing) and sheet.get("Nu", 0) >= 0


def check_minimum_steel(sheet: Sheet, code: ConcreteCode, may_waive: bool) -> bool:
    """Against As_min, or where `may_waive` against 4/3 of As_calc if that is less."""
    label, advice = "Tulangan minimum", "Tambah tulangan tarik."
    short = not sheet.holds("As >= As_min")
    if short and may_waive and 0 < 4 / 3 * sheet.get("As_calc", 0) < sheet["As_min"]:
        sheet.note(
            "Luas terpasang kurang dari {=As_min}. Syarat itu boleh diabaikan bila luas terpasang "
            "sedikitnya sepertiga lebih besar daripada luas menurut analisis."
        )
        return sheet.check("As >= 4 / 3 * As_calc", label, code.name, advice, rule=MINIMUM_STEEL)
    return sheet.check("As >= As_min", label, code.ref("minimum_steel"), advice, rule=MINIMUM_STEEL)
