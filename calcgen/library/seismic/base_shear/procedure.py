"""The equivalent lateral force method: period, response coefficient and base shear."""

import math
from collections.abc import Sequence

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Quantity
from calcgen.library.seismic import common
from calcgen.library.seismic.base_shear import rules
from calcgen.library.seismic.base_shear.distribution import Floor, distribute, read_floors
from calcgen.library.seismic.common import KN_M
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.rules import NEAR_FAULT_MINIMUM, STOREY_HEIGHTS, STOREY_ORDER
from calcgen.library.seismic.spectrum.curve import note_long_period
from calcgen.library.tables import entries_read, range_headings

# The wording, Ct and x.
STRUCTURES = {
    "steel_frame": ("rangka baja pemikul momen", 0.0724, 0.8),
    "concrete_frame": ("rangka beton pemikul momen", 0.0466, 0.9),
    "eccentric_bracing": ("rangka baja dengan bresing eksentris", 0.0731, 0.75),
    "buckling_restrained_bracing": ("rangka baja dengan bresing terkekang terhadap tekuk", 0.0731, 0.75),
    "other": ("sistem struktur lainnya", 0.0488, 0.75),
}
# Between these values, R belongs to walls, braces or a dual system.
_NO_FRAME_HAS = {"concrete_frame": (5, 8), "steel_frame": (4.5, 7)}
_CU = {0.1: 1.7, 0.15: 1.6, 0.2: 1.5, 0.3: 1.4, 0.4: 1.4}
WEIGHT = Quantity("W", "Berat seismik efektif", "kN", help="or give storeys", optional=True, usual=(10, 1e7))


def _settle_totals(sheet: Sheet, floors: Sequence[Floor]) -> None:
    if not floors:
        for spec in (common.HN, WEIGHT):
            if spec.name not in sheet:
                fix = f"add {spec.name}: ... {spec.unit}, or storeys"
                raise CalcError(f"'{spec.name}' ({spec.label}) is missing", fix)
        return
    # A lower building has a shorter period, and so no less force.
    for spec, number, source, safer in (
        (common.HN, floors[0].elevation, "tinggi lantai teratas", min),
        (WEIGHT, sum(floor.weight for floor in floors), "jumlah berat semua lantai", max),
    ):
        if spec.name not in sheet:
            sheet.given(spec.name, number, source, unit=spec.unit, label=spec.label)
        elif not math.isclose(sheet[spec.name], number, rel_tol=0.005):
            used = safer(sheet[spec.name], number)
            remark = f"Nilai yang diberikan berbeda dari {source}, sehingga dipakai yang memberikan gaya lebih besar."
            sheet.state(spec.name, used, remark, unit=spec.unit, label=spec.label)
            message = f"{spec.name} differs from the {number:g} {spec.unit} that the storeys give; {used:g} is used"
            sheet.warn(message, f"remove {spec.name}, or check the storeys", about=spec.name)


def period_limits(sheet: Sheet, code: SeismicCode) -> None:
    """Reads structure, hn and SD1. Gives Ta and T_max."""
    row = list(STRUCTURES).index(sheet["structure"])
    columns = [Column("Tipe struktur"), Column(symbol="C_t", decimals=4), Column(symbol="x", decimals=2)]
    rows = [(wording.capitalize(), Ct, x) for wording, Ct, x in STRUCTURES.values()]
    sheet.table("Parameter periode pendekatan", columns, rows, [(row, 1), (row, 2)], code.ref("Ct"))
    _, Ct, x = STRUCTURES[sheet["structure"]]
    sheet.given("Ct", Ct, label="Koefisien periode pendekatan")
    sheet.given("x", x, label="Eksponen periode pendekatan")
    ref = code.ref(rules.PERIOD)
    sheet.let("Ta = Ct * hn^x", unit="s", empirical=KN_M, label="Periode fundamental pendekatan", ref=ref)
    label, ref = "Koefisien batas atas periode", code.ref("Cu")
    columns = [Column(symbol="S_D1"), *(Column(title, decimals=1) for title in range_headings(list(_CU)))]
    marked = [(0, column + 1) for column in entries_read(list(_CU), sheet["SD1"])]
    sheet.table(label, columns, [[sheet.phrase("{$Cu}"), *_CU.values()]], marked, ref)
    sheet.interpolate("Cu", "SD1", list(_CU.items()), hold=True, label=label, ref=ref)
    sheet.let("T_max = Cu * Ta", unit="s", label="Batas atas periode", symbol="T_max")


def period_used(sheet: Sheet) -> None:
    label = "Periode yang dipakai"
    if "Tc" in sheet:
        sheet.cases("T", [("Tc > T_max", "T_max"), ("Tc < Ta", "Ta"), (None, "Tc")], unit="s", label=label)
    else:
        sheet.note("Periode hasil analisis struktur tidak diberikan, sehingga dipakai periode pendekatan.")
        sheet.let("T = Ta", unit="s", label=label)


