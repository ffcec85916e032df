"""A requirement of a standard, and the ways in which it can end."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from enum import StrEnum
from typing import Any


@dataclass(frozen=True, eq=False)
class Rule:
    """`id` is stable: programs and project files name it. `title` is printed, so it is Indonesian; `help` is English.

    `only_if` asks an edition whether it has the rule; without it, all do. `clauses` holds confirmed clause numbers by
    the edition's year. `out_of_scope` says in Indonesian why the module leaves the rule to others.
    """

    id: str
    title: str
    help: str = ""
    _: KW_ONLY
    only_if: Callable[[Any], bool] | None = None
    clauses: Mapping[int, str] = field(default_factory=dict)
    out_of_scope: str = ""
    # True where the ratio shows how hard the member works although no force is compared, as with a settlement.
    utilisation: bool = False


class State(StrEnum):
    """Where a rule is met in one place and not in another, the state that stands first here wins."""

    FAILED = "failed"
    UNCHECKED = "unchecked"
    ELSEWHERE = "elsewhere"
    MET = "met"
    NOT_APPLICABLE = "not_applicable"
    OUT_OF_SCOPE = "out_of_scope"
