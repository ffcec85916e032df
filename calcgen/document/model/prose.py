"""An author's running text, as a tree."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcgen.document.model.inline import Inline


@dataclass
class Paragraph:
    text: Inline
    # It stands in a list that has no space between its items.
    tight: bool = False
    # It finishes a sentence that an equation interrupted, and so has no indent.
    runs_on: bool = False


@dataclass
class Subheading:
    """A heading inside a quote or a list, which is not a section. Its level is 1 to 6."""

    text: Inline
    level: int


@dataclass
class ItemList:
    """It has bullets if `start` is None."""

    items: Sequence[Sequence["Element"]]
    start: int | None


@dataclass
class Quote:
    content: Sequence["Element"]


@dataclass
class CodeBlock:
    text: str
    language: str


@dataclass
class PipeTable:
    """The first row is the head. Each column is aligned "left", "center" or "right", or "" for the usual way."""

    rows: Sequence[Sequence[Inline]]
    aligns: Sequence[str]


class Divider:
    """A line across the page."""


Element = Paragraph | Subheading | ItemList | Quote | CodeBlock | PipeTable | Divider
