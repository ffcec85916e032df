"""Expected values are worked by hand from the rules in docs/standards/slabs.md, unless a test names a source."""

from random import Random

import pytest
from pytest import approx

import calcgen
from calcgen.figures.concrete.slabs import Plan, SlabSection, plan_svg, section_svg, strip_svg
from designs import CONCRETE_CODES
from support import run_module
from support.calculator import assert_survives
from support.svg_reading import assert_printable, circles, wording
from support.verdicts import failures

NEW, SNI_2013, SNI_2002, OLD = CONCRETE_CODES
STRIP = {"h": "120 mm", "cover": "30 mm", "bar": "10 mm", "fc": "28 MPa", "fy": "420 MPa", "Mu": "8.88953 kNm/m"}
PANEL = {"lx": "4 m", "h": "170 mm", "cover": "40 mm", "bar": "10 mm", "fc": "18 MPa", "fy": "240 MPa"}
MOMENTS = ("Mlx", "Mly", "Mtx", "Mty")


def strip(code=NEW, **changes):
    return run_module("concrete.slab_strip", code, **STRIP | changes)


def moments(**changes):
    """With this load and span, each moment equals its coefficient."""
    result = run_module("concrete.slab_moments", **{"lx": "5 m", "qu": "40 kN/m2"} | changes)
    return [result[name] for name in MOMENTS]


def thickness(code=NEW, **inputs):
    return run_module("concrete.slab_thickness", code, **{"fy": "420 MPa"} | inputs)


def panel(**changes):
    return run_module("concrete.slab", SNI_2013, **PANEL | {"qD": "5.88 kN/m2", "qL": "3 kN/m2"} | changes)


def test_the_care_home_slab():
    """d and Rn are printed in the care-home thesis, which then fits D10-400."""
    designed, published = strip(), strip(s="400 mm")
    assert [designed[name] for name in ("d", "Rn", "As_req", "s_max", "s")] == approx(
        [85, 1.3671, 285.1, 240, 240], 1e-4
    )
    assert designed.ok and designed["bars"] == "D10-240"
    assert [published["As"], published["phi_Mn"]] == approx([196.35, 6.1801], 1e-4)
    assert [published.values[name].unit for name in ("As", "phi_Mn")] == ["mm2/m", "kNm/m"]
    assert failures(published) == ["Kuat lentur", "Tulangan minimum", "Jarak tulangan maksimum"]


@pytest.mark.parametrize(
    ("code", "fy", "ratio"),
    [
        (NEW, 419, 0.002),
        (NEW, 420, 0.0018),
        (NEW, 500, 0.001512),
        (NEW, 550, 0.0014),
        (SNI_2013, 419, 0.002),
        (SNI_2002, 400, 0.0018),
        (OLD, 399, 0.002),
        (OLD, 400, 0.0018),
    ],
)
def test_minimum_steel(code, fy, ratio):
    assert strip(code, fy=f"{fy} MPa", Mu="0 kNm/m")["As_req"] == approx(ratio * 120_000)


@pytest.mark.parametrize(
    ("code", "action", "h", "limit"),
    [
        *((code, "one-way", 140, 420) for code in CONCRETE_CODES),
        *((code, "two_way", 140, 280) for code in CONCRETE_CODES),
        *(
            (code, action, 260, cap)
            for code, cap in zip(CONCRETE_CODES, (450, 450, 500, 500), strict=True)
            for action in ("one_way", "two_way")
        ),
    ],
)
def test_greatest_spacing(code, action, h, limit):
    # Bars of this grade, with this cover, leave crack control no say.
    inputs = {"action": action, "h": f"{h} mm", "Mu": "1 kNm/m", "fy": "240 MPa"}
    assert strip(code, **inputs, bars=f"D22-{limit}").ok
    assert failures(strip(code, **inputs, bars=f"D22-{limit + 1}")) == ["Jarak tulangan maksimum"]


def test_least_clear_spacing():
    assert strip(h="300 mm", s="35 mm").ok
    assert failures(strip(h="300 mm", s="34 mm")) == ["Jarak bersih tulangan"]


def test_bars_close_up_when_phi_falls():
    # D19-120 has εt = 0.00483 and φMn = 94.12 kNm/m; D19-110 has εt = 0.00418 and φMn = 94.46 kNm/m.
    results = [strip(d="128 mm", h="170 mm", bar="19 mm", Mu=f"{Mu} kNm/m") for Mu in (94, 94.3, 95)]
    assert [(result["s"], result.ok) for result in results] == [(120, True), (110, True), (120, False)]


def test_an_impossible_moment_fails_and_keeps_its_outputs():
    result = strip(Mu="-300 kNm/m")
    assert "Kuat lentur" in failures(result) and result["phi_Mn"] < 300


