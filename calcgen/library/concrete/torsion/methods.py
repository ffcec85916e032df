"""The two methods for torsion: the thin-walled tube, and the sum of x²y. Formulas are in N and mm."""

from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import SHEAR_SECTION
from calcgen.library.concrete.section.shear import greatest_stirrup_shear
from calcgen.library.concrete.torsion.rules import SECTION, THRESHOLD

_TOO_SMALL = "Penampang terlalu kecil dan tidak tertolong oleh tulangan. Perbesar penampang atau naikkan mutu beton."
_AT = StepOptions(unit="mm2/mm", label="Luas satu kaki sengkang torsi per satuan panjang", symbol="a_t")
# By the kind of flange: none, on one side, or on both.
_SUMS = {None: "sum_x2y = x^2 * y", "L": "sum_x2y = x^2 * y + hf^2 * bo", "T": "sum_x2y = x^2 * y + 2 * hf^2 * bo"}
_OUTLINES = {
    None: ("Acp = b * h", "pcp = 2 * (b + h)"),
    "L": ("Acp = b * h + bo * hf", "pcp = 2 * (b + h + bo)"),
    "T": ("Acp = b * h + 2 * bo * hf", "pcp = 2 * (b + h + 2 * bo)"),
}


def _outline(sheet: Sheet, flange: str | None) -> None:
    area, perimeter = _OUTLINES[flange]
    sheet.let(area, unit="mm2", label="Luas yang dibatasi keliling luar penampang")
    sheet.let(perimeter, unit="mm", label="Keliling luar penampang")


def _outer_section(sheet: Sheet, code: ConcreteCode) -> None:
    if flange := sheet.get("flange"):
        label = "Lebar sayap yang diperhitungkan pada tiap sisi"
        sheet.let(code.torsion.flange_reach, unit="mm", label=label, ref=code.name)
    if not code.torsion.thin_walled_tube:
        sheet.let("x = min(b; h)", unit="mm", label="Sisi pendek penampang")
        sheet.let("y = max(b; h)", unit="mm", label="Sisi panjang penampang")
        sheet.let(_SUMS[flange], unit="mm3", label="Besaran torsi penampang", symbol="Sigma x^2 y")
        return
    if flange:
        _outline(flanged := sheet.trial(), flange)
        if not flanged.holds("Acp^2 / pcp >= (b * h)^2 / (2 * (b + h))"):
            sheet.note("Sayap diabaikan karena justru memperkecil torsi retak penampang.")
            flange = None
    _outline(sheet, flange)


