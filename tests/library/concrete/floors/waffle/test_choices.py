"""The bars that a waffle slab's design chooses, and the sizes of its solid heads. Figures are worked here."""

import pytest
from pytest import approx

from support.floors import run, worst_ratio
from support.verdicts import failed_rules

# One bottom bar fits in a layer.
NARROW = {"rib_width": "100 mm", "cover": "40 mm", "bar": "12 mm"}


def waffle(**changes):
    return run("waffle_slab", **changes)


def test_solid_heads_with_unlike_columns():
    result = waffle(column_outer="600 mm", head="2500 mm")
    area, heads = 18.6 * 15.6, 8.1**2
    assert result["concrete_volume"] == approx(0.35 * area - 0.28 * 0.75**2 * (area - heads))
    assert worst_ratio(result, "Lebar kepala masif") == approx((600 + 350 - 20 - 13 - 6.5) / 2500)
    # Four spacings, and 100 mm of the fifth rib.
    assert result["n_k_rib"] == approx(4 + 100 / 150)
    assert result["Vu_rib"] == max(result["Vu_span_rib"], result["Vu_head_rib"])
    assert result["d_topping"] == (70 - 6) / 2


def test_a_lightly_loaded_rib_has_one_bar_for_its_least_steel():
    result = waffle(**NARROW, spans_x=["4.5 m"] * 3, spans_y=["4 m"] * 3, head="1900 mm")
    assert result["bars_A_mid_int_pos"] == "1D12"
    assert result["As_calc_tee"] < result["As_req_tee"] == approx(1.4 / 400 * 100 * 304)


def test_an_overloaded_rib_stops_at_three_layers_below_and_twenty_bars_above():
    result = waffle(**NARROW, bar_top="4 mm", rib_spacing="750 mm", qL="30 kN/m2")
    assert (result["bars_A_col_end_pos"], result["bars_A_col_first_neg"]) == ("1D12 + 1D12 + 1D12", "20D4")
    assert "flexural_strength" in failed_rules(result)


def test_a_shallow_rib_keeps_the_one_bar_that_fits():
    # Two layers would end 40 + 19 + 25 + 19 mm up, past mid-depth. One D25 at the top is already 3.3% of b d.
    result = waffle(**NARROW | {"bar": "19 mm"}, h="200 mm", bar_top="25 mm", qL="15 kN/m2")
    assert (result["bars_A_col_end_pos"], result["bars_A_col_first_neg"]) == ("1D19", "1D25")
    assert {"flexural_strength", "maximum_steel"} <= failed_rules(result)


@pytest.mark.parametrize(("topping", "mesh"), [(56, "D8-110"), (55, "D6-110")])
def test_the_mesh_is_the_largest_that_keeps_its_cover(topping, mesh):
    # Half the topping less one bar must leave 20 mm. The spacing is twice the topping.
    assert waffle(topping=f"{topping} mm", bar_topping=None)["bars_topping"] == mesh


def test_stirrups_in_the_ribs_leave_room_for_thinner_ones_in_the_heads():
    assert waffle(rib_stirrup="10 mm", head_stirrup="8 mm", fyt="280 MPa")["cover"] == 20
