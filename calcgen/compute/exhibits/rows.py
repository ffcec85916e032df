"""The rows of a table or a chart: how they are grouped, and the columns that are read from them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcgen.compute.inputs.scalars import formula
from calcgen.compute.outcome import gathered, verdict_value, worst
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.formula.tree import Name, names_in
from calcgen.engine.records import Verdict
from calcgen.engine.symbols import read_symbol, symbol_for
from calcgen.engine.units import NO_UNIT, Unit, convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError, InputError, UnknownNameError, refusal, suggest
from calcgen.project.exhibits import Column
from calcgen.project.nodes import Scalar


class Row(Scope):
    """A name that the row lacks is looked up in the project."""

    # True if it already stands for a whole group.
    merged = False

    def __init__(self, values: Mapping[str, Value], project: Scope, cells: Sequence[Value] = ()) -> None:
        super().__init__(project.value, project.gravity)
        self.values = dict(values)
        self.project = project
        # A row typed as a list has cells but no names.
        self.cells = cells
        # What any row of its selection has: one table of a `per` may lack a value that another shows.
        self.selected_names: frozenset[str] = frozenset()

    @property
    def failed(self) -> bool:
        return "ok" in self.values and self.values["ok"].data == Verdict(False)


def require(rows: Sequence[Row], name: Scalar) -> None:
    if rows and not any(name in row.values for row in rows):
        raise refusal(name.where, f"the rows have no '{name}'", suggest(name, rows[0].values), name)


def sort_key(value: Value | None) -> tuple[float, str]:
    """Like quantities compare in any unit, and a missing value comes last."""
    if value is None:
        return math.inf, ""
    return (float(f"{value.data * value.unit.scale:.12g}"), "") if value.is_number else (0, value.bare_text())


def partitioned(rows: Sequence[Row], names: Sequence[Scalar]) -> list[list[Row]]:
    """The rows that share these values, in order of first appearance."""
    groups: dict[object, list[Row]] = {}
    for name in names:
        require(rows, name)
    for row in rows:
        groups.setdefault(tuple(sort_key(row.values.get(name)) for name in names), []).append(row)
    return list(groups.values())


def merged(rows: Sequence[Row], keys: Sequence[str]) -> Row:
    if rows[0].merged:
        return rows[0]
    row = Row(rows[0].values, rows[0].project)
    if len(rows) > 1:
        shared = (name for name in rows[0].values if name not in keys and all(name in each.values for each in rows))
        row.values = {name: gathered(name, [each.values[name] for each in rows]) for name in shared}
        row.values |= {name: rows[0].values[name] for name in keys if name in rows[0].values}
        if "ok" in row.values and isinstance(rows[0].values["ok"].data, Verdict):
            row.values["ok"] = verdict_value(worst(each.values["ok"].data for each in rows))
    row.values["count"] = Value("count", float(len(rows)), label="Jumlah kasus", exact=True)
    return row


def in_one_unit(values: Sequence[Value | None], unit: Unit | None, strict: bool = False) -> list[Value | None]:
    """A column in its own unit, which its bare numbers take. Unless `strict`, unlike quantities each print theirs."""
    numbers = [value for value in values if value and value.is_number]
    if unit is None and not strict and len({value.unit.dimension for value in numbers}) > 1:
        return [Value(value.name, value.text()) if value and value.is_number else value for value in values]
    target = unit or (numbers[0].unit if numbers else NO_UNIT)

    def converted(value: Value) -> Value:
        if value.unit is NO_UNIT and value.exact and not strict:
            return replace(value, unit=target)
        return replace(value, data=convert(value.data, value.unit, target), unit=target, exact=False)

    return [
        converted(value) if value and value.is_number and value.unit.text != target.text else value for value in values
    ]


def column_values(column: Column, rows: Sequence[Row]) -> list[Value | None]:
    """None where a row lacks what the column needs, as a singly reinforced beam lacks compression bars."""
    typed = column.value
    if typed is None:
        raise refusal(column.where, "this column has no 'value'", "name a value, or write a formula")
    try:
        own = {name for row in rows for name in row.values} | rows[0].selected_names
        tree = Name(str(typed)) if typed in own else formula(typed)
        needed = [name for name in names_in(tree) if name in own]
        unit = rows[0].unit(column.unit) if column.unit else None
        values: list[Value | None] = []
        for row in rows:
            if not all(name in row.values for name in needed):
                values.append(None)
                continue
            if isinstance(tree, Name):
                value = row.value(tree.name)
            else:
                working = row.work(tree, unit)
                symbol = symbol_for(column.name) if column.name else ()
                value = Value(column.name or "", working.result, working.plan.unit, symbol)
            values.append(replace(value, symbol=read_symbol(column.symbol)) if column.symbol else value)
        values = in_one_unit(values, unit)
        for row, each in zip(rows, values, strict=True):
            row.values |= {str(column.name): each} if column.name and each else {}
    except CalcError as error:
        if isinstance(error, UnknownNameError):
            error.fix = suggest(error.name, own, error.fix)
        raise InputError([error.at(typed.where, typed)]) from None
    return values
