"""What is known of forces from the project's own analysis, and unknown of a file: whether they suit a design."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from calcgen.engine.records import Coverage, Standing
from calcgen.engine.rules import Rule, State
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.project.nodes import Scalar

if TYPE_CHECKING:
    from calcgen.data.selection import Selection

SUITED_FORCES = Rule("analysis_forces", "Kesesuaian gaya dalam", "The forces of the analysis suit this design.")
# The sign of P in each.
AXIAL = {"tension": 1, "compression": -1}
_NO_FORCE = 1e-6
# A force that a design leaves out may add this share to the steel that it finds.
_NEGLIGIBLE = 0.02
# The share of an angle's yield moment that its own weight may take, and its section modulus over area times leg.
_SLIGHT_BENDING, _ANGLE_MODULUS = 0.1, 0.125
# The share by which a typed area or length may be rounded.
_ROUNDING = 0.02


class Doubt(NamedTuple):
    """`finding` is for the report, and the others for the terminal."""

    finding: str
    message: str
    fix: str


def for_design(selection: "Selection", where: Mapping[Scalar, Any], kind: str) -> "Selection":
    """An analysis has every case and every kind of member in one table, where a program exports them apart."""
    table = selection.table
    if not {"case", "case_type"} & where.keys():
        selection = selection.strength or selection
    suited = table.ids("kind").where(kind or ".*")[selection.rows]
    if not suited.any() and not {"member", "section", "kind"} & where.keys():
        fix = f"choose the members under 'where'; there are: {', '.join(selection.among('kind'))}"
        raise CalcError(f"this module designs a {kind}, and these rows of {table.shown} have none", fix)
    return selection.only(suited) if suited.any() and not {"member", "kind"} & where.keys() else selection


def has_force(selection: "Selection", way: str) -> bool:
    return bool((AXIAL[way] * selection.numbers("P")).max() > _NO_FORCE)


def needs_design(selection: "Selection", way: str) -> bool:
    """A bar with no force at all is designed as a tie, which limits its slenderness."""
    return has_force(selection, way) or (way == "tension" and not has_force(selection, "compression"))


def _largest(selection: "Selection", *names: str) -> float:
    return max(float(abs(selection.numbers(name)).max()) for name in names)


def leaves_out_worse(chosen: "Selection", whole: "Selection") -> bool:
    """Whether the other combinations reach beyond those chosen, in any force."""
    pairs = ((chosen.numbers(name), whole.numbers(name)) for name in ("P", "V2", "V3", "M2", "M3"))
    return any(max(every.max() - own.max(), own.min() - every.min()) > _NO_FORCE for own, every in pairs)


def _of_a_beam(selection: "Selection", sheet: Sheet) -> Iterator[Doubt]:
    if "h" not in sheet:
        return
    b, h, axial = sheet.get("b", 1000), sheet["h"], selection.numbers("P")
    slight = _NEGLIGIBLE * _largest(selection, "M3") + _NO_FORCE
    # Each face takes half of a tension. From fc Ag / 20, a compression changes the shear of a special frame's beam.
    if "Nu" not in sheet and (axial.max() * h / 2e3 > slight or -axial.min() * 1e3 >= sheet["fc"] * b * h / 20):
        finding = "Gaya aksial hasil analisis terlalu besar untuk diabaikan, tetapi tidak diperhitungkan di sini."
        fix = "give it as Nu, with compression positive, or use concrete.column"
        yield Doubt(finding, "this design leaves out the member's axial force", fix)
    if _largest(selection, "M2") > slight:
        finding = "Batang juga melentur terhadap sumbu lemahnya, dan momen itu tidak diperhitungkan di sini."
        yield Doubt(finding, "this design leaves out the member's moment M2", "use concrete.column")


def _of_a_bar(selection: "Selection", sheet: Sheet, way: str) -> Iterator[Doubt]:
    other = next(each for each in AXIAL if each != way)
    if has_force(selection, other) and not has_force(selection, way):
        finding = f"Menurut analisis, batang ini tidak pernah {'tertarik' if way == 'tension' else 'tertekan'}."
        yield Doubt(finding, f"these members are never in {way}", f"use steel.{other}, or choose other members")
    yield_moment = _ANGLE_MODULUS * sheet.get("Ag", 0) * sheet.get("leg", 0) * sheet.get("fy", 0) / 1e6
    if _largest(selection, "M2", "M3") > _SLIGHT_BENDING * yield_moment + _NO_FORCE:
        finding = "Batang juga memikul momen lentur, sedangkan perhitungan ini hanya meninjau gaya aksial."
        fix = "hinge its ends and put its loads on the joints, or check it for bending elsewhere"
        yield Doubt(finding, "this design leaves out the member's bending", fix)


def _of_a_strut(selection: "Selection", sheet: Sheet, typed_length: bool) -> Iterator[Doubt]:
    """A single angle has one length for both planes."""
    pressed = selection.only(selection.numbers("P") < -_NO_FORCE)
    if not len(pressed.rows):
        return
    if min(sheet["length"], sheet.get("length_y", math.inf)) < (1 - _ROUNDING) * 1e3 * _largest(pressed, "length"):
        finding = "Panjang tekuk yang dipakai lebih pendek daripada panjang batang dalam analisis."
        fix = "remove the length, or choose the bars that it suits under 'where'"
        yield Doubt(finding, "this design takes a length shorter than the bar's", fix)
    key, members = "length_y" if sheet.get("angles") == 2 else "length", selection.table.members
    chord = [name for name in pressed.among("member") if name in members and members[name].in_bottom_chord]
    if chord and "length_y" not in sheet and not (key == "length" and typed_length):
        finding = "Batang bawah tertekan, tetapi jarak pengaku lateralnya ke luar bidang rangka tidak diberikan."
        fix = f"give {key}, the distance between the braces that hold it out of the truss's plane"
        yield Doubt(finding, "this bottom chord is in compression, and is taken as braced at every joint", fix)


def _of_the_section(selection: "Selection", sheet: Sheet) -> Iterator[Doubt]:
    area, members = sheet.get("Ag", 0), selection.table.members
    modelled = {name: members[name].area for name in selection.among("member") if name in members}
    if unlike := [name for name, own in modelled.items() if area and abs(area / own - 1) > _ROUNDING]:
        finding = "Penampang ini berbeda dari penampang dalam analisis, yang menentukan berat sendiri dan kekakuannya."
        message = f"this section has {area:.0f} mm2, but '{unlike[0]}' was analysed with {modelled[unlike[0]]:.0f} mm2"
        yield Doubt(finding, message, "give both calcs the same section, or choose the members by 'section' in 'where'")


def doubts(
    selection: "Selection", sheet: Sheet, ways: Collection[str], takes_sway: bool, filled: Collection[str]
) -> Iterator[Doubt]:
    """`sheet` holds the finished design. `ways` names the forces that it can take, and `filled` the inputs taken."""
    if selection.table.failed:
        finding = "Analisis yang menghasilkan gaya dalam ini tidak memenuhi syarat."
        yield Doubt(finding, "these forces come from an analysis that fails", "correct the analysis first")
    if not selection.strength:
        finding = "Gaya dalam ini tidak berasal dari kombinasi ultimit, sehingga belum terfaktor."
        fix = "leave out 'case' to take every strength combination; give the analysis 'combinations' if it has none"
        yield Doubt(finding, "these forces are not factored", fix)
    if "compression" in ways:
        yield from _of_a_strut(selection, sheet, "length" not in filled)
    if way := next((each for each in AXIAL if each in ways), None):
        yield from _of_a_bar(selection, sheet, way)
        yield from _of_the_section(selection, sheet)
    elif "loads" not in ways:
        yield from _of_a_beam(selection, sheet)
    elif takes_sway and "lu" in sheet:
        finding = "Kolom dianggap tidak bergoyang tanpa dinyatakan demikian, padahal strukturnya berupa rangka momen."
        fix = "add 'sway: true' with k and Q, or 'sway: false' if Q is at most 0.05"
        yield Doubt(finding, "this column of a moment frame is taken as braced", fix)


def leave_incomplete(sheet: Sheet, findings: Collection[str], rule: Rule = SUITED_FORCES) -> None:
    """The rule joins the module's own, so that `elsewhere` can settle it."""
    sheet.unchecked(rule, " ".join(findings))
    check = sheet.checks[-1]
    standing = Standing(rule, State.UNCHECKED, check.remark, check)
    coverage = sheet.coverages[-1] if sheet.coverages else Coverage([], "")
    coverage.standings = [*coverage.standings, standing]
    if not sheet.coverages:
        sheet.coverages.append(coverage)
    elif sheet.records[-2] is coverage:
        sheet.records[-2:] = [check, coverage]
