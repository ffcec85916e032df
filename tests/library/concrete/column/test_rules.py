"""A column's detailing, shear and laps. Figures are from the fault list of release 1, or worked beside the test."""

import math

import pytest
from pytest import approx

import calcgen
from calcgen.library.concrete.detailing import least_legs, least_tie
from designs import CONCRETE_CODES
from support import run_module, write_project
from support.calculator import assert_survives
from support.verdicts import failed_rules, state

NEW, SNI_2013, SNI_2002, OLD = CONCRETE_CODES
MATERIALS = {"fc": "30 MPa", "fy": "420 MPa"}
SQUARE = {"b": "400 mm", "h": "400 mm", "bars": "12D22", "fc": "25 MPa", "fy": "400 MPa", "fyt": "280 MPa"}
COMPLETE = SQUARE | {"lu": "2.5 m", "Pu": "1000 kN", "Mu": "80 kNm", "Vu": "60 kN"}
WIDE = MATERIALS | {"b": "300 mm", "h": "900 mm", "bars": "12D19", "bars_b": 2, "Pu": "500 kN", "Mux": "200 kNm"}
ROUND = {"diameter": "500 mm", "bars": "8D22", "fc": "25 MPa", "fy": "400 MPa", "fyt": "400 MPa"}
SPIRAL = ROUND | {"spiral": True}
SHEAR_RULES = ("shear_strength", "shear_section", "minimum_stirrups", "stirrup_spacing")


def column(inputs, code=NEW, **more):
    return run_module("concrete.column", code, **{key: each for key, each in (inputs | more).items() if each != ""})


def project(folder, inputs, **top):
    return write_project(folder, [{"calc": "x", "use": "concrete.column", "code": NEW, "with": inputs}], **top)


def warnings(folder, inputs, **top):
    return " | ".join(map(str, calcgen.check(project(folder, inputs, **top)).warnings))


def page(folder, inputs):
    calc = {"calc": "x", "use": "concrete.column", "code": NEW, "with": inputs}
    calcgen.build(write_project(folder, [calc, {"recap": "Rekap"}]), folder / "out", only="site")
    return " ".join(path.read_text("utf-8") for path in (folder / "out").rglob("*.html"))


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_a_complete_column_is_safe_and_survives_a_calculator(code):
    result = column(COMPLETE, code, Pu="100 kN", edge="65 mm")
    assert result.status == "aman"
    for step in result.steps:
        assert_survives(step)


def test_a_complete_column_warns_of_nothing(tmp_path):
    assert warnings(tmp_path, COMPLETE | {"beta_d": 0.7, "end_ratio": 0.3, "Mu": "1 kNm", "bar": "22 mm"}) == ""


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"bar": "19 mm"}, "'bar' is given"),
        ({"ties": "3D10-150", "legs": 4}, "'legs' is given"),
        ({"ties": "3D10-150", "stirrup_type": "plain"}, "'stirrup_type' is given"),
        ({"ties": "5D10-150"}, "only 4 bars to hook round"),
        ({"edge": "60 mm", "cover": "40 mm"}, "edge leaves less than the given cover"),
        ({"beta_d": 0.5}, "beta_d has no effect"),
        ({"bars": "12Ø22"}, "plain bar"),
        ({"loads": [{"Pu": "1 kN", "Muy": "2 kNm", "Muy_s": "1 kNm"}]}, "only to a sway frame"),
    ],
)
def test_inputs_that_do_not_count_are_warned_of(tmp_path, change, words):
    assert words in warnings(tmp_path, SQUARE | change)


@pytest.mark.parametrize(
    ("left_out", "unchecked", "needs"),
    [
        (["lu"], {"slenderness", "second_order_limit"}, "lu"),
        (["Vu"], set(SHEAR_RULES), "Vu"),
        (["Pu", "Mu"], {"axial_flexural_strength", "maximum_steel"}, "Pu"),
    ],
)
def test_missing_data_is_named(left_out, unchecked, needs):
    result = column(COMPLETE | dict.fromkeys(left_out, ""), SNI_2013)
    assert {check.rule: check.needs for check in result.checks if check.ok is None} == dict.fromkeys(
        unchecked, (needs,)
    )


