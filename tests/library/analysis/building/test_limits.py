"""Both sides of each limit, on four cantilever columns whose floor is too limp to bend them."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from support import run_module
from support.buildings import IRREGULAR, PLAIN, QUAKE, Run, inputs_of
from support.seismic import NEW, OLD
from support.verdicts import failed_rules

# The stiffness of one column, 3 EI / h³, in kN/m.
K = 3 * 25e6 * 1e-3 / 4**3


def _posts(*weights, stiffer=1.0):
    """12 m along X by 4 m. `stiffer` is on the columns of line A."""
    section = "A: 1 m2, J: 1e-9 m4, weight: 1e-6 kN/m, I: {0:.9f} m4, I22: {0:.9f} m4".format
    return QUAKE | inputs_of(f"""
        spans_x: [12 m]
        spans_y: [4 m]
        E: 25000 MPa
        storeys: {[{"name": f"L{at}", "height": "4 m", "weight": f"{w:.4f} kN"} for at, w in enumerate(weights, 2)]}
        sections: [{{name: K, {section(1e-3)}}}, {{name: KA, {section(1e-3 * stiffer)}}}, {{name: B, {section(1e-9)}}}]
        columns: [{{section: K, lines: [B]}}, {{section: KA, lines: [A]}}]
        beams: [{{section: B}}]
    """)


def _twist(stiffer):
    """Line B's drift over the mean, for a force along Y that is 0.6 m off the middle."""
    centre, along_y = 12 / (1 + stiffer), 2 * (1 + stiffer)
    turning = 2 * stiffer * centre**2 + 2 * (12 - centre) ** 2 + along_y * 2**2
    at_B, at_middle = (1 / along_y + (6.6 - centre) * (x - centre) / turning for x in (12, 6))
    return at_B / at_middle


def _twisted(ratio, changes="", code=None):
    return Run(_posts(100, stiffer=brentq(lambda each: _twist(each) - ratio, 1, 20)), changes, code)


@pytest.mark.parametrize(
    ("ratio", "KDS", "Ax"), [(1.199, "D", 1), (1.201, "D", (1.201 / 1.2) ** 2), (1.5, "C", 1.5625), (1.5, "B", 1)]
)
def test_torsion_is_amplified_above_1_2(ratio, KDS, Ax):
    run = _twisted(ratio, f"KDS: {KDS}")
    assert (run["r_torsion"], run["Ax_y"], run["Ax_x"]) == approx((ratio, Ax, 1), rel=1e-4)
    assert run["at_edges"] == (Ax > 1)
    x, FY, MZ = np.array([0, 0, 12, 12]), *run.results("reactions").where(case="Mty").of("FY", "MZ").T
    FX = run.results("reactions").where(case="Mty")["FX"]
    assert -(x @ FY - np.array([0, 4, 0, 4]) @ FX + MZ.sum()) == approx(Ax * 0.6 * run["V_y"], rel=1e-4)


@pytest.mark.parametrize(
    ("ratio", "changes", "code", "rho"),
    [
        (1.399, "rho: 1", NEW, 1),
        (1.401, "rho: 1", NEW, 1.3),
        (1.401, "rho: 1, KDS: C", NEW, 1),
        (1.401, "rho: 1", OLD, 1),
        (1.1, "rho: 1.1", NEW, 1.3),
    ],
)
def test_extreme_torsion_sets_rho(ratio, changes, code, rho):
    run = _twisted(ratio, changes, code)
    rows = run.results("reactions").where(joint="A1")
    combined, along_x, along_y = (abs(rows.where(case=case)["FX"][0]) for case in ("U3", "Ex", "Ey"))
    assert combined == approx(rho * (along_x + 0.3 * along_y), rel=1e-4)
    assert ("rho = 1.3" in run.warnings) == (rho > 1)


@pytest.mark.parametrize(
    ("theta", "amplifier", "fails"),
    [(0.0999, 1, False), (0.1001, 1 / 0.8999, False), (0.2499, 1 / 0.7501, False), (0.2501, 1 / 0.75, True)],
)
def test_p_delta(theta, amplifier, fails):
    """θ is P / (k h)."""
    run = Run(_posts(theta * 4 * K * 4))
    assert run["theta_x"] == approx(theta, rel=1e-4)
    assert run.storeys("V_design_x") == approx([amplifier * max(run["V_x"], run["Vt_x"])], rel=1e-4)
    assert ("P-delta" in " ".join(each.label for each in run.calc.checks if each.ok is False)) == fails


