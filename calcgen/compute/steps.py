"""Runs the givens and steps that a user wrote."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from calcgen.compute.inputs.givens import record_given, source_of, step_options
from calcgen.compute.inputs.plausible import warn_if_implausible
from calcgen.compute.inputs.scalars import formula, quantities
from calcgen.compute.lookups import fill_in
from calcgen.engine import records
from calcgen.engine.evaluation.scope import Scope, unknown_name
from calcgen.engine.formula.parser import valid_name
from calcgen.engine.formula.tree import Node, names_in
from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.errors import AlreadyReportedError, CalcError, InputError, Problems, refusal, suggest
from calcgen.project.fields import Broken
from calcgen.project.nodes import Scalar
from calcgen.project.steps import Case, CheckStep, Given, LetStep, SolveStep, Step, TextStep, UseStep

# Runs a `use` step for this sheet, and gives its sheet and its title.
Call = Callable[[UseStep, Sheet], tuple[Sheet, str]]
# An author's own check has only its label to say that it compares a deflection or an interaction ratio.
_UTILISATION = re.compile(r"lendutan|defleksi|simpangan|penurunan|interaksi", re.IGNORECASE)


def _defined_name(step: Step) -> str:
    if isinstance(step, LetStep):
        return step.let.partition("=")[0].strip()
    return step.unknown if isinstance(step, SolveStep) else step.name if isinstance(step, Broken | UseStep) else ""


class StepRunner:
    """Carries on after an error, passing over only what depends on it."""

    def __init__(
        self, project: Scope, outer_names: Sequence[str], problems: Problems, call: Call, sheet: Sheet | None = None
    ) -> None:
        """`sheet` may already hold inputs."""
        self.sheet = sheet or Sheet(gravity=project.gravity)
        self.sheet.outer = self._outside
        self._outer, self._outer_names, self._problems, self._call = project.value, outer_names, problems, call
        self._pending: dict[str, Given | Step] = {}
        self._failed: set[str] = set()
        self._current = ""
        self._borrowed: dict[str, Value] = {}
        self._parts: dict[str, Sheet] = {}
        self._own_checks = 0

    def run(self, givens: Mapping[Scalar, Given], steps: Sequence[Step]) -> Sheet:
        self._pending = {_defined_name(step): step for step in reversed(steps)}
        self._pending.update(givens.items())
        for name, given in givens.items():
            with self._problems.at(name.where, f"{name}: {given.value}"):
                self._begin(name)
                record_given(self.sheet, str(name), given, self._is_known)
                where = getattr(given.value, "where", name.where)
                warn_if_implausible(self.sheet.values[name], self._problems, where, f"{name}: {given.value}")
                self._failed.remove(name)
        listed = len(self.sheet.records)
        for step in steps:
            self._run_step(step)
        position = next(
            (i for i, each in enumerate(self.sheet.records[:listed]) if isinstance(each, records.Step)), listed
        )
        # A given such as `b: beban.b` has listed that value already.
        renamed = {str(given.value).strip() for given in givens.values()}
        self.sheet.records[position:position] = [
            records.Given(value, source_of(name, value))
            for name, value in self._borrowed.items()
            if name not in renamed
        ]
        return self.sheet

    def _is_known(self, name: str) -> bool:
        return name in self.sheet or name in self._pending or name in self._failed or name in self._outer_names

    def _begin(self, name: str) -> None:
        self._current = name
        self._pending.pop(name, None)
        if name in self.sheet or name in self._parts:
            raise CalcError(f"'{name}' is already defined in this calc", "give this value another name")
        self._failed.add(name)
        valid_name(name)

    def _outside(self, name: str) -> Value:
        if name in self._borrowed:
            return self._borrowed[name]
        part, _, rest = name.partition(".")
        if part in self._parts:
            known = self._parts[part].values
            raise CalcError(f"'{part}' has no value '{rest}'", suggest(rest, known))
        if rest and (part in self._failed or isinstance(self._pending.get(part), UseStep)):
            raise self._missing(part)
        if "." not in name and not (name in self._outer_names and name not in self._failed - {self._current}):
            raise self._missing(name)
        original = self._outer(name)
        if isinstance(original.data, records.Verdict):
            return original
        value = self._borrowed[name] = replace(original, origin=original)
        return value

    def _missing(self, name: str) -> Exception:
        if name == self._current or (name in self._pending and self._leads_back(name, set())):
            self._failed.add(name)
            chain = " -> ".join([*dict.fromkeys([self._current, name]), self._current])
            return CalcError(f"circular reference: {chain}", "give one of them a value of its own, or use 'solve'")
        if name in self._failed:
            return AlreadyReportedError()
        if name in self._pending:
            return CalcError(f"'{name}' is defined only later", "move its step above this one")
        return unknown_name(name, [*self.sheet.values, *self._outer_names])

    def _leads_back(self, name: str, seen: set[str]) -> bool:
        entry = self._pending.get(name)
        if name in seen or len(seen) > 100 or not isinstance(entry, LetStep | Given):
            return name == self._current
        seen.add(name)
        text = entry.let.like(entry.let.partition("=")[2]) if isinstance(entry, LetStep) else entry.value
        try:
            return isinstance(text, Scalar) and any(self._leads_back(each, seen) for each in names_in(formula(text)))
        except InputError:
            return False

    def _run_step(self, step: Step) -> None:
        sheet, at = self.sheet, self._problems.at
        self._current = ""
        match step:
            # Pydantic makes each failed match slow, so the commonest kind comes first.
            case LetStep():
                with at(step.let.where, step.let):
                    self._let(step)
            case Broken():
                self._failed.add(step.name)
                self._problems.failures += 1
            case TextStep():
                with at(step.text.where, step.text):
                    sheet.records.append(records.Note(fill_in(sheet, step.text)))
            case CheckStep():
                with at(step.check.where, step.check):
                    self._check(step)
            case SolveStep():
                with at(step.solve.where, step.solve):
                    self._begin(step.unknown)
                    where = formula(step.condition) if step.condition else None
                    sheet.solve(formula(step.solve), str(step.unknown), where, **step_options(step))
                    self._failed.remove(step.unknown)
            case UseStep():
                with at(step.where, f"use: {step.use}"):
                    self._use(step)

    def _check(self, step: CheckStep) -> None:
        self._own_checks += 1
        label, sheet = str(step.label or "Kontrol"), self.sheet
        rule = Rule(str(step.rule or f"check_{self._own_checks}"), label, utilisation=bool(_UTILISATION.search(label)))
        if not sheet.check(formula(step.check), label, step.ref or "", "", step.unit, step.empirical, rule=rule):
            sheet.checks[-1].remark = fill_in(sheet, step.advice or "", strict=False)

    def _use(self, step: UseStep) -> None:
        self._begin(step.name)
        part, title = self._call(step, self.sheet)
        title = step.title or title or step.name
        for check in part.checks:
            check.context = ", ".join(filter(None, [title, check.context]))
        self._parts[step.name] = part
        self.sheet.adopt(part, title, step.name + ".{}")
        self._failed.remove(step.name)

    def _let(self, step: LetStep) -> None:
        name, equals, text = (part.strip() for part in step.let.partition("="))
        if bool(equals) + (step.cases is not None) + (step.interpolate is not None) != 1:
            self._failed.add(name)
            raise CalcError(
                "a step needs exactly one of '= formula', 'cases' and 'interpolate'", "write: let: a = b * c"
            )
        self._begin(name)
        options = step_options(step)
        if step.cases is not None:
            self.sheet.cases(name, self._branches(step.cases), **options)
        elif table := step.interpolate:
            at = self.sheet.value(table.at)
            xs, _ = quantities(self.sheet, table.x, at.unit)
            ys, unit = quantities(self.sheet, table.y, self.sheet.unit(step.unit) if step.unit else None)
            if len(xs) != len(ys):
                raise CalcError(f"x has {len(xs)} entries and y has {len(ys)}", "give one y for each x")
            options["unit"] = unit.text
            self.sheet.interpolate(name, table.at, list(zip(xs, ys, strict=True)), table.outside == "hold", **options)
        else:
            self.sheet.assign(name, formula(step.let.like(text)), options)
        warn_if_implausible(self.sheet.values[name], self._problems, step.let.where, step.let)
        self._failed.remove(name)

    def _branches(self, cases: Sequence[Case]) -> list[tuple[Node | None, Node]]:
        branches: list[tuple[Node | None, Node]] = []
        for case in cases:
            if case.condition and case.then and not case.otherwise:
                branches.append((formula(case.condition), formula(case.then)))
            elif case.otherwise and not (case.condition or case.then) and case is cases[-1]:
                branches.append((None, formula(case.otherwise)))
            else:
                fix = "write {if: ..., then: ...}; the last may be {else: ...}"
                raise refusal(case.where, "this case is incomplete", fix)
            # A mistake in a branch must show now, not on the day that the branch is taken.
            for tree in branches[-1]:
                for name in names_in(tree) if tree else []:
                    self.sheet.value(name)
        return branches