def test_U8a_given_ties_gain_no_crossties_across_the_width():
    inputs = WIDE | {"ties": "2D10-120", "fyt": "420 MPa", "Muy": "30 kNm", "Vu": "330 kN"}
    result = column(inputs)
    assert failed_rules(result) == {"lateral_support", "shear_strength"}
    assert result["phi_Vn"] == approx(270.3, abs=0.05)
    assert column(inputs, legs_b=4, ties="2D10-110").ok
    assert "lateral_support" in failed_rules(column(inputs, legs_b=3))


def test_U8b_ties_written_without_legs_have_two():
    inputs = {"b": "600 mm", "h": "600 mm", "bars": "16D22", "fyt": "420 MPa", "Pu": "500 kN", "Mu": "300 kNm"}
    result = column(MATERIALS | inputs, ties="D10-150", Vu="500 kN")
    assert failed_rules(result) == {"lateral_support", "shear_strength"}
    assert result["phi_Vn"] == approx(426.0, abs=0.05)
    assert column(MATERIALS | inputs, ties="3D10-150", Vu="500 kN").ok


def test_C1_the_legs_across_the_width_reach_the_result_and_the_recap(tmp_path):
    assert (column(WIDE)["ties"], column(WIDE)["legs_b"]) == ("2D10-300", 4)
    assert "Sengkang 2D10-300 (4 kaki searah lebar)" in page(tmp_path, WIDE)


@pytest.mark.parametrize("inputs", [SQUARE, SQUARE | {"h": "450 mm", "bars": "4D25"}])
def test_the_recap_leaves_out_legs_that_the_notation_tells(tmp_path, inputs):
    assert "kaki searah lebar)" not in page(tmp_path, inputs)


def test_crossties_one_way_leave_those_the_other_way_unknown():
    oblong = SQUARE | {"h": "500 mm", "ties": "3D10-150"}
    assert (state(column(oblong), "lateral_support"), column(oblong)["legs_b"]) == ("unchecked", 2)
    assert state(column(oblong, legs_b=3), "lateral_support") == "met"
    assert state(column(oblong, bars="10D22", bars_b=4, h="380 mm"), "lateral_support") == "met"
    assert column(SQUARE, legs=4)["legs_b"] == 4


def test_M9a_a_column_with_no_length_is_incomplete():
    result = column(MATERIALS, b="250 mm", h="250 mm", bars="4D16", Pu="900 kN")
    assert (result.status, state(result, "slenderness")) == ("belum lengkap", "unchecked")


@pytest.mark.parametrize(("Pu", "ends"), [("0 kN", "not_applicable"), ("0.5 kN", "unchecked")])
def test_only_compression_needs_a_length(Pu, ends):
    assert state(column(SQUARE, Pu=Pu, Mu="10 kNm"), "slenderness") == ends


HEAVY = {"b": "300 mm", "h": "300 mm", "bars": "8D25", "fc": "20 MPa", "fy": "420 MPa", "Pu": "50 kN", "Mu": "90 kNm"}


def test_M7_little_axial_load_needs_a_beams_ductility_in_2013():
    assert failed_rules(column(HEAVY, SNI_2013)) == {"maximum_steel"}
    assert column(HEAVY).ok
    # 0.1 × 20 × 90000 = 180 kN.
    assert state(column(HEAVY, SNI_2013, Pu="179.9 kN"), "maximum_steel") == "failed"
    assert state(column(HEAVY, SNI_2013, Pu="180 kN"), "maximum_steel") == "not_applicable"
    assert state(column(HEAVY, SNI_2013, Mu="0 kNm"), "maximum_steel") == "not_applicable"
    assert state(column(HEAVY, SNI_2013, Mu="", Muy="10 kNm"), "maximum_steel") == "failed"


