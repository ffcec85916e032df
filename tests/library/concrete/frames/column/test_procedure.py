"""Unless a test names another source, expected values are the standard's formulas, worked here in plain arithmetic."""

from math import ceil, pi, sqrt

import pytest
from pytest import approx

import calcgen
from support.frame_members import MIDDLE, area, column, failed, fails, fault, needs, ratio, standing, state

USUAL = 0.3 * (600**2 / 520**2 - 1) * 30 / 420


def hand_forces(load, fy):
    """The example column by bisection: four rows of D25, 65.5 mm from the faces. Returns the moment and c."""
    rows = [(65.5 + 469 * index / 3, area(number, 25)) for index, number in enumerate((4, 2, 2, 4))]
    low, high = 1, 600
    for _ in range(50):
        c = (low + high) / 2
        a = (0.85 - 0.05 * 2 / 7) * c
        forces = [(25.5 * 600 * a, a / 2)]
        forces += [(As * (max(-fy, min(fy, 600 * (c - d) / c)) - 25.5 * (d < a)), d) for d, As in rows]
        low, high = (c, high) if sum(force for force, _ in forces) < load * 1000 else (low, c)
    return sum(force * (300 - depth) for force, depth in forces) / 1e6, c


def hand_moment(load, fy):
    return hand_forces(load, fy)[0]


def test_a_column_takes_its_weakest_mn_and_strongest_mpr():
    result = column.printed(Pu=None, Mu=None, loads=[{"name": "a", "Pu": "300 kN"}, {"name": "b", "Pu": "5500 kN"}])
    assert result["sum_Mnc"] == approx(hand_moment(300, 420) + hand_moment(1200, 420))
    assert result["Pn_below"] == approx(300)
    assert result["Mpr"] == approx(max(hand_moment(load, 525) for load in range(300, 5500, 20)), rel=1e-3)
    assert result["Ve"] == approx(2 * result["Mpr"] / 3.4)
    assert result["Vc_end"] == 0
    assert needs(result) == {"loads[].Mux"}


def test_the_example_in_figures():
    result = column()
    assert (result["stirrups"], result["stirrups_mid"], result["legs_cross"]) == ("3D13-100", "3D13-150", 3)
    assert result["Mpr"] == approx(hand_moment(1800, 525))
    assert result["Vc_end"] == approx(0.17 * (1 + 5 / 14) * sqrt(30) * 600 * 0.5345)
    assert result["hx"] == approx(2 * 469 / 3)
    assert result["s_conf_end"] == approx(100 + (350 - result["hx"]) / 3)
    assert result["s_b_end"] == result["s_h_end"] == approx(area(3, 13) / (USUAL * 520))
    assert ratio(result, "Rasio tulangan SRPMK") == approx(0.01 * 600**2 / area(12, 25))


def test_strong_column_and_weak_beam():
    limit = (hand_moment(1800, 420) + hand_moment(1200, 420)) / 1.2
    assert not fails(column(sum_Mnb=f"{limit - 1:.1f} kNm"), "Kolom kuat")
    assert fails(column(sum_Mnb=f"{limit + 1:.1f} kNm"), "Kolom kuat")
    assert column(Pu_above=None)["sum_Mnc"] == approx(hand_moment(1800, 420))
    assert column(Pu_above=None, Mnc_above="100 kNm")["sum_Mnc"] == approx(hand_moment(1800, 420) + 100)


def test_the_beams_cap_the_column_shear_but_not_below_the_analysis():
    capped = column.but(sum_Mpr_top="800 kNm", sum_Mpr_bottom="800 kNm", DF=0.5)
    assert capped()["Ve"] == approx(800 / 3.4)
    assert capped(DF=None)["Ve"] == approx(1600 / 3.4)
    assert capped(Vu="-300 kN")["Ve"] == 300
    assert capped(sum_Mpr_top="100 kNm")["M_top"] == 0.5 * 640
    assert capped(sum_Mpr_top="100 kNm", sum_Mnb="9000 kNm")["M_top"] == approx(hand_moment(1800, 525))
    assert capped(sum_Mpr_bottom="9000 kNm")["M_bottom"] == approx(hand_moment(1800, 525))


