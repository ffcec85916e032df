"""The loads and limits of a purlin. Cases named U and M are from the fault list of release 1."""

import math

import pytest
from pytest import approx

from support import run_module
from support.steel_roof import (
    BUILDING,
    COS,
    KG,
    LIGHT,
    PPURG,
    REFERRED,
    SIN,
    SNI_2013,
    WIND,
    outcomes,
    project,
    under_wind,
)


def purlin(**changes):
    return run_module("steel.purlin", **LIGHT | changes)


def test_u1a_a_purlin_carries_the_roof_live_load():
    assert (purlin().ok, purlin()["fb"]) == (False, approx(347.3, abs=0.05))


def test_naming_the_worker_load_does_not_drop_the_roof_live_load():
    calc = purlin(P="1 kN")
    assert (calc.ok, calc["fb_Lr"], calc["delta_Lr"]) == (False, approx(purlin()["fb"]), approx(purlin()["delta"]))
    assert calc["fb"] < 240
    assert purlin(P="1 kN", load_code=SNI_2013)["fb"] == approx(purlin()["fb"])


@pytest.mark.parametrize(("given", "used", "warns"), [(0.93, 0.96, True), (0.95, 0.96, False), (1.5, 1.5, False)])
def test_a_roof_live_load_below_the_standards_is_raised(given, used, warns):
    result = project(("x", "steel.purlin", LIGHT | {"roof_live": f"{given} kN/m2"}))
    assert (result.calcs["x"]["qL"], bool(result.warnings)) == (approx(1.2 * used), warns)


def test_the_projects_codes_choose_ppurg_and_its_rain():
    result = project(("x", "steel.purlin", LIGHT), codes={"loads": "ppurg-1987"})
    assert (result.calcs["x"]["qL"], result.warnings) == (approx(1.2 * 20 * KG), ())


@pytest.mark.parametrize("top", [{}, {"codes": {"loads": PPURG}}], ids=["U4", "U4-codes"])
def test_ppurgs_service_wind_is_factored(top):
    inputs = LIGHT | {"slope": "45 deg", "roofing": "0.15 kN/m2"}
    for given in ({}, {"wind_factor": 1}):
        calc = under_wind({"slope": "45 deg", "coast": "true"}, PPURG, inputs=inputs | given, **top)
        assert (calc.ok, calc["wind_factor"], calc["fb"]) == (False, 1.6, approx(254.1, abs=0.05))


def test_the_winds_level_follows_its_own_calc_and_the_stricter_minimum_holds():
    mixed = under_wind({"slope": "15 deg"}, PPURG, codes={"loads": SNI_2013})
    assert (mixed["wind_factor"], mixed["p_pressure"], mixed["Lr"]) == approx((1.6, 0.77 / 1.6, 0.96))
    mixed = under_wind(BUILDING, "SNI 1727:2020", codes={"loads": PPURG})
    assert (mixed["wind_factor"], mixed["p_pressure"]) == approx((1, 0.77))


@pytest.mark.parametrize(("slope", "coefficient"), [(10, 0), (64, 0.88), (70, 0.9)])
def test_ppurgs_least_wind_on_a_purlin(slope, coefficient):
    calc = purlin(**WIND | {"wind": "0.1 kN/m2"}, slope=f"{slope} deg", load_code=PPURG)
    assert (calc["p_pressure"], calc["p_suction"]) == approx((coefficient * 25 * KG, -10 * KG))


def test_a_wind_that_is_passed_on_keeps_its_level():
    first = ("g", "steel.purlin", LIGHT | REFERRED)
    second = ("x", "steel.purlin", LIGHT | REFERRED | {"wind": "g.wind"})
    result = project(("w", "loads.wind", {"slope": "15 deg"}, PPURG), first, second, codes={"loads": SNI_2013})
    assert result.calcs["x"]["wind_factor"] == 1.6


