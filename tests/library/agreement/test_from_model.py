"""What a design takes from the model, and what it may type instead. Spans are read off each model by hand."""

import pytest
from pytest import approx

from calcgen.library.agreement.beams import threshold_torsion
from support import run_content
from support.buildings import PLAIN, QUAKE, inputs_of

VALUES = {"fc": "25 MPa", "fy": "420 MPa", "fyt": "420 MPa", "bar": "16 mm"}
SPANS = "spans: [4.5 m, 6 m, 5 m, 3 m], right: free, b: 300 mm, h: 350 mm, qD: 4 kN/m, qL: 2 kN/m"


def designed(module, analysis, use="beam", inputs="", forces="per: member", more=""):
    design = f"{{calc: d, use: concrete.{use}, with: {{{inputs}}}, forces: {{data: a.forces, {forces}}}, {more}}}"
    result = run_content(
        [{"calc": "a", "use": f"analysis.{module}", "with": analysis}, inputs_of(design)], values=VALUES
    )
    return {name.removeprefix("d."): calc for name, calc in result.calcs.items() if name != "a"}


def of_beam(changes="", **design):
    return designed("beam", inputs_of(f"{{{SPANS}}}") | inputs_of(f"{{{changes}}}"), **design)


def spans(calcs):
    return [(calc["span"], calc["support"]) for calc in calcs.values()]


def doubt(calc):
    return "".join(each.reason for each in calc.rules if each.rule == "analysis_forces")


def test_each_span_of_a_beam_has_its_own_length_and_support():
    calcs = of_beam("h: 400 mm")
    assert spans(calcs) == [(4500, "end_span"), (6000, "continuous"), (5000, "end_span"), (3000, "cantilever")]
    assert {(calc["b"], calc["h"], calc.status) for calc in calcs.values()} == {(300, 400, "aman")}


@pytest.mark.parametrize(
    ("ends", "support"),
    [("right: pinned", "simple"), ("right: fixed", "propped"), ("left: fixed, right: fixed", "fixed")],
)
def test_a_single_span(ends, support):
    assert spans(of_beam(f"spans: [5 m], {ends}")) == [(5000, support)]


def test_a_group_takes_its_longest_span_and_the_support_that_needs_most_depth():
    """5.5 m / 18.5 is more than 6 m / 21."""
    assert spans(of_beam("spans: [5.5 m, 6 m, 4 m], right: pinned", forces="")) == [(6000, "end_span")]


@pytest.mark.parametrize("inputs", ["", "span: 6 m, support: continuous"])
@pytest.mark.parametrize(("h", "status"), [(370, "belum lengkap"), (375, "aman")])
def test_a_cantilever_needs_an_eighth_of_its_length(inputs, h, status):
    """SNI 2847:2019, table 9.3.1.1."""
    assert of_beam(f"h: {h} mm", inputs=inputs, forces="")["d"].status == status


@pytest.mark.parametrize(("short", "hidden"), [("1.7 m", True), ("1.8 m", False)])
def test_the_longest_span_does_not_hide_a_deep_beam(short, hidden):
    """A clear span of up to 4 h is deep. Each support is taken to be as wide as the beam is deep."""
    assert ("balok tinggi" in doubt(of_beam(f"spans: [5 m, {short}], right: pinned", forces="")["d"])) is hidden


def test_a_typed_span_is_kept_and_a_flange_gets_none():
    assert spans(of_beam("spans: [5 m], right: pinned", inputs="span: 4.8 m")) == [(4800, "simple")]
    assert "span" not in of_beam(inputs="hf: 120 mm, bf: 900 mm", forces="")["d"].values


PORTAL = inputs_of("""
nodes:
  - {name: A, x: 0 m, z: 0 m, support: fixed}
  - {name: K, x: 0 m, z: 2 m}
  - {name: T, x: 1.5 m, z: 2 m}
  - {name: B, x: 0 m, z: 4 m}
  - {name: M, x: 2 m, z: 4 m}
  - {name: C, x: 6 m, z: 4 m}
  - {name: D, x: 6 m, z: 1 m, support: fixed}
sections: [{name: S, b: 300 mm, h: 500 mm}]
members: [{i: A, j: K}, {i: K, j: B}, {i: K, j: T}, {i: B, j: M}, {i: M, j: C}, {i: D, j: C}]
self_weight: true
""")


def test_a_node_that_holds_nothing_does_not_shorten_a_member():
    assert spans(designed("frame", PORTAL)) == [(1500, "cantilever"), (6000, "simple"), (6000, "simple")]
    assert [calc["lu"] for calc in designed("frame", PORTAL, "column").values()] == [4000, 4000, 3000]


