"""Expected values are worked here from the standard's formulas, or come from the published flat-slab thesis."""

import math
from dataclasses import replace
from random import Random

import pytest
from pytest import approx

import calcgen
from calcgen.figures.concrete.floor_plan import Band, Plan, floor_plan_svg
from designs import CONCRETE_CODES
from support import run_module
from support.calculator import assert_survives
from support.svg_reading import assert_printable, texts
from support.verdicts import failures

PLATE = {
    "spans_x": ["6 m"] * 4,
    "spans_y": ["6 m"] * 4,
    "column_outer": "400 mm",
    "column_inner": "400 mm",
    "storey_height": "3.5 m",
    "h": "200 mm",
    "q_finish": "0.24 kN/m2",
    "qL": "2.5 kN/m2",
    "fc": "30 MPa",
    "fy": "400 MPa",
    "bar": "10 mm",
}
THESIS = {"h": "130 mm", "capital": "1200 mm", "shape_inner": "round", "overhang": "0 mm", "code": CONCRETE_CODES[3]}
DROPS = {"drop": "2500 mm", "drop_depth": "50 mm"}


def floor(**changes):
    return run_module("concrete.flat_slab", **PLATE | changes)


def test_moments_agree_with_the_thesis_which_leaves_out_the_drop_panels_weight():
    result = floor(**THESIS)
    assert (result["qu"], result["Mo_A"], result["Mo_B"]) == approx((8.032, 162.8889, 81.4444), rel=1e-5)
    assert result["Mu_A_col_first_neg"] == approx(85.5167, rel=1e-5)
    assert result["Mu_C_mid_int_neg"] == approx(26.4695, rel=1e-5)


def test_punching_at_the_drop_panel_and_the_capital():
    result = floor(**THESIS | DROPS)
    assert result["concrete_volume"] == approx(24 * 24 * 0.13 + 16 * 2.5**2 * 0.05)
    assert result["Vu_interior_drop"] == approx(result["qu"] * (36 - 2.6**2))
    assert result["phi_Vc_interior"] == approx(0.6 * math.sqrt(30) / 3 * math.pi * 1350 * 150 / 1000)
    assert result["Vu_corner_drop"] == approx(result["qu"] * (9 - 1.3**2))


@pytest.mark.parametrize(("h", "thin"), [("149 mm", True), ("150 mm", False)])
def test_the_thesis_floor_needs_its_clear_span_over_33(h, thin):
    assert failures(floor(**THESIS | DROPS | {"h": h})) == ["Tebal pelat"] * thin


def test_shear_of_a_flat_plate():
    result, qu = floor(), 1.2 * 5.04 + 1.6 * 2.5
    assert result["Vu_one_way"] == approx(qu * (2.8 - 0.17))
    assert result["Vu_edge"] == approx(qu * (6 * 3.2 - 0.57 * 0.485))
    assert result["Vu_corner"] == approx(qu * (3.2**2 - 0.485**2))


def test_quantities_follow_the_stated_curtailment():
    result, area = floor(layout=[{"bars": "D10-100"}]), math.pi / 4 * 1e-4 / 0.1
    column, middle = (24.4 + 2 * (0.4 + k * 5.6) + 3 * (0.4 + 2 * k * 5.6) for k in (0.25, 0.22))
    assert result["steel_volume_A_col"] == approx(area * 3 * column)
    assert result["steel_weight"] == approx(7850 * 2 * area * (12.4 * column + 12 * middle))


def test_one_weak_section_that_is_only_tabled_fails_the_floor():
    weak = {"frame": "d", "strip": "col", "section": "int_neg", "bars": "D10-200"}
    sound = THESIS | DROPS | {"h": "150 mm"}
    assert failures(floor(**sound, layout=[weak])) == ["Kuat lentur portal D, lajur kolom, tumpuan dalam"]


def test_unequal_spans_give_further_frames_and_turning_the_plan_changes_nothing():
    first, second = ["5 m", "6 m", "6.5 m"], ["5 m", "5.5 m", "6 m", "5 m"]
    result, turned = floor(spans_x=first, spans_y=second), floor(spans_x=second, spans_y=first)
    assert [result[f"b_{name}"] for name in ("C", "C2", "D", "D2")] == approx([6250, 5500, 3450, 2700])
    assert result["Mo_C"] == approx(result["qu"] * 6.25 * 5.6**2 / 8)
    for name in ("steel_weight", "vu_interior", "vu_edge", "vu_corner"):
        assert result[name] == approx(turned[name])


def test_two_spans_fail_the_methods_limit():
    assert "Jumlah bentang arah x" in failures(floor(spans_x=["6 m", "6 m"]))


@pytest.mark.parametrize(
    "changes",
    [
        {"spans_x": ["6 m"]},
        {"overhang": "201 mm"},
        {"capital": "399 mm"},
        {"drop": "2500 mm"},
        DROPS | {"drop": "500 mm"},
        {"h": "40 mm"},
        {"layout": [{"frame": "E", "bars": "D10-100"}]},
    ],
)
def test_bad_input_is_refused(changes):
    with pytest.raises(calcgen.InputError):
        floor(**changes)


@pytest.mark.parametrize("seed", range(12))
def test_random_floors_survive_a_calculator(seed):
    random = Random(seed)
    inputs = {f"spans_{axis}": [f"{random.choice([4, 5, 7])} m" for _ in range(random.randint(2, 5))] for axis in "xy"}
    inputs |= random.choice([{}, DROPS]) | random.choice([{}, {"capital": "900 mm"}])
    inputs |= random.choice([{}, {"stirrup": "10 mm", "fyt": "400 MPa"}])
    result = floor(
        **inputs,
        code=CONCRETE_CODES[seed % 4],
        h=f"{random.choice([90, 150, 300])} mm",
        qL=f"{random.choice([0, 4, 60])} kN/m2",
        edge=random.choice(["no_beams", "unrestrained", "restrained"]),
        shape_outer=random.choice(["round", "square"]),
    )
    assert result["steel_weight"] > 0
    for step in result.steps:
        assert_survives(step)


def test_the_plan_names_every_frame():
    bands = [Band("A", "x", (1, 2)), Band("B", "x", (0, 3)), Band("C", "y", (1, 2))]
    svg = floor_plan_svg(Plan({"x": [6000] * 3, "y": [5000] * 3}, 200, (400, False), (400, True), 0, 2000, bands))
    assert_printable(svg)
    assert [texts(svg).count(name) for name in "ABC"] == [2, 2, 2]


def test_the_plan_shows_openings():
    plain = Plan({"x": [6000] * 3, "y": [5000] * 3}, 200, (400, False), (400, True), 0, 0, [])
    svg = floor_plan_svg(replace(plain, openings=[(9000, 7500, 1000, 800)]))
    assert_printable(svg)
    assert len(svg) > len(floor_plan_svg(plain))


def test_bars_beside_a_drop_panel_keep_to_twice_the_slabs_own_thickness():
    sound = THESIS | DROPS | {"h": "150 mm", "bar": "16 mm"}
    assert floor(**sound)["bars_A_col_ext_neg"] == "D16-300"
    wide = floor(**sound, layout=[{"frame": "A", "strip": "col", "section": "ext_neg", "bars": "D16-310"}])
    assert failures(wide) == ["Jarak tulangan di luar panel drop portal A, lajur kolom, tumpuan luar"]
