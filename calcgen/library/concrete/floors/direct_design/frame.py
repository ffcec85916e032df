"""One design frame by the direct design method.

`frame_moments` reads these values, in any units, from the sheet or from one above it:

    qu, qD, qL          factored, dead (with self-weight) and live load per area
    h                   slab thickness; for a ribbed slab, that of the solid slab of equal inertia
    c1, c2 | diameter   the column's sides along and across the frame, or a round column

It also reads these, where they apply:

    capital             diameter of a round capital
    bw, hb              beams on every column line: width and overall depth; not read if `edge` rules them out
    bw_cross, hb_cross  those across the frame, if they differ
    bw_edge, hb_edge    beams along the slab's edges; bw and hb if left out
    alpha_1, beta_t     to give either ratio instead of having it worked out
    storey, roof        storey height for the pattern-load factor δs, and a flag that there is no column above

It leaves l2, alpha_1, beta_t, ln, Mo, b_col, b_mid and, for each of KINDS that occurs, M_<kind>, col_<kind>,
mid_<kind> and any beam_<kind>: the largest where spans differ. The method's limits (limits.py) and the rules for
thickness, drop panels and capitals (../sizes.py) belong to the whole floor, and are not checked here.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.model import (
    EDGES,
    KINDS,
    Frame,
    FrameMoments,
    SectionMoments,
    SpanMoments,
)
from calcgen.library.concrete.floors.direct_design.pattern_loading import pattern_factor
from calcgen.library.concrete.floors.direct_design.stiffness import frame_stiffness, has_beams
from calcgen.library.concrete.floors.direct_design.strips import divide, strip_shares, strip_widths
from calcgen.library.concrete.floors.direct_design.tables import end_span_table, moment_tables
from calcgen.library.concrete.floors.rules import MOMENT_DISTRIBUTION, PATTERN_LOADING
from calcgen.library.concrete.punching.rules import UNBALANCED_MOMENT

_END, _INTERIOR = ("ext_neg", "end_pos", "first_neg"), ("int_neg", "int_pos", "int_neg")
_STRIPS = ("M", "col", "mid", "beam")


def _frame_width(sheet: Sheet, frame: Frame) -> None:
    """Gives l2, the frame's width, and lt, the span of the panels across the frame."""
    label, known = "Lebar portal", "l2" in sheet.values
    if frame.at_edge:
        sheet.given("lt", frame.panels[0], unit="m", label="Bentang panel tegak lurus portal")
        if frame.overhang and "overhang" not in sheet.values:
            sheet.given("overhang", frame.overhang, unit="m", label="Lebar pelat di luar sumbu kolom", symbol="l_k")
        if not known:
            sheet.let("l2 = lt / 2 + overhang" if frame.overhang else "l2 = lt / 2", unit="m", label=label)
        return
    if frame.panels[0] != frame.panels[1]:
        sheet.given("l2_a", frame.panels[0], unit="m", label="Bentang panel pada sisi pertama portal")
        sheet.given("l2_b", frame.panels[1], unit="m", label="Bentang panel pada sisi kedua portal")
        sheet.let("l2 = (l2_a + l2_b) / 2", unit="m", label=label)
    elif not known:
        sheet.given("l2", frame.panels[0], unit="m", label=label)
    sheet.alias("lt", "l2")


def _support(sheet: Sheet, frame: Frame) -> None:
    """Replaces a round column or capital by the square of equal area."""
    if "diameter" in sheet:
        sheet.let("c1 = sqrt(pi) / 2 * diameter", unit="mm", label="Sisi persegi setara kolom bundar")
    widest = "capital" if "capital" in sheet else "diameter" if "diameter" in sheet else "c1"
    if sheet.number(widest, "m") >= min(frame.spans):
        raise CalcError("the supports are as wide as a span", "check the spans, the column and any capital")
    if "capital" in sheet:
        sheet.let("c_eq = sqrt(pi) / 2 * capital", unit="mm", label="Sisi persegi setara kepala kolom", symbol="c_ek")


