"""The caps and floors of a footing that seldom govern. Expected values are worked in the test."""

import math

import pytest
from pytest import approx

import calcgen
from calcgen.errors import CalcError
from calcgen.library.foundation.footing import pressure_plane
from calcgen.library.foundation.footing.dowels import Joint
from designs import CONCRETE_CODES
from support import run_module
from support.verdicts import failed, failed_rules, state

NEW, OLD = CONCRETE_CODES[0], CONCRETE_CODES[3]
BASE = {"cx": "400 mm", "cy": "400 mm", "depth": "1.5 m", "qa": "220 kPa", "PD": "400 kN", "PL": "180 kN"}
BASE |= {"Bx": "1.8 m", "By": "1.8 m", "h": "500 mm", "bar": "16 mm", "dowel": "16 mm"}
BASE |= {"fc": "25 MPa", "fy": "420 MPa"}
# kPa: 0.5 m of concrete at 24 kN/m3 and 1 m of soil at 18 kN/m3, which are the defaults.
WEIGHT = 30


def footing(code=NEW, **changes):
    """None leaves an input out."""
    inputs = {name: value for name, value in (BASE | changes).items() if value is not None}
    return run_module("foundation.footing", code, **inputs)


def test_the_default_weights_and_the_bearing_of_a_column_of_the_same_concrete():
    result = footing()
    assert (result["w"], result["phi_Bk"]) == approx((WEIGHT, 0.65 * 0.85 * 25 * 160))


@pytest.mark.parametrize("diameter", [10, 13, 16, 19, 22, 25, 29, 32])
def test_the_dowel_is_the_smallest_of_which_four_will_do(diameter):
    # Four bars have an area of π D², and this column needs 98% of it.
    side = f"{diameter * math.sqrt(0.98 * math.pi / 0.005):.0f} mm"
    assert footing(cx=side, cy=side, h="900 mm", dowel=None)["dowels"] == f"4D{diameter}"


@pytest.mark.parametrize(("dowel", "expected"), [(36, "met"), (37, "failed")])
def test_no_dowel_above_36_mm_is_lapped(dowel, expected):
    assert state(footing(h="1000 mm", dowel=f"{dowel} mm"), "dowel_development") == expected


def test_a_column_too_thin_one_way_gets_no_dowels():
    result = footing(cx="131 mm")
    assert state(result, "dowels") == "failed" and "n_dowel" not in result.values


def test_at_most_200_dowels_are_tried():
    result = footing(Bx="6 m", By="6 m", MLy="1500 kNm", dowel="10 mm")
    assert (result["n_M"], state(result, "dowels")) == (200, "failed")


@pytest.mark.parametrize(("cx", "gaps"), [(310, (2, 2)), (290, (1, 3))])
def test_eight_dowels_are_split_to_stand_furthest_apart(cx, gaps):
    # Three gaps along y are 100 mm each, and two along x are 105 mm or 95 mm.
    assert Joint(cx, 400, 16, 50, 25, 420, 0.85).gaps(8) == gaps


def test_shear_friction_counts_on_the_weaker_concrete_and_on_420_mpa_at_most():
    # 0.75 × 0.2 × 20 MPa on the column is 480 kN, or 1.6 × 300 kN.
    results = [footing(Hx=f"{force} kN", fc_column="20 MPa", fy="500 MPa") for force in (299, 301)]
    assert ["geser friksi" in failed(result) for result in results] == [False, True]
    assert results[0]["Avf"] == approx(1.6 * 299e3 / (0.75 * 0.6 * 420))


@pytest.mark.parametrize(("live", "printed"), [(20, True), (25, False)])
def test_dead_load_alone_is_printed_if_it_stands_further_off_centre(live, printed):
    # 1.4D has e = 70 / 560 = 0.125 m, against 92 / 768 = 0.120 m or 100 / 768 = 0.130 m.
    assert ("Pu_2" in footing(MDy="50 kNm", MLy=f"{live} kNm").values) is printed


def test_a_small_dead_moment_is_printed_if_the_live_moment_cancels_it():
    assert footing(MDy="0.4 kNm", MLy="-0.3 kNm")["Mky_2"] == approx(1.4 * 0.4)


def test_the_dowels_are_checked_under_all_three_combinations():
    result = footing(MDy="60 kNm", MLy="-40 kNm", My="30 kNm")
    assert [result[f"Mky_{number}"] for number in (1, 2, 3)] == approx([72 - 64 + 48, 84, 54 + 48])
    assert all(f"Pn_dowel_{number}" in result.values for number in (1, 2, 3))


def test_a_corner_that_hangs_both_ways_takes_the_longer_cantilever():
    result = footing(By="2.4 m", MLx="200 kNm", MLy="150 kNm")
    assert result["Mu_top"] == approx(1.2 * WEIGHT * 1.0**2 / 2)


