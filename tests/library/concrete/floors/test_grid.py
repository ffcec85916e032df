"""How a flat slab's spans, columns, drop panels and openings enter its figures, which are worked here."""

import math

import pytest
from pytest import approx

from support.floors import metres, opening, run, worst_ratio

# Of the usual floor: 1.2 × (4.8 + 1) + 1.6 × 2.5.
QU = 10.96
EVEN = [{"bars": "D13-150"}]
SQUARE = {"spans_y": metres(6, 6, 6)}


def floor(**changes):
    return run("flat_slab", **changes)


def strength(width, d):
    """Of D13-150, in kNm."""
    force = math.pi / 4 * 13**2 * width / 150 * 400
    return 0.9 * force * (d - force / (0.85 * 30 * width) / 2) / 1e6


def test_unequal_spans_between_unlike_columns():
    result = floor(spans_x=metres(4.5, 5.5, 6, 5, 4.5), column_outer="700 mm")
    assert [result[f"lx{number}"] for number in range(1, 5)] == [4.5, 5.5, 6, 5]
    assert [result[f"ln_x{number}"] for number in range(1, 5)] == approx([3.9, 5, 5.5, 4.5])
    # At the first interior support, the second span's 0.65 Mo is more than the end span's 0.70 Mo.
    moments = [0.75 * 0.65 * QU * 5 * clear**2 / 8 for clear in (5, 5.5)]
    assert [result[f"Mu_A_col_{section}"] for section in ("first_neg", "int_neg")] == approx(moments)


@pytest.mark.parametrize(("outer", "side"), [(443, 0.443), (444, 0.25 * math.sqrt(math.pi))])
def test_an_interior_frame_stands_on_the_column_of_smaller_area(outer, side):
    result = floor(shape_inner="round", column_outer=f"{outer} mm")
    assert result["Mo_A"] == approx(QU * 5 * (6 - side) ** 2 / 8)
    assert result["Vu_interior"] == approx(QU * (30 - math.pi / 4 * 0.667**2))


@pytest.mark.parametrize(("drop", "inner", "edge"), [(2000, 2000, 1250), (3000, 2500, 1500)])
def test_only_the_bars_over_a_drop_panel_gain_its_depth(drop, inner, edge):
    result = floor(drop=f"{drop} mm", drop_depth="60 mm", layout=EVEN)
    found = [result[f"phi_Mn_{frame}_col_first_neg"] for frame in "AB"]
    assert found == approx([strength(inner, 233.5), strength(edge, 233.5)])


def test_the_width_for_moment_transfer_ends_with_the_column_strip():
    assert floor(column_outer="2000 mm", layout=EVEN)["phi_Mf_A_ext_neg"] == approx(strength(2500, 173.5))


def test_the_gap_between_extra_bars_is_that_of_the_thicker_ones():
    result = floor(
        layout=[*EVEN, {"frame": "A", "strip": "col", "section": "ext_neg", "bars": "D13-150", "extra": "6D19"}]
    )
    assert worst_ratio(result, "bersih tulangan tambahan") == approx(25 / (1100 / (1100 / 150 + 6) - 19))


@pytest.mark.parametrize(("h", "reach"), [(780, 0.75 - 0.747), (790, 0.75)])
def test_one_way_shear_is_taken_at_the_face_once_d_passes_midspan(h, reach):
    result = floor(spans_x=metres(2, 2, 2), spans_y=metres(2, 2, 2), h=f"{h} mm")
    assert result["Vu_one_way"] == approx(result["qu"] * reach)


def test_an_arm_of_stirrups_may_reach_the_middle_of_the_shorter_span():
    result = floor(column_outer="900 mm", column_inner="400 mm", qL="7 kN/m2", stirrup="8 mm", fyt="400 MPa")
    # d = 200 − 28 − 13 mm, so the lines are 70 mm apart.
    assert result["stirrups_interior"].endswith("-70")
    assert worst_ratio(result, "Panjang lajur") == approx((70 * result["lines_interior"] + 159 / 2) / 2300)


def test_the_shorter_span_sets_the_strip_that_an_opening_interrupts():
    assert worst_ratio(floor(openings=[opening(6800, 5800, 300, 200)]), "Ukuran bukaan") == approx(300 / (2500 / 8))


@pytest.mark.parametrize(
    ("x", "y", "counts"),
    [
        # Ten thicknesses from the column's corner, on the diagonal: 250 + 1414.2 + 150 mm from its centre.
        (6000 + 1814, 6000 + 1814, True),
        (6000 + 1815, 6000 + 1815, False),
        (12000 - 1814, 12000 - 1814, True),
        # Further off, but just within the column strip, which ends at 7500 mm.
        (9000, 7649.5, True),
        (9000, 7650, False),
    ],
)
def test_which_openings_weaken_a_column(x, y, counts):
    result = floor(**SQUARE, openings=[opening(x, y)])
    assert (result["bo_interior"] < 4 * 667 - 1) == counts
    assert any(check.label == "Ukuran bukaan" for check in result.checks) == (y < 7650)
