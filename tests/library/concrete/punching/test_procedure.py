"""Expected figures are worked by hand from the standards' rules, or by summing along the perimeter."""

import math
import random
from itertools import pairwise, product

import pytest

import calcgen
from designs import CONCRETE_CODES
from support import run_content, run_module
from support.calculator import assert_survives
from support.floors import opening
from support.verdicts import failed_rules, failures, state

SLAB = {"c1": "500 mm", "d": "200 mm", "fc": "25 MPa"}
STEEL = {"stirrup": "10 mm", "fyt": "400 MPa"}


def punch(code=None, **inputs):
    return run_module("concrete.punching", code, **{k: v for k, v in (SLAB | inputs).items() if v is not None})


@pytest.mark.parametrize(
    ("code", "inputs", "bo", "strength"),
    [
        # The first two are printed in a published flat-slab design.
        (CONCRETE_CODES[3], {"c1": None, "diameter": "1200 mm", "d": "165 mm"}, 4288.3, 775.0988),
        (CONCRETE_CODES[3], {"c1": "2500 mm", "d": "105 mm"}, 10420, 1198.5265),
        (CONCRETE_CODES[0], {"c1": "2500 mm", "d": "105 mm"}, 10420, 896.45),
    ],
)
def test_capital_and_drop_panel(code, inputs, bo, strength):
    result = punch(code, fc="30 MPa", Vu="250 kN", **inputs)
    assert (result["bo"], result["phi_Vc"]) == pytest.approx((bo, strength), rel=1e-4)


@pytest.mark.parametrize(
    ("position", "area"), [("interior", 30 - 0.49), ("edge", 3.25 * 5 - 0.42), ("corner", 3.25 * 2.75 - 0.36)]
)
def test_shear_from_the_tributary_area(position, area):
    assert punch(position=position, qu="10 kN/m2", l1="6 m", l2="5 m")["Vu"] == pytest.approx(10 * area)


def test_concrete_alone_on_both_sides_of_its_strength():
    # 0.75 × 0.33 × 5 × 2800 × 200 = 693 kN
    assert punch(Vu="693 kN").ok and failures(punch(Vu="-694 kN")) == ["Geser pons"]
    assert "stirrups" not in punch(Vu="693 kN", **STEEL).values


def test_a_round_column_takes_the_resultant_moment():
    result = punch(c1=None, diameter="600 mm", Vu="400 kN", Mu="-30 kNm", Mu2="40 kNm")
    assert result["vu"] == pytest.approx(400e3 / (math.pi * 800 * 200) + 0.4 * 50e6 / (math.pi * 200 * 400**2))


def test_stirrups_and_their_extent():
    # vs = 1.6071 / 0.75 − 0.85; the outer section needs 7059 mm, so a ≥ 894 mm and 8 lines at 100 mm.
    result = punch(Vu="900 kN", **STEEL)
    assert result.ok and (result["stirrups"], result["lines"]) == ("4D10-100", 8)
    assert result["s_req"] == pytest.approx(1256.64 * 400 / (1.292857 * 2800), rel=1e-5)
    assert result["bo_out"] == pytest.approx(2000 + 4 * math.sqrt(2) * 900)
    assert failures(punch(Vu="900 kN", lines=7, **STEEL)) == ["Geser pons di luar daerah bersengkang"]


@pytest.mark.parametrize(
    ("passing", "failing", "label"),
    [
        ({"Vu": "1050 kN"}, {"Vu": "1051 kN"}, "Batas kuat geser dengan sengkang"),
        ({"d": "160 mm"}, {"d": "159 mm"}, "Tinggi efektif minimum untuk sengkang"),
        (
            {"d": "150 mm", "stirrup": "8 mm"},
            {"d": "149 mm", "stirrup": "8 mm"},
            "Tinggi efektif minimum untuk sengkang",
        ),
        ({"stirrups": "4D10-100"}, {"stirrups": "4D10-101"}, "Jarak sengkang maksimum"),
        ({"legs": 3}, {"legs": 2}, "Jarak antarkaki sengkang"),
        ({"legs": 11}, {"legs": 12}, "Jarak antarkaki terkecil"),
    ],
)
def test_limits_on_stirrups(passing, failing, label):
    base = {"Vu": "720 kN"} | STEEL
    assert punch(**base | passing).ok and label in failures(punch(**base | failing))


