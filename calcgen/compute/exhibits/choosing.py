"""The rows that a table or a chart shows: chosen, filtered, sorted and grouped."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcgen.compute.exhibits.from_data import data_rows
from calcgen.compute.exhibits.model import Row
from calcgen.compute.inputs.scalars import formula
from calcgen.compute.outcome import Outcome, gathered, verdict_value, worst
from calcgen.compute.run import Run
from calcgen.engine.evaluation.conditions import judge
from calcgen.engine.formula.parser import parse
from calcgen.engine.formula.tree import Name, as_literal, names_in
from calcgen.engine.records import Verdict
from calcgen.engine.symbols import read_symbol, symbol_for
from calcgen.engine.units import NO_UNIT, Unit, convert
from calcgen.engine.values import Value
from calcgen.errors import AmbiguousNumberError, CalcError, InputError, UnknownNameError, suggest
from calcgen.project.budget import CELLS, ROWS
from calcgen.project.exhibits import Column, Selection
from calcgen.project.nodes import Scalar

_BY_NAME = {"condition", "sort", "group_by", "per", "across", "x"}


def cell_value(name: str, node: Any, run: Run) -> Value:
    """A typed cell is a number, the name of a value, or else text."""
    if node is None:
        return Value(name, "–")
    if not isinstance(node, Scalar):
        raise CalcError("a cell holds one value", "put text with commas or brackets in quotes")
    if run.is_reference(node):
        return run.scope.value(node)
    try:
        literal = as_literal(parse(node, node.source.mark))
    except CalcError as error:
        if isinstance(error, AmbiguousNumberError) and node[:1].isdigit():
            raise InputError([error.at(node.where, node)]) from None
        literal = None
    symbol = symbol_for(name) if name.isidentifier() else ()
    if literal is None:
        return Value(name, str(node))
    return Value(name, float(literal.digits), run.scope.unit(literal.unit), symbol, exact=True)


def _of_outcome(outcome: Outcome, run: Run) -> Row:
    row = Row(outcome.sheet.values, run.scope)
    row.values.setdefault("name", Value("name", run.display_name(outcome), label="Kasus"))
    row.values["ok"] = verdict_value(outcome.verdict)
    return row


def _typed(node: Any, run: Run) -> Row:
    if isinstance(node, dict):
        return Row({str(name): cell_value(name, cell, run) for name, cell in node.items()}, run.scope)
    if not isinstance(node, list):
        raise CalcError("a row is a list or a mapping", "write [Balok, 300 mm], or {nama: Balok, b: 300 mm}")
    return Row({}, run.scope, [cell_value("", cell, run) for cell in node])


def _from_lists(lists: Mapping[Scalar, Any], run: Run) -> list[Row]:
    columns: dict[str, list[Value]] = {}
    for name, node in lists.items():
        if isinstance(node, list):
            columns[str(name)] = [cell_value(name, cell, run) for cell in node]
        elif (whole := cell_value(name, node, run)).is_list:
            columns[str(name)] = [replace(whole, data=number) for number in whole.data]
        else:
            raise CalcError(f"'{name}' is not a list", "write [1 m, 2 m], or name a value that is a list")
    if len({len(column) for column in columns.values()}) > 1:
        raise CalcError("the lists differ in length", "give each the same number of entries")
    return [Row(dict(zip(columns, cells, strict=True)), run.scope) for cells in zip(*columns.values(), strict=True)]


def _same(first: Value, second: Value) -> bool:
    if first.is_number and second.is_number:
        return math.isclose(convert(second.data, second.unit, first.unit), first.data, rel_tol=1e-9)
    if isinstance(first.data, Verdict):
        words = first.data, Verdict(first.data.ok), first.data.ok
        return second.bare_text().lower() in (str(word).lower() for word in words)
    return second.bare_text().lower() in (str(first.data).lower(), first.bare_text().lower())


def _kept(rows: list[Row], condition: Any, run: Run) -> list[Row]:
    if isinstance(condition, Scalar):
        return [row for row in rows if judge(row, formula(condition)).holds]
    if not isinstance(condition, dict):
        raise CalcError("'where' is a comparison or a mapping", "write fc >= 40 MPa, or {tanah: SC}")
    for name, node in condition.items():
        require(rows, name)
        wanted = [cell_value(name, each, run) for each in (node if isinstance(node, list) else [node])]
        rows = [row for row in rows if name in row.values and any(_same(row.values[name], each) for each in wanted)]
    return rows


def require(rows: Sequence[Row], name: Scalar) -> None:
    if rows and not any(name in row.values for row in rows):
        error = CalcError(f"the rows have no '{name}'", suggest(name, rows[0].values))
        raise InputError([error.at(name.where, name)])


def _order(row: Row, names: Sequence[str]) -> tuple[tuple[float, str], ...]:
    values = (row.values.get(name) for name in names)
    return tuple(
        (math.inf, "")
        if value is None
        else (float(f"{value.data * value.unit.scale:.12g}"), "")
        if value.is_number
        else (0, value.bare_text())
        for value in values
    )


def partitioned(rows: Sequence[Row], names: Sequence[Scalar]) -> list[list[Row]]:
    """The rows that share these values, in order of first appearance."""
    groups: dict[object, list[Row]] = {}
    for name in names:
        require(rows, name)
    for row in rows:
        groups.setdefault(_order(row, names), []).append(row)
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


def select(selection: Selection, run: Run) -> list[Row]:
    if sum(map(bool, (selection.calcs, selection.rows, selection.lists, selection.data))) != 1:
        raise CalcError("this needs one source of rows", "give one of 'from', 'rows', 'lists' and 'data'")
    rows = [_of_outcome(outcome, run) for outcome in run.cases_of(selection.calcs)] if selection.calcs else []
    rows += [_typed(node, run) for node in selection.rows] + _from_lists(selection.lists, run)
    rows += data_rows(selection, run) if selection.data else []
    columns = len(getattr(selection, "columns", ())) or max((len(row.values) for row in rows), default=0)
    run.loaded.folder.budget.spend(ROWS, len(rows), selection.where)
    run.loaded.folder.budget.spend(CELLS, len(rows) * columns, selection.where)
    if any(row.cells for row in rows) and selection.model_fields_set & _BY_NAME:
        raise CalcError("rows written as lists have no names to select by", "write each like {nama: B1, b: 300 mm}")
    if selection.condition is not None and not (selection.data and isinstance(selection.condition, dict)):
        rows = _kept(rows, selection.condition, run)
    if not rows:
        raise CalcError("no row is selected", "loosen 'where'")
    names = frozenset(name for row in rows for name in row.values)
    for row in rows:
        row.selected_names = names
    for name in reversed(selection.sort):
        key = name.like(name.lstrip("-"))
        require(rows, key)
        rows.sort(key=lambda row: _order(row, [key]), reverse=name != key)
    return rows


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
        raise InputError([CalcError("this column has no 'value'", "name a value, or write a formula").at(column.where)])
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
                value = Value(
                    column.name or "", working.result, working.plan.unit, symbol_for(column.name) if column.name else ()
                )
            values.append(replace(value, symbol=read_symbol(column.symbol)) if column.symbol else value)
        values = in_one_unit(values, unit)
        for row, each in zip(rows, values, strict=True):
            row.values |= {str(column.name): each} if column.name and each else {}
    except CalcError as error:
        if isinstance(error, UnknownNameError):
            error.fix = suggest(error.name, own, error.fix)
        raise InputError([error.at(typed.where, typed)]) from None
    return values
