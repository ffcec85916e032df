"""The rules that a beam's span sets: the least depth, and lateral support."""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.beam.inputs import SUPPORTS
from calcgen.library.concrete.beam.rules import DEEP_BEAM, DEFLECTION, LATERAL_BRACING
from calcgen.library.concrete.editions import ConcreteCode


def check_span(sheet: Sheet, code: ConcreteCode) -> None:
    """The least depth and lateral support, from Mu_pos and Mu_neg too."""
    if "span" in sheet:
        check_least_depth(sheet, code, _real_support(sheet))
    else:
        needs = [name for name in ("span", "support") if name not in sheet]
        sheet.unchecked(DEFLECTION, "Bentang balok tidak diberikan.", *needs)
        sheet.unchecked(DEEP_BEAM, "Tanpa bentang, balok ini dihitung sebagai balok langsing.", "span")
    check_lateral_bracing(sheet, code)


def _real_support(sheet: Sheet) -> str:
    """Returns the support to use in place of one that the moments contradict, if any."""
    support = sheet.get("support")
    if support == "cantilever" and sheet["Mu_pos"] > abs(sheet["Mu_neg"]):
        sheet.warn("a cantilever's moment usually puts its top in tension", "give that moment as Mu_neg", "Mu_pos")
    if support and not SUPPORTS[support].determinate and sheet["Mu_pos"] and not sheet["Mu_neg"]:
        fix = "give Mu_neg, or write support: simple"
        sheet.warn(f"a beam with support: {support} has a negative moment", fix, "support")
        sheet.note("Tanpa momen negatif, balok dianggap berada di atas tumpuan sederhana.")
        return "simple"
    return ""


def check_least_depth(sheet: Sheet, code: ConcreteCode, overruling: str = "") -> None:
    """From span. Without `support`, only a depth that would suit even a cantilever settles the rule."""
    if "deflection" in sheet:
        condition = "deflection <= span / 240" if sheet.get("finishes") == "tolerant" else "deflection <= span / 480"
        sheet.check(condition, "Lendutan", code.name, "Pertinggi balok.", rule=DEFLECTION)
        return
    if sheet.get("finishes") == "fragile":
        finding = "Balok memikul elemen yang mudah rusak, sehingga lendutannya harus dihitung."
        sheet.unchecked(DEFLECTION, finding, "deflection")
        return
    support = SUPPORTS[overruling or sheet.get("support", "cantilever")]
    formula = "h_min = span / k" if sheet["fy"] == code.tabulated_fy else "h_min = span / k * (0.4 + fy / 700)"
    k = support.span_to_depth
    if "support" not in sheet and sheet["h"] < sheet.trial().using(k=k).let(formula, unit="mm", empirical=N_MM):
        sheet.unchecked(DEFLECTION, "Kondisi tumpuan balok tidak diberikan.", "support")
        return
    label = f"Tinggi minimum, {support.wording if 'support' in sheet else 'untuk kondisi tumpuan apa pun'}"
    sheet.using(k=k).let(formula, unit="mm", empirical=N_MM, label=label, ref=code.name)
    if sheet.holds("h >= h_min"):
        sheet.check("h >= h_min", "Tinggi minimum balok", rule=DEFLECTION)
        sheet.note("Tinggi minimum ini berlaku bila balok tidak memikul partisi yang mudah rusak oleh lendutan besar.")
    else:
        finding = "Tinggi balok kurang dari {=h_min}, sehingga lendutan harus dihitung."
        sheet.unchecked(DEFLECTION, finding, "deflection")


def check_lateral_bracing(sheet: Sheet, code: ConcreteCode) -> None:
    label, advice = "Jarak tumpuan lateral", "Perlebar balok atau tambah tumpuan lateral."
    if "unbraced" in sheet:
        sheet.check("unbraced <= 50 * b", label, code.name, advice, rule=LATERAL_BRACING)
    elif "hf" in sheet:
        sheet.not_applicable("balok ditahan oleh pelat", LATERAL_BRACING)
    elif "span" not in sheet:
        sheet.applied(LATERAL_BRACING, f"dipasang paling jauh tiap {50 * sheet['b']:.0f} mm")
    elif sheet.holds("span <= 50 * b"):
        sheet.check("span <= 50 * b", label, code.name, rule=LATERAL_BRACING)
    else:
        sheet.unchecked(LATERAL_BRACING, "Bentang melebihi 50{$b}, sehingga tumpuan lateral diperlukan.", "unbraced")
