"""The reductions of live load: by area under SNI 1727, and by occupancy under PPURG."""

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Count
from calcgen.library.loads.common import SLOPE, need, unused
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.live import rules
from calcgen.library.loads.live.uses import PPURG_FACTORS, PPURG_PASSAGES, USES, Factors, Use
from calcgen.library.stating import constant, default

_KLL = {"column": 4, "beam": 2, "slab": 1, "other": 1}
_PASSAGE_ROW = {"housing": "housing", "education": "office", "office": "office"}
FLOORS = Count(
    "floors", "Jumlah lantai yang dipikul", help="1 if left out", symbol="n", optional=True, most=200, standby=True
)


def _occupancy_row(sheet: Sheet, use: Use | None) -> tuple[dict[str, Factors], str]:
    own = use.occupancy if use else ""
    key = sheet.get("occupancy", own)
    if not key:
        raise CalcError("the reduction needs the building's use", f"add occupancy: {' | '.join(PPURG_FACTORS)}")
    if use and use.passage:
        return PPURG_PASSAGES, own or _PASSAGE_ROW.get(key, "other")
    if own and PPURG_FACTORS[key].frame < PPURG_FACTORS[own].frame:
        sheet.note(
            "Penggunaan ruang memberikan koefisien yang lebih besar daripada penggunaan gedung, dan itu dipakai."
        )
        sheet.warn(f"this use takes the higher factors of '{own}'", "remove occupancy", about="occupancy")
        key = own
    return PPURG_FACTORS, key


def by_occupancy(sheet: Sheet, code: LoadCode, use: Use | None, load: str) -> None:
    table, key = _occupancy_row(sheet, use)
    if sheet["print_table"]:
        columns = [Column("Penggunaan gedung"), Column("Portal", decimals=2), Column("Gempa", decimals=2)]
        marked = [(list(table).index(key), column) for column in (1, 2)]
        sheet.table("Koefisien reduksi beban hidup", columns, list(table.values()), marked, code.name)
    for name, purpose, factor in (("qL", "portal", table[key].frame), ("qL_seismic", "gempa", table[key].quake)):
        constant(sheet, f"k_{purpose}", factor, label=f"Koefisien reduksi untuk {purpose}", ref=code.name)
        reduced = sheet.indexed(purpose).using(qL=name, Lo=load)
        reduced.let("qL = k_i * Lo", unit="kN/m2", label=f"Beban hidup untuk {purpose}", symbol=f"q_L,{purpose}")
    sheet.applied(rules.REDUCTION, "menurut penggunaan gedung")


def reduced_roof_live(sheet: Sheet, code: LoadCode, load: str, area: str) -> None:
    """Works out Lr. `load` and `area` each give a name on the sheet, or a number with its unit."""
    roof, ref = sheet.using(Lo=load, A_T=area), code.ref("roof_reduction")
    roof.let("R1 = min(max(1.2 - 0.011 * A_T; 0.6); 1)", empirical=("kN", "m"), label="Faktor luas", ref=ref)
    roof.let("F = 0.12 * 100 * tan(slope)", label="Angka kemiringan atap")
    roof.let("R2 = min(max(1.2 - 0.05 * F; 0.6); 1)", label="Faktor kemiringan", ref=ref)
    roof.let("Lr = max(Lo * R1 * R2; 0.58 kN/m2)", unit="kN/m2", label="Beban hidup atap tereduksi", ref=ref)


def _roof(sheet: Sheet, code: LoadCode, load: str) -> str:
    sheet.not_applicable("beban atap", rules.ONE_WAY_AREA)
    default(sheet, SLOPE, 0)
    if sheet.using(Lo=load).holds("Lo > 0.96 kN/m2"):
        sheet.note("Beban hidup atap melebihi beban atap biasa, sehingga tidak direduksi untuk {=area}.")
        sheet.not_applicable("bukan atap biasa", rules.REDUCTION)
        return load
    reduced_roof_live(sheet, code, load, "area")
    sheet.applied(rules.REDUCTION, "menurut luas dan kemiringan atap")
    return "Lr"


def _effective_area(sheet: Sheet) -> str:
    if sheet["member"] != "slab":
        sheet.not_applicable("bukan pelat satu arah", rules.ONE_WAY_AREA)
    elif "slab_span" in sheet:
        formula = "A_slab = min(area; 1.5 * slab_span^2)"
        sheet.let(formula, unit="m2", label="Luas tributari pelat yang diperhitungkan", symbol="A_T,pelat")
        sheet.applied(rules.ONE_WAY_AREA)
        return "A_slab"
    elif sheet.holds("area >= 37.16 m2"):
        sheet.unchecked(rules.ONE_WAY_AREA, "Bentang pelat tidak diberikan.", "slab_span")
    else:
        sheet.not_applicable("tidak direduksi", rules.ONE_WAY_AREA)
    return "area"


def by_area(sheet: Sheet, code: LoadCode, use: Use | None, load: str) -> str:
    """Returns the name of the load that results."""
    if "area" not in sheet:
        unused(sheet, "without area", "member", "floors")
        sheet.not_applicable("tidak direduksi", rules.REDUCTION, rules.ONE_WAY_AREA)
        return load
    # No floor carries so little, so a load of unknown use below this is a roof's.
    if use is USES["roof"] or (use is None and sheet.holds("Lo < 1.2 kN/m2")):
        return _roof(sheet, code, load)
    ref = code.ref(rules.REDUCTION)
    if sheet.using(Lo=load).holds("Lo > 4.79 kN/m2") or (use and not use.reducible):
        sheet.note(
            "Beban hidup tidak direduksi pada tempat berkumpul, tempat parkir, dan beban di atas 4,79 kN/m², "
            "sehingga {=area} tidak berpengaruh."
        )
        sheet.not_applicable("reduksi tidak diizinkan", rules.REDUCTION, rules.ONE_WAY_AREA)
        return load
    need(sheet, "the reduction by area", "member")
    default(sheet, FLOORS, 1)
    constant(sheet, "KLL", _KLL[sheet["member"]], label="Faktor elemen beban hidup", ref=ref)
    floor = sheet.using(Lo=load, A_T=_effective_area(sheet))
    outcomes = "Beban hidup boleh direduksi.", "Beban hidup tidak direduksi."
    if not floor.decide("KLL * A_T >= 37.16 m2", "Syarat reduksi", *outcomes, ref):
        sheet.not_applicable("luas tributari kecil", rules.REDUCTION)
        return load
    if sheet["floors"] == 1:
        formula = "k = max(0.25 + 4.57 / sqrt(KLL * A_T); 0.5)"
    else:
        formula = "k = max(0.25 + 4.57 / sqrt(KLL * A_T); 0.4)"
    floor.let(formula, empirical=("kN", "m"), label="Faktor reduksi", ref=ref)
    floor.let("L = k * Lo", unit="kN/m2", label="Beban hidup tereduksi")
    if use:
        sheet.applied(rules.REDUCTION, "menurut luas tributari")
    else:
        sheet.unchecked(rules.REDUCTION, "Penggunaan ruang, yang dapat melarang reduksi, tidak diberikan.", "use")
    return "L"
