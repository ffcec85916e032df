"""Fills a module's rows from selections, joined on the storey, and from typed rows beside them."""

from typing import TYPE_CHECKING, Any

from calcgen.compute.from_data.cases import columns_for
from calcgen.compute.from_data.selections import Data, DataNote, fields, items, located, mapping, words
from calcgen.data.cells import Cell, identity
from calcgen.engine.units import convert
from calcgen.errors import CalcError, suggest
from calcgen.library.inputs import Quantity, Rows
from calcgen.project.nodes import Fields, Items, Scalar, is_selection

if TYPE_CHECKING:
    from calcgen.data.selection import Selection
    from calcgen.data.table import DataTable

MOST_INPUT_ROWS = 5000
Row = dict[Any, Any]


def has_selection(node: Any) -> bool:
    return is_selection(node) or (isinstance(node, list) and any(map(is_selection, node)))


def _plain_rows(selection: "Selection", node: Fields, names: list[str]) -> tuple[list[Row], list[str]]:
    table = selection.table
    if len(selection.rows) > MOST_INPUT_ROWS:
        raise CalcError(f"this selection gives over {MOST_INPUT_ROWS} rows", "narrow it with 'where'")
    headers = columns_for(selection, node, names)
    for name in ("story", "member"):
        if "name" in names and table.has(name):
            headers.setdefault("name", table.column(name).header)
    rows = [
        {name: (table.text if name == "name" else table.cell)(header, row) for name, header in headers.items()}
        for row in selection.rows.tolist()
    ]
    unused = [header for header in table.grid.headers if header not in headers.values()]
    return rows, [f"Kolom {', '.join(unused) if len(unused) < 4 else 'lainnya'} tidak dipakai."] * bool(unused)


def _is_known(table: "DataTable", spec: Rows) -> bool:
    from calcgen.data.model_rows import STOREY_KINDS

    return table.kind in {"modes": ("Modal Participating Mass Ratios",), "storeys": STOREY_KINDS}.get(spec.name, ())


def _rows_of(selection: "Selection", node: Fields, spec: Rows) -> tuple[list[Row], DataNote]:
    from calcgen.data import model_rows
    from calcgen.data.selection import some

    names = [column.name for column in spec.columns]
    table, take = selection.table, words(node, "take") or names
    if stray := next((name for name in take if name not in names), None):
        raise CalcError(f"a row of '{spec.name}' has no '{stray}'", suggest(stray, names))
    rows: list[Row]
    if _is_known(table, spec):
        mapped = model_rows.modes(selection) if "mode" in names else model_rows.storeys(selection)
        rows, remarks = mapped.rows, mapped.remarks
        extra = {
            name: at for name, at in columns_for(selection, node, names).items() if name in mapping(node, "columns")
        }
        groups = selection.groups(["story"]) if extra and "mode" not in names else ()
        by_storey = {group.among("story")[0]: group for group in groups}
        for index, row in enumerate(rows):
            for name, header in extra.items():
                row[name] = (
                    by_storey[row["name"]].pick("abs_max", header)
                    if by_storey
                    else table.number(header, int(selection.rows[index]))
                )
    else:
        rows, remarks = _plain_rows(selection, node, names)
    rows = [{key: cell for key, cell in row.items() if cell and (key in take or key == "name")} for row in rows]
    given = list(dict.fromkeys(key for row in rows for key in row if key != "name"))
    if not given:
        fix = f"name its columns with 'columns', as in {{{names[-1]}: HEADER}}, or choose other cases"
        raise CalcError(f"these rows of {table.shown} give nothing that '{spec.name}' takes", fix)
    labels = [column.label[:1].lower() + column.label[1:] for column in spec.columns if column.name in given]
    subject = f"Data {', '.join(labels)}" if len(labels) < 4 else f"Data {spec.label.lower().removeprefix('data ')}"
    cases = f", kasus {some(selection.among('case'))}" * table.has("case")
    return rows, DataNote.of(subject, selection, f" ({selection.extent}){cases}", remarks)


def _merge(row: Row, more: Row) -> None:
    from calcgen.data.model_rows import ENVELOPED

    for key, cell in more.items():
        if key in row and key != "name":
            if key not in ENVELOPED:
                message = f"two rows give '{key}' of '{row['name']}': {row[key].place} and {cell.place}"
                raise CalcError(message, "narrow 'where', or list what each selection gives under 'take'")
            first, second = row[key].number(), cell.number()
            cell = cell if abs(convert(second.data, second.unit, first.unit)) > abs(first.data) else row[key]
        row[key] = cell


