"""Wind pressure, by SNI 1727 or by PPURG."""

from dataclasses import replace

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Choice, Flag, Quantity
from calcgen.library.loads import rules
from calcgen.library.loads.common import PRINT_TABLE, SLOPE, need, size, unused
from calcgen.library.loads.editions import LOADS, PPURG, LoadCode
from calcgen.library.loads.wind import gust
from calcgen.library.loads.wind.building import draw_pressures, one_direction
from calcgen.library.loads.wind.coefficients import PPURG_SUCTION, PPURG_WINDWARD_ROOF
from calcgen.library.module import Module, Output
from calcgen.library.stating import constant, default

# The exponent α, and the gradient height zg in m.
_TERRAIN = {"B": (7.0, 365.76), "C": (9.5, 274.32), "D": (11.5, 213.36)}
_INTERNAL = {"enclosed": 0.18, "partial": 0.55}


def _factor(name: str, label: str, help: str, least: float, most: float, symbol: str = "") -> Quantity:
    return Quantity(name, label, help=help, symbol=symbol, optional=True, sign="any", limits=(least, most))


_KD = _factor("Kd", "Faktor arah angin", "0.85 if left out", 0.85, 1)
_KZT = _factor("Kzt", "Faktor topografi", "1 if left out, for flat ground", 1, 4)
_KE = replace(_factor("Ke", "Faktor elevasi tanah", "2020 only; 1 if left out", 0.5, 1.1), usual=(0.7, 1))
_G = _factor("G", "Faktor efek tiupan angin", "0.85 if left out; a flexible building takes more", 0.7, 2)
_ENCLOSURE = Choice(
    "enclosure",
    "Ketertutupan gedung",
    {"enclosed": "tertutup", "partial": "tertutup sebagian"},
    help="enclosed if left out",
    optional=True,
)
_COAST = Flag("coast", "Dalam jarak 5 km dari pantai", help="PPURG; false if left out", optional=True)
_SURFACES = {
    "windward": "dinding di sisi angin datang",
    "leeward": "dinding di sisi angin pergi",
    "side": "dinding samping",
    "roof_windward": "atap di sisi angin datang",
    "roof_leeward": "atap di sisi angin pergi",
}
_HAS_SURFACE = "the building has that surface"
_SUBSCRIPTS = dict(zip(_SURFACES, ("dd", "dp", "ds", "ad", "ap"), strict=True))
_OWN_COEFFICIENTS = [
    _factor(f"Cp_{name}", f"Koefisien {_SURFACES[name]}", "PPURG: your own figure", -3, 3, f"C_{_SUBSCRIPTS[name]}")
    for name in ("roof_windward", "roof_leeward")
]


def _terrain(sheet: Sheet, code: LoadCode) -> None:
    if sheet["print_table"]:
        columns = [Column("Eksposur"), Column(symbol="alpha_e", decimals=1), Column("", "z_g", "m", 2)]
        marked = [(list(_TERRAIN).index(sheet["exposure"]), column) for column in (1, 2)]
        sheet.table(
            "Konstanta eksposur daratan", columns, [(k, *row) for k, row in _TERRAIN.items()], marked, code.name
        )
    alpha, zg = _TERRAIN[sheet["exposure"]]
    constant(sheet, "alpha_e", alpha, label="Pangkat profil angin")
    constant(sheet, "zg", zg, unit="m", label="Tinggi gradien")


