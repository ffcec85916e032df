"""Whatever is typed, the answer is a result or a message with a fix, never a traceback."""

import random
from collections import Counter

import pytest

from calcgen import InputError
from calcgen.engine.formula.parser import FUNCTIONS, parse
from calcgen.engine.formula.writer import plain
from calcgen.engine.numbers import DecimalMark
from calcgen.engine.units import parse_unit
from calcgen.errors import CalcError
from support import run_steps
from support.calculator import assert_survives

NUMBERS = [*"0123456789..,,eE-+", "000", "٣", "²", " "]
UNITS = [*"/.·-^' 2349%°²*1", "kN", "m", "mm", "kg", "t", "MPa", "s", "deg", "jam", "Hz"]
FORMULAS = [*"+-*/^()[];,<>= ab.12π√'", " and ", "not ", "0,5", " kN", " m", "1e9", *(f"{f}(" for f in FUNCTIONS)]


@pytest.mark.parametrize(
    ("pieces", "read"),
    [(NUMBERS, parse), (FORMULAS, parse), (UNITS, lambda text, _: parse(f"2 {parse_unit(text).text}"))],
    ids=["numbers", "formulas", "units"],
)
def test_parsers(pieces, read):
    rng, seen = random.Random(1), Counter()
    for _ in range(4000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 7)))
        try:
            written = plain(read(text, rng.choice(list(DecimalMark))))
        except CalcError as error:
            assert error.fix, text
            seen["refused"] += 1
        else:
            assert plain(parse(written)) == written, text
            seen["read"] += 1
    assert min(seen["read"], seen["refused"]) > 50


GIVEN = {"a": "2.5", "n": "-3", "z": "0", "L": "6 m", "P": "5 ton", "w": ["1", "2"], "t": "SD", "u": "30 deg"}
ATOMS = [*GIVEN, *"aanzx012", "pi", "1e200", "1e-200", "2 cm", "5 %", "1 rad", "[1; 2]"]


def careless_formula(rng, depth):
    if depth == 0 or rng.random() < 0.2:
        return rng.choice(ATOMS)
    first, second = careless_formula(rng, depth - 1), careless_formula(rng, depth - 1)
    if rng.random() < 0.7:
        return f"({first} {rng.choice('++--***//^^<')} {second})"
    function = rng.choice(FUNCTIONS)
    return f"{function}({first}; {second}; w)" if function in ("interp", "max") else f"{function}({first})"


def careless_step(rng):
    first, second = careless_formula(rng, 2), careless_formula(rng, 2)
    column = rng.choices(ATOMS, k=rng.randint(0, 3))
    table = {"at": rng.choice(ATOMS), "x": ["0", "2"], "y": column, "outside": rng.choice(["hold", "error"])}
    step = rng.choice(
        [
            {"let": f"r = {first}"},
            {"let": f"r = {first}", "round_up": rng.choice(ATOMS)},
            {"let": "r", "cases": [{"if": f"{second} > 0", "then": first}, {"else": second}]},
            {"let": "r", "interpolate": table},
            {"check": f"{first} <= {second}"},
            {"solve": f"{first} = x {rng.choice('+*/^')} {second}", "for": "x"},
        ]
    )
    unit = {"unit": rng.choice(["mm", "kg", "deg", "rad", "%", "?"])}
    empirical = {"empirical": rng.choice([["N", "mm"], ["kg", "cm"], ["MPa"], []])}
    return step | rng.choice([{}, {}, {}, unit, empirical, unit | empirical])


def test_whole_steps():
    rng, seen = random.Random(1), Counter()
    for _ in range(400):
        step = careless_step(rng)
        try:
            calc = run_steps([step], **GIVEN)
        except InputError as error:
            assert all(problem.line and problem.fix for problem in error.problems), step
            seen["refused"] += 1
        else:
            for each in calc.steps:
                assert_survives(each)
            seen["ran"] += 1
    assert min(seen["ran"], seen["refused"]) > 30
