"""Reads BibTeX and BibLaTeX as reference managers write them."""

import logging
import re
from collections.abc import Iterator, Mapping

from bibtexparser import model
from bibtexparser.entrypoint import parse_string

from calcgen.document.bibliography.fields import MONTHS, work_of
from calcgen.document.bibliography.works import Work
from calcgen.errors import CalcError, Location, Problems, suggest

# The parser would print its own account of each error that is reported here.
logging.getLogger("bibtexparser").addHandler(logging.NullHandler())

_SHAPE = "write it as @book{key, author = {...}, title = {...}, year = {...}}, and close every brace"
_BARE_WORD = re.compile(r'[^\s#{}",=]+')
_ENTRY_START = re.compile(r"^[ \t]*@\w+", re.MULTILINE)
# A line that is commented out, unless it only continues a value ("% of the load},").
_COMMENT_LINE = re.compile(r"^[ \t]*%(?:[ \t%]*(?:[@}]|[\w-]+[ \t]*=).*|[^{}\n]*)$", re.MULTILINE)


def read_bibtex(text: str, file: str, problems: Problems) -> Iterator[tuple[Work, Location]]:
    """Every entry with its place, those with a repeated key included."""
    text = _COMMENT_LINE.sub("", re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff")))
    strings = {name: str(number) for name, number in MONTHS.items()}
    entries = []
    for block in parse_string(text, parse_stack=[]).blocks:
        where = Location(file, (block.start_line or 0) + 1)
        raw = block.raw or ""
        # Mendeley repeats fields such as `keywords`; the first one counts, as in BibTeX.
        if isinstance(block, model.DuplicateBlockKeyBlock | model.DuplicateFieldKeyBlock):
            block = block.ignore_error_block or block
        with problems.at(where, raw):
            if isinstance(block, model.String):
                strings[block.key.lower()] = _value(block.key, block.value, strings)
            elif isinstance(block, model.Entry):
                entries.append((block, where, _fields(block, file, strings, problems)))
            elif isinstance(block, model.ParsingFailedBlock):
                raise CalcError("this BibTeX entry has no key, or a brace, a comma or a '=' is missing", _SHAPE)
            elif isinstance(block, model.ImplicitComment) and (start := _ENTRY_START.search(raw)):
                line = Location(file, (where.line or 1) + raw.count("\n", 0, start.start()))
                problems.add(CalcError("this BibTeX entry has no opening brace", _SHAPE).at(line, raw[start.start() :]))
    by_key = {entry.key: fields for entry, _, fields in entries}
    for entry, where, fields in entries:
        if parent := by_key.get(fields.get("crossref", "")):
            fields = {"booktitle": parent.get("title", ""), **parent, **fields}
        # Stands in for a faulty entry, so that citing it is not reported as a second error.
        work = Work(entry.key, "document", {"title": entry.key})
        if fields:
            with problems.at(where, entry.raw or ""):
                work = work_of(entry.key, entry.entry_type.lower(), fields)
        yield work, where


def _fields(entry: model.Entry, file: str, strings: Mapping[str, str], problems: Problems) -> dict[str, str]:
    """The entry's values by name, or none of them if one is faulty."""
    if not re.fullmatch(r"\S+", entry.key):
        raise CalcError("a BibTeX entry needs a key without spaces", "start it like @book{nawy1998,")
    if not entry.fields:
        raise CalcError(f"the entry '{entry.key}' is empty", _SHAPE)
    fields: dict[str, str] = {}
    failures = problems.failures
    for field in entry.fields:
        name, raw = field.key.lower(), str(field.value)
        with problems.at(Location(file, (field.start_line or 0) + 1), f"{field.key} = {raw}"):
            if not _BARE_WORD.fullmatch(name):
                raise CalcError(f"'{field.key}' is not the name of a field", "write each field as name = {value},")
            fields.setdefault(name, _value(name, raw, strings))
    return fields if problems.failures == failures else {}


def _value(name: str, raw: str, strings: Mapping[str, str]) -> str:
    """The LaTeX of a value: braced or quoted text, numbers and @string names, joined by #."""
    parts, rest = [], raw.strip()
    while rest:
        if rest[0] in '{"':
            end = _closing(rest)
            parts.append(rest[1 : end - 1])
        elif word := _BARE_WORD.match(rest):
            end = word.end()
            if not word[0][0].isdigit() and word[0].lower() not in strings:
                fix = suggest(word[0], strings.keys() - MONTHS.keys(), f"put the text in braces: {name} = {{...}}")
                raise CalcError(f"'{word[0]}' is not defined by a @string", fix)
            parts.append(strings.get(word[0].lower(), word[0]))
        else:
            end = 0
        rest = rest[end:].lstrip()
        if rest and rest[0] != "#":
            raise CalcError(f"unexpected text after the value of '{name}'", "put it in braces, with a comma after it")
        rest = rest[1:].lstrip()
    return "".join(parts)


def _closing(text: str) -> int:
    """Where the braced or quoted text at the start ends."""
    depth = 0
    for token in re.finditer(r'\\.|[{}"]', text):
        depth += {"{": 1, "}": -1}.get(token[0], 0)
        if depth == 0 and token.start() and token[0] == ("}" if text[0] == "{" else '"'):
            return token.end()
    raise CalcError("a brace or a quotation mark is not closed", _SHAPE)
