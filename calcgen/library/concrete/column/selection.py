"""Choosing a column's bars."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import MARKS, MOST_BARS, Bars, bar_area
from calcgen.library.concrete.column.arrangement import check_spacing, is_round, strength_with
from calcgen.library.concrete.column.inputs import BARS_B
from calcgen.library.concrete.column.strength import Load
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.strain import even_gaps


class Placing(NamedTuple):
    """`bars_b` is None where the bars stand as they do when it is left out."""

    number: int
    bars_b: int | None = None


def _placed(sheet: Sheet, placing: Placing) -> Sheet:
    if placing.bars_b:
        sheet.keep("bars_b", placing.bars_b, label=BARS_B.label, symbol=BARS_B.symbol).exact = True
    return sheet


def _fits(sheet: Sheet, placing: Placing) -> bool:
    trial = _placed(sheet.trial(), placing)
    trial.keep("n", placing.number)
    crowded = placing.number * bar_area(sheet["bar"]) > 0.08 * sheet["Ag"]
    return not crowded and check_spacing(trial, placing.number)


def _candidates(sheet: Sheet) -> list[Placing]:
    """From 1% of steel upwards, for as long as the bars fit and stay within 8%. There is always at least one."""
    on_four_faces = sheet.get("layout") == "perimeter" and not is_round(sheet)
    needed = max(0.01 * sheet["Ag"] / bar_area(sheet["bar"]), 6 if is_round(sheet) else 4)

    def rising(least: float, step: int) -> range:
        return range(min(step * math.ceil(least / step), MOST_BARS), MOST_BARS + 1, step)

    even = rising(needed, 4 if on_four_faces else 2)
    found = list(takewhile(partial(_fits, sheet), map(Placing, even)))
    if on_four_faces:
        # Once the narrow faces are full, the long ones may still have room.
        wide, deep = (sheet[side] - 2 * sheet["edge"] for side in "bh")
        for number in rising(found[-1].number + 1 if found else needed, 2):
            widest_apart = Placing(number, even_gaps(wide, deep, number)[0] + 1)
            fitting = [each for each in (Placing(number), widest_apart) if _fits(sheet, each)]
            if not fitting:
                break
            found.append(fitting[0])
    return found or [Placing(even[0])]


def _first_to_carry(
    sheet: Sheet, code: ConcreteCode, candidates: Sequence[Placing], loads: Sequence[Load]
) -> Placing | None:
    acting = list(loads)
    for placing in candidates:
        strength = strength_with(_placed(sheet.trial(), placing), code, placing.number)
        failing = next((load for load in acting if strength.capacity(load).ratio > 1), None)
        if failing is None:
            return placing
        # The load that failed is the likeliest to fail the next trial too.
        acting.insert(0, acting.pop(acting.index(failing)))
    return None


def choose_bars(sheet: Sheet, code: ConcreteCode, loads: Sequence[Load], sustained: Sequence[Load]) -> None:
    """Settles bars, and bars_b if need be. They carry the `sustained` loads too, if any that fit can."""
    candidates = _candidates(sheet)
    chosen = _first_to_carry(sheet, code, candidates, loads)
    remark = "Dipilih jumlah terkecil yang memenuhi rasio minimum" + (" dan memikul seluruh beban" if loads else "")
    if chosen is None:
        chosen, remark = candidates[-1], "Tulangan terbanyak yang masih memenuhi batas rasio dan jarak belum mencukupi"
    elif sustained:
        safer = _first_to_carry(sheet, code, candidates[candidates.index(chosen) :], [*sustained, *loads])
        if safer and safer != chosen:
            chosen, remark = safer, remark + ", juga bila {$beta_d} mencapai 1, karena nilainya tidak diberikan"
    if not _fits(sheet, chosen):
        remark = "Jumlah ini diperlukan untuk rasio minimum, tetapi tidak dapat ditempatkan pada penampang"
    bars = Bars(chosen.number, MARKS[sheet.get("bar_type", "deformed")], sheet["bar"])
    _placed(sheet, chosen).keep("bars", str(bars), label="Tulangan memanjang")
    sheet.note(f"Dicoba tulangan {{bars}}. {remark}.")
