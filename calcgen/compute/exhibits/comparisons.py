"""The differences between two calcs, which a compare block prints and text can look up."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcgen.compute.outcome import Outcome
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.symbols import read_symbol
from calcgen.engine.units import convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError, located, suggest
from calcgen.project.exhibits import Compare, Compared

_PARTS = ("a", "b", "difference", "word")


@dataclass(frozen=True)
class Difference:
    """`a` is the base, and `b` is in its unit. Texts have no difference, and a zero base has no percentage."""

    title: str
    a: Value
    b: Value
    difference: Value | None = None
    percentage: Value | None = None


@dataclass(frozen=True)
class Comparison:
    id: str
    pair: Sequence[Outcome]
    differences: dict[str, Difference]

    def value(self, name: str) -> Value:
        """`As` is the percentage; `As.a`, `As.b`, `As.difference` and `As.word` are the rest of its row."""
        key, _, part = name.partition(".")
        if key not in self.differences:
            raise CalcError(f"the comparison '{self.id}' has no value '{key}'", suggest(key, self.differences))
        if part and part not in _PARTS:
            raise CalcError(f"a compared value has no '{part}'", f"use one of: {', '.join(_PARTS)}")
        row = self.differences[key]
        if part in ("a", "b"):
            return row.a if part == "a" else row.b
        if row.difference is None:
            raise CalcError(f"'{key}' is not a number, so it has no difference", f"look up {self.id}.{key}.a or .b")
        if part == "word":
            change = row.difference.number
            return Value(name, "lebih besar" if change > 0 else "lebih kecil" if change < 0 else "sama besar")
        if part:
            return row.difference
        if row.percentage is None:
            fix = f"look up {self.id}.{key}.difference"
            raise CalcError(f"'{key}' is zero in '{self.pair[0].id}', so it has no percentage", fix)
        return row.percentage


def _difference(entry: Compared, names: Sequence[str], pair: Sequence[Outcome], scope: Scope) -> Difference:
    a, b = (outcome.value(name) for outcome, name in zip(pair, names, strict=True))
    title = str(entry.title or a.label or b.label)
    if a.is_number != b.is_number or any(isinstance(each.data, tuple) for each in (a, b)):
        raise CalcError(f"'{names[0]}' cannot be compared", "name a single number, or a text, in both calcs")
    if not a.is_number:
        return Difference(title or names[0], a, b)
    unit = scope.unit(entry.unit) if entry.unit else a.unit
    symbol = read_symbol(entry.symbol) if entry.symbol else a.symbol
    a, b = (
        replace(
            each,
            data=convert(each.number, each.unit, unit),
            unit=unit,
            symbol=symbol,
            exact=each.exact and each.unit.text == unit.text,
            decimals=entry.decimals if entry.decimals is not None or each.unit.text != unit.text else each.decimals,
        )
        for each in (a, b)
    )
    # Rounding noise must not read as a difference.
    change = float(f"{b.data - a.data:.12g}") if abs(b.data - a.data) > 1e-12 * abs(a.data) else 0.0
    difference = Value("difference", change, unit, decimals=entry.decimals, exact=a.exact and b.exact)
    percentage = Value("percentage", 100 * change / abs(a.data), scope.unit("%"), decimals=2) if a.data else None
    return Difference(title, a, b, difference, percentage)


def compare(block: Compare, pair: Sequence[Outcome], scope: Scope) -> Comparison:
    if len(pair) != 2:
        raise CalcError(f"a comparison takes two calcs or cases, not {len(pair)}", "write from: [base, other]")
    if len(block.titles) not in (0, 2):
        raise CalcError("'titles' takes one title for each of the two calcs", "write titles: [first, second]")
    differences: dict[str, Difference] = {}
    for entry in block.values:
        with located(entry.where, ", ".join(entry.value)):
            if len(entry.value) not in (1, 2):
                raise CalcError("'value' takes one name, or one for each calc", "write value: As, or value: [As, At]")
            key = str(entry.name or entry.value[0])
            if key in differences or "." in key:
                raise CalcError(f"'{key}' cannot name this row", "give it a 'name' of its own, without a dot")
            differences[key] = _difference(entry, (entry.value[0], entry.value[-1]), pair, scope)
    return Comparison(block.id or "", pair, differences)
