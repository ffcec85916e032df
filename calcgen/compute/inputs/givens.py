"""Records a value that a user gave, with its unit and where it came from."""

from collections.abc import Callable, Mapping
from typing import Any, cast

from calcgen.compute.from_data.selections import DataValue, traced
from calcgen.compute.inputs.grades import grade_of, record_grade
from calcgen.compute.inputs.scalars import flag, formula, is_text, quantities
from calcgen.data.cells import Cell
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.formula.tree import Name, as_literal
from calcgen.engine.records import FromCalc
from calcgen.engine.sheet import Naming, Sheet, StepOptions
from calcgen.engine.units import NO_UNIT, convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.project.nodes import Scalar
from calcgen.project.steps import Described, Given

_PASSED_ON = ("unit", "label", "symbol", "decimals", "ref", "empirical")
_ROUNDINGS = ("round_up", "round_down", "round_to")


def step_options(described: Described) -> StepOptions:
    options, fields = {}, vars(described)
    for key in described.model_fields_set:
        if key in _PASSED_ON or key in _ROUNDINGS:
            options[key] = formula(fields[key]) if key in _ROUNDINGS else fields[key]
    return cast(StepOptions, options)


def source_of(reference: str, value: Value) -> str:
    calc = reference.rpartition(".")[0]
    return FromCalc(calc) if calc else value.source if isinstance(value, DataValue) else ""


def record_given(sheet: Sheet, name: str, given: Given, is_known: Callable[[str], bool]) -> None:
    options = step_options(given)
    source = options.get("ref", "")
    naming = cast(Naming, {key: value for key, value in options.items() if key != "ref"})
    typed = given.value
    if grade := grade_of(name, typed, is_known, sheet.value):
        record_grade(sheet, name, grade, source, naming)
    elif isinstance(typed, Cell):
        _record_cell(sheet, name, typed, given.unit, ", ".join(filter(None, [source, typed.origin])), naming)
    elif isinstance(typed, list):
        data, unit = quantities(sheet, [_with_unit(item, given) for item in typed])
        sheet.given(name, data, source, **(naming | Naming(unit=unit.text))).exact = True
    elif not isinstance(typed, Scalar):
        raise CalcError("'value' must be a number, a list or a text", "write it like: 6 m")
    elif is_text(typed, is_known):
        sheet.given(name, str(typed) if flag(typed) is None else flag(typed), source, **naming)
    else:
        tree = formula(_with_unit(typed, given))
        literal = as_literal(tree)
        if literal and (given.unit is None or sheet.unit(given.unit).text == literal.unit):
            sheet.given(name, float(literal.digits), source, **(naming | Naming(unit=literal.unit))).exact = True
        elif isinstance(tree, Name) and given.unit is None:
            other = sheet.value(tree.name)
            value = sheet.given(name, other.data, source or source_of(tree.name, other), **naming)
            value.unit, value.exact, value.origin, value.wording = other.unit, other.exact, other, other.wording
            value.label = value.label or other.label
        else:
            sheet.assign(name, tree, options)


def _record_cell(sheet: Sheet, name: str, cell: Cell, unit: str | None, source: str, naming: Naming) -> None:
    value = cell.number() if unit else cell.value
    data, target = value.data, sheet.unit(unit) if unit else value.unit
    if value.is_number and value.unit is not NO_UNIT:
        data = convert(data, value.unit, target)
    sheet.given(name, data, source, **(naming | Naming(unit=target.text)))
    traced(sheet, cell)


def _with_unit(typed: Scalar, given: Given) -> Scalar:
    """A bare number takes the given's `unit`."""
    if given.unit and isinstance(typed, Scalar) and (literal := as_literal(formula(typed))) and not literal.unit:
        return typed.like(f"{typed} {given.unit}")
    return typed


class Siblings(Scope):
    """Lets one input be a formula over the others, as in `d: h - 60 mm`. Other names are the outer scope's."""

    def __init__(self, entries: Mapping[Any, Any], outer: Scope, is_reference: Callable[[str], bool]) -> None:
        super().__init__(self._look_up, outer.gravity)
        self._entries, self._around, self._is_reference = entries, outer, is_reference
        self._open: list[str] = []

    def _is_known(self, word: str) -> bool:
        return word in self._entries or self._is_reference(word)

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
            record_given(scratch, name, Given.model_construct(value=node), self._is_known)
        finally:
            self._open.pop()
        return self.values.setdefault(name, scratch.values[name])
