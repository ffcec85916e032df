"""The blocks of a document. Each `kind` names the template macro that prints it."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import ClassVar

from markdown_it.token import Token

from calcgen.document.images.reader import Image
from calcgen.document.latex.reader import Latex
from calcgen.document.model.maths import Maths
from calcgen.engine.records import Verdict
from calcgen.engine.symbols import Symbol
from calcgen.engine.values import Value
from calcgen.figures.charts.model import Chart


@dataclass(slots=True)
class Link:
    text: str
    anchor: str


@dataclass(frozen=True, slots=True)
class Stressed:
    """Italic, or else bold."""

    text: str
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Download:
    """The name of a file beside the site."""

    text: str


Span = Download | str | Symbol | Value | Verdict | Link | Stressed | Latex
Inline = Sequence[Span]


@dataclass(slots=True)
class Block:
    kind: ClassVar[str]
    _: KW_ONLY
    anchor: str = ""
    # How many list levels it stands in from the margin.
    indent: int = 0


@dataclass(slots=True)
class Heading(Block):
    """A section (level 2 or 3), or an item of the list ladder below them (level 4)."""

    kind = "heading"
    level: int
    number: str
    title: str


@dataclass(slots=True)
class Prose(Block):
    kind = "prose"
    tokens: Sequence[Token]


@dataclass(slots=True)
class Note(Block):
    kind = "note"
    text: Inline
    style: str = ""


@dataclass(slots=True)
class Given:
    value: Value
    source: Inline

    @property
    def name(self) -> Inline:
        value = self.value
        if not value.label:
            return [value.symbol]
        return [f"{value.label}, ", value.symbol] if value.is_number or value.is_list else [value.label]


@dataclass(slots=True)
class Givens(Block):
    kind = "givens"
    rows: list[Given]


@dataclass(slots=True)
class Passage:
    """A run of maths inside a step, after the words that lead to it."""

    lead: Inline
    maths: Maths


@dataclass(slots=True)
class Step(Block):
    """A label with its maths. A check has a verdict too."""

    kind = "step"
    marker: str
    label: str
    ref: Inline
    passages: Sequence[Passage]
    remark: Inline = ()
    # A result with no working, which runs on after the label.
    finding: Inline = ()
    verdict: Verdict | None = None
    ratio: str = ""
    number: str = ""


@dataclass(slots=True)
class Equation(Block):
    kind = "equation"
    content: Maths | Latex
    number: str = ""


@dataclass(slots=True)
class Definition:
    symbol: Symbol
    meaning: str
    unit: str


@dataclass(slots=True)
class Definitions(Block):
    kind = "definitions"
    rows: Sequence[Definition]
    lead: str = ""


@dataclass(slots=True)
class Cell:
    text: Inline
    style: str = ""
    columns: int = 1
    rows: int = 1


@dataclass(slots=True)
class Captioned(Block):
    caption: Inline
    _: KW_ONLY
    word: str
    number: str = ""
    source: Inline = ()
    # A file beside the site that holds its data.
    download: str = ""

    @property
    def label(self) -> str:
        return f"{self.word} {self.number}" if self.number else ""


@dataclass(slots=True)
class TableBlock(Captioned):
    kind = "table"
    head: Sequence[Sequence[Cell]]
    body: Sequence[Sequence[Cell]]
    _: KW_ONLY
    word: str = "Tabel"
    landscape: bool = False


@dataclass(slots=True)
class Figure(Captioned):
    """A chart or a function is drawn only when it is printed. `width` is in points."""

    kind = "figure"
    picture: Image | Chart | Callable[[], str]
    _: KW_ONLY
    word: str = "Gambar"
    width: float | None = None


@dataclass(slots=True)
class Entry:
    """Level 0 is that of a list of captions. `role` is that of the part it leads to."""

    level: int
    number: str
    title: Inline
    anchor: str
    role: str = ""


@dataclass(slots=True)
class Listing(Block):
    """A list with page numbers."""

    kind = "listing"
    entries: Sequence[Entry]


@dataclass(slots=True)
class Source(Block):
    """An entry of the bibliography."""

    kind = "source"
    label: str
    text: Inline


@dataclass(slots=True)
class Cover(Block):
    kind = "cover"


@dataclass(slots=True)
class Identity(Block):
    """The title and the author, as the approval page opens with them."""

    kind = "identity"


@dataclass(slots=True)
class Signer:
    role: str
    name: str
    id: str


@dataclass(slots=True)
class Signatures(Block):
    kind = "signatures"
    place_and_date: str
    signers: Sequence[Signer]


@dataclass
class Part:
    """Starts on a new page of the PDF, and is one page of the site."""

    slug: str
    title: str
    # "chapter", "appendix", or the kind of front or back matter.
    role: str
    blocks: list[Block] = field(default_factory=list)
    # Such as ("Bab", "II").
    reference: tuple[str, str] | tuple[()] = ()
    front: bool = False
    landscape: bool = False
    in_pdf: bool = True
    on_site: bool = True

    @property
    def anchor(self) -> str:
        return self.slug

    @property
    def number(self) -> str:
        return " ".join(self.reference).upper()

    @property
    def full_title(self) -> str:
        return f"{self.number} {self.title}".strip()
