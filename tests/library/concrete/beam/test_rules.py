"""A beam's rules beyond strength. Expected values are worked in each test from the standards' formulas.

The figures of the cases named U10c to M5 are from the fault list of release 1.
"""

import math
from xml.etree import ElementTree

import pytest
from pytest import approx

from calcgen.engine.records import Figure, flattened
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.beam.declaration import BEAM, BEAM_FLEXURE, BEAM_SHEAR
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.concrete.section.sketches import side_rows
from designs import CONCRETE_CODES
from support.beams import (
    A13,
    E1991,
    E2002,
    E2013,
    E2019,
    MEMBER,
    SECTION,
    STIRRUPS,
    UNITS,
    area,
    beam,
    checked,
    section,
    stirrups,
    warned,
)
from support.calculator import assert_survives
from support.verdicts import failed_rules, state


def test_U10c_a_given_flange_is_held_to_its_limit():
    inputs = {
        "b": 350,
        "hf": 100,
        "bf": 3000,
        "span": 4000,
        "spacing": 3000,
        "bars": "4D29 + 4D29",
        "fc": 20,
        "Mu": 760,
    }
    result = section(**inputs)
    assert (result["bf"], result["phi_Mn"]) == approx((1350, 719.4), abs=0.05)
    assert failed_rules(result) == {"flexural_strength"}
    assert "only 1350 mm" in warned(BEAM_FLEXURE, SECTION | inputs)


@pytest.mark.parametrize(
    ("code", "data", "most"),
    [
        (E2019, {}, 1900),
        (E2019, {"spacing": 1200}, 1200),
        (E2019, {"span": 4000}, 1300),
        (E2019, {"flange": "L"}, 900),
        (E2019, {"flange": "L", "spacing": 1200}, 750),
        (E2013, {}, 1900),
        (E2013, {"spacing": 1200}, 1200),
        (E1991, {"span": 4000}, 1000),
    ],
)
def test_each_known_limit_holds_a_given_flange(code, data, most):
    for given, used in ((most + 0.5, most + 0.5), (most + 0.6, most)):
        result = section(code, bars="3D19", hf=100, bf=given, Mu=None, **data)
        assert (result["bf"], state(result, "flange_width")) == (used, "unchecked")


def test_a_flange_with_all_its_data_is_settled():
    assert section(bars="3D19", hf=100, bf=900, span=6000, spacing=3000).status == "aman"


def test_U10d_a_given_depth_is_held_to_the_layout():
    inputs = {"d": 460, "cover": 40, "bars": "4D22 + 2D22", "Mu": 330}
    result = section(**inputs)
    assert (result["d"], result["phi_Mn"]) == approx((439 - 47 / 3, 311.0), abs=0.05)
    assert failed_rules(result) == {"flexural_strength"}
    assert "d = 423.3 mm" in warned(BEAM_FLEXURE, SECTION | inputs)


@pytest.mark.parametrize(
    ("given", "used", "warns"),
    [(400, 400, False), (440.5, 440.5, False), (440.6, 440, False), (444, 440, False), (445, 440, True)],
)
def test_a_given_depth_may_be_rounded_but_no_more(given, used, warns):
    inputs = {"d": given, "cover": 40, "bar": 20}
    assert section(**inputs)["d"] == beam(**inputs)["d"] == stirrups(h=500, **inputs)["d"] == used
    assert bool(warned(BEAM_FLEXURE, SECTION | inputs | {"Mu": 50})) == warns


def test_a_design_with_a_given_depth_allows_for_its_second_layer():
    result = section(d=439, cover=40, bar=22, Mu=315)
    assert (result.status, result["bars"]) == ("aman", "4D22 + 3D22")


@pytest.mark.parametrize(("given", "used"), [(40, 58), (70, 70)])
def test_compression_bars_lie_no_higher_than_the_cover_allows(given, used):
    assert section(bars="4D22", bars_comp="2D16", d_comp=given)["d_comp"] == used


