"""Fails a beam whose depth or steel is unknown, if its shear is too great even in the best case."""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.bars import SpacedBars, read_spaced
from calcgen.library.concrete.beam.section import check_main_surface, check_stirrup_surface
from calcgen.library.concrete.detailing import check_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import MINIMUM_STIRRUPS, SHEAR_SECTION, SHEAR_STRENGTH, STIRRUP_SPACING
from calcgen.library.concrete.section.shear import SHALLOW, concrete_shear, greatest_stirrup_shear
from calcgen.library.stating import take_magnitude


def _given_stirrups(sheet: Sheet) -> SpacedBars | None:
    if "stirrups" in sheet:
        return read_spaced(sheet["stirrups"])
    return SpacedBars(None, "", sheet["stirrup"], sheet["s"]) if "stirrup" in sheet and "s" in sheet else None


def _best_stirrups(sheet: Sheet, code: ConcreteCode, given: SpacedBars) -> None:
    legs, fyt = given.legs or sheet.get("legs", 2), min(sheet.get("fyt", code.greatest_fyt), code.greatest_fyt)
    best = sheet.using(legs=legs, stirrup=f"{given.diameter:g} mm", fyt=f"{fyt:g} MPa", s=f"{given.spacing:g} mm")
    best.let("Vs = legs * pi / 4 * stirrup^2 * fyt * d / s", unit="kN", label="Batas atas kuat geser sengkang")
    advice = "Rapatkan sengkang atau perbesar diameternya."
    sheet.check("Vu <= phi * (Vc + Vs)", SHEAR_STRENGTH.title, advice=advice, rule=SHEAR_STRENGTH)
    if sheet.holds("Vu > phi_Vc" if sheet["h"] <= SHALLOW else "Vu > 0.5 * phi_Vc"):
        best.check("s <= min(d / 2; 600 mm)", STIRRUP_SPACING.title, advice=advice, rule=STIRRUP_SPACING)
        sheet.let(code.v_min, unit="MPa", empirical=N_MM, label="Tegangan geser sengkang minimum", symbol="v_s,min")
        sheet.check("Vs >= v_min * b * d", MINIMUM_STIRRUPS.title, advice=advice, rule=MINIMUM_STIRRUPS)


def _best_case(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    take_magnitude(sheet, "Vu", "Besar gaya geser terfaktor")
    if "d" not in sheet:
        formula = "d = h - min(cover; h / 2)" if "cover" in sheet else "d = h - min(40 mm; h / 2)"
        sheet.let(formula, unit="mm", label="Batas atas tinggi efektif")
    concrete_shear(sheet, code, fc)
    greatest_stirrup_shear(sheet, code, fc)
    advice = "Perbesar penampang atau naikkan mutu beton."
    if not sheet.check("Vu <= phi * (Vc + Vs_max)", SHEAR_SECTION.title, advice=advice, rule=SHEAR_SECTION):
        return
    if given := _given_stirrups(sheet):
        _best_stirrups(sheet, code, given)


def fail_hopeless_shear(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    """Prints only a failure, since passing in the best case proves nothing."""
    _best_case(trial := sheet.trial(), code, fc)
    if not trial.ok:
        sheet.adopt(trial, "Geser dengan anggapan yang paling menguntungkan", "{}_bound")


def fail_given_details(sheet: Sheet, code: ConcreteCode) -> None:
    """The cover and the kinds of bar need no shear to be judged."""
    if "cover" in sheet:
        check_cover(sheet, code, "beam", 0)
    if "stirrups" in sheet and ("fyt" in sheet or not code.plain_bars_allowed):
        check_stirrup_surface(sheet, code)
    check_main_surface(sheet, code)