@pytest.mark.parametrize(("change", "ends"), [(-0.5, "met"), (0.5, "failed")])
def test_the_strain_limit_lies_where_a_hand_calculation_puts_it(change, ends):
    # At εt = 0.004, c = 3/7 d. The layers hold 3, 2 and 3 bars, of which the first lies in the stress block.
    c, bar = 3 / 7 * 240.5, math.pi / 4 * 19**2
    stresses = 3 * (600 * (1 - 59.5 / c) - 21.25) + 2 * 600 * (1 - 150 / c) - 3 * 420
    Pu = (0.65 + 0.25 * 1.9 / 2.9) * (21.25 * 0.85 * c * 300 + bar * stresses) / 1e3 + change
    loads = [{"Pu": f"{force:.3f} kN", "Mux": "20 kNm"} for force in (-50, Pu, 900)]
    result = column(HEAVY, SNI_2013, bars="8D19", fc="25 MPa", Pu="", Mu="", loads=loads)
    assert state(result, "maximum_steel") == ends
    assert result["eps_t_low_x"] == approx(0.004, rel=0.003)


def test_ductility_is_found_about_the_axis_that_bends():
    assert column(WIDE, SNI_2013, Muy="10 kNm")["dt_low_y"] == approx(240.5)
    turned = 250 + 189 * math.cos(math.pi / 8)
    assert column(ROUND, SNI_2013, Pu="10 kN", Mu="50 kNm")["dt_low_x"] == approx(turned)


@pytest.mark.parametrize("code", [SNI_2002, OLD])
def test_the_old_editions_limit_the_steel_that_the_concrete_balances(code):
    # cb = 600/1020 × 237.5 = 139.7 mm; Cc = 17 × 300 × 118.75; the layers give +463.3, −43.4 and −618.5 kN.
    result = column(HEAVY, code)
    assert (result["Cc_low_x"], result["T_net_low_x"]) == approx((605.6, 198.6), abs=0.2)
    assert next(check.ratio for check in result.checks if check.rule == "maximum_steel") == approx(0.4373, abs=1e-3)
    assert state(column(HEAVY, code, Pu="179 kN"), "maximum_steel") == "met"
    assert state(column(HEAVY, code, Pu="181 kN"), "maximum_steel") == "not_applicable"
    # Bars this deep bring φPb below 0.1 f'c Ag, and it is then the limit.
    deep = column(HEAVY, code, edge="80 mm", Pu="1 kN")
    assert deep["P_beam_low_x"] == approx(0.65 * deep["Pn_b"]) and deep["P_beam_low_x"] < 180


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"cover": "40 mm"}, None),
        ({"cover": "39 mm"}, "cover"),
        ({"edge": "61 mm"}, None),
        ({"edge": "60.9 mm"}, "cover"),
        ({"exposure": "weather"}, None),
        ({"exposure": "weather", "cover": "40 mm", "tie": "9.9 mm"}, "cover tie_size"),
        ({"exposure": "soil", "bars": "8D22"}, None),
        ({"exposure": "soil", "bars": "8D22", "cover": "74 mm"}, "cover"),
        ({"tie": "9.9 mm"}, "tie_size"),
        ({"bars": "4D32", "tie": "10 mm"}, None),
        ({"bars": "4D33", "tie": "12.9 mm"}, "tie_size"),
        ({"bars": "4D33"}, None),
        ({"bars": "12P22"}, "bar_surface"),
        ({"ties": "3P10-200"}, "bar_surface"),
        ({"stirrup_type": "plain"}, "bar_surface"),
        # 1600 and 12800 mm² are 1% and 8%.
        ({"bars": "4D22.57"}, None),
        ({"bars": "4D22.56"}, "steel_ratio"),
        ({"bars": "8D45.13"}, None),
        ({"bars": "8D45.14"}, "steel_ratio"),
        # D22 stand (b − 122)/3 − 22 clear, which is 70.67 mm at b = 400 mm.
        ({"b": "308 mm"}, None),
        ({"b": "307.9 mm"}, "bar_spacing"),
        ({"bars": "12D32", "b": "372 mm"}, None),
        ({"bars": "12D32", "b": "371.9 mm"}, "bar_spacing"),
        ({"aggregate": "53 mm"}, None),
        ({"aggregate": "53.1 mm"}, "bar_spacing"),
        ({"aggregate": "30 mm", "ties": "3D10-50"}, None),
        ({"aggregate": "30 mm", "ties": "3D10-49.9"}, "tie_spacing"),
        ({"ties": "3D10-50"}, None),
        ({"ties": "3D10-49"}, "tie_spacing"),
        # A free bar is 150 mm clear of its neighbours at b = 466 mm.
        ({"bars": "8D22", "b": "466 mm", "ties": "2D10-200"}, None),
        ({"bars": "8D22", "b": "466.1 mm", "ties": "2D10-200"}, "lateral_support"),
        ({"bars": "8D22", "h": "466.1 mm", "ties": "2D10-200"}, "lateral_support"),
    ],
)
def test_both_sides_of_the_detailing_limits(change, rule):
    assert failed_rules(column(SQUARE | change)) == set((rule or "").split())


