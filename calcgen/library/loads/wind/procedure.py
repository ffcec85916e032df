"""The velocity pressure and the order of work under SNI 1727, and PPURG's simpler method."""

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.loads.common import SLOPE, need, unused
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.wind import gust, inputs, rules
from calcgen.library.loads.wind.building import draw_pressures, one_direction
from calcgen.library.loads.wind.coefficients import PPURG_SUCTION, PPURG_WINDWARD_ROOF
from calcgen.library.stating import constant, default

# The exponent α, and the gradient height zg in m.
TERRAIN = {"B": (7.0, 365.76), "C": (9.5, 274.32), "D": (11.5, 213.36)}
_INTERNAL = {"enclosed": 0.18, "partial": 0.55}


def _terrain(sheet: Sheet, code: LoadCode) -> None:
    if sheet["print_table"]:
        columns = [Column("Eksposur"), Column(symbol="alpha_e", decimals=1), Column("", "z_g", "m", 2)]
        marked = [(list(TERRAIN).index(sheet["exposure"]), column) for column in (1, 2)]
        rows = [(exposure, *row) for exposure, row in TERRAIN.items()]
        sheet.table("Konstanta eksposur daratan", columns, rows, marked, code.name)
    alpha, zg = TERRAIN[sheet["exposure"]]
    constant(sheet, "alpha_e", alpha, label="Pangkat profil angin")
    constant(sheet, "zg", zg, unit="m", label="Tinggi gradien")


def _velocity_pressure(sheet: Sheet, code: LoadCode, level: str, height: str, where: str) -> None:
    at = sheet.using(z=height, Kz=f"K{level}", qz=f"q{level}")
    if at.holds("z > zg"):
        raise CalcError(f"{height} is above the gradient height, {sheet['zg']:g} m", "check it", about=height)
    label = f"Koefisien eksposur pada {where}"
    at.let("Kz = 2.01 * (max(z; 4.6 m) / zg)^(2 / alpha_e)", label=label, ref=code.ref("Kz"))
    if code.has_elevation_factor:
        formula = "qz = 0.613 * Kz * Kzt * Kd * Ke * V^2"
    else:
        formula = "qz = 0.613 * Kz * Kzt * Kd * V^2"
    at.let(formula, unit="N/m2", empirical=("N", "m"), label=f"Tekanan kecepatan pada {where}", ref=code.name)


def _mean_height(sheet: Sheet) -> None:
    if "h_mean" not in sheet:
        branches = [("slope <= 10 deg", "z"), (None, "z + width / 4 * tan(slope)")]
        sheet.cases("h_mean", branches, unit="m", label="Tinggi atap rata-rata", symbol="h")
    elif sheet.holds("h_mean < z"):
        raise CalcError("the mean roof height is below the eaves", "give z as the eaves' height", about="h_mean")
    elif sheet["slope"] > 10 and sheet.holds("h_mean < 0.95 * (z + width / 4 * tan(slope))"):
        finding = "Tinggi {=h_mean} lebih rendah daripada tinggi rata-rata atap pelana dengan lebar dan kemiringan ini."
        sheet.unchecked(rules.WIND_PRESSURE, finding, "h_mean")
        sheet.warn("h_mean is below that of a gable roof of this width and slope", "check it", about="h_mean")


def _directional(sheet: Sheet, code: LoadCode) -> None:
    need(sheet, f"wind by {code.name}", "V", "z", "exposure")
    default(sheet, inputs.KD, 0.85)
    default(sheet, inputs.KZT, 1)
    if code.has_elevation_factor:
        default(sheet, inputs.KE, 1)
    else:
        unused(sheet, f"by {code.name}", "Ke")
    unused(sheet, f"by {code.name}", "coast", "pressure", "Cp_roof_windward", "Cp_roof_leeward")
    sheet.applied(rules.WIND_PRESSURE)
    if any(name in sheet for name in ("width", "length", "h_mean")):
        _building(sheet, code)
    else:
        unused(sheet, "without width and length", "G", "enclosure")
        _terrain(sheet, code)
        _velocity_pressure(sheet, code, "z", "z", "ketinggian yang ditinjau")
        rest = rules.GUST, rules.INTERNAL, rules.COEFFICIENTS, rules.LEAST_WIND, rules.WIND_CASES
        sheet.not_applicable("hanya tekanan kecepatan yang dihitung, belum beban pada gedung", *rest)


