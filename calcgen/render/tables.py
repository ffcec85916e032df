"""Fits a table to the page: in smaller type if need be, and past that in pieces."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcgen.document.latex.reader import Latex
from calcgen.document.model.blocks import Cell, Download, Link, Stressed, TableBlock
from calcgen.engine.records import phrase_text

# Type sizes, as fractions of the text's.
USUAL, SMALL, SMALLEST = 10 / 12, 9 / 12, 7.5 / 12
# In ems. A longer word may break anywhere.
_PADDING, _LONGEST_WORD = 0.78, 12.0

Rows = Sequence[Sequence[Cell]]


@dataclass
class Fitted:
    """One piece of a table. Pieces after the first go on under "Lanjutan"."""

    head: Rows
    body: Rows
    size: float = USUAL


def _text_width(text: str) -> float:
    return sum(
        0.26 if each in ".,:;()iljtfr′\u2008\u00a0" else 0.8 if each.isupper() or each in "mw%" else 0.5
        for each in text
    )


def _least_width(cell: Cell, bold: bool) -> float:
    text = "".join(
        each.text if isinstance(each, Download | Link | Stressed | Latex) else phrase_text([each]) for each in cell.text
    )
    if "n" in cell.style.split():
        return _text_width(text) + _PADDING
    return min(max(map(_text_width, re.split("[ \n]", text))) * (1.08 if bold else 1), _LONGEST_WORD) + _PADDING


def _placed(rows: Rows) -> list[list[tuple[int, Cell]]]:
    """Each cell with the column at which it starts."""
    placed, taken = [], set[int]()
    for row in rows:
        column, below = 0, set[int]()
        placed.append(list[tuple[int, Cell]]())
        for cell in row:
            while column in taken:
                column += 1
            placed[-1].append((column, cell))
            below |= {column} if cell.rows > 1 else set()
            column += cell.columns
        taken = below
    return placed


def least_widths(table: TableBlock) -> list[float]:
    """Of each column, in ems of the table's type."""
    widths = [0.0] * sum(cell.columns for cell in table.head[0])
    for rows, bold in ((table.head, True), (table.body, False)):
        for column, cell in (each for row in _placed(rows) for each in row if each[1].columns == 1):
            widths[column] = max(widths[column], _least_width(cell, bold))
    return widths


def _only(rows: Rows, columns: Sequence[int]) -> Rows:
    def spanned(start: int, cell: Cell) -> int:
        return sum(start <= column < start + cell.columns for column in columns)

    return [[replace(cell, columns=span) for at, cell in row if (span := spanned(at, cell))] for row in _placed(rows)]


def fitted(table: TableBlock, room: float) -> list[Fitted]:
    """`room` is in ems of the text. The first column is repeated in every piece."""
    widths = least_widths(table)
    if sum(widths) * SMALLEST <= room:
        return [Fitted(table.head, table.body, min(USUAL, room / sum(widths)))]
    pieces = [[0]]
    for column in range(1, len(widths)):
        if len(pieces[-1]) > 1 and (sum(widths[each] for each in pieces[-1]) + widths[column]) * SMALL > room:
            pieces.append([0])
        pieces[-1].append(column)
    return [
        Fitted(
            _only(table.head, columns),
            _only(table.body, columns),
            min(SMALL, room / sum(widths[each] for each in columns)),
        )
        for columns in pieces
    ]
