"""The analysis of a roof truss, in order."""

from collections.abc import Mapping, Sequence
from functools import partial

from calcgen.analysis.model import Model
from calcgen.analysis.results import Combination, plain_cases
from calcgen.analysis.solution import Solution, solve
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.checks import limit_verdict
from calcgen.library.analysis.combining import in_steps, standard_combinations, tabulate_combinations
from calcgen.library.analysis.drawings import show_cases, show_loads, show_model
from calcgen.library.analysis.plane import report_results, state_assumptions
from calcgen.library.analysis.truss import bars, gravity, wind
from calcgen.library.analysis.truss.outcome import summarise
from calcgen.library.analysis.truss.shape import members, read_shape
from calcgen.library.loads.rules import BASIC_COMBINATIONS
from calcgen.library.steel.roof import COMBINATIONS
from calcgen.library.steel.rules import WIND


def _describe(sheet: Sheet) -> None:
    sheet.note(
        "Batang atas diberi nama a, batang bawah b, batang tegak v, dan batang diagonal d, dengan nomor urut dari kiri."
    )
    if sheet["supports"] == "two_pins":
        sheet.note(
            "Kedua tumpuan dianggap tidak dapat bergeser, sehingga struktur pendukung harus kaku dan kuat menahan gaya "
            "mendatarnya. Apabila tumpuan bergeser, gaya tarik batang bawah jauh lebih besar daripada hasil ini."
        )
        fix = "use pin_roller for the bars too, unless the supports cannot spread by even a millimetre"
        sheet.warn("two pins take most of the tension out of the bottom chord", fix, about="supports")
    if "geometry" in sheet and sheet["web"] != "howe" and sheet["panels"] > 1:
        sheet.note("Arah dan panjang diagonal rangka Pratt berbeda dari yang tercantum pada perhitungan geometri atap.")


def _state_loads(sheet: Sheet, solution: Solution, winds: Mapping[str, wind.Wind]) -> None:
    gravity.state_gravity(sheet)
    gravity.settle_bending(sheet)
    if winds:
        wind.state_wind(sheet, winds)
    else:
        sheet.unchecked(WIND, "Beban angin tidak diberikan pada perhitungan beban kuda-kuda.", "loads.wind")
    sheet.note("Gambar berikut memperlihatkan satu kasus dari setiap jenis beban.")
    drawn = ["D", *gravity.LIVE_CASES[:2], *(case for case, each in winds.items() if each.drawn)]
    show_loads(sheet, solution, plain_cases(drawn))


def _combinations(sheet: Sheet, winds: Sequence[str]) -> list[Combination]:
    combinations = standard_combinations(["D", "Lr", *["W"] * bool(winds)])
    each_wind = ", dan yang memuat W dihitung untuk setiap kasus angin" * bool(winds)
    sheet.note(f"Kombinasi yang memuat Lr dihitung untuk ketiga susunan beban hidup atap{each_wind}.")
    tabulate_combinations(sheet, combinations, COMBINATIONS)
    sheet.applied(BASIC_COMBINATIONS, "untuk beban yang disertakan")
    return [step for each in combinations for step in in_steps(each, {"Lr": gravity.LIVE_CASES, "W": winds})]


def analyse_truss(sheet: Sheet, _: None) -> None:
    shape, winds = read_shape(sheet), {}
    ends = shape.bars(sheet["web"])
    profiles = bars.read_profiles(sheet, ends)
    if "wind" in sheet["loads"].values:
        wind.settle_wind_factor(sheet)
        winds = wind.wind_cases(sheet)
    loads = [*gravity.dead_loads(sheet, shape), *gravity.live_loads(sheet, shape)]
    loads += [load for case in winds.items() for load in wind.wind_loads(sheet, shape, *case)]
    cases = ("D", *gravity.LIVE_CASES, *winds)
    every, groups = members(ends, profiles)
    solution = solve(Model(shape.nodes(sheet["supports"] == "two_pins"), every, cases, tuple(loads), plane=True))
    with sheet.section("Anggapan dan model struktur"):
        state_assumptions(sheet, solution.model)
        _describe(sheet)
        show_model(sheet, solution, "Penomoran buhul dan batang kuda-kuda")
        bars.tabulate_bars(sheet, solution, profiles, groups)
        bars.compare_weight(sheet)
    with sheet.section("Beban dan kombinasi"):
        _state_loads(sheet, solution, winds)
        combinations = _combinations(sheet, list(winds))
    # The envelope has its tables, so only the main cases are drawn.
    draw = partial(show_cases, names=["D", gravity.LIVE_CASES[0], *wind.main_cases(winds)])
    results = report_results(sheet, solution, list(profiles.values()), [*plain_cases(cases), *combinations], draw=draw)
    summarise(sheet, results, groups, winds)
    limit_verdict(sheet)
