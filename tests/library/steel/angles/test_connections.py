"""Bolts, welds and grades, by hand from AISC 360-16. Cases named U and M are from the fault list of release 1."""

import math

import pytest
from pytest import approx

from support import run_content, run_module

MEMBER = {"Pu": "40 kN", "section": "L 100x100x10", "length": "2 m", "grade": "BJ 37"}
BOLTS = {"bolts": 2, "bolt": "16 mm", "pitch": "60 mm", "end_distance": "30 mm", "edge_distance": "45 mm"}
STRUT = {"Pu": "190 kN", "section": "2L 50x50x5", "length": "0.9 m", "gusset": "8 mm"}


def bolted(module="steel.tension", **changes):
    return run_module(module, **MEMBER | BOLTS | changes)


def welded(**changes):
    return run_module("steel.tension", **MEMBER | {"weld_length": "100 mm"} | changes)


def passes(calc, rule):
    found = {check.ok for check in calc.checks if check.rule == rule}
    assert found
    return False if False in found else None if None in found else True


def in_project(values, module="steel.compression", inputs=STRUT):
    return run_content([{"calc": "x", "use": module, "with": inputs}], values=values)


def test_m3a_two_small_bolts_fail_whatever_their_grade():
    calc = bolted(Pu="150 kN", bolt="12 mm", pitch="50 mm")
    assert passes(calc, "bolt_shear") is False
    assert bolted(bolt="12 mm", bolt_grade="A325")["phi_Rn_bolts"] == approx(63, abs=0.2)


def test_m3b_bolts_too_close_to_each_other_and_to_the_end():
    calc = bolted(section="L 70x70x7", pitch="30 mm", end_distance="18 mm", edge_distance="40 mm")
    assert {check.rule for check in calc.checks if check.ok is False} == {"bolt_spacing", "bolt_edge_distance"}


@pytest.mark.parametrize(
    ("grade", "stress"), [("4.6", 180), ("A307", 186), ("8.8", 360), ("A325", 372), ("10.9", 450), ("A490", 469)]
)
def test_shear_of_each_grade_on_two_planes(grade, stress):
    calc = bolted(bolt_grade=grade, section="2L 100x100x10")
    assert calc["phi_Rn_bolts"] == approx(0.75 * 4 * stress * math.pi * 64 / 1000)


@pytest.mark.parametrize(("force", "outcome"), [(54.2, True), (54.4, None), (141.4, None), (141.5, False)])
def test_shear_of_an_unknown_grade(force, outcome):
    assert passes(bolted(Pu=f"{force} kN"), "bolt_shear") is outcome


@pytest.mark.parametrize(("pitch", "factor"), [(95, 1), (95.1, 0.833)])
def test_a_long_joint(pitch, factor):
    assert bolted(bolts=11, pitch=f"{pitch} mm")["rv_bolt"] == approx(factor * 180 * math.pi * 64 / 1000)


@pytest.mark.parametrize(
    ("bolt", "hole", "edge"),
    [(12, 14, 18), (16, 18, 22), (22, 24, 28), (24, 27, 30), (27, 30, 34), (30, 33, 38), (36, 39, 46)],
)
def test_standard_holes_and_least_edge_distances(bolt, hole, edge):
    calc = bolted(bolt=f"{bolt} mm", pitch="100 mm", end_distance=f"{edge} mm", edge_distance=f"{edge} mm")
    assert (calc["dh"], calc["An"], calc["edge_min"]) == approx((hole + 2, 1900 - 10 * (hole + 2), edge))
    assert passes(calc, "bolt_edge_distance")


@pytest.mark.parametrize(
    ("name", "inside", "outside", "others"),
    [
        ("pitch", 48, 47.9, {"bolt": "18 mm"}),
        ("pitch", 240, 241, {}),
        ("pitch", 192, 193, {"gusset": "8 mm"}),
        ("pitch", 305, 306, {"section": "L 100x100x13"}),
        ("end_distance", 120, 121, {}),
        ("end_distance", 150, 151, {"section": "L 100x100x13"}),
        ("edge_distance", 22, 21.9, {}),
    ],
)
def test_spacing_from_both_sides(name, inside, outside, others):
    rule = "bolt_spacing" if name == "pitch" else "bolt_edge_distance"
    assert passes(bolted(**others, **{name: f"{inside} mm"}), rule) is True
    assert passes(bolted(**others, **{name: f"{outside} mm"}), rule) is False


