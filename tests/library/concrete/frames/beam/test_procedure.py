"""Unless a test names another source, expected values are the standard's formulas, worked here in plain arithmetic."""

from math import ceil, sqrt

import pytest
from pytest import approx

from support.frame_members import area, beam, failed, fails, fault, mpr, needs, ratio, state

checked = beam.but(bar=None, bars_neg="5D22", bars_pos="3D22")
SWAY = (mpr(5) + mpr(3)) / 5.5


def test_a_beam_is_designed_for_its_probable_moments():
    result = beam.printed(Vu="100 kN")
    assert (result["bars_neg"], result["bars_pos"], result["stirrups"]) == ("5D22", "3D22", "3D10-130")
    assert (result["bars_neg_mid"], result["stirrups_mid"], result["Mu_used_neg_mid"]) == ("2D22", "2D10-260", 0)
    assert result["Ve"] == approx(SWAY + 35 * 5.5 / 2)
    assert result["Ve_mid"] == approx(SWAY + 35 * (5.5 / 2 - 1.2))
    assert result["phi_Vn_hinge"] == approx(0.75 * area(3, 10) * 420 * 539 / 130 / 1000)
    assert result["Vs_req_mid"] == approx(result["Ve_mid"] / 0.75 - 0.17 * sqrt(30) * 350 * 0.539)
    assert result["s_req_hinge"] == approx(area(3, 10) * 420 * 0.539 / (result["Ve"] / 0.75))
    assert ratio(result, "Kuat momen positif") == approx(result["Mn_neg"] / 2 / result["Mn_pos"])
    assert ratio(result, "sepanjang bentang") == approx(result["Mn_neg"] / 4 / result["Mn_neg_mid"])
    assert ratio(result, "Rasio tulangan SRPMK") == approx(area(5, 22) / (350 * 539) / 0.025)
    assert result["h_min"] == approx(6100 / 18.5)


def test_unlike_ends_sway_differently_each_way():
    result = checked.printed(bars_neg_right="6D22", bars_pos_right="5D22", Vg="50 kN", qu=None)
    assert result["Ve1_ka"] == approx(50 + (mpr(3) + mpr(6)) / 5.5, rel=0.02)
    assert result["Ve1_ki"] == approx(100 - result["Ve1_ka"])
    assert result["Ve"] == result["Ve2_ki"] == result["Ve_mid"] == approx(50 + 2 * mpr(5) / 5.5)
    assert result["Vpr"] == approx(50 - result["Ve2_ka"])


def test_the_analysis_shear_is_a_floor_in_both_zones():
    result = checked(Vu="-400 kN")
    assert result["Ve"] == result["Ve_mid"] == 400
    assert needs(checked(Vu=None)) == {"Vu"}


def test_a_gravity_shear_below_that_of_the_uniform_load_is_doubted():
    assert "Vg is less" in checked.warnings(Vg="94 kN")
    assert needs(checked(Vg="94 kN")) == {"Vg"}
    assert not checked.warnings(Vg="95 kN")


@pytest.mark.parametrize(
    ("changes", "name", "bars"),
    [
        ({"Mu_pos": "0 kNm"}, "bars_pos", "3D22"),
        # A quarter of the strength at the face.
        ({"Mu_neg": "600 kNm", "b": "400 mm", "h": "600 mm"}, "bars_neg_mid", "3D22"),
        # Two bars would stand 278 mm apart, against 255 mm for cracks.
        ({"b": "400 mm", "h": "500 mm", "Mu_neg": "100 kNm", "Mu_pos": "50 kNm"}, "bars_pos", "3D22"),
        ({"b": "400 mm", "h": "500 mm", "Mu_neg": "100 kNm", "Mu_pos": "50 kNm"}, "bars_neg_mid", "2D22"),
        # With no tension at the top of midspan, only the 350 mm between held bars adds a third.
        ({"b": "472 mm", "h": "500 mm", "Mu_neg": "100 kNm", "Mu_pos": "50 kNm"}, "bars_neg_mid", "2D22"),
        ({"b": "473 mm", "h": "500 mm", "Mu_neg": "100 kNm", "Mu_pos": "50 kNm"}, "bars_neg_mid", "3D22"),
        ({"Nu": "-300 kN"}, "bars_pos", "4D22"),
    ],
)
def test_a_design_adds_bars_that_the_moment_does_not_need(changes, name, bars):
    result = beam(**changes)
    assert result.ok
    assert result[name] == bars


