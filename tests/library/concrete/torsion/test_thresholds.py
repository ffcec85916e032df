"""The limits of torsion that seldom govern. Figures are worked by hand, mostly for 300 × 600 with √f'c = 5."""

import math

import pytest
from pytest import approx

import calcgen
from calcgen.engine.records import Decision
from calcgen.library.concrete.torsion.declaration import BEAM_TORSION
from support.beams import E1991, E2013, E2019, area, checked, printed, said, worked
from support.verdicts import failed_rules, state

CONCRETE = {"b": 300, "h": 600, "fc": 25, "Tu": 25}
STEEL = {"d": 540, "fy": 400, "fyt": 240, "Vu": 150}
LARGE = {"b": 700, "h": 1000, "bar": 25, "stirrup": 13, "fy": 400, "fyt": 400, "Tu": 50, "Vu": 0}


def torsion(code=E2019, **inputs):
    return checked(BEAM_TORSION, code, CONCRETE | inputs).calcs["x"]


@pytest.mark.parametrize(("hf", "outline"), [(85, 180_000), (86, 180_000 + 8 * 86**2)])
def test_a_flange_counts_once_it_raises_the_cracking_torque(hf, outline):
    """Acp² / pcp is 18.00e6 mm3 for the web, 17.90e6 with 85 mm of flange and 18.01e6 with 86 mm."""
    assert torsion(Tu=1, flange="T", hf=hf)["Acp"] == outline


@pytest.mark.parametrize(("code", "clause"), [(E2019, "Tabel 22.7.4.1"), (E2013, "Pasal 11.5.1")])
def test_the_decision_to_count_torsion_is_true_and_cited(code, clause):
    (decision,) = printed(worked(BEAM_TORSION, CONCRETE, code), Decision)
    assert (decision.condition.holds, decision.ref) == (True, f"{code} {clause}")


def test_only_torsion_that_is_released_is_redistributed():
    pages = [worked(BEAM_TORSION, CONCRETE | {"torsion": "compatibility", "Tu": torque}) for torque in (22.2, 22.3)]
    assert ["diredistribusikan" in said(page) for page in pages] == [False, True]


def test_a_closed_stirrup_needs_a_core_and_two_legs():
    assert torsion(**STEEL, b=101, stirrup=10)["x1"] == 11
    for inputs, message in (({"b": 100}, "no core"), ({"legs": 1}, "two legs")):
        with pytest.raises(calcgen.InputError, match=message):
            torsion(**STEEL, **inputs)


def test_a_missing_shear_counts_as_none():
    result = torsion(**STEEL | {"Vu": None})
    assert (result["Vu"], result["Vs_req"]) == (0, 0)


def test_the_concrete_of_1991_can_carry_all_the_torsion():
    """Torsion counts from 8.1 kNm, and φTc is 10.8 kNm."""
    result = torsion(E1991, **STEEL | {"Vu": 0}, Tu=9)
    assert (result["Ts_req"], result["Vc"], state(result, "torsion_strength")) == (0, 0, "not_applicable")


def test_a_slight_shear_has_its_share_of_the_concrete_in_1991():
    ratio = 2.5 * 0.003 * 25e6 / 500
    assert torsion(E1991, **STEEL | {"Vu": 0.5})["Vc"] == approx(135 / math.hypot(1, ratio))


def test_a_slender_stirrup_has_a_shape_factor_of_at_most_one_and_a_half():
    assert torsion(E1991, **STEEL, h=900)["alpha_t"] == 1.5


def test_light_torsion_still_sets_a_spacing():
    leg = 6e6 / (0.75 * 2 * 0.85 * 210 * 510 * 240)
    assert torsion(**STEEL | {"Vu": 0}, Tu=6)["s_req"] == approx(area(1, 10) / leg)


def test_stirrups_grow_to_16_mm_where_13_mm_are_too_close():
    """One leg must give 650e6 / (0.75 × 1.7 × 607 × 907 × 240) = 3.9 mm2/mm, so 13 mm would stand 34 mm apart."""
    assert torsion(**LARGE | {"stirrup": None, "fyt": 240, "fc": 40, "Tu": 650, "bar_torsion": 25})["stirrup"] == 16


@pytest.mark.parametrize(("b", "h", "number"), [(393, 693, 6), (394, 693, 8), (393, 694, 8)])
def test_longitudinal_bars_stand_at_most_300_mm_apart(b, h, number):
    result = torsion(**LARGE | {"b": b, "h": h, "Tu": 20, "bar_torsion": 25})
    assert result["bars_torsion"] == f"{number}D25"


@pytest.mark.parametrize(("diameter", "number"), [(10, 10), (11.8, 8), (11.9, 6)])
def test_longitudinal_bars_come_in_pairs(diameter, number):
    """Al is 659.1 mm2."""
    assert torsion(**STEEL, bar_torsion=diameter)["n_l"] == number


def test_bars_of_two_sizes_add_their_areas():
    result = torsion(**STEEL, bars_torsion="4D16 + 2D13")
    assert (result["Al_prov"], result["D_l"]) == approx((area(4, 16) + area(2, 13), 13))


def test_more_than_200_bars_are_not_tried():
    pages = [worked(BEAM_TORSION, CONCRETE | LARGE | {"bar_torsion": diameter}) for diameter in (4, 13)]
    assert ["hanya dicoba 200" in said(page) for page in pages] == [True, False]


@pytest.mark.parametrize(("spacing", "bars"), [(240, "44D10"), (264, "40D11")])
def test_a_longitudinal_bar_is_a_24th_of_the_spacing(spacing, bars):
    results = [torsion(**LARGE, s=spacing + step, bars_torsion=bars) for step in (0, 1)]
    assert [failed_rules(each) for each in results] == [set(), {"torsion_bar_layout"}]


@pytest.mark.parametrize(("bars", "rules"), [("20D27", set()), ("24D27", set()), ("25D27", {"torsion_bar_layout"})])
def test_large_bars_stand_a_diameter_apart(bars, rules):
    """Their centres lie on a perimeter of 1440 − 4 × 35 = 1300 mm."""
    assert failed_rules(torsion(**STEEL | {"d": 500}, stirrup=8, legs=2, bars_torsion=bars, Tu=10)) == rules


@pytest.mark.parametrize(
    ("inputs", "rules"),
    [
        # φVc is at most 40.2 kN.
        ({"h": 250, "Vu": 40, "stirrups": "2D10-200"}, set()),
        ({"h": 250, "Vu": 41, "stirrups": "2D10-200"}, {"stirrup_spacing"}),
        ({"h": 251, "Vu": 40, "stirrups": "2D10-200"}, {"stirrup_spacing"}),
        ({"h": 1400, "Vu": 200, "stirrups": "2D13-600"}, set()),
        ({"h": 1400, "Vu": 200, "stirrups": "2D13-601"}, {"stirrup_spacing"}),
    ],
)
def test_stirrups_at_an_unknown_depth_keep_to_the_greatest_spacing(inputs, rules):
    assert failed_rules(torsion(Tu=0.1, **inputs)) == rules


@pytest.mark.parametrize(("inputs", "depth"), [({"cover": 400}, 300), ({"h": 70}, 35)])
def test_the_bound_on_d_is_at_least_half_the_depth(inputs, depth):
    assert torsion(Tu=0, Vu=5000, **inputs)["d_bound"] == depth
