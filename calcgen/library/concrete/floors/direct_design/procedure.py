"""concrete.direct_design: the limits, the least sizes and the moments of one frame."""

import math
from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design import stiffness
from calcgen.library.concrete.floors.direct_design.frame import frame_moments
from calcgen.library.concrete.floors.direct_design.limits import Bays, check_limits
from calcgen.library.concrete.floors.direct_design.model import BEAMLESS, Frame, edge_key
from calcgen.library.concrete.floors.direct_design.tables import moment_diagram
from calcgen.library.concrete.floors.rules import BEAM_STIFFNESS
from calcgen.library.concrete.floors.sizes import check_sizes
from calcgen.library.concrete.gravity import factored_load

MOST_SPANS = 30
# The fewest spans that have all five kinds of section.
_TYPICAL_SPANS = 4


def _one_of(sheet: Sheet, *names: str) -> str:
    given = [name for name in names if name in sheet]
    if not given:
        raise CalcError(f"'{names[0]}' is missing", f"add {' or '.join(names)}")
    if len(given) > 1:
        raise CalcError(f"'{given[0]}' and '{given[1]}' say the same thing", "keep one of them", about=given[1])
    return given[0]


def _refuse(sheet: Sheet, names: Sequence[str], reason: str, fix: str) -> None:
    for name in names:
        if sheet.get(name):
            raise CalcError(f"'{name}' does not go with {reason}", fix, about=name)


def _listed(sheet: Sheet, name: str, *others: str) -> tuple[float, ...]:
    _refuse(sheet, others, name, "leave it out")
    if not 0 < len(sheet[name]) <= MOST_SPANS:
        raise CalcError(f"'{name}' takes 1 to {MOST_SPANS} spans", "design the floor between its joints", about=name)
    return tuple(sheet[name])


def _across(sheet: Sheet) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Returns all the floor's spans across the frame, and the one or two that lie beside it."""
    if _one_of(sheet, "l2", "cross_spans") == "cross_spans":
        across, line = _listed(sheet, "cross_spans", "cross_count", "frame"), int(sheet.get("line", 0))
        if not 1 <= line <= len(across) + 1:
            raise CalcError("the frame's column line is unknown", f"give line, from 1 to {len(across) + 1}")
        return across, across[max(line - 2, 0) : line]
    _refuse(sheet, ["line"], "l2", "use frame: interior or edge")
    count = int(sheet.get("cross_count", 1))
    if sheet.get("frame", "interior") == "interior":
        return (sheet["l2"],) * count, (sheet["l2"],) * 2
    panel = round(2 * (sheet["l2"] - sheet.get("overhang", 0)), 9)
    if panel <= 0:
        raise CalcError("the overhang is as wide as the frame", "l2 is half a panel plus the overhang", about="l2")
    return (panel,) * count, (panel,)


def _layout(sheet: Sheet) -> tuple[Frame, Bays]:
    edge = edge_key(sheet["edge"])
    if edge in BEAMLESS:
        fix = "use edge: beams; or for edge beams alone, edge: edge_beam with bw_edge and hb_edge"
        _refuse(sheet, ("bw", "hb", "bw_cross", "hb_cross", "alpha_2"), f"edge: {edge}", fix)
    if edge == "no_beams":
        _refuse(sheet, ("bw_edge", "hb_edge", "alpha_1"), "edge: no_beams", "use edge: edge_beam or beams")
    if _one_of(sheet, "l1", "spans") == "spans":
        spans = _listed(sheet, "spans", "span_count")
    else:
        spans = (sheet["l1"],) * int(sheet.get("span_count", _TYPICAL_SPANS))
    across, panels = _across(sheet)
    complete = ("spans" in sheet or "span_count" in sheet, "cross_spans" in sheet or "cross_count" in sheet)
    overhang = sheet.get("overhang", 0) if len(panels) == 1 else 0
    return Frame(spans, panels, edge, overhang), Bays(spans, across, edge, complete)


def _column(sheet: Sheet) -> None:
    kind = _one_of(sheet, "column", "c1", "diameter")
    if kind != "c1":
        _refuse(sheet, ["c2"], kind, "give a rectangular column as c1 and c2")
    elif "c2" not in sheet:
        raise CalcError("a rectangular column needs both sides", "add c2, or give a square one as column", about="c1")
    if kind == "column":
        sheet.alias("c1", "column")
        sheet.alias("c2", "column")


def _warn_of_contradiction(sheet: Sheet, frame: Frame, name: str) -> None:
    """Compares a stiffness ratio that the author gave with the edge condition and the beams' sizes."""
    sized = stiffness.ratio_from_sizes(sheet, frame, name)
    if name == "beta_t" and frame.edge == "restrained":
        sheet.warn("beta_t has no effect, as a restrained edge spreads its moment evenly", "leave it out", name)
    elif name == "alpha_1" and sheet[name] and frame.edge == "edge_beam" and not frame.at_edge:
        message = "alpha_1 puts a beam on this interior frame, but edge: edge_beam says that there is none"
        sheet.warn(message, "leave alpha_1 out, or use edge: beams", name)
    elif name == "beta_t" and frame.edge == "no_beams":
        stiffness.torsion_constant(slab := sheet.trial(), None)
        if slab.using(margin=1 + stiffness.RATIO_TOLERANCE).holds("beta_t > margin * 6 * C / (lt * h^3)"):
            message = "beta_t is that of an edge beam, and is used, but edge: no_beams says that there is none"
            sheet.warn(message, "leave beta_t out, or use edge: edge_beam", name)
    elif sized is not None and not math.isclose(sheet[name], sized, rel_tol=stiffness.RATIO_TOLERANCE):
        message = f"{name} is {sheet[name]:g}, which is used, but the beams' sizes give {sized:.3g}"
        sheet.warn(message, f"leave {name} out, or correct the sizes", name)


def direct_design(sheet: Sheet, code: ConcreteCode) -> None:
    frame, bays = _layout(sheet)
    _column(sheet)
    factored_load(sheet, code)
    with sheet.section("Batasan metode perencanaan langsung"):
        check_limits(sheet, code, bays)
    if not stiffness.has_beams(sheet, bays.edge):
        sheet.not_applicable("tidak ada balok dalam", BEAM_STIFFNESS)
    check_sizes(sheet, code, bays)
    if not bays.complete[0]:
        sheet.note("Jumlah bentang tidak diberikan. Tabel dan diagram momen dibuat untuk empat bentang yang sama.")
    ratios = [name for name in ("alpha_1", "alpha_2", "beta_t") if name in sheet]
    moments = frame_moments(sheet, code, frame)
    # 22 kN/m3 is a little under plain concrete, so that a rounded dead load passes.
    if sheet["qD"] < 22 * sheet.number("h", "m"):
        sheet.warn("qD is less than a solid slab of this thickness weighs", "include the slab's own weight", "qD")
    for name in ratios:
        _warn_of_contradiction(sheet, frame, name)
    moment_diagram(sheet, moments, "Diagram momen sepanjang portal")
    # Each section's design moments are also offered as lists, from left to right.
    for name, strip in (("M", "total"), ("col", "column"), ("mid", "middle"), ("beam", "beam")):
        for place, start in (("supports", 0), ("spans", 1)):
            sizes = tuple(getattr(section, strip) for section in moments.sections[start::2])
            sheet.keep(f"{name}_{place}", sizes, unit="kNm", symbol="M^+" if start else "M^-")