def test_a_design_adds_compression_bars_until_the_strain_is_enough():
    heavy = beam.but(fc="21 MPa", Mu_neg="10 kNm", Mu_pos="10 kNm", bars_pos_mid="4D29 + 3D29", bar="16 mm")
    assert heavy(bars_neg_mid="4D16")["eps_t_pos_mid"] < 0.004 <= heavy()["eps_t_pos_mid"] < 0.0044


def test_a_design_stops_at_three_layers():
    assert beam(Mu_neg="3000 kNm", h="900 mm", b="250 mm", bar="16 mm")["bars_neg"] == "4D16 + 4D16 + 4D16"


@pytest.mark.parametrize(
    ("changes", "counts"),
    [({"Vg": "142 kN"}, False), ({"Vg": "143 kN"}, True), ({"Nu": "314 kN"}, False), ({"Nu": "315 kN"}, True)],
)
def test_the_concrete_counts_in_a_hinge_only_if_gravity_or_compression_is_large(changes, counts):
    assert (checked(**changes)["Vc_hinge"] > 0) == counts


def test_compression_raises_the_probable_moments():
    block = 1.25 * area(5, 22) * 420 / (0.85 * 30 * 350)
    assert checked.printed(Nu="300 kN")["Mpr_neg"] == approx(mpr(5) + 0.3 * (600 - block) / 2)
    assert checked(Nu="-0.5 kN")["Mpr_neg"] == approx(mpr(5))
    assert checked(Nu="0.5 kN")["Mpr_neg"] > mpr(5) + 0.1
    assert [state(checked(Nu=f"{Nu} kN"), "axial_force") for Nu in (-0.5, 0, 0.5)] == ["met", "not_applicable", "met"]


@pytest.mark.parametrize(
    ("label", "base", "name", "passing", "failing"),
    [
        ("Bentang bersih", {}, "ln", "2156 mm", "2155 mm"),
        ("Lebar minimum", {}, "b", "180 mm", "179 mm"),
        ("Lebar minimum", {"h": "900 mm"}, "b", "250 mm", "249 mm"),
        ("Lebar maksimum", {"bc": "300 mm", "hc": "200 mm"}, "b", "600 mm", "601 mm"),
        ("Lebar maksimum", {"bc": "200 mm"}, "b", "600 mm", "601 mm"),
        ("Lebar maksimum", {"bc": "200 mm", "hc": None}, "b", "600 mm", "601 mm"),
        ("Kuat momen positif", {}, "bars_pos", "3D22", "2D22"),
        ("sepanjang bentang", {}, "bars_neg_mid", "2D19", "2D16"),
        ("Rasio tulangan SRPMK", {}, "bars_neg", "4D36", "5D36"),
        ("Tulangan menerus", {}, "bars_neg_mid", "2D32", "1D32"),
        ("Tulangan minimum", {}, "bars_neg_mid", "2D21", "2D20"),
        ("Kendali retak", {"bars_pos": "2D32"}, "b", "387 mm", "388 mm"),
        ("Jarak tulangan yang ditahan", {"bars_pos": "2D32"}, "b", "482 mm", "483 mm"),
        ("sengkang pengekang", {}, "stirrups", "3D10-132", "3D10-133"),
        ("sengkang pengekang", {"h": "500 mm"}, "stirrups", "3D10-109", "3D10-110"),
        (
            "sengkang pengekang",
            {"h": "800 mm", "bars_neg": "3D29", "bars_pos": "3D29"},
            "stirrups",
            "3D10-150",
            "3D10-151",
        ),
        ("Diameter sengkang", {}, "stirrup", "10 mm", "9 mm"),
        ("Diameter sengkang", {"stirrup": "12 mm"}, "bars_neg", "3D32", "3D33"),
        ("Diameter sengkang", {"bars_neg": "3D36"}, "stirrup", "13 mm", "12 mm"),
        ("Penahan lateral tulangan", {}, "stirrups", "3D13-100", "2D13-100"),
        # The middle one of three D22 is free up to 150 mm clear, and of three D32 up to 350 mm between the corners.
        ("Penahan lateral tulangan", {"bars_neg": "3D22", "legs": 2}, "b", "466 mm", "467 mm"),
        ("Penahan lateral tulangan", {"bars_neg": "3D32", "bars_pos": "3D32", "legs": 2}, "b", "482 mm", "483 mm"),
        ("Jarak sengkang maksimum", {}, "stirrups_mid", "2D10-269", "2D10-270"),
        ("Gaya aksial", {}, "Nu", "630 kN", "631 kN"),
        ("Ukuran penampang terhadap geser", {}, "Vu", "511 kN", "512 kN"),
    ],
)
def test_both_sides_of_each_limit(label, base, name, passing, failing):
    assert not fails(checked(**base, **{name: passing}), label)
    assert fails(checked(**base, **{name: failing}), label)


