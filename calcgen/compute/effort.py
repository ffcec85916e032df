"""Estimates a project's work in steps before it is done, so that too much is refused at once."""

import contextlib
import re
from collections.abc import Sequence

from calcgen.compute.cases import count_cases
from calcgen.errors import CalcError, InputError
from calcgen.project.budget import CASES, STEPS, Budget
from calcgen.project.calc import Calc
from calcgen.project.model import Project
from calcgen.project.steps import Step, UseStep

_CHARACTERS_PER_STEP = 60
_SMALL_MODULE, _POLYNOMIAL, _SEARCH = 30, 30, 300


def own_effort(steps: Sequence[Step]) -> int:
    """Without the sheets and modules that the steps use."""
    total = 0
    for step in steps:
        fields = vars(step)
        formula = fields.get("let") or fields.get("check") or fields.get("solve") or ""
        each = 1
        if "solve" in fields:
            each = _SEARCH if re.search(r"\w *\(|\^ *(?!\d(?![\d.,]))", formula) else _POLYNOMIAL
        total += each * (1 + len(formula) // _CHARACTERS_PER_STEP)
    return total


def foresee(project: Project, calcs: Sequence[Calc], budget: Budget) -> None:
    """What depends on a data file or on another calc is counted only when it runs."""
    of_sheets: dict[str, int] = {}

    def of_use(name: str, depth: int) -> int:
        if name not in of_sheets:
            # This stands in while the sheet is counted. Circles and long chains are reported when they run.
            of_sheets[name] = _SMALL_MODULE
            if depth < 20 and (sheet := next((each for key, each in project.sheets.items() if key == name), None)):
                of_sheets[name] = 1 + len(sheet.inputs) + len(sheet.given) + of_steps(sheet.steps, depth + 1)
        return of_sheets[name]

    def of_steps(steps: Sequence[Step], depth: int) -> int:
        return own_effort(steps) + sum(of_use(step.use, depth) for step in steps if isinstance(step, UseStep))

    cases = steps = 0
    for calc in calcs:
        count = 1
        with contextlib.suppress(CalcError, InputError):
            count = count_cases(calc)
        cases += count
        steps += count * (of_use(calc.use, 0) if calc.use else len(calc.given) + of_steps(calc.steps, 0))
        budget.foresee(CASES, cases, calc.where)
        budget.foresee(STEPS, steps, calc.where)
