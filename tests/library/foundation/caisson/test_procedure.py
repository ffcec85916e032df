import math
from itertools import pairwise
from random import Random

import pytest
from pytest import approx

import calcgen
from support import run_module
from support.calculator import assert_survives
from support.verdicts import failed_rules, state, verdict

KG = 9.80665e-3


def caisson(**inputs):
    soil = {} if "qc" in inputs else {"q_allow": "500 kPa"}
    return run_module("foundation.caisson", **{"P": "400 kN", "depth": "3 m"} | soil | inputs)


def test_cpt_capacity_matches_a_published_example():
    # A Universitas Sumatera Utara thesis, section 4.2.1, which takes pi as 3.14.
    result = caisson(diameter="0.6 m", qc="14 kg/cm2", Tf="70 kg/cm")
    assert result["Qb"] + result["Qs"] == approx(52_752 * KG, rel=1e-3)
    assert result["Q_allow"] == approx(15_826 * KG, rel=1e-3)


@pytest.mark.parametrize(("load", "ok"), [(340, True), (341, False)])
def test_self_weight_counts_against_the_bearing(load, ok):
    # (500 - 3 × 22) kPa on 0.7854 m2 is 340.9 kN.
    assert caisson(P=f"{load} kN", diameter="1 m").ok is ok


def test_the_design_is_the_least_diameter_that_passes():
    assert caisson()["diameter"] == 1.1
    assert not caisson(q_allow="60 kPa").ok


@pytest.mark.parametrize(("moment", "head", "base"), [(99, True, True), (101, False, True), (152, False, False)])
def test_the_kern_at_the_head_and_at_the_base(moment, head, base):
    # D / 8 = 0.25 m; P is 400 kN and N is 607.3 kN.
    result = caisson(diameter="2 m", M=f"-{moment} kNm")
    assert verdict(result, "Kepala sumuran bebas tarik") is head
    assert verdict(result, "Seluruh dasar sumuran menekan tanah") is base


@pytest.mark.parametrize("moment", [160, 358, 560])
def test_partial_contact_is_in_equilibrium_by_numerical_integration(moment):
    result = caisson(diameter="2 m", M=f"{moment} kNm")
    width, slices = result["c"], 4000
    xs = [1 - width * (index + 0.5) / slices for index in range(slices)]
    forces = [result["q_max"] * (1 - (1 - x) / width) * 2 * math.sqrt(1 - x * x) * width / slices for x in xs]
    assert sum(forces) == approx(400 + 66 * math.pi, rel=1e-4)
    assert sum(force * x for force, x in zip(forces, xs, strict=True)) == approx(moment, rel=1e-4)


def test_overturning_sliding_and_crushing():
    assert verdict(caisson(diameter="2 m", M="700 kNm"), "Kestabilan terhadap guling") is False
    for force, ok in ((40, True), (41, False)):
        result = caisson(diameter="2 m", Hs=f"{force} kN", base_friction=0.1)
        assert verdict(result, "Kestabilan terhadap geser") is ok
    for strength, ok in ((2.31, True), (2.29, False)):
        assert verdict(caisson(diameter="1 m", fc_shaft=f"{strength} MPa"), "Tegangan tekan badan sumuran") is ok


@pytest.mark.parametrize("soil", [{"Tf": "10 kg/cm"}, {"qc": "50 kg/cm2", "q_allow": "300 kPa"}])
def test_mixed_soil_data_is_refused(soil):
    with pytest.raises(calcgen.InputError, match="q_allow"):
        caisson(**soil)


@pytest.mark.parametrize("seed", range(30))
def test_odd_inputs_print_lines_that_survive_a_calculator(seed):
    random = Random(seed)
    inputs = {name: f"{10 ** random.uniform(-1, 4):.2f} {unit}" for name, unit in (("P", "kN"), ("M", "kNm"))}
    inputs |= random.choice([{}, {"diameter": "1.3 m"}]) | random.choice([{}, {"qc": "80 kg/cm2", "Hs": "-9 kN"}])
    for step in caisson(**inputs).steps:
        assert_survives(step)


def test_f05_a_shallow_base_does_not_take_the_pile_formula():
    # The fault list of release 1 has this sand fail at 941 to 1765 kPa.
    result = caisson(P="3000 kN", depth="2 m", diameter="1.5 m", qc="60 kg/cm2", fc_shaft="14.5 MPa")
    assert result["Qb"] / result["A"] == approx(60e4 * KG * 3.5 / 12.2)
    assert failed_rules(result) == {"soil_bearing"}


@pytest.mark.parametrize(("depth", "diameter", "share"), [(4, 1, 1), (3, 1, 9 / 16), (2, 1.5, 3.5 / 12.2), (10, 3, 1)])
def test_the_pile_formula_holds_from_four_diameters(depth, diameter, share):
    result = caisson(depth=f"{depth} m", diameter=f"{diameter} m", qc="3 MPa")
    assert result["q_allow"] == approx(1000 * share)


def test_f18_a_factor_of_safety_below_the_standards_fails():
    result = caisson(P="1500 kN", depth="4 m", diameter="1 m", qc="25 kg/cm2", SF_tip=1.2, fc_shaft="14.5 MPa")
    assert failed_rules(result) == {"safety_factor"}


