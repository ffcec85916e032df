"""The document as templates know it, with its numbers as text and its cells with classes.

A project's own templates depend on every name here, so none may change when the model does.
"""

from typing import Any

from calcgen.document.model import blocks
from calcgen.document.model.document import Part
from calcgen.engine.numbers import ratio_text
from calcgen.render.tables import worded


class View:
    """Has the attributes of the model's object, except for those that are given."""

    def __init__(self, model: object, **given: object) -> None:
        self.__dict__ = {**vars(model), **given, "_model": model}

    def __getattr__(self, name: str) -> Any:
        return getattr(self._model, name)


class PartView(View):
    def __init__(self, part: Part) -> None:
        label = part.target.label
        super().__init__(part, slug=part.anchor, number=label.upper(), reference=tuple(label.split()))

    @property
    def blocks(self) -> list[View]:
        return list(map(view, self._model.blocks))


class StyledCell(blocks.Cell):
    @property
    def style(self) -> str:
        classes = "n" if self.unbroken else "l" * (self.align == "left")
        return classes + " band" * self.band + " marked" * self.marked


def view(block: blocks.Block) -> View:
    """Its `kind` names the macro that prints it."""
    given: dict[str, object] = {}
    match block:
        case blocks.Step(marker=marker, number=number):
            given = {"marker": str(marker or ""), "ratio": ratio_text(block.ratio)}
            given["number"] = f"({number})" if number else ""
        case blocks.Equation(number=number):
            given = {"number": f"({number})" if number else ""}
        case blocks.Heading():
            given = {"number": str(block.number)}
        case blocks.Prose():
            given = {"tokens": block.content}
        case blocks.Note():
            given = {"style": "" if block.role == "remark" else block.role}
        case blocks.Captioned():
            given = {"word": block.series.value, "number": str(block.number or ""), "label": block.target.label}
            if isinstance(block, blocks.TableBlock):
                given |= {"head": worded(block.head, StyledCell), "body": worded(block.body, StyledCell)}
        case blocks.Listing():
            given = {"entries": [View(each, number=each.label, anchor=each.target.anchor) for each in block.entries]}
        case blocks.Source(number=number_in_list):
            given = {"label": f"[{number_in_list}]" if number_in_list else ""}
    return View(block, kind=type(block).__name__.removesuffix("Block").lower(), **given)
