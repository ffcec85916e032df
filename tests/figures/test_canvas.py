import re

import pytest

from calcgen.figures.canvas import Canvas, fitted
from calcgen.figures.lettering import equals, spread, width_of, wrapped
from support.svg_reading import assert_printable, circles, texts, wording


def test_the_size_follows_the_drawing_and_y_points_up():
    canvas = Canvas(0.1)
    canvas.rect((0, 0), (1000, 500))
    canvas.circle((200, 400), 50)
    assert canvas.size == pytest.approx((104, 54))
    assert circles(canvas.svg()) == [(20, -40, 5)]


def test_dimensions_print_indonesian_numbers():
    canvas = Canvas(0.02)
    canvas.dim_h(0, 6000, 0)
    canvas.dim_v(0, 12.5, 0)
    canvas.leader((0, 0), equals("f'_c", 24.9, "MPa"))
    assert wording(canvas.svg()) == "6.00012,5f′c=24,9MPa"


def test_text_stays_text():
    canvas = Canvas()
    canvas.text((0, 0), "<script>&\x00</text>")
    assert texts(canvas.svg()) == ["<script>& </text>"]


def test_widths_are_those_of_times():
    # Adobe's Times-Roman metrics: M is 889 and a digit 500 thousandths of an em.
    assert width_of("M10") == pytest.approx(9.5 * 1.889, abs=0.01)


def test_wrapping_loses_nothing():
    text = "Balok induk " + "x" * 40
    lines = wrapped(text, 50)
    assert max(map(width_of, lines)) <= 50
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def test_only_crowded_labels_move():
    assert spread([100, 2, 0], gap=10) == pytest.approx([100, 6, -4])


def test_hatching_keeps_out_of_a_notch():
    canvas = Canvas()
    canvas.hatch([(0, 0), (30, 0), (30, 20), (20, 20), (20, 10), (10, 10), (10, 20), (0, 20)], angle=0, gap=15)
    assert re.findall(r"M(\S+) -15L(\S+) ", canvas.svg()) == [("0", "10"), ("20", "30")]


def test_a_large_drawing_is_rescaled_and_its_text_is_not():
    def draw(canvas):
        canvas.line((0, 0), (900, 0))
        canvas.support((0, 0))
        canvas.support((900, 0), roller=True)
        canvas.dim_h(0, 900, 0)

    assert_printable(fitted(draw, 1))