def test_the_fewest_legs_and_the_least_tie():
    assert [least_legs(bars, 150) for bars in range(2, 9)] == [2, 2, 3, 3, 4, 4, 5]
    assert least_legs(5, 150.1) == 5
    assert [least_tie(32), least_tie(32.1), least_tie(36, spiral=True)] == [10, 13, 10]


def test_the_cover_that_is_left_out_suits_the_exposure():
    assert [column(SQUARE, exposure=each)["cover"] for each in ("sheltered", "weather", "soil")] == [40, 40, 75]
    assert column(SQUARE, exposure="weather", tie="8 mm")["cover"] == 42


def test_edge_never_takes_away_the_calcs_own_cover(tmp_path):
    assert column(SQUARE, cover="50 mm", edge="70.9 mm")["edge"] == 71
    assert column(SQUARE, cover="50 mm", edge="71 mm")["cover_net"] == 50
    result = calcgen.check(project(tmp_path, SQUARE | {"edge": "65 mm"}, values={"cover": "50 mm"}))
    assert (result.calcs["x"]["edge"], result.warnings) == (65, ())


@pytest.mark.parametrize(
    ("inputs", "limit"),
    [
        (SQUARE, 352),
        (SQUARE | {"b": "600 mm", "h": "600 mm", "bars": "8D32"}, 480),
        (SQUARE | {"b": "320 mm"}, 320),
        (SQUARE | {"h": "320 mm"}, 320),
        (ROUND, 352),
        (ROUND | {"bars": "8D32"}, 480),
        (ROUND | {"diameter": "340 mm"}, 340),
    ],
)
def test_the_greatest_spacing_of_ties(inputs, limit):
    result = column(inputs)
    assert (result["s_tie"], result["s"]) == (limit, limit // 10 * 10)


def test_plain_bars_in_1991_and_in_spirals():
    assert column(SQUARE, OLD, bars="12P22", fy="240 MPa", stirrup_type="plain", fyt="").ok
    assert failed_rules(column(SQUARE, OLD, bars="12P22")) == {"bar_surface"}
    assert failed_rules(column(SQUARE, OLD, stirrup_type="plain", fyt="400 MPa")) == {"bar_surface"}
    assert column(SPIRAL, stirrup_type="plain", fyt="280 MPa").ok
    assert failed_rules(column(SPIRAL, stirrup_type="plain")) == {"bar_surface"}
    assert state(column(SQUARE, bars="12Ø22"), "bar_surface") == "unchecked"


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"bars": "6D25"}, None),
        ({"bars": "5D25"}, "bar_count"),
        ({"bars": "4D25", "spiral": False}, None),
        ({"tie": "9.9 mm"}, "spiral"),
        ({"bars": "6D36"}, None),
        ({"ties": "D10-35"}, None),
        ({"ties": "D10-34.9"}, "spiral"),
        ({"ties": "D10-50", "aggregate": "30 mm"}, None),
        ({"ties": "D10-49.9", "aggregate": "30 mm"}, "spiral"),
        ({"ties": "D10-34.9", "aggregate": "10 mm"}, "spiral"),
        ({"ties": "D13-88"}, None),
        ({"ties": "D13-88.1"}, "spiral"),
        ({"ties": "D10-40", "Vu": "300 kN"}, None),
    ],
)
def test_both_sides_of_a_spirals_limits(change, rule):
    assert failed_rules(column(SPIRAL | change)) == set((rule or "").split())


