"""analysis.frame's inputs. Expected values are from statics and the tables of beams, unless a source is named."""

from pathlib import Path

import pytest
from pytest import approx

import calcgen
from support.typed_models import analysed, pick, reaction, refused

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

# EI is 20,000 kNm2, and the rafter is 4 m long on plan and 3 m high.
SECTION = "sections: [{name: S, E: 200000 MPa, A: 100 cm2, I: 10000 cm4}]\n"
NODES = "nodes: [{name: A, x: 0 m, z: 0 m, support: pinned}, {name: B, x: 6 m, z: 0 m, support: roller}]\n"
SPAN = NODES + "members: [{i: A, j: B}]\n"
RAFTER = SPAN.replace("x: 6 m, z: 0 m", "x: 4 m, z: 3 m")
DEAD = "loads: [{case: D, member: A-B, w: 10 kN/m}]\n"
BOTH = "loads: [{case: D, member: A-B, w: 10 kN/m}, {case: L, member: A-B, w: 5 kN/m}]\n"


def frame(inputs, *more, **picks):
    return analysed("analysis.frame", inputs, *more, **picks)


def sag(w, EI=20_000):
    return 1e3 * 5 * w * 6**4 / (384 * EI)


def test_three_frames_agree_with_opensees():
    result = calcgen.check(Path(__file__).with_name("reference_frames.yaml"))
    assert [each.ok for calc in result.calcs.values() for each in calc.expects] == [True] * 22


@pytest.mark.parametrize(
    ("load", "FX", "FZ_left", "FZ_right"),
    [
        ("member: A-B, w: 10 kN/m", 0, 25, 25),
        ("member: A-B, w: 10 kN/m, direction: projected", 0, 20, 20),
        ("member: A-B, w: 10 kN/m, direction: x", -50, -18.75, 18.75),
        ("member: A-B, w: 10 kN/m, direction: normal", 30, -8.75, -31.25),
        ("member: A-B, w: 0 kN/m, w_end: 12 kN/m", 0, 10, 20),
        ("member: A-B, w: 10 kN/m, from: 1 m, to: 3 m", 0, 12, 8),
        ("member: A-B, w: 10 kN/m, from: 3 m", 0, 4, 16),
        ("member: A-B, P: 10 kN, at: 1 m", 0, 8, 2),
        ("member: A-B, P: 10 kN, at: 1 m, direction: projected", 0, 8, 2),
        ("member: A-B, P: 10 kN, at: 1 m, direction: x", -10, -1.5, 1.5),
        ("member: A-B, P: 10 kN, at: 0 m", 0, 10, 0),
        ("member: a-b, P: 10 kN, at: 5.004 m", 0, 0, 10),
        ("node: B, FX: 8 kN", -8, -6, 6),
        ("node: [A, B], FZ: -7 kN", 0, 7, 7),
        ("node: B, MY: 12 kNm", 0, -3, 3),
    ],
)
def test_each_kind_of_load_on_a_rafter(load, FX, FZ_left, FZ_right):
    picks = {"H": reaction("A", "D", "FX"), "RA": reaction("A", "D"), "RB": reaction("B", "D")}
    result = frame(f"{RAFTER}{SECTION}loads: [{{case: D, {load}}}]", **picks)
    assert [result.calcs["y"][name] for name in picks] == approx([FX, FZ_left, FZ_right], abs=1e-7)
    assert (result.status, result.warnings) == ("aman", ())


def test_a_ladder_against_a_wall():
    result = frame(RAFTER.replace("roller", "roller_x") + SECTION + DEAD, H=reaction("B", "D", "FX"))
    assert result.calcs["y"]["H"] == approx(-50 * 2 / 3)
    assert result.calcs["x"]["Pu_compression"] == approx(1.4 * (50 * 0.6 + 100 / 3 * 0.8))


