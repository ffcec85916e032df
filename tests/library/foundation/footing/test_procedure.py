"""Expected values are the reference case's, or statics worked in the test."""

from random import Random

import numpy as np
import pytest

import calcgen
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.concrete.punching import concrete_strength
from calcgen.library.foundation.footing.pressure_plane import bearing_plane
from designs import CONCRETE_CODES
from support import run_content, run_module
from support.calculator import assert_survives
from support.verdicts import failed, failed_rules, state

SITE = {"cx": "400 mm", "cy": "400 mm", "depth": "1.5 m", "soil_weight": "17 kN/m3", "qa": "220 kPa", "bar": "19 mm"}
SITE |= {"PD": "400 kN", "PL": "180 kN", "fc": "25 MPa", "fy": "420 MPa"}
SIZE = {"Bx": "1.8 m", "By": "1.8 m", "h": "450 mm", "d": "360 mm"}
WEIGHT = 0.45 * 24 + 1.05 * 17
Q = 580 + 3.24 * WEIGHT


def footing(code="SNI 2847:2019", size=SIZE, **changes):
    return run_module("foundation.footing", code, **SITE | size | changes)


def near(number):
    return pytest.approx(number, rel=2e-4)


def test_reference_case():
    result = footing(soil_modulus="30 MPa")
    expected = {"q_max": 207.66, "qu": 237.04, "Vu_punching": 631.09, "phi_Vc_punching": 1354.32}
    expected |= {"Vu_x": 145.07, "Mu_x": 104.53, "phi_Bn": 0.65 * 0.85 * 25 * 160 * 2, "As_dowel": 800}
    assert {name: result[name] for name in expected} == near(expected)
    assert all(check.ok for check in result.checks)


@pytest.mark.parametrize(("qa", "ok"), [("207.7 kPa", True), ("207.6 kPa", False)])
def test_allowable_pressure(qa, ok):
    assert footing(qa=qa).ok is ok


@pytest.mark.parametrize(("code", "factor"), list(zip(CONCRETE_CODES, (1.4, 1.4, 1.4, 1.2), strict=True)))
def test_dead_load_alone(code, factor):
    assert footing(code, PL="0 kN")["qu"] == near(factor * 400 / 3.24)


def test_each_action_takes_its_own_worst_combination():
    result = footing(PL="0 kN", MLy="100 kNm")
    assert result["Mu_y"] == near(560 / 3.24 * 1.8 * 0.49 / 2)
    edge, face = (480 / 3.24 + 160 / 0.972 * share for share in (1, 0.2 / 0.9))
    assert result["Mu_x"] == near(1.8 * 0.49 * (face / 2 + (edge - face) / 3))


def test_moments_about_both_axes_of_a_rectangle():
    result = footing(Bx="2.4 m", MDx="-30 kNm", MLy="50 kNm")
    mean, swing = 580 / 4.32 + WEIGHT, 30 / (2.4 * 1.8**2 / 6) + 50 / (1.8 * 2.4**2 / 6)
    assert (result["q_max"], result["q_min"]) == near((mean + swing, mean - swing))
    polar = 360 * 760**3 / 6 + 760 * 360**3 / 6 + 360 * 760**3 / 2
    assert result["vu"] == near(768e3 * (1 - 0.5776 / 4.32) / (3040 * 360) + 0.4 * (36e6 + 80e6) * 380 / polar)
    assert result["gamma_s"] == near(6 / 7)
    assert result["As_y"] * 1.8 >= 6 / 7 * 0.0018 * 2400 * 450


def test_one_way_lift_gives_a_triangle_and_top_bars():
    result = footing(MLy="300 kNm")
    assert (result["q_max"], result["q_min"]) == near((2 * Q / (3 * 1.8 * (0.9 - 300 / Q)), 0))
    load = 768 + 1.2 * 3.24 * WEIGHT
    length = 3 * (0.9 - 480 / load)
    peak = 2 * load / (1.8 * length)
    assert result["Mu_x"] == near(1.8 * 0.49 * ((peak - 1.2 * WEIGHT) / 2 - peak * 0.7 / length / 6))
    assert result["Vu_x"] == near(1.8 * 0.34 * (peak * (1 - 0.17 / length) - 1.2 * WEIGHT))
    assert result["bars_top"].startswith("D19")