def test_the_greatest_width_needs_only_the_data_that_matter():
    wide = checked.but(bars_pos="4D22", hc=None)
    # Even a column of 200 mm takes a beam of 200 + 2 × 150 mm.
    assert wide(b="500 mm", bc=None).status == "aman"
    assert needs(wide(b="501 mm", bc=None)) == {"bc", "hc"}
    assert wide(b="550 mm", bc="250 mm").status == "aman"
    assert needs(wide(b="551 mm", bc="250 mm")) == {"hc"}
    assert wide(b="551 mm", bc="551 mm").status == "aman"


def test_the_least_depth_follows_the_span_between_axes_and_its_ends():
    shallow = beam.but(h="400 mm", qu="10 kN/m", Mu_neg="100 kNm", Mu_pos="60 kNm", Vu="60 kN")
    # 18.5 × 400 mm = 7.4 m, of which an unknown column may take 800 mm.
    assert [needs(shallow(ln=f"{ln} mm", hc=None)) for ln in (6600, 6601, 7401)] == [set(), {"hc"}, {"deflection"}]
    assert needs(shallow(ln="7 m")) == {"deflection"}
    assert shallow(ln="7 m", support="continuous")["h_min"] == approx(7600 / 21)


def test_moments_that_are_too_small_for_the_gravity_load_do_not_pass():
    def strength(number):
        return 0.9 * area(number, 22) * 420 * (539 - area(number, 22) * 420 / (1.7 * 30 * 350)) / 1e6

    limit = 8 * (strength(5) + strength(3)) / 8**2
    assert not fails(checked.printed(ln="8 m", qu=f"{limit - 0.1:.2f} kN/m"), "momen statis")
    assert failed(checked(ln="8 m", qu=f"{limit + 0.1:.2f} kN/m")) == {"flexural_strength"}
    unlike = checked(ln="8 m", qu="60 kN/m", bars_neg_right="4D22", Mu_neg_right="200 kNm")
    assert ratio(unlike, "momen statis") == approx(480 / (strength(3) + (strength(5) + strength(4)) / 2))
    designed = beam(ln="8 m", qu=f"{limit + 0.1:.2f} kN/m")
    assert (designed.ok, designed["bars_pos_mid"]) == (True, "4D22")


def test_a_quarter_of_the_midspan_steel_enters_the_columns():
    light = beam.but(Mu_neg="100 kNm", Mu_pos="50 kNm")
    assert not fails(light(bars_pos="2D22", bars_pos_mid="4D22 + 4D22"), "masuk ke tumpuan")
    assert failed(light(bars_pos="2D22", bars_pos_mid="5D22 + 4D22")) == {"continuous_bars"}
    assert light(bars_pos_mid="5D22 + 4D22")["bars_pos"] == "3D22"


def test_legs_with_no_bar_to_hook_do_not_count():
    assert checked(bars_neg="3D29", stirrups="4D10-100").ok
    assert failed(checked(bars_neg="3D29", stirrups="5D10-100")) == {"lateral_support"}


def test_given_middle_stirrups_must_confine_a_hinge_within_the_span():
    assert failed(checked(qu="130 kN/m", stirrups_mid="2D10-200")) == {"confined_length"}
    assert checked(qu="130 kN/m", stirrups_mid="4D10-80").ok
    assert needs(checked(qu=None, Vg="200 kN", stirrups_mid="2D10-200")) == {"qu"}


def test_hoops_that_reach_midspan_use_its_depth():
    result = checked.printed(qu=None, Vg="300 kN", bars_pos_mid="3D22 + 3D22")
    assert result["s_conf_hinge"] == approx((539 - 47 / 2) / 4)


def test_a_diameter_that_the_given_hoops_contradict_earns_a_warning():
    assert "stirrup is ignored" in checked.warnings(stirrup="13 mm", stirrups="3D10-100")
    assert not checked.warnings(stirrup="10 mm", stirrups="3D10-100")