def _joined(parts: list[list[Row]], typed: list[Fields]) -> list[Row]:
    """Typed rows win. One with no name fills every row; those that name every storey also set the listing."""
    if len(parts) == 1 and not typed:
        return parts[0]
    joined: dict[str, Row] = {}
    for rows in sorted(parts, key=len, reverse=True):
        if not all("name" in row for row in rows):
            raise CalcError("rows are joined on their storey, and some have none", "give one selection alone")
        if len({identity(row["name"]) for row in rows}) < len(rows):
            raise CalcError("a selection names one storey in several rows", "narrow it with 'where'")
        for row in rows:
            _merge(joined.setdefault(identity(row["name"]), {}), row)
    named = {identity(row["name"]): row for row in typed if isinstance(row.get("name"), Scalar)}
    if len(named) < sum("name" in row for row in typed):
        raise CalcError("each typed row needs a name of its own", "name each storey once")
    complete = joined.keys() <= named.keys()
    for key, row in named.items():
        if key not in joined and not complete:
            known = [each["name"] for each in joined.values()]
            raise CalcError(f"the data has no storey '{row['name']}'", suggest(row["name"], known))
    shared = {key: node for row in typed if "name" not in row for key, node in row.items()}
    return [shared | joined.get(key, {}) | named.get(key, {}) for key in (named if complete else joined)]


def _takes_any_datum(spec: Rows) -> bool:
    return any(isinstance(each, Quantity) and (each.name, each.sign) == ("elevation", "any") for each in spec.columns)


def _with_levels(rows: list[Row], selections: list["Selection"], spec: Rows) -> list[Row]:
    """A program's own Z fills the elevations, so that the module reads the order as it does for typed rows."""
    from calcgen.data.model_rows import levels

    if not _takes_any_datum(spec) or any("elevation" in row for row in rows):
        return rows
    for selection in (each for each in selections if _is_known(each.table, spec)):
        known = {identity(name): cell for name, cell in levels(selection).items()}
        cells = [known[key] for row in rows if (key := identity(row["name"])) in known]
        if len({cell.number().data for cell in cells}) == len(rows):
            return [row | {"elevation": cell} for row, cell in zip(rows, cells, strict=True)]
    return rows


def _doubt_gravity(data: Data, node: Fields, selections: list["Selection"]) -> None:
    from calcgen.data.model_rows import uncombined_gravity
    from calcgen.data.selection import some

    if cases := uncombined_gravity(selections):
        fix = "choose one combination that holds all the unfactored dead and live load"
        doubt = CalcError(f"P is the largest of the cases {some(cases)}, not their sum", fix)
        data.problems.add(doubt.at(node.where, f"data: {node['data']}", "warning"))


def rows_from(data: Data, node: Any, spec: Rows) -> tuple[Items, list[DataNote]]:
    entries = node if isinstance(node, list) else [node]
    if not all(isinstance(entry, Fields) for entry in entries):
        raise CalcError(f"'{spec.name}' takes selections and rows", "write each as a mapping")
    selections, parts, notes, files = [], [], [], dict[str, None]()
    for entry in filter(is_selection, entries):
        with located(entry):
            selection = data.select(entry, ["columns", "take", "ignore"], [lambda table: _is_known(table, spec)])
            rows, note = _rows_of(selection, entry, spec)
        files[selection.table.shown] = None
        selections.append(selection)
        parts.append(rows)
        notes.append(note)
    first = next(filter(is_selection, entries))
    with located(first):
        rows = _joined(parts, [entry for entry in entries if not is_selection(entry)])
        rows = _with_levels(rows, selections, spec)
        if any(isinstance(row.get("P"), Cell) for row in rows):
            _doubt_gravity(data, first, selections)
        for column in spec.columns:
            if column.required and not any(column.name in row for row in rows):
                fix = f"name its header under 'columns', or add typed rows such as {{name: ..., {column.name}: ...}}"
                raise CalcError(f"no column of {', '.join(files)} gives '{column.name}'", fix)
    named = any(column.name == "name" for column in spec.columns)
    made = []
    for row in rows:
        where = next((cell.where for cell in row.values() if isinstance(cell, Cell)), first.where)
        keyed = {
            key if isinstance(key, Scalar) else first["data"].like(key): cell
            for key, cell in row.items()
            if named or key != "name"
        }
        made.append(fields(keyed, where))
    return items(made, node.where), notes