@pytest.mark.parametrize("position", ["interior", "edge", "corner"])
def test_the_outer_stress_agrees_with_summing_along_the_perimeter(position):
    result = punch(position=position, c2="400 mm", Vu="500 kN", Mu="150 kNm", Mu2="60 kNm", lines=5, **STEEL)
    a = result["a_out"]
    path = [(250 + a, -200), (250 + a, 200), (250, 200 + a), (-250, 200 + a)]
    if position != "corner":
        path = [(-250, -200 - a), (250, -200 - a), *path]
    if position == "interior":
        path += [(-250 - a, 200), (-250 - a, -200), path[0]]
    bits = [
        (math.dist(p, q) / 500, [p[k] + (q[k] - p[k]) * (i + 0.5) / 500 for k in (0, 1)])
        for p, q in pairwise(path)
        for i in range(500)
    ]
    length, stresses = sum(size for size, _ in bits), [0.0] * len(path)
    widths = [max(p[k] for p in path) - min(p[k] for p in path) for k in (0, 1)]
    inner = {"interior": (0, 0), "edge": (350 - 200, 0), "corner": (350 - 600**2 / 2200, 300 - 500**2 / 2200)}
    for k, moment in enumerate((150e6, 60e6)):
        centre = sum(size * at[k] for size, at in bits) / length
        inertia = 200 * sum(size * (at[k] - centre) ** 2 for size, at in bits)
        share = (1 - 1 / (1 + 2 / 3 * math.sqrt(widths[k] / widths[1 - k]))) / inertia
        slope = share * (moment - 500e3 * (centre - inner[position][k]))
        stresses = [stress + slope * (p[k] - centre) for stress, p in zip(stresses, path, strict=True)]
    assert result["vu_out"] == pytest.approx(500e3 / (length * 200) + max(stresses), rel=1e-5)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({}, "shear force is unknown"),
        ({"Vu": "1 kN", "diameter": "400 mm"}, "one shape"),
        ({"Vu": "900 kN", "stirrup": "10 mm"}, "strength is unknown"),
        ({"qu": "9 kN/m2", "l1": "0.6 m", "l2": "6 m"}, "middle of the span"),
    ],
)
def test_bad_input_is_explained(inputs, message):
    with pytest.raises(calcgen.InputError, match=message):
        punch(**inputs)


@pytest.mark.parametrize("seed", range(40))
def test_odd_inputs_give_lines_that_survive_a_calculator(seed):
    pick = random.Random(seed).choice
    shape = pick([{"c2": pick(["1 mm", "300 mm", "9 m"])}, {"c1": None, "diameter": pick(["2 mm", "500 mm"])}])
    result = punch(
        pick(CONCRETE_CODES),
        position=pick(["interior", "edge", "corner"]),
        d=pick(["1 mm", "180 mm", "250 mm"]),
        fc=pick(["25 MPa", "90 MPa"]),
        Vu=pick(["0 kN", "500 kN", "-900 kN", "1e7 kN"]),
        Mu=pick([None, "0 kNm", "-80 kNm", "90 kNm"]),
        Mu2=pick([None, "-20 kNm", "30 kNm"]),
        **shape | STEEL,
    )
    assert result["phi_Vc"] > 0
    for step in result.steps:
        if step.substituted:
            assert_survives(step)


def warnings_of(**inputs):
    result = run_content([{"calc": "x", "use": "concrete.punching", "with": SLAB | inputs}])
    return " | ".join(str(warning) for warning in result.warnings)


