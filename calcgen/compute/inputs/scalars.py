"""What a typed scalar means: a number, a reference, a formula or plain text."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.formula.parser import parse
from calcgen.engine.formula.tree import Node, Number, as_literal, names_in
from calcgen.engine.numbers import DecimalMark
from calcgen.engine.units import NO_UNIT, Unit, convert
from calcgen.errors import CalcError, InputError
from calcgen.project.nodes import Scalar

_BARS = re.compile(r"\d*\s*[DPØøΦ∅⌀]\s*\d+(?:\s*-\s*\d+)?(?:\s*\+\s*\d+\s*[DPØøΦ∅⌀]\s*\d+)*")
_SIZE = re.compile(r"\d+(?: ?[cm]?m)? ?[xX] ?\d+(?: ?[cm]?m)?|\d{2,} ?× ?\d{2,} ?[cm]m")
_SPACED_THOUSANDS = re.compile(r"(?<![\w.,^])[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f]\d{3})+(?!\d)")
_FLAGS = {"true": True, "yes": True, "ya": True, "false": False, "no": False, "tidak": False}


@lru_cache(maxsize=16384)
def _tree(typed: str, mark: DecimalMark) -> Node:
    text = typed.strip().strip("“”‘’")
    if _SIZE.fullmatch(text):
        fix = "give each side alone, as in b: 300 mm and h: 500 mm; to multiply, write '*'"
        raise CalcError(f"'{text}' is two sizes, but one number belongs here", fix)
    return parse(_SPACED_THOUSANDS.sub(lambda number: "".join(number[0].split()), text), mark)


def formula(scalar: Scalar) -> Node:
    """The scalar's tree. An error carries the scalar's own line."""
    try:
        return _tree(scalar, scalar.source.mark)
    except CalcError as error:
        raise InputError([error.at(scalar.where, scalar)]) from None


def is_text(scalar: Scalar, is_known: Callable[[str], bool]) -> bool:
    """Whether it is a word such as SD, BJ 37 or 5D19, rather than a number or a formula."""
    try:
        tree = parse(scalar, scalar.source.mark)
        names = [] if isinstance(tree, Number) else names_in(tree)
    except CalcError:
        names = None
    if names is not None and all(map(is_known, names)):
        return False
    if _BARS.fullmatch(scalar):
        return True
    reference = names is not None and any("." in name for name in names)
    return not reference and not re.search(r"^[\s(+−–-]*[.,]?\d|[*/^+]", scalar) if scalar.strip() else True


def flag(text: str) -> bool | None:
    return _FLAGS.get(text.strip().lower())


def quantity(scope: Scope, scalar: object) -> tuple[float, Unit]:
    if not isinstance(scalar, Scalar):
        raise CalcError("a number belongs here", "write one, with its unit if it has one")
    tree = formula(scalar)
    if literal := as_literal(tree):
        return float(literal.digits), scope.unit(literal.unit)
    working = scope.work(tree)
    return working.result, working.plan.unit


def quantities(scope: Scope, scalars: Sequence[object], unit: Unit | None = None) -> tuple[tuple[float, ...], Unit]:
    """A list in one unit: the one asked for, else that of its first entry that has one."""
    if not scalars:
        raise CalcError("the list is empty", "write it like: [3 m, 4 m]")
    read = [quantity(scope, scalar) for scalar in scalars]
    unit = unit or next((each for _, each in read if each is not NO_UNIT), NO_UNIT)
    return tuple(0.0 if not number and each is NO_UNIT else convert(number, each, unit) for number, each in read), unit
