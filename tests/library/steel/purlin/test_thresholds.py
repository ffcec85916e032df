"""Purlins just either side of their thresholds, by hand from beam formulas and SNI 7971's curve."""

import math

import pytest
from pytest import approx

from calcgen import InputError
from support import run_content
from support.printout import PrintedRun

KG, COS = 0.00980665, math.sqrt(3) / 2
ROOF = {"span": "5 m", "sag_rods": 2, "slope": "30 deg", "grade": "BJ 37"}
PURLIN = ROOF | {"section": "C 125x50x20x2.3", "spacing": "1.2 m", "roofing": "0.1 kN/m2"}
WIND = {"wind": "1 kN/m2", "C_windward": 0, "C_leeward": 0}


def purlin(**changes):
    return PrintedRun("steel.purlin", **PURLIN | changes)


def calc(name, module, inputs):
    return {"calc": name, "use": module, "with": inputs}


@pytest.mark.parametrize("worker", [1, 4])
def test_deflection_under_the_worse_live_load_about_each_axis(worker):
    run, dead = purlin(roof_live="0.9 kN/m2", P=f"{worker} kN"), 0.1 * 1.2 / COS + 4.51 * KG

    def sag(span, inertia):
        live = max(5 * 1.08 * span**4 / 384, 1000 * worker * span**3 / 48)
        return (5 * dead * span**4 / 384 + live) / (2e5 * inertia)

    normal, along = COS * sag(5000, 137e4), 0.5 * sag(5000 / 3, 20.6e4)
    assert (run["delta"], run["delta_allow"]) == approx((math.hypot(normal, along), 5000 / 240))


@pytest.mark.parametrize("ratio", [0.55, 0.57, 2.77, 2.79])
def test_the_three_ranges_of_lateral_buckling(ratio):
    inputs = WIND | {"sag_rods": 0 if ratio < 1 else 2, "grade": None}
    elastic = purlin(**inputs, fy="240 MPa")["Mo"]
    run = purlin(**inputs, fy=f"{elastic / ratio / 21.9e-3:.6f} MPa")
    share = 1 if ratio > 2.78 else 10 / 9 * (1 - 10 / 36 / ratio) if ratio > 0.56 else ratio
    assert run["Mc"] == approx(share * elastic / ratio)


@pytest.mark.parametrize(("roofing", "state"), [(0.67, "met"), (0.68, "not_applicable")])
def test_the_slightest_uplift_is_checked(roofing, state):
    # On a flat roof 0.9 (1.2 w + 0.044) balances 1.6 × 0.4 × 1.2 kN/m at w = 0.674 kN/m².
    inputs = WIND | {"slope": "0 deg", "roofing": f"{roofing} kN/m2"}
    assert purlin(**inputs, load_code="PPURG 1987").state("lateral_torsional_buckling") == state


@pytest.mark.parametrize("size", [{"section_thickness": "12.4 mm"}, {"section_lip": "62.4 mm"}])
def test_the_stockiest_section_that_is_still_a_channel(size):
    assert purlin(**size).state("shear_strength") == "met"


@pytest.mark.parametrize(("factor", "noted"), [(1, False), (2, True)])
def test_a_factor_on_the_wind_is_noted(factor, noted):
    assert ("dalam tabel dikalikan" in purlin(**WIND, wind_factor=factor).notes) == noted


@pytest.mark.parametrize(("slope", "noted"), [(45, False), (45.1, True)])
def test_a_steep_roof_is_said_to_be_a_wall(slope, noted):
    assert ("koefisien dinding" in purlin(**WIND, slope=f"{slope} deg").notes) == noted


@pytest.mark.parametrize("height", [10, 10.5])
def test_a_component_takes_the_pressure_at_the_roofs_mean_height(height):
    building = {"V": "40 m/s", "z": "10 m", "exposure": "C", "h_mean": f"{height} m", "width": "20 m", "length": "40 m"}
    wind = calc("w", "loads.wind", building) | {"code": "SNI 1727:2013"}
    found = run_content([wind, calc("x", "steel.purlin", PURLIN | WIND | {"wind": "w.qz"})]).calcs["x"]
    pressure = 0.613 * 2.01 * (height / 274.32) ** (2 / 9.5) * 0.85 * 1.6
    assert found["p_suction"] == approx((found["GCp_suction"] - 0.18) * pressure)


@pytest.mark.parametrize(("weight", "warns"), [(4.29, False), (4.28, True)])
def test_a_purlin_may_be_five_per_cent_lighter_than_its_table(weight, warns):
    assert bool(purlin(purlin_weight=f"{weight} kg/m").warnings) == warns


@pytest.mark.parametrize(
    ("name", "message"), [("CNP 40", "hot-rolled"), ("CNP 41", "did you mean"), ("C", "use one of")]
)
def test_a_name_that_is_not_in_the_table(name, message):
    with pytest.raises(InputError, match=message):
        purlin(section=name)
