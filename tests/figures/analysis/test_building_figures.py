"""The plans and views of a building, read back from their SVG. Expected places come from the inputs, by hand."""

from xml.etree import ElementTree

import numpy as np
import pytest

from calcgen.analysis.building.grid import Rect
from calcgen.analysis.building.parts import Line
from calcgen.figures.analysis.building.marks import Mark, write_marks
from calcgen.figures.analysis.building.shapes import joined_areas, joined_lines
from calcgen.figures.analysis.notation import short_number
from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.analysis.spots import Spot
from calcgen.figures.canvas import LIGHT
from support.buildings import IRREGULAR, PLAIN, QUAKE, Run
from support.svg_reading import assert_legible, circles, labels, outlines, place_of, texts, wording

OWN = ("Model tiga dimensi", "Denah", "Bentuk ragam")
WIDE = {"spans_x": ["3.5 m"] * 30, "spans_y": ["5 m"] * 3}


@pytest.fixture(scope="module")
def irregular():
    return Run(IRREGULAR)


def in_metres(svg, span):
    """Turns the page's places into the plan's, from the bubbles A, B and 1."""
    a, b, first = (place_of(svg, name) for name in "AB1")
    return lambda at: (np.array(at) - complex(a.real, first.imag)) * span / (b - a).real


@pytest.mark.parametrize("building", [PLAIN, IRREGULAR, PLAIN | WIDE], ids=["plain", "irregular", "wide"])
def test_no_label_meets_another_or_a_line_and_each_figure_fits(building):
    figures = [each.draw() for caption, each in Run(building).figures.items() if caption.startswith(OWN)]
    assert len(figures) >= 5
    for svg in figures:
        assert_legible(svg)
        assert float(ElementTree.fromstring(svg).get("viewBox").split()[3]) <= 330 and len(svg) < 120_000


def test_columns_are_drawn_to_scale_with_h_along_x(irregular):
    svg = irregular.figure("Denah struktur L2")
    metres = in_metres(svg, 6)
    drawn = [metres(each) for each in outlines(svg, fill="#000")]
    sizes = {each.mean().round(): [np.ptp(each.real), np.ptp(each.imag)] for each in drawn}
    assert sizes[6 + 5j] == pytest.approx([0.55, 0.45], abs=0.01)
    assert sizes[17] == pytest.approx([0.4, 0.6], abs=0.01)
    assert 17 + 13j not in sizes


def test_a_round_column_is_a_circle():
    run = Run(PLAIN, "sections: [{name: K, diameter: 500 mm}, {name: B, b: 300 mm, h: 500 mm}]")
    svg = run.figure("Denah struktur")
    metres = in_metres(svg, 6)
    assert [metres(radius) - metres(0) for _, _, radius in circles(svg)] == pytest.approx([0.25] * 9, abs=0.005)


def test_the_centre_of_mass_is_where_the_table_says(irregular):
    svg = irregular.figure("Denah struktur L3")
    drawn = next(in_metres(svg, 6)(complex(x, -y)) for x, y, radius in circles(svg, "#fff") if radius == 3.5)
    assert drawn == pytest.approx(complex(*(irregular.storeys(f"centre_{axis}")[2] for axis in "xy")), abs=0.06)


def test_a_plan_names_its_special_beams_and_keys_only_what_it_has(irregular):
    busy, bare = (texts(irregular.figure(f"Denah struktur {name}")) for name in ("L2", "Mezanin"))
    special = {"Balok anak", "Balok kantilever", "Sendi", "Bukaan", "(C1y1)", "(C1-D1t)", "(D1ky)", "1,8"}
    assert special <= {*busy}
    assert not special & {*bare}


def test_the_lines_of_a_panel_run_at_45_degrees_to_its_ridge():
    svg = Run(PLAIN).figure("Denah pembebanan L2")
    metres = in_metres(svg, 6)
    lines = [metres(each) for each in outlines(svg, stroke_dasharray="4 2")]
    # Each line starts at the face of its column.
    for corner, ridge in ((0, 2 + 2j), (6 + 4j, 4 + 2j), (12 + 8j, 10 + 6j)):
        assert any(np.allclose(line, [corner + 0.1 * (ridge - corner), ridge], atol=0.08) for line in lines)


def test_a_panel_with_no_load_is_not_shown_as_a_slab():
    run = Run(PLAIN, storeys=[PLAIN["storeys"][0], {"name": "Atap", "height": "3 m", "plan": "A1-C2"}])
    for floor, is_slab in (("L2", True), ("Atap", False)):
        assert any(outlines(run.figure(f"Denah struktur {floor}"), fill=LIGHT)) == is_slab
        shown = texts(run.figure(f"Denah pembebanan {floor}"))
        assert ("Garis 45°" in shown, "Q1" in shown, "tidak dibebani" not in shown) == (is_slab,) * 3
    assert [tuple(row) for row in run.table("Luas panel").rows] == [("L2", "Q1", 12 * 8)]
    assert "Atap" in run.sheet["without_dead"]


