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

# Above this depth in mm, the span of an ordinary room can make a beam deep.
_OFTEN_DEEP = 900


def is_deep(sheet: Sheet, code: ConcreteCode, span: str, d: str = "d") -> bool:
    """`span` and `d` are names on the sheet. Here and below, a cantilever is taken as half of a span twice as long."""
    by_h = code.beams.deep_by_overall_depth and "h" in sheet
    if sheet.get("support") == "cantilever":
        return sheet.using(span=span, d=d).holds("2 * span <= 4 * h" if by_h else "2 * span < 5 * d")
    return sheet.using(span=span, d=d).holds("span <= 4 * h" if by_h else "span < 5 * d")


def check_tie(sheet: Sheet, code: ConcreteCode) -> None:
    """From Mu, As, Mn and any span. Unknown supports get the shorter arm, that of a continuous beam."""
    if "span" not in sheet or not is_deep(sheet, code, "span") or sheet.get("Mu") == 0:
        return
    sheet.note("Dengan bentang {=span}, balok ini tergolong balok tinggi, sehingga lengan momennya dibatasi.")
    if sheet.get("support") == "simple":
        arm = "z_deep = min(0.2 * (span + 2 * h); 0.6 * span; Mn / (As * fy))"
    elif sheet.get("support") == "cantilever":
        arm = "z_deep = min(0.2 * (2 * span + 1.5 * h); 0.5 * 2 * span; Mn / (As * fy))"
    else:
        arm = "z_deep = min(0.2 * (span + 1.5 * h); 0.5 * span; Mn / (As * fy))"
    sheet.let(arm, unit="mm", label="Lengan momen balok tinggi", symbol="z", ref="CEB-FIP, 1970")
    constant(sheet, "phi_tie", code.beams.phi_tie, label="Faktor reduksi kekuatan balok tinggi", symbol="phi_t")
    label = "Kuat lentur rencana balok tinggi"
    sheet.let("phi_Mn_deep = phi_tie * As * fy * z_deep", unit="kNm", label=label, symbol="phi M_n,t")
    if "Mu" in sheet:
        condition = "phi_Mn_deep >= Mu + abs(Nu) * z_deep" if sheet.get("Nu", 0) < 0 else "phi_Mn_deep >= Mu"
        sheet.check(condition, "Kuat lentur balok tinggi", advice="Tambah tulangan tarik.", rule=FLEXURAL_STRENGTH)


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
        limit = "4{$h}" if code.beams.deep_by_overall_depth else "5{$d}"
        sheet.note(f"Hasil ini berlaku untuk balok langsing: bentang (dua kali panjang kantilever) lebih dari {limit}.")


def deep_stirrup_limit(sheet: Sheet, code: ConcreteCode, span: str) -> list[SpacingLimit]:
    """From d, stirrup and legs. There is a limit on the stirrups' spacing only if the beam is deep."""
    if not is_deep(sheet, code, span):
        sheet.not_applicable("balok langsing", DEEP_BEAM)
        return []
    label = "Jarak maksimum sengkang balok tinggi"
    sheet.let(code.beams.deep_stirrup_spacing, unit="mm", label=label, symbol="s_v,max", ref=code.name)
    return [SpacingLimit("s_deep", label, DEEP_BEAM)]


def horizontal_limit(sheet: Sheet, code: ConcreteCode, **symbols: str) -> list[SpacingLimit]:
    """After `shear`, from A_skin: the spacing at which horizontal bars carry what the stirrups leave, if any.

    `symbols` says what stands for span, Vu, fyt or fy, where the sheet's own value does not apply.
    """
    sheet.note("Beban dianggap bekerja di sisi atas balok. Tegangan pada bidang tumpuan diperiksa tersendiri.")
    capped = {name: f"{name}_v" for name in ("fc", "fyt") if f"{name}_v" in sheet}
    if sheet.get("fy", 0) > code.greatest_fyt:
        capped["fy"] = f"{code.greatest_fyt:g} MPa"
    web = sheet.using(**(capped | symbols))
    formula = "r_deep = 2 * span / d" if sheet.get("support") == "cantilever" else "r_deep = span / d"
    web.let(formula, label="Perbandingan bentang dan tinggi efektif", symbol="r")
    label, source = "Kuat geser nominal maksimum balok tinggi", code.beams.deep_shear_source
    web.let(code.beams.deep_shear_limit, unit="kN", empirical=N_MM, label=label, symbol="V_n,max", ref=code.name)
    advice = "Perbesar penampang atau naikkan mutu beton."
    web.check("phi * Vn_max >= Vu", "Ukuran penampang balok tinggi", code.name, advice, rule=DEEP_BEAM)
    label = "Kuat geser sengkang balok tinggi"
    web.let("Vs_v = Av / s * (1 + r_deep) / 12 * fyt * d", unit="kN", label=label, symbol="V_s,v", ref=source)
    label = "Gaya geser yang harus dipikul tulangan horizontal"
    if not web.let("Vs_h = max(Vu / phi - Vc - Vs_v; 0 kN)", unit="kN", label=label, symbol="V_s,h"):
        return []
    formula = "s_web_req = 2 * A_skin * (11 - r_deep) / 12 * fy * d / Vs_h"
    web.let(formula, unit="mm", label="Jarak perlu tulangan horizontal", symbol="s_h,perlu", ref=source)
    return [SpacingLimit("s_web_req", "Kuat geser balok tinggi", DEEP_BEAM)]
