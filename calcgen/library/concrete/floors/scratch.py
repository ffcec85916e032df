"""A floor has too many sections and columns to print, so most are worked on scratch sheets."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcgen.engine.records import Check
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value

# A check, with the words for where it was made.
Located = tuple[Check, str]


def scratch(sheet: Sheet) -> Sheet:
    """A trial sheet whose warnings still reach the author."""
    page = sheet.trial()
    page.warnings = sheet.warnings
    return page


def show(sheet: Sheet, page: Sheet, title: str, naming: str) -> None:
    """Prints and counts a scratch sheet in full."""
    for check in page.checks:
        check.context = title
    sheet.adopt(page, title, naming)


def carry_values(sheet: Sheet, page: Sheet, *names: str) -> list[Value]:
    """Offers these values of a scratch sheet on the floor's sheet, under the same names, and returns them."""
    sheet.values.update({name: page.value(name) for name in names})
    return [sheet.values[name] for name in names]


def _severity(check: Check) -> tuple[bool, bool, float]:
    return check.ok is False, check.ok is None, check.ratio or 0


def carry_worst(sheet: Sheet, checks: Sequence[Located]) -> None:
    check, where = max(checks, key=lambda each: _severity(each[0]))
    carried = replace(check, label=f"{check.label} {where}", context="")
    sheet.records.append(carried)
    sheet.checks.append(carried)


def carry_rules(sheet: Sheet, pages: Iterable[tuple[Sheet, str]]) -> None:
    """Settles every rule from its worst place, unless the sheet already has an equally bad check of it."""
    found: dict[str, list[Located]] = {}
    for page, where in pages:
        sheet.standings += page.standings
        for check in page.checks:
            found.setdefault(_rule(check), []).append((check, where))
    for rule, checks in found.items():
        worst = max(_severity(check) for check, _ in checks)
        if all(_severity(check) < worst for check in sheet.checks if _rule(check) == rule):
            carry_worst(sheet, checks)


def _rule(check: Check) -> str:
    return check.rule.id if check.rule else check.label