@pytest.mark.parametrize(("code", "cap"), [(NEW, 700), (SNI_2013, 700), (SNI_2002, 400), (OLD, 400)])
def test_the_strength_of_a_spiral_is_capped(code, cap):
    result = column(SPIRAL, code, fyt="800 MPa")
    least = 0.45 * (500**2 / 420**2 - 1) * 25 / cap
    pitch = 4 * (math.pi / 4 * 100) * 410 / (420**2 * least)
    assert (result["rho_s_min"], result["s_rho"]) == approx((least, pitch))
    assert result["s"] == min(pitch, 85) // 5 * 5


@pytest.mark.parametrize(("change", "lap"), [({}, 48), ({"stirrup_type": "plain", "fyt": "280 MPa"}, 72)])
def test_the_page_prescribes_a_spirals_lap(tmp_path, change, lap):
    assert f"Lewatannya {lap} kali" in page(tmp_path, SPIRAL | change)


def test_a_design_starts_from_the_least_steel_and_stops_at_the_greatest():
    design = {key: each for key, each in SQUARE.items() if key != "bars"}
    assert [column(design, bar=f"{bar} mm")["bars"] for bar in (13, 16, 25)] == ["16D13", "8D16", "4D25"]
    assert column(design, bar="19 mm", layout="two_faces")["bars"] == "6D19"
    assert column(ROUND, bars="", bar="32 mm")["bars"] == "6D32"
    assert column(ROUND, bars="", bar="16 mm")["bars"] == "10D16"
    # 0.52 × (21.25 × (160000 − Ast) + 400 Ast) is 2215 kN with 8D19 and 2438 kN with 12D19.
    assert [column(design, bar="19 mm", Pu=f"{Pu} kN")["bars"] for Pu in (2214, 2216)] == ["8D19", "12D19"]
    # 24D19 would stand 27.8 mm clear and 20D19 37.2 mm; 12D40 would be 9.4%.
    assert column(design, bar="19 mm", Pu="9000 kN")["bars"] == "16D19"
    assert column(design, bar="40 mm", b="450 mm", h="418 mm", Pu="9000 kN")["bars"] == "10D40"


def test_the_clear_spacing_in_a_round_column_is_a_chord():
    assert column(ROUND)["s_clear"] == approx(378 * math.sin(math.pi / 8) - 22)


def shear_strength(width, d, legs, s, Nu, Ag):
    return 0.75 * (0.17 * 5 * (1 + Nu * 1e3 / 14 / Ag) * width * d + legs * math.pi / 4 * 100 * 280 * d / s) / 1e3


def test_each_direction_has_its_own_shear_depth_and_legs():
    oblong = COMPLETE | {"h": "600 mm", "ties": "3D10-150", "legs_b": 4}
    along_h, along_b = shear_strength(400, 539, 3, 150, 1000, 240e3), shear_strength(600, 339, 4, 150, 1000, 240e3)
    result = column(oblong, Vu=f"{along_h - 0.1} kN", Vu_b=f"{-along_b + 0.1} kN")
    assert (result.status, result["phi_Vn_vh"], result["phi_Vn"]) == ("aman", approx(along_h), approx(along_b))
    assert failed_rules(column(oblong, Vu_b=f"{along_b + 0.1} kN")) == {"shear_strength"}
    assert column(oblong, Vu=f"{along_b + 0.1} kN").ok
    assert not column(oblong, Vu=f"{along_b + 0.1} kN", Muy="1 kNm").ok
    assert column(oblong, Vu="", Vu_b="9 kN").status == "belum lengkap"
    assert column(oblong, Vu="", Vu_b="9 kN", Mu="", Muy="80 kNm").status == "aman"


def test_shear_takes_the_least_compression_and_only_legs_that_hook_a_bar():
    loads = [{"Pu": "900 kN"}, {"Pu": "300 kN"}]
    result = column(SQUARE, loads=loads, Vu="100 kN", ties="6D10-150")
    assert result["phi_Vn"] == approx(shear_strength(400, 339, 4, 150, 300, 160e3))


