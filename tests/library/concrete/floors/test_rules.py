"""The rules that flat and waffle slabs share, tried on a flat slab.

The cases f01 to f11 take their figures from the fault list of release 1. Other values are worked out beside each test.
"""

import math

import pytest
from pytest import approx

import calcgen
from designs import CONCRETE_CODES
from support import run_content, run_module
from support.calculator import assert_survives
from support.floors import opening
from support.verdicts import failed, failed_rules, state

NEW, OLD = CONCRETE_CODES[0], CONCRETE_CODES[-1]
# qu = 11.2 kN/m2, ln = 5.5 m and Mo = 254.1 kNm in frame A.
PLATE = {
    "spans_x": ["6 m"] * 3,
    "spans_y": ["6 m"] * 3,
    "column_outer": "500 mm",
    "column_inner": "500 mm",
    "storey_height": "3.5 m",
    "h": "200 mm",
    "q_finish": "1.2 kN/m2",
    "qL": "2.5 kN/m2",
    "fc": "30 MPa",
    "fy": "420 MPa",
    "bar": "13 mm",
}
DROPS = {"drop": "2000 mm", "drop_depth": "70 mm"}
OUTER = {"strip": "col", "section": "ext_neg", "bars": "D13-360"}
BAR = math.pi / 4 * 13**2


def floor(code=NEW, **changes):
    return run_module("concrete.flat_slab", code, **{name: each for name, each in (PLATE | changes).items() if each})


def warnings_of(**changes):
    result = run_content([{"calc": "x", "use": "concrete.flat_slab", "with": PLATE | changes}])
    return " | ".join(str(warning) for warning in result.warnings)


def strength(area, width, d, phi=0.9, fc=30):
    return phi * area * 420 * (d - area * 420 / (0.85 * fc * width) / 2) / 1e6


def flexural_share(b1, b2):
    return 1 / (1 + 2 / 3 * math.sqrt(b1 / b2))


def ratio(result, label):
    return max(check.ratio for check in result.checks if label in check.label)


@pytest.fixture(scope="module")
def plate():
    return floor()


@pytest.fixture(scope="module")
def dropped():
    return floor(**DROPS, spans_x=["6 m"] * 4, spans_y=["5 m"] * 3, column_outer="600 mm", overhang="100 mm")


def test_f01_the_bars_beside_an_edge_column_must_pass_its_moment():
    result = floor(layout=[OUTER])
    assert (result["Mf_A_ext_neg"], result["phi_Mf_A_ext_neg"]) == approx((47.0, 26.1), abs=0.05)
    assert failed_rules(result) == {"moment_transfer"}


def test_f02_an_unrestrained_edge_still_passes_moment_to_its_columns():
    result = floor(edge="unrestrained", column_outer="300 mm")
    assert (result["vu_edge"], result["vu_corner"]) == approx((2.190, 2.416), abs=5e-4)
    assert failed_rules(result) == {"punching_shear"}


STIRRUPS = {"column_outer": "600 mm", "q_finish": "2 kN/m2", "qL": "11 kN/m2", "fc": "25 MPa", "bar": "16 mm"}
STIRRUPS |= DROPS | {"stirrup": "10 mm", "fyt": "420 MPa"}


def test_f06_stirrups_cannot_count_on_the_drop_panel_beyond_its_edge():
    assert "punching_extent" in failed_rules(floor(**STIRRUPS))
    # The cover that the stirrups need, at the case's own depth over the column.
    deeper = STIRRUPS | {"drop_depth": "80 mm"}
    result = floor(**deeper)
    assert failed_rules(result) == {"punching_extent"}
    assert ratio(result, "Panjang lajur") == approx((8 * 100 + 234 / 2) / 750)
    wider = floor(**deeper | {"drop": "2400 mm"})
    assert (wider.status, wider["stirrups_interior"], wider["lines_interior"]) == ("aman", "4D10-100", 8)


def test_punching_stirrups_need_their_own_cover():
    steel = {"stirrup": "10 mm", "fyt": "400 MPa"}
    heavy = steel | {"h": "230 mm", "qL": "6 kN/m2", "column_inner": "450 mm", "column_outer": "600 mm"}
    designed = floor(**heavy)
    assert (designed.status, designed["cover"]) == ("aman", 20 + 10) and designed["stirrups_interior"]
    assert failed_rules(floor(**heavy, cover="29 mm")) == {"cover"}
    assert floor(**steel)["cover"] == 20


