"""A slab's rules beyond flexure. The figures of the tests named f03 to f19 are from the fault list of release 1."""

import pytest
from pytest import approx

import calcgen
from designs import CONCRETE_CODES
from support import run_content, run_module, write_project
from support.verdicts import failed_rules, state

NEW, SNI_2013, SNI_2002, OLD = CONCRETE_CODES
MATERIALS = {"fc": "25 MPa", "fy": "420 MPa"}
ONE_WAY = {"lx": "3 m", "long_edges": 0, "h": "150 mm", "bar": "10 mm", "bw": "300 mm"}
ONE_WAY |= MATERIALS | {"qD": "5 kN/m2", "qL": "2.5 kN/m2"}
TWO_WAY = ONE_WAY | {"lx": "4 m", "ly": "5 m", "hb": "600 mm", "restraint": "fixed", "long_edges": 2, "short_edges": 2}
STRIP = MATERIALS | {"action": "one_way", "h": "200 mm", "Mu": "5 kNm/m"}


def given(base, changes):
    """None leaves an input out."""
    return {name: value for name, value in (base | changes).items() if value is not None}


def one_way(code=NEW, **changes):
    return run_module("concrete.slab", code, **given(ONE_WAY, changes))


def two_way(code=NEW, **changes):
    return run_module("concrete.slab", code, **given(TWO_WAY, changes))


def strip(code=NEW, **changes):
    return run_module("concrete.slab_strip", code, **given(STRIP, changes))


def thickness(code=NEW, **changes):
    return run_module("concrete.slab_thickness", code, **given({"fy": "420 MPa", "lx": "6 m", "ly": "6 m"}, changes))


def warnings(base, **changes):
    report = run_content([{"calc": "x", "use": "concrete.slab", "with": given(base, changes)}])
    return " | ".join(each.message for each in report.warnings)


def ratio(result, rule):
    return max(check.ratio for check in result.checks if check.rule == rule)


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_ordinary_slabs_are_complete(code):
    results = [one_way(code, h="160 mm"), two_way(code, long_edges=1, short_edges=0), strip(code, bar="13 mm")]
    results.append(one_way(code, cantilever=True, lx="1.2 m", long_edges=None, bw=None))
    assert [result.status for result in results] == ["aman"] * 4


def test_ordinary_slabs_give_no_warning():
    assert warnings(ONE_WAY) == warnings(TWO_WAY) == warnings(TWO_WAY, lx="6 m", bars_tx="D10-150") == ""


def test_inputs_without_effect_are_named():
    assert "'long_edges' is given" in warnings(ONE_WAY, cantilever=True, lx="1 m")
    assert "'hb' is given" in warnings(ONE_WAY, hb="500 mm")
    inputs = {"fy": "420 MPa", "lx": "4 m", "ly": "5 m", "alpha_m": 3, "support": "simple"}
    (warning,) = run_content([{"calc": "x", "use": "concrete.slab_thickness", "with": inputs}]).warnings
    assert "'support' is given" in warning.message


def test_f03_bars_stay_with_their_span():
    inputs = {"lx": "6 m", "ly": "4 m", "h": "130 mm", "qL": "4.79 kN/m2", "bars_tx": "D10-150", "bars_ty": "D10-200"}
    result = two_way(**inputs, **dict.fromkeys(("bw", "hb", "restraint", "long_edges", "short_edges")))
    assert [result["phi_Mn_tx"], result["Mtx"]] == approx([15.01, 16.62], abs=0.01)
    assert result["bars_ty"] == "D10-150" and not result.ok


@pytest.mark.parametrize("place", "lte")
def test_bars_given_for_one_axis_alone_move_with_it(place):
    result = two_way(lx="5 m", ly="4 m", long_edges=1, short_edges=1, **{f"bars_{place}x": "D13-110"})
    assert result[f"bars_{place}y"] == "D13-110" != result[f"bars_{place}x"]


def test_a_square_panel_keeps_its_axes():
    assert two_way(ly="4 m", bars_lx="D13-110")["bars_lx"] == "D13-110"


def test_f04_crack_control_sets_the_spacing():
    assert one_way(bar="13 mm", qD="4.6 kN/m2", bw=None)["s_lx"] == 300
    assert failed_rules(one_way(bars_lx="D13-301")) == {"crack_control"}


