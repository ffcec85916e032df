"""A simply supported purlin, bent about both axes."""

from functools import partial

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.figures.steel_roof import purlin_on_slope
from calcgen.library.inputs import Quantity, Text
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.rain import rule_out_ponding
from calcgen.library.module import Module, Output
from calcgen.library.steel import material, purlin_section, purlin_wind, roof, roof_loading, rules, sections
from calcgen.library.steel.material import SteelCode

_PROPERTIES = {
    sections.own_property("Ix", "Momen inersia sumbu kuat", "cm4"): ("Ix_cm4", 1.0),
    sections.own_property("Iy", "Momen inersia sumbu lemah", "cm4"): ("Iy_cm4", 1.0),
    sections.own_property("Sx", "Modulus elastis sumbu kuat", "cm3"): ("Sx_cm3", 1.0),
    sections.own_property("Sy", "Modulus elastis sumbu lemah", "cm3"): ("Sy_min_cm3", 1.0),
}
_AXES = (("x", "kuat", "cos", "span"), ("y", "lemah", "sin", "Ly"))


def _loads(sheet: Sheet, loads: LoadCode) -> None:
    sheet.let("s = spacing / cos(slope)", unit="m", label="Jarak gording sepanjang bidang atap")
    dead = "roofing * s + ceiling * spacing" if "ceiling" in sheet else "roofing * s"
    sheet.let(f"q = {dead} + purlin_weight", unit="kN/m", label="Beban mati pada gording", symbol="q_D")
    roof_loading.check_worker(sheet, loads)
    roof_loading.uniform_live(sheet, loads, "span * spacing")
    sheet.let("qL = w_live * spacing", unit="kN/m", label="Beban hidup merata pada gording")
    sheet.note("Beban hidup merata dan beban pekerja tidak bekerja bersamaan; dipakai pengaruh yang lebih besar.")
    sheet.note(
        "Komponen beban yang tegak lurus bidang atap melenturkan gording terhadap sumbu kuat (x), sedangkan "
        "komponen yang sejajar bidang atap melenturkannya terhadap sumbu lemah (y)."
    )
    row = sections.table(sections.CHANNELS).get(sheet.get("section"))
    outline = [float(row[key]) for key in ("H_mm", "B_mm", "C_mm")] if row else None
    draw = partial(purlin_on_slope, sheet["slope"], outline, sheet.value("q"))
    sheet.figure("Gording pada bidang atap dan penguraian bebannya", draw)


def _moments(sheet: Sheet, uniform: bool) -> None:
    for axis, word, share, span in _AXES:
        dead, live = f"q * {share}(slope) * {span}^2 / 8", f"P * {share}(slope) * {span} / 4"
        if uniform:
            live = f"max({live}; qL * {share}(slope) * {span}^2 / 8)"
        sheet.let(f"MD{axis} = {dead}", unit="kNm", label=f"Momen akibat beban mati, sumbu {word}")
        sheet.let(f"ML{axis} = {live}", unit="kNm", label=f"Momen akibat beban hidup atap, sumbu {word}")


def _wind_moments(sheet: Sheet) -> None:
    sheet.note("Angin bekerja tegak lurus bidang atap, sehingga hanya melenturkan gording terhadap sumbu kuat.")
    for key, word in (("pressure", "tekan"), ("suction", "isap")):
        moment = f"MW_{key} = qW_{key} * span^2 / 8"
        sheet.let(moment, unit="kNm", label=f"Momen akibat angin {word}", symbol=f"M_W,{word}")


def _combinations(sheet: Sheet) -> dict[str, tuple[str, str]]:
    """The formulas of Mux and Muy, by the combination's printed name."""
    found = {
        "1,4D": ("1.4 * MDx", "1.4 * MDy"),
        "1,2D + 1,6Lr": ("1.2 * MDx + 1.6 * MLx", "1.2 * MDy + 1.6 * MLy"),
    }
    for moment, word in (("MW_pressure", "tekan"), ("MW_suction", "isap")):
        if sheet.get(moment):
            strong = f"1.2 * MDx + 1.6 * MLx + 0.5 * wind_factor * {moment}"
            found[f"1,2D + 1,6Lr + 0,5W ({word})"] = strong, "1.2 * MDy + 1.6 * MLy"
            strong = f"1.2 * MDx + 0.5 * MLx + wind_factor * {moment}"
            found[f"1,2D + 0,5Lr + W ({word})"] = strong, "1.2 * MDy + 0.5 * MLy"
    if sheet.get("MW_suction"):
        found["1,2D + W (isap)"] = "1.2 * MDx + wind_factor * MW_suction", "1.2 * MDy"
        found["0,9D + W (isap)"] = "0.9 * MDx + wind_factor * MW_suction", "0.9 * MDy"
    return found


