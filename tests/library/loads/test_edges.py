"""Defaults, rare branches and the ends of tables. Expected values are from ASCE 7's tables and plain geometry."""

import math

import pytest
from pytest import approx

from calcgen import InputError
from support.printout import PrintedRun
from support.svg_reading import wording

SHED = "V: 40 m/s, exposure: B, z: 10 m, h_mean: 10 m, length: 40 m"


def shed(ratio, slope=None, **inputs):
    return PrintedRun("loads.wind", SHED, width=f"{10 / ratio} m", slope=slope and f"{slope} deg", **inputs)


def test_a_floor_has_up_to_thirty_layers():
    assert PrintedRun("loads.dead", layers=[{"load": "1 kN/m2"}] * 30)["qD"] == approx(30)
    with pytest.raises(InputError, match="at most 30"):
        PrintedRun("loads.dead", layers=[{"load": "1 kN/m2"}] * 31)


def test_a_wall_needs_room_under_its_beam_and_a_usual_height():
    wall = "load: 2 kN/m2, length: 5 m"
    assert PrintedRun("loads.wall", wall, height="1 m", beam_depth="0.9 m")["PD"] == approx(1)
    with pytest.raises(InputError, match="as deep as"):
        PrintedRun("loads.wall", wall, height="1 m", beam_depth="1 m")
    assert [bool(PrintedRun("loads.wall", wall, height=f"{h} m").warnings) for h in (12, 12.1)] == [False, True]


def test_a_roof_without_a_slope_is_flat():
    assert PrintedRun("loads.live", "use: roof, area: 30 m2")["slope"] == shed(0.5)["slope"] == 0


@pytest.mark.parametrize(("slope", "kg"), [(49.9, 0.08), (50.1, 0)])
def test_rain_ends_at_fifty_degrees(slope, kg):
    assert PrintedRun("loads.rain", code="PPURG 1987", slope=f"{slope} deg")["R_kg"] == approx(kg)


@pytest.mark.parametrize(("long", "one_way"), [(8, False), (8.1, True)])
def test_a_long_panel_is_said_to_span_one_way(long, one_way):
    assert ("satu arah" in PrintedRun("loads.tributary", "load: 5 kPa, lx: 4 m", ly=f"{long} m").notes) == one_way


def test_the_members_of_a_truss_are_listed_and_the_first_web_members_worked():
    run = PrintedRun("loads.roof_geometry", "span: 12 m, slope: 45 deg, panels: 3")
    members = [(6, math.sqrt(8)), (6, 2), (2, 2), (2, 4), (1, 6), (2, math.sqrt(8)), (2, math.sqrt(20))]
    *rows, total = run.table("Panjang batang").rows
    assert [row[1:] for row in rows] == [approx((count, length, count * length)) for count, length in members]
    assert total[-1] == approx(sum(count * length for count, length in members))
    assert [step.name for step in run.calc.steps if step.name[:2] in ("V_", "D_")] == ["V_1", "D_1"]


def test_a_bare_gable_has_no_panels_and_no_overhang():
    run = PrintedRun("loads.roof_geometry", "span: 12 m, slope: 45 deg")
    assert (run["roof_length"], run.table("Panjang batang")) == (approx(math.sqrt(72)), None)
    assert "12" in wording(run.figure())


@pytest.mark.parametrize(
    ("ratio", "uplift", "leeward"), [(0.2, -0.6, -0.4), (0.375, -0.7, -0.45), (0.5, -0.8, -0.5), (1.5, -1.15, -0.65)]
)
def test_a_roof_between_ten_and_fifteen_degrees(ratio, uplift, leeward):
    run = shed(ratio, 12.5)
    assert (run["Cp_roof_uplift"], run["Cp_roof_leeward"]) == approx((uplift, leeward))


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [(0.49, (-0.9, -0.9, -0.5, -0.3)), (0.52, (-0.916, -0.892, -0.508)), (1.95, (-1.3, -0.7)), (2, (-1.3,))],
)
def test_a_zone_ends_where_the_roof_does(ratio, expected):
    run = shed(ratio)
    assert [run[f"Cp_zone{i}"] for i in range(1, 5) if f"Cp_zone{i}" in run.calc.values] == approx(expected)


@pytest.mark.parametrize(("slope", "status"), [(10, "aman"), (10.1, "belum lengkap")])
def test_the_eaves_are_the_mean_height_up_to_ten_degrees(slope, status):
    assert shed(0.25, slope).status == status


@pytest.mark.parametrize(("height", "warns"), [(300, False), (301, True)])
def test_an_unusual_mean_height_warns(height, warns):
    assert ("is unusual" in shed(0.25, h_mean=f"{height} m").warnings) == warns


@pytest.mark.parametrize(
    ("inputs", "message"), [({"h_mean": "9.9 m"}, "below the eaves"), ({"z": "366 m"}, "gradient")]
)
def test_heights_that_cannot_be(inputs, message):
    with pytest.raises(InputError, match=message):
        shed(0.25, **inputs)


@pytest.mark.parametrize("height", [2.2, 2.4])
def test_the_size_factor_is_one_for_a_vanishing_size(height):
    run = shed(0.25, z=f"{height} m", h_mean=f"{height} m", natural_period="60 s")
    # These heights give 0.0096 and 0.0105.
    eta = 4.6 * height / (60 * 0.45 * 0.914**0.25 * 40)
    assert run["R_h_x"] == approx(1 / eta - (1 - math.exp(-2 * eta)) / (2 * eta**2) if eta > 0.01 else 1)


@pytest.mark.parametrize(
    ("text", "code", "message"),
    [("use: machine_room", None, "no live load"), ("use: corridor, reduce: true", "PPURG 1987", "the building's use")],
)
def test_a_live_load_that_cannot_be_looked_up(text, code, message):
    with pytest.raises(InputError, match=message):
        PrintedRun("loads.live", text, code)
