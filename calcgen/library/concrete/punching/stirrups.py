"""Stirrups against punching, in arms that run from each face of the support that has slab beside it."""

import math

from calcgen.engine.sheet import N_MM, BoundSheet, Sheet, StepOptions
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import SpacedBars
from calcgen.library.concrete.detailing import check_surface, stirrup_mark
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.punching.concrete_strength import ACROSS, Joint, Position, along
from calcgen.library.concrete.punching.openings import Openings
from calcgen.library.concrete.punching.outer import outer_stress
from calcgen.library.concrete.punching.rules import (
    OPENINGS,
    PUNCHING_DEPTH,
    PUNCHING_EXTENT,
    PUNCHING_LIMIT,
    PUNCHING_SHEAR,
    PUNCHING_SPACING,
)
from calcgen.library.concrete.section.shear import MORE_STIRRUPS, check_spacing, choose_spacing, shear_fyt
from calcgen.library.stating import constant, first_passing

MOST_LINES = 60
_ARMS = {"interior": 4, "edge": 3, "corner": 2}
_THICKER = "Pertebal pelat, perbesar tumpuan, atau naikkan mutu beton."


def reinforce(sheet: Sheet, code: ConcreteCode, joint: Joint, diameter: str) -> None:
    """Checks s, legs and lines, which are those of one arm, and designs any of them that the sheet does not have."""
    if "fyt" not in sheet:
        raise CalcError("punching needs stirrups here, and their strength is unknown", "add fyt: ... MPa")
    sheet.alias("stirrup", diameter)
    mark = stirrup_mark(sheet, "stirrups")
    with sheet.section("Sengkang geser"):
        if joint.circular:
            label = "Lebar lajur sengkang (sisi persegi yang seluas tumpuan)"
            sheet.let("cx = sqrt(pi) / 2 * D_support", unit="mm", label=label, symbol="c_ek")
            sheet.alias("cy", "cx")
        check_surface(sheet, code, mark, "sengkang", "fyt", "stirrups" if "stirrups" in sheet else "stirrup_type")
        _least_depth(sheet, code)
        _demand(sheet, code)
        _area(sheet, code, joint.position)
        _spacing(sheet, code, mark)
    with sheet.section("Penampang kritis di luar sengkang"):
        _extent(sheet, joint)


def _least_depth(sheet: Sheet, code: ConcreteCode) -> None:
    if code.has(PUNCHING_DEPTH):
        advice = "Sengkang tidak dapat diangkurkan pada pelat setipis ini. Pertebal pelat atau perkecil sengkang."
        label = "Tinggi efektif minimum untuk sengkang"
        sheet.check("d >= max(150 mm; 16 * stirrup)", label, code.name, advice, rule=PUNCHING_DEPTH)
    elif sheet.holds("d < max(150 mm; 16 * stirrup)"):
        sheet.note(
            "Sengkang sulit diangkurkan pada pelat setipis ini: sejak SNI 2847:2013, {$d} disyaratkan "
            "sekurang-kurangnya 150 mm dan 16 kali diameter sengkang."
        )


def _demand(sheet: Sheet, code: ConcreteCode) -> None:
    concrete = sheet.using(fc="fc_v" if "fc_v" in sheet.values else "fc")
    stress = StepOptions(unit="MPa", empirical=N_MM, ref=code.name)
    concrete.let("vn_max = 0.5 * sqrt(fc)", **stress | {"label": "Tegangan geser nominal maksimum dengan sengkang"})
    advice = f"Tambahan sengkang tidak lagi menaikkan kuat geser. {_THICKER}"
    sheet.check("vu <= phi_v * vn_max", "Batas kuat geser dengan sengkang", code.name, advice, rule=PUNCHING_LIMIT)
    # The perimeter's own limit can lie below the usual reduced stress, and stirrups do not raise it.
    if code.shear_in_fractions:
        among, beyond = "vc_s = min(1 / 6 * sqrt(fc); vc)", "vc_out = 1 / 6 * sqrt(fc)"
    else:
        among, beyond = "vc_s = min(0.17 * sqrt(fc); vc)", "vc_out = 0.17 * sqrt(fc)"
    concrete.let(among, **stress | {"label": "Tegangan geser beton pada daerah bersengkang"})
    concrete.let(beyond, **stress | {"label": "Tegangan geser beton di luar daerah bersengkang", "symbol": "v_c,luar"})
    sheet.let("vs_req = vu / phi_v - vc_s", unit="MPa", label="Tegangan geser yang harus dipikul sengkang")


def _area(sheet: Sheet, code: ConcreteCode, position: Position) -> None:
    remark = "Satu lajur dipasang pada setiap muka tumpuan yang berbatasan dengan pelat."
    constant(sheet, "arms", _ARMS[position], remark, label="Jumlah lajur sengkang", symbol="n_l")
    # c1 is the longer side of the support, and c2 is the shorter side.
    sides = along(sheet, "x" if sheet.holds("cx >= cy") else "y")
    if not (given := "legs" in sheet):
        label = "Jumlah kaki tiap lajur (genap, berjarak paling jauh 2d)"
        sides.let("legs = 2 * ceil((c1 / (2 * d) + 1) / 2)", label=label, symbol="n_k")
        _more_legs(sheet, code)
    elif sheet["legs"] < 2:
        raise CalcError("a stirrup against punching has at least two legs", "give 2 or more", about="legs")
    elif code.punching.limits_leg_spacing:
        label = "Jarak antarkaki sengkang"
        sides.check("c1 / (legs - 1) <= 2 * d", label, code.name, "Tambah jumlah kaki.", rule=PUNCHING_SPACING)
    if given and sides.holds("c2 / (legs - 1) < 50 mm"):
        advice = "Kurangi jumlah kaki, dan perbesar diameter sengkang."
        sides.check("c2 / (legs - 1) >= 50 mm", "Jarak antarkaki terkecil", advice=advice, rule=PUNCHING_SPACING)
    sheet.let("Av = arms * legs * pi / 4 * stirrup^2", unit="mm2", label="Luas sengkang pada satu baris keliling")


