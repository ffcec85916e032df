"""analysis.beam against the coefficients of continuous beams, and against every pattern of its live load."""

from itertools import accumulate, product

import numpy as np
import pytest
from pytest import approx

from calcgen.analysis.model import M3, RY, UX, UZ, V2, Member, Model, Node, SpanLoad
from calcgen.analysis.solution import Solution
from calcgen.library.analysis.beam.procedure import live_patterns
from support.solver import SECTION
from support.typed_models import analysed, pick, reaction, refused

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

# EI is 20,000 kNm2.
STEEL = "I: 10000 cm4\nE: 200000 MPa\nself_weight: false\n"
CONCRETE = "b: 300 mm\nh: 400 mm\nfc: 25 MPa\n"


def beam(inputs, *more, **picks):
    return analysed("analysis.beam", inputs, *more, **picks)


@pytest.mark.parametrize(
    ("count", "load", "sagging", "hogging", "shear"),
    # Winkler's coefficients for equal spans, to the three decimals of the handbooks.
    [
        (1, "qD", 0.125, 0, 0.5),
        (2, "qD", 0.070, 0.125, 0.625),
        (3, "qD", 0.080, 0.100, 0.600),
        (4, "qD", 0.077, 0.107, 0.607),
        (5, "qD", 0.078, 0.105, 0.605),
        (2, "qL", 0.096, 0.125, 0.625),
        (3, "qL", 0.101, 0.117, 0.617),
        (4, "qL", 0.100, 0.121, 0.621),
        (5, "qL", 0.100, 0.120, 0.620),
    ],
)
def test_equal_spans(count, load, sagging, hogging, shear):
    calc = beam(f"{STEEL}spans: [{', '.join(['5 m'] * count)}]\n{load}: 10 kN/m").calcs["x"]
    total = {"qD": 1.4, "qL": 1.6}[load] * 50
    found = calc["Mu_pos"] / (5 * total), calc["Mu_neg"] / (5 * total), calc["Vu"] / total
    assert (found, calc.status) == (approx((sagging, hogging, shear), abs=6e-4), "aman")


@pytest.mark.parametrize(
    ("left", "right", "sagging", "hogging", "deflection"),
    [
        ("fixed", "fixed", 1 / 24, 1 / 12, 1 / 384),
        ("pinned", "fixed", 9 / 128, 1 / 8, 1 / 184.63),
        ("fixed", "free", 0, 1 / 2, 1 / 8),
        ("free", "fixed", 0, 1 / 2, 1 / 8),
    ],
)
def test_the_ends_of_one_span(left, right, sagging, hogging, deflection):
    calc = beam(f"{STEEL}spans: 4 m\nleft: {left}\nright: {right}\nqD: 10 kN/m").calcs["x"]
    assert (calc["Mu_pos"], calc["Mu_neg"]) == approx((14 * 16 * sagging, 14 * 16 * hogging))
    assert calc["deflection"] == approx(1e3 * deflection * 10 * 4**4 / 20_000, rel=1e-3)


@pytest.mark.parametrize(("left", "right"), list(product([(UX, UZ), (UX, UZ, RY), (UX,)], [(UZ,), (UZ, RY), ()])))
@pytest.mark.parametrize("count", [3, 4, 7])
def test_the_patterns_give_the_envelope_of_all_patterns(count, left, right):
    random = np.random.default_rng(count + len(left) + 3 * len(right))
    spans, held = random.uniform(1, 9, count), [left, *[(UZ,)] * (count - 1), right]
    nodes = tuple(Node("", x, 0, 0, each) for x, each in zip([0, *accumulate(spans)], held, strict=True))
    loads = [SpanLoad(str(at), at, "Z", 0, span, *random.uniform(-9, 0, 2)) for at, span in enumerate(spans)]
    loads += [SpanLoad(str(at), at, "Z", x, x, -30, -30) for at, x in enumerate(spans * random.random(count))]
    members = tuple(Member("", (at, at + 1), SECTION) for at in range(count))
    solution = Solution(Model(nodes, members, tuple(map(str, range(count))), (), tuple(loads), plane=True))
    points = solution.segments.sampled(8)
    chosen = np.array([[at in pattern for at in range(count)] for pattern in live_patterns(count)])
    every = np.array(list(product((0, 1), repeat=count)))
    for read in (
        lambda case: case.forces(points)[:, [V2, M3]],
        lambda case: case.reactions,
        lambda case: case.movements(points),
    ):
        effects = np.array([read(case).ravel() for case in solution.cases.values()])
        for extreme in np.min, np.max:
            assert extreme(chosen @ effects, axis=0) == approx(extreme(every @ effects, axis=0), abs=1e-9)


def test_an_overhang_is_loaded_alone_and_left_empty():
    """By statics, with 12 kN/m on the empty span and 28 kN/m on the loaded one."""
    inputs = f"{STEEL}spans: [6 m, 2 m]\nright: free\nqD: 10 kN/m\nqL: 10 kN/m\n"
    result = beam(inputs, R=pick("reactions", "min", "FZ", joint="A", case_type="Combination"))
    assert (result.calcs["x"]["Mu_pos"], result.calcs["x"]["Mu_neg"]) == approx(((84 - 4) ** 2 / 56, 56))
    assert result.calcs["y"]["R"] == approx(36 - 56 / 6)
    calc = beam(inputs + "patterns: false").calcs["x"]
    assert (calc["Mu_pos"], calc.status) == (approx((84 - 56 / 6) ** 2 / 56), "belum lengkap")