def _static_moment(sheet: Sheet, code: ConcreteCode) -> None:
    ref, label = code.ref("direct_design_Mo"), "Momen statis total terfaktor"
    if "capital" not in sheet:
        sheet.let("ln = max(l1 - c1; 0.65 * l1)", unit="m", label="Bentang bersih")
        sheet.let("Mo = qu * l2 * ln^2 / 8", unit="kNm", label=label, ref=ref)
        return
    sheet.let("ln = max(l1 - c_eq; 0.65 * l1)", unit="m", label="Bentang bersih")
    sheet.let("Mo_1 = qu * l2 * ln^2 / 8", unit="kNm", label="Momen statis menurut bentang bersih", ref=ref)
    round_support = "Mo_2 = qu * l2 * l1^2 / 8 * (1 - 2 * capital / (3 * l1))^2"
    sheet.let(round_support, unit="kNm", label="Momen statis dengan kepala kolom bundar")
    sheet.let("Mo = max(Mo_1; Mo_2)", unit="kNm", label=label)


def _span(sheet: Sheet, code: ConcreteCode, frame: Frame, kinds: Sequence[str]) -> dict[str, SectionMoments]:
    """Works the sections of one span, whose length is l1."""
    factors = {**EDGES[frame.edge]._asdict(), "int_neg": 0.65, "int_pos": 0.35}
    with sheet.section("Momen statis total dan pembagiannya sepanjang bentang"):
        _static_moment(sheet, code)
        if "ext_neg" in kinds:
            end_span_table(sheet, frame, code.ref("direct_design_end_span"))
        for kind in kinds:
            words, place, sign = KINDS[kind]
            section = sheet.indexed(kind).using(factor=f"{factors[kind]:.2f}")
            raised = sign == "+" and sheet.get("delta_s", 1) > 1
            formula = "M_i = delta_s * factor * Mo" if raised else "M_i = factor * Mo"
            section.let(formula, unit="kNm", label=f"Momen {words}", symbol=f"M_{place}^{sign}")
    with sheet.section("Pembagian momen ke lajur kolom dan lajur tengah"):
        strip_widths(sheet, frame)
        strip_shares(sheet, code, frame, "ext_neg" in kinds)
        worked, tabled = max(kinds, key=lambda kind: sheet[f"M_{kind}"]), sheet.trial()
        sections = {kind: divide(sheet if kind == worked else tabled, kind) for kind in kinds}
        sheet.values.update(tabled.values)
        sheet.note("Penampang lain dihitung dengan cara yang sama, dan hasilnya dirangkum dalam tabel momen portal.")
    return sections


def _spans(sheet: Sheet, code: ConcreteCode, frame: Frame) -> list[SpanMoments]:
    """Works each span by itself. Of unequal spans, the longest end span and the longest interior span are printed."""
    ends, inner = (frame.spans[0], frame.spans[-1]), frame.spans[1:-1]
    layouts = [_END, *[_INTERIOR] * len(inner), _END[::-1]]
    worked: dict[float, tuple[Sheet, dict[str, SectionMoments]]] = {}
    for length in dict.fromkeys(frame.spans):
        kinds = [kind for kind in KINDS if length in (ends if kind in _END else inner)]
        page = sheet if len(set(frame.spans)) == 1 else sheet.trial()
        if "l1" not in page.values:
            page.given("l1", length, unit="m", label="Bentang searah portal")
        worked[length] = page, _span(page, code, frame, kinds)
        if page is not sheet and length in (max(ends), max(inner or ends)):
            numbers = [str(number) for number, each in enumerate(frame.spans, 1) if each == length]
            sheet.adopt(page, f"Bentang {', '.join(numbers)}", "{}_" + f"span{numbers[0]}")
    for name in ("ln", "Mo", "b_col", "b_mid", *(f"{strip}_{kind}" for strip in _STRIPS for kind in KINDS)):
        if found := [page.values[name] for page, _ in worked.values() if name in page.values]:
            sheet.values[name] = max(found, key=lambda value: value.number)
    spans = []
    for length, layout in zip(frame.spans, layouts, strict=True):
        page, sections = worked[length]
        left, middle, right = (sections[kind] for kind in layout)
        spans.append(SpanMoments(length, page["ln"], page["Mo"], page["b_col"], left, middle, right))
    return spans


