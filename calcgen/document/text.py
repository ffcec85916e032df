"""A user's Markdown as tokens, with its look-ups, references and maths resolved. HTML in it stays text."""

import re
from collections.abc import Iterator
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from calcgen.compute.lookups import LOOKUP, look_up
from calcgen.document.book import Book
from calcgen.document.latex.reader import read_latex
from calcgen.document.model.blocks import Inline, Span
from calcgen.document.references import KEY
from calcgen.engine.values import Value
from calcgen.errors import CalcError, Location
from calcgen.project.exhibits import Captioned
from calcgen.project.nodes import Scalar

_CITED = rf"@({KEY})(?:,\s*([^;@\[\]]*))?"
_REFERENCE = re.compile(rf"(?<![\w\\])@({KEY})")
_CITATION = re.compile(rf"\[({_CITED}(?:;\s*{_CITED})*)\](?!\()")
# As in Pandoc, so that two prices in a sentence are no formula.
_MATHS = re.compile(r"(?<!\$)\$(?![\s$])((?:\\.|[^$\\]){1,2000}?)(?<!\s)\$(?!\d)")
_SPANS = {"{": LOOKUP, "@": _REFERENCE, "[": _CITATION, "$": _MATHS}


def _span_rule(state: StateInline, silent: bool) -> bool:
    pattern = _SPANS.get(state.src[state.pos])
    match = pattern and pattern.match(state.src, state.pos, state.posMax)
    if not match:
        return False
    if not silent:
        token = state.push("span", "", 0)
        token.content, token.markup = match[1], match[0]
    state.pos = match.end()
    return True


@cache
def _markdown() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    markdown.inline.ruler.before("link", "span", _span_rule)
    return markdown


def _located(tokens: list[Token], text: Scalar) -> Iterator[tuple[Token, Location]]:
    line = text.line
    for token in tokens:
        line = text.line + token.map[0] if token.map and "\n" in text else line
        for child in token.children or ():
            line += child.type in ("softbreak", "hardbreak")
            yield child, Location(text.source.name, line)


def _span(markup: str, content: str, where: Location, book: Book) -> Span:
    if markup[0] == "{":
        found = look_up(book.run.scope, content)
        if isinstance(found, tuple):
            book.notation.add(book.run.scope.value(content.partition("|")[0].strip()))
        return Value("", found.text().replace("\u00a0", " ")) if isinstance(found, Value) and found.is_list else found
    if markup[0] == "$":
        return read_latex(content)
    items = re.findall(_CITED, content) if markup[0] == "[" else [(content, "")]
    return book.references.request(items, where, bracketed=markup[0] == "[")


def read_prose(text: Scalar, book: Book) -> list[Token]:
    tokens, problems = _markdown().parse(str(text)), book.problems
    for token, where in _located(tokens, text):
        if token.type == "span":
            with problems.at(where, token.markup):
                token.meta["inline"] = [_span(token.markup, token.content, where, book)]
        elif token.type == "image" or (token.type == "text" and "$$" in token.content):
            noun = "an image" if token.type == "image" else "an equation between $$"
            error = CalcError(f"{noun} needs a paragraph of its own", "put a blank line before and after it")
            problems.add(error.at(where, token.content))
        elif token.type == "link_open" and not str(token.attrs["href"]).startswith(("https://", "http://", "mailto:")):
            error = CalcError("a link must lead to a web or mail address", "start it with https://, or refer with @id")
            problems.add(error.at(where, str(token.attrs["href"])))
    if tokens and tokens[0].type == "paragraph_open" and text.lstrip()[:1].islower():
        # The sentence that an equation interrupted goes on without an indent.
        tokens[0].attrSet("class", "runs-on")
    return tokens


def caption_of(exhibit: Captioned, text: Scalar, book: Book) -> Inline:
    """Plain text, unless its author asks for markup."""
    return _read_line(text, book) if exhibit.markup else [text]


def _read_line(text: Scalar, book: Book) -> Inline:
    """Look-ups, references and maths work, but no other Markdown."""
    spans: list[Span] = []
    start = 0
    for opening in re.finditer(r"(?<!\\)[{@[$]", text):
        if opening.start() >= start and (match := _SPANS[opening[0]].match(text, opening.start())):
            spans.append(text[start : match.start()])
            with book.problems.at(text.where, match[0]):
                spans.append(_span(match[0], match[1], text.where, book))
            start = match.end()
    spans.append(text[start:])
    return [re.sub(r"\\([{@[$])", r"\1", span) if isinstance(span, str) else span for span in spans if span != ""]


def with_references(text: str | None, book: Book) -> Inline:
    """A source or a clause. Plain text, unless it opens with a reference. Its standards join the bibliography."""
    if not text:
        return ()
    book.references.mention(text)
    return _read_line(text, book) if isinstance(text, Scalar) and text.startswith(("@", "[@")) else [text]
