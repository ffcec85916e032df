"""Expected values are the closed forms of statics, worked by hand in each test."""

import pytest

from calcgen.analysis.model import SpanLoad
from calcgen.figures.analysis.frames.loads import summed
from calcgen.figures.canvas import GREY, LIGHT
from support.plane_figures import RECTANGLE, frame, storeyed
from support.svg_reading import assert_legible, circles, outlines, place_of, texts

SIMPLE = {"A": (0, 0, "pinned"), "B": (6, 0, "roller")}
POST = {"A": (0, 0, "fixed"), "B": (0, 4)}
GABLE = {"A": (0, 0, "pinned"), "B": (0, 6), "C": (8, 8.5), "D": (16, 6), "E": (16, 0, "fixed")}
TRIANGLE = {"A": (0, 0, "pinned"), "B": (8, 0, "roller"), "C": (4, 3)}
BARS = "truss: true, E: 200000 MPa, sections: [{name: S, A: 10 cm2}]"


def prose(svg):
    return " ".join(texts(svg)).replace("\u00a0", " ")


def test_a_peak_between_the_samples_is_written_exactly():
    # A triangular load gives w L² / (9 √3) = 1000 × 36 / 15.588 at L / √3.
    run = frame(SIMPLE, ["A-B"], "{case: Q, member: A-B, w: 0 kN/m, w_end: 1000 kN/m}")
    svg = run.figure("Diagram momen")
    assert "+2.309,40" in texts(svg)
    assert "Momen positif terbesar 2.309,40 kNm." in prose(svg)


@pytest.mark.parametrize("member", ["A-B", "B-A"])
def test_a_sagging_moment_hangs_below_the_beam_whichever_way_it_was_typed(member):
    svg = frame(SIMPLE, [member], f"{{case: Q, member: {member}, w: 10 kN/m}}").figure("Diagram momen")
    (shape,) = outlines(svg, fill=LIGHT)
    assert max(each.imag for each in shape) == 0 > min(each.imag for each in shape)
    assert place_of(svg, "+45,00").imag < min(each.imag for each in shape)


@pytest.mark.parametrize("member", ["A-B", "B-A"])
@pytest.mark.parametrize(("force", "fill", "side"), [(10, LIGHT, -1), (-10, GREY, 1)])
def test_a_column_has_its_moment_on_the_side_that_the_load_comes_from(member, force, fill, side):
    svg = frame(POST, [member], f"{{case: Q, node: B, FX: {force} kN}}").figure("Diagram momen")
    (shape,) = outlines(svg, fill=fill)
    widest = max(shape, key=lambda each: abs(each.real))
    assert widest.real * side > 10 and widest.imag == 0
    assert "terbesar 40,00 kNm" in prose(svg)


def test_shear_is_written_once_on_each_side_of_a_point_load():
    svg = frame(SIMPLE, ["A-B"], "{case: Q, member: A-B, P: 30 kN, at: 2 m}").figure("gaya geser")
    assert sorted(texts(svg)[:-1]) == ["+10,00", "−20,00"]
    assert place_of(svg, "−20,00").real < place_of(svg, "+10,00").real


def test_an_envelope_has_both_senses_and_leaves_out_service_combinations():
    combined = "combinations: [{name: U1, Q: 1.5}, {name: U2, Q: -0.5}, {name: S, Q: 9, service: true}]"
    svg = frame(SIMPLE, ["A-B"], "{case: Q, member: A-B, w: 10 kN/m}", f"{RECTANGLE}, {combined}").figure("Selubung m")
    assert sorted(texts(svg)[:2]) == ["+67,50", "−22,50"]


def test_a_diagram_that_is_all_zero_is_left_out():
    captions = " ".join(frame(POST, ["A-B"], "{case: Q, node: B, FZ: -10 kN}").figures)
    assert "aksial" in captions and "momen" not in captions and "geser" not in captions


def test_a_truss_has_its_forces_on_its_bars_and_its_struts_drawn_thick():
    # By the method of joints, the rafters take 30 / sin = 50 kN and the tie 40 kN.
    run = frame(TRIANGLE, ["A-B", "A-C", "C-B"], "{case: Q, node: C, FZ: -60 kN}", BARS)
    svg = run.figure("gaya batang")
    assert (texts(svg).count("−50,00"), texts(svg).count("+40,00")) == (2, 1)
    # The last thick line is the legend's.
    assert [max(each.imag for each in bar) > 0 for bar in outlines(svg, stroke_width="2.2")] == [True, True, False]
    assert "Tekan (−)" in texts(svg) and "Batang nol" not in texts(svg)
    assert not any("momen" in caption for caption in run.figures)


def test_the_deflected_shape_is_drawn_at_the_scale_that_it_states():
    # 5 w L⁴ / (384 E I) = 5 × 10 × 1296 / (384 × 23.5e6 × 0.003125) = 2.298 mm.
    svg = frame(SIMPLE, ["A-B"], "{case: Q, member: A-B, w: 10 kN/m}").figure("terdeformasi")
    assert "vertikal terbesar 2,298 mm" in prose(svg)
    factor = float(prose(svg).split("digambar ")[1].split()[0].replace(".", ""))
    (shape,) = outlines(svg, stroke_width="1.4")
    sag = -min(each.imag for each in shape) / shape[-1].real * 6000
    assert sag / factor == pytest.approx(2.298, rel=0.01)


