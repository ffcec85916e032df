"""The strength of a deep beam, in which plane sections do not stay plane.

The bars act as a tie, on the lever arm of the CEB recommendations. Shear follows the deep-beam formulas of the 1991 and
2002 editions, in which the stirrups and the horizontal bars share the work. Loads bear on top, and supports below.
"""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.beam.rules import DEEP_BEAM
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import FLEXURAL_STRENGTH
from calcgen.library.concrete.section.shear import SpacingLimit
from calcgen.library.stating import constant

_LEVER_SOURCE = "CEB-FIP, 1970"
# Above this depth in mm, the span of an ordinary room can make a beam deep.
_OFTEN_DEEP = 900


def deep_span(sheet: Sheet, span: str) -> str:
    """A cantilever is taken as half of a span twice as long."""
    return f"2 * {span}" if sheet.get("support") == "cantilever" else span


def is_deep(sheet: Sheet, code: ConcreteCode, span: str) -> bool:
    span = deep_span(sheet, span)
    return sheet.holds(code.deep_beam.format(span=span) if "h" in sheet else f"{span} < 5 * d")


def check_tie(sheet: Sheet, code: ConcreteCode) -> None:
    """From Mu, As, Mn and any span. Unknown supports get the shorter arm, that of a continuous beam."""
    if "span" not in sheet or not is_deep(sheet, code, "span") or sheet.get("Mu") == 0:
        return
    sheet.note("Dengan bentang {=span}, balok ini tergolong balok tinggi, sehingga lengan momennya dibatasi.")
    span = deep_span(sheet, "span")
    if sheet.get("support") == "simple":
        arm = f"min(0.2 * ({span} + 2 * h); 0.6 * {span}; Mn / (As * fy))"
    else:
        arm = f"min(0.2 * ({span} + 1.5 * h); 0.5 * {span}; Mn / (As * fy))"
    sheet.let(f"z_deep = {arm}", unit="mm", label="Lengan momen balok tinggi", symbol="z", ref=_LEVER_SOURCE)
    constant(sheet, "phi_tie", code.phi_tie, label="Faktor reduksi kekuatan balok tinggi", symbol="phi_t")
    sheet.let(
        "phi_Mn_deep = phi_tie * As * fy * z_deep",
        unit="kNm",
        label="Kuat lentur rencana balok tinggi",
        symbol="phi M_n,t",
    )
    if "Mu" not in sheet:
        return
    demand = "Mu + abs(Nu) * z_deep" if sheet.get("Nu", 0) < 0 else "Mu"
    advice = "Tambah tulangan tarik."
    sheet.check(f"phi_Mn_deep >= {demand}", "Kuat lentur balok tinggi", advice=advice, rule=FLEXURAL_STRENGTH)


def doubt_slenderness(sheet: Sheet, code: ConcreteCode) -> None:
    """For a section with no span: states the spans that it serves, and asks for the span where that may well decide."""
    if "span" in sheet or not sheet.get("Mu"):
        return
    shortest = sheet.trial()
    shortest.keep("span", sheet["h"] * (1 if sheet.get("support") == "cantilever" else 2), unit="mm")
    check_tie(shortest, code)
    if sheet["h"] > _OFTEN_DEEP and sheet.ok and not shortest.ok:
        finding = "Tulangan ini dapat tidak mencukupi bila bentangnya pendek, sehingga balok tergolong balok tinggi."
        sheet.unchecked(FLEXURAL_STRENGTH, finding, "span", label="Kuat lentur balok tinggi")
    else:
        limit = "4{$h}" if code.strain_based else "5{$d}"
        sheet.note(f"Hasil ini berlaku untuk balok langsing: bentang (dua kali panjang kantilever) lebih dari {limit}.")


def horizontal_limit(sheet: Sheet, code: ConcreteCode, span: str, shear: str, fyt: str, fy: str) -> list[SpacingLimit]:
    """After `shear`, from A_skin: the spacing at which horizontal bars carry what the stirrups leave, if any.

    The arguments are formulas for the span, the shear, and the strengths of the stirrups and the horizontal bars.
    """
    sheet.note("Beban dianggap bekerja di sisi atas balok. Tegangan pada bidang tumpuan diperiksa tersendiri.")
    fc = "fc_v" if "fc_v" in sheet else "fc"
    sheet.let(f"r_deep = {deep_span(sheet, span)} / d", label="Perbandingan bentang dan tinggi efektif", symbol="r")
    label = "Kuat geser nominal maksimum balok tinggi"
    greatest = f"Vn_max = {code.deep_shear_limit.format(fc=fc)} * b * d"
    sheet.let(greatest, unit="kN", empirical=N_MM, label=label, symbol="V_n,max", ref=code.name)
    label, advice = "Ukuran penampang balok tinggi", "Perbesar penampang atau naikkan mutu beton."
    sheet.check(f"phi * Vn_max >= {shear}", label, code.name, advice, rule=DEEP_BEAM)
    share = f"Vs_v = Av / s * (1 + r_deep) / 12 * {fyt} * d"
    sheet.let(share, unit="kN", label="Kuat geser sengkang balok tinggi", symbol="V_s,v", ref=code.deep_shear_source)
    rest = f"Vs_h = max({shear} / phi - Vc - Vs_v; 0 kN)"
    if not sheet.let(rest, unit="kN", label="Gaya geser yang harus dipikul tulangan horizontal", symbol="V_s,h"):
        return []
    label, formula = "Jarak perlu tulangan horizontal", f"s_web_req = 2 * A_skin * (11 - r_deep) / 12 * {fy} * d / Vs_h"
    sheet.let(formula, unit="mm", label=label, symbol="s_h,perlu", ref=code.deep_shear_source)
    return [SpacingLimit("s_web_req", "Kuat geser balok tinggi", DEEP_BEAM)]
