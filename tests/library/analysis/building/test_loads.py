"""Loads and weights, by hand. The bays are 6 m by 4 m, so a long side takes 8 m² of each and a short side 4 m²."""

import pytest
from pytest import approx

from support.buildings import PLAIN, Run, inputs_of

SECONDARY = "secondary_beams: [{section: B, along: y, bays: [A1-B2], hinged: true, storeys: [L2]%s}]"
# 96 m² of slab and finishes, 60 m of beam, and nine columns.
L2, ROOF, COLUMNS = 96 * 4 + 60 * 3.6, 96 * 2.4 + 60 * 3.6, 9 * 3.84
DEAD, LIVE = L2 + ROOF + 7 * COLUMNS, 96 * 3


def _live(run, *beams):
    return [run.carried(beam, "L2", "L") for beam in beams]


def test_panels_reach_their_beams_along_45_degree_lines():
    run = Run(PLAIN)
    assert _live(run, "A1-B1", "A2-B2", "A1-A2", "B1-B2") == approx([16, 32, 8, 16])
    assert run.carried("A1-B1", "L2", "D") == approx(8 * 4 + 6 * 3.6)
    assert (run.total("D"), run.total("L")) == approx((DEAD, LIVE))


def test_a_hinged_secondary_beam_is_simply_supported():
    """Each half bay is 3 m by 4 m. A trapezoid with ramps a gives w (3 L² - 4 a²) / 24."""
    run = Run(PLAIN, SECONDARY % "")
    moments = run.results("forces").where(member="A1y1", case="L")["M3"]
    assert (moments[0], moments.max(), moments[-1]) == approx((0, 6 * (3 * 16 - 4 * 1.5**2) / 24, 0), abs=1e-9)
    assert _live(run, "A1y1", "A1-A2", "A1-B1") == approx([15, 7.5, 2 * 4.5 + 7.5])


def test_offsets_are_measured_from_the_first_line_of_the_bay():
    run = Run(PLAIN, SECONDARY % ", offsets: [2 m], wall: 5 kN/m")
    assert _live(run, "A1-A2", "A1y1") == approx([2 * 3, 2 * (3 + 4)])
    assert run.total("D") == approx(DEAD + 4 * (3.6 + 5))


def test_two_bays_are_one_panel_without_the_beam_between():
    run = Run(PLAIN, "beams: [{section: B}, {section: none, at: [A2-B2]}]")
    assert _live(run, "A1-B1", "A1-A2") == approx([2 * 9, 2 * 7.5])
    assert run.total("L") == approx(LIVE)


@pytest.mark.parametrize("place", ["bays: [A1-B2]", "x: 1 m, y: 1 m"])
def test_a_panel_may_have_its_own_load_or_none(place):
    assert _live(Run(PLAIN, f"panels: [{{{place}, qL: 5 kN/m2}}]"), "A1-B1", "A2-B2", "B1-C1") == approx([40, 56, 16])
    opened = Run(PLAIN, f"openings: [{{{place}, storeys: [L2]}}]")
    assert _live(opened, "A1-B1", "A2-B2") == approx([0, 16], abs=1e-9)
    assert opened.total("D") == approx(DEAD - 24 * 4)


@pytest.mark.parametrize(("line", "beam", "span", "area"), [("1", "A1-B1", 6, 8), ("C", "C1-C2", 4, 4)])
def test_a_slab_cantilever_loads_and_twists_its_beam(line, beam, span, area):
    run = Run(PLAIN, f"cantilevers: [{{line: {line}, length: 1.5 m, qL: 4 kN/m2, storeys: [L2]}}]")
    torques = run.results("forces").where(member=beam, story="L2", case="L")["T"]
    assert _live(run, beam) == approx([2 * area + 4 * 1.5 * span])
    assert abs(torques[-1] - torques[0]) == approx(4 * 1.5**2 / 2 * span)
    assert run["imbalance"] == 0


def test_a_cantilever_with_beams_is_a_panel():
    run = Run(PLAIN, "cantilevers: [{line: 3, between: A-B, length: 2 m, section: B, wall: 2 kN/m, storeys: [L2]}]")
    assert _live(run, "A3-B3t", "A3ky", "A3-B3") == approx([2 * 5, 2 * 1, 2 * (8 + 5)])
    assert run.total("D") == approx(DEAD + 12 * 4 + 10 * 3.6 + 6 * 2)


