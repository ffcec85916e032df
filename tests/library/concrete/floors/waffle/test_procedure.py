"""Expected values are hand calculations, written out beside each assertion."""

import math
import random

import pytest

import calcgen
from calcgen.figures.concrete.ribs import RibBars, Ribs, ribs_svg
from designs import CONCRETE_CODES
from support import run_module
from support.calculator import assert_survives
from support.svg_reading import assert_printable, circles, wording
from support.verdicts import failed, failed_rules, state

OLD, NEW = "SK SNI T-15-1991-03", "SNI 2847:2019"
FLOOR = {
    "spans_x": ["6 m"] * 4,
    "spans_y": ["6 m"] * 4,
    "column_outer": "400 mm",
    "column_inner": "400 mm",
    "capital": "1200 mm",
    "overhang": "0 mm",
    "storey_height": "3.5 m",
    "h": "350 mm",
    "topping": "90 mm",
    "rib_width": "100 mm",
    "rib_spacing": "600 mm",
    "head": "3100 mm",
    "fc": "30 MPa",
    "fy": "400 MPa",
    "cover": "40 mm",
    "bar": "12 mm",
    "bar_top": "8 mm",
    "bar_topping": "6 mm",
    "q_finish": "0.24 kN/m2",
    "qL": "2.5 kN/m2",
}


def waffle(code=OLD, **changes):
    return run_module("concrete.waffle_slab", code, **FLOOR | changes)


@pytest.fixture(scope="module")
def floor():
    return waffle(Clx=25, Cly=25, Ctx=51, Cty=51)


def test_weight_is_the_solid_slab_less_its_voids(floor):
    voids = (24**2 - 16 * 3.1**2) / 0.6**2 * 0.5**2 * 0.26
    assert floor["concrete_volume"] == pytest.approx(24**2 * 0.35 - voids)
    assert floor["qu"] == pytest.approx(1.2 * (24 * (0.35 - voids / 24**2) + 0.24) + 1.6 * 2.5)
    assert floor["Mo_A"] == pytest.approx(floor["qu"] * 6 * 6**2 / 8 * (1 - 2 * 1.2 / 18) ** 2)


def test_equivalent_thickness_by_parallel_axes(floor):
    centroid = (54_000 * 45 + 26_000 * 220) / 80_000
    inertia = 600 * 90**3 / 12 + 54_000 * (centroid - 45) ** 2 + 100 * 260**3 / 12 + 26_000 * (220 - centroid) ** 2
    assert floor["h_e"] == pytest.approx((12 * inertia / 600) ** (1 / 3))


def test_topping_carries_only_its_own_load(floor):
    assert floor["Mu_topping"] == pytest.approx(0.051 * (1.2 * (2.16 + 0.24) + 4) * 0.6**2)
    # 0.0018 × 90 mm needs 162 mm2/m: 28.27 / 0.162 = 174 mm.
    assert floor["bars_topping"] == "D6-170"
    assert floor["mesh_volume"] == pytest.approx(2 * math.pi * 9 / 170 / 1000 * 24**2)


def test_ribs_are_rectangles_at_supports_and_tees_in_the_span():
    result = waffle(layout=[{"section": "first_neg", "bars": "6D8"}, {"section": "int_pos", "bars": "1D12"}])
    for section, area, d, width in (("first_neg", 96 * math.pi, 306, 100), ("int_pos", 36 * math.pi, 304, 600)):
        one_rib = 0.8 * area * 400 * (d - area * 400 / (0.85 * 30 * width) / 2) / 1e6
        assert result[f"phi_Mn_A_col_{section}"] == pytest.approx(5 * one_rib)
        assert result[f"As_B_col_{section}"] == pytest.approx(2.5 * area)


def test_weak_or_crowded_bars_fail():
    assert "Kuat lentur" in failed(waffle(layout=[{"section": "first_neg", "bars": "3D8"}]))
    assert "Susunan tulangan" in failed(waffle(layout=[{"section": "end_pos", "bars": "2D12"}]))


