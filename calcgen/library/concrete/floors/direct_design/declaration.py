"""The inputs and outputs of concrete.direct_design."""

from dataclasses import replace

from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.concrete.floors.direct_design.model import EDGES, KINDS, edge_key
from calcgen.library.concrete.floors.direct_design.procedure import MOST_SPANS, direct_design
from calcgen.library.concrete.floors.rules import DIRECT_DESIGN_RULES
from calcgen.library.concrete.slabs import inputs as slab
from calcgen.library.inputs import Choice, Count, Flag, Quantities, Quantity, Text
from calcgen.library.module import Module, Output
from calcgen.library.stating import optional


def _span(name: str, label: str, help: str, symbol: str = "", kind: type[Quantity] = Quantity) -> Quantity:
    return kind(name, label, "m", help=help, symbol=symbol, optional=True, usual=(1.5, 15), limits=(0.1, 100))


def _distance(name: str, label: str, help: str, symbol: str) -> Quantity:
    return Quantity(
        name, label, "m", help=help, symbol=symbol, optional=True, sign="non-negative", usual=(0, 1.5), limits=(0, 100)
    )


def _ratio(name: str, label: str, help: str) -> Quantity:
    return Quantity(name, label, help=help, optional=True, sign="non-negative", usual=(0, 50), limits=(0, 1e6))


def _beam(suffix: str, words: str, help: str, subscript: str = "") -> tuple[Quantity, Quantity]:
    return (
        slab.size(f"bw{suffix}", f"Lebar {words}", f"width of {help}", (150, 1500), f"b_w{subscript}"),
        slab.size(f"hb{suffix}", f"Tinggi {words}", "their overall depth", (200, 2000), f"h_b{subscript}"),
    )


def _count(name: str, direction: str, help: str, symbol: str) -> Count:
    return Count(name, f"Jumlah bentang {direction}", help=help, symbol=symbol, optional=True, most=MOST_SPANS)


# The value is the Indonesian name of the condition, which is also one of the spellings that `edge_key` accepts.
EDGE = Text(
    "edge",
    "Kondisi bentang ujung",
    lambda spelling: EDGES[edge_key(spelling)].words,
    help=f"one of: {', '.join(EDGES)}",
)
LAYOUT = (
    _span("l1", "Bentang searah portal", "centre to centre, if the spans are equal"),
    _count("span_count", "searah portal", "how many spans of l1", "n_1"),
    _span("spans", "Bentang searah portal", "every span along the frame, instead of l1", "l_1", Quantities),
    _span("l2", "Lebar portal", "the frame's width: half a panel and any overhang for an edge frame"),
    _count("cross_count", "tegak lurus portal", "how many equal spans lie across the frame", "n_2"),
    Choice(
        "frame",
        "Letak portal",
        {"interior": "portal dalam", "edge": "portal tepi", "exterior": "portal tepi"},
        help="with l2; interior if left out",
        optional=True,
    ),
    _span("cross_spans", "Bentang tegak lurus portal", "every span across, instead of l2", "l_t", Quantities),
    Count(
        "line",
        "Nomor sumbu portal",
        help="with cross_spans: the frame's column line, from 1 at the edge",
        symbol="i",
        optional=True,
        most=MOST_SPANS + 1,
    ),
    _distance("overhang", "Lebar pelat di luar sumbu kolom tepi", "slab beyond an edge frame's column line", "l_k"),
    _distance("offset", "Pergeseran kolom terbesar", "furthest that a column stands from its line; 0 if none", "e"),
)
SUPPORTS = (
    slab.size("column", "Sisi kolom", "side of a square column", (200, 2000), "c"),
    slab.size("c1", "Sisi kolom searah portal", "with c2, for a rectangular column", (200, 2000)),
    slab.size("c2", "Sisi kolom tegak lurus portal", "across the frame", (200, 2000)),
    slab.size("diameter", "Diameter kolom", "of a round column", (200, 2000), "D"),
    slab.size("capital", "Diameter kepala kolom", "at the top of a round capital", (400, 3500), "c_k"),
    slab.size("capital_depth", "Tinggi kepala kolom", "to check its slope", (100, 2000), "h_k"),
    slab.size("drop", "Sisi panel drop", "side of a square drop panel", (800, 6000), "l_d"),
    slab.size("drop_depth", "Tebal panel drop", "its projection below the slab", (25, 500), "h_d"),
    replace(
        _span("storey", "Tinggi tingkat", "for the 1991 pattern-load factor", "H"), usual=(2.2, 10), project_wide=True
    ),
    Flag("roof", "Pelat atap", help="no column stands above the slab", optional=True),
)
BEAMS = (
    *_beam("", "balok", "the beams on every column line"),
    *_beam("_cross", "balok tegak lurus portal", "the beams across the frame, if they differ", ",2"),
    *_beam("_edge", "balok tepi", "the beams along the slab's edges", ",tepi"),
    _ratio("alpha_1", "Rasio kekakuan balok searah portal", "beam over slab stiffness; wins over the sizes"),
    _ratio("alpha_2", "Rasio kekakuan balok tegak lurus portal", "the same across the frame"),
    _ratio("beta_t", "Rasio kekakuan puntir tepi", "torsional stiffness ratio; wins over the sizes"),
)
LOADS = tuple(replace(load, optional=False) for load in slab.LOADS[:2])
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


DIRECT_DESIGN = Module(
    name="concrete.direct_design",
    title="Metode perencanaan langsung",
    summary="Checks the direct design method's limits, and finds one frame's column-strip and middle-strip moments.",
    standard=CONCRETE,
    inputs=(*LAYOUT, slab.H, EDGE, *SUPPORTS, *BEAMS, *LOADS, optional(slab.FY)),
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
    procedure=direct_design,
    rules=DIRECT_DESIGN_RULES,
)
