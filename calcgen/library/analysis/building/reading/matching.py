"""Rows that choose members. A row, or a name in one, that comes to nothing is a mistake, and may stand for a load."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Generic, TypeVar

from calcgen.library.analysis.building.reading.choosing import Chooser
from calcgen.library.analysis.rows import Row

Test = TypeVar("Test", bound=Callable[..., bool])
# For the report: each sentence on a load that is dropped or doubled, and the places of which it holds.
Remarks = defaultdict[str, list[str]]
OVERRIDDEN = "later rows take the place of this one everywhere", "the last row that matches wins, so move it down"


def _narrowed(row: Row) -> Iterator[tuple[str, Row]]:
    """The row itself, and then the row with each single name of a list in place of that list."""
    yield "this row", row
    for key in row.given("storeys", "at", "lines", "bays"):
        for name in row[key] if len(row[key]) > 1 else ():
            yield f"'{name}' in this row", Row({**row.values, key: replace(row.values[key], data=(name,))}, row.source)


class Rules(Generic[Test]):
    def __init__(self, rows: Sequence[Row], chooser: Chooser, test: Callable[[Row], Test]) -> None:
        self._rules = [(row, chooser.storeys(row), test(row)) for row in rows]
        self._unmatched = {
            row.source: [(named, part, chooser.storeys(part), test(part)) for named, part in _narrowed(row)]
            for row in rows
        }
        self._winners: set[str] = set()

    def passing(self, storey: int, *subject: object) -> list[Row]:
        """The rows that would match, which does not count as a use."""
        return [row for row, storeys, test in self._rules if storey in storeys and test(*subject)]

    def matching(self, storey: int, *subject: object) -> list[Row]:
        found = self.passing(storey, *subject)
        for row in found:
            left = self._unmatched[row.source]
            left[:] = [each for each in left if not (storey in each[2] and each[3](*subject))]
        return found

    def last(self, storey: int, *subject: object) -> Row | None:
        found = self.matching(storey, *subject)
        return self.won(found[-1]) if found else None

    def won(self, row: Row) -> Row:
        self._winners.add(row.source)
        return row

    @property
    def overridden(self) -> list[Row]:
        return [row for row, _, _ in self._rules if row.source not in self._winners]

    def refuse_unused(self, noun: str, fix: str = "check its storeys and its place on the grid") -> None:
        for named, row, _, _ in (each for left in self._unmatched.values() for each in left):
            raise row.error(f"{named} matches no {noun}", fix)

    def refuse_overridden(self) -> None:
        for row in self.overridden:
            raise row.error(*OVERRIDDEN)