def test_two_way_lift_matches_the_tetrahedron():
    arm = 0.9 - 330 / Q
    assert footing(Mx="330 kNm", My="330 kNm")["q_max"] == near(3 * Q / (8 * arm**2))


def test_the_pressure_balances_the_load_on_a_grid():
    random, cells = Random(1), (np.arange(500) + 0.5) / 500 - 0.5
    x, y = np.meshgrid(3 * cells, 2 * cells)
    for _ in range(40):
        ex, ey = random.uniform(0, 1.4), random.uniform(0, 0.93)
        q = np.maximum(bearing_plane(100, ex, ey, 3, 2).at((x, y)), 0) * 6 / 500**2
        assert (q.sum(), (q * x).sum(), (q * y).sum()) == pytest.approx((100, 100 * ex, 100 * ey), abs=0.1)


@pytest.mark.parametrize(("share", "fails"), [(0.999, False), (1.001, True), (2, True)])
def test_overturning(share, fails):
    assert ("guling" in failed(footing(MLy=f"{share * Q * 0.9 / 1.5:.2f} kNm"))) is fails


def test_a_chosen_size_is_the_least():
    result = footing(size={})
    assert result.ok and result["Bx"] == result["By"] == 1.8
    assert not footing(size={"Bx": "1.8 m", "By": "1.8 m", "h": f"{result['h'] - 50:g} mm"}).ok
    assert not footing(size={}, qa="26 kPa").ok


def test_bars_too_large_to_anchor_fail():
    assert "Panjang penyaluran" in failed(footing(Bx="0.8 m", By="0.8 m", qa="1500 kPa", bar="25 mm"))


@pytest.mark.parametrize("change", [{"d": "450 mm"}, {"Bx": "0.4 m"}, {"depth": "0.4 m"}])
def test_impossible_shapes_are_refused(change):
    with pytest.raises(calcgen.InputError):
        footing(**change)


def test_odd_footings_end_in_lines_that_survive_a_calculator():
    random = Random(2)
    choices = {"Bx": ("0.5 m", "2 m", "6 m"), "By": ("0.7 m", "2 m"), "h": ("200 mm", "1400 mm")}
    choices |= dict.fromkeys(("MDx", "MLx", "MDy", "My"), ("0 kNm", "-40 kNm", "150 kNm", "900 kNm"))
    choices |= {"PD": ("5 kN", "9000 kN"), "PL": ("0 kN",), "fc": ("10 MPa", "90 MPa"), "bars": ("P10-300", "D25-90")}
    for _ in range(20):
        inputs = {name: random.choice(values) for name, values in choices.items() if random.random() < 0.6}
        for step in footing(random.choice(CONCRETE_CODES), {}, **inputs).steps:
            assert_survives(step)


def column(position, cx, cy, d, code=CONCRETE.editions[0]):
    sheet = Sheet()
    for name, size in {"cx": cx, "cy": cy, "d": d}.items():
        sheet.keep(name, size, unit="mm")
    sheet.keep("fc", 25, unit="MPa")
    concrete_strength.critical_section(sheet, position)
    concrete_strength.two_way_strength(sheet, code, position)
    return sheet


@pytest.mark.parametrize(
    ("position", "cx", "cy", "edition", "factor"),
    [
        ("interior", 300, 300, 0, 0.33),
        ("interior", 200, 800, 1, 0.17 * 1.5),
        ("interior", 1400, 1400, 2, (2 + 40 / 60) / 12),
        ("interior", 1400, 1400, 3, 1 / 3),
        ("edge", 1000, 1000, 0, 0.083 * (2 + 3000 / 3200)),
        ("corner", 1000, 1000, 0, 0.083 * (2 + 2000 / 2100)),
    ],
)
def test_each_punching_expression_governs_somewhere(position, cx, cy, edition, factor):
    assert column(position, cx, cy, 100, CONCRETE.editions[edition])["vc"] == near(5 * factor)


