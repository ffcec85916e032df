"""How a span's moments divide between the column strip, the middle strip and a beam."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.frame_data import KINDS, Frame, SectionMoments, method_ref
from calcgen.library.stating import constant

_RATIOS, _STIFF_BEAM = (0.5, 1.0, 2.0), (0.90, 0.75, 0.45)
_FULL_TORSION = 2.5
_NEGATIVE = StepOptions(label="Bagian lajur kolom, momen negatif dalam", symbol="k^-")
_EXTERIOR = StepOptions(label="Bagian lajur kolom, momen negatif luar", symbol="k_luar^-")
_POSITIVE = StepOptions(label="Bagian lajur kolom, momen positif", symbol="k^+")


def strip_widths(sheet: Sheet, frame: Frame) -> None:
    """From l1, l2 and the panels beside the frame: b_col and b_mid."""
    if frame.at_edge:
        width = "0.25 * min(l1; lt)" + " + overhang" * bool(frame.overhang)
    elif frame.panels[0] == frame.panels[1]:
        width = "2 * 0.25 * min(l1; l2)"
    else:
        width = "0.25 * min(l1; l2_a) + 0.25 * min(l1; l2_b)"
    sheet.let(f"b_col = {width}", unit="m", label="Lebar lajur kolom", symbol="b_k")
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
    ratio = min(max(sheet.number("lt / l1"), _RATIOS[0]), _RATIOS[-1])
    stiffness, torsion = sheet.number("alpha_1 * lt / l1"), sheet["beta_t"]
    around = {max(each for each in _RATIOS if each <= ratio), min(each for each in _RATIOS if each >= ratio)}
    used = [1] * (stiffness < 1) + [2 + _RATIOS.index(each) for each in sorted(around) if stiffness > 0]
    lines = [0, 3] + [1] * (end_span and torsion < _FULL_TORSION) + [2] * (end_span and torsion > 0)
    marked = [(row, column) for row in lines for column in used]
    sheet.table("Bagian momen yang dipikul lajur kolom (%)", columns, rows, marked, ref)


def strip_shares(sheet: Sheet, code: ConcreteCode, frame: Frame, end_span: bool) -> None:
    """From l1, lt, alpha_1 and beta_t: the column strip's shares k_neg, k_pos and k_ext, and any beam's k_beam."""
    ref = method_ref(code, "strips")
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
        sheet.let(
            f"k_ext = 1 - (1 - k_neg) * min(beta_t; {_FULL_TORSION}) / {_FULL_TORSION}", **_EXTERIOR | {"ref": ref}
        )


def divide(sheet: Sheet, kind: str) -> SectionMoments:
    """From M_<kind> and the shares: col_<kind>, mid_<kind> and any beam_<kind>."""
    words, _, sign = KINDS[kind]
    share = "k_ext" if kind == "ext_neg" else f"k_{kind[-3:]}"

    def strip(name: str, formula: str, title: str, letter: str) -> float:
        label = f"Momen {title}, {words}"
        return sheet.let(f"{name}_{kind} = {formula}", unit="kNm", label=label, symbol=f"M_{letter}^{sign}")

    column = strip("col", f"{share} * M_{kind}", "lajur kolom", "k")
    middle = strip("mid", f"M_{kind} - col_{kind}", "lajur tengah", "t")
    beam = strip("beam", f"k_beam * col_{kind}", "balok", "b") if sheet["alpha_1"] else 0.0
    return SectionMoments(kind, sheet[f"M_{kind}"], column, middle, beam, sheet["b_col"])
