"""Wind, against ASCE 7's tables and formulas as they are written out here."""

import math

import pytest
from pytest import approx

from support import run_content, run_module

SITE = {"V": "40 m/s", "exposure": "B"}
TOWER = SITE | {"z": "100 m", "width": "30 m", "length": "45 m"}
SLOPES = (10, 15, 20, 25, 30, 35, 45)
# By h/L: the windward roof's two cases, and the leeward roof, in hundredths.
ROOFS = {
    0.25: ((-70, -50, -30, -20, -20, 0, 0), (-18, 0, 20, 30, 30, 40, 40), (-30, -50, -60, -60, -60, -60, -60)),
    0.5: ((-90, -70, -40, -30, -20, -20, 0), (-18, -18, 0, 20, 20, 30, 40), (-50, -50, -60, -60, -60, -60, -60)),
    1: ((-130, -100, -70, -50, -30, -20, 0), (-18, -18, -18, 0, 20, 20, 40), (-70, -60, -60, -60, -60, -60, -60)),
}


def wind(code=None, **inputs):
    return run_module("loads.wind", code, **SITE | inputs)


def shed(ratio, slope, length=40):
    return wind(z="10 m", h_mean="10 m", width=f"{10 / ratio} m", length=f"{length} m", slope=f"{slope} deg")


def roof_of(calc):
    return [100 * calc[f"Cp_roof_{name}"] for name in ("uplift", "windward", "leeward")]


def warnings_of(code="SNI 1727:2020", **inputs):
    return " ".join(map(str, run_content([{"calc": "x", "use": "loads.wind", "code": code, "with": inputs}]).warnings))


@pytest.mark.parametrize("ratio", ROOFS)
def test_every_roof_coefficient(ratio):
    for slope, *expected in zip(SLOPES, *ROOFS[ratio], strict=True):
        assert roof_of(shed(ratio, slope)) == approx(expected)
    assert roof_of(shed(ratio, 52.5)) == approx([0, 50, -60])
    assert roof_of(shed(ratio, 60)) == approx([60, 60, -60])


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [(0.4, (-0.9, -0.9, -0.5, -0.3)), (0.5, (-0.9, -0.9, -0.5)), (0.8, (-1.14, -0.78, -0.62)), (1, (-1.3, -0.7))],
)
def test_zones_of_a_flat_roof(ratio, expected):
    calc = shed(ratio, 9.9)
    assert [calc[f"Cp_zone{i}"] for i in range(1, 5) if f"Cp_zone{i}" in calc.values] == approx(expected)
    assert calc["Cp_roof_least"] == -0.18


@pytest.mark.parametrize(("length", "expected"), [(40, -0.5), (20, -0.3), (10, -0.2), (80 / 3, -0.4)])
def test_leeward_wall(length, expected):
    assert shed(0.25, 0, length)["Cp_leeward"] == approx(expected)


@pytest.mark.parametrize(("exposure", "alpha", "zg"), [("B", 7, 1200), ("C", 9.5, 900), ("D", 11.5, 700)])
@pytest.mark.parametrize(("code", "factors"), [("SNI 1727:2020", {"Ke": 0.9}), ("SNI 1727:2013", {})])
def test_velocity_pressure(exposure, alpha, zg, code, factors):
    calc = wind(code, z="3 m", exposure=exposure, Kzt=1.2, **factors)
    kz = 2.01 * (4.6 / (zg * 0.3048)) ** (2 / alpha)
    assert calc["qz"] == approx(0.613 * kz * 1.2 * 0.85 * factors.get("Ke", 1) * 1600)


def test_minimum_loads_torsion_and_mean_height():
    calc = wind(V="25 m/s", z="4 m", width="12 m", length="30 m", slope="45 deg", enclosure="partial")
    assert [calc[name] for name in ("h_mean", "p_wall", "p_roof", "GCpi")] == approx([7, 0.77, 0.38, 0.55])
    net = 0.85 * (0.8 * calc["qz"] + 0.5 * calc["qh"]) / 1000
    assert calc["MT"] == approx(0.75 * net * 30 * 4.5)
    assert wind(z="4 m", width="12 m", length="30 m", slope="10 deg")["h_mean"] == 4
    assert wind(z="4 m", width="12 m", length="30 m", slope="10.1 deg")["h_mean"] > 4


@pytest.mark.parametrize(("height", "warns"), [(6.6, True), (6.7, False)])
def test_a_mean_height_below_the_roofs_warns(height, warns):
    found = warnings_of(**SITE, z="4 m", width="12 m", length="30 m", slope="45 deg", h_mean=f"{height} m")
    assert ("h_mean is below" in found) == warns


