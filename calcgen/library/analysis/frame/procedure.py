"""The analysis of a plane frame, in order."""

import math
import re
from collections.abc import Sequence

from calcgen.analysis.model import Model, SpanLoad
from calcgen.analysis.results import STRENGTH, Combination, plain_cases
from calcgen.analysis.solution import solve
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.analysis.checks import limit_verdict
from calcgen.library.analysis.combining import GRAVITY_CASES, in_steps, standard_combinations, tabulate_combinations
from calcgen.library.analysis.drawings import show_loads, show_model
from calcgen.library.analysis.frame.geometry import Geometry
from calcgen.library.analysis.frame.listing import list_loads, list_model
from calcgen.library.analysis.frame.loading import doubt_upward_weights, read_combinations, read_loads
from calcgen.library.analysis.plane import report_results, state_assumptions
from calcgen.library.analysis.rows import Named, Row, rows_of
from calcgen.library.analysis.sections import Profile, read_profiles, tabulate_profiles
from calcgen.library.loads.rules import BASIC_COMBINATIONS

# Every edition of the standards has the combination 1.2 D + 1.6 L.
_LEAST_FACTORS = {"D": 1.2, "L": 1.6}
# The English names of some weights start with W too.
_WIND = re.compile(r"W(?!(?i:all|ater|eight))")


def _own_unit_weight(sheet: Sheet) -> float | None:
    """One from the project's values is that of concrete, and need not suit this frame."""
    return sheet["unit_weight"] if "unit_weight" in sheet and not sheet.values["unit_weight"].shared else None


def _is_weighed(sheet: Sheet, sections: Sequence[Row]) -> bool:
    weight_given = bool(_own_unit_weight(sheet)) or any(row.given("weight", "unit_weight") for row in sections)
    return bool(sheet.get("self_weight", weight_given))


def _self_weight(geometry: Geometry, profiles: Sequence[Profile]) -> list[SpanLoad]:
    weights = {each.name: each.weight for each in profiles}
    return [
        SpanLoad("D", at, "Z", 0.0, math.hypot(*geometry.chord(at)), *[-weights[member.section_name]] * 2)
        for at, member in enumerate(geometry.members)
    ]


def _underfactored(combinations: Sequence[Combination], cases: Named[str]) -> str | None:
    """The dead or live case, if no strength combination gives it its usual factor."""
    factors = [pair for each in combinations if each.kind == STRENGTH for pair in each.factors]
    for name, least in _LEAST_FACTORS.items():
        if name in cases and not any(case.upper() == name and factor >= least for case, factor in factors):
            return name
    return None


def _standard_combinations(sheet: Sheet, winds: Sequence[str], others: Sequence[str]) -> list[Combination]:
    if winds:
        sheet.keep("wind_cases", ", ".join(winds))
        sheet.note(
            "Kasus {wind_cases} dianggap sebagai beban angin (W) pada tingkat kekuatan. Kombinasi yang memuat W "
            "dihitung untuk setiap kasus angin secara terpisah, tanpa membalik tandanya, sehingga setiap arah angin "
            "harus diberikan sebagai kasus tersendiri."
        )
    combinations = standard_combinations([*others, *["W"] * bool(winds)])
    tabulate_combinations(sheet, combinations, "SNI 1727:2020")
    return [step for each in combinations for step in in_steps(each, {"W": winds})]


def _combinations(sheet: Sheet, cases: Named[str]) -> list[Combination]:
    combinations = read_combinations(rows_of(sheet, "combinations"), cases)
    winds = [case for case in cases.names if _WIND.match(case)]
    others = [case for case in cases.names if case not in winds]
    if is_standard := not combinations and set(others) <= set(GRAVITY_CASES):
        combinations = _standard_combinations(sheet, winds, others)
    elif combinations:
        tabulate_combinations(sheet, combinations)
    used = {case for each in combinations if each.kind == STRENGTH for case, _ in each.factors}
    if unused := [case for case in cases.names if case not in used]:
        sheet.keep("uncombined", ", ".join(unused))
        finding = "Kasus beban {uncombined} tidak termasuk dalam kombinasi ultimit mana pun."
        sheet.unchecked(BASIC_COMBINATIONS, finding, "combinations")
        if combinations:
            fix = "add it to a combination, or check its spelling"
            sheet.warn(f"the case '{unused[0]}' is in no strength combination", fix, about="combinations")
    elif light := _underfactored(combinations, cases):
        sheet.keep("underfactored", light)
        sheet.keep("least_factor", _LEAST_FACTORS[light]).exact = True
        finding = (
            "Tidak ada kombinasi ultimit yang memuat beban {underfactored} dengan faktor sedikitnya {least_factor}."
        )
        sheet.unchecked(BASIC_COMBINATIONS, finding, "combinations")
        message = f"no strength combination has a factor of {_LEAST_FACTORS[light]} or more on {light}"
        fix = "add 1.2 D + 1.6 L; if the loads are factored already, give their case another name"
        sheet.warn(message, fix, about="combinations")
    else:
        sheet.applied(BASIC_COMBINATIONS, "untuk beban yang disertakan" if is_standard else "ditetapkan oleh perencana")
    return combinations


def analyse_frame(sheet: Sheet, _: None) -> None:
    sections, load_rows, cases = rows_of(sheet, "sections"), rows_of(sheet, "loads"), Named[str]("load case")
    weighed = _is_weighed(sheet, sections)
    profiles = read_profiles(sheet, sections, weighed, _own_unit_weight(sheet))
    geometry = Geometry(sheet, profiles)
    if weighed:
        cases.add("D", "D", sections[0])
    at_nodes, on_members = read_loads(load_rows, geometry, cases)
    doubt_upward_weights(sheet, load_rows)
    if not cases.names:
        raise CalcError("the frame has no load", "add 'loads', or 'self_weight: true'")
    typed = tuple(on_members)
    on_members += _self_weight(geometry, profiles.items) if weighed else []
    nodes, members = tuple(geometry.nodes), tuple(geometry.members)
    solution = solve(Model(nodes, members, tuple(cases.names), tuple(at_nodes), tuple(on_members), plane=True))
    with sheet.section("Anggapan dan model struktur"):
        state_assumptions(sheet, solution.model)
        show_model(sheet, solution)
        list_model(sheet, solution)
        tabulate_profiles(sheet, profiles.items)
    with sheet.section("Beban dan kombinasi"):
        list_loads(sheet, load_rows, weighed)
        show_loads(sheet, solution, plain_cases(cases.names), solution.model._replace(span_loads=typed))
        combinations = _combinations(sheet, cases)
    report_results(sheet, solution, profiles.items, [*plain_cases(cases.names), *combinations])
    limit_verdict(sheet)
