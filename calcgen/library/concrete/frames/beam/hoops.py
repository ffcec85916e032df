"""The hoops of a special frame's beam."""

from collections.abc import Sequence

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.figures.concrete.frames import FIRST_HOOP
from calcgen.library.concrete.bars import MOST_LEGS, Bars
from calcgen.library.concrete.beam.rules import COMPRESSION_TIES
from calcgen.library.concrete.beam.span import deep_stirrup_limit
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules
from calcgen.library.concrete.frames.beam.bars import Layout, Place, bar_spacing, tried_section
from calcgen.library.concrete.frames.confinement import hoop_limit
from calcgen.library.concrete.frames.hoops import (
    WIDEST_LEG_SPACING,
    Limit,
    check_hoop_size,
    check_middle_confines,
    choose_legs,
    given_legs,
    legs_for,
    prescribe_hooks,
    run_hoops_throughout,
    settle_hoops,
    shear_limits,
    take_hoops,
)
from calcgen.library.concrete.frames.shared import check_hoop_surfaces, clause, hoop_strength, require, source
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.stating import constant

Faces = Sequence[Sequence[Bars]]


def _least_legs(sheet: Sheet, faces: Faces) -> int:
    return max(2, *(legs_for(outer.number, bar_spacing(sheet, outer), outer.diameter) for outer, *_ in faces))


def _sizes(faces: Faces) -> list[float]:
    return [layer.diameter for layers in faces for layer in layers]


def _hold_bars(zone: Sheet, faces: Faces, label: str, rule: Rule) -> None:
    check_hoop_size(zone, max(_sizes(faces)))
    remark = (
        "Batang sudut dan batang berselang pada lapis terluar ditahan kaki sengkang, paling jauh tiap 350 mm. "
        "Batang yang tidak ditahan berjarak bersih paling jauh 150 mm dari batang yang ditahan."
    )
    constant(zone, "legs_min", _least_legs(zone, faces), remark, label="Jumlah kaki minimum", symbol="n_k,min")
    finding, advice = "Dipasang {legs} kaki; diperlukan {legs_min}.", "Tambah kaki sengkang atau ikat silang."
    require(zone, "legs >= legs_min", label, finding, advice, rule)


def _hinge(zone: Sheet, code: ConcreteCode, legs: int, faces: Faces) -> None:
    take_hoops(zone, zone.get("stirrups"), legs)
    zone.alias("Vu", "Ve")
    sway_dominates = "Vpr >= (Vpr + Vg) / 2"
    neglected = zone.decide(
        f"{sway_dominates} and Nu < b * h * fc / 20" if "Nu" in zone else sway_dominates,
        "Sumbangan beton di daerah sendi plastis",
        "Geser akibat gempa dominan dan gaya tekan aksial kecil, sehingga kuat geser beton diabaikan.",
        "Kuat geser beton boleh diperhitungkan.",
        clause(code, "Pasal 18.6.5.2"),
    )
    limits = shear_limits(zone, code, not neglected)
    limits.append(hoop_limit(zone, "min(d / 4; 6 * db; 150 mm)", source(code, rules.BEAM_HOOP_SPACING)))
    limits += [Limit(*limit) for limit in deep_stirrup_limit(zone, code, "ln")]
    settle_hoops(zone, limits)
    _hold_bars(zone, faces, "Penahan lateral tulangan", rules.BEAM_LATERAL_SUPPORT)
    most = max(layers[0].number for layers in faces)
    # Overlapping hoops may share a bar, but each hoop needs two.
    if legs > 2 * max(most - 1, 1):
        finding = (
            f"Dipasang {{legs}} kaki, padahal hanya ada {most} batang untuk dikait. Kurangi kaki atau tambah batang."
        )
        zone.verdict(False, "Batang untuk kaki sengkang", finding, rule=rules.BEAM_LATERAL_SUPPORT)
    widest = max(bar_spacing(zone, layers[0]) for layers in faces)
    zone.state("x_bars", widest, unit="mm", label="Jarak terbesar antartulangan pada lapis terluar", symbol="x_tul")
    advice = "Tambah jumlah tulangan, agar ada batang yang dapat ditahan."
    zone.check(
        f"x_bars <= {WIDEST_LEG_SPACING} mm",
        "Jarak tulangan yang ditahan",
        advice=advice,
        rule=rules.BEAM_LATERAL_SUPPORT,
    )