def _stress(sheet: Sheet, strong: str, weak: str) -> None:
    moment = sheet.let(f"Mux = {strong}", unit="kNm", label="Momen terfaktor, sumbu kuat")
    sheet.let(f"Muy = {weak}", unit="kNm", label="Momen terfaktor, sumbu lemah")
    size = "abs(Mux)" if moment < 0 else "Mux"
    sheet.let(f"fb = {size} / (phi * Sx) + Muy / (phi * Sy)", unit="MPa", label="Tegangan lentur dua arah")


def _strength(sheet: Sheet) -> None:
    combinations = _combinations(sheet)
    trials = {name: sheet.trial() for name in combinations}
    for name, trial in trials.items():
        _stress(trial, *combinations[name])
    worst = max(trials, key=lambda name: trials[name]["fb"])
    columns = [Column("Kombinasi"), Column("", "M_ux", "kNm", 3), Column("", "M_uy", "kNm", 3)]
    rows: list[list[Cell]] = [[name, each["Mux"], each["Muy"], each["fb"]] for name, each in trials.items()]
    marked = [(list(trials).index(worst), 3)]
    sheet.table("Momen dan tegangan gording", [*columns, Column("", "f_b", "MPa", 2)], rows, marked)
    sheet.keep("combination", worst, label="Kombinasi yang menentukan")
    sheet.note(f"Dari kombinasi beban {roof.LOADS}, tegangan terbesar terjadi pada {{combination}}.")
    if "wind" in sheet and sheet["wind_factor"] != 1:
        sheet.note("Beban angin W dalam tabel dikalikan dengan {=wind_factor}.")
    _stress(sheet, *combinations[worst])
    advice = "Perbesar profil, rapatkan gording, atau tambah trekstang."
    sheet.check("fb <= fy", "Tegangan lentur gording", advice=advice, rule=rules.FLEXURE)


def _deflection(sheet: Sheet, uniform: bool) -> None:
    sheet.note("Lendutan dihitung akibat beban mati dan beban hidup atap tanpa faktor beban.")
    for (axis, word, share, span), (name, symbol) in zip(_AXES, (("normal", "n"), ("along", "t")), strict=True):
        spread = f"5 * {{}} * {share}(slope) * {span}^4 / (384 * E * I{axis})"
        live = f"P * {share}(slope) * {span}^3 / (48 * E * I{axis})"
        if uniform:
            live = f"max({live}; {spread.format('qL')})"
        label = f"Lendutan {'tegak lurus' if axis == 'x' else 'sejajar'} bidang atap (lentur sumbu {word})"
        sheet.let(f"delta_{name} = {spread.format('q')} + {live}", unit="mm", label=label, symbol=f"delta_{symbol}")
    sheet.let("delta = sqrt(delta_normal^2 + delta_along^2)", unit="mm", label="Lendutan total")
    sheet.let("delta_allow = span / deflection_ratio", unit="mm", label="Lendutan izin")
    advice = "Perbesar profil atau tambah trekstang."
    sheet.check("delta <= delta_allow", "Lendutan gording", advice=advice, rule=rules.DEFLECTION)


def _wind_deflection(sheet: Sheet) -> None:
    sheet.let(
        "qW_service = 0.6 * wind_factor * max(qW_pressure; abs(qW_suction))",
        unit="kN/m",
        label="Beban angin layan",
        symbol="q_W,layan",
    )
    formula = "delta_wind = 5 * qW_service * span^4 / (384 * E * Ix)"
    sheet.let(formula, unit="mm", label="Lendutan akibat angin", symbol="delta_W")
    sheet.check("delta_wind <= delta_allow", "Lendutan akibat angin", advice="Perbesar profil.", rule=rules.DEFLECTION)


def _bending(sheet: Sheet, code: SteelCode, worker_first: bool) -> None:
    """With `worker_first`, the results are those of the customary method, and the uniform load follows on its own."""
    with sheet.section("Momen lentur"):
        if worker_first:
            sheet.note("Beban pekerja ditinjau lebih dahulu; beban hidup merata ditinjau sesudahnya.")
        roof.weak_axis_span(sheet)
        _moments(sheet, uniform=not worker_first)
        if "wind" in sheet:
            _wind_moments(sheet)
    with sheet.section("Kontrol tegangan"):
        material.resistance_factor(sheet, "phi", 0.9, "lentur dan geser", "phi", code.cite())
        _strength(sheet)
    with sheet.section("Kontrol lendutan"):
        _deflection(sheet, uniform=not worker_first)
        if "wind" in sheet:
            _wind_deflection(sheet)
    if worker_first:
        with sheet.part("Lr", "Beban hidup atap merata") as part:
            _moments(part, uniform=True)
            _strength(part)
            _deflection(part, uniform=True)