def _is_near_fault(sheet: Sheet) -> bool:
    rule = NEAR_FAULT_MINIMUM
    if "S1" in sheet and sheet.holds("S1 >= 0.6"):
        sheet.note("Karena {=S1} ≥ 0,6, berlaku batas bawah tambahan yang bergantung pada {$S1}.")
        sheet.applied(rule)
        return True
    # 0.32 is the least SD1 that S1 = 0.6 can give, on hard rock.
    if "S1" in sheet or sheet.holds("SD1 < 0.32"):
        sheet.not_applicable("{$S1} < 0,6", rule)
    else:
        sheet.unchecked(rule, "Batas ini berlaku untuk {$S1} ≥ 0,6, tetapi {$S1} tidak diberikan.", "S1")
        sheet.warn("without S1, the lower bound on Cs for S1 ≥ 0.6 is not applied", "add S1")
    return False


def _response_coefficient(sheet: Sheet, code: SeismicCode) -> None:
    ref = code.ref(rules.RESPONSE_COEFFICIENT)
    sheet.let("Cs_calc = SDS / (R / Ie)", label="Koefisien respons sebelum dibatasi", symbol="C_s,hitung", ref=ref)
    if code.has_long_period and "TL" in sheet and sheet.holds("T > TL"):
        sheet.note("Periode {=T} melebihi {=TL}, sehingga berlaku batas atas untuk periode panjang.")
        upper = "Cs_max = SD1 * TL / (T^2 * (R / Ie))"
    else:
        upper = "Cs_max = SD1 / (T * (R / Ie))"
    sheet.let(upper, unit="", empirical=KN_M, label="Batas atas koefisien respons", symbol="C_s,max", ref=ref)
    note_long_period(sheet, code)
    label = "Batas bawah koefisien respons"
    if _is_near_fault(sheet):
        sheet.let("Cs_min = max(0.044 * SDS * Ie; 0.01; 0.5 * S1 / (R / Ie))", label=label, ref=ref)
    else:
        sheet.let("Cs_min = max(0.044 * SDS * Ie; 0.01)", label=label, ref=ref)
    sheet.let("Cs = max(min(Cs_calc; Cs_max); Cs_min)", label="Koefisien respons seismik", ref=ref)


def doubt_inputs(sheet: Sheet) -> None:
    # Hard rock gives 0.53 S1, and a site's own study may take off a fifth of that.
    if "S1" in sheet and sheet.holds("SD1 < 0.42 * S1"):
        sheet.warn("SD1 is lower than any soil gives for this S1", "check both", about="SD1")
    low, high = _NO_FRAME_HAS.get(sheet["structure"], (0, 0))
    if low < sheet["R"] < high and sheet.holds("Cs < Cs_calc"):
        finding = "Periode dihitung untuk rangka momen saja, padahal {=R} berlaku untuk sistem lain yang lebih kaku."
        sheet.unchecked(rules.PERIOD, finding, "structure")
        fix = "if walls or braces share the force, write structure: other, which gives a shorter period"
        sheet.warn(f"R = {sheet['R']:g} is not that of such a moment frame alone", fix, about="structure")


def static_shear(sheet: Sheet, code: SeismicCode) -> None:
    """Reads T, W and the spectrum. Gives Cs and V."""
    _response_coefficient(sheet, code)
    sheet.let("V = Cs * W", unit="kN", label="Gaya geser dasar seismik", ref=code.ref("base_shear"))


def check_factors(sheet: Sheet) -> None:
    finding = "Menurut standar, {$Ie} paling kecil 1 dan {$R} paling besar 8."
    sheet.verdict(sheet.holds("Ie >= 1 and R <= 8"), rules.FACTOR_RANGE.title, finding, rule=rules.FACTOR_RANGE)
    for rule in (rules.SEISMIC_WEIGHT, rules.PERIOD, rules.RESPONSE_COEFFICIENT):
        sheet.applied(rule)


def base_shear(sheet: Sheet, code: SeismicCode) -> None:
    floors = read_floors(sheet) if "storeys" in sheet else []
    _settle_totals(sheet, floors)
    check_factors(sheet)
    with sheet.section("Periode fundamental"):
        period_limits(sheet, code)
        period_used(sheet)
    with sheet.section("Koefisien respons seismik dan gaya geser dasar"):
        static_shear(sheet, code)
    doubt_inputs(sheet)
    if floors:
        with sheet.section("Distribusi vertikal gaya gempa"):
            distribute(sheet, code, floors)
    else:
        reason = "hanya gaya geser dasar yang dihitung"
        sheet.not_applicable(reason, STOREY_ORDER, STOREY_HEIGHTS, rules.DISTRIBUTION)
