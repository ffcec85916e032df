"""What running a calc gives: one outcome, or a study of several cases."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from calcgen.compute.expectations import Expectation
from calcgen.engine.records import Standing, Verdict, overall
from calcgen.engine.sheet import Sheet
from calcgen.engine.units import convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError, suggest


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=lambda verdict: (verdict.ok is not False, verdict.ok is True, not verdict.incomplete))


def standings_of(cases: Iterable["Outcome"]) -> list[Standing]:
    return [each for case in cases for coverage in case.sheet.coverages for each in coverage.standings]


def verdict_value(verdict: Verdict) -> Value:
    return Value("ok", verdict, label="Status")


def gathered(name: str, values: Sequence[Value]) -> Value:
    """Several numbers as one list; several texts as one, if they are the same."""
    first = values[0]
    if all(value.is_number for value in values):
        numbers = tuple(convert(value.data, value.unit, first.unit) for value in values)
        return Value(name, numbers, first.unit, first.symbol, first.label, exact=all(value.exact for value in values))
    return Value(name, ", ".join(dict.fromkeys(value.bare_text() for value in values)), label=first.label)


@dataclass(eq=False)
class Outcome:
    """`title` is that of the module or sheet used. A case has a `name`, and `facets`: the values that set it apart."""

    id: str
    sheet: Sheet
    title: str = ""
    name: str = ""
    facets: Sequence[Value] = ()
    # Its name ends in its number, because it has no name of its own.
    numbered: bool = False
    # Its name, such as "Kasus 3", does not say what it is a case of.
    generic: bool = False
    expectations: list[Expectation] = field(default_factory=list)

    @property
    def cases(self) -> Sequence["Outcome"]:
        return [self]

    @property
    def verdict(self) -> Verdict:
        return overall(self.sheet.checks)

    def value(self, name: str) -> Value:
        if name == "ok":
            return verdict_value(self.verdict)
        if name not in self.sheet.values:
            raise CalcError(f"calc '{self.id}' has no value '{name}'", suggest(name, self.sheet.values))
        return self.sheet.value(name)


@dataclass(eq=False)
class Study:
    id: str
    cases: Sequence[Outcome]

    @property
    def title(self) -> str:
        return self.cases[0].title

    def case(self, key: str) -> Outcome | None:
        """By its number from 1, or by its id."""
        if key.isascii() and key.isdigit() and 1 <= int(key[:9]) <= len(self.cases):
            return self.cases[int(key) - 1]
        return next((case for case in self.cases if case.id == f"{self.id}.{key}"), None)

    def value(self, name: str) -> Value:
        """`3.As` is one case's value, and `As` the list over all cases."""
        key, dot, rest = name.partition(".")
        if dot and (case := self.case(key)):
            return case.value(rest)
        verdicts = [case.verdict.ok for case in self.cases]
        counts = {"count": len(verdicts), "passed": verdicts.count(True), "failed": verdicts.count(False)}
        if name in counts:
            return Value(name, float(counts[name]), exact=True)
        if name == "ok":
            return verdict_value(worst(case.verdict for case in self.cases))
        if dot and not any(name in case.sheet.values for case in self.cases):
            keys = [case.id.partition(".")[2] for case in self.cases]
            raise CalcError(f"calc '{self.id}' has no case or value '{name}'", suggest(key, keys))
        return gathered(name, [case.value(name) for case in self.cases])
