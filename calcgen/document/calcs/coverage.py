"""The table that shows how each rule of a member ended."""

from collections.abc import Iterable, Iterator, Sequence

from calcgen.document.cells import check_cells, head_of
from calcgen.document.model.blocks import Cell, TableBlock
from calcgen.document.model.inline import Emphasis, Inline, Span, in_a_sentence
from calcgen.engine.records import Check, Coverage, Standing
from calcgen.engine.rules import State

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
            yield [Emphasis([f"{_LEADS[state]}:"], bold=True), " ", *text, "."]


def _row(standing: Standing, check: Check) -> list[Cell]:
    text: list[Span] = [standing.rule.title + f" ({standing.clause})" * bool(standing.clause)]
    for index, (name, label) in enumerate(standing.needs.items()):
        text += [", " if index else "; perlu data ", f"{in_a_sentence(label)} ({name})"]
    return [Cell(text, "left"), *check_cells(check)]


def coverage_table(coverage: Coverage) -> TableBlock | None:
    """A row for each rule that has a check, and the rest in a few lines. None if nothing has a check."""
    body = [_row(standing, standing.check) for standing in coverage.standings if standing.check]
    if not body:
        return None
    body += [[Cell(text, "left", columns=3)] for text in remarks(coverage.standings)]
    conclusion = Cell([Emphasis(["Kesimpulan"], bold=True)], "left", columns=2)
    body.append([conclusion, Cell([coverage.verdict], unbroken=True)])
    caption = f"Pemenuhan ketentuan {coverage.edition}".strip()
    return TableBlock([caption], head_of("Ketentuan", "Rasio", "Status"), body)
