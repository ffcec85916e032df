"""The {{ name }} look-ups in a user's text."""

import re
from dataclasses import replace

from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.records import Verdict
from calcgen.engine.symbols import Symbol
from calcgen.engine.units import NO_UNIT, convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError

LOOKUP = re.compile(r"\{\{([^{}]*)\}\}")
# Braces around anything but a name are left as they are.
_NAMED_LOOKUP = re.compile(r"\{\{(\s*\w[\w.-]*\s*(?:\|[^{}]*)?)\}\}")


def look_up(scope: Scope, expression: str) -> Value | Symbol | Verdict:
    """`name`, then any of `| unit`, `| decimals`, `| number`, `| abs` and `| symbol`."""
    name, *filters = (part.strip() for part in expression.split("|"))
    if not re.fullmatch(r"\w[\w.-]*", name):
        raise CalcError(
            "{{ }} holds the name of a value, and nothing else",
            "compute it in a calc and name it here; to print the braces, write \\{\\{ or put them in `backticks`",
        )
    value = scope.value(name)
    if isinstance(value.data, Verdict):
        return value.data
    if isinstance(value.data, tuple) and not value.is_list:
        raise CalcError(f"'{name}' is a set of rows", "name a single value")
    for word in filters:
        if word == "symbol":
            return value.symbol
        if word == "number":
            value = replace(value, unit=NO_UNIT)
        elif word == "abs":
            value = replace(value, data=abs(value.number))
        elif re.fullmatch(r"[0-9]", word):
            value = replace(value, decimals=int(word))
        else:
            unit = scope.unit(word)
            value = replace(value, data=convert(value.number, value.unit, unit), unit=unit, exact=False)
    return value


def fill_in(scope: Scope, text: str, strict: bool = True) -> list[str | Symbol | Value | Verdict]:
    """Plain text with its look-ups resolved."""
    pieces = (LOOKUP if strict else _NAMED_LOOKUP).split(text)
    return [look_up(scope, piece) if index % 2 else piece for index, piece in enumerate(pieces) if piece]
