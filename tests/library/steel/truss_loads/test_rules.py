"""The loads on a truss. The case named U is from the fault list of release 1."""

import math

import pytest
from pytest import approx

from support import run_module
from support.steel_roof import (
    BUILDING,
    COS,
    PPURG,
    QH,
    SIN,
    SNI_2013,
    WIND,
    under_wind,
)

TRUSS = {"span": "12 m", "spacing": "6 m", "panels": 4, "slope": "15 deg", "roofing": "0.1 kN/m2"}
TRUSS |= {"purlin_weight": "0.05 kN/m", "truss_weight": "0.2 kN/m"}


def test_u1b_a_truss_carries_the_reduced_roof_live_load():
    calc = run_module("steel.truss_loads", **TRUSS)
    assert (calc["PL_middle"], calc["PL_total"], calc.status) == (approx(5.22), approx(0.58 * 72), "belum lengkap")


def test_a_small_truss_with_an_overhang():
    calc = run_module(
        "steel.truss_loads", **TRUSS | {"spacing": "2 m", "overhang": "1.5 m", "purlin_spacing": "0.75 m"}
    )
    assert calc["PL_edge"] == approx(0.96 * (1.2 - 0.011 * 30) * 2.25 * 2)
    assert [calc[f"n_{joint}"] for joint in ("edge", "middle", "ridge")] == approx([3.5, 2, 3])
    assert run_module("steel.truss_loads", **TRUSS | {"panels": 1})["PL_total"] == approx(0.58 * 72)


def test_wind_limits_of_a_truss():
    calc = under_wind(BUILDING, "SNI 1727:2020", "steel.truss_loads", TRUSS)
    assert calc["H_least"] == approx(0.38 * 6 * SIN / COS * 6)
    assert (calc["Wi_middle"], calc["Wi_ridge"]) == approx([0.18 * QH * area / COS for area in (9, 4.5)])
    for pressure, ok in ((25, True), (24.9, False)):
        assert run_module("steel.truss_loads", **TRUSS | WIND | {"wind": f"{pressure} kg/m2"}, load_code=PPURG).ok == ok


def test_wind_along_the_ridge_lifts_both_slopes_of_a_truss():
    calc = under_wind(BUILDING, "SNI 1727:2020", "steel.truss_loads", TRUSS | {"slope": "30 deg"})
    lift = -(0.85 * 0.9 + 0.18) * QH * 9 / (math.sqrt(3) / 2)
    assert (calc["Wu_middle"], calc["Wu_ridge"], calc.status) == (approx(lift), approx(lift / 2), "aman")
    for code, coefficient in ((SNI_2013, -1.285), (PPURG, -0.4)):
        calc = run_module("steel.truss_loads", **TRUSS | WIND, load_code=code)
        assert calc["Wu_middle"] == approx(coefficient * 9 / COS)


def test_a_flat_truss_takes_the_worse_direction_of_uplift():
    building = BUILDING | {"slope": "5 deg", "z": "12 m"}
    calc = under_wind(building, SNI_2013, "steel.truss_loads", TRUSS | WIND | {"slope": "5 deg", "wind": "w.qh"})
    assert calc["p_lift"] == approx(-1.285 * calc["wind"])


@pytest.mark.parametrize(("slope", "status"), [(29, "aman"), (28.9, "belum lengkap"), (31.1, "belum lengkap")])
def test_a_truss_and_its_wind_share_one_slope(slope, status):
    assert under_wind(BUILDING, SNI_2013, "steel.truss_loads", TRUSS | {"slope": f"{slope} deg"}).status == status


@pytest.mark.parametrize(
    ("windward", "leeward", "status"),
    [(0.197, -0.393, "aman"), (0.195, -0.4, "belum lengkap"), (0.2, 0.4, "belum lengkap")],
)
def test_a_truss_cannot_take_milder_coefficients_than_ppurgs(windward, leeward, status):
    inputs = TRUSS | WIND | {"slope": "30 deg", "C_windward": windward, "C_leeward": leeward}
    assert run_module("steel.truss_loads", **inputs, load_code=PPURG).status == status
