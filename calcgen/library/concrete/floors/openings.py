"""Openings in a floor: how much of a strip they may interrupt, and which of them weaken a column's critical section."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.punching.concrete_strength import ACROSS
from calcgen.library.concrete.punching.openings import Opening, openings_input, read_openings
from calcgen.library.concrete.punching.rules import OPENINGS

OPENINGS_INPUT = openings_input("the first column line")
# By how many column strips cross there: the strip's width over the most that openings may take of it.
_DIVISORS = {2: 8, 1: 4}


class _Strip(NamedTuple):
    start: float
    end: float
    on_columns: bool


def column_lines(sheet: Sheet, axis: str) -> list[float]:
    return [0.0, *accumulate(1000 * span for span in sheet[f"spans_{axis}"])]


def _strips(sheet: Sheet, axis: str) -> list[_Strip]:
    """Those that lie side by side along this axis: column strips at the even places."""
    lines, shortest = column_lines(sheet, axis), 1000 * min(sheet[f"spans_{ACROSS[axis]}"])
    bounds = [-sheet["overhang"]]
    for start, end in pairwise(lines):
        quarter = min(shortest, end - start) / 4
        bounds += [start + quarter, end - quarter]
    bounds.append(lines[-1] + sheet["overhang"])
    return [_Strip(bounds[index], bounds[index + 1], index % 2 == 0) for index in range(len(bounds) - 1)]


def _interruptions(sheet: Sheet, openings: Sequence[Opening]) -> Iterator[tuple[float, float, int]]:
    """Wherever two strips cross, for each of them: the width that openings take, its own width, and the divisor."""
    for along_x, along_y in product(_strips(sheet, "x"), _strips(sheet, "y")):
        zone = {"x": along_x, "y": along_y}
        taken = [{axis: each.overlap(axis, *strip[:2]) for axis, strip in zone.items()} for each in openings]
        taken = [widths for widths in taken if min(widths.values()) > 0]
        if taken and (divisor := _DIVISORS.get(along_x.on_columns + along_y.on_columns)):
            for axis, strip in zone.items():
                yield sum(widths[axis] for widths in taken), strip.end - strip.start, divisor


def check_openings(sheet: Sheet) -> list[Opening]:
    """Under a heading of its own, if there are any. Returns them."""
    if not sheet.get("openings"):
        return []
    with sheet.section("Bukaan"):
        openings = read_openings(sheet)
        for opening, axis in product(openings, ACROSS):
            near, far = opening.reach(axis)
            if near < -sheet["overhang"] or far > column_lines(sheet, axis)[-1] + sheet["overhang"]:
                fix = "measure x and y from the first column lines to its centre"
                raise CalcError("an opening reaches beyond the slab", fix, about="openings")
        sheet.note(
            "Tulangan yang terpotong bukaan diganti dengan tulangan yang sama luasnya di kedua sisi bukaan, dan "
            "diteruskan sepanjang panjang penyalurannya. Beban tidak dikurangi karena bukaan."
        )
        sheet.applied(OPENINGS, "tulangan yang terpotong diganti di sisi bukaan")
        if found := list(_interruptions(sheet, openings)):
            taken, width, divisor = max(found, key=lambda each: each[0] * each[2] / each[1])
            remark = "Pada perpotongan dua lajur yang paling menentukan."
            sheet.state("b_open", taken, remark, unit="mm", label="Lebar lajur yang terpotong", symbol="b_bukaan")
            sheet.keep("b_crossed", width, unit="mm", symbol="b_lajur")
            advice = "Perkecil bukaan, atau pindahkan ke perpotongan dua lajur tengah."
            sheet.check(f"b_open <= b_crossed / {divisor}", "Ukuran bukaan", advice=advice, rule=OPENINGS)
    return openings


def near_column(sheet: Sheet, openings: Sequence[Opening], at: dict[str, int], side: float) -> list[Opening]:
    """Those within ten thicknesses of the column on lines `at`, or in its strips. Measured from its centre.

    A free edge is turned to the negative side.
    """
    lines = {axis: column_lines(sheet, axis) for axis in ACROSS}
    centre = {axis: lines[axis][at[axis]] for axis in ACROSS}
    sign = {axis: -1 if at[axis] == len(lines[axis]) - 1 else 1 for axis in ACROSS}

    def in_strip(opening: Opening, axis: str) -> bool:
        strip, beside = (
            _strips(sheet, ACROSS[axis])[2 * at[ACROSS[axis]]],
            lines[axis][max(at[axis] - 1, 0) : at[axis] + 2],
        )
        return opening.overlap(ACROSS[axis], *strip[:2]) > 0 and opening.overlap(axis, beside[0], beside[-1]) > 0

    def distance(opening: Opening) -> float:
        overlaps = (opening.overlap(axis, centre[axis] - side / 2, centre[axis] + side / 2) for axis in ACROSS)
        return math.hypot(*(min(overlap, 0) for overlap in overlaps))

    return [
        each._replace(x=sign["x"] * (each.x - centre["x"]), y=sign["y"] * (each.y - centre["y"]))
        for each in openings
        if distance(each) < 10 * sheet["h"] or any(in_strip(each, axis) for axis in ACROSS)
    ]
