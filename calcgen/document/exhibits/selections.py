"""What tables and charts share: their groups of rows, their captions and their headings."""

from collections.abc import Iterator, Sequence

from calcgen.compute.exhibits.from_data import selection_of
from calcgen.compute.exhibits.rows import Row, partitioned
from calcgen.compute.exhibits.selecting import select
from calcgen.compute.outcome import Outcome
from calcgen.document.book import Book
from calcgen.document.markdown.spans import caption_of, with_references
from calcgen.document.model.inline import Inline, in_a_sentence
from calcgen.engine import records
from calcgen.engine.symbols import Symbol, read_symbol
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.project.exhibits import Column, RowExhibit
from calcgen.project.nodes import Scalar

MOST_EXHIBITS = 500
Words = str | Symbol | Value | records.Verdict


def facet(value: Value) -> list[Words]:
    """f′c = 40 MPa, or tanah SC."""
    if value.is_number and value.symbol:
        return [value.symbol, "\u00a0=\u00a0", value]
    return [value] if value.name == "name" else [f"{in_a_sentence(value.label or value.name)} ", value]


def listed(values: Sequence[Value]) -> list[Words]:
    text: list[Words] = []
    for index, value in enumerate(values):
        last = " dan " if len(values) == 2 else ", dan "
        text += ["" if not index else last if index == len(values) - 1 else ", ", *facet(value)]
    return text


def case_name(title: str, case: Outcome) -> str:
    """A bare "Kasus 3" would not say of which calc."""
    return f"{title}, {case.name.lower()}" if case.generic else case.name or title


def with_facets(name: str, case: Outcome) -> list[Words]:
    """A case that has only a number is told by its values too."""
    return [name, " (", *listed(case.facets), ")"] if case.numbered and case.facets else [name]


def shared_by(rows: Sequence[Row], selection: RowExhibit) -> list[Value]:
    """The values that set one table or chart of a `per` apart."""
    return [rows[0].values[name] for name in selection.per if name in rows[0].values]


def captioned_groups(selection: RowExhibit, caption: Scalar, book: Book) -> Iterator[tuple[Inline, list[Row]]]:
    words = caption_of(selection, caption, book)
    groups = partitioned(select(selection, book.run), selection.per)
    if len(groups) > MOST_EXHIBITS:
        raise CalcError(f"'per' makes over {MOST_EXHIBITS} tables or charts", "name fewer values")
    for rows in groups:
        shared = shared_by(rows, selection)
        yield [*words, " untuk " * bool(shared), *listed(shared)], rows


def source_of(selection: RowExhibit, book: Book) -> Inline:
    """Rows from a data file name it, after the author's own source."""
    own = with_references(selection.source, book)
    return [*own, "; " * bool(own) + selection_of(selection, book.run).origin] if selection.data else own


def heading_of(column: Column, values: Sequence[Value | None], book: Book) -> records.Column:
    """A number goes by its symbol, which the list of notation explains; a text goes by its label."""
    first = next((value for value in values if value), None) or Value(column.value or "", "")
    numeric = first.is_number or first.is_list
    symbol = read_symbol(column.symbol) if column.symbol else first.symbol if numeric and not column.title else ()
    name = first.label or first.name or column.value or ""
    title = column.title or ("" if symbol else name[:1].upper() + name[1:])
    if symbol:
        book.notation.add(first)
    unit = first.unit.text if numeric else book.run.scope.unit(column.unit or "").text
    return records.Column(title, symbol, unit, column.decimals, column.group or "")
