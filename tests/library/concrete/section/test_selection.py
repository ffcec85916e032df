"""The room that a section has for bars, and the search among them. Figures are worked by hand."""

import pytest

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import layers_text, read_layers
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.concrete.section.layout import fitted
from calcgen.library.concrete.section.selection import Supply
from support.beams import E1991, E2019, area, beam, section

COVERED = {"cover": 40, "stirrup": 10}


def supply(**sizes):
    sheet = Sheet()
    sheet.given("bar_type", "deformed")
    for name, size in ({"h": 500, "bar": 20} | sizes).items():
        sheet.given(name, size, unit="mm")
    return Supply(sheet, CONCRETE.edition(E2019), "bar", 3)


@pytest.mark.parametrize(
    ("sizes", "most"),
    [
        # With no cover, 30 mm is left on each side: 60 + 6 × 20 + 5 × 25 = 305.
        ({"b": 305}, 18),
        ({"b": 304}, 15),
        ({"b": 100}, 6),
        (COVERED | {"b": 165}, 6),
        (COVERED | {"b": 164}, 2),
        (COVERED | {"b": 165, "h": 130}, 2),
        (COVERED | {"b": 255, "h": 130}, 4),
    ],
)
def test_the_most_bars_that_are_tried(sizes, most):
    assert supply(**sizes).most == most


def test_a_narrow_beam_has_two_bars_in_a_layer():
    assert layers_text(supply(b=150, **COVERED).layers(6)) == "2D20 + 2D20 + 2D20"
    assert layers_text(fitted(read_layers("6D20"), 50)) == "2D20 + 2D20 + 2D20"


@pytest.mark.parametrize(("b", "number"), [(300, 4), (299, 3)])
def test_bars_stand_four_thirds_of_the_aggregate_apart(b, number):
    assert section(b=b, bar=20, aggregate=30)["n_max"] == number  # 100 + 4 × 20 + 3 × 40


def test_two_bars_are_the_fewest_at_either_face():
    assert section(b=250, bar=25, Mu=10)["bars"] == "2D25"
    assert section(bar=22, fc=25, Mu=330)["bars_comp"] == "2D22"


def test_compression_bars_at_a_given_depth_are_tried_down_to_mid_depth():
    """Seven D25 are over the 2 970 mm2 that the section allows alone, and six are too weak."""
    assert "bars_comp" in section(E1991, b=350, bar=25, fc=25, fy=400, d_comp=170, Mu=380).values


def test_the_other_face_gets_from_two_bars_to_two_full_layers():
    assert section(bar=20, Mu=19, Nu=-101)["bars_comp"] == "2D20"
    assert section(bar=20, Mu=19, Nu=-5000)["bars_comp"] == "5D20 + 5D20"


def strength(steel, depth):
    return 0.9 * steel * 420 * (depth - steel * 420 / 7650 / 2) / 1e6


@pytest.mark.parametrize(("step", "ok"), [(-0.05, True), (0.05, False)])
def test_with_no_cover_given_bars_are_judged_inside_the_thinnest_stirrup(step, ok):
    assert section(bars="3D19", d=450, Mu=strength(area(3, 19), 444.5) + step).ok == ok


@pytest.mark.parametrize(("step", "ok"), [(-0.05, True), (0.05, False)])
def test_a_row_that_is_too_wide_is_judged_in_the_fewest_layers(step, ok):
    """Five D19 fit across the stirrups, so eight lie as 5 + 3."""
    most = strength(area(8, 19), 440.5 - 44 * 3 / 8)
    assert section(bars="8D19", d=438, stirrup=10, Mu=most + step).ok == ok


@pytest.mark.parametrize(("step", "ok"), [(-0.05, True), (0.05, False)])
def test_a_thicker_stirrup_is_tried_where_the_thinnest_cannot_carry_the_shear(step, ok):
    """At 50 mm, stirrups of 6 mm give a φVn of 189 kN. Those of 8 mm are enough, and leave a d of 420.5 mm."""
    inputs = {"bar": None, "bars_pos": "3D19 + 3D19", "bars_neg": "3D19", "d": 435, "Vu": 205}
    assert beam(**inputs, Mu_pos=strength(area(6, 19), 420.5) + step).ok == ok


def test_given_stirrups_count_in_the_cover_that_a_depth_leaves():
    assert beam(d=430, bar=20, stirrups="2D13-150")["cover"] == 47
