"""Where the inputs came from, for cases that print without their working."""

from collections.abc import Sequence

from calcgen.compute.from_data.selections import DataGiven, DataNote
from calcgen.compute.outcome import Outcome
from calcgen.document.model import blocks
from calcgen.document.page import Page
from calcgen.engine.numbers import format_number
from calcgen.engine.records import flattened


def _summary(notes: Sequence[DataNote]) -> str:
    sentences = list(dict.fromkeys(sentence for note in notes for sentence in note.general))
    if modal := sum(note.modal for note in notes):
        sentences.append(f"Sebanyak {format_number(modal)} baris ragam getar (modal) tidak disertakan.")
    return " ".join(sentences)


def write_traces(page: Page, title: str, cases: Sequence[Outcome]) -> None:
    recorded = [(case, record) for case in cases for record, _ in flattened(case.sheet.records)]
    if notes := [record for _, record in recorded if isinstance(record, DataNote)]:
        page.add(blocks.Note([_summary(notes)], "paragraph"))
    body = [
        [
            blocks.Cell([case.name or "–"], "l"),
            blocks.Cell([record.value.symbol]),
            blocks.Cell([record.value]),
            blocks.Cell([record.source], "l"),
        ]
        for case, record in recorded
        if isinstance(record, DataGiven)
    ]
    if body:
        head = [blocks.Cell([heading]) for heading in ("Kasus", "Besaran", "Nilai", "Baris penentu")]
        page.add_captioned([blocks.TableBlock([f"Sumber data {title}"], [head], body)])
