"""The solver against published examples, SAP2000 and OpenSees. The data file credits each source."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest
import yaml
from numpy.testing import assert_allclose
from scipy import sparse

from calcgen.analysis.model import M3, RY, UX, UZ, V2, P
from calcgen.analysis.modes import Modes, SpectrumResponse
from calcgen.analysis.solution import Solution
from support.solver import along, floor_masses, floor_motions, forces_at
from support.solver_cases import accelerations, building_model, plane_model

CASES = yaml.safe_load(Path(__file__).with_name("reference_cases.yaml").read_text("utf-8"))
ECCENTRIC = CASES["building_eccentric"]


def index_of(things, name):
    return [each.name for each in things].index(name)


def spectrum_response(solution, modes, axis, spectrum):
    return SpectrumResponse(solution, modes, axis, accelerations(spectrum, modes.periods), spectrum["damping"])


@cache
def building(name):
    data = CASES[name]["building"]
    model, motions = building_model(data)
    solution, sizes = Solution(model), [(each["mass"], each["mass"], each["inertia"]) for each in data["floors"]]
    return solution, motions, Modes(solution, floor_masses(motions, sizes), data.get("modes"))


def agrees(found, expected):
    assert_allclose(found, expected, rtol=2e-5, atol=1e-9)


def agrees_with_published(name, found):
    assert found.keys() == CASES[name]["answers"].keys()
    for key, answer in CASES[name]["answers"].items():
        agrees(found[key], answer["computed"])
        # The mass percentages were printed to three decimals.
        assert_allclose(found[key], answer["published"], rtol=1e-3, atol=5e-4 * ("percent" in key))


def check_building(effect, measure, answers):
    solution, motions, _ = building("building_eccentric")
    model, drifts = solution.model, sparse.csr_array((np.eye(15) - np.eye(15, k=-3)) @ motions)
    agrees(measure(motions).reshape(-1, 3), answers["floor_UX_UY_RZ"])
    agrees(measure(drifts).reshape(-1, 3)[:, :2], answers["storey_drift_UX_UY"])
    for name, expected in answers["displacements"].items():
        agrees(effect.displacements[index_of(model.nodes, name)], expected)
    for name, expected in answers["reactions"].items():
        agrees(effect.reactions[list(solution.structure.supports).index(index_of(model.nodes, name))], expected)
    for name, expected in answers["forces_i_mid_j"].items():
        member = index_of(model.members, name)
        length = solution.elements.member_length[member]
        agrees(effect.forces(along(solution, member, [0, length / 2, length])), expected)


def test_the_eccentric_buildings_sections_and_modes():
    solution, _, modes = building("building_eccentric")
    sections = {member.section_name: member.section for member in solution.model.members}
    for name, expected in ECCENTRIC["section_properties"].items():
        agrees([getattr(sections[name], key) for key in expected], list(expected.values()))
    agrees(modes.periods, ECCENTRIC["answers"]["periods"])
    agrees(100 * modes.mass_ratios, ECCENTRIC["answers"]["mass_percent_UX_UY_RZ"])


@pytest.mark.parametrize(("case", "answers"), ECCENTRIC["answers"]["static"].items())
def test_the_eccentric_building_under_static_loads(case, answers):
    factors = ECCENTRIC["building"]["combinations"].get(case, {case: 1})
    response = building("building_eccentric")[0].combined(factors.items())
    assert_allclose(response.total_reaction[:3], answers["reaction_sum_FX_FY_FZ"], rtol=2e-5, atol=1e-7)
    check_building(response, lambda operator: operator @ response.displacements.ravel(), answers)


@pytest.mark.parametrize("axis", [0, 1])
def test_the_eccentric_building_under_the_spectrum(axis):
    solution, _, modes = building("building_eccentric")
    response = spectrum_response(solution, modes, axis, ECCENTRIC["building"]["spectrum"])
    answers = ECCENTRIC["answers"]["cqc"]["XY"[axis]]
    sums = sparse.csr_array(np.tile(np.eye(6)[:2], len(solution.structure.supports)))
    agrees(response.of(sums @ solution.structure.support_forces), answers["base_shear_FX_FY"])
    check_building(response, response.of, answers)


def test_popovs_three_bar_truss():
    response = Solution(plane_model(CASES["published_popov_truss"]["model"])).cases["P"]
    found = {"P": response.starts[:, P], "UZ of node 4": response.displacements[3, UZ]}
    agrees_with_published("published_popov_truss", found)


def test_csi_example_1_022():
    data = CASES["published_csi_1_022"]["model"]
    solution = Solution(plane_model(data))
    motions = floor_motions(solution.model, [floor["at"][:2] for floor in data["diaphragms"].values()])
    modes = Modes(solution, floor_masses(motions, [(mass[0], 0, 0) for mass in data["masses"].values()]))
    found = {"periods": modes.periods}
    for name, effect in (
        ("LAT", solution.cases["LAT"]),
        ("CQC", spectrum_response(solution, modes, 0, data["spectrum"])),
    ):
        base = effect.forces(along(solution, 0, [0]))[0]
        found[f"{name} roof UX"] = effect.displacements[-1, UX]
        found |= {f"{name} CA1 P": base[P], f"{name} CA1 M3 at the base": base[M3]}
    agrees_with_published("published_csi_1_022", found)


def test_csi_example_1_024():
    solution, motions, modes = building("published_csi_1_024")
    response = spectrum_response(solution, modes, 0, CASES["published_csi_1_024"]["building"]["spectrum"])
    found = {"periods": modes.periods, "CQC X roof centre UX": response.of(motions)[3]}
    found |= {"mass percent UX": 100 * modes.mass_ratios[:, 0], "mass percent UY": 100 * modes.mass_ratios[:, 1]}
    agrees_with_published("published_csi_1_024", found)


def plane_figures(name, shear_area=0.0):
    solution = Solution(plane_model(CASES[name]["model"], shear_area))
    (response,) = solution.cases.values()
    ends = [forces_at(response, at, [0, length]) for at, length in enumerate(solution.elements.member_length)]
    return {
        "P_V2_M3_at_i_and_j": np.array(ends)[..., [P, V2, M3]],
        "displacements_UX_UZ_RY": response.displacements[:, [UX, UZ, RY]],
        "reactions_FX_FZ_MY": response.reactions[:, [UX, UZ, RY]],
    }


@pytest.mark.parametrize("name", ["sap2000_frame", "sap2000_strutted_beam"])
def test_plane_frames_agree_with_opensees(name):
    found = plane_figures(name)
    for key, expected in CASES[name]["answers"]["computed"].items():
        agrees(found[key], list(expected.values()))


@pytest.mark.parametrize(
    ("name", "shear_area", "share"),
    [("sap2000_frame", 1, 2e-5), ("sap2000_strutted_beam", 1, 5e-4), ("sap2000_strutted_beam", 0, 1e-3)],
)
def test_plane_frames_agree_with_sap2000(name, shear_area, share):
    found = plane_figures(name, shear_area)
    for key, printed in CASES[name]["answers"]["sap2000"].items():
        expected = list(printed.values())
        assert_allclose(found[key], expected, rtol=0, atol=share * np.abs(expected).max())