def test_bearing_tear_out_and_the_gusset():
    end, inner, shear = 1.2 * 21 * 0.37, 2.4 * 16 * 0.37, 0.469 * math.pi * 64
    calc = bolted(bolts=3, section="L 90x90x6", bolt_grade="A490", Pu="200 kN")
    assert calc["phi_Rn_bearing"] == approx(0.75 * 6 * (end + 2 * inner))
    assert (calc["gusset_min"], calc["gusset_used"]) == approx((200 / (0.75 * (end + 2 * inner)), 8))
    assert bolted(bolts=3, bolt_grade="A490")["phi_Rn_bearing"] == approx(0.75 * (10 * end + 2 * shear))
    assert bolted(pitch="44 mm")["r_inner"] == approx(1.2 * 26 * 0.37)
    assert bolted()["gusset_used"] == 10
    wide = [bolted(gusset=f"{size} mm", pitch="100 mm") for size in (2.27, 2.26)]
    assert [passes(calc, "gusset_thickness") for calc in wide] == [True, False]


def test_the_whitmore_section_of_a_bolted_gusset():
    width = 120 / math.sqrt(3)
    calc = bolted()
    assert calc["gusset_min"] == approx(40 / (0.75 * 0.37 * (width - 20)))
    assert bolted(pitch="44 mm")["r_block"] == approx(0.75 * 1.2 * 0.37 * (74 - 30))
    assert [passes(bolted(gusset=f"{size} mm"), "gusset_thickness") for size in (2.93, 2.92)] == [True, False]
    long = bolted(bolts=4, pitch="120 mm", grade="BJ 55")
    assert long["r_whitmore"] == approx(0.75 * 0.55 * 0.85 * 6 * width)
    long = bolted(bolts=4, pitch="120 mm")
    assert (long["r_whitmore"], long["r_block"]) == approx((0.9 * 0.24 * 6 * width, 0.9 * 0.24 * 390))
    strut = bolted("steel.compression")
    assert (strut["gusset_min"], "r_block" in strut.values) == (approx(40 / (0.9 * 0.24 * width)), False)


def test_the_whitmore_section_and_block_shear_of_a_welded_gusset():
    calc = welded(weld_length="500 mm")
    assert calc["r_whitmore"] == approx(0.9 * 0.24 * (100 + 1000 / math.sqrt(3)))
    assert calc["gusset_min"] == approx(40 / (0.75 * (0.6 * 0.24 * 1000 + 0.37 * 100)))


@pytest.mark.parametrize(("force", "outcome"), [(296.9, None), (297.1, False)])
def test_block_shear_fails_wherever_the_bolts_stand(force, outcome):
    # At the heel: 0.75 (0.6 × 240 × 900 + 370 × 720) N is 297 kN.
    joint = {"bolts": 2, "bolt": "16 mm", "pitch": "60 mm", "end_distance": "30 mm"}
    calc = run_module("steel.tension", **MEMBER | joint | {"Pu": f"{force} kN"})
    assert passes(calc, "block_shear") is outcome


@pytest.mark.parametrize(("gusset", "outcome"), [(2.93, None), (2.92, False)])
def test_a_thin_gusset_fails_without_the_distances(gusset, outcome):
    calc = run_module("steel.tension", **MEMBER, bolts=2, bolt="16 mm", pitch="60 mm", gusset=f"{gusset} mm")
    assert (passes(calc, "gusset_thickness"), "gusset_min" in calc.values) == (outcome, False)


@pytest.mark.parametrize(("bolt", "outcome"), [(16, None), (20, False)])
def test_a_leg_too_narrow_for_its_bolt(bolt, outcome):
    calc = run_module("steel.tension", **MEMBER | {"section": "L 40x40x4"}, bolts=2, bolt=f"{bolt} mm", pitch="60 mm")
    assert passes(calc, "bolt_edge_distance") is outcome


@pytest.mark.parametrize(("area", "status"), [(1800, "aman"), (1994, "aman"), (1996, "tidak aman")])
def test_a_named_section_is_no_stronger_than_its_table(area, status):
    assert welded(A_angle=f"{area} mm2").status == status


@pytest.mark.parametrize(("K", "status"), [(0.65, "aman"), (0.64, "belum lengkap")])
def test_no_end_is_stiffer_than_fixed(K, status):
    assert bolted("steel.compression", section="2L 100x100x10", gusset="8 mm", bolt_grade="A325", K=K).status == status


def test_block_shear_by_rupture():
    assert bolted(pitch="44 mm")["phi_Rn_block"] == approx(0.75 * 0.37 * (0.6 * (740 - 300) + 350))


def test_a_missing_distance_is_unchecked():
    calc = run_module("steel.tension", **MEMBER, bolts=2, bolt="16 mm", pitch="60 mm", end_distance="30 mm")
    assert [passes(calc, rule) for rule in ("block_shear", "bolt_bearing", "bolt_edge_distance")] == [None] * 3


