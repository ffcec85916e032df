"""The module that chooses or checks a slab's thickness."""

from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode
from calcgen.library.concrete.slabs import inputs
from calcgen.library.concrete.slabs.moments import order_spans
from calcgen.library.concrete.slabs.rules import DROP_PANEL, THICKNESS_RULES
from calcgen.library.concrete.slabs.thickness import (
    ONE_WAY,
    beamless_thickness,
    check_thickness,
    clear_spans,
    counts_as_beamless,
    doubt_edge_beam,
    edge_beam_unknown,
    has_free_edge,
    one_way_thickness,
    two_way_thickness,
)
from calcgen.library.inputs import Choice, Flag
from calcgen.library.module import Module, Output
from calcgen.library.stating import optional

_TWO_WAY = "the slab is not one-way"


def _drop_panel(sheet: Sheet) -> None:
    if "drop" in sheet:
        sheet.check("drop >= ly / 3", "Lebar panel drop", advice="Perlebar panel drop.", rule=DROP_PANEL)
    if "drop_depth" in sheet:
        sheet.check("drop_depth >= h / 4", "Penebalan panel drop", advice="Pertebal panel drop.", rule=DROP_PANEL)
    if missing := [name for name in ("drop", "drop_depth") if name not in sheet]:
        sheet.unchecked(DROP_PANEL, "Ukuran panel drop tidak diberikan dengan lengkap.", *missing)


def _slab_thickness(sheet: Sheet, code: ConcreteCode) -> None:
    action = sheet.get("action", "two_way" if "ly" in sheet else "one_way")
    # Asking `values` is no read, so another `support` that the panel does not use still earns its warning.
    overhangs = action != "one_way" and "support" in sheet and sheet.values["support"].data == "cantilever"
    if overhangs:
        with sheet.part("cantilever", "Pelat sebagai kantilever") as part:
            one_way_thickness(part, code, sheet["support"])
            part.value("h_min").symbol = read_symbol("h_min,k")
    if action == "one_way":
        one_way_thickness(sheet, code, sheet.get("support", "simple"))
    elif "ly" not in sheet:
        raise CalcError("a two-way slab needs both spans", "add ly: ... m", about="action")
    elif action == "beamless":
        order_spans(sheet)
        clear_spans(sheet)
        if not sheet.holds("beta <= 2"):
            fix = "use action: one_way with the long span as lx"
            raise CalcError("the rule for slabs without beams covers clear spans in a ratio up to 2", fix, about="ly")
        beamless_thickness(sheet, code, bool(sheet.get("drop_panels")), has_free_edge(sheet))
    else:
        order_spans(sheet)
        if not two_way_thickness(sheet, code):
            raise CalcError("the beams' stiffness is unknown", "add alpha_m, or bw, hb and h; or use action: beamless")
    if overhangs:
        sheet.let(
            "h_min = max(h_min; h_min_cantilever)", unit="mm", label="Tebal minimum yang menentukan", replaces=True
        )
    exterior = action == "two_way" and not sheet.get("interior")
    if "h" not in sheet:
        formula = "h = h_min"
        if exterior and edge_beam_unknown(sheet, code):
            sheet.note("Kekakuan balok tepi tidak diberikan, sehingga tebal dipilih dengan tambahan 10% pada {$h_1}.")
            formula = "h = max(h_min; 1.1 * h_1)"
        sheet.let(formula, unit="mm", label="Tebal pelat dipakai", round_up="10 mm")
    check_thickness(sheet, code)
    if exterior:
        doubt_edge_beam(sheet, code)
    beamless = action == "beamless" or ("h_1" in sheet and counts_as_beamless(sheet, code))
    if beamless and sheet.get("drop_panels"):
        _drop_panel(sheet)
    else:
        sheet.not_applicable("panel drop tidak diperhitungkan", DROP_PANEL)
    sheet.recap("h = {h}")


SLAB_THICKNESS = Module(
    name="concrete.slab_thickness",
    title="Tebal minimum pelat",
    summary="Chooses or checks the thickness of a one-way slab, a two-way slab on beams, or a slab without beams.",
    standard=CONCRETE,
    inputs=(
        Choice(
            "action",
            "Jenis pelat",
            inputs.ACTIONS | {"beamless": "tanpa balok"},
            help="two_way if ly is given, else one_way",
            optional=True,
        ),
        inputs.FY,
        inputs.LX,
        optional(inputs.LY),
        optional(inputs.H),
        Choice(
            "support",
            "Kondisi tumpuan",
            {key: words for key, (words, _) in ONE_WAY.items()},
            help="of a one-way span; simple if left out. A cantilever projects lx, whatever the action",
            optional=True,
        ),
        *inputs.BEAMS,
        Flag("interior", "Panel dalam", help="the panel has no discontinuous edge", optional=True),
        Flag("drop_panels", "Panel drop", help="of a slab without beams", optional=True),
        inputs.size("drop", "Lebar panel drop", "side of the drop panel, along the long span", (800, 5000), "l_d"),
        inputs.size("drop_depth", "Penebalan panel drop", "its projection below the slab", (25, 400), "h_d"),
    ),
    outputs=(
        Output("ln", "mm", "long clear span of a two-way panel", when=_TWO_WAY),
        Output("beta", "", "long over short clear span", when=_TWO_WAY),
        Output("alpha_m", "", "mean beam-to-slab stiffness", when="the slab is two-way, on beams"),
        Output("h_min", "mm", "least thickness"),
        Output("h", "mm", "thickness used"),
    ),
    example="{lx: 4 m, ly: 5 m, bw: 300 mm, hb: 500 mm, h: 120 mm, fy: 420 MPa}",
    procedure=_slab_thickness,
    rules=THICKNESS_RULES,
)
