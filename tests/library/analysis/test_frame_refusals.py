"""Bad models get an error at the row at fault, and awkward but sound ones are solved."""

from itertools import pairwise

import pytest
from pytest import approx

from calcgen.library.analysis.frame import geometry
from support.typed_models import analysed, reaction, refused

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

STEEL = "name: S, E: 200000 MPa, A: 100 cm2, I: 10000 cm4"
BAR = "name: S, E: 200000 MPa, A: 10 cm2"
PORTAL = {"A": (0, 0, "pinned"), "B": (0, 4), "C": (6, 4), "D": (6, 0, "pinned")}
LEGS = ["i: A, j: B", "i: B, j: C", "i: D, j: C"]
GRAVITY = "case: D, member: B-C, w: 10 kN/m"


def node(name, x, z, support=None):
    return f"name: {name}, x: {x} m, z: {z} m" + f", support: {support}" * bool(support)


def typed(nodes=PORTAL, members=LEGS, sections=(STEEL,), loads=(GRAVITY,), combinations=(), more=""):
    """Each row has a line of its own."""
    nodes = [node(name, *place) for name, place in nodes.items()]
    lists = {"nodes": nodes, "members": members, "sections": sections, "loads": loads, "combinations": combinations}
    return (
        "".join(f"{key}:\n" + "".join(f"- {{{row}}}\n" for row in rows) for key, rows in lists.items() if rows) + more
    )


def error(**model):
    problem, line = refused("analysis.frame", typed(**model))
    return problem.message, line


def solved(picks=None, **model):
    return analysed("analysis.frame", typed(**model), **picks or {})


def moving_node(**model):
    message, line = error(**model)
    name = message.split("'")[1]
    assert "mechanism" in message
    assert f"name: {name}," in line
    return name


HOWE_NODES = {f"L{at}": (2 * at, 0, {0: "pinned", 6: "roller"}.get(at)) for at in range(7)}
HOWE_NODES |= {f"U{at}": (2 * at, 1.1 * min(at, 6 - at)) for at in range(1, 6)}
HOWE_BARS = [*pairwise(f"L{at}" for at in range(7)), *pairwise(["L0", "U1", "U2", "U3", "U4", "U5", "L6"])]
HOWE_BARS += [(f"L{at}", f"U{at}") for at in range(1, 6)] + [("U1", "L2"), ("U2", "L3"), ("U4", "L3"), ("U5", "L4")]


def howe(without=None):
    members = [f"i: {i}, j: {j}" for at, (i, j) in enumerate(HOWE_BARS) if at != without]
    loads = ["case: D, node: U3, FZ: -11 kN"]
    return {"nodes": HOWE_NODES, "members": members, "sections": [BAR], "loads": loads, "more": "truss: true"}


def test_a_whole_howe_truss_stands():
    assert len(HOWE_BARS) == 21
    assert solved(**howe()).calcs["x"]["Pu_tension"] == approx(1.4 * 5.5 * 2 / 1.1)


@pytest.mark.parametrize("without", range(21))
def test_a_howe_truss_that_lacks_any_bar_is_a_mechanism(without):
    assert moving_node(**howe(without)) in HOWE_NODES


@pytest.mark.parametrize("more", ["", "shear_deformation: true"])
def test_a_portal_with_four_hinges_is_refused_though_no_load_sways_it(more):
    members = [LEGS[0], LEGS[1] + ", hinges: both", LEGS[2]]
    assert moving_node(members=members, sections=[STEEL + ", shear_area: 20 cm2"], more=more) == "B"


@pytest.mark.parametrize("section", [BAR, STEEL])
@pytest.mark.parametrize(("x", "z"), [(3, 0), (0, 3), (3, 4), (2.7, 1.3), (3, 0.001)])
def test_two_bars_in_line_are_a_mechanism(x, z, section):
    nodes = {"A": (0, 0, "pinned"), "B": (x, z), "C": (2 * x, 2 * z, "pinned")}
    loads = [f"case: D, node: B, FX: {x} kN, FZ: {z} kN"]
    assert moving_node(nodes=nodes, members=LEGS[:2], sections=[section], loads=loads, more="truss: true") == "B"


