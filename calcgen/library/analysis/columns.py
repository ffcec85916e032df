"""Printed tables whose columns depend on what the model has."""

from collections.abc import Iterable, Sequence

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet


def tabulate_filled(sheet: Sheet, caption: str, columns: Iterable[tuple[Column, Sequence[Cell]]]) -> None:
    """A column with nothing in it is left out."""
    heads, cells = zip(*(column for column in columns if any(column[1])), strict=True)
    sheet.table(caption, heads, list(zip(*cells, strict=True)))