def test_crack_control_counts_the_real_cover():
    # 380 mm less 2.5 times the concrete over the bars.
    covers = ({"cover": "50 mm"}, {"d": "142 mm"}, {"cover": "40 mm", "bar_outer": "10 mm"})
    assert [strip(bar="16 mm", **each)["s_crack"] for each in covers] == approx([255] * 3)


def test_crack_control_reaches_a_two_way_panel_that_spans_one_way():
    inputs = {"lx": "3 m", "h": "200 mm", "bar": "16 mm", "qD": "6 kN/m2"}
    assert [two_way(**inputs, ly=ly)["s_lx"] for ly in ("6 m", "6.1 m")] == [400, 300]
    assert two_way(**inputs, ly="6.1 m")["s_ly"] == 400


def test_a_strip_of_unknown_action_must_suit_both_kinds():
    assert strip(action=None, bar="16 mm")["s"] == 300
    assert [strip(action=None, bars=bars).status for bars in ("D16-300", "D16-301")] == ["aman", "belum lengkap"]
    assert strip(action="two_way", bars="D16-400").status == "aman"
    assert strip(OLD, action=None, fy="280 MPa", bars="D16-400").status == "aman"


def test_f08_a_slab_without_beams_is_outside_the_tables():
    inputs = {"lx": "6 m", "ly": "6 m", "bw": "400 mm", "hb": None, "h": "200 mm", "qD": "6 kN/m2"}
    assert failed_rules(two_way(**inputs, alpha_m=0)) == {"support_stiffness"}


@pytest.mark.parametrize(
    ("ly", "alpha_m", "expected"),
    [
        (6, 0.2, "failed"),
        (6, 0.21, "unchecked"),
        (6, 1.24, "unchecked"),
        (6, 1.25, "met"),
        (16, 1.99, "unchecked"),
        (16, 2, "met"),
    ],
)
def test_the_stiffness_of_the_beams(ly, alpha_m, expected):
    inputs = {"ly": f"{ly} m", "hb": None, "alpha_m": alpha_m}
    assert state(two_way(**inputs), "support_stiffness") == expected
    assert ("too flexible" in warnings(TWO_WAY, **inputs)) == (expected == "unchecked")


def test_beams_that_give_a_little_raise_the_span_moments():
    # qu lx² = 160 kNm/m. At a ratio of 1, PBI 1971 has 21 for fixed edges and 36 for elastic ones.
    results = [two_way(ly="4 m", hb=None, alpha_m=alpha_m) for alpha_m in (1.99, 2)]
    assert [result[name] / 0.16 for result in results for name in ("Mu_lx", "Mu_ly")] == approx([36, 36, 21, 21])
    assert two_way(ly="4 m", hb=None, alpha_m=1.5, long_edges=1, short_edges=1)["Mcorner"] == approx(48 * 0.16)


def test_a_given_stiffness_does_not_override_the_beams():
    real = two_way()["alpha_m"]
    assert [two_way(alpha_m=round(real * k, 4))["alpha_m"] / real for k in (0.5, 1.009, 1.02)] == approx(
        [0.5, 1.009, 1], 1e-4
    )
    assert "these beams give" in warnings(TWO_WAY, alpha_m=50)


def test_f12_unnamed_edges_are_not_taken_as_fixed():
    result = one_way(lx="4 m", long_edges=None, qL="7.18 kN/m2")
    assert result["Mlx"] == approx(17.49, abs=0.01)
    assert (result.status, state(result, "edge_conditions")) == ("belum lengkap", "unchecked")
    assert two_way(short_edges=None).status == "belum lengkap"


def test_approximate_moments_need_a_moderate_live_load():
    inputs = {"long_edges": 2, "restraint": "continuous"}
    assert [state(one_way(**inputs, qL=f"{q} kN/m2"), "moment_coefficients") for q in (15, 15.1)] == ["met", "failed"]
    # The slab weighs at least 3.3 kN/m2, and 1.2 D + 1.6 (3 D) is 19.8 kN/m2.
    results = [one_way(**inputs, qD=None, qL=None, qu=f"{qu} kN/m2") for qu in (19.79, 19.81)]
    assert [state(result, "moment_coefficients") for result in results] == ["met", "unchecked"]
    assert one_way(long_edges=2, restraint="fixed", qL="16 kN/m2").status == "aman"