def test_a_round_column_takes_the_resultant_shear():
    result = column(ROUND, fyt="280 MPa", Vu="30 kN", Vu_b="40 kN", ties="D10-150")
    assert (result["Vu_vh"], result["phi_Vn"]) == approx((50, shear_strength(500, 400, 2, 150, 0, 1)))
    assert column(ROUND, Vu_b="40 kN")["Vu_vh"] == 40
    assert column(SPIRAL, ties="D10-40", Vu="40 kN")["s_vh"] == 50


def test_no_shear_needs_no_tie_strength():
    assert column(COMPLETE, Vu="0 kN", fyt="").status == "aman"


def test_a_design_adds_legs_for_shear():
    # Three legs at 50 mm give 0.75 × (115.3 + 319.5) = 326 kN with fyt = 200 MPa.
    results = [column(SQUARE, fyt="200 MPa", Vu=f"{Vu} kN") for Vu in (325, 327)]
    assert [(each.ok, each["ties"]) for each in results] == [(True, "3D10-50"), (True, "4D10-60")]


@pytest.mark.parametrize(("Vu", "told"), [("60 kN", True), ("70 kN", False)])
def test_the_page_says_that_ties_are_needed_even_where_shear_needs_none(tmp_path, Vu, told):
    # Half of φVc is 0.375 × 0.85 × (1 + 6.25/14) × 400 × 339 = 62.5 kN.
    assert ("sengkang tetap dipasang" in page(tmp_path, COMPLETE | {"Vu": Vu})) is told


def test_shear_cites_the_chapter_on_columns(tmp_path):
    text = page(tmp_path, COMPLETE | {"Vu": "200 kN"}).replace("\u00a0", " ")
    assert "Pasal 10.6.2.2" in text and "Tabel 10.7.6.5.2" in text
    assert "9.6.3.3" not in text and "9.7.6.2.2" not in text


# Class B is 1.3 × 400 × 22 / (1.7 × 5) = 1345.9 mm, and a compression lap 0.071 × 400 × 22 = 624.8 mm.
@pytest.mark.parametrize(
    ("inputs", "lap"),
    [
        (SQUARE, 1350),
        # The kern of the square reaches 400/6 mm, and that of the circle 500/8 mm.
        (SQUARE | {"Pu": "1200 kN", "Mux": "79.9 kNm"}, 630),
        (SQUARE | {"Pu": "1200 kN", "Mux": "80.1 kNm"}, 1350),
        (SQUARE | {"h": "600 mm", "Pu": "1200 kN", "Mux": "60 kNm", "Muy": "39.9 kNm"}, 630),
        (SQUARE | {"h": "600 mm", "Pu": "1200 kN", "Mux": "60 kNm", "Muy": "40.1 kNm"}, 1350),
        (SQUARE | {"loads": [{"Pu": "900 kN"}, {"Pu": "-1 kN"}]}, 1350),
        (ROUND | {"Pu": "1600 kN", "Mux": "99.9 kNm"}, 630),
        (ROUND | {"Pu": "1600 kN", "Mux": "100.1 kNm"}, 1350),
    ],
)
def test_the_lap_suits_the_stress_in_the_bars(inputs, lap):
    assert column(inputs)["lap"] == lap


def test_a_given_lap_is_checked():
    assert [column(SQUARE, lap=f"{lap} mm").ok for lap in (1345, 1346)] == [False, True]
    assert column(SQUARE, bars="4D36", lap="2300 mm").ok
    assert failed_rules(column(SQUARE, bars="4D36.1", lap="3900 mm")) == {"splices"}
    assert "lap" not in column(SQUARE, bars="4D40").values


@pytest.mark.parametrize("written", ["12P22", "12Ø22"])
def test_plain_bars_lap_twice_as_far(written):
    plain, deformed = (column(SQUARE, OLD, fy="240 MPa", bars=bars)["lap_req"] for bars in (written, "12D22"))
    assert plain == approx(2 * deformed)


@pytest.mark.parametrize(("bars", "staggered"), [("8D31.9", False), ("8D32", True)])
def test_laps_are_staggered_above_four_per_cent(tmp_path, bars, staggered):
    assert ("berselang-seling" in page(tmp_path, SQUARE | {"bars": bars})) is staggered


