"""Whether the design of a tie or a strut suits the bars that were analysed."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from calcgen.library.agreement.design import NO_FORCE, Design, Doubt

if TYPE_CHECKING:
    from calcgen.data.selection import Selection

# The sign of P in each.
AXIAL = {"tension": 1, "compression": -1}
# The share of an angle's yield moment that its own weight may take, and its section modulus over area times leg.
_SLIGHT_BENDING, _ANGLE_MODULUS = 0.1, 0.125
# The share by which a typed length may fall short.
_LENGTH = 0.02


def has_force(rows: "Selection", way: str) -> bool:
    return bool((AXIAL[way] * rows.numbers("P")).max() > NO_FORCE)


def needs_design(rows: "Selection", way: str) -> bool:
    """A bar with no force at all is designed as a tie, which limits its slenderness."""
    return has_force(rows, way) or (way == "tension" and not has_force(rows, "compression"))


def _of_buckling(design: Design) -> Iterator[Doubt]:
    """A single angle has one length for both planes."""
    sheet, pressed = design.sheet, design.rows.only(design.rows.numbers("P") < -NO_FORCE)
    if min(sheet["length"], sheet.get("length_y", math.inf)) < (1 - _LENGTH) * 1e3 * pressed.largest("length"):
        finding = "Panjang tekuk yang dipakai lebih pendek daripada panjang batang dalam analisis."
        fix = "remove the length, or choose the bars that it suits under 'where'"
        yield Doubt(finding, "this design takes a length shorter than the bar's", fix)
    key = "length_y" if sheet.get("angles") == 2 else "length"
    is_braced = "length_y" in sheet or (key == "length" and key not in design.filled)
    if not is_braced and any(each.in_bottom_chord for each in pressed.members):
        finding = "Batang bawah tertekan, tetapi jarak pengaku lateralnya ke luar bidang rangka tidak diberikan."
        fix = f"give {key}, the distance between the braces that hold it out of the truss's plane"
        yield Doubt(finding, "this bottom chord is in compression, and is taken as braced at every joint", fix)


def doubts(design: Design) -> Iterator[Doubt]:
    sheet, rows = design.sheet, design.rows
    way, other = AXIAL if design.takes("tension") else reversed(AXIAL)
    if way == "compression" and has_force(rows, way):
        yield from _of_buckling(design)
    if has_force(rows, other) and not has_force(rows, way):
        finding = f"Menurut analisis, batang ini tidak pernah {'tertarik' if way == 'tension' else 'tertekan'}."
        yield Doubt(finding, f"these members are never in {way}", f"use steel.{other}, or choose other members")
    yield_moment = _ANGLE_MODULUS * sheet.get("Ag", 0) * sheet.get("leg", 0) * sheet.get("fy", 0) / 1e6
    if rows.largest("M2", "M3") > _SLIGHT_BENDING * yield_moment + NO_FORCE:
        finding = "Batang juga memikul momen lentur, sedangkan perhitungan ini hanya meninjau gaya aksial."
        fix = "hinge its ends and put its loads on the joints, or check it for bending elsewhere"
        yield Doubt(finding, "this design leaves out the member's bending", fix)