@pytest.mark.parametrize("name", ["SF_tip", "SF_side"])
def test_the_least_factor_of_safety(name):
    assert [caisson(qc="9 MPa", Tf="90 kg/cm", **{name: factor}).ok for factor in (2.5, 2.49)] == [True, False]


@pytest.mark.parametrize(("depth", "given", "used"), [(4, 2.5, 2.5), (3.9, 2.5, 3), (3, 3.5, 3.5)])
def test_a_shallow_base_has_a_factor_of_at_least_three(depth, given, used):
    result = caisson(qc="9 MPa", diameter="1 m", depth=f"{depth} m", SF_tip=given)
    assert result["Qb"] / result["Q_allow"] == approx(used)


def test_settlement_is_that_of_a_rigid_disc():
    # Boussinesq's rigid punch settles N (1 - ν²) / (D E).
    result = caisson(diameter="2 m", soil_modulus="20 MPa", fc_shaft="10 MPa")
    assert result["settlement"] == approx(result["N"] * 0.91 / 40, rel=5e-3)
    assert result.status == "aman"
    assert state(caisson(diameter="2 m"), "settlement") == "unchecked"


@pytest.mark.parametrize(
    ("modulus", "allowed", "ok"), [(11.2, 0, True), (11, 0, False), (1.86, 200, True), (1.84, 200, False)]
)
def test_the_limits_on_settlement(modulus, allowed, ok):
    # It settles 277.5 mm on 1 MPa; the limit is 25 mm if left out, and never over 150 mm.
    limit = {"settlement_allow": f"{allowed} mm"} if allowed else {}
    assert caisson(diameter="2 m", soil_modulus=f"{modulus} MPa", **limit).ok is ok


def test_ground_water_lightens_the_base():
    # N is 607.3 kN, and 2 m of water lifts 61.6 kN of it.
    wet = {"diameter": "2 m", "water_depth": "1 m", "base_friction": 0.3}
    result = caisson(**wet, Hs="45 kN")
    assert (result["U"], result["H_allow"], result["SF_tilt"]) == approx((61.638, 109.14, 545.71 / 135), rel=1e-4)
    assert result.ok
    assert failed_rules(caisson(**wet, Hs="46 kN")) == {"base_contact"}
    assert state(caisson(water_depth="3 m"), "flotation") == "not_applicable"


@pytest.mark.parametrize(("load", "expected"), [(26, "met"), (25, "failed")])
def test_flotation(load, expected):
    # 1.5 × 92.46 kN of uplift, against the load and 113.1 kN of weight.
    result = caisson(P=f"{load} kN", diameter="2 m", water_depth="0 m", cyclopean_weight="12 kN/m3")
    assert state(result, "flotation") == expected


@pytest.mark.parametrize(("moment", "expected"), [(404, "met"), (406, "failed")])
def test_the_factor_against_overturning(moment, expected):
    assert state(caisson(diameter="2 m", M=f"{moment} kNm"), "overturning") == expected


def test_pressures_within_the_kern_and_the_ends_of_the_search():
    result = caisson(diameter="2 m", M="50 kNm", Hs="-10 kN")
    mean, swing = 400 / math.pi + 66, 80 / (math.pi / 4)
    assert (result["q_max"], result["q_min"]) == approx((mean + swing, mean - swing))
    assert [caisson(P=f"{load} kN")["diameter"] for load in (20, 9000)] == [0.8, 4]


def test_a_wider_base_never_bears_less():
    bearing = [caisson(qc="6 MPa", depth="4 m", diameter=f"{tenths / 10} m")["Qb"] for tenths in range(9, 18)]
    assert all(wider >= narrower * (1 - 1e-9) for narrower, wider in pairwise(bearing))


@pytest.mark.parametrize(("water", "sides"), [(0, 2.5), (1.5, 3.25), (3, 4), (4.5, 4.5), (5.7, 4.9), (6.1, 5)])
def test_ground_water_weakens_a_shallow_base(water, sides):
    # Each of D = 2 m and L = 3 m counts by half where its soil is under water.
    assert caisson(qc="6 MPa", diameter="2 m", water_depth=f"{water} m")["k_b"] == approx(sides / 12.2)


@pytest.mark.parametrize(("given", "used"), [(590, 590), (1500, 600)])
def test_friction_is_held_to_what_the_depth_and_cone_resistance_allow(given, used):
    result = caisson(qc="20 kg/cm2", Tf=f"{given} kg/cm", diameter="1 m")
    assert result["Qs"] == approx(used * 100 * math.pi * KG)


@pytest.mark.parametrize(("force", "expected"), [(50, "met"), (51, "failed")])
def test_a_horizontal_force_bends_the_foot_of_the_shaft(force, expected):
    assert state(caisson(diameter="2 m", Hs=f"{force} kN"), "shaft_tension") == expected


def test_the_light_edge_keeps_some_pressure_up_to_the_kern():
    assert caisson(diameter="2 m", M="150 kNm")["q_min"] == approx(400 / math.pi + 66 - 150 / (math.pi / 4))