NARROW = MATERIALS | {"b": "250 mm", "h": "600 mm", "bar": "16 mm"}


def test_a_design_puts_on_the_long_faces_what_the_narrow_ones_cannot_hold(tmp_path):
    # A face of 250 mm holds three D16. 0.52 × (25.5 × 150000 + 394.5 Ast) is 2319, 2401 and 2484 kN with 8, 10 and 12.
    results = [column(NARROW, Pu=f"{Pu} kN") for Pu in (2318, 2400, 2483)]
    found = [(each.ok, each["bars"], each["n_b"], "bars_b" in each.values) for each in results]
    assert found == [(True, "8D16", 3, False), (True, "10D16", 3, False), (True, "12D16", 2, True)]
    assert column(NARROW, Pu="2483 kN", bars="12D16", bars_b=2)["ratio"] == results[-1]["ratio"]
    assert column(NARROW, b="600 mm", h="250 mm", Pu="2483 kN")["bars_b"] == 6
    assert "12D16 (2 batang pada tiap sisi lebar)" in page(tmp_path, NARROW | {"Pu": "2483 kN"})


def test_the_least_steel_may_need_an_uneven_perimeter_or_not_fit_at_all(tmp_path):
    # 1% of 200 × 600 is 9.04 D13, and a face of 200 mm holds two.
    result = column(NARROW, b="200 mm", bar="13 mm")
    assert (result.ok, result["bars"], result["bars_b"]) == (True, "10D13", 2)
    assert "tidak dapat ditempatkan" in page(tmp_path, NARROW | {"b": "150 mm"})


def spiral_pitch(tie, fc):
    """The greatest, for a column of 400 mm with 40 mm of cover and fyt = 280 MPa."""
    return math.pi * tie**2 * (320 - tie) / (320**2 * 0.45 * (400**2 / 320**2 - 1) * fc / 280)


@pytest.mark.parametrize(
    ("fc", "more", "tie", "pitch"),
    [
        (30, {}, 10, 35),
        (31, {}, 13, 55),
        (31, {"stirrup_type": "plain"}, 12, 45),
        # 39.1 mm is allowed and 38 mm needed, so the pitch is not rounded to 35.
        (45, {}, 13, 39),
        (47, {}, 16, 55),
        (47, {"stirrup_type": "plain"}, 16, 55),
        (65, {}, 19, 55),
        (65, {"stirrup_type": "plain"}, 19, 55),
        # 38.3 mm is allowed, and 35 mm still leaves 25 mm clear.
        (27.5, {}, 10, 35),
    ],
)
def test_a_design_enlarges_a_spiral_whose_turns_would_crowd(fc, more, tie, pitch):
    result = column(SPIRAL | more, diameter="400 mm", fc=f"{fc} MPa", fyt="280 MPa")
    assert (result.ok, result["tie"], result["s"], result["edge"]) == (True, tie, pitch, 51 + tie)
    assert result["s_rho"] == approx(spiral_pitch(tie, fc))


def test_a_design_enlarges_only_a_tie_of_its_own_choice_and_only_if_that_helps():
    # Two legs of D10 at 50 mm give 0.75 × (0.85 × 400 × 337.5 + 157.08 × 280 × 6.75) = 308.7 kN.
    four = SQUARE | {"bars": "4D25"}
    assert [column(four, Vu=f"{Vu} kN")["ties"] for Vu in (308, 309)] == ["2D10-50", "2D13-80"]
    assert column(four, Vu="309 kN").ok
    assert "shear_strength" in failed_rules(column(four, Vu="309 kN", tie="10 mm"))
    assert column(four, Vu="900 kN")["tie"] == column(four, Vu="309 kN", edge="24 mm", fyt="200 MPa")["tie"] == 10


def test_a_design_leaves_room_for_the_aggregate_between_ties():
    # Three legs would stand 50 mm apart, which is 40 mm clear.
    results = [column(SQUARE, fyt="200 MPa", Vu="325 kN", aggregate=f"{size} mm") for size in (30, 31)]
    assert [(each.ok, each["ties"]) for each in results] == [(True, "3D10-50"), (True, "4D10-60")]


