"""Breaches that partial data already show, and rules that join a beam's faces or ends. Figures are worked by hand."""

import math

import pytest
from pytest import approx

from support import run_module
from support.beams import E1991, E2002, E2019, area, beam, section, stirrups
from support.verdicts import failed, failed_rules, state


@pytest.mark.parametrize(
    ("inputs", "rules"),
    [
        # 478 mm between the bars, against 255 mm.
        ({"b": 600, "h": 400, "bars": "2D22", "d": 339, "Mu": 70}, {"crack_control"}),
        # The two layers reach 419.5 mm at most, where φMn is 372 kNm.
        ({"bars": "4D22 + 4D22", "d": 435, "fc": 35, "Mu": 385}, {"flexural_strength"}),
        ({"bars": "4D22 + 4D22", "d": 435, "fc": 35, "Mu": 300}, set()),
        # One row that is too wide, but passes in two layers.
        ({"bars": "6D22", "d": 420, "Mu": 260}, set()),
    ],
)
def test_bars_fail_without_a_cover_if_no_cover_can_save_them(inputs, rules):
    assert failed_rules(section(**inputs)) == rules


def test_a_thin_stirrup_is_tried_before_bars_are_condemned():
    # With 6 mm stirrups d is 444.5 mm and φMn is 135.2 kNm; with 10 mm, 133.9 kNm.
    assert [section(bars="3D19", d=450, Mu=135, stirrup=size).ok for size in (None, 10)] == [True, False]


def test_main_bars_given_for_their_depth_must_fit_and_be_deformed():
    assert [stirrups(h=500, b=b, bars="5D25").ok for b in (325, 324)] == [True, False]
    assert failed_rules(stirrups(h=500, bars="4P16")) == {"bar_surface"}
    assert stirrups(E1991, h=500, bars="4P16").ok


@pytest.mark.parametrize(
    ("inputs", "rules"),
    [
        ({"cover": "39 mm"}, {"cover"}),
        ({"cover": "40 mm"}, set()),
        ({"stirrups": "2P10-150"}, {"bar_surface"}),
        # d is 560 mm at most, so half of φVc is at most 62.5 kN.
        ({"Vu": "63 kN", "stirrups": "2D10-281"}, {"stirrup_spacing"}),
        ({"Vu": "63 kN", "stirrup": "10 mm", "s": "281 mm"}, {"stirrup_spacing"}),
        ({"Vu": "63 kN", "stirrups": "2D10-280"}, set()),
        ({"Vu": "62 kN", "stirrups": "2D10-400"}, set()),
        # 56.5 x 420 / (0.35 x 350) = 193.9 mm
        ({"Vu": "63 kN", "stirrups": "2D6-194"}, {"minimum_stirrups"}),
        ({"Vu": "63 kN", "stirrups": "2D6-193"}, set()),
    ],
)
def test_negligible_torsion_still_judges_what_is_given(inputs, rules):
    result = run_module("concrete.beam_torsion", E2019, b="350 mm", h="600 mm", fc="25 MPa", Tu="2 kNm", **inputs)
    assert failed_rules(result) == rules


def test_cb_is_judged_in_1991_too():
    results = [
        run_module("concrete.development", E1991, bar="25 mm", fc="25 MPa", fy="400 MPa", cb=f"{cb} mm")
        for cb in (25, 24)
    ]
    assert [each.ok for each in results] == [True, False]


@pytest.mark.parametrize(("factor", "met"), [(0.999, True), (1.001, False)])
def test_axial_tension_is_shared_by_the_real_depths_of_both_faces(factor, met):
    """Moments about the top bars, 58 mm from their face; the two bottom layers act at 421.5 mm."""
    tension = 0.9 * area(6, 16) * 420 / 1000
    moment = (tension * (421.5 - 58) - 600 * (250 - 58)) / 1000
    result = beam(bars_pos="3D16 + 3D16", bars_neg="5D16", bar=None, Nu=-600, Mu_pos=moment * factor, Mu_neg=1)
    assert ("axial_force" not in failed_rules(result)) is met


@pytest.mark.parametrize(
    ("h", "moment", "status"), [(901, 330, "unchecked"), (901, 200, "met"), (900, 330, "met"), (901, 400, "failed")]
)
def test_a_deep_section_asks_for_its_span_where_it_may_decide(h, moment, status):
    assert state(section(h=h, bars="4D19", Mu=moment), "flexural_strength") == status


@pytest.mark.parametrize(("code", "lead", "index"), [(E2019, 1 / 1.1, 40), (E2002, 0.9, 28)])
def test_bottom_bars_develop_from_an_inflection_point(code, lead, index):
    inputs = {"b": 500, "bar": None, "bars_pos": "4D36", "bars_neg": "6D19", "stirrups": "2D13-100", "span": 4000}
    result = beam(code, **inputs, Mu_pos=300, Mu_neg=100, Vu=600)
    confinement = (364 / 6 - 1 + index * area(2, 13) / 400) / 36
    assert result["ld_zero"] == approx(lead * 420 * 36 / math.sqrt(30) / confinement)
    limit = result["Mn_pos"] * 1000 / (result["ld_zero"] - 432) / math.sqrt(0.75)
    for factor, fails in ((0.99, False), (1.01, True)):
        for support in ("continuous", "simple"):
            found = failed(beam(code, **inputs, Mu_pos=300, Mu_neg=100, Vu=limit * factor, support=support))
            assert ("Penyaluran di titik balik" in found) is (fails and support == "continuous")


def span(**inputs):
    usual = {"L": "8 m", "b": "300 mm", "d": "500 mm", "fc": "25 MPa", "fyt": "280 MPa", "qD": "10 kN/m"}
    return run_module("concrete.simple_span", E2019, **(usual | inputs))


def test_live_load_on_half_the_span_keeps_shear_at_midspan():
    """wu is 76 kN/m, φVc is 95.625 kN, and half of that is under the 64 kN at midspan."""
    result = span(qL="40 kN/m")
    assert (result["Vu"], result["Vu_mid"]) == approx((266, 64))
    assert result["x_2"] == approx(0.5 + 3.5 * (266 - 95.625) / (266 - 64))
    assert (result["x_3"], result["n_4"], result["s_4"]) == (4, 0, result["s_3"])


def test_strips_follow_the_envelope():
    """At 3 m the envelope gives 121.7 kN, which needs 2D6 at 227 mm; at 2 m, 179.4 kN needs them at 70.9 mm."""
    assert span(qL="40 kN/m", strip="1 m", stirrup="6 mm")["spacings"][2] == 70


def test_a_load_under_the_weight_of_the_beam_is_doubted():
    assert [state(span(qD=f"{q} kN/m", qL="9 kN/m"), "shear_strength") for q in (3.31, 3.29)] == ["met", "unchecked"]