def test_second_layer_and_shrinkage_bars_of_another_grade():
    result = strip(bar_outer="10 mm", bar_shrinkage="8 mm", fy_shrinkage="280 MPa", shrinkage_type="plain")
    assert (result["d"], result["bars_shrinkage"], result["As_req_shrinkage"]) == (75, "P8-200", approx(240))
    assert not strip(bars_shrinkage="D8-240").ok and strip(bars_shrinkage="D8-230").ok


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"ly": "10 m"}, [41, 12, 83, 57]),  # printed in the school thesis
        ({"ly": "5.625 m"}, [25.75, 20.75, 60.25, 54.5]),
        ({"ly": "12.5 m"}, [42, 10, 83, 57]),
        ({"ly": "12.6 m"}, [42, 8, 83, 57]),
        ({"lx": "10 m", "ly": "5 m"}, [41, 12, 83, 57]),
        ({"ly": "5 m", "long_edges": 0, "short_edges": 0}, [44, 44, 0, 0]),
        ({"ly": "5 m", "long_edges": 2, "short_edges": 1, "restraint": "elastic"}, [43, 38, 43, 38]),
        ({"ly": "15 m", "long_edges": 1, "short_edges": 2, "restraint": "continuous"}, [94, 19, 94, 56]),
        ({"ly": "15 m", "long_edges": 1, "short_edges": 1}, [63, 13, 125, 79]),
        ({"ly": "9 m", "long_edges": 1, "short_edges": 0}, [58, 20, 119, 0]),  # plate theory gives 57.7
        ({"ly": "10 m", "restraint": "either"}, [62, 35, 83, 57]),
        ({"ly": "5 m", "restraint": "either", "long_edges": 0, "short_edges": 1}, [31, 60, 0, 84]),
        ({"lx": "10 m", "ly": "5 m", "Clx": 15, "Cly": 58, "Ctx": 53, "Cty": 82}, [58, 15, 82, 53]),
        ({"ly": "5 m", "Clx": 25, "Cly": 25, "Ctx": 51, "Cty": 51}, [25, 25, 51, 51]),
    ],
)
def test_coefficients(changes, expected):
    assert moments(**changes) == approx(expected)


@pytest.mark.parametrize("restraint", ["fixed", "elastic"])
@pytest.mark.parametrize(("long", "short"), [(long, short) for long in range(3) for short in range(long + 1)])
def test_a_square_panel_turned_round_swaps_its_moments(restraint, long, short):
    lx, ly, tx, ty = moments(ly="5 m", restraint=restraint, long_edges=long, short_edges=short)
    assert moments(ly="5 m", restraint=restraint, long_edges=short, short_edges=long) == approx([ly, lx, ty, tx])
    assert (tx > 0, ty > 0) == (long > 0, short > 0)


