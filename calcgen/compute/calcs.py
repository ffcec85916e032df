"""Runs one calc: once, or for each of its cases."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from calcgen.compute.calls import Caller, Siblings
from calcgen.compute.cases import Case, expand
from calcgen.compute.coverage import hand_over
from calcgen.compute.expectations import compare, read_tolerance
from calcgen.compute.from_data.cases import NARROWING, forces_of, variants_of
from calcgen.compute.from_data.selections import Data
from calcgen.compute.outcome import Outcome, Study, verdict_value
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.records import Note, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.errors import AlreadyReportedError, CalcError, InputError, suggest
from calcgen.library.module import Module
from calcgen.project.budget import CASES, STEPS
from calcgen.project.calc import Calc
from calcgen.project.fields import Broken, Model
from calcgen.project.load import Loaded
from calcgen.project.nodes import Scalar
from calcgen.project.steps import Given, UseStep
from calcgen.runtime.progress import counted

_WORDING = ("label", "ref", "symbol", "unit", "empirical", "title", "id", "rule", "use", "code")


def _names_in(node: object) -> list[str]:
    """The words of every formula in these givens or steps."""
    if isinstance(node, Model):
        node = [entry for key, entry in node if key not in _WORDING]
    if isinstance(node, dict | list):
        return [name for entry in (node.values() if isinstance(node, dict) else node) for name in _names_in(entry)]
    return re.findall(r"[A-Za-z]\w*", node) if isinstance(node, str) else []


def _add_notes(sheet: Sheet, notes: Sequence[Note]) -> None:
    """After the note that names the standard."""
    at = int(bool(sheet.records) and isinstance(sheet.records[0], Note))
    sheet.records[at:at] = notes


class CalcRunner:
    def __init__(self, loaded: Loaded, scope: Scope, is_reference: Callable[[str], bool], data: Data) -> None:
        self._data = data
        self._problems, self._scope, self._is_reference = loaded.problems, scope, is_reference
        self._budget = loaded.folder.budget
        self._shared = loaded.project.values
        self._caller = Caller(loaded.project, scope, is_reference, loaded.problems, data, self._budget)

    def run(self, calc: Calc) -> Outcome | Study:
        if calc.use and (calc.given or calc.steps):
            raise CalcError("a calc has either 'use' or its own 'given' and 'steps'", "split it into two calcs")
        if not calc.use and (calc.inputs or calc.code or not (calc.given or calc.steps)):
            raise CalcError("this calc names no module and is not made of steps", "add 'use', or 'given' and 'steps'")
        module = self._caller.module(calc.use) if calc.use else None
        variants = variants_of(self._data, calc, module, self._inputs(calc, module))
        if variants is None and not calc.grid:
            if calc.first or calc.tags:
                raise CalcError("'first' and 'tags' need several cases", "add 'variants' or 'grid', or remove the key")
            return self._run_case(calc, module, Case({}, "", calc.expect))
        cases = expand(calc, variants, self._scope)
        self._check_keys(calc, module, cases)
        self._budget.spend(CASES, len(cases), calc.where)
        outcomes, before = [], self._budget.spent[STEPS]
        for done, case in enumerate(counted(f"Computing {calc.calc}", cases), 1):
            outcomes.append(self._run_named(calc, module, case))
            if done % 100 == 0:
                # The cases so far tell what the rest will take.
                rest = (self._budget.spent[STEPS] - before) * (len(cases) - done) // done
                self._budget.foresee(STEPS, rest, calc.where)
        return Study(str(calc.calc), outcomes)

    def _inputs(self, calc: Calc, module: Module | None) -> list[str]:
        if module or (calc.variants is None and not calc.grid):
            return [spec.name for spec in module.inputs] if module else []
        used = [self._caller.module(step.use) for step in calc.steps if isinstance(step, UseStep)]
        known = [*calc.given, *(spec.name for each in used for spec in each.inputs)]
        return known + _names_in([*calc.given.values(), *calc.steps])

    def _check_keys(self, calc: Calc, module: Module | None, cases: list[Case]) -> None:
        """A misspelt key would otherwise leave every case at the shared value."""
        if any(isinstance(step, Broken) for step in calc.steps):
            return
        known = [*self._inputs(calc, module), *(NARROWING if calc.forces else ())]
        unknown = {key: key for case in reversed(cases) for key in case.entries if key not in (*known, *calc.tags)}
        if unknown:
            raise InputError(
                CalcError(
                    f"'{key}' is no input of this calc", suggest(key, known, f"to keep it, add 'tags: [{key}]'")
                ).at(key.where, key)
                for key in unknown.values()
            )

    def _run_named(self, calc: Calc, module: Module | None, case: Case) -> Outcome:
        before = len(self._problems.errors)
        with self._problems.at(calc.where, f"calc: {calc.calc}"):
            return self._run_case(calc, module, case)
        typed = ", ".join(f"{key} = {node}" for key, node in case.entries.items() if isinstance(node, str))
        typed += f"; left empty: {', '.join(case.blank)}" * bool(case.blank)
        errors = self._problems.errors
        errors[before:] = [
            replace(each, message=f"{each.message} (case {case.key}: {typed})") for each in errors[before:]
        ]
        raise AlreadyReportedError

    def _run_case(self, calc: Calc, module: Module | None, case: Case) -> Outcome:
        failures = self._problems.failures
        if not module and (calc.forces is not None or case.forces is not None):
            raise CalcError(
                "'forces' fills the inputs of a module", "add 'use', or write a given like {data: NAME, max: M3}"
            )
        sheet = self._module_sheet(calc, module, case) if module else self._own_sheet(calc, case)
        if self._problems.failures > failures:
            raise AlreadyReportedError
        if calc.elsewhere:
            hand_over(sheet, calc.elsewhere, module.rules if module else (), self._problems)
        _add_notes(sheet, [case.note] if case.note else [])
        facets = [sheet.values[key] for key in case.entries if key in sheet.values]
        name = f"{calc.calc}.{case.key}" if case.key else str(calc.calc)
        outcome = Outcome(name, sheet, module.title if module else "", case.name, facets, case.numbered, case.generic)
        self._compare(calc, case.expect, outcome)
        return outcome

    def _module_sheet(self, calc: Calc, module: Module, case: Case) -> Sheet:
        inputs = {spec.name for spec in module.inputs}
        tags = {key: node for key, node in case.entries.items() if key not in inputs}
        typed = {key: node for key, node in (calc.inputs | case.entries).items() if key not in tags}
        around = Siblings(tags, self._scope, self._is_reference)
        described = {str(key): around.value(key) for key, node in tags.items() if isinstance(node, Scalar)}
        notes = []
        if calc.forces is not None or case.forces is not None:
            forces, note = forces_of(self._data, calc, module, case)
            typed, notes = typed | forces, [note]
        sheet = self._caller.call(module, calc.code, typed, calc.where, around)
        _add_notes(sheet, notes)
        for name, value in described.items():
            sheet.values.setdefault(name, value)
        return sheet

    def _own_sheet(self, calc: Calc, case: Case) -> Sheet:
        given = {key: self._shared.get(key) or Given.model_construct() for key in case.entries if key not in calc.given}
        given |= calc.given
        for key, node in case.entries.items():
            given[key] = given[key].model_copy(update={"value": node})
        return self._caller.steps(given, calc.steps)

    def _compare(self, calc: Calc, expect: Mapping[Scalar, Scalar], outcome: Outcome) -> None:
        with self._problems.at(getattr(calc.tolerance, "where", calc.where), f"tolerance: {calc.tolerance}"):
            tolerance = read_tolerance(self._scope, calc.tolerance)
            for name, typed in expect.items():
                with self._problems.at(name.where, f"{name}: {typed}"):
                    computed = verdict_value(Verdict(outcome.sheet.ok)) if name == "ok" else outcome.value(name)
                    outcome.expectations.append(compare(self._scope, str(name), typed, computed, tolerance))