def _middle(zone: Sheet, code: ConcreteCode, legs: int, compressed: Faces) -> None:
    """`compressed` holds the bars that the midspan section counts on in compression."""
    take_hoops(zone, zone.get("stirrups_mid"), legs)
    shears = ["Vpr + Vg - qu * lo" if "qu" in zone else "Vpr + Vg", "Vpr"]
    if zone.holds(f"{shears[0]} >= Vpr"):
        shears.pop()
    if "qu" not in zone:
        zone.note("Sebaran beban gravitasi tidak diberikan, sehingga gaya geser tidak dikurangi.")
    if "Vu" in zone:
        shears.append("Vu")
    formula = f"max({'; '.join(shears)})" if shears[1:] else shears[0]
    zone.let(f"Ve = {formula}", unit="kN", label="Gaya geser di ujung daerah sendi plastis", symbol="V_e,lap")
    zone.alias("Vu", "Ve")
    zone.let("d = min(d; d_neg_mid; d_pos_mid)", unit="mm", label="Tinggi efektif untuk geser", symbol="d_lap")
    limits = shear_limits(zone, code, concrete_counts=True)
    if not compressed:
        zone.not_applicable("tulangan tekan tidak diperhitungkan di lapangan", COMPRESSION_TIES)
        settle_hoops(zone, limits)
        return
    constant(zone, "db", min(_sizes(compressed)), unit="mm", label="Diameter tulangan tekan terkecil")
    label = "Jarak maksimum sengkang pengikat tulangan tekan"
    zone.let("s_tie = min(16 * db; 48 * stirrup; b)", unit="mm", label=label, symbol="s_ikat", ref=code.name)
    settle_hoops(zone, [*limits, Limit("s_tie", label, COMPRESSION_TIES)])
    _hold_bars(zone, compressed, "Penahan lateral tulangan tekan", COMPRESSION_TIES)


def _yielding_in_span(sheet: Sheet, right: str) -> bool:
    """Where gravity outweighs the sway, the sagging moment peaks away from the face, at x_pr."""
    peaks = {}
    for shear, moment in (("Ve1_ki", "Mpr_pos"), ("Ve2_ka", f"Mpr_pos{right}")):
        if sheet[shear] > 0:
            place = f"x_pr = min({shear} / qu; ln / 2)" if sheet.get("qu") else "x_pr = ln / 2"
            peak = f"{moment} + {shear} * x_pr - qu * x_pr^2 / 2" if sheet.get("qu") else f"{moment} + {shear} * x_pr"
            trial = sheet.trial()
            trial.let(place, unit="mm")
            peaks[trial.number(peak, "kNm")] = place, peak
    if not peaks:
        return False
    place, peak = peaks[max(peaks)]
    sheet.let(place, unit="mm", label="Letak momen positif terbesar dari muka kolom")
    sheet.let(f"M_span = {peak}", unit="kNm", label="Momen positif terbesar saat bergoyang", symbol="M_bentang")
    return sheet.decide(
        "M_span > 1.25 * Mn_pos_mid",
        "Pelelehan di dalam bentang",
        "Sendi plastis dapat terbentuk di dalam bentang, sehingga sengkang pengekang diteruskan melewatinya.",
        "Sendi plastis tetap berada di muka kolom.",
    )


def _hinge_zones(sheet: Sheet, code: ConcreteCode, faces: Sequence[Place]) -> None:
    """lo, and l_hoops over which the hinges' hoops run."""
    sheet.let("lo = 2 * h", unit="mm", label="Panjang daerah sendi plastis dari muka kolom", ref=code.name)
    if _yielding_in_span(sheet, faces[-1].section):
        label = "Panjang daerah bersengkang pengekang"
        sheet.let("l_hoops = x_pr + lo", unit="mm", label=label, symbol="l_kekang", decimals=0, round_up="50 mm")
    else:
        sheet.alias("l_hoops", "lo")
    reach = "sepanjang bentang" if hoops_throughout(sheet) else "{l_hoops} dari tiap muka kolom"
    sheet.applied(rules.HINGE_LENGTH, f"{reach}, mulai paling jauh {FIRST_HOOP} mm dari muka kolom")


