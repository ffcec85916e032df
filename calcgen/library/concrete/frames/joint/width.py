"""The effective width of a joint. A given width never exceeds the one that the members fix."""

from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules

Branches = list[tuple[str | None, str]]


def effective_width(sheet: Sheet, code: ConcreteCode, widths: Branches) -> None:
    """Settles bj. `widths` gives it from the members, or only an upper bound if the beam's width is unknown."""
    name = "bj_max" if "bj" in sheet else "bj"
    label = "Batas lebar efektif join" if "bj" in sheet else "Lebar efektif join"
    sheet.cases(name, widths, **StepOptions(unit="mm", label=label, ref=code.name))
    if name == "bj":
        sheet.applied(rules.JOINT_WIDTH, "dari ukuran balok dan kolom")
    elif not sheet.holds("bj <= bj_max"):
        message = f"bj exceeds the {sheet['bj_max']:g} mm that the beam and column allow, so that is used"
        sheet.warn(message, "leave bj out", "bj")
        sheet.note("Lebar efektif yang diberikan melampaui batas itu, sehingga batas itulah yang dipakai.")
        sheet.let("bj = bj_max", unit="mm", label="Lebar efektif join", replaces=True)
        sheet.applied(rules.JOINT_WIDTH, "dibatasi oleh ukuran balok dan kolom")
    else:
        finding = "Lebar yang diberikan, {=bj}, tidak melampaui batas itu."
        sheet.verdict(True, "Lebar efektif join", finding, code.name, rule=rules.JOINT_WIDTH)
    if "bb" not in sheet:
        sheet.unchecked(rules.JOINT_WIDTH, "Lebar balok, yang ikut membatasi {$bj}, tidak diberikan.", "bb")
