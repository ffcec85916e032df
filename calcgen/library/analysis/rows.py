"""The rows that a user typed, each of which knows its line, and the names by which they refer to each other."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from calcgen.data.cells import identity, suggest_name
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.library.inputs import row_name

Item = TypeVar("Item")


@dataclass(frozen=True)
class Row:
    values: Mapping[str, Value]
    source: str

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def __getitem__(self, key: str) -> Any:
        return self.values[key].data

    def get(self, key: str, otherwise: Any = None) -> Any:
        return self.values[key].data if key in self else otherwise

    def given(self, *keys: str) -> list[str]:
        return [key for key in keys if key in self]

    def error(self, message: str, fix: str) -> CalcError:
        return CalcError(message, fix, about=self.source)

    def refuse(self, keys: Iterable[str], reason: str) -> None:
        """A key that would be passed over is an error, since it may stand for a load."""
        if stray := self.given(*keys):
            raise self.error(f"'{stray[0]}' has no meaning {reason}", "remove it, or give it a row of its own")


def rows_of(sheet: Sheet, name: str) -> list[Row]:
    return [Row(values, row_name(name, at)) for at, values in enumerate(sheet.get(name, ()))]


class Named(Generic[Item]):
    """Letter case does not tell names apart, since it does not in a table of results."""

    def __init__(self, noun: str) -> None:
        self._noun, self._items = noun, dict[str, tuple[str, Item]]()

    def add(self, name: str, item: Item, row: Row) -> None:
        if identity(name) in self._items:
            other = self._items[identity(name)][0]
            case = "; letter case does not count" * (other != name)
            raise row.error(f"there is already a {self._noun} '{other}'", f"give each a name of its own{case}")
        self._items[identity(name)] = name, item

    def __contains__(self, name: str) -> bool:
        return identity(name) in self._items

    def find(self, name: str, row: Row) -> Item:
        if name not in self:
            raise row.error(f"there is no {self._noun} '{name}'", suggest_name(name, self.names))
        return self._items[identity(name)][1]

    def find_each(self, names: Iterable[str], row: Row) -> list[Item]:
        """A name that comes twice is an error, since it may have been meant for another."""
        found: dict[str, Item] = {}
        for name in names:
            if identity(name) in found:
                raise row.error(f"the {self._noun} '{name}' is listed twice", "remove one, or correct its name")
            found[identity(name)] = self.find(name, row)
        return list(found.values())

    @property
    def names(self) -> list[str]:
        return [name for name, _ in self._items.values()]

    @property
    def items(self) -> list[Item]:
        return [item for _, item in self._items.values()]
