"""Every printed line survives a calculator, and every value equals the calculator's own from the typed inputs."""

import random
import re
from collections import Counter

import pytest

from calcgen.engine.formula.writer import plain, plain_digits
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from support.calculator import assert_line_gives, calculate, last_place, mp

KG = "9.80665"
# By (force, length) power: each unit's size in N and mm, from the SI definitions.
UNITS = {
    (0, 0): {"": "1", "%": "0.01"},
    (0, 1): {"mm": "1", "cm": "10", "m": "1000"},
    (0, 2): {"mm2": "1", "cm2": "100", "m2": "10^6"},
    (1, 0): {"N": "1", "kN": "1000", "kg": KG, "ton": f"1000 * {KG}"},
    (1, 1): {"Nmm": "1", "kNm": "10^6", "kgm": f"1000 * {KG}", "kgcm": f"10 * {KG}"},
    (1, -1): {"N/mm": "1", "kN/m": "1", "kg/m": f"{KG} / 1000"},
    (1, -2): {"MPa": "1", "kPa": "0.001", "kg/cm2": f"{KG} / 100", "kg/m2": f"{KG} / 10^6"},
    "angle": {"deg": "pi / 180", "rad": "1"},
}
PLAIN = (0, 0)
DIMENSIONS = [dimension for dimension in UNITS if dimension != "angle"]


class Author:
    """Writes random formulas whose units fit, and keeps each name's true value in N, mm and radians."""

    def __init__(self, seed):
        self.random, self.sheet, self.truth = random.Random(seed), Sheet(), {}

    def digits(self):
        exponent = self.random.choice([0, 0, 0, 1, 1, 2, 2, 3, -1, -2, -4, -9, 6, 11])
        digits = f"{self.random.uniform(1, 10):.{self.random.choice([0, 1, 2, 5])}f}e{exponent}"
        return self.random.choice(["", "", "", "-"]) + digits

    def unit(self, dimension):
        unit, size = self.random.choice(list(UNITS[dimension].items()))
        return unit, calculate(size)

    def name(self, dimension, digits=None):
        """A given, or the long-tailed result of an earlier step."""
        name, (unit, size) = f"v{len(self.truth)}", self.unit(dimension)
        digits = digits or (f"{self.random.uniform(-80, 80):.1f}" if dimension == "angle" else self.digits())
        if self.random.random() < 0.5:
            self.sheet.given(name, float(digits), unit=unit).exact = True
            self.truth[name] = mp.mpf(digits) * size
        else:
            self.sheet.let(f"{name} = ({digits} {unit}) / 7", unit=unit, decimals=self.random.choice([None, None, 1]))
            self.truth[name] = mp.mpf(digits) * size / 7
        return name

    def formula(self, dimension, depth, free=False):
        """A `free` formula is empirical: its operands may have any unit."""
        pick = self.random.choice
        if depth == 0:
            if dimension == PLAIN and self.random.random() < 0.3:
                return pick(["2", "0.85", "12", "1.7", "pi"])
            return self.name(pick(DIMENSIONS) if free and dimension == PLAIN else dimension)

        def part(of=dimension):
            return self.formula(of, self.random.randrange(depth), free)

        forms = [
            lambda: f"({part()} {pick('+-')} {part()})",
            lambda: f"({part()} - {part()} + {part()})",
            lambda: f"(-{part()})",
            lambda: f"({part()} {pick('*/')} {part(PLAIN)})",
            lambda: f"{pick(['min', 'max'])}({part()}, {part()})",
            lambda: f"abs({part()})",
        ]
        if dimension == "angle":
            return pick([*forms, lambda: f"atan({part(PLAIN)})", lambda: f"{pick(['asin', 'acos'])}({part(PLAIN)})"])()
        forms.append(lambda: f"sqrt({part()}^2 + {part()}^2)")
        for first in [] if free else DIMENSIONS:
            if (second := (first[0] - dimension[0], first[1] - dimension[1])) in UNITS:
                forms.append(lambda a=first, b=second: f"({part(a)} / {part(b)})")
            if (second := (dimension[0] - first[0], dimension[1] - first[1])) in UNITS:
                forms.append(lambda a=first, b=second: f"({part(a)} * {part(b)})")
        if dimension == PLAIN:
            forms += [
                lambda: f"({part()}^{pick(['2', '3', '-1', '0.5', '(1/3)', '1.5'])})",
                lambda: f"{pick(['sqrt', 'ln', 'log10'])}(abs({part()}))",
                lambda: f"{pick(['ceil', 'floor', 'round'])}({part()})",
                lambda: f"exp({self.name(PLAIN, f'{self.random.uniform(-9, 9):.2f}')})",
                lambda: f"{pick(['sin', 'cos', 'tan'])}({self.name('angle')})",
            ] * 2
        return pick(forms)()

    def near_cancellation(self, dimension):
        """Sizes are moderate: what cancels and what is printed must together fit in a float's 15 digits."""
        first = self.name(dimension, f"{self.random.uniform(-9, 9):.3f}")
        gap = self.random.choice(["1.001", "0.99999", "1.0000001", "1"])
        second, (unit, _) = f"v{len(self.truth)}", self.unit(dimension)
        self.sheet.let(f"{second} = {first} * {gap}", unit=unit)
        self.truth[second] = self.truth[first] * mp.mpf(gap)
        return f"({first} - {second}) * {self.name(PLAIN, '0.37')}"


