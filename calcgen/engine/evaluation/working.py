"""One evaluated formula, and the substituted line that survives a calculator."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from calcgen.engine.formula.evaluate import NOISE
from calcgen.engine.formula.parser import ROUNDING
from calcgen.engine.formula.plan import Conversion, Plan
from calcgen.engine.formula.tree import Name, Node, Number, Power, Product, as_literal, calls, map_children
from calcgen.engine.numbers import Rounded
from calcgen.engine.values import Value

BLANK = "#"
_MOST_EXTRA_DIGITS = 17
_DIGITS_BEFORE_REROUNDING = 4
# Just inside one unit of the last digit, so that a calculator's own rounding cannot tip it over.
_ALLOWED_ERROR = 0.95

_Factors = list[tuple[str, Node]]


@dataclass(slots=True, eq=False)
class Working:
    """`formula` is what the author wrote; the plan's tree has its lists and interpolations written out."""

    formula: Node
    values: Mapping[str, Value]
    plan: Plan
    operands: Sequence[Value]
    result: float

    @property
    def has_arithmetic(self) -> bool:
        plan = self.plan
        if plan.final.cost or not (isinstance(plan.tree, Name) or as_literal(plan.tree)):
            return True
        only = plan.conversions[0]
        return bool(only.multiplier or only.divisor) or only.suffix not in ("", plan.unit.text)

    def operand_digits(self, printed: Rounded) -> list[str]:
        """Each operand with as many digits as it takes to give the printed result."""
        target, allowed = float(printed.digits), printed.last_place * _ALLOWED_ERROR
        digits, finer = [operand.digits() for operand in self.operands], None
        while not abs(self.plan.attempt(list(map(float, digits))) - target) <= allowed:
            finer = finer or self._candidates()
            if (following := next(finer, None)) is None:
                break
            digits = following
        return digits

    def substituted(self, printed: Rounded) -> Node:
        """The formula in numbers."""
        return substitute(self.plan, self.operand_digits(printed))

    def _candidates(self) -> Iterator[list[str]]:
        for extra in range(1, _MOST_EXTRA_DIGITS + 1):
            digits = [operand.digits(extra) for operand in self.operands]
            yield digits
            # No number of digits makes ceil(1 / 0.333...3) give 3, but a last digit rounded the other way does.
            if extra == _DIGITS_BEFORE_REROUNDING and calls(self.plan.tree, ROUNDING):
                others = [_other_way(text, each.number) for text, each in zip(digits, self.operands, strict=True)]
                yield from ([*digits[:index], other, *digits[index + 1 :]] for index, other in enumerate(others))
                yield others


def _other_way(digits: str, number: float) -> str:
    """The neighbour of these digits on the far side of the number that they stand for."""
    if math.isclose(float(digits), number, rel_tol=NOISE):
        return digits
    mantissa, e, power = digits.partition("e")
    step = Decimal(1).scaleb(-len(mantissa.partition(".")[2]))
    other = f"{Decimal(mantissa) + (step if float(digits) < number else -step):f}{e}{power}"
    return other if math.isclose(float(other), number, rel_tol=1e-4) else digits


def substitute(plan: Plan, digits: Sequence[str | None], final: bool = True) -> Node:
    """The plan's tree with these digits for its operands. An operand with None stays a name."""
    node = _filled(plan.tree, digits, zip(plan.slots, plan.conversions, strict=True))
    factors = _factors(plan.final, plan.final.power) if final else []
    if not factors:
        return node
    return Product((*(node.factors if isinstance(node, Product) else [("*", node)]), *factors))


@lru_cache(maxsize=16384)
def _blanked(plan: Plan) -> tuple[Node, list[tuple[int, int]]]:
    """The substituted tree with BLANK for every operand; and each blank's operand, and how far its point moves."""
    moves = [each.power if each.moves_point else 0 for each in plan.conversions]
    blanks = [(index, move) for (index, _), move in zip(plan.slots, moves, strict=True) if index is not None]
    conversions = (
        replace(each, power=0) if move and index is not None else each
        for (index, _), each, move in zip(plan.slots, plan.conversions, moves, strict=True)
    )
    return substitute(replace(plan, conversions=tuple(conversions)), [BLANK] * len(plan.slots)), blanks


def as_blanks(plan: Plan, digits: Sequence[str]) -> tuple[Node, list[str]] | None:
    """A tree that every use of the plan shares, and the digits for its blanks in reading order.

    None if a sign or an exponent among the digits gives the tree another shape.
    """
    joined = "".join(digits)
    if "-" in joined or "e" in joined:
        return None
    tree, blanks = _blanked(plan)
    return tree, [_moved(digits[index], move) if move else digits[index] for index, move in blanks]


def _filled(
    node: Node, digits: Sequence[str | None], slots: Iterator[tuple[tuple[int | None, float], Conversion]]
) -> Node:
    if isinstance(node, Number | Name):
        (index, _), conversion = next(slots)
        text = node.digits if isinstance(node, Number) else digits[index or 0]
        return _operand(node, text, conversion)
    if isinstance(node, Product):
        factors: _Factors = []
        for operator, factor in node.factors:
            filled = _filled(factor, digits, slots)
            # An operand's own unit factor needs no brackets in a multiplication.
            if operator == "*" and isinstance(filled, Product) and isinstance(factor, Number | Name):
                factors += filled.factors
            else:
                factors.append((operator, filled))
        return Product(tuple(factors))
    return map_children(node, lambda child: _filled(child, digits, slots))


def _operand(leaf: Node, digits: str | None, conversion: Conversion) -> Node:
    power = conversion.power
    if digits is not None:
        if "e" in digits:
            digits, _, exponent = digits.partition("e")
            power += int(exponent)
            if conversion.suffix:
                digits, power = _moved(digits, power), 0
        elif conversion.moves_point and power:
            digits, power = _moved(digits, power), 0
        leaf = Number(digits, conversion.suffix)
    if not (power or conversion.multiplier or conversion.divisor):
        return leaf
    return Product((("*", leaf), *_factors(conversion, power)))


def _moved(digits: str, power: int) -> str:
    return f"{Decimal(digits).scaleb(power).normalize():f}"


def _factors(conversion: Conversion, power: int) -> _Factors:
    factors: _Factors = []
    if conversion.multiplier:
        factors.append(("*", Number(conversion.multiplier)))
    if power:
        factors.append(("*", Number("10") if power == 1 else Power(Number("10"), Number(str(power)))))
    if conversion.divisor:
        factors.append(("/", Number(conversion.divisor)))
    return factors