def test_two_bars_that_are_in_line_but_for_rounding_are_not_called_safe():
    nodes = {"A": (0, 0, "pinned"), "B": (1, 0.333), "C": (3, 1, "pinned")}
    model = {"nodes": nodes, "members": LEGS[:2], "sections": [BAR], "more": "truss: true"}
    assert solved(loads=["case: D, node: B, FZ: -1 kN"], **model).status == "tidak aman"


def test_other_mechanisms():
    assert moving_node(nodes=PORTAL | {"A": (0, 0, "roller"), "D": (6, 0, "roller")}) == "A"
    assert moving_node(nodes=PORTAL | {"D": (6, 0)}) in "CD"
    assert moving_node(nodes=PORTAL | {"E": (8, 0), "F": (9, 2)}, members=[*LEGS, "i: E, j: F"]) in "EF"
    assert moving_node(nodes=PORTAL | {"E": (8, 4)}, members=[*LEGS, "i: C, j: E, hinges: i"]) == "E"


def test_a_moment_on_a_joint_where_every_member_is_hinged():
    members = [LEGS[0] + ", hinges: j", LEGS[1] + ", hinges: i", LEGS[2]]
    message, line = error(members=members, loads=["case: D, node: B, MY: 5 kNm"])
    assert "a moment acts on the node 'B'" in message
    assert "name: B," in line
    assert solved(members=members, loads=["case: D, node: C, MY: 5 kNm"]).status == "aman"


@pytest.mark.parametrize(
    ("key", "row", "words"),
    [
        ("members", "i: B, j: B", "'B-B' has no length"),
        ("members", "i: A, j: Q", "no node 'Q'"),
        ("members", "i: A, j: C, section: T", "no section 'T'"),
        ("members", "name: b-c, i: A, j: C", "already a member 'B-C'"),
        ("members", "i: C, j: B", "'C-B' lies on top of 'B-C'"),
        ("members", "i: A, j: C, hinges: k", "'k' is not a choice"),
        ("sections", "name: s, b: 1 m, h: 1 m, E: 20000 MPa", "already a section 'S'"),
        ("sections", "name: T, E: 20000 MPa", "'T' has no size"),
        ("sections", "name: T, b: 1 m, E: 20000 MPa", "'T' needs both b and h"),
        ("sections", "name: T, b: 1 m, h: 1 m", "'T' has no modulus"),
        ("sections", "name: T, b: 1 m, h: 1 m, I: 1 m4", "'I' has no meaning"),
        ("sections", "name: T, b: 1 m, diameter: 1 m", "'b' has no meaning"),
        ("loads", "case: D, member: B-C, P: 1 kN, at: 6.007 m", "off the member 'B-C'"),
        ("loads", "case: D, member: B-C, P: 1 kN, at: -0.002 m", "off the member 'B-C'"),
        ("loads", "case: D, member: [B-C, A-B], w: 1 kN/m, to: 5 m", "off the member 'A-B'"),
        ("loads", "case: D, member: B-C, w: 1 kN/m, from: 4 m, to: 2 m", "'B-C' has no length"),
        ("loads", "case: D, member: B-C, P: 1 kN", "needs its place"),
        ("loads", "case: D, member: B-C, P: 1 kN, at: 1 m, w: 1 kN/m", "'w' has no meaning"),
        ("loads", "case: D, member: B-C, w: 1 kN/m, at: 1 m", "'at' has no meaning"),
        ("loads", "case: D, member: B-C, FZ: 1 kN", "'FZ' has no meaning"),
        ("loads", "case: D, member: B-C, w_end: 1 kN/m", "no load on the member 'B-C'"),
        ("loads", "case: D, member: A-B, w: 1 kN/m, direction: projected", "no length on plan"),
        ("loads", "case: D, member: C-B, w: 1 kN/m", "no member 'C-B'"),
        ("loads", "case: D, member: [B-C, A-B, b-c], w: 1 kN/m", "member 'b-c' is listed twice"),
        ("loads", "case: D, node: [B, B], FX: 1 kN", "node 'B' is listed twice"),
        ("loads", "case: D, node: Q, FX: 1 kN", "no node 'Q'"),
        ("loads", "case: D, node: B, P: 1 kN", "'P' has no meaning"),
        ("loads", "case: D, node: B", "no load on its node"),
        ("loads", "case: D, w: 1 kN/m", "on a node or on a member"),
        ("loads", "case: D, node: B, member: B-C, w: 1 kN/m", "on a node or on a member"),
        ("loads", "case: service, node: B, FX: 1 kN", "cannot be named 'service'"),
        ("combinations", "name: U2, L: 1.6", "no load case 'L'"),
        ("combinations", "name: U2, D: 0", "'U2' has no load"),
        ("combinations", "name: U2, D: 1.2, d: 1.2", "case 'd' is listed twice"),
        ("combinations", "name: u, D: 1.2", "already a combination 'U'"),
        ("combinations", "name: D, D: 1.2", "'D' is the name of a load case"),
    ],
)
def test_a_bad_row_is_named_at_its_line(key, row, words):
    sound = {"members": LEGS, "sections": [STEEL], "loads": [GRAVITY], "combinations": ["name: U, D: 1.4"]}
    message, line = error(**sound | {key: [*sound[key], row]})
    assert words in message
    assert row in line


