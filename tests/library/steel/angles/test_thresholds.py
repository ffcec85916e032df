"""Angle members just either side of their thresholds, by hand from AISC 360-16."""

import math

import pytest
from pytest import approx

from calcgen import InputError
from support.printout import PrintedRun

MEMBER = "Pu: 10 kN, length: 2 m, grade: BJ 37"
OWN = "leg: 100 mm, leg_thickness: 10 mm, A_angle: 1900 mm2, centroid: 28 mm, rx: 30 mm, rv: 20 mm"
JOINT = "bolts: 2, bolt: 16 mm, pitch: 60 mm"


def tie(text="section: L 100x100x10", **inputs):
    return PrintedRun("steel.tension", f"{MEMBER}, {text}", **inputs)


def strut(**inputs):
    return PrintedRun("steel.compression", f"{MEMBER}, {OWN}", **inputs)


@pytest.mark.parametrize(
    ("name", "inside", "outside"),
    [("centroid", "5.1 mm", "5 mm"), ("centroid", "49.9 mm", "50 mm"), ("rx", "49.9 mm", "50 mm"),
     ("rv", "29.9 mm", "30 mm"), ("A_angle", "1500 mm2", "1499 mm2"), ("A_angle", "2500 mm2", "2501 mm2")],
)  # fmt: skip
def test_properties_must_be_those_of_an_equal_angle(name, inside, outside):
    assert tie(OWN, **{name: inside}).calc.ok
    with pytest.raises(InputError, match="not those of an equal angle"):
        tie(OWN, **{name: outside})


def test_the_name_and_the_count_of_angles_agree():
    assert tie(angles=2)["section"] == tie("section: 2L 100x100x10", angles=2)["section"] == "2L 100x100x10"
    with pytest.raises(InputError, match="angles is 1"):
        tie("section: 2L 100x100x10", angles=1)


def test_a_single_strut_takes_one_length_and_its_own_restraint():
    assert strut(K=1, length_y="2 m")["slenderness"] == approx(72 + 0.75 * 2000 / 30)
    with pytest.raises(InputError, match="its own end restraint"):
        strut(K=0.9)
    with pytest.raises(InputError, match="one unbraced length"):
        strut(length_y="3 m")


@pytest.mark.parametrize("K", [0.99, 1])
def test_relying_on_end_restraint_is_noted(K):
    run = strut(K=K, loading="concentric")
    assert (run["slenderness"], "kekangan rotasi" in run.notes) == (approx(100 * K), K < 1)


@pytest.mark.parametrize("slenderness", [135, 137])
def test_buckling_turns_elastic(slenderness):
    Fe, inelastic = math.pi**2 * 2e5 / slenderness**2, slenderness <= 4.71 * math.sqrt(2e5 / 240)
    run = strut(loading="concentric", length=f"{20 * slenderness} mm")
    assert run["Fcr"] == approx(0.658 ** (240 / Fe) * 240 if inelastic else 0.877 * Fe)


@pytest.mark.parametrize(("single", "counted"), [(40, 0), (41, 20.5)])
def test_welded_connectors_count_above_forty(single, counted):
    run = strut(angles=2, gusset="10 mm", connector_type="welded", connectors=2, length=f"{60 * single} mm")
    assert run["lambda_y"] == approx(math.hypot(60 * single / math.hypot(30, 33), counted))
    assert run["lambda_1_max"] == approx(0.75 * 2 * single)


def test_the_least_edge_distance_grows_faster_above_24_mm():
    assert tie(bolts=2, bolt="25 mm", pitch="80 mm")["edge_min"] == 32


@pytest.mark.parametrize(
    ("section", "end", "edge"), [("100x100x7", 84, 84), ("200x200x15", 150, 150), ("90x90x10", 120, 72)]
)
def test_a_joint_without_distances_is_tried_at_the_greatest(section, end, edge):
    run = tie(f"section: L {section}, {JOINT}", Pu="3000 kN")
    assert (run["end_distance_block_shear"], run["edge_distance_block_shear"]) == approx((end, edge))


def test_a_gusset_with_little_or_no_net_section():
    tight = tie(bolts=2, bolt="16 mm", pitch="20.1 mm", end_distance="30 mm", edge_distance="45 mm")
    assert tight["gusset_min"] == approx(10 / (0.75 * 0.37 * (40.2 / math.sqrt(3) - 20)))
    foil = tie(f"{OWN}, {JOINT}", leg_thickness="0.5 mm", A_angle="100 mm2", pitch="20.1 mm")
    assert foil.state("gusset_thickness") == "failed"


@pytest.mark.parametrize(("gusset", "least"), [(6.5, 3), (6.6, 5), (13, 5), (13.1, 6), (19.1, 6), (19.2, 8)])
def test_the_thinner_part_sets_the_least_fillet(gusset, least):
    assert tie("section: L 200x200x20, weld_length: 100 mm", gusset=f"{gusset} mm")["w_min"] == least


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"angles": 2}, "needs the gap"),
        ({"bolts": 2, "weld_length": "90 mm"}, "both bolts and a weld"),
        ({"grade": "BJ 99"}, "not a steel grade"),
        ({"grade": None}, "strength of the steel is missing"),
        ({"grade": None, "fy": "240 MPa", "fu": "239 MPa"}, "fu is below fy"),
        ({"rv": None}, "lacks 'rv'"),
    ],
)
def test_a_member_that_is_not_fully_described(inputs, message):
    with pytest.raises(InputError, match=message):
        strut(**inputs)
