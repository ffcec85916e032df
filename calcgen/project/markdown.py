"""Splits Markdown into the same blocks that YAML would give: sections, equations, figures and text."""

import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token

from calcgen.errors import Problems
from calcgen.project.nodes import Fields, Items, Scalar, read_yaml

_ID = r"(?:\s*\{#([^\s{}]+)\})?"
_HEADING = re.compile(rf"(.*?){_ID}", re.DOTALL)
_EMPHASIS = re.compile(r"(?<![\w\\])(\*{1,2})(\w[^*]*)\1")
_EQUATION = re.compile(rf"\$\$(.+?)\$\${_ID}", re.DOTALL)
_IMAGE = re.compile(rf"!\[([^\]]*)\]\(<?([^)>]+)>?\){_ID}")
_HAS_BLOCKS = re.compile(r"^ {0,3}(#|\$\$|!\[|```|~~~|===|---)", re.MULTILINE)


def has_blocks(text: str) -> bool:
    return bool(_HAS_BLOCKS.search(text))


def mapping(like: Scalar, **entries: Any) -> Fields:
    """A mapping as if it had been typed where `like` was."""
    typed = {like.like(key): like.like(entry) if type(entry) is str else entry for key, entry in entries.items()}
    return Fields(typed, like.where)


def _top_level(text: Scalar) -> Iterator[tuple[Token, Token, Scalar]]:
    """Each outermost token, the token after it, and its source text."""
    lines, tokens = text.split("\n"), MarkdownIt("commonmark", {"html": False}).disable("inline").parse(str(text))
    for token, following in zip(tokens, [*tokens[1:], *tokens[-1:]], strict=True):
        if token.level == 0 and token.map:
            start, end = token.map
            yield token, following, Scalar("\n".join(lines[start:end]), text.source, text.line + start)


def split_markdown(text: Scalar, problems: Problems) -> Items:
    blocks, lines = Items([], text.where), text.split("\n")
    open_sections: list[tuple[int, Items]] = [(0, blocks)]
    prose_from = 0

    def end_prose(at: int) -> None:
        if (prose := "\n".join(lines[prose_from:at])).strip():
            scalar = Scalar(prose + "\n", text.source, text.line + prose_from)
            open_sections[-1][1].append(mapping(scalar, text=scalar))

    for token, following, source in _top_level(text):
        found = _as_blocks(token, following, source, problems)
        if found is None or not token.map:
            continue
        end_prose(token.map[0])
        prose_from = token.map[1]
        level = int(token.tag[1]) if token.type == "heading_open" else None
        while level and open_sections[-1][0] >= level:
            open_sections.pop()
        open_sections[-1][1].extend(found)
        if level:
            open_sections.append((level, found[0]["content"]))
    end_prose(len(lines))
    return blocks


def _as_blocks(token: Token, following: Token, source: Scalar, problems: Problems) -> list[Any] | None:
    if token.type == "heading_open" and (match := _HEADING.fullmatch(following.content)):
        title = re.sub(r"\\(\W)", r"\1", _EMPHASIS.sub(r"\2", match[1]))
        return [mapping(source, section=title, id=match[2], content=Items([], source.where))]
    if token.type == "fence" and token.info.strip() == "calcgen":
        node = read_yaml("\n" * source.line + token.content, source.source, problems)
        return node if isinstance(node, list) else [node]
    if token.type == "paragraph_open":
        if match := _EQUATION.fullmatch(source.strip()):
            return [mapping(source, latex=match[1].strip(), id=match[2])]
        if match := _IMAGE.fullmatch(source.strip()):
            return [mapping(source, figure=match[1], markup="true", file=unquote(match[2]), id=match[3])]
    return None
