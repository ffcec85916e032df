"""Expected values are from elastic beam tables, and from sections integrated in slices."""

import math

import numpy as np
import pytest
from pytest import approx

import calcgen
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.deflection.steel import buildable_depth
from support import run_content, run_module
from support.verdicts import failed_rules

BEAM = {"b": "300 mm", "h": "500 mm", "fc": "25 MPa", "L": "6 m", "qD": "15 kN/m", "qL": "8 kN/m"}
SLAB = {"h": "120 mm", "fc": "25 MPa", "L": "3 m", "qD_area": "4 kN/m2", "qL_area": "3 kN/m2"}
EC, IG = 23_500, 3.125e9


def deflection(base=BEAM, **inputs):
    return run_module("concrete.deflection", **base | inputs)


def cracked_by_slices(width_at, steel):
    """Bisection on the first moment of 0.01 mm slices. `steel` holds transformed areas and their depths."""
    low, high, y = 0, 500, np.arange(0.005, 500, 0.01)
    for _ in range(30):
        c = (low + high) / 2
        areas, arms = width_at(y[y < c]) * 0.01, c - y[y < c]
        low, high = (low, c) if (areas * arms).sum() > sum(a * (d - c) for a, d in steel) else (c, high)
    return c, (areas * arms**2).sum() + sum(a * (d - c) ** 2 for a, d in steel)


@pytest.mark.parametrize(("bf", "hf"), [(300, 100), (1500, 150), (600, 60)])
def test_cracked_section(bf, hf):
    steel = {"As": "2500 mm2", "d": "440 mm", "As_comp": "400 mm2", "d_comp": "50 mm"}
    result, n = deflection(bf=f"{bf} mm", hf=f"{hf} mm", **steel), 200_000 / EC
    expected = cracked_by_slices(lambda y: np.where(y < hf, bf, 300), [(n * 2500, 440), ((n - 1) * 400, 50)])
    assert (result["c"], result["Icr"]) == approx(expected, rel=1e-5)
    y = np.arange(0.05, 500, 0.1)
    areas = np.where(y < hf, bf, 300) * 0.1
    top = np.average(y, weights=areas)
    assert result["Mcr"] == approx(3.1 * (areas * (y - top) ** 2).sum() / (500 - top) / 1e6, rel=1e-5)
    assert result["lambda_delta"] == approx(2 / (1 + 50 * 400 / (bf * 440)))


def test_a_cracked_simple_span():
    result = deflection(As="1200 mm2", d="440 mm", sustained="0.25", months="12")
    _, icr = cracked_by_slices(lambda y: 300, [(200_000 / EC * 1200, 440)])
    dead, held, full = (
        5 * q * 6000**4 / 384 / EC / (icr + (38.75 / (4.5 * q)) ** 3 * (IG - icr)) for q in (15, 17, 23)
    )
    assert result["delta_L"] == approx(full - dead, rel=1e-4)
    assert result["delta_after"] == approx(full - dead + 1.4 * held, rel=1e-4)


@pytest.mark.parametrize(
    ("support", "factor"),
    [
        ("simple", 0.013021),
        ("propped", 0.005416),
        ("fixed", 0.002604),
        ("cantilever", 0.125),
        ("continuous", 5 / 48 * (1 / 16 - 0.2 / 16)),
        ("end_span", 5 / 48 * (1 / 11 - 0.2 * (1 / 8 - 1 / 11))),
    ],
)
def test_uncracked_spans(support, factor):
    result = deflection(bars="4D19", L="1.5 m", support=support)
    assert result["Ie"] == IG
    assert result["delta_DL"] == approx(factor * 23 * 1500**4 / (EC * IG), rel=3e-3)


def test_ie_is_never_above_ig():
    result = deflection(As="12000 mm2", d="450 mm")
    assert result["Icr"] > result["Ie"] == IG


def test_a_cracked_support_softens_the_span():
    result = deflection(bars="3D19", bars_neg="4D19", support="fixed")
    _, icr = cracked_by_slices(lambda y: 300, [(200_000 / EC * math.pi * 19**2, 440.5)])
    assert result["Ie"] == approx((IG + icr + (38.75 / 69) ** 3 * (IG - icr)) / 2, rel=1e-5)


def test_a_cantilever_has_its_flange_in_tension():
    plain, tee = (deflection(bars="4D19", support="cantilever", **more) for more in ({}, {"bf": "1 m", "hf": "0.1 m"}))
    assert tee["Icr"] == plain["Icr"]
    assert tee["yt"] == approx((150_000 * 250 + 70_000 * 50) / 220_000)