def _velocity_pressure(sheet: Sheet, code: LoadCode, level: str, height: str, where: str) -> None:
    if sheet.holds(f"{height} > zg"):
        raise CalcError(f"{height} is above the gradient height, {sheet['zg']:g} m", "check it", about=height)
    formula = f"K{level} = 2.01 * (max({height}; 4.6 m) / zg)^(2 / alpha_e)"
    sheet.let(formula, label=f"Koefisien eksposur pada {where}", ref=code.ref("Kz"))
    if code.has_elevation_factor:
        formula = f"q{level} = 0.613 * K{level} * Kzt * Kd * Ke * V^2"
    else:
        formula = f"q{level} = 0.613 * K{level} * Kzt * Kd * V^2"
    sheet.let(formula, unit="N/m2", empirical=("N", "m"), label=f"Tekanan kecepatan pada {where}", ref=code.name)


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
    default(sheet, _KD, 0.85)
    default(sheet, _KZT, 1)
    if code.has_elevation_factor:
        default(sheet, _KE, 1)
    else:
        unused(sheet, f"by {code.name}", "Ke")
    unused(sheet, f"by {code.name}", "coast", "pressure", *(spec.name for spec in _OWN_COEFFICIENTS))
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
    for spec, data in ((SLOPE, 0), (_G, gust.RIGID_G), (_ENCLOSURE, "enclosed")):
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


def _ppurg(sheet: Sheet) -> None:
    default(sheet, _COAST, False)
    sni_only = (
        "z",
        "exposure",
        "width",
        "length",
        "h_mean",
        "Kd",
        "Kzt",
        "Ke",
        "G",
        gust.PERIOD.name,
        gust.DAMPING.name,
    )
    unused(sheet, "by PPURG 1987", *sni_only)
    if sheet.get("enclosure") == "partial":
        raise CalcError("only closed buildings are covered under PPURG 1987", "use SNI 1727", about="enclosure")
    least = "p_min"
    constant(sheet, least, 40 if sheet["coast"] else 25, unit="kg/m2", label="Tekanan tiup minimum", ref=PPURG.name)
    if "V" in sheet:
        sheet.let("p_V = (V / (1 m/s))^2 / 16 * 1 kg/m2", unit="kg/m2", label="Tekanan dari kecepatan angin")
        least += "; p_V"
    if "pressure" in sheet:
        least += "; pressure"
    sheet.let(f"qz = {f'max({least})' if ';' in least else least}", unit="N/m2", label="Tekanan tiup", symbol="p")
    sheet.note(
        "Tekanan menurut PPURG 1987 merupakan beban layan, sedangkan kombinasi beban SNI 1727 memakai beban angin pada "
        "tingkat kekuatan. Tekanan ini harus dikonversi ke tingkat kekuatan sebelum dipakai dalam kombinasi tersebut."
    )
    sheet.note("Koefisien berikut berlaku untuk gedung tertutup. Nilai positif berarti tekan dan negatif berarti isap.")
    sheet.applied(rules.WIND_PRESSURE)
    sheet.applied(rules.LEAST_WIND)
    sheet.applied(rules.COEFFICIENTS, "gedung tertutup")
    for name in ("windward", "leeward", "side"):
        _surface(sheet, name)
    if "slope" in sheet:
        _surface(sheet, "roof_windward")
        _surface(sheet, "roof_leeward")
        draw_pressures(sheet, "Beban angin pada dinding dan atap")
    else:
        unused(sheet, "without slope", *(spec.name for spec in _OWN_COEFFICIENTS))
        sheet.note("Angin pada atap tidak dihitung karena kemiringan atap tidak diberikan.")


def _surface(sheet: Sheet, name: str) -> None:
    """PPURG's pressure on one surface."""
    key, label, symbol = f"Cp_{name}", f"Koefisien {_SURFACES[name]}", f"C_{_SUBSCRIPTS[name]}"
    page = sheet.trial() if key in sheet else sheet
    if name == "roof_windward":
        page.cases(key, PPURG_WINDWARD_ROOF, label=label, symbol=symbol, ref=PPURG.name)
    else:
        constant(page, key, 0.9 if name == "windward" else PPURG_SUCTION, label=label, symbol=symbol, ref=PPURG.name)
    if round(page[key] * (sheet[key] - page[key]), 6) < 0:
        sheet.unchecked(rules.COEFFICIENTS, f"Nilai {{={key}}} lebih ringan daripada nilai gedung tertutup.", key)
        sheet.warn(f"{key} is milder than PPURG's {page[key]:g}", "remove it, or check its source", about=key)
    sheet.let(f"p_{name} = {key} * qz", unit="kN/m2", label=f"Beban {_SURFACES[name]}", symbol=f"p_{_SUBSCRIPTS[name]}")