@pytest.mark.parametrize(
    ("code", "inputs", "least"),
    [
        (NEW, {"support": "cantilever"}, 500),
        (NEW, {"support": "both_ends_continuous", "fy": "280 MPa"}, 5000 / 28 * 0.8),
        (OLD, {"fy": "400 MPa"}, 250),
        (NEW, {"ly": "6 m", "alpha_m": 3}, 6600 / 46.8),
        (NEW, {"ly": "6 m", "alpha_m": 1}, 6600 / 40.8),
        (NEW, {"ly": "6 m", "alpha_m": 1, "alpha_edge": 0.79}, 1.1 * 6600 / 40.8),
        (NEW, {"ly": "6 m", "alpha_m": 1, "alpha_edge": 0.8}, 6600 / 40.8),
        (NEW, {"ly": "6 m", "alpha_m": 0.2}, 200),
        (NEW, {"lx": "3 m", "ly": "3 m", "alpha_m": 2}, 125),
        (NEW, {"lx": "3 m", "ly": "3 m", "alpha_m": 2.01}, 90),
        (OLD, {"lx": "3 m", "ly": "3 m", "alpha_m": 2}, 90),
        (SNI_2002, {"ly": "6 m", "alpha_m": 3}, 6480 / 46.8),
        (OLD, {"ly": "6 m", "alpha_m": 1}, 6480 / 40.68),
        (OLD, {"ly": "6 m", "alpha_m": 0}, 180),
        (NEW, {"support": "one_end_continuous"}, 5000 / 24),
        (SNI_2013, {"ly": "6 m", "alpha_m": 3}, 6600 / 46.8),
        (NEW, {"ly": "6 m", "alpha_m": 2}, 6600 / 46.8),
        (NEW, {"ly": "6 m", "alpha_m": 1.9}, 6600 / 46.2),
        (NEW, {"ly": "6 m", "alpha_m": 2.1}, 6600 / 46.8),
        (NEW, {"ly": "6 m", "alpha_m": 0.21}, 6600 / 36.06),
        (OLD, {"ly": "6 m", "alpha_m": 9}, 6480 / 46.8),
        (SNI_2013, {"lx": "3 m", "ly": "3 m", "alpha_m": 1}, 125),
        (SNI_2002, {"lx": "3 m", "ly": "3 m", "alpha_m": 2}, 120),
        (OLD, {"lx": "3 m", "ly": "3 m", "alpha_m": 1.99}, 120),
        (NEW, {"action": "beamless", "lx": "3 m", "ly": "3 m"}, 125),
        (NEW, {"action": "beamless", "lx": "3 m", "ly": "3 m", "drop_panels": True}, 100),
        (NEW, {"action": "beamless", "ly": "10 m", "alpha_edge": 0.79}, 10000 / 30),
        (NEW, {"action": "beamless", "ly": "10 m", "alpha_edge": 0.8}, 10000 / 33),
        (NEW, {"ly": "10 m", "alpha_m": 3}, 11000 / 54),
        (NEW, {"ly": "10.1 m", "alpha_m": 3}, 250),
        (NEW, {"action": "beamless", "ly": "6 m", "bw": "400 mm", "interior": True, "drop_panels": True}, 5600 / 36),
        (NEW, {"action": "beamless", "ly": "6 m", "fy": "350 MPa"}, (6000 / 33 + 200) / 2),
        (NEW, {"action": "beamless", "ly": "6 m", "fy": "240 MPa", "alpha_edge": 1}, 6000 / 36),
    ],
)
def test_least_thickness(code, inputs, least):
    result = thickness(code, **{"lx": "5 m"} | inputs)
    if result["h"] >= least + 10:
        # The choice allows for a weak edge beam.
        assert 1.1 * result["h_1"] <= result["h"] < 1.1 * result["h_1"] + 10
        result = thickness(code, **{"lx": "5 m", "interior": True} | inputs)
    assert result["h_min"] == approx(least)
    assert result.ok and least <= result["h"] + 1e-9 < least + 10


@pytest.mark.parametrize(
    ("code", "grades"),
    [(NEW, (280, 420, 520)), (SNI_2013, (280, 420, 520)), (SNI_2002, (300, 400, 500)), (OLD, (300, 400))],
)
def test_the_table_for_slabs_without_beams(code, grades):
    """McCormac and Brown, Design of Reinforced Concrete, 9th ed., Table 16.1."""
    rows = ((33, 36, 36, 40), (30, 33, 33, 36), (28, 31, 31, 34))
    cases = [{"drop_panels": drop, "interior": interior} for drop in (False, True) for interior in (False, True)]
    for fy, row in zip(grades, rows, strict=False):
        found = [thickness(code, action="beamless", lx="6 m", ly="6 m", fy=f"{fy} MPa", **case) for case in cases]
        assert [6000 / result["h_min"] for result in found] == approx(row)


def test_a_deep_beam_takes_a_flange_of_four_thicknesses():
    assert thickness(lx="4 m", ly="5 m", bw="300 mm", hb="800 mm", h="120 mm")["be"] == 300 + 8 * 120


def test_beam_stiffness():
    # Flange 1060 × 120 and web 300 × 380: centroid 178.16 mm, Ib = 5.282e9 mm4.
    result = thickness(lx="4 m", ly="5 m", bw="300 mm", hb="500 mm", h="120 mm")
    assert result["alpha_m"] == approx(5.282e9 / 144_000 * (1 / 4000 + 1 / 5000) / 2, 1e-3)


def test_the_school_floor():
    result = panel(ly="4.5 m", restraint="fixed", long_edges=2, short_edges=2)
    assert result["Mtx"] == approx(0.06025 * 11.856 * 16)
    assert [result[f"d_{place}"] for place in ("lx", "ly", "tx", "ty")] == [125, 115, 125, 115]
    assert [result[f"s_{place}"] for place in ("lx", "ly", "tx", "ty")] == [230, 230, 180, 180]
    assert [result["Vu"], result["phi_Vc"]] == approx([23.712, 0.75 * 0.17 * 18**0.5 * 115])
    assert [check.rule for check in result.checks if check.ok is not True] == ["minimum_thickness", "support_stiffness"]
    assert result.ok