def test_lightweight_concrete_is_not_passed_with_the_strength_of_normal_concrete():
    assert [floor(unit_weight=f"{weight} kN/m3").status for weight in (19.9, 20)] == ["belum lengkap", "aman"]


def test_f11_a_wall_spreads_the_exterior_moment_evenly_and_calls_for_corner_bars():
    sizes = {"column_outer": "900 mm", "column_inner": "900 mm", "h": "220 mm", "qL": "4.79 kN/m2", "fc": "35 MPa"}
    result = floor(edge="restrained", **sizes)
    assert (result["Mu_A_mid_ext_neg"], result["Mu_A_col_ext_neg"]) == approx((97.9, 97.9), abs=0.05)
    assert (result.status, state(result, "corner_bars"), result["l_corner"]) == ("aman", "met", approx(1.2))


def test_corner_bars_carry_the_greatest_positive_moment_in_the_inner_layer():
    result = floor(edge="restrained", qL="9 kN/m2", bar=None, layout=[{"bars": "D13-60"}])
    moment = 0.6 * 0.35 * result["Mo_A"] / 3
    spacing = max(s for s in range(50, 370, 10) if strength(BAR * 1000 / s, 1000, 160.5) >= moment)
    assert [result[f"bars_corner_{face}"] for face in ("top", "bottom")] == [f"D13-{spacing}"] * 2


def test_a_design_closes_its_bars_up_for_moment_transfer(plate):
    assert plate.status == "aman" and state(plate, "corner_bars") == "not_applicable"
    assert strength(BAR * 1100 / 200, 1100, 173.5) < plate["Mf_A_ext_neg"] < strength(BAR * 1100 / 190, 1100, 173.5)
    assert plate["bars_A_col_ext_neg"] == "D13-190"


def test_moment_transfer_at_every_kind_of_column(dropped):
    d, qd = 237, dropped["qD"]
    # Every frame is analysed with its smaller column: 500 mm inside, and 600 mm along an edge.
    live = 0.07 * 0.8 * 2.5
    cases = {
        "A_ext_neg": (0.3 * dropped["Mo_A"], 400 + d / 2, 600 + d, 600 + 810),
        "A_int_neg": (live * 5 * 5.5**2, 1, 1, 500 + 810),
        "B_ext_neg": (0.3 * dropped["Mo_B"], 1, 1, 705 + 100),
        "B_first_neg": (live * 2.6 * 5.4**2, 600 + d, 400 + d / 2, 705 + 100),
    }
    assert qd == approx(1.2 + 24 * (0.2 + 0.07 * 8.2 * 6.2 / (24.2 * 15.2)))
    for key, (moment, b1, b2, width) in cases.items():
        frame, section = key.split("_", 1)
        area = dropped[f"As_{frame}_col_{section}"] * width / dropped[f"b_{frame}_col"]
        assert dropped[f"Mf_{key}"] == approx(flexural_share(b1, b2) * moment)
        assert dropped[f"phi_Mf_{key}"] == approx(strength(area, width, 243.5))


def test_the_width_for_moment_transfer_ends_with_the_drop_panel():
    result = floor(drop="2000 mm", drop_depth="350 mm", layout=[{"bars": "D13-100"}])
    assert result["phi_Mf_A_ext_neg"] == approx(strength(BAR * 20, 2000, 173.5 + 187.5))


def test_extra_bars_beside_the_column_make_up_for_a_wide_spacing():
    result = floor(layout=[OUTER | {"extra": "4D13"}])
    assert result.status == "aman"
    assert result["phi_Mf_A_ext_neg"] == approx(strength(BAR * (1100 / 360 + 4), 1100, 173.5))
    thicker = floor(layout=[OUTER | {"frame": "A", "extra": "2D19"}])
    assert thicker["phi_Mf_A_ext_neg"] == approx(strength(BAR * 1100 / 360 + math.pi / 2 * 19**2, 1100, 170.5))


@pytest.mark.parametrize(
    ("extra", "rules"), [("25D13", set()), ("26D13", {"bar_spacing"}), ("9D25", {"maximum_steel"})]
)
def test_too_many_extra_bars(extra, rules):
    assert (
        failed_rules(floor(layout=[OUTER | {"frame": "A", "extra": extra}], fc="32 MPa")) - {"punching_shear"} == rules
    )