@pytest.mark.parametrize(("position", "sides"), [("edge", 2), ("corner", 1)])
def test_an_open_section_is_worst_at_its_tip_under_a_reversed_moment(position, sides):
    sheet = column(position, 400, 400, 200)
    concrete_strength.moment_share(sheet, CONCRETE.editions[0], "x", position)
    sheet.keep("V", 100, unit="kN")
    sheet.keep("M", -50, unit="kNm")
    concrete_strength.shear_stress(sheet, "V", {"x": "M"}, position)
    b2 = 400 + 100 * sides
    perimeter = sides * 500 + b2
    arm = sides * 500 * 250 / perimeter
    polar = sides * (200 * (arm**3 + (500 - arm) ** 3) / 3 + 500 * 200**3 / 12) + b2 * 200 * arm**2
    share = 1 - 1 / (1 + 2 / 3 * (500 / b2) ** 0.5)
    assert sheet["vu"] == near(100e3 / (perimeter * 200) + share * 50e6 * (500 - arm) / polar)


def sized(side, h, **changes):
    return footing(size={"Bx": f"{side} m", "By": f"{side} m", "h": f"{h} mm"}, **changes)


# The footings f07 to f16 are from the fault list of release 1.
def test_f07_no_dowel_develops_in_199_mm():
    light = {"PD": "200 kN", "PL": "80 kN", "bar": "13 mm"}
    assert failed_rules(sized(1.3, 300, **light)) == {"dowel_development"}
    assert [sized(1.3, h, fy="400 MPa", **light).ok for h in (300, 301)] == [False, True]
    designed = footing(size={}, **light)
    assert (designed["h"], designed["dowels"], designed.ok) == (350, "12D10", True)


def test_f10_cover_against_soil():
    assert "cover" in failed_rules(sized(1.8, 300, cover="20 mm", bar="16 mm"))


@pytest.mark.parametrize(
    ("code", "changes", "least"),
    [(CONCRETE_CODES[0], {}, 75), (CONCRETE_CODES[3], {}, 70), (CONCRETE_CODES[0], {"blinding": True}, 50)],
)
def test_least_cover(code, changes, least):
    states = [state(footing(code, cover=f"{cover} mm", **changes), "cover") for cover in (least, least - 1)]
    assert states == ["met", "failed"]


@pytest.mark.parametrize(("h", "expected"), [(235, "failed"), (256, "failed"), (257, "met")])
def test_f15_150_mm_lies_above_both_layers(h, expected):
    assert state(sized(1.2, h, PD="60 kN", PL="20 kN", bar="16 mm"), "minimum_thickness") == expected


def test_f16_a_design_keeps_its_whole_base_in_contact_under_dead_load():
    loads = {"PD": "100 kN", "PL": "0 kN", "MDx": "130 kNm", "MDy": "130 kNm"}
    result = footing(size={}, qa="400 kPa", bar="16 mm", **loads)
    assert result.ok
    assert result["q_min"] >= 0 and "A_contact" not in result.values


@pytest.mark.parametrize(
    ("name", "most"), [("MDx", (Q - 180) * 0.3), ("MLx", Q * 0.6), ("Mx", (Q - 180) * 0.6)], ids=["dead", "live", "any"]
)
def test_contact(name, most):
    states = [state(footing(**{name: f"{share * most:.2f} kNm"}), "base_contact") for share in (0.999, 1.001)]
    assert states == ["met", "failed"]


@pytest.mark.parametrize(("given", "actual", "expected"), [(1, 1.49, "failed"), (1, 1.51, "met"), (2, 1.99, "failed")])
def test_the_factor_against_overturning_is_never_below_one_and_a_half(given, actual, expected):
    assert state(footing(SF_overturning=given, MLy=f"{Q * 0.9 / actual:.2f} kNm"), "overturning") == expected


