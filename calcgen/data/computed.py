"""A table that a calc has worked out, which can be used wherever a data file can."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcgen.data.column import DataColumn, Ids, Indices, Numbers
from calcgen.data.grid import Grid
from calcgen.data.table import DataTable
from calcgen.project.data import DataFile
from calcgen.project.nodes import Scalar


class Labels(NamedTuple):
    """A column of names, in which a row has `texts[codes[row]]`."""

    texts: Sequence[str]
    codes: Indices


class Measures(NamedTuple):
    numbers: Numbers
    unit: str = ""


class Contents(NamedTuple):
    """`aliases` gives further names for columns."""

    columns: Mapping[str, Labels | Measures]
    aliases: Mapping[str, str] = {}


class _LabelColumn(DataColumn):
    def __init__(self, header: str, labels: Labels) -> None:
        super().__init__(header, "", [], lambda _: ".")
        self._labels = labels

    @cached_property
    def ids(self) -> Ids:
        return Ids(list(self._labels.texts), self._labels.codes)

    @cached_property
    def numbers(self) -> Numbers:
        return np.full(len(self._labels.codes), np.nan)


class _NumberColumn(DataColumn):
    def __init__(self, header: str, measures: Measures) -> None:
        super().__init__(header, measures.unit, [], lambda _: ".")
        self._measures = measures

    @cached_property
    def ids(self) -> Ids:
        distinct, codes = np.unique(self.numbers.round(6), return_inverse=True)
        return Ids([f"{number:.10g}" for number in distinct], codes)

    @cached_property
    def numbers(self) -> Numbers:
        # Rounding leaves a trace where the true value is zero.
        return self._measures.numbers.round(9) + 0.0


class ComputedTable(DataTable):
    """`calc` is the id of the calc that it comes from. An error in one of its cells points there."""

    computed = True

    def __init__(self, name: str, contents: Contents, calc: Scalar, title: str, gravity: float) -> None:
        entry = DataFile.model_construct(file=calc.like(name), columns=contents.aliases)
        grid = Grid("", list(contents.columns), [], [])
        columns = [
            _LabelColumn(header, each) if isinstance(each, Labels) else _NumberColumn(header, each)
            for header, each in contents.columns.items()
        ]
        super().__init__(grid, entry, "", calc.source.name, ".", gravity, columns)
        self.origin, self._calc = f"hasil {title}", calc
        first = next(iter(contents.columns.values()))
        self.size = len(first.codes if isinstance(first, Labels) else first.numbers)

    def line(self, row: int) -> int:
        return self._calc.line

    def row_number(self, row: int) -> int:
        return row + 1

    def is_id(self, name: str) -> bool:
        return isinstance(self.column(name), _LabelColumn)