@pytest.mark.parametrize("name", ["Vu", "Mu", "sum_Mnb"])
def test_missing_data_is_named(name):
    assert needs(column(**{name: None})) == {name}


def test_the_factored_loads_are_checked():
    assert column(Pu="0 kN", Mu="-400 kNm")["ratio"] == approx(400 / (0.9 * hand_moment(0, 420)))
    squash = 0.65 * 0.8 * (25.5 * (600**2 - area(12, 25)) + 420 * area(12, 25)) / 1000
    assert column(Pu="5000 kN", Mu="0 kNm")["ratio"] == approx(5000 / squash)
    limit = 0.9 * hand_moment(0, 420)
    for moment, fault_found in ((limit - 1, False), (limit + 1, True)):
        assert fails(column(loads=[{"Pu": "0 kN", "Muy": f"{moment:.1f} kNm"}]), "aksial dan lentur") == fault_found
    assert fails(column(Pu="20000 kN"), "Gaya aksial kolom")


def test_a_lightly_loaded_column_of_2013_is_as_ductile_as_a_beam():
    c = hand_forces(1079 / 0.9, 420)[1]
    result = column(code=MIDDLE, Pu="1079 kN")
    assert ratio(result, "Tulangan maksimum") == approx(0.004 / (0.003 * (534.5 - c) / c))
    assert state(column(code=MIDDLE, Pu="1080 kN"), "maximum_steel") == "not_applicable"
    c = hand_forces(0, 420)[1]
    assert column(code=MIDDLE, Pu="-100 kN")["eps_t"] == approx(0.003 * (534.5 - c) / c)


def test_a_heavy_axial_load_needs_more_confinement_only_in_2019():
    assert state(column(Pu="3240 kN"), "high_axial_load") == "not_applicable"
    assert column(Pu="3241 kN")["stirrups"].startswith("4D")
    assert column.printed(Pu="5000 kN")["rho_sh"] == approx(0.2 * 12 / 10 * 5e6 / (420 * 520**2))
    assert column(Pu="5000 kN", legs=5, legs_cross=5)["nl_end"] == 12
    assert column(Pu="5000 kN", code=MIDDLE)["rho_sh"] == approx(USUAL)
    assert state(column(fc="70 MPa"), "high_axial_load") == "not_applicable"
    assert column(fc="71 MPa")["kf_end"] == approx(71 / 175 + 0.6)


def test_the_floor_and_the_cap_of_confinement():
    assert column(b="900 mm", h="900 mm", bars="24D25")["rho_sh"] == approx(0.09 * 30 / 420)
    assert column(fyt="701 MPa")["rho_sh"] == approx(USUAL * 420 / 700)
    assert column(fyt="699 MPa")["rho_sh"] == approx(USUAL * 420 / 699)


@pytest.mark.parametrize(
    ("changes", "name", "value"),
    [
        ({"b": "700 mm"}, "lo", 700),
        ({"lu": "4.8 m"}, "lo", 800),
        ({"b": "400 mm", "h": "400 mm", "lu": "2.4 m"}, "lo", 450),
        ({"discontinued_wall": True, "Pu": "1080 kN"}, "lo", 600),
        ({"discontinued_wall": True, "Pu": "1081 kN"}, "lo", 1700),
        ({"b": "400 mm", "h": "500 mm"}, "s_conf_end", 100),
        ({"bars": "20D19", "legs": 6}, "s_conf_end", 114),
        ({"bars": "20D19"}, "s_conf_mid", 114),
        ({"bars": "16D29", "legs": 5}, "so_end", 150),
        ({"bars": "16D29"}, "s_conf_mid", 150),
        ({"legs": 2}, "so_end", 100),
        ({"bars": "16D22", "b": "400 mm", "bars_b": 3}, "n_h", 7),
        ({"layout": "two_faces"}, "n_b", 6),
        ({"Pu": "539 kN"}, "Vc_end", 0),
        ({"Pu": "540 kN"}, "k_N_end", 1 + 1.5 / 14),
        ({}, "l_lap", ceil(1.3 * 420 * 25 / (1.7 * sqrt(30)) / 10) * 10),
    ],
)
def test_each_term_of_a_limit(changes, name, value):
    assert column(**changes)[name] == approx(value)


