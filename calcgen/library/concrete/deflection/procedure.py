"""Short- and long-term deflection of a beam or a slab strip under uniform load."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.figures.concrete.span import deflected_span
from calcgen.library.concrete import common
from calcgen.library.concrete.deflection.limits import check_limits, long_term
from calcgen.library.concrete.deflection.rules import LIVE_DEFLECTION, MOMENT_COEFFICIENTS, RULES
from calcgen.library.concrete.deflection.section import (
    check_elastic,
    cracked_inertia,
    cracking_moment,
    effective_inertia,
    elastic_constants,
    gross_inertia,
)
from calcgen.library.concrete.deflection.spans import SPANS, Span
from calcgen.library.concrete.deflection.steel import buildable_depth, record_steel, usual_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import material_limits
from calcgen.library.concrete.section.flange import effective_flange
from calcgen.library.concrete.section.layout import ROUNDING
from calcgen.library.inputs import Choice, Quantity
from calcgen.library.stating import constant, default, supply

_STRIP = replace(common.B, label="Lebar lajur pelat")
QD = Quantity("qD", "Beban mati", "kN/m", help="on a beam, with its own weight", optional=True, usual=(0.5, 300))
QL = replace(QD, name="qL", label="Beban hidup", help="on a beam", sign="non-negative", usual=(0, 300))
SUSTAINED = Quantity(
    "sustained",
    "Bagian beban hidup yang menetap",
    help="share of the live load that stays; if left out, 0, and asked for where it decides a check",
    symbol="psi",
    optional=True,
    sign="non-negative",
    limits=(0, 1),
)
FINISHES = Choice(
    "finishes",
    "Elemen nonstruktural",
    {"sturdy": "tidak mudah rusak", "fragile": "mudah rusak", "none": "tidak ada"},
    help="what the member carries: sturdy L/240, fragile L/480, or none; "
    "if left out, sturdy, and asked for where it decides a check",
    optional=True,
)
_DATA = {
    "sustained": "beban hidup yang menetap",
    "finishes": "elemen nonstruktural",
    "bars_neg": "tulangan tumpuan",
    "cover": "tebal selimut beton",
    "bars": "susunan tulangan pada tiap lapis",
}


def _settle_inputs(sheet: Sheet) -> bool:
    """Returns whether the member is a slab."""
    slab = "qD_area" in sheet or "qL_area" in sheet
    if slab and ("qD" in sheet or "qL" in sheet):
        raise CalcError("there are both line loads and area loads", "give qD and qL, or qD_area and qL_area")
    for name in ("qD_area", "qL_area") if slab else ("qD", "qL", "b"):
        if name not in sheet:
            raise CalcError(f"{name} is missing", "a beam needs b, qD and qL; a slab needs qD_area and qL_area")
    if "As_strip" in sheet and not slab:
        raise CalcError("As_strip belongs to a slab", "give As, in mm2", about="As_strip")
    if not any(name in sheet for name in ("bars", "As", "As_strip")):
        raise CalcError("the tension steel is unknown", "add bars: 4D16 or bars: P10-200, or As with d")
    for end in ("", "_comp", "_neg"):
        if f"bars{end}" in sheet and (f"As{end}" in sheet or f"As_strip{end}" in sheet):
            raise CalcError(f"the steel is given both as bars{end} and as an area", "give one", about=f"bars{end}")
    if slab and sheet.get("b") != 1000:
        if "b" in sheet and not sheet.value("b").shared:
            sheet.warn("b is ignored, since a slab strip is 1 m wide", "leave b out, and give the steel per metre", "b")
        supply(sheet, _STRIP, 1000, "ditinjau per meter")
    if "d" not in sheet or ("bars_comp" in sheet and "d_comp" not in sheet):
        default(sheet, common.COVER, usual_cover(slab))
    if "cover" in sheet and not slab:
        default(sheet, common.STIRRUP, common.USUAL_STIRRUP)
    return slab


def _flange(sheet: Sheet, code: ConcreteCode) -> bool:
    """L limits the flange too, unless a shorter clear span is given."""
    if "hf" in sheet and "span" in sheet and sheet.holds("span > L"):
        sheet.warn("span is longer than L, which is used instead", "leave span out, or give the clear span", "span")
        sheet.alias("span", "L")
    elif "bf" in sheet and "span" not in sheet:
        sheet.alias("span", "L")
    return effective_flange(sheet, code)


def _has_compression_steel(sheet: Sheet) -> bool:
    return "bars_comp" in sheet or bool(sheet.get("As_comp"))


def _sections(sheet: Sheet, span: Span, slab: bool, flanged: bool) -> bool:
    """Returns whether the section at the support counts too."""
    hogging, depth_given, doubly = span.hogging, "d" in sheet, _has_compression_steel(sheet)
    with sheet.section("Penampang retak di " + ("tumpuan" if hogging else "lapangan")):
        if "As_strip" in sheet:
            # As_strip wins where As is given too.
            sheet.let("As = As_strip * b", unit="mm2", label="Luas tulangan tarik pada lajur", replaces=True)
        record_steel(sheet, "", slab, depth_given)
        if doubly:
            record_steel(sheet, "_comp", slab, "d_comp" in sheet)
        cracking_moment(sheet, flanged, hogging)
        cracked_inertia(sheet, flanged and not hogging, doubly)
        if doubly:
            zone = sheet.using(b="bf" if flanged and not hogging else "b")
            zone.let("rho_comp = As_comp / (b * d)", label="Rasio tulangan tekan")
        else:
            constant(sheet, "rho_comp", 0, "Tulangan tekan tidak diperhitungkan.", label="Rasio tulangan tekan")
    if "bars_neg" not in sheet and "As_neg" not in sheet:
        if span.support_moment:
            sheet.note("Tulangan tumpuan tidak diberikan, sehingga kekakuan bentang diwakili penampang lapangan.")
        return False
    if not span.support_moment:
        sheet.note("Pada bentang ini hanya satu penampang yang menentukan, sehingga tulangan negatif tidak dipakai.")
        return False
    with sheet.part("neg", "Penampang retak di tumpuan") as part:
        record_steel(part, "_neg", slab, depth_given)
        cracking_moment(part, flanged, hogging=True)
        cracked_inertia(part, flanged=False, doubly=False)
    for name in ("Mcr", "Icr"):
        sheet.alias(f"{name}_neg", f"{name}_neg").symbol = read_symbol(f"{name[0]}_cr^-")
    return True


def _immediate(sheet: Sheet, code: ConcreteCode, span: Span, both: bool, end: str, mark: str, load: str) -> None:
    """Ma, Ie and delta under one load. `end` closes their names, and `mark` their subscripts."""
    loaded = sheet.using(q=load, Ma=f"Ma{end}", Ma_neg=f"Ma{end}_neg", Ie=f"Ie{end}", delta=f"delta{end or '_DL'}")
    label = "Momen inersia efektif"
    loaded.let(span.moment, unit="kNm", label="Momen layan", symbol=f"M_a,{mark}")
    if both and span.support_moment:
        loaded.let(span.support_moment, unit="kNm", label="Momen layan di tumpuan", symbol=f"M_a,{mark}^-")
        middle, support = f"Ie{end}_pos", f"Ie{end}_neg"
        effective_inertia(loaded.using(Ie=middle), code, f"{label} lapangan", f"I_e,{mark}^+")
        at_support = sheet.using(Ie=support, Ma=f"Ma{end}_neg", Mcr="Mcr_neg", Icr="Icr_neg")
        effective_inertia(at_support, code, f"{label} tumpuan", f"I_e,{mark}^-")
        mean = loaded.using(Ie_pos=middle, Ie_neg=support)
        mean.let("Ie = (Ie_pos + Ie_neg) / 2", unit="mm4", label=f"{label} rata-rata", symbol=f"I_e,{mark}")
    else:
        effective_inertia(loaded, code, label, f"I_e,{mark}")
    loaded.let(span.deflection, unit="mm", label="Lendutan seketika", symbol=f"delta_{mark}")


def _doubt_dead_load(sheet: Sheet, slab: bool) -> None:
    if sheet.using(weight=common.LEAST_UNIT_WEIGHT).holds("qD < weight * b * h"):
        name = "qD_area" if slab else "qD"
        sheet.warn(f"{name} is less than the member's own weight", "the dead load must include that weight", name)
        finding = "Beban mati ini lebih kecil daripada berat sendiri penampang, padahal harus mencakupnya."
        sheet.unchecked(LIVE_DEFLECTION, finding, name, label="Beban mati")


def _check_coefficients(sheet: Sheet, code: ConcreteCode, span: Span) -> None:
    if "continuous" not in span.ends:
        sheet.not_applicable("momen dihitung dengan teori elastis", MOMENT_COEFFICIENTS)
        return
    sheet.note(
        "Momen memakai koefisien pendekatan untuk bentang-bentang yang hampir sama panjang. "
        "Koefisien lendutan diturunkan dari momen lapangan itu dan momen ujung yang mengimbanginya."
    )
    advice = "Koefisien pendekatan tidak berlaku. Hitung sebagai bentang bertumpuan sederhana."
    sheet.check("qL <= 3 * qD", MOMENT_COEFFICIENTS.title, code.name, advice, rule=MOMENT_COEFFICIENTS)


def _deflections(sheet: Sheet, code: ConcreteCode, span: Span, both: bool) -> None:
    with sheet.section("Lendutan seketika akibat beban mati"):
        _immediate(sheet, code, span, both, "_D", "D", "qD")
    with sheet.section("Lendutan seketika akibat beban mati dan hidup"):
        sheet.let("qa = qD + qL", unit="kN/m", label="Beban layan", symbol="q_D+L")
        _immediate(sheet, code, span, both, "", "D+L", "qa")
        sheet.let("delta_L = delta_DL - delta_D", unit="mm", label="Lendutan seketika akibat beban hidup")
    with sheet.section("Lendutan jangka panjang"):
        if sheet["sustained"]:
            sheet.let("q_sus = qD + sustained * qL", unit="kN/m", label="Beban tetap", symbol="q_tetap")
            _immediate(sheet, code, span, both, "_sus", "tetap", "q_sus")
        long_term(sheet, code, "delta_sus" if sheet["sustained"] else "delta_D")


def _fails_at_worst(
    sheet: Sheet, code: ConcreteCode, both: bool, flanged: bool, depth: float, missing: list[str]
) -> set[Rule]:
    """The rules that fail when the missing inputs take their worst values.

    The bars lie at the `depth` at which they can be built, and a support gets the span's steel.
    """
    trial, span = sheet.trial(), SPANS[sheet["support"]]
    if "cover" in missing or "bars" in missing:
        trial.keep("d", depth, unit="mm")
        cracked_inertia(trial, flanged and not span.hogging, _has_compression_steel(sheet))
    if "sustained" in missing:
        trial.keep("sustained", 1)
    if "finishes" in missing:
        trial.keep("finishes", "fragile")
    if "bars_neg" in missing:
        with trial.part("neg", "Tumpuan") as part:
            cracking_moment(part, flanged, hogging=True)
            cracked_inertia(part, flanged=False, doubly=False)
    _deflections(trial, code, span, both or "bars_neg" in missing)
    check_limits(trial, code)
    return {check.rule for check in trial.checks if check.rule and not check.ok}


def _ask_for_what_decides(sheet: Sheet, missing: list[str], fails_at_worst: Callable[[list[str]], set[Rule]]) -> None:
    if not missing or not sheet.ok or not (doubtful := fails_at_worst(missing)):
        return
    deciding = [name for name in missing if fails_at_worst([name])] or missing
    names = ", ".join(_DATA[name] for name in deciding)
    finding = f"Batas dapat terlampaui, bergantung pada data yang tidak diberikan: {names}."
    for rule in RULES:
        if rule in doubtful:
            sheet.unchecked(rule, finding, *deciding, label=f"{rule.title} pada keadaan terburuk")


def deflection(sheet: Sheet, code: ConcreteCode) -> None:
    slab, span = _settle_inputs(sheet), SPANS[sheet["support"]]
    missing = [name for name in ("sustained", "finishes") if name not in sheet]
    default(sheet, SUSTAINED, 0)
    default(sheet, FINISHES, "sturdy")
    with sheet.section("Bahan dan penampang bruto"):
        material_limits(sheet, code)
        elastic_constants(sheet, code)
        flanged = not slab and _flange(sheet, code)
        gross_inertia(sheet, flanged)
        if slab:
            sheet.let("qD = qD_area * b", unit="kN/m", label="Beban mati pada lajur")
            sheet.let("qL = qL_area * b", unit="kN/m", label="Beban hidup pada lajur")
        _doubt_dead_load(sheet, slab)
    both = _sections(sheet, span, slab, flanged)
    if span.support_moment and not both:
        missing.append("bars_neg")
    depth = buildable_depth(sheet, slab, sheet["bf" if flanged and span.hogging else "b"])
    if 0 < depth < sheet["d"] - ROUNDING:
        missing.append("cover" if "bars" in sheet and "cover" not in sheet else "bars")
    _check_coefficients(sheet, code, span)
    _deflections(sheet, code, span, both)
    check_elastic(sheet, code, at_support=False)
    if both:
        check_elastic(sheet, code, at_support=True)
    with sheet.section("Kontrol lendutan"):
        check_limits(sheet, code)
        _ask_for_what_decides(sheet, missing, partial(_fails_at_worst, sheet, code, both, flanged, depth))
    shown = [sheet.value(name) for name in ("L", "qa", "delta_total")]
    sheet.figure("Beban layan dan bentuk lendutan (tanpa skala)", lambda: deflected_span(span.ends, *shown))
