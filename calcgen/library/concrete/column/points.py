"""Points of the interaction diagram, worked by hand."""

import math
from itertools import groupby

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Branches, Sheet, StepOptions
from calcgen.engine.symbols import read_symbol
from calcgen.library.concrete.column.arrangement import depth, is_round
from calcgen.library.concrete.column.strength import Strength, compression_phi
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.strain import EPS_CU, ES, Bar, Section
from calcgen.library.stating import constant

# Whitney's approximations, by the shape and the way it fails. They are printed for comparison, and no check uses them.
_RECTANGLE_CRUSHES = "Pn_whitney = As * fy / (e / (d - edge) + 0.5) + b * h * fc / (3 * h * e / d^2 + 1.18)"
_RECTANGLE_YIELDS = "Pn_whitney = 0.85 * fc * b * d * (k_e + sqrt(k_e^2 + 2 * m * As / (b * d) * (1 - edge / d)))"
_CIRCLE_CRUSHES = "Pn_whitney = Ast * fy / (3 * e / Ds + 1) + Ag * fc / (9.6 * D * e / (0.8 * D + 0.67 * Ds)^2 + 1.18)"
_CIRCLE_YIELDS = "Pn_whitney = 0.85 * fc * D^2 * (sqrt(k_e^2 + rho_g * m * Ds / (2.5 * D)) - k_e)"


def axial_limits(sheet: Sheet, code: ConcreteCode) -> None:
    spiral = bool(sheet.get("spiral"))
    label = f"Faktor reduksi kolom {'berspiral' if spiral else 'bersengkang'}"
    constant(sheet, "phi_c", compression_phi(code, spiral), label=label, ref=code.ref("phi_flexure"))
    sheet.let("Po = alpha1 * fc * (Ag - Ast) + fy * Ast", unit="kN", label="Kuat tekan sentris")
    capped = "Pn_max = 0.85 * Po" if spiral else "Pn_max = 0.80 * Po"
    sheet.let(capped, unit="kN", label="Kuat tekan nominal maksimum", ref=code.ref("Po"))
    sheet.let("phi_Pn_max = phi_c * Pn_max", unit="kN", label="Kuat tekan rencana maksimum")
    sheet.let("Pnt = fy * Ast", unit="kN", label="Kuat tarik sentris")
    sheet.using(phi_t=code.phi_flexure).let("phi_Pnt = phi_t * Pnt", unit="kN", label="Kuat tarik rencana")


def is_skew(section: Section) -> bool:
    return bool(section.angle) and not section.is_round


def _concrete(sheet: Sheet, section: Section) -> None:
    overall = sheet.using(h="h_theta" if is_skew(section) else depth(sheet))
    area, arm = StepOptions(unit="mm2", label="Luas blok tekan"), StepOptions(unit="mm", label="Lengan gaya beton")
    if is_skew(section):
        remark = "Diukur dari sumbu x, dan dicari agar perbandingan kedua momen sama dengan pada beban."
        sheet.state("theta", math.degrees(section.angle), remark, unit="deg", label="Kemiringan garis netral")
        label = "Tinggi penampang tegak lurus garis netral"
        sheet.let("h_theta = b * sin(theta) + h * cos(theta)", unit="mm", label=label)
    formula = "a = beta1 * c" if overall.holds("beta1 * c <= h") else "a = min(beta1 * c; h)"
    overall.let(formula, unit="mm", label="Tinggi blok tekan")
    if section.is_round:
        sheet.let("psi = acos(1 - 2 * a / diameter)", unit="deg", label="Setengah sudut pusat tembereng tekan")
        sheet.let("Acc = diameter^2 / 4 * (pi * psi / (180 deg) - sin(psi) * cos(psi))", **area)
        sheet.let("yc = (diameter * sin(psi))^3 / (12 * Acc)", **arm)
    elif is_skew(section):
        size, sum_x, sum_y = section.block(sheet["a"])
        remark = "Luas bagian penampang sampai kedalaman {$a} dari serat tekan terluar."
        sheet.state("Acc", size, remark, unit="mm2", label="Luas blok tekan")
        for axis, total in (("x", sum_x), ("y", sum_y)):
            sheet.state(f"{axis}c", round(total / size, 9), unit="mm", label=f"Titik berat blok tekan, arah {axis}")
    else:
        sheet.let("yc = (h - a) / 2", **arm)
    force = "Cc = alpha1 * fc * Acc" if section.is_round or is_skew(section) else "Cc = alpha1 * fc * a * b"
    sheet.let(force, unit="kN", label="Gaya tekan beton")


