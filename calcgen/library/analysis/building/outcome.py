"""The part of the chapter on results: equilibrium, drifts, member forces and reactions."""

from collections.abc import Sequence
from functools import partial
from itertools import zip_longest

import numpy as np

from calcgen.analysis.building.loadings import EQUIVALENT
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import M2, M3, RX, RY, UX, UY, UZ, V2, V3, Floats, P, T
from calcgen.analysis.results import SERVICE, STRENGTH, Results
from calcgen.analysis.solution import Solution
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.figures.analysis.building.heights import StoreyResult, height_charts
from calcgen.figures.charts.model import Axis
from calcgen.library.analysis.building.directional import Head, tabulate_directions
from calcgen.library.analysis.building.lateral import Direction
from calcgen.library.analysis.building.typical import alike
from calcgen.library.analysis.checks import check_equilibrium, doubt_large_movement
from calcgen.library.analysis.envelopes import extremes, member_extremes

_MOST_SUPPORTS = 40
# A table with more rows, and with no more columns, has its second half beside its first.
_MOST_IN_ONE_LIST, _MOST_DOUBLED = 10, 4
_DISPLACEMENT, _DRIFT, _SHEAR = ("delta_e", "mm", 2), ("Delta_e", "mm", 2), ("V_d", "kN", 2)
_CHARTS = {_DISPLACEMENT: "Perpindahan", _DRIFT: "Simpangan", _SHEAR: "Geser"}