def test_a_design_adds_legs_rather_than_go_below_75_mm():
    # φVs of three legs at 80 mm is 500 kN, with Vc = 0.
    assert [checked(Vu=f"{Vu} kN")["stirrups"] for Vu in (500, 501)] == ["3D10-80", "4D10-100"]
    assert checked(Vu="501 kN", legs=2)["stirrups"] == "2D10-50"
    assert checked(Vu="501 kN", legs=2, fyt="280 MPa")["s_hinge"] == 50


def test_hoops_count_for_no_more_than_the_web_can_take():
    result = checked(stirrups="4D13-50")
    assert result["phi_Vn_hinge"] == approx(0.75 * 0.66 * sqrt(30) * 350 * 0.536)


def test_a_short_beam_is_deep_and_has_hoops_throughout():
    result = checked(ln="2.4 m")
    assert result["stirrups_mid"] == result["stirrups"]
    assert result["s_hinge"] <= 539 / 5
    assert (state(result, "deep_beam"), result["s_skin"]) == ("met", 100)
    longer = checked(ln="2401 mm")
    assert state(longer, "deep_beam") == "not_applicable"
    assert "Vc_mid" in longer.values


def test_a_tall_beam_gets_side_bars():
    assert beam(h="950 mm")["skin_bars"] == "D13-250"
    assert fails(beam(h="950 mm", skin_bars="D13-260"), "tulangan samping")
    assert state(beam(h="900 mm"), "skin_steel") == "not_applicable"


def test_compression_bars_at_midspan_are_tied():
    heavy = checked.but(fc="21 MPa", h="700 mm", bars_pos_mid="4D29 + 3D29", bars_neg_mid="5D16", Vu="10 kN")
    assert state(checked(), "compression_ties") == "not_applicable"
    assert (heavy()["s_tie_mid"], heavy()["stirrups_mid"]) == (16 * 16, "3D10-250")
    assert heavy(bars_neg_mid="3D25")["s_tie_mid"] == 350
    assert heavy(bars_neg_mid="3D25", stirrups_mid="2D6-100")["s_tie_mid"] == 48 * 6
    assert fails(heavy(stirrups_mid="2D10-200"), "Penahan lateral tulangan tekan")


def test_hoops_run_past_a_hinge_within_the_span():
    result, place = checked.printed(qu="80 kN/m"), (80 * 2.75 - SWAY) / 80
    assert result["x_pr"] == approx(place * 1000)
    assert result["M_span"] == approx(mpr(3) + 80 * place**2 / 2)
    assert result["l_hoops"] == ceil((place * 1000 + 1200) / 50) * 50
    # The peak passes 1.25 Mn = 306.6 kNm between these loads.
    assert [checked(qu=f"{qu} kN/m")["l_hoops"] > 1200 for qu in (59, 61)] == [False, True]
    assert "x_pr" not in checked(qu="51 kN/m").values
    assert checked(qu="52 kN/m")["x_pr"] == approx((52 * 2.75 - SWAY) / 52 * 1000)
    assert checked(qu="70 kN/m")["l_hoops"] == 1950


def test_an_unknown_spread_of_heavy_load_needs_hoops_throughout():
    result = checked(qu=None, Vg="200 kN")
    assert result["M_span"] == approx(mpr(3) + (200 - SWAY) * 2.75)
    assert result["stirrups_mid"] == result["stirrups"]
    assert checked(qu="1 kN/m", Vg="200 kN")["x_pr"] == 2750


@pytest.mark.parametrize(("bar", "fc", "divisor"), [(19, 30, 2.1), (22, 30, 1.7), (36, 80, 1.7)])
def test_laps_and_cut_offs(bar, fc, divisor):
    result = checked(bars_neg=f"3D{bar}", bars_pos="3D16", fc=f"{fc} MPa")
    ld = 1.3 * 420 * bar / (divisor * min(sqrt(fc), 8.3))
    assert result["ld"] == approx(ld)
    assert (result["l_lap"], result["s_lap"], result["l_ext"]) == (ceil(1.3 * ld / 10) * 10, 100, result["d_pos"])


def test_the_other_limits_on_laps_and_cut_offs():
    shallow = checked(h="350 mm", bars_neg="3D25", ln="4.7 m")
    assert (shallow["s_lap"], shallow["l_ext"]) == (287.5 / 4, 12 * 25)
    assert checked(ln="9 m")["l_ext"] == 9000 / 16
    assert checked(bars_neg="3D10", bars_pos="3D10", fy="240 MPa")["ld"] == 300
    assert "l_lap" not in checked(bars_neg="3D37").values
    # A lap of D22 is 1680 mm long.
    reasons = [checked(ln=f"{ln} mm").rules for ln in (2400 + 1680, 2400 + 1679)]
    assert ["tanpa lewatan" in each.reason for rules in reasons for each in rules if each.rule == "splices"] == [
        False,
        True,
    ]


