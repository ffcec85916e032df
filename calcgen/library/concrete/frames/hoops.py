"""The hoops of one zone of a beam, column or joint."""

import math
from collections.abc import Callable, Sequence

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.frames import Hoops
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.detailing import check_surface, least_legs, least_tie, stirrup_mark
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules
from calcgen.library.concrete.frames.shared import require
from calcgen.library.concrete.materials import stirrup_strength
from calcgen.library.concrete.section import shear
from calcgen.library.concrete.section.shear import SpacingLimit
from calcgen.library.inputs import Input
from calcgen.library.stating import constant, default, supply

# A design adds legs rather than set its hoops closer than this. It is practice, not a clause.
_COMFORTABLE_SPACING = 75
WIDEST_LEG_SPACING = 350
_HOOP_SIZES = {"deformed": (13, 16), "plain": (12, 16)}


def _failures(sheet: Sheet, spec: Input, size: int, design: Callable[[Sheet], None]) -> float:
    trial = sheet.trial()
    supply(trial, spec, size)
    try:
        design(trial)
    except CalcError:
        return math.inf
    return sum(check.ok is False for check in trial.checks)


def settle_hoop_size(
    sheet: Sheet, spec: Input, largest_bar: float, design: Callable[[Sheet], None] | None = None
) -> None:
    """The diameter that `stirrups` gives, or the one typed, or the least that suits the bars and any `design`."""
    if "stirrups" in sheet and sheet.get(spec.name) != (diameter := read_spaced(sheet["stirrups"]).diameter):
        if spec.name in sheet and not sheet.value(spec.name).shared:
            sheet.warn(f"{spec.name} is ignored, since stirrups is {sheet['stirrups']}", "give one of them", spec.name)
        supply(sheet, spec, diameter, "menurut sengkang terpasang")
    least = least_tie(largest_bar)
    if design and spec.name not in sheet and (failures := _failures(sheet, spec, least, design)):
        sizes = (size for size in _HOOP_SIZES[sheet.get("stirrup_type", "deformed")] if size > least)
        tried = {least: failures} | {size: _failures(sheet, spec, size, design) for size in sizes}
        if (best := min(tried, key=lambda size: tried[size])) != least:
            supply(sheet, spec, best, f"dipilih karena {least} mm tidak mencukupi")
    default(sheet, spec, least)


def hoop_steel(sheet: Sheet, code: ConcreteCode, rule: Rule, *names: str, given: bool = False) -> None:
    """Settles fyt, and checks the surface of the hoops that the inputs `names` may give. Call before any are designed.

    A design prescribes the grade, but hoops from those inputs, or `given` in another way, may be of a weaker one.
    """
    doubtful = "fyt" not in sheet and (given or any(name in sheet for name in names))
    stirrup_strength(sheet)
    if doubtful:
        finding = "Kuat leleh sengkang terpasang tidak diberikan dan dapat lebih rendah daripada {$fy}."
        sheet.unchecked(rule, finding, "fyt", label="Mutu sengkang")
    for mark, name in {stirrup_mark(sheet, name): name for name in names}.items():
        check_surface(sheet, code, mark, "sengkang", "fyt", name)


def legs_for(bars: int, spacing: float, diameter: float) -> int:
    """The legs that hold a row of bars at this spacing of their centres: alternate bars may be free only if close."""
    return least_legs(bars, spacing - diameter) if 2 * spacing <= WIDEST_LEG_SPACING else bars


def given_legs(sheet: Sheet, name: str) -> int | None:
    """The legs written in the input `name`, or else `legs`. Given hoops with neither have two; a design has None."""
    if name not in sheet:
        return int(sheet["legs"]) if "legs" in sheet else None
    return read_spaced(sheet[name]).legs or int(sheet.get("legs", 2))


def take_hoops(zone: Sheet, text: str | None, legs: int) -> None:
    """Holds legs, and the diameter and spacing of any hoops to check."""
    if text:
        given = read_spaced(text)
        zone.keep("stirrups", str(given._replace(legs=legs)), label="Sengkang")
        zone.keep("stirrup", given.diameter, unit="mm", symbol="d_s").exact = True
        zone.keep("s", given.spacing, unit="mm", label="Jarak sengkang").exact = True
    if legs < 2:
        raise CalcError("a hoop has at least two legs", "give 2 or more, as in 2D10-100")
    zone.keep("legs", legs, label="Jumlah kaki sengkang", symbol="n_k").exact = True


