"""The factors and the conditions of the load combinations."""

import pytest
from pytest import approx

from support import run_content, run_module


def combinations(code=None, **inputs):
    return run_module("loads.combinations", code, **{"SDS": 0.8, "rho": 1.3} | inputs)


def rows_of(calc, table, *cases):
    columns = (calc[f"{table}_{case}"] for case in cases)
    return {tuple(round(abs(factor), 5) for factor in row) for row in zip(*columns, strict=True)}


@pytest.mark.parametrize(("code", "total"), [pytest.param("SNI 1726:2012", 7.75, id="W3"), ("SNI 1726:2019", 1.75)])
def test_roof_live_load_beside_the_earthquake(code, total):
    """The sum for 2012 is from the fault list of release 1."""
    assert sum(combinations(code, roof_live="true")["service_Lr"]) == approx(total)


def test_every_factor_of_the_service_combinations():
    calc = combinations(orthogonal="false", roof_live="true", wind="true")
    assert rows_of(calc, "service", "D", "L", "Lr", "W", "Ex") == {
        *((1, 0, 0, 0, 0), (1, 1, 0, 0, 0), (1, 0, 1, 0, 0), (1, 0.75, 0.75, 0, 0)),
        *((1, 0, 0, 0.6, 0), (1, 0.75, 0.75, 0.45, 0), (0.6, 0, 0, 0.6, 0)),
        *((dead, 0, 0, 0, quake) for dead in (1.112, 0.488) for quake in (0.91, 0)),
        *((1.084, 0.75, 0, 0, quake) for quake in (0.6825, 0)),
    }
    assert sum(calc["service_Ex"]) == approx(0)
    assert (calc["n_service"], calc["E_cross"]) == (22, 0)


@pytest.mark.parametrize(("half", "factor"), [("true", 0.5), ("false", 1)])
def test_strength_and_overstrength_with_the_earthquake(half, factor):
    calc = combinations(Omega0=3, half_live=half, wind="true")
    for table, quakes in (("strength", (1.3, 0.39)), ("overstrength", (3, 0.9))):
        rows = {row for row in rows_of(calc, table, "D", "L", "Ey") if row[2]}
        assert rows == {(*gravity, quake) for gravity in ((1.36, factor), (0.74, 0)) for quake in quakes}
    assert (1.2, factor, 1) in rows_of(calc, "strength", "D", "L", "W")


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({}, "aman"),
        ({"rho": 1}, "aman"),
        ({"rho": 1.01}, "tidak aman"),
        ({"rho": 1.29}, "tidak aman"),
        ({"half_live": "true"}, "belum lengkap"),
        ({"half_live": "true", "live_use": "office"}, "aman"),
        ({"half_live": "true", "live_use": "parking"}, "tidak aman"),
        ({"orthogonal": "false", "KDS": "B", "SDS": 0.329}, "aman"),
        ({"orthogonal": "false", "KDS": "B", "SDS": 0.33}, "tidak aman"),
        ({"orthogonal": "false", "KDS": "C"}, "belum lengkap"),
    ],
)
def test_conditions_of_the_combinations(inputs, status):
    assert combinations(**inputs).status == status


@pytest.mark.parametrize(("factor", "warns"), [(1.24, True), (1.25, False)])
def test_an_overstrength_factor_that_no_system_has_warns(factor, warns):
    calc = {"calc": "x", "use": "loads.combinations", "with": {"SDS": 0.8, "rho": 1.3, "Omega0": factor}}
    assert bool(run_content([calc]).warnings) == warns
