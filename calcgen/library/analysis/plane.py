"""The chapter of a plane model: its assumptions, and its results."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.model import M3, RY, UX, UZ, V2, Model, P
from calcgen.analysis.results import SERVICE, STATIC, STRENGTH, Combination, Results, linear_results
from calcgen.analysis.solution import Solution
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.figures.analysis.deflection import SAMPLES
from calcgen.library.analysis.checks import check_equilibrium, doubt_large_movement
from calcgen.library.analysis.drawings import named, show_deflection, show_forces
from calcgen.library.analysis.envelopes import extremes, member_extremes
from calcgen.library.analysis.tables import offer_results

_REACTIONS = {UX: ("R_X", "kN"), UZ: ("R_Z", "kN"), RY: ("M_Y", "kNm")}
# A movement under this share of the greatest gets no figure of its own.
_SLIGHT = 0.1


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


def _reactions(sheet: Sheet, results: Results) -> None:
    solution, rows = results.solution, results.reactions
    supports, held = solution.structure.supports, solution.structure.held
    acting = [at for at in _REACTIONS if held[:, at].any()]
    cases = [(results.loadings[at].case, [at]) for at in results.of_kind(STATIC)]
    nodes, cells = np.arange(len(solution.model.nodes)), list[tuple[str, np.ndarray]]()
    cells += [(case, extremes(rows, loadings, nodes)[0]) for case, loadings in cases]
    if strength := results.of_kind(STRENGTH):
        low, high = extremes(rows, strength, nodes)
        cells += [("Ultimit maks.", high), ("Ultimit min.", low)]
    table: list[list[Cell]] = [
        [
            "" if index else solution.model.nodes[node].name,
            case,
            *(float(values[node, at]) if holds[at] else None for at in acting),
        ]
        for node, holds in zip(supports, held, strict=True)
        for index, (case, values) in enumerate(cells)
    ]
    sheet.note("Reaksi positif searah sumbu global: X ke kanan, Z ke atas, dan momen searah jarum jam.")
    columns = [Column("", *_REACTIONS[at], 2) for at in acting]
    sheet.table("Reaksi perletakan", [Column("Tumpuan"), Column("Kasus"), *columns], table)


def _forces(sheet: Sheet, results: Results) -> None:
    strength, members = results.of_kind(STRENGTH), results.solution.model.members
    low, high = member_extremes(results, strength or results.of_kind(STATIC))
    found = {
        "Pu_tension": ("Tarik", "P^+", "kN", "Gaya tarik", high[:, P]),
        "Pu_compression": ("Tekan", "P^-", "kN", "Gaya tekan", -low[:, P]),
        "Vu": ("Geser", "V", "kN", "Gaya geser", np.maximum(high[:, V2], -low[:, V2])),
        "Mu_pos": ("Momen", "M^+", "kNm", "Momen positif", high[:, M3]),
        "Mu_neg": ("Momen", "M^-", "kNm", "Momen negatif", -low[:, M3]),
    }
    sheet.note(
        "Gaya aksial positif berarti tarik. Momen positif menimbulkan tarik pada serat bawah balok, dan pada serat "
        "kiri kolom. Gaya geser mengikuti tanda SAP2000, yaitu negatif di ujung kiri balok yang dibebani ke bawah. "
        "Nilai dalam tabel adalah nilai mutlak terbesar di sepanjang batang, dari semua "
        + ("kombinasi ultimit." if strength else "kasus beban.")
    )
    columns, sizes = [Column("Batang")], []
    for name, (title, symbol, unit, label, values) in found.items():
        if strength:
            naming = symbol.replace(symbol[0], f"{symbol[0]}_u", 1)
            sheet.keep(name, max(values.max(), 0.0), unit=unit, label=f"{label} terfaktor terbesar", symbol=naming)
        if values.max() > 0:
            columns.append(Column(title, symbol, unit, 2))
            sizes.append(values)
    rows = [[member.name, *(max(float(each[at]), 0) or None for each in sizes)] for at, member in enumerate(members)]
    marked = [(int(each.argmax()), column) for column, each in enumerate(sizes, 1)]
    sheet.table("Selubung gaya dalam", columns, rows, marked)
    show_forces(sheet, results)


def _movements(sheet: Sheet, solution: Solution, combinations: Sequence[Combination]) -> None:
    judged = [each for each in combinations if each.kind == SERVICE]
    judged = judged or [each for each in combinations if each.kind == STATIC]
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
            drawn += [governing] * (size > 1e3 * _SLIGHT * float(sizes.max()))
            sheet.note(f"{value.label} adalah {{={name}}}, akibat {{{name}_case}}.")
    sheet.note("Perpindahan ini bersifat elastik dan seketika; rangkak dan susut tidak termasuk di dalamnya.")
    for each in dict.fromkeys(drawn):
        show_deflection(sheet, solution, each)
    size = float(np.ptp(solution.elements.places, axis=0).max())
    doubt_large_movement(sheet, float(sizes.max()), size)


def report_results(sheet: Sheet, solution: Solution, combinations: Sequence[Combination]) -> Results:
    """`combinations` starts with the load cases as the user knows them, which are of the kind STATIC."""
    results = linear_results(solution, tuple(combinations))
    offer_results(sheet, results)
    with sheet.section("Reaksi perletakan dan keseimbangan"):
        _reactions(sheet, results)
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
        _forces(sheet, results)
    with sheet.section("Perpindahan"):
        _movements(sheet, solution, combinations)
    return results
