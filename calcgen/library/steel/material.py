"""The strengths and moduli of structural steel."""

import re

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Quantity, Text
from calcgen.library.stating import constant, supply
from calcgen.library.steel import rules

GRADES = {"BJ 34": (210, 340), "BJ 37": (240, 370), "BJ 41": (250, 410), "BJ 50": (290, 500), "BJ 55": (410, 550)}
# Above 250 MPa, the yield stresses that are a structural steel's and no reinforcing bar's.
_STRUCTURAL_FY = (275, 290, 345, 355, 410)


def _tidy_grade(text: str) -> str:
    grade = re.sub(r"^(?:BJ)?[\s.-]*", "BJ ", text.upper(), count=1)
    if grade not in GRADES:
        raise CalcError(f"'{text}' is not a steel grade", f"use one of: {', '.join(GRADES)}; or give fy and fu")
    return grade


GRADE = Text("grade", "Mutu baja", _tidy_grade, help="BJ 34, 37, 41, 50 or 55; wins over fy and fu", optional=True)
FY = Quantity(
    "fy",
    "Tegangan leleh baja",
    "MPa",
    help="or give grade",
    optional=True,
    listed=False,
    limits=(50, 1000),
)
FU = Quantity("fu", "Kuat tarik baja", "MPa", help="or give grade", optional=True, listed=False, limits=(50, 2000))


def _from_grade(sheet: Sheet, grade: str, source: str) -> None:
    for spec, stress in zip((FY, FU), GRADES[grade], strict=True):
        supply(sheet, spec, stress, source)


def _graded(sheet: Sheet) -> None:
    """A grade wins, since a project-wide fy is usually that of the reinforcement."""
    grade = sheet["grade"]
    for spec, stress in zip((FY, FU), GRADES[grade], strict=True):
        if spec.name in sheet and not sheet.values[spec.name].shared and sheet[spec.name] != stress:
            message = f"{spec.name} is not that of {grade}, and the grade's value is used"
            sheet.warn(message, f"remove grade or {spec.name}", about=spec.name)
    _from_grade(sheet, grade, grade)
    sheet.applied(rules.STEEL_GRADE, grade)


def _is_reinforcement(sheet: Sheet) -> bool:
    """Warns of a project-wide fy that may be the reinforcement's, and says whether it plainly is."""
    if not sheet.values["fy"].shared or sheet["fy"] <= 250:
        return False
    plainly = "fu" not in sheet and sheet["fy"] not in _STRUCTURAL_FY
    outcome = "looks like the reinforcement's, so BJ 37 is assumed" if plainly else "is taken for the structural steel"
    fix = "add grade: BJ 37 or another; if the project's value is meant, write 'fy: fy' under 'with'"
    sheet.warn(f"the project's fy = {sheet['fy']:g} MPa {outcome}", fix)
    return plainly


def strengths(sheet: Sheet, needs_fu: bool = False) -> None:
    """Lists fy, and fu if it is known. An assumed strength can show a member to be unsafe, but never safe."""
    if "grade" in sheet:
        _graded(sheet)
        return
    if "fy" not in sheet:
        raise CalcError("the strength of the steel is missing", "add grade: BJ 37, or fy: 240 MPa")
    if "fu" in sheet and sheet.values["fu"].shared and sheet["fu"] < sheet["fy"] and not needs_fu:
        # A project-wide fu that this calc has no use for cannot contradict its fy.
        del sheet.values["fu"]
    if sheet.get("fu", sheet["fy"]) < sheet["fy"]:
        raise CalcError("fu is below fy", "check both, or give grade", about="fu")
    if _is_reinforcement(sheet):
        _from_grade(sheet, "BJ 37", "asumsi BJ 37")
        sheet.unchecked(rules.STEEL_GRADE, "Mutu baja profil tidak diberikan, dan diasumsikan BJ 37.", "grade")
        return
    if not 200 <= sheet["fy"] <= 410:
        fix = "if it is the reinforcement's, add grade: BJ 37 or this steel's own fy"
        sheet.warn(f"fy = {sheet['fy']:g} MPa is unusual for structural steel", fix, about="fy")
    if needs_fu and sheet.get("fu", 0) > 2.2 * sheet["fy"]:
        sheet.warn("fu is more than any structural steel of this fy has", "check both, or give grade", about="fu")
    for spec in (FY, FU):
        if spec.name in sheet:
            supply(sheet, spec, sheet[spec.name], "")
    like = next((grade for grade, (fy, _) in GRADES.items() if fy == sheet["fy"]), None)
    if needs_fu and "fu" not in sheet and like:
        supply(sheet, FU, GRADES[like][1], f"asumsi {like}")
        sheet.unchecked(rules.STEEL_GRADE, f"Kuat tarik baja tidak diberikan, dan diasumsikan seperti {like}.", "fu")
    else:
        sheet.applied(rules.STEEL_GRADE, "{=fy}")


def grade_table(sheet: Sheet) -> None:
    if "grade" in sheet:
        row = list(GRADES).index(sheet["grade"])
        columns = [Column("Mutu baja"), Column("Tegangan leleh", "f_y", "MPa"), Column("Kuat tarik", "f_u", "MPa")]
        rows = [(grade, *stresses) for grade, stresses in GRADES.items()]
        sheet.table("Sifat mekanis baja struktural", columns, rows, [(row, 1), (row, 2)], "SNI 03-1729-2002")


def elastic_modulus(sheet: Sheet) -> None:
    sheet.given("E", 200_000, label="Modulus elastisitas baja", unit="MPa")


def shear_modulus(sheet: Sheet) -> None:
    constant(sheet, "G", 77_200, unit="MPa", label="Modulus geser baja")


def resistance_factor(sheet: Sheet, name: str, factor: float, limit_state: str, symbol: str, ref: str) -> None:
    constant(sheet, name, factor, label=f"Faktor ketahanan {limit_state}", symbol=symbol, ref=ref)