@pytest.mark.parametrize(
    ("hinges", "left", "right"), [("none", 30, 30), ("i", 22.5, 37.5), ("j", 37.5, 22.5), ("both", 30, 30)]
)
def test_hinges_between_fixed_supports(hinges, left, right):
    span = SPAN.replace("pinned", "fixed").replace("roller", "fixed").replace("j: B", f"j: B, hinges: {hinges}")
    result = frame(span + SECTION + DEAD, RA=reaction("A", "D"), RB=reaction("B", "D"))
    assert (result.calcs["y"]["RA"], result.calcs["y"]["RB"]) == approx((left, right))
    assert result.calcs["x"]["Mu_neg"] == approx(1.4 * {"none": 30, "both": 0}.get(hinges, 45))


@pytest.mark.parametrize(
    ("section", "more", "EI"),
    [
        ("b: 300 mm, h: 400 mm", "fc: 25 MPa", 23.5e6 * 1.6e-3),
        ("b: 300 mm, h: 400 mm", "fc: 25 MPa\nE: 20000 MPa", 20e6 * 1.6e-3),
        ("b: 300 mm, h: 400 mm", "fc: 25 MPa\nE: 200000 MPa", 23.5e6 * 1.6e-3),
        ("A: 100 cm2, I: 10000 cm4", "fc: 25 MPa\nE: 200000 MPa", 20_000),
        ("b: 300 mm, h: 400 mm, E: 10000 MPa", "E: 20000 MPa", 10e6 * 1.6e-3),
        ("b: 300 mm, h: 400 mm, I_factor: 0.35", "E: 20000 MPa", 0.35 * 20e6 * 1.6e-3),
        ("diameter: 400 mm", "E: 20000 MPa", 20e6 * 1.256637e-3),
        ("A: 100 cm2, I: 10000 cm4", "E: 200000 MPa", 20_000),
    ],
)
def test_each_kind_of_section(section, more, EI):
    calc = frame(f"{SPAN}{DEAD}sections: [{{name: S, {section}}}]\n{more}").calcs["x"]
    assert (calc["deflection"], calc["sway"]) == approx((sag(10, EI), 0))


def test_a_calcs_own_fc_comes_before_the_projects_modulus_of_steel():
    concrete, top = f"{SPAN}{DEAD}sections: [{{name: S, b: 300 mm, h: 400 mm}}]\n", "values: {E: 200000 MPa}"
    assert frame(concrete + "fc: 25 MPa", top).calcs["x"]["deflection"] == approx(sag(10, 23.5e6 * 1.6e-3))
    result = frame(concrete, "values: {E: 200000 MPa, fc: 25 MPa}")
    assert result.calcs["x"]["deflection"] == approx(sag(10, 23.5e6 * 1.6e-3))
    assert ["project's value of E" in each.message for each in result.warnings] == [True]
    result = frame(concrete, "values: {E: 25000 MPa, fc: 25 MPa}")
    assert (result.calcs["x"]["deflection"], result.warnings) == (approx(sag(10, 25e6 * 1.6e-3)), ())


@pytest.mark.parametrize(
    ("section", "nu", "GA"),
    [("b: 300 mm, h: 400 mm", "", 2e7 / 2.4 * 0.1), ("A: 1 m2, I: 160000 cm4, shear_area: 20 cm2", "nu: 0.25", 16_000)],
)
def test_shear_deformation(section, nu, GA):
    calc = frame(f"{SPAN}{DEAD}sections: [{{name: S, {section}}}]\nE: 20000 MPa\nshear_deformation: true\n{nu}")
    assert calc.calcs["x"]["deflection"] == approx(sag(10, 32_000) + 1e3 * 45 / GA)


@pytest.mark.parametrize(
    ("section", "more", "weight"),
    [
        ("b: 300 mm, h: 400 mm", "", 0),
        ("b: 300 mm, h: 400 mm", "self_weight: true", 2.88),
        ("b: 300 mm, h: 400 mm", "unit_weight: 25 kN/m3", 3),
        ("b: 300 mm, h: 400 mm", "unit_weight: 25 kN/m3\nself_weight: false", 0),
        ("b: 300 mm, h: 400 mm, unit_weight: 10 kN/m3", "unit_weight: 25 kN/m3", 1.2),
        ("A: 100 cm2, I: 10000 cm4", "unit_weight: 78.5 kN/m3", 0.785),
        ("A: 100 cm2, I: 10000 cm4, weight: 0.9 kN/m", "", 0.9),
    ],
)
def test_self_weight_acts_along_the_members_own_length(section, more, weight):
    result = frame(f"{RAFTER}{DEAD}sections: [{{name: S, {section}}}]\nE: 20000 MPa\n{more}", R=reaction("B", "D"))
    assert (result.calcs["y"]["R"], result.warnings) == (approx((10 + weight) * 2.5), ())


