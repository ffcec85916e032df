"""The plans and views of a building, read back from their SVG. Expected places come from the inputs, by hand."""

import math
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

from calcgen.analysis.building.grid import Rect
from calcgen.analysis.building.parts import Line
from calcgen.engine.records import Figure
from calcgen.figures.analysis.building_drawing import Drawing, Mark, Spot
from calcgen.figures.analysis.building_shapes import joined_areas, joined_lines
from calcgen.figures.analysis.plan import short_number
from calcgen.figures.lettering import width_of
from support.buildings import IRREGULAR, PLAIN, QUAKE, Run
from support.svg_reading import SVG, circles, texts, wording

OWN = ("Model tiga dimensi", "Denah", "Bentuk ragam")
WIDE = {"spans_x": ["3.5 m"] * 30, "spans_y": ["5 m"] * 3}


@pytest.fixture(scope="module")
def irregular():
    return Run(IRREGULAR)


def outlines(svg, **style):
    """The points of each straight outline with these attributes, with y downwards."""
    for path in ElementTree.fromstring(svg).iter(f"{SVG}path"):
        if all(path.get(key.replace("_", "-")) == value for key, value in style.items()):
            for part in (each for each in path.get("d").split("M")[1:] if "A" not in each):
                yield [tuple(map(float, point.split())) for point in part.rstrip("Z").split("L")]


def boxes(svg):
    """Each text, with the box that its capitals fill."""
    for group in ElementTree.fromstring(svg).iter(f"{SVG}g"):
        turned = re.fullmatch(r"rotate\(-90 (\S+) (\S+)\)", group.get("transform", ""))
        for text in group.findall(f"{SVG}text"):
            x, y, width = float(text.get("x")), float(text.get("y")), width_of(text.text) - 0.7
            if turned:
                cx, cy = map(float, turned.groups())
                yield text.text, Rect(cx + y - cy - 6.4, cy - (x - cx) - width, cx + y - cy, cy - (x - cx))
            else:
                yield text.text, Rect(x, y - 6.4, x + width, y)


def place_of(svg, wanted):
    return next(box.centre for text, box in boxes(svg) if text == wanted)


def in_metres(svg, span):
    """Turns the page's points into the plan's, from the bubbles A, B and 1."""
    (left, _), (right, _), (_, bottom) = (place_of(svg, name) for name in "AB1")
    return lambda x, y: ((x - left) * span / (right - left), (bottom - y) * span / (right - left))


@pytest.mark.parametrize("building", [PLAIN, IRREGULAR, PLAIN | WIDE], ids=["plain", "irregular", "wide"])
def test_no_label_meets_another_or_a_line_and_each_figure_fits(building):
    figures = [each for each in Run(building).records if isinstance(each, Figure) and each.caption.startswith(OWN)]
    assert len(figures) >= 5
    for figure in figures:
        svg = figure.draw()
        root, found = ElementTree.fromstring(svg), list(boxes(svg))
        width, height = map(float, root.get("viewBox").split()[2:])
        assert (root.get("width"), root.get("height")) == (f"{width:g}pt", f"{height:g}pt")
        assert width <= 396 and height <= 330 and len(svg) < 120_000
        assert [(a, b) for (a, one), (b, other) in combinations(found, 2) if one.overlaps(other)] == []
        lines = (pair for points in outlines(svg, fill="none") for pair in pairwise(points))
        x, y = np.vstack([np.linspace(a, b, math.ceil(math.dist(a, b)) + 1) for a, b in lines]).T
        struck = [text for text, (x0, y0, x1, y1) in found if ((x0 < x) & (x < x1) & (y0 < y) & (y < y1)).any()]
        assert struck == [], figure.caption


def test_columns_are_drawn_to_scale_with_h_along_x(irregular):
    svg = irregular.figure("Denah struktur L2")
    metres = in_metres(svg, 6)
    drawn = [[metres(*point) for point in points] for points in outlines(svg, fill="#000")]
    sizes = {tuple(np.round(np.mean(each, axis=0), 0) + 0): np.ptp(each, axis=0) for each in drawn}
    assert sizes[6, 5] == pytest.approx([0.55, 0.45], abs=0.01)
    assert sizes[17, 0] == pytest.approx([0.4, 0.6], abs=0.01)
    assert (17, 13) not in sizes


def test_a_round_column_is_a_circle():
    run = Run(PLAIN, "sections: [{name: K, diameter: 500 mm}, {name: B, b: 300 mm, h: 500 mm}]")
    svg = run.figure("Denah struktur")
    metres = in_metres(svg, 6)
    assert [metres(x + radius, y)[0] - metres(x, y)[0] for x, y, radius in circles(svg)] == pytest.approx(
        [0.25] * 9, abs=0.005
    )


def test_the_centre_of_mass_is_where_the_table_says(irregular):
    svg = irregular.figure("Denah struktur L3")
    drawn = next(in_metres(svg, 6)(x, y) for x, y, radius in circles(svg, "#fff") if radius == 3.5)
    assert drawn == pytest.approx([irregular.storeys(f"centre_{axis}")[2] for axis in "xy"], abs=0.06)


