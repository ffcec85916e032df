"""A calc's results without their working: a table for one case, or a column for each of several."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from calcgen.compute.from_data.selections import DataGiven, DataNote
from calcgen.compute.inputs.grades import GradeValue, lineage
from calcgen.compute.outcome import Outcome
from calcgen.document.cells import head_of
from calcgen.document.model import blocks
from calcgen.document.model.blocks import Cell
from calcgen.document.model.inline import Pointer, Reference, Span
from calcgen.document.page import Page
from calcgen.engine.numbers import format_number
from calcgen.engine.records import Check, Given, Note, Record, Section, Step, Verdict, flattened
from calcgen.engine.units import NO_UNIT, convert
from calcgen.engine.values import Value

CASES_IN_A_TABLE = 4


@dataclass
class _Line:
    """`key` finds the same line in another case. A line with no result is a subheading or a remark."""

    key: tuple[str, ...]
    text: list[Span]
    result: Value | Check | Verdict | None = None
    under: tuple[str, ...] = ()


def _heading(path: tuple[str, ...]) -> _Line:
    return _Line((*path, ""), [path[-1]], under=path)


def _of_value(name: str, value: Value, under: tuple[str, ...]) -> _Line:
    return _Line((*under, name), list(blocks.Given(value).name), value, under)


def _walk(recorded: Sequence[Record], path: tuple[str, ...], with_notes: bool) -> Iterator[_Line]:
    for record in recorded:
        if isinstance(record, Given | Step):
            yield _of_value(record.value.name, record.value, path)
        elif isinstance(record, Check):
            yield _Line((*path, "?" + record.label), [record.label], record, path)
        elif isinstance(record, Note) and with_notes:
            yield _Line((), list(record.phrase), under=path)
        elif isinstance(record, Section) and (inside := list(_walk(record.records, (*path, record.title), with_notes))):
            yield from [_heading((*path, record.title)), *inside]


def _section_of(name: str, value: Value, sections: Sequence[Section]) -> str:
    """The section that prints this very value, else the part that offers it under this name."""
    for section in sections:
        if any(isinstance(each, Given | Step) and each.value is value for each, _ in flattened(section.records)):
            return section.title
    parts = (each for each in sections if each.naming != "{}")
    return next((each.title for each in parts if each.naming.format(value.name) == name), "")


def _chosen(outcome: Outcome, outputs: Sequence[str]) -> Iterator[_Line]:
    """Each under the heading of the section that it comes from, since two sections may label their values alike."""
    values = outcome.sheet.values
    sections = [record for record in outcome.sheet.records if isinstance(record, Section)]
    # Outputs of no section come first, above every heading.
    bands: dict[str, list[str]] = {"": []}
    for name in (name for name in outputs if name in values):
        bands.setdefault(_section_of(name, values[name], sections), []).append(name)
    own_names = [values[name].name for names in bands.values() for name in names]
    for title, names in bands.items():
        under = (title,) if title and len(bands) > 2 else ()
        yield from [_heading(under)] if under else []
        for name in names:
            line = _of_value(name, values[name], under)
            # With no heading, only the name's ending tells Mo_A from Mo_B.
            own = values[name].name
            if not under and name.startswith(own + "_") and own_names.count(own) > 1:
                line.text.append(f" ({name.removeprefix(own + '_')})")
            yield line


def _lines(outcome: Outcome, outputs: Sequence[str], with_notes: bool = False) -> list[_Line]:
    """Chosen outputs are followed by the checks that did not pass, which are never left out."""
    if not outputs:
        return list(_walk(outcome.sheet.records, (), with_notes))
    facets = [value.name for value in outcome.facets if outcome.numbered and value.name not in outputs]
    lines = list(_chosen(outcome, [*facets, *outputs]))
    under = ("Pemeriksaan",) * any(line.under for line in lines)
    failed = (each for each in outcome.sheet.checks if not each.ok)
    failures = [_Line(("?" + each.full_label,), [each.full_label], each, under) for each in failed]
    return [*lines, *([_heading(under)] if under and failures else []), *failures]


def _reheaded(lines: Sequence[_Line]) -> Iterator[_Line]:
    """A result that follows another section's gets its own heading again."""
    current: tuple[str, ...] = ()
    for line in lines:
        if line.result and line.under != current:
            yield _Line(("",), [f"{line.under[-1]} (lanjutan)" if line.under else "Hasil lainnya"])
        if line.result or "" in line.key:
            current = line.under
        yield line


def _conversions(cases: Sequence[Outcome]) -> list[_Line]:
    """A table has no room for a value's source, but must say how a K grade became a strength."""
    values = (each for case in cases for value in case.sheet.values.values() for each in lineage(value))
    sources = dict.fromkeys(value.source for value in values if isinstance(value, GradeValue))
    return [_Line((), [f"Kuat tekan beton diperoleh dengan {source}."]) for source in sources]


