"""Openings near a support: the part of a critical section between the lines that touch them does not count."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import BoundSheet, Sheet, StepOptions
from calcgen.errors import CalcError
from calcgen.library.inputs import Quantity, Rows

Point = tuple[float, float]
# The shares of the whole section that must be left.
_LEAST_LENGTH, _LEAST_INERTIA = 0.1, 1e-6


class Opening(NamedTuple):
    """A rectangle: its centre and its sides, in mm."""

    x: float
    y: float
    bx: float
    by: float

    def reach(self, axis: str) -> tuple[float, float]:
        centre, side = (self.x, self.bx) if axis == "x" else (self.y, self.by)
        return centre - side / 2, centre + side / 2

    def overlap(self, axis: str, start: float, end: float) -> float:
        """Negative by the gap, if it lies outside."""
        near, far = self.reach(axis)
        return min(far, end) - max(near, start)


class Openings(NamedTuple):
    """Measured from the support's centre. `column` is where the column's own centre lies."""

    each: Sequence[Opening]
    column: Point = (0, 0)


class Bending(NamedTuple):
    """Of a whole section, along one axis: names of values, and where its centroid lies, in mm.

    `signed` is False where the plan cannot tell which way the moment turns.
    """

    moment: str
    share: str
    inertia: str
    centroid: float
    signed: bool

    def on(self, sheet: Sheet) -> BoundSheet:
        """For formulas in M, gamma and J. Openings move the centroid by e, about which the moment is M_ef."""
        whole = self.inertia
        return sheet.using(M=self.moment, gamma=self.share, J=whole, e=f"{whole}_shift", M_ef=f"{whole}_moment")


def openings_input(origin: str) -> Rows:
    def place(axis: str) -> Quantity:
        return Quantity(axis, f"Letak arah {axis}", "mm", help=f"its centre, from {origin}", sign="any")

    def side(axis: str) -> Quantity:
        return Quantity(f"b{axis}", f"Sisi arah {axis}", "mm", help=f"its side along {axis}")

    columns = (place("x"), place("y"), side("x"), side("y"))
    return Rows("openings", "Bukaan", columns, help="rectangular; none if left out", optional=True, listed=False)


def read_openings(sheet: Sheet) -> list[Opening]:
    """Prints their table, if there are any."""
    openings = [Opening(*(row[name].data for name in Opening._fields)) for row in sheet.get("openings", ())]
    if openings:
        columns = [
            Column(f"Arah {axis}", unit="mm", decimals=0, group=group)
            for group in ("Letak pusat", "Sisi")
            for axis in "xy"
        ]
        rows: list[list[Cell]] = [[number, *opening] for number, opening in enumerate(openings, 1)]
        sheet.table("Letak dan ukuran bukaan", [Column("Bukaan", decimals=0), *columns], rows)
    return openings


def _cross(first: Point, second: Point) -> float:
    return first[0] * second[1] - first[1] * second[0]


def _tangents(opening: Opening, column: Point) -> tuple[Point, Point]:
    """The directions from the column that touch the opening, anticlockwise."""
    if opening.overlap("x", column[0], column[0]) >= 0 and opening.overlap("y", column[1], column[1]) >= 0:
        raise CalcError("an opening covers the centre of a column", "check its x and y", about="openings")
    middle = (opening.x - column[0], opening.y - column[1])
    corners = [(x - column[0], y - column[1]) for x in opening.reach("x") for y in opening.reach("y")]
    corners.sort(key=lambda at: math.atan2(_cross(middle, at), middle[0] * at[0] + middle[1] * at[1]))
    return corners[0], corners[-1]


def shaded(path: Sequence[Point], openings: Openings) -> Iterator[tuple[Point, Point]]:
    """The stretches of a perimeter that lie in the shadow of any opening."""
    shadows = [_tangents(opening, openings.column) for opening in openings.each]
    for start, end in pairwise(path):
        seen = (start[0] - openings.column[0], start[1] - openings.column[1])
        along = (end[0] - start[0], end[1] - start[1])
        cuts = [_cross(seen, ray) / _cross(ray, along) for rays in shadows for ray in rays if _cross(ray, along)]
        for near, far in pairwise(sorted({0.0, 1.0, *(cut for cut in cuts if 0 < cut < 1)})):
            middle = _on(seen, along, (near + far) / 2)
            if any(_cross(first, middle) > 0 and _cross(middle, last) > 0 for first, last in shadows):
                yield _on(start, along, near), _on(start, along, far)


def _on(start: Point, along: Point, share: float) -> Point:
    return start[0] + share * along[0], start[1] + share * along[1]


def effective_stress(
    sheet: Sheet,
    name: str,
    length: str,
    path: Sequence[Point],
    openings: Openings,
    bending: Mapping[str, Bending],
    options: StepOptions,
) -> None:
    """Takes the shadows from the perimeter named `length`, and gives `name`, the greatest stress on the rest.

    The rest has a centroid of its own, about which the shear has a moment too.
    """
    lost = list(shaded(path, openings))
    remark = "Diukur di antara garis-garis dari pusat kolom yang menyinggung tepi bukaan."
    label, shadows = "Panjang keliling yang tidak efektif", sum(math.dist(*ends) for ends in lost)
    sheet.state(f"{length}_lost", shadows, remark, unit="mm", label=label, symbol="b_hilang")
    _reduce(sheet, length, "x = whole - lost", _LEAST_LENGTH, "Keliling kritis efektif")
    for axis, bent in bending.items():
        _move_centroid(sheet, lost, length, axis, bent)

    def arm(point: Point, axis: str) -> float:
        return point["xy".index(axis)] - bending[axis].centroid - float(bending[axis].on(sheet)["e"])

    def stress(case: tuple[Point, tuple[int, ...]]) -> float:
        return sum(
            bent.on(sheet).using(turn=turn).number("gamma * (turn * M - Vu * e) / J", "N/mm3") * arm(case[0], axis)
            for (axis, bent), turn in zip(bending.items(), case[1], strict=True)
        )

    ways = [(1,) if bent.signed or not sheet[bent.moment] else (1, -1) for bent in bending.values()]
    point, turns = max(product(path, product(*ways)), key=stress)
    for (axis, bent), turn in zip(bending.items(), turns, strict=True):
        moment = "M_ef = M - Vu * e" if turn > 0 else "M_ef = -M - Vu * e"
        label = f"Momen arah {axis} terhadap titik berat penampang efektif"
        bent.on(sheet).let(moment, unit="kNm", label=label, symbol=f"M_{axis},ef")
        label = f"Koordinat {axis} titik yang tegangannya terbesar"
        sheet.state(f"{bent.inertia}_arm", round(arm(point, axis), 6), unit="mm", label=label, symbol=axis)
    shares, inertias = [bent.share for bent in bending.values()], [bent.inertia for bent in bending.values()]
    terms = sheet.using(gamma=shares, J=inertias, M=[f"{J}_moment" for J in inertias], u=[f"{J}_arm" for J in inertias])
    terms.using(vu=name, bo=length).let("vu = Vu / (bo * d) + sum(gamma * M * u / J)", **options)


def _move_centroid(sheet: Sheet, lost: Sequence[tuple[Point, Point]], length: str, axis: str, bent: Bending) -> None:
    first = second = 0.0
    for ends in lost:
        a, b = (end["xy".index(axis)] - bent.centroid for end in ends)
        first += math.dist(*ends) * (a + b) / 2
        second += math.dist(*ends) * (a * a + a * b + b * b) / 3
    shift, label = f"{bent.inertia}_shift", f"Pergeseran titik berat arah {axis} akibat bukaan"
    sheet.state(shift, round(-first / sheet[length], 6) + 0.0, unit="mm", label=label, symbol=f"e_{axis},b")
    label, inertia = f"Momen inersia bagian yang tidak efektif, arah {axis}", second * sheet.number("d", "mm")
    sheet.state(f"{bent.inertia}_lost", inertia, unit="mm4", label=label, symbol=f"J_hilang,{axis}")
    label = f"Momen inersia efektif arah {axis}"
    _reduce(sheet, bent.inertia, "x = whole - lost - bo * d * e^2", _LEAST_INERTIA, label, bo=length, e=shift)


def _reduce(sheet: Sheet, name: str, formula: str, least_share: float, label: str, **symbols: str) -> None:
    """Replaces a property of the whole section, which is x in the formula, by that of what the openings leave."""
    whole = sheet.alias(f"{name}_whole", name)
    section = sheet.using(x=name, whole=whole.name, lost=f"{name}_lost", **symbols)
    if section.let(formula, unit=whole.unit.text, label=label, replaces=True) < least_share * whole.number:
        raise CalcError("the openings cut the column off from the slab", "move them away", about="openings")
    last = whole.symbol[-1]
    sheet.values[name].symbol = (*whole.symbol[:-1], last._replace(subscript=f"{last.subscript},ef"))
