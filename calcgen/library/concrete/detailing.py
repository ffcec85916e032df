"""Rules of detailing that all concrete members share: cover, the surface of bars, ties, and crack control."""

from typing import Literal

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.bars import MARKS, mark_of
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.inputs import Choice

Member = Literal["beam", "column", "slab", "joist"]

EXPOSURE = Choice(
    "exposure",
    "Kondisi paparan",
    {
        "sheltered": "terlindung dari cuaca dan tanah",
        "weather": "terpapar cuaca atau berhubungan dengan tanah",
        "soil": "dicor langsung di atas tanah",
    },
    help="sets the least cover; sheltered if left out, which the report states",
    optional=True,
)
COVER = Rule(
    "cover",
    "Selimut beton",
    "Least cover for the exposure and the kind of member",
    clauses={2019: "Tabel 20.6.1.3.1"},
)
BAR_SURFACE = Rule(
    "bar_surface",
    "Jenis tulangan",
    "Bars are deformed, except in spirals; in 1991 plain bars are allowed, at no more than their grade",
)
CRACK_CONTROL = Rule(
    "crack_control",
    "Jarak tulangan untuk kendali retak",
    "Greatest spacing of the bars nearest the tension face; before 2013, from the limit on z",
    clauses={2019: "Tabel 24.3.2"},
)
DURABILITY = Rule(
    "durability",
    "Durabilitas campuran beton",
    "The mix suits the exposure class: water-cement ratio, sulphates and chlorides",
    out_of_scope="ditetapkan dalam spesifikasi beton",
)
FIRE_RESISTANCE = Rule(
    "fire_resistance",
    "Ketahanan api",
    "Any thicker cover or section that a fire rating needs",
    out_of_scope="ditetapkan dalam spesifikasi beton",
)
# BjTP 30, the strongest plain bar of SNI 2052; its 2017 edition has only BjTP 280.
GREATEST_PLAIN_FY = 300
# Clear distance in mm between a bar that no tie holds and its held neighbours.
FARTHEST_FREE_BAR = 150


def exposure_of(sheet: Sheet) -> str:
    return str(sheet.get("exposure", "sheltered"))


def least_cover(code: ConcreteCode, member: Member, exposure: str, diameter: float) -> float:
    """The least cover, in mm, over a bar of this diameter."""
    if exposure == "soil":
        return code.cover_against_soil
    if exposure == "weather":
        return 50 if diameter > 16 else 40
    return 20 if member in ("slab", "joist") and diameter <= 36 else 40


def check_cover(
    sheet: Sheet, code: ConcreteCode, member: Member, diameter: float, cover: str = "cover", exposure: str = ""
) -> bool:
    """`cover` is a formula for the clear cover over a bar of this diameter. `exposure` overrides the sheet's."""
    exposure = exposure or exposure_of(sheet)
    least = least_cover(code, member, exposure, diameter)
    label = f"Selimut beton, {EXPOSURE.options[exposure]}"
    return sheet.check(f"{cover} >= {least:g} mm", label, advice=f"Pakai selimut beton {least:g} mm.", rule=COVER)


def check_surface(sheet: Sheet, code: ConcreteCode, mark: str, what: str, strength: str, about: str) -> None:
    """`mark` is D, P or Ø, and `what` is Indonesian for the bars. `strength` and `about` name their fy and input."""
    label = f"Jenis {what}"
    if mark == "D":
        sheet.applied(BAR_SURFACE, "dipakai tulangan ulir")
    elif mark == "Ø":
        sheet.warn("Ø commonly marks a plain bar", "write D for a deformed bar, or P for a plain one", about)
        if code.plain_bars_allowed and sheet[strength] <= GREATEST_PLAIN_FY:
            sheet.applied(BAR_SURFACE, "tulangan polos maupun ulir diizinkan")
        else:
            finding = "Tanda Ø lazim dipakai untuk tulangan polos, padahal tulangan ini harus ulir (D)."
            sheet.unchecked(BAR_SURFACE, finding, about, label=label)
    elif code.plain_bars_allowed:
        advice = "Tulangan polos tidak dibuat dengan mutu ini. Pakai tulangan ulir, atau turunkan kuat lelehnya."
        sheet.using(fy=strength).check("fy <= 300 MPa", f"Mutu {what} polos", advice=advice, rule=BAR_SURFACE)
    else:
        finding = "Tulangan polos hanya diizinkan untuk spiral. Pakai tulangan ulir."
        sheet.verdict(False, label, finding, code.name, rule=BAR_SURFACE)


def stirrup_mark(sheet: Sheet, name: str) -> str:
    """D, P or Ø, for the stirrups that the input `name` gives, or that a design would choose."""
    return mark_of(sheet[name]) if name in sheet else MARKS[sheet.get("stirrup_type", "deformed")]


def controls_cracks(sheet: Sheet, code: ConcreteCode) -> bool:
    return code.crack_by_spacing or sheet["fy"] > 300


def least_tie(bar: float, spiral: bool = False) -> int:
    """The least diameter, in mm, of a tie around bars of this diameter."""
    return 10 if bar <= 32 or spiral else 13


def least_legs(bars: int, clear: float) -> int:
    """The legs that hold a face of so many `bars`, corners included, which stand `clear` mm apart."""
    return bars if clear > FARTHEST_FREE_BAR else bars // 2 + 1


def crack_spacing(sheet: Sheet, code: ConcreteCode, cover: str, diameter: str, stirrups: bool = False) -> bool:
    """Records `s_crack`, or returns False if the rule does not apply. `stirrups` lie between the cover and the bars."""
    stress, spacing = "Tegangan tulangan pada beban layan", "Jarak maksimum tulangan untuk kendali retak"
    bars = sheet.using(cover=cover, bar=diameter)
    if code.crack_by_spacing:
        sheet.let("fs_service = 2 / 3 * fy", unit="MPa", symbol="f_s,layan", label=stress)
        if stirrups:
            formula = "s_crack = min(380 * 280 / fs_service - 2.5 * (cover + stirrup); 300 * 280 / fs_service)"
        else:
            formula = "s_crack = min(380 * 280 / fs_service - 2.5 * cover; 300 * 280 / fs_service)"
        bars.let(formula, unit="mm", empirical=N_MM, symbol="s_retak", label=spacing)
        return True
    if not controls_cracks(sheet, code):
        sheet.not_applicable("{$fy} tidak melebihi 300 MPa", CRACK_CONTROL)
        return False
    sheet.let("fs_service = 0.6 * fy", unit="MPa", symbol="f_s,layan", label=stress)
    formula = "d_crack = cover + stirrup + bar / 2" if stirrups else "d_crack = cover + bar / 2"
    bars.let(formula, unit="mm", symbol="d_c", label="Jarak tulangan ke serat tarik")
    formula = "z_max = 30000 N/mm" if exposure_of(sheet) == "sheltered" else "z_max = 25000 N/mm"
    sheet.let(formula, unit="N/mm", label="Batas besaran retak")
    # z = fs (dc A)^(1/3), solved for the spacing, with A = 2 dc s around each bar.
    sheet.let("s_crack = (z_max / fs_service)^3 / (2 * d_crack^2)", unit="mm", symbol="s_retak", label=spacing)
    return True