def test_loads_by_span():
    """By the three-moment equation: 20 M = 10 × 4³ / 4 + 30 × 2 × 4 × 10 / 6 for D, and 12 × 6³ × 7 / 60 for L."""
    loads = "[{case: D, span: 2, P: 30 kN, at: 2 m}, {case: L, span: 2, w: 0 kN/m, w_end: 12 kN/m}]"
    picks = {f"M{case}": pick("forces", "min", "M3", case=case) for case in "DL"}
    result = beam(f"{STEEL}spans: [4 m, 6 m]\nqD: [10 kN/m, 0 kN/m]\nloads: {loads}", **picks)
    assert (result.calcs["y"]["MD"], result.calcs["y"]["ML"]) == approx((-28, -15.12))
    assert result.calcs["x"]["Mu_neg"] == approx(1.2 * 28 + 1.6 * 15.12)


@pytest.mark.parametrize(
    ("section", "weight", "EI"),
    [
        (CONCRETE, 2.88, 37_600),
        (CONCRETE + "unit_weight: 25 kN/m3\nI_factor: 0.5", 3, 18_800),
        (CONCRETE + "self_weight: false\nE: 20000 MPa", 0, 32_000),
        ("I: 10000 cm4\nE: 200000 MPa\nweight: 0.5 kN/m", 0.5, 20_000),
    ],
)
@pytest.mark.parametrize("values", ["{L: 6 m}", "{L: 6 m, b: 1 m, h: 1 m}", "{L: 6 m, I: 1 m4, weight: 9 kN/m}"])
def test_the_section_and_its_weight_whatever_the_projects_values(section, weight, EI, values):
    result = beam(f"spans: [L]\nqD: 10 kN/m\n{section}", f"decimal: point\nvalues: {values}", R=reaction("A", "D"))
    assert (result.calcs["y"]["R"], result.warnings) == (approx(3 * (10 + weight)), ())
    assert result.calcs["x"]["deflection"] == approx(1e3 * 5 * (10 + weight) * 6**4 / (384 * EI))


def test_decimal_commas():
    calc = beam(f"{STEEL}spans: [4,5 m, 4,5 m]\nqD: 12,5 kN/m", "decimal: comma").calcs["x"]
    assert calc["Mu_neg"] == approx(1.4 * 12.5 * 4.5**2 / 8)


def test_the_limit_on_spans():
    # The first support of an endless beam takes (3 - √3) / 12 of w L².
    calc = beam(f"{STEEL}qD: 10 kN/m\nspans: [{', '.join(['1 m'] * 30)}]").calcs["x"]
    assert calc["Mu_neg"] == approx(14 * (3 - 3**0.5) / 12)
    problem, _ = refused("analysis.beam", f"{STEEL}qD: 10 kN/m\nspans: [{', '.join(['1 m'] * 31)}]")
    assert "up to 30 spans" in problem.message


def test_an_upward_live_load_is_refused_only_where_the_patterns_would_miss_it():
    uplift = STEEL + "loads:\n- {case: L, span: 1, w: 1 kN/m, w_end: -9 kN/m}\n"
    problem, line = refused("analysis.beam", uplift + "spans: [4 m, 4 m]")
    assert ("acts upwards" in problem.message, "w_end" in line) == (True, True)
    assert beam(uplift + "spans: [4 m, 4 m]\npatterns: false").status == "belum lengkap"
    assert beam(uplift + "spans: [4 m]").status == "aman"
    assert beam(uplift.replace("case: L", "case: D") + "spans: [4 m, 4 m]").status == "aman"


@pytest.mark.parametrize(
    ("inputs", "words", "at"),
    [
        (STEEL + "spans: [4 m]\nright: free\nqD: 1 kN/m", "mechanism", "spans"),
        (STEEL + "spans: [4 m, 2 m]\nleft: free\nright: free\nqD: 1 kN/m", "mechanism", "spans"),
        (STEEL + "spans: [4 m, 0 m]\nqD: 1 kN/m", "above zero", "spans"),
        (STEEL + "spans: [4 m]", "no load", "calc: x"),
        (CONCRETE + "spans: [4 m, 4 m, 4 m]\nqL: [1 kN/m, 2 kN/m]", "2 loads for 3 spans", "qL"),
        (CONCRETE + "spans: [4 m]\nloads:\n- {case: D, span: 2, w: 1 kN/m}", "no span 2", "span: 2"),
        (CONCRETE + "spans: [4 m]\nloads:\n- {case: D, span: 1, P: 1 kN, at: 4.1 m}", "off span 1", "4.1 m"),
        (CONCRETE + "spans: [4 m]\nI: 1 m4", "'I' has no meaning", "I: 1 m4"),
        ("spans: [4 m]\nfc: 25 MPa", "no section", "calc: x"),
        ("spans: [4 m]\nfc: 25 MPa\nb: 300 mm", "needs both b and h", "b: 300 mm"),
        ("spans: [4 m]\nb: 300 mm\nh: 400 mm", "no modulus", "h: 400 mm"),
        ("spans: [4 m]\nE: 200000 MPa\nI: 10000 cm4", "self weight is unknown", "I: 10000 cm4"),
    ],
)
def test_a_bad_beam_is_named_at_its_line(inputs, words, at):
    problem, line = refused("analysis.beam", inputs)
    assert words in problem.message
    assert at in line