def test_u6_a_purlin_takes_the_least_wind_of_a_component():
    inputs = LIGHT | {"slope": "30 deg", "roofing": "0.2 kN/m2", "wind": "w.qh"}
    calc = under_wind(BUILDING, "SNI 1727:2020", inputs=inputs)
    assert (calc.ok, calc["p_pressure"], calc["p_suction"]) == (False, approx(0.77), approx(-0.77))
    # 1.2 D + 1.6 Lr + 0.5 W, where Lr is the uniform load about the strong axis and the worker about the weak one.
    cos = math.sqrt(3) / 2
    dead, live = 0.2 * 1.2 / cos + 4.51 * KG, 1.2 * 0.96 * (1.2 - 0.6 * 0.5 / cos)
    strong = ((1.2 * dead + 1.6 * live) * cos + 0.5 * 0.77 * 1.2 / cos) * 25 / 8
    weak = 0.5 * (1.2 * dead * 25 / 72 + 1.6 * 5 / 12)
    assert calc["fb"] == approx((strong / 21.9 + weak / 6.22) * 1000 / 0.9)
    # The list's stress is for that minimum beside the worker load alone.
    assert purlin(**inputs | WIND | {"wind": "0.35 kN/m2"}, P="1 kN")["fb"] == approx(296.9, abs=0.05)


# ASCE 7's charts: GCp for small and for large areas, and those areas in ft², for pressure and the three zones.
CHARTS = [
    (2020, (0, 7), [(0.3, 0.2, 10, 100), (-1.7, -1, 10, 500), (-2.3, -1.4, 10, 500), (-3.2, -1.4, 10, 500)]),
    (2020, (7.1, 20), [(0.7, 0.3, 2, 100), (-2, -0.5, 20, 100), (-3, -1, 10, 250), (-3.6, -1.8, 10, 100)]),
    (2020, (20.1, 27), [(0.7, 0.3, 2, 100), (-1.5, -0.8, 20, 300), (-2.5, -1.2, 10, 150), (-3.6, -1.8, 4, 50)]),
    (2020, (27.1, 45), [(0.9, 0.5, 10, 100), (-1.8, -0.8, 10, 100), (-2, -1, 10, 200), (-3.2, -1, 2, 300)]),
    (2013, (0, 7), [(0.3, 0.2, 10, 100), (-1, -0.9, 10, 100), (-1.8, -1.1, 10, 100), (-2.8, -1.1, 10, 100)]),
    (2013, (7.1, 27), [(0.5, 0.3, 10, 100), (-0.9, -0.8, 10, 100), (-1.7, -1.2, 10, 100), (-2.6, -2, 10, 100)]),
    (2013, (27.1, 45), [(0.9, 0.8, 10, 100), (-1, -0.8, 10, 100), (-1.2, -1, 10, 100), (-1.2, -1, 10, 100)]),
    (2013, (45.1, 55), [(1, 0.7, 10, 500), (-1.1, -0.8, 10, 500), (-1.4, -0.8, 10, 500), (-1.4, -0.8, 10, 500)]),
]
ZONES = ("interior", "edge", "corner")
SHORT = {"span": "3 m", "spacing": "0.5 m"}


def read(small, large, start, end, area=3):
    start, end = (round(each * 0.0929, 2) for each in (start, end))
    return small + (large - small) * math.log(area / start) / math.log(end / start)


@pytest.mark.parametrize(("year", "slopes", "curves"), CHARTS)
def test_every_curve_for_components(year, slopes, curves):
    for zone, curve, slope in zip(ZONES, curves[1:], (*slopes, slopes[1]), strict=True):
        calc = purlin(**WIND | SHORT, slope=f"{slope} deg", roof_zone=zone, load_code=f"SNI 1727:{year}")
        assert (calc["GCp_pressure"], calc["p_suction"]) == approx((read(*curves[0]), read(*curve) - 0.18))


def test_the_ends_of_a_curve_and_ones_own_coefficients():
    assert purlin(**WIND, span="1 m", spacing="0.5 m")["GCp_suction"] == -3.6
    calc = purlin(**WIND | {"C_windward": 1.5, "C_leeward": -2.5}, span="6 m")
    assert (calc["GCp_suction"], calc["p_pressure"], calc["p_suction"]) == approx((-1.8, 1.5, -2.5))


