"""What a library module declares, and the registry that finds it."""

import importlib
import pkgutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from types import ModuleType
from typing import Any

import calcgen.library
from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError, suggest
from calcgen.library.inputs import Input
from calcgen.library.standard import Edition, Standard


@dataclass(frozen=True)
class Output:
    """A calc that does not fail always has it, unless `when` gives the condition, such as "Mu is given"."""

    name: str
    unit: str
    help: str
    when: str = ""


@dataclass(frozen=True)
class Module:
    """`title` is Indonesian, `summary` English. `example` is a working `with` mapping in YAML's flow style."""

    name: str
    title: str
    summary: str
    standard: Standard[Any] | None
    inputs: Sequence[Input]
    outputs: Sequence[Output]
    example: str
    # Called with the sheet, which holds the inputs, and the edition (None without a standard).
    procedure: Callable[[Sheet, Any], None]
    # Every requirement that the standard sets for this member, in any edition.
    rules: Sequence[Rule] = ()
    # A second standard, and the input that names its edition. The project's `codes` fill that input.
    companion: tuple[Standard[Any], str] | None = None
    # Whether later modules ask how its values were worked out. See `Value.made_by`.
    consulted: bool = False

    def rules_in(self, edition: Edition | None) -> list[Rule]:
        return [rule for rule in self.rules if edition is None or edition.has(rule)]


def deferred(procedure: str) -> Callable[[Sheet, Any], None]:
    """A procedure, named as "package.file:function", that is imported only when it runs."""
    return lambda sheet, edition: pkgutil.resolve_name(procedure)(sheet, edition)


def _files(package: ModuleType, declarations_only: bool = False) -> Iterator[ModuleType]:
    """In a package that is `SLOW_TO_IMPORT`, only the files named declaration.py."""
    declarations_only = declarations_only or getattr(package, "SLOW_TO_IMPORT", False)
    for info in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
        if info.ispkg:
            yield from _files(importlib.import_module(info.name), declarations_only)
        elif not declarations_only or info.name.endswith(".declaration"):
            yield importlib.import_module(info.name)


@cache
def all_modules() -> Mapping[str, Module]:
    """Every `Module` that a file in the library defines at its top level."""
    found = {}
    for file in _files(calcgen.library):
        for item in vars(file).values():
            if isinstance(item, Module):
                found[item.name] = item
    return dict(sorted(found.items()))


def find_module(name: str) -> Module:
    modules = all_modules()
    if name not in modules:
        by_last_word = [known for known in modules if known.endswith(f".{name}")]
        fix = f"did you mean '{by_last_word[0]}'?" if by_last_word else suggest(name, modules)
        raise CalcError(f"unknown module '{name}'", fix)
    return modules[name]
