"""A standard and its editions. A procedure asks an edition for a rule by name, and never for its year."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from calcgen.engine.rules import Rule
from calcgen.errors import CalcError


@dataclass(frozen=True, kw_only=True)
class Edition:
    """Each standard extends this with a field for every difference between its editions."""

    name: str
    # The key of this edition's clause number in a rule's `clauses`.
    year: int
    # Confirmed clause numbers of the steps that are not rules, by topic.
    clauses: Mapping[str, str]

    def has(self, rule: Rule) -> bool:
        return rule.only_if is None or rule.only_if(self)

    def clause(self, subject: Rule | str) -> str:
        """The number of a rule's or a topic's clause, or nothing if it is not confirmed."""
        return subject.clauses.get(self.year, "") if isinstance(subject, Rule) else self.clauses.get(subject, "")

    def ref(self, subject: Rule | str) -> str:
        """The edition's name, and the clause if it is confirmed."""
        return f"{self.name} {self.clause(subject)}".strip()


E = TypeVar("E", bound=Edition)


def _key(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower())


@dataclass(frozen=True)
class Standard(Generic[E]):
    """The editions of one standard, newest first. `family` is its key under `codes` in a project file."""

    family: str
    editions: Sequence[E]

    def edition(self, name: str) -> E:
        for edition in self.editions:
            if _key(edition.name) == _key(name):
                return edition
        names = ", ".join(edition.name for edition in self.editions)
        raise CalcError(f"'{name}' is not an edition that this can use", f"use one of: {names}")

    def where(self, covered: Callable[[E], object]) -> "Standard[E]":
        """The editions that a module can use, where it cannot use them all."""
        return Standard(self.family, [edition for edition in self.editions if covered(edition)])
