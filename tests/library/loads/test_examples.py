"""Expected values are hand arithmetic on the standards' formulas, unless a test names another source."""

import math
import random

import pytest
from pytest import approx

import calcgen
from calcgen.engine.sheet import Sheet
from calcgen.figures.loading import roof_outline
from calcgen.library.inputs import Choice, Count, Flag, Quantity
from calcgen.library.module import all_modules
from support import run_content, run_module
from support.calculator import assert_survives
from support.svg_reading import assert_printable, wording

PPURG = "PPURG 1987"
SITE = {"V": "32 m/s", "z": "12 m", "exposure": "B"}


def test_floor_of_the_published_care_home():
    layers = [{"thickness": f"{t} cm", "weight": f"{w} kN/m3"} for t, w in ((12, 24), (5, 16), (3, 22), (1, 24))]
    assert run_module("loads.dead", layers=[*layers, {"load": "0.45 kN/m2"}])["qD"] == approx(5.03)


@pytest.mark.parametrize(("code", "expected"), [(PPURG, 2.4 + 0.42 + 0.11), ("SNI 1727:2020", 2.36 + 0.42 + 0.11)])
def test_named_weights_follow_gravity(code, expected):
    layers = [
        {"material": "beton bertulang", "thickness": "10 cm"},
        {"material": "mortar", "thickness": "2 cm"},
        {"material": "ceiling"},
    ]
    calc = {"calc": "x", "use": "loads.dead", "code": code, "with": {"layers": layers}}
    assert run_content([calc], gravity=10).calcs["x"]["qD"] == approx(expected)


@pytest.mark.parametrize(
    "layer",
    [
        {"name": "a"},
        {"material": "sand"},
        {"material": "ceiling", "thickness": "1 cm"},
        {"material": "ceiling", "load": "1 kPa"},
    ],
)
def test_a_layer_is_weighed_in_exactly_one_way(layer):
    with pytest.raises(calcgen.InputError, match="layer 1"):
        run_module("loads.dead", layers=[layer])


def test_wall():
    wall = run_module("loads.wall", material="half_brick", height="4 m", beam_depth="40 cm", openings="20 %")
    assert wall["qD"] == approx(250 * 3.6 * 0.8 * 0.00980665)


def test_panel_shares_add_up_whichever_side_is_short():
    panel = run_module("loads.tributary", load="6 kPa", lx="6 m", ly="4 m")
    assert 2 * (panel["W_triangle"] + panel["W_trapezoid"]) == approx(6 * 24)
    assert (panel["q_triangle"], panel["q_trapezoid"]) == approx((8, 12 * (3 * 36 - 16) / 24 * 8 / 36))


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"use": "office", "area": "18.5 m2", "member": "beam"}, 2.4),
        ({"use": "office", "area": "50 m2", "member": "beam"}, 2.4 * 0.707),
        ({"use": "office", "area": "900 m2", "member": "column"}, 1.2),
        ({"use": "office", "area": "900 m2", "member": "column", "floors": 2}, 0.96),
        ({"use": "assembly", "area": "900 m2", "member": "column"}, 4.79),
        ({"use": "office", "partitions": "true"}, 3.12),
        ({"use": "office", "balcony": "true"}, 3.6),
        ({"use": "corridor", "balcony": "true"}, 4.79),
        ({"use": "roof", "area": "30 m2", "slope": "0 deg"}, 0.96 * 0.87),
        ({"use": "roof", "area": "90 m2", "slope": "45 deg"}, 0.58),
        ({"use": "classroom", "reduce": "true", "code": PPURG}, 225 * 0.00980665),
    ],
)
def test_live(inputs, expected):
    assert run_module("loads.live", **inputs)["qL"] == approx(expected)


def test_live_load_below_the_table_fails():
    assert not run_module("loads.live", use="office", Lo="2 kPa").ok


@pytest.mark.parametrize(("slope", "kg"), [(10, 20), (25, 20), (30, 16), (50, 0), (60, 0)])
def test_rain_by_slope(slope, kg):
    assert run_module("loads.rain", PPURG, slope=f"{slope} deg")["R"] == approx(kg * 0.00980665)


def test_rain_by_depth():
    assert run_module("loads.rain", ds="30 mm", dh="20 mm")["R"] == approx(0.49)


@pytest.mark.parametrize(("z", "exposure", "Kz"), [(9.1, "B", 0.70), (9.1, "C", 0.98), (2, "B", 0.575)])
def test_exposure_coefficient_against_the_standards_table(z, exposure, Kz):
    assert run_module("loads.wind", V="30 m/s", z=f"{z} m", exposure=exposure)["Kz"] == approx(Kz, abs=0.005)


def test_wind_on_a_flat_roofed_building():
    wind = run_module("loads.wind", **SITE, width="30 m", length="10 m")
    assert wind["qz"] == approx(403.98, rel=1e-4)
    assert (wind["Cp_leeward"], wind["Cp_leeward_along"], wind["Cp_zone1_along"]) == approx((-0.25, -0.5, -1.3))
    assert wind["p_windward_max"] == approx(0.40398 * (0.68 + 0.18), rel=1e-4)
    assert wind["p_wall"] == approx(0.77)


