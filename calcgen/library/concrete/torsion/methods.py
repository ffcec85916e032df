"""Torsion by edition: the thin-walled tube since 2002, and the sum of x²y in 1991. Formulas are in N and mm."""

from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import SHEAR_SECTION
from calcgen.library.concrete.torsion.rules import SECTION

_THRESHOLD = {2019: "0.083", 2013: "0.083", 2002: "1 / 12", 1991: "1 / 20"}
_CAP = {2019: "0.33", 2013: "0.33", 2002: "1 / 3", 1991: "1 / 9"}
_LEAST_AL = {2019: ("0.42", "0.175"), 2013: ("0.42", "0.175"), 2002: ("5 / 12", "1 / 6")}
_CLAUSES = {
    2019: {"threshold": "Tabel 22.7.4.1", "cap": "Pasal 22.7.3.2", "spacing": "Pasal 9.7.6.3.3"},
    2013: {"threshold": "Pasal 11.5.1", "cap": "Pasal 11.5.2.2"},
}
_TOO_SMALL = "Penampang terlalu kecil dan tidak tertolong oleh tulangan. Perbesar penampang atau naikkan mutu beton."
_AT = StepOptions(unit="mm2/mm", label="Luas satu kaki sengkang torsi per satuan panjang", symbol="a_t")
_AL = StepOptions(unit="mm2", label="Luas tulangan memanjang torsi perlu", symbol="A_l,perlu")


def torsion_ref(code: ConcreteCode, topic: str) -> str:
    return code.cite(_CLAUSES.get(code.year, {}).get(topic, ""))


def _outline(sheet: Sheet, code: ConcreteCode) -> str:
    """Records the outer section, and returns its term in the limits on torsion."""
    sides = {"T": "2 * ", "L": "", None: None}[sheet.get("flange")]
    if sides is not None:
        reach = "3 * hf" if code.year == 1991 else "min(h - hf; 4 * hf)"
        sheet.let(f"bo = {reach}", unit="mm", label="Lebar sayap yang diperhitungkan pada tiap sisi", ref=code.name)
    if code.year == 1991:
        sheet.let("x = min(b; h)", unit="mm", label="Sisi pendek penampang")
        sheet.let("y = max(b; h)", unit="mm", label="Sisi panjang penampang")
        formula = "x^2 * y" + f" + {sides}hf^2 * bo" * (sides is not None)
        sheet.let(f"sum_x2y = {formula}", unit="mm3", label="Besaran torsi penampang", symbol="Sigma x^2 y")
        return "sum_x2y"
    area, perimeter = "b * h", "2 * (b + h)"
    if sides is not None:
        with_flange = f"{area} + {sides}bo * hf", f"2 * (b + h + {sides}bo)"
        if sheet.holds("({})^2 / ({}) >= (b * h)^2 / (2 * (b + h))".format(*with_flange)):
            area, perimeter = with_flange
        else:
            sheet.note("Sayap diabaikan karena justru memperkecil torsi retak penampang.")
    sheet.let(f"Acp = {area}", unit="mm2", label="Luas yang dibatasi keliling luar penampang")
    sheet.let(f"pcp = {perimeter}", unit="mm", label="Keliling luar penampang")
    return "Acp^2 / pcp"