def _building(sheet: Sheet, code: LoadCode) -> None:
    need(sheet, "wind on walls and roof", "width", "length")
    for spec, data in ((SLOPE, 0), (inputs.G, gust.RIGID_G), (inputs.ENCLOSURE, "enclosed")):
        default(sheet, spec, data)
    with sheet.section("Tekanan kecepatan"):
        _terrain(sheet, code)
        _velocity_pressure(sheet, code, "z", "z", "puncak dinding")
        _mean_height(sheet)
        _velocity_pressure(sheet, code, "h", "h_mean", "tinggi atap rata-rata")
        label, remark = "Koefisien tekanan internal", "Ditinjau dengan tanda positif dan negatif."
        constant(sheet, "GCpi", _INTERNAL[sheet["enclosure"]], remark, label=label, symbol="G C_pi", ref=code.name)
    with sheet.section("Efek tiupan angin"):
        gust.gust_factor(sheet, code)
    with sheet.section("Angin tegak lurus bubungan"):
        one_direction(sheet, code, across=True)
    with sheet.part("along", "Angin sejajar bubungan") as part:
        one_direction(part, code, across=False)
    sheet.note(
        "Struktur harus dianalisis terhadap empat kasus beban: beban penuh pada tiap arah; 75% beban tiap arah bersama "
        "{$MT}; 75% beban kedua arah sekaligus; serta 56,3% beban kedua arah bersama 75% {$MT} kedua arah."
    )
    for rule in (rules.INTERNAL, rules.COEFFICIENTS, rules.LEAST_WIND, rules.WIND_CASES):
        sheet.applied(rule)


def _ppurg(sheet: Sheet, code: LoadCode) -> None:
    default(sheet, inputs.COAST, False)
    unused(sheet, f"by {code.name}", "z", "exposure", "width", "length", "h_mean")
    unused(sheet, f"by {code.name}", "Kd", "Kzt", "Ke", "G", "natural_period", "wind_damping")
    if sheet.get("enclosure") == "partial":
        raise CalcError(f"only closed buildings are covered under {code.name}", "use SNI 1727", about="enclosure")
    constant(sheet, "p_min", 40 if sheet["coast"] else 25, unit="kg/m2", label="Tekanan tiup minimum", ref=code.name)
    if "V" in sheet:
        sheet.let("p_V = (V / (1 m/s))^2 / 16 * 1 kg/m2", unit="kg/m2", label="Tekanan dari kecepatan angin")
    pressures = [name for name in ("p_min", "p_V", "pressure") if name in sheet]
    sheet.using(pressures=pressures).let("qz = max(pressures)", unit="N/m2", label="Tekanan tiup", symbol="p")
    sheet.note(
        "Tekanan menurut PPURG 1987 merupakan beban layan, sedangkan kombinasi beban SNI 1727 memakai beban angin pada "
        "tingkat kekuatan. Tekanan ini harus dikonversi ke tingkat kekuatan sebelum dipakai dalam kombinasi tersebut."
    )
    sheet.note("Koefisien berikut berlaku untuk gedung tertutup. Nilai positif berarti tekan dan negatif berarti isap.")
    sheet.applied(rules.WIND_PRESSURE)
    sheet.applied(rules.LEAST_WIND)
    sheet.applied(rules.COEFFICIENTS, "gedung tertutup")
    for name in ("windward", "leeward", "side"):
        _surface(sheet, code, name)
    if "slope" in sheet:
        _surface(sheet, code, "roof_windward")
        _surface(sheet, code, "roof_leeward")
        draw_pressures(sheet, "Beban angin pada dinding dan atap")
    else:
        unused(sheet, "without slope", "Cp_roof_windward", "Cp_roof_leeward")
        sheet.note("Angin pada atap tidak dihitung karena kemiringan atap tidak diberikan.")


def _surface(sheet: Sheet, code: LoadCode, name: str) -> None:
    """PPURG's pressure on one surface."""
    wording, subscript = inputs.SURFACES[name]
    key, label, symbol = f"Cp_{name}", f"Koefisien {wording}", f"C_{subscript}"
    page = sheet.trial() if key in sheet else sheet
    if name == "roof_windward":
        page.cases(key, PPURG_WINDWARD_ROOF, label=label, symbol=symbol, ref=code.name)
    else:
        constant(page, key, 0.9 if name == "windward" else PPURG_SUCTION, label=label, symbol=symbol, ref=code.name)
    if round(page[key] * (sheet[key] - page[key]), 6) < 0:
        sheet.unchecked(rules.COEFFICIENTS, f"Nilai {{={key}}} lebih ringan daripada nilai gedung tertutup.", key)
        sheet.warn(f"{key} is milder than PPURG's {page[key]:g}", "remove it, or check its source", about=key)
    sheet.indexed(name).let("p_i = Cp_i * qz", unit="kN/m2", label=f"Beban {wording}", symbol=f"p_{subscript}")


def wind_load(sheet: Sheet, code: LoadCode) -> None:
    if code.directional_wind:
        _directional(sheet, code)
    else:
        _ppurg(sheet, code)
