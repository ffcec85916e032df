"""A solid beam in torsion and shear."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.sections import torsion_section
from calcgen.library.conclusion import conclude
from calcgen.library.concrete import common
from calcgen.library.concrete.beam.procedure import stirrup_details
from calcgen.library.concrete.beam.section import usual_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import (
    doubt_stirrup_grade,
    material_limits,
    stirrup_strength,
    with_weakest_stirrups,
)
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.concrete.section.shear import (
    LEAST_SPACING,
    is_shallow,
    shear,
    shear_depth,
    shear_fc,
    shear_fyt,
    stirrup_defaults,
)
from calcgen.library.concrete.section.sketches import draw_stirrups
from calcgen.library.concrete.torsion import methods, rules
from calcgen.library.concrete.torsion.bounds import fail_given_details, fail_hopeless_shear
from calcgen.library.concrete.torsion.steel import closed_stirrups, longitudinal_bars, prescribe_anchorage
from calcgen.library.inputs import Choice
from calcgen.library.stating import constant, default, supply, take_magnitude

BAR = replace(
    common.BAR,
    name="bar_torsion",
    label="Diameter tulangan torsi",
    symbol="D_l",
    help="to design with; 13 mm if left out",
    standby=True,
)
KIND = Choice(
    "torsion",
    "Jenis torsi",
    {"equilibrium": "torsi keseimbangan", "compatibility": "torsi kompatibilitas"},
    help="equilibrium if left out; compatibility caps Tu",
    standby=True,
    optional=True,
)
_SIZE = "{b} × {h}"
_LARGER_STIRRUPS = (13, 16)


def record_limits(sheet: Sheet, code: ConcreteCode) -> str:
    """From Tu and the section: phi, T_threshold and T_compatibility. Returns the name of the f'c to use."""
    take_magnitude(sheet, "Tu", "Besar momen torsi terfaktor")
    constant(sheet, "phi", code.phi_shear, label="Faktor reduksi geser dan torsi", ref=code.ref("phi_shear"))
    fc = shear_fc(sheet, code)
    methods.torsion_limits(sheet, code, fc)
    return fc


def _has_depth(sheet: Sheet) -> bool:
    return any(name in sheet for name in ("d", "bar", "bars"))


def _design_torque(sheet: Sheet) -> None:
    capped = sheet["torsion"] == "compatibility"
    formula = "Tu_design = min(Tu; T_compatibility)" if capped else "Tu_design = Tu"
    sheet.let(formula, unit="kNm", label="Momen torsi rencana", symbol="T_u,r")
    if sheet["Tu_design"] < sheet["Tu"]:
        sheet.note("Torsi yang dilepaskan harus diredistribusikan ke momen dan geser komponen yang berdekatan.")
    elif not capped:
        sheet.note("Torsi keseimbangan harus dipikul seluruhnya, sehingga batas torsi kompatibilitas tidak berlaku.")


def _ask_for_steel(sheet: Sheet) -> None:
    missing = [] if "fy" in sheet else [("kuat leleh tulangan", "fy")]
    missing += [] if _has_depth(sheet) else [("tinggi efektif", "d or bar")]
    finding = (
        "Balok memerlukan sengkang tertutup dan tulangan memanjang untuk {=Tu_design}. Keduanya belum dapat "
        f"dihitung karena {' dan '.join(word for word, _ in missing)} tidak diberikan."
    )
    sheet.verdict(False, "Balok tanpa tulangan torsi", finding, rule=rules.STRENGTH)
    sheet.warn("this torsion needs steel", f"to design it, add {', '.join(key for _, key in missing)} and Vu", "Tu")


def _stirrup_outline(sheet: Sheet) -> None:
    if not sheet.holds("min(b; h) > 2 * (cover + stirrup)"):
        raise CalcError("the cover and stirrup leave no core", "check b, h and the cover", about="cover")
    if sheet["legs"] < 2:
        raise CalcError("a closed stirrup has at least two legs", "give 2 or more", about="legs")
    sheet.let("x1 = min(b; h) - 2 * cover - stirrup", unit="mm", label="Sisi pendek sengkang, dari sumbu ke sumbu")
    sheet.let("y1 = max(b; h) - 2 * cover - stirrup", unit="mm", label="Sisi panjang sengkang, dari sumbu ke sumbu")
    sheet.let("ph = 2 * (x1 + y1)", unit="mm", label="Keliling sumbu sengkang")


