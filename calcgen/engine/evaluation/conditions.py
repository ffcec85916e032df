"""Comparisons: their verdict, their utilisation ratio, and digits that agree with the verdict."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.evaluation.working import Working
from calcgen.engine.formula.dimensions import common_dimension, is_zero
from calcgen.engine.formula.evaluate import NOISE
from calcgen.engine.formula.tree import Compare, Logic, Name, Node, as_literal
from calcgen.engine.numbers import Rounded, in_full, rounded
from calcgen.engine.units import Unit
from calcgen.engine.values import Value
from calcgen.errors import CalcError

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}


def _compare(left: float, operator: str, right: float) -> bool:
    if math.isclose(left, right, rel_tol=NOISE):
        return operator in ("<=", ">=", "=")
    return operator == "!=" or (operator != "=" and (left < right) == (operator[0] == "<"))


def _printed(side: Working, extra: int) -> Rounded:
    source = side.operands[0] if isinstance(side.formula, Name) and not side.has_arithmetic else None
    printed = rounded(side.result, source.decimals if source else None, extra)
    if (source and source.exact and source.decimals is None) or (as_literal(side.formula) and not side.has_arithmetic):
        return Rounded(in_full(side.result), printed.last_place)
    return printed


@dataclass(slots=True, eq=False)
class Comparison:
    left: Working
    operator: str
    right: Working
    holds: bool

    @property
    def true_operator(self) -> str:
        """The relation that the numbers really have."""
        return self.operator if self.holds else _OPPOSITE[self.operator]

    @property
    def ratio(self) -> float | None:
        """Demand over capacity, where that means something."""
        demand, capacity = self.left.result, self.right.result
        if self.operator[0] == ">":
            demand, capacity = capacity, demand
        meaningful = self.operator[0] in "<>" and capacity > 0 and 0 <= demand / capacity < math.inf
        return demand / capacity if meaningful else None

    def printed(self) -> tuple[Rounded, Rounded]:
        """Both sides, with enough digits that a near miss does not read 50 < 50."""
        for extra in range(14):
            left, right = _printed(self.left, extra), _printed(self.right, extra)
            if _compare(float(left.digits), self.true_operator, float(right.digits)):
                break
        return left, right


@dataclass(slots=True, eq=False)
class Condition:
    formula: Node
    comparisons: Sequence[Comparison]
    holds: bool
    ratio: float | None

    @property
    def values(self) -> Mapping[str, Value]:
        return {
            name: value
            for each in self.comparisons
            for name, value in {**each.left.values, **each.right.values}.items()
        }


def _shared_unit(scope: Scope, sides: Sequence[Node]) -> Unit:
    """The unit that every side is shown in: that of the first side that is a plain value."""
    ranked = sorted(sides, key=lambda side: (is_zero(side), not isinstance(side, Name), not as_literal(side)))
    first = ranked[0]
    if literal := as_literal(first):
        return scope.unit(literal.unit)
    return scope.value(first.name).unit if isinstance(first, Name) else scope.work(first).plan.unit


def _sides(scope: Scope, sides: Sequence[Node], unit: Unit | None, empirical: Sequence[str] | None) -> list[Working]:
    # An empirical formula has no unit of its own, so only a name or a number can set the unit there.
    with_units = [side for side in sides if not empirical or isinstance(side, Name) or as_literal(side)]
    try:
        unit = unit or (_shared_unit(scope, with_units) if with_units else None)
        return [scope.work(side, unit, None if isinstance(side, Name) else empirical) for side in sides]
    except CalcError:
        if not empirical:
            common_dimension(sides, lambda side: scope.work(side).plan.unit.dimension, "compare")
        raise


def judge(scope: Scope, formula: Node, unit: Unit | None = None, empirical: Sequence[str] | None = None) -> Condition:
    if isinstance(formula, Compare):
        sides = _sides(scope, formula.operands, unit, empirical)
        comparisons = [
            Comparison(left, operator, right, _compare(left.result, operator, right.result))
            for (left, right), operator in zip(pairwise(sides), formula.operators, strict=True)
        ]
        return _combined(formula, comparisons, comparisons, every=True)
    if not isinstance(formula, Logic):
        raise CalcError("this is not a comparison", "compare two things, such as: Mu <= phi_Mn")
    parts = [judge(scope, operand, unit, empirical) for operand in formula.operands]
    comparisons = [comparison for part in parts for comparison in part.comparisons]
    if formula.operator == "not":
        return Condition(formula, comparisons, not parts[0].holds, None)
    return _combined(formula, comparisons, parts, every=formula.operator == "and")


def _combined(
    formula: Node, comparisons: Sequence[Comparison], parts: Sequence[Comparison | Condition], every: bool
) -> Condition:
    holds = (all if every else any)(part.holds for part in parts)
    # Only the parts that decide the verdict may give the ratio, or a failure could show one under 1.
    ratios = [ratio for part in parts if part.holds == holds and (ratio := part.ratio) is not None]
    return Condition(formula, comparisons, holds, (max if every else min)(ratios, default=None))