def test_project_value_leaks():
    inputs = {"b": 250, "h": 450, "bars": "3D16", "Mu": 88}
    result = checked(BEAM_FLEXURE, E2019, inputs, values={"fc": "25 MPa", "fy": "420 MPa", "d": "440 mm"})
    assert failed_rules(result.calcs["x"]) == {"cover"}
    assert "d = 440 mm" in result.warnings[0].message


@pytest.mark.parametrize(
    ("inputs", "name", "edge", "beyond"),
    [
        ({"As": 900}, "d", 460, 461),
        ({"As": 900, "cover": 50}, "d", 440, 441),
        ({"As": 900, "exposure": "soil"}, "d", 425, 426),
        ({"bars": "3D20"}, "d", 450, 451),
        ({"bars": "3D20", "stirrup": 10, "Mu": None}, "d", 440, 441),
        ({"As": 900, "d": 440, "As_comp": 200}, "d_comp", 40, 39),
    ],
)
def test_a_given_depth_leaves_room_for_cover(inputs, name, edge, beyond):
    assert section(**inputs, **{name: edge}).status == "belum lengkap"
    assert failed_rules(section(**inputs, **{name: beyond})) == {"cover"}


def test_shear_alone_checks_the_cover_that_it_can():
    assert stirrups(d=440).status == stirrups(d=450, h=500).status == "aman"
    assert failed_rules(stirrups(d=451, h=500)) == failed_rules(stirrups(d=440, cover=39)) == {"cover"}
    assert failed_rules(stirrups(d=451, h=500, cover=40)) == {"cover"}


@pytest.mark.parametrize("code", CONCRETE_CODES)
@pytest.mark.parametrize("exposure", [None, "weather", "soil"])
def test_M11_cover(code, exposure):
    least = 40 if exposure != "soil" else 70 if code == E1991 else 75
    inputs = {"exposure": exposure, "bar": 16}
    assert beam(code, cover=least, **inputs).status == "aman"
    assert failed_rules(beam(code, cover=least - 1, **inputs)) == {"cover"}
    assert beam(code, **inputs)["cover"] == (50 if exposure == "weather" else least)


@pytest.mark.parametrize(("bar", "stirrup", "ok"), [(16, 8, True), (17, 9, False), (17, 10, True)])
def test_large_bars_need_50_mm_against_weather(bar, stirrup, ok):
    inputs = {"exposure": "weather", "cover": 40, "stirrup": stirrup, "bar": bar}
    assert section(**inputs).ok == stirrups(h=500, **inputs).ok == ok


def test_M1_a_design_adds_bars_for_crack_control():
    inputs = {"b": 600, "h": 400, "fc": 25, "Mu": 80}
    assert section(bar=22, **inputs)["bars"] == "3D22"
    sparse = section(bars="2D22", **inputs)
    assert (sparse["s_bar"], sparse["s_crack"], failed_rules(sparse)) == (478, approx(255), {"crack_control"})


@pytest.mark.parametrize("code", [E2019, E2013])
@pytest.mark.parametrize(("fy", "cover", "most"), [(420, 40, 255), (280, 40, 445), (280, 20, 450), (525, 50, 154)])
def test_crack_spacing(code, fy, cover, most):
    for extra, outcome in ((-0.1, "met"), (0.1, "failed")):
        result = section(code, b=most + 2 * cover + 45 + extra, fy=fy, cover=cover, bars="2D25")
        assert (result["s_crack"], state(result, "crack_control")) == (approx(most), outcome)


@pytest.mark.parametrize("code", [E2002, E1991])
@pytest.mark.parametrize(("exposure", "limit"), [(None, 30_000), ("weather", 25_000)])
@pytest.mark.parametrize(("bars", "number", "centroid"), [("3D20", 3, 60), ("3D20 + 2D20", 5, 78)])
def test_crack_control_by_z(code, exposure, limit, bars, number, centroid):
    widest = (limit / 240) ** 3 / 60 * number / (2 * centroid)
    for factor, outcome in ((0.999, "met"), (1.001, "failed")):
        result = section(code, b=widest * factor, fy=400, cover=40, bars=bars, exposure=exposure)
        assert state(result, "crack_control") == outcome