def test_a_span_with_a_hinge_in_it_must_be_typed():
    members = [each | ({"hinges": "j"} if each["j"] == "M" else {}) for each in PORTAL["members"]]
    assert "span" not in designed("frame", PORTAL | {"members": members}, forces="where: {member: M-C}")["d"].values


@pytest.mark.parametrize(
    ("building", "member", "expected"),
    [
        ("", "A2-B2", (6000, "end_span")),
        ("spans_x: [6 m, 5 m, 6 m]", "B2-C2", (5000, "continuous")),
        ("columns: [{section: K}, {section: none, at: B2}]", "A2-B2", (12000, "simple")),
        ("columns: [{section: K}, {section: none, at: A1}]", "A1-A2", (3800, "cantilever")),
        ("secondary_beams: [{section: B, along: y}]", "A1y1", (4000, "end_span")),
        ("secondary_beams: [{section: B, along: y, hinged: true}]", "A1y1", (4000, "simple")),
        ("cantilevers: [{line: 1, length: 1.5 m, section: B}]", "B1ky", (1300, "cantilever")),
    ],
)
def test_a_buildings_beam(building, member, expected):
    where = f"where: {{member: {member}, story: L2}}"
    assert spans(designed("building", PLAIN | inputs_of(f"{{{building}}}"), forces=where)) == [expected]


def test_the_earthquake_in_x_bends_the_side_of_a_column_that_lies_along_x():
    sections = inputs_of("[{name: K, b: 300 mm, h: 600 mm}, {name: B, b: 300 mm, h: 500 mm}]")

    building = {"calc": "a", "use": "analysis.building", "with": PLAIN | QUAKE | {"sections": sections}}
    at = "data: a.forces, where: {member: B2, story: L2"
    moments = ", ".join(f"{name}: {{{at}, case: EQx}}, abs_max: {name}}}" for name in ("M2", "M3"))
    calcs = f"""
        - {{calc: m, given: {{{moments}}}}}
        - {{calc: k, use: concrete.column, with: {{bars: 12D19}}, forces: {{{at}}}}}}}
        """
    calcs = run_content([building, *inputs_of(calcs)], values=VALUES).calcs
    assert calcs["m"]["M3"] > 1 > calcs["m"]["M2"]
    assert calcs["a"]["Tx"] < calcs["a"]["Ty"]
    assert [calcs["k"][name] for name in ("b", "h", "lu")] == [300, 600, 3500]
    # M3 becomes Mux. The radius of gyration is 0.3 of the side that bends, or that side over √12.
    assert calcs["k"]["slenderness_x"] == approx(3500 / (0.3 * 600), rel=0.04)


# 1.2 × (4 + 2.52) + 1.6 × 2 = 11.024 kN/m on 5 m gives 34.45 kNm and 27.56 kN.
@pytest.mark.parametrize(
    ("typed", "low"),
    [("Mu_pos: 34.2 kNm", False), ("Mu_pos: 34 kNm", True), ("Vu: -28 kN", False), ("Vu: 2 tonf", True)],
)
def test_a_typed_force_cannot_be_lower_than_the_analysed_one(typed, low):
    assert ("lebih kecil" in doubt(of_beam("spans: [5 m], right: pinned", inputs=typed, forces="")["d"])) is low


@pytest.mark.parametrize(
    ("load", "low"), [("Pu: 99 kN, Mux: 99 kNm", False), ("Pu: 99 kN", True), ("Pu: 1 kN, Mux: 99 kNm", True)]
)
def test_nor_can_the_typed_loads_of_a_column(load, low):
    calc = designed("frame", PORTAL, "column", f"sway: false, loads: [{{{load}}}]", "")["d"]
    assert ("lebih kecil" in doubt(calc)) is low


def test_threshold_torsion():
    """SNI 2847:2019: 0.75 × 0.083 × √25 × 150000² / 1600 Nmm."""
    assert threshold_torsion(300, 500, 25) == approx(4.377, abs=5e-4)


def frame(nodes, members):
    """Each node is a name, x, z and perhaps a support. A member `BH*` has a hinge at its second end."""
    keys = ("name", "x", "z", "support")
    rows = [dict(zip(keys, each.split(), strict=False)) for each in nodes.split(",")]
    return PORTAL | {
        "nodes": [row | {"x": f"{row['x']} m", "z": f"{row['z']} m"} for row in rows],
        "members": [{"i": each[0], "j": each[1]} | ({"hinges": "j"} if each[2:] else {}) for each in members.split()],
    }