def test_the_area_in_contact_under_a_load_near_a_corner():
    # The pressure is a tetrahedron, whose sides are four times the load's distances from the edges.
    load = 580 + WEIGHT * 3.24
    result = footing(MLx="350 kNm", MLy="400 kNm")
    assert result["A_contact"] == approx(8 * (0.9 - 350 / load) * (0.9 - 400 / load))


def test_a_load_just_past_the_kern_both_ways_lifts_one_corner():
    load = 580 + WEIGHT * 3.24
    result = footing(MLx=f"{0.2 * load:.2f} kNm", MLy=f"{0.2 * load:.2f} kNm")
    # The line of no pressure cuts a right triangle with equal legs off the light corner.
    leg = 1.8 - result["q0"] / result["gx"]
    assert result["A_contact"] == approx(3.24 - leg**2 / 2)
    assert result["q0"] * 3.24 + result["gx"] * leg**3 / 6 == approx(load)


def test_a_hook_is_at_least_150_mm_and_at_most_its_full_length():
    small = {"Bx": "1 m", "By": "1 m", "PL": "0 kN"}
    assert footing(**small, PD="50 kN", bars="D13-140")["ldh_x"] == 150
    assert footing(**small, PD="6000 kN", bars="D16-300")["ldh_x"] == approx(0.24 * 420 * 16 / 5)


def test_anchorage_counts_on_a_root_of_8_3_mpa_at_most():
    assert footing(fc="90 MPa", bars="D25-200")["ld_x"] == approx(420 * 25 / (1.1 * 8.3 * 2.5))


@pytest.mark.parametrize(("fy", "hooked"), [(240, True), (400, False)])
def test_an_unmarked_bar_of_mild_steel_is_anchored_as_plain(fy, hooked):
    assert ("ldh_x" in footing(OLD, bars="Ø16-150", fy=f"{fy} MPa").values) is hooked


def test_the_search_starts_from_150_mm_above_the_bars():
    # With the cover and two layers of D10 that is 245 mm, which rounds up to 250 mm.
    light = {"h": None, "PD": "50 kN", "PL": "0 kN", "bar": "10 mm", "dowel": "10 mm"}
    result = footing(**light, depth="0.25 m")
    assert (result["h"], failed_rules(result)) == (250, {"dowel_development"})
    with pytest.raises(calcgen.InputError, match="above the ground"):
        footing(**light, depth="0.24 m")


def test_a_thickness_chosen_for_a_given_depth_has_room_for_the_larger_bar():
    assert footing(h=None, d="365 mm", bars_x="D10-80", bars_y="D25-200", dowel="10 mm")["h"] == 500


@pytest.mark.parametrize(("column", "side"), [(400, 0.8), (1010, 1.5)])
def test_the_narrowest_footing_reaches_200_mm_past_its_column(column, side):
    # That leaves at least 160 mm for a hook of 150 mm.
    light = {"PD": "50 kN", "PL": "0 kN", "bar": "10 mm", "cover": "40 mm", "blinding": True}
    assert footing(**light, cx=f"{column} mm", Bx=None, By=None)["Bx"] == side


@pytest.mark.parametrize(("changes", "message"), [({"bar": None}, "no bars along x"), ({"h": "107 mm"}, "whole thick")])
def test_a_footing_needs_bars_and_room_for_them(changes, message):
    with pytest.raises(calcgen.InputError, match=message):
        footing(**changes)


def test_top_bars_are_designed_with_the_larger_of_the_bottom_bars():
    result = footing(bar=None, bars_x="D13-100", bars_y="D16-150", MLy="300 kNm")
    assert result["bars_top"].startswith("D16")


def test_one_way_shear_under_a_sloping_pressure():
    # The section lies d = 417 mm from the face, and the mean pressure beyond it acts midway to the edge.
    reach = 0.7 - 0.417
    mean = 768 / 3.24 + 160 / 0.972 * (0.9 - reach / 2) / 0.9
    assert footing(MLy="100 kNm")["Vu_x"] == approx(mean * 1.8 * reach)


def test_the_pressure_needs_no_iteration_within_the_kern_or_near_a_corner(monkeypatch):
    monkeypatch.setattr(pressure_plane, "_MOST_ROUNDS", 1)
    plane = pressure_plane.bearing_plane
    assert plane(60, 0.24, 0.16, 3, 2).at((1.5, 1)) == approx(10 * (1 + 0.48 + 0.48))
    assert plane(60, 1.2, 0.8, 3, 2).at((1.5, 1)) == approx(3 * 60 / (8 * 0.3 * 0.2))
    with pytest.raises(CalcError, match="does not converge"):
        plane(60, 0.6, 0.2, 3, 2)
