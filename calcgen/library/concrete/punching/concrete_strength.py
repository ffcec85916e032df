"""Two-way (punching) shear without shear reinforcement, for footings and flat slabs.

The procedures read the column's sides cx and cy, and d. At an edge column the free edge runs along y.
A direction is that of the span: the moment for "x" turns about the y axis.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from calcgen.engine.sheet import N_MM, BoundSheet, Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.punching.openings import Openings
from calcgen.library.concrete.section.shear import shear_fc
from calcgen.library.stating import constant

Position = Literal["interior", "edge", "corner"]
POSITIONS = {"interior": "kolom dalam", "edge": "kolom tepi", "corner": "kolom sudut"}
_ALPHA_S = {"interior": 40, "edge": 30, "corner": 20}
# The directions in which the critical section runs out to a free edge.
OPEN = {"interior": "", "edge": "x", "corner": "xy"}
ACROSS = {"x": "y", "y": "x"}


class Joint(NamedTuple):
    """Where a slab meets its support. Sizes and moments are given as the NAMES of values on the sheet."""

    position: Position
    # The sides along x and y, or only a diameter. Any free edge is flush with the support's outer face.
    support: Sequence[str]
    # The unbalanced moment of each direction that has one, about the centroid of the critical section.
    moments: Mapping[str, str]
    openings: Openings | None
    # Each is a direction as it prints, a length centred on the support, and the support's side.
    # The critical section beyond any stirrups must lie within that length.
    reaches: Sequence[tuple[str, str, str]]

    @property
    def circular(self) -> bool:
        """At a free edge, a round support counts as the square of equal area."""
        return len(self.support) == 1 and self.position == "interior"


def along(sheet: Sheet, axis: str) -> BoundSheet:
    """For formulas in which i is the axis, the sides c1 and b1 lie along it, and c2 and b2 lie across it."""
    return sheet.indexed(axis).using(c1=f"c{axis}", b1=f"b{axis}", c2=f"c{ACROSS[axis]}", b2=f"b{ACROSS[axis]}")


def critical_section(sheet: Sheet, position: Position = "interior") -> None:
    """Gives the sides bx and by, at d/2 from the column, and the perimeter bo."""
    for axis in ACROSS:
        side = "b1 = c1 + d / 2" if axis in OPEN[position] else "b1 = c1 + d"
        along(sheet, axis).let(side, unit="mm", label=f"Sisi penampang kritis arah {axis}")
    perimeters = {"interior": "bo = 2 * bx + 2 * by", "edge": "bo = 2 * bx + by", "corner": "bo = bx + by"}
    sheet.let(perimeters[position], unit="mm", label="Keliling penampang kritis")


def two_way_strength(sheet: Sheet, code: ConcreteCode, position: Position = "interior", circular: bool = False) -> None:
    """From bo, d and fc: beta_c, vc, phi_vc and phi_Vc_punching."""
    concrete = sheet.using(fc=shear_fc(sheet, code, has_stirrups=False))
    label = "Rasio sisi panjang terhadap sisi pendek kolom"
    if circular:
        constant(sheet, "beta_c", 1, "Tumpuan berbentuk lingkaran.", label=label)
    else:
        sheet.let("beta_c = max(cx; cy) / min(cx; cy)", label=label)
    if code.punching.limits_long_perimeters:
        constant(sheet, "alpha_s", _ALPHA_S[position], label=f"Faktor letak untuk {POSITIONS[position]}")
    if code.shear_in_fractions:
        upper = "vc1 = 1 / 3 * sqrt(fc)"
        shape = "vc2 = 1 / 6 * (1 + 2 / beta_c) * sqrt(fc)"
        perimeter = "vc3 = 1 / 12 * (2 + alpha_s * d / bo) * sqrt(fc)"
    else:
        upper = "vc1 = 0.33 * sqrt(fc)"
        shape = "vc2 = 0.17 * (1 + 2 / beta_c) * sqrt(fc)"
        perimeter = "vc3 = 0.083 * (2 + alpha_s * d / bo) * sqrt(fc)"
    concrete.let(upper, unit="MPa", empirical=N_MM, label="Batas atas tegangan geser")
    concrete.let(shape, unit="MPa", empirical=N_MM, label="Batas menurut bentuk kolom")
    least = "vc = min(vc1; vc2)"
    if code.punching.limits_long_perimeters:
        concrete.let(perimeter, unit="MPa", empirical=N_MM, label="Batas menurut keliling kritis")
        least = "vc = min(vc1; vc2; vc3)"
    sheet.let(least, unit="MPa", label="Tegangan geser dua arah beton", ref=code.ref("punching_vc"))
    label = "Faktor reduksi kekuatan geser"
    constant(sheet, "phi_v", code.phi_shear, label=label, symbol="phi", ref=code.ref("phi_shear"))
    sheet.let("phi_vc = phi_v * vc", unit="MPa", label="Tegangan geser rencana", symbol="phi v_c")
    sheet.let("phi_Vc_punching = phi_vc * bo * d", unit="kN", label="Kuat geser pons rencana", symbol="phi V_c,pons")


def moment_share(sheet: Sheet, code: ConcreteCode, axis: str, position: Position = "interior") -> None:
    """For the span along `axis`: gamma_v_, J_ and c_AB_ (from the centroid to the inner side), each plus the axis."""
    if position == "interior":
        arm = "c_AB_i = b1 / 2"
        polar = "J_i = 2 * (d * b1^3 / 12 + b1 * d^3 / 12) + 2 * b2 * d * c_AB_i^2"
    elif position == "corner":
        arm = "c_AB_i = b1^2 / (2 * bo)"
        polar = "J_i = d * b1^3 / 12 + b1 * d^3 / 12 + b1 * d * (b1 / 2 - c_AB_i)^2 + b2 * d * c_AB_i^2"
    elif axis in OPEN[position]:  # Across the free edge.
        arm = "c_AB_i = 2 * b1^2 / (2 * bo)"
        polar = "J_i = 2 * (d * b1^3 / 12 + b1 * d^3 / 12 + b1 * d * (b1 / 2 - c_AB_i)^2) + b2 * d * c_AB_i^2"
    else:  # Along the free edge.
        arm = "c_AB_i = b1 / 2"
        polar = "J_i = d * b1^3 / 12 + b1 * d^3 / 12 + 2 * b2 * d * c_AB_i^2"
    span, label = along(sheet, axis), f"Bagian momen arah {axis} yang disalurkan melalui geser"
    span.let("gamma_v_i = 1 - 1 / (1 + 2 / 3 * sqrt(b1 / b2))", label=label, ref=code.name)
    span.let(arm, unit="mm", label=f"Jarak titik berat penampang kritis ke sisinya, arah {axis}")
    span.let(polar, unit="mm4", label=f"Momen inersia polar penampang kritis, arah {axis}", symbol=f"J_c,{axis}")


def shear_stress(sheet: Sheet, shear: str, moments: Mapping[str, str], position: Position = "interior") -> None:
    """Gives vu, the greatest stress on the section. `moments` names the moment of each direction.

    They act about the section's centroid. Across a free edge, a positive one adds to the stress on the inner side.
    The formula has one term for each moment, whose form depends on the side where the stress is greatest.
    """

    def term(axis: str, inner: bool) -> str:
        moment, arm = moments[axis], f"c_AB_{axis}"
        if axis not in OPEN[position]:
            moment = moment if sheet[moment] >= 0 else f"abs({moment})"
        elif not inner:
            return f" - gamma_v_{axis} * {moment} * (b{axis} - {arm}) / J_{axis}"
        return f" + gamma_v_{axis} * {moment} * {arm} / J_{axis}"

    # A corner column's section has no point that is outermost in both directions.
    points = [{"x": True, "y": True}, {"x": False, "y": True}, {"x": True, "y": False}]
    stresses = [f"{shear} / (bo * d)" + "".join(term(axis, inner[axis]) for axis in moments) for inner in points]
    greatest = max(stresses, key=lambda stress: sheet.number(stress, "MPa"))
    sheet.let(f"vu = {greatest}", unit="MPa", label="Tegangan geser pons maksimum")
