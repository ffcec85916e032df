"""The rows of a table or a chart from a data file. Groups are reduced by column, never row by row."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from calcgen.compute.exhibits.rows import Row
from calcgen.compute.from_data.selections import mapping
from calcgen.compute.run import Run
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.evaluation.working import Working
from calcgen.engine.formula.tree import Call, Name, Node, map_children
from calcgen.engine.units import Unit
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.project import exhibits
from calcgen.project.nodes import Fields, Scalar

if TYPE_CHECKING:
    from calcgen.data.selection import Selection

MOST_SHOWN_ROWS = 50_000
_REDUCERS = {"max": max, "min": min, "sum": math.fsum}


class MergedRow(Row):
    """The merged rows of one `group_by` value."""

    merged = True
    trees: dict[tuple[object, ...], Node]

    def work(self, formula: Node, unit: Unit | None = None, empirical: Sequence[str] | None = None) -> Working:
        scope = Scope(self.value, self.gravity)

        def reduced(node: Node) -> Node:
            match node:
                case Call(function, (Name(name) | Call("abs", (Name(name),)) as inner,)) if function in _REDUCERS:
                    if name in self.values and type((whole := self.values[name]).data) is tuple:
                        numbers = map(abs, whole.data) if isinstance(inner, Call) else whole.data
                        key = f"{name}[{len(scope.values)}]"
                        scope.values[key] = replace(whole, data=_REDUCERS[function](numbers))  # type: ignore[operator]
                        return Name(key)
            return map_children(node, reduced)

        # One tree for all groups, so that it is compiled once.
        tree = reduced(formula)
        return scope.work(self.trees.setdefault((formula, *scope.values), tree), unit, empirical)


def selection_of(exhibit: exhibits.RowExhibit, run: Run) -> "Selection":
    node = exhibit.data if isinstance(exhibit.data, Fields) else {"data": exhibit.data}
    where = {**mapping(node, "where"), **(exhibit.condition if isinstance(exhibit.condition, dict) else {})}
    tests = [lambda table, name=name: table.has(name) for name in _words_in(exhibit)]
    return run.data.select(Fields({**node, "where": where}, exhibit.where), tests=tests)


def _keys(exhibit: exhibits.RowExhibit) -> list[Scalar]:
    apart = (getattr(exhibit, key, None) for key in ("across", "series"))
    return [*exhibit.group_by, *exhibit.per, *filter(None, apart)]


def _words_in(exhibit: exhibits.RowExhibit) -> list[str]:
    columns = [exhibit.x, *exhibit.y] if isinstance(exhibit, exhibits.Chart) else getattr(exhibit, "columns", [])
    typed = [*(column.value for column in columns), *_keys(exhibit), *(name.lstrip("-") for name in exhibit.sort)]
    texts = [str(text) for text in (*typed, exhibit.condition) if isinstance(text, str)]
    inside = (word for text in texts for word in re.findall(r"(?<![\w.])(?<!\d )[A-Za-z]\w*(?![\w.(])", text))
    return list(dict.fromkeys([*texts, *inside]))


def _merged(group: "Selection", name: str, is_key: bool) -> Value | None:
    table, first = group.table, int(group.rows[0])
    cell = table.cell(name, first)
    if is_key or (len(group.rows) == 1 and cell):
        return cell.value if cell else None
    if table.is_id(name) or not (table.column(name).unit or (table.column(name).numbers[group.rows] > -math.inf).any()):
        return replace(table.text(name, first).value, data=", ".join(filter(None, group.among(name))))
    return replace(table.number(name, first).value, data=tuple(group.numbers(name).tolist()), exact=False)


def data_rows(exhibit: exhibits.RowExhibit, run: Run) -> list[Row]:
    selection = selection_of(exhibit, run)
    table, keys = selection.table, _keys(exhibit)
    for key in keys:
        table.column(key)
    names = [name for name in _words_in(exhibit) if table.has(name)]
    if isinstance(exhibit, exhibits.Table):
        own = {column.name for column in exhibit.columns} | {"no", "count", *run.project.values}
        for column in exhibit.columns:
            if column.value and column.value.isidentifier() and column.value not in (*own, *names):
                table.column(column.value)
        names = names if exhibit.columns else list(dict.fromkeys([*table.grid.headers, *names]))
    grouped = bool(exhibit.group_by) and not isinstance(exhibit.condition, Scalar)
    groups = list(selection.groups(keys)) if grouped else []
    if len(groups or selection.rows) > MOST_SHOWN_ROWS:
        fix = "narrow it with 'where: {name: value}', or merge rows with 'group_by'"
        raise CalcError(f"over {MOST_SHOWN_ROWS} rows of {table.shown} are chosen", fix)
    if not grouped:
        cells = ({name: table.cell(name, row) for name in names} for row in selection.rows.tolist())
        return [Row({name: cell.value for name, cell in row.items() if cell}, run.scope) for row in cells]
    rows: list[Row] = []
    trees: dict[tuple[object, ...], Node] = {}
    for group in groups:
        values = {name: value for name in names if (value := _merged(group, name, name in keys))}
        values["count"] = Value("count", float(len(group.rows)), label="Jumlah baris", exact=True)
        rows.append(row := MergedRow(values, run.scope))
        row.trees = trees
    return rows