def test_the_weight_of_concrete_is_not_taken_silently_for_steel():
    weighed = SPAN + SECTION + "self_weight: true"
    assert "self weight" in refused("analysis.frame", weighed, "values: {unit_weight: 24 kN/m3}")[0].message
    rod = weighed.replace("A: 100 cm2, I: 10000 cm4", "diameter: 100 mm")
    assert ["weighs as little as concrete" in each.message for each in frame(rod).warnings] == [True]
    assert frame(rod + "\nunit_weight: 78.5 kN/m3").warnings == ()


@pytest.mark.parametrize(
    ("loads", "strength", "service"),
    # SNI 1727:2020, 2.3.1 and 2.4.1.
    [
        ({"D": 10}, 14, 10),
        ({"D": 10, "L": 1}, 14, 11),
        ({"D": 10, "L": 5}, 20, 15),
        ({"L": 5}, 8, 5),
        ({"D": 10, "L": 5, "Lr": 2}, 21, 15.25),
        ({"D": 10, "L": 1, "Lr": 2, "R": 4}, 19.4, 14),
    ],
)
def test_the_default_combinations(loads, strength, service):
    rows = ", ".join(f"{{case: {case}, member: A-B, w: {w} kN/m}}" for case, w in loads.items())
    calc = frame(f"{SPAN}{SECTION}loads: [{rows}]").calcs["x"]
    assert (calc["Mu_pos"], calc["Vu"], calc["deflection"]) == approx((4.5 * strength, 3 * strength, sag(service)))
    assert calc.status == "aman"


def test_a_service_combination_sets_the_deflection_and_no_design_force():
    combinations = "combinations: [{name: U, D: 0.9, L: -1}, {name: S, D: 3, L: 1, service: true}]"
    result = frame(SPAN + SECTION + BOTH + combinations, M=pick("forces", "max", "M3", case_type="Service"))
    assert (result.calcs["x"]["Mu_pos"], result.calcs["x"]["deflection"]) == approx((4.5 * 4, sag(35)))
    assert result.calcs["y"]["M"] == approx(4.5 * 35)


@pytest.mark.parametrize("combinations", ["", "combinations: [{name: U, D: 1.4}, {name: S, E: 1, service: true}]"])
def test_a_case_in_no_strength_combination_leaves_the_analysis_incomplete(combinations):
    assert frame(SPAN + SECTION + BOTH.replace("case: L", "case: E") + combinations).status == "belum lengkap"


def test_names_are_not_read_as_the_projects_values():
    loads = BOTH.replace("w: 5 kN/m", "w: q, to: L") + "combinations: [{name: q, D: 1.2, L: 1.6}]"
    top = "decimal: point\nvalues: {L: 6 m, D: 19 mm, A: 2 m2, B: 3 m, S: 1, q: 5 kN/m}"
    result = frame(SPAN.replace("x: 6 m", "x: L") + SECTION + loads, top, R=reaction("B", "L"))
    assert (result.calcs["x"]["Mu_pos"], result.calcs["y"]["R"]) == approx((90, 15))


def test_decimal_commas():
    loads = "loads: [{case: D, member: A-B, P: 12,5 kN, at: 1,5 m}]\ncombinations: [{name: U, D: 1,2}]"
    assert frame(SPAN + SECTION + loads, "decimal: comma").calcs["x"]["Mu_pos"] == approx(15 * 1.5 * 4.5 / 6)


