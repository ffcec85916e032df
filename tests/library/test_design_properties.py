"""What must hold for every design module. Each property counts its cases, since one that skips them all would pass."""

import importlib
import pkgutil
import re
from functools import cache
from random import Random

import pytest

import calcgen
import designs
from support import run_module

SEEDS = range(12)
FACTORS = (1.15, 1.5, 2.5, 6)
WORST_FIRST = ("tidak aman", "belum lengkap", "aman")
DESIGNS = [
    design
    for file in pkgutil.iter_modules(designs.__path__)
    for design in importlib.import_module(f"designs.{file.name}").DESIGNS
]
OTHER_UNITS = {
    "mm": ("cm", 0.1),
    "m": ("mm", 1000),
    "mm2": ("cm2", 0.01),
    "MPa": ("kPa", 1000),
    "kPa": ("MPa", 0.001),
    "s": ("menit", 1 / 60),
    "kN": ("N", 1000),
    "kNm": ("Nmm", 1e6),
    "kN/m": ("N/m", 1000),
    "kN/m2": ("N/m2", 1000),
    "kNm/m": ("Nm/m", 1000),
}


def each_design(keep=lambda design: True):
    kept = [index for index, design in enumerate(DESIGNS) if keep(design)]
    return pytest.mark.parametrize("index", kept, ids=[DESIGNS[index].module for index in kept])


def inputs_of(index, seed, factor=1.0):
    return DESIGNS[index].inputs(Random(seed), factor)


def run(index, seed, inputs):
    design = DESIGNS[index]
    return run_module(design.module, design.codes[seed % len(design.codes)] if design.codes else None, **inputs)


@cache
def designed(index, seed):
    return run(index, seed, inputs_of(index, seed))


def as_checked(index, seed, factor=1.0):
    """The inputs that check the design, under more load if asked."""
    return inputs_of(index, seed, factor) | DESIGNS[index].chosen(designed(index, seed))


@cache
def status_under(index, seed, factor):
    return run(index, seed, as_checked(index, seed, factor)).status


def safe_seeds(index):
    seeds = [seed for seed in SEEDS if designed(index, seed).status == "aman"]
    assert len(seeds) >= len(SEEDS) / 3, [designed(index, seed).status for seed in SEEDS]
    return seeds


def numbers_of(result):
    return {name: each.value for name, each in result.values.items() if isinstance(each.value, float)}


@each_design()
def test_a_design_passes_as_a_check(index):
    for seed in safe_seeds(index):
        assert status_under(index, seed, 1.0) == "aman", f"seed {seed}: {as_checked(index, seed)}"


@each_design()
def test_more_load_never_earns_a_better_verdict(index):
    overloaded = 0
    for seed in safe_seeds(index):
        ranks = [WORST_FIRST.index(status_under(index, seed, factor)) for factor in FACTORS]
        assert ranks == sorted(ranks, reverse=True), f"seed {seed}: {as_checked(index, seed)}"
        overloaded += ranks[-1] == 0
    assert overloaded >= 2
    for seed in (seed for seed in SEEDS if not designed(index, seed).ok):
        assert not run(index, seed, inputs_of(index, seed, FACTORS[1])).ok, f"seed {seed}: more load made a design"


def barely_failing(index):
    """Inputs that fail, with no more load than it takes: a gross failure would survive any loss of data."""
    for seed in SEEDS:
        if not designed(index, seed).ok:
            yield seed, inputs_of(index, seed)
        elif factor := next((each for each in FACTORS if status_under(index, seed, each) == "tidak aman"), None):
            yield seed, as_checked(index, seed, factor)


@each_design()
def test_less_data_never_turns_a_failure_safe(index):
    design = DESIGNS[index]
    optional = {each.name for each in calcgen.modules(design.module)[0].inputs if not each.required}
    assert set(design.defining) <= optional
    failing, removable, tried = list(barely_failing(index))[:6], 0, 0
    for seed, inputs in failing:
        for name in sorted(inputs.keys() & optional - {*design.defining, *design.chosen(designed(index, seed))}):
            removable += 1
            try:
                result = run(index, seed, {key: entry for key, entry in inputs.items() if key != name})
            except calcgen.InputError:
                continue
            tried += 1
            assert result.status != "aman", f"seed {seed}: safe without '{name}'; is it `defining`? {inputs}"
    assert len(failing) >= 2
    assert tried >= removable / 4


def swapped(node, pairs):
    if isinstance(node, list):
        return [swapped(each, pairs) for each in node]
    if isinstance(node, dict):
        return {pairs.get(key, key): swapped(entry, pairs) for key, entry in node.items()}
    return node


@each_design(lambda design: design.swapped_inputs)
def test_swapping_x_and_y_swaps_the_results(index):
    design, compared = DESIGNS[index], 0
    pairs = {**design.swapped_inputs, **{second: first for first, second in design.swapped_inputs.items()}}
    for seed in SEEDS[:8]:
        before, after = designed(index, seed), run(index, seed, swapped(inputs_of(index, seed), pairs))
        assert after.status == before.status, f"seed {seed}"
        for x, y in design.swapped_results.items():
            for one, other in ((x, y), (y, x)):
                if one in before.values:
                    assert after[other] == pytest.approx(before[one], rel=1e-6), f"seed {seed}: {one}"
                    compared += 1
    assert compared >= 8


def in_other_units(node):
    if isinstance(node, list):
        return [in_other_units(each) for each in node]
    if isinstance(node, dict):
        return {key: in_other_units(entry) for key, entry in node.items()}
    match = re.fullmatch(r"(-?[\d.]+) (\S+)", str(node))
    if not match or match[2] not in OTHER_UNITS:
        return node
    unit, factor = OTHER_UNITS[match[2]]
    return f"{float(match[1]) * factor:.12g} {unit}"


@each_design()
def test_units_do_not_matter(index):
    compared = 0
    for seed in SEEDS[:4]:
        inputs = inputs_of(index, seed)
        assert in_other_units(inputs) != inputs
        before, after = designed(index, seed), run(index, seed, in_other_units(inputs))
        assert after.status == before.status
        assert numbers_of(after) == pytest.approx(numbers_of(before), rel=1e-6, abs=1e-9), f"seed {seed}"
        compared += len(numbers_of(before))
    assert compared >= 20