def taken(calc, *names):
    return tuple(calc[name] for name in names if name in calc.values)


BAY = "A 0 0 fixed, B 0 4, C 6 4, D 6 0 fixed"
TWO_FLOORS = f"{BAY}, E 0 8, F 6 8, T 8 4, U 8 8"


@pytest.mark.parametrize(
    ("nodes", "members", "member", "expected"),
    [
        ("A 0 0 pinned, B 6 0 roller, H 7 0, C 12 0 roller", "AB BH* HC", "A-B", (6000, "simple")),
        ("A 0 0 pinned, B 6 0 roller, H 7 0, C 12 0 roller", "AB BH HC", "A-B", (6000, "end_span")),
        (f"{BAY}, R 3 8", "AB DC BC BR RC", "B-C", (6000, "simple")),
        (f"{BAY}, T 8 4, U 8 3", "AB DC BC CT TU", "C-T", ()),
        (TWO_FLOORS, "AB DC BC BE CF EF CT FU TU", "F-U", ()),
        (TWO_FLOORS, "AB DC BC BE CF EF CT FU TU", "E-F", (6000, "simple")),
    ],
    ids=["gerber", "no hinge", "tied gable", "hanging post", "post on a cantilever", "behind that cantilever"],
)
def test_only_a_real_support_or_span_holds_a_beam(nodes, members, member, expected):
    calc = designed("frame", frame(nodes, members), forces=f"where: {{member: {member}}}")["d"]
    assert taken(calc, "span", "support") == expected


def test_a_cantilever_with_a_post_on_it_does_not_brace_its_column():
    model = frame(f"{BAY}, K 0 2, T 1 2, U 1 3", "AK KB DC BC KT TU")
    assert designed("frame", model, "column", forces="where: {member: A-K}")["d"]["lu"] == 4000


@pytest.mark.parametrize(
    ("removed", "member", "expected"),
    [
        ("at: B1", "B1-B2", ()),
        ("lines: 1", "B1-B2", (3800, "cantilever")),
        ("lines: 1", "B2-B3", (4000, "simple")),
        ("lines: 1", "A1-B1", ()),
        ("at: A1, storeys: L2", "A1-A2", ()),
    ],
)
def test_a_beam_beside_a_removed_column(removed, member, expected):
    columns = inputs_of(f"columns: [{{section: K}}, {{section: none, {removed}}}]")
    calc = designed("building", PLAIN | columns, forces=f"where: {{member: {member}, story: Atap}}")["d"]
    assert taken(calc, "span", "support") == expected


NO_Y_BEAM = "beams: [{section: B}, {section: none, at: B1-B2, storeys: L2}]"


@pytest.mark.parametrize(
    ("changes", "lu"),
    [
        ("beams: [{section: B}, {section: K, along: y}]", 3600),
        (NO_Y_BEAM, 4000),
        (NO_Y_BEAM + ", openings: [{bays: A1-C2, storeys: L2}]", 6500),
    ],
    ids=["shallower beam", "slab alone", "void"],
)
def test_a_column_is_as_long_as_in_the_direction_that_is_held_least(changes, lu):
    where = "where: {member: B1, story: L2}"
    assert designed("building", PLAIN | inputs_of(f"{{{changes}}}"), "column", forces=where)["d"]["lu"] == lu


@pytest.mark.parametrize(("short", "hidden"), [("1.4 m", True), ("1.5 m", False)])
def test_nor_does_a_typed_span_hide_a_deep_beam(short, hidden):
    """SNI 2847:2019: a span of up to 4 h is deep."""
    calc = of_beam(f"spans: [5 m, {short}], right: pinned", inputs="span: 5 m", forces="")["d"]
    assert ("balok tinggi" in doubt(calc)) is hidden


@pytest.mark.parametrize(("ln", "left"), [("3.9 m", False), ("4 m", True)])
def test_a_special_frames_design_does_not_serve_a_shorter_beam(ln, left):
    """The clear spans are 5.6 m and 3.6 m, and the shear 2 Mpr / ln is greater in the second."""
    where = "where: {member: [A2-B2, B1-B2], story: Atap}"
    calc = designed("building", PLAIN | QUAKE, "srpmk_beam", f"ln: {ln}, qu: 40 kN/m", where)["d"]
    assert any("SRPMK" in each.reason and "B1-B2" in each.reason for each in calc.rules) is left