def test_the_load_of_some_bays_leaves_a_cantilever_in_their_notch_alone():
    run = Run(
        PLAIN,
        """storeys: [{name: L2, height: 4 m, plan: [A1-C2, A2-B3]}], panels: [{bays: [A1-C3], qL: 2 kN/m2}],
        cantilevers: [{line: 2, length: 1 m, qL: 5 kN/m2}]""",
    )
    assert run.total("L") == approx(72 * 2 + 6 * 5)


@pytest.mark.parametrize(
    ("walls", "weight"),
    [
        ("{q: 2 kN/m2, perimeter: true}", 40 * 2 * 2.5),
        ("{q: 2 kN/m2, height: 1 m, perimeter: false}", 20 * 2),
        ("{w: 5 kN/m}, {w: 0 kN/m, along: y}, {w: 8 kN/m, at: [A2-C2]}", 24 * 5 + 12 * 8),
        ("{w: 5 kN/m, lines: [A, 1], storeys: [L2..Atap]}", 2 * 20 * 5),
    ],
)
def test_walls(walls, weight):
    assert Run(PLAIN, f"walls: [{walls}]").total("D") == approx(DEAD + weight)


def test_other_loads_add_up_where_they_are_put():
    run = Run(
        PLAIN,
        """loads: [{case: R, P: 10 kN, x: 2 m, y: 4 m, storeys: [L2]}, {case: R, P: 7 kN, at: [C3], storeys: [Atap]},
        {case: R, w: 2 kN/m, at: [A2-B2], storeys: [L2]}, {case: R, w: 1 kN/m, lines: [2], storeys: [L2]}]""",
    )
    assert run.carried("A2-B2", "L2", "R") == approx(10 + 6 * 3)
    assert run.total("R") == approx(10 + 7 + 12 + 12)
    rows = run.results("forces").where(member="A2-B2", story="L2", case="R", station=2)
    assert rows["V2"][-1] - rows["V2"][0] == approx(10)


def test_seismic_weights_and_inertia():
    run = Run(PLAIN, "live_share: 0.25")
    assert run.storeys("weight") == approx([L2 + 3.5 * COLUMNS + 48, ROOF + 1.5 * COLUMNS + 24])
    slab, columns = (2.4 + 0.25) * 96 * (144 + 64) / 12, 1.5 * 3.84 * (6 * 36 + 6 * 16)
    beams = 3.6 * (3 * 12**3 / 12 + 24 * 16 + 3 * 8**3 / 12 + 16 * 36)
    assert run.storeys("inertia")[1] == approx((slab + columns + beams) / 9.80665)


def test_a_dead_load_moves_the_centre_of_mass():
    run = Run(PLAIN, "loads: [{case: D, P: 100 kN, at: [C1], storeys: [Atap]}]")
    own = ROOF + 1.5 * COLUMNS
    centre = run.storeys("centre_x")[1], run.storeys("centre_y")[1]
    assert centre == approx(((6 * own + 1200) / (own + 100), 4 * own / (own + 100)))


MEZZANINE = PLAIN | inputs_of("storeys: [{name: M, height: 3 m, plan: [A1-B2]}, {name: Atap, height: 3 m}]")


def test_a_mezzanine_gets_no_mass_from_the_columns_that_pass_it():
    run = Run(MEZZANINE)
    assert run.storeys("weight") == approx([20 * 3.6 + 4 * 3 * 3.84, 60 * 3.6 + (4 * 1.5 + 5 * 3) * 3.84])
    assert (run.storeys("centre_x")[0], run.storeys("centre_y")[0]) == approx((3, 2))


def test_a_wall_runs_on_past_a_mezzanine():
    storeys = [{"name": "L2", "height": "4 m"}, *MEZZANINE["storeys"]]
    run = Run(PLAIN, "walls: [{q: 2 kN/m2, lines: [1], storeys: [L2]}]", storeys=storeys)
    assert [run.carried(beam, "L2", "D") / 6 - 3.6 for beam in ("A1-B1", "B1-C1")] == approx([2 * 2.5, 2 * 5.5])
