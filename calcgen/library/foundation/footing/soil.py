"""A footing under service loads: soil pressure, contact, stability and settlement."""

from collections.abc import Iterator
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.punching.concrete_strength import ACROSS
from calcgen.library.foundation import soil
from calcgen.library.foundation.footing.pressure import (
    combine_moments,
    eccentric_axes,
    kern_terms,
    locate_resultant,
    service_pressure,
)

_WIDEN = "Perbesar denah fondasi."


class Case(NamedTuple):
    suffix: str
    title: str
    load: str
    # The inputs whose moments act, without their axis.
    moments: tuple[str, ...]


_FULL = Case("L", "akibat beban mati dan hidup", "PD + PL + W", ("MD", "ML", "M"))
_DEAD = Case("D", "tanpa beban hidup", "PD + W", ("MD",))
# A moment of unknown origin may act while the live load is away.
_UNSPLIT = Case("M", "akibat momen layan tanpa beban hidup", "PD + W", ("MD", "M"))


def _acts(sheet: Sheet, *kinds: str) -> bool:
    return any(sheet.get(kind + axis) for kind in kinds for axis in ACROSS)


def has_moment(sheet: Sheet) -> bool:
    return _acts(sheet, *_FULL.moments)


def has_thrust(sheet: Sheet) -> bool:
    return _acts(sheet, "H")


def _contact(sheet: Sheet, permanent: bool) -> None:
    if permanent:
        label = "Seluruh dasar menekan tanah akibat beban mati"
        sheet.check(f"{kern_terms(sheet)} <= 1", label, advice=_WIDEN, rule=soil.CONTACT)
    elif "A_contact" in sheet.values:
        sheet.check("A_contact >= A / 2", "Sedikitnya setengah dasar menekan tanah", advice=_WIDEN, rule=soil.CONTACT)
    else:
        sheet.applied(soil.CONTACT, "resultan beban berada di dalam inti")


def _overturning(sheet: Sheet) -> None:
    for axis in eccentric_axes(sheet):
        label = f"Faktor keamanan guling arah {axis}"
        sheet.let(f"SF_{axis} = Q * B{axis} / (2 * Ms{ACROSS[axis]})", label=label, symbol=f"FK_{axis}")
        least = "SF_overturning"
        if sheet[least] < soil.LEAST_STABILITY:
            least = f"max(SF_overturning; {soil.LEAST_STABILITY})"
        advice = f"Perbesar {{$B{axis}}} atau perdalam fondasi."
        sheet.check(f"SF_{axis} >= {least}", f"Stabilitas guling arah {axis}", advice=advice, rule=soil.OVERTURNING)


def _service_case(sheet: Sheet, case: Case) -> None:
    sheet.let(f"Q = {case.load}", unit="kN", label="Beban vertikal layan pada dasar fondasi")
    combine_moments(sheet, "Ms", dict.fromkeys(case.moments, ""), "Momen layan")
    if locate_resultant(sheet, "Q", "Ms"):
        service_pressure(sheet, "Q", "Ms")
        sheet.check("q_max <= qa", "Daya dukung tanah", advice=_WIDEN, rule=soil.SOIL_BEARING)
        if eccentric_axes(sheet):
            _contact(sheet, permanent=case.moments == _DEAD.moments or not _has_live(sheet))
        else:
            sheet.not_applicable("tidak ada momen", soil.CONTACT, soil.OVERTURNING)
    _overturning(sheet)


def _has_live(sheet: Sheet) -> bool:
    return bool(sheet["PL"]) or _acts(sheet, "ML", "M")


def _further_cases(sheet: Sheet, buoyant: bool) -> Iterator[Case]:
    """Live load steadies a footing and ground water lightens it, so each is also taken away."""
    cases = [_DEAD] if _acts(sheet, "MD") and _has_live(sheet) else []
    if _acts(sheet, "M") and (sheet["PL"] or _acts(sheet, "ML")):
        cases.append(_UNSPLIT)
    yield from cases
    for case in (_FULL, *cases) if buoyant and has_moment(sheet) else ():
        yield Case(f"{case.suffix}U", f"{case.title}, dengan gaya angkat air", f"{case.load} - U", case.moments)


def _sliding(sheet: Sheet, buoyant: bool) -> None:
    if not has_thrust(sheet):
        sheet.not_applicable("tidak ada gaya horizontal", soil.SLIDING)
        return
    with sheet.section("Geser pada dasar fondasi"):
        sheet.note("Hanya beban mati yang menahan geser, dan tekanan tanah pasif diabaikan.")
        squares = " + ".join(f"H{axis}^2" for axis in ACROSS if sheet.get(f"H{axis}"))
        sheet.let(f"Hs = sqrt({squares})", unit="kN", label="Resultan gaya horizontal layan", symbol="H")
        soil.check_sliding(sheet, "Hs", "(PD + W - U)" if buoyant else "(PD + W)", "Perbesar atau perdalam fondasi.")


def soil_checks(sheet: Sheet) -> None:
    with sheet.section("Tekanan tanah akibat beban layan"):
        sheet.let("A = Bx * By", unit="m2", label="Luas dasar fondasi")
        label = "Berat telapak dan tanah di atasnya per satuan luas"
        sheet.let("w = h * concrete_weight + (depth - h) * soil_weight", unit="kPa", label=label)
        sheet.let("W = w * A", unit="kN", label="Berat telapak dan tanah di atasnya")
        buoyant = soil.check_flotation(sheet, "PD + W")
        _service_case(sheet, _FULL)
    for case in _further_cases(sheet, buoyant):
        with sheet.part(case.suffix, f"Tekanan tanah {case.title}") as part:
            _service_case(part, case)
    _sliding(sheet, buoyant)
    with sheet.section("Penurunan"):
        soil.check_settlement(sheet, "Q / A - depth * soil_weight")