@pytest.mark.parametrize(
    ("zone", "height", "slope", "curve"),
    [
        ("interior", 18.4, 10, (-1.4, -0.9, 10, 500)),
        ("edge", 18.4, 10, (-2.3, -1.6, 10, 500)),
        ("corner", 18.4, 10, (-3.2, -2.3, 10, 500)),
        ("corner", 18.3, 10, (-3.6, -1.8, 10, 100)),
        ("corner", 18.4, 10.1, (-3.6, -1.8, 10, 100)),
    ],
)
def test_the_flat_roof_of_a_high_building(zone, height, slope, curve):
    inputs = LIGHT | SHORT | WIND | {"wind": "w.qz", "slope": f"{slope} deg", "roof_zone": zone}
    calc = under_wind({"V": "40 m/s", "z": f"{height} m", "exposure": "C"}, "SNI 1727:2020", inputs=inputs)
    assert calc["GCp_suction"] == approx(read(*curve))
    assert calc["GCp_pressure"] == approx(read(0.3, 0.2, 10, 100) if curve[3] == 500 else read(0.7, 0.3, 2, 100))


def test_a_purlin_learns_the_building_from_the_winds_calc():
    calc = under_wind(BUILDING | {"enclosure": "partial"}, SNI_2013)
    assert (calc["GCpi"], calc["qh"]) == approx((0.55, 0.613 * 0.7 * 0.85 * 32**2 / 1000))


def test_every_combination_shear_and_deflection_by_hand():
    calc = purlin(**WIND | {"C_windward": 2.5, "C_leeward": -2.2})
    spacing = 1.2 / COS
    dead, live, wind = 0.1 * spacing + 4.51 * KG, 1.152, 2.5 * spacing
    assert calc["Mux"] == approx(((1.2 * dead + 0.5 * live) * COS + wind) * 25 / 8)
    assert calc["Muy"] == approx(SIN * (1.2 * dead * 25 / 72 + 0.5 * 5 / 12))
    assert calc["Vu"] == approx(((1.2 * dead + 0.5 * live) * COS + wind) * 2.5)
    assert calc["delta_wind"] == approx(5 * 0.6 * wind * 5000**4 / (384 * 2e5 * 137e4))
    assert calc["phi_Vn"] == approx(0.9 * 0.6 * 240 * 115.8 * 2.3 / 1000)
    assert purlin()["Vu"] == approx((1.2 * dead + 1.6 * live) * COS * 2.5)
    assert purlin(**WIND | {"wind": "0.1 kN/m2"})["Vu"] == approx(purlin()["Vu"] + 0.5 * 0.77 * spacing * 2.5)
    for wind_inputs in ({}, WIND):
        heavy = purlin(roofing="30 kN/m2", **wind_inputs)
        assert (heavy["Vu"], heavy["Mux"]) == approx((1.4 * heavy["q"] * COS * 2.5, 1.4 * heavy["MDx"]))


def test_a_slender_web_buckles_in_shear():
    assert purlin(section="C 200x75x20x2.3")["Cv"] == approx(1.1 * math.sqrt(5.34 * 2e5 / 240) * 2.3 / 190.8)


@pytest.mark.parametrize("rods", [0, 1, 2, 4])
def test_lateral_buckling_under_uplift(rods):
    calc, length = purlin(**WIND, sag_rods=rods), 5000 / (rods + 1)
    torsion = 77200 * 246.6 * 2.3**3 / 3 + math.pi**2 * 2e5 * calc["Cw"] * 1e6 / length**2
    elastic, first_yield = math.pi / length * math.sqrt(2e5 * 20.6e4 * torsion) / 1e6, 240 * 21.9e-3
    slenderness = math.sqrt(first_yield / elastic)
    share = 1 if slenderness < 0.6 else 10 / 9 * (1 - slenderness**2 / 3.6) if slenderness < 1.336 else slenderness**-2
    assert calc["Mc"] == approx(share * first_yield)
    (check,) = (each for each in calc.checks if each.rule == "lateral_torsional_buckling")
    assert check.ratio == approx(calc["M_uplift"] / (0.9 * calc["Mc"]) + calc["MDy"] / (240 * 6.22e-3))


