"""Finds an irregularity from a ratio that is worked out for every storey."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.seismic.model.irregularities.findings import Finding, computed
from calcgen.library.seismic.model.survey import Columns, Survey, Work
from calcgen.library.seismic.storeys.order import Storey


class Criteria(NamedTuple):
    """`conditions` say when each type exists, the milder first. A storey's working names its ratio `r`.

    `severity` is largest in the storey that governs. A storey that also has `r_mean` is judged by `with_mean`.
    """

    title: str
    conditions: Mapping[str, str]
    columns: Columns
    severity: str = "r"
    with_mean: Mapping[str, str] = {}

    def condition(self, kind: str, working: Sheet) -> str:
        return (self.with_mean if "r_mean" in working.values else self.conditions)[kind]

    def found(self, working: Sheet) -> list[str]:
        if "r" not in working.values:
            return []
        return [kind for kind in self.conditions if working.holds(self.condition(kind, working))]

    def outcome(self, working: Sheet) -> str:
        return ["tidak ada", *self.found(working)][-1] if "r" in working.values else "tanpa pembanding"


def _show(sheet: Sheet, criteria: Criteria, survey: Survey, title: str, suffix: str) -> None:
    compared = {index: working for index, working in survey.worked.items() if "r" in working.values}
    if not compared:
        return
    index = max(compared, key=lambda at: (len(criteria.found(compared[at])), compared[at].number(criteria.severity)))
    for kind in criteria.conditions:
        then = f"Terdapat ketidakberaturan {kind}."
        otherwise = f"Tidak terdapat ketidakberaturan {kind} di tingkat ini."
        compared[index].decide(criteria.condition(kind, compared[index]), f"Tipe {kind}", then, otherwise)
    found = criteria.found(compared[index])
    by_mean = found and not compared[index].holds(criteria.conditions[found[-1]])
    caption = f"Pemeriksaan {title[0].lower()}{title[1:]}"
    with sheet.section(title):
        survey.show(index, suffix, caption, criteria.columns, "r_mean" if by_mean else "r", criteria.outcome)


def judge_storeys(
    sheet: Sheet, storeys: Sequence[Storey], criteria: Criteria, name: str, works: Mapping[str, Work]
) -> dict[str, Finding]:
    """`works` are keyed by direction, or by "" where there is none. One with nothing to compare with sets no `r`."""
    workings: list[Sheet | None] = []
    for axis, work in works.items():
        survey = Survey(sheet, storeys, work)
        workings += survey.workings or [None]
        title, suffix = (f"{criteria.title} arah {axis.upper()}", f"{name}_{axis}") if axis else (criteria.title, name)
        _show(sheet, criteria, survey, title, suffix)
    return {
        kind: computed(kind in criteria.found(working) if working else None for working in workings)
        for kind in criteria.conditions
    }