EDGE = {"position": "edge", "c1": "400 mm", "d": "170 mm", "qu": "12 kN/m2", "l1": "6 m", "l2": "6 m"}
NO_MOMENT = {"Mu": "0 kNm", "Mu2": "0 kNm"}


def test_f09_the_spans_fix_the_moment_at_an_edge_column():
    """The figures are from the fault list of release 1."""
    result = punch(**EDGE)
    assert (result["Mu"], result["vu"]) == pytest.approx((84.67, 1.550), rel=1e-3)
    assert result.status == "tidak aman"


def test_a_moment_under_the_least_is_raised_unless_the_forces_are_from_an_analysis():
    assert [punch(**EDGE, Mu=f"{moment} kNm")["Mu"] for moment in (84, 85, -85)] == pytest.approx([84.672, 85, -85])
    assert "0.3 Mo is used" in warnings_of(**EDGE, Mu="84 kNm") and not warnings_of(**EDGE, Mu="85 kNm")
    assert punch(**EDGE, Vu="200 kN", Mu="10 kNm")["Mu"] == 10
    assert punch(**EDGE, Vu="200 kN")["Mu"] == pytest.approx(84.672)


def test_a_shear_far_below_the_load_on_the_spans_is_doubted():
    # Three quarters of 12 × 6 × 3 = 216 kN.
    assert "about 216 kN" in warnings_of(**EDGE, Vu="161 kN") and not warnings_of(**EDGE, Vu="163 kN")
    assert punch(**EDGE, Vu="161 kN")["Vu"] == punch(**EDGE)["Vu"]


def test_a_shear_at_an_interior_column_is_held_to_the_load_on_the_spans():
    # 20 (49 - 0.7²) = 970.2 kN, of which 75% is 727.65 and 95% is 921.69.
    loaded = SLAB | {"qu": "20 kN/m2", "l1": "7 m", "l2": "7 m"}
    assert [punch(**loaded, Vu=f"{shear} kN")["Vu"] for shear in (727, 728)] == pytest.approx([970.2, 728])
    assert "about 970 kN" in warnings_of(**loaded, Vu="921 kN") and not warnings_of(**loaded, Vu="922 kN")


def test_a_nil_moment_across_a_free_edge_is_no_result_of_an_analysis():
    assert punch(**EDGE, Vu="200 kN", Mu="0 kNm")["Mu"] == pytest.approx(84.672)


def test_a_corner_takes_both_least_moments_from_its_edge_frames():
    result = punch(**EDGE | {"position": "corner", "c2": "2000 mm", "l2": "5 m"})
    assert (result["Mu"], result["Mu2"]) == pytest.approx((0.45 * 3.5 * 5.6**2, 0.45 * 3.2 * 3.25**2))
    assert state(result, "unbalanced_moment") == "met"
    side = 0.25 * math.sqrt(math.pi)
    assert punch(**EDGE | {"c1": None}, diameter="500 mm")["Mu"] == pytest.approx(0.45 * 6 * (6 - side) ** 2)


@pytest.mark.parametrize(("given", "needs"), [({}, ("Mu", "Mu2")), ({"Mu": "0 kNm"}, ("Mu2",)), (NO_MOMENT, None)])
def test_a_moment_that_is_left_out_is_not_taken_as_zero(given, needs):
    result = punch(Vu="100 kN", **given)
    assert next((check.needs for check in result.checks if check.ok is None), None) == needs
    assert result.status == ("belum lengkap" if needs else "aman")