def test_a_spiral_is_not_held_to_the_clause_on_ties():
    assert state(column(SPIRAL), "tie_size") == "not_applicable"


@pytest.mark.parametrize(("Mu", "Vu", "warned"), [(150, 139, True), (150, 141, False), (50, 0, False)])
def test_a_shear_far_below_that_of_the_end_moments_earns_a_warning(tmp_path, Mu, Vu, warned):
    """150 kNm at each end of 1.5 m is 200 kN."""
    inputs = {"b": "400 mm", "h": "400 mm", "bars": "8D19", "ties": "D10-300", "fc": "25 MPa", "fy": "400 MPa"}
    inputs |= {"fyt": "280 MPa", "lu": "1.5 m", "end_ratio": 1, "curvature": "double", "Pu": "1000 kN"}
    inputs |= {"Mu": f"{Mu} kNm", "Vu": f"{Vu} kN"}
    assert ("end moments" in warnings(tmp_path, inputs)) == warned


@pytest.mark.parametrize(("bars", "least"), [("12D22", 40), ("8D32", 48)])
def test_fine_aggregate_leaves_the_other_limits_on_the_clear_spacing(bars, least):
    assert column(SQUARE, bars=bars, aggregate="20 mm")["s_clear_min"] == least


@pytest.mark.parametrize(("bars", "advice"), [("4D22", "Tambah"), ("8D46", "Perbesar")])
def test_the_advice_suits_the_side_on_which_the_steel_ratio_fails(bars, advice):
    (check,) = (each for each in column(SQUARE, bars=bars).checks if each.rule == "steel_ratio")
    assert check.advice.startswith(advice)


@pytest.mark.parametrize(("Muy", "biaxial"), [("0.00001 kNm", False), ("0.0000105 kNm", True)])
def test_a_crumb_from_an_analysis_program_is_no_moment(Muy, biaxial):
    assert ("phi_Vn_vb" in column(COMPLETE, Muy=Muy).values) is biaxial


@pytest.mark.parametrize(("Pu", "warned"), [(-100_001, True), (-100_000, False), (100_000, False), (100_001, True)])
def test_a_force_that_suggests_a_wrong_unit_earns_a_warning(tmp_path, Pu, warned):
    assert ("usual" in warnings(tmp_path, SQUARE | {"Pu": f"{Pu} kN"})) is warned


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (SQUARE | {"h": "20 mm"}, "no room for the bars"),
        (SQUARE | {"h": ""}, "size of the column is incomplete"),
        (SQUARE | {"bars": ""}, "bars are unknown"),
        (SQUARE | {"bars_b": 3, "layout": "two_faces"}, "round the perimeter"),
        (SQUARE | {"Vu": "1 kN", "fyt": ""}, "strength of the ties"),
        (SQUARE | {"whitney": True}, "need an eccentricity"),
        (COMPLETE | {"Mux": "1 kNm"}, "both Mu and Mux"),
        (SQUARE | {"Mu": "2 kNm", "loads": [{"Pu": "1 kN", "Mux": "1 kNm"}]}, "both loads and Mu"),
        (ROUND | {"b": "400 mm"}, "both diameter and b"),
        (ROUND | {"layout": "two_faces"}, "has no faces"),
        (ROUND | {"bars": "3D32"}, "four or more bars"),
        (ROUND | {"ties": "3D10-100"}, "has two legs"),
    ],
)
def test_a_column_that_cannot_be_worked_is_refused_with_its_reason(inputs, words):
    with pytest.raises(calcgen.InputError, match=words):
        column(inputs)


@pytest.mark.parametrize(("fc", "pitch"), [(34, 11), (40, 10)])
def test_a_spiral_that_is_too_thin_fails_at_a_pitch_of_at_least_10_mm(fc, pitch):
    # With fyt = 100 MPa the volume ratio needs 11.05 and 9.39 mm.
    result = column(SPIRAL, diameter="400 mm", fc=f"{fc} MPa", fyt="100 MPa", tie="10 mm")
    assert (result["s"], failed_rules(result)) == (pitch, {"spiral"})
