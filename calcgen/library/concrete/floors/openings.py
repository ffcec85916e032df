"""Openings in a floor: how much of a strip they may interrupt, and which of them weaken a column's critical section."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.punching.concrete_strength import ACROSS
from calcgen.library.concrete.punching.openings import Opening, read_openings
from calcgen.library.concrete.punching.rules import OPENINGS

# The most that openings may take of a strip's width, where two column strips cross and where only one does.
_LIMITS = {2: "b_open <= b_crossed / 8", 1: "b_open <= b_crossed / 4"}


class _Strip(NamedTuple):
    start: float
    end: float
    on_columns: bool


def _column_lines(sheet: Sheet, axis: str) -> list[float]:
    return [0.0, *accumulate(1000 * span for span in sheet[f"spans_{axis}"])]


def _strips(sheet: Sheet, axis: str) -> list[_Strip]:
    """The strips that lie side by side along this axis. Those at the even places are column strips."""
    lines, shortest = _column_lines(sheet, axis), 1000 * min(sheet[f"spans_{ACROSS[axis]}"])
    bounds = [-sheet["overhang"]]
    for start, end in pairwise(lines):
        quarter = min(shortest, end - start) / 4
        bounds += [start + quarter, end - quarter]
    bounds.append(lines[-1] + sheet["overhang"])
    return [_Strip(start, end, index % 2 == 0) for index, (start, end) in enumerate(pairwise(bounds))]


def _interruptions(sheet: Sheet, openings: Sequence[Opening]) -> Iterator[tuple[float, float, int]]:
    """Wherever two strips cross, yields for each the width that openings take, its own width, and a key of _LIMITS."""
    for along_x, along_y in product(_strips(sheet, "x"), _strips(sheet, "y")):
        zone = {"x": along_x, "y": along_y}
        taken = [{axis: each.overlap(axis, *strip[:2]) for axis, strip in zone.items()} for each in openings]
        taken = [widths for widths in taken if min(widths.values()) > 0]
        if taken and (column_strips := along_x.on_columns + along_y.on_columns):
            for axis, strip in zone.items():
                yield sum(widths[axis] for widths in taken), strip.end - strip.start, column_strips


def check_openings(sheet: Sheet) -> list[Opening]:
    """Checks any openings under a heading of their own, and returns them."""
    if not sheet.get("openings"):
        return []
    with sheet.section("Bukaan"):
        openings = read_openings(sheet)
        for opening, axis in product(openings, ACROSS):
            near, far = opening.reach(axis)
            if near < -sheet["overhang"] or far > _column_lines(sheet, axis)[-1] + sheet["overhang"]:
                fix = "measure x and y from the first column lines to its centre"
                raise CalcError("an opening reaches beyond the slab", fix, about="openings")
        sheet.note(
            "Tulangan yang terpotong bukaan diganti dengan tulangan yang sama luasnya di kedua sisi bukaan, dan "
            "diteruskan sepanjang panjang penyalurannya. Beban tidak dikurangi karena bukaan."
        )
        sheet.applied(OPENINGS, "tulangan yang terpotong diganti di sisi bukaan")
        if found := list(_interruptions(sheet, openings)):
            taken, width, column_strips = max(found, key=lambda each: each[0] * each[2] / each[1])
            remark = "Pada perpotongan dua lajur yang paling menentukan."
            sheet.state("b_open", taken, remark, unit="mm", label="Lebar lajur yang terpotong", symbol="b_bukaan")
            sheet.keep("b_crossed", width, unit="mm", symbol="b_lajur")
            advice = "Perkecil bukaan, atau pindahkan ke perpotongan dua lajur tengah."
            sheet.check(_LIMITS[column_strips], "Ukuran bukaan", advice=advice, rule=OPENINGS)
    return openings


def near_column(sheet: Sheet, openings: Sequence[Opening], at: dict[str, int], side: float) -> list[Opening]:
    """The openings within ten thicknesses of the column on lines `at`, or in its strips.

    They are measured from the column's centre, with any free edge on the negative side.
    """
    lines = {axis: _column_lines(sheet, axis) for axis in ACROSS}
    centre = {axis: lines[axis][at[axis]] for axis in ACROSS}
    sign = {axis: -1 if at[axis] == len(lines[axis]) - 1 else 1 for axis in ACROSS}

    def in_strip(opening: Opening, axis: str) -> bool:
        strip = _strips(sheet, ACROSS[axis])[2 * at[ACROSS[axis]]]
        beside = lines[axis][max(at[axis] - 1, 0) : at[axis] + 2]
        return opening.overlap(ACROSS[axis], *strip[:2]) > 0 and opening.overlap(axis, beside[0], beside[-1]) > 0

    def distance(opening: Opening) -> float:
        overlaps = (opening.overlap(axis, centre[axis] - side / 2, centre[axis] + side / 2) for axis in ACROSS)
        return math.hypot(*(min(overlap, 0) for overlap in overlaps))

    return [
        each._replace(x=sign["x"] * (each.x - centre["x"]), y=sign["y"] * (each.y - centre["y"]))
        for each in openings
        if distance(each) < 10 * sheet["h"] or any(in_strip(each, axis) for axis in ACROSS)
    ]
