"""Finds where a function of one number is zero. The function gives NaN where it has no value."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

Residual = Callable[[float], float]

_MOST_REFINEMENTS = 100
# Rounding in the coefficients splits a double root by about the square root of their precision.
_DOUBLE_ROOT_WIDTH = 1e-6
# Halving reaches neighbouring floats from any two ends within this many steps.
_MOST_HALVINGS = 2200
_MOST_ESTIMATES = 120


def find_root(function: Residual, low: float, high: float, tolerance: float = 0.0) -> float:
    """Where a function rises through zero, or the nearer end if it does not.

    With no tolerance, each step halves the interval, down to the first float at which the function is not negative.
    With one, most steps are estimates by the Illinois method, which needs far fewer. If the function has several
    roots, the two ways may find different ones.
    """
    below, above, side = function(low), function(high), 0
    if below >= 0 or above <= 0:
        return low if below >= 0 else high
    for step in range(_MOST_ESTIMATES if tolerance else _MOST_HALVINGS):
        # Halving now and then keeps the pace on flat stretches and at jumps.
        x = low + (high - low) * below / (below - above) if tolerance and step % 4 < 3 else (low + high) / 2
        if not (tolerance or low < x < high):
            return high
        value = function(x)
        if abs(value) < tolerance or high - low < tolerance:
            break
        if value < 0:
            low, below, above, side = x, value, above / 2 if side < 0 else above, -1
        else:
            high, above, below, side = x, value, below / 2 if side > 0 else below, 1
    return x


def polynomial_roots(polynomial: Any, residual: Residual) -> list[float]:
    """The real roots of a SymPy polynomial, which is the residual with its fractions cleared."""
    double = [turn for turn in _real_roots(polynomial.diff()) if residual(turn) == 0]
    single = [
        root
        for root in _real_roots(polynomial)
        if not math.isnan(residual(root))
        and not any(math.isclose(root, turn, rel_tol=_DOUBLE_ROOT_WIDTH) for turn in double)
    ]
    return sorted(single + double)


def _real_roots(polynomial: Any) -> list[float]:
    import sympy

    if polynomial.degree() < 1:
        return []
    simple, width = polynomial.sqf_part(), sympy.Rational(1, 10**30)
    return [
        float(low if low == high else sum(simple.refine_root(low, high, eps=width, fast=True)) / 2)
        for (low, high), _ in simple.intervals(fast=True)
    ]


def searched_roots(residual: Residual, points: Sequence[float]) -> list[float]:
    """The roots at and between these rising points."""
    heights = {point: residual(point) for point in points}
    gaps = [(low, high) for low, high in pairwise(points) if math.isnan(heights[low]) != math.isnan(heights[high])]
    for low, high in gaps[:_MOST_REFINEMENTS]:
        # A root may lie just short of where the function ends, as under a square root.
        ends = _change(lambda x: math.isnan(residual(x)), low, high)
        heights.update((end, residual(end)) for end in ends)
    samples = [(-math.inf, math.nan), *sorted(heights.items()), (math.inf, math.nan)]
    roots: list[float] = []
    refinements = 0
    for (low, before), (point, height), (high, after) in zip(samples, samples[1:], samples[2:], strict=False):
        # A run of zeros is underflow or a flat stretch, not a root.
        if height == 0 and before != 0 and after != 0:
            roots.append(point)
        if refinements > _MOST_REFINEMENTS:
            continue
        if height * after < 0:
            refinements += 1
            root = min(_change(lambda x: residual(x) < 0, point, high), key=lambda x: abs(residual(x)))
            # A pole changes sign too.
            if abs(residual(root)) <= 1e-6 * max(abs(height), abs(after)):
                roots.append(root)
        elif _dips(before, height, after):
            refinements += 1
            roots += _roots_in_dip(residual, low, high)
    return sorted(set(roots))


def _dips(before: float, height: float, after: float) -> bool:
    """Whether the function turns back from zero sharply enough that it may have reached it between the points."""
    if not (before * height > 0 and after * height > 0):
        return False
    return abs(height) < abs(before) and abs(height) <= abs(after) and 2 * abs(height) < max(abs(before), abs(after))


def _roots_in_dip(residual: Residual, low: float, high: float) -> list[float]:
    """A double root, two close roots, or none."""
    sign, left, right = math.copysign(1, residual(low)), low, high
    for _ in range(90):
        first, second = left + (right - left) / 3, right - (right - left) / 3
        left, right = (left, second) if sign * residual(first) < sign * residual(second) else (first, right)
    depth = residual(left) / residual(low)
    if depth < 0:
        return [_change(lambda x: residual(x) < 0, *ends)[0] for ends in ((low, left), (left, high))]
    return [left] if depth < 1e-18 else []


def _change(test: Callable[[float], bool], low: float, high: float) -> tuple[float, float]:
    """The two neighbouring numbers between which the test changes its answer."""
    at_low = test(low)
    after = find_root(lambda x: -1 if test(x) == at_low else 1, low, high)
    return math.nextafter(after, low), after