def typed(node):
    return plain(node, calculator=True)


def printed(digits, unit):
    return plain_digits(digits) + " deg" * (unit == "deg")


@pytest.mark.parametrize("batch", range(6))
def test_random_steps(batch):
    seen = Counter()
    for seed in range(batch * 150, batch * 150 + 150):
        author = Author(seed)
        kind = author.random.choice(["units", "units", "units", "empirical", "cancelling"])
        dimension = author.random.choice(DIMENSIONS if kind == "empirical" else [*UNITS, PLAIN, PLAIN])
        if kind == "cancelling":
            formula = author.near_cancellation(dimension)
        else:
            free = kind == "empirical"
            formula = author.formula(PLAIN if free else dimension, author.random.randint(1, 4), free)
        unit, size = author.unit(dimension)
        options = {"unit": unit, "decimals": author.random.choice([None, None, None, 0, 2, 5])}
        options["empirical"] = ["N", "mm"] if kind == "empirical" else None
        try:
            expected = calculate(formula, **author.truth) / size
        except ArithmeticError:
            with pytest.raises(CalcError):
                author.sheet.let(f"result = {formula}", **options)
            continue
        value = author.sheet.let(f"result = {formula}", **options)
        assert value == pytest.approx(float(expected), rel=1e-6, abs=0), (seed, formula)
        step = author.sheet.records[-1]
        if line := step.substituted():
            assert_line_gives(typed(line), printed(step.printed().digits, unit), f"seed {seed}")
            seen[kind] += 1
    assert len(seen) == 3 and seen.total() > 120


def test_random_checks_print_sides_that_survive_and_agree_with_the_verdict():
    for seed in range(200):
        author = Author(seed)
        dimension = author.random.choice(DIMENSIONS[1:])
        left = f"{author.name(dimension)} * {author.name(PLAIN)}"
        near_miss = f"{left} * {author.random.choice(['1.00001', '0.9999999'])}"
        right = author.random.choice([near_miss, f"{author.name(dimension)} - {author.name(dimension)}"])
        holds = author.sheet.check(f"{left} <= {right}", "Kontrol")
        assert holds == (calculate(left, **author.truth) <= calculate(right, **author.truth)), seed
        (comparison,) = author.sheet.checks[0].condition.comparisons
        shown = comparison.printed()
        assert holds == (float(shown[0].digits) <= float(shown[1].digits)), seed
        for side, amount in zip((comparison.left, comparison.right), shown, strict=True):
            assert_line_gives(typed(side.substituted(amount)), plain_digits(amount.digits), f"seed {seed}")


@pytest.mark.parametrize(
    ("equation", "dimensions"),
    [
        ("{0} * x^2 + {1} * x = {2}", [(1, -1), (1, 0), (1, 1)]),
        ("{0} / x = {1} + {2} * x", [(1, 1), (1, 0), (1, -1)]),
        ("{0} * sqrt(x * {1}) = {2}", [(1, -1), (0, 1), (1, 0)]),
    ],
)
def test_the_printed_equation_has_the_printed_root(equation, dimensions):
    for seed in range(20):
        author = Author(seed)
        text = equation.format(*(author.name(each, f"{author.random.uniform(1, 90):.2f}") for each in dimensions))
        unit, size = author.unit((0, 1))
        root = author.sheet.solve(text, "x", "x > 0", unit=unit)
        left, right = (calculate(side, x=root * size, **author.truth) for side in text.split("="))
        assert float(left) == pytest.approx(float(right), rel=1e-9)
        step = author.sheet.records[-1]
        residual = re.sub("(.*)=(.*)", r"\1 - (\2)", typed(step.solution.substituted))
        result = plain_digits(step.printed().digits)
        below, above = (calculate(residual, x=calculate(result) + last_place(result) * side) for side in (-0.999, 1))
        assert below * above <= 0, (seed, residual, result)