@pytest.mark.parametrize(
    ("code", "phi", "factors", "reduced", "fyt"),
    [
        (CONCRETE_CODES[0], 0.75, (0.33, 0.17, 0.083), 0.17, 420),
        (CONCRETE_CODES[1], 0.75, (0.33, 0.17, 0.083), 0.17, 420),
        (CONCRETE_CODES[2], 0.75, (1 / 3, 1 / 6, 1 / 12), 1 / 6, 400),
        (CONCRETE_CODES[3], 0.6, (1 / 3, 1 / 6), 1 / 6, 400),
    ],
)
@pytest.mark.parametrize(
    ("position", "alpha", "bo"), [("interior", 40, 3800), ("edge", 30, 2400), ("corner", 20, 1700)]
)
def test_strength_in_every_edition(code, phi, factors, reduced, fyt, position, alpha, bo):
    result = punch(code, position=position, c2="1000 mm", Vu="2000 kN", stirrups="4D10-90", fyt="500 MPa")
    stresses = [5 * factor * term for factor, term in zip(factors, (1, 2, 2 + alpha * 200 / bo), strict=False)]
    assert [result[f"vc{number}"] for number in range(1, len(factors) + 1)] == pytest.approx(stresses)
    assert (result["Vc"], result["phi_Vc"]) == pytest.approx((min(stresses) * bo / 5, phi * min(stresses) * bo / 5))
    steel = alpha / 10 * 100 * math.pi * fyt / (bo * 90)
    assert result["phi_Vn"] == pytest.approx(phi * min(5 * reduced + steel, 2.5) * bo / 5)


@pytest.mark.parametrize("moment", [60, -60, -200])
def test_stress_at_an_edge_by_the_commentarys_formula(moment):
    a, b, d = 600, 700, 200
    inner = a**2 / (2 * a + b)
    inertia = d * (2 * a**3 / 3 - (2 * a + b) * inner**2) + a * d**3 / 6
    slope = (1 - 1 / (1 + 2 / 3 * math.sqrt(a / b))) * moment * 1e6 / inertia
    along = (1 - 1 / (1 + 2 / 3 * math.sqrt(b / a))) * 20e6 * b / 2 / (d * b**3 / 12 + b * d**3 / 12 + a * d * b**2 / 2)
    result = punch(position="edge", Vu="300 kN", Mu=f"{moment} kNm", Mu2="-20 kNm")
    assert result["vu"] == pytest.approx(300e3 / (1900 * d) + along + max(slope * inner, slope * (inner - a)))


def test_designed_legs_spacing_and_lines():
    assert [punch(Vu="1000 kN", c1=f"{side} mm", c2="400 mm", **STEEL)["legs"] for side in (400, 401)] == [2, 4]
    # vs = 1.626 MPa, so lines at 50 mm need 1.626 × 2800 × 50 / (4 × 28.27 × 240) = 8.4 legs.
    thin = punch(Vu="1040 kN", stirrup="6 mm", fyt="240 MPa")
    assert thin.ok and thin["stirrups"] == "10D6-50"
    crowded = punch(Vu="1040 kN", stirrup="5 mm", fyt="240 MPa")
    assert crowded["s"] == 50 and failed_rules(crowded) == {"punching_shear"}
    assert failures(punch(Vu="900 kN", stirrups="4D10-49", fyt="400 MPa")) == ["Jarak sengkang terkecil"]
    assert punch(Vu="900 kN", stirrups="4D10-50", fyt="400 MPa").ok
    assert punch(Vu="1e5 kN", **STEEL)["lines"] == 60
    assert punch(Vu="720 kN", c1="400 mm", stirrups="D10-60", fyt="400 MPa")["stirrups"] == "2D10-60"


def test_older_editions_limit_neither_the_depth_nor_the_legs():
    inputs = {"Vu": "520 kN", "d": "149 mm", "legs": 2} | STEEL
    for code in CONCRETE_CODES[:2]:
        assert failed_rules(punch(code, **inputs)) == {"punching_depth", "punching_spacing"}
    assert punch(CONCRETE_CODES[2], **inputs).ok


def test_an_arm_must_end_before_midspan():
    # a = 900 mm, as in the test of their extent.
    assert [punch(Vu="900 kN", l1=span, **STEEL).ok for span in ("2.3 m", "2.29 m")] == [True, False]


