"""Citations in the text, and the list of references that they lead to."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby
from string import ascii_lowercase
from typing import Literal, NamedTuple

from calcgen.document.bibliography.works import SOURCES, Work, folded
from calcgen.document.model.blocks import Source
from calcgen.document.model.inline import Citation, Span
from calcgen.errors import CalcError, Location, Problems


class _Mark(NamedTuple):
    """How the text points at a work: by author, and by year or number."""

    author: str
    tag: str
    locator: str

    @property
    def located(self) -> str:
        return f"{self.tag}, {self.locator}" if self.locator else self.tag


class Bibliography:
    def __init__(self, style: Literal["author-year", "numbered"]) -> None:
        self._style = style
        self._works = {source.work.key: source.work for source in SOURCES}
        self.keys = self._works.keys()
        self._defined: dict[str, Location] = {}
        self._used: dict[str, None] = {}
        self._searched: set[str] = set()
        self.citations: list[tuple[Citation, tuple[tuple[str, str], ...], bool]] = []

    def read(self, text: str, file: str, problems: Problems) -> None:
        """Add the entries of a BibTeX file. One under a built-in key replaces the built-in entry."""
        from calcgen.document.bibliography.bibtex import read_bibtex

        for work, where in read_bibtex(text, file, problems):
            if first := self._defined.get(work.key):
                message = f"the key '{work.key}' is already used at {first}"
                problems.add(CalcError(message, "delete one of the entries, or give it another key").at(where))
            else:
                self._works[work.key], self._defined[work.key] = work, where

    def cite(self, items: Sequence[tuple[str, str]], narrative: bool = False) -> Citation:
        """Cite works, each given as one of `keys` and a locator such as "hlm. 12" or ""."""
        self._used.update((key, None) for key, _ in items)
        citation = Citation(items[0][0])
        self.citations.append((citation, tuple(items), narrative))
        return citation

    def mention(self, *spans: Span) -> None:
        """List the built-in standards and sources that a clause reference or a note names."""
        for text in spans:
            if isinstance(text, str) and text not in self._searched:
                self._searched.add(text)
                found = [(match.start(), each.work.key) for each in SOURCES if (match := each.named.search(text))]
                self._used.update((key, None) for _, key in sorted(found))

    def finish(self) -> list[Source]:
        """Give every citation its text, and return the cited works in the style's order."""
        if not self._used:
            return []
        from calcgen.document.bibliography.csl import Style

        style = Style(self._style)
        listed_as = self._merge_standards()
        works = [self._works[key] for key in dict.fromkeys(listed_as.values())]
        authors = {work.key: style.author(work) for work in works}
        numbered = self._style == "numbered"
        if numbered:
            suffixes = {}
            tags = {work.key: str(number) for number, work in enumerate(works, 1)}
        else:
            works.sort(key=_alphabetical)
            suffixes = _year_suffixes(works, authors)
            tags = {work.key: f"{work.year or 't.t.'}{suffixes.get(work.key, '')}" for work in works}
        for citation, items, narrative in self.citations:
            cited = dict.fromkeys((listed_as[key], locator.strip()) for key, locator in items)
            marks = [_Mark(authors[key], tags[key], locator) for key, locator in cited]
            citation.key = listed_as[items[0][0]]
            citation.text = (_by_number if numbered else _by_year)(marks, narrative)
        entries = enumerate(((work.key, style.entry(work, suffixes.get(work.key))) for work in works), 1)
        return [Source(key, n if numbered else None, text, anchor=Citation(key).anchor) for n, (key, text) in entries]

    def _merge_standards(self) -> dict[str, str]:
        """The key under which each used key is listed: the user's entry stands in for a built-in one."""
        listed_as = {key: key for key in self._used}
        cited_first = sorted(self._defined, key=lambda key: key not in self._used)
        for source in SOURCES:
            if (own := source.work.key) in self._used and own not in self._defined:
                listed_as[own] = next((key for key in cited_first if source.is_same(self._works[key])), own)
        return listed_as


def _alphabetical(work: Work) -> tuple[list[tuple[str, str]], int, str]:
    title = folded(f"{work.text.get('number', '') if work.kind == 'standard' else ''} {work.text['title']}")
    names = [
        (
            folded(" ".join(name.get(part, "") for part in ("non-dropping-particle", "family", "literal"))),
            "".join(word[0] for word in folded(name.get("given", "")).split()),
        )
        for name in work.names.get("author") or work.names.get("editor", ())
    ]
    return names or [(folded(work.text["title"]), "")], work.year or 0, title


def _year_suffixes(works: Sequence[Work], authors: Mapping[str, str]) -> dict[str, str]:
    """Letters for the works that would otherwise be cited alike."""
    alike = defaultdict(list)
    for work in works:
        alike[folded(authors[work.key]), work.year].append(work)
    return {
        work.key: ("" if work.year else "-") + ascii_lowercase[index % 26] * (index // 26 + 1)
        for group in alike.values()
        if len(group) > 1
        for index, work in enumerate(group)
    }


def _in_a_sentence(parts: Sequence[str]) -> str:
    if len(parts) > 2:
        return f"{', '.join(parts[:-1])}, serta {parts[-1]}"
    return (" serta " if any(" dan " in part for part in parts) else " dan ").join(parts)


def _by_number(marks: Sequence[_Mark], narrative: bool) -> str:
    if narrative:
        return _in_a_sentence([f"{mark.author} [{mark.located}]" for mark in marks])
    return ", ".join(f"[{mark.located}]" for mark in sorted(marks, key=lambda mark: int(mark.tag)))


def _by_year(marks: Sequence[_Mark], narrative: bool) -> str:
    parts = []
    for author, run in groupby(marks, key=lambda each: each.author):
        same_author = list(run)
        between = "; " if any(each.locator for each in same_author) else ", "
        years = between.join(each.located for each in same_author)
        parts.append(f"{author} ({years})" if narrative else f"{author}, {years}")
    return _in_a_sentence(parts) if narrative else f"({'; '.join(parts)})"
