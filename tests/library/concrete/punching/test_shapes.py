"""Punching at round, long and corner supports, and the bounds of a stirrup design. Figures are worked here."""

import math

import pytest
from pytest import approx

from designs import CONCRETE_CODES
from support.floors import opening, run

ROUND = {"c1": None, "diameter": "600 mm"}
SQUARED = math.sqrt(math.pi * 300**2)


def punch(*code, **changes):
    return run("punching", *code, **changes)


def test_a_round_column_inside_the_slab():
    result = punch(**ROUND, Vu=None, qu="10 kN/m2", l1="6 m", l2="5 m", Mu="-50 kNm")
    shear = 10 * (30 - math.pi * 0.4**2)
    assert (result["Vu"], result["vc2"]) == approx((shear, 0.17 * 3 * 5))
    assert result["vu"] == approx(shear * 1e3 / (math.pi * 800 * 200) + 0.4 * 50e6 / (math.pi * 200 * 400**2))


def test_a_round_column_is_squared_at_an_edge_and_for_its_stirrups():
    assert punch(**ROUND, position="edge", Vu="100 kN")["bo"] == approx(3 * SQUARED + 400)
    result = punch(**ROUND, stirrup=None, stirrups="4D10-100", lines=8)
    assert result["bo_out"] == approx(4 * SQUARED + 4 * math.sqrt(2) * 900)


def test_a_corners_shear_may_lose_a_quarter_for_each_free_edge():
    # 0.75² × 12 × 3 × 3 = 60.75 kN.
    corner = {"position": "corner", "qu": "12 kN/m2", "l1": "6 m", "l2": "6 m"}
    assert [punch(**corner, Vu=f"{shear} kN")["Vu"] for shear in (60, 61)] == approx([12 * (3.25**2 - 0.6**2), 61])


def test_two_lines_can_be_enough_beside_a_wall():
    # With a = 300 mm, the outer section carries 0.6375 × (4200 + 1697) × 200 = 751.9 kN.
    assert [punch(c1="100 mm", c2="2000 mm", Vu=f"{shear} kN")["lines"] for shear in (751, 752)] == [2, 3]


def test_a_thin_slabs_lines_are_half_its_depth_apart():
    assert punch(CONCRETE_CODES[2], d="120 mm", Vu="400 kN")["s"] == 60


def test_the_first_line_stays_within_half_the_depth():
    assert punch(stirrup=None, stirrups="4D10-120", lines=8)["a_out"] == approx(100 + 7 * 120 + 100)


@pytest.mark.parametrize(("shear", "advice"), [(1050, "Rapatkan sengkang"), (1051, "Pertebal pelat")])
def test_more_stirrups_are_advised_only_while_they_can_help(shear, advice):
    # 0.75 × 0.5 × 5 × 2800 × 200 = 1050 kN.
    checks = punch(Vu=f"{shear} kN", stirrup=None, stirrups="4D6-100").checks
    assert next(check.advice for check in checks if check.label == "Geser pons dengan sengkang").startswith(advice)


@pytest.mark.parametrize(("position", "along"), [("interior", -60), ("edge", 60)])
def test_a_mirrored_moment_gives_the_same_outer_stress(position, along):
    mirrored = punch(position=position, Mu=f"{along} kNm", Mu2="-150 kNm", lines=5)
    assert mirrored["vu_out"] == approx(punch(position=position, Mu="60 kNm", Mu2="150 kNm", lines=5)["vu_out"])


def test_an_opening_on_an_axis_moves_the_centroid_along_it_alone():
    # 150 mm are lost at 350 mm from the centre.
    result = punch(Vu="500 kN", openings=[opening(850, 0)])
    assert (result["J_x_shift"], result["J_y_shift"]) == approx((-150 * 350 / 2650, 0))
    assert result["J_y_lost"] == approx(200 * 150**3 / 12, rel=1e-9)
    assert punch(**ROUND, Vu="400 kN", openings=[opening(850, 0)])["J_y_shift"] == 0
