"""Soil pressure under a base Bx by By, on the page. Mx turns about the x axis, so it moves the resultant along y."""

from collections.abc import Mapping

from calcgen.engine.sheet import Naming, Sheet, StepOptions
from calcgen.library.foundation.footing.axes import ACROSS, along, along_each
from calcgen.library.foundation.footing.pressure_plane import Plane, area, bearing_plane
from calcgen.library.foundation.soil import OVERTURNING
from calcgen.library.stating import constant

# A resultant nearer to the edge than this share of the half side counts as on it.
_EDGE = 1e-6


def eccentric_axes(sheet: Sheet) -> list[str]:
    return [axis for axis in ACROSS if f"e{axis}" in sheet.values]


def plane_of(sheet: Sheet, force: str) -> Plane:
    ex, ey = (sheet[name] if name in sheet.values else 0 for name in ("ex", "ey"))
    return bearing_plane(sheet[force], ex, ey, sheet["Bx"], sheet["By"])


def locate_resultant(sheet: Sheet, force: str, moment: str) -> bool:
    """Gives ex and ey for the moments that exist, named `moment` plus an axis. Fails if the base overturns."""
    for axis, other in ACROSS.items():
        if moment + other in sheet.values:
            loaded = along(sheet, axis).using(M=moment + other, Q=force)
            loaded.let("e = M / Q", unit="m", label=f"Eksentrisitas arah {axis}")
    stands = all(sheet[f"e{axis}"] < (1 - _EDGE) * sheet[f"B{axis}"] / 2 for axis in eccentric_axes(sheet))
    if not stands:
        finding = (
            "Resultan beban jatuh di tepi atau di luar dasar fondasi, sehingga fondasi terguling dan tekanan tanah "
            "tidak dapat dihitung. Perbesar denah atau perdalam fondasi."
        )
        sheet.verdict(False, "Letak resultan beban", finding, rule=OVERTURNING)
    return stands


def in_full_contact(sheet: Sheet) -> bool:
    axes = eccentric_axes(sheet)
    return not axes or along_each(sheet, axes).decide(
        "sum(6 * e / L) <= 1",
        "Letak resultan terhadap inti (kern)",
        "Seluruh dasar fondasi menekan tanah.",
        "Sebagian dasar fondasi terangkat. Tanah tidak menahan tarik, sehingga tekanan dihitung pada bidang kontak.",
    )


def partial_contact(sheet: Sheet, force: str, peak: str, options: StepOptions) -> None:
    """Gives A_contact and the greatest pressure, named `peak`, for a resultant outside the kern."""
    contact = Naming(unit="m2", label="Luas bidang kontak", symbol="A_kontak")
    axis, *more = eccentric_axes(sheet)
    base = along(sheet, axis).using(Q=force, q_max=peak)
    if not more:
        base.let("Lk = 3 * (L / 2 - e)", unit="m", label=f"Panjang bidang kontak arah {axis}")
        base.let("A_contact = Lk * B", **contact)
        base.let("q_max = 2 * Q / A_contact", **options)
        return
    sheet.note(
        "Letak garis netral dicari dengan iterasi sampai tekanan linear pada bidang kontak seimbang dengan gaya "
        "vertikal dan kedua momen."
    )
    plane, x, y = plane_of(sheet, force), sheet["Bx"] / 2, sheet["By"] / 2
    found = "Hasil iterasi."
    sheet.state("A_contact", area(plane.contact((-x, -y), (x, y))), found, **contact)
    sheet.state("q0", plane.centre, found, unit="kPa", label="Ordinat bidang tekanan di pusat fondasi")
    for name, slope in zip(ACROSS, plane[1:], strict=True):
        sheet.state(f"g{name}", slope, found, unit="kN/m3", label=f"Kemiringan bidang tekanan arah {name}")
    base.let("q_max = q0 + gx * Bx / 2 + gy * By / 2", **options)


def service_pressure(sheet: Sheet) -> None:
    """From Q and the moments Ms: q_max and q_min. Call it after `locate_resultant`."""
    greatest = StepOptions(unit="kPa", label="Tekanan tanah maksimum")
    least = StepOptions(unit="kPa", label="Tekanan tanah minimum")
    if not in_full_contact(sheet):
        partial_contact(sheet, "Q", "q_max", greatest)
        constant(sheet, "q_min", 0, **least)
    elif axes := eccentric_axes(sheet):
        for axis in axes:
            along(sheet, axis).let("S = B * L^2 / 6", unit="m3", label=f"Momen tahanan terhadap sumbu {ACROSS[axis]}")
        along_each(sheet, axes).let("q_max = Q / A + sum(Ms / S)", **greatest)
        along_each(sheet, axes).let("q_min = Q / A + sum(-Ms / S)", **least)
    else:
        sheet.let("q_max = Q / A", **greatest)
        sheet.alias("q_min", "q_max")


def combine_moments(sheet: Sheet, name: str, factors: Mapping[str, float], label: str) -> None:
    """Gives the size of the moment about each axis that has one. `factors` is like {"MD": 1.2}.

    The moment of unknown origin, M, may be absent, so it does not count where it relieves the others.
    """
    for axis in ACROSS:
        acting = {kind: factor for kind, factor in factors.items() if sheet.get(kind + axis)}
        terms = {kind: kind + axis if factor == 1 else f"{factor} * {kind}{axis}" for kind, factor in acting.items()}
        total, known = " + ".join(terms.values()), " + ".join(term for kind, term in terms.items() if kind != "M")
        if known and sheet.holds(f"abs({total}) < abs({known})"):
            sheet.note(f"Momen {{$M{axis}}} tidak diperhitungkan karena mengurangi momen lainnya.")
            total = known
        if total and (moment := sheet.number(total, "kNm")):
            formula = total if moment > 0 else f"abs({total})"
            sheet.let(f"{name}{axis} = {formula}", unit="kNm", label=f"{label} terhadap sumbu {axis}")
