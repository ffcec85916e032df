"""Selects the rows of a table or a chart from their source, then filters and sorts them."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcgen.compute.exhibits.from_data import data_rows
from calcgen.compute.exhibits.rows import Row, require, sort_key
from calcgen.compute.inputs.scalars import formula
from calcgen.compute.outcome import Outcome, verdict_value
from calcgen.compute.run import Run
from calcgen.engine.evaluation.conditions import judge
from calcgen.engine.formula.parser import parse
from calcgen.engine.formula.tree import as_literal
from calcgen.engine.records import Verdict
from calcgen.engine.symbols import symbol_for
from calcgen.engine.units import convert
from calcgen.engine.values import Value
from calcgen.errors import AmbiguousNumberError, CalcError, InputError
from calcgen.project.budget import CELLS, ROWS
from calcgen.project.exhibits import RowExhibit
from calcgen.project.nodes import Scalar

_BY_NAME = {"condition", "sort", "group_by", "per", "across", "x"}


def _cell_value(name: str, node: Any, run: Run) -> Value:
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
    if literal is None:
        return Value(name, str(node))
    symbol = symbol_for(name) if name.isidentifier() else ()
    return Value(name, float(literal.digits), run.scope.unit(literal.unit), symbol, exact=True)


def _of_outcome(outcome: Outcome, run: Run) -> Row:
    row = Row(outcome.sheet.values, run.scope)
    row.values.setdefault("name", Value("name", run.display_name(outcome), label="Kasus"))
    row.values["ok"] = verdict_value(outcome.verdict)
    return row


def _typed(node: Any, run: Run) -> Row:
    if isinstance(node, dict):
        return Row({str(name): _cell_value(name, cell, run) for name, cell in node.items()}, run.scope)
    if not isinstance(node, list):
        raise CalcError("a row is a list or a mapping", "write [Balok, 300 mm], or {nama: Balok, b: 300 mm}")
    return Row({}, run.scope, [_cell_value("", cell, run) for cell in node])


def _from_lists(lists: Mapping[Scalar, Any], run: Run) -> list[Row]:
    columns: dict[str, list[Value]] = {}
    for name, node in lists.items():
        if isinstance(node, list):
            columns[str(name)] = [_cell_value(name, cell, run) for cell in node]
        elif (whole := _cell_value(name, node, run)).is_list:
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
        wanted = [_cell_value(name, each, run) for each in (node if isinstance(node, list) else [node])]
        rows = [row for row in rows if name in row.values and any(_same(row.values[name], each) for each in wanted)]
    return rows


def select(exhibit: RowExhibit, run: Run) -> list[Row]:
    if sum(map(bool, (exhibit.calcs, exhibit.rows, exhibit.lists, exhibit.data))) != 1:
        raise CalcError("this needs one source of rows", "give one of 'from', 'rows', 'lists' and 'data'")
    rows = [_of_outcome(outcome, run) for outcome in run.cases_of(exhibit.calcs)] if exhibit.calcs else []
    rows += [_typed(node, run) for node in exhibit.rows] + _from_lists(exhibit.lists, run)
    rows += data_rows(exhibit, run) if exhibit.data else []
    columns = len(getattr(exhibit, "columns", ())) or max((len(row.values) for row in rows), default=0)
    run.loaded.folder.budget.spend(ROWS, len(rows), exhibit.where)
    run.loaded.folder.budget.spend(CELLS, len(rows) * columns, exhibit.where)
    if any(row.cells for row in rows) and exhibit.model_fields_set & _BY_NAME:
        raise CalcError("rows written as lists have no names to select by", "write each like {nama: B1, b: 300 mm}")
    if exhibit.condition is not None and not (exhibit.data and isinstance(exhibit.condition, dict)):
        rows = _kept(rows, exhibit.condition, run)
    if not rows:
        raise CalcError("no row is selected", "loosen 'where'")
    names = frozenset(name for row in rows for name in row.values)
    for row in rows:
        row.selected_names = names
    for name in reversed(exhibit.sort):
        key = name.like(name.lstrip("-"))
        require(rows, key)
        rows.sort(key=lambda row: sort_key(row.values.get(key)), reverse=name != key)
    return rows