def _layers(section: Section) -> list[tuple[float, Bar]]:
    """Each depth with its steel. Bars at one depth are joined unless the axis is inclined."""
    placed = sorted(zip(section.depths, section.bars, strict=True))
    if is_skew(section):
        return placed
    rows = [list(row) for _, row in groupby(placed, key=lambda pair: round(pair[0], 5))]
    return [(row[0][0], Bar(0, section.h / 2 - row[0][0], sum(bar.area for _, bar in row))) for row in rows]


def _deepest_layer(sheet: Sheet, level: float, steel: Bar) -> None:
    sheet.keep("di", level, unit="mm")
    sheet.keep("Asi", steel.area, unit="mm2")
    sheet.note("Tulangan terjauh, dengan {=di} dan {=Asi}, dihitung sebagai contoh. Tekan bertanda positif.")
    sheet.let("eps_si = eps_cu * (c - di) / c", label="Regangan tulangan")
    limited = "fsi = max(Es * eps_si; -fy)" if sheet["eps_si"] < 0 else "fsi = min(Es * eps_si; fy)"
    sheet.let(limited, unit="MPa", label="Tegangan tulangan")
    force = "Fsi = Asi * (fsi - alpha1 * fc)" if level < sheet["a"] else "Fsi = Asi * fsi"
    sheet.let(force, unit="kN", label="Gaya tulangan")


def _steel(sheet: Sheet, section: Section) -> None:
    c, skew, layers = sheet["c"], is_skew(section), _layers(section)
    _deepest_layer(sheet, *layers[-1])
    axes = "yx" if skew else "y"
    rows: list[list[Cell]] = []
    total, moments = 0.0, dict.fromkeys(axes, 0.0)
    for index, (level, steel) in enumerate(layers, 1):
        strain = EPS_CU * (c - level) / c
        stress = max(-section.fy, min(section.fy, ES * strain))
        force = steel.area * (stress - (section.block_stress if section.displaces(level, c) else 0)) / 1e3
        arms = {axis: round(getattr(steel, axis), 9) for axis in axes}
        total += force
        for axis in axes:
            moments[axis] += force * arms[axis] / 1e3
        last = arms["x"] if skew else force * arms["y"] / 1e3
        rows.append([index, level, steel.area, strain, stress, force, arms["y"], last])
    rows.append(["Jumlah", None, None, None, None, total, None, None if skew else moments["y"]])
    columns = [
        Column("Batang" if skew else "Lapis"),
        *(Column("", *each) for each in (("d_i", "mm", 1), ("A_si", "mm2", 1), ("eps_si", "", 5), ("f_si", "MPa", 1))),
        *(Column("", *each) for each in (("F_si", "kN", 2), ("y_i", "mm", 1))),
        Column("", "x_i", "mm", 1) if skew else Column("", "F_si y_i", "kNm", 2),
    ]
    sheet.table("Regangan, tegangan, dan gaya tulangan", columns, rows)
    sheet.keep("sum_Fs", total, unit="kN", symbol="Sigma F_si")
    for axis in axes:
        sheet.keep(f"sum_F{axis}", round(moments[axis], 9), unit="kNm", symbol=f"Sigma F_si {axis}_i")