def choose_legs(sheet: Sheet, options: Sequence[int], procedure: Callable[[Sheet, int], None]) -> int:
    """The first count that passes at a comfortable spacing. If there is none, the one that does best."""
    scores = {}
    for legs in options:
        trial = sheet.trial()
        procedure(trial, legs)
        scores[legs] = (-sum(check.ok is False for check in trial.checks), min(trial["s"], _COMFORTABLE_SPACING))
        if scores[legs] == (0, _COMFORTABLE_SPACING):
            break
    return max(scores, key=lambda legs: scores[legs])


def check_hoop_size(zone: Sheet, largest_bar: float) -> None:
    least = least_tie(largest_bar)
    finding = f"Dipakai {{=stirrup}}; diperlukan sedikitnya {least} mm."
    ok = zone.using(least=f"{least} mm").holds("stirrup >= least")
    require(zone, ok, "Diameter sengkang", finding, "Perbesar diameternya.", rules.TIE_SIZE)


def shear_limits(zone: Sheet, code: ConcreteCode, concrete_counts: bool) -> list[SpacingLimit]:
    """From Vu, b, d and the hoops: Vc, Vs_req, and the spacings that shear allows."""
    fc = shear.shear_fc(zone, code)
    if concrete_counts:
        shear.concrete_shear(zone, code, fc)
    else:
        constant(zone, "phi", code.phi_shear, label="Faktor reduksi kekuatan geser", ref=code.ref("phi_shear"))
        constant(zone, "Vc", 0, unit="kN", label="Kuat geser beton")
    shear.check_section_size(zone, code, fc, "Perbesar penampang.")
    shear.work_spacings(zone, code, fc, shear.shear_fyt(zone, code), "Jarak sengkang menurut gaya geser")
    return shear.limits_for_shear(zone, code)


def settle_hoops(zone: Sheet, limits: Sequence[SpacingLimit], in_shear: bool = True) -> None:
    """Chooses s unless it is given, and checks it. Hoops `in_shear` have their strength checked too."""
    if "s" in zone.values:
        zone.note("Dicoba sengkang {stirrups}.")
    else:
        shear.choose_spacing(zone, [limit.name for limit in limits])
        shear.name_stirrups(zone)
    if in_shear:
        shear.check_strength(zone, "fyt_v" if "fyt_v" in zone.values else "fyt")
    shear.check_spacing(zone, limits, rules.HOOP_SPACING)


def prescribe_hooks(sheet: Sheet) -> None:
    how = "sengkang tertutup berkait 135° dengan perpanjangan enam kali diameternya, sedikitnya 75 mm"
    sheet.applied(rules.SEISMIC_HOOKS, f"{how}, dan kait 90° ikat silang dipasang berselang-seling")


def check_middle_confines(sheet: Sheet, rule: Rule, end_zone: Callable[[Sheet, int], None], *needs: str) -> None:
    """Given middle hoops must do the work of the `end_zone`. `needs` names inputs that could excuse them."""
    if "stirrups_mid" not in sheet or not (legs := given_legs(sheet, "stirrups_mid")):
        return
    trial = sheet.trial()
    trial.keep("stirrups", sheet["stirrups_mid"])
    if "legs_cross_mid" in sheet:
        trial.alias("legs_cross", "legs_cross_mid")
    end_zone(trial, legs)
    if trial.ok:
        return
    finding = "Sengkang tengah yang diberikan, {stirrups_mid}, tidak memenuhi syarat sengkang pengekang."
    if needs:
        sheet.unchecked(rule, f"{finding} Perlunya pengekangan di sana bergantung pada sebaran beban.", *needs)
    else:
        sheet.verdict(False, "Pengekangan di bagian tengah", f"{finding} Pakai {{stirrups}}.", rule=rule)


def run_hoops_throughout(sheet: Sheet, zone: str, *names: str) -> None:
    """The values `names` of the end `zone` serve the middle too."""
    for name in names:
        middle, end = f"{name}_mid", f"{name}_{zone}"
        if middle in sheet and sheet[middle] != sheet[end]:
            message = f"{middle} is not used, since the end hoops {sheet['stirrups']} must run throughout"
            sheet.warn(message, "leave it out", middle)
        sheet.alias(middle, end)


def drawn_hoops(sheet: Sheet, suffix: str) -> Hoops:
    return Hoops(sheet[f"s_{suffix}"], sheet[f"stirrups_{suffix}"])