def test_a_loading_plan_shows_walls_and_other_loads(irregular):
    shown = texts(irregular.figure("Denah pembebanan L2"))
    # The perimeter walls weigh 2.5 × (4 − 0.6) along X and 2.5 × (4 − 0.5) along Y.
    assert {"8,5 kN/m", "8,75 kN/m", "2 kN/m", "L = 3 kN/m", "L = 20 kN"} <= {*shown}


def test_many_like_members_are_named_once_and_the_odd_one_is_marked():
    run = Run(
        PLAIN | {"spans_x": ["6 m"] * 8, "spans_y": ["6 m"] * 7}, "columns: [{section: K}, {section: B, at: [C3]}]"
    )
    svg = run.figure("Denah struktur")
    assert "KolomtanpalabelberpenampangK." in wording(svg) and "K" not in texts(svg)
    marks = [in_metres(svg, 6)(middle) for text, middle, *_ in labels(svg) if text == "B"]
    assert [abs(each - 12 - 12j) < 3 for each in marks] == [False, True]


def test_cramped_spans_share_a_dimension():
    assert "30 × 3,5" in texts(Run(PLAIN | WIDE).figure("Denah struktur"))


def test_a_member_with_no_room_is_named_in_the_remark():
    sketch, spot = Sketch(0), [Spot(0)]
    marks = [Mark("kolom", "K1", [Spot(50)]), Mark("kolom", "K1", spot), Mark("kolom", "K2", spot)]
    assert write_marks(sketch, [*marks, Mark("balok", "B1", [])]) == [
        "Balok tanpa label berpenampang B1.",
        "Kolom tanpa label berpenampang K1.",
    ]
    assert texts(sketch.finished()) == ["K2"]


def test_the_view_names_the_axes_the_grid_and_the_levels(irregular):
    svg = irregular.figure("Model tiga dimensi")
    assert {*"XYZABCD1234"} <= {*texts(svg)}
    heights = [place_of(svg, name).imag for name in ("Dasar", "Mezanin", "L2", "L3", "Atap")]
    assert heights == sorted(heights)


def test_each_mode_has_its_period_and_moves_its_own_way():
    run = Run(PLAIN | QUAKE)
    svg, periods = run.figure("Bentuk ragam"), run.results("modes")["T"]
    # The beams along Y are shorter, so X is the softer direction.
    for number, motion in enumerate(("translasiX", "translasiY", "rotasiZ")):
        assert f"Ragam{number + 1}:{motion}T={periods[number]:.3f}detik".replace(".", ",") in wording(svg)
    at_rest = [each for each in outlines(svg, stroke="#777") if len(each) == 5 and each[0].imag == each[1].imag]
    shifts = []
    for corners in at_rest:
        centre = np.mean(corners[:4])
        near = [each for each in outlines(svg, stroke="#000") if abs(np.mean(each) - centre) < 36]
        shift = np.mean([each for each in near if abs(each[1] - each[0]) > 30]) - centre
        shifts.append([abs(shift.real) > 1, abs(shift.imag) > 1])
    assert shifts == [[True, False], [False, True], [False, False]]


def test_only_neighbours_are_joined():
    lines = [Line(0, 0, 4, 6), Line(0, 0, 0, 4), Line(0, 0, 7, 9), Line(1, 0, 9, 10)]
    assert joined_lines(lines) == [Line(0, 0, 0, 6), *lines[2:]]
    squares = [Rect(x, y, x + 1, y + 1) for x, y in ((0, 0), (1, 0), (0, 1), (1, 1), (0, 2), (3, 0))]
    assert sorted(joined_areas(squares)) == [Rect(0, 0, 2, 2), Rect(0, 2, 1, 3), Rect(3, 0, 4, 1)]


@pytest.mark.parametrize(("number", "text"), [(10, "10"), (7.875, "7,875"), (2.50000001, "2,5"), (10 / 3, "3,333")])
def test_a_short_number_has_no_trailing_zeros(number, text):
    assert short_number(number) == text


@pytest.mark.parametrize(("bays", "is_turned"), [(2, False), (5, True)])
def test_a_deep_plan_lies_on_its_side(bays, is_turned):
    svg = Run(PLAIN, spans_y=["4 m"] * bays).figure("Denah struktur")
    first, last = (next(middle for text, middle, *_ in labels(svg) if text == name) for name in "AC")
    assert (first.real == pytest.approx(last.real, abs=1)) == is_turned
    assert ("sumbuYkekanan" in wording(svg)) == is_turned
    assert_legible(svg)