def _first_mode_share(lower):
    """Of a cantilever with two masses, whose upper one is 1."""
    masses = np.array([lower, 1])
    values, shapes = np.linalg.eig(np.array([[2, 5], [5, 16]]) * masses)
    shape = shapes[:, values.argmax()]
    return (masses @ shape) ** 2 / (masses @ shape**2) / masses.sum()


@pytest.mark.parametrize("share", [0.899, 0.901])
def test_the_modes_must_move_90_per_cent_of_the_mass(share):
    run = Run(_posts(100 * brentq(lambda each: _first_mode_share(each) - share, 0.01, 1), 100), "modes: 3")
    assert run["sum_U"] == approx(share, rel=1e-4)
    assert failed_rules(run.calc) == ({"mass_participation"} if share < 0.9 else set())


@pytest.mark.parametrize(("code", "share"), [(NEW, 1), (OLD, 0.85)])
@pytest.mark.parametrize("weight", [20, 1000])
def test_the_spectrum_is_scaled_up_but_never_down(code, share, weight):
    """With one mass, Vt is Sa W / R at its own period. The static period stops at Cu Ta, on the plateau."""
    period = 2 * np.pi * np.sqrt(weight / 9.80665 / (4 * K))
    modal, static = min(0.8, 0.5 / period) * weight / 8, 0.8 * weight / 8
    run = Run(_posts(weight), code=code)
    assert (run["Tx"], run["Vt_x"], run["V_x"]) == approx((period, modal, static), rel=1e-4)
    assert run["V_scaled_x"] == approx(max(modal, share * static), rel=1e-4)


@pytest.mark.parametrize(("share", "state"), [(0.899, "unchecked"), (0.901, "met")])
def test_a_typed_weight_is_doubted_below_90_per_cent(share, state):
    computed = 96 * 2.4 + 60 * 3.6 + 9 * 1.5 * 3.84
    run = Run(PLAIN | QUAKE, storeys=[PLAIN["storeys"][0], PLAIN["storeys"][1] | {"weight": f"{share * computed} kN"}])
    assert run.state("seismic_weight") == state
    assert ("well below" in run.warnings) == (share < 0.9)


@pytest.mark.parametrize("code", [NEW, OLD])
def test_the_static_forces_are_those_of_base_shear(code):
    quake = {name: QUAKE[name] for name in ("SDS", "TL", "R", "Ie")} | {"SD1": 0.35, "S1": 0.3}
    run = Run(IRREGULAR | quake, "I_beam: 0.9, I_column: 1", code)
    storeys = [
        {"name": row["name"], "height": row["height"], "weight": f"{weight} kN"}
        for row, weight in zip(IRREGULAR["storeys"], run.storeys("weight"), strict=True)
    ]
    for axis in "xy":
        given = {"storeys": storeys, "structure": "concrete_frame", "Tc": f"{run[f'T{axis}']} s"}
        alone = run_module("seismic.base_shear", code, **quake, **given)
        assert (run[f"T_{axis}"], run[f"Cs_{axis}"], run[f"V_{axis}"]) == approx((alone["T"], alone["Cs"], alone["V"]))
        assert run.storeys(f"F{axis}")[::-1] == approx(alone["Fx"])


def test_the_table_of_storeys_gives_the_buildings_own_torsion():
    """The building's ratio and Ax are held to OpenSees elsewhere; seismic.torsion works them from these columns."""
    run = Run(PLAIN | QUAKE, "loads: [{case: D, P: 900 kN, at: A1, storeys: Atap}]")

    def ratios(name, axis):
        return [a / b for a, b in zip(*(run.storeys(f"{name}_{end}_{axis}") for end in ("max", "avg")), strict=True)]

    assert max(*ratios("drift", "x"), *ratios("drift", "y")) == pytest.approx(run["r_torsion"])
    for axis in "xy":
        assert max(1, (max(ratios("delta", axis)) / 1.2) ** 2) == pytest.approx(run[f"Ax_{axis}"])
    assert max(run["Ax_x"], run["Ax_y"]) > 1
