"""The signs that the combinations give to a spectrum, against every choice of signs on the plain cases."""

from itertools import product
from unittest.mock import patch

import numpy as np
import pytest
from pytest import approx

from calcgen.analysis.model import M3
from calcgen.library.analysis.building import procedure
from support import run_module
from support.buildings import FORCES, IRREGULAR, PLAIN, QUAKE, REACTIONS, Run, close

# The factors on D and L, and on Ex and Ey, for SDS = 0.8 and rho = 1.3.
GROUPS = list(product(((1.36, 1), (0.74, 0)), ((1.3, 0.39), (0.39, 1.3))))


@pytest.fixture(scope="module")
def run():
    with patch.object(procedure, "offer_results", wraps=procedure.offer_results) as offer:
        found = Run(IRREGULAR | QUAKE)
    found.solved = offer.call_args.args[1]
    return found


def _names(group):
    """Three combinations of gravity alone come first."""
    return [f"U{4 + 4 * group + at}" for at in range(4)]


def _parts(rows, names, group):
    (dead, live), (along_x, along_y) = GROUPS[group]
    D, L, Ex, Ey = (rows.where(case=case).of(*names) for case in ("D", "L", "Ex", "Ey"))
    return dead * D + live * L, along_x * Ex + along_y * Ey


@pytest.mark.parametrize("group", range(4))
@pytest.mark.parametrize(
    ("table", "names"), [("forces", ("P", "M2", "M3")), ("reactions", ("FZ", "MX", "MY")), ("reactions", REACTIONS[:3])]
)
def test_each_column_and_support_meets_all_eight_sets_of_signs(run, table, names, group):
    rows = run.results(table).where(kind="column") if table == "forces" else run.results(table)
    gravity, quake = _parts(rows, names, group)
    steps = product(_names(group), ("tekan", "tarik"))
    found = np.array([rows.where(case=case, step=step).of(*names) for case, step in steps])
    for signs in product((1, -1), repeat=3):
        assert np.abs(found - (gravity + np.array(signs) * quake)).max(axis=2).min(axis=0).max() < 1e-8


def _at_shared_stations(rows):
    """Each case has further stations at its own peaks, and a spectrum has none."""
    places = list(zip(rows["story"], rows["member"], rows["station"], strict=True))
    shared = {place for place, case in zip(places, rows["case"], strict=True) if case == "Ex"}
    return rows.only(np.array([place in shared for place in places]))


def test_each_beam_meets_the_earthquake_both_ways_at_every_station(run):
    rows = _at_shared_stations(run.results("forces").where(kind="beam"))
    for group in range(4):
        gravity, quake = _parts(rows, FORCES, group)
        found = np.array([rows.where(case=case).of(*FORCES) for case in _names(group)])
        assert np.abs(found.max(axis=0) - (gravity + quake)).max() < 1e-8
        assert np.abs(found.min(axis=0) - (gravity - quake)).max() < 1e-8


@pytest.mark.parametrize("group", range(4))
def test_the_tabled_peak_of_a_beam_is_that_of_dense_sampling(run, group):
    results, (gravity, (along_x, along_y)) = run.solved, GROUPS[group]
    segments, members = results.solution.segments, results.solution.model.members
    points, effects = segments.sampled(50), {each.case: each.effect for each in results.loadings}
    factors = dict(zip(("D", "L", "Ex", "Ey"), (*gravity, along_x, along_y), strict=True))
    moments = sum(factor * effects[case]().forces(points)[:, M3] for case, factor in factors.items())
    dense, tabled = np.zeros((2, len(members)))
    np.maximum.at(dense, segments.member[points.segment], moments)
    chosen = np.isin(
        results.forces.loading, [at for at, its in enumerate(results.loadings) if its.case in _names(group)]
    )
    np.maximum.at(tabled, results.forces.subject[chosen], results.forces.values[chosen, M3])
    assert (tabled >= 0.9995 * dense - 1e-9).all()


@pytest.mark.parametrize(
    ("roof", "count"), [({}, 18), ({"qLr": "1 kN/m2"}, 19), ({"qLr": "1 kN/m2", "qR": "1 kN/m2"}, 21)]
)
def test_the_combinations_are_those_of_loads_combinations(roof, count):
    """The static earthquake keeps its signs, so the mean of the two turns of torsion is a plain sum."""
    run = Run(PLAIN | QUAKE, "analysis: static", storeys=[PLAIN["storeys"][0], PLAIN["storeys"][1] | roof])
    flags = {"orthogonal": True, "roof_live": "qLr" in roof, "rain": "qR" in roof}
    listed, rows = (
        run_module("loads.combinations", SDS=0.8, rho=1.3, **flags),
        run.results("reactions").where(joint="A1"),
    )
    cases = {"D": "D", "L": "L", "Ex": "EQx", "Ey": "EQy"} | {key[1:]: key[1:] for key in roof}
    plain = np.array([rows.where(case=case).of(*REACTIONS)[0] for case in cases.values()])
    assert listed["n_strength"] == approx(count)
    for prefix, kind, case_type in (("U", "strength", "Combination"), ("S", "service", "Service")):
        factors = np.array([listed[f"{kind}_{case}"] for case in cases]).T
        names = [f"{prefix}{at + 1}" for at in range(len(factors))]
        assert list(dict.fromkeys(rows.where(case_type=case_type)["case"])) == names
        assert np.array([rows.where(case=name).of(*REACTIONS).mean(axis=0) for name in names]) == close(factors @ plain)
