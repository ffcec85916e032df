"""The rules of a beam's flange, in compression and in tension."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.beam.inputs import SUPPORTS
from calcgen.library.concrete.beam.rules import FLANGE_BARS, FLANGE_MINIMUM
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.demand import may_waive_minimum, steel_for_moment
from calcgen.library.concrete.section.rules import FLANGE_WIDTH


def settle_flange_width(sheet: Sheet, in_compression: bool, web_suffices: bool) -> None:
    """After `effective_flange`, which holds bf to every limit that the inputs fix."""
    if not in_compression:
        sheet.not_applicable("tidak ada sayap tertekan", FLANGE_WIDTH)
    elif not (missing := [name for name in ("span", "spacing") if name not in sheet]):
        sheet.applied(FLANGE_WIDTH, "{=bf}")
    elif web_suffices:
        sheet.not_applicable("penampang sudah memenuhi syarat tanpa sayap", FLANGE_WIDTH)
    else:
        finding = "Lebar {$bf} belum dapat dibandingkan dengan batas dari bentang dan jarak antarbalok."
        sheet.unchecked(FLANGE_WIDTH, finding, *missing)


def _least_steel(sheet: Sheet, code: ConcreteCode) -> None:
    waived = may_waive_minimum(sheet, designing=False) and ("As_calc" in sheet or steel_for_moment(sheet, code))
    if "bf" in sheet and waived:
        formula = "As_min_f = min(rho_min * min(bf; 2 * b) * d; 4 / 3 * As_calc)"
    elif "bf" in sheet:
        formula = "As_min_f = rho_min * min(bf; 2 * b) * d"
    else:
        formula = "As_min_f = min(rho_min * 2 * b * d; 4 / 3 * As_calc)" if waived else "As_min_f = rho_min * 2 * b * d"
    sheet.let(formula, unit="mm2", label="Luas minimum pada balok statis tertentu", symbol="A_s,min,f")


def check_flange_in_tension(sheet: Sheet, code: ConcreteCode, hogging: bool, designing: bool) -> None:
    """With the supports unknown, a design provides what a determinate beam needs, and a check asks if that matters."""
    if not hogging or "hf" not in sheet or not sheet["Mu"]:
        sheet.not_applicable("tidak ada sayap tertarik", FLANGE_MINIMUM, FLANGE_BARS)
        return
    how = "sebagian tulangan atas disebar pada sayap selebar paling banyak 1/10 bentang, dan sisa sayap diberi tulangan"
    sheet.applied(FLANGE_BARS, how)
    if not code.has(FLANGE_MINIMUM):
        return
    if "support" in sheet and not SUPPORTS[sheet["support"]].determinate:
        sheet.not_applicable("balok statis tak tentu", FLANGE_MINIMUM)
        return
    _least_steel(sheet, code)
    if designing or "support" in sheet or sheet.holds("As >= As_min_f"):
        advice = "Tambah tulangan tarik."
        sheet.check("As >= As_min_f", "Tulangan minimum saat sayap tertarik", code.name, advice, rule=FLANGE_MINIMUM)
    else:
        finding = "Luas terpasang kurang dari {$As_min_f}, yang disyaratkan bila balok ini statis tertentu."
        sheet.unchecked(FLANGE_MINIMUM, finding, "support")