@pytest.mark.parametrize(
    ("model", "words", "at"),
    [
        ({"nodes": PORTAL | {"E": (9, 9)}}, "'E' is on no member", "name: E"),
        ({"nodes": PORTAL | {"b": (9, 9)}}, "already a node 'B'", "name: b"),
        ({"nodes": PORTAL | {"E": (6, 4.0009)}}, "'C' and 'E' are at one place", "name: E"),
        ({"nodes": PORTAL | {"E": (10_001, 0)}}, "outside what this module covers", "name: E"),
        ({"nodes": PORTAL | {"C": (0.0009, 4)}}, "'B-C' has no length", "i: B, j: C"),
        ({"nodes": PORTAL | {"A": (0, 0), "D": (6, 0)}}, "no support", "name: A"),
        ({"sections": [BAR]}, "'A-B' bends", "i: A, j: B"),
        ({"sections": [STEEL, BAR.replace("S", "T")]}, "has no section", "i: A, j: B"),
        ({"sections": [STEEL + ", weight: 1 kN/m, unit_weight: 78 kN/m3"]}, "'unit_weight' has no meaning", "name: S"),
        ({"sections": [BAR], "nodes": PORTAL | {"E": (0, 2)}, "more": "truss: true"}, "through the node 'E'", "j: B"),
        ({"more": "shear_deformation: true"}, "'S' has no shear area", "name: S"),
        ({"more": "self_weight: true"}, "self weight of the section 'S'", "name: S"),
        ({"loads": []}, "no load", "calc: x"),
    ],
)
def test_a_bad_model_is_named_at_its_line(model, words, at):
    message, line = error(**model)
    assert words in message
    assert at in line


@pytest.mark.parametrize(("z", "joined", "warned"), [(3.9991, True, False), (3.99, False, True), (3.94, False, False)])
def test_a_node_that_just_misses_a_member_is_doubted(z, joined, warned):
    nodes = PORTAL | {"E": (3, 0, "fixed"), "F": (3, z)}
    result = solved({"R": reaction("E", "D")}, nodes=nodes, members=[*LEGS, "i: E, j: F"])
    assert (result.calcs["y"]["R"] > 20) == joined
    assert ["'F' is 10 mm from the member 'B-C'" in each.message for each in result.warnings] == [True] * warned


def test_the_limits_on_cases_and_combinations():
    loads = [f"case: C{at}, node: B, FX: 1 kN" for at in range(51)]
    combinations = [f"name: U{at}, C{at % 50}: 1" for at in range(201)]
    assert solved(loads=loads[:50], combinations=combinations[:200]).status == "aman"
    assert error(loads=loads) == ("a frame takes up to 50 load cases", f"      - {{{loads[-1]}}}")
    assert "up to 200 combinations" in error(loads=loads[:50], combinations=combinations)[0]


def test_the_limit_on_nodes_and_members(monkeypatch):
    monkeypatch.setattr(geometry, "MOST_MEMBERS", 4)
    assert solved(members=[*LEGS, "i: A, j: C"]).status == "aman"
    assert "up to 4 members" in error(members=[*LEGS, "i: A, j: C", "i: B, j: D"])[0]
    assert "up to 4 nodes" in error(nodes=PORTAL | {"E": (3, 4)})[0]


def test_a_cantilever_of_500_members_is_sound():
    nodes = {f"N{at}": (at / 100, 0, None if at else "fixed") for at in range(501)}
    members = [f"i: {i}, j: {j}" for i, j in pairwise(nodes)]
    result = solved(nodes=nodes, members=members, loads=["case: D, node: N500, FZ: -6 kN"])
    assert (result.status, result.warnings) == ("aman", ())
    assert result.calcs["x"]["deflection"] == approx(1e3 * 6 * 5**3 / (3 * 20_000), rel=1e-4)