def _cell(result: Value | Check | Verdict | None, first: Value | Check | Verdict) -> Cell:
    """In the unit of the row's first case. Unlike quantities gain nothing from aligned commas."""
    if isinstance(result, Value) and isinstance(first, Value) and result.unit.text != first.unit.text:
        if not result.is_number or result.unit.dimension != first.unit.dimension:
            return Cell([result])
        result = replace(result, data=convert(result.data, result.unit, first.unit), unit=first.unit, exact=False)
    if isinstance(result, Value):
        return Cell([replace(result, unit=NO_UNIT)], unbroken=result.is_number)
    return Cell([Verdict(result.ok) if isinstance(result, Check) else result or "–"])


def _merged(cases: Sequence[list[_Line]]) -> tuple[list[_Line], list[dict[tuple[str, ...], _Line]]]:
    """Every line that any case has, each after the line that it follows in that case."""
    order: list[tuple[str, ...]] = []
    by_case = []
    for lines in cases:
        found: dict[tuple[str, ...], _Line] = {}
        at, own = -1, {line.key for line in lines}
        for line in lines:
            key = line.key
            while key in found:
                key += ("+",)
            found[key] = line
            if key in order:
                at = order.index(key)
            else:
                at += 1
                # A new section starts after the lines that only other cases have in the one before it.
                while "" in key and at < len(order) and "" not in order[at] and order[at] not in own:
                    at += 1
                order.insert(at, key)
        by_case.append(found)
    firsts = [next(found[key] for found in by_case if key in found) for key in order]
    return list(_reheaded([replace(first, key=key) for key, first in zip(order, firsts, strict=True)])), by_case


def _add(
    page: Page, caption: str, headings: Sequence[str], cases: Sequence[Outcome], lines: Sequence[list[_Line]]
) -> blocks.TableBlock:
    merged, by_case = _merged(lines)
    if any(case.sheet.checks for case in cases):
        merged.append(_Line(("status",), ["Status"], Verdict(None)))
        for case, found in zip(cases, by_case, strict=True):
            found["status",] = _Line((), [], case.verdict)
    head, body, numbers = head_of("No", "Perhitungan", *headings, "Satuan"), [], count(1)
    for line in [*merged, *_conversions(cases)]:
        if line.result:
            results = (_cell(found[line.key].result if line.key in found else None, line.result) for found in by_case)
            unit = Cell([(isinstance(line.result, Value) and line.result.unit.pretty) or "–"], unbroken=True)
            body.append([Cell([str(next(numbers))]), Cell(line.text, "left"), *results, unit])
        else:
            body.append([Cell(line.text, "left", columns=len(head[0]), band="" in line.key)])
    block = blocks.TableBlock([caption], head, body)
    page.add_captioned([block])
    for result in (line.result for found in by_case for line in found.values() if line.result):
        page.anchors.of.setdefault(id(result), block.anchor)
        if isinstance(result, Value):
            page.book.notation.add(result)
    for check in (check for case in cases for check in case.sheet.checks):
        page.anchors.of.setdefault(id(check), block.anchor)
    return block


def write_digest(page: Page, title: str, outcome: Outcome, outputs: Sequence[str]) -> None:
    _add(page, title, ["Hasil"], [outcome], [_lines(outcome, outputs, with_notes=True)])


def write_columns(page: Page, title: str, cases: Sequence[Outcome], outputs: Sequence[str]) -> None:
    size = CASES_IN_A_TABLE
    # Variants that come in threes read best three to a table.
    size = 3 if len(cases) % 3 == 0 and len(cases) % size else size
    groups = [cases[start : start + size] for start in range(0, len(cases), size)]
    pointer, tables = Reference(), []
    if page.chapter and len(cases) > 1:
        page.add(blocks.Note(["Hasil perhitungan untuk semua kasus disajikan dalam ", pointer, "."], "paragraph"))
    for group in groups:
        names = [case.name or "Hasil" for case in group]
        span = names[0] + f" sampai {names[-1]}" * (len(group) > 1)
        of_group = f"{title}: {span.lower()}" if group[0].generic else f"Hasil perhitungan {span}"
        caption = title if len(groups) == 1 else of_group
        tables.append(_add(page, caption, names, group, [_lines(case, outputs) for case in group]))
    pointer.pointers = [Pointer([table.target for table in tables])]


def write_traces(page: Page, title: str, cases: Sequence[Outcome]) -> None:
    """Say which rows of a data file the inputs came from."""
    recorded = [(case, record) for case in cases for record, _ in flattened(case.sheet.records)]
    if notes := [record for _, record in recorded if isinstance(record, DataNote)]:
        sentences = list(dict.fromkeys(sentence for note in notes for sentence in note.general))
        if modal := sum(note.modal for note in notes):
            sentences.append(f"Sebanyak {format_number(modal)} baris ragam getar (modal) tidak disertakan.")
        page.add(blocks.Note([" ".join(sentences)], "paragraph"))
    body = [
        [Cell([case.name or "–"], "left"), Cell([each.value.symbol]), Cell([each.value]), Cell([each.source], "left")]
        for case, each in recorded
        if isinstance(each, DataGiven)
    ]
    if body:
        from_file = not notes or not all(note.computed for note in notes)
        head = head_of("Kasus", "Besaran", "Nilai", "Baris penentu" if from_file else "Letak dan kombinasi penentu")
        page.add_captioned([blocks.TableBlock([f"Sumber data {title}"], head, body)])
