"""The part of the chapter on results: equilibrium, drifts, member forces and reactions."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.building.loadings import EQUIVALENT
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import M2, M3, RX, RY, UX, UY, UZ, V2, V3, P, T
from calcgen.analysis.results import SERVICE, STRENGTH, Results
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.building.lateral import Direction
from calcgen.library.analysis.checks import check_equilibrium, doubt_large_movement
from calcgen.library.analysis.envelopes import extremes

_MOST_SUPPORTS = 40


def check_solution(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> None:
    cases = {case: (solved.storey_loads(case).sum(axis=0), each) for case, each in solved.solution.cases.items()}
    for axis, shaking in enumerate(each.shaking for each in directions):
        cases[EQUIVALENT[axis]] = solved.pushing(axis, shaking.forces), shaking.static
    check_equilibrium(sheet, cases)
    movement = max(float(np.abs(response.displacements[:, :3]).max()) for _, response in cases.values())
    doubt_large_movement(sheet, movement, solved.frame.levels[-1])


def describe_drifts(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> None:
    place = "di tepi gedung, karena terdapat ketidakberaturan torsi" if sheet["at_edges"] else "di pusat massa"
    if not sheet["at_edges"] and not all(storey.rigid for storey in solved.building.storeys):
        place += ", atau di kolom yang paling bergoyang apabila lantainya tidak kaku"
    sheet.note(
        f"Simpangan antartingkat {{$Delta_e}} diukur {place}. Perpindahan {{$delta_e}} dan simpangan bersifat elastik, "
        "belum diskalakan, dan belum dikalikan dengan {$Cd}/{$Ie}. Geser tingkat {$Vd} adalah nilai untuk perencanaan."
    )
    parts = []
    for each in directions:
        displacement = each.shaking.measured(solved.gauges[each.shaking.axis].displacement)
        parts += [1e3 * displacement, 1e3 * each.drift, each.scale * each.amplifier * each.shear]
    heads = (("delta_e", "mm", 2), ("Delta_e", "mm", 2), ("V_d", "kN", 2))
    columns = [Column("", *head, f"Gempa arah {name}") for name in "XY" for head in heads]
    rows: list[list[Cell]] = [
        [storey.name, *(float(each[at]) for each in parts)] for at, storey in enumerate(solved.building.storeys)
    ]
    sheet.table("Perpindahan, simpangan, dan geser tingkat", [Column("Tingkat"), *columns], rows[::-1])


def describe_forces(sheet: Sheet, results: Results) -> None:
    members = results.solution.model.members
    groups = {key: at for at, key in enumerate(dict.fromkeys((m.kind, m.story, m.section_name) for m in members))}
    group_of = np.array([groups[each.kind, each.story, each.section_name] for each in members])
    low, high = extremes(results.forces, results.of_kind(STRENGTH), group_of)
    size = np.maximum(high, -low)
    sheet.note(
        "Tabel berikut memuat nilai terbesar dari semua kombinasi ultimit untuk setiap penampang dan tingkat, pada "
        "sumbu join. Nilai dalam satu baris belum tentu terjadi bersamaan atau pada batang yang sama. Pada kolom, "
        "{$P} positif berarti tekan, {$M3} melenturkan kolom pada arah X, dan {$M2} pada arah Y."
    )
    beams = {"M_u^+": high[:, M3].clip(0), "M_u^-": (-low[:, M3]).clip(0), "V_u": size[:, V2], "T_u": size[:, T]}
    columns = {"P_u,max": -low[:, P], "P_u,min": -high[:, P], "M_u,3": size[:, M3], "M_u,2": size[:, M2]}
    columns["V_u"] = size[:, [V2, V3]].max(axis=1)
    for kind, noun, found in (("beam", "balok", beams), ("column", "kolom", columns)):
        keys = [key for key in groups if key[0] == kind]
        order = list(dict.fromkeys(key[1] for key in keys))
        keys.sort(key=lambda key: -order.index(key[1]))
        rows: list[list[Cell]] = [[*key[1:], *(float(each[groups[key]]) for each in found.values())] for key in keys]
        heads = [Column("", symbol, "kNm" if symbol[0] in "MT" else "kN", 2) for symbol in found]
        sheet.table(f"Selubung gaya dalam {noun}", [Column("Tingkat"), Column("Penampang"), *heads], rows)


def describe_reactions(sheet: Sheet, results: Results) -> None:
    solution = results.solution
    nodes, supports = np.arange(len(solution.model.nodes)), solution.structure.supports
    (least, most), (low, high) = (
        extremes(results.reactions, results.of_kind(kind), nodes) for kind in (SERVICE, STRENGTH)
    )
    size = np.maximum(high, -low)
    found = [
        (Column("", "P_max", "kN", 1, "Layan"), most[:, UZ]),
        (Column("", "P_min", "kN", 1, "Layan"), least[:, UZ]),
        (Column("", "P_max", "kN", 1, "Ultimit"), high[:, UZ]),
        (Column("", "P_min", "kN", 1, "Ultimit"), low[:, UZ]),
        *((Column("", symbol, "kN", 1, "Ultimit"), size[:, at]) for symbol, at in (("H_X", UX), ("H_Y", UY))),
        *((Column("", symbol, "kNm", 1, "Ultimit"), size[:, at]) for symbol, at in (("M_X", RX), ("M_Y", RY))),
    ]
    listed = supports.tolist()
    sheet.note("Reaksi vertikal {$P} positif menekan fondasi. Gaya mendatar dan momen adalah nilai mutlak terbesar.")
    if len(listed) > _MOST_SUPPORTS:
        picks = (pick(values[supports]) for _, values in found for pick in (np.argmin, np.argmax))
        listed = sorted({listed[at] for at in picks})
        sheet.note("Hanya tumpuan yang mempunyai nilai ekstrem yang dicantumkan.")
    rows: list[list[Cell]] = [[solution.model.nodes[at].name, *(float(each[at]) for _, each in found)] for at in listed]
    sheet.table("Selubung reaksi perletakan", [Column("Tumpuan"), *(column for column, _ in found)], rows)
