"""Which panel, beam or side governs the direct design method's limits and least sizes. Figures are worked here."""

import math

import pytest
from pytest import approx

from support.floors import OLD, metres, run, tee
from support.verdicts import failed_rules, state

OBLONG = {"column": None, "c1": "400 mm", "c2": "800 mm"}


def frame(*code, **changes):
    return run("direct_design", *code, **changes)


def test_two_spans_are_still_compared_with_each_other():
    checks = frame(l1=None, spans=metres(6, 3.9)).checks
    assert [check.ok for check in checks if check.label.startswith("Selisih")] == [False]


def test_a_column_a_metre_off_its_line_fails():
    assert failed_rules(frame(offset="1 m")) == {"column_offset"}


def test_a_slab_without_beams_gives_them_no_moment():
    result = frame()
    assert {*result["beam_supports"], *result["beam_spans"]} == {0}


@pytest.mark.parametrize(("alpha", "governing"), [(0.8, 0.8), (0.85, 1.44 * 0.85), (4, 1.44 * 4)])
def test_the_panel_furthest_from_equal_stiffness_governs(alpha, governing):
    # α1 l2² / (α2 l1²) is α1 in the square panels, and 1.44 α1 in the others.
    result = frame(l1=None, spans=metres(6, 5, 6), edge="beams", alpha_1=alpha, alpha_2=1)
    assert result["r_alpha_beams"] == approx(governing)


@pytest.mark.parametrize(("given", "counted"), [(None, 1), (1.09, 1.09), (1.11, 1)])
def test_thickness_on_unlike_beams_counts_a_given_ratio_up_to_a_tenth_above_their_own(given, counted):
    alphas = {"alpha_1": tee(300, 450, 800) / (5000 * 200**3 / 12), "alpha_2": tee(250, 500, 850) / 4e9}
    sizes = {"bw": "300 mm", "hb": "450 mm", "bw_cross": "250 mm", "hb_cross": "500 mm"}
    ratios = {name: f"{given * alpha:.9f}" for name, alpha in alphas.items() if given}
    result = frame(edge="beams", l2="5 m", fy="420 MPa", **sizes, **ratios)
    mean = counted * sum(alphas.values()) / 2
    assert result["h_min"] == approx(5750 * 1.1 / (36 + 5 * 5750 / 4750 * (mean - 0.2)))


def test_a_panel_beyond_two_to_one_takes_the_one_way_thickness():
    assert frame(edge="beams", l2="2.9 m", bw="300 mm", hb="600 mm", fy="420 MPa")["h_min"] == approx(2900 / 24)


def test_one_flexible_direction_leaves_the_edge_in_doubt():
    # 6000 × 1.1 / (36 + 5 × 0.6) = 169 mm, and a tenth more is 186 mm.
    result = frame(edge="beams", alpha_1=0.5, alpha_2=1.1, beta_t=1, h="180 mm", fy="420 MPa")
    assert state(result, "minimum_thickness") == "unchecked"


def test_a_round_column_counts_as_the_square_of_its_area():
    result = frame(column=None, diameter="500 mm", fy="420 MPa")
    assert result["h_min"] == approx((6000 - math.sqrt(math.pi * 250**2)) / 30)


def test_an_oblong_column_counts_by_its_less_helpful_side():
    assert frame(**OBLONG, drop="2000 mm", drop_depth="250 mm")["drop_depth_eff"] == approx(600 / 4)
    assert frame(**OBLONG, capital="1200 mm")["capital_depth_min"] == approx(400)


@pytest.mark.parametrize("spans", [(4, 5, 4.1), (4.1, 5, 4)])
def test_the_stiffest_joint_is_found_from_either_end(spans):
    result = frame(OLD, l1=None, spans=metres(*spans), qL="4 kN/m2", storey="4 m")
    assert result["alpha_c"] == approx(2 * 400**4 / 12 / 4 / (4e9 * (1 / 4 + 1 / 5)))


def test_a_light_live_load_on_a_light_slab_is_still_patterned():
    assert state(frame(OLD, h="80 mm", qD="1.9 kN/m2", qL="1 kN/m2"), "pattern_loading") == "unchecked"