def test_a_given_depth_fits_the_thickness():
    assert [failed_rules(footing(d=f"{d} mm")) for d in (365.5, 366)] == [set(), {"effective_depth"}]
    assert [state(footing(d=f"{d} mm"), "minimum_thickness") for d in (150, 149)] == ["met", "failed"]
    assert footing(size={"d": "200 mm"}, PD="150 kN", PL="0 kN", bar="16 mm")["h"] == 350


def test_sliding_is_resisted_by_dead_load_alone():
    pushed = {"Hx": "-60 kN", "Hy": "80 kN", "MLx": "30 kNm", "MLy": "30 kNm"}
    least = 150 / (Q - 180)
    states = [state(footing(**pushed, base_friction=f"{share * least:.5f}"), "sliding") for share in (1.001, 0.999)]
    assert states == ["met", "failed"]
    assert state(footing(**pushed), "sliding") == "unchecked"
    assert state(footing(Hx="10 kN", base_friction=0.4), "overturning") == "unchecked"


@pytest.mark.parametrize(("moment", "expected"), [(44, "unchecked"), (46, "met")])
def test_the_moments_must_hold_at_least_the_horizontal_force_times_the_thickness(moment, expected):
    assert state(footing(Hx="-100 kN", MLy=f"{moment} kNm"), "overturning") == expected


def test_ground_water_lightens_the_footing():
    result = footing(water_depth="0.5 m", MDy="140 kNm", Hx="10 kN", base_friction=0.3)
    weight = Q - 180 - 9.81 * 3.24
    assert (result["ex_DU"], result["H_allow"]) == near((140 / weight, 0.2 * weight))
    assert result["wu_1"] == near(1.2 * (WEIGHT - 9.81))
    assert state(result, "base_contact") == "failed"
    assert state(footing(MDy="140 kNm"), "base_contact") == "met"


def test_settlement_under_the_net_pressure_sizes_the_plan():
    result = footing(soil_modulus="10 MPa")
    assert result["settlement"] == near(0.89 * (Q / 3.24 - 25.5) * 1.8 * 0.91 / 10)
    assert failed_rules(result) == {"settlement"}
    assert footing(size={}, soil_modulus="10 MPa")["Bx"] == 2


@pytest.mark.parametrize(
    ("code", "bars", "fy", "status"),
    [(0, "P16-150", 280, "tidak aman"), (3, "P16-150", 280, "aman"), (0, "Ø16-150", 420, "belum lengkap")],
)
def test_plain_bars(code, bars, fy, status):
    assert footing(CONCRETE_CODES[code], bars=bars, fy=f"{fy} MPa", soil_modulus="30 MPa").status == status


def test_dowels_for_the_axial_load():
    result = footing()
    assert (result["dowels"], result["ldc"], result["lap_dowel"], result["s_dowel"]) == ("4D16", near(322.56), 480, 284)
    assert failed_rules(footing(dowel="19 mm")) == {"dowel_development"}
    weak = footing(cx="250 mm", cy="250 mm", fc_column="20 MPa")
    assert weak["As_dowel"] == near(250**2 * 0.005)
    heavy = footing(cx="200 mm", cy="200 mm", fc_column="20 MPa", dowel="16 mm")
    assert heavy["As_dowel"] == near((768e3 - 0.65 * 17 * 200**2) / (0.65 * 420))
    assert (heavy["dowels"], heavy["lap_dowel"]) == ("8D16", 640)


def test_four_dowels_under_a_moment_by_hand():
    result = footing(PL="0 kN", MLy="60 kNm", dowel="16 mm")
    # Two D16 at 58 mm and two at 342 mm; the neutral axis is right if the forces have the load's eccentricity.
    c, pair = result["c_dowel_2"], 2 * np.pi * 64
    concrete, near_bars = 21.25 * 0.85 * c * 400, pair * (min(600 * (c - 58) / c, 420) - 21.25)
    force, moment = concrete + near_bars - 420 * pair, concrete * (200 - 0.425 * c) + (near_bars + 420 * pair) * 142
    assert (moment / force, result["Pn_dowel_2"], result["dowels"]) == (near(96e3 / 480), near(force / 1e3), "4D16")


