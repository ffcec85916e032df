"""Words a reference with citeproc-py. It cannot tell like citations apart, so order and letters are the caller's."""

import re
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from citeproc import Citation, CitationItem, CitationStylesBibliography, CitationStylesStyle
from citeproc.source import Date, Name, Reference
from citeproc.string import String

from calcgen.document.bibliography.works import Work
from calcgen.document.model.inline import Emphasis, Inline

# Italics are marked with a control character, which no entry holds, so a title's text is never read as markup.
_ITALIC = "\x02"
_FORMATTER = SimpleNamespace(preformat=str, Italic=lambda text: f"{_ITALIC}{text}{_ITALIC}")
_SECOND_STOP = re.compile(rf"(?<=[.?!])({_ITALIC})\.|(?<=[?!])[.,](?=\s|”|$)")
_AND_OTHERS = re.compile(r" dan (?=dkk\.)")


class Style:
    def __init__(self, name: str) -> None:
        self._style = CitationStylesStyle(str(Path(__file__).parent / "styles" / f"{name}.csl"), validate=False)

    def author(self, work: Work) -> str:
        """The names by which the text cites a work."""
        bibliography, citation = self._register(work, None)
        return _AND_OTHERS.sub(" ", str(bibliography.cite(citation, None)))

    def entry(self, work: Work, year_suffix: str | None) -> Inline:
        bibliography, _ = self._register(work, year_suffix)
        text = _SECOND_STOP.sub(lambda match: match[1] or "", str(bibliography.bibliography()[0]))
        text = _AND_OTHERS.sub(" ", text)
        return [Emphasis([span]) if index % 2 else span for index, span in enumerate(text.split(_ITALIC)) if span]

    def _register(self, work: Work, year_suffix: str | None) -> tuple[Any, Any]:
        text = {**work.text, "year-suffix": year_suffix}
        variables = {name.replace("-", "_"): String(value) for name, value in text.items() if value}
        for role, names in work.names.items():
            variables[role] = [Name(**name) for name in names]
        for event, parts in work.dates.items():
            variables[event] = Date(**dict(zip(("year", "month", "day"), parts, strict=False)))
        source = {"work": Reference("work", work.kind, **variables)}
        bibliography = CitationStylesBibliography(self._style, source, _FORMATTER)
        citation = Citation([CitationItem("work")])
        bibliography.register(citation)
        return bibliography, citation
