"""The allowable load on a caisson, from an allowable pressure or from a cone test."""

from calcgen.engine.sheet import Sheet
from calcgen.library.foundation.caisson.rules import EMBEDMENT, SAFETY_FACTOR

_LEAST_FACTOR = 2.5
_LEAST_SHALLOW_FACTOR = 3
# Of sleeve friction to cone resistance. Only peat comes near it.
_GREATEST_FRICTION_RATIO = 0.1


def check_safety_factors(sheet: Sheet) -> None:
    if "qc" not in sheet:
        sheet.not_applicable("tekanan izin diberikan langsung", SAFETY_FACTOR, EMBEDMENT)
        return
    factor = "min(SF_tip; SF_side)" if "Tf" in sheet else "SF_tip"
    advice = "Naikkan faktor keamanan."
    sheet.check(f"{factor} >= {_LEAST_FACTOR}", SAFETY_FACTOR.title, "SNI 8460:2017", advice, rule=SAFETY_FACTOR)


def _shallow_share(sheet: Sheet) -> None:
    """Records k_b, the share of qc that a base less than four diameters deep can count on."""
    sides = "diameter + depth"
    if "water_depth" in sheet and sheet.holds("water_depth < depth + 1.5 * diameter"):
        below = "C_D = 0.5 + 0.5 * max(water_depth - depth; 0 m) / (1.5 * diameter)"
        sheet.let(below, label="Faktor air tanah di bawah dasar")
        sheet.let("C_L = 0.5 + 0.5 * min(water_depth / depth; 1)", label="Faktor air tanah di atas dasar")
        sides = "C_D * diameter + C_L * depth"
    share, core = f"min(({sides}) / (12.2 m); 1)", "(depth / (4 * diameter))^2"
    if sheet.holds(f"{core} > {share}"):
        sheet.note(
            "Tahanan ujung tidak diambil kurang dari tahanan inti sumuran yang berdiameter seperempat kedalamannya, "
            "karena inti itu memenuhi syarat rumus tiang."
        )
        share = f"max({share}; {core})"
    sheet.let(f"k_b = {share}", label="Bagian tahanan konus yang dapat dikerahkan")


def _friction(sheet: Sheet) -> None:
    friction, most = "Tf", f"{_GREATEST_FRICTION_RATIO} * qc * depth"
    if sheet.holds(f"Tf > {most}"):
        fix = "read Tf at the depth of the base, not at the end of the sounding"
        sheet.warn("Tf is too great for this depth and qc, so only part of it counts", fix, "Tf")
        sheet.note("Hambatan lekat rata-rata sepanjang sumuran dibatasi sepersepuluh tahanan konus.")
        friction = f"min(Tf; {most})"
    sheet.let("K = pi * diameter", unit="m", label="Keliling sumuran")
    sheet.let(f"Qs = {friction} * K", unit="kN", label="Tahanan gesek ultimit")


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
    if sheet["SF_tip"] >= _LEAST_SHALLOW_FACTOR:
        return "SF_tip"
    sheet.note(f"Faktor keamanan fondasi dangkal diambil paling sedikit {_LEAST_SHALLOW_FACTOR}.")
    return str(_LEAST_SHALLOW_FACTOR)


def capacity(sheet: Sheet) -> None:
    """From A: Q_allow, and q_allow unless it is given."""
    label = "Daya dukung izin"
    if "qc" not in sheet:
        sheet.let("Q_allow = q_allow * A", unit="kN", label=label)
        return
    formula = f"Qb / {_end_bearing(sheet)}"
    if "Tf" in sheet:
        _friction(sheet)
        formula += " + Qs / SF_side"
    else:
        sheet.note("Jumlah hambatan lekat tidak diberikan, sehingga tahanan gesek diabaikan.")
    sheet.let(f"Q_allow = {formula}", unit="kN", label=label)
    sheet.let("q_allow = Q_allow / A", unit="kPa", label="Tekanan izin ekuivalen di dasar sumuran")