@pytest.mark.parametrize("lip", [0, 20])
def test_the_warping_constant_against_its_sectorial_integral(lip):
    half, width, fold = 61.35, 47.7 if lip else 48.85, max(lip - 1.15, 0)
    lengths = (half, width, fold)

    def integral(offset):
        ends = [0, offset * half, (offset - width) * half, (offset - width) * half - (offset + width) * fold]
        return 4.6 * sum(n * (a * a + a * b + b * b) / 3 for n, a, b in zip(lengths, ends, ends[1:], strict=False))

    # The shear centre is the pole that makes the integral least.
    assert purlin(**WIND, section_lip=f"{lip} mm")["Cw"] == approx(min(integral(e / 50) for e in range(2000)) / 1e6)


def test_a_heavy_roof_is_not_lifted():
    assert outcomes(purlin(**WIND, roofing="3 kN/m2"), "lateral_torsional_buckling") == []


@pytest.mark.parametrize(
    ("name", "limit", "others"),
    [
        ("section_depth", (3.76 * 28.8675 + 4) * 2.3, {}),
        ("section_width", (1.12 * 28.8675 + 4) * 2.3, {}),
        ("section_lip", (0.45 * 28.8675 + 2) * 2.3, {}),
        ("section_width", 0.38 * 28.8675 * 2.3, {"section_lip": "0 mm"}),
    ],
)
def test_limits_of_local_buckling(name, limit, others):
    assert all(outcomes(purlin(**others, **{name: f"{limit - 0.05:.2f} mm"}), "local_buckling"))
    assert not all(outcomes(purlin(**others, **{name: f"{limit + 0.05:.2f} mm"}), "local_buckling"))


def test_a_section_by_its_properties_lacks_its_dimensions():
    own = {"Ix": "332 cm4", "Iy": "53.8 cm4", "Sx": "44.3 cm3", "Sy": "12.2 cm3", "purlin_weight": "7.51 kg/m"}
    calc = run_module("steel.purlin", **{key: entry for key, entry in LIGHT.items() if key != "section"} | own | WIND)
    assert [outcomes(calc, rule) for rule in ("local_buckling", "shear_strength")] == [[None], [None]]
    assert outcomes(purlin(section_thickness="12.5 mm"), "shear_strength") == [False]
    assert outcomes(purlin(section_lip="62.5 mm"), "shear_strength") == [False]


@pytest.mark.parametrize(("modulus", "warns"), [(22.9, False), (23.1, True)])
def test_a_property_that_contradicts_the_named_section_warns(modulus, warns):
    assert bool(project(("x", "steel.purlin", LIGHT | {"Sx": f"{modulus} cm3"})).warnings) == warns


@pytest.mark.parametrize(("code", "least"), [(SNI_2013, 0.89), (PPURG, 0.981)])
def test_the_least_worker_load(code, least):
    assert outcomes(purlin(P=f"{least} kN", load_code=code), "concentrated_live_load") == [True]
    assert outcomes(purlin(P=f"{least - 0.002:.3f} kN", load_code=code), "concentrated_live_load") == [False]


def test_a_flat_purlin_may_pond():
    assert (outcomes(purlin(slope="1.19 deg"), "ponding"), outcomes(purlin(slope="1.2 deg"), "ponding")) == ([None], [])


def test_a_borrowed_rain_load_does_not_drop_the_roof_live_load():
    result = project(
        ("r", "loads.rain", {"slope": "15 deg"}, PPURG), ("x", "steel.purlin", LIGHT | {"roof_live": "r.R"})
    )
    assert (result.calcs["x"].ok, result.calcs["x"]["fb"]) == (False, approx(347.3, abs=0.05))


@pytest.mark.parametrize(("given", "used", "warns"), [(0, 0.18, True), (0.18, 0.18, False), (0.55, 0.55, False)])
def test_the_internal_pressure_is_at_least_an_enclosed_buildings(given, used, warns):
    result = project(("x", "steel.purlin", LIGHT | WIND | {"GCpi": given}))
    assert (result.calcs["x"]["GCpi"], bool(result.warnings)) == (used, warns)


@pytest.mark.parametrize(("weight", "warns"), [(4.25, True), (4.3, False), (6, False)])
def test_a_purlin_lighter_than_its_section_warns(weight, warns):
    assert bool(project(("x", "steel.purlin", LIGHT | {"purlin_weight": f"{weight} kg/m"})).warnings) == warns
