"""The cells of a table: grouped headings, and numbers that share their decimal places."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from statistics import median_low

from calcgen.document.model.blocks import Cell, Rows, TableBlock
from calcgen.document.model.inline import Inline, Ratio, plain_text
from calcgen.engine import records
from calcgen.engine.numbers import in_full, rounded
from calcgen.engine.records import Check, Column, Verdict
from calcgen.engine.symbols import Symbol, read_symbol
from calcgen.engine.units import NO_UNIT, parse_unit
from calcgen.engine.values import Value

_LONGEST_CENTRED = 14


def head_of(*titles: str) -> Rows:
    return [[Cell([title]) for title in titles]]


def check_cells(check: Check) -> list[Cell]:
    return [Cell([Ratio(check.ratio)], unbroken=True), Cell([Verdict(check.ok)], unbroken=True)]


def on_its_own(value: Value) -> records.Cell:
    """A value that keeps the digits that a look-up prints, whatever else its column holds."""
    return value.data if isinstance(value.data, Verdict) else [replace(value, unit=NO_UNIT)]


def _heading(column: Column) -> Inline:
    symbol = read_symbol(column.symbol) if isinstance(column.symbol, str) and column.symbol else column.symbol
    parts: list[str | Symbol] = [column.title + " " * bool(symbol and column.title), symbol]
    if unit := parse_unit(column.unit).pretty:
        parts.append(f"\n({unit})")
    return [part for part in parts if part]


def _head(columns: Sequence[Column]) -> list[list[Cell]]:
    if not any(column.group for column in columns):
        return [[Cell(_heading(column)) for column in columns]]
    upper: list[Cell] = []
    lower: list[Cell] = []
    for group, members in groupby(columns, key=lambda column: column.group):
        headings = [_heading(column) for column in members]
        if group:
            upper.append(Cell([group] if isinstance(group, str) else group, columns=len(headings)))
            lower += map(Cell, headings)
        else:
            upper += [Cell(heading, rows=2) for heading in headings]
    return [upper, lower]


def _places(digits: str) -> int:
    return 0 if "e" in digits else len(digits.partition(".")[2])


def _shared_decimals(numbers: Sequence[Value]) -> int | None:
    """Like numbers share their decimal places; unlike ones keep their own."""
    sizes = [abs(number.data) for number in numbers if number.data and not number.exact] or [1.0]
    if len({(number.symbol, number.unit.text) for number in numbers}) != 1 or max(sizes) > 1e4 * min(sizes):
        return None
    typical = _places(in_full(rounded(median_low(sizes)).last_place))
    places = ((_places(number.digits()), number.exact or number.decimals is not None) for number in numbers)
    return max(own if chosen else min(own, typical) for own, chosen in places)


def _column_cells(column: Column, cells: Sequence[records.Cell]) -> list[Cell]:
    given = [Value("", float(c), exact=isinstance(c, int)) if isinstance(c, int | float) else c for c in cells]
    numbers = [cell for cell in given if isinstance(cell, Value) and cell.is_number]
    shared = _shared_decimals(numbers) if column.decimals is None else column.decimals
    laid: list[Cell] = []
    wordy = False
    for cell in given:
        if isinstance(cell, Value) and cell.is_number:
            number = Value("", cell.data, decimals=cell.decimals if shared is None else shared, exact=cell.exact)
            laid.append(Cell([number], "decimal", unbroken=True))
        elif isinstance(cell, Verdict):
            laid.append(Cell([cell]))
        else:
            word = "–" if cell is None else cell.bare_text() if isinstance(cell, Value) else cell
            laid.append(Cell(word if isinstance(word, list) else [str(word)]))
            wordy = wordy or len(plain_text(laid[-1].text)) > _LONGEST_CENTRED
    for each in laid if wordy and len(numbers) * 2 < len(cells) else ():
        each.align = "left" if each.align == "center" else each.align
    return laid


def _body(table: records.TableRecord) -> list[list[Cell]]:
    columns = [_column_cells(column, [row[index] for row in table.rows]) for index, column in enumerate(table.columns)]
    for row, column in table.marked:
        columns[column][row].marked = True
    return [list(row) for row in zip(*columns, strict=True)]


def table_block(table: records.TableRecord, caption: Inline = ()) -> TableBlock:
    caption = caption or ([table.caption] if table.caption else ())
    return TableBlock(caption, _head(table.columns), _body(table), source=[table.source] if table.source else ())