def test_u1_the_probable_moment_counts_the_compression_bars():
    inputs = "b: 400 mm, h: 600 mm, ln: 6 m, bar: 25 mm, fc: 21 MPa, fyt: 280 MPa, Mu_neg: 800 kNm, Mu_pos: 500 kNm"
    result = fault("srpmk_beam", f"{inputs}, qu: 30 kN/m").printed()
    assert [result[name] for name in ("Mpr_neg", "Mpr_pos", "Ve")] == approx([1128.5, 740.7, 401.5], abs=0.05)
    assert result["Mpr_neg"] > result["Mn_neg"]


def test_u3_axial_tension_counts_in_flexure():
    assert "axial_force" in failed(checked(Nu="-2000 kN"))
    assert failed(checked(Nu="-200 kN")) == {"axial_force"}


def test_u5c_thin_plain_hoops_fail():
    inputs = "b: 300 mm, h: 500 mm, ln: 7 m, bars_neg: 3D16, bars_pos: 3D16, stirrups: 2P6-50, fyt: 240 MPa"
    result = fault("srpmk_beam", f"{inputs}, Mu_neg: 80 kNm, Mu_pos: 50 kNm, qu: 12 kN/m")()
    assert failed(result) == {"bar_surface", "tie_size"}


def test_u6_the_legs_follow_the_real_places_of_the_bars():
    inputs = "b: 700 mm, h: 700 mm, ln: 7 m, bars_neg: 4D25, bars_pos: 4D25, Mu_neg: 400 kNm, Mu_pos: 200 kNm"
    result = fault("srpmk_beam", f"{inputs}, qu: 35 kN/m")()
    assert result["legs_min_hinge"] == result["legs_hinge"] == 4


def test_u9_bars_marked_as_plain_are_never_safe():
    marked = checked.but(bars_neg="5Ø22", bars_pos="3Ø22")
    assert state(marked(fy="279 MPa"), "bar_surface") == "failed"
    assert state(marked(fy="280 MPa"), "bar_surface") == "unchecked"
    assert "plain bar" in marked.warnings()
    assert failed(checked(bars_pos="3P22")) == {"bar_surface"}


def test_m9c_a_column_width_alone_limits_the_beam():
    inputs = "b: 1200 mm, h: 500 mm, bc: 300 mm, ln: 7 m, bar: 19 mm, Mu_neg: 200 kNm, Mu_pos: 100 kNm, qu: 20 kN/m"
    assert failed(fault("srpmk_beam", inputs)()) == {"greatest_width"}


def test_large_bars_get_larger_hoops():
    assert [beam(bar=f"{bar} mm")["stirrup"] for bar in (32, 36)] == [10, 13]


def test_a_deep_beams_bars_are_a_tie():
    deep = checked.but(ln="2.4 m")
    strength = 0.75 * area(5, 22) * 420 * (539 - area(5, 22) * 420 / (0.85 * 30 * 350) / 2) / 1e6
    assert deep.printed(Mu_neg=f"{strength - 1:.0f} kNm").status == "aman"
    assert fails(deep(Mu_neg=f"{strength + 1:.0f} kNm"), "Kuat lentur balok tinggi")
    assert fails(deep(Mu_neg="200 kNm", Mu_pos_mid="200 kNm"), "Kuat lentur balok tinggi")
    designed = beam(ln="2.4 m")
    assert (designed.status, designed["n_neg"], designed["D_neg"]) == ("aman", 6, 22)


def test_a_deep_beams_side_bars_carry_what_its_hoops_leave():
    deep, r = checked.but(ln="2.4 m", Mu_neg="200 kNm", stirrups="3D10-100"), 2400 / 539
    shear = (mpr(5) + mpr(3)) / 2.4 + 35 * 1.2
    rest = 1000 * shear / 0.75 - area(3, 10) / 100 * (1 + r) / 12 * 420 * 539
    assert deep()["s_web_req"] == approx(area(2, 13) * (11 - r) / 12 * 420 * 539 / rest)
    assert fails(deep(skin_bars="D10-100"), "Kuat geser balok tinggi")


def test_a_gravity_shear_below_that_of_the_uniform_load_cannot_save_the_hoops():
    result = checked.printed(Vg="10 kN", qu="50 kN/m", stirrups="3D10-130", fyt="280 MPa")
    assert result["Ve"] == approx((mpr(5) + mpr(3)) / 5.5 + 50 * 2.75)
    assert fails(result, "Kuat geser")


