"""What is known of forces from the project's own analysis, and unknown of a file: whether they suit a design."""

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
    if not has_force(selection, way):
        finding = f"Menurut analisis, batang ini tidak pernah {'tertarik' if way == 'tension' else 'tertekan'}."
        other = next(each for each in AXIAL if each != way)
        yield Doubt(finding, f"these members are never in {way}", f"use steel.{other}, or choose other members")
    yield_moment = _ANGLE_MODULUS * sheet.get("Ag", 0) * sheet.get("leg", 0) * sheet.get("fy", 0) / 1e6
    if _largest(selection, "M2", "M3") > _SLIGHT_BENDING * yield_moment + _NO_FORCE:
        finding = "Batang juga memikul momen lentur, sedangkan perhitungan ini hanya meninjau gaya aksial."
        fix = "hinge its ends and put its loads on the joints, or check it for bending elsewhere"
        yield Doubt(finding, "this design leaves out the member's bending", fix)


def doubts(selection: "Selection", sheet: Sheet, ways: Collection[str], takes_sway: bool) -> Iterator[Doubt]:
    """`sheet` holds the finished design, and `ways` names the forces that its module can take."""
    if selection.table.failed:
        finding = "Analisis yang menghasilkan gaya dalam ini tidak memenuhi syarat."
        yield Doubt(finding, "these forces come from an analysis that fails", "correct the analysis first")
    if not selection.strength:
        finding = "Gaya dalam ini tidak berasal dari kombinasi ultimit, sehingga belum terfaktor."
        fix = "leave out 'case' to take every strength combination; give the analysis 'combinations' if it has none"
        yield Doubt(finding, "these forces are not factored", fix)
    if way := next((each for each in AXIAL if each in ways), None):
        yield from _of_a_bar(selection, sheet, way)
    elif "loads" not in ways:
        yield from _of_a_beam(selection, sheet)
    elif takes_sway and "lu" in sheet and selection.table.has("story"):
        finding = "Kolom dianggap tidak bergoyang tanpa dinyatakan demikian, padahal gedung ini berupa rangka momen."
        fix = "add 'sway: true' with k and Q, or 'sway: false' if Q is at most 0.05"
        yield Doubt(finding, "this column of a moment frame is taken as braced", fix)


def leave_incomplete(sheet: Sheet, findings: Collection[str]) -> None:
    """The rule joins the module's own, so that `elsewhere` can settle it."""
    sheet.unchecked(SUITED_FORCES, " ".join(findings))
    check = sheet.checks[-1]
    standing = Standing(SUITED_FORCES, State.UNCHECKED, check.remark, check)
    coverage = sheet.coverages[-1] if sheet.coverages else Coverage([], "")
    coverage.standings = [*coverage.standings, standing]
    if not sheet.coverages:
        sheet.coverages.append(coverage)
    elif sheet.records[-2] is coverage:
        sheet.records[-2:] = [check, coverage]
