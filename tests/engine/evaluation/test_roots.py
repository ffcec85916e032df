"""The one bracketing root finder."""

import math

import pytest

from calcgen.engine.evaluation.roots import find_root


@pytest.mark.parametrize(("zero", "found"), [(-0.5, 0), (0.25, 0.25), (1.5, 1)])
def test_the_solver_gives_the_root_or_the_nearer_end(zero, found):
    assert find_root(lambda x: x - zero, 0, 1, 1e-12) == pytest.approx(found)


@pytest.mark.parametrize("power", [0.2, 5])
def test_the_solver_takes_under_half_of_the_forty_steps_of_bisection(power):
    tried = []
    found = find_root(lambda x: tried.append(x) or x**power - 0.5, 0, 1, 1e-12)
    assert found == pytest.approx(0.5 ** (1 / power), abs=1e-11)
    assert len(tried) < 20


def test_the_solver_closes_in_on_a_jump():
    assert find_root(lambda x: -0.001 if x < 0.3 else 1, 0, 1, 1e-12) == pytest.approx(0.3, abs=1e-9)


@pytest.mark.parametrize("zero", [0.3, 1e-300])
def test_with_no_tolerance_the_solver_finds_the_very_float(zero):
    assert find_root(lambda x: -1 if x < zero else 1, 0, 1) == zero


def test_among_several_roots_halving_follows_the_sign_at_each_middle():
    """The function rises through zero at 0.1, 0.5 and 0.9. It is negative at 0.475 and at 0.7125."""
    assert find_root(lambda x: -math.cos(5 * math.pi * x), 0, 0.95) == pytest.approx(0.9)
