"""Each kind of step, run as a user would. Expected values are the hand calculations written beside them."""

import math

import pytest

from calcgen import InputError
from support import run_steps
from support.calculator import assert_survives

GIVEN = {"b": "300 mm", "d": "250 mm", "L": "6 m", "P": "12 kN", "M": "27 kNm", "z": "0 mm", "phi": "30 deg"}
GIVEN |= {
    "theta": "0.02 rad",
    "T": "0.5 s",
    "W": ["100 kN", "200 kN"],
    "H": ["4 m", "800 cm"],
    "three": ["1", "2", "3"],
}


def run(*steps, **given):
    calc = run_steps(steps, **GIVEN | given)
    for step in calc.steps:
        assert_survives(step)
    return calc


def refusal(step):
    with pytest.raises(InputError) as caught:
        run(step)
    (problem,) = caught.value.problems
    assert problem.line and problem.fix
    return f"{problem.message} | {problem.fix}"


@pytest.mark.parametrize(
    ("formula", "options", "expected", "unit"),
    [
        ("M / (b * d^2)", {}, 27e6 / (300 * 250**2), "MPa"),
        ("M / (400 MPa * d)", {}, 270, "mm2"),
        ("P * L", {}, 72, "kNm"),
        ("b / L", {"unit": "%"}, 5, "%"),
        ("atan(b / b)", {}, 45, "deg"),
        ("phi", {"unit": "rad"}, math.pi / 6, "rad"),
        ("L * theta", {"unit": "mm"}, 120, "mm"),
        ("b / L", {"unit": "rad"}, 0.05, "rad"),
        ("2 * pi / T", {"unit": "rad/s"}, 4 * math.pi, "rad/s"),
        ("1 / T", {"unit": "Hz"}, 2, "Hz"),
        ("0.0466 * L^0.9", {"unit": "s", "empirical": ["kN", "m"]}, 0.0466 * 6**0.9, "s"),
        ("sqrt(0.3 - 0.1 - 0.2)", {}, 0, None),
        ("P * cos(3 * phi)", {}, 0, "kN"),
        ("acos(0.1 * 3 / 0.3)", {}, 0, "deg"),
        ("floor(0.3 / 0.1)", {}, 3, None),
        ("round(-2.5)", {}, -3, None),
        ("L / 14", {"unit": "mm", "round_up": "5 cm"}, 450, "mm"),
        ("L / 12", {"unit": "mm", "round_up": "50 mm"}, 500, "mm"),
        ("L / 14", {"unit": "mm", "round_down": "25 mm"}, 425, "mm"),
        ("L / 14", {"unit": "mm", "round_to": "10 mm"}, 430, "mm"),
        ("sum(W * H) / sum(W)", {}, 2000 / 300, "m"),
        ("max(H; L) - min(H)", {}, 4, "m"),
        ("interp(L; H; W)", {}, 150, "kN"),
        ("interp(b; 0.4 m; 1; 0; 5)", {}, 2, None),
    ],
)
def test_formulas(formula, options, expected, unit):
    value = run({"let": f"r = {formula}", **options}).values["r"]
    assert (value.value, value.unit) == (pytest.approx(expected, rel=1e-9, abs=0), unit)


@pytest.mark.parametrize(("parts", "function"), [(9, "ceil"), (7, "ceil"), (7, "floor"), (11, "floor"), (13, "ceil")])
def test_a_count_on_the_edge_of_a_jump_survives(parts, function):
    calc = run(f"s = L / {parts}", f"n = {function}(L / s)")
    assert calc.steps[1].result == str(parts)


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("r = P + L", "P, a force (kN), and L, a length"),
        ("r = d - 50", "give the plain number its unit"),
        ({"let": "r = P * L", "unit": "kN"}, "gives a moment (kNm), but a force"),
        ({"let": "r = 5", "unit": "mm"}, "such as 10 mm"),
        ({"let": "r = 30", "unit": "deg"}, "30 deg"),
        ({"let": "r = L * phi * pi / 180", "unit": "m"}, "work in rad"),
        ("r = sqrt(P)", "empirical"),
        ("r = sin(30)", "30 deg"),
        ("r = 2^L", "the exponent L"),
        ("r = P / (b - 30 cm)", "division by zero: b - 30 cm is 0"),
        ("r = z / z", "division by zero: z is 0"),
        ("r = 1 / (0.1 + 0.2 - 0.3)", "division by zero"),
        ("r = 1 / cos(3 * phi)", "division by zero: cos(3 * phi)"),
        ("r = tan(3 * phi)", "90 deg"),
        ("r = sqrt(d^2 - b^2)", "root of a negative number: d^2 - b^2"),
        ("r = asin(b / d)", "1.2"),
        ("r = 0.9 Mn", "write '*'"),
        ("r = b x d", "multiply with '*'"),
        ("r = √(b)", "sqrt"),
        ("r = cot(phi)", "1 / tan"),
        ("r = Ph", "did you mean"),
        ("r = r + 1", "circular"),
        ("r = 2 * W", "is a list"),
        ("r = sum(W * three)", "differ in length"),
        ("r = interp(2 * L; H; W)", "outside the table"),
        ({"let": "r = L", "round_up": "50"}, "like unit"),
        ({"let": "r = L", "round_up": "0 mm"}, "above zero"),
        ({"let": "r", "cases": [{"if": "b < d", "then": "1"}]}, "no case"),
        ({"check": "b >= 200"}, "cannot compare b"),
        ({"check": "atan(b / d) <= 30"}, "cannot compare"),
        ({"check": "b => d"}, "write '>='"),
        ({"check": "b"}, "not a comparison"),
        ({"solve": "x^2 = 4", "for": "x"}, "several roots: -2; 2"),
        ({"solve": "x^2 = 4", "for": "x", "where": "x > 2"}, "no root meets"),
        ({"solve": "x^2 = -4", "for": "x"}, "no single real x"),
        ({"solve": "exp(-x) = 0", "for": "x"}, "no single real x"),
        ({"solve": "(x^2 - 1) / (x - 1) = 2", "for": "x"}, "no single real x"),
        ({"solve": "x = x", "for": "x"}, "every x"),
        ({"solve": "x * b = d^2", "for": "x"}, "add 'unit'"),
        ("r = 9^9^9", "too large"),
        ("r = exp(1000)", "too large"),
        ("r = 1e999", "too large"),
        ("r = L^13", "up to 12"),
        pytest.param("r = " + "(" * 41 + "1" + ")" * 41, "nests over 40", id="deep"),
        pytest.param("r = 1" + " " * 9998 + "+1", "over 10000 characters", id="long"),
    ],
)
def test_mistakes_name_the_culprit_or_the_fix(step, words):
    assert words in refusal(step)


