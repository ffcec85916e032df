"""The real roots of an equation in one unknown."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from operator import truediv

from calcgen.engine.evaluation.conditions import Condition, judge
from calcgen.engine.evaluation.roots import polynomial_roots, searched_roots
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.evaluation.working import substitute
from calcgen.engine.formula.dimensions import common_dimension, dimension_of
from calcgen.engine.formula.evaluate import constant, part_values, to_sympy
from calcgen.engine.formula.plan import natural_unit, plan_for, unit_reader
from calcgen.engine.formula.tree import Compare, Name, Node, Power, Product, Sum, calls, leaves, map_children, names_in
from calcgen.engine.numbers import rounded
from calcgen.engine.units import ANGLE
from calcgen.engine.values import Value
from calcgen.errors import CalcError

# Both ways of solving do a bounded amount of work, so no equation can hang a build.
HIGHEST_DEGREE = 12
MOST_OPERANDS = 200
# The degree times the size of the largest fraction. At a high degree, exact arithmetic past this takes seconds.
_MOST_BITS = 4000
_SCAN = [10 ** (step / 200) for step in range(-9 * 200, 12 * 200 + 1)]


@dataclass(slots=True, eq=False)
class Solution:
    equation: Compare
    values: dict[str, Value]
    substituted: Compare
    roots: list[float]
    root: float
    where: Condition | None
    by_search: bool


class _Equation:
    def __init__(self, scope: Scope, sides: Sequence[Node], unknown: Value, empirical: Sequence[str] | None) -> None:
        self.unknown = unknown
        self.difference = Sum((("+", sides[0]), ("-", sides[1])))
        names = names_in(self.difference)
        if unknown.name not in names:
            raise CalcError(f"the equation does not contain '{unknown.name}'", "name its unknown under 'for'")
        if len(leaves(self.difference)) > MOST_OPERANDS:
            raise CalcError(
                f"the equation has over {MOST_OPERANDS} operands", "compute its coefficients in earlier steps"
            )
        if calls(self.difference, ("sum", "interp")):
            raise CalcError("an equation cannot contain sum or interp", "compute that part in an earlier step")
        self.operands = [unknown if name == unknown.name else scope.value(name) for name in names]
        units = tuple(operand.unit for operand in self.operands)
        unit = None
        if not empirical:
            unit_of = unit_reader(self.difference, units, scope.gravity)
            try:
                dimension = common_dimension(
                    sides, lambda side: dimension_of(side, lambda leaf: unit_of(leaf).dimension), "equate"
                )
            except CalcError as error:
                if unknown.unit.text:
                    raise
                raise CalcError(error.message, f"if {unknown.name} has a unit, add 'unit'; else {error.fix}") from None
            unit = natural_unit(dimension, (unknown.unit,), scope.gravity)
        self.plan = plan_for(self.difference, units, unit, tuple(empirical or ()) or None, scope.gravity)

    def residual(self, numbers: Sequence[float]) -> Callable[[float], float]:
        index = self.operands.index(self.unknown)
        return lambda x: self.plan.attempt([*numbers[:index], x, *numbers[index + 1 :]])

    def degree(self, node: Node) -> float:
        """An upper bound on the degree once fractions are cleared; infinite if it is no polynomial."""
        if self.unknown.name not in names_in(node):
            return 0
        match node:
            case Name():
                return 1
            case Sum(parts) | Product(parts):
                return sum(self.degree(part) for _, part in parts)
            case Power(base, exponent) if (power := constant(exponent)) and power.is_integer():
                return self.degree(base) * abs(power)
        return math.inf

    def polynomial_roots(self, numbers: Sequence[float]) -> list[float] | None:
        import sympy

        if (degree := self.degree(self.difference)) > HIGHEST_DEGREE * 3:
            return None
        x = sympy.Symbol("x")
        value_of = part_values(self.difference, self.plan.arguments(numbers))
        factor = next(f for index, f in self.plan.slots if index == self.operands.index(self.unknown))
        operands = []

        def folded(node: Node) -> Node:
            if isinstance(node, Name) and node.name == self.unknown.name:
                operands.append(x * sympy.Rational(f"{factor:.15g}"))
            elif self.unknown.name in names_in(node):
                return map_children(node, folded)
            else:
                number = value_of(node)
                if math.isnan(number):
                    self.plan.evaluate(numbers)  # This raises the error that says why.
                operands.append(sympy.Rational(f"{number:.15g}"))
            return Name("operand")

        tree = folded(self.difference)
        fractions = (number for operand in operands for number in operand.atoms(sympy.Rational))
        bits = max((abs(number.p * number.q).bit_length() for number in fractions), default=0)
        if degree > HIGHEST_DEGREE * 2 and bits * degree > _MOST_BITS:
            return None
        expression = to_sympy(tree, iter(operands), {"add": sympy.Add, "divide": truediv, "power": pow})
        try:
            if expression.has(sympy.zoo, sympy.nan):
                raise ZeroDivisionError
            # sympy.cancel takes minutes over a sum of many fractions.
            polynomial = sympy.Poly(sympy.QQ.frac_field(x).from_sympy(expression).numer.as_expr(), x)
        except ZeroDivisionError:
            raise CalcError("the equation divides by zero", "check the values in its denominators") from None
        if polynomial.is_zero:
            raise CalcError(f"every {self.unknown.name} satisfies this equation", "check its coefficients")
        if polynomial.degree() > HIGHEST_DEGREE:
            return None
        return polynomial_roots(polynomial, self.residual(numbers))

    def searched_roots(self, numbers: Sequence[float]) -> list[float]:
        if self.unknown.unit.dimension == ANGLE:
            points = [math.radians(step / 4) / self.unknown.unit.scale for step in range(-720, 1441)]
        else:
            points = [*(-point for point in reversed(_SCAN)), 0.0, *_SCAN]
        return searched_roots(self.residual(numbers), points)

    def substituted(self, root: float, decimals: int | None) -> Compare:
        """The equation in numbers, with enough digits that it still has the printed root."""
        printed = rounded(root, decimals)
        centre, reach = float(printed.digits), printed.last_place * 0.95
        for extra in range(13):
            digits = [None if operand is self.unknown else operand.digits(extra) for operand in self.operands]
            residual = self.residual([float(each or 0) for each in digits])
            if residual(centre - reach) * residual(centre + reach) <= 0 or residual(centre) == 0:
                break
        difference = substitute(self.plan, digits, final=False)
        assert isinstance(difference, Sum)
        return Compare((difference.terms[0][1], difference.terms[1][1]), ("=",))


def solve(
    scope: Scope, equation: Node, unknown: Value, where: Node | None, empirical: Sequence[str] | None
) -> Solution:
    if not isinstance(equation, Compare) or equation.operators != ("=",):
        raise CalcError("'solve' needs an equation with one '='", "write it like: A * x^2 + B * x + C = 0")
    problem = _Equation(scope, equation.operands, unknown, empirical)
    numbers = [operand.number for operand in problem.operands]
    exact = problem.polynomial_roots(numbers)
    roots = problem.searched_roots(numbers) if exact is None else exact
    if not roots:
        raise CalcError(f"no single real {unknown.name} was found to solve the equation", "check its signs and values")
    verdicts = {root: judge(_with_root(scope, unknown, root), where) if where else None for root in roots}
    kept = [root for root, verdict in verdicts.items() if verdict is None or verdict.holds]
    if len(kept) != 1:
        listed = "; ".join(f"{root:.6g} {unknown.unit.text}".strip() for root in (kept or roots)[:8])
        raise CalcError(
            f"the equation has several roots: {listed}" if kept else f"no root meets 'where'; the roots are {listed}",
            f"keep exactly one with a condition such as 'where: {unknown.name} > 0'",
        )
    values = {operand.name: operand for operand in problem.operands}
    substituted = problem.substituted(kept[0], unknown.decimals)
    return Solution(equation, values, substituted, roots, kept[0], verdicts[kept[0]], exact is None)


def _with_root(scope: Scope, unknown: Value, root: float) -> Scope:
    inner = Scope(scope.value, scope.gravity)
    inner.values[unknown.name] = replace(unknown, data=root)
    return inner
