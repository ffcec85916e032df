"""Cross-references and citations. They are asked for as the text is read, and filled in once all is numbered."""

import re
from collections.abc import Container, Sequence
from typing import Literal

from calcgen.document.bibliography.citations import Bibliography
from calcgen.document.model.blocks import Source
from calcgen.document.model.inline import Citation, Pointer, Reference
from calcgen.document.model.numbers import Target
from calcgen.errors import AlreadyReportedError, CalcError, Location, Problems, suggest
from calcgen.project.fields import ANYTHING
from calcgen.project.nodes import Scalar

KEY = r"[A-Za-z_](?:[\w:.-]*\w)?"
# Keys with their locators, such as "hlm. 12".
_Keys = Sequence[tuple[str, str]]


class References:
    def __init__(self, style: Literal["author-year", "numbered"], calcs: Container[str], problems: Problems) -> None:
        self.bibliography = Bibliography(style)
        self._calcs, self._problems = calcs, problems
        self._targets: dict[str, Sequence[Target]] = {}
        self._defined: dict[str, Location] = {}
        self._requests: list[tuple[Reference, _Keys, Location]] = []
        # The ids of blocks whose errors have been reported. A reference to one is not a second error.
        self.broken: set[str] = set()

    def define(self, name: Scalar | None, targets: Sequence[Target]) -> None:
        """An author's own id. Several targets make a range."""
        if name is None:
            return
        with self._problems.at(name.where, f"id: {name}"):
            if not re.fullmatch(KEY, name):
                raise CalcError("text could not refer to this id", "start it with a letter, and use no space or '@'")
            if name in self._defined:
                raise CalcError(f"the id '{name}' is already used at {self._defined[name]}", "give this another id")
            if name in self.bibliography.keys:
                raise CalcError(f"the id '{name}' is also a citation key", "give this another id")
        self._targets[str(name)], self._defined[name] = targets, name.where

    def offer(self, name: str, target: Target) -> None:
        """An id that calcgen makes, which gives way to an author's."""
        self._targets.setdefault(name, [target])

    def request(self, items: _Keys, where: Location, bracketed: bool = False) -> Reference | Citation:
        """A key that is also the id of a calc means the calc."""
        keys = [key for key, _ in items]
        if all(key in self.bibliography.keys for key in keys) and not all(key in self._calcs for key in keys):
            return self.bibliography.cite(items, narrative=not bracketed)
        reference = Reference(bracketed=bracketed)
        self._requests.append((reference, items, where))
        return reference

    def resolve(self) -> list[Source]:
        for reference, items, where in self._requests:
            with self._problems.at(where, "; ".join(f"@{key}" for key, _ in items)):
                self._check([key for key, _ in items])
                reference.pointers = [Pointer(self._targets[key], locator) for key, locator in items]
        return self.bibliography.finish()

    def _check(self, keys: Sequence[str]) -> None:
        for key in keys:
            if key not in self.bibliography.keys and key not in self._targets:
                if self.broken & {ANYTHING, key, key.partition(".")[0]}:
                    raise AlreadyReportedError
                otherwise = "give its block this id, add it to the BibTeX file, or write \\@ to print the sign"
                known = [*self._targets, *self.bibliography.keys]
                raise CalcError(f"'@{key}' refers to nothing", suggest(key, known, otherwise))
        if any(key not in self._targets for key in keys):
            raise CalcError("these brackets mix a citation with a cross-reference", "give each its own brackets")