def _stability(sheet: Sheet, code: SteelCode) -> None:
    purlin_section.check_local_buckling(sheet)
    if "wind" in sheet:
        purlin_section.check_uplift(sheet)
    else:
        roof.note_no_wind(sheet, rules.WIND, rules.LATERAL_BUCKLING)
    purlin_section.check_shear(sheet, code)
    sheet.applied(rules.RESTRAINT, "penutup atap diikat pada sayap atas, dan badan dibaut pada dudukan di tiap tumpuan")
    rule_out_ponding(sheet, rules.ROOF_PONDING)


def _purlin(sheet: Sheet, code: SteelCode) -> None:
    name = sections.print_name(sheet)
    worker_first = "P" in sheet and "roof_live" not in sheet and not roof_loading.named_code(sheet, "wind")
    loads = roof_loading.settle_code(sheet, "wind")
    material.elastic_modulus(sheet)
    weight = {roof.PURLIN_WEIGHT: ("mass_kg_m", sheet.gravity / 1000)}
    dimensions = purlin_section.DIMENSIONS if "section" in sheet else {}
    sections.list_properties(sheet, sections.CHANNELS, dimensions | _PROPERTIES | weight)
    material.strengths(sheet)
    if windy := roof.has_wind(sheet):
        purlin_wind.settle_factor(sheet, loads)
    material.grade_table(sheet)
    with sheet.section("Pembebanan"):
        _loads(sheet, loads)
    if windy:
        with sheet.section("Beban angin"):
            purlin_wind.wind_loads(sheet, loads)
    _bending(sheet, code, worker_first)
    with sheet.section("Kontrol tekuk dan geser"):
        _stability(sheet, code)
    sheet.recap(name, "Jarak mendatar {spacing} m", "{sag_rods} trekstang" if sheet["sag_rods"] else "Tanpa trekstang")


PURLIN = Module(
    name="steel.purlin",
    title="Gording",
    summary="Checks a purlin for bending about both axes, wind and uplift, buckling, shear and deflection.",
    standard=material.STEEL,
    inputs=(
        Text("section", "Profil gording", sections.tidy_channel, help="such as C 150x65x20x3.2", optional=True),
        *_PROPERTIES,
        *purlin_section.DIMENSIONS,
        roof.PURLIN_WEIGHT,
        roof.PURLIN_SPAN,
        Quantity("spacing", "Jarak mendatar gording", "m", help="measured on plan", symbol="s_h", usual=(0.2, 3)),
        *(roof.SLOPE, roof.SAG_RODS, roof.ROOFING, roof.CEILING, roof.WORKER, roof.ROOF_LIVE),
        *roof.WIND_INPUTS,
        *(purlin_wind.FACTOR, purlin_wind.ZONE, purlin_wind.INTERNAL, roof_loading.LOAD_CODE),
        Quantity(
            "deflection_ratio",
            "Pembagi batas lendutan",
            help="the limit is the span over this",
            symbol="n_δ",
            default="240",
            usual=(120, 600),
        ),
        material.GRADE,
        material.FY,
    ),
    outputs=(
        Output("s", "m", "spacing along the slope"),
        Output("q", "kN/m", "dead load, with the purlin's weight"),
        Output("purlin_weight", "kN/m", "weight of the purlin"),
        Output("qL", "kN/m", "uniform live load"),
        Output("Ly", "m", "span between sag rods"),
        Output("combination", "", "the combination with the greatest stress"),
        Output("Mux", "kNm", "its strong-axis moment; negative in uplift"),
        Output("Muy", "kNm", "its weak-axis moment"),
        Output("fb", "MPa", "its stress, over φ"),
        Output("delta", "mm", "deflection under dead and roof live load"),
        Output("delta_allow", "mm", "limit of deflection"),
        Output("fb_Lr", "MPa", "fb with the uniform live load too", when="P is given, and no standard or roof_live"),
        Output("qW_pressure", "kN/m", "wind onto the roof, before wind_factor", when="wind is given"),
        Output("qW_suction", "kN/m", "wind off the roof, likewise", when="wind is given"),
        Output("phi_Vn", "kN", "design strength in shear", when="the section's dimensions are known"),
    ),
    example="{section: C 150x65x20x3.2, span: 4 m, spacing: 1.2 m, slope: 30 deg, sag_rods: 2, roofing: 0.5 kN/m2, "
    "wind: 0.4 kN/m2, C_windward: 0.3, C_leeward: -0.6, grade: BJ 37}",
    procedure=_purlin,
    rules=rules.PURLIN,
    companion=roof_loading.COMPANION,
    consulted=True,
)
