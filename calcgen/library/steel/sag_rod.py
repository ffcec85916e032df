"""The rod that stops a row of purlins from sliding down the slope, and the tie across the ridge."""

from dataclasses import replace

from calcgen.engine.records import FromCalc
from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.library.inputs import Count, Quantity
from calcgen.library.loads.editions import LoadCode
from calcgen.library.module import Module, Output
from calcgen.library.stating import constant, supply
from calcgen.library.steel import material, roof
from calcgen.library.steel.editions import STEEL, SteelCode
from calcgen.library.steel.rules import DURABILITY, ROOF_LIVE, STEEL_GRADE, TENSILE_YIELD, WORKER

_THREAD = Rule("thread_rupture", "Putus pada ulir", "0.75 fu on the rod's nominal area")
_RIDGE_TIE = Rule("ridge_tie", "Batang pengikat di bubungan", "the level tie between the two ridge purlins")
_DIAMETERS = (10, 12, 16, 19, 22, 25, 28, 32)
LIVE = roof.line_load(
    "q_roof_live",
    "Beban hidup merata pada gording",
    help="qL of steel.purlin, which is taken by itself if q refers to that calc",
    symbol="q_L",
    usual=(0, 5),
)


def _settle_live(sheet: Sheet, loads: LoadCode) -> None:
    purlin = sheet.value("q").made_by("steel.purlin")
    if purlin and purlin.values["qL"].number > 1.02 * sheet.get(LIVE.name, 0):
        if LIVE.name in sheet:
            sheet.warn("q_roof_live is below the purlin's qL, which is used", "remove it", about=LIVE.name)
        supply(sheet, LIVE, purlin.values["qL"].number, FromCalc("gording"))
    if purlin or sheet.get(LIVE.name) or (not loads.reduces_by_area and LIVE.name in sheet):
        sheet.applied(ROOF_LIVE, "dari gording")
    else:
        sheet.unchecked(ROOF_LIVE, "Beban hidup merata atau hujan pada gording tidak diberikan.", LIVE.name)


def _compare_with_purlin(sheet: Sheet) -> None:
    """Only a difference that lightens the rod matters."""
    purlin = sheet.value("q").made_by("steel.purlin")
    if purlin is None:
        return
    if "P" not in sheet:
        supply(sheet, roof.WORKER, purlin.values["P"].number, FromCalc("gording"))
    for name, sign in (("span", 1), ("slope", 1), ("P", 1), ("sag_rods", -1)):
        theirs = purlin.values[name]
        if sign * (theirs.number - sheet[name]) > 0.02 * theirs.number:
            message = f"{name} gives less force than the {theirs.number:g} {theirs.unit.text} of the purlin's calc"
            sheet.warn(" ".join(message.split()), "give both the same value", about=name)


def _force(sheet: Sheet) -> None:
    sheet.note(
        "Trekstang teratas memikul komponen beban sejajar bidang atap dari semua gording yang digantungnya. "
        "Beban pekerja dianggap bekerja pada separuh jumlah gording, sedikitnya satu."
    )
    roof.weak_axis_span(sheet)
    sheet.let("FD = purlins * Ly * q * sin(slope)", unit="kN", label="Gaya tarik akibat beban mati")
    if "q_roof_live" not in sheet:
        live = "FL = purlins / 2 * P * sin(slope)" if sheet["purlins"] > 1 else "FL = P * sin(slope)"
    elif sheet["purlins"] > 1:
        live = "FL = max(purlins / 2 * P * sin(slope); purlins * Ly * q_roof_live * sin(slope))"
    else:
        live = "FL = max(P * sin(slope); purlins * Ly * q_roof_live * sin(slope))"
    sheet.let(live, unit="kN", label="Gaya tarik akibat beban hidup atap")
    sheet.let("Fu = max(1.4 * FD; 1.2 * FD + 1.6 * FL)", unit="kN", label="Gaya tarik terfaktor", ref=roof.COMBINATIONS)


def _size(sheet: Sheet, code: SteelCode) -> None:
    material.resistance_factor(sheet, "phi", 0.9, "leleh tarik", "phi_y", code.ref("tension"))
    sheet.let("A_req = Fu / (phi * fy)", unit="mm2", label="Luas perlu terhadap leleh")
    needed = sheet.let("D_req = sqrt(4 * A_req / pi)", unit="mm", label="Diameter perlu terhadap leleh")
    if "fu" in sheet:
        material.resistance_factor(sheet, "phi_r", 0.75, "putus pada ulir", "phi_r", code.name)
        formula, label = "D_thread = sqrt(4 * Fu / (pi * phi_r * 0.75 * fu))", "Diameter perlu terhadap putus pada ulir"
        needed = max(needed, sheet.let(formula, unit="mm", label=label, symbol="D_ulir"))
    if "rod" in sheet:
        sheet.alias("D", "rod")
        if sheet["D"] < _DIAMETERS[0]:
            sheet.note("Diameter {=D} lebih kecil daripada diameter minimum yang lazim, yaitu 10 mm.")
        return
    size = next((each for each in _DIAMETERS if each >= needed), _DIAMETERS[-1])
    remark = "Ukuran terkecil yang mencukupi, dengan minimum praktis 10 mm."
    remark = remark if size >= needed else "Ukuran terbesar yang lazim."
    constant(sheet, "D", size, remark, unit="mm", label="Diameter trekstang yang dipakai")


