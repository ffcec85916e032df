"""Pressure under a rigid circular base that takes no tension."""

import math

from calcgen.engine.evaluation.roots import find_root
from calcgen.engine.sheet import Sheet
from calcgen.library.foundation.soil import CONTACT, OVERTURNING


def _eccentricity(angle: float) -> float:
    """e / D for a linear pressure on the segment of this half-angle."""
    sin, cos = math.sin(angle), math.cos(angle)
    return (angle / 4 - sin * cos / 4 - sin**3 * cos / 6) / (sin - sin**3 / 3 - angle * cos) / 2


def _partial_contact(sheet: Sheet) -> float:
    sheet.note("Sebagian dasar terangkat. Tekanan tanah dihitung pada tembereng yang masih tertekan.")
    ratio = sheet.number("e / diameter")
    angle = find_root(lambda angle: ratio - _eccentricity(angle), 0.1, math.pi)
    remark = "Diperoleh dengan iterasi sampai resultan tekanan tanah berjarak {$e} dari pusat."
    sheet.state("alpha", math.degrees(angle), remark, unit="deg", label="Setengah sudut pusat tembereng tertekan")
    sheet.let("c = diameter / 2 * (1 - cos(alpha))", unit="m", label="Lebar bidang kontak")
    formula = "k = sin(alpha) - sin(alpha)^3 / 3 - pi * alpha / (180 deg) * cos(alpha)"
    sheet.let(formula, unit="", label="Faktor volume tekanan")
    sheet.let("q_max = 8 * N * c / (k * diameter^3)", unit="kPa", label="Tekanan tanah terbesar")
    sheet.let("q_min = 0 kPa", unit="kPa", label="Tekanan tanah terkecil")
    return sheet.number("c / diameter")


def base_pressure(sheet: Sheet, buoyant: bool) -> float:
    """From N, A, any M_base with W, and U if `buoyant`: q_max and q_min. Returns the share of D that is in contact."""
    if "M_base" not in sheet:
        sheet.let("q_max = N / A", unit="kPa", label="Tekanan tanah merata")
        sheet.alias("q_min", "q_max")
        sheet.not_applicable("tidak ada momen", CONTACT, OVERTURNING)
        return 1
    sheet.let("e = M_base / N", unit="m", label="Eksentrisitas di dasar sumuran")
    advice = "Perbesar diameter, atau salurkan momen ke balok sloof."
    within_kern = "M_base / (N - U) <= diameter / 8" if buoyant else "e <= diameter / 8"
    sheet.check(within_kern, "Seluruh dasar sumuran menekan tanah", advice=advice, rule=CONTACT)
    safety = "SF_tilt = (N - U) * diameter / (2 * M_base)" if buoyant else "SF_tilt = N * diameter / (2 * M_base)"
    sheet.let(safety, label="Faktor keamanan guling", symbol="FK_g")
    sheet.check("SF_tilt >= 1.5", "Kestabilan terhadap guling", advice=advice, rule=OVERTURNING)
    if sheet.holds("e <= diameter / 8"):
        sheet.let("q_max = N / A + M_base / W", unit="kPa", label="Tekanan tanah terbesar")
        sheet.let("q_min = N / A - M_base / W", unit="kPa", label="Tekanan tanah terkecil")
        return 1
    # A resultant any nearer to the edge leaves too little of the base to work with.
    if sheet.holds("e < 0.49 * diameter"):
        return _partial_contact(sheet)
    sheet.note("Resultan beban jatuh di tepi atau di luar dasar, sehingga sumuran terguling.")
    return 0
