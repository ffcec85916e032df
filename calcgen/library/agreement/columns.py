"""Whether the design of a column allows for the sway of its frame."""

from collections.abc import Iterator

from calcgen.engine.numbers import format_number
from calcgen.library.agreement.design import Design, Doubt

# Up to this stability index a storey counts as braced, so a magnifier may fall short by as much.
BRACED = 0.05
MAGNIFIES_SWAY = "concrete.column"


def doubts(design: Design) -> Iterator[Doubt]:
    sheet, Q = design.sheet, max(each.Q for each in design.rows.members)
    if design.module == MAGNIFIES_SWAY and "lu" in sheet and "sway" not in sheet:
        finding = "Kolom dianggap tidak bergoyang tanpa dinyatakan demikian, padahal strukturnya berupa rangka momen."
        fix = "add 'sway: true' with k and Q, or 'sway: false' if Q is at most 0.05"
        yield Doubt(finding, "this column of a moment frame is taken as braced", fix)
    if "sway" in sheet and sheet.ok and (1 - Q) * sheet.get("delta_s", 1) < 1 - BRACED:
        index = format_number(round(Q, 3))
        finding = f"Menurut analisis, indeks stabilitas tingkat ini {index}, sehingga pembesaran momennya belum cukup."
        yield Doubt(finding, "this storey sways more than the design allows for", f"write sway: true and Q: {Q:.3f}")
