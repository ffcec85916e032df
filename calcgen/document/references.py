"""Cross-references and citations. They are asked for as the text is read, and filled in once all is numbered."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calcgen.document.bibliography.citations import Bibliography, Citation, Reference
from calcgen.document.model.blocks import Link
from calcgen.errors import AlreadyReportedError, CalcError, Location, Problems, suggest
from calcgen.project.fields import ANYTHING
from calcgen.project.nodes import Scalar

KEY = r"[A-Za-z_](?:[\w:.-]*\w)?"


def range_text(word: str, numbers: Sequence[str]) -> str:
    joint = {1: "", 2: f" dan {numbers[-1]}"}.get(len(numbers), f" sampai {numbers[-1]}")
    return f"{word}\u00a0{numbers[0]}{joint}" if word else numbers[0]


@dataclass
class _Target:
    word: str
    numbers: list[str]
    anchor: str
    where: Location | None

    @property
    def text(self) -> str:
        return range_text(self.word, self.numbers)


@dataclass
class _Request:
    link: Link
    # Keys with their locators, such as "hlm. 12".
    items: Sequence[tuple[str, str]]
    bracketed: bool
    where: Location


def source_anchor(key: str) -> str:
    return "pustaka-" + "".join(each if each.isascii() and each.isalnum() else f"_{ord(each):x}" for each in key)


class References:
    def __init__(self, style: Literal["author-year", "numbered"], problems: Problems) -> None:
        self.bibliography = Bibliography(style)
        self.cited = False
        self._problems = problems
        self._targets: dict[str, _Target] = {}
        # In the order of the text, which numbered citations follow. A plain text may name standards.
        self._requests: list[_Request | str] = []
        self._broken: set[str] = set()

    def define(self, name: Scalar | None, word: str, numbers: Sequence[str], anchor: str) -> None:
        """An author's own id. Several numbers make a range."""
        if name is None:
            return
        other = self._targets.get(name)
        with self._problems.at(name.where, f"id: {name}"):
            if not re.fullmatch(KEY, name):
                raise CalcError("text could not refer to this id", "start it with a letter, and use no space or '@'")
            if other and other.where:
                raise CalcError(f"the id '{name}' is already used at {other.where}", "give this another id")
            if name in self.bibliography.keys:
                raise CalcError(f"the id '{name}' is also a citation key", "give this another id")
        self._targets[str(name)] = _Target(word, list(numbers), anchor, name.where)

    def offer(self, name: str, word: str, number: str, anchor: str) -> None:
        """An id that calcgen makes, which gives way to an author's."""
        self._targets.setdefault(name, _Target(word, [number], anchor, None))

    def request(self, items: Sequence[tuple[str, str]], where: Location, bracketed: bool = False) -> Link:
        link = Link("", "")
        self._requests.append(_Request(link, items, bracketed, where))
        return link

    def excuse(self, name: str) -> None:
        """The id of a block whose error has been reported: a reference to it is no second error."""
        self._broken.add(name)

    def mention(self, text: str) -> None:
        """Any standard that the text names joins the bibliography."""
        self._requests.append(text)

    def resolve(self) -> list[Reference]:
        citations: list[tuple[Link, Citation]] = []
        for request in self._requests:
            if isinstance(request, str):
                self.bibliography.mention(request)
                continue
            with self._problems.at(request.where, "; ".join(f"@{key}" for key, _ in request.items)):
                if citation := self._fill(request):
                    citations.append((request.link, citation))
        sources = self.bibliography.finish()
        for link, citation in citations:
            link.text, link.anchor = citation.text, source_anchor(citation.key)
        self.cited = bool(citations)
        return sources

    def _fill(self, request: _Request) -> Citation | None:
        keys = [key for key, _ in request.items]
        if all(key in self._targets for key in keys):
            text = "; ".join(", ".join(filter(None, [self._targets[key].text, more])) for key, more in request.items)
            request.link.text = f"({text})" if request.bracketed else text
            request.link.anchor = self._targets[keys[0]].anchor
            return None
        for key in keys:
            if key not in self.bibliography.keys and key not in self._targets:
                if self._broken & {ANYTHING, key, key.partition(".")[0]}:
                    raise AlreadyReportedError
                otherwise = "give its block this id, add it to the BibTeX file, or write \\@ to print the sign"
                known = [*self._targets, *self.bibliography.keys]
                raise CalcError(f"'@{key}' refers to nothing", suggest(key, known, otherwise))
        if any(key not in self.bibliography.keys for key in keys):
            raise CalcError("these brackets mix a citation with a cross-reference", "give each its own brackets")
        return self.bibliography.cite(request.items, narrative=not request.bracketed)