@pytest.mark.parametrize(
    ("section", "least", "most"),
    [
        ("L 50x50x5", 3, 5),
        ("L 60x60x6", 3, 4),
        ("L 70x70x7", 5, 5),
        ("L 100x100x13", 5, 11),
        ("L 150x150x15", 6, 13),
        ("L 200x200x20", 8, 18),
    ],
)
def test_sizes_of_a_fillet(section, least, most):
    calc = welded(section=section)
    assert (calc["w_min"], calc["w_max"], calc["weld_size"], calc.status) == (least, most, least, "aman")
    for size, ok in ((least - 0.1, False), (most, True), (most + 0.1, False)):
        assert passes(welded(section=section, weld_size=f"{size} mm"), "weld_size") is ok


def test_a_weld_is_sized_and_its_base_metal_checked():
    per_mm = 0.75 * 0.6 * 0.415 * 0.707 * 200
    calc = welded(Pu="160 kN")
    assert (calc["w_req"], calc["weld_size"], calc["phi_Rn_weld"]) == approx((160 / per_mm, 7, 7 * per_mm))
    assert passes(welded(Pu="212 kN"), "weld_strength") is False
    assert calc["phi_Rn_base"] == approx(0.6 * 0.24 * 2000)
    brittle = {key: entry for key, entry in MEMBER.items() if key != "grade"} | {"fy": "345 MPa", "fu": "450 MPa"}
    assert run_module("steel.tension", **brittle, weld_length="100 mm")["phi_Rn_base"] == approx(0.45 * 0.45 * 2000)
    assert welded(weld_length="550 mm")["weld_size"] == 6
    for length, ok in ((20, True), (19.9, False)):
        assert passes(welded(weld_length=f"{length} mm", weld_size="5 mm"), "weld_size") is ok


@pytest.mark.parametrize(("length", "effective"), [(495, 495), (505, 503.99), (1490, 899.96), (1600, 900)])
def test_a_long_weld(length, effective):
    assert welded(weld_length=f"{length} mm", weld_size="5 mm")["l_weld"] == approx(effective)


@pytest.mark.parametrize(("grade", "ok"), [({}, None), ({"bolt_grade": "A325"}, True), ({"bolt_grade": "A307"}, False)])
def test_a_double_strut_needs_pretensioned_bolts(grade, ok):
    assert passes(bolted("steel.compression", section="2L 100x100x10", gusset="10 mm", **grade), "built_up_ends") is ok


@pytest.mark.parametrize("module", ["steel.tension", "steel.compression"])
@pytest.mark.parametrize(
    ("name", "fits", "misfit"),
    [("pitch", 20.1, 20), ("end_distance", 10.1, 10), ("edge_distance", 10.1, 10), ("edge_distance", 81.9, 82)],
)
def test_holes_that_do_not_fit_fail(module, name, fits, misfit):
    assert passes(bolted(module, **{name: f"{misfit} mm"}), "end_connection") is False
    assert "phi_Rn_bearing" in bolted(module, **{name: f"{fits} mm"}).values


def test_a_strut_gets_the_connectors_that_its_strength_needs():
    strut = STRUT | {"length": "1.5 m", "length_y": "3 m", "grade": "BJ 37"}
    # By E6 and E4, with rv = 9.76 mm and ry = 23.6 mm.
    ry = math.hypot(15.2, 18.1)
    polar = 11.6**2 + 15.2**2 + ry**2
    twist, coupling = 77200 * 2 * 95 * 125 / 3 / (960.4 * polar), 1 - 11.6**2 / polar

    def strength(connectors):
        bend = math.pi**2 * 2e5 / ((3000 / ry) ** 2 + (1500 / (connectors + 1) / 9.76) ** 2)
        elastic = (
            (bend + twist) / (2 * coupling) * (1 - math.sqrt(1 - 4 * bend * twist * coupling / (bend + twist) ** 2))
        )
        return 0.9 * 0.9604 * (0.658 ** (240 / elastic) * 240 if elastic >= 240 / 2.25 else 0.877 * elastic)

    for enough, margin, chosen in ((1, -0.02, 1), (1, 0.02, 2), (7, -0.02, 7), (7, 0.02, 1)):
        calc = run_module("steel.compression", **strut | {"Pu": f"{-strength(enough) - margin:.3f} kN"})
        assert (calc["connectors"], calc["phi_Pn"]) == approx((chosen, strength(chosen)))
        assert calc.ok == (chosen >= enough)