@pytest.mark.parametrize(
    ("slope", "width", "expected"),
    [
        (30, 10, (-0.3, 0.2, -0.6)),
        (22.5, 16, (-0.475, 0.05, -0.6)),
        (10, 48, (-0.7, -0.18, -0.3)),
        (70, 24, (0.7, 0.7, -0.6)),
    ],
)
def test_roof_coefficients(slope, width, expected):
    wind = run_module("loads.wind", **SITE, h_mean="12 m", width=f"{width} m", length="30 m", slope=f"{slope} deg")
    assert [wind[f"Cp_roof_{name}"] for name in ("uplift", "windward", "leeward")] == approx(expected)


@pytest.mark.parametrize(
    ("inputs", "kg"),
    [({"slope": "30 deg"}, 5), ({"slope": "70 deg", "coast": "true"}, 36), ({"slope": "30 deg", "V": "40 m/s"}, 20)],
)
def test_ppurg_wind(inputs, kg):
    assert run_module("loads.wind", PPURG, **inputs)["p_roof_windward"] == approx(kg * 0.00980665)


def test_truss_at_30_degrees():
    roof = run_module("loads.roof_geometry", span="10 m", slope="30 deg", overhang="1 m", panels=2)
    assert (roof["rise"], roof["D_1"], roof["total_length"]) == approx((2.8868, 2.8868, 35.404), rel=1e-4)
    svg = roof_outline(10, 2.887, 1, 2, Sheet().keep("alpha", 30, unit="deg"))
    assert_printable(svg)
    assert "2,887m" in wording(svg)


def test_combinations_of_the_published_care_home():
    calc = run_module("loads.combinations", SDS=0.6225, rho=1.3)
    assert [calc[name] for name in ("D_max", "D_min", "E_main", "E_cross")] == approx([1.3245, 0.7755, 1.3, 0.39])
    assert len(set(zip(*(calc[f"strength_{case}"] for case in ("D", "L", "Ex", "Ey")), strict=True))) == 18
    assert calc["n_service"] == 26


def test_combinations_with_wind_and_rain():
    calc = run_module("loads.combinations", wind="true", rain="true")
    rows = set(zip(*(calc[f"strength_{case}"] for case in ("D", "L", "R", "W")), strict=True))
    windy = {
        (d, live, r, sign * w)
        for d, live, r, w in ((1.2, 0, 1.6, 0.5), (1.2, 1, 0.5, 1), (0.9, 0, 0, 1))
        for sign in (1, -1)
    }
    assert rows == {(1.4, 0, 0, 0), (1.2, 1.6, 0.5, 0), (1.2, 1, 1.6, 0)} | windy


def _random_input(spec, rng):
    if isinstance(spec, Quantity):
        low, high = spec.usual or spec.limits
        return f"{rng.choice([0, 1e-9, 1e9]) if rng.random() < 0.03 else round(rng.uniform(low, high), 2)} {spec.unit}"
    if isinstance(spec, Choice):
        return rng.choice(list(spec.options))
    if isinstance(spec, Count):
        return rng.randint(1, spec.most)
    if isinstance(spec, Flag):
        return rng.choice(["true", "false"])
    return [{"material": "sand", "thickness": f"{rng.uniform(1, 30):.2f} cm"}, {"load": f"{rng.randint(0, 99)} kg/m2"}]


@pytest.mark.parametrize("name", [name for name in all_modules() if name.startswith("loads.")])
def test_random_inputs_are_refused_plainly_or_survive_a_calculator(name):
    module, rng, ran = all_modules()[name], random.Random(4), 0
    for _ in range(60):
        share = rng.choice([0.4, 0.95])
        inputs = {
            spec.name: _random_input(spec, rng) for spec in module.inputs if spec.required or rng.random() < share
        }
        try:
            calc = run_module(name, module.standard and rng.choice(module.standard.editions).name, **inputs)
        except calcgen.InputError as error:
            assert not any(word in str(error) for word in ("division", "unknown", "not defined", "root of"))
            continue
        ran += 1
        for step in calc.steps:
            assert_survives(step)
    assert ran


def test_tributary_loads_and_roof_lengths_by_hand():
    strip = run_module("loads.tributary", load="2 kPa", slope="60 deg", width="3 m", length="5 m")
    assert (strip["q"], strip["P"]) == approx((12, 60))
    assert run_module("loads.tributary", load="6 kPa", lx="4 m", ly="6 m", sides=2)["q_peak"] == approx(24)
    roof = run_module("loads.roof_geometry", span="12 m", slope="45 deg", eaves="4 m", panels=3)
    found = [roof[name] for name in ("rafter", "h_mean", "V_2", "D_2")]
    assert found == approx([6 * math.sqrt(2), 7, 4, math.sqrt(20)])


@pytest.mark.parametrize(("slope", "status"), [(1.2, "aman"), (1.19, "belum lengkap")])
def test_a_flat_roof_may_pond(slope, status):
    assert run_module("loads.rain", ds="30 mm", dh="20 mm", slope=f"{slope} deg").status == status
