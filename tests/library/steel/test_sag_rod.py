"""The force in a sag rod, and its size. The case named M is from the fault list of release 1."""

import math

import pytest
from pytest import approx

from support import run_module
from support.printout import PrintedRun
from support.steel_roof import (
    LIGHT,
    outcomes,
    project,
)

ROD = {"purlins": 11, "span": "6 m", "sag_rods": 1, "slope": "30 deg", "q": "0.62 kN/m"}
PURLIN = LIGHT | {"slope": "30 deg"}
SHORT_ROD = ROD | {"purlins": 4, "span": "5 m", "sag_rods": 2, "grade": "BJ 37", "q": "g.q"}


def rod_under(purlin_changes, **changes):
    return project(("g", "steel.purlin", PURLIN | purlin_changes), ("x", "steel.sag_rod", SHORT_ROD | changes))


@pytest.mark.parametrize(
    ("change", "warns"),
    [
        ({"span": "4.95 m"}, False),
        ({"span": "4.85 m"}, True),
        ({"slope": "10 deg"}, True),
        ({"sag_rods": 3}, True),
        ({"sag_rods": 1}, False),
        ({"P": "1 kN"}, True),
    ],
)
def test_a_sag_rod_that_contradicts_its_purlin_warns(change, warns):
    rod = ROD | {"q": "g.q", "grade": "BJ 37"} | change
    result = project(("g", "steel.purlin", LIGHT | {"P": "2 kN"}), ("x", "steel.sag_rod", rod))
    assert (bool(result.warnings), result.calcs["x"]["P"]) == (warns, 1 if "P" in change else 2)


@pytest.mark.parametrize(("purlins", "workers"), [(1, 1), (2, 1), (3, 1.5)])
def test_a_sag_rod_carries_at_least_one_worker(purlins, workers):
    assert run_module("steel.sag_rod", **ROD | {"purlins": purlins}, grade="BJ 37")["FL"] == approx(workers / 2)


def test_m4_the_thread_is_not_dropped_without_fu():
    assert outcomes(run_module("steel.sag_rod", **ROD, fy="240 MPa", rod="10 mm"), "thread_rupture") == [False]
    complete = ROD | {"q_roof_live": "1 kN/m"}
    assert outcomes(run_module("steel.sag_rod", **complete, fy="240 MPa"), "steel_grade") == [None]
    assert outcomes(run_module("steel.sag_rod", **complete, fy="245 MPa"), "thread_rupture") == [None]


@pytest.mark.parametrize("given", [{}, {"q_roof_live": "0.5 kN/m"}])
def test_a_sag_rod_takes_the_live_load_of_its_purlin(given):
    rod = ROD | {"q": "g.q", "grade": "BJ 37"} | given
    result = project(("g", "steel.purlin", LIGHT), ("x", "steel.sag_rod", rod))
    calc = result.calcs["x"]
    assert (calc["FL"], calc.status, bool(result.warnings)) == (approx(11 * 3 * 1.152 / 2), "aman", bool(given))


@pytest.mark.parametrize("size", [10, 12, 16, 19, 22, 25, 28, 32])
def test_each_size_of_rod_and_its_ridge_tie(size):
    force = 0.75 * 0.75 * 370 * math.pi * size**2 / 4000
    # FD is 16.5 q, and FL is 2.75 kN.
    load = 0.999 * min(force / (1.4 * 16.5), (force - 1.6 * 2.75) / (1.2 * 16.5))
    calc = run_module("steel.sag_rod", **ROD | {"q": f"{load:.5f} kN/m"}, grade="BJ 37")
    assert (calc["D"], calc["phi_Pn_thread"]) == approx((size, force))
    assert calc["D_ridge"] == math.ceil(calc["D_thread"] / math.sqrt(math.sqrt(3) / 2))
    assert calc["phi_Pn_yield"] == approx(0.9 * 240 * math.pi * calc["D"] ** 2 / 4000)


@pytest.mark.parametrize(
    ("name", "near", "far"),
    [("span", "4.905 m", "4.895 m"), ("slope", "29.43 deg", "29.37 deg"), ("P", "0.981 kN", "0.979 kN")],
)
def test_a_rod_may_differ_from_its_purlin_by_two_per_cent(name, near, far):
    assert [bool(rod_under({}, **{name: entry}).warnings) for entry in (near, far)] == [False, True]


@pytest.mark.parametrize(("given", "used"), [(None, 0.51), (0.501, 0.501), (0.499, 0.51)])
def test_a_rod_keeps_a_live_load_that_was_only_rounded(given, used):
    own = {"q_roof_live": f"{given} kN/m"} if given else {}
    result = rod_under({"spacing": "0.5 m", "roof_live": "1.02 kN/m2"}, **own)
    assert (result.calcs["x"]["q_roof_live"], bool(result.warnings)) == (approx(used), given == 0.499)


def test_a_rod_under_two_standards_follows_the_newer():
    codes = {"g": "PPURG 1987", "h": "SNI 1727:2013"}
    purlins = [(name, "steel.purlin", PURLIN | {"load_code": code}) for name, code in codes.items()]
    result = project(*purlins, ("x", "steel.sag_rod", SHORT_ROD | {"q_roof_live": "h.qL"}))
    assert result.calcs["x"]["load_code"] == "SNI 1727:2013"


@pytest.mark.parametrize(("size", "noted"), [(9.9, True), (10, False)])
def test_a_rod_under_ten_millimetres_is_noted(size, noted):
    assert ("yang lazim" in PrintedRun("steel.sag_rod", **SHORT_ROD | {"q": "1 kN/m"}, rod=f"{size} mm").notes) == noted


@pytest.mark.parametrize(("load", "remark", "ok"), [(1, "Ukuran terkecil", True), (99, "Ukuran terbesar", False)])
def test_the_largest_rod_may_not_be_enough(load, remark, ok):
    run = PrintedRun("steel.sag_rod", **SHORT_ROD | {"q": f"{load} kN/m"})
    assert (remark in run.remark("D"), run.calc.ok) == (True, ok)