@pytest.mark.parametrize(
    ("changes", "span", "support", "shear"),
    [
        ({"long_edges": 0}, 1 / 8, 0, 0.5),
        ({"long_edges": 1, "restraint": "fixed"}, 9 / 128, 1 / 8, 0.625),
        ({"long_edges": 1, "restraint": "continuous"}, 1 / 11, 1 / 9, 0.625),
        ({"long_edges": 1}, 1 / 11, 1 / 8, 0.625),
        ({"restraint": "fixed"}, 1 / 24, 1 / 12, 0.5),
        ({}, 1 / 16, 1 / 11, 0.5),
        ({"restraint": "continuous"}, 1 / 16, 1 / 11, 0.5),
        ({"cantilever": True}, 0, 1 / 2, 1),
    ],
)
def test_one_way_panels(changes, span, support, shear):
    result = panel(lx="2 m", qD="5 kN/m2", qL="2.5 kN/m2", **changes)
    assert [result[name] for name in (*MOMENTS, "Vu")] == approx([40 * span, 0, 40 * support, 0, 20 * shear])
    assert ("bars_lx" in result.values, "bars_tx" in result.values) == (span > 0, support > 0)


@pytest.mark.parametrize(
    ("run", "inputs", "message"),
    [
        (strip, {"cover": "115 mm"}, "whole thickness"),
        (strip, {"bars": "2D10-100"}, "legs"),
        (strip, {"bars": "D10-100", "s": "150 mm"}, "not the spacing"),
        (moments, {"ly": "5 m", "Clx": 25}, "do not cover"),
        (thickness, {"lx": "5 m", "ly": "6 m"}, "stiffness is unknown"),
        (thickness, {"lx": "5 m", "ly": "6 m", "action": "beamless", "fy": "521 MPa"}, "ends at"),
        (strip, {"d": "120 mm"}, "less than h"),
        (strip, {"cover": "110 mm"}, "whole thickness"),
        (strip, {"bars": "D40-20"}, "half of the slab"),
        (thickness, {"lx": "5 m", "ly": "10.1 m", "action": "beamless"}, "ratio up to 2"),
        (thickness, {"lx": "5 m", "ly": "6 m", "bw": "5 m"}, "as wide as"),
        (thickness, {"lx": "5 m", "ly": "6 m", "bw": "300 mm", "hb": "200 mm", "h": "200 mm"}, "no deeper"),
        (panel, {"action": "two_way"}, "two spans"),
    ],
)
def test_bad_input(run, inputs, message):
    with pytest.raises(calcgen.InputError) as caught:
        run(**inputs)
    assert message in str(caught.value.problems)


def test_odd_panels_compute_and_survive_a_calculator():
    random, computed = Random(4), 0
    always = {"lx": ["0.3 m", "3.7 m", "9 m"], "h": ["45 mm", "125 mm", "1500 mm"], "bar": ["4 mm", "13 mm", "60 mm"]}
    always |= {"fc": ["2 MPa", "27 MPa", "95 MPa"], "fy": ["240 MPa", "420 MPa", "1000 MPa"]}
    always |= {"qu": ["0 kN/m2", "11.3 kN/m2", "9000 kN/m2"], "long_edges": [0, 1, 2], "short_edges": [0, 1, 2]}
    sometimes = {"ly": "4.3 m", "bw": "250 mm", "alpha_m": 0.9, "bars_tx": "P8-15", "restraint": "elastic"}
    for _ in range(40):
        inputs = {name: random.choice(options) for name, options in always.items()}
        inputs |= {name: value for name, value in sometimes.items() if random.random() < 0.6}
        try:
            result = run_module("concrete.slab", random.choice(CONCRETE_CODES), **inputs)
        except calcgen.InputError as error:
            assert any(words in str(error.problems) for words in ("whole thickness", "half of the slab")), inputs
            continue
        computed += 1
        for step in result.steps:
            assert_survives(step)
    assert computed >= 20


def test_figures():
    bars = {"lx": "D10-200", "ly": "D10-210", "tx": "D10-150", "ty": "D10-160"}
    plan = plan_svg(Plan(2, 9, 2, 1, bars))
    assert [wording(plan).count(name) for name in bars.values()] == [1, 1, 2, 1]
    layers = {"lx": ("A", "B"), "tx": ("B", "A")}
    cut = section_svg(SlabSection(4000, 120, 20, 2, False, layers, {"A": (10, 200), "B": (8, 250)}))
    across = strip_svg(120, 85, 10, 200, "D10-200", top=False)
    assert len(circles(across)) == 5
    corner = plan_svg(Plan(4, 5, 1, 0, {"lx": "A", "tx": "B", "ex": "C", "ey": "E", "corner": "D10-90"}))
    assert [wording(corner).count(name) for name in "BCES"] == [1, 1, 2, 3]
    for svg in (plan, corner, cut, across):
        assert_printable(svg)
