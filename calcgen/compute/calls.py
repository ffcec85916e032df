"""Runs a library module, or one of the project's own sheets, on the inputs that a user gave it."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from calcgen.compute import coverage
from calcgen.compute.effort import own_effort
from calcgen.compute.from_data.selections import Data, picks_one
from calcgen.compute.inputs.givens import record_given
from calcgen.compute.inputs.modules import InputReader
from calcgen.compute.inputs.unread import as_read, doubtful_fills, unread_inputs
from calcgen.compute.steps import StepRunner
from calcgen.data.cells import Cell
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.records import Given, Note, Record, Section
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Maker, Value
from calcgen.errors import AlreadyReportedError, CalcError, InputError, Location, Problems, suggest
from calcgen.library.inputs import Input, Quantity, Text
from calcgen.library.module import Module, all_modules, find_module
from calcgen.project import steps as typed_steps
from calcgen.project.budget import STEPS, Budget
from calcgen.project.calc import SheetInput, UserSheet
from calcgen.project.model import Project
from calcgen.project.nodes import Scalar

DEEPEST_SHEETS = 10


class Siblings(Scope):
    """Lets one input be a formula over the others, as in `d: h - 60 mm`. Other names are the outer scope's."""

    def __init__(self, entries: Mapping[Any, Any], outer: Scope, is_reference: Callable[[str], bool]) -> None:
        super().__init__(self._look_up, outer.gravity)
        self._entries, self._around, self._is_reference = entries, outer, is_reference
        self._open: list[str] = []

    def _look_up(self, name: str) -> Value:
        node = self._entries.get(name)
        if (
            not isinstance(node, Scalar)
            or self._open[-1:] == [name]
            or (node.strip() == name and not isinstance(node, Cell))
        ):
            return self._around.value(name)
        if name in self._open:
            raise CalcError(f"circular reference: {' -> '.join([*self._open, name])}", "give one a value of its own")
        self._open.append(name)
        try:
            scratch = Sheet(self.value, self.gravity)
            known = lambda word: word in self._entries or self._is_reference(word)  # noqa: E731
            record_given(scratch, name, typed_steps.Given.model_construct(value=node), known)
        finally:
            self._open.pop()
        return self.values.setdefault(name, scratch.values[name])


