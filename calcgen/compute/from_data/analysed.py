"""Chooses the rows of an analysis that a design needs, and takes its geometry from the model."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from calcgen.compute.from_data.selections import ProjectData, mapping
from calcgen.data.cells import Cell
from calcgen.engine.units import parse_unit
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.library.agreement.forces import leaves_out_worse
from calcgen.library.agreement.geometry import from_model
from calcgen.library.module import Module
from calcgen.project.nodes import Fields

if TYPE_CHECKING:
    from calcgen.data.selection import Selection

FORCES = "Element Forces"
_CASE_KEYS = ("case", "case_type", "step")


def for_design(
    data: ProjectData, selection: "Selection", node: Fields, module: Module | None, kind: str
) -> "Selection":
    """An analysis has every case and every kind of member in one table, where a program exports them apart."""
    table, chosen = selection.table, mapping(node, "where").keys()
    if table.kind != FORCES:
        raise CalcError(f"{table.shown} holds no member forces", f"write data: {table.shown.rpartition('.')[0]}.forces")
    if not {"case", "case_type"} & chosen:
        selection = selection.strength or selection
    if not module:
        return selection
    suited = table.ids("kind").where(kind, selection.rows)
    if not suited.any() and not {"member", "section", "kind"} & chosen:
        fix = f"choose the members under 'where'; there are: {', '.join(selection.among('kind'))}"
        raise CalcError(f"this module designs a {kind}, and these rows of {table.shown} have none", fix)
    if suited.any() and not {"member", "kind"} & chosen:
        return selection.only(suited)
    # A column's design takes every force, so it suits any member.
    if kind != "column" and (others := set(selection.among("kind")) - {kind}):
        message = f"{module.name} designs a {kind}, but these forces are those of a {min(others)}"
        fix = "'member' names a place in the model; to choose by type, write 'section' instead"
        data.problems.warn(node.where, message, fix, f"data: {node['data']}")
    return selection


def cases_left_out(data: ProjectData, chosen: "Selection", node: Fields, module: Module, kind: str) -> list[str]:
    """A sentence, if the user has chosen only some of the strength combinations."""
    where = {key: ids for key, ids in node["where"].items() if key not in _CASE_KEYS}
    if len(where) == len(node["where"]) or not (strength := chosen.strength):
        return []
    wider = Fields({**node, "where": where}, node.where)
    whole = for_design(data, data.select(wider, ["per"]), wider, module, kind)
    if len(whole.rows) <= len(strength.rows):
        return []
    if leaves_out_worse(chosen, whole):
        message = "the combinations that 'where' leaves out give greater forces"
        data.problems.warn(node.where, message, "remove 'case' to design for them all", f"data: {node['data']}")
    return [f"Tidak semua kombinasi ultimit ditinjau, melainkan hanya {chosen.cases_in_words}."]


def geometry(selection: "Selection", module: Module, typed: Collection[str]) -> dict[str, Cell]:
    """The sizes, lengths and supports that are not typed."""
    cell, cells = selection.table.text("member", int(selection.rows[0])), {}
    for name, found, source in from_model(module, selection.members, typed):
        if name not in typed:
            is_word = isinstance(found, str)
            value = Value(name, found) if is_word else Value(name, round(float(found), 1), parse_unit("mm"), exact=True)
            cells[name] = cell.holding(value, source)
            cells[name].governs = False
    return cells
