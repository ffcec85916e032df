"""The factored load from dead and live load alone."""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode


def gravity_formula(code: ConcreteCode | None) -> str:
    """For other names, write `sheet.using(qu="wu", qD="qD_total").let(gravity_formula(code))`."""
    if code is None or code.combines_dead_load_alone:
        return "qu = max(1.4 * qD; 1.2 * qD + 1.6 * qL)"
    return "qu = 1.2 * qD + 1.6 * qL"


def factored_load(sheet: Sheet, code: ConcreteCode | None) -> None:
    """qu on a floor, as given or from qD and qL."""
    if "qu" in sheet:
        if "qD" in sheet or "qL" in sheet:
            sheet.note("Dipakai beban terfaktor yang diberikan, {=qu}.")
    elif "qD" in sheet and "qL" in sheet:
        sheet.let(gravity_formula(code), unit="kN/m2", label="Beban terfaktor")
    else:
        raise CalcError("the load is incomplete", "add qu: ... kN/m2, or both qD and qL")