def _reduction(sheet: Sheet, strength: Strength) -> None:
    """φ rises from phi_c in compression to phi_t, the edition's value for tension."""
    code = strength.code
    branches: Branches
    if code.strain_based:
        sheet.let("eps_t = -eps_si", label="Regangan tarik tulangan terjauh")
        between = "phi_c + (phi_t - phi_c) * (eps_t - eps_y) / (0.005 - eps_y)"
        branches = [("eps_t <= eps_y", "phi_c"), ("eps_t >= 0.005", "phi_t"), (None, between)]
    elif sheet["Pn"] <= 0:
        branches = [("Pn <= 0 kN", "phi_t")]
    else:
        if not strength.heeds_balance:
            limit = "P_low = 0.1 * fc * Ag"
        elif "Pn_b" in sheet:
            sheet.alias("Pn_balanced", "Pn_b").symbol = read_symbol("P_n,b")
            limit = "P_low = min(0.1 * fc * Ag; phi_c * Pn_balanced)"
        else:  # This is the balanced point itself.
            limit = "P_low = min(0.1 * fc * Ag; phi_c * Pn)"
        sheet.let(limit, unit="kN", label="Batas beban aksial kecil", symbol="P_batas")
        branches = [("phi_c * Pn >= P_low", "phi_c"), (None, "phi_t / (1 + (phi_t - phi_c) * Pn / P_low)")]
    label = "Faktor reduksi kekuatan"
    sheet.using(phi_t=code.phi_flexure).cases("phi", branches, label=label, ref=code.ref("phi_flexure"))


def work_point(sheet: Sheet, strength: Strength, angle: float = 0.0, bending_only: bool = False) -> None:
    """From c: Pn, Mn, phi, phi_Pn and phi_Mn."""
    section = strength.section.turned(angle)
    _concrete(sheet, section)
    _steel(sheet, section)
    if bending_only:
        sheet.keep("Pn", 0, unit="kN", label="Kuat aksial nominal")
        sheet.note("Gaya beton {=Cc} diimbangi oleh gaya tulangan {=sum_Fs}, sehingga {=Pn}.")
    else:
        sheet.let("Pn = Cc + sum_Fs", unit="kN", label="Kuat aksial nominal")
    if is_skew(section):
        sheet.let("Mnx = Cc * yc + sum_Fy", unit="kNm", label="Momen nominal terhadap sumbu x")
        sheet.let("Mny = Cc * xc + sum_Fx", unit="kNm", label="Momen nominal terhadap sumbu y")
    moment = "Mn = sqrt(Mnx^2 + Mny^2)" if is_skew(section) else "Mn = Cc * yc + sum_Fy"
    sheet.let(moment, unit="kNm", label="Momen nominal terhadap pusat penampang")
    _reduction(sheet, strength)
    capped = sheet.holds("phi * Pn > phi_Pn_max")
    if bending_only:
        sheet.keep("phi_Pn", 0, unit="kN", label="Kuat aksial rencana")
    else:
        formula = "phi_Pn = min(phi * Pn; phi_Pn_max)" if capped else "phi_Pn = phi * Pn"
        sheet.let(formula, unit="kN", label="Kuat aksial rencana")
    sheet.let("phi_Mn = phi_Pn * Mn / Pn" if capped else "phi_Mn = phi * Mn", unit="kNm", label="Kuat lentur rencana")


def found_by_trial(sheet: Sheet, c: float, aim: str) -> None:
    sheet.state("c", c, f"Dicari dengan iterasi sampai {aim}.", unit="mm", label="Tinggi garis netral")


