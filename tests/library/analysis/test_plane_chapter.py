"""What the chapters of a beam, a frame and a building's frames show. Expected values are closed forms."""

from unittest.mock import patch

import pytest

import calcgen
from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.canvas import LIGHT
from support.plane_figures import frame
from support.printout import PrintedRun
from support.svg_reading import assert_legible, outlines, texts

SIMPLE = {"A": (0, 0, "pinned"), "B": (6, 0, "roller")}
BUILDING = (
    "spans_x: [6 m, 6 m], spans_y: [4 m, 4 m], fc: 25 MPa, "
    "storeys: [{name: Atap, height: 4 m, slab: 120 mm, qL: 2.5 kN/m2}], "
    "sections: [{name: K1, b: 400 mm, h: 500 mm}, {name: B1, b: 250 mm, h: 500 mm}], "
    "columns: [{section: K1}], beams: [{section: B1}]"
)
SHAKEN = f"{BUILDING}, SDS: 0.8, SD1: 0.5, TL: 20 s, Ie: 1, R: 8"


def beam(text):
    return PrintedRun("analysis.beam", f"b: 250 mm, h: 500 mm, fc: 25 MPa, {text}")


def numbers(svg):
    return [float(each.replace("−", "-").replace(",", ".")) for each in texts(svg) if each[0] in "+−"]


def test_a_beam_lists_its_loads_with_its_own_weight():
    run = beam("spans: [4 m, 5 m], qD: [10 kN/m, 12 kN/m], qL: 6 kN/m, loads: [{case: L, span: 2, P: 9 kN, at: 1 m}]")
    # It weighs 0.25 × 0.5 × 24 = 3 kN/m.
    assert run.table("Beban merata").rows == [("A-B", 4, 10, 3, 13, 6), ("B-C", 5, 12, 3, 15, 6)]
    assert [getattr(cell, "data", cell) for cell in run.table("Beban lain").rows[0]] == ["L", "B-C", 9, 1]
    assert {"13", "15"} <= set(texts(run.figure("kasus D")))


def test_two_equal_spans_have_the_textbook_forces_at_their_supports_and_in_their_spans():
    # With w = 1.4 × 10 and L = 4: w L² / 8 over the support, shears of 3 and 5 w L / 8, and 9 w L² / 128 at 3 L / 8.
    run = beam("spans: [4 m, 4 m], qD: 10 kN/m, self_weight: false")
    assert run.table("di sumbu tumpuan").rows == [("A", None, None, 21), ("B", 28, 35, 35), ("C", None, 21, None)]
    assert run.table("terbesar pada setiap bentang").rows == [
        ("A-B", 15.75, pytest.approx(1.5), 28, 35),
        ("B-C", 15.75, pytest.approx(2.5), 28, 35),
    ]
    assert sorted(numbers(run.figure("momen akibat kombinasi"))) == [-28, 15.75, 15.75]
    # The reactions are 3, 10 and 3 times w L / 8, under D and then under 1.4 D.
    assert [row[2:4] for row in run.table("Reaksi perletakan").rows] == [[15, 21], [50, 70], [15, 21]]


@pytest.mark.parametrize(("cases", "rows", "names"), [(6, 2, 2), (7, 7, 1)])
def test_reactions_have_a_column_for_each_case_or_else_for_each_support(cases, rows, names):
    run = frame(SIMPLE, ["A-B"], ", ".join(f"{{case: Q{at}, member: A-B, w: 5 kN/m}}" for at in range(cases)))
    table = run.table("Reaksi perletakan")
    assert len(table.rows) == rows
    assert [cell for row in table.rows for cell in row[names:]] == [15] * 2 * cases
    assert "jarum jam" not in run.notes.partition("Arah positif reaksi")[2]


def test_a_cantilever_has_no_span_moment():
    run = beam("spans: [2 m], left: fixed, right: free, qD: 10 kN/m, self_weight: false")
    assert run.table("terbesar pada setiap bentang").rows == [("A-B", 28, 28)]
    assert "Ujung kirinya terjepit, dan ujung kanannya bebas." in run.notes


@pytest.mark.parametrize(("overhang", "lifts"), [(3.9, False), (4.1, True)])
def test_a_support_that_is_pulled_up_is_named(overhang, lifts):
    # Under a uniform load, the far support lifts when the overhang is longer than the span.
    run = beam(f"spans: [4 m, {overhang} m], right: free, qD: 10 kN/m")
    assert ("tumpuan A harus menahan gaya angkat" in run.notes) == lifts


