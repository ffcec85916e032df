"""Checks that the units in a formula fit together, and finds the dimension of its result."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from calcgen.engine.formula.evaluate import constant
from calcgen.engine.formula.parser import INVERSE_TRIGONOMETRIC, ROUNDING, TRIGONOMETRIC
from calcgen.engine.formula.tree import Call, Leaf, Name, Node, Number, Pi, Power, Product, Series, Sum, children, walk
from calcgen.engine.formula.writer import plain
from calcgen.engine.units import ANGLE, PLAIN, Dimension, describe
from calcgen.errors import CalcError

EMPIRICAL_HINT = "if the formula takes plain numbers, as √f'c does, add 'empirical: [N, mm]'"
_LARGEST_UNIT_POWER = 12


def is_zero(node: Node) -> bool:
    """A bare 0 fits any unit."""
    return isinstance(node, Number) and not node.unit and float(node.digits) == 0


def common_dimension(nodes: Sequence[Node], measure: Callable[[Node], Dimension], verb: str) -> Dimension:
    found = [(node, measure(node)) for node in nodes if not is_zero(node)]
    for node, dimension in found[1:]:
        first, expected = found[0]
        if dimension != expected:
            fix = "give the plain number its unit" if PLAIN in (dimension, expected) else "check the formula's units"
            raise CalcError(
                f"cannot {verb} {plain(first)}, {describe(expected)}, and {plain(node)}, {describe(dimension)}",
                f"{fix}, such as 45 deg" if {dimension, expected} == {PLAIN, ANGLE} else f"{fix}; {EMPIRICAL_HINT}",
            )
    return found[0][1] if found else PLAIN


def dimension_of(node: Node, of_leaf: Callable[[Leaf], Dimension]) -> Dimension:
    match node:
        case Number() | Name():
            return of_leaf(node)
        case Pi():
            return PLAIN
        case Sum():
            return common_dimension(children(node), lambda term: dimension_of(term, of_leaf), "add or subtract")
        case Product(factors):
            total = PLAIN
            for operator, factor in factors:
                total = total.times(dimension_of(factor, of_leaf).to_the(1 if operator == "*" else -1))
            return total
        case Power(base, exponent):
            return _of_power(base, exponent, of_leaf)
        case Call(function, arguments):
            return _of_call(function, arguments, of_leaf)
        case Series():
            fix = "group with round brackets; a list goes inside sum, min, max or interp"
            raise CalcError("a list stands where one number is needed", fix)
    raise CalcError("a comparison stands where a number is needed", "use it in 'check', or in the 'if' of 'cases'")


def _of_power(base: Node, exponent: Node, of_leaf: Callable[[Leaf], Dimension]) -> Dimension:
    if (of_exponent := dimension_of(exponent, of_leaf)) != PLAIN:
        raise CalcError(f"the exponent {plain(exponent)} is {describe(of_exponent)}", "make it a plain number")
    of_base = dimension_of(base, of_leaf)
    if of_base == PLAIN:
        return PLAIN
    power = constant(exponent)
    if power is None or abs(power) > _LARGEST_UNIT_POWER:
        raise CalcError(
            f"{plain(base)} has a unit, so its exponent must be a fixed number up to {_LARGEST_UNIT_POWER}",
            EMPIRICAL_HINT,
        )
    return of_base.to_the(Fraction(power).limit_denominator(10_000))


def _of_call(function: str, arguments: Sequence[Node], of_leaf: Callable[[Leaf], Dimension]) -> Dimension:
    dimension = common_dimension(arguments, lambda argument: dimension_of(argument, of_leaf), "compare")
    inner = arguments[0]
    if function in ("min", "max", "abs"):
        return dimension
    if function == "sqrt":
        return dimension.to_the(Fraction(1, 2))
    if function in TRIGONOMETRIC:
        in_radians = dimension == PLAIN and (is_zero(inner) or any(isinstance(each, Pi) for each in walk(inner)))
        if dimension != ANGLE and not in_radians:
            message = f"{function} needs an angle, but {plain(inner)} is {describe(dimension)}"
            raise CalcError(message, "give the angle its unit: 30 deg or 0.5 rad")
        return PLAIN
    if dimension != PLAIN:
        rounding = "give the step round_up, round_down or round_to with a size in a like unit, such as 10 mm"
        fix = rounding if function in ROUNDING else EMPIRICAL_HINT
        raise CalcError(f"{function} needs a plain number, but {plain(inner)} is {describe(dimension)}", fix)
    return ANGLE if function in INVERSE_TRIGONOMETRIC else PLAIN