def test_rib_shear_gains_a_tenth_only_within_the_size_rules(floor):
    assert floor["phi_Vc_rib"] == pytest.approx(0.6 * 1.1 * 30**0.5 / 6 * 100 * floor["d_rib"] / 1000)
    narrow = waffle(rib_width="99 mm")
    assert narrow["phi_Vc_rib"] == pytest.approx(0.6 * 30**0.5 / 6 * 99 * narrow["d_rib"] / 1000)
    assert "Lebar rusuk" in failed(narrow)


def test_ribs_at_a_head_carry_at_least_their_share_of_the_panel(floor):
    assert floor["Vu_head_rib"] > floor["qu"] * (36 - (3.1 + floor["d_rib"] / 1000) ** 2) / 24


def test_stirrups_rescue_ribs_that_fail_in_shear():
    heavy = {"qL": "7 kN/m2", "cover": "20 mm", "bar": "16 mm"}
    assert "Geser rusuk" in failed(waffle(**heavy))
    result = waffle(**heavy, rib_stirrup="6 mm", fyt="240 MPa")
    assert "Geser rusuk" not in failed(result)
    assert result["phi_Vn_rib"] >= result["Vu_rib"] > result["phi_Vc_rib"]


@pytest.mark.parametrize(
    ("code", "name", "within", "beyond", "label"),
    [
        (OLD, "rib_spacing", 900, 901, "Jarak bersih rusuk"),
        (NEW, "rib_spacing", 850, 851, "Jarak bersih rusuk"),
        (NEW, "h", 440, 441, "Tinggi rusuk"),
        (NEW, "topping", 50, 49, "Tebal pelat atas"),
    ],
)
def test_size_rules(code, name, within, beyond, label):
    assert label not in failed(waffle(code, **{name: f"{within} mm"}))
    assert label in failed(waffle(code, **{name: f"{beyond} mm"}))


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_unequal_spans_pass_and_every_line_survives_a_calculator(code):
    result = waffle(code, spans_x=["5 m", "6 m", "5.5 m"], rib_width="150 mm", head="2550 mm", cover="20 mm")
    assert not failed(result)
    for step in result.steps:
        assert_survives(step)


@pytest.mark.parametrize("change", [{"topping": "350 mm"}, {"rib_width": "600 mm"}, {"head": "5 m"}, {"head": "1 m"}])
def test_impossible_shapes_are_refused(change):
    with pytest.raises(calcgen.InputError):
        waffle(**change)


def test_odd_inputs_give_a_result_or_a_plain_refusal():
    generator = random.Random(6)
    sizes = [name for name, value in FLOOR.items() if isinstance(value, str)]
    worked = 0
    for _ in range(20):
        changes = {}
        for name in generator.sample(sizes, 2):
            number, unit = FLOOR[name].split()
            changes[name] = f"{float(number) * generator.choice([0, 0.2, 0.6, 2, 9]):g} {unit}"
        try:
            assert waffle(generator.choice(CONCRETE_CODES), **changes).checks
            worked += 1
        except calcgen.InputError as error:
            assert not any(word in str(error) for word in ("division", "negative number", "not defined")), changes
    # A module that refused everything would pass the loop.
    assert 6 <= worked < 20


def ratio(result, label):
    return next(check.ratio for check in result.checks if label in check.label)


def test_the_limits_on_sizes(floor):
    labels = ("Lebar rusuk", "Tinggi rusuk", "Jarak bersih rusuk", "Tebal pelat atas", "Lebar kepala masif")
    assert [ratio(floor, label) for label in labels] == pytest.approx([1, 260 / 350, 500 / 800, 50 / 90, 1498 / 3100])
    assert floor["h_min"] == pytest.approx((6000 - 600 * math.sqrt(math.pi)) / 30)
    assert ratio(floor, "Tebal ekuivalen") == pytest.approx(floor["h_min"] / floor["h_e"])
    assert [state(floor, rule) for rule in ("capital", "stirrup_spacing")] == ["met", "not_applicable"]