def _name_the_middle(sheet: Sheet, code: ConcreteCode, hinge: Sheet, legs: int) -> None:
    """A project may quote any value of the middle zone, even where a hinge within the span has taken it over."""
    middle = sheet.trial()
    middle.alias("stirrups_mid", "stirrups")
    _middle(middle, code, legs, [])
    for name, value in (middle.values | hinge.values).items():
        sheet.values.setdefault(f"{name}_mid", value)


def hoops_throughout(sheet: Sheet) -> bool:
    return sheet.holds("ln <= 2 * l_hoops")


def beam_hoops(sheet: Sheet, code: ConcreteCode, layout: Layout) -> None:
    places = [place for place in layout if place.at_face]
    with sheet.section("Daerah sendi plastis"):
        _hinge_zones(sheet, code, places)
        throughout = hoops_throughout(sheet)
        # Hoops that run past the ends' hinges meet the midspan bars too.
        reach_middle = throughout or sheet.holds("l_hoops > lo")
        faces = [layers for place, layers in layout.items() if place.at_face or reach_middle]
        if reach_middle and sheet.holds("min(d_neg_mid; d_pos_mid) < d"):
            sheet.let(
                "d = min(d_neg_mid; d_pos_mid)",
                unit="mm",
                label="Tinggi efektif untuk geser, menurut lapangan",
                replaces=True,
            )
        constant(sheet, "db", min(_sizes(faces)), unit="mm", label="Diameter tulangan memanjang terkecil")
        given = ["stirrups"] if throughout else ["stirrups", "stirrups_mid"]
        hoop_strength(sheet, SHEAR_STRENGTH, *given)
        check_hoop_surfaces(sheet, code, *given)
    least = min(_least_legs(sheet, faces), MOST_LEGS)
    options = range(least, min(max(least, *(layers[0].number for layers in faces)), MOST_LEGS) + 1)
    legs = given_legs(sheet, "stirrups") or choose_legs(sheet, options, lambda trial, n: _hinge(trial, code, n, faces))
    with sheet.part("hinge", "Sengkang di daerah sendi plastis") as zone:
        _hinge(zone, code, legs, faces)
        zone.note(f"Sengkang pengekang pertama dipasang paling jauh {FIRST_HOOP} mm dari muka kolom.")
    sheet.alias("stirrups", "stirrups_hinge")
    prescribe_hooks(sheet)
    if throughout:
        sheet.note("Kedua daerah sendi plastis bertemu, sehingga sengkang pengekang dipasang sepanjang bentang.")
        sheet.not_applicable("sengkang pengekang dipasang sepanjang bentang", COMPRESSION_TIES)
        if sheet.holds("ln > 2 * lo"):
            # Without qu, the hinge within the span is only the worst that Vg could mean.
            needs = () if "qu" in sheet else ("qu",)
            check_middle_confines(sheet, rules.HINGE_LENGTH, lambda trial, n: _hinge(trial, code, n, faces), *needs)
        run_hoops_throughout(sheet, "hinge", "stirrups", "s", "phi_Vn")
        sheet.alias("Ve_mid", "Ve")
        if sheet.holds("ln > 2 * lo"):
            _name_the_middle(sheet, code, zone, legs)
        return
    middle = [place for place in layout if not place.at_face]
    compressed = [layout[each.opposite] for each in middle if "bars_comp" in tried_section(sheet, code, each, layout)]
    options = range(2, max(legs, min(_least_legs(sheet, [layout[each] for each in middle]), MOST_LEGS)) + 1)
    legs = given_legs(sheet, "stirrups_mid") or choose_legs(
        sheet, options, lambda trial, n: _middle(trial, code, n, compressed)
    )
    with sheet.part("mid", "Sengkang di luar daerah sendi plastis") as zone:
        _middle(zone, code, legs, compressed)
    sheet.alias("stirrups_mid", zone.value("stirrups"))