def test_m6_a_tall_building_is_not_taken_for_rigid():
    """From the fault list of release 1."""
    inputs = TOWER | {"length": "30 m"}
    assert [check.rule for check in wind(**inputs).checks if check.ok is None] == ["gust_effect"]
    assert "may not be rigid" in warnings_of(**inputs)


@pytest.mark.parametrize(
    ("height", "width", "rigid"),
    [(14.6, 8, True), (14.7, 8, False), (18.3, 18.3, True), (18.3, 18.2, False), (18.4, 30, False)],
)
def test_which_buildings_are_low(height, width, rigid):
    assert (wind(z=f"{height} m", width=f"{width} m", length="40 m").status == "aman") == rigid


# c, ℓ in ft, 1/ε, b, 1/α and the least height in ft.
TURBULENCE = {"B": (0.3, 320, 3, 0.45, 4, 30), "C": (0.2, 500, 5, 0.65, 6.5, 15), "D": (0.15, 650, 8, 0.8, 9, 7)}


def gust(exposure, h, face, depth, n=None, damping=0.01):
    c, scale, root, b, alpha, least = TURBULENCE[exposure]
    z = max(0.6 * h, least * 0.3048)
    intensity, length = c * (10 / z) ** (1 / 6), scale * 0.3048 * (z / 10) ** (1 / root)
    response = 3.4**2 / (1 + 0.63 * ((face + h) / length) ** 0.63)
    if n:
        speed = b * (z / 10) ** (1 / alpha) * 40
        etas = (size * n / speed for size in (4.6 * h, 4.6 * face, 15.4 * depth))
        rh, rb, rl = (1 / eta - (1 - math.exp(-2 * eta)) / (2 * eta**2) for eta in etas)
        reduced, peak = n * length / speed, math.sqrt(2 * math.log(3600 * n))
        spectrum = 7.47 * reduced / (1 + 10.3 * reduced) ** (5 / 3)
        response += (peak + 0.577 / peak) ** 2 * spectrum * rh * rb * (0.53 + 0.47 * rl) / damping
    return 0.925 * (1 + 1.7 * intensity * math.sqrt(response)) / (1 + 1.7 * 3.4 * intensity)


@pytest.mark.parametrize("exposure", TURBULENCE)
@pytest.mark.parametrize("height", [3, 100])
def test_gust_factor_of_a_flexible_building(exposure, height):
    calc = wind(**TOWER | {"exposure": exposure, "z": f"{height} m"}, natural_period="3 s")
    across, along = gust(exposure, height, 45, 30, 1 / 3), gust(exposure, height, 30, 45, 1 / 3)
    assert (calc["Gf_x"], calc["Gf_y"], calc["G"]) == approx((across, along, max(across, along)), rel=1e-4)
    assert calc["p_side"] == approx(-0.7 * calc["G"] * calc["qh"] / 1000)


def test_a_rigid_building_and_a_lower_gust_factor():
    assert wind(**TOWER, natural_period="1 s")["G"] == 0.85
    assert "Gf_x" in wind(**TOWER, natural_period="1.01 s").values
    assert wind(**TOWER, natural_period="3 s", G=1.5)["G"] == 1.5
    least = gust("B", 100, 30, 45)
    assert wind(**TOWER, natural_period="1 s", G=0.849)["G_rigid"] == approx(least, rel=1e-4)
    assert wind(**TOWER, natural_period="1 s", G=f"{least + 0.001:.4f}").ok
    assert not wind(**TOWER, natural_period="1 s", G=f"{least - 0.001:.4f}").ok


def test_ppurg_coefficients():
    calc = run_module("loads.wind", "PPURG 1987", slope="64 deg", pressure="500 N/m2")
    names = ("windward", "leeward", "side", "roof_windward", "roof_leeward")
    assert [calc[f"p_{name}"] for name in names] == approx([0.45, -0.2, -0.2, 0.44, -0.2])


@pytest.mark.parametrize(("own", "status"), [(-0.39, "belum lengkap"), (-0.4, "aman"), (-0.6, "aman")])
def test_ones_own_ppurg_coefficient_is_not_milder_in_silence(own, status):
    calc = run_module("loads.wind", "PPURG 1987", slope="30 deg", Cp_roof_leeward=own)
    assert (calc.status, calc["Cp_roof_leeward"]) == (status, own)


@pytest.mark.parametrize(("height", "status"), [(75, "aman"), (75.1, "belum lengkap")])
def test_a_short_period_does_not_make_a_tower_rigid(height, status):
    assert wind(**TOWER | {"z": f"{height} m"}, natural_period="0.4 s").status == status


def test_a_coefficient_meant_for_ppurg_gives_way_on_a_steep_roof():
    calc = wind(V="40 m/s", exposure="B", z="5 m", width="8 m", length="20 m", slope="65 deg", Cp_roof_windward=0.1)
    assert calc["Cp_roof_windward"] == approx(0.65)
