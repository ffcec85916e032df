"""Shear buildings, whose modes have a closed form (Chopra, Dynamics of Structures, chapters 12 and 13)."""

from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy import sparse

from calcgen.analysis.model import M3, RX, RY, UX, UZ, V2, Member, Model, Node
from calcgen.analysis.modes import Modes, SpectrumResponse, correlation
from calcgen.analysis.solution import Solution
from support.solver import FIXED, SECTION, along, floor_masses, floor_motions

HEIGHT, MASS, SIDE = 3.5, 40.0, 6.0
STIFFNESS = 4 * 12 * SECTION.E * SECTION.I33 / HEIGHT**3


def shear_building(storeys, I22=SECTION.I22, inertia=100.0, count=None):
    """Four columns whose ends cannot turn."""
    corners = list(product((0, SIDE), repeat=2))
    nodes = tuple(
        Node("", x, y, level * HEIGHT, (UZ, RX, RY) if level else FIXED)
        for level in range(storeys + 1)
        for x, y in corners
    )
    members = tuple(Member("", (at, at + 4), SECTION._replace(I22=I22, J=0.0)) for at in range(4 * storeys))
    floors = tuple(tuple(range(4 * level, 4 * level + 4)) for level in range(1, storeys + 1))
    solution = Solution(Model(nodes, members, (), diaphragms=floors))
    motions = floor_motions(solution.model, [(SIDE / 2, SIDE / 2)] * storeys)
    return solution, motions, Modes(solution, floor_masses(motions, [(MASS, MASS, inertia)] * storeys), count)


def exact_modes(storeys):
    """Along X: the circular frequencies, and a column for each shape times its participation factor."""
    angles = (2 * np.arange(storeys) + 1) * np.pi / (2 * storeys + 1)
    shapes = np.sin(np.outer(np.arange(1, storeys + 1), angles))
    return 2 * np.sqrt(STIFFNESS / MASS) * np.sin(angles / 2), shapes * shapes.sum(axis=0) / (shapes**2).sum(axis=0)


def test_periods_shapes_and_mass_ratios():
    _, motions, modes = shear_building(5)
    omega, shapes = exact_modes(5)
    along_x = modes.mass_ratios[:, 0] > 1e-9
    assert modes.periods[along_x] == approx(2 * np.pi / omega)
    assert_allclose((motions[::3] @ modes.shapes * modes.participation[:, 0])[:, along_x], shapes)
    assert modes.mass_ratios[along_x, 0] == approx(shapes.mean(axis=0))
    assert modes.mass_ratios.sum(axis=0) == approx([1, 1, 1])
    assert modes.periods[modes.dominant(1)] == approx(2 * np.pi / omega[0] * np.sqrt(SECTION.I33 / SECTION.I22))


def test_a_count_keeps_the_longest_periods_and_a_floor_with_no_inertia_has_no_twisting_mode():
    assert shear_building(3, count=4)[2].periods == approx(shear_building(3)[2].periods[:4])
    modes = shear_building(3, inertia=0.0)[2]
    assert len(modes.periods) == 6
    assert modes.mass_ratios.sum(axis=0) == approx([1, 1, 0])


@pytest.mark.parametrize("storeys", [1, 2, 3, 5])
@pytest.mark.parametrize(
    ("I22", "inertia"),
    # The same periods along X and Y; in all three ways; and along Y and about Z.
    [(SECTION.I33, 100.0), (SECTION.I33, MASS * SIDE**2 / 2), (SECTION.I33 / 3, MASS * SIDE**2)],
)
def test_modes_of_equal_period_each_move_in_one_way(storeys, I22, inertia):
    modes = shear_building(storeys, I22, inertia)[2]
    assert np.isclose(np.diff(modes.periods), 0).sum() >= storeys
    assert ((modes.mass_ratios > 1e-9).sum(axis=1) == 1).all()
    assert modes.mass_ratios.max(axis=0) == approx([exact_modes(storeys)[1][:, 0].mean()] * 3)


def test_the_correlation_of_two_modes():
    # By hand, with r = 0.9: 8 × 0.0025 × 1.9 × 0.85381 / (0.0361 + 0.03249).
    assert_allclose(correlation(np.array([1.0, 0.9]), 0.05), [[1, 0.47303], [0.47303, 1]], rtol=1e-5)


@pytest.mark.parametrize("damping", [None, 0.05, 0.3])
def test_each_quantity_is_combined_from_its_own_modal_values(damping):
    solution, motions, modes = shear_building(4)
    omega, shapes = exact_modes(4)
    response = SpectrumResponse(solution, modes, 0, 1 / modes.periods**0.5, damping)
    by_mode = shapes * (omega / (2 * np.pi)) ** 0.5 / omega**2
    weights = correlation(2 * np.pi / omega, damping) if damping else np.eye(4)

    def combined(values):
        return np.sqrt(np.diag(values @ weights @ values.T))

    difference = np.eye(4) - np.eye(4, k=-1)
    drifts = combined(difference @ by_mode)
    assert response.displacements[4::4, UX] == approx(combined(by_mode))
    assert response.of(sparse.csr_array(difference @ motions[::3])) == approx(drifts)
    assert drifts[-1] > 1.05 * np.diff(combined(by_mode))[-1]
    assert response.reactions[:4, UX] == approx([STIFFNESS * drifts[0] / 4] * 4)
    x, shear = np.linspace(0, HEIGHT, 8), STIFFNESS * drifts[-1] / 4
    forces = response.forces(along(solution, 12, x))
    assert forces[:, V2] == approx([shear] * 8)
    assert forces[:, M3] == approx(shear * np.abs(x - HEIGHT / 2))
