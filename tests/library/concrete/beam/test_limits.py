"""Deep beams, axial tension, idle faces, and inputs that contradict or determine each other.

Expected values are worked in each test. The lever arms are CEB's, as in Kong, Reinforced Concrete Deep Beams, 1.5.
"""

import pytest
from pytest import approx

from calcgen.library.concrete.beam.declaration import BEAM
from support.beams import (
    A13,
    E1991,
    E2002,
    E2013,
    E2019,
    MEMBER,
    area,
    beam,
    section,
    stirrups,
    warned,
)
from support.verdicts import failed_rules, state

WALL = {"h": 1560, "fc": 25, "bars": "3D20 + 3D20"}


@pytest.mark.parametrize(("code", "phi"), [(E2019, 0.75), (E2013, 0.75), (E2002, 0.8), (E1991, 0.8)])
@pytest.mark.parametrize(
    ("support", "span", "arm"),
    [
        ("simple", 3000, 0.2 * (3000 + 2 * 1560)),
        ("simple", 1500, 0.6 * 1500),
        ("continuous", 3000, 0.2 * (3000 + 1.5 * 1560)),
        (None, 1500, 0.5 * 1500),
        ("cantilever", 1500, 0.2 * (3000 + 1.5 * 1560)),
        ("simple", 6000, 1477.5 - area(6, 20) * 420 / (2 * 0.85 * 25 * 300)),
    ],
)
def test_the_bars_of_a_deep_beam_act_as_a_tie(code, phi, support, span, arm):
    most = phi * area(6, 20) * 420 * arm / 1e6
    inputs = WALL | {"support": support, "span": span}
    assert section(code, **inputs, Mu=most - 0.1).status == "aman"
    assert failed_rules(section(code, **inputs, Mu=most + 0.1)) == {"flexural_strength"}


def test_a_design_has_the_bars_for_its_tie():
    inputs = {"h": 1560, "bar": 25, "Mu": 900}
    assert section(**inputs)["As"] == approx(area(4, 25))
    assert section(**inputs, span=2000)["As"] == approx(area(7, 25))  # 900e6 / (0.75 × 420 × 868) = 3292


def test_axial_tension_adds_to_the_tie():
    most = (0.75 * area(6, 20) * 0.42 - 100) * 0.868
    assert [section(**WALL, span=2000, Nu=-100, Mu=most + extra).ok for extra in (-0.1, 0.1)] == [True, False]


DEEP = {"h": 1063, "fc": 25, "bar": None, "bars_pos": "4D20", "bars_neg": "4D20", "stirrups": "2D13-100"}


@pytest.mark.parametrize(("code", "phi", "vc", "fy"), [(E2019, 0.75, 0.17, 420), (E1991, 0.6, 1 / 6, 400)])
def test_stirrups_and_horizontal_bars_share_the_shear_of_a_deep_beam(code, phi, vc, fy):
    inputs = DEEP | {"span": 2000, "skin_bars": "D10-200", "fy": 500}
    most = phi * (vc * 5 * 300 + 2 * A13 / 100 * 3 / 12 * 280 + area(2, 10) / 200 * 9 / 12 * fy)
    assert "deep_beam" not in failed_rules(beam(code, **inputs, Vu=most - 0.1))
    assert "deep_beam" in failed_rules(beam(code, **inputs, Vu=most + 0.1))
    assert beam(code, **inputs | {"fyt": None}, Vu=most)["Vs_v"] == approx(2 * A13 / 100 * 3 / 12 * 240)


@pytest.mark.parametrize(
    ("code", "span", "factor"), [(E2019, 1500, 0.83), (E2002, 1500, 2 / 3), (E2002, 3000, 13 / 18)]
)
def test_the_web_of_a_deep_beam_limits_its_shear(code, span, factor):
    most, inputs = 0.75 * factor * 5 * 300, DEEP | {"span": span, "skin_bar": 16, "fyt": 400}
    assert beam(code, **inputs, Vu=most - 0.1).status == "aman"
    assert "deep_beam" in failed_rules(beam(code, **inputs, Vu=most + 0.1))


def test_axial_tension_needs_bars_at_the_other_face():
    inputs = {"bars": "4D20", "Mu": 19}
    assert section(**inputs, Nu=-99).status == "aman"
    assert state(section(**inputs, Nu=-101), "axial_force") == "unchecked"
    most = (0.9 * area(2, 10) * 0.42 * 0.385 + 19) / 0.19
    assert section(**inputs, bars_comp="2D10", Nu=-most + 0.1).status == "aman"
    assert failed_rules(section(**inputs, bars_comp="2D10", Nu=-most - 0.1)) == {"axial_force"}


