"""What calcgen tells a user whose input is wrong."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

_LONGEST_QUOTE = 160


@dataclass(frozen=True, slots=True)
class Location:
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Problem:
    """One error or warning: where it is, what is wrong, the offending text and the fix."""

    file: str
    line: int | None
    message: str
    fix: str = ""
    text: str = ""
    severity: str = "error"

    def __str__(self) -> str:
        lines = [f"{Location(self.file, self.line)}: {self.severity}: {self.message}"]
        if text := " ".join(self.text.split()):
            lines.append(f"    | {text[:_LONGEST_QUOTE]}{'...' * (len(text) > _LONGEST_QUOTE)}")
        if self.fix:
            lines.append(f"    fix: {self.fix}")
        return "\n".join(lines)


class InputError(Exception):
    """The input cannot be used. `problems` holds every error found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda each: (each.file, each.line or 0)))
        super().__init__("\n".join(map(str, self.problems)))

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (self.problems,)


class CalcError(Exception):
    """A mistake found by code that does not know the line. `about` names the input at fault, if any."""

    def __init__(self, message: str, fix: str = "", *, about: str | None = None) -> None:
        super().__init__(message)
        self.message, self.fix, self.about = message, fix, about

    def at(self, where: Location, text: str = "", severity: str = "error") -> Problem:
        return Problem(where.file, where.line, self.message, self.fix, text, severity)


class UnknownNameError(CalcError):
    def __init__(self, name: str, fix: str) -> None:
        super().__init__(f"unknown name '{name}'", fix)
        self.name = name


class AmbiguousNumberError(CalcError):
    """A number such as 1.500, which means one thing with a decimal comma and another with a decimal point."""


class CircularReferenceError(CalcError):
    """Calcs or values that each wait for another."""


class AlreadyReportedError(Exception):
    """A value is missing because of an earlier error, which is the one to show."""


def refusal(where: Location | Path, message: str, fix: str, text: str = "") -> InputError:
    """The error to raise for a mistake whose place is known."""
    return InputError([CalcError(message, fix).at(Location(str(where)) if isinstance(where, Path) else where, text)])


@contextmanager
def located(where: Location, text: str = "") -> Iterator[None]:
    """Gives this place to a mistake found in the block. Unlike `Problems.at`, it does not carry on."""
    try:
        yield
    except CalcError as error:
        raise InputError([error.at(where, text)]) from None


class Problems:
    """Gathers errors so that one run reports them all."""

    def __init__(self) -> None:
        self.errors: list[Problem] = []
        self.warnings: list[Problem] = []
        # Also counts the failures that only follow from an earlier error.
        self.failures = 0

    def add(self, *problems: Problem) -> None:
        for problem in problems:
            if problem.severity == "error":
                self.errors.append(problem)
                self.failures += 1
            elif problem not in self.warnings:
                self.warnings.append(problem)

    def warn(self, where: Location, message: str, fix: str, text: str = "") -> None:
        self.add(CalcError(message, fix).at(where, text, "warning"))

    def at(self, where: Location, text: str = "") -> "_Recording":
        """Record whatever goes wrong in the block against this line, and carry on after it."""
        return _Recording(self, where, text)

    def raise_errors(self) -> None:
        if self.errors:
            raise InputError(self.errors)


@dataclass(slots=True)
class _Recording:
    """A class, since a generator would cost more than the step that it guards."""

    problems: Problems
    where: Location
    text: str

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, CalcError):
            self.problems.add(error.at(self.where, self.text))
        elif isinstance(error, InputError):
            self.problems.add(*error.problems)
        elif isinstance(error, AlreadyReportedError):
            self.problems.failures += 1
        else:
            return False
        return True


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that a misspelt one was probably meant to be."""
    by_lower = {choice.lower(): choice for choice in known}
    matches = get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.6)
    return by_lower[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """The fix for a misspelt word. Without a near match it is `otherwise`, or else the list of choices."""
    choices = list(known)
    if (match := nearest(word, choices)) is not None:
        return f"did you mean '{match}'?"
    return otherwise or "use one of: " + ", ".join(choices[:40])