@pytest.mark.parametrize(("cases", "loads", "diagrams"), [(4, 4, 4), (5, 5, 4), (6, 6, 4), (7, 6, 4)])
def test_many_cases_do_not_make_many_figures(cases, loads, diagrams):
    run = frame(SIMPLE, ["A-B"], ", ".join(f"{{case: Q{at}, member: A-B, w: 5 kN/m}}" for at in range(cases)))
    assert sum(each.startswith("Beban") for each in run.figures) == loads
    assert sum(each.startswith("Diagram momen") for each in run.figures) == diagrams
    assert run.notes.count("hanya digambar") == (cases > loads) + (cases > diagrams)


def test_checking_draws_nothing():
    with patch.object(Sketch, "__init__", side_effect=AssertionError):
        assert beam("spans: [4 m], qD: 10 kN/m").figures and PrintedRun("analysis.building", SHAKEN).figures


def test_a_building_shows_the_most_bent_frame_of_each_direction():
    # The middle lines carry twice the floor of the edges.
    run = PrintedRun("analysis.building", BUILDING)
    assert [each for each in run.headings if each.startswith("Portal")] == [
        "Portal as 2 (arah X)",
        "Portal as B (arah Y)",
    ]
    # Each of two panels gives 2.5 kN/m² × 4 m / 2.
    assert texts(run.figure("Beban hidup pada portal as 2")).count("10") == 2
    assert "Bentuk terdeformasi portal as B akibat beban D + L" in run.figures


@pytest.mark.parametrize(("lines", "case"), [("12345", "EQx"), ("ABCDE", "EQy")])
def test_the_columns_of_all_frames_together_balance_the_earthquake(lines, case):
    # Four bays give each frame enough members for its columns to have a diagram of their own.
    text = SHAKEN.replace("6 m, 6 m", "6 m, 6 m, 6 m, 6 m").replace("4 m, 4 m", "4 m, 4 m, 4 m, 4 m")
    run, total = PrintedRun("analysis.building", text, frames=list(lines)), 0
    for line in lines:
        svg = run.figure(f"Diagram momen kolom portal as {line} akibat gempa statik {case}")
        # A push to the right stretches the left of each column's foot.
        assert min(at.real for shape in outlines(svg, fill=LIGHT) for at in shape if at.imag == 0) < -5
        total += sum(map(abs, numbers(svg)))
    # The end moments of a storey's columns add up to its shear times its height.
    assert total == pytest.approx(4 * run.calc[f"V_{case[-1]}"], rel=1e-3)


@pytest.mark.parametrize("frames", [None, ["2"]])
def test_only_a_named_frame_has_the_moments_of_the_earthquake_alone(frames):
    run = PrintedRun("analysis.building", SHAKEN, frames=frames)
    assert any(each.startswith("Diagram momen") and "gempa" in each for each in run.figures) == bool(frames)
    # The one floor takes the whole base shear.
    (force,) = (each for each in texts(run.figure("terdeformasi portal as 2")) if each.endswith(" kN"))
    assert float(force[:-3].replace(",", ".")) == pytest.approx(run.calc["V_x"], abs=0.005)


def test_an_elevation_names_its_members_as_the_tables_do():
    shown = texts(PrintedRun("analysis.building", BUILDING).figure("Model portal as 2"))
    assert {"(as A2)", "(as B2)", "(as C2)", "(A2-B2)", "(B2-C2)", "K1", "B1"} <= {*shown}


def test_every_figure_of_a_frame_is_legible():
    run = PrintedRun("analysis.building", SHAKEN, frames="b")
    for caption in (each for each in run.figures if "portal as" in each):
        assert "as B" in caption
        assert_legible(run.figure(caption))


def test_an_unknown_grid_line_is_refused():
    with pytest.raises(calcgen.InputError, match="there is no grid line 'D'"):
        PrintedRun("analysis.building", BUILDING, frames=["D"])


def test_a_grid_line_with_no_member_is_refused():
    text = BUILDING.replace("qL:", "plan: A1-B3, qL:")
    with pytest.raises(calcgen.InputError, match="the grid line 'C' has no column or beam"):
        PrintedRun("analysis.building", text, frames=["C"])


def test_the_verdict_is_said_to_be_on_the_analysis_alone():
    for run in (frame(SIMPLE, ["A-B"], "{case: D, member: A-B, w: 5 kN/m}"), PrintedRun("analysis.building", BUILDING)):
        assert "Kekuatan komponen tidak diperiksa" in run.notes


def test_a_column_has_one_moment_at_each_end():
    svg = PrintedRun("analysis.building", SHAKEN, spans_x=["6 m"] * 4).figure("Selubung momen kolom portal as 2")
    assert len(numbers(svg)) == 2 * 5
