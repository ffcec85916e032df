"""Odd inputs end in a result or in advice, and every printed line survives a calculator."""

from random import Random

import pytest

import calcgen
from designs import CONCRETE_CODES
from support import run_module
from support.calculator import assert_survives

SECTION = {"b": "300 mm", "h": "600 mm", "fc": "25 MPa", "cover": "40 mm"}
FLANGE = {"flange": "T", "hf": "100 mm"}
CASES = {
    "beam_torsion": (
        SECTION | {"Tu": "25 kNm", "Vu": "150 kN", "fy": "400 MPa", "bar": "19 mm"},
        [FLANGE, {"torsion": "compatibility"}, {"stirrups": "4D10-100"}, {"bars_torsion": "4D16 + 2D13"}],
    ),
    "deflection": (
        SECTION | {"L": "6 m", "qD": "20 kN/m", "qL": "10 kN/m", "bars": "4D19 + 2D19"},
        [FLANGE | {"bf": "900 mm"}, {"bars_comp": "2D16"}, {"support": "fixed", "bars_neg": "4D19"}, {"d": "500 mm"}],
    ),
    "development": ({"fc": "25 MPa", "fy": "400 MPa", "bar": "19 mm"}, [{"cb": "40 mm"}, {"provided": "700 mm"}]),
}
ENGINE_ERRORS = ("zero in", "division", "divid", "negative number", "unknown name", "not defined")


@pytest.mark.parametrize("module", CASES)
def test_odd_inputs(module):
    computed = 0
    for seed in range(40):
        random, (inputs, extras) = Random(seed), CASES[module]
        for extra in extras:
            inputs = inputs | extra if random.random() < 0.4 else inputs
        for name in random.sample([name for name in inputs if inputs[name].split()[0].isdigit()], 2):
            number, unit = inputs[name].split()
            inputs = inputs | {name: f"{int(number) * random.choice([0, 0.001, 0.5, 0.8, 1.3, 2, 4, 1000]):.4f} {unit}"}
        try:
            result = run_module(f"concrete.{module}", CONCRETE_CODES[seed % 4], **inputs)
        except calcgen.InputError as error:
            assert not any(words in str(error) for words in ENGINE_ERRORS), inputs
            continue
        computed += 1
        for step in result.steps:
            assert_survives(step)
    assert computed >= 8
