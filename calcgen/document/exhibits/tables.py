"""The tables that an author asks for."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calcgen.compute.exhibits.rows import Row, column_values, in_one_unit, merged, partitioned
from calcgen.document.book import Book
from calcgen.document.cells import table_block
from calcgen.document.exhibits.export import attach_csv
from calcgen.document.exhibits.selections import captioned_groups, facet, heading_of, shared_by, source_of
from calcgen.document.markdown.spans import caption_of
from calcgen.document.page import Page
from calcgen.engine import records
from calcgen.engine.records import Verdict
from calcgen.engine.values import Value
from calcgen.errors import CalcError, refusal
from calcgen.project.exhibits import Column, Table
from calcgen.project.nodes import Scalar

Filled = tuple[records.Column, list[Value | None]]
_ROW_NUMBER = "no"
_WITH_VALUES = {"table", "values", "id", "source", "csv", "landscape"}


def _named(name: Scalar) -> Column:
    return Column.model_construct(value=name)


def _columns(table: Table, rows: Sequence[Row], book: Book) -> list[Column]:
    """A table of results never hides a failure: it gains a status column."""
    columns = list(table.columns)
    if not columns and table.calcs:
        first = book.run.cases_of(table.calcs)[0]
        if not first.facets:
            raise CalcError("this table needs 'columns'", "list the values to show, such as [name, b, h, ok]")
        columns = [_named(table.table.like(name)) for name in ("name", *(each.name for each in first.facets), "ok")]
    elif not columns:
        names = dict.fromkeys(name for row in rows for name in row.values)
        if not names:
            raise CalcError("rows written as lists need 'columns'", "give a title for each, such as [Nama, Berat]")
        columns = [_named(table.table.like(name)) for name in names]
    if any(row.failed for row in rows) and all(column.value != "ok" for column in columns):
        columns.append(_named(table.table.like("ok")))
    return columns


def _by_position(columns: Sequence[Column], rows: Sequence[Row], book: Book) -> list[Filled]:
    """Typed cells fill the columns in order; the columns after them are formulas over the named ones."""
    width = len(rows[0].cells)
    for row in rows:
        if len(row.cells) != width or width > len(columns):
            message = f"a row has {len(row.cells)} cells, but the table takes {min(width, len(columns))}"
            raise CalcError(message, "give each row one cell for each column, and quote text that has a comma")
    filled = []
    for index, column in enumerate(columns[:width]):
        values = in_one_unit([row.cells[index] for row in rows], rows[0].unit(column.unit) if column.unit else None)
        name = column.name or column.value
        for row, value in zip(rows, values, strict=True):
            row.values |= {name: value} if name and value else {}
        titled = column.model_copy(update={"title": column.title or column.value or ("" if column.symbol else name)})
        filled.append((heading_of(titled, values, book), values))
    return filled + _by_name(columns[width:], rows, book)


def _by_name(columns: Sequence[Column], rows: Sequence[Row], book: Book) -> list[Filled]:
    filled: list[Filled] = []
    for column in columns:
        if column.value == _ROW_NUMBER and _ROW_NUMBER not in rows[0].values:
            counted: list[Value | None] = [Value("", float(n + 1), exact=True) for n in range(len(rows))]
            filled.append((records.Column(column.title or "No"), counted))
        else:
            values = column_values(column, rows)
            filled.append((heading_of(column, values, book), values))
    return filled


def _across(table: Table, across: Scalar, columns: Sequence[Column], rows: list[Row], book: Book) -> list[Filled]:
    if not table.group_by:
        raise CalcError("'across' needs 'group_by'", "name the values that set one row apart from the next")
    lines = partitioned(rows, table.group_by)
    line_of = {id(row): index for index, line in enumerate(lines) for row in line}
    keys = [next((each for each in columns if each.value == name), _named(name)) for name in table.group_by]
    filled = _by_name(keys, [line[0] for line in lines], book)
    for band in partitioned(rows, [across]):
        members: dict[int, list[Row]] = {}
        for row in band:
            members.setdefault(line_of[id(row)], []).append(row)
        present = [merged(each, [*table.group_by, across]) for each in members.values()]
        group = facet(band[0].value(across))
        for heading, values in _by_name([each for each in columns if each not in keys], present, book):
            by_line = dict(zip(members, values, strict=True))
            filled.append((replace(heading, group=group), [by_line.get(index) for index in range(len(lines))]))
    return filled


def _total(column: Column, values: Sequence[Value | None]) -> records.Cell:
    numbers = [value for value in values if value and value.data != "–"]
    if not numbers or not all(value.is_number for value in numbers):
        raise refusal(column.where, "only a column of numbers has a total", "remove 'total'")
    total = float(f"{math.fsum(value.data for value in numbers):.12g}")
    return replace(numbers[0], data=total, exact=all(value.exact for value in numbers))


def _of_rows(table: Table, rows: list[Row], book: Book) -> records.TableRecord:
    columns = _columns(table, rows, book)
    if table.across:
        filled = _across(table, table.across, columns, rows, book)
    else:
        rows = [merged(each, table.group_by) for each in partitioned(rows, table.group_by)] if table.group_by else rows
        filled = (_by_position if any(row.cells for row in rows) else _by_name)(columns, rows, book)
    cells: list[list[records.Cell]] = [
        [value.data if value and isinstance(value.data, Verdict) else value for value in row]
        for row in zip(*(values for _, values in filled), strict=True)
    ]
    if any(column.total for column in columns):
        if table.across:
            raise CalcError("a table with 'across' has no total", "remove 'total'")
        totals = [
            _total(column, values) if column.total else "" for column, (_, values) in zip(columns, filled, strict=True)
        ]
        cells.append([totals[0] or "Jumlah", *totals[1:]])
    return records.TableRecord(table.table, [heading for heading, _ in filled], cells)


def _of_values(table: Table, book: Book) -> records.TableRecord:
    project, rows = Row({}, book.run.scope), []
    for column in table.values:
        (value,) = column_values(column, [project])
        assert value
        book.notation.add(value)
        value = value if column.decimals is None else replace(value, decimals=column.decimals)
        shown = value.data if isinstance(value.data, Verdict) else value
        symbol: records.Cell = [value.symbol] if value.is_number and value.symbol else None
        rows.append([column.title or value.label or column.value, symbol, shown, value.unit.pretty or None])
    columns = [records.Column(title) for title in ("Besaran", "Simbol", "Nilai", "Satuan")]
    return records.TableRecord(table.table, columns, rows)


def write_table(page: Page, table: Table) -> None:
    book = page.book
    if table.values and table.model_fields_set - _WITH_VALUES:
        raise CalcError("a table of 'values' has no rows or columns to choose", "use 'rows' or 'from' instead")
    if any(column.total or column.group for column in table.values):
        raise CalcError("a table of 'values' has no total and no groups", "use 'rows' or 'from' instead")
    groups = [] if table.values else list(captioned_groups(table, table.table, book))
    made = [_of_rows(table, rows, book) for _, rows in groups] or [_of_values(table, book)]
    captions = [caption for caption, _ in groups] or [caption_of(table, table.table, book)]
    blocks = [table_block(each, caption) for each, caption in zip(made, captions, strict=True)]
    for block in blocks:
        block.landscape = table.landscape
        block.download = str(table.csv or "")
    if table.csv:
        attach_csv(book, table.csv, made, [shared_by(rows, table) for _, rows in groups] or [[]])
    page.add_captioned(blocks, table.id, source_of(table, book))