def test_bending_where_the_drop_panel_ends(dropped):
    along, static = 0.75 / 5.5, dropped["Mo_A"]
    # In the second span, between 0.70 Mo and 0.65 Mo.
    left = static * (0.7 * (1 - along) + 0.65 * along - 4 * along * (1 - along))
    assert dropped["Mu_beyond_worked"] == approx(0.75 * left)
    assert dropped["phi_Mn_beyond_worked"] == approx(strength(dropped["As_A_col_first_neg"], 2500, 173.5))
    assert dropped["phi_Mn_A_col_first_neg"] == approx(strength(dropped["As_A_col_first_neg"] * 0.8, 2000, 243.5))


def test_a_thin_slab_round_a_deep_drop_panel_sets_the_bars():
    deep = {"h": "120 mm", "drop": "2000 mm", "drop_depth": "200 mm", "column_outer": "1500 mm"}
    deep |= {"column_inner": "1500 mm", "qL": "6 kN/m2", "spans_y": ["3.5 m"] * 3}
    designed = floor(**deep)
    assert "flexural_strength" not in failed_rules(designed)
    sparse = floor(**deep, layout=[{"strip": "col", "section": "first_neg", "bars": "D13-240"}])
    assert "di tepi panel drop" in failed(sparse)


@pytest.mark.parametrize(
    ("code", "ld", "lap", "hook"),
    [
        (NEW, 400 * 13 / 1.4 / 30**0.5, 1.3, 0.24),
        (CONCRETE_CODES[1], 400 * 13 / 1.4 / 30**0.5, 1.3, 0.24),
        (CONCRETE_CODES[2], 0.72 * 400 * 13 / 30**0.5, 1.3, 0.25),
        (OLD, 0.06 * 13 * 400, 1.7, 0.25),
    ],
)
def test_development_and_laps(code, ld, lap, hook):
    result = floor(code, fy="400 MPa")
    assert (result["ld_detail"], result["lap"]) == approx((ld, 50 * math.ceil(lap * ld / 50)))
    assert ratio(result, "atas di tepi pelat") == approx(0.7 * hook * 400 * 13 / 30**0.5 / 450)
    assert ("bars_integrity" in result.values) == (code != OLD)


def test_hooks_need_room_at_the_edge():
    assert "development" in failed_rules(floor(column_outer="400 mm", overhang="0 mm"))
    strong = {"fc": "60 MPa", "fy": "280 MPa"}
    assert [floor(**strong, bar=f"{bar} mm")["ldh_detail"] for bar in (13, 22)] == [150, 176]


def test_deep_concrete_under_the_top_bars_lengthens_them():
    assert [floor(h=f"{h} mm")["psi_t_detail"] for h in (333, 334)] == [1, 1.3]


def test_bar_extensions(plate, dropped):
    def reaches(result, axis):
        return [result[f"top_{key}_{axis}"] for key in ("long", "short", "mid")]

    # 0.30, 0.20 and 0.22 of 5500 mm; with drop panels 0.33, and past their edge by the slab's thickness.
    assert reaches(plate, "x") == [1650, 1100, 1250]
    assert (reaches(dropped, "x"), reaches(dropped, "y")) == ([1850, 1100, 1250], [1500, 950, 1000])
    # ld = 420 × 22 / (1.1 √30) = 1534 mm governs, and then 1250 + 12 × 22 mm does not.
    thick = floor(bar="22 mm", drop="3000 mm", drop_depth="70 mm")
    assert (reaches(thick, "x"), thick["a_drop"]) == ([1850, 1550, 1550], 1514)


def test_integrity_bars_pass_through_the_core(plate):
    assert (plate["bars_integrity"], ratio(plate, "integritas")) == ("2D13", approx(51 / 380))
    rows = [{"strip": "col", "section": "int_pos", "bars": "D16-200"}, {"strip": "mid", "bars": "D19-300"}]
    narrow = floor(column_inner="176 mm", layout=rows)
    assert narrow["bars_integrity"] == "2D16" and "integrity_steel" in failed_rules(narrow)


def test_cover_follows_the_exposure(plate):
    assert (plate["cover"], floor(exposure="weather")["cover"]) == (20, 40)
    assert failed_rules(floor(cover="19 mm")) == failed_rules(floor(cover="25 mm", exposure="weather")) == {"cover"}