@pytest.mark.parametrize(
    ("label", "base", "name", "passing", "failing"),
    [
        ("Sisi terkecil", {}, "b", "300 mm", "299 mm"),
        ("Perbandingan sisi", {}, "h", "1500 mm", "1501 mm"),
        ("Rasio tulangan", {}, "bars", "12D20", "12D19"),
        ("Rasio tulangan", {}, "bars", "20D37", "20D37.1"),
        # 4 × 132.73 / (0.3 × (600² / 520² - 1) × 30 / 420 × 520) = 143.8
        ("Luas sengkang pengekang", {}, "stirrups", "4D13-143", "4D13-144"),
        ("kolom SRPMK", {}, "stirrups_mid", "4D13-150", "4D13-151"),
        ("Jarak tulangan yang ditahan", {"bars": "8D25", "legs": 3}, "b", "831 mm", "832 mm"),
        ("Jarak tulangan yang ditahan", {"Pu": "5000 kN"}, "h", "731 mm", "732 mm"),
        ("ditahan pada sisi b", {}, "legs", 3, 2),
        ("ditahan pada sisi b", {}, "legs", 4, 5),
        ("ditahan pada sisi h", {}, "legs_cross", 3, 2),
        ("ditahan pada sisi h", {"Pu": "5000 kN"}, "legs_cross", 4, 3),
        ("tengah kolom: Tulangan yang ditahan pada sisi h", {}, "legs_cross_mid", 3, 2),
        ("tengah kolom: Diameter", {}, "stirrups_mid", "3D10-100", "3D9-100"),
        ("Jarak bersih", {"b": "400 mm"}, "aggregate", "48 mm", "49 mm"),
    ],
)
def test_both_sides_of_each_limit(label, base, name, passing, failing):
    assert not fails(column(**base, **{name: passing}), label)
    assert fails(column(**base, **{name: failing}), label)


def test_the_legs_across_follow_those_that_are_written():
    result = column(bars="16D25", bars_b=6, stirrups="6D13-100", stirrups_mid="5D13-100")
    assert (result["legs_cross"], result["legs_cross_mid"]) == (4, 4)
    result = column(stirrups="3D13-100", legs_cross=4, stirrups_mid="3D13-100")
    assert result["legs_cross_mid"] == 4
    assert column(stirrups="4D13-100", stirrups_mid="3D13-100")["legs_cross_mid"] == 3


def test_a_short_column_has_hoops_throughout():
    assert column(lu="1.2 m")["stirrups_mid"] == column(lu="1.2 m")["stirrups"]
    assert "Vc_mid" in column(lu="1201 mm").values
    assert "stirrups_mid is not used" in column.warnings(lu="1.2 m", stirrups_mid="4D13-150")


def test_given_middle_hoops_must_confine_a_column_under_a_discontinued_wall():
    walled = column.but(discontinued_wall=True, stirrups="4D13-100")
    assert failed(walled(stirrups_mid="4D13-150")) == {"confined_length"}
    assert walled(stirrups_mid="4D13-140").ok
    assert not walled(stirrups_mid="4D13-100", legs_cross_mid=2).ok


def test_nominal_moments_far_below_the_beams_probable_ones_are_doubted():
    limit = 1.25 * (hand_moment(1800, 420) + hand_moment(1200, 420)) / 1.2
    assert column(sum_Mpr_top=f"{limit - 1:.0f} kNm").status == "aman"
    assert needs(column(sum_Mpr_top=f"{limit + 1:.0f} kNm")) == {"sum_Mnb"}


