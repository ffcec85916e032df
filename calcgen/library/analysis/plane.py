"""The chapter of a plane model: its assumptions, and its results."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from calcgen.analysis.model import M3, UX, UZ, V2, Floats, Model, P
from calcgen.analysis.results import SERVICE, STATIC, STRENGTH, Combination, Results, linear_results
from calcgen.analysis.solution import Solution
from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.figures.analysis.frames.deflection import SAMPLES, SLIGHT
from calcgen.library.analysis.checks import check_equilibrium, doubt_large_movement
from calcgen.library.analysis.drawings import SHEAR_SIGN, explain_sides, named, show_deflection, show_forces
from calcgen.library.analysis.envelopes import member_extremes
from calcgen.library.analysis.members import plane_members
from calcgen.library.analysis.reactions import tabulate_reactions
from calcgen.library.analysis.redrawing import draw_only_once
from calcgen.library.analysis.sections import STIFFEST_CONCRETE, Profile
from calcgen.library.analysis.tables import offer_results

_FORCES = {
    "Pu_tension": ("Tarik", "P^+", "kN", "Gaya tarik"),
    "Pu_compression": ("Tekan", "P^-", "kN", "Gaya tekan"),
    "Vu": ("Geser", "V", "kN", "Gaya geser"),
    "Mu_pos": ("Momen", "M^+", "kNm", "Momen positif"),
    "Mu_neg": ("Momen", "M^-", "kNm", "Momen negatif"),
}
Presenter = Callable[[Sheet, Results], None]


def shear_deformation(sheet: Sheet) -> str:
    if sheet.get("shear_deformation"):
        return "Deformasi aksial, lentur, dan geser diperhitungkan, dengan rasio Poisson {=nu}."
    return (
        "Deformasi aksial dan lentur diperhitungkan, sedangkan deformasi geser diabaikan. SAP2000 dan ETABS "
        "menyertakan deformasi geser, sehingga hasilnya lazim berbeda 1% sampai 2%."
    )


def state_assumptions(sheet: Sheet, model: Model) -> None:
    bends = any(member.kind != "bar" for member in model.members)
    sheet.note(
        "Struktur dianalisis pada bidang X–Z dengan metode kekakuan langsung. Bahan dianggap elastik linear, batang "
        "dimodelkan pada garis sumbunya, dan keseimbangan ditinjau pada bentuk awal (orde pertama). "
        + (shear_deformation(sheet) if bends else "Semua buhul dianggap sendi.")
    )
    sheet.note(
        "Analisis ini tidak mencakup pengaruh P-delta, tekuk, gaya di luar bidang, perubahan suhu, dan penurunan "
        "tumpuan."
    )


def _greatest(results: Results) -> dict[str, Floats]:
    """For each member, the magnitudes that `_FORCES` names."""
    low, high = member_extremes(results, results.of_kind(STRENGTH) or results.of_kind(STATIC))
    sizes = high[:, P], -low[:, P], np.maximum(high[:, V2], -low[:, V2]), high[:, M3], -low[:, M3]
    return {name: each.clip(0) + 0.0 for name, each in zip(_FORCES, sizes, strict=True)}


def _keep_forces(sheet: Sheet, results: Results) -> None:
    for name, values in _greatest(results).items() if results.of_kind(STRENGTH) else ():
        _, symbol, unit, label = _FORCES[name]
        naming = symbol.replace(symbol[0], f"{symbol[0]}_u", 1)
        sheet.keep(name, float(values.max()), unit=unit, label=f"{label} terfaktor terbesar", symbol=naming)


def _explain_forces(sheet: Sheet, results: Results) -> None:
    acts = {name: values.any() for name, values in _greatest(results).items()}
    has_columns = any(member.kind == "column" for member in results.solution.model.members)
    sentences = ["Gaya aksial positif berarti tarik."] if acts["Pu_tension"] or acts["Pu_compression"] else []
    if acts["Mu_pos"] or acts["Mu_neg"]:
        sentences += [
            f"Momen positif menimbulkan tarik pada serat bawah balok{' dan serat kiri kolom' * has_columns}.",
            SHEAR_SIGN,
            explain_sides(has_columns),
        ]
    source = "kombinasi ultimit" if results.of_kind(STRENGTH) else "kasus beban"
    sheet.note(" ".join([*sentences, f"Tabel memuat nilai mutlak terbesar dari semua {source}."]))


def _tabulate_forces(sheet: Sheet, results: Results) -> None:
    sizes = {name: values for name, values in _greatest(results).items() if values.any()}
    columns = [Column(*_FORCES[name][:3], 2) for name in sizes]
    rows = [
        [member.name, *(float(each[at]) or None for each in sizes.values())]
        for at, member in enumerate(results.solution.model.members)
    ]
    marked = [(int(each.argmax()), column) for column, each in enumerate(sizes.values(), 1)]
    sheet.table("Selubung gaya dalam", [Column("Batang"), *columns], rows, marked)


def _movements(sheet: Sheet, solution: Solution, combinations: Sequence[Combination]) -> None:
    judged = [each for each in combinations if each.kind == SERVICE]
    if not judged:
        sheet.note("Kombinasi layan tidak diberikan, sehingga perpindahan ditinjau untuk setiap kasus beban.")
        judged = [each for each in combinations if each.kind == STATIC]
    points = solution.segments.sampled(SAMPLES)
    sizes = np.array([np.abs(solution.combined(each.factors).movements(points)).max(axis=0) for each in judged])
    drawn = []
    for name, axis, label, symbol in (
        ("deflection", UZ, "Perpindahan vertikal terbesar", "delta_Z"),
        ("sway", UX, "Perpindahan horizontal terbesar", "delta_X"),
    ):
        size = round(1e3 * float(sizes[:, axis].max()), 9)
        value = sheet.keep(name, size, unit="mm", label=label, symbol=symbol)
        governing = judged[int(sizes[:, axis].round(12).argmax())]
        if size:
            sheet.keep(f"{name}_case", named(governing))
            drawn += [governing] * (size > 1e3 * SLIGHT * float(sizes.max()))
            sheet.note(f"{value.label} adalah {{={name}}}, akibat {{{name}_case}}.")
    if any(member.section.E / 1e3 <= STIFFEST_CONCRETE for member in solution.model.members):
        sheet.note("Perpindahan ini bersifat elastik dan seketika; rangkak dan susut tidak termasuk di dalamnya.")
    for each in dict.fromkeys(drawn):
        show_deflection(sheet, solution, each)
    doubt_large_movement(sheet, solution, (solution.combined(each.factors) for each in combinations))


def report_results(
    sheet: Sheet,
    solution: Solution,
    profiles: Sequence[Profile],
    combinations: Sequence[Combination],
    tabulate: Presenter = _tabulate_forces,
    draw: Presenter = show_forces,
) -> Results:
    """`combinations` starts with the load cases as the user knows them, which are of the kind STATIC."""
    results = linear_results(solution, tuple(combinations))
    offer_results(sheet, results, partial(plane_members, solution.model, profiles))
    with sheet.section("Reaksi perletakan dan keseimbangan"):
        tabulate_reactions(sheet, results)
        cases = {
            each.name: (
                sum((factor * solution.applied[case] for case, factor in each.factors), np.zeros(6)),
                solution.combined(each.factors),
            )
            for each in combinations
            if each.kind == STATIC
        }
        check_equilibrium(sheet, cases)
    with sheet.section("Gaya dalam"):
        _keep_forces(sheet, results)
        _explain_forces(sheet, results)
        tabulate(sheet, results)
        draw(sheet, results)
    with sheet.section("Perpindahan"):
        _movements(sheet, solution, combinations)
    draw_only_once(sheet, results)
    return results
