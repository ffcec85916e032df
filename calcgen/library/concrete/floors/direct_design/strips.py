"""How a span's moments divide between the column strip, the middle strip and a beam."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.model import KINDS, Frame, SectionMoments
from calcgen.library.stating import constant
from calcgen.library.tables import entries_read

_RATIOS, _STIFF_BEAM = (0.5, 1.0, 2.0), (0.90, 0.75, 0.45)
_NEGATIVE = StepOptions(label="Bagian lajur kolom, momen negatif dalam", symbol="k^-")
_EXTERIOR = StepOptions(label="Bagian lajur kolom, momen negatif luar", symbol="k_luar^-")
_POSITIVE = StepOptions(label="Bagian lajur kolom, momen positif", symbol="k^+")
_SHARES = {"ext_neg": "k_ext", "end_pos": "k_pos", "first_neg": "k_neg", "int_neg": "k_neg", "int_pos": "k_pos"}


def strip_widths(sheet: Sheet, frame: Frame) -> None:
    """Gives b_col and b_mid, from l1, l2 and the panels beside the frame."""
    if frame.at_edge:
        width = "b_col = 0.25 * min(l1; lt) + overhang" if frame.overhang else "b_col = 0.25 * min(l1; lt)"
    elif frame.panels[0] == frame.panels[1]:
        width = "b_col = 2 * 0.25 * min(l1; l2)"
    else:
        width = "b_col = 0.25 * min(l1; l2_a) + 0.25 * min(l1; l2_b)"
    sheet.let(width, unit="m", label="Lebar lajur kolom", symbol="b_k")
    sheet.let("b_mid = l2 - b_col", unit="m", label="Lebar lajur tengah di dalam portal", symbol="b_t")


def _share_table(sheet: Sheet, ref: str, end_span: bool) -> None:
    groups = ("Tanpa balok", "Balok kaku, pada rasio bentang")
    columns = [Column("Momen"), Column("Semua rasio", decimals=0, group=groups[0])]
    columns += [Column(title, decimals=0, group=groups[1]) for title in ("0,5", "1,0", "2,0")]
    stiff = [round(100 * share) for share in _STIFF_BEAM]
    rows: list[list[Cell]] = [
        ["Negatif dalam", 75, *stiff],
        [sheet.phrase("Negatif luar, {$beta_t} = 0"), 100, 100, 100, 100],
        [sheet.phrase("Negatif luar, {$beta_t} ≥ 2,5"), 75, *stiff],
        ["Positif", 60, *stiff],
    ]
    stiffness, torsion = sheet.number("alpha_1 * lt / l1"), sheet["beta_t"]
    used = [1] * (stiffness < 1) + [2 + at for at in entries_read(_RATIOS, sheet.number("lt / l1")) if stiffness > 0]
    lines = [0, 3] + [1] * (end_span and torsion < 2.5) + [2] * (end_span and torsion > 0)
    marked = [(row, column) for row in lines for column in used]
    sheet.table("Bagian momen yang dipikul lajur kolom (%)", columns, rows, marked, ref)


def strip_shares(sheet: Sheet, code: ConcreteCode, frame: Frame, end_span: bool) -> None:
    """Reads l1, lt, alpha_1 and beta_t. Gives the column strip's shares k_neg, k_pos and k_ext, and any k_beam."""
    ref = code.ref("direct_design_strips")
    _share_table(sheet, ref, end_span and frame.edge != "restrained")
    if sheet["alpha_1"] == 0:
        constant(sheet, "k_neg", 0.75, **_NEGATIVE)
        constant(sheet, "k_pos", 0.60, **_POSITIVE)
    else:
        sheet.let("r = lt / l1", label="Rasio bentang")
        points = list(zip(_RATIOS, _STIFF_BEAM, strict=True))
        sheet.interpolate("k_1", "r", points, hold=True, label="Bagian lajur kolom jika balok kaku")
        sheet.let("a = min(alpha_1 * r; 1)", label="Kekakuan balok untuk interpolasi")
        sheet.let("k_neg = 0.75 + (k_1 - 0.75) * a", **_NEGATIVE)
        sheet.let("k_pos = 0.60 + (k_1 - 0.60) * a", **_POSITIVE)
        sheet.let("k_beam = 0.85 * a", label="Bagian balok dari momen lajur kolom", symbol="k_b", ref=ref)
    wide = "c2" in sheet and sheet.holds("c2 >= 0.75 * lt")
    if wide:
        sheet.note(
            "Tumpuan selebar tiga perempat bentang atau lebih, sehingga momen negatif terbagi rata selebar portal."
        )
        sheet.let("k_neg = b_col / l2", **_NEGATIVE | {"replaces": True})
    if end_span and (wide or frame.edge == "restrained"):
        sheet.note("Tepi luar tertumpu sepanjang lebarnya, sehingga momen negatif luar terbagi rata selebar portal.")
        sheet.let("k_ext = b_col / l2", **_EXTERIOR)
    elif end_span:
        sheet.let("k_ext = 1 - (1 - k_neg) * min(beta_t; 2.5) / 2.5", **_EXTERIOR | {"ref": ref})


def divide(sheet: Sheet, kind: str) -> SectionMoments:
    """Divides M_<kind> by the shares, into col_<kind>, mid_<kind> and any beam_<kind>."""
    words, _, sign = KINDS[kind]
    section, beam = sheet.indexed(kind).using(k=_SHARES[kind]), 0.0
    section.let("col_i = k * M_i", unit="kNm", label=f"Momen lajur kolom, {words}", symbol=f"M_k^{sign}")
    section.let("mid_i = M_i - col_i", unit="kNm", label=f"Momen lajur tengah, {words}", symbol=f"M_t^{sign}")
    if sheet["alpha_1"]:
        beam = section.let("beam_i = k_beam * col_i", unit="kNm", label=f"Momen balok, {words}", symbol=f"M_b^{sign}")
    return SectionMoments(kind, section["M_i"], section["col_i"], section["mid_i"], beam)