def key_points(sheet: Sheet, strength: Strength) -> dict[str, str]:
    """Returns each point's name in the table by the suffix of its values."""
    section, names = strength.section, {"b": "Seimbang", "0": "Lentur murni"}
    with sheet.part("b", "Kondisi seimbang") as part:
        part.note(
            "Beton mencapai regangan batas tepat ketika tulangan tarik terjauh leleh. Tegangan tulangan di dalam blok "
            "tekan dikurangi {$alpha1}{$fc} karena tulangan itu menempati luas beton."
        )
        part.let("c = eps_cu / (eps_cu + eps_y) * d", unit="mm", label="Tinggi garis netral")
        work_point(part, strength)
        if part["Pn"] > 0:
            part.let("e = Mn / Pn", unit="mm", label="Eksentrisitas seimbang")
    with sheet.part("0", "Lentur murni") as part:
        found_by_trial(part, section.on_ray(0, 1).c, "gaya tekan sama dengan gaya tarik")
        work_point(part, strength, bending_only=True)
    for index, e in enumerate(sheet.get("eccentricities", ()), 1):
        millimetres = f"{e:g} mm".replace(".", ",")
        names[f"e{index}"] = f"e = {millimetres}"
        with sheet.part(f"e{index}", f"Eksentrisitas {millimetres}") as part:
            part.keep("e", e, unit="mm", label="Eksentrisitas").exact = True
            found_by_trial(part, section.on_ray(1, e).c, "{$Mn}/{$Pn} sama dengan {=e}")
            work_point(part, strength)
            failure_mode(part)
    return names


def _whitney(sheet: Sheet, crushes: bool) -> None:
    """From e and Pn: Pn_whitney."""
    if is_round(sheet):
        formula = _CIRCLE_CRUSHES if crushes else _CIRCLE_YIELDS
        sheet.let("Ds = diameter - 2 * edge", unit="mm", label="Diameter lingkaran tulangan")
    else:
        formula = _RECTANGLE_CRUSHES if crushes else _RECTANGLE_YIELDS
        sheet.let("As = n_b * pi / 4 * bar^2", unit="mm2", label="Luas tulangan pada satu sisi")
        if sheet["n_h"] > 2:
            sheet.note("Rumus Whitney hanya memperhitungkan dua lapis tulangan terluar.")
    if not crushes:
        sheet.let("m = fy / (0.85 * fc)", label="Perbandingan kuat bahan")
        factor = "k_e = 0.85 * e / diameter - 0.38" if is_round(sheet) else "k_e = (h - 2 * e) / (2 * d)"
        sheet.let(factor, label="Faktor eksentrisitas")
    label = "Kuat aksial nominal menurut pendekatan Whitney"
    sheet.using(D="diameter").let(formula, unit="kN", label=label, symbol="P_n,W")
    sheet.let("whitney_ratio = Pn_whitney / Pn", label="Perbandingan terhadap keserasian regangan", symbol="r_W")


def failure_mode(sheet: Sheet) -> None:
    """For a point in compression with bending about x, at the eccentricity e."""
    sheet.alias("c_balanced", "c_b").symbol = read_symbol("c_b")
    crushes = sheet.decide(
        "c > c_balanced",
        "Jenis keruntuhan",
        "Beton hancur sebelum tulangan tarik leleh (keruntuhan tekan).",
        "Tulangan tarik leleh sebelum beton hancur (keruntuhan tarik).",
    )
    if sheet.get("whitney"):
        _whitney(sheet, crushes)


def tabulate_points(sheet: Sheet, code: ConcreteCode, names: dict[str, str]) -> None:
    rows: list[list[Cell]] = [["Tekan sentris", None, sheet["Po"], 0.0, sheet["phi_c"], sheet["phi_Pn_max"], 0.0]]
    for suffix in sorted(names, key=lambda suffix: -sheet[f"Pn_{suffix}"]):
        rows.append([names[suffix], *(sheet[f"{n}_{suffix}"] for n in ("c", "Pn", "Mn", "phi", "phi_Pn", "phi_Mn"))])
    rows.append(["Tarik sentris", None, -sheet["Pnt"], 0.0, code.phi_flexure, -sheet["phi_Pnt"], 0.0])
    heads = [("c", "mm", 1), ("P_n", "kN", 2), ("M_n", "kNm", 2), ("phi", "", 3)]
    heads += [("phi P_n", "kN", 2), ("phi M_n", "kNm", 2)]
    sheet.table("Titik utama diagram interaksi", [Column("Kondisi"), *(Column("", *head) for head in heads)], rows)
