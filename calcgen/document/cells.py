"""Lays a table's cells out: grouped headings, and numbers aligned on the decimal comma."""

from collections.abc import Sequence
from itertools import groupby
from statistics import median_low

from calcgen.document.model.blocks import Cell, Inline, TableBlock
from calcgen.engine import records
from calcgen.engine.numbers import in_full, indonesian, rounded
from calcgen.engine.records import Column, Verdict, phrase_text
from calcgen.engine.symbols import Symbol, read_symbol
from calcgen.engine.units import parse_unit
from calcgen.engine.values import Value

# Spaces as wide as a digit and as a comma align numbers without an extra box for each cell.
_DIGIT_SPACE, _COMMA_SPACE = "\u2007", "\u2008"
_LONGEST_CENTRED = 14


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


def _digits(numbers: Sequence[Value], decimals: int | None) -> list[str]:
    """Like numbers share their decimal places; unlike ones keep their own."""
    own = [number.digits() for number in numbers]
    if decimals is None:
        sizes = [abs(number.data) for number in numbers if number.data and not number.exact] or [1.0]
        if len({(number.symbol, number.unit.text) for number in numbers}) > 1 or max(sizes) > 1e4 * min(sizes):
            return own
        typical = _places(in_full(rounded(median_low(sizes)).last_place))
        chosen = (number.exact or number.decimals is not None for number in numbers)
        decimals = max(
            _places(digits) if kept else min(_places(digits), typical) for digits, kept in zip(own, chosen, strict=True)
        )
    return [rounded(number.data, decimals).digits for number in numbers]


def _blank(text: str) -> str:
    return "".join(_COMMA_SPACE if character in ".," else _DIGIT_SPACE for character in text)


def _aligned(texts: Sequence[str]) -> list[str]:
    halves = [(whole, comma + fraction) for whole, comma, fraction in (text.partition(",") for text in texts)]
    widest = max((whole for whole, _ in halves), key=len)
    longest = max((fraction for _, fraction in halves if "×" not in fraction), key=len, default="")
    return [
        _blank(widest[: len(widest) - len(whole)]) + whole + fraction + _blank(longest[len(fraction) :])
        for whole, fraction in halves
    ]


def _column_cells(column: Column, cells: Sequence[records.Cell]) -> list[Cell]:
    numbers = {
        index: cell if isinstance(cell, Value) else Value("", float(cell), exact=isinstance(cell, int))
        for index, cell in enumerate(cells)
        if (isinstance(cell, Value) and cell.is_number) or isinstance(cell, int | float)
    }
    printed = _aligned(list(map(indonesian, _digits(list(numbers.values()), column.decimals)))) if numbers else []
    by_index = dict(zip(numbers, printed, strict=True))
    laid: list[Cell] = []
    wordy = False
    for index, cell in enumerate(cells):
        if index in by_index:
            laid.append(Cell([by_index[index]], "n"))
        elif isinstance(cell, Verdict):
            laid.append(Cell([cell]))
        else:
            text = (
                cell
                if isinstance(cell, list)
                else ["–" if cell is None else cell.bare_text() if isinstance(cell, Value) else str(cell)]
            )
            wordy = wordy or len(phrase_text(text)) > _LONGEST_CENTRED
            laid.append(Cell(text))
    for each in laid if wordy and len(numbers) * 2 < len(cells) else ():
        each.style = each.style or "l"
    return laid


def _body(table: records.TableRecord) -> list[list[Cell]]:
    columns = [_column_cells(column, [row[index] for row in table.rows]) for index, column in enumerate(table.columns)]
    for row, column in table.marked:
        columns[column][row].style += " marked"
    return [list(row) for row in zip(*columns, strict=True)]


def table_block(table: records.TableRecord, caption: Inline = ()) -> TableBlock:
    caption = caption or ([table.caption] if table.caption else ())
    return TableBlock(caption, _head(table.columns), _body(table), source=[table.source] if table.source else ())
