"""One column of a table, read as numbers or as ids only when it is first needed."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from fnmatch import translate
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcgen.data.cells import AMBIGUOUS, identity, marks_in, number_in, text_of
from calcgen.data.grid import Chunk

Indices = NDArray[np.intp]
Numbers = NDArray[np.float64]


class Ids:
    """`texts[codes[row]]` is a row's id."""

    def __init__(self, texts: list[str], codes: Indices) -> None:
        self._code_of: dict[str, int] = {}
        self.texts: list[str] = []
        for text in texts:
            if self._code_of.setdefault(identity(text), len(self.texts)) == len(self.texts):
                self.texts.append(text)
        self.codes: Indices = np.array([self._code_of[identity(text)] for text in texts], np.intp)[codes]
        self._found: dict[str, list[int]] = {}

    def of(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def among(self, rows: Indices) -> list[str]:
        return [self.texts[code] for code in dict.fromkeys(self.codes[rows].tolist())]

    def mapped(self, change: Callable[[str], str]) -> "Ids":
        return Ids([change(text) for text in self.texts], self.codes)

    def where(self, pattern: str, rows: Indices | slice = slice(None)) -> NDArray[np.bool_]:
        """For each of these rows, whether its id matches a regular expression."""
        return np.array([bool(re.fullmatch(pattern, text)) for text in self._code_of], bool)[self.codes[rows]]

    def find(self, wanted: str, with_steps: bool = False) -> list[int]:
        """The codes of an id, or of a pattern with * and ?. `with_steps` lets EQX stand for EQX 1 and EQX 2."""
        text = identity(wanted)
        if text in self._code_of:
            return [self._code_of[text]]
        if text not in self._found:
            pattern = re.compile(translate(text.replace("[", "[[]")))
            self._found[text] = [
                code
                for each, code in self._code_of.items()
                if pattern.match(each) or (with_steps and pattern.match(re.sub(r" \d+$", "", each)))
            ]
        return self._found[text]

    @cached_property
    def rows_of(self) -> list[Indices]:
        """The rows that have each code."""
        ends = np.cumsum(np.bincount(self.codes, minlength=len(self.texts)))
        return np.split(np.argsort(self.codes, kind="stable"), ends[:-1])


class DataColumn:
    def __init__(self, header: str, unit: str, chunks: list[Chunk], table_mark: Callable[["DataColumn"], str]) -> None:
        self.header, self.unit, self._chunks, self._table_mark = header, unit, chunks, table_mark

    def _cells(self) -> Iterator[Any]:
        for chunk in self._chunks:
            yield from chunk.split("\0") if isinstance(chunk, str) else chunk

    @cached_property
    def marks(self) -> set[str]:
        """The decimal marks that its numbers written as text show."""
        texts = (
            chunk if isinstance(chunk, str) else "\0".join(cell for cell in chunk if isinstance(cell, str))
            for chunk in self._chunks
        )
        return next(filter(None, map(marks_in, texts)), set())

    @cached_property
    def mark(self) -> str:
        return self._table_mark(self)

    @cached_property
    def ids(self) -> Ids:
        seen: dict[Any, int] = {}
        codes = np.array([seen.setdefault(cell, len(seen)) for cell in self._cells()], np.intp)
        return Ids([text_of(cell) for cell in seen], codes)

    @cached_property
    def numbers(self) -> Numbers:
        """NaN where a cell is no number."""
        numbers = np.concatenate([np.empty(0), *map(self._parsed, self._chunks)])
        numbers[np.isinf(numbers)] = np.nan
        return numbers

    def _parsed(self, chunk: Chunk) -> Numbers:
        if isinstance(chunk, str):
            sign = "," if "," in chunk else "."
            simple = "_" not in chunk and not (sign == "," and "." in chunk)
            if simple and (not AMBIGUOUS.search(chunk) or self.mark == sign):
                with suppress(ValueError):
                    return np.array(chunk.replace(",", ".").split("\0"), float)
            chunk = chunk.split("\0")
        elif not isinstance(chunk, tuple):
            return np.array(chunk, float)
        read = {cell: number_in(cell, lambda: self.mark) for cell in set(chunk) if isinstance(cell, str)}
        return np.array([read[cell] if isinstance(cell, str) else number_in(cell, str) for cell in chunk], float)
