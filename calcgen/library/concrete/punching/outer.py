"""The critical section beyond the stirrups: a polygon through the ends of the arms that run from each face."""

from collections.abc import Mapping

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.punching.concrete_strength import ACROSS, OPEN, Position, sides_along, times
from calcgen.library.concrete.punching.openings import Bending, Openings, effective_stress


def outline(cx: float, cy: float, reach: float, position: Position) -> list[tuple[float, float]]:
    """Its corners from the support's centre, anticlockwise. Free edges lie on the negative sides."""
    x, y = cx / 2, cy / 2
    corner = [(x + reach, -y), (x + reach, y), (x, y + reach), (-x, y + reach)]
    if position == "corner":
        return corner
    edge = [(-x, -y - reach), (x, -y - reach), *corner]
    return edge if position == "edge" else [*edge, (-x - reach, y), (-x - reach, -y), edge[0]]


def outer_stress(sheet: Sheet, position: Position, moments: Mapping[str, str], openings: Openings | None) -> None:
    """From lines, s and s_0: a_out, bo_out and vu_out. Vu is not reduced for the load inside the section."""
    label = "Jarak penampang kritis luar dari muka tumpuan"
    sheet.let("a_out = s_0 + (lines - 1) * s + d / 2", unit="mm", label=label, symbol="a")
    straight = " + ".join(times(sides_along(axis, position), f"c{axis}") for axis in ACROSS)
    perimeter = f"bo_out = {straight} + {times(_diagonals(position), 'sqrt(2)')} * a_out"
    sheet.let(perimeter, unit="mm", label="Keliling penampang kritis luar", symbol="b_o,luar")
    acting = {axis: _moment_share(sheet, axis, name, position) for axis, name in moments.items()}
    stress = "Vu / (bo_out * d)"
    if openings:
        stress = _with_openings(sheet, position, acting, openings)
    elif acting:
        factors = {axis: f"gamma_out_{axis} * {moment}" for axis, moment in acting.items()}
        _worst_corner(sheet, factors, position)
        stress += "".join(f" + {factor} * {axis}_out / J_out_{axis}" for axis, factor in factors.items())
    sheet.let(f"vu_out = {stress}", unit="MPa", label="Tegangan geser pada penampang kritis luar", symbol="v_u,luar")


def _with_openings(sheet: Sheet, position: Position, moments: Mapping[str, str], openings: Openings) -> str:
    bending = {
        axis: Bending(name, f"gamma_out_{axis}", f"J_out_{axis}", sheet.get(f"e_out_{axis}", 0), axis in OPEN[position])
        for axis, name in moments.items()
    }
    cx, cy, reach = (sheet.number(name, "mm") for name in ("cx", "cy", "a_out"))
    return effective_stress(sheet, outline(cx, cy, reach, position), openings, "bo_out", bending)


def _diagonals(position: Position) -> int:
    return sides_along("x", position) * sides_along("y", position)


def _moment_share(sheet: Sheet, axis: str, moment: str, position: Position) -> str:
    """Returns the name of the moment about this section's own centroid."""
    other = ACROSS[axis]
    along, across, ends = f"c{axis}", f"c{other}", sides_along(other, position)
    width = f"({along} + {times(ends, 'a_out')}) / ({across} + {times(sides_along(axis, position), 'a_out')})"
    label = f"Bagian momen arah {axis} yang disalurkan melalui geser"
    sheet.let(f"gamma_out_{axis} = 1 - 1 / (1 + 2 / 3 * sqrt({width}))", label=label, symbol=f"gamma_v,{axis},luar")
    diagonals, middle = f"{times(_diagonals(position), 'sqrt(2)')} * a_out", f"({along} + a_out)"
    second = (
        f"{times(ends, across)} * ({along} / 2 + a_out)^2 + {times(sides_along(axis, position), along)}^3 / 12"
        f" + {diagonals} * ({middle}^2 / 4 + a_out^2 / 12)"
    )
    if axis in OPEN[position]:
        first = f"{across} * ({along} / 2 + a_out) + {diagonals} * {middle} / 2"
        label = "Jarak titik berat penampang kritis luar dari sumbu kolom"
        sheet.let(f"e_out_{axis} = ({first}) / bo_out", unit="mm", label=label, symbol=f"e_{axis},luar")
        shift = f"e_out_{axis} - ({along} / 2 + d / 2 - c_AB_{axis})"
        label = "Momen terhadap titik berat penampang kritis luar"
        sheet.let(f"M_out_{axis} = {moment} - Vu * ({shift})", unit="kNm", label=label, symbol=f"M_{axis},luar")
        moment, second = f"M_out_{axis}", f"{second} - bo_out * e_out_{axis}^2"
    label = "Momen inersia penampang kritis luar"
    sheet.let(f"J_out_{axis} = d * ({second})", unit="mm4", label=label, symbol=f"J_{axis},luar")
    return moment


def _worst_corner(sheet: Sheet, factors: Mapping[str, str], position: Position) -> None:
    """Gives x_out and y_out, from the centroid to the corner with the greatest stress."""
    slopes = {axis: sheet.number(f"{factor} / J_out_{axis}", "N/mm3") for axis, factor in factors.items()}
    cx, cy, reach = (sheet.number(name, "mm") for name in ("cx", "cy", "a_out"))
    corners = (dict(zip(ACROSS, corner, strict=True)) for corner in outline(cx, cy, reach, position))
    worst = max(corners, key=lambda corner: sum(slope * corner[axis] for axis, slope in slopes.items()))
    for axis in factors:
        half, at_end = f"c{axis} / 2", abs(worst[axis]) > (cx if axis == "x" else cy) / 2
        place = f"{half}{' + a_out' * at_end}" if worst[axis] > 0 else f"-{half}{' - a_out' * at_end}"
        place += f" - e_out_{axis}" * (axis in OPEN[position])
        label = f"Koordinat {axis} titik yang tegangannya terbesar"
        sheet.let(f"{axis}_out = {place}", unit="mm", label=label, symbol=axis)
