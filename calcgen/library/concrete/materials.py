"""Material constants for strength design."""

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.library.concrete.common import FYT
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.stating import constant

HIGH_STRENGTH_SOURCE = "Ibrahim dan MacGregor (1997)"
# BjTP 24, the weakest steel that stirrups are made of.
WEAKEST_FYT = 240
MATERIAL_STRENGTH = Rule(
    "material_strength",
    "Batas mutu beton dan tulangan",
    "Least f'c, and greatest fy for design",
    clauses={2019: "Pasal 19.2.1.1"},
)


def material_limits(sheet: Sheet, code: ConcreteCode) -> None:
    """Prints only what fails, since nearly every material is within these."""
    if code.least_fc and sheet["fc"] < code.least_fc:
        limit, advice = sheet.using(fc_min=f"{code.least_fc:g} MPa"), "Naikkan mutu beton."
        limit.check("fc >= fc_min", "Mutu beton minimum", code.ref(MATERIAL_STRENGTH), advice, rule=MATERIAL_STRENGTH)
    if sheet.get("fy", 0) > code.greatest_fy:
        most, ref = f"{code.greatest_fy:g} MPa", code.ref("greatest_fy")
        advice = f"Hitung dengan {{$fy}} paling tinggi {most}."
        sheet.using(fy_max=most).check("fy <= fy_max", "Batas kuat leleh tulangan", ref, advice, rule=MATERIAL_STRENGTH)
    # A failed check above outranks this.
    sheet.applied(MATERIAL_STRENGTH)


def stirrup_strength(sheet: Sheet) -> None:
    if "fyt" not in sheet:
        sheet.note("Kuat leleh sengkang tidak diberikan, sehingga diambil sama dengan kuat leleh tulangan.")
        sheet.let("fyt = fy", unit="MPa", label=FYT.label)


def with_weakest_stirrups(sheet: Sheet) -> Sheet:
    """A scratch sheet on which to work the stirrups for `doubt_stirrup_grade`."""
    weakest = sheet.trial()
    weakest.keep("fyt", min(WEAKEST_FYT, sheet["fy"]), unit="MPa")
    return weakest


def doubt_stirrup_grade(sheet: Sheet, weakest: Sheet) -> None:
    """Stirrups that are already chosen must not pass only because their grade was assumed."""
    if sheet.ok and not weakest.ok:
        finding = f"Mutu sengkang tidak diberikan, padahal sengkang ini tidak cukup bila mutunya {WEAKEST_FYT} MPa."
        sheet.unchecked(SHEAR_STRENGTH, finding, "fyt", label="Mutu sengkang")


def material_constants(sheet: Sheet, code: ConcreteCode) -> None:
    """From fc and fy: alpha1, beta1, Es, eps_cu and eps_y."""
    material_limits(sheet, code)
    alpha = StepOptions(label="Faktor tegangan blok tekan")
    beta = StepOptions(label="Faktor tinggi blok tekan", empirical=N_MM, ref=code.ref("beta1"))
    if sheet.get("high_strength"):
        source = StepOptions(empirical=N_MM, ref=HIGH_STRENGTH_SOURCE)
        sheet.let("alpha1 = max(0.85 - fc / 800; 0.725)", **(alpha | source))
        sheet.let("beta1 = max(0.95 - fc / 400; 0.70)", **(beta | source))
    else:
        constant(sheet, "alpha1", 0.85, **alpha)
        low = sheet.using(knee=f"{code.beta1_knee:g} MPa").formula("fc <= knee")
        sheet.cases("beta1", [(low, "0.85"), (None, code.beta1_above_knee)], **beta)
    constant(sheet, "Es", 200_000, unit="MPa", label="Modulus elastisitas baja")
    constant(sheet, "eps_cu", 0.003, label="Regangan batas beton")
    sheet.let("eps_y = fy / Es", label="Regangan leleh tulangan")
