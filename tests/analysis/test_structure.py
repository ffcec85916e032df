"""Which structures are mechanisms, against the rank of their kinematic matrix, which owes nothing to stiffness."""

from itertools import product

import numpy as np
import pytest

from calcgen.analysis.model import RY, UX, UZ, Member, Model, Node, Section
from calcgen.analysis.solution import Solution
from calcgen.errors import CalcError

GRID = np.array(list(product((0, 1.3, 3, 12), (0, 0.05, 2.1, 4.2))))
SUPPORTS = [(), (), (), (UZ,), (UX, UZ), (UX, UZ, RY)]


def rectangle(b, h, shears):
    return Section(2e7, 8e6, b * h, b * h**3 / 12, shear_area=shears * b * h / 1.2)


def random_frame(random, shears):
    count = random.integers(2, 7)
    nodes = tuple(Node("", x, 0, z, SUPPORTS[random.integers(6)]) for x, z in random.permutation(GRID)[:count])
    pairs = {(random.integers(at), at) for at in range(1, count)}
    pairs |= {tuple(sorted(random.choice(count, 2, replace=False))) for _ in range(random.integers(4))}
    sections = rectangle(0.3, 0.5, shears), rectangle(0.1, 0.1, shears), rectangle(1, 2, shears)
    members = [Member("", pair, sections[random.integers(3)], tuple(random.random(2) < 0.4)) for pair in sorted(pairs)]
    return Model(nodes, tuple(members), (), plane=True)


def can_move_unstrained(model):
    """Each row is a member's stretch, or the turn of a rigid end against its chord."""
    rows = []
    for member in model.members:
        (i, j), ends = member.nodes, list(member.nodes)
        dx, dz = model.nodes[j].x - model.nodes[i].x, model.nodes[j].z - model.nodes[i].z
        rows.append(np.zeros((len(model.nodes), 3)))
        rows[-1][ends, :2] = (-dx, -dz), (dx, dz)
        for node in (node for node, hinged in zip(ends, member.hinges, strict=True) if not hinged):
            rows.append(np.zeros((len(model.nodes), 3)))
            rows[-1][ends, :2], rows[-1][node, 2] = ((dz, -dx), (-dz, dx)), dx**2 + dz**2
    matrix = np.array(rows)
    free = np.array([[freedom not in node.held for freedom in (UX, UZ, RY)] for node in model.nodes])
    free[:, 2] &= matrix[:, :, 2].any(axis=0)
    return bool(free.any()) and np.linalg.matrix_rank(matrix[:, free], tol=1e-10) < free.sum()


def is_refused(model):
    try:
        Solution(model)
    except CalcError as error:
        return "mechanism" in error.message
    return False


@pytest.mark.parametrize("shears", [False, True])
def test_mechanisms_are_refused_and_nothing_else(shears):
    random = np.random.default_rng(1)
    models = [random_frame(random, shears) for _ in range(100)]
    expected = list(map(can_move_unstrained, models))
    assert 30 < sum(expected) < 70
    assert list(map(is_refused, models)) == expected


@pytest.mark.parametrize("length", [0.003, 0.01, 0.02, 0.05])
def test_the_shear_of_a_stub_does_not_hide_that_it_swings(length):
    nodes = Node("A", 0, 0, 0, (UX, UZ, RY)), Node("B", 0, 0, length)
    assert is_refused(Model(nodes, (Member("", (0, 1), rectangle(1, 2, True), (True, False)),), (), plane=True))