@pytest.mark.parametrize(
    ("inputs", "name", "least"),
    [
        ({}, "Clx", 125),
        ({"long_edges": 1, "Ctx": 100}, "Clx", 70),
        ({"long_edges": 2, "Ctx": 83}, "Clx", 42),
        ({"cantilever": True, "long_edges": None, "lx": "1 m"}, "Ctx", 500),
    ],
)
def test_own_one_way_coefficients_must_carry_the_load(inputs, name, least):
    assert one_way(**inputs, **{name: least}).ok
    assert failed_rules(one_way(**inputs, **{name: least - 0.1})) == {"moment_coefficients"}


def test_own_two_way_coefficients_must_carry_the_load():
    # A square panel: 36 + 36 in the elastic table is the lesser sum, and 80% of it is 57.6.
    own = {"ly": "4 m", "Clx": 25, "Cly": 25, "Ctx": 51, "Cty": 51, "restraint": None}
    assert ratio(two_way(**own), "moment_coefficients") == approx(57.6 / 76)
    assert failed_rules(two_way(**own | {"Cty": 32})) == {"moment_coefficients"}
    assert "trade places" in warnings(TWO_WAY, **own | {"lx": "4.2 m"})


def test_a_factored_load_is_never_below_its_parts():
    assert [one_way(qu=f"{qu} kN/m2")["qu"] for qu in (12, 9.96, 9.94)] == approx([12, 9.96, 10])
    assert one_way(qu="6 kN/m2", qL=None)["qu"] == approx(7)
    assert "which is used" in warnings(ONE_WAY, qu="8 kN/m2")


def test_a_load_below_the_own_weight_warns():
    assert ["own weight" in warnings(ONE_WAY, qD=f"{qD} kN/m2") for qD in (3.29, 3.3)] == [True, False]


@pytest.mark.parametrize(
    ("name", "least", "others"),
    [("qD", 3.3, {}), ("qu", 1.2 * 3.3, {"qD": None, "qL": None}), ("qu", 1.2 * 3.3 + 1.6 * 2.5, {"qD": None})],
)
def test_a_load_without_the_own_weight_fails(name, least, others):
    results = [one_way(**others, **{name: f"{least + step:.2f} kN/m2"}) for step in (-0.01, 0.01)]
    assert [failed_rules(result) for result in results] == [{"own_weight"}, set()]


def test_a_factored_load_is_never_below_its_live_part():
    assert one_way(qu="8 kN/m2", qD=None, qL="10 kN/m2")["qu"] == approx(16)


def test_every_edge_needs_a_support():
    results = [two_way(long_edges=1, alpha_edge=alpha) for alpha in (0.2, 0.21, 0.79, 0.8)]
    assert [state(result, "support_stiffness") for result in results] == ["failed", "unchecked", "unchecked", "met"]
    assert "edge beam is too flexible" in warnings(TWO_WAY, long_edges=1, alpha_edge=0.5)


def test_beams_within_the_slab_contradict_a_stiffness():
    assert "no deeper than the slab" in warnings(TWO_WAY, hb="150 mm", alpha_m=5)


def test_own_coefficients_need_not_count_poissons_ratio():
    # On four simple supports at a ratio of 2, PBI 1971 has 100 and 37; 80% and 60% of them are 80 and 22.2.
    own = {"lx": "3 m", "ly": "6 m", "long_edges": 0, "short_edges": 0, "restraint": None, "bw": "300 mm"}
    pairs = [(80.1, 22.3), (79.9, 22.3), (80.1, 22.1)]
    assert [two_way(**own, Clx=x, Cly=y).ok for x, y in pairs] == [True, False, False]


def test_own_coefficients_leave_a_share_to_the_span_and_to_the_supports():
    pairs = [(25, 100), (24.9, 100.2), (100, 25), (100.2, 24.9)]
    assert [one_way(long_edges=2, Clx=span, Ctx=support).ok for span, support in pairs] == [True, False, True, False]
    assert two_way(ly="8 m", restraint=None, Clx=41, Cly=12, Ctx=83, Cty=57).status == "aman"


def test_the_moments_alone_say_what_they_rest_on():
    def moments(**inputs):
        return run_module("concrete.slab_moments", lx="4 m", ly="4 m", qu="10 kN/m2", **inputs)

    edges = {"long_edges": 2, "short_edges": 2}
    assert [state(each, "edge_conditions") for each in (moments(), moments(**edges))] == ["unchecked", "met"]
    assert state(moments(**edges), "support_stiffness") == "out_of_scope"
    assert [moments(**edges, Clx=25, Cly=25, Ctx=each, Cty=51).ok for each in (51, 32)] == [True, False]


