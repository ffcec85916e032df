"""The factor δs, which raises the positive moments for pattern loading on flexible columns."""

from collections.abc import Sequence
from itertools import pairwise

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.floors.direct_design.model import Frame
from calcgen.library.concrete.floors.rules import PATTERN_LOADING
from calcgen.library.stating import constant

_ALPHAS, _RATIOS = (0, 0.5, 1, 2, 4), (0.5, 0.8, 1, 1.25, 2)
# The table of αmin for each βa. It has a row for each of _RATIOS, and a column for each of _ALPHAS.
_LEAST = {
    0.33: (
        (1.8, 0.5, 0.1, 0, 0),
        (2.0, 0.9, 0.3, 0, 0),
        (2.3, 0.9, 0.4, 0, 0),
        (2.8, 1.5, 0.8, 0.2, 0),
        (13.0, 2.6, 1.2, 0.5, 0.3),
    ),
    0.5: (
        (1.3, 0.3, 0, 0, 0),
        (1.5, 0.5, 0.2, 0, 0),
        (1.6, 0.6, 0.2, 0, 0),
        (1.9, 1.0, 0.5, 0, 0),
        (4.9, 1.6, 0.8, 0.3, 0),
    ),
    1: ((0.6, 0, 0, 0, 0), (0.7, 0, 0, 0, 0), (0.7, 0.1, 0, 0, 0), (0.8, 0.4, 0, 0, 0), (1.2, 0.5, 0.2, 0, 0)),
    2: ((0, 0, 0, 0, 0),) * 5,
}


def _weights(x: float, xs: Sequence[float]) -> dict[int, float]:
    """The entries that a linear interpolation draws on. Beyond the table it is the end one."""
    x = min(max(x, xs[0]), xs[-1])
    index = next(index for index, end in enumerate(xs[1:]) if x <= end)
    share = (x - xs[index]) / (xs[index + 1] - xs[index])
    return {at: weight for at, weight in ((index, 1 - share), (index + 1, share)) if weight > 1e-12}


def _least_stiffness(sheet: Sheet, ref: str) -> None:
    ratio = sheet.let("r_s = lt / l1_min", label="Rasio bentang terbesar")
    down, across, loads = _weights(ratio, _RATIOS), _weights(sheet["alpha_1"], _ALPHAS), list(_LEAST)
    shown = [loads[index] for index in _weights(sheet["beta_a"], loads)]
    columns = [Column(symbol="beta_a", decimals=2), Column("Rasio bentang", decimals=2)]
    columns += [Column(f"{alpha:g}".replace(".", ","), decimals=1, group="Rasio kekakuan balok") for alpha in _ALPHAS]
    rows: list[list[Cell]] = [[load, _RATIOS[row], *_LEAST[load][row]] for load in shown for row in down]
    marked = [(row, column + 2) for row in range(len(rows)) for column in across]
    sheet.table("Kutipan tabel rasio kekakuan kolom minimum", columns, rows, marked, ref)
    if len(down) > 1 or len(across) > 1:
        sheet.note("Untuk tiap {$beta_a}, nilai tabel lebih dahulu diinterpolasi linear pada {=r_s} dan {=alpha_1}.")
    if not _RATIOS[0] <= ratio <= _RATIOS[-1] or sheet["alpha_1"] > _ALPHAS[-1]:
        sheet.note("Rasio bentang atau kekakuan balok berada di luar tabel, sehingga dipakai nilai pada ujung tabel.")
    points = [
        (load, round(sum(table[row][column] * down[row] * across[column] for row in down for column in across), 4))
        for load, table in _LEAST.items()
    ]
    sheet.interpolate("alpha_min", "beta_a", points, hold=True, label="Rasio kekakuan kolom minimum")


def _column_stiffness(sheet: Sheet, frame: Frame) -> None:
    # The joint between the shortest spans has the stiffest slab, and so the least ratio.
    left, right = max(pairwise(frame.spans), key=lambda pair: 1 / pair[0] + 1 / pair[1])
    sheet.keep("l1_left", left, unit="m", symbol="l_1,ki")
    sheet.keep("l1_right", right, unit="m", symbol="l_1,ka")
    sheet.keep("l1_min", min(frame.spans), unit="m")
    columns = "kolom bawah saja" if sheet.get("roof") else "kolom atas dan bawah"
    sheet.note(f"Ditinjau tumpuan dalam yang paling menentukan, dengan {columns}. Kekakuan dinyatakan per satuan E.")
    inertia = "Ic = pi * diameter^4 / 64" if "diameter" in sheet else "Ic = c2 * c1^3 / 12"
    sheet.let(inertia, unit="mm4", label="Momen inersia kolom")
    stiffness = "sum_Kc = 4 * Ic / storey" if sheet.get("roof") else "sum_Kc = 2 * 4 * Ic / storey"
    sheet.let(stiffness, unit="mm3", label="Kekakuan kolom")
    sheet.let("sum_Ks = 4 * Is / l1_left + 4 * Is / l1_right", unit="mm3", label="Kekakuan pelat")
    if sheet["alpha_1"]:
        sheet.let("sum_Kb = alpha_1 * sum_Ks", unit="mm3", label="Kekakuan balok")
        sheet.let("alpha_c = sum_Kc / (sum_Ks + sum_Kb)", label="Rasio kekakuan kolom")
    else:
        sheet.let("alpha_c = sum_Kc / sum_Ks", label="Rasio kekakuan kolom")


def pattern_factor(sheet: Sheet, frame: Frame, ref: str) -> None:
    """Gives delta_s from qD, qL, the columns and `storey`. It is left out if `storey` is needed but missing."""
    label, needless = "Faktor pembesar momen positif", "Momen positif tidak perlu diperbesar."
    # An unchecked rule below outranks this.
    sheet.applied(PATTERN_LOADING)
    # These count as read even if the loads do not need them, since the author cannot know that beforehand.
    storey, _ = sheet.get("storey"), sheet.get("roof")
    if sheet["qL"] == 0:
        constant(sheet, "delta_s", 1, "Tidak ada beban hidup.", label=label)
        return
    sheet.let("beta_a = qD / qL", label="Rasio beban mati terhadap beban hidup")
    if sheet.decide("beta_a < 2", "Pola pembebanan", "Pengaruh pola pembebanan harus ditinjau.", needless, ref):
        if not storey:
            lack = "Tinggi tingkat tidak diberikan, sehingga faktor pembesar momen positif {$delta_s} tidak diterapkan."
            sheet.unchecked(PATTERN_LOADING, lack, "storey")
            return
        _column_stiffness(sheet, frame)
        _least_stiffness(sheet, ref)
        if sheet.decide("alpha_c < alpha_min", "Kekakuan kolom", "Momen positif harus diperbesar.", needless, ref):
            sheet.let("delta_s = 1 + (2 - beta_a) / (4 + beta_a) * (1 - alpha_c / alpha_min)", label=label, ref=ref)
            return
    constant(sheet, "delta_s", 1, label=label)