def _wind(sheet: Sheet, code: LoadCode) -> None:
    if code.directional_wind:
        _directional(sheet, code)
    else:
        _ppurg(sheet)


WIND = Module(
    name="loads.wind",
    title="Beban angin",
    summary="Gives the wind's velocity pressure and, from a building's size, the pressures on its walls and roof.",
    standard=LOADS,
    inputs=(
        Quantity("V", "Kecepatan angin dasar", "m/s", help="SNI needs it", optional=True, usual=(20, 70)),
        replace(
            size("z", "Ketinggian di atas tanah", "z", "SNI needs it; for a building, the height of the eaves", 300),
            project_wide=True,
        ),
        Choice("exposure", "Kategori eksposur", {key: key for key in _TERRAIN}, help="SNI needs it", optional=True),
        size("width", "Lebar gedung", "b_g", "across the ridge", 300),
        size("length", "Panjang gedung", "l_g", "along the ridge", 300),
        replace(SLOPE, help="a flat roof if left out"),
        replace(
            size("h_mean", "Tinggi atap rata-rata", "h", "worked out for a gable roof if left out", 300),
            project_wide=True,
        ),
        *(_ENCLOSURE, _KD, _KZT, _KE, _G, gust.PERIOD, gust.DAMPING, _COAST),
        Quantity(
            "pressure",
            "Tekanan tiup rencana",
            "N/m2",
            help="PPURG: used if above the minimum",
            symbol="p_r",
            optional=True,
            usual=(200, 3000),
        ),
        *_OWN_COEFFICIENTS,
        PRINT_TABLE,
    ),
    outputs=(
        Output("Kz", "", "exposure coefficient at z", when="the code is SNI 1727"),
        Output("qz", "N/m2", "velocity pressure at z; under PPURG, the basic pressure"),
        Output("h_mean", "m", "mean roof height", when="SNI has width and length"),
        Output("Kh", "", "exposure coefficient at h_mean", when="SNI has width and length"),
        Output("qh", "N/m2", "velocity pressure at h_mean", when="SNI has width and length"),
        Output("G", "", "gust-effect factor", when="SNI has width and length"),
        Output("GCpi", "", "internal pressure coefficient", when="SNI has width and length"),
        *(
            output
            for name, surface in (
                ("windward", "windward wall"),
                ("leeward", "leeward wall"),
                ("side", "side walls"),
                ("roof_windward", "windward roof, the higher case"),
                ("roof_uplift", "windward roof, the lower case (SNI)"),
                ("roof_leeward", "leeward roof"),
                ("zone1", "first zone of a roof under 10°, and so on to zone4 (SNI)"),
            )
            for output in (
                Output(f"Cp_{name}", "", f"coefficient of the {surface}", when=_HAS_SURFACE),
                Output(
                    f"p_{name}",
                    "kN/m2",
                    "its external pressure; SNI: add _min or _max for the design pressure",
                    when=_HAS_SURFACE,
                ),
            )
        ),
        Output(
            "p_wall",
            "kN/m2",
            "SNI: net horizontal load on the walls, no less than the minimum",
            when="SNI has width and length",
        ),
        Output(
            "p_roof",
            "kN/m2",
            "SNI: the same on a pitched roof's vertical projection",
            when="the roof slopes 10° or more",
        ),
        Output("MT", "kNm/m", "SNI: torsion per height in the eccentric load case", when="SNI has width and length"),
        Output(
            "p_wall_along",
            "kN/m2",
            "SNI: p_wall for wind along the ridge; _along works on walls and zones alike",
            when="SNI has width and length",
        ),
    ),
    example="{V: 32 m/s, z: 12 m, exposure: B, width: 10 m, length: 32 m, slope: 30 deg}",
    procedure=_wind,
    rules=rules.WIND,
    consulted=True,
)