def test_old_editions_control_cracks_only_above_300_mpa():
    outcomes = [state(section(E2002, fy=fy, d=450, bars="3D19"), "crack_control") for fy in (300, 301)]
    assert outcomes == ["not_applicable", "unchecked"]


def test_a_lone_bar_serves_the_whole_width():
    assert section(bars="1D32")["s_bar"] == 300
    assert "continuous_bars" in failed_rules(beam(b=200, bars_neg="1D32"))
    assert beam(b=200, bars_neg="2D22").status == "aman"


def test_M2_stirrups_tie_the_compression_bars():
    inputs = {"h": 700, "bar": 25, "bar_comp": 13, "fc": 20, "Mu_pos": 560, "Mu_neg": 50, "fyt": None}
    result = beam(**inputs)
    assert (result["s"], result["s_tie"], result.status) == (200, 208, "aman")
    legs = int(result["bars_comp_pos"][0]) // 2 + 1
    assert result["stirrups"] == f"{legs}D10-200"
    assert beam(**inputs, stirrups=f"{legs}D10-208").ok
    assert failed_rules(beam(**inputs, stirrups=f"{legs}D10-209")) == {"compression_ties"}


DOUBLY = {"b": 500, "h": 600, "fc": 20, "bars": "6D32", "Mu": 300}


@pytest.mark.parametrize(
    ("inputs", "spacing", "legs"),
    [
        ({"bars_comp": "2D25"}, 400, 2),
        ({"bars_comp": "2D32"}, 480, 2),
        ({"bars_comp": "2D36"}, 500, 2),
        ({"bars_comp": "2D36", "b": 600, "h": 550}, 550, 2),
        ({"bars_comp": "3D25", "b": 475}, 400, 2),
        ({"bars_comp": "3D25", "b": 476}, 400, 3),
        ({"bars_comp": "4D22 + 2D16"}, 256, 3),
        ({"bars_comp": "5D22"}, 352, 3),
        ({"bars_comp": "6D22"}, 352, 4),
    ],
)
def test_tie_limits(inputs, spacing, legs):
    result = section(**DOUBLY | {"bars": "6D32 + 2D25"} | inputs)
    assert (result["s_tie"], result["legs_tie"], state(result, "compression_ties")) == (spacing, legs, "met")


@pytest.mark.parametrize(("bars", "least"), [("2D32", 10), ("2D33", 13)])
def test_tie_size(bars, least):
    assert section(**DOUBLY, bars_comp=bars)["stirrup"] == least
    assert failed_rules(section(**DOUBLY, bars_comp=bars, stirrup=least - 0.1)) == {"compression_ties"}


def test_too_few_legs_fail_and_the_closer_ties_govern():
    inputs = {"b": 500, "h": 600, "fc": 20, "bars_pos": "6D32", "bars_neg": "6D32", "bar": None}
    inputs |= {"bars_comp_pos": "4D22", "bars_comp_neg": "6D16"}
    assert beam(**inputs)["stirrups"] == "4D10-250"
    assert failed_rules(beam(**inputs, legs=3)) == {"compression_ties"}


def test_compression_bars_that_are_not_needed_ask_nothing_of_the_stirrups():
    assert state(section(bars="3D19", bars_comp="2D13", stirrup=8), "compression_ties") == "not_applicable"
    assert state(section(**DOUBLY, d=530, bars_comp="2D25"), "compression_ties") == "unchecked"


def test_M3_a_deep_web_gets_skin_steel():
    result = beam(b=400, h=1200, bar=25, Mu_pos=900, Mu_neg=900, Vu=400, span=12_000)
    assert (result["skin_bars"], state(result, "skin_steel"), result.status) == ("D13-250", "met", "aman")
    assert section(h=1000, bars="4D25", skin_bars="D10-255").status == "aman"
    assert failed_rules(section(h=1000, bars="4D25", skin_bars="D10-256")) == {"skin_steel"}
    assert failed_rules(section(h=1000, bars="4D25", skin_bars="P10-200")) == {"bar_surface"}
    assert state(section(h=1000, d=940, bars="4D25"), "skin_steel") == "unchecked"