def test_a_chosen_thickness_allows_for_an_unknown_edge_beam():
    # 146.7 mm, or 161.3 mm with a weak edge beam.
    results = [thickness(alpha_m=3, **more) for more in ({}, {"interior": True}, {"alpha_edge": 1})]
    assert [(result["h"], result.status) for result in results] == [(170, "aman"), (150, "aman"), (150, "aman")]


def test_like_working_is_printed_once_unless_it_fails():
    def worked(result):
        return {step.name for step in result.steps if step.name.startswith("Rn_") and step.formula}

    assert worked(two_way(long_edges=1, short_edges=1)) == {"Rn_lx"}
    assert worked(two_way(bars_ty="D6-200")) == {"Rn_lx", "Rn_ty"}


def test_a_lap_has_its_own_lower_limit():
    assert one_way(fy="280 MPa", bars_lx="D10-150")["lap"] == 300


def test_f13_an_end_span_has_top_bars_at_its_outer_support():
    inputs = {"lx": "4 m", "restraint": "continuous", "long_edges": 1, "h": "170 mm"}
    inputs |= {"qu": "30 kN/m2", "qD": None, "qL": None}
    # 20 kNm/m at d = 145 mm needs 374.5 mm2/m, and a D10 has 78.5 mm2.
    result = one_way(**inputs)
    assert (result["Mex"], result["bars_ex"]) == (approx(20), "D10-200")
    assert failed_rules(one_way(**inputs, bars_ex="D10-210")) == {"outer_support_bars"}
    assert state(one_way(long_edges=2), "outer_support_bars") == "not_applicable"


def test_top_bars_of_a_simple_span_serve_its_outer_supports():
    assert one_way(bars_tx="D10-170")["bars_ex"] == "D10-170"
    assert "not checked" in warnings(TWO_WAY, bars_corner="D10-170")


def test_bars_that_a_check_leaves_out_follow_the_bottom_bars():
    assert one_way(bar=None, bars_lx="D13-200")["bars_ex"] == "D13-300"
    assert one_way(OLD, bar=None, fy="240 MPa", bars_lx="P12-150")["bars_ex"] == "P12-370"


@pytest.mark.parametrize(("code", "cap"), [(SNI_2013, 450), (SNI_2002, 500)])
def test_f14_two_way_bars_keep_to_the_general_cap(code, cap):
    assert strip(code, action=None, h="300 mm", bar="22 mm", Mu="50 kNm/m")["s_max"] == cap


def test_f17_a_free_corner_has_corner_bars():
    inputs = {"hb": "500 mm", "h": "120 mm", "long_edges": 1, "short_edges": 1, "qD": "4.5 kN/m2"}
    result = two_way(**inputs)
    moment = 0.040 * 9.4 * 16
    assert [result[name] for name in ("Mcorner", "Mex", "Mey")] == approx([moment, moment / 2, moment / 2])
    assert (result["bars_corner"], result["d_corner"], result["l_corner"]) == ("D10-240", 85, 1000)
    assert "corner_bars" in failed_rules(two_way(**inputs, bars_corner="D6-200"))
    assert two_way(**inputs, bars_corner="D13-200")["d_corner"] == 80.5
    for edges in ({"long_edges": 1}, {"short_edges": 1}):
        assert state(two_way(**edges), "corner_bars") == "not_applicable"


def test_f19_plain_bars():
    plain = {"action": None, "h": "120 mm", "bars": "P10-200", "Mu": "12 kNm/m"}
    assert failed_rules(strip(**plain)) == {"bar_surface"}
    assert strip(OLD, **plain | {"fy": "240 MPa", "Mu": "5 kNm/m"}).status == "aman"
    for inputs in ({"bars_ty": "P10-100"}, {"shrinkage_type": "plain", "fy_shrinkage": "240 MPa"}):
        assert failed_rules(two_way(**inputs)) == {"bar_surface"}


def test_shrinkage_bars():
    assert strip(bar="10 mm")["bars_shrinkage"] == "D10-210"
    assert failed_rules(strip(bar="10 mm", fy_shrinkage="551 MPa")) == {"material_strength"}
    for code, h, limit in ((NEW, 80, 400), (NEW, 120, 450), (SNI_2002, 120, 450), (OLD, 80, 400), (OLD, 120, 500)):
        assert strip(code, bar="13 mm", h=f"{h} mm")["s_shrinkage"] == limit


