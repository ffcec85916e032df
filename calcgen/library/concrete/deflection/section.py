"""The stiffness of a section in service: gross, cracked and effective."""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.deflection.rules import CRACKED_STIFFNESS
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.stating import constant

_RUPTURE = {2019: "0.62", 2013: "0.62", 2002: "0.7", 1991: "0.7"}


def elastic_constants(sheet: Sheet, code: ConcreteCode) -> None:
    """Ec, n_E and fr."""
    ref = code.cite("Pasal 19.2.2.1" * (code.year == 2019))
    sheet.let("Ec = 4700 * sqrt(fc)", unit="MPa", empirical=N_MM, label="Modulus elastisitas beton", ref=ref)
    constant(sheet, "Es", 200_000, unit="MPa", label="Modulus elastisitas baja")
    sheet.let("n_E = Es / Ec", label="Rasio modulus")
    rupture = f"fr = {_RUPTURE[code.year]} * sqrt(fc)"
    sheet.let(rupture, unit="MPa", empirical=N_MM, label="Modulus keruntuhan lentur", ref=code.name)


def gross_inertia(sheet: Sheet, flanged: bool) -> None:
    inertia = "b * h^3 / 12"
    if flanged:
        centroid = "ya = (b * h^2 + (bf - b) * hf^2) / (2 * (b * h + (bf - b) * hf))"
        sheet.let(centroid, unit="mm", label="Jarak titik berat ke sisi atas")
        inertia += " + b * h * (h / 2 - ya)^2 + (bf - b) * hf^3 / 12 + (bf - b) * hf * (ya - hf / 2)^2"
    sheet.let(f"Ig = {inertia}", unit="mm4", label="Momen inersia penampang bruto")


def cracking_moment(sheet: Sheet, flanged: bool, hogging: bool) -> None:
    fibre = "h / 2" if not flanged else "ya" if hogging else "h - ya"
    sheet.let(f"yt = {fibre}", unit="mm", label="Jarak titik berat ke serat tarik")
    sheet.let("Mcr = fr * Ig / yt", unit="kNm", label="Momen retak")


def cracked_inertia(sheet: Sheet, flanged: bool, doubly: bool) -> None:
    """From As at d: c and Icr of the transformed section. `flanged` means a flange in compression."""
    if not sheet["As"] < sheet["b"] * sheet["h"] / 2:
        raise CalcError("the steel is over half of the section", "check the steel, b and h, and their units")
    # Each is an area, and its distance from the compression face.
    parts = [("n_E * As", "d"), *[("(n_E - 1) * As_comp", "d_comp")] * doubly]
    inertia = "n_E * As * (d - c)^2" + " + (n_E - 1) * As_comp * (c - d_comp)^2" * doubly
    width = "bf" if flanged else "b"
    if flanged and not sheet.decide(
        "bf * hf^2 / 2 >= " + " + ".join(f"{area} * ({depth} - hf)" for area, depth in parts),
        "Letak garis netral",
        "Garis netral berada di dalam sayap, sehingga daerah tekan berbentuk persegi selebar {$bf}.",
        "Garis netral berada di badan, sehingga daerah tekan berbentuk T.",
    ):
        width = "b"
        parts.append(("(bf - b) * hf", "hf / 2"))
        inertia += " + (bf - b) * hf^3 / 12 + (bf - b) * hf * (c - hf / 2)^2"
    what = "tulangan dan sayap" if flanged and width == "b" else "tulangan"
    sheet.let(f"Atr = {' + '.join(area for area, _ in parts)}", unit="mm2", label=f"Luas transformasi {what}")
    moment = " + ".join(f"{area} * {depth}" for area, depth in parts)
    sheet.let(f"Str = {moment}", unit="mm3", label="Momen statis tulangan terhadap serat tekan")
    depth = f"c = (sqrt(Atr^2 + 2 * {width} * Str) - Atr) / {width}"
    sheet.let(depth, unit="mm", label="Tinggi garis netral penampang retak")
    sheet.let(f"Icr = {width} * c^3 / 3 + {inertia}", unit="mm4", label="Momen inersia penampang retak")


def effective_inertia(sheet: Sheet, name: str, moment: str, place: str, label: str, symbol: str, ref: str) -> None:
    """Branson's formula, never above Ig. `place` is the suffix of the section's Mcr and Icr."""
    share = f"(Mcr{place} / {moment})^3"
    cracked = f"min({share} * Ig + (1 - {share}) * Icr{place}; Ig)"
    branches = [(f"{moment} <= Mcr{place}", "Ig"), (None, cracked)]
    sheet.cases(name, branches, unit="mm4", label=label, symbol=symbol, ref=ref)


def check_elastic(sheet: Sheet, code: ConcreteCode, place: str) -> None:
    """Prints only a failure: a stress under Ma that no grade of bar could carry. `place` is as above."""
    depth = f"d{place}" if f"d{place}" in sheet else "d"
    stress, most = f"n_E * Ma{place} * ({depth} - c{place}) / Icr{place}", f"{code.greatest_fy:g} MPa"
    if sheet.holds(f"Ma{place} > Mcr{place} and {stress} > {most}"):
        label = "Tegangan tulangan pada beban layan" + (" di tumpuan" if place else "")
        advice = "Tulangan sudah leleh, sehingga rumus lendutan tidak berlaku. Tambah tulangan."
        sheet.check(f"{stress} <= {most}", label, advice=advice, unit="MPa", rule=CRACKED_STIFFNESS)
    sheet.applied(CRACKED_STIFFNESS)
