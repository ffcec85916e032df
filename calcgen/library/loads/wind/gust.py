"""The gust-effect factor of SNI 1727, for rigid and for flexible buildings."""

from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.wind import rules
from calcgen.library.loads.wind.inputs import DAMPING, PERIOD
from calcgen.library.stating import constant, default

RIGID_G = 0.85


class Turbulence(NamedTuple):
    """The two exponents are held as their reciprocals."""

    intensity: float
    scale: str
    scale_root: float
    speed: float
    speed_root: float
    least_height: str


_TURBULENCE = {
    "B": Turbulence(0.30, "97.54 m", 3, 0.45, 4, "9.14 m"),
    "C": Turbulence(0.20, "152.4 m", 5, 0.65, 6.5, "4.57 m"),
    "D": Turbulence(0.15, "198.12 m", 8, 0.80, 9, "2.13 m"),
}
# Low-rise, or so low that even a steel frame's approximate frequency, 8.58 / h^0.8, reaches 1 Hz.
_LOW = "h_mean <= 14.6 m or (h_mean <= 18.3 m and h_mean <= min(width; length))"


def _turbulence(sheet: Sheet) -> None:
    terrain = _TURBULENCE[sheet["exposure"]]
    site = sheet.using(z_min=terrain.least_height, c=terrain.intensity, l=terrain.scale, n=terrain.scale_root)
    site.let("z_bar = max(0.6 * h_mean; z_min)", unit="m", label="Tinggi ekuivalen", symbol="z_e")
    site.let("Iz = c * (10 m / z_bar)^(1 / 6)", label="Intensitas turbulensi")
    site.let("Lz = l * (z_bar / (10 m))^(1 / n)", unit="m", label="Skala panjang turbulensi")


def _spectrum(sheet: Sheet) -> None:
    terrain = _TURBULENCE[sheet["exposure"]]
    site = sheet.using(b=terrain.speed, n=terrain.speed_root)
    site.let("Vz = b * (z_bar / (10 m))^(1 / n) * V", unit="m/s", label="Kecepatan angin rata-rata per jam")
    sheet.let("N1 = Lz / (natural_period * Vz)", label="Frekuensi tereduksi")
    sheet.let("Rn = 7.47 * N1 / (1 + 10.3 * N1)^(5 / 3)", label="Spektrum angin")
    sheet.let("g0 = sqrt(2 * ln(3600 s / natural_period))", label="Suku utama faktor puncak")
    sheet.let("gR = g0 + 0.577 / g0", label="Faktor puncak respons resonansi")


def _response(sheet: Sheet, mark: str, face: str, depth: str) -> None:
    plan = sheet.using(B=face, L=depth)
    plan.let("Q = sqrt(1 / (1 + 0.63 * ((B + h_mean) / Lz)^0.63))", label="Respons latar belakang")
    for index, word, formula in (
        ("h", "tinggi", "eta_h = 4.6 * h_mean / (natural_period * Vz)"),
        ("B", "lebar", "eta_B = 4.6 * B / (natural_period * Vz)"),
        ("L", "panjang", "eta_L = 15.4 * L / (natural_period * Vz)"),
    ):
        plan.let(formula, label=f"Parameter {word}")
        branches = [("eta_i > 0.01", "1 / eta_i - (1 - exp(-2 * eta_i)) / (2 * eta_i^2)"), (None, "1")]
        sheet.indexed(index).cases("R_i", branches, label=f"Faktor ukuran {word}")
    sheet.let("R = sqrt(Rn * R_h * R_B * (0.53 + 0.47 * R_L) / wind_damping)", label="Respons resonansi")
    formula = "Gf = 0.925 * (1 + 1.7 * Iz * sqrt((3.4 * Q)^2 + (gR * R)^2)) / (1 + 1.7 * 3.4 * Iz)"
    sheet.let(formula, label="Faktor efek tiupan gedung fleksibel", symbol=f"G_f,{mark}")


def _flexible(sheet: Sheet, code: LoadCode) -> None:
    default(sheet, DAMPING, 1)
    _turbulence(sheet)
    _spectrum(sheet)
    for suffix, way, face, depth in (("x", "tegak lurus", "length", "width"), ("y", "sejajar", "width", "length")):
        with sheet.part(suffix, f"Respons terhadap angin {way} bubungan") as part:
            _response(part, suffix, face, depth)
    constant(sheet, "G_least", sheet["G"], label="Faktor efek tiupan terkecil yang dipakai", symbol="G_min")
    sheet.let("G = max(G_least; Gf_x; Gf_y)", label="Faktor efek tiupan angin", ref=code.name, replaces=True)
    sheet.applied(rules.GUST, "dihitung untuk gedung fleksibel")


def _rigid(sheet: Sheet) -> None:
    if sheet["G"] >= RIGID_G:
        sheet.applied(rules.GUST, "gedung kaku")
        return
    _turbulence(sheet)
    sheet.let("Q = sqrt(1 / (1 + 0.63 * ((min(width; length) + h_mean) / Lz)^0.63))", label="Respons latar belakang")
    formula = "G_rigid = 0.925 * (1 + 1.7 * 3.4 * Iz * Q) / (1 + 1.7 * 3.4 * Iz)"
    sheet.let(formula, label="Faktor efek tiupan gedung kaku", symbol="G_kaku")
    sheet.check("G >= G_rigid", "Faktor efek tiupan angin", advice="Gunakan nilai 0,85.", rule=rules.GUST)


def gust_factor(sheet: Sheet, code: LoadCode) -> None:
    if "natural_period" in sheet:
        outcomes = "Frekuensi alami kurang dari 1 Hz, sehingga gedung fleksibel.", "Gedung kaku."
        if sheet.decide("natural_period > 1 s", "Kekakuan gedung", *outcomes):
            _flexible(sheet, code)
        else:
            _rigid(sheet)
            # Above this height even the stiffest system's approximate period, 0.0488 h^0.75, is well over 1 s.
            if sheet.holds("h_mean > 75 m"):
                sheet.unchecked(rules.GUST, "Periode alami terlalu pendek untuk gedung setinggi ini.", PERIOD.name)
                sheet.warn("so tall a building is hardly this stiff", "give the period, not the frequency", PERIOD.name)
    elif sheet.holds(_LOW):
        sheet.note("Dengan {=h_mean}, gedung ini cukup rendah untuk dianggap kaku.")
        _rigid(sheet)
    else:
        finding = "Gedung ini tidak bertingkat rendah, dan periode alaminya tidak diberikan untuk memastikan {=G}."
        sheet.unchecked(rules.GUST, finding, "natural_period")
        sheet.warn("a building this tall may not be rigid, and G may be too low", "add natural_period: ... s")
