"""Soil pressure under a base Bx by By, on the page. Mx turns about the x axis, so it moves the resultant along y."""

from collections.abc import Mapping

from calcgen.engine.sheet import Naming, Sheet, StepOptions
from calcgen.library.concrete.punching.concrete_strength import ACROSS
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


def stands(sheet: Sheet) -> bool:
    return all(sheet[f"e{axis}"] < (1 - _EDGE) * sheet[f"B{axis}"] / 2 for axis in eccentric_axes(sheet))


def locate_resultant(sheet: Sheet, force: str, moment: str) -> bool:
    """Gives ex and ey for the moments that exist, named `moment` plus an axis. Fails if the base overturns."""
    for axis, other in ACROSS.items():
        if moment + other in sheet.values:
            sheet.let(f"e{axis} = {moment}{other} / {force}", unit="m", label=f"Eksentrisitas arah {axis}")
    if not stands(sheet):
        finding = (
            "Resultan beban jatuh di tepi atau di luar dasar fondasi, sehingga fondasi terguling dan tekanan tanah "
            "tidak dapat dihitung. Perbesar denah atau perdalam fondasi."
        )
        sheet.verdict(False, "Letak resultan beban", finding, rule=OVERTURNING)
    return stands(sheet)


def kern_terms(sheet: Sheet) -> str:
    """A sum that is at most 1 while the resultant lies within the kern."""
    return " + ".join(f"6 * e{axis} / B{axis}" for axis in eccentric_axes(sheet))


def in_full_contact(sheet: Sheet) -> bool:
    terms = kern_terms(sheet)
    return not terms or sheet.decide(
        f"{terms} <= 1",
        "Letak resultan terhadap inti (kern)",
        "Seluruh dasar fondasi menekan tanah.",
        "Sebagian dasar fondasi terangkat. Tanah tidak menahan tarik, sehingga tekanan dihitung pada bidang kontak.",
    )


def partial_contact(sheet: Sheet, force: str, peak: str, options: StepOptions) -> None:
    """Gives A_contact and the greatest pressure, named `peak`, for a resultant outside the kern."""
    contact = Naming(unit="m2", label="Luas bidang kontak", symbol="A_kontak")
    axis, *more = eccentric_axes(sheet)
    if not more:
        sheet.let(f"Lk = 3 * (B{axis} / 2 - e{axis})", unit="m", label=f"Panjang bidang kontak arah {axis}")
        sheet.let(f"A_contact = Lk * B{ACROSS[axis]}", **contact)
        sheet.let(f"{peak} = 2 * {force} / A_contact", **options)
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
    sheet.let(f"{peak} = q0 + gx * Bx / 2 + gy * By / 2", **options)


def service_pressure(sheet: Sheet, force: str, moment: str) -> None:
    """Gives q_max and q_min, after `locate_resultant`."""
    greatest = StepOptions(unit="kPa", label="Tekanan tanah maksimum")
    least = StepOptions(unit="kPa", label="Tekanan tanah minimum")
    if not in_full_contact(sheet):
        partial_contact(sheet, force, "q_max", greatest)
        constant(sheet, "q_min", 0, **least)
        return
    terms = [f"{force} / A"]
    for axis in eccentric_axes(sheet):
        other = ACROSS[axis]
        sheet.let(f"W{other} = B{other} * B{axis}^2 / 6", unit="m3", label=f"Momen tahanan terhadap sumbu {other}")
        terms.append(f"{moment}{other} / W{other}")
    sheet.let(f"q_max = {' + '.join(terms)}", **greatest)
    if len(terms) > 1:
        sheet.let(f"q_min = {' - '.join(terms)}", **least)
    else:
        sheet.alias("q_min", "q_max")


def combine_moments(sheet: Sheet, name: str, factors: Mapping[str, str], label: str) -> None:
    """Gives the size of the moment about each axis that has one. `factors` is like {"MD": "1.2 * "}.

    The moment of unknown origin, M, may be away, so it does not count where it relieves the others.
    """
    for axis in ACROSS:
        terms = {kind: factor + kind + axis for kind, factor in factors.items() if sheet.get(kind + axis)}
        total, known = " + ".join(terms.values()), " + ".join(term for kind, term in terms.items() if kind != "M")
        if known and sheet.holds(f"abs({total}) < abs({known})"):
            sheet.note(f"Momen {{$M{axis}}} tidak diperhitungkan karena mengurangi momen lainnya.")
            total = known
        if total and (moment := sheet.number(total, "kNm")):
            formula = total if moment > 0 else f"abs({total})"
            sheet.let(f"{name}{axis} = {formula}", unit="kNm", label=f"{label} terhadap sumbu {axis}")
