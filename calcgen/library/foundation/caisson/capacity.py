"""The allowable load on a caisson, from an allowable pressure or from a cone test."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.foundation.caisson.rules import EMBEDMENT, SAFETY_FACTOR
from calcgen.library.inputs import Quantity
from calcgen.library.stating import default

_factor = partial(Quantity, optional=True, limits=(1, 100))
SF_TIP = _factor("SF_tip", "Faktor keamanan tahanan ujung", help="3 if left out; at least 2.5", symbol="FK_b")
SF_SIDE = _factor("SF_side", "Faktor keamanan tahanan gesek", help="5 if left out; at least 2.5", symbol="FK_s")


def settle_soil(sheet: Sheet) -> None:
    if ("q_allow" in sheet) == ("qc" in sheet):
        raise CalcError("the soil needs exactly one of q_allow and qc", "give q_allow: ... kPa, or qc with any Tf")
    if "qc" in sheet:
        default(sheet, SF_TIP, 3)
        if "Tf" in sheet:
            default(sheet, SF_SIDE, 5)
    elif "Tf" in sheet:
        raise CalcError("Tf cannot be added to q_allow", "give qc with Tf, or q_allow alone", about="Tf")


def check_safety_factors(sheet: Sheet) -> None:
    if "qc" not in sheet:
        sheet.not_applicable("tekanan izin diberikan langsung", SAFETY_FACTOR, EMBEDMENT)
        return
    condition = "min(SF_tip; SF_side) >= 2.5" if "Tf" in sheet else "SF_tip >= 2.5"
    sheet.check(condition, SAFETY_FACTOR.title, "SNI 8460:2017", "Naikkan faktor keamanan.", rule=SAFETY_FACTOR)


def _shallow_share(sheet: Sheet) -> None:
    """Records k_b, the share of qc that a base less than four diameters deep can count on."""
    if "water_depth" in sheet and sheet.holds("water_depth < depth + 1.5 * diameter"):
        below = "C_D = 0.5 + 0.5 * max(water_depth - depth; 0 m) / (1.5 * diameter)"
        sheet.let(below, label="Faktor air tanah di bawah dasar")
        sheet.let("C_L = 0.5 + 0.5 * min(water_depth / depth; 1)", label="Faktor air tanah di atas dasar")
        share = "k_b = min((C_D * diameter + C_L * depth) / (12.2 m); 1)"
        with_core = "k_b = max(min((C_D * diameter + C_L * depth) / (12.2 m); 1); (depth / (4 * diameter))^2)"
    else:
        share = "k_b = min((diameter + depth) / (12.2 m); 1)"
        with_core = "k_b = max(min((diameter + depth) / (12.2 m); 1); (depth / (4 * diameter))^2)"
    trial = sheet.trial()
    trial.let(share)
    if trial.holds("(depth / (4 * diameter))^2 > k_b"):
        sheet.note(
            "Tahanan ujung tidak diambil kurang dari tahanan inti sumuran yang berdiameter seperempat kedalamannya, "
            "karena inti itu memenuhi syarat rumus tiang."
        )
        share = with_core
    sheet.let(share, label="Bagian tahanan konus yang dapat dikerahkan")


def _friction(sheet: Sheet) -> None:
    formula = "Qs = Tf * K"
    # Only in peat does the sleeve friction come near a tenth of the cone resistance.
    if sheet.holds("Tf > 0.1 * qc * depth"):
        fix = "read Tf at the depth of the base, not at the end of the sounding"
        sheet.warn("Tf is too great for this depth and qc, so only part of it counts", fix, "Tf")
        sheet.note("Hambatan lekat rata-rata sepanjang sumuran dibatasi sepersepuluh tahanan konus.")
        formula = "Qs = min(Tf; 0.1 * qc * depth) * K"
    sheet.let("K = pi * diameter", unit="m", label="Keliling sumuran")
    sheet.let(formula, unit="kN", label="Tahanan gesek ultimit")


def _end_bearing(sheet: Sheet) -> str:
    """Records Qb, and returns its factor of safety."""
    label = "Tahanan ujung ultimit"
    if sheet.decide(
        "depth >= 4 * diameter",
        "Kedalaman terhadap diameter",
        "Sumuran bekerja sebagai fondasi dalam, sehingga dipakai metode langsung untuk tiang (metode Meyerhof).",
        "Sumuran terlalu dangkal untuk rumus tiang, sehingga dipakai rumus Meyerhof untuk fondasi dangkal.",
    ):
        sheet.applied(EMBEDMENT, "dipakai rumus tiang")
        sheet.let("Qb = qc * A", unit="kN", label=label)
        return "SF_tip"
    sheet.applied(EMBEDMENT, "dipakai rumus fondasi dangkal")
    _shallow_share(sheet)
    sheet.let("Qb = k_b * qc * A", unit="kN", label=label)
    if sheet["SF_tip"] >= 3:
        return "SF_tip"
    sheet.note("Faktor keamanan fondasi dangkal diambil paling sedikit 3.")
    return "3"


def capacity(sheet: Sheet) -> None:
    """From A: Q_allow, and q_allow unless it is given."""
    label = "Daya dukung izin"
    if "qc" not in sheet:
        sheet.let("Q_allow = q_allow * A", unit="kN", label=label)
        return
    factored = sheet.using(SF_tip=_end_bearing(sheet))
    if "Tf" in sheet:
        _friction(sheet)
    else:
        sheet.note("Jumlah hambatan lekat tidak diberikan, sehingga tahanan gesek diabaikan.")
    formula = "Q_allow = Qb / SF_tip + Qs / SF_side" if "Tf" in sheet else "Q_allow = Qb / SF_tip"
    factored.let(formula, unit="kN", label=label)
    sheet.let("q_allow = Q_allow / A", unit="kPa", label="Tekanan izin ekuivalen di dasar sumuran")
