"""The critical section beyond the stirrups: a polygon through the ends of the arms that run from each face."""

from collections.abc import Mapping

from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.library.concrete.punching.concrete_strength import ACROSS, OPEN, Joint, Position, along
from calcgen.library.concrete.punching.openings import Bending, effective_stress

_PERIMETERS = {
    "interior": "bo_out = 2 * cx + 2 * cy + 4 * sqrt(2) * a_out",
    "edge": "bo_out = 2 * cx + cy + 2 * sqrt(2) * a_out",
    "corner": "bo_out = cx + cy + sqrt(2) * a_out",
}


def outline(sheet: Sheet, position: Position) -> list[tuple[float, float]]:
    """Its corners from the support's centre, anticlockwise. Free edges lie on the negative sides."""
    x, y, reach = (sheet.number(length, "mm") for length in ("cx / 2", "cy / 2", "a_out"))
    corner = [(x + reach, -y), (x + reach, y), (x, y + reach), (-x, y + reach)]
    if position == "corner":
        return corner
    edge = [(-x, -y - reach), (x, -y - reach), *corner]
    return edge if position == "edge" else [*edge, (-x - reach, y), (-x - reach, -y), edge[0]]


def outer_stress(sheet: Sheet, joint: Joint) -> None:
    """From lines, s and s_0: a_out, bo_out and vu_out. Vu is not reduced for the load inside the section."""
    position, label = joint.position, "Jarak penampang kritis luar dari muka tumpuan"
    sheet.let("a_out = s_0 + (lines - 1) * s + d / 2", unit="mm", label=label, symbol="a")
    sheet.let(_PERIMETERS[position], unit="mm", label="Keliling penampang kritis luar", symbol="b_o,luar")
    acting = {axis: _moment_share(sheet, axis, name, position) for axis, name in joint.moments.items()}
    options = StepOptions(unit="MPa", label="Tegangan geser pada penampang kritis luar", symbol="v_u,luar")
    if joint.openings:
        effective_stress(sheet, "vu_out", "bo_out", outline(sheet, position), joint.openings, acting, options)
        return
    _worst_corner(sheet, acting, position)
    corner = sheet.indexed([*acting]).using(M=[bent.moment for bent in acting.values()], u=[f"{x}_out" for x in acting])
    corner.let("vu_out = Vu / (bo_out * d) + sum(gamma_out_i * M * u / J_out_i)", **options)


def _moment_share(sheet: Sheet, axis: str, moment: str, position: Position) -> Bending:
    """Gives gamma_out and J_out for one axis. Across a free edge, the centroid moves by e_out, and the moment too."""
    if position == "interior":
        share = "gamma_out_i = 1 - 1 / (1 + 2 / 3 * sqrt((c1 + 2 * a) / (c2 + 2 * a)))"
        inertia = "J = d * (2 * c2 * (c1 / 2 + a)^2 + 2 * c1^3 / 12 + 4 * sqrt(2) * a * ((c1 + a)^2 / 4 + a^2 / 12))"
    elif position == "corner":
        share = "gamma_out_i = 1 - 1 / (1 + 2 / 3 * sqrt((c1 + a) / (c2 + a)))"
        centroid = "e = (c2 * (c1 / 2 + a) + sqrt(2) * a * (c1 + a) / 2) / bo"
        inertia = "J = d * (c2 * (c1 / 2 + a)^2 + c1^3 / 12 + sqrt(2) * a * ((c1 + a)^2 / 4 + a^2 / 12) - bo * e^2)"
    elif axis in OPEN[position]:  # Across the free edge.
        share = "gamma_out_i = 1 - 1 / (1 + 2 / 3 * sqrt((c1 + a) / (c2 + 2 * a)))"
        centroid = "e = (c2 * (c1 / 2 + a) + 2 * sqrt(2) * a * (c1 + a) / 2) / bo"
        inertia = (
            "J = d * (c2 * (c1 / 2 + a)^2 + 2 * c1^3 / 12 + 2 * sqrt(2) * a * ((c1 + a)^2 / 4 + a^2 / 12) - bo * e^2)"
        )
    else:  # Along the free edge.
        share = "gamma_out_i = 1 - 1 / (1 + 2 / 3 * sqrt((c1 + 2 * a) / (c2 + a)))"
        inertia = "J = d * (2 * c2 * (c1 / 2 + a)^2 + c1^3 / 12 + 2 * sqrt(2) * a * ((c1 + a)^2 / 4 + a^2 / 12))"
    span = along(sheet, axis).using(a="a_out", bo="bo_out", e=f"e_out_{axis}", J=f"J_out_{axis}", M=moment)
    span.let(share, label=f"Bagian momen arah {axis} yang disalurkan melalui geser", symbol=f"gamma_v,{axis},luar")
    shift = 0.0
    if axis in OPEN[position]:
        label = "Jarak titik berat penampang kritis luar dari sumbu kolom"
        shift = span.let(centroid, unit="mm", label=label, symbol=f"e_{axis},luar")
        label, moment = "Momen terhadap titik berat penampang kritis luar", f"M_out_{axis}"
        span.let("M_out_i = M - Vu * (e - (c1 / 2 + d / 2 - c_AB_i))", unit="kNm", label=label, symbol=f"M_{axis},luar")
    span.let(inertia, unit="mm4", label="Momen inersia penampang kritis luar", symbol=f"J_{axis},luar")
    return Bending(moment, f"gamma_out_{axis}", f"J_out_{axis}", shift, signed=axis in OPEN[position])


def _worst_corner(sheet: Sheet, acting: Mapping[str, Bending], position: Position) -> None:
    """Gives x_out and y_out, from the centroid to the corner with the greatest stress."""
    slopes = {axis: bent.on(sheet).number("gamma * M / J", "N/mm3") for axis, bent in acting.items()}
    corners = (dict(zip(ACROSS, corner, strict=True)) for corner in outline(sheet, position))
    worst = max(corners, key=lambda corner: sum(slope * corner[axis] for axis, slope in slopes.items()))
    for axis in acting:
        span = along(sheet, axis).using(u=f"{axis}_out")
        at_end = abs(worst[axis]) > span.number("c1 / 2", "mm")
        if axis in OPEN[position]:
            positive = "u = c1 / 2 + a_out - e_out_i" if at_end else "u = c1 / 2 - e_out_i"
            negative = "u = -c1 / 2 - e_out_i"
        else:
            positive = "u = c1 / 2 + a_out" if at_end else "u = c1 / 2"
            negative = "u = -c1 / 2 - a_out" if at_end else "u = -c1 / 2"
        label = f"Koordinat {axis} titik yang tegangannya terbesar"
        span.let(positive if worst[axis] > 0 else negative, unit="mm", label=label, symbol=axis)