@pytest.mark.parametrize(("action", "table", "other"), [("one_way", "7.6.1.1", "8.6"), ("two_way", "8.6.1.1", "7.6")])
def test_the_least_main_steel_cites_its_own_table(tmp_path, action, table, other):
    calc = {"calc": "x", "use": "concrete.slab_strip", "with": STRIP | {"action": action, "bar": "10 mm"}}
    calcgen.build(write_project(tmp_path, [calc]), tmp_path / "out", only="site")
    pages = "".join(page.read_text("utf-8") for page in (tmp_path / "out").rglob("*.html"))
    pages = pages.replace("\u00a0", " ")
    assert f"{NEW} Tabel {table}" in pages and f"{NEW} Tabel {other}.1.1" not in pages


@pytest.mark.parametrize(
    ("exposure", "bar", "least"), [("sheltered", 10, 20), ("weather", 16, 40), ("weather", 19, 50), ("soil", 10, 75)]
)
def test_cover(exposure, bar, least):
    inputs = {"exposure": exposure, "h": "250 mm", "bw": "400 mm", "qD": "7 kN/m2"}
    for run, bars in ((strip, "bars"), (one_way, "bars_lx")):
        own = {key: inputs[key] for key in inputs if run is one_way or key in ("exposure", "h")} | {bars: f"D{bar}-150"}
        assert (run(**own)["cover"], run(**own).ok) == (least, True)
        assert failed_rules(run(**own, cover=f"{least - 1} mm")) == {"cover"}


def test_a_given_depth_leaves_room_for_the_cover():
    assert [strip(bar="10 mm", d=f"{d} mm").ok for d in (175, 176)] == [True, False]
    assert [strip(bar="10 mm", bar_outer="12 mm", d=f"{d} mm").ok for d in (163, 164)] == [True, False]
    assert [strip(bar="10 mm", cover="45 mm", d=f"{d} mm").ok for d in (151.5, 151.6)] == [True, False]


def test_the_layers_fit_between_the_covers():
    assert ratio(two_way(bars_tx="D13-100", cover="40 mm"), "bar_spacing") == approx((80 + 13 + 30) / 150)
    cantilever = one_way(cantilever=True, lx="1 m", long_edges=None, cover="40 mm")
    assert ratio(cantilever, "bar_spacing") == approx((80 + 10 + 8) / 150)


def test_shear_gathers_at_a_restrained_short_edge():
    shears = [two_way(long_edges=long, short_edges=short)["Vu"] for long, short in ((0, 0), (0, 1), (1, 0), (2, 1))]
    assert shears == approx([20, 25, 25, 20])


@pytest.mark.parametrize(
    ("code", "inputs", "ld", "lap"),
    [
        (NEW, {"bars_lx": "D10-200"}, 300, 320),
        (NEW, {"bars_lx": "D16-200"}, 420 * 0.8 * 16 / (1.1 * 5 * 28 / 16), 730),
        (NEW, {"bars_lx": "D16-50", "h": "336 mm"}, 420 * 0.8 * 16 / (1.1 * 5 * 25 / 16), 820),
        (NEW, {"bars_lx": "D16-50", "h": "337 mm"}, 1.3 * 420 * 0.8 * 16 / (1.1 * 5 * 25 / 16), 1060),
        (OLD, {"bars_lx": "D16-200", "fy": "400 MPa"}, 0.06 * 16 * 400, 660),
        (OLD, {"bars_lx": "P16-200", "fy": "240 MPa"}, 2 * 0.06 * 16 * 240, 790),
        (OLD, {"bars_lx": "P10-100", "fy": "240 MPa"}, 300, 490),
    ],
)
def test_development_and_laps(code, inputs, ld, lap):
    result = one_way(code, **inputs)
    assert [result["ld"], result["lap"]] == approx([ld, lap])


def test_top_bars_pass_the_point_of_inflection():
    # A quarter of the span, and then the greatest of h, twelve diameters and a sixteenth of the span.
    assert [two_way()[name] for name in ("l_top_x", "l_top_y")] == [1250, 1600]
    assert one_way(lx="2 m", h="210 mm")["l_top_x"] == 750
    assert one_way(lx="2.18 m", long_edges=1, bars_tx="D13-200")["l_top_x"] == 750
    assert one_way(lx="1 m", bars_lx="D16-200")["l_top_x"] == 600


def test_a_cantilever_develops_its_bars_or_bends_them_back():
    short, long = (one_way(cantilever=True, long_edges=None, bw=None, lx=lx) for lx in ("0.31 m", "0.62 m"))
    assert ratio(long, "development") == approx(0.5) and short.status == "aman"