def test_just_inside_the_limits():
    calc = run("deep = " + "abs(" * 40 + "1" + ")" * 40, "long = 1" + " " * 9997 + "+1", "high = L^12 / L^12")
    assert (calc["deep"], calc["long"], calc["high"]) == (1, 2, 1)


@pytest.mark.parametrize(("fc", "expected"), [(28, 0.85), (35, 0.8), (54, 0.85 - 0.05 * 26 / 7), (55, 0.65)])
def test_the_first_case_that_holds_is_taken(fc, expected):
    cases = [
        {"if": "fc <= 28 MPa", "then": "0.85"},
        {"if": "fc < 55 MPa", "then": "0.85 - 0.05 * (fc - 28 MPa) / (7 MPa)"},
        {"else": "0.65"},
    ]
    assert run({"let": "r", "cases": cases}, fc=f"{fc} MPa")["r"] == pytest.approx(expected)


def test_a_case_guards_a_division():
    assert run({"let": "r", "cases": [{"if": "z > 0", "then": "b / z"}, {"else": "0"}]})["r"] == 0


@pytest.mark.parametrize(
    ("equation", "options", "root"),
    [
        ("P * x = M", {"unit": "mm"}, 2250),
        ("x^3 - 6 * x^2 + 11 * x = 6", {"where": "1.5 < x < 2.5"}, 2),
        ("1 / x + 1 / b = 1 / d", {"unit": "m"}, 1.5),
        ("x^2 + b^2 = 2 * b * x", {"unit": "mm"}, 300),
        ("x^2 = 2 * x / 3 - 1 / 9", {}, 1 / 3),
        ("x^2 + 1 / 49 = 2 * x / 7", {}, 1 / 7),
        ("x * exp(x) = 1", {}, 0.5671432904),  # the omega constant
        ("(exp(x) - 2)^2 = 0", {}, math.log(2)),
        ("(ln(x) - 1) * (ln(x) - 1.001) = 0", {"where": "x < 2.72"}, math.e),
        ("sqrt(5 - x) = 0.01", {}, 4.9999),
        ("tan(x) = 1", {"unit": "deg", "where": "0 < x < 180 deg"}, 45),
        ("4700 * sqrt(x) = 23500", {"unit": "MPa", "empirical": ["N", "mm"]}, 25),
    ],
)
def test_solve(equation, options, root):
    assert run({"solve": equation, "for": "x", **options})["x"] == pytest.approx(root)


@pytest.mark.parametrize(
    ("condition", "ok", "ratio", "comparison"),
    [
        ("M <= 30 kNm", True, 0.9, "27 <= 30 kNm"),
        ("d >= 0.5 m", False, 2, "250 < 500 mm"),
        ("d <= b <= 400 mm", True, 250 / 300, "250 <= 300 mm; 300 <= 400 mm"),
        ("d < b and b < d", False, 1.2, "250 < 300 mm; 300 >= 250 mm"),
        ("b < d or d < b", True, 250 / 300, "300 >= 250 mm; 250 < 300 mm"),
        ("not b < d", True, None, "300 >= 250 mm"),
        ("b * 1.000001 <= b", False, 1.000001, "300.0003 > 300 mm"),
        ("0.1 + 0.2 <= 0.3", True, 1, "0.3 <= 0.3"),
        ("0.1 + 0.2 > 0.3", False, 1, "0.3 <= 0.3"),
        ("0.1 + 0.2 = 0.3", True, None, "0.3 = 0.3"),
        ("-P <= P", True, None, "-12 <= 12 kN"),
        ("b / L >= 4 %", True, 0.8, "5 >= 4 %"),
        ("phi <= 0.6 rad", True, math.pi / 6 / 0.6, "30 <= 34.38 deg"),
    ],
)
def test_checks(condition, ok, ratio, comparison):
    calc = run({"check": condition})
    (check,) = calc.checks
    assert (calc.ok, check.ok, check.ratio, check.comparison) == (ok, ok, pytest.approx(ratio), comparison)


def table(**extra):
    return {"let": "r", "interpolate": {"at": "at", "x": ["1 m", "2 m", "4 m"], "y": ["10 kN", "20 kN", "0"], **extra}}


@pytest.mark.parametrize(("at", "expected"), [("1 m", 10), ("150 cm", 15), ("2 m", 20), ("3.5 m", 5), ("4 m", 0)])
def test_interpolate(at, expected):
    assert run(table(), at=at)["r"] == pytest.approx(expected)


@pytest.mark.parametrize(("at", "held"), [("0.99 m", 10), ("4.01 m", 0)])
def test_beyond_a_table(at, held):
    assert run(table(outside="hold"), at=at)["r"] == held
    with pytest.raises(InputError, match="outside the table"):
        run(table(), at=at)