def test_a_hinge_within_the_span_keeps_the_middle_zones_values():
    result = checked(qu=None, Vg="160 kN")
    assert result["stirrups_mid"] == result["stirrups"]
    assert {name for name in checked().values if name.endswith("_mid")} <= set(result.values)
    assert result["Vs_mid"] == result["Vs_hinge"]


def test_a_column_too_shallow_for_the_bars_earns_a_warning():
    assert ["20 bar diameters" in checked.warnings(hc=f"{hc} mm") for hc in (439, 440)] == [True, False]


@pytest.mark.parametrize(
    ("changes", "bars"),
    [
        # Two layers of D22 need 50 + 22 + 25 + 22 + 12.5 mm, which is half of 263 mm.
        ({"b": "250 mm", "h": "263 mm"}, "2D22 + 2D22"),
        ({"b": "250 mm", "h": "262 mm"}, "3D22"),
        ({"h": "140 mm", "bar": "10 mm"}, "7D10"),
        ({"b": "150 mm", "Mu_neg": "200 kNm"}, "2D22 + 2D22"),
        # 21 bars give 832 kNm and 22 give 869 kNm.
        ({"b": "2000 mm", "bar": "16 mm", "Mu_neg": "850 kNm"}, "20D16 + 2D16"),
    ],
)
def test_a_design_fills_half_the_depth_with_layers_of_two_to_twenty_bars(changes, bars):
    assert beam(**changes, bars_pos="2D10", bars_pos_mid="2D10", bars_neg_mid="2D10")["bars_neg"] == bars


def test_the_opposite_bars_count_only_below_a_strain_of_five_per_mille():
    # c = 0.375 d balances 0.85 × 30 × 350 × 0.8357 × 0.375 × 533 / 420 = 3550 mm², between 4D33 and 4D34.
    assert ["bars_comp_neg" in checked(bars_neg=f"4D{bar}", stirrup="10 mm").values for bar in (33, 34)] == [
        False,
        True,
    ]


def test_two_bars_take_only_two_legs():
    pair = checked.but(bars_neg="2D32", bars_pos="2D32", Mu_neg="200 kNm")
    assert [fails(pair(stirrups=f"{legs}D13-100"), "") for legs in (2, 3)] == [False, True]


def test_a_design_has_no_more_legs_than_bars():
    # Three legs give 35327 kN mm. The hinge leaves them 673 kN, and the middle 499 kN.
    result = checked(bars_neg="3D29", Vu="505 kN", fyt="280 MPa")
    assert (result["stirrups"], result["stirrups_mid"]) == ("3D10-50", "3D10-70")


def test_the_middle_zone_carries_at_least_the_shear_of_the_sway():
    result = checked(ln="2420 mm", qu="100 kN/m", Vg="119 kN")
    assert result["Ve_mid"] == approx((mpr(5) + mpr(3)) / 2.42)


def test_the_middle_zone_has_the_least_depth_of_all():
    assert checked(bars_pos_mid="3D22 + 3D22")["d_mid"] == approx(539 - 47 / 2)


def test_the_midspan_bars_limit_only_hoops_that_run_past_the_hinges():
    assert [checked(bars_neg_mid="2D19", qu=f"{qu} kN/m")["s_conf_hinge"] for qu in (35, 70)] == [6 * 22, 6 * 19]


def test_the_peak_leaves_the_face_as_soon_as_gravity_outweighs_the_sway():
    assert ["x_pr" in checked(qu=None, Vg=f"{SWAY + step:.2f} kN").values for step in (-0.5, 0.5)] == [False, True]


@pytest.mark.parametrize(("ln", "has_middle"), [(2400, False), (2401, True)])
def test_a_span_longer_than_its_two_hinges_has_a_middle_to_judge(ln, has_middle):
    result = checked(ln=f"{ln} mm", qu=None, Vg="500 kN", stirrups_mid="2D10-200")
    assert ("qu" in needs(result), "Vc_mid" in result.values) == (has_middle, has_middle)


def test_the_top_and_bottom_bars_must_fit_inside_the_hoops():
    # Four layers of D22 with three gaps take 163 mm.
    crowded = checked.but(bars_neg="3D22 + 2D22", bars_pos="3D22 + 2D22")
    assert [state(crowded(h=f"{h} mm"), "bar_spacing") for h in (263, 262)] == ["met", "failed"]