def _check(sheet: Sheet, code: SteelCode) -> None:
    advice = "Perbesar diameter atau tambah jumlah trekstang."
    sheet.let("Ab = pi * D^2 / 4", unit="mm2", label="Luas penampang trekstang")
    sheet.let("phi_Pn_yield = phi * fy * Ab", unit="kN", label="Kuat leleh tarik", symbol="phi P_n,leleh")
    sheet.check("Fu <= phi_Pn_yield", "Leleh trekstang", advice=advice, rule=TENSILE_YIELD)
    if "fu" not in sheet:
        sheet.unchecked(_THREAD, "Kuat tarik baja tidak diberikan.", "fu")
        return
    sheet.let("phi_Pn_thread = phi_r * 0.75 * fu * Ab", unit="kN", label="Kuat bagian berulir", symbol="phi P_n,ulir")
    sheet.check("Fu <= phi_Pn_thread", "Putus pada ulir trekstang", code.name, advice, rule=_THREAD)


def _ridge_tie(sheet: Sheet) -> None:
    sheet.let("F_ridge = Fu / cos(slope)", unit="kN", label="Gaya pada batang mendatar di bubungan", symbol="F_u,b")
    if "fu" in sheet:
        formula = "D_ridge = max(ceil(max(D_req; D_thread) / sqrt(cos(slope)) / (1 mm)) * 1 mm; D)"
    else:
        formula = "D_ridge = max(ceil(D_req / sqrt(cos(slope)) / (1 mm)) * 1 mm; D)"
    sheet.let(formula, unit="mm", label="Diameter minimum batang di bubungan", symbol="D_b")
    sheet.applied(_RIDGE_TIE, "diameter sedikitnya {D_ridge}")


def _sag_rod(sheet: Sheet, code: SteelCode) -> None:
    _compare_with_purlin(sheet)
    loads = roof.settle_code(sheet, "q", LIVE.name)
    material.strengths(sheet, needs_fu=True)
    _settle_live(sheet, loads)
    with sheet.section("Gaya tarik"):
        roof.check_worker(sheet, loads)
        _force(sheet)
    with sheet.section("Diameter trekstang"):
        _size(sheet, code)
    with sheet.section("Kontrol kekuatan"):
        _check(sheet, code)
        _ridge_tie(sheet)
    sheet.recap("Ø{D}", "{sag_rods} trekstang per bentang", "Ø{D_ridge} di bubungan")


SAG_ROD = Module(
    name="steel.sag_rod",
    title="Trekstang",
    summary="Sizes or checks the sag rod that holds the purlins of one slope.",
    standard=STEEL,
    inputs=(
        Count("purlins", "Jumlah gording yang digantung", help="on one slope", symbol="n_g", most=200),
        roof.PURLIN_SPAN,
        replace(roof.SAG_RODS, least=1, default=None),
        roof.SLOPE,
        Quantity("q", "Beban mati pada gording", "kN/m", help="q of steel.purlin", symbol="q_D", usual=(0.03, 5)),
        roof.WORKER,
        LIVE,
        roof.LOAD_CODE,
        Quantity(
            "rod",
            "Diameter trekstang",
            "mm",
            help="a size to check",
            symbol="D",
            optional=True,
            usual=(6, 32),
            project_wide=True,
        ),
        *(material.GRADE, material.FY, material.FU),
    ),
    outputs=(
        Output("Fu", "kN", "factored tension"),
        Output("A_req", "mm2", "area needed against yield"),
        Output("D_req", "mm", "diameter needed against yield"),
        Output("D_thread", "mm", "diameter needed at the thread", when="fu is known"),
        Output("D", "mm", "diameter used"),
        Output("D_ridge", "mm", "least diameter of the tie across the ridge"),
        Output("phi_Pn_yield", "kN", "design strength in yield"),
        Output("phi_Pn_thread", "kN", "design strength at the thread", when="fu is known"),
    ),
    example="{purlins: 4, span: 2.5 m, sag_rods: 2, slope: 30 deg, q: 1.43 kN/m, q_roof_live: 1.44 kN/m, grade: BJ 37}",
    procedure=_sag_rod,
    rules=(STEEL_GRADE, ROOF_LIVE, WORKER, TENSILE_YIELD, _THREAD, _RIDGE_TIE, DURABILITY),
    companion=roof.COMPANION,
)
