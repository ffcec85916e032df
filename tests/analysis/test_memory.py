"""The results that are kept between builds. tests/preview/test_state.py shows the preview using them."""

import weakref
from dataclasses import dataclass

import pytest

from calcgen.analysis.memory import MOST_BYTES, forget, remembered


@dataclass
class Sized:
    nbytes: int


@remembered
def work(name, nbytes=0):
    if name == "faulty":
        raise ValueError(name)
    return Sized(nbytes)


@pytest.fixture(autouse=True)
def empty_memory():
    forget()
    yield
    forget()


def still_held(*jobs):
    """After each job has run in turn, the places of those whose results have not been freed."""
    results = [weakref.ref(work(*job)) for job in jobs]
    return [at for at, result in enumerate(results) if result()]


def test_only_the_same_work_on_equal_arguments_gives_the_same_result():
    first = work(("a", 1.5))
    assert work(("a", 3 / 2)) is first
    assert work(("a", 1.5000001)) is not first
    assert work(("a", 1.5), nbytes=1) is not first
    assert remembered(lambda name: Sized(0))(("a", 1.5)) is not first
    forget()
    assert work(("a", 1.5)) is not first


def test_a_failure_comes_again():
    for _ in range(2):
        with pytest.raises(ValueError, match="faulty"):
            work("faulty")


@pytest.mark.parametrize(("extra", "kept"), [(0, 12), (1, 11)])
def test_the_oldest_results_are_freed_past_the_bound(extra, kept):
    """Ten tenths fit, and the two largest are not counted."""
    assert still_held(*((name, MOST_BYTES // 10 + extra) for name in range(30))) == list(range(30 - kept, 30))


def test_a_result_that_is_used_again_outlasts_those_that_are_not():
    assert still_held(*((name, MOST_BYTES) for name in "abcad")) == [0, 2, 3, 4]


def test_many_tiny_results_are_bounded_too():
    assert 1000 < len(still_held(*((name,) for name in range(3200)))) < 3200


def test_small_analyses_and_a_huge_one_do_not_drive_each_other_out():
    jobs = [("solution", 2 * MOST_BYTES), ("rows", 5 * MOST_BYTES), *((beam,) for beam in range(200))]
    assert len(still_held(*jobs)) == len(jobs)


def test_a_huge_analysis_takes_the_place_of_its_earlier_self():
    jobs = [((stage, edit), size * MOST_BYTES) for edit in range(3) for stage, size in (("solution", 2), ("rows", 5))]
    assert still_held(*jobs) == [4, 5]