@pytest.mark.parametrize("code", CONCRETE_CODES)
@pytest.mark.parametrize(("Mx", "My"), [(0, 100), (60, 80)])
def test_the_dowels_are_the_fewest_that_would_do_as_a_columns_bars(code, Mx, My):
    result = footing(code, PD="300 kN", PL="0 kN", MLx=f"{Mx} kNm", MLy=f"{My} kNm", dowel="16 mm", fc_column="20 MPa")
    column = {"b": "400 mm", "h": "400 mm", "cover": "40 mm", "fc": "20 MPa", "fy": "420 MPa", "Pu": "360 kN"}
    column |= {"Mux": f"{1.6 * Mx} kNm", "Muy": f"{1.6 * My} kNm"}
    number = int(result["n_dowel"])
    columns = [run_module("concrete.column", code, **column, bars=f"{n}D16") for n in (number - 4, number)]
    assert [state(each, "axial_flexural_strength") for each in columns] == ["failed", "met"]
    assert result["As_dowel_req"] == near(number * np.pi * 64)
    assert "aksial dan momen" not in failed(result)


def test_the_dowels_of_a_narrow_column_stand_along_its_long_faces():
    result = footing(cx="200 mm", cy="600 mm", dowel="10 mm")
    assert (result["dowels"], result["s_dowel"]) == ("8D10", near(90))
    moments = [footing(cx="250 mm", cy="600 mm", **{name: "90 kNm"})["n_dowel"] for name in ("MLx", "MLy")]
    assert moments[0] == 4 < moments[1]


@pytest.mark.parametrize(("strength", "expected"), [(17, set()), (16.9, {"material_strength"})])
def test_the_columns_concrete_has_the_least_strength_too(strength, expected):
    assert failed_rules(footing(size={}, fc_column=f"{strength} MPa")) == expected


@pytest.mark.parametrize(("moment", "lap"), [(31.9, 480), (32.1, 1250)])
def test_dowels_in_tension_have_a_tension_lap(moment, lap):
    assert footing(MLx=f"{moment} kNm", dowel="16 mm")["lap_dowel"] == lap


def test_dowels_carry_the_horizontal_force_by_friction():
    assert footing(Hx="200 kN", MLy="9 kNm")["As_dowel_req"] == near(320e3 / (0.75 * 0.6 * 420))
    for fc, stress in ((25, 5), (40, 5.5)):
        most = 0.75 * stress * 160 / 1.6
        results = [footing(Hx=f"{most + step} kN", MLy="9 kNm", fc=f"{fc} MPa") for step in (-1, 1)]
        assert ["geser friksi" in failed(result) for result in results] == [False, True]


@pytest.mark.parametrize(("side", "expected"), [(145, "met"), (144, "failed"), (100, "failed")])
def test_dowels_fit_in_the_column(side, expected):
    assert state(footing(cx=f"{side} mm", cy=f"{side} mm", PD="50 kN", PL="0 kN", dowel="10 mm"), "dowels") == expected


@pytest.mark.parametrize(("code", "phi"), [(0, 0.65), (3, 0.7)])
@pytest.mark.parametrize(("changes", "gain"), [({"By": "0.6 m"}, 1.5), ({"cx": "2400 mm", "Bx": "6 m"}, 1.75)])
def test_bearing(code, phi, changes, gain):
    result = footing(CONCRETE_CODES[code], **changes)
    assert result["phi_Bn"] == near(phi * 0.85 * 25 * result["cx"] * 0.4 * gain)


