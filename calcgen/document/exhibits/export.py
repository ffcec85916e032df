"""Tables as CSV files, with every digit."""

import csv
import io
import re
from collections.abc import Sequence

from calcgen.document.book import Book
from calcgen.engine import records
from calcgen.engine.numbers import in_full
from calcgen.engine.records import phrase_text
from calcgen.engine.symbols import read_symbol, symbol_text
from calcgen.engine.values import Value
from calcgen.errors import CalcError


def _inert(text: str) -> str:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe marks it as text."""
    return f"'{text}" if re.match(r"\s*[=+@-]|[\t\r]", text) else text


def _heading(column: records.Column) -> str:
    symbol = read_symbol(column.symbol) if isinstance(column.symbol, str) and column.symbol else column.symbol or ()
    group = column.group if isinstance(column.group, str) else phrase_text(column.group)
    words = [group, column.title, symbol_text(symbol), f"({column.unit})" * bool(column.unit)]
    return _inert(" ".join(filter(None, words)).replace("\u00a0", " "))


def _cell(cell: records.Cell, mark: str) -> str:
    data = cell.data if isinstance(cell, Value) and cell.is_number else cell
    if isinstance(data, int | float):
        return in_full(data).replace(".", mark)
    if isinstance(data, Value):
        return _inert(data.bare_text())
    return "" if data is None else _inert(phrase_text(data) if isinstance(data, list) else str(data))


def attach(book: Book, name: str, content: bytes) -> None:
    if name.lower() in map(str.lower, book.attachments):
        raise CalcError(f"'{name}' is written twice", "give this file another name")
    book.attachments[str(name)] = content


def attach_csv(book: Book, name: str, tables: Sequence[records.TableRecord], shared: Sequence[Sequence[Value]]) -> None:
    """`shared` has, for each table, the values that set it apart. With `decimal: comma`, semicolons part the cells."""
    if not re.fullmatch(r"\w[\w .-]{0,80}\.csv", name):
        raise CalcError("this must be a plain file name that ends in .csv", "write it like: hasil.csv")
    mark, delimiter = (",", ";") if book.run.project.decimal == "comma" else (".", ",")
    rows: list[dict[tuple[str, int], str]] = []
    for table, values in zip(tables, shared, strict=True):
        headings = [_heading(records.Column(value.name, unit=value.unit.text)) for value in values]
        headings += map(_heading, table.columns)
        keys = [(heading, headings[:index].count(heading)) for index, heading in enumerate(headings)]
        rows += [
            {key: _cell(cell, mark) for key, cell in zip(keys, [*values, *row], strict=True)} for row in table.rows
        ]
    every, text = list(dict.fromkeys(key for row in rows for key in row)), io.StringIO()
    lines = [[heading for heading, _ in every], *([row.get(key, "") for key in every] for row in rows)]
    csv.writer(text, delimiter=delimiter).writerows(lines)
    # Excel reads UTF-8 only after a byte-order mark.
    attach(book, name, text.getvalue().encode("utf-8-sig"))