def test_a_slab_strip():
    spaced = deflection(SLAB, bars="P10-200", code="SK SNI T-15-1991-03")
    area = deflection(SLAB, As_strip="392.7 mm2/m", d="95 mm", code="SK SNI T-15-1991-03")
    assert (spaced["d"], spaced["Ig"], spaced["Mcr"], spaced["Ma"]) == approx((95, 1.44e8, 8.4, 7.875))
    assert spaced["Icr"] == approx(area["Icr"], rel=1e-5)


def test_the_area_per_metre_wins_over_the_area():
    assert deflection(SLAB, As="300 mm2", As_strip="400 mm2/m", d="95 mm")["As"] == approx(400)


def test_limits():
    assert [deflection(bars="4D19", finishes=kind).ok for kind in ("none", "sturdy", "fragile")] == [True, True, False]
    light = {"bars": "4D19", "qD": "4 kN/m", "qL": "30 kN/m", "finishes": "none"}
    assert (deflection(**light).ok, deflection(**light, flat_roof=True).ok) == (False, True)


@pytest.mark.parametrize(
    "inputs",
    [{}, {"As": "900 mm2"}, {"bars": "P10-200"}, {"bars": "4D19", "d": "500 mm"}, {"bars": "4D19", "As": "9 cm2"}],
)
def test_bad_steel_is_refused(inputs):
    with pytest.raises(calcgen.InputError):
        deflection(**inputs)


def warnings(base=BEAM, **inputs):
    result = run_content([{"calc": "x", "use": "concrete.deflection", "with": base | inputs}])
    return " | ".join(each.message for each in result.warnings)


def test_m12_the_limit_holds_at_five_years_whatever_the_age():
    # The beam is from the fault list of release 1.
    beam = {"bars": "4D19", "L": "6.5 m", "qD": "18 kN/m"}
    young, old = deflection(months=3, **beam), deflection(**beam)
    assert young["delta_after"] < young["delta_after_allow"]
    assert young["delta_final"] == approx(old["delta_after"])
    assert failed_rules(young) == {"long_term_deflection"}


@pytest.mark.parametrize(("months", "xi"), [(3, 1), (3.1, 1.2), (6, 1.2), (6.1, 1.4), (12, 1.4), (12.1, 2), (99, 2)])
def test_time_factors(months, xi):
    result = deflection(bars="4D19", months=months)
    assert result["delta_total"] == approx(result["delta_DL"] + xi * result["delta_D"])


@pytest.mark.parametrize(
    ("inputs", "live", "after"), [({}, 360, 240), ({"flat_roof": True, "finishes": "fragile"}, 180, 480)]
)
def test_allowable_deflections(inputs, live, after):
    result = deflection(bars="4D19", **inputs)
    assert (result["delta_L_allow"], result["delta_after_allow"]) == approx((6000 / live, 6000 / after))


@pytest.mark.parametrize(
    ("support", "span", "end"),
    [
        ("end_span", 1 / 11, 1 / 10),
        ("continuous", 1 / 16, 1 / 11),
        ("propped", 9 / 128, 1 / 8),
        ("fixed", 1 / 24, 1 / 12),
    ],
)
def test_moments(support, span, end):
    result = deflection(As="900 mm2", As_neg="900 mm2", d="440 mm", support=support)
    assert (result["Ma"], result["Ma_neg"]) == approx((span * 23 * 36, end * 23 * 36))


def test_a_cantilevers_moment():
    assert deflection(bars="4D19", support="cantilever", L="2 m")["Ma"] == approx(46)


@pytest.mark.parametrize(("code", "fr"), [("SNI 2847:2013", 3.1), ("SNI 03-2847-2002", 3.5)])
def test_modulus_of_rupture(code, fr):
    assert deflection(bars="4D19", code=code)["fr"] == approx(fr)


@pytest.mark.parametrize(
    ("inputs", "needs"),
    [
        ({"L": "4 m"}, set()),
        ({"sustained": 0}, {"finishes"}),
        ({"finishes": "sturdy"}, {"sustained"}),
        ({"finishes": "sturdy", "sustained": 0.1}, set()),
        ({"finishes": "fragile", "sustained": 0, "support": "fixed", "L": "6 m"}, set()),
    ],
)
def test_missing_data_is_asked_for_only_where_it_decides(inputs, needs):
    result = deflection(bars="4D19", **inputs)
    assert result.ok
    assert {name for check in result.checks for name in check.needs} == needs


def test_a_support_that_may_crack_is_asked_for():
    beam = {"bars": "3D16", "support": "fixed", "finishes": "fragile", "sustained": 0, "qD": "9 kN/m", "qL": "1 kN/m"}
    result = deflection(**beam, L="11.5 m")
    assert [check.needs for check in result.checks if check.ok is None] == [("bars_neg",)]
    assert deflection(**beam, L="11.5 m", bars_neg="3D16").status == "tidak aman"