def test_the_surface_of_bars_at_a_section_that_is_only_tabled():
    place = {"frame": "D", "strip": "mid", "section": "ext_neg"}
    assert failed_rules(floor(layout=[place | {"bars": "P13-200"}])) == {"bar_surface"}
    assert floor(layout=[place | {"bars": "Ø13-200"}]).status == "belum lengkap"


def test_plain_bars_of_1991_are_twice_as_long():
    result = floor(OLD, fy="240 MPa", bar_type="plain")
    assert state(result, "bar_surface") == "met"
    assert (result["ldh_detail"], result["lap"]) == (300, 50 * math.ceil(2 * 1.7 * 0.06 * 13 * 240 / 50))


@pytest.mark.parametrize(
    ("bars", "rule"), [("D10-250", "minimum_steel"), ("D16-410", "maximum_spacing"), ("D10-34", "bar_spacing")]
)
def test_every_rule_is_carried_from_a_section_that_is_only_tabled(bars, rule):
    result = floor(layout=[{"frame": "D", "strip": "mid", "section": "ext_neg", "bars": bars}])
    assert state(result, rule) == "failed"


def test_a_rule_that_is_met_is_reported_from_its_worst_place(plate):
    assert ratio(plate, "Tulangan minimum") == approx(360 / (BAR * 1000 / 360))
    assert ratio(plate, "Jarak tulangan maksimum") == approx(0.9)


@pytest.mark.parametrize(
    ("openings", "used"),
    [
        # Strips are 3000 mm wide, and 1750 mm along an edge.
        ([opening(7000, 7000, 300, 200)], 300 / 375),
        ([opening(7000, 7000, 200, 200), opening(5000, 5000, 100, 200)], 400 / 375),
        ([opening(9000, 6000, 600, 700)], 700 / 750),
        ([opening(9000, 17500, 200, 400)], 400 / 437.5),
        ([opening(3000, 500, 200, 400)], 400 / 437.5),
    ],
)
def test_how_much_of_a_strip_openings_may_interrupt(openings, used):
    assert ratio(floor(openings=openings), "Ukuran bukaan") == approx(used)


def test_an_opening_where_middle_strips_cross_may_be_large(plate):
    result = floor(openings=[opening(9000, 9000, 2400, 2400)])
    assert (result.status, state(result, "openings"), result["vu_interior"]) == ("aman", "met", plate["vu_interior"])
    # Its corner is now within ten thicknesses of the columns.
    assert floor(openings=[opening(9000, 9000, 2700, 2700)])["vu_interior"] > plate["vu_interior"]
    assert state(plate, "openings") == "not_applicable"


@pytest.mark.parametrize(
    ("position", "at", "whole", "near"),
    [
        ("interior", (6850, 6000), 4 * 667, 700),
        ("interior", (9000, 6000), 4 * 667, 2850),
        ("edge", (850, 6000), 667 + 2 * 433.5, 700),
        ("edge", (12000, 17150), 667 + 2 * 433.5, 700),
    ],
)
def test_an_opening_weakens_the_column_beside_it(position, at, whole, near):
    result = floor(openings=[opening(*at, 300, 300)], overhang="100 mm")
    assert result[f"bo_{position}"] == approx(whole - 300 * 333.5 / near)
    for step in result.steps:
        assert_survives(step)


@pytest.mark.parametrize(
    "changes",
    [
        {"openings": [opening(-101, 3000, 300, 300)]},
        {"openings": [opening(3000, 18101, 300, 300)]},
        {"layout": [OUTER | {"extra": "2D13 + 2D13"}]},
    ],
)
def test_bad_input_is_refused(changes):
    with pytest.raises(calcgen.InputError):
        floor(**changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"layout": [OUTER, {"bars": "D13-100"}]}, "later rows replace"),
        ({"layout": [{"strip": "mid", "bars": "D13-200", "extra": "2D13"}]}, "extra bars"),
        ({"fyt": "420 MPa"}, "'fyt' is given"),
    ],
)
def test_no_input_is_dropped_in_silence(changes, words):
    assert words in warnings_of(**changes)


def test_a_sound_floor_does_not_warn():
    assert not warnings_of(
        stirrup="10 mm", fyt="420 MPa", storeys="below", aggregate="20 mm", layout=[{"bars": "D13-99"}]
    )