@pytest.mark.parametrize("code", CONCRETE_CODES[1:3])
def test_wide_ribs_need_a_thicker_topping(code):
    result = waffle(code, rib_spacing="880 mm")
    assert (ratio(result, "Jarak bersih rusuk"), ratio(result, "Tebal pelat atas")) == pytest.approx((1.04, 65 / 90))


def test_depths_of_layers_and_of_the_inner_direction():
    rows = [{"section": "end_pos", "bars": "1D16 + 1D12"}, {"section": "first_neg", "bars": "4D10"}]
    result = waffle(layout=rows, rib_stirrup="6 mm", fyt="240 MPa")
    # Along y the bars lie on those along x: 16 mm at the bottom, and 10 mm at the top.
    first = 350 - 40 - 6 - 16 - 8
    depth = (256 * first + 144 * (first - 8 - 25 - 6)) / 400
    assert (result["d_rib"], result["d_head"]) == pytest.approx((depth, 350 - 40 - 6 - 10 - 5))
    force = 100 * math.pi * 400
    assert result["phi_Mn_C_col_end_pos"] == pytest.approx(5 * 0.8 * force * (depth - force / (25.5 * 600) / 2) / 1e6)


def test_shear_along_a_rib_and_at_a_head(floor):
    clear, d = 6 - 0.6 * math.sqrt(math.pi), floor["d_rib"] / 1000
    assert floor["Vu_span_rib"] == pytest.approx(floor["qu"] * 0.6 * (1.15 * clear / 2 - d))
    # The corner governs: 1550 mm of head hold two whole spacings and a third rib, on each of two sides.
    assert (floor["n_k_rib"], floor["n_t_rib"]) == (6, 3)
    side, depth = 1550 + floor["d_rib"] / 2, floor["d_rib"]
    inertia = depth * side**3 / 12 + side * depth**3 / 12 + 2 * side * depth * (side / 4) ** 2
    shear = floor["qu"] * (9 - side**2 / 1e6) * 1e3
    stress = shear / (2 * side * depth) + 2 * 0.4 * 0.3e6 * floor["Mo_B"] * side / 4 / inertia
    assert floor["Vu_head_rib"] == pytest.approx(stress * 2 * side * depth / 6 / 1000)


def test_ribs_beyond_the_size_rules_need_stirrups_from_half_their_strength():
    narrow = waffle(rib_width="99 mm")
    assert ratio(narrow, "Geser rusuk tanpa") == pytest.approx(2 * narrow["Vu_rib"] / narrow["phi_Vc_rib"])


def test_stirrups_have_two_legs_only_where_two_bars_fit():
    heavy = {"qL": "9 kN/m2", "cover": "20 mm", "rib_stirrup": "6 mm", "fyt": "240 MPa"}
    assert [waffle(**heavy, rib_width=f"{b} mm")["stirrups_rib"][0] for b in (100, 101)] == ["1", "2"]
    assert "bar_surface" in failed_rules(waffle(NEW, **heavy, stirrup_type="plain"))


def test_moment_transfer_counts_the_ribs_bars_within_the_solid_head():
    result = waffle(layout=[{"strip": "col", "section": "ext_neg", "bars": "2D8"}])
    width = 600 * math.sqrt(math.pi) + 3 * 350
    force = 32 * math.pi * width / 600 * 400
    assert result["phi_Mf_A_ext_neg"] == pytest.approx(0.8 * force * (306 - force / (25.5 * width) / 2) / 1e6)
    assert "moment_transfer" in failed_rules(result)
    assert "moment_transfer" not in failed_rules(waffle(edge="unrestrained"))


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"cover": "19 mm"}, "cover"),
        ({"topping": "51 mm"}, "cover"),
        ({"exposure": "weather"}, "cover"),
        ({"bars_topping": "P6-150"}, "bar_surface"),
        ({"layout": [{"frame": "D", "strip": "mid", "section": "int_pos", "bars": "1P12"}]}, "bar_surface"),
    ],
)
def test_cover_and_surface_in_ribs_and_topping(changes, rule):
    assert rule in failed_rules(waffle(NEW, **changes))


