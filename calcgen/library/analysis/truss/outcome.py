"""What the design of the bars and of the supports takes from the analysis."""

from collections.abc import Collection, Mapping

import numpy as np

from calcgen.analysis.model import UX, UZ, Floats, P
from calcgen.analysis.results import STATIC, STRENGTH, Results
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.truss.declaration import DEFLECTION, GROUPS

_CASES_IN_A_TABLE = 9


def _by_loading(results: Results) -> tuple[Floats, Floats, Floats]:
    """The force in each bar, and the vertical and horizontal reactions, with a column for each loading."""
    count, forces, reactions = len(results.loadings), results.forces, results.reactions.values
    axial = np.zeros((len(results.solution.model.members), count))
    axial[forces.subject, forces.loading] = forces.values[:, P]
    found = axial, reactions[:, UZ].reshape(-1, count), reactions[:, UX].reshape(-1, count)
    bars, vertical, horizontal = (each.round(9) + 0.0 for each in found)
    return bars, vertical, horizontal


def _forces_by_case(sheet: Sheet, results: Results, axial: Floats) -> None:
    cases, members = results.of_kind(STATIC), results.solution.model.members
    tables = np.array_split(cases, -(-len(cases) // _CASES_IN_A_TABLE))
    sheet.note("Gaya batang akibat setiap kasus beban berikut belum terfaktor. Nilai positif berarti tarik.")
    for number, shown in enumerate(tables, 1):
        names = [results.loadings[at].case for at in shown]
        rows = [[member.name, *forces] for member, forces in zip(members, axial[:, shown].tolist(), strict=True)]
        caption = "Gaya batang akibat setiap kasus beban" + f", bagian {number}" * (len(tables) > 1)
        sheet.table(caption, [Column("Batang"), *(Column(name, "", "kN", 2) for name in names)], rows)


def _groups(sheet: Sheet, results: Results, axial: Floats, groups: Mapping[str, list[int]]) -> None:
    strength, members = results.of_kind(STRENGTH), results.solution.model.members
    rows = []
    for group, bars in groups.items():
        words, longest = GROUPS[group][1], results.solution.elements.member_length[bars].max()
        sheet.keep(f"length_{group}", longest, unit="m", label=f"Panjang terbesar {words}", symbol="L")
        row: list[Cell] = [words.capitalize(), float(longest)]
        for name, sign, kind in (("tension", 1, "tarik"), ("compression", -1, "tekan")):
            sizes = sign * axial[bars][:, strength]
            bar, at = divmod(int(sizes.round(6).argmax()), len(strength))
            size, loading = max(0.0, float(sizes.max())), results.loadings[strength[at]]
            label = f"Gaya {kind} terfaktor terbesar pada {words}"
            sheet.keep(f"Pu_{name}_{group}", size, unit="kN", label=label, symbol="P_u")
            cause = loading.case + f" dengan {loading.step.replace(' + ', ' dan ')}" * bool(loading.step)
            row += [size, members[bars[bar]].name, cause] if size else [None] * 3
        rows.append(row)
    columns = [Column("Kelompok"), Column("Panjang terbesar", "", "m", 3)]
    for kind in ("Tarik", "Tekan"):
        columns += [Column("", "P_u", "kN", 2, kind), Column("Batang", group=kind), Column("Kombinasi", group=kind)]
    sheet.table("Gaya terfaktor terbesar pada setiap kelompok batang", columns, rows)
    if sheet["Pu_compression_bottom"]:
        sheet.note(
            "Batang bawah dapat tertekan hingga {Pu_compression_bottom}, sehingga harus diperiksa pula sebagai batang "
            "tekan. Panjang tekuknya ke luar bidang adalah jarak antarpengaku lateral, yang dapat melebihi jarak buhul."
        )


def _supports(sheet: Sheet, results: Results, vertical: Floats, horizontal: Floats, winds: Collection[str]) -> None:
    def of(*cases: str) -> list[int]:
        return [at for at, each in enumerate(results.loadings) if each.case in cases]

    ways = {"ke bawah": vertical, "angkat": -vertical, "mendatar": np.abs(horizontal)}
    # Each row has the name and the symbol of the output for each way.
    parts: list[tuple[str, list[int], list[tuple[str, str] | None]]] = [
        ("Beban mati", of("D"), [("RD", "R_D"), None, ("HD", "H_D")]),
        ("Beban hidup atap", of("Lr"), [("RLr", "R_Lr"), None, ("HLr", "H_Lr")]),
        ("Beban angin", of(*winds), [("RW_down", "R_W"), ("RW_uplift", "T_W"), ("HW", "H_W")]),
        ("Kombinasi ultimit", results.of_kind(STRENGTH), [("Ru", "R_u"), ("Ru_uplift", "T_u"), ("Hu", "H_u")]),
    ]
    rows: list[list[Cell]] = []
    for words, loadings, outputs in (part for part in parts if part[1]):
        sizes = [max(0.0, float(forces[:, loadings].max())) for forces in ways.values()]
        for way, size, output in zip(ways, sizes, outputs, strict=True):
            if output:
                label = f"Gaya {way} pada tumpuan akibat {words.lower()}"
                sheet.keep(output[0], size, unit="kN", label=label, symbol=output[1])
        rows.append([words, *(size or None for size in sizes)])
    columns = [Column(way.capitalize(), "", "kN", 2) for way in ways]
    sheet.table("Gaya terbesar dari kuda-kuda pada satu tumpuan", [Column("Beban"), *columns], rows)
    if sheet["Ru_uplift"]:
        sheet.note("Tumpuan dapat terangkat, sehingga angkurnya harus menahan gaya tarik {=Ru_uplift}.")


def _check_deflection(sheet: Sheet) -> None:
    sheet.let("delta_allow = span / deflection_ratio", unit="mm", label="Lendutan izin", symbol="delta_izin")
    advice = "Perbesar profil atau pertinggi kuda-kuda."
    sheet.check("deflection <= delta_allow", DEFLECTION.title, advice=advice, rule=DEFLECTION)


def summarise(sheet: Sheet, results: Results, groups: Mapping[str, list[int]], winds: Collection[str]) -> None:
    axial, vertical, horizontal = _by_loading(results)
    with sheet.section("Kontrol lendutan"):
        _check_deflection(sheet)
    with sheet.section("Rekapitulasi gaya batang"):
        _forces_by_case(sheet, results, axial)
        _groups(sheet, results, axial, groups)
    with sheet.section("Beban pada struktur pendukung"):
        _supports(sheet, results, vertical, horizontal, winds)
