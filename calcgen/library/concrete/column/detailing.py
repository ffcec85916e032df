"""The rules on cover and spacing that hold for a column in any frame. `bar` names the diameter of its bars."""

from dataclasses import replace

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.column import rules
from calcgen.library.concrete.detailing import check_cover, exposure_of, least_cover
from calcgen.library.concrete.editions import ConcreteCode


def with_column_clauses(code: ConcreteCode) -> ConcreteCode:
    """The edition to hand to the shared shear procedures, so that they cite the chapter on columns."""
    clauses = {"Av_min": code.clause(rules.MINIMUM_STIRRUPS), "stirrup_spacing": code.clause(rules.STIRRUP_SPACING)}
    return replace(code, clauses={**code.clauses, **clauses})


def check_clear_spacing(sheet: Sheet, gap: str, bar: str = "bar") -> bool:
    """`gap` is the formula of the least clear distance between the bars."""
    sheet.let(f"s_clear = {gap}", unit="mm", label="Jarak bersih tulangan", symbol="s_bersih")
    if "aggregate" in sheet:
        least = "s_clear_min = max(40 mm; 1.5 * bar; 4 / 3 * aggregate)"
    else:
        least = "s_clear_min = max(40 mm; 1.5 * bar)"
    sheet.using(bar=bar).let(least, unit="mm", label="Jarak bersih minimum", symbol="s_bersih,min")
    advice = "Pakai batang yang lebih besar dan lebih sedikit, atau perbesar penampang."
    return sheet.check("s_clear >= s_clear_min", "Jarak bersih tulangan", advice=advice, rule=rules.BAR_SPACING)


def least_column_cover(sheet: Sheet, code: ConcreteCode, bar: str = "bar") -> float:
    """The least cover to the ties, in mm, that also gives the bars inside them their own."""
    over_ties, over_bars = (least_cover(code, "column", exposure_of(sheet), sheet[name]) for name in ("tie", bar))
    return max(over_ties, over_bars - float(sheet["tie"]))


def check_column_cover(sheet: Sheet, code: ConcreteCode, cover: str = "cover", bar: str = "bar") -> None:
    """`cover` names the clear cover to the ties."""
    check_cover(sheet, code, "column", sheet["tie"], cover)
    if least_column_cover(sheet, code, bar) > least_cover(code, "column", exposure_of(sheet), sheet["tie"]):
        check_cover(sheet, code, "column", sheet[bar], f"{cover} + tie")
