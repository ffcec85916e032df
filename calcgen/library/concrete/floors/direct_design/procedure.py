"""concrete.direct_design: the limits, the least sizes and the moments of one frame."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode
from calcgen.library.concrete.floors.direct_design.declaration import INPUTS, MOST_SPANS
from calcgen.library.concrete.floors.direct_design.doubts import warn_of_contradictions
from calcgen.library.concrete.floors.direct_design.frame import frame_moments, moment_diagram
from calcgen.library.concrete.floors.direct_design.frame_data import BEAMLESS, KINDS, Frame, FrameMoments, edge_key
from calcgen.library.concrete.floors.direct_design.limits import Grid, check_limits, has_beams
from calcgen.library.concrete.floors.rules import BEAM_STIFFNESS, DIRECT_DESIGN_RULES
from calcgen.library.concrete.floors.sizes import check_sizes
from calcgen.library.concrete.gravity import factored_load
from calcgen.library.module import Module, Output

# The fewest spans that have all five kinds of section.
_TYPICAL_SPANS = 4
_STRIPS = {"M": "whole frame", "col": "column strip, with any beam", "mid": "middle strip", "beam": "beam"}
_PLACES = (
    "negative at the exterior support",
    "positive in the end span",
    "negative at the end span's inner support",
    "negative in an interior span",
    "positive in an interior span",
)


_PATTERNED = "the edition is 1991, qD is under twice qL, and storey is given"


def _when(strip: str, kind: str) -> str:
    if strip == "beam":
        return "the frame has a beam"
    return "there are three spans or more" if kind.startswith("int") else ""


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
    """The floor's spans across the frame, and those beside it."""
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


def _layout(sheet: Sheet) -> tuple[Frame, Grid]:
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
    return Frame(spans, panels, edge, overhang), Grid(spans, across, edge, complete)


def _column(sheet: Sheet) -> None:
    kind = _one_of(sheet, "column", "c1", "diameter")
    if kind != "c1":
        _refuse(sheet, ["c2"], kind, "give a rectangular column as c1 and c2")
    elif "c2" not in sheet:
        raise CalcError("a rectangular column needs both sides", "add c2, or give a square one as column", about="c1")
    if kind == "column":
        sheet.alias("c1", "column")
        sheet.alias("c2", "column")


def _offer_sections(sheet: Sheet, moments: FrameMoments) -> None:
    """Each section's design moments as lists, from left to right."""
    for name, strip in zip(_STRIPS, ("total", "column", "middle", "beam"), strict=True):
        for place, start in (("supports", 0), ("spans", 1)):
            sizes = tuple(getattr(section, strip) for section in moments.sections[start::2])
            sheet.keep(f"{name}_{place}", sizes, unit="kNm", symbol="M^+" if start else "M^-")


def _direct_design(sheet: Sheet, code: ConcreteCode) -> None:
    frame, grid = _layout(sheet)
    _column(sheet)
    factored_load(sheet, code)
    with sheet.section("Batasan metode perencanaan langsung"):
        check_limits(sheet, code, grid)
    if not has_beams(sheet, grid.edge):
        sheet.not_applicable("tidak ada balok dalam", BEAM_STIFFNESS)
    check_sizes(sheet, code, grid)
    if not grid.complete[0]:
        sheet.note("Jumlah bentang tidak diberikan. Tabel dan diagram momen dibuat untuk empat bentang yang sama.")
    ratios = [name for name in ("alpha_1", "alpha_2", "beta_t") if name in sheet]
    moments = frame_moments(sheet, code, frame)
    warn_of_contradictions(sheet, frame, ratios)
    moment_diagram(sheet, moments)
    _offer_sections(sheet, moments)


DIRECT_DESIGN = Module(
    name="concrete.direct_design",
    title="Metode perencanaan langsung",
    summary="Checks the direct design method's limits, and finds one frame's column-strip and middle-strip moments.",
    standard=CONCRETE,
    inputs=INPUTS,
    outputs=(
        Output("qu", "kN/m2", "factored load"),
        Output("h_min", "mm", "least thickness", "fy and any beams are given"),
        Output("ln", "m", "longest clear span"),
        Output("Mo", "kNm", "largest total static moment"),
        Output("alpha_1", "", "beam over slab stiffness along the frame"),
        Output("beta_t", "", "torsional stiffness ratio at the exterior support"),
        Output("alpha_c", "", "1991: column over floor stiffness", _PATTERNED),
        Output("alpha_min", "", "1991: the least alpha_c that needs no increase", _PATTERNED),
        Output(
            "delta_s",
            "",
            "1991: factor on the positive moments, already in them",
            "the edition is 1991, and storey is given if needed",
        ),
        Output("b_col", "m", "widest column strip"),
        Output("b_mid", "m", "widest middle strip within the frame"),
        *(
            Output(f"{strip}_{kind}", "kNm", f"{words}: largest {place}", _when(strip, kind))
            for strip, words in _STRIPS.items()
            for kind, place in zip(KINDS, _PLACES, strict=True)
        ),
        *(
            Output(f"{strip}_{place}", "kNm", f"{words}: list of design moments for the {place}")
            for strip, words in _STRIPS.items()
            for place in ("supports", "spans")
        ),
        Output("Msc_ext", "kNm", "largest unbalanced moment at an end column"),
        Output("Msc_int", "kNm", "largest unbalanced moment at an interior column"),
    ),
    example=(
        "{l1: 6 m, span_count: 4, l2: 5 m, cross_count: 3, offset: 0 m, h: 200 mm, column: 500 mm, edge: no_beams, "
        "qD: 6 kN/m2, qL: 2.5 kN/m2, fy: 400 MPa}"
    ),
    procedure=_direct_design,
    rules=DIRECT_DESIGN_RULES,
)