def torsion_limits(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    section = _outline(sheet, code)
    for name, factors, label, symbol, topic in (
        ("T_threshold", _THRESHOLD, "Ambang torsi yang boleh diabaikan", "T_ambang", "threshold"),
        ("T_compatibility", _CAP, "Batas torsi kompatibilitas", "T_komp", "cap"),
    ):
        formula = f"{name} = phi * {factors[code.year]} * sqrt({fc}) * {section}"
        sheet.let(formula, unit="kNm", empirical=N_MM, label=label, symbol=symbol, ref=torsion_ref(code, topic))


def _concrete_shear(sheet: Sheet, code: ConcreteCode, fc: str, name: str, label: str) -> None:
    sheet.let(f"{name} = {code.vc.format(fc=fc)} * b * d", unit="kN", empirical=N_MM, label=label, ref=code.ref("Vc"))


def _stirrup_shear(sheet: Sheet) -> None:
    sheet.let("Vs_req = max(Vu / phi - Vc; 0 kN)", unit="kN", label="Gaya geser yang harus dipikul sengkang")


def tube_demand(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str) -> None:
    """From Tu_design, Vu, x1 and y1: checks the section, and gives Vs_req and At_s."""
    sheet.let("Aoh = x1 * y1", unit="mm2", label="Luas yang dibatasi sumbu sengkang")
    _concrete_shear(sheet, code, fc, "Vc", "Kuat geser beton")
    stress = "vu = sqrt((Vu / (b * d))^2 + (Tu_design * ph / (1.7 * Aoh^2))^2)"
    sheet.let(stress, unit="MPa", label="Tegangan akibat geser dan torsi")
    limit = f"v_max = phi * (Vc / (b * d) + {code.vs_max.format(fc=fc)})"
    sheet.let(limit, unit="MPa", empirical=N_MM, label="Batas tegangan penampang")
    sheet.check("vu <= v_max", "Ukuran penampang terhadap geser dan torsi", code.name, _TOO_SMALL, rule=SECTION)
    sheet.applied(SHEAR_SECTION, "diperiksa bersama torsi")
    _stirrup_shear(sheet)
    sheet.let("Ao = 0.85 * Aoh", unit="mm2", label="Luas yang dibatasi aliran geser")
    sheet.note("Sudut diagonal tekan diambil 45°, dan seluruh torsi dipikul oleh tulangan.")
    sheet.let(f"At_s = Tu_design / (phi * 2 * Ao * {fyt})", **_AT)


def tube_longitudinal(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str, fy: str) -> None:
    concrete, least = _LEAST_AL[code.year]
    label = "Luas tulangan memanjang menurut analisis"
    sheet.let(f"Al = At_s * ph * {fyt} / {fy}", unit="mm2", label=label, ref=code.name)
    formula = f"{concrete} * sqrt({fc}) * Acp / {fy} - max(At_s; {least} * b / {fyt}) * ph * {fyt} / {fy}"
    sheet.let(f"Al_min = {formula}", unit="mm2", empirical=N_MM, label="Luas tulangan memanjang minimum", ref=code.name)
    sheet.let("Al_req = max(Al; Al_min)", **_AL)


def demand_1991(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str) -> None:
    """As `tube_demand`. The concrete carries part of both the torsion and the shear."""
    sheet.let("Ct = b * d / sum_x2y", unit="mm2/mm3", label="Faktor hubungan geser dan torsi")
    torque = f"Tc = 1 / 15 * sqrt({fc}) * sum_x2y / sqrt(1 + (0.4 * Vu / (Ct * Tu_design))^2)"
    sheet.let(torque, unit="kNm", empirical=N_MM, label="Kuat torsi beton", ref=code.name)
    sheet.let("Ts_req = max(Tu_design / phi - Tc; 0 kNm)", unit="kNm", label="Torsi yang harus dipikul sengkang")
    sheet.check("Ts_req <= 4 * Tc", "Ukuran penampang terhadap torsi", code.name, _TOO_SMALL, rule=SECTION)
    _concrete_shear(sheet, code, fc, "Vc0", "Kuat geser beton tanpa torsi")
    branches = [("Vu > 0 kN", "Vc0 / sqrt(1 + (2.5 * Ct * Tu_design / Vu)^2)"), (None, "0 kN")]
    sheet.cases("Vc", branches, unit="kN", label="Kuat geser beton bersama torsi", ref=code.name)
    _stirrup_shear(sheet)
    limit = f"Vs_max = {code.vs_max.format(fc=fc)} * b * d"
    sheet.let(limit, unit="kN", empirical=N_MM, label="Kuat geser sengkang maksimum")
    sheet.check("Vs_req <= Vs_max", "Ukuran penampang terhadap geser", code.name, _TOO_SMALL, rule=SHEAR_SECTION)
    sheet.let("alpha_t = min((2 + y1 / x1) / 3; 1.5)", label="Faktor bentuk sengkang")
    sheet.let(f"At_s = Ts_req / (alpha_t * x1 * y1 * {fyt})", **_AT)


def longitudinal_1991(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str, fy: str) -> None:
    # The standard matches the stirrups' volume, which is too little if the bars are the weaker steel.
    weaker = f" * {fyt} / {fy}" * (sheet[fyt] > sheet[fy])
    label = "Luas tulangan memanjang pengimbang sengkang"
    sheet.let(f"Al = 2 * At_s * (x1 + y1){weaker}", unit="mm2", label=label, ref=code.name)
    formula = f"(2.8 * x / {fy} * Tu_design / (Tu_design + Vu / (3 * Ct)) - 2 * At_s) * (x1 + y1)"
    sheet.let(f"Al_min = {formula}", unit="mm2", empirical=N_MM, label="Luas tulangan memanjang minimum", ref=code.name)
    sheet.let("Al_req = max(Al; Al_min)", **_AL)
