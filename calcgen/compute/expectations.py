"""Compares an author's own figures with the computed ones."""

from dataclasses import dataclass

from calcgen.compute.inputs.scalars import flag, quantity
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.formula.parser import plain_typography
from calcgen.engine.records import Verdict
from calcgen.engine.units import NO_UNIT, convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError, Location
from calcgen.project.nodes import Scalar

DEFAULT_TOLERANCE = 0.002


@dataclass(frozen=True)
class Expectation:
    """`expected` is in the computed value's unit. `difference` is relative to it."""

    name: str
    expected: Value
    computed: Value
    ok: bool
    difference: float | None
    where: Location


def read_tolerance(scope: Scope, typed: Scalar | None) -> float:
    if typed is None:
        return DEFAULT_TOLERANCE
    number, unit = quantity(scope, typed)
    if unit.text != "%" or number < 0:
        raise CalcError("the tolerance must be a percentage", "write it like: 0.5%")
    return number / 100


def compare(scope: Scope, name: str, typed: Scalar, computed: Value, tolerance: float) -> Expectation:
    difference = None
    if computed.is_number:
        number, unit = quantity(scope, typed)
        number = number if unit is NO_UNIT else convert(number, unit, computed.unit)
        expected = Value(name, number, computed.unit, exact=True)
        difference = (computed.data - number) / abs(number) if number else None
        ok = abs(computed.data - number) <= (tolerance + 1e-12) * abs(number) + (0 if number else 1e-9)
    elif isinstance(computed.data, bool | Verdict):
        if (truth := flag(typed)) is None:
            raise CalcError(f"'{name}' is true or false", "write true or false")
        expected = Value(name, Verdict(truth) if isinstance(computed.data, Verdict) else truth)
        ok = expected.data == computed.data
    else:
        expected = Value(name, str(typed))
        ok = _squeezed(typed) in (_squeezed(str(computed.data)), _squeezed(computed.bare_text()))
    return Expectation(name, expected, computed, ok, difference, typed.where)


def _squeezed(text: str) -> str:
    return "".join(plain_typography(text).lower().split())