def test_a_dead_load_below_the_members_own_weight_warns():
    # 22 kN/m3 on 0.15 m2.
    assert ["own weight" in warnings(bars="4D19", qD=f"{load} kN/m") for load in (3.29, 3.31)] == [True, False]


def test_a_given_depth_is_held_to_the_bars_and_cover():
    beam, slab = {"bars": "4D19", "cover": "40 mm", "d": "470 mm"}, {"bars": "D10-200", "cover": "20 mm"}
    assert deflection(**beam)["d"] == 440.5
    assert "440.5" in warnings(**beam)
    assert [deflection(SLAB, **slab, d=f"{d} mm")["d"] for d in (90, 95.4, 96)] == approx([90, 95.4, 95])


def test_the_span_limits_the_flange():
    tee = {"bars": "4D19", "hf": "150 mm", "L": "4 m"}
    assert deflection(**tee, bf="2 m")["bf"] == approx(1300)
    assert deflection(**tee, span="9 m", spacing="3 m")["bf"] == approx(1300)
    assert deflection(**tee, span="3.6 m", spacing="3 m")["bf"] == approx(1200)


def test_compression_bars_of_a_slab_lie_under_the_cover():
    result = deflection(SLAB, bars="D10-200", bars_comp="D8-250")
    assert (result["d_comp"], result["As_comp"]) == approx((24, 64 * math.pi))


KNOWN = {"finishes": "sturdy", "sustained": 0}


def needed(result):
    return {name for check in result.checks for name in check.needs}


def test_a_dead_load_below_the_members_own_weight_is_never_aman():
    assert needed(deflection(bars="4D19", qD="3 kN/m", **KNOWN)) == {"qD"}


@pytest.mark.parametrize(("live", "rules"), [(15, set()), (15.1, {"moment_coefficients"})])
@pytest.mark.parametrize("support", ["end_span", "continuous"])
def test_approximate_moments_hold_up_to_three_times_the_dead_load(support, live, rules):
    assert failed_rules(deflection(bars="4D19", support=support, qD="5 kN/m", qL=f"{live} kN/m")) == rules


@pytest.mark.parametrize(("share", "rules"), [(0.99, set()), (1.01, {"cracked_stiffness"})])
@pytest.mark.parametrize(("support", "divisor", "area"), [("simple", 8, "As"), ("fixed", 12, "As_neg")])
def test_bars_that_would_yield_in_service_are_outside_the_method(support, divisor, area, share, rules):
    c, _ = cracked_by_slices(lambda y: 300, [(200_000 / EC * 250, 440)])
    load = share * 550 * 250 * (440 - c / 3) * divisor / 2000**2
    beam = {"As": "900 mm2", area: "250 mm2", "d": "440 mm", "L": "2 m", "qL": "0 kN/m"}
    assert failed_rules(deflection(**beam, support=support, qD=f"{load:.2f} kN/m")) == rules


@pytest.mark.parametrize(
    ("steel", "span", "needs"),
    [
        ({"bars": "4D19", "d": "485 mm"}, 6.6, {"cover"}),
        ({"bars": "4D19", "d": "485 mm"}, 6, set()),
        ({"As": "1134 mm2", "d": "485 mm"}, 6.6, {"bars"}),
        ({"bars": "8D19"}, 7.1, {"bars"}),
        ({"bars": "8D19"}, 6, set()),
    ],
)
def test_a_pass_does_not_rest_on_a_depth_that_cannot_be_built(steel, span, needs):
    result = deflection(**steel, L=f"{span} m", **KNOWN)
    assert (result.ok, needed(result)) == (True, needs)


@pytest.mark.parametrize(
    ("inputs", "slab", "depth"),
    [
        ({"bars": "5D19"}, False, 440.5),
        ({"bars": "6D19"}, False, 440.5 - 44 / 3),
        ({"bars": "4D32"}, False, 434 - 57 / 2),
        ({}, False, 450),
        ({"bars": "D10-200"}, True, 475),
        ({}, True, 480),
    ],
)
def test_the_depth_that_can_be_built(inputs, slab, depth):
    sheet = Sheet()
    sheet.keep("h", 500, unit="mm")
    for name, text in inputs.items():
        sheet.keep(name, text)
    assert buildable_depth(sheet, slab, 300) == approx(depth)


def test_the_width_of_a_slab_strip_cannot_be_set():
    assert "b is ignored" in warnings(SLAB, As="800 mm2", d="95 mm", b="2 m")