def _reinforce(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    shear_depth(sheet)
    with sheet.section("Penampang terhadap geser dan torsi"):
        if "Vu" not in sheet:
            finding = "Gaya geser {$Vu} tidak diberikan, sehingga hanya torsi yang dihitung."
            sheet.unchecked(SHEAR_STRENGTH, finding, "Vu")
            constant(sheet, "Vu", 0, unit="kN", label=common.VU.label)
        take_magnitude(sheet, "Vu", "Besar gaya geser terfaktor")
        stirrup_strength(sheet)
        fyt = shear_fyt(sheet, code)
        _stirrup_outline(sheet)
        demand = methods.tube_demand if code.torsion.thin_walled_tube else methods.shared_demand
        demand(sheet, code, fc, fyt)
    with sheet.section("Sengkang tertutup"):
        closed_stirrups(sheet, code, fc, fyt)
    with sheet.section("Tulangan memanjang torsi"):
        methods.longitudinal_demand(sheet, code, fc, fyt)
        longitudinal_bars(sheet, code)
    with sheet.section("Pendetailan"):
        stirrup_details(sheet, code)
        prescribe_anchorage(sheet, code)
    size, bars = (sheet["b"], sheet["h"]), (int(sheet["n_l"]), sheet["D_l"])
    sheet.figure(
        "Sengkang tertutup dan tulangan memanjang torsi",
        lambda: torsion_section(
            size, sheet["cover"], sheet["stirrup"], *bars, sheet["stirrups"], sheet["bars_torsion"]
        ),
    )
    sheet.recap(_SIZE, "Sengkang tertutup {stirrups}", "Tulangan torsi {bars_torsion}")


def _shear_alone(sheet: Sheet, code: ConcreteCode) -> None:
    depth_given = "d" in sheet
    shear_depth(sheet)
    stirrup_strength(sheet)
    shear(sheet, code, exempt=is_shallow(sheet))
    stirrup_details(sheet, code)
    draw_stirrups(sheet, depth_given)
    sheet.recap(_SIZE, "Sengkang {stirrups}", "Tanpa tulangan torsi")


def _ask_for_shear_data(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    """Torsion is negligible, but the beam still needs its stirrups."""
    if "Vu" in sheet:
        fail_hopeless_shear(sheet, code, fc)
    fail_given_details(sheet, code)
    known = {"Vu": "Vu" in sheet, "bar": _has_depth(sheet), "fyt": "fyt" in sheet or "fy" in sheet}
    words = {"Vu": "gaya geser", "bar": "tinggi efektif", "fyt": "mutu sengkang"}
    needs = [name for name, given in known.items() if not given]
    finding = f"Data untuk sengkang belum lengkap: {', '.join(words[name] for name in needs)}."
    sheet.unchecked(SHEAR_STRENGTH, finding, *needs)
    others = (rule for rule in rules.OF_STIRRUPS if rule is not SHEAR_STRENGTH)
    sheet.not_applicable("sengkang belum dihitung", *others)


def _work(sheet: Sheet, code: ConcreteCode) -> None:
    if "flange" in sheet and not sheet.get("hf", sheet["h"]) < sheet["h"]:
        raise CalcError("a flange needs a thickness below h", "give hf: ... mm", about="flange")
    # The outcome decides which defaults join the givens, so it is found before anything prints.
    trial = sheet.trial()
    record_limits(trial, code)
    negligible = trial.holds("Tu <= T_threshold")
    has_steel = "fy" in sheet or (negligible and "fyt" in sheet)
    designing = has_steel and _has_depth(sheet) and ("Vu" in sheet or not negligible)
    if not negligible:
        default(sheet, KIND, "equilibrium")
    if designing:
        stirrup_defaults(sheet)
        if not negligible or "d" not in sheet:
            default(sheet, common.COVER, usual_cover(sheet, code))
        if not negligible and "bars_torsion" not in sheet:
            default(sheet, BAR, 13)
    with sheet.section("Batas torsi"):
        material_limits(sheet, code)
        if "hf" in sheet and "flange" not in sheet:
            sheet.note("Bentuk sayap tidak diberikan, sehingga penampang dihitung sebagai persegi.")
        fc, ref = record_limits(sheet, code), code.ref(rules.THRESHOLD)
        if negligible:
            sheet.check("Tu <= T_threshold", "Torsi boleh diabaikan", ref, rule=rules.THRESHOLD)
            sheet.note("Tulangan torsi tidak diperlukan.")
            sheet.not_applicable("torsi di bawah ambang", *rules.OF_TORSION_STEEL)
        else:
            outcome = "Torsi tidak boleh diabaikan."
            sheet.decide("Tu > T_threshold", "Pengaruh torsi", outcome, outcome, ref)
            _design_torque(sheet)
            sheet.applied(rules.THRESHOLD, "terlampaui, sehingga torsi diperhitungkan")
    if designing:
        design = partial(_shear_alone, code=code) if negligible else partial(_reinforce, code=code, fc=fc)
        weakest = None
        if "fyt" not in sheet and "s" in sheet:
            design(weakest := with_weakest_stirrups(sheet))
        design(sheet)
        if weakest is not None:
            doubt_stirrup_grade(sheet, weakest)
        steel = "sengkang tertutup {stirrups} dan tulangan memanjang torsi {bars_torsion}"
        conclude(sheet, "sengkang {stirrups}" if negligible else steel, "balok dengan")
    elif negligible:
        _ask_for_shear_data(sheet, code, fc)
    else:
        _ask_for_steel(sheet)


def _enlarge_stirrup(sheet: Sheet, code: ConcreteCode) -> None:
    """Where the usual stirrups would stand too close, takes the least larger diameter that works."""
    _work(usual := sheet.trial(), code)
    if usual.ok or usual.get("s") != LEAST_SPACING:
        return
    for diameter in _LARGER_STIRRUPS:
        trial = sheet.trial()
        trial.keep("stirrup", diameter, unit="mm")
        # A larger stirrup may leave no core.
        with suppress(CalcError):
            _work(trial, code)
            if trial.ok:
                supply(sheet, common.STIRRUP, diameter, "agar sengkang tidak terlalu rapat")
                return


def beam_torsion(sheet: Sheet, code: ConcreteCode) -> None:
    if not any(name in sheet for name in ("stirrup", "stirrups", "s")):
        _enlarge_stirrup(sheet, code)
    _work(sheet, code)
