"""The gross stiffnesses of a frame's slab and beams, which are all taken to be of one concrete."""

from calcgen.engine.sheet import BoundSheet, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.floors.direct_design.model import BEAMLESS, Frame
from calcgen.library.concrete.floors.rules import MOMENT_DISTRIBUTION
from calcgen.library.stating import constant

# The names of a beam's width and overall depth.
Beam = tuple[str, str]
_INNER, _CROSS, _OUTER = ("bw", "hb"), ("bw_cross", "hb_cross"), ("bw_edge", "hb_edge")
# How far a given stiffness ratio may differ from the one that the beams' sizes give.
RATIO_TOLERANCE = 0.1
_PANEL_RATIOS = {1: "alpha_1 = 12 * Ib / (l2 * h^3)", 2: "alpha_2 = 12 * Ib / (l1 * h^3)"}


def _given_beam(sheet: Sheet, beam: Beam) -> Beam | None:
    width, depth = beam
    if (width in sheet) != (depth in sheet):
        about = width if width in sheet else depth
        raise CalcError("a beam needs its width and its depth", f"give both {width} and {depth}", about=about)
    if width not in sheet:
        return None
    if not sheet.using(hb=depth).holds("hb > h"):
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


def has_beams(sheet: Sheet, edge: str) -> bool:
    if edge in BEAMLESS:
        return False
    return edge == "beams" or bool(cross_beam(sheet, edge) or sheet.get("alpha_1") or sheet.get("alpha_2"))


def beam_inertia(sheet: Sheet, beam: Beam, flanges: int) -> None:
    """Gives Ib of a T beam (two flanges) or an L beam (one). Each beam on a sheet replaces the one before it."""
    section = sheet.using(bw=beam[0], hb=beam[1], hw="hw_Ib", be="be_Ib", ya="ya_Ib")
    title = "balok T" if flanges == 2 else "balok L"
    section.let("hw = hb - h", unit="mm", label=f"Tinggi badan {title} di bawah pelat", symbol="h_w", replaces=True)
    width = "be = bw + 2 * min(hw; 4 * h)" if flanges == 2 else "be = bw + min(hw; 4 * h)"
    section.let(width, unit="mm", label=f"Lebar sayap {title}", symbol="b_e", replaces=True)
    centroid = "ya = (be * h^2 / 2 + bw * hw * (h + hw / 2)) / (be * h + bw * hw)"
    section.let(centroid, unit="mm", label="Jarak titik berat ke sisi atas", symbol="y_a", replaces=True)
    inertia = "Ib = (be - bw) * h^3 / 3 + bw * hb^3 / 3 - (be * h + bw * hw) * ya^2"
    section.let(inertia, unit="mm4", label=f"Momen inersia {title}", symbol="I_b", replaces=True)


def panel_stiffness(sheet: Sheet, edge: str, along: float, across: float) -> bool:
    """Gives l1, l2, alpha_1 and alpha_2 of an interior panel, on its own sheet. False means that a beam is unknown."""
    beams = {1: inner_beam(sheet, edge), 2: cross_beam(sheet, edge)}
    if any(not beam and f"alpha_{number}" not in sheet for number, beam in beams.items()):
        return False
    sheet.given("l1", along, unit="m", label="Bentang panel arah 1")
    sheet.given("l2", across, unit="m", label="Bentang panel arah 2")
    worked = None
    for number, beam in beams.items():
        if beam and f"alpha_{number}" not in sheet:
            if beam != worked:
                beam_inertia(sheet, worked := beam, 2)
            sheet.let(_PANEL_RATIOS[number], label=f"Rasio kekakuan balok arah {number}")
    return True


def hold_to_sizes(sheet: Sheet, edge: str) -> None:
    """Lowers a panel's given ratio to what the beams' sizes give, so that it does not allow a thinner slab."""
    beams = {1: inner_beam(sheet, edge), 2: cross_beam(sheet, edge) if "bw_cross" in sheet else None}
    for number, beam in beams.items():
        if beam:
            beam_inertia(trial := sheet.trial(), beam, 2)
            if sheet[f"alpha_{number}"] > (1 + RATIO_TOLERANCE) * trial.let(_PANEL_RATIOS[number]):
                beam_inertia(sheet, beam, 2)
                sheet.let(_PANEL_RATIOS[number], label=f"Rasio kekakuan balok arah {number} menurut ukurannya")


def _rectangles(sheet: Sheet, *sides: tuple[str, str]) -> BoundSheet:
    """Binds x to the shorter side of each rectangle, and y to the longer side."""
    x, y = zip(*((a, b) if sheet.using(a=a, b=b).holds("a <= b") else (b, a) for a, b in sides), strict=True)
    return sheet.using(x=x, y=y)