class Caller:
    def __init__(
        self,
        project: Project,
        scope: Scope,
        is_reference: Callable[[str], bool],
        problems: Problems,
        data: Data,
        budget: Budget,
    ) -> None:
        self._data = data
        self._project, self._scope, self._is_reference, self._problems = project, scope, is_reference, problems
        self._open_sheets: list[str] = []
        self._budget = budget

    def module(self, use: Scalar) -> Module:
        sheets: Mapping[Any, UserSheet | None] = self._project.sheets
        if use in sheets:
            if (sheet := sheets[use]) is None:
                raise AlreadyReportedError
            return self._as_module(use, sheet)
        try:
            return find_module(use.lower())
        except CalcError as error:
            if use.lower().endswith((".yaml", ".yml")):
                error.fix = f"name the file under 'sheets', as in {{my_sheet: {use}}}, and use that name"
            elif "." not in use and sheets:
                error.fix = suggest(use, [*sheets, *all_modules()])
            raise InputError([error.at(use.where, f"use: {use}")]) from None

    def steps(
        self, given: Mapping[Scalar, typed_steps.Given], own: list[typed_steps.Step], start: Sheet | None = None
    ) -> Sheet:
        self._budget.spend(STEPS, len(given) + own_effort(own), own[0].where if own else self._project.where)
        names = list(self._project.values)
        given = {name: self._data.given(each) for name, each in given.items()}
        return StepRunner(self._scope, names, self._problems, self._call_from_step, start).run(given, own)

    def _call_from_step(self, step: typed_steps.UseStep, sheet: Sheet) -> tuple[Sheet, str]:
        module = self.module(step.use)
        names = {spec.name for spec in module.inputs}
        inherited = {step.use.like(name): step.use.like(name) for name in sheet.values if name in names}
        typed, offered = inherited | step.inputs, inherited.keys() - step.inputs.keys()
        return self.call(module, step.code, typed, step.where, sheet, offered), module.title

    def _as_module(self, name: str, sheet: UserSheet) -> Module:
        def procedure(start: Sheet, _: None) -> None:
            if name in self._open_sheets or len(self._open_sheets) >= DEEPEST_SHEETS:
                circle = " -> ".join([*self._open_sheets, name])
                raise CalcError(f"circular reference between sheets: {circle}", "remove one of these 'use' steps")
            self._open_sheets.append(name)
            try:
                self.steps(sheet.given, sheet.steps, start)
            finally:
                self._open_sheets.pop()

        for step in sheet.steps:
            if isinstance(step, typed_steps.LetStep) and step.id:
                fix = "write the formula as an 'equation' with this id, and name it under the calc's 'cite'"
                error = CalcError("a sheet can print many times, so its steps take no id", fix)
                raise InputError([error.at(step.id.where, f"id: {step.id}")])
        inputs = [_declared(key, spec) for key, spec in sheet.inputs.items()]
        return Module(name, sheet.title or "", "", None, inputs, (), "", procedure)

    def call(
        self,
        module: Module,
        code: Scalar | None,
        typed: Mapping[Scalar, Any],
        where: Location,
        around: Scope,
        offered: Collection[str] = (),
    ) -> Sheet:
        """`offered` names the keys of `typed` that the author did not write for this module, which it need not read."""
        self._budget.spend(STEPS, 1 + len(typed), where)
        sheet, failures = Sheet(gravity=around.gravity), self._problems.failures
        edition = self._edition(code, module, sheet)
        names = {spec.name for spec in module.inputs}
        shared = {
            key: key.like(key) if isinstance(given.value, Scalar) else given.value
            for key, given in self._project.values.items()
            if key in names
        }
        shared |= self._companion_edition(module)

        self._warn_of_near_names(names - {*shared, *typed})

        def is_reference(text: str) -> bool:
            return text in around.values or self._is_reference(text)

        typed = {key: self._data.single(node) if picks_one(node) else node for key, node in typed.items()}
        reader = InputReader(Siblings(typed, around, is_reference), is_reference, self._problems, self._data)
        places = reader.fill(sheet, module.inputs, shared | dict(typed), module.name, where)
        if self._problems.failures > failures:
            raise AlreadyReportedError
        data, sheet.records = sheet.records, []
        fallback = where, f"use: {module.name}"
        inputs = dict(sheet.values)
        for value in inputs.values():
            # Reading an input in, to test its range, is no use of it.
            value.read = False
            value.shared = value.name in shared and value.name not in typed
        try:
            module.procedure(sheet, edition)
        except CalcError as error:
            raise InputError([error.at(*places.get(error.about or "", fallback))]) from None
        if self._problems.failures > failures:
            raise AlreadyReportedError
        if module.consulted:
            maker = Maker(module.name, edition, sheet.values)
            for value in sheet.values.values():
                value.maker = maker
        if module.name not in self._project.sheets:
            coverage.settle(module, edition, sheet)
            sheet.warnings += doubtful_fills(module, inputs)
            # A calc that fails may stop before it comes to an input.
            if sheet.ok:
                written = typed.keys() - set(offered)
                sheet.warnings += unread_inputs(module, inputs, written)
                data = list(as_read(data, written))
        self._problems.add(*(each.at(*places.get(each.about or "", fallback), "warning") for each in sheet.warnings))
        if module.name not in self._project.sheets:
            self._budget.spend(STEPS, max(0, len(sheet.values) - len(typed)), where)
        sheet.records = _with_data(data, sheet.records)
        return sheet

    def _warn_of_near_names(self, unfilled: set[str]) -> None:
        """`Cover` under values would leave a module's `cover` at its default. Short names such as D and d differ."""
        by_lower = {name.lower(): name for name in sorted(unfilled) if len(name) > 2}
        for key in self._project.values:
            if name := by_lower.get(key.lower()):
                doubt = CalcError(f"'{key}' does not fill the input '{name}'", f"if it should, write '{name}'")
                self._problems.add(doubt.at(key.where, key, "warning"))

    def _companion_edition(self, module: Module) -> dict[Scalar, Scalar]:
        if module.companion is None:
            return {}
        standard, name = module.companion
        return {key.like(name): code for key, code in self._project.codes.items() if key == standard.family}

    def _edition(self, code: Scalar | None, module: Module, sheet: Sheet) -> Any:
        standard = module.standard
        if standard is None:
            if code:
                error = CalcError(f"{module.name} has no editions", "remove 'code'")
                self._problems.add(error.at(code.where, f"code: {code}", "warning"))
            return None
        typed = code or next((name for key, name in self._project.codes.items() if key == standard.family), None)
        edition = standard.editions[0]
        if typed:
            with self._problems.at(typed.where, typed):
                edition = standard.edition(typed)
        remark = "" if typed else " (edisi terbaru, karena edisi tidak ditetapkan)"
        sheet.records.append(Note([f"Perhitungan mengacu pada {edition.name}{remark}."]))
        return edition


def _declared(name: Scalar, spec: SheetInput) -> Input:
    label, symbol = spec.label or "", spec.symbol or ""
    if spec.unit in ("text", "teks"):
        return Text(str(name), label, symbol=symbol, default=spec.default)
    if spec.unit:
        try:
            Scope().unit(spec.unit)
        except CalcError as error:
            raise InputError([error.at(spec.unit.where, f"{name}: {spec.unit}")]) from None
    return Quantity(str(name), label, spec.unit or "", symbol=symbol, default=spec.default, sign="any")


def _with_data(data: list[Record], working: list[Record]) -> list[Record]:
    """The inputs, with any givens that the procedure opens with, ahead of the working."""
    opening = next((index for index, record in enumerate(working) if not isinstance(record, Given)), len(working))
    notes: list[Record] = [record for record in data if isinstance(record, Note)]
    givens: list[Record] = [record for record in data + working[:opening] if isinstance(record, Given)]
    givens += [record for record in data if not isinstance(record, Note | Given)]
    if givens and any(isinstance(record, Section) for record in working):
        givens = [Section("Data perencanaan", givens)]
    return notes + givens + working[opening:]