FROM_FILES = SECTION + "nodes: {data: titik}\nmembers: {data: batang}\nloads: {data: beban}"
DATA = "decimal: comma\ndata: {titik: titik.csv, batang: batang.csv, beban: beban.csv}"
FILES = {
    "titik.csv": "name;x (m);z (m);support\n1;0;0;sendi\n2;1,5;0;\n3;6;0;roller\n",
    "batang.csv": "name;i;j\n10;1;2\n11;2;3\n",
    "beban.csv": "case;node;FZ (kN);member;w (kN/m)\nD;2;-8;;\nD;;;10;2,5\n",
}


def test_rows_from_csv_files():
    result = frame(FROM_FILES, DATA, FILES, R=reaction(3, "D"))
    assert result.calcs["y"]["R"] == approx(2 + 3.75 / 8)


def test_an_error_in_a_csv_file_points_to_its_row():
    problem, line = refused("analysis.frame", FROM_FILES, DATA, FILES | {"batang.csv": "name;i;j\n10;1;2\n11;2;4\n"})
    assert ("no node '4'" in problem.message, line) == (True, "11;2;4")


def test_a_varying_load_on_a_member_through_other_nodes():
    """Two equal spans of 3 m under a triangle, which is a uniform 6 kN/m and a part that the middle does not feel."""
    nodes = SPAN.replace("}]", "}, {name: C, x: 3 m, z: 0 m, support: roller}]", 1)
    loads = "loads: [{case: D, member: A-B, w: 0 kN/m, w_end: 12 kN/m}]"
    found = frame(nodes + SECTION + loads, **{f"R{name}": reaction(name, "D") for name in "ACB"}).calcs["y"]
    assert [found[f"R{name}"] for name in "ACB"] == approx([0.75, 22.5, 12.75])


@pytest.mark.parametrize("x", ["0 m", "1e-16 m", "-1e-16 m", "0.9 mm", "-0.9 mm"])
def test_a_node_a_little_off_a_column_does_not_turn_its_axes(x):
    nodes = f"{{name: A, x: 0 m, z: 0 m, support: fixed}}, {{name: B, x: 0 m, z: 4 m}}, {{name: C, x: {x}, z: 0.3 m}}"
    loads = "loads: [{case: D, member: A-B, w: 2 kN/m, direction: normal}]"
    result = frame(f"nodes: [{nodes}]\nmembers: [{{i: A, j: B}}]\n{SECTION}{loads}", H=reaction("A", "D", "FX"))
    assert (result.calcs["y"]["H"], result.calcs["x"]["Mu_pos"]) == approx((-8, 1.4 * 16), rel=1e-4)
    assert result.calcs["x"]["Mu_neg"] == 0


@pytest.mark.parametrize("at", [0.1, 0.100002, 0.100004, 0.2, 0.200002, 0.200006, 0.20001, 6])
def test_a_point_load_counts_once_on_a_member_that_is_not_quite_straight(at):
    nodes = SPAN.replace("}]", "}, {name: C, x: 0.1 m, z: 0.9 mm}, {name: D, x: 0.2 m, z: -0.9 mm}]", 1)
    loads = f"loads: [{{case: D, member: A-B, P: 10 kN, at: {at} m}}]"
    found = frame(nodes + SECTION + loads, RA=reaction("A", "D"), RB=reaction("B", "D")).calcs["y"]
    assert found["RA"] + found["RB"] == approx(10)


def test_a_truss_of_bars_with_no_inertia():
    nodes = NODES.replace("}]", "}, {name: C, x: 3 m, z: 4 m}]")
    members = "members: [{i: A, j: B}, {i: A, j: C}, {i: C, j: B}]\ntruss: true\n"
    rest = "sections: [{name: S, E: 200000 MPa, A: 5 cm2}]\nloads: [{case: D, node: C, FZ: -80 kN}]"
    calc = frame(nodes + members + rest).calcs["x"]
    assert (calc["Pu_tension"], calc["Pu_compression"], calc["Mu_pos"]) == approx((1.4 * 30, 1.4 * 50, 0))
    # By virtual work.
    assert calc["deflection"] == approx(1e3 * (2 * 50**2 * 5 + 30**2 * 6) / 80 / 1e5)