def test_a_column_that_would_buckle_fails_whatever_its_moments():
    slender = column.but(b="300 mm", h="400 mm", bars="12D16", lu="8 m", Mu="10 kNm", sum_Mnb="100 kNm", Vu="5 kN")
    limit = 0.75 * pi**2 * 0.4 * 4700 * sqrt(30) * 400 * 300**3 / 12 / 8000**2 / 1000
    assert slender.printed(Pu=f"{limit - 1:.0f} kN").ok
    assert failed(slender(Pu=f"{limit + 1:.0f} kN")) == {"axial_flexural_strength"}
    assert ["Pc" in slender(lu=f"{lu} mm").values for lu in (3600, 3601)] == [False, True]


def test_a_design_takes_larger_hoops_where_the_least_would_stand_too_close():
    small = column.but(b="500 mm", h="500 mm", bars="8D25", fyt="280 MPa", tie=None)
    # Three legs of D10 confine this core at 42 mm, and of D13 at 71 mm.
    assert (small()["stirrups"], small().status) == ("3D13-70", "aman")
    assert failed(small(tie="10 mm")) == {"confinement"}
    assert small(fyt="420 MPa")["stirrups"] == "3D10-60"
    assert small(fc="50 MPa")["tie"] == 16


def test_a_lap_must_fit_in_the_middle_half():
    reasons = [standing(column(lu=f"{lu} mm"), "splices").reason for lu in (2940, 2939)]
    assert ["tanpa lewatan" in reason for reason in reasons] == [False, True]


def test_a_thick_cover_gets_further_ties():
    assert [state(column(cover=f"{cover} mm"), "thick_cover") for cover in (100, 101)] == ["not_applicable", "met"]


def test_bars_that_cannot_stand_are_refused():
    for bars, message in (("12D25 + 4D25", "one set"), ("80D16", "a face has 21"), ("76D32", "do not fit")):
        with pytest.raises(calcgen.InputError, match=message):
            column(bars=bars)


@pytest.mark.parametrize(
    ("inputs", "rule"),
    [
        pytest.param(
            "b: 500 mm, h: 500 mm, lu: 4 m, bars: 20D16, tie: 8 mm, fc: 25 MPa, Pu: 900 kN, sum_Mnb: 200 kNm",
            "tie_size",
            id="U5a",
        ),
        pytest.param(
            "b: 800 mm, h: 800 mm, lu: 4 m, bars: 20D25, stirrups: 6D13-100, stirrups_mid: 2D13-150, Pu: 3000 kN, "
            "sum_Mnb: 900 kNm, sum_Mpr_top: 1000 kNm, sum_Mpr_bottom: 1000 kNm",
            "lateral_support",
            id="U7",
        ),
        pytest.param(
            "b: 400 mm, h: 600 mm, lu: 5 m, bars: 26D22, bars_b: 10, tie: 13 mm, Pu: 1000 kN, sum_Mnb: 300 kNm",
            "bar_spacing",
            id="M8",
        ),
        pytest.param(
            "b: 600 mm, h: 600 mm, lu: 3.4 m, bars: 12D25, tie: 13 mm, cover: 15 mm, Pu: 1800 kN, sum_Mnb: 200 kNm",
            "cover",
            id="M11",
        ),
    ],
)
def test_a_known_fault_fails_its_rule(inputs, rule):
    assert failed(fault("srpmk_column", inputs)()) == {rule}


def test_u5b_large_bars_get_larger_hoops():
    result = fault("srpmk_column", "b: 800 mm, h: 800 mm, lu: 5 m, bars: 20D36, Pu: 3000 kN, sum_Mnb: 900 kNm")()
    assert result.ok
    assert result["tie"] == 13


