"""Reads Markdown into the document's own tree. Any tags in it stay text."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.common.utils import unescapeAll
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from calcgen.document.book import Book
from calcgen.document.markdown.spans import SPANS, read_span
from calcgen.document.model import inline, prose
from calcgen.errors import CalcError, Location
from calcgen.project.nodes import Scalar

# The parser limits how deeply everything but emphasis is nested.
_DEEPEST = 50


def _span_rule(state: StateInline, silent: bool) -> bool:
    pattern = SPANS.get(state.src[state.pos])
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


def _tree(tokens: Iterator[Token]) -> Iterator[Any]:
    """The nodes up to the token that closes their parent."""
    for token in tokens:
        if token.nesting and token.level > _DEEPEST:
            continue
        if token.nesting < 0:
            return
        if token.type == "inline":
            yield from _tree(iter(token.children or ()))
        else:
            yield _node(token, list(_tree(tokens)) if token.nesting else [])


def _node(token: Token, inside: list[Any]) -> Any:
    """Rows, cells and list items have no class, and reach their table or list as lists."""
    match token.type.removesuffix("_open"):
        case "text":
            return token.content
        case "span":
            return token.meta.get("span", "")
        case "softbreak" | "hardbreak":
            return inline.Break(forced=token.type == "hardbreak")
        case "em" | "strong":
            return inline.Emphasis(inside, bold=token.tag == "strong")
        case "code_inline":
            return inline.Code(token.content)
        case "link":
            return inline.WebLink(inside, str(token.attrs["href"]), str(token.attrs.get("title", "")))
        case "paragraph":
            return prose.Paragraph(inside, tight=token.hidden)
        case "heading":
            return prose.Subheading(inside, int(token.tag[1]))
        case "blockquote":
            return prose.Quote(inside)
        case "hr":
            return prose.Divider()
        case "fence" | "code_block":
            return prose.CodeBlock(token.content, "".join(unescapeAll(token.info).split()[:1]))
        case "bullet_list" | "ordered_list":
            start = int(token.attrs.get("start", 1)) if token.tag == "ol" else None
            return prose.ItemList(inside, start)
        case "th":
            return inside, str(token.attrs.get("style", "")).partition(":")[2]
        case "table":
            (head,), *bodies = inside
            titles, aligns = zip(*head, strict=True)
            return prose.PipeTable([titles, *(row for body in bodies for row in body)], aligns)
    return inside


def read_prose(text: Scalar, book: Book) -> list[prose.Element]:
    tokens, problems = _markdown().parse(str(text)), book.problems
    for token, where in _located(tokens, text):
        if token.type == "span":
            with problems.at(where, token.markup):
                token.meta["span"] = read_span(token.markup, token.content, where, book)
        elif token.type == "image" or (token.type == "text" and "$$" in token.content):
            noun = "an image" if token.type == "image" else "an equation between $$"
            error = CalcError(f"{noun} needs a paragraph of its own", "put a blank line before and after it")
            problems.add(error.at(where, token.content))
        elif token.type == "link_open" and not str(token.attrs["href"]).startswith(("https://", "http://", "mailto:")):
            error = CalcError("a link must lead to a web or mail address", "start it with https://, or refer with @id")
            problems.add(error.at(where, str(token.attrs["href"])))
    elements = list(_tree(iter(tokens)))
    if elements and isinstance(elements[0], prose.Paragraph):
        elements[0].runs_on = text.lstrip()[:1].islower()
    return elements