@pytest.mark.parametrize(
    ("code", "bars", "length"),
    [
        (0, "D16-200", 420 * 0.8 * 16 / (5.5 * 2.5)),
        (0, "D16-60", 420 * 0.8 * 16 / (5.5 * 1.875)),
        (0, "D10-90", 300),
        (3, "D16-200", 0.06 * 16 * 440),
    ],
)
def test_straight_anchorage(code, bars, length):
    result = footing(CONCRETE_CODES[code], bars=bars)
    assert (result["ld_x"], result["la_x"]) == near((length, 625))


def test_hooked_and_top_bars():
    result = footing(Bx="1.2 m", By="1.2 m", PD="1500 kN", bars="D19-200")
    assert result["ldh_x"] == near(result["Mu_x"] / 1.2 / result["phi_Mn_x"] * 0.24 * 420 * 19 / 5)
    assert footing(Bx="1.2 m", By="1.2 m", PD="50 kN", bars="D19-200")["ldh_x"] == 152
    deep, thin = (sized(1.8, h, MLy="300 kNm") for h in (376, 375))
    assert deep["ld_top"] == near(1.3 * thin["ld_top"])
    assert thin["Mu_top"] == near(1.2 * thin["w"] * 0.49 / 2)


def test_layers_and_strips_of_a_rectangle():
    result = footing(size={"Bx": "1.5 m", "By": "3 m", "h": "500 mm"}, bars_x="D16-150", bars_y="D22-150")
    assert (result["d_y"], result["d_x"], result["d"]) == (414, 395, 404.5)
    assert (result["k_band"], result["Mu_outer"]) == near((4 / 3, 2 / 3 * result["Mu_x"] / 3))
    assert result["phi_Vc_y"] == near(0.75 * 0.85 * 1.5 * 414)


@pytest.mark.parametrize(
    "unused", [{"bars_top": "D16-200"}, {"bars_outer": "D16-200"}, {"base_friction": 0.4}, {"SF_overturning": 2}]
)
def test_an_input_that_does_not_count_warns(unused):
    (warning,) = run_content([{"calc": "x", "use": "foundation.footing", "with": SITE | SIZE | unused}]).warnings
    assert next(iter(unused)) in warning.message


def test_a_column_too_small_for_its_dowels_is_the_only_failure():
    assert failed_rules(footing(size={}, cx="250 mm", cy="250 mm", MLy="250 kNm", depth="0.9 m")) == {"dowels"}


@pytest.mark.parametrize(("dowel", "least", "dead"), [(13, 53, 560), (29, 72.5, 1500)])
def test_more_than_four_dowels_stand_as_far_apart_as_a_columns_bars(dowel, least, dead):
    side = 2 * least + 100 + dowel
    for change, expected in ((0.1, "met"), (-0.1, "failed")):
        sides = dict.fromkeys(("cx", "cy"), f"{side + change:.1f} mm")
        result = footing(**sides, PD=f"{dead} kN", PL="0 kN", fc_column="20 MPa", dowel=f"{dowel} mm")
        assert (result["n_dowel"], state(result, "dowels")) == (8, expected)


def test_a_section_beyond_the_edge_has_no_shear():
    result = footing(By="1 m")
    assert (result["Vu_y"], state(result, "punching_shear")) == (0, "met")
    assert [state(footing(By=f"{side} mm"), "punching_shear") for side in (761, 760)] == ["met", "not_applicable"]


def test_thin_cover_lengthens_the_anchorage():
    result = footing(bars="D32-200", cover="50 mm", blinding=True)
    assert result["ld_x"] == near(420 * 32 / (5.5 * 66 / 32))


def test_the_ends_of_the_search():
    small = footing(size={}, PD="10 kN", PL="0 kN", bar="10 mm")
    assert (small["Bx"], small["h"]) == (0.9, 300)
    column = {"cx": "1 m", "cy": "1 m", "PL": "0 kN", "qa": "60 kPa", "bar": "25 mm"}
    for load, ok in ((4330, True), (4500, False)):
        result = footing(size={"h": "600 mm"}, PD=f"{load} kN", **column)
        assert (result["Bx"], state(result, "soil_bearing") == "met") == (12, ok)
    assert footing(size={}, depth="4 m", PD="60000 kN", qa="1500 kPa", bar="32 mm")["h"] == 2500