@pytest.mark.parametrize(
    ("code", "bars", "fy", "factor"), [(NEW, "D16-300", 420, 0.24), (OLD, "P16-300", 240, 2 * 0.25)]
)
def test_top_bars_hook_into_the_outer_support(code, bars, fy, factor):
    inputs = {"bars_ex": bars, "fy": f"{fy} MPa", "qL": "18 kN/m2", "h": "160 mm"}
    result = one_way(code, **inputs)
    length = 0.7 * factor * fy * 16 / 5 * result["Mex"] / result["phi_Mn_ex"]
    assert result["ldh_hook_ex"] == approx(max(length, 150))
    heavy = one_way(code, **inputs | {"qL": "60 kN/m2"})
    assert heavy["ldh_hook_ex"] == approx(0.7 * factor * fy * 16 / 5)


def test_the_outer_support_is_wide_enough_for_a_hook():
    end_spans = [one_way(bw=bw, long_edges=1) for bw in ("200 mm", "199 mm", None)]
    assert [state(result, "development") for result in end_spans] == ["met", "failed", "unchecked"]
    assert one_way(bars_ex="D22-300")["ldh_hook_ex"] == 8 * 22
    assert "development" in failed_rules(two_way(short_edges=1, bw="199 mm"))
    assert one_way(long_edges=2, bw=None).status == "aman"


def test_an_unknown_edge_beam_counts_only_where_it_could_matter():
    # 6600 / 45 = 146.7 mm, or 161.3 mm with a weak edge beam.
    results = [thickness(alpha_m=3, h=f"{h} mm") for h in (146, 147, 161, 162)]
    assert [result.status for result in results] == ["tidak aman", "belum lengkap", "belum lengkap", "aman"]
    assert thickness(alpha_m=3, h="150 mm", interior=True).status == "aman"
    panels = [two_way(hb=None, alpha_m=3, h="115 mm", short_edges=edges) for edges in (2, 1)]
    assert [result.status for result in panels] == ["aman", "belum lengkap"]


def test_like_beams_at_the_edge_are_stiff_enough():
    # The beams along x have a stiffness ratio of 0.79, and then of 0.81.
    results = [thickness(bw="300 mm", hb=hb, h="170 mm") for hb in ("375 mm", "378 mm")]
    assert [round(result["alpha_x"], 2) for result in results] == [0.79, 0.81]
    assert [result.status for result in results] == ["belum lengkap", "aman"]


@pytest.mark.parametrize("kind", [{"action": "beamless"}, {"alpha_m": 0}])
def test_the_size_of_a_drop_panel(kind):
    sizes = [("2 m", "50 mm"), ("1.99 m", "50 mm"), ("2 m", "49 mm"), (None, "50 mm"), ("2 m", None)]
    results = [thickness(**kind, drop_panels=True, h="200 mm", drop=drop, drop_depth=depth) for drop, depth in sizes]
    assert [state(result, "drop_panel") for result in results] == ["met", "failed", "failed", "unchecked", "unchecked"]


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({}, 4700 * 1.1 / (36 + 9 * 4700 / 3700)),
        ({"bw": None}, 4400 * 1.1 / (36 + 9 * 4400 / 3400)),
        ({"bw": None, "lx": "2.5 m", "ly": "4.5 m", "fy": "550 MPa"}, 90),
    ],
)
def test_a_slab_too_thin_on_any_beams_fails_without_their_data(changes, least):
    results = [two_way(hb=None, h=f"{least + step:.1f} mm", **changes) for step in (-0.1, 0.1)]
    assert [state(result, "minimum_thickness") for result in results] == ["failed", "unchecked"]


@pytest.mark.parametrize(("alpha", "support", "span"), [(0.2, "failed", 9000), (0.21, "not_applicable", 4000)])
def test_a_slab_without_beams_does_not_span_the_short_way(alpha, support, span):
    assert state(one_way(alpha_m=alpha), "support_stiffness") == support
    assert thickness(lx="4 m", ly="9 m", alpha_m=alpha)["h_min"] == approx(span / 20)


@pytest.mark.parametrize("changes", [{"alpha_m": 4}, {"action": "beamless"}])
def test_a_cantilever_keeps_its_thickness_though_both_sides_are_given(changes):
    assert thickness(lx="3 m", ly="2 m", support="cantilever", **changes)["h_min"] == approx(300)


def test_a_simple_span_needs_no_anchored_top_bars():
    assert [one_way(bw=width).status for width in ("150 mm", None)] == ["aman", "aman"]
