"""The flange of a T or L beam."""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import ROUNDING, if_given
from calcgen.library.concrete.section.rules import FLANGE_WIDTH


def _greatest_width(sheet: Sheet, code: ConcreteCode) -> str:
    """With a given bf, the span or the spacing may be missing. Its term then drops out."""
    if sheet.get("flange") == "L":
        return "bf = b + min(6 * hf; (spacing - b) / 2; span / 12)"
    if not code.beams.limits_each_overhang:
        return "bf = min(span / 4; b + 16 * hf; spacing)"
    if "span" in sheet or "spacing" in sheet:
        return "bf = b + 2 * min(8 * hf; (spacing - b) / 2; span / 8)"
    return "bf = b + 2 * 8 * hf"


def _limit_given_width(sheet: Sheet, code: ConcreteCode) -> None:
    formula, known = _greatest_width(sheet, code), if_given(sheet, "span", "spacing")
    if sheet["bf"] > (most := sheet.trial().using(**known).let(formula, unit="mm")) + ROUNDING:
        sheet.warn(f"the standard lets only {most:.0f} mm of this flange count", "leave bf out, or correct it", "bf")
        sheet.note("Lebar sayap yang diberikan, {=bf}, melampaui batas standar, sehingga dipakai batas itu.")
        ref = code.ref(FLANGE_WIDTH)
        sheet.using(**known).let(formula, unit="mm", label="Lebar efektif sayap", ref=ref, replaces=True)


def effective_flange(sheet: Sheet, code: ConcreteCode) -> bool:
    """Works out bf, or holds a given one to the standard's limits. Returns whether the section has a flange."""
    if "hf" not in sheet:
        if about := next((name for name in ("bf", "flange") if name in sheet), None):
            raise CalcError("a flange needs its thickness", "add hf: ... mm", about=about)
        return False
    if sheet["hf"] >= sheet["h"]:
        raise CalcError("the flange is as thick as the whole beam", "give hf below h", about="hf")
    if "bf" in sheet:
        if sheet["bf"] < sheet["b"]:
            raise CalcError("the flange is narrower than the web", "give bf of at least b", about="bf")
        _limit_given_width(sheet, code)
        return bool(sheet["bf"] > sheet["b"])
    if "span" not in sheet or "spacing" not in sheet:
        if "flange" in sheet:
            raise CalcError("the flange has no width", "add bf, or both span and spacing", about="flange")
        sheet.warn("hf is ignored, since the flange has no width", "add bf, or both span and spacing", "hf")
        sheet.note("Lebar sayap tidak diketahui, sehingga penampang dihitung sebagai persegi.")
        return False
    if sheet["spacing"] < sheet["b"]:
        raise CalcError("the beams are closer than their own width", "give spacing centre to centre", about="spacing")
    shape = sheet.get("flange", "T")
    if "flange" not in sheet:
        sheet.note("Pelat dianggap ada pada kedua sisi balok (balok T).")
    label = f"Lebar efektif sayap balok {shape}"
    sheet.let(_greatest_width(sheet, code), unit="mm", label=label, ref=code.ref(FLANGE_WIDTH))
    if sheet["bf"] <= sheet["b"]:
        sheet.note("Lebar efektif tidak melebihi lebar badan, sehingga penampang dihitung sebagai persegi.")
    return bool(sheet["bf"] > sheet["b"])
