"""The checks on any analysis: its reactions balance its loads, and its displacements are small."""

from collections.abc import Iterable, Mapping

import numpy as np

from calcgen.analysis.model import Floats
from calcgen.analysis.solution import Response, Solution
from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis import rules

# In per cent.
_TOLERANCE = 0.01
# A movement of this share of the size is far past any limit on deflection or drift.
_LARGE = 1 / 20
# On each segment. This is a check of magnitude, and it is made for every combination.
_COARSE_SAMPLES = 2


def check_equilibrium(sheet: Sheet, cases: Mapping[str, tuple[Floats, Response]]) -> None:
    """Each case has the resultant of its loads about the origin, and its response."""
    solution = next(iter(cases.values()))[1].solution
    places = solution.elements.places
    reach = float(np.abs(places).max())
    # A moment is judged as a force at the far end of the structure.
    weights = np.array([1, 1, 1, 1 / reach, 1 / reach, 1 / reach])
    parts = {"F_X": 0, "F_Z": 2, "M_Y": 4} if solution.model.plane else {"F_X": 0, "F_Y": 1, "F_Z": 2}
    rows: list[list[Cell]] = []
    worst = 0.0
    for case, (applied, response) in cases.items():
        reaction = response.total_reaction
        # Loads that balance each other still have a size to judge by.
        size = max(np.abs(applied * weights).max(), np.abs(response.starts * weights).max(), 1e-9)
        error = round(100 * float(np.abs((applied + reaction) * weights).max() / size), 4)
        sums = [round(float(each[at]), 6) + 0.0 for each in (applied, reaction) for at in parts.values()]
        rows.append([case, *sums, "seimbang" if error <= _TOLERANCE else Verdict(False)])
        worst = max(worst, error)
    label = "Selisih terbesar antara reaksi dan beban"
    sheet.keep("imbalance", worst, unit="%", label=label, symbol="epsilon", decimals=4)
    moments = "Momen dihitung terhadap titik asal sumbu."
    if not solution.model.plane:
        moments = "Tabel hanya memuat gaya; momen terhadap ketiga sumbu juga diperiksa, tetapi tidak dicantumkan."
    sheet.note(
        "Jumlah reaksi setiap kasus harus sama besar dan berlawanan arah dengan jumlah bebannya, yang dihitung "
        f"langsung dari data beban. Selisih terbesar keduanya, {{$imbalance}}, dinyatakan dalam persen. {moments}"
    )
    columns = [
        Column(symbol=f"Sigma {symbol}", unit="kNm" if at > 2 else "kN", decimals=2, group=group)
        for group in ("Beban", "Reaksi")
        for symbol, at in parts.items()
    ]
    sheet.table("Keseimbangan beban dan reaksi", [Column("Kasus"), *columns, Column("Hasil")], rows)
    advice = "Periksa perbandingan kekakuan antarbatang, yang mungkin terlalu besar."
    sheet.check("imbalance <= 0.01 %", label, advice=advice, unit="%", rule=rules.EQUILIBRIUM)
    sheet.applied(rules.STABLE)


def _worst_distortion(solution: Solution, responses: Iterable[Response]) -> tuple[float, float]:
    """How far apart the movements along one member are, and its length, where that ratio is greatest.

    It covers a member's sag, turning and stretch, in every case and combination, however large the structure is.
    """
    points, lengths = solution.segments.sampled(_COARSE_SAMPLES), solution.elements.member_length
    worst = np.zeros(len(lengths))
    for each in responses:
        spread = solution.segments.ranges(points, each.movements(points))
        worst = np.maximum(worst, np.linalg.norm(spread, axis=1))
    at = int((worst / lengths).argmax())
    return float(worst[at]), float(lengths[at])


def doubt_large_movement(sheet: Sheet, solution: Solution, responses: Iterable[Response]) -> None:
    movement, size = _worst_distortion(solution, responses)
    if movement <= _LARGE * size:
        sheet.applied(rules.SMALL_DISPLACEMENTS)
        return
    finding = "Perpindahan melebihi 1/20 ukuran bagian yang ditinjau, sehingga analisis linear tidak berlaku."
    sheet.verdict(False, rules.SMALL_DISPLACEMENTS.title, finding, rule=rules.SMALL_DISPLACEMENTS)
    fix = "check E, A, I and the loads, and their units; or the structure is close to a mechanism"
    sheet.warn(f"the structure moves by {movement:.3g} m, which is too much for a linear analysis", fix, "sections")


def limit_verdict(sheet: Sheet) -> None:
    """The table of rules follows this, and its "aman" could be taken for that of the structure."""
    sheet.note(
        "Kesimpulan berikut hanya berlaku untuk analisisnya, bukan untuk keamanan struktur. Kekuatan komponen tidak "
        "diperiksa di sini."
    )
