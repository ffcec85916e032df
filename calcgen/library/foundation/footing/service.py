"""A footing under service loads: soil pressure, contact, stability and settlement."""

from collections.abc import Iterator
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.foundation import soil
from calcgen.library.foundation.footing.axes import ACROSS, along, along_each
from calcgen.library.foundation.footing.pressure import (
    combine_moments,
    eccentric_axes,
    locate_resultant,
    service_pressure,
)

_WIDEN = "Perbesar denah fondasi."


class Case(NamedTuple):
    suffix: str
    title: str
    load: str
    buoyant_load: str
    # The inputs whose moments act, without their axis.
    moments: tuple[str, ...]


_FULL = Case("L", "akibat beban mati dan hidup", "Q = PD + PL + W", "Q = PD + PL + W - U", ("MD", "ML", "M"))
_DEAD = Case("D", "tanpa beban hidup", "Q = PD + W", "Q = PD + W - U", ("MD",))
# A moment of unknown origin may act while the live load is away.
_UNSPLIT = Case("M", "akibat momen layan tanpa beban hidup", "Q = PD + W", "Q = PD + W - U", ("MD", "M"))


def _acts(sheet: Sheet, *kinds: str) -> bool:
    return any(sheet.get(kind + axis) for kind in kinds for axis in ACROSS)


def has_moment(sheet: Sheet) -> bool:
    return _acts(sheet, *_FULL.moments)


def _contact(sheet: Sheet, permanent: bool) -> None:
    if permanent:
        label = "Seluruh dasar menekan tanah akibat beban mati"
        base = along_each(sheet, eccentric_axes(sheet))
        base.check("sum(6 * e / L) <= 1", label, advice=_WIDEN, rule=soil.CONTACT)
    elif "A_contact" in sheet.values:
        sheet.check("A_contact >= A / 2", "Sedikitnya setengah dasar menekan tanah", advice=_WIDEN, rule=soil.CONTACT)
    else:
        sheet.applied(soil.CONTACT, "resultan beban berada di dalam inti")


def _overturning(sheet: Sheet) -> None:
    for axis in eccentric_axes(sheet):
        base = along(sheet, axis)
        base.let("SF_i = Q * L / (2 * Ms)", label=f"Faktor keamanan guling arah {axis}", symbol=f"FK_{axis}")
        condition = "SF_i >= max(SF_overturning; 1.5)" if sheet["SF_overturning"] < 1.5 else "SF_i >= SF_overturning"
        advice = "Perbesar {$L} atau perdalam fondasi."
        base.check(condition, f"Stabilitas guling arah {axis}", advice=advice, rule=soil.OVERTURNING)


def _service_case(sheet: Sheet, case: Case) -> None:
    sheet.let(case.load, unit="kN", label="Beban vertikal layan pada dasar fondasi")
    combine_moments(sheet, "Ms", dict.fromkeys(case.moments, 1), "Momen layan")
    if locate_resultant(sheet, "Q", "Ms"):
        service_pressure(sheet)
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
        title = f"{case.title}, dengan gaya angkat air"
        yield case._replace(suffix=f"{case.suffix}U", title=title, load=case.buoyant_load)


def _sliding(sheet: Sheet, buoyant: bool) -> None:
    thrusts = [name for name in ("Hx", "Hy") if sheet.get(name)]
    if not thrusts:
        sheet.not_applicable("tidak ada gaya horizontal", soil.SLIDING)
        return
    with sheet.section("Geser pada dasar fondasi"):
        sheet.note("Hanya beban mati yang menahan geser, dan tekanan tanah pasif diabaikan.")
        label = "Resultan gaya horizontal layan"
        sheet.using(H=thrusts).let("Hs = sqrt(sum(H^2))", unit="kN", label=label, symbol="H")
        if buoyant:
            resistance = "H_allow = base_friction * (PD + W - U) / 1.5"
        else:
            resistance = "H_allow = base_friction * (PD + W) / 1.5"
        soil.check_sliding(sheet, resistance, "Perbesar atau perdalam fondasi.")


def soil_checks(sheet: Sheet) -> None:
    with sheet.section("Tekanan tanah akibat beban layan"):
        sheet.let("A = Bx * By", unit="m2", label="Luas dasar fondasi")
        label = "Berat telapak dan tanah di atasnya per satuan luas"
        sheet.let("w = h * concrete_weight + (depth - h) * soil_weight", unit="kPa", label=label)
        sheet.let("W = w * A", unit="kN", label="Berat telapak dan tanah di atasnya")
        buoyant = soil.check_flotation(sheet, "PD", "W")
        _service_case(sheet, _FULL)
    for case in _further_cases(sheet, buoyant):
        with sheet.part(case.suffix, f"Tekanan tanah {case.title}") as part:
            _service_case(part, case)
    _sliding(sheet, buoyant)
    with sheet.section("Penurunan"):
        soil.check_settlement(sheet, "q_settle = Q / A - depth * soil_weight")
