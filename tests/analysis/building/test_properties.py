"""What holds for any building."""

import numpy as np
import pytest
from pytest import approx

from support.buildings import Run, close
from support.random_buildings import random_building


@pytest.fixture(scope="module", params=range(4))
def seed(request):
    return request.param


@pytest.fixture(scope="module")
def run(seed):
    return Run(random_building(seed))


def _envelope(run, name, **where):
    rows = run.results("forces").where(case_type="Combination", **where)
    members = np.unique(np.char.add(rows["story"], rows["member"]), return_inverse=True)[1]
    sizes = np.zeros(members.max() + 1)
    np.maximum.at(sizes, members, np.abs(rows[name]))
    return np.sort(sizes)


def test_the_reactions_balance_the_loads(run):
    assert run["imbalance"] == 0
    for axis, force in (("x", "FX"), ("y", "FY")):
        reactions = run.results("reactions").where(case=f"EQ{axis}")
        assert (reactions[force].sum(), reactions["FZ"].sum()) == approx((-run[f"V_{axis}"], 0), abs=1e-6)
    assert run.results("modes").of("UX", "UY", "RZ").sum(axis=0) == approx([1, 1, 1])


@pytest.mark.parametrize("turned", [True, False], ids=["turned", "mirrored"])
def test_a_turned_or_mirrored_building_behaves_alike(seed, run, turned):
    other = Run(random_building(seed, swapped=turned, mirrored=True))
    assert other.results("modes")["T"] == approx(run.results("modes")["T"], rel=1e-5)
    for axis, its in zip("xy", "yx" if turned else "xy", strict=True):
        for name in ("T", "V_", "Vt_", "Ax_", "theta_"):
            assert other[name + its] == approx(run[name + axis], rel=1e-5)
        for name in ("drift_", "V_design_", "drift_max_", "stiffness_"):
            assert other.storeys(name + its) == close(run.storeys(name + axis))
    for name in ("M3", "V2", "T"):
        assert _envelope(other, name, kind="beam") == close(_envelope(run, name, kind="beam"), 1e-4)
    for name, its in (("P", "P"), ("M3", "M2" if turned else "M3"), ("M2", "M3" if turned else "M2")):
        assert _envelope(other, its, kind="column") == close(_envelope(run, name, kind="column"), 1e-4)


def test_more_load_gives_that_much_more_weight_and_no_shorter_period(seed, run):
    building = random_building(seed)
    added = {"case": "D", "P": "40 kN", "at": ["A1"], "storeys": ["L3"]}
    heavier = Run(building, loads=[*building.get("loads", []), added])
    gains = heavier.storeys("weight") - run.storeys("weight")
    assert gains == approx([0, 40, 0][: len(gains)], abs=1e-9)
    assert heavier.total("D") == approx(run.total("D") + 40)
    assert (heavier.results("modes")["T"] >= run.results("modes")["T"] - 1e-12).all()
