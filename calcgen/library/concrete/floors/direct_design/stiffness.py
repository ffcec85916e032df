"""Gross stiffnesses of a frame's slab, beams and columns, which are all taken to be of one concrete."""

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.floors.direct_design.frame_data import BEAMLESS, Frame
from calcgen.library.concrete.floors.rules import MOMENT_DISTRIBUTION
from calcgen.library.stating import constant

# The names of a beam's width and overall depth.
Beam = tuple[str, str]
_INNER, _CROSS, _OUTER = ("bw", "hb"), ("bw_cross", "hb_cross"), ("bw_edge", "hb_edge")
# How far a given stiffness ratio may stray from what the beams' sizes make of it.
RATIO_TOLERANCE = 0.1


def _given_beam(sheet: Sheet, beam: Beam) -> Beam | None:
    width, depth = beam
    if (width in sheet) != (depth in sheet):
        about = width if width in sheet else depth
        raise CalcError("a beam needs its width and its depth", f"give both {width} and {depth}", about=about)
    if width not in sheet:
        return None
    if not sheet.holds(f"{depth} > h"):
        raise CalcError("the beam is no deeper than the slab", "give its overall depth", about=depth)
    return beam


def inner_beam(sheet: Sheet, edge: str) -> Beam | None:
    return None if edge in BEAMLESS else _given_beam(sheet, _INNER)


def cross_beam(sheet: Sheet, edge: str) -> Beam | None:
    return None if edge in BEAMLESS else _given_beam(sheet, _CROSS) or inner_beam(sheet, edge)


def edge_beam(sheet: Sheet, edge: str, across: bool = False) -> Beam | None:
    if edge == "no_beams":
        return None
    return _given_beam(sheet, _OUTER) or (cross_beam if across else inner_beam)(sheet, edge)


def beam_inertia(sheet: Sheet, name: str, beam: Beam, flanges: int) -> None:
    """The inertia of a T beam (two flanges) or an L beam (one), under `name`."""
    (bw, hb), title = beam, "balok T" if flanges == 2 else "balok L"
    hw, be, ya = (f"{each}_{name}" for each in ("hw", "be", "ya"))
    sheet.let(f"{hw} = {hb} - h", unit="mm", label=f"Tinggi badan {title} di bawah pelat", symbol="h_w", replaces=True)
    flange = f"{'2 * ' * (flanges == 2)}min({hw}; 4 * h)"
    sheet.let(f"{be} = {bw} + {flange}", unit="mm", label=f"Lebar sayap {title}", symbol="b_e", replaces=True)
    area = f"({be} * h + {bw} * {hw})"
    centroid = f"({be} * h^2 / 2 + {bw} * {hw} * (h + {hw} / 2)) / {area}"
    sheet.let(f"{ya} = {centroid}", unit="mm", label="Jarak titik berat ke sisi atas", symbol="y_a", replaces=True)
    inertia = f"({be} - {bw}) * h^3 / 3 + {bw} * {hb}^3 / 3 - {area} * {ya}^2"
    sheet.let(f"{name} = {inertia}", unit="mm4", label=f"Momen inersia {title}", symbol="I_b", replaces=True)


def _rectangle(sheet: Sheet, first: str, second: str) -> str:
    x, y = (first, second) if sheet.holds(f"{first} <= {second}") else (second, first)
    return f"(1 - 0.63 * {x} / {y}) * {x}^3 * {y} / 3"


def torsion_constant(sheet: Sheet, beam: Beam | None) -> None:
    label = "Konstanta puntir"
    if not beam:
        sheet.note("Komponen puntir di tepi pelat diambil sebagai jalur pelat selebar kolom.")
        sheet.let(f"C = {_rectangle(sheet, 'h', 'c1')}", unit="mm4", label=label)
        return
    bw, hb = beam
    sheet.let(f"hw_t = {hb} - h", unit="mm", label="Tinggi badan balok tepi di bawah pelat", symbol="h_w")
    sheet.let("bf_t = min(hw_t; 4 * h)", unit="mm", label="Lebar sayap di luar badan", symbol="b_f")
    sheet.let(f"be_t = {bw} + bf_t", unit="mm", label="Lebar sayap balok tepi", symbol="b_e")
    whole_web = f"{_rectangle(sheet, bw, hb)} + {_rectangle(sheet, 'h', 'bf_t')}"
    whole_flange = f"{_rectangle(sheet, bw, 'hw_t')} + {_rectangle(sheet, 'h', 'be_t')}"
    sheet.let(f"C_1 = {whole_web}", unit="mm4", label=f"{label}, badan diambil utuh")
    sheet.let(f"C_2 = {whole_flange}", unit="mm4", label=f"{label}, sayap diambil utuh")
    sheet.let("C = max(C_1; C_2)", unit="mm4", label=label)


def _missing_beam(sheet: Sheet, label: str, finding: str, beam: Beam, ratio: str) -> None:
    finding += " Pembagian momen ke lajur perlu dihitung ulang dengan ukuran balok."
    sheet.unchecked(MOMENT_DISTRIBUTION, finding, *beam, label=label)
    message = "the strips' shares are those of a slab without this beam, as its size is missing"
    sheet.warn(message, f"add {' and '.join(beam)}, or {ratio}", "edge")


def frame_stiffness(sheet: Sheet, frame: Frame, ref: str) -> None:
    """From h, l2, lt, c1 and any beams: Is, alpha_1 and beta_t. Either ratio is kept if the sheet has it."""
    sheet.let("Is = l2 * h^3 / 12", unit="mm4", label="Momen inersia pelat selebar portal")
    if "alpha_1" not in sheet:
        label = "Rasio kekakuan balok searah portal"
        if beam := (edge_beam if frame.at_edge else inner_beam)(sheet, frame.edge):
            beam_inertia(sheet, "Ib", beam, len(frame.panels))
            sheet.let("alpha_1 = Ib / Is", label=label, ref=ref)
        else:
            constant(sheet, "alpha_1", 0, "Dihitung tanpa balok searah portal.", label=label)
            if frame.edge == "beams":
                _missing_beam(sheet, "Kekakuan balok", "Ukuran balok tidak diberikan.", _INNER, "alpha_1")
    if "beta_t" in sheet:
        return
    spandrel = edge_beam(sheet, frame.edge, across=True)
    if frame.edge in ("beams", "edge_beam") and not spandrel:
        finding = "Ukuran balok tepi tidak diberikan."
        _missing_beam(sheet, "Kekakuan puntir balok tepi", finding, _OUTER, "beta_t")
    torsion_constant(sheet, spandrel)
    slab = "Is"
    if frame.at_edge:
        slab = "Is_t"
        sheet.let("Is_t = lt * h^3 / 12", unit="mm4", label="Momen inersia pelat selebar bentang komponen puntir")
    sheet.let(f"beta_t = C / (2 * {slab})", label="Rasio kekakuan puntir tepi", ref=ref)