def _share_supports(spans: Sequence[SpanMoments]) -> list[SpanMoments]:
    shared = list(spans)
    for index in range(1, len(shared)):
        before, after = shared[index - 1 : index + 1]
        larger = max(before.right, after.left, key=lambda section: section.total)
        if index in (1, len(shared) - 1):
            larger = replace(larger, kind="first_neg")
        shared[index - 1 : index + 1] = replace(before, right=larger), replace(after, left=larger)
    return shared


def _at_edge_column(sheet: Sheet, code: ConcreteCode, frame: Frame, span: SpanMoments) -> float:
    # Without interior beams the edge column takes at least 0.3 Mo, however little the slab's end is restrained.
    factor = EDGES[frame.edge].ext_neg
    if not has_beams(sheet, frame.edge):
        factor = max(factor, 0.3)
    sheet.keep("Mo_end", span.static, unit="kNm", symbol="M_o")
    column, label = sheet.using(factor=f"{factor:.2f}"), "Momen tak seimbang pada kolom tepi"
    return column.let("Msc_ext = factor * Mo_end", unit="kNm", label=label, symbol="M_sc,luar", ref=code.name)


def _at_inner_column(sheet: Sheet, code: ConcreteCode, pair: Sequence[SpanMoments]) -> float:
    sheet.keep("ln_long", max(span.clear for span in pair), unit="m", symbol="l_n")
    sheet.keep("ln_short", min(span.clear for span in pair), unit="m", symbol="l'_n")
    formula = "Msc_int = 0.07 * ((1.2 * qD + 0.5 * 1.6 * qL) * l2 * ln_long^2 - 1.2 * qD * l2 * ln_short^2)"
    label = "Momen tak seimbang pada kolom dalam"
    return sheet.let(formula, unit="kNm", label=label, symbol="M_sc,dalam", ref=code.name)


def _unbalanced(sheet: Sheet, code: ConcreteCode, frame: Frame, spans: Sequence[SpanMoments]) -> list[float]:
    ends, pairs = (spans[0], spans[-1]), list(pairwise(spans))
    first, last = (_at_edge_column(sheet.trial(), code, frame, span) for span in ends)
    inner = [_at_inner_column(sheet.trial(), code, pair) for pair in pairs]
    _at_edge_column(sheet, code, frame, ends[last > first])
    _at_inner_column(sheet, code, pairs[inner.index(max(inner))])
    moments = [first, *inner, last]
    if len(set(frame.spans)) > 1:
        columns = [Column("Tumpuan", decimals=0), Column(symbol="M_sc", unit="kNm", decimals=2)]
        rows: list[list[Cell]] = [[number, moment] for number, moment in enumerate(moments, 1)]
        sheet.table("Momen tak seimbang pada tiap tumpuan", columns, rows)
    return moments


def frame_moments(sheet: Sheet, code: ConcreteCode, frame: Frame) -> FrameMoments:
    """Records one frame's working, and returns its moments. See the top of this file for what the sheet must hold."""
    if len(frame.spans) < 2:
        fix = "give at least three spans, or design it as a single panel"
        raise CalcError("the direct design method has no coefficients for a single span", fix)
    with sheet.section("Ukuran dan kekakuan portal"):
        _frame_width(sheet, frame)
        _support(sheet, frame)
        frame_stiffness(sheet, frame, code.ref("direct_design"))
    if code.has(PATTERN_LOADING):
        with sheet.section("Pengaruh pola pembebanan"):
            pattern_factor(sheet, frame, code.ref(PATTERN_LOADING))
    separate = _spans(sheet, code, frame)
    spans = _share_supports(separate)
    with sheet.section("Momen rencana portal"):
        moment_tables(sheet, separate, spans)
        unbalanced = _unbalanced(sheet, code, frame, spans)
    sheet.applied(MOMENT_DISTRIBUTION)
    sheet.applied(UNBALANCED_MOMENT)
    return FrameMoments(spans, unbalanced)
