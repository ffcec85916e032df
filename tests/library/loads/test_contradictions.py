"""Inputs that contradict the rest, and sound ones that must draw no warning."""

import pytest

from support import run_content, run_module


@pytest.mark.parametrize(("height", "status"), [(6.6, "belum lengkap"), (6.7, "aman")])
def test_a_mean_height_below_the_gable_roofs(height, status):
    # The roof's own is 4 + 12 / 4 = 7 m.
    building = {"V": "32 m/s", "exposure": "B", "z": "4 m", "width": "12 m", "length": "30 m", "slope": "45 deg"}
    assert run_module("loads.wind", **building, h_mean=f"{height} m").status == status


@pytest.mark.parametrize(("factor", "ok"), [(1.24, False), (1.25, True)])
def test_an_overstrength_that_no_system_has(factor, ok):
    assert run_module("loads.combinations", SDS=0.8, rho=1.3, Omega0=factor).ok == ok


@pytest.mark.parametrize("use", [{"use": "parking"}, {"use": "roof"}, {"use": "roof", "Lo": "3 kN/m2"}])
def test_asking_for_a_reduction_is_no_mistake_where_it_is_barred(use):
    assert not run_content(
        [{"calc": "x", "use": "loads.live", "with": use | {"area": "90 m2", "member": "beam"}}]
    ).warnings
