"""The look-ups, references, citations and maths in a line of text."""

import re

from calcgen.compute.lookups import LOOKUP, look_up
from calcgen.document.book import Book
from calcgen.document.latex.reader import read_latex
from calcgen.document.model.inline import Inline, Span
from calcgen.document.references import KEY
from calcgen.engine.values import Value
from calcgen.errors import Location
from calcgen.project.exhibits import Captioned
from calcgen.project.nodes import Scalar

_CITED = rf"@({KEY})(?:,\s*([^;@\[\]]*))?"
_REFERENCE = re.compile(rf"(?<![\w\\])@({KEY})")
_CITATION = re.compile(rf"\[({_CITED}(?:;\s*{_CITED})*)\](?!\()")
# As in Pandoc, so that two prices in a sentence are no formula.
_MATHS = re.compile(r"(?<!\$)\$(?![\s$])((?:\\.|[^$\\]){1,2000}?)(?<!\s)\$(?!\d)")
SPANS = {"{": LOOKUP, "@": _REFERENCE, "[": _CITATION, "$": _MATHS}


def read_span(markup: str, content: str, where: Location, book: Book) -> Span:
    if markup[0] == "{":
        found = look_up(book.run.scope, content)
        if isinstance(found, tuple):
            book.notation.add(book.run.scope.value(content.partition("|")[0].strip()))
        return Value("", found.text().replace("\u00a0", " ")) if isinstance(found, Value) and found.is_list else found
    if markup[0] == "$":
        return read_latex(content)
    items = re.findall(_CITED, content) if markup[0] == "[" else [(content, "")]
    return book.references.request(items, where, bracketed=markup[0] == "[")


def caption_of(exhibit: Captioned, text: Scalar, book: Book) -> Inline:
    """Plain text, unless its author asks for markup."""
    return _read_line(text, book) if exhibit.markup else [text]


def _read_line(text: Scalar, book: Book) -> Inline:
    """Look-ups, references and maths work, but no other Markdown."""
    spans: list[Span] = []
    start = 0
    for opening in re.finditer(r"(?<!\\)[{@[$]", text):
        if opening.start() >= start and (match := SPANS[opening[0]].match(text, opening.start())):
            spans.append(text[start : match.start()])
            with book.problems.at(text.where, match[0]):
                spans.append(read_span(match[0], match[1], text.where, book))
            start = match.end()
    spans.append(text[start:])
    return [re.sub(r"\\([{@[$])", r"\1", span) if isinstance(span, str) else span for span in spans if span != ""]


def with_references(text: str | None, book: Book) -> Inline:
    """A source or a clause. Plain text, unless it opens with a reference. Its standards join the bibliography."""
    if not text:
        return ()
    book.references.bibliography.mention(text)
    return _read_line(text, book) if isinstance(text, Scalar) and text.startswith(("@", "[@")) else [text]
