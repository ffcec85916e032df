"""The limits of a beam that seldom govern, each from both sides. Figures are worked by hand from the standards."""

import math

import pytest
from pytest import approx

import calcgen
from calcgen.library.concrete.beam.declaration import BEAM_FLEXURE
from calcgen.library.concrete.detailing import least_cover
from calcgen.library.concrete.editions import CONCRETE
from support.beams import E1991, E2002, E2019, SECTION, area, beam, section, stirrups, warned
from support.verdicts import state


@pytest.mark.parametrize(("code", "fc", "beta1"), [(E2019, 29.4, 0.84), (E2002, 31.4, 0.84), (E1991, 31, 0.842)])
def test_beta1_falls_from_just_past_its_knee(code, fc, beta1):
    assert section(code, fc=fc, bars="3D19")["beta1"] == approx(beta1)


@pytest.mark.parametrize(
    ("inputs", "name", "edge", "beyond"),
    [({"bars": "3D19"}, "fc", 1, 0.99), ({"bars": "3D19"}, "fc", 1000, 1001), ({"d": 440}, "As", 74_999, 75_000)],
)
def test_impossible_inputs_are_refused(inputs, name, edge, beyond):
    section(**inputs, **{name: edge})
    with pytest.raises(calcgen.InputError):
        section(**inputs, **{name: beyond})


@pytest.mark.parametrize(("member", "diameter", "cover"), [("slab", 36, 20), ("joist", 36, 20), ("slab", 37, 40)])
def test_sheltered_cover_of_thin_members(member, diameter, cover):
    assert least_cover(CONCRETE.edition(E2019), member, "sheltered", diameter) == cover


@pytest.mark.parametrize(("given", "warns"), [(444.4, False), (444.5, True)])
def test_a_depth_more_than_a_hundredth_too_great_warns(given, warns):
    assert bool(warned(BEAM_FLEXURE, SECTION | {"d": given, "cover": 40, "bars": "3D20", "Mu": 50})) == warns


def test_bars_at_the_compression_face_can_yield_in_tension():
    pull = area(4, 16) * 420
    result = section(bars="2D16", bars_comp="2D16", bf=1500, hf=120)
    assert (result["fs_comp"], result["a"]) == approx((-420, pull / (25.5 * 1500)))


def test_the_other_face_is_taken_at_the_cover_where_its_bars_are_unknown():
    assert section(bars="3D20 + 3D20", Nu=-900)["e_opposite"] == approx(250 - 60)


def test_axial_tension_never_relieves_the_moment():
    """So much steel has a lever arm shorter than its distance from the force."""
    result = section(As=12_000, d=440, Nu=-100)
    assert result["z_s"] < result["e_s"]
    assert result["Mu_N"] == approx(50)


def test_a_deep_beam_has_a_tie_for_any_moment():
    assert ["z_deep" in section(bars="3D19", span=1500, Mu=moment).values for moment in (0, 1)] == [False, True]


@pytest.mark.parametrize("support", [None, "cantilever"])
def test_a_missing_span_is_taken_as_twice_the_depth(support):
    most = 0.75 * area(4, 19) * 0.42 * 0.2 * (2 + 1.5)
    results = [section(h=1000, bars="4D19", support=support, Mu=most + step) for step in (-0.1, 0.1)]
    assert [state(each, "flexural_strength") for each in results] == ["met", "unchecked"]


def test_a_light_deep_beam_leaves_nothing_to_its_horizontal_bars():
    result = beam(span=1500)
    assert (result["Vs_h"], "s_web_req" in result.values) == (0, False)


def test_three_legs_must_fit_across_the_beam():
    assert [stirrups(d=440, cover=40, legs=3, b=b).ok for b in (160, 159)] == [True, False]


def test_the_spacing_of_two_bars_limits_their_bond():
    assert beam(b=180, bar=None, bars_pos="2D20", bars_neg="2D20")["cb_pos"] == 30


@pytest.mark.parametrize(
    ("code", "inputs", "ld"),
    [
        # cb is 364 / 6 mm. The stirrups' index counts no more than 400 MPa.
        (E2002, {"fyt": 500, "stirrups": "2D10-150"}, 0.9 * 420 * 36 * 36 / (364 / 6 + 40 * area(2, 10) / 600)),
        (E2019, {"stirrups": "2D13-50"}, 420 * 36 / 1.1 / 2.5),
    ],
)
def test_the_help_of_stirrups_in_bond_has_its_caps(code, inputs, ld):
    wide = {"b": 500, "bar": None, "bars_pos": "4D36", "bars_neg": "6D19", "span": 4000, "fc": 25, "Vu": 900}
    assert beam(code, **wide, **inputs)["ld_zero"] == approx(ld / 5)


def test_bars_helped_by_stirrups_still_need_300_mm():
    small = {"h": 250, "bar": None, "bars_pos": "2D10", "bars_neg": "2D10", "Vu": 300}
    assert beam(**small)["ld_zero"] == 300


def test_a_slight_compression_raises_vc():
    assert stirrups(h=500, d=440, Nu=0.5)["k_N"] == approx(1 + 500 / (14 * 150_000))


def test_stirrups_take_exactly_what_the_concrete_leaves():
    concrete = 0.75 * 0.17 * 5 * 300 * 0.44
    below, above = (stirrups(d=440, fc=25, Vu=concrete + step) for step in (-0.3, 0.3))
    assert (below["Vs_req"], above["s_req"]) == approx((0, area(2, 10) * 0.28 * 440 / 0.4))


def test_a_shallow_beam_is_exempt_from_just_above_half_of_phi_vc():
    half = 0.75 * 0.17 * math.sqrt(30) * 300 * 0.19 / 2
    assert stirrups(h=250, d=190, stirrups="2D8-150", Vu=half + 0.1).status == "aman"


@pytest.mark.parametrize(
    ("inputs", "name"),
    [({"As": 900}, "As"), ({"h": 1000, "skin_bars": "D13-200", "skin_bar": 10}, "skin_bar")],
)
def test_an_input_that_bars_overrule_warns(inputs, name):
    assert f"{name} is ignored" in warned(BEAM_FLEXURE, SECTION | {"bars": "4D19", "Mu": 50} | inputs)