@pytest.mark.parametrize(("code", "h"), [(E2019, 900), (E2013, 900), (E2002, 960), (E1991, 900)])
def test_skin_steel_starts_above_900_mm(code, h):
    assert [state(section(code, h=each, bar=20), "skin_steel") for each in (h, h + 1)] == ["not_applicable", "met"]


@pytest.mark.parametrize(
    ("code", "inputs", "most"),
    [
        (E2002, {"h": 1260}, 200),
        (E2002, {"h": 1960, "skin_bar": 25}, 300),
        (E2002, {"h": 1810}, A13),
        (E1991, {"h": 1000, "b": 250}, 250),
        (E1991, {"h": 1000, "b": 400}, 300),
        (E1991, {"h": 1000, "b": 600, "bars": "10D20 + 10D20"}, A13 * 1000 / (0.1 * area(20, 20))),
    ],
)
def test_skin_steel_of_the_old_editions(code, inputs, most):
    result = section(code, **{"bars": "3D20"} | inputs)
    assert (result["s_skin_max"], result["s_skin"]) == approx((most, most // 10 * 10))


def test_side_bars_too_close_to_build_fail():
    result = section(E2002, h=1810, bar=25, skin_bar=6)
    assert (result["skin_bars"], failed_rules(result)) == ("D6-50", {"skin_steel"})


def test_M4_a_deep_beam_gets_its_web_steel():
    inputs = {
        "h": 900,
        "span": 2000,
        "support": "simple",
        "bar": 22,
        "Mu_pos": 300,
        "Mu_neg": 0,
        "Vu": 300,
        "fyt": None,
    }
    result = beam(**inputs)
    assert (result["s"], result["skin_bars"], result.status) == (160, "D13-160", "aman")
    assert not warned(BEAM, MEMBER | inputs)
    assert failed_rules(beam(**inputs, stirrups="2D10-170")) == {"deep_beam"}


@pytest.mark.parametrize(
    ("code", "support", "deep", "slender"),
    [
        (E2019, "simple", 2000, 2001),
        (E2013, "cantilever", 1000, 1001),
        (E2002, "simple", 2199, 2200),
        (E1991, "fixed", 2199, 2200),
    ],
)
def test_what_makes_a_beam_deep(code, support, deep, slender):
    outcomes = [state(beam(code, bar=20, span=span, support=support), "deep_beam") for span in (deep, slender)]
    assert outcomes == ["met", "not_applicable"]


@pytest.mark.parametrize(
    ("code", "inputs", "vertical", "horizontal"),
    [
        (E2019, {"b": 800, "h": 1060}, area(2, 10) / 2, 2 * A13 / 2),
        (E2013, {"h": 1060}, 200, 200),
        (E2019, {"h": 2060, "legs": 4}, 300, 300),
        (E2002, {"b": 800, "h": 1060}, area(2, 10) / 1.2, 2 * A13 / 2),
        (E1991, {"h": 960}, 180, 300),
        (E2002, {"h": 3060, "legs": 4, "skin_bar": 19}, 500, 500),
    ],
)
def test_web_steel_of_a_deep_beam(code, inputs, vertical, horizontal):
    result = beam(code, span=3000, bars_pos="3D20", bars_neg="3D20", bar=None, **inputs)
    assert (result["s_deep"], result["s_web_max"]) == approx((vertical, horizontal))


TEE = {"h": 600, "hf": 120, "bf": 1200, "Mu": -100}


def test_M5_a_determinate_beam_with_its_flange_in_tension():
    result = section(**TEE, bar=16)
    assert (result["As_min_f"], result["bars"], result.status) == (approx(668, abs=0.5), "4D16", "aman")
    assert section(**TEE, bar=16, support="continuous")["bars"] == "3D16"
    assert state(section(**TEE, bars="3D16"), "flange_minimum_steel") == "unchecked"
    assert section(**TEE, bars="4D16").status == section(E1991, **TEE, bars="3D16", support="simple").status == "aman"


@pytest.mark.parametrize("support", ["simple", "end_span", "continuous", "propped", "fixed", "cantilever"])
def test_which_supports_are_determinate(support):
    assert section(**TEE, bars="3D16", support=support).ok == (support not in ("simple", "cantilever"))


@pytest.mark.parametrize(("bf", "width"), [(500, 500), (1200, 600), (None, 600)])
def test_the_flange_in_tension_counts_up_to_twice_the_web(bf, width):
    assert section(**TEE | {"bf": bf, "Mu": -200}, bars="4D20")["As_min_f"] == approx(1.4 / 420 * width * 540)


def test_no_moment_puts_no_flange_in_tension():
    assert state(beam(hf=120, spacing=3000, Mu_neg=0, support="simple"), "flange_minimum_steel") == "not_applicable"


def test_U3_axial_tension_takes_strength_from_the_bars():
    force, given = area(4, 20) * 420, {"bars_pos": "4D20", "bars_neg": "4D20", "bar": None}
    pull = force - 200e3 / 0.9
    exact = 0.9 * (pull * (250 - pull / (2 * 0.85 * 30 * 300)) + force * 190) / 1e6
    arm = 440 - force / (2 * 0.85 * 30 * 300)
    allowed = (0.9 * force * arm - 200e3 * (arm - 190)) / 1e6
    assert 0.95 * exact < allowed < exact
    assert beam(**given, Nu=-200, Mu_neg=allowed - 0.01).status == "aman"
    assert failed_rules(beam(**given, Nu=-200, Mu_neg=allowed + 0.01)) == {"axial_force"}
    assert beam(Nu=-200, Mu_neg=150)["As_neg"] > beam(Mu_neg=150)["As_neg"]
    assert not beam(**given, Nu=-2000).ok


def test_both_faces_share_a_tension_that_one_cannot_carry():
    most = 2 * 0.9 * area(4, 20) * 0.42 - 20 / 0.19
    assert section(bars="4D20", Mu=20, Nu=-most + 0.1).ok
    assert failed_rules(section(bars="4D20", Mu=20, Nu=-most - 0.1)) == {"axial_force"}
    assert state(section(bars="4D20", Mu=None, Nu=-1), "axial_force") == "unchecked"


def test_axial_tension_forfeits_the_waiver():
    assert section(bars="3D10", Mu=10, Nu=0).ok
    assert failed_rules(section(bars="3D10", Mu=10, Nu=-0.5)) == {"minimum_steel"}


def test_a_beam_takes_little_compression():
    assert beam(Nu=449).status == "aman"
    assert "axial_force" in failed_rules(beam(Nu=450))


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_U5_plain_bars(code):
    mild = {"fy": 300, "fyt": 300}
    for inputs in ({"stirrups": "2P10-150"}, {"bars_pos": "4P19"}, {"bar_type": "plain"}, {"stirrup_type": "plain"}):
        assert failed_rules(beam(code, **mild, **inputs)) == (set() if code == E1991 else {"bar_surface"})
    assert failed_rules(beam(code, fy=301, bars_neg="4P19")) == {"bar_surface"}
    assert failed_rules(stirrups(code, d=440, fyt=301, stirrups="P10-150")) == {"bar_surface"}


def test_U9_a_bar_marked_with_a_diameter_sign_is_doubted():
    assert section(bars="3Ø19", fy=240).status == section(E1991, bars="3Ø19", fy=301).status == "belum lengkap"
    assert section(E1991, bars="3Ø19", fy=300).status == "aman"
    assert "plain bar" in warned(BEAM, MEMBER | {"bar": 19, "bars_comp_neg": "2Ø13"})


def test_M9_what_the_span_settles_is_named_without_it():
    result = beam(span=None, support=None)
    unchecked = {each.rule for each in result.rules if each.state == "unchecked"}
    assert unchecked == {"deep_beam", "deflection"}
    assert [check.needs for check in result.checks if check.ok is None] == [("span", "support"), ("span",)]


@pytest.mark.parametrize(
    ("support", "ratio"),
    [
        ("simple", 16),
        ("end_span", 18.5),
        ("propped", 18.5),
        ("continuous", 21),
        ("fixed", 21),
        ("cantilever", 8),
        (None, 8),
    ],
)
def test_least_depth(support, ratio):
    outcomes = [state(beam(support=support, span=500 * ratio + extra), "deflection") for extra in (0, 1)]
    assert outcomes == ["met", "unchecked"]


@pytest.mark.parametrize(
    ("code", "fy", "factor"), [(E2019, 280, 0.8), (E2013, 400, 0.4 + 4 / 7), (E2002, 400, 1), (E1991, 350, 0.9)]
)
def test_least_depth_follows_the_grade(code, fy, factor):
    assert beam(code, fy=fy, span=6300)["h_min"] == approx(300 * factor)


@pytest.mark.parametrize(("finishes", "most"), [(None, 25), ("fragile", 25), ("tolerant", 50)])
def test_a_computed_deflection_settles_a_shallow_beam(finishes, most):
    assert beam(span=12_000, deflection=most, finishes=finishes).status == "aman"
    assert failed_rules(beam(span=12_000, deflection=most + 0.01, finishes=finishes)) == {"deflection"}


@pytest.mark.parametrize(
    ("inputs", "outcome"),
    [
        ({"span": 15_000}, "met"),
        ({"span": 15_001}, "unchecked"),
        ({"span": 20_000, "unbraced": 15_000}, "met"),
        ({"span": 20_000, "unbraced": 15_001}, "failed"),
        ({"span": 20_000, "hf": 120, "spacing": 3000}, "not_applicable"),
    ],
)
def test_lateral_bracing(inputs, outcome):
    assert state(beam(**inputs), "lateral_bracing") == outcome


@pytest.mark.parametrize(
    ("code", "bars", "inputs", "ld", "top", "ldh", "lap"),
    [
        (E2019, "2D20", {}, 420 * 20 / (1.1 * 5 * 2.5), 1.3, 0.24 * 420 * 4, 1.3),
        (E2019, "2D25", {"cover": 30}, 420 * 25 / (1.1 * 5 * 2.1), 1.3, 0.24 * 420 * 5, 1.3),
        (E2013, "4D20", {}, 420 * 20 / (1.1 * 5 * 1.5), 1.3, 0.24 * 420 * 4, 1.3),
        (E2019, "8D20", {}, 420 * 20 / (1.1 * 5), 1.3, 0.24 * 420 * 4, 1.3),
        (E2019, "2D20", {"fc": 100}, 420 * 20 / (1.1 * 8.3 * 2.5), 1.3, 0.24 * 420 * 20 / 8.3, 1.3),
        (E2019, "2D20", {"h": 370}, 420 * 20 / (1.1 * 5 * 2.5), 1, 0.24 * 420 * 4, 1.3),
        (E2019, "2D20", {"h": 371}, 420 * 20 / (1.1 * 5 * 2.5), 1.3, 0.24 * 420 * 4, 1.3),
        (E2019, "2D10", {"fy": 240}, 300, 1, 150, 1),
        (E2019, "2D20", {"fy": 240, "fc": 64, "h": 370}, 300, 1, 160, 1),
        (E2002, "2D20", {}, 0.9 * 420 * 20 / (5 * 2.5), 1.3, 0.25 * 420 * 4, 1.3),
        (E1991, "2D25", {}, 0.02 * area(1, 25) * 420 / 5 * (2 - 400 / 420), 1.4, 0.25 * 420 * 5, 1.7),
        (E1991, "2P16", {"fy": 240}, 2 * 0.06 * 16 * 240, 1.4, 2 * 0.25 * 240 * 16 / 5, 1.7),
    ],
)
def test_development(code, bars, inputs, ld, top, ldh, lap):
    result = beam(code, **{"bar": None, "bars_pos": bars, "bars_neg": bars, "fc": 25} | inputs)
    found = [result[name] for name in ("ld_pos", "ld_neg", "ldh_pos", "lap_pos")]
    assert found == approx([ld, top * ld, ldh, lap * ld])


def test_large_bars_run_further_and_are_not_lapped():
    result = beam(bar=None, bars_pos="2D36", bars_neg="2D37")
    assert (result["l_ext_pos"], result["l_ext_neg"]) == (432, 444)
    assert ("lap_pos" in result.values, "lap_neg" in result.values) == (True, False)
    assert beam(bar=20)["l_ext_pos"] == 440


def test_given_stirrups_do_not_pass_on_an_assumed_grade():
    weakest = 0.75 * (0.17 * math.sqrt(30) * 300 * 440 + area(2, 10) * 240 * 440 / 150) / 1000
    inputs = {"bar": 20, "fyt": None, "stirrups": "2D10-150"}
    assert [beam(**inputs, Vu=weakest + step).status for step in (-0.1, 0.1)] == ["aman", "belum lengkap"]


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"stirrups": "2D10-150", "s": 100}, "s is ignored"),
        ({"stirrups": "2D10-150", "legs": 4}, "legs is ignored"),
        ({"stirrups": "2D10-150", "stirrup": 13}, "stirrup is ignored"),
        ({"stirrups": "2D10-150", "stirrup_type": "plain"}, "'stirrup_type'"),
        ({"bar": 19}, "'bar'"),
    ],
)
def test_U4_an_input_that_does_not_count_warns(inputs, name):
    assert name in warned(BEAM_SHEAR, STIRRUPS | {"d": 440} | inputs)


