"""The stiffness of a section in service: gross, cracked and effective."""

from calcgen.engine.sheet import N_MM, BoundSheet, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.deflection.rules import CRACKED_STIFFNESS, LIVE_DEFLECTION
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.stating import constant

# The cracked section, by the shape of its compression zone and whether it has compression steel.
_RECTANGLE = ("Atr = n_E * As", "Str = n_E * As * d", "Icr = b * c^3 / 3 + n_E * As * (d - c)^2")
_DOUBLY = (
    "Atr = n_E * As + (n_E - 1) * As_comp",
    "Str = n_E * As * d + (n_E - 1) * As_comp * d_comp",
    "Icr = b * c^3 / 3 + n_E * As * (d - c)^2 + (n_E - 1) * As_comp * (c - d_comp)^2",
)
_TEE = (
    "Atr = n_E * As + (bf - b) * hf",
    "Str = n_E * As * d + (bf - b) * hf * hf / 2",
    "Icr = b * c^3 / 3 + n_E * As * (d - c)^2 + (bf - b) * hf^3 / 12 + (bf - b) * hf * (c - hf / 2)^2",
)
_DOUBLY_TEE = (
    "Atr = n_E * As + (n_E - 1) * As_comp + (bf - b) * hf",
    "Str = n_E * As * d + (n_E - 1) * As_comp * d_comp + (bf - b) * hf * hf / 2",
    "Icr = b * c^3 / 3 + n_E * As * (d - c)^2 + (n_E - 1) * As_comp * (c - d_comp)^2"
    " + (bf - b) * hf^3 / 12 + (bf - b) * hf * (c - hf / 2)^2",
)


def elastic_constants(sheet: Sheet, code: ConcreteCode) -> None:
    """Ec, n_E and fr."""
    sheet.let("Ec = 4700 * sqrt(fc)", unit="MPa", empirical=N_MM, label="Modulus elastisitas beton", ref=code.ref("Ec"))
    constant(sheet, "Es", 200_000, unit="MPa", label="Modulus elastisitas baja")
    sheet.let("n_E = Es / Ec", label="Rasio modulus")
    sheet.let(code.modulus_of_rupture, unit="MPa", empirical=N_MM, label="Modulus keruntuhan lentur", ref=code.name)


def gross_inertia(sheet: Sheet, flanged: bool) -> None:
    inertia = "Ig = b * h^3 / 12"
    if flanged:
        centroid = "ya = (b * h^2 + (bf - b) * hf^2) / (2 * (b * h + (bf - b) * hf))"
        sheet.let(centroid, unit="mm", label="Jarak titik berat ke sisi atas")
        inertia = "Ig = b * h^3 / 12 + b * h * (h / 2 - ya)^2 + (bf - b) * hf^3 / 12 + (bf - b) * hf * (ya - hf / 2)^2"
    sheet.let(inertia, unit="mm4", label="Momen inersia penampang bruto")


def cracking_moment(sheet: Sheet, flanged: bool, hogging: bool) -> None:
    fibre = "yt = h / 2" if not flanged else "yt = ya" if hogging else "yt = h - ya"
    sheet.let(fibre, unit="mm", label="Jarak titik berat ke serat tarik")
    sheet.let("Mcr = fr * Ig / yt", unit="kNm", label="Momen retak")


def cracked_inertia(sheet: Sheet, flanged: bool, doubly: bool) -> None:
    """From As at d: c and Icr of the transformed section. `flanged` means a flange in compression."""
    if not sheet["As"] < sheet["b"] * sheet["h"] / 2:
        raise CalcError("the steel is over half of the section", "check the steel, b and h, and their units")
    if doubly:
        in_flange = "bf * hf^2 / 2 >= n_E * As * (d - hf) + (n_E - 1) * As_comp * (d_comp - hf)"
    else:
        in_flange = "bf * hf^2 / 2 >= n_E * As * (d - hf)"
    tee = flanged and not sheet.decide(
        in_flange,
        "Letak garis netral",
        "Garis netral berada di dalam sayap, sehingga daerah tekan berbentuk persegi selebar {$bf}.",
        "Garis netral berada di badan, sehingga daerah tekan berbentuk T.",
    )
    area, moment, inertia = (_DOUBLY_TEE if doubly else _TEE) if tee else (_DOUBLY if doubly else _RECTANGLE)
    zone = sheet.using(b="bf" if flanged and not tee else "b")
    zone.let(area, unit="mm2", label="Luas transformasi tulangan dan sayap" if tee else "Luas transformasi tulangan")
    zone.let(moment, unit="mm3", label="Momen statis tulangan terhadap serat tekan")
    zone.let("c = (sqrt(Atr^2 + 2 * b * Str) - Atr) / b", unit="mm", label="Tinggi garis netral penampang retak")
    zone.let(inertia, unit="mm4", label="Momen inersia penampang retak")


def effective_inertia(section: BoundSheet, code: ConcreteCode, label: str, symbol: str) -> None:
    """Branson's formula, never above Ig. `section` says what Ie, Ma, Mcr and Icr are called."""
    branches = [("Ma <= Mcr", "Ig"), (None, "min((Mcr / Ma)^3 * Ig + (1 - (Mcr / Ma)^3) * Icr; Ig)")]
    section.cases("Ie", branches, unit="mm4", label=label, symbol=symbol, ref=code.ref(LIVE_DEFLECTION))


def check_elastic(sheet: Sheet, code: ConcreteCode, at_support: bool) -> None:
    """Prints only a failure: a stress under Ma that no grade of bar could carry."""
    section = sheet.indexed("neg" if at_support else "").using(fy=f"{code.greatest_fy:g} MPa")
    if "d_i" not in section:
        section = section.using(d_i="d")
    if section.holds("Ma_i > Mcr_i and n_E * Ma_i * (d_i - c_i) / Icr_i > fy"):
        label = "Tegangan tulangan pada beban layan" + (" di tumpuan" if at_support else "")
        advice = "Tulangan sudah leleh, sehingga rumus lendutan tidak berlaku. Tambah tulangan."
        section.check("n_E * Ma_i * (d_i - c_i) / Icr_i <= fy", label, "", advice, unit="MPa", rule=CRACKED_STIFFNESS)
    sheet.applied(CRACKED_STIFFNESS)
