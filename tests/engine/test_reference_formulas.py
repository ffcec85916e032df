"""The project's reference cases for formulas: each holds a trap that other calculation tools have fallen into."""

from pathlib import Path

import pytest
import yaml

import calcgen
from support.calculator import assert_survives

PROJECT = Path(__file__).with_name("formulas.yaml")
CALCS = yaml.safe_load(PROJECT.read_text(encoding="utf-8"))["chapters"][0]["content"]


@pytest.fixture(scope="module")
def calcs():
    return calcgen.check(PROJECT).calcs


@pytest.mark.parametrize("case", CALCS, ids=lambda case: case["calc"])
def test_values(calcs, case):
    calc = calcs[case["calc"]]
    for name, expected in case["expect"].items():
        if name == "ok":
            assert calc.ok is expected
            continue
        number, _, unit = str(expected).partition(" ")
        assert (calc[name], calc.values[name].unit) == (pytest.approx(float(number), rel=1e-5), unit or None)
    for step in calc.steps:
        assert_survives(step)


def test_lines_keep_order_and_grouping_and_show_unit_factors(calcs):
    lines = [step.substituted for step in calcs["brackets"].steps]
    assert lines == ["2 - (-5)", "(-5)^2 - 2 / ((-5) / 4)", "1 / 2 * (2 + (-5))", "-(-5)^2", "0.0001 * 2"]
    assert calcs["mixed_units"].steps[0].substituted == "26.75 * 10^6 / (300 * 250^2)"