def test_materials():
    assert failed_rules(punch(Vu="100 kN", fc="16 MPa")) == {"material_strength"}
    assert failed_rules(punch(Vu="900 kN", stirrups="4P10-100", fyt="400 MPa")) == {"bar_surface"}
    assert punch(Vu="900 kN", stirrups="4Ø10-100", fyt="400 MPa", **NO_MOMENT).status == "belum lengkap"


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"lines": 5}, "'lines' is given"),
        ({"fyt": "400 MPa"}, "'fyt' is given"),
        ({"qu": "9 kN/m2"}, "'qu' is given"),
        ({"stirrups": "4D10-90", "stirrup_type": "plain"}, "'stirrup_type' is given"),
        ({"stirrups": "4D10-90", "legs": 6}, "legs is ignored"),
        ({"stirrups": "4D10-90", "stirrup": "13 mm"}, "stirrup is ignored"),
    ],
)
def test_no_input_is_dropped_in_silence(inputs, words):
    assert words in warnings_of(Vu="100 kN", **inputs)


def test_stirrups_that_prove_needless_earn_no_warning():
    assert not warnings_of(Vu="100 kN", lines=5, legs=4, stirrup_type="deformed", **STEEL)


@pytest.mark.parametrize(
    ("openings", "lost"),
    [
        # By similar triangles, from the near corners to the side at 350 mm.
        ([opening(850, 0)], 150),
        ([opening(0, -850)], 150),
        ([opening(850, 0), opening(1550, 0)], 150),
        ([opening(850, 0), opening(-850, 0, by=600)], 450),
        ([opening(850, 850)], 2 * 350 * (1 - 0.7)),
    ],
)
def test_an_opening_shades_the_perimeter(openings, lost):
    result = punch(Vu="500 kN", openings=openings)
    assert (result["bo"], result["phi_Vc"]) == pytest.approx((2800 - lost, 0.2475 * (2800 - lost)))
    assert state(result, "openings") == "met"


def test_an_opening_moves_the_centroid_and_makes_the_shear_eccentric():
    shift, whole = 150 * 350 / 2650, 200 * 700**3 * 2 / 3 + 700 * 200**3 / 6
    per_moment = 0.4 * (350 + shift) / (whole - 200 * 150 * 350**2 - 200 * 2650 * shift**2)
    concentric = 500e3 / (2650 * 200) + 500e3 * shift * per_moment
    for moments in ({}, NO_MOMENT):
        assert punch(Vu="500 kN", openings=[opening(850, 0)], **moments)["vu"] == pytest.approx(concentric)
    # φVc is 655.9 kN, but the stress reaches φvc = 1.2375 MPa at 632 kN.
    assert [punch(Vu=f"{shear} kN", openings=[opening(850, 0)]).ok for shear in (631, 633)] == [True, False]
    stress = concentric + 50e6 * per_moment + 0.4 * 350 * 20e6 / (whole - 200 * 150**3 / 12)
    for x, moment in product((850, -850), ("50 kNm", "-50 kNm")):
        result = punch(Vu="500 kN", Mu=moment, Mu2="20 kNm", openings=[opening(x, 0)])
        assert result["vu"] == pytest.approx(stress)
    edge = punch(position="edge", Vu="200 kN", Mu="50 kNm", openings=[opening(850, 0)])
    # From the inner side: two legs of 600 mm, and the 550 mm that is left of that side.
    arm = 600**2 / 1750
    inertia = 200 * (2 * 600**3 / 3 - 1750 * arm**2) + 600 * 200**3 / 6
    moment = (1 - 1 / (1 + 2 / 3 * math.sqrt(6 / 7))) * (50e6 + 200e3 * (arm - 600**2 / 1900))
    assert edge["vu"] == pytest.approx(200e3 / (1750 * 200) + moment * arm / inertia)
    for step in result.steps:
        assert_survives(step)


