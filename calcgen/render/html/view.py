"""The document as templates know it, with its numbers as text and its cells with classes.

A project's own templates depend on every name here, so none may change when the model does.
"""

from functools import cache
from types import SimpleNamespace

from calcgen.document.model import blocks
from calcgen.document.model.document import Part
from calcgen.engine.numbers import ratio_text
from calcgen.render.tables import worded

# It has the fields of the model's object, with some replaced and some added.
View = SimpleNamespace
_as_text = cache(str)


class PartView(View):
    def __init__(self, part: Part) -> None:
        super().__init__(**vars(part), slug=part.anchor, full_title=part.full_title, _part=part)
        self.number = part.target.label.upper()
        self.reference = (part.series.value, str(part.number)) if part.series else ()

    @property
    def blocks(self) -> list[View]:
        return list(map(view, self._part.blocks))


class StyledCell(blocks.Cell):
    @property
    def style(self) -> str:
        classes = "n" if self.unbroken else "l" * (self.align == "left")
        return classes + " band" * self.band + " marked" * self.marked


@cache
def _macro_name(class_name: str) -> str:
    return class_name.removesuffix("Block").lower()


def view(block: blocks.Block) -> View:
    """Its `kind` names the macro that prints it."""
    shown = View()
    shown.__dict__.update(block.__dict__)
    shown.kind = _macro_name(type(block).__name__)
    match block:
        case blocks.Step():
            shown.marker, shown.ratio = _as_text(block.marker or ""), ratio_text(block.ratio)
            shown.number = f"({block.number})" if block.number else ""
        case blocks.Equation():
            shown.number = f"({block.number})" if block.number else ""
        case blocks.Heading():
            shown.number = str(block.number)
        case blocks.Prose():
            shown.tokens = block.content
        case blocks.Note():
            shown.style = "" if block.role == "remark" else block.role
        case blocks.Captioned():
            shown.word, shown.number, shown.label = block.series.value, str(block.number or ""), block.target.label
            if isinstance(block, blocks.TableBlock):
                shown.head, shown.body = worded(block.head, StyledCell), worded(block.body, StyledCell)
        case blocks.Listing():
            shown.entries = [View(**vars(e), number=e.label, anchor=e.target.anchor) for e in block.entries]
        case blocks.Source():
            shown.label = f"[{block.number}]" if block.number else ""
    return shown
