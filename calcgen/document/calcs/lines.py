"""Which lines of maths a record shows. The writers decide only how they look."""

from collections.abc import Sequence
from functools import lru_cache

from calcgen.document.model.maths import EQUALS, Expression, Line, Maths, Piece, Relation, Words
from calcgen.engine.evaluation.conditions import Comparison, Condition
from calcgen.engine.evaluation.solve import Solution
from calcgen.engine.evaluation.working import BLANK, Working, as_blanks, substitute
from calcgen.engine.formula.tree import Name, Number, as_literal
from calcgen.engine.formula.writer import plain
from calcgen.engine.numbers import Rounded, rounded
from calcgen.engine.records import Step
from calcgen.engine.values import Value

_name = lru_cache(maxsize=8192)(Name)
_number = lru_cache(maxsize=1024)(Number)


def _symbol(value: Value) -> Expression:
    return Expression(_name(value.name), {value.name: value}, digits=())


def _amount(digits: str, unit: str) -> Expression:
    if digits[0] == "-" or "e" in digits:
        return Expression(Number(digits, unit), {}, True)
    return Expression(_number(BLANK, unit), {}, True, [digits])


def _formula(working: Working) -> Expression:
    return Expression(working.formula, working.values, digits=())


def _numbers(working: Working, printed: Rounded) -> Expression:
    digits = working.operand_digits(printed)
    tree, blanks = as_blanks(working.plan, digits) or (substitute(working.plan, digits), None)
    return Expression(tree, {}, True, blanks)


def step_stages(step: Step) -> list[Expression]:
    """The formula, the numbers and the result, less any that would only repeat the next."""
    stages = []
    working, printed = step.working, step.printed()
    numbers = _numbers(working, printed) if working and working.has_arithmetic else None
    if working and (numbers or not as_literal(working.formula)) and (working.operands or working.plan.unit.text):
        stages.append(_formula(working))
    if working and numbers and (working.operands or not stages or plain(numbers.node) != plain(working.formula)):
        stages.append(numbers)
    return [*stages, _amount(printed.digits, step.value.unit.text)]


def _equal_to(stages: Sequence[Expression]) -> list[Piece]:
    return [piece for stage in stages for piece in (EQUALS, stage)]


def step_maths(step: Step, stages: Sequence[Expression], one_line: bool) -> Maths:
    symbol = _symbol(step.value)
    if one_line or len(stages) < 3:
        return [Line([symbol], _equal_to(stages))]
    formula, numbers, result = stages
    return [Line((symbol,), (EQUALS, formula)), Line((), (EQUALS, numbers)), Line((), (EQUALS, result))]


def _side(side: Working, printed: Rounded) -> list[Expression]:
    stages = [] if as_literal(side.formula) and not side.has_arithmetic else [_formula(side)]
    if side.has_arithmetic and side.operands:
        stages.append(_numbers(side, printed))
    return [*stages, _amount(printed.digits, side.plan.unit.text)]


def _sides(comparison: Comparison) -> tuple[list[Expression], list[Expression]]:
    left, right = comparison.printed()
    return _side(comparison.left, left), _side(comparison.right, right)


def finding_maths(conditions: Sequence[Condition]) -> Maths:
    """Each comparison on one line, with the relation that its numbers really have: Vu = 220 kN > φVc = 113 kN."""
    lines = []
    for comparison in (each for condition in conditions for each in condition.comparisons):
        left, right = _sides(comparison)
        lines.append(Line([], [*_equal_to(left)[1:], Relation(comparison.true_operator), *_equal_to(right)[1:]]))
    return lines


def reason_maths(conditions: Sequence[Condition]) -> Maths:
    """The findings as the first half of a sentence."""
    lines = finding_maths(conditions)
    for index, line in enumerate(lines):
        line.right = [Words("dan\u00a0" if index else "Karena\u00a0"), *line.right]
    lines[-1].right = [*lines[-1].right, Words(", maka")]
    return lines


def check_maths(condition: Condition, one_line: bool = False) -> Maths:
    """The requirement, then its numbers."""
    if len(condition.comparisons) > 1 or condition.comparisons[0].holds != condition.holds:
        return [*requirement_maths(condition), *finding_maths([condition])]
    comparison = condition.comparisons[0]
    if one_line and comparison.holds:
        return finding_maths([condition])
    left, right = _sides(comparison)
    truth = Relation(comparison.true_operator)
    lines = [Line([left[0]], [Relation(comparison.operator), right[0]])]
    if len(left) == 3 or len(right) == 3:
        lines.append(Line([left[min(1, len(left) - 1)]], [truth, right[min(1, len(right) - 1)]]))
    return [*lines, Line([left[-1]], [truth, right[-1]])]


def equation_maths(solution: Solution) -> Maths:
    return [
        Line([], [Expression(solution.equation, solution.values)]),
        Line([], [Expression(solution.substituted, solution.values, True)]),
    ]


def roots_maths(step: Step, solution: Solution) -> Maths:
    value, lines = step.value, []
    for number, root in enumerate(solution.roots, 1):
        last = value.symbol[-1]
        symbol = (*value.symbol[:-1], last._replace(subscript=f"{last.subscript},{number}".lstrip(",")))
        amount = _amount(rounded(root, value.decimals).digits, value.unit.text)
        lines.append(Line([_symbol(Value("root", root, symbol=symbol))], [EQUALS, amount]))
    return lines


def requirement_maths(condition: Condition) -> Maths:
    return [Line([], [Expression(condition.formula, condition.values)])]