def _steel(sheet: Sheet, code: ConcreteCode) -> BoundSheet:
    """Caps fyt. Stirrups in an opening's shadow do no work, so the rest are spread over the whole perimeter."""
    return sheet.using(fyt=shear_fyt(sheet, code), bo="bo_whole" if "bo_whole" in sheet.values else "bo")


def _more_legs(sheet: Sheet, code: ConcreteCode) -> None:
    """Adds legs where the fewest would need the lines too close together, if more legs can help and fit."""
    needed = _steel(sheet.trial(), code).number("vs_req * bo * 50 mm / (arms * pi / 4 * stirrup^2 * fyt)")
    legs = 2 * math.ceil(needed / 2)
    if legs > sheet["legs"] and sheet.using(n=legs).holds("vu <= phi_v * vn_max and min(cx; cy) >= (n - 1) * 50 mm"):
        remark = "Ditambah agar jarak sengkang tidak kurang dari 50 mm."
        constant(sheet, "legs", legs, remark, label="Jumlah kaki dipakai", symbol="n_k")


def _spacing(sheet: Sheet, code: ConcreteCode, mark: str) -> None:
    steel = _steel(sheet, code)
    steel.let("s_req = Av * fyt / (vs_req * bo)", unit="mm", label="Jarak sengkang perlu")
    if "s" not in sheet:
        choose_spacing(sheet, (), "s = min(s_req; d / 2)")
    chosen = SpacedBars(int(sheet["legs"]), mark, sheet.number("stirrup", "mm"), sheet.number("s", "mm"))
    sheet.keep("stirrups", str(chosen), label="Sengkang tiap lajur")
    sheet.note("Pada setiap lajur dicoba sengkang {stirrups}.")
    steel.let("vs = Av * fyt / (bo * s)", unit="MPa", label="Tegangan geser yang dipikul sengkang")
    label = "Tegangan geser rencana dengan sengkang"
    sheet.let("phi_vn = phi_v * min(vc_s + vs; vn_max)", unit="MPa", label=label, symbol="phi v_n")
    sheet.let("phi_Vn = phi_vn * bo * d", unit="kN", label="Kuat geser pons rencana dengan sengkang")
    advice = MORE_STIRRUPS if sheet.holds("vu <= phi_v * vn_max") else _THICKER
    sheet.check("vu <= phi_vn", "Geser pons dengan sengkang", code.name, advice, rule=PUNCHING_SHEAR)
    advice = "Rapatkan sengkang atau pertebal pelat."
    sheet.check("s <= d / 2", "Jarak sengkang maksimum", code.name, advice, rule=PUNCHING_SPACING)
    check_spacing(sheet, (), PUNCHING_SPACING)


def _check_outer(sheet: Sheet, joint: Joint, advice: str = "") -> None:
    outer_stress(sheet, joint)
    label = "Geser pons di luar daerah bersengkang"
    sheet.check("vu_out <= phi_v * vc_out", label, advice=advice, rule=PUNCHING_EXTENT)


def _extent(sheet: Sheet, joint: Joint) -> None:
    sheet.note("Penampang kritis luar berupa segi banyak yang terletak {$d}/2 di luar baris sengkang terakhir.")
    sheet.let("s_0 = min(s; d / 2)", unit="mm", label="Jarak baris pertama dari muka tumpuan")
    if not (given := "lines" in sheet):
        lines = first_passing(sheet, "lines", range(2, MOST_LINES + 1), lambda trial: _check_outer(trial, joint))
        remark = "Diambil jumlah terkecil yang memenuhi." if lines else "Diambil jumlah terbanyak."
        constant(sheet, "lines", lines or MOST_LINES, remark, label="Jumlah baris sengkang tiap lajur", symbol="n_b")
    _check_outer(sheet, joint, "Tambah jumlah baris sengkang atau pertebal pelat." if given else _THICKER)
    for axis, length, side in joint.reaches:
        advice = (
            "Penampang kritis luar melewati tengah bentang atau tepi pertebalan pelat. Pertebal pelat, perlebar "
            "pertebalannya, atau perbesar tumpuan."
        )
        label = f"Panjang lajur sengkang arah {axis}"
        sheet.using(L=length, c=side).check("a_out <= (L - c) / 2", label, advice=advice, rule=PUNCHING_EXTENT)
    if joint.openings and _cuts_an_arm(sheet, joint.openings):
        finding = f"Bukaan memotong lajur sengkang. Pindahkan bukaan. {_THICKER}"
        sheet.verdict(False, "Letak bukaan terhadap sengkang", finding, rule=OPENINGS)


def _cuts_an_arm(sheet: Sheet, openings: Openings) -> bool:
    half = {axis: sheet.number(f"c{axis}", "mm") / 2 for axis in ACROSS}
    arm = sheet.number("a_out - d / 2", "mm")
    return any(
        opening.overlap(axis, -half[axis] - arm, half[axis] + arm) > 0
        and opening.overlap(across, -half[across], half[across]) > 0
        for opening in openings.each
        for axis, across in ACROSS.items()
    )