def torsion_constant(sheet: Sheet, beam: Beam | None) -> None:
    label = "Konstanta puntir"
    if not beam:
        sheet.note("Komponen puntir di tepi pelat diambil sebagai jalur pelat selebar kolom.")
        _rectangles(sheet, ("h", "c1")).let("C = sum((1 - 0.63 * x / y) * x^3 * y / 3)", unit="mm4", label=label)
        return
    bw, hb = beam
    section = sheet.using(bw=bw, hb=hb)
    section.let("hw_t = hb - h", unit="mm", label="Tinggi badan balok tepi di bawah pelat", symbol="h_w")
    section.let("bf_t = min(hw_t; 4 * h)", unit="mm", label="Lebar sayap di luar badan", symbol="b_f")
    section.let("be_t = bw + bf_t", unit="mm", label="Lebar sayap balok tepi", symbol="b_e")
    whole_web = _rectangles(sheet, (bw, hb), ("h", "bf_t"))
    whole_web.let("C_1 = sum((1 - 0.63 * x / y) * x^3 * y / 3)", unit="mm4", label=f"{label}, badan diambil utuh")
    whole_flange = _rectangles(sheet, (bw, "hw_t"), ("h", "be_t"))
    whole_flange.let("C_2 = sum((1 - 0.63 * x / y) * x^3 * y / 3)", unit="mm4", label=f"{label}, sayap diambil utuh")
    sheet.let("C = max(C_1; C_2)", unit="mm4", label=label)


def _missing_beam(sheet: Sheet, label: str, finding: str, beam: Beam, ratio: str) -> None:
    finding += " Pembagian momen ke lajur perlu dihitung ulang dengan ukuran balok."
    sheet.unchecked(MOMENT_DISTRIBUTION, finding, *beam, label=label)
    message = "the strips' shares are those of a slab without this beam, as its size is missing"
    sheet.warn(message, f"add {' and '.join(beam)}, or {ratio}", "edge")


def frame_stiffness(sheet: Sheet, frame: Frame, ref: str) -> None:
    """Gives Is, alpha_1 and beta_t, from h, l2, lt, c1 and any beams. Either ratio is kept if the sheet has it."""
    sheet.let("Is = l2 * h^3 / 12", unit="mm4", label="Momen inersia pelat selebar portal")
    if "alpha_1" not in sheet:
        label = "Rasio kekakuan balok searah portal"
        if beam := (edge_beam if frame.at_edge else inner_beam)(sheet, frame.edge):
            beam_inertia(sheet, beam, len(frame.panels))
            sheet.let("alpha_1 = Ib / Is", label=label, ref=ref)
        else:
            constant(sheet, "alpha_1", 0, "Dihitung tanpa balok searah portal.", label=label)
            if frame.edge == "beams":
                _missing_beam(sheet, "Kekakuan balok", "Ukuran balok tidak diberikan.", _INNER, "alpha_1")
    if "beta_t" in sheet:
        return
    spandrel = edge_beam(sheet, frame.edge, across=True)
    if frame.edge in ("beams", "edge_beam") and not spandrel:
        _missing_beam(sheet, "Kekakuan puntir balok tepi", "Ukuran balok tepi tidak diberikan.", _OUTER, "beta_t")
    torsion_constant(sheet, spandrel)
    if frame.at_edge:
        sheet.let("Is_t = lt * h^3 / 12", unit="mm4", label="Momen inersia pelat selebar bentang komponen puntir")
    ratio = "beta_t = C / (2 * Is_t)" if frame.at_edge else "beta_t = C / (2 * Is)"
    sheet.let(ratio, label="Rasio kekakuan puntir tepi", ref=ref)


def ratio_from_sizes(sheet: Sheet, frame: Frame, name: str) -> float | None:
    """What the beams' sizes give for alpha_1, alpha_2 or beta_t. None means that the sizes are not given."""
    trial = sheet.trial()
    if name == "beta_t":
        if not (beam := edge_beam(sheet, frame.edge, across=True)):
            return None
        torsion_constant(trial, beam)
        return trial.number("6 * C / (lt * h^3)")
    if name == "alpha_1":
        beam = (edge_beam if frame.at_edge else inner_beam)(sheet, frame.edge)
        flanges, width = len(frame.panels), sheet.number("l2", "m")
    else:
        # Without sizes of their own, the beams across are those that alpha_2 describes.
        beam = cross_beam(sheet, frame.edge) if "bw_cross" in sheet else None
        flanges, width = 2, max(frame.spans)
    if not beam:
        return None
    beam_inertia(trial, beam, flanges)
    return trial.number("12 * Ib / h^3", "m") / width
