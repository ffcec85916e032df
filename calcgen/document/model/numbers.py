"""The numbers of chapters, headings, captions and equations. `str` gives the usual way to print each."""

from enum import Enum
from functools import cache
from typing import NamedTuple

_NUMERALS = "M CM D CD C XC L XL X IX V IV I"
_ROMAN = dict(zip((1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1), _NUMERALS.split(), strict=True))
_LADDER = ("{}.", "{}.", "{})", "{})", "({})", "({})")


def roman(number: int) -> str:
    numeral = ""
    for size, letters in _ROMAN.items():
        times, number = divmod(number, size)
        numeral += letters * times
    return numeral


@cache
def letter(number: int) -> str:
    """a to z, then aa, ab."""
    earlier, last = divmod(number - 1, 26)
    return (letter(earlier) if earlier else "") + chr(ord("a") + last)


class Series(Enum):
    """A kind of thing that is numbered, with the word that stands before its number."""

    CHAPTER, APPENDIX, SECTION = "Bab", "Lampiran", "Subbab"
    TABLE, FIGURE, GRAPH, EQUATION = "Tabel", "Gambar", "Grafik", "Persamaan"


class Number(NamedTuple):
    """Such as 4.2, IV.2 or A.2. `numerals` is "arabic", "roman" or "letters", and applies to the first count."""

    counts: tuple[int, ...] = ()
    numerals: str = "arabic"

    def then(self, *counts: int) -> "Number":
        return Number(self.counts + counts, self.numerals)

    def __str__(self) -> str:
        first, *rest = self.counts
        opening = {"arabic": str(first), "roman": roman(first), "letters": letter(first).upper()}[self.numerals]
        return ".".join([opening, *map(str, rest)])


class Item(NamedTuple):
    """A place on the list ladder, whose levels from depth 0 are 1., a., 1), a), (1) and (a)."""

    depth: int
    position: int

    @property
    def name(self) -> str:
        return letter(self.position) if self.depth % 2 else str(self.position)

    def __str__(self) -> str:
        return _LADDER[self.depth % len(_LADDER)].format(self.name)


class Target(NamedTuple):
    """What a reference leads to. It goes by its `title` if it has no number. `items` lead on down a list."""

    anchor: str
    series: Series | None = None
    number: Number | None = None
    title: str = ""
    items: tuple[Item, ...] = ()

    @property
    def name(self) -> str:
        """Such as "4.2", or "4.2.1 butir 3 a"."""
        return str(self.number or self.title) + " butir" * bool(self.items) + "".join(f" {i.name}" for i in self.items)

    @property
    def label(self) -> str:
        """Such as "Tabel 4.2". It is empty for what has no number."""
        return f"{self.series.value} {self.number}" if self.series and self.number else ""