SHORT = {"lu": "1.5 m", "stirrups": "4D13-120", "stirrups_mid": "3D10-150", "DF": 0.5}


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"DF": 0.1, "sum_Mpr_top": "1700 kNm", "sum_Mpr_bottom": "1700 kNm"}, "DF"),
        ({"DF": 1, "sum_Mpr_top": "800 kNm", "sum_Mpr_bottom": "20 kNm"}, "sum_Mpr_bottom"),
        ({"Pu_above": None, "sum_Mpr_top": "800 kNm", "sum_Mpr_bottom": "800 kNm"}, "Pu_above"),
    ],
)
def test_a_low_cap_on_the_end_moments_is_doubted_where_the_hoops_depend_on_it(changes, name):
    short = column.but(**SHORT | changes)
    assert (needs(short()), failed(short())) == ({name}, set())
    assert "the hoops could not carry" in short.warnings()
    assert short(lu="3.4 m").status == "aman"


def test_the_shear_without_a_doubted_cap():
    short = column.but(**SHORT, sum_Mpr_top="1700 kNm", sum_Mpr_bottom="1700 kNm")
    assert short(DF=0.1)["Ve_usual"] == approx(2 * 1700 / 3 / 1.5)
    assert short(DF=1, sum_Mpr_top="800 kNm", sum_Mpr_bottom="20 kNm")["Ve_usual"] == approx(1200 / 1.5)
    assert short(sum_Mpr_top="800 kNm", sum_Mpr_bottom="800 kNm").status == "aman"


def test_the_column_above_counts_only_under_a_load_that_it_can_carry():
    limit = 0.65 * 0.8 * (25.5 * (600**2 - area(12, 25)) + 420 * area(12, 25)) / 1000
    assert [failed(column(Pu_above=["900 kN", f"{limit + step:.0f} kN"])) for step in (-1, 1)] == [
        set(),
        {"strong_column"},
    ]
    assert ["Pu_above is more" in column.warnings(Pu_above=[f"{P} kN"]) for P in (1800, 1801)] == [False, True]


def test_a_very_slender_column_is_sent_to_the_magnifier():
    limit = (1 - 1 / 1.4) * 0.75 * pi**2 * 0.4 * 4700 * sqrt(30) * 600**4 / 12 / 9000**2 / 1000
    warned = ["so slender" in column.warnings(lu="9 m", Pu=f"{limit + step:.0f} kN") for step in (-1, 1)]
    assert warned == [False, True]


def test_the_probable_moment_stays_within_the_range_of_loads():
    assert column(loads=[{"Pu": "300 kN"}])["Mpr"] == approx(hand_moment(1800, 525))


def test_a_load_beyond_the_diagram_leaves_no_moment():
    assert column(Pu="20000 kN")["Mnc"] == 0


def test_any_compression_above_a_column_in_tension_is_doubted():
    assert ["Pu_above is more" in column.warnings(Pu="-100 kN", Pu_above=[P]) for P in ("0 kN", "0.5 kN")] == [
        False,
        True,
    ]


def test_a_design_may_hold_every_bar_to_keep_its_hoops_apart():
    # Each leg of D10 confines 78.54 / (0.3 × (600² / 520² - 1) × 30 / 320 × 520) = 16.2 mm of the height.
    assert column(bars="16D25", tie="10 mm", fyt="320 MPa")["stirrups"] == "5D10-80"


def test_the_hoops_carry_only_the_shear_that_the_concrete_leaves():
    capped = column.but(sum_Mpr_top="640 kNm", sum_Mpr_bottom="640 kNm", DF=0.5)
    Vc = 0.17 * (1 + 5 / 14) * sqrt(30) * 600 * 0.5345
    assert capped()["Vs_req_end"] == 0
    assert capped(Vu=f"{0.75 * (Vc + 0.5):.6f} kN")["s_req_end"] == approx(area(3, 13) * 420 * 0.5345 / 0.5, rel=1e-4)


@pytest.mark.parametrize(("b", "h", "ends"), [(500, 600, 1200), (400, 400, 900)])
def test_middle_hoops_under_a_wall_are_judged_only_if_there_is_a_middle(b, h, ends):
    walled = column.but(b=f"{b} mm", h=f"{h} mm", discontinued_wall=True, stirrups_mid="2D10-300")
    assert [state(walled(lu=f"{lu} mm"), "confined_length") for lu in (ends, ends + 1)] == ["met", "failed"]
