"""Two-way (punching) shear without shear reinforcement, for footings and flat slabs.

The procedures read the column's sides cx and cy, and d. At an edge column the free edge runs along y.
A direction is that of the span: the moment for "x" turns about the y axis.
"""

from collections.abc import Mapping
from typing import Literal

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.shear import shear_fc
from calcgen.library.stating import constant

Position = Literal["interior", "edge", "corner"]
POSITIONS = {"interior": "kolom dalam", "edge": "kolom tepi", "corner": "kolom sudut"}
_ALPHA_S = {"interior": 40, "edge": 30, "corner": 20}
# The directions in which the critical section runs out to a free edge.
OPEN = {"interior": "", "edge": "x", "corner": "xy"}
ACROSS = {"x": "y", "y": "x"}

_DECIMAL = ("0.33", "0.17 * (1 + 2 / beta_c)", "0.083 * (2 + alpha_s * d / bo)")
_FRACTIONAL = ("1 / 3", "1 / 6 * (1 + 2 / beta_c)", "1 / 12 * (2 + alpha_s * d / bo)")
_FACTORS = {2019: _DECIMAL, 2013: _DECIMAL, 2002: _FRACTIONAL, 1991: _FRACTIONAL[:2]}
_LABELS = ("Batas atas tegangan geser", "Batas menurut bentuk kolom", "Batas menurut keliling kritis")
_CLAUSES = {2019: "Tabel 22.6.5.2", 1991: "Pasal 3.4.11"}


def times(count: int, name: str) -> str:
    return name if count == 1 else f"{count} * {name}"


def sides_along(axis: str, position: Position) -> int:
    return 1 if ACROSS[axis] in OPEN[position] else 2


def critical_section(sheet: Sheet, position: Position = "interior") -> None:
    """Gives the sides bx and by, at d/2 from the column, and the perimeter bo."""
    for axis in ACROSS:
        reach = "d / 2" if axis in OPEN[position] else "d"
        sheet.let(f"b{axis} = c{axis} + {reach}", unit="mm", label=f"Sisi penampang kritis arah {axis}")
    sides = " + ".join(times(sides_along(axis, position), f"b{axis}") for axis in ACROSS)
    sheet.let(f"bo = {sides}", unit="mm", label="Keliling penampang kritis")


def two_way_strength(sheet: Sheet, code: ConcreteCode, position: Position = "interior", circular: bool = False) -> None:
    """From bo, d and fc: beta_c, vc, phi_vc and phi_Vc_punching."""
    fc, factors = shear_fc(sheet, code, has_stirrups=False), _FACTORS[code.year]
    label = "Rasio sisi panjang terhadap sisi pendek kolom"
    if circular:
        constant(sheet, "beta_c", 1, "Tumpuan berbentuk lingkaran.", label=label)
    else:
        sheet.let("beta_c = max(cx; cy) / min(cx; cy)", label=label)
    if any("alpha_s" in factor for factor in factors):
        constant(sheet, "alpha_s", _ALPHA_S[position], label=f"Faktor letak untuk {POSITIONS[position]}")
    names = [f"vc{number}" for number in range(1, len(factors) + 1)]
    for name, factor, label in zip(names, factors, _LABELS, strict=False):
        sheet.let(f"{name} = {factor} * sqrt({fc})", unit="MPa", empirical=N_MM, label=label)
    ref = code.cite(_CLAUSES.get(code.year, ""))
    sheet.let(f"vc = min({'; '.join(names)})", unit="MPa", label="Tegangan geser dua arah beton", ref=ref)
    label = "Faktor reduksi kekuatan geser"
    constant(sheet, "phi_v", code.phi_shear, label=label, symbol="phi", ref=code.ref("phi_shear"))
    sheet.let("phi_vc = phi_v * vc", unit="MPa", label="Tegangan geser rencana", symbol="phi v_c")
    sheet.let("phi_Vc_punching = phi_vc * bo * d", unit="kN", label="Kuat geser pons rencana", symbol="phi V_c,pons")


def moment_share(sheet: Sheet, code: ConcreteCode, axis: str, position: Position = "interior") -> None:
    """For the span along `axis`: gamma_v_, J_ and c_AB_ (from the centroid to the inner side), each plus the axis."""
    b1, b2, arm = f"b{axis}", f"b{ACROSS[axis]}", f"c_AB_{axis}"
    label = f"Bagian momen arah {axis} yang disalurkan melalui geser"
    sheet.let(f"gamma_v_{axis} = 1 - 1 / (1 + 2 / 3 * sqrt({b1} / {b2}))", label=label, ref=code.cite())
    along = sides_along(axis, position)
    own = f"d * {b1}^3 / 12 + {b1} * d^3 / 12"
    if axis in OPEN[position]:
        centroid = f"{times(along, b1)}^2 / (2 * bo)"
        own, ends = f"{own} + {b1} * d * ({b1} / 2 - {arm})^2", b2
    else:
        centroid, ends = f"{b1} / 2", f"2 * {b2}"
    sheet.let(f"{arm} = {centroid}", unit="mm", label=f"Jarak titik berat penampang kritis ke sisinya, arah {axis}")
    polar = f"{own if along == 1 else f'2 * ({own})'} + {ends} * d * {arm}^2"
    label = f"Momen inersia polar penampang kritis, arah {axis}"
    sheet.let(f"J_{axis} = {polar}", unit="mm4", label=label, symbol=f"J_c,{axis}")


def shear_stress(sheet: Sheet, shear: str, moments: Mapping[str, str], position: Position = "interior") -> None:
    """Gives vu, the greatest stress on the section. `moments` names the moment of each direction.

    They act about the section's centroid. Across a free edge, a positive one adds to the stress on the inner side.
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