def test_a_solid_head_can_have_stirrups_against_punching():
    inputs = {name: value for name, value in FLOOR.items() if name not in ("capital", "overhang")} | {"qL": "9 kN/m2"}
    assert "punching_shear" in failed_rules(run_module("concrete.waffle_slab", OLD, **inputs))
    result = run_module("concrete.waffle_slab", OLD, **inputs, head_stirrup="10 mm", fyt="400 MPa")
    assert "punching_shear" not in failed_rules(result) and state(result, "punching_extent") == "met"


def test_the_stirrups_of_a_solid_head_need_their_own_cover():
    inputs = {name: value for name, value in FLOOR.items() if name not in ("capital", "overhang", "cover")}
    inputs |= {"qL": "12 kN/m2", "head_stirrup": "10 mm", "fyt": "400 MPa"}

    def covered(**more):
        result = run_module("concrete.waffle_slab", OLD, **inputs, **more)
        return result["cover"], state(result, "cover")

    assert covered() == (30, "met") and covered(cover="29 mm") == (29, "failed")
    assert covered(rib_stirrup="6 mm") == (24, "met")


def test_an_opening_beside_a_head_takes_ribs_from_it(floor):
    result = waffle(openings=[{"x": "2 m", "y": "0.4 m", "bx": "180 mm", "by": "180 mm"}])
    assert result["Vu_head_rib"] > 1.03 * floor["Vu_head_rib"]


def test_sketch_shows_each_bar_of_two_ribs():
    top, bottom = RibBars("5D8", [(5, 8, 306)]), RibBars("1D12 + 1D12", [(1, 12, 46), (1, 12, 83)])
    svg = ribs_svg(Ribs(350, 90, 100, 600, 40, top, bottom))
    assert_printable(svg)
    assert len(circles(svg)) == 14
    assert "5D8(tumpuan)" in wording(svg)


PLAIN = {name: FLOOR[name] for name in ("storey_height", "fy")} | {
    "spans_x": ["7 m"] * 3,
    "spans_y": ["7 m"] * 3,
    "column_outer": "600 mm",
    "column_inner": "600 mm",
    "q_finish": "1.2 kN/m2",
    "qL": "2.5 kN/m2",
    "fc": "25 MPa",
    "h": "350 mm",
    "topping": "70 mm",
    "rib_width": "125 mm",
    "rib_spacing": "600 mm",
    "head": "3125 mm",
    "bar": "16 mm",
    "rib_stirrup": "8 mm",
    "fyt": "280 MPa",
}


def test_a_design_chooses_a_mesh_that_suits_the_topping_and_adds_bars_that_the_ribs_cannot_hold():
    result = run_module("concrete.waffle_slab", CONCRETE_CODES[2], **PLAIN, edge="restrained")
    # At 2h = 140 mm, D10 is 1.87% of b d, under 0.75 ρb = 2.03%; D16 has only 19 mm of cover.
    assert (result.status, result["bars_topping"], result["extra_A_ext_neg"]) == ("aman", "D10-140", "1D16")
    row = {"frame": "A", "strip": "col", "section": "ext_neg", "bars": result["bars_A_col_ext_neg"]}
    given = run_module("concrete.waffle_slab", CONCRETE_CODES[2], **PLAIN, edge="restrained", layout=[row])
    assert failed_rules(given) == {"moment_transfer"}


def test_the_thinnest_topping_and_the_cover_for_the_exposure():
    thin = run_module("concrete.waffle_slab", NEW, **PLAIN | {"topping": "50 mm"})
    assert (thin["bars_topping"], thin["cover"], state(thin, "cover")) == ("D5-100", 20, "met")
    outside = run_module("concrete.waffle_slab", NEW, **PLAIN | {"topping": "100 mm"}, exposure="weather")
    assert (outside["cover"], state(outside, "cover")) == (40, "met")