def test_a_design_provides_the_bars_at_the_other_face():
    result = section(bar=20, Mu=19, Nu=-600)  # (600 × 0.19 − 19) / 0.38 = 250 kN, and two bars take 237.5
    assert (result["bars"], result["bars_comp"], result.status) == ("3D20", "3D20", "aman")
    assert "bars_comp" not in section(bar=20, Mu=19, Nu=-99).values


def test_a_cantilever_has_its_flange_in_tension_whatever_the_sign():
    tee = {"hf": 120, "bf": 1000, "span": 3000, "spacing": 3000, "bars": "4D22", "support": "cantilever"}
    assert section(**tee, Mu=235)["phi_Mn"] == section(**tee, Mu=-235)["phi_Mn"] == section(bars="4D22")["phi_Mn"]


def test_moments_that_contradict_the_supports():
    assert beam(span=8400, Mu_neg=0)["h_min"] == 525
    assert "has a negative moment" in warned(BEAM, MEMBER | {"bar": 19, "Mu_neg": 0})
    cantilever = MEMBER | {"bar": 19, "support": "cantilever", "span": 2000}
    assert "top in tension" in warned(BEAM, cantilever | {"Mu_neg": 59})
    assert not warned(BEAM, cantilever | {"Mu_neg": -60})


def test_the_least_depth_does_not_protect_fragile_finishes():
    assert state(beam(finishes="fragile"), "deflection") == "unchecked"
    assert beam(finishes="tolerant").status == "aman"
    assert not warned(BEAM, MEMBER | {"bar": 19, "finishes": "tolerant"})


def test_a_cantilever_must_be_long_enough_for_its_bars():
    inputs = {"support": "cantilever", "h": 260, "fc": 25, "bars_neg": "2D25", "Mu_pos": 0, "Mu_neg": 20, "Vu": 20}
    hook = 0.24 * 420 * 25 / 5
    assert [state(beam(**inputs, span=hook + 40 + extra), "development") for extra in (1, -1)] == ["met", "failed"]


def test_hanger_bars_at_a_face_with_no_moment_need_no_minimum():
    inputs = {"b": 400, "support": "simple", "bars_neg": "2D12"}
    assert beam(**inputs, Mu_neg=0).status == "aman"
    assert failed_rules(beam(**inputs, Mu_neg=1)) == {"crack_control"}
    assert "minimum_steel" in failed_rules(beam(**inputs, Mu_neg=0, Nu=-1))


def test_the_width_of_a_flange_is_asked_for_only_where_it_matters():
    web = section(bars="3D19")["phi_Mn"]
    outcomes = [section(bars="3D19", hf=100, bf=900, Mu=web + extra).status for extra in (-0.1, 0.1)]
    assert outcomes == ["aman", "belum lengkap"]


def test_a_given_depth_gives_the_cover():
    assert section(d=440, bars="3D20")["cover"] == section(d=440, bar=19)["cover"] == 40
    assert beam(d=435, bar=20)["cover"] == 45
    assert beam(d=435, bar=20).status == "aman"
    assert state(section(d=441, bars="3D20"), "cover") == "unchecked"
    assert state(section(d=440, bars="6D20"), "bar_spacing") == "unchecked"


def test_a_shallow_beam_needs_no_minimum_stirrups_while_the_concrete_is_enough():
    inputs, concrete = {"b": 200, "d": 190, "fc": 25, "stirrups": "2D8-150"}, 0.75 * 0.17 * 5 * 200 * 0.19
    assert stirrups(**inputs, h=250, Vu=concrete - 0.1).status == "aman"
    assert failed_rules(stirrups(**inputs, h=250, Vu=concrete + 0.1)) == {"stirrup_spacing"}
    assert failed_rules(stirrups(**inputs, h=251, Vu=concrete - 0.1)) == {"stirrup_spacing"}


def test_legs_must_fit_across_the_beam():
    assert [stirrups(d=440, cover=40, legs=7, b=b).ok for b in (300, 299)] == [True, False]


def test_a_crushing_axial_force_does_not_help_in_shear():
    assert [stirrups(h=500, d=440, Nu=force).ok for force in (4500, 4501)] == [True, False]


@pytest.mark.parametrize(("code", "fc", "ok"), [(E2002, 17.5, True), (E2002, 17.4, False), (E1991, 15, True)])
def test_the_least_concrete_strength_of_the_old_editions(code, fc, ok):
    assert section(code, fc=fc, bar=19).ok == ok