def test_a_project_wide_stirrup_gives_way_quietly():
    assert not warned(BEAM_SHEAR, STIRRUPS | {"d": 440, "stirrups": "2D13-150"}, values={"stirrup": "10 mm"})


EVERYTHING = MEMBER | {"b": 400, "h": 1000, "fc": 20, "bar": 25, "bar_comp": 16, "hf": 120, "spacing": 3000}
EVERYTHING |= {"support": "simple", "span": 3900, "Mu_neg": 1500, "Nu": -100, "Vu": 400}


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_every_line_survives_a_calculator(code):
    result = beam(code, **EVERYTHING | {"Mu_neg": 1700})
    assert {"s_tie", "s_deep", "s_skin", "Mu_N_neg"} <= result.values.keys()
    for step in result.steps:
        assert_survives(step)


def test_side_bars_reach_the_drawing_and_the_recap():
    sheet = Sheet()
    for name, data in (SECTION | {"h": 1100, "bars": "4D25", "Mu": 300}).items():
        sheet.given(name, data, unit=UNITS[name])
    BEAM_FLEXURE.procedure(sheet, CONCRETE.edition(E2019))
    figure = next(record for record, _ in flattened(sheet.records) if isinstance(record, Figure))
    drawing = ElementTree.fromstring(figure.draw())
    assert "D13-250 tiap sisi" in "".join(drawing.itertext())
    assert sheet.choices[0].details[-1] == "Tulangan samping D13-250 pada tiap sisi"


def test_side_bars_follow_the_deeper_and_heavier_section():
    inputs = {"bar": None, "b": 600, "span": 9000, "bars_pos": "10D20 + 10D20", "bars_neg": "6D20"}
    assert beam(E1991, h=1000, **inputs)["s_skin_max"] == approx(A13 * 1000 / (0.1 * area(20, 20)))
    assert beam(E2002, h=1260, **inputs)["s_skin_max"] == approx(1200 / 6)


def test_side_bars_are_drawn_evenly_between_the_corners():
    sheet = Sheet()
    for name, data in {"h": 1100, "d": 1000, "skin_bar": 13, "s_skin": 250, "skin_bars": "D13-250"}.items():
        sheet.given(name, data)
    assert [row.level for row in side_rows(sheet)] == [325, 550, 775]
    sheet.given("cover", 40)
    sheet.given("stirrup", 10)
    assert [(row.number, row.level, bool(row.label)) for row in side_rows(sheet)] == [
        (2, 300, False),
        (2, 550, True),
        (2, 800, False),
    ]
