"""The table that shows how each rule of a member ended."""

from collections.abc import Iterable, Iterator, Sequence

from calcgen.document.exhibits.selections import in_a_sentence
from calcgen.document.model.blocks import Cell, Inline, Span, Stressed, TableBlock
from calcgen.engine.numbers import ratio_text
from calcgen.engine.records import Coverage, Standing, Verdict
from calcgen.engine.rules import State

_HEADINGS = ("Ketentuan", "Rasio", "Status")
_LEADS = {
    State.UNCHECKED: "Tidak diperiksa karena perhitungan terhenti",
    State.ELSEWHERE: "Ditinjau terpisah menurut penyusun",
    State.MET: "Diterapkan",
    State.NOT_APPLICABLE: "Tidak berlaku",
    State.OUT_OF_SCOPE: "Di luar lingkup perhitungan ini",
}


def _listed(standings: Iterable[Standing]) -> list[Span]:
    """Rules with the same reason share it."""
    by_reason: dict[tuple[Span, ...], dict[str, None]] = {}
    for standing in standings:
        by_reason.setdefault(tuple(standing.remark), {})[in_a_sentence(standing.rule.title)] = None
    text: list[Span] = []
    for reason, titles in by_reason.items():
        *opening, last = reason or ("",)
        bracketed = [" (", *opening, last.rstrip(".") if isinstance(last, str) else last, ")"] if reason else []
        text += ["; " * bool(text), ", ".join(titles), *bracketed]
    return [span for span in text if span]


def remarks(standings: Sequence[Standing], states: Iterable[State] = _LEADS) -> Iterator[Inline]:
    """A sentence for each kind of rule that has no check to print."""
    for state in states:
        if text := _listed(each for each in standings if each.state is state and not each.check):
            yield [Stressed(f"{_LEADS[state]}:", bold=True), " ", *text, "."]


def _row(standing: Standing) -> list[Cell]:
    check = standing.check
    assert check
    text: list[Span] = [standing.rule.title + f" ({standing.clause})" * bool(standing.clause)]
    for index, (name, label) in enumerate(standing.needs.items()):
        text += [", " if index else "; perlu data ", f"{in_a_sentence(label)} ({name})"]
    return [
        Cell(text, "l"),
        Cell([ratio_text(check.ratio) or "–"], "n"),
        Cell([Verdict(check.ok)], "n"),
    ]


def coverage_table(coverage: Coverage) -> TableBlock | None:
    """A row for each rule that has a check, and the rest in a few lines. None if nothing has a check."""
    checked = [standing for standing in coverage.standings if standing.check]
    if not checked:
        return None
    head, body, width = [Cell([title]) for title in _HEADINGS], list(map(_row, checked)), len(_HEADINGS)
    body += [[Cell(text, "l", width)] for text in remarks(coverage.standings)]
    body.append([Cell([Stressed("Kesimpulan", bold=True)], "l", width - 1), Cell([coverage.verdict], "n")])
    return TableBlock([f"Pemenuhan ketentuan {coverage.edition}".strip()], [head], body)