@pytest.mark.parametrize(
    ("loads", "pieces"),
    [
        ([(0, 6, 2, 2), (2, 4, 0, 6)], [(0, 2, 2, 2), (2, 4, 2, 8), (4, 6, 2, 2)]),
        ([(0, 3, 5, 5), (3, 6, 5, 5)], [(0, 6, 5, 5)]),
        ([(0, 1, 5, 5), (3, 6, 5, 5)], [(0, 1, 5, 5), (3, 6, 5, 5)]),
        ([(0, 6, 4, -2)], [(0, 4, 4, 0), (4, 6, 0, -2)]),
        ([(0, 6, 4, 4), (0, 6, -4, -4)], []),
    ],
)
def test_overlapping_loads_are_summed(loads, pieces):
    assert summed([SpanLoad("D", 0, "Z", *each) for each in loads]) == pieces


@pytest.mark.parametrize(
    ("load", "text", "way"),
    [
        ("node: B, FX: 7 kN", "7 kN", 1),
        ("node: B, FX: -7 kN", "7 kN", -1),
        ("node: B, FZ: 7 kN", "7 kN", 1j),
        ("node: B, FZ: -7 kN", "7 kN", -1j),
        ("node: B, FX: 3 kN, FZ: -4 kN", "5 kN", 0.6 - 0.8j),
        ("node: B, FX: -3 kN, FZ: 4 kN", "5 kN", -0.6 + 0.8j),
        ("member: A-B, w: 0.004 kN/m", "0,004", -1j),
        ("member: A-B, P: 7 kN, at: 1 m", "7 kN", -1j),
        ("member: A-B, w: 7 kN/m", "7", -1j),
        ("member: A-B, w: -7 kN/m", "7", 1j),
        ("member: A-B, w: 7 kN/m, direction: x", "7", 1),
        ("member: A-B, w: 7 kN/m, direction: normal", "7", -0.6 + 0.8j),
    ],
)
def test_arrows_point_the_way_of_their_load(load, text, way):
    svg = frame({"A": (0, 0, "fixed"), "B": (4, 3)}, ["A-B"], f"{{case: Q, {load}}}").figure("Beban")
    heads = [tip - (left + right) / 2 for tip, left, right in outlines(svg, fill="#000")]
    assert heads and all(each / abs(each) == pytest.approx(way, abs=0.01) for each in heads)
    assert text in texts(svg)


@pytest.mark.parametrize(("size", "side"), [(15, 1), (-15, -1)])
def test_a_positive_moment_turns_clockwise(size, side):
    svg = frame(POST, ["A-B"], f"{{case: Q, node: B, MY: {size} kNm}}").figure("Beban")
    # The arc passes over the node, so a clockwise one ends on the right.
    ((tip, _, _),) = outlines(svg, fill="#000")
    assert tip.real * side > 0 and "15 kNm" in texts(svg)


def test_the_model_has_its_names_dimensions_and_hinges():
    run = frame(TRIANGLE, ["A-B", "A-C", "C-B"], "{case: Q, node: C, FZ: -60 kN}", BARS)
    svg = run.figure("Model")
    assert sorted(texts(svg)[:-1]) == ["(A-B)", "(A-C)", "(C-B)", "3", "4", "4", "A", "B", "C"]
    # Three hinges, and the two wheels of the roller.
    assert len(circles(svg, "#fff")) == 5


def gable():
    loads = (
        "{case: D, member: [B-C, C-D], w: 3 kN/m}, {case: D, member: B-C, P: 12 kN, at: 3 m}, "
        "{case: L, member: [B-C, C-D], w: 2 kN/m, direction: normal}, {case: L, member: B-C, w: 1 kN/m}, "
        "{case: L, member: A-B, w: 2 kN/m, w_end: 4 kN/m, direction: x}, {case: L, node: D, FX: 5 kN, MY: 9 kNm}"
    )
    return frame(GABLE, ["A-B", "B-C", "C-D", "E-D"], loads)


@pytest.mark.parametrize("make", [gable, lambda: storeyed(2, 2), lambda: storeyed(10, 3)], ids=["gable", "2", "10"])
def test_no_label_is_struck_or_overlapped(make):
    for figure in make().figures.values():
        assert_legible(figure.draw())


def test_a_tall_frame_stays_small_and_states_its_peak():
    run = storeyed(40, 6)
    svg = run.figure("Selubung momen balok")
    beams = [
        row
        for row in run.table("Selubung gaya dalam").rows
        if len({end.split("x")[0] for end in row[0].split("-")}) == 1
    ]
    assert f"negatif terbesar {max(row[-1] for row in beams):.2f} kNm".replace(".", ",") in prose(svg)
    assert len(svg) < 200_000
    assert_legible(svg)