def check_solution(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> None:
    cases = {case: (solved.storey_loads(case).sum(axis=0), each) for case, each in solved.solution.cases.items()}
    for axis, shaking in enumerate(each.shaking for each in directions):
        cases[EQUIVALENT[axis]] = solved.pushing(axis, shaking.forces), shaking.static
    check_equilibrium(sheet, cases)
    doubt_large_movement(sheet, solved.solution, (response for _, response in cases.values()))


def describe_drifts(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> None:
    place = "di tepi gedung, karena terdapat ketidakberaturan torsi" if sheet["at_edges"] else "di titik yang sama"
    if not sheet["at_edges"] and not all(storey.rigid for storey in solved.building.storeys):
        place += ", atau di kolom yang simpangannya terbesar apabila lantainya tidak kaku"
    sheet.note(
        f"Perpindahan lantai {{$delta_e}} diukur di pusat massa, dan simpangan antartingkat {{$Delta_e}} {place}. "
        "Keduanya adalah hasil analisis elastik beserta torsi tak terduga, yang belum diskalakan dan belum dikalikan "
        "dengan {$Cd}/{$Ie}, sehingga belum dapat dibandingkan dengan simpangan izin."
        + " Karena ragam digabungkan untuk tiap besaran, {$Delta_e} tidak tepat sama dengan selisih {$delta_e}."
        * (sheet["analysis"] == "modal")
    )
    results: dict[Head, Sequence[Floats]] = {
        _DISPLACEMENT: [
            1e3 * each.shaking.measured(solved.gauges[each.shaking.axis].displacement) for each in directions
        ],
        _DRIFT: [1e3 * each.drift for each in directions],
        ("V_e", "kN", 2): [each.shear for each in directions],
        _SHEAR: [each.scale * each.amplifier * each.shear for each in directions],
    }
    factors = ["faktor skala gaya"] * any(each.scale != 1 for each in directions)
    factors += ["faktor pembesaran P-delta"] * any(each.amplifier != 1 for each in directions)
    shear = f"adalah {{$V_e}} dikalikan dengan {' dan '.join(factors)}, dan " if factors else ""
    sheet.note(f"Geser tingkat rencana {{$V_d}} {shear}belum dikalikan dengan faktor redundansi.")
    if not factors:
        del results["V_e", "kN", 2]
    cause = "spektrum respons, dengan simpangan belum diskalakan" if sheet["analysis"] == "modal" else "gaya statik"
    tabulate_directions(sheet, solved, f"Perpindahan, simpangan, dan geser tingkat akibat {cause}", "Tingkat", results)
    # One storey has nothing to show over its height.
    if solved.floors[1:]:
        charts = [
            StoreyResult(Axis(title, read_symbol(head[0]), head[1]), results[head], stepped=head != _DISPLACEMENT)
            for head, title in _CHARTS.items()
        ]
        caption = f"Perpindahan lantai, simpangan, dan geser tingkat rencana akibat {cause}"
        sheet.figure(caption, partial(height_charts, solved.frame.levels, charts), graph=True)


def describe_forces(sheet: Sheet, results: Results) -> None:
    members = results.solution.model.members
    groups = alike((each.kind, each.story, each.section_name) for each in members)
    low, high = member_extremes(results, results.of_kind(STRENGTH))
    size = np.maximum(high, -low)
    sheet.note(
        "Selubung gaya dalam memuat nilai ekstrem dari semua kombinasi ultimit untuk setiap penampang dan tingkat. "
        "Gaya di ujung batang diambil pada sumbu join, bukan pada muka tumpuan. Nilai dalam satu baris belum tentu "
        "terjadi bersamaan atau pada batang yang sama. Batang penentu adalah balok dengan momen terbesar, atau "
        "kolom dengan gaya tekan terbesar."
    )
    sheet.note(
        "Pada tabel balok, momen positif menarik serat bawah, momen negatif menarik serat atas, {$Vu} adalah gaya "
        "geser, dan {$Tu} momen torsi. Pada tabel kolom, {$Pu} positif berarti tekan, kebalikan dari tanda gaya aksial "
        "dalam analisis. Gaya geser {$Vu} adalah yang terbesar dari kedua arah, dan momen terhadap sumbu lokal 3 dan 2 "
        "berturut-turut melenturkan kolom pada arah X dan Y."
    )
    beams = {"M_u^+": high[:, M3].clip(0), "M_u^-": (-low[:, M3]).clip(0), "V_u": size[:, V2], "T_u": size[:, T]}
    columns = {"P_u,max": -low[:, P], "P_u,min": -high[:, P], "M_u,3": size[:, M3], "M_u,2": size[:, M2]}
    columns["V_u"] = size[:, [V2, V3]].max(axis=1)
    for kind, noun, found, guide in (("beam", "balok", beams, size[:, M3]), ("column", "kolom", columns, -low[:, P])):
        keys = [key for key in groups if key[0] == kind]
        order = list(dict.fromkeys(key[1] for key in keys))
        keys.sort(key=lambda key: (-order.index(key[1]), key[2]))
        rows: list[list[Cell]] = []
        for key in keys:
            own = groups[key]
            peaks = (each[own].min() if symbol.endswith("min") else each[own].max() for symbol, each in found.items())
            governing = "as " * (kind == "column") + members[own[int(guide[own].argmax())]].name
            rows.append([*key[1:], *(round(float(each), 2) + 0.0 for each in peaks), governing])
        heads = [Column("", symbol, "kNm" if symbol[0] in "MT" else "kN", 2) for symbol in found]
        heads = [
            Column("Di bawah" if kind == "column" else "Lantai"),
            Column("Penampang"),
            *heads,
            Column("Batang penentu"),
        ]
        sheet.table(f"Selubung gaya dalam {noun}", heads, rows)


def _tabulate_gravity_reactions(sheet: Sheet, solution: Solution, listed: Sequence[int]) -> None:
    supports = solution.structure.supports
    forces = np.column_stack([each.reactions[:, UZ] for each in solution.cases.values()])
    is_listed = np.isin(supports, listed)
    named = [(solution.model.nodes[at].name, own) for at, own in zip(listed, forces[is_listed], strict=True)]
    named += [("Tumpuan lain", forces[~is_listed].sum(axis=0))] * (len(listed) < len(supports))
    rows: list[list[Cell]] = [
        [name, *(own.round(6) + 0.0).tolist()] for name, own in (*named, ("Jumlah semua", forces.sum(axis=0)))
    ]
    columns = [Column("Tumpuan"), *(Column(case, "", "kN", 2) for case in solution.cases)]
    if len(rows) > _MOST_IN_ONE_LIST and len(columns) <= _MOST_DOUBLED:
        half, blank = (len(rows) + 1) // 2, [""] * len(columns)
        rows = [[*left, *right] for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank)]
        columns *= 2
    sheet.table("Reaksi vertikal akibat beban gravitasi tak terfaktor", columns, rows)


def describe_reactions(sheet: Sheet, results: Results) -> None:
    solution = results.solution
    nodes, supports = np.arange(len(solution.model.nodes)), solution.structure.supports
    (least, most), (low, high) = (
        extremes(results.reactions, results.of_kind(kind), nodes) for kind in (SERVICE, STRENGTH)
    )
    size = np.maximum(high, -low)
    found = [
        (Column("", "F_Z,max", "kN", 1, "Layan"), most[:, UZ]),
        (Column("", "F_Z,min", "kN", 1, "Layan"), least[:, UZ]),
        (Column("", "F_Z,max", "kN", 1, "Ultimit"), high[:, UZ]),
        (Column("", "F_Z,min", "kN", 1, "Ultimit"), low[:, UZ]),
        *((Column("", symbol, "kN", 1, "Ultimit"), size[:, at]) for symbol, at in (("F_X", UX), ("F_Y", UY))),
    ]
    text = "Tumpuan dinamai menurut asnya. Reaksi vertikal {$F_Z} positif berarti fondasi ditekan. "
    text += "Pada tabel selubung, gaya mendatar {$F_X} dan {$F_Y}"
    if size[supports][:, [RX, RY]].any():
        found += [(Column("", symbol, "kNm", 1, "Ultimit"), size[:, at]) for symbol, at in (("M_X", RX), ("M_Y", RY))]
        text += ", serta momen {$M_X} dan {$M_Y} terhadap sumbu X dan Y,"
    sheet.note(f"{text} adalah nilai mutlak terbesar. Berat fondasi dan beban lantai dasar tidak termasuk.")
    listed = supports.tolist()
    if len(listed) > _MOST_SUPPORTS:
        picks = (pick(values[supports]) for _, values in found for pick in (np.argmin, np.argmax))
        listed = sorted({listed[at] for at in picks})
        sheet.note("Hanya tumpuan yang mempunyai nilai ekstrem yang dicantumkan.")
    _tabulate_gravity_reactions(sheet, solution, listed)
    rows: list[list[Cell]] = [
        [solution.model.nodes[at].name, *(round(float(each[at]), 1) + 0.0 for _, each in found)] for at in listed
    ]
    sheet.table("Selubung reaksi perletakan", [Column("Tumpuan"), *(column for column, _ in found)], rows)