def test_an_opening_beside_a_round_column():
    result = punch(c1=None, diameter="600 mm", Vu="400 kN", Mu="50 kNm", openings=[opening(0, 850)])
    angle = math.atan(150 / 700)
    assert result["bo"] == pytest.approx(800 * (math.pi - angle), rel=1e-3)
    shift, sine = 400 * math.sin(angle) / (math.pi - angle), math.sin(2 * angle) / 2
    along = 200 * 400**3 * (math.pi - angle - sine) - 200 * result["bo"] * shift**2
    across = 200 * 400**3 * (math.pi - angle + sine)
    # The two bending stresses go as the cosine and the sine round the circle.
    slopes = 0.4 * 50e6 / across, 0.4 * 400e3 * shift / along
    stress = 400e3 / (200 * result["bo"]) + 400 * math.hypot(*slopes) + slopes[1] * shift
    assert result["vu"] == pytest.approx(stress, rel=2e-3)


@pytest.mark.parametrize(("position", "at"), [("edge", (-400, 600)), ("corner", (600, -400))])
def test_an_opening_outside_the_slab_is_not_passed_over(position, at):
    with pytest.raises(calcgen.InputError, match="beyond the slab's free edge"):
        punch(position=position, Vu="100 kN", openings=[opening(*at)])
    assert punch(position=position, Vu="100 kN", openings=[opening(*at, 302, 302)]).ok


def test_openings_and_stirrups():
    result = punch(Vu="800 kN", Mu="10 kNm", Mu2="1 kNm", openings=[opening(850, 850)], lines=8, **STEEL)
    assert result["vs"] == pytest.approx(400 * math.pi * 400 / (2800 * result["s"]))
    # The shadow falls on the diagonal side, x + y = 500 + a, between slopes of 0.7 and 1 / 0.7.
    reach = 500 + result["a_out"]
    near, far = 0.7 * reach / 1.7, reach / 1.7
    assert result["bo_out_lost"] == pytest.approx(math.sqrt(2) * (far - near))
    for axis in "xy":
        assert result[f"J_out_{axis}_lost"] == pytest.approx(200 * math.sqrt(2) * (far**3 - near**3) / 3)
        assert result[f"J_out_{axis}_shift"] == pytest.approx(-result["bo_out_lost"] * reach / 2 / result["bo_out"])


def test_an_opening_on_the_outer_section_of_a_corner():
    result = punch(position="corner", Vu="400 kN", Mu="10 kNm", Mu2="20 kNm", openings=[opening(850, 850)], **STEEL)
    reach = 500 + result["a_out"]
    for axis in "xy":
        near, far = (share * reach / 1.7 - result[f"e_out_{axis}"] for share in (0.7, 1))
        assert result[f"J_out_{axis}_lost"] == pytest.approx(200 * math.sqrt(2) * (far**3 - near**3) / 3)


def test_stirrups_do_not_lift_the_limit_of_a_long_perimeter():
    result = punch(c1="9000 mm", c2="9000 mm", d="20 mm", Vu="900 kN", **STEEL)
    assert (result["vc_s"], result["vc_out"]) == pytest.approx((0.415 * (2 + 800 / 36_080), 0.85))


@pytest.mark.parametrize(("x", "y", "cut"), [(600, 400, False), (600, 399, True), (0, -1200, False), (0, -1199, True)])
def test_an_opening_must_not_cut_an_arm(x, y, cut):
    result = punch(Vu="800 kN", stirrups="4D10-100", fyt="400 MPa", lines=8, openings=[opening(x, y)])
    assert ("openings" in failed_rules(result)) == cut


@pytest.mark.parametrize(
    ("openings", "message"),
    [
        ([opening(150, 0)], "covers the centre"),
        ([opening(x, 0, by=9000) for x in (-410, 410)], "cut the column off"),
    ],
)
def test_impossible_openings(openings, message):
    with pytest.raises(calcgen.InputError, match=message):
        punch(Vu="100 kN", openings=openings)
