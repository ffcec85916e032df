"""Results as the tables that other calcs select from, with the column names of an ETABS export."""

from collections.abc import Callable, Sequence
from functools import partial

from calcgen.analysis.model import FORCE_NAMES, Indices, Member, Node
from calcgen.analysis.results import Results, Rows
from calcgen.data.computed import Contents, Labels, Measures
from calcgen.data.modelled import Members
from calcgen.engine.sheet import Sheet

_ROWS_PER_STEP = 25
Columns = dict[str, Labels | Measures]


def _named(noun: str, subjects: Sequence[Member | Node], codes: Indices) -> Columns:
    columns: Columns = {noun: Labels([each.name for each in subjects], codes)}
    if any(each.story for each in subjects):
        columns["story"] = Labels([each.story for each in subjects], codes)
    return columns


def _cases(results: Results, rows: Rows) -> Columns:
    loadings = results.loadings
    return {
        "case": Labels([each.case for each in loadings], rows.loading),
        "case_type": Labels([each.kind for each in loadings], rows.loading),
        "step": Labels([each.step for each in loadings], rows.loading),
    }


def _six(rows: Rows, names: Sequence[str], units: tuple[str, str], factor: float = 1.0) -> Columns:
    """Three along the axes, which take `factor`, and three about them."""
    values = [rows.values[:, at] * factor if at < 3 and factor != 1 else rows.values[:, at] for at in range(6)]
    return {name: Measures(values[at], units[at // 3]) for at, name in enumerate(names)}


def _forces(results: Results, modelled: Callable[[], Members]) -> Contents:
    rows, members = results.forces, results.solution.model.members
    return Contents(
        {
            **_named("member", members, rows.subject),
            "kind": Labels([each.kind for each in members], rows.subject),
            "section": Labels([each.section_name for each in members], rows.subject),
            "length": Measures(results.solution.elements.member_length[rows.subject], "m"),
            **_cases(results, rows),
            "station": Measures(rows.station, "m"),
            **_six(rows, FORCE_NAMES, ("kN", "kNm")),
        },
        members=modelled(),
    )


def _at_joints(results: Results, rows: Rows, values: Columns) -> Contents:
    return Contents(_named("joint", results.solution.model.nodes, rows.subject) | _cases(results, rows) | values)


def _reactions(results: Results) -> Contents:
    rows = results.reactions
    return _at_joints(results, rows, _six(rows, ("FX", "FY", "FZ", "MX", "MY", "MZ"), ("kN", "kNm")))


def _displacements(results: Results) -> Contents:
    rows = results.displacements
    return _at_joints(results, rows, _six(rows, ("UX", "UY", "UZ", "RX", "RY", "RZ"), ("mm", "rad"), 1e3))


def offer_results(sheet: Sheet, results: Results, modelled: Callable[[], Members]) -> None:
    sheet.effort = len(results.forces.subject) // _ROWS_PER_STEP
    sheet.tables["forces"] = partial(_forces, results, modelled)
    for name, make in (("reactions", _reactions), ("displacements", _displacements)):
        sheet.tables[name] = partial(make, results)
