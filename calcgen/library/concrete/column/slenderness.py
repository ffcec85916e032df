"""Slenderness, and the moment magnifier method."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcgen.engine.sheet import N_MM, BoundSheet, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.column import inputs, rules
from calcgen.library.concrete.column.arrangement import depth, is_round
from calcgen.library.concrete.column.strength import compression_phi
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.stating import constant, default

# The limit that `check_growth` prints, of the second-order over the first-order moment.
GREATEST_GROWTH = 1.4
_STIFFEN = "Perbesar penampang atau kurangi panjang bebas kolom."
_SWAY_INPUTS = ("Q", "sum_Pu", "sum_Pc", "Mux_s", "Muy_s")
_ABOUT_Y = ("lu_y", "k_y", "end_ratio_y", "curvature_y")


class Bending(NamedTuple):
    """One load about one axis, in kN and kNm."""

    Pu: float
    M2: float


def _refuse_contradictions(sheet: Sheet, code: ConcreteCode) -> None:
    if not sheet.get("sway"):
        for name in _SWAY_INPUTS:
            if name in sheet:
                raise CalcError(f"{name} applies only to a sway frame", "add sway: true, or leave it out", about=name)
    for name in _ABOUT_Y:
        if name in sheet and is_round(sheet):
            fix = f"give the worse of the two axes as {name.removesuffix('_y')}"
            raise CalcError(f"a round column is checked about one axis, so it takes no {name}", fix, about=name)
    if "lu" not in sheet:
        for name in ("sway", "k", "end_ratio", "curvature", *_ABOUT_Y):
            if sheet.get(name):
                raise CalcError(f"{name} needs the length of the column", "add lu: ... m", about=name)
    elif sheet.get("sway"):
        if sheet.get("k", 0) < 1 or sheet.get("k_y", 1) < 1:
            raise CalcError("a sway column needs an effective length factor of 1 or more", "give k", about="sway")
        if not _has_sums(sheet) and not ("Q" in sheet and code.columns.allows_stability_index):
            fix = "add sum_Pu and sum_Pc, or Q" if code.columns.allows_stability_index else "add sum_Pu and sum_Pc"
            raise CalcError("the storey's sway magnifier is unknown", fix, about="sway")


def settle_slenderness(sheet: Sheet, code: ConcreteCode) -> None:
    _refuse_contradictions(sheet, code)
    if "lu" not in sheet:
        if "beta_d" in sheet:
            sheet.warn("beta_d has no effect without the length of the column", "add lu: ... m", "beta_d")
        return
    default(sheet, inputs.K, 1)
    default(sheet, inputs.BETA_D, 0.6)
    shapes = [(inputs.END_RATIO, inputs.CURVATURE)]
    if "end_ratio_y" in sheet or "curvature_y" in sheet:
        shapes.append((inputs.END_RATIO_Y, inputs.CURVATURE_Y))
    for end_ratio, curvature in shapes:
        default(sheet, curvature, "single")
        # The worst ratio that this curvature can have.
        default(sheet, end_ratio, 1 if sheet[curvature.name] == "single" else 0)


def _has_sums(sheet: Sheet) -> bool:
    return "sum_Pu" in sheet and "sum_Pc" in sheet


def _about(sheet: Sheet, axis: str) -> BoundSheet:
    """Reads h, k and lu as the depth, the factor and the length about this axis."""
    own = {name: f"{name}_y" for name in ("k", "lu") if axis == "y" and f"{name}_y" in sheet}
    return sheet.indexed(axis).using(h=depth(sheet, axis), **own)


def is_under_minimum(sheet: Sheet, axis: str, load: Bending) -> bool:
    """Such a moment is too small to say which way the column bends."""
    return not load.M2 or load.Pu * (15 + 0.03 * sheet[depth(sheet, axis)]) / 1000 > load.M2


def _given_shape(sheet: Sheet, axis: str, loads: Mapping[str, Sequence[Bending]]) -> float | None:
    """M1/M2, positive in single curvature. `end_ratio` belongs to x, unless every moment is about y."""
    if axis == "y" and "end_ratio_y" in sheet:
        ratio, curvature = sheet["end_ratio_y"], sheet["curvature_y"]
    elif axis == "x" or (loads["x"] and not any(load.M2 for load in loads["x"])):
        ratio, curvature = sheet["end_ratio"], sheet["curvature"]
    else:
        return None
    return float(ratio if curvature == "single" else -ratio)


def _end_moments(sheet: Sheet, code: ConcreteCode, axis: str, loads: Mapping[str, Sequence[Bending]]) -> bool:
    """M1_M2. Returns whether some loads are too small to take it, and so bend the column uniformly."""
    shape, small = _given_shape(sheet, axis, loads), [is_under_minimum(sheet, axis, load) for load in loads[axis]]
    uniform = "sehingga dianggap kelengkungan tunggal dengan momen seragam."
    if small and all(small):
        sheet.note(f"Momen terhadap sumbu ini lebih kecil daripada momen minimum, {uniform}")
        shape = 1
    elif shape is None:
        sheet.note(f"Perbandingan momen ujung terhadap sumbu ini tidak diberikan, {uniform}")
        shape = 1
    negative = code.columns.single_curvature_is_negative
    single, double = ("negatif", "positif") if negative else ("positif", "negatif")
    remark = f"Dalam {code.name} nilainya {single} untuk kelengkungan tunggal dan {double} untuk kelengkungan ganda."
    ratio, label = (-shape if negative else shape) + 0.0, "Perbandingan momen ujung"
    constant(sheet, "M1_M2", ratio, remark if axis == "x" else "", label=label, symbol="(M_1 /M_2 )")
    return any(small) and shape != 1


def _is_slender(sheet: Sheet, code: ConcreteCode, axis: str, some_uniform: bool) -> bool:
    about = _about(sheet, axis)
    about.let("r = 0.25 * diameter" if is_round(sheet) else "r = 0.3 * h", unit="mm", label="Jari-jari girasi")
    about.let("slenderness = k * lu / r", label="Rasio kelangsingan", symbol="lambda")
    limit = "lambda_max = 22" if sheet.get("sway") else code.columns.short_column_limit
    sheet.let(limit, label="Batas kolom pendek", ref=code.ref(rules.SLENDERNESS))
    slender = sheet.decide(
        "slenderness > lambda_max",
        "Pengaruh kelangsingan",
        "Kolom tergolong langsing, sehingga momennya diperbesar.",
        "Kolom tergolong pendek, sehingga kelangsingan boleh diabaikan.",
    )
    if slender or not some_uniform:
        return slender
    return sheet.decide(
        "slenderness > 22",
        "Kelangsingan pada beban yang momennya di bawah momen minimum",
        "Pada beban itu kolom dianggap melengkung tunggal dan tergolong langsing, sehingga momennya diperbesar.",
        "Pada beban itu kolom tetap tergolong pendek.",
    )


def _stiffness_factor(sheet: Sheet, code: ConcreteCode) -> float:
    return compression_phi(code, bool(sheet.get("spiral"))) if code.columns.reduces_buckling_by_phi else 0.75


def _is_never_compressed(loads: Sequence[Bending]) -> bool:
    return bool(loads) and all(load.Pu <= 0 for load in loads)


def _buckling(sheet: Sheet, code: ConcreteCode, axis: str, loads: Sequence[Bending]) -> bool:
    """Pc and Cm. Returns whether the magnifier has a value."""
    if code.columns.limits_slenderness and not _is_never_compressed(loads):
        advice = "Metode pembesaran momen tidak berlaku. Perbesar penampang atau lakukan analisis orde dua."
        sheet.check("slenderness <= 100", "Batas metode pembesaran momen", code.name, advice, rule=rules.SLENDERNESS)
    sheet.let("Ec = 4700 * sqrt(fc)", unit="MPa", empirical=N_MM, label="Modulus elastisitas beton")
    inertia = "Ig = b * h^3 / 12" if axis == "x" else "Ig = h * b^3 / 12"
    sheet.let("Ig = pi / 64 * diameter^4" if is_round(sheet) else inertia, unit="mm4", label="Momen inersia bruto")
    sheet.let("EI = 0.4 * Ec * Ig / (1 + beta_d)", unit="kN.m2", label="Kekakuan lentur efektif", symbol="E I")
    if sheet.get("sway"):
        sheet.note("Pembesaran di antara kedua ujung dihitung seperti pada kolom tak bergoyang, dengan {$k} = 1.")
    critical = "Pc = pi^2 * EI / lu^2" if sheet.get("sway") else "Pc = pi^2 * EI / (k * lu)^2"
    _about(sheet, axis).let(critical, unit="kN", label="Beban tekuk kritis", ref=code.ref("magnifier"))
    sheet.let(code.columns.moment_factor, label="Faktor momen ekuivalen")
    return check_stability(sheet, code)


def check_stability(sheet: Sheet, code: ConcreteCode, axis: str = "") -> bool:
    about, ref = sheet.indexed(axis).using(phi_K=_stiffness_factor(sheet, code)), code.ref("magnifier")
    return about.check("Pu_max < phi_K * Pc_i", "Stabilitas kolom", ref, _STIFFEN, rule=rules.SLENDERNESS)


def _sway_magnifier(sheet: Sheet, code: ConcreteCode) -> bool:
    """delta_s. Returns whether it has a value."""
    by_sums, rule = _has_sums(sheet), rules.STOREY_STABILITY
    if by_sums and sheet.holds("sum_Pu < Pu_max"):
        advice = "Jumlahkan beban aksial semua kolom pada tingkat ini."
        sheet.check("sum_Pu >= Pu_max", "Jumlah beban aksial satu tingkat", advice=advice, rule=rule)
    storey = sheet.using(phi_K=_stiffness_factor(sheet, code))
    stable = "sum_Pu / (phi_K * sum_Pc) < 1" if by_sums else "Q < 1"
    if not storey.check(stable, "Stabilitas tingkat", code.name, "Perkaku portal.", rule=rule):
        return False
    magnifier = "delta_s = 1 / (1 - sum_Pu / (phi_K * sum_Pc))" if by_sums else "delta_s = 1 / (1 - Q)"
    storey.let(magnifier, label="Faktor pembesaran akibat goyangan", ref=code.name)
    if not by_sums:
        advice = "Pakai jumlah beban kritis satu tingkat atau analisis orde dua."
        sheet.check("delta_s <= 1.5", "Batas pemakaian indeks stabilitas", code.name, advice, rule=rule)
    elif not code.has(rules.SECOND_ORDER_LIMIT):
        sheet.check("delta_s <= 2.5", "Batas pembesaran akibat goyangan", advice="Perkaku portal.", rule=rule)
    return True


def _storey(sheet: Sheet, code: ConcreteCode) -> bool:
    """Returns False if the storey is unstable, which even a short column does not survive."""
    if sheet.get("sway"):
        with sheet.section("Goyangan tingkat"):
            return _sway_magnifier(sheet, code)
    if "sway" not in sheet and max(sheet.get("k", 1), sheet.get("k_y", 1)) > 1:
        finding = "Faktor panjang efektif di atas 1 menandakan portal bergoyang, tetapi data goyangan tidak diberikan."
        sheet.unchecked(rules.STOREY_STABILITY, finding, "sway")
    else:
        sheet.not_applicable("portal dianggap tidak bergoyang", rules.STOREY_STABILITY)
    return True


def _leave_unchecked(sheet: Sheet, code: ConcreteCode, finding: str, need: str) -> None:
    for rule in (rules.SLENDERNESS, rules.SECOND_ORDER_LIMIT):
        if code.has(rule):
            sheet.unchecked(rule, finding, need)


def slender_axes(sheet: Sheet, code: ConcreteCode, loads: Mapping[str, Sequence[Bending]]) -> list[str] | None:
    """From the loads about each axis: the axes about which some moment grows, or None if the column is unstable."""
    if "lu" not in sheet:
        if _is_never_compressed(loads["x"]):
            sheet.not_applicable("tidak ada gaya tekan", rules.SLENDERNESS, rules.SECOND_ORDER_LIMIT)
        else:
            with sheet.section("Kelangsingan"):
                finding = "Panjang bebas kolom tidak diberikan, sehingga momen tidak diperbesar."
                _leave_unchecked(sheet, code, finding, "lu")
        _storey(sheet, code)
        return []
    sheet.keep("Pu_max", max((load.Pu for load in loads["x"]), default=0), unit="kN", label="Gaya aksial terbesar")
    slender, stable = [], True
    for axis in "x" if is_round(sheet) else "xy":
        with sheet.part(axis, f"Kelangsingan terhadap sumbu {axis}") as part:
            if _is_slender(part, code, axis, _end_moments(part, code, axis, loads)):
                slender.append(axis)
                stable &= _buckling(part, code, axis, loads[axis])
    stable &= _storey(sheet, code)
    if not loads["x"] and (slender or sheet.get("sway")):
        _leave_unchecked(sheet, code, "Beban terfaktor tidak diberikan.", "Pu")
    elif not slender:
        sheet.not_applicable("kolom pendek", rules.SLENDERNESS, rules.SECOND_ORDER_LIMIT)
    return slender if stable else None


def _magnified_moment(sheet: Sheet, code: ConcreteCode, floored: bool) -> str:
    if not sheet.get("sway"):
        return "Mc = delta * max(M2; M2_min)" if floored else "Mc = delta * M2"
    if not code.columns.magnifies_parts_separately:
        return "Mc = delta * max(M2ns + delta_s * M2s; M2_min)" if floored else "Mc = delta * (M2ns + delta_s * M2s)"
    if floored and sheet.holds("M2ns + M2s < M2_min"):
        # Such an edition applies the least moment to the sway part too.
        return "Mc = max(delta * max(M2ns; M2_min) + delta_s * M2s; delta * M2ns + delta_s * M2_min)"
    return "Mc = delta * max(M2ns; M2_min) + delta_s * M2s" if floored else "Mc = delta * M2ns + delta_s * M2s"


def magnify(sheet: Sheet, code: ConcreteCode, axis: str, with_minimum: bool) -> float:
    """From Pu, and M2 with its parts M2ns and M2s: Mc. Returns how many times the moment has grown."""
    for name in ("Pc", "Cm"):
        sheet.alias(name, f"{name}_{axis}")
    if sheet["Cm"] < 1 and is_under_minimum(sheet, axis, Bending(sheet["Pu"], sheet["M2"])):
        constant(sheet, "Cm", 1, "Momen beban ini lebih kecil daripada momen minimum.", label="Faktor momen ekuivalen")
    about = _about(sheet, axis).using(phi_K=_stiffness_factor(sheet, code))
    sway, floored = bool(sheet.get("sway")), with_minimum and sheet["Pu"] > 0
    if floored:
        about.let("M2_min = Pu * (15 mm + 0.03 * h)", unit="kNm", label="Momen minimum")
    label = "Faktor pembesaran momen"
    if sway and code.columns.exempts_stocky_sway_column and about.holds("(lu / r_i)^2 * Pu / (fc * Ag) <= 35^2"):
        constant(sheet, "delta", 1, "Momen terbesar tetap berada di ujung kolom.", label=label, ref=code.name)
    else:
        about.let("delta = max(Cm / (1 - Pu / (phi_K * Pc)); 1)", label=label, ref=code.ref("magnifier"))
    sheet.let(_magnified_moment(sheet, code, floored), unit="kNm", label="Momen yang diperbesar")
    parts = sheet.using(M=["M2ns", "M2s"] if sway else ["M2"])
    first_order = parts.number("max(sum(M); M2_min)" if floored else "sum(M)", "kNm")
    return float(sheet["Mc"] / first_order) if first_order else 1.0


def check_growth(sheet: Sheet, code: ConcreteCode, growth: float) -> None:
    label = "Perbandingan terbesar momen orde dua terhadap orde satu"
    sheet.state("growth", growth, "Diambil dari seluruh beban.", label=label, symbol="delta_max")
    sheet.check("growth <= 1.4", "Batas momen orde dua", code.name, _STIFFEN, rule=rules.SECOND_ORDER_LIMIT)