@pytest.mark.parametrize(("shift", "link"), [(0, 1), (9990, 1), (-9990, 1), (0, 100)])
def test_stiff_links_and_large_coordinates_are_sound(shift, link):
    """A column with a bracket 0.2 m long, whose moment bends it by M h² / 2 EI."""
    nodes = {"A": (shift, shift, "fixed"), "B": (shift, shift + 4), "C": (shift + 0.2, shift + 4)}
    sections = [STEEL, f"name: R, E: 200000 MPa, A: {link} m2, I: {link} m4"]
    members = [LEGS[0] + ", section: S", LEGS[1] + ", section: R"]
    calc = solved(nodes=nodes, members=members, sections=sections, loads=["case: D, node: C, FZ: -50 kN"]).calcs["x"]
    assert (calc.status, calc["Mu_neg"], calc["sway"]) == ("aman", approx(14, rel=1e-4), approx(4, rel=1e-4))


def test_a_frame_with_every_node_fixed_is_sound():
    calc = solved(nodes={name: (x, z, "fixed") for name, (x, z, *_) in PORTAL.items()}).calcs["x"]
    assert (calc.status, calc["Mu_neg"], calc["Mu_pos"]) == ("aman", approx(42), approx(21))


def test_a_large_movement_in_a_case_that_is_in_no_service_combination_fails():
    """Two bars that are nearly in line, which only the wind loads."""
    model = {
        "nodes": {"A": (0, 0, "pinned"), "B": (1, 0.333), "C": (3, 1, "pinned")},
        "members": LEGS[:2],
        "sections": [BAR],
        "loads": ["case: D, node: A, FZ: -1 kN", "case: W, node: B, FZ: -1 kN"],
        "combinations": ["name: U, D: 1.2, W: 1", "name: S, D: 1, service: true"],
    }
    assert solved(**model, more="truss: true").status == "tidak aman"


@pytest.mark.parametrize(("sag", "status"), [(0.29, "aman"), (0.31, "tidak aman")])
def test_a_sag_is_judged_by_its_own_span(sag, status):
    """Ten simple spans of 6 m, each of which sags by 5 (1.4 w) L⁴ / 384 EI."""
    nodes = {f"N{at}": (6 * at, 0, "roller" if at else "pinned") for at in range(11)}
    members = [f"i: {i}, j: {j}, hinges: both" for i, j in pairwise(nodes)]
    w = sag * 384 * 20_000 / (5 * 1.4 * 6**4)
    assert solved(nodes=nodes, members=members, loads=[f"case: D, member: N4-N5, w: {w:.4f} kN/m"]).status == status


@pytest.mark.parametrize(
    ("factors", "light"),
    [("D: 1.2, L: 1.6", ""), ("D: 1.19, L: 1.6", "D"), ("D: 1.4, L: 1.59", "L"), ("D: 1, L: 1", "D")],
)
def test_combinations_that_are_not_factored_leave_the_calc_incomplete(factors, light):
    result = solved(loads=[GRAVITY, GRAVITY.replace("D", "L")], combinations=[f"name: U, {factors}"])
    assert result.status == ("belum lengkap" if light else "aman")
    assert [each.message[-1] for each in result.warnings] == list(light)


def test_dead_load_alone_has_one_strength_combination():
    least = "{data: x.reactions, where: {joint: A, case_type: Combination}, min: FZ}"
    assert solved({"R": least}).calcs["y"]["R"] == approx(1.4 * 30)


@pytest.mark.parametrize(
    ("load", "warns"),
    [
        ("case: D, node: B, FZ: 5 kN", True),
        ("case: D, node: B, FZ: -5 kN", False),
        ("case: D, member: B-C, w: -5 kN/m", True),
        ("case: D, member: B-C, P: -5 kN, at: 1 m", True),
        ("case: D, member: B-C, w: -5 kN/m, direction: normal", False),
        ("case: W, node: B, FZ: 5 kN", False),
    ],
)
def test_a_weight_that_acts_upwards_is_doubted(load, warns):
    assert ["acts upwards" in each.message for each in solved(loads=[GRAVITY, load]).warnings] == [True] * warns