@pytest.mark.parametrize(
    ("inputs", "warns"),
    [({"K": 0.65}, False), ({"K": 0.64}, True), ({"fu": "527 MPa"}, False), ({"fu": "529 MPa"}, True)],
)
def test_a_restraint_or_strength_that_no_member_has_warns(inputs, warns):
    strut = STRUT | {"fy": "240 MPa", "fu": "370 MPa", "weld_length": "100 mm"}
    assert bool(in_project({}, inputs=strut | inputs).warnings) == warns


def test_a_strut_bolted_by_one_leg_is_not_concentric():
    assert bolted("steel.compression", loading="concentric")["slenderness"] == approx(72 + 0.75 * 2000 / 30.4)


def test_a_thin_single_angle_twists():
    calc = run_module("steel.compression", **MEMBER | {"section": "L 120x120x8", "grade": "BJ 55"})
    assert "Fez" not in calc.values
    thin = {"section": "L 120x120x8", "leg_thickness": "7.6 mm", "grade": "BJ 55", "length": "0.5 m"}
    calc = run_module("steel.compression", **MEMBER | thin, loading="concentric")
    major, offset = 2 * 37.1**2 - 23.8**2, 2 * 28.6**2
    polar = offset + major + 23.8**2
    fey, fez, h = math.pi**2 * 2e5 * major / 500**2, 77200 * 232.4 * 7.6**3 / 3 / (1876 * polar), 1 - offset / polar
    assert calc["Fe"] == approx((fey + fez) / (2 * h) * (1 - math.sqrt(1 - 4 * fey * fez * h / (fey + fez) ** 2)))


@pytest.mark.parametrize(
    ("loading", "ratio", "expected"),
    [("planar", 79, 131.25), ("planar", 81, 133.25), ("space", 74, 119.2), ("space", 76, 121)],
)
def test_where_the_rule_for_one_leg_changes(loading, ratio, expected):
    calc = run_module("steel.compression", **MEMBER | {"length": f"{30.4 * ratio:.1f} mm"}, loading=loading)
    assert calc["slenderness"] == approx(expected)


@pytest.mark.parametrize(("length", "ok"), [(5850, True), (5860, False)])
def test_connectors_of_a_double_tie(length, ok):
    calc = welded(section="2L 100x100x10", length=f"{length} mm", connectors=0)
    assert passes(calc, "connector_spacing") is ok
    assert welded(section="2L 100x100x10")["a_max"] == approx(5850)


@pytest.mark.parametrize(
    ("grade", "strengths"),
    [(34, (210, 340)), (37, (240, 370)), (41, (250, 410)), (50, (290, 500)), (55, (410, 550))],
)
def test_every_grade(grade, strengths):
    calc = welded(grade=f"BJ {grade}")
    assert (calc["fy"], calc["fu"]) == strengths


@pytest.mark.parametrize("fy", [pytest.param(400, id="U5"), 280, 420])
def test_the_reinforcements_fy_does_not_set_the_steel(fy):
    result = in_project({"fy": f"{fy} MPa"})
    assert (result.ok, result.calcs["x"]["phi_Pn"]) == (False, approx(172.2, abs=0.05))
    assert "reinforcement" in str(result.warnings[0])
    assert passes(result.calcs["x"], "steel_grade") is None


@pytest.mark.parametrize("fy", [240, 250, 275, 290, 345, 355, 410])
def test_a_projects_structural_fy_still_sets_it(fy):
    result = in_project({"fy": f"{fy} MPa"})
    assert (result.calcs["x"]["fy"], bool(result.warnings)) == (fy, fy > 250)


def test_a_projects_fy_beside_a_grade_or_by_name_is_no_news():
    assert not in_project({"fy": "400 MPa"}, inputs=STRUT | {"grade": "BJ 37"}).warnings
    named = in_project({"fy": "400 MPa"}, inputs=STRUT | {"fy": "fy"})
    assert (named.calcs["x"]["fy"], named.warnings) == (400, ())
    assert in_project({}, inputs=STRUT | {"grade": "BJ 37", "fy": "290 MPa"}).warnings


@pytest.mark.parametrize(("fy", "warns"), [(199, True), (200, False), (410, False), (411, True)])
def test_an_unusual_fy_warns(fy, warns):
    assert bool(in_project({}, inputs=STRUT | {"fy": f"{fy} MPa"}).warnings) == warns


def test_a_projects_bolt_does_not_spoil_a_welded_member():
    result = in_project({"bolt": "16 mm"}, "steel.tension", MEMBER | {"weld_length": "100 mm"})
    assert (result.status, result.warnings) == ("aman", ())
