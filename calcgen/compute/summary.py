"""A run's results as plain data."""

from calcgen.compute.outcome import Outcome, standings_of
from calcgen.compute.run import Run
from calcgen.engine.evaluation.conditions import Comparison
from calcgen.engine.formula.writer import plain, plain_digits
from calcgen.engine.records import Check, Step, Verdict, flattened, phrase_text
from calcgen.engine.values import Value
from calcgen.results import CalcResult, CheckResult, ExpectResult, Result, RuleResult, StepResult, ValueResult


def summarise(run: Run) -> Result:
    calcs = {outcome.id: _calc(outcome) for outcome in run.cases_of()}
    return Result(run.ok, calcs, tuple(run.problems.warnings))


def _calc(outcome: Outcome) -> CalcResult:
    sheet = outcome.sheet

    def values() -> dict[str, ValueResult]:
        return {
            str(name): ValueResult(list(value.data) if value.is_list else value.data, value.unit.text or None)
            for name, value in sheet.values.items()
            if value.is_list or isinstance(value.data, float | str | bool)
        }

    def steps() -> tuple[StepResult, ...]:
        return tuple(_step(record, naming) for record, naming in flattened(sheet.records) if isinstance(record, Step))

    def rules() -> tuple[RuleResult, ...]:
        return tuple(
            RuleResult(each.rule.id, each.rule.title, each.state.value, phrase_text(each.remark), tuple(each.needs))
            for each in standings_of([outcome])
        )

    expects = (
        ExpectResult(each.name, each.ok, _plain(each.expected), _plain(each.computed), str(each.where))
        for each in outcome.expectations
    )
    return CalcResult(sheet.ok, tuple(map(_check, sheet.checks)), tuple(expects), values, steps, rules)


def _step(step: Step, naming: str) -> StepResult:
    value = step.value
    formula = step.working.formula if step.working else step.solution.equation if step.solution else None
    if not value.is_number:
        return StepResult(naming.format(value.name), None, None, value.bare_text())
    substituted = step.substituted()
    return StepResult(
        naming.format(value.name),
        plain(formula) if formula else None,
        plain(substituted, calculator=True) if substituted else None,
        plain_digits(step.printed().digits) + (" deg" if value.unit.text == "deg" else ""),
    )


def _check(check: Check) -> CheckResult:
    comparisons = "; ".join(map(_comparison, check.condition.comparisons)) if check.condition else ""
    rule, remark = check.rule.id if check.rule else "", phrase_text(check.remark)
    return CheckResult(check.full_label, check.ok, check.ratio, comparisons, remark, rule, tuple(check.needs))


def _comparison(comparison: Comparison) -> str:
    left, right = comparison.printed()
    return f"{left.digits} {comparison.true_operator} {right.digits} {comparison.left.plan.unit.text}".strip()


def _plain(value: Value) -> str:
    if isinstance(value.data, Verdict):
        return str(value.data.ok).lower()
    return f"{value.data:.6g} {value.unit.text}".strip() if value.is_number else value.bare_text()