@pytest.mark.parametrize(("code", "spacing"), [(0, 400), (1, 450)])
def test_greatest_spacing(code, spacing):
    assert footing(CONCRETE_CODES[code], size={"Bx": "1.8 m", "By": "1.8 m", "h": "200 mm"})["s_max_x"] == spacing


@pytest.mark.parametrize(("share", "hangs"), [(0.999, False), (1.001, True)])
def test_top_bars_start_where_the_net_pressure_turns_negative(share, hangs):
    assert ("bars_top" in footing(MLy=f"{share * 768 * 0.3 / 1.6:.2f} kNm").values) is hangs


def test_punching_on_a_lifted_base_takes_off_the_soil_within_the_perimeter():
    load = 768 + 1.2 * 3.24 * WEIGHT
    length = 3 * (0.9 - 480 / load)
    reach = length - 0.52
    inside = 2 * load / (1.8 * length) * reach**2 / (2 * length) * 0.76
    assert footing(MLy="300 kNm")["Vu_punching"] == near(768 - inside + 1.2 * WEIGHT * 0.76**2)


def test_a_moment_of_unknown_origin_also_acts_with_the_least_dead_load():
    result = footing(My="100 kNm", dowel="16 mm")
    assert (result["Pu_2"], result["Mky_2"]) == near((360, 160))
    assert result["n_dowel"] > footing(MLy="100 kNm", dowel="16 mm")["n_dowel"]
    assert "bars_top" in result.values
    assert "bars_top" not in footing(MLy="100 kNm").values


def test_it_takes_that_share_of_the_dead_moment_and_prints_only_if_it_cracks_the_joint():
    assert footing(My="50 kNm", MDy="10 kNm")["Mky_2"] == near(89)
    assert ["Pu_2" in footing(My=f"{moment} kNm").values for moment in (14.9, 15.1)] == [False, True]


@pytest.mark.parametrize(("share", "expected"), [(0.99, "met"), (1.01, "failed")])
def test_it_must_not_overturn_the_footing_under_the_least_dead_load(share, expected):
    result = footing(My=f"{share * 0.9 * (Q - 180) * 0.9 / 1.6:.2f} kNm")
    assert state(result, "overturning") == expected
    assert "bars_x" in result.values


def test_it_never_relieves_the_other_moments():
    assert footing(MLy="60 kNm", My="-60 kNm")["q_max"] == near(Q / 3.24 + 60 / 0.972)


def test_in_1991_the_dead_moment_acts_without_the_live_load_that_cancels_it():
    result = footing(CONCRETE_CODES[3], MDy="100 kNm", MLy="-75 kNm")
    assert (result["Pu_2"], result["Mky_2"]) == near((480, 120))
    assert result["As_dowel_req"] > result["As_dowel"]


@pytest.mark.parametrize(("dead", "depth", "ok"), [(1150, 365.5, True), (1160, 356, False)])
def test_a_depth_that_only_the_lower_layer_reaches_does_not_earn_a_pass(dead, depth, ok):
    # Punching allows a dead load of 1208 kN at d = 365.5 mm, and 1155 kN at the mean of 356 mm.
    strong = {"qa": "600 kPa", "PL": "0 kN", "bars": "D19-150"}
    result = footing(d="365.5 mm", PD=f"{dead} kN", **strong)
    assert (result["d"], result.ok) == (depth, ok)


def test_plain_bars_are_hooked_for_twice_the_length():
    result = footing(CONCRETE_CODES[3], bars="P16-150", fy="240 MPa", PD="600 kN")
    assert result["ldh_x"] == near(2 * result["Mu_x"] / 1.8 / result["phi_Mn_x"] * 0.25 * 240 * 16 / 5)