def torsion_limits(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    _outer_section(sheet, code)
    for formula, label, symbol, ref in (
        (code.torsion.threshold, "Ambang torsi yang boleh diabaikan", "T_ambang", code.ref(THRESHOLD)),
        (code.torsion.compatibility_limit, "Batas torsi kompatibilitas", "T_komp", code.ref("torsion_cap")),
    ):
        sheet.using(fc=fc).let(formula, unit="kNm", empirical=N_MM, label=label, symbol=symbol, ref=ref)


def _concrete_shear(sheet: Sheet, code: ConcreteCode, fc: str, name: str, label: str) -> None:
    formula = "Vc = 1 / 6 * sqrt(fc) * b * d" if code.shear_in_fractions else "Vc = 0.17 * sqrt(fc) * b * d"
    sheet.using(Vc=name, fc=fc).let(formula, unit="kN", empirical=N_MM, label=label, ref=code.ref("Vc"))


def _stirrup_shear(sheet: Sheet) -> None:
    sheet.let("Vs_req = max(Vu / phi - Vc; 0 kN)", unit="kN", label="Gaya geser yang harus dipikul sengkang")


def tube_demand(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str) -> None:
    """From Tu_design, Vu, x1 and y1: checks the section, and gives Vs_req and At_s."""
    sheet.let("Aoh = x1 * y1", unit="mm2", label="Luas yang dibatasi sumbu sengkang")
    _concrete_shear(sheet, code, fc, "Vc", "Kuat geser beton")
    stress = "vu = sqrt((Vu / (b * d))^2 + (Tu_design * ph / (1.7 * Aoh^2))^2)"
    sheet.let(stress, unit="MPa", label="Tegangan akibat geser dan torsi")
    if code.shear_in_fractions:
        limit = "v_max = phi * (Vc / (b * d) + 2 / 3 * sqrt(fc))"
    else:
        limit = "v_max = phi * (Vc / (b * d) + 0.66 * sqrt(fc))"
    sheet.using(fc=fc).let(limit, unit="MPa", empirical=N_MM, label="Batas tegangan penampang")
    sheet.check("vu <= v_max", "Ukuran penampang terhadap geser dan torsi", code.name, _TOO_SMALL, rule=SECTION)
    sheet.applied(SHEAR_SECTION, "diperiksa bersama torsi")
    _stirrup_shear(sheet)
    sheet.let("Ao = 0.85 * Aoh", unit="mm2", label="Luas yang dibatasi aliran geser")
    sheet.note("Sudut diagonal tekan diambil 45°, dan seluruh torsi dipikul oleh tulangan.")
    sheet.using(fyt=fyt).let("At_s = Tu_design / (phi * 2 * Ao * fyt)", **_AT)


def shared_demand(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str) -> None:
    """As `tube_demand`. The concrete carries part of both the torsion and the shear."""
    sheet.let("Ct = b * d / sum_x2y", unit="mm2/mm3", label="Faktor hubungan geser dan torsi")
    torque = "Tc = 1 / 15 * sqrt(fc) * sum_x2y / sqrt(1 + (0.4 * Vu / (Ct * Tu_design))^2)"
    sheet.using(fc=fc).let(torque, unit="kNm", empirical=N_MM, label="Kuat torsi beton", ref=code.name)
    sheet.let("Ts_req = max(Tu_design / phi - Tc; 0 kNm)", unit="kNm", label="Torsi yang harus dipikul sengkang")
    sheet.check("Ts_req <= 4 * Tc", "Ukuran penampang terhadap torsi", code.name, _TOO_SMALL, rule=SECTION)
    _concrete_shear(sheet, code, fc, "Vc0", "Kuat geser beton tanpa torsi")
    branches = [("Vu > 0 kN", "Vc0 / sqrt(1 + (2.5 * Ct * Tu_design / Vu)^2)"), (None, "0 kN")]
    sheet.cases("Vc", branches, unit="kN", label="Kuat geser beton bersama torsi", ref=code.name)
    _stirrup_shear(sheet)
    greatest_stirrup_shear(sheet, code, fc)
    sheet.check("Vs_req <= Vs_max", "Ukuran penampang terhadap geser", code.name, _TOO_SMALL, rule=SHEAR_SECTION)
    sheet.let("alpha_t = min((2 + y1 / x1) / 3; 1.5)", label="Faktor bentuk sengkang")
    sheet.using(fyt=fyt).let("At_s = Ts_req / (alpha_t * x1 * y1 * fyt)", **_AT)


def longitudinal_demand(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str) -> None:
    """From At_s: Al_req."""
    fy, capped = "fy", sheet.using(most=f"{code.greatest_fyt:g} MPa")
    if sheet["fy"] > code.greatest_fyt:
        fy, label = "fy_l", "Kuat leleh yang boleh diperhitungkan untuk torsi"
        capped.let("fy_l = min(fy; most)", unit="MPa", label=label, ref=code.name)
    if code.torsion.thin_walled_tube:
        formula, label = "Al = At_s * ph * fyt / fy", "Luas tulangan memanjang menurut analisis"
    else:
        # The standard matches the stirrups' volume, which is too little if the bars are the weaker steel.
        formula = "Al = 2 * At_s * (x1 + y1) * fyt / fy" if sheet[fyt] > sheet[fy] else "Al = 2 * At_s * (x1 + y1)"
        label = "Luas tulangan memanjang pengimbang sengkang"
    steel = sheet.using(fc=fc, fyt=fyt, fy=fy)
    steel.let(formula, unit="mm2", label=label, ref=code.name)
    label = "Luas tulangan memanjang minimum"
    steel.let(code.torsion.least_longitudinal_steel, unit="mm2", empirical=N_MM, label=label, ref=code.name)
    steel.let("Al_req = max(Al; Al_min)", unit="mm2", label="Luas tulangan memanjang torsi perlu", symbol="A_l,perlu")
