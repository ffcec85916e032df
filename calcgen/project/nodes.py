"""YAML as plain containers that remember their lines. Every scalar stays the text that was typed."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import yaml

from calcgen.engine.numbers import DecimalMark
from calcgen.errors import InputError, Location, Problems, refusal
from calcgen.project.pasted import plain_key, plain_yaml

DEEPEST_NESTING = 50
MOST_NODES = 1_000_000
_MOST_REPEATS_LISTED = 20

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null")
_QUOTE_IT = 'put the whole text in quotes, or start it on the next line after "|"'


@dataclass
class Source:
    """A file, and how its numbers are read."""

    name: str
    mark: DecimalMark = DecimalMark.POINT


class Scalar(str):
    source: Source
    line: int

    def __new__(cls, text: str, source: Source, line: int) -> "Scalar":
        scalar = super().__new__(cls, text)
        scalar.source, scalar.line = source, line
        return scalar

    def __getnewargs__(self) -> tuple[str, Source, int]:  # type: ignore[override]
        return str(self), self.source, self.line

    @cached_property
    def where(self) -> Location:
        return Location(self.source.name, self.line)

    def like(self, text: str) -> "Scalar":
        """Other text from the same place."""
        return Scalar(text, self.source, self.line)


class Fields(dict[Any, Any]):
    """Its keys are scalars, which plain strings find too."""

    def __init__(self, entries: Mapping[Any, Any], where: Location) -> None:
        super().__init__(entries)
        self.where = where


class Items(list[Any]):
    def __init__(self, entries: Iterable[Any], where: Location) -> None:
        super().__init__(entries)
        self.where = where


def is_selection(node: object) -> bool:
    """Whether it chooses rows of a data file."""
    return isinstance(node, Fields) and "data" in node


def scalars_in(node: object) -> Iterator[Scalar]:
    """A selection holds names, such as 1.2D+1.6L, but no numbers."""
    if isinstance(node, Scalar):
        yield node
    elif isinstance(node, dict | list) and not is_selection(node):
        for child in node.values() if isinstance(node, dict) else node:
            yield from scalars_in(child)


def _is_bare(event: yaml.Event) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


class _Builder:
    def __init__(self, text: str, source: Source, problems: Problems) -> None:
        self._text, self._source, self._problems = text, source, problems
        self._events: Iterator[Any] = yaml.parse(text, _LOADER)
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = self._repeats = 0

    def document(self) -> Any:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents.append(self._node(next(self._events), 0))
                if len(documents) > 1 and documents[-1] is not None:
                    raise self._error(event, "a second YAML document starts here", "remove the '---' line")
        return documents[0] if documents else None

    def _where(self, event: Any) -> Location:
        return Location(self._source.name, event.start_mark.line + 1)

    def _error(self, event: Any, message: str, fix: str) -> InputError:
        return refusal(self._where(event), message, fix, _line(self._text, event.start_mark.line))

    def _node(self, event: Any, depth: int) -> Any:
        before = self._count
        self._count += 1
        if depth > DEEPEST_NESTING:
            raise self._error(event, f"the file nests over {DEEPEST_NESTING} deep", "flatten it")
        node: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(event, f"'*{event.anchor}' names no earlier '&{event.anchor}'", _QUOTE_IT)
            node, size = self._anchors[event.anchor]
            self._count += size
            if depth + _height(node) > DEEPEST_NESTING:
                raise self._error(event, f"the file nests over {DEEPEST_NESTING} deep", "flatten it")
        elif event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self._error(event, f"YAML tags such as '{event.tag}' are not read", _QUOTE_IT)
        elif isinstance(event, yaml.ScalarEvent):
            node = None if _is_bare(event) and event.value in _NULLS else self._scalar(event, event.value)
        else:
            node = (self._items if isinstance(event, yaml.SequenceStartEvent) else self._fields)(event, depth + 1)
        if self._count > MOST_NODES:
            message = f"the file holds over {MOST_NODES} items once its aliases are expanded"
            raise self._error(event, message, "use fewer aliases")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = node, self._count - before
        return node

    def _scalar(self, event: Any, text: str) -> Scalar:
        return Scalar(text, self._source, event.start_mark.line + 1 + (event.style in ("|", ">")))

    def _rejoined(self, first: Any, last: Any) -> Scalar:
        return self._scalar(first, " ".join(self._text[first.start_mark.index : last.end_mark.index].split()))

    def _items(self, start: Any, depth: int) -> Items:
        items, spaced = Items([], self._where(start)), False
        first: Any = None
        previous: Any = None
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            if previous and start.flow_style and self._splits_a_number(previous, event):
                items[-1] = self._rejoined(first, event)
            else:
                spaced = bool(items)
                items.append(self._node(event, depth))
                first = event
            previous = event
        if start.flow_style and not spaced and first is not previous and not re.search("[A-Za-z]", items[0]):
            message = f"[{items[0]}] could be one number or several"
            raise self._error(start, message, 'put a space after each comma that parts values, or write ["1,5"]')
        return items

    def _splits_a_number(self, previous: Any, event: Any) -> bool:
        if not (_is_bare(previous) and _is_bare(event)):
            return False
        gap = self._text[previous.end_mark.index - 1 : event.start_mark.index + 1]
        return bool(re.fullmatch(r"\d,\d", gap))

    def _followed_by_colon(self, event: Any) -> bool:
        return self._text[event.end_mark.index : event.end_mark.index + 20].lstrip().startswith(":")

    def _fields(self, start: Any, depth: int) -> Fields:
        fields, inherited = Fields({}, self._where(start)), dict[Scalar, Any]()
        # The last key with a bare value, and that value's event: a comma inside {...} may have cut it short.
        open_entry: tuple[Scalar, Any] | None = None
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(event, "text that starts with '{{' or '[' is read as YAML", _QUOTE_IT)
            key, value_event = self._scalar(event, plain_key(event.value)), next(self._events)
            value = self._node(value_event, depth)
            colon = self._followed_by_colon(event)
            if start.flow_style and open_entry and value is None and _is_bare(event) and not colon:
                fields[open_entry[0]] = self._rejoined(open_entry[1], event)
                continue
            open_entry = (key, value_event) if _is_bare(value_event) else None
            end = value_event.end_mark.index
            if open_entry and re.match(r" #\d", self._text[end : end + 3]):
                message = "'#' starts a comment, so the rest of this line is left out"
                self._problems.warn(key.where, message, _QUOTE_IT, f"{key}: {value} #...")
            if key == "<<":
                for other in reversed(value if isinstance(value, Items) else [value]):
                    if not isinstance(other, Fields):
                        raise self._error(event, "'<<' needs a mapping to copy", "write: <<: *name")
                    inherited.update(other)
            elif key in fields:
                line = next(other.line for other in fields if other == key)
                self._problems.add(*self._error(event, f"'{key}' is given twice", f"keep this or line {line}").problems)
                self._repeats += 1
                if self._repeats >= _MOST_REPEATS_LISTED:
                    raise InputError(self._problems.errors)
            else:
                fields[key] = value
        return Fields(inherited | fields, fields.where) if inherited else fields


def _height(node: object) -> int:
    if not isinstance(node, dict | list):
        return 0
    distinct = {id(child): child for child in (node.values() if isinstance(node, dict) else node)}
    return 1 + max(map(_height, distinct.values()), default=0)


def _line(text: str, index: int) -> str:
    lines = text.split("\n")
    return lines[min(index, len(lines) - 1)]


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str) -> InputError:
    problem, context = error.problem or "", error.context or ""
    opened_earlier = "flow" in context or "quoted" in context or "simple key" in context
    mark = (error.context_mark if opened_earlier else None) or error.problem_mark
    index = mark.line if mark else 0
    line = _line(text, index)
    if "\t" in line[: len(line) - len(line.lstrip())] or "tab" in problem or "\\t" in problem:
        message, fix = "YAML does not allow a tab here", "indent with spaces"
    elif line.startswith("```"):
        message, fix = "this line of backticks was copied with the YAML", "delete it, and the one at the end"
    elif "mapping values are not allowed" in problem and line.count(": ") + line.endswith(":") > 1:
        message, fix = "a colon followed by a space cannot stand inside plain text", _QUOTE_IT
    elif re.search(r":\s+[{\[*&@`%\"']", line) and not opened_earlier:
        message, fix = "text that starts with this sign is read as YAML", _QUOTE_IT
    elif "flow" in context:
        message = "this { } or [ ] is not closed, or holds text that YAML misreads"
        fix = "close it, part its entries with commas, and quote any text that has ': ' or brackets"
    elif "quoted" in context:
        message, fix = f"this quoted text cannot be read: {problem}", "close the quote; write a backslash inside '...'"
    else:
        message = f"this is not valid YAML: {problem}"
        fix = "write 'key: value' with a space after the colon, and indent it as far as its neighbours"
    return refusal(Location(name, index + 1), message, fix, line)


def read_yaml(text: str, source: Source, problems: Problems) -> Any:
    text = plain_yaml(text)
    try:
        return _Builder(text, source, problems).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, source.name) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        where = Location(source.name, text.count("\n", 0, control.start()) + 1 if control else None)
        raise refusal(where, "the file has an invisible control character", "retype this line") from None
