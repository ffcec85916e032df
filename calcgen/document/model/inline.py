"""What stands in a line of text. A string is never markup, and "\\n" in it starts a new line.

The `text` of each class is the usual way to word it.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from calcgen.document.model.latex import Latex
from calcgen.document.model.numbers import Target
from calcgen.engine.numbers import ratio_text
from calcgen.engine.records import Verdict, phrase_text
from calcgen.engine.symbols import Symbol
from calcgen.engine.values import Value


@dataclass
class Pointer:
    """One target or a run of them, and a place within them such as "hlm. 12"."""

    targets: Sequence[Target]
    locator: str = ""

    @property
    def text(self) -> str:
        first, last = self.targets[0], self.targets[-1]
        word = f"{first.series.value}\u00a0" if first.series else ""
        rest = {1: "", 2: f" dan {last.name}"}.get(len(self.targets), f" sampai {last.name}")
        return word + first.name + rest + f", {self.locator}" * bool(self.locator)


@dataclass
class Reference:
    """Leads to other places in the report. It prints their numbers, unless it has `words` of its own."""

    pointers: Sequence[Pointer] = ()
    words: str = ""
    bracketed: bool = False

    @property
    def anchor(self) -> str:
        return self.pointers[0].targets[0].anchor if self.pointers else ""

    @property
    def text(self) -> str:
        text = self.words or "; ".join(pointer.text for pointer in self.pointers)
        return f"({text})" if self.bracketed else text


@dataclass
class Citation:
    """Leads to the source with this key. Its text follows the style of the bibliography."""

    key: str
    text: str = ""

    @property
    def anchor(self) -> str:
        return "pustaka-" + "".join(c if c.isascii() and c.isalnum() else f"_{ord(c):x}" for c in self.key)


@dataclass
class Ratio:
    """The ratio of a check, if it has one."""

    ratio: float | None

    @property
    def text(self) -> str:
        return ratio_text(self.ratio) or "–"


@dataclass
class Download:
    """The name of one of the document's attachments."""

    text: str


@dataclass
class Code:
    text: str


@dataclass
class Break:
    """The end of a line in an author's paragraph. It counts as a space unless it is `forced`."""

    forced: bool

    @property
    def text(self) -> str:
        return "\n" if self.forced else " "


@dataclass
class _Enclosing:
    content: "Inline"

    @property
    def text(self) -> str:
        return plain_text(self.content)


@dataclass
class Emphasis(_Enclosing):
    """Italic, or else bold."""

    bold: bool = False


@dataclass
class WebLink(_Enclosing):
    address: str
    title: str = ""


_FromSheet = str | Symbol | Value | Verdict
Span = _FromSheet | Ratio | Latex | Reference | Citation | Download | Emphasis | WebLink | Code | Break
Inline = Sequence[Span]


def plain_text(spans: Inline) -> str:
    return "".join(phrase_text([s]) if isinstance(s, str | tuple | Value | Verdict) else s.text for s in spans)


def in_a_sentence(label: str) -> str:
    """An abbreviation such as KDS keeps its capitals."""
    return label[:1].lower() + label[1:] if label[1:2].islower() else label