def test_a_plan_names_its_special_beams_and_keys_only_what_it_has(irregular):
    busy, bare = (texts(irregular.figure(f"Denah struktur {name}")) for name in ("L2", "Mezanin"))
    special = {"Balok anak", "Balok kantilever", "Sendi", "Bukaan", "(C1y1)", "(C1-D1t)", "(D1ky)", "1,8"}
    assert special <= {*busy}
    assert not special & {*bare}


def test_the_lines_of_a_panel_run_at_45_degrees_to_its_ridge():
    svg = Run(PLAIN).figure("Denah pembebanan L2")
    metres = in_metres(svg, 6)
    lines = [[metres(*point) for point in each] for each in outlines(svg, stroke_dasharray="4 2")]
    # Each line starts at the face of its column.
    for corner, ridge in (((0, 0), (2, 2)), ((6, 4), (4, 2)), ((12, 8), (10, 6))):
        start = np.add(corner, 0.1 * np.subtract(ridge, corner))
        assert any(np.allclose(line, [start, ridge], atol=0.06) for line in lines)


def test_a_loading_plan_shows_walls_and_other_loads(irregular):
    shown = texts(irregular.figure("Denah pembebanan L2"))
    # The perimeter walls weigh 2.5 × (4 − 0.6) along X and 2.5 × (4 − 0.5) along Y.
    assert {"8,5", "8,75", "2", "L 3", "L 20"} <= {*shown}


def test_many_like_members_are_named_once_and_the_odd_one_is_marked():
    run = Run(
        PLAIN | {"spans_x": ["6 m"] * 8, "spans_y": ["6 m"] * 7}, "columns: [{section: K}, {section: B, at: [C3]}]"
    )
    svg = run.figure("Denah struktur")
    assert "kolom=K." in wording(svg) and "K" not in texts(svg)
    marks = [in_metres(svg, 6)(*box.centre) for text, box in boxes(svg) if text == "B"]
    assert [math.dist(each, (12, 12)) < 3 for each in marks] == [False, True]


def test_cramped_spans_share_a_dimension():
    assert "30 × 3,5" in texts(Run(PLAIN | WIDE).figure("Denah struktur"))


def test_a_member_with_no_room_is_named_in_the_remark():
    drawing, spot = Drawing(0), [Spot(0, 0)]
    marks = [Mark("kolom", "K1", [Spot(50, 0)]), Mark("kolom", "K1", spot), Mark("kolom", "K2", spot)]
    assert drawing.mark([*marks, Mark("balok", "B1", [])]) == "Yang tidak bertanda: balok = B1; kolom = K1."
    assert texts(drawing.finished()) == ["K2"]


def test_the_view_names_the_axes_the_grid_and_the_levels(irregular):
    svg = irregular.figure("Model tiga dimensi")
    assert {*"XYZABCD1234"} <= {*texts(svg)}
    heights = [-place_of(svg, name)[1] for name in ("Dasar", "Mezanin", "L2", "L3", "Atap")]
    assert heights == sorted(heights)


def test_each_mode_has_its_period_and_moves_its_own_way():
    run = Run(PLAIN | QUAKE)
    svg, periods = run.figure("Bentuk ragam"), run.results("modes")["T"]
    # The beams along Y are shorter, so X is the softer direction.
    for number, motion in enumerate(("translasiX", "translasiY", "rotasiZ")):
        assert f"Ragam{number + 1}:{motion}T={periods[number]:.3f}detik".replace(".", ",") in wording(svg)
    at_rest = [each for each in outlines(svg, stroke="#777") if len(each) == 5 and each[0][1] == each[1][1]]
    shifts = []
    for corners in at_rest:
        centre = np.mean(corners[:4], axis=0)
        beams = [each for each in outlines(svg, stroke="#000") if np.abs(np.mean(each, axis=0) - centre).max() < 36]
        beams = [each for each in beams if math.dist(*each[:2]) > 30]
        shifts.append((np.abs(np.mean(beams, axis=(0, 1)) - centre) > 1).tolist())
    assert shifts == [[True, False], [False, True], [False, False]]


def test_only_neighbours_are_joined():
    lines = [Line(0, 0, 4, 6), Line(0, 0, 0, 4), Line(0, 0, 7, 9), Line(1, 0, 9, 10)]
    assert joined_lines(lines) == [Line(0, 0, 0, 6), *lines[2:]]
    squares = [Rect(x, y, x + 1, y + 1) for x, y in ((0, 0), (1, 0), (0, 1), (1, 1), (0, 2), (3, 0))]
    assert sorted(joined_areas(squares)) == [Rect(0, 0, 2, 2), Rect(0, 2, 1, 3), Rect(3, 0, 4, 1)]


@pytest.mark.parametrize(("number", "text"), [(10, "10"), (7.875, "7,875"), (2.50000001, "2,5"), (10 / 3, "3,333")])
def test_a_short_number_has_no_trailing_zeros(number, text):
    assert short_number(number) == text
