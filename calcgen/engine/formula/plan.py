"""How a formula is worked in given units: checked and compiled once, then used for any numbers."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from calcgen.engine.formula.dimensions import EMPIRICAL_HINT, dimension_of, is_zero
from calcgen.engine.formula.evaluate import Compiled, attempt, compile_tree, constant, explain_failure, is_noise
from calcgen.engine.formula.parser import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from calcgen.engine.formula.tree import (
    Call,
    Leaf,
    Name,
    Node,
    Number,
    Power,
    Product,
    Sum,
    calls,
    children,
    leaves,
    names_in,
)
from calcgen.engine.units import ANGLE, LENGTH, NO_UNIT, PLAIN, Dimension, Unit, compose, describe, is_unit, parse_unit
from calcgen.errors import CalcError

# A system is a force unit and a length unit.
_System = tuple[str, str]
_USUAL = [("N", "mm"), ("kN", "m"), ("N", "m"), ("kg", "m"), ("kg", "cm"), ("ton", "m")]
_SYSTEMS = [*_USUAL, ("kN", "mm"), ("kN", "cm"), ("N", "cm"), ("kg", "mm")]

# What each way of showing a conversion costs the reader; the cheapest working wins.
_MOVED_POINT_COST, _FACTOR_COST, _GRAVITY_COST, _LONE_FACTOR_COST, _UNUSUAL_SYSTEM_COST = 0.3, 1.0, 1.5, 1.9, 1.5


@dataclass(frozen=True, slots=True)
class Conversion:
    """A factor as it is printed: multiplier / divisor × 10^power, or a decimal point moved by `power`."""

    factor: float = 1.0
    power: int = 0
    multiplier: str = ""
    divisor: str = ""
    moves_point: bool = False
    # An angle keeps its unit on the page, since a calculator needs it.
    suffix: str = ""

    @property
    def cost(self) -> float:
        if self.multiplier or self.divisor:
            return _GRAVITY_COST + abs(self.power) / 100
        return 0 if not self.power else _MOVED_POINT_COST if self.moves_point else _FACTOR_COST


def _power_of_ten(number: float) -> int | None:
    power = round(math.log10(number))
    return power if math.isclose(number, 10.0**power, rel_tol=1e-12) else None


def _conversion(factor: float, gravity: float, operand: Unit | None = None) -> Conversion:
    if (power := _power_of_ten(factor)) is not None:
        moves = operand is not None and (abs(power) <= 2 or (operand.dimension == LENGTH and "/" not in operand.text))
        return Conversion(10.0**power, power, moves_point=moves)
    for digits in (f"{gravity:g}", "3.6", "60"):
        if (power := _power_of_ten(factor / float(digits))) is not None:
            return Conversion(factor, power, multiplier=digits)
        if (power := _power_of_ten(factor * float(digits))) is not None:
            return Conversion(factor, power, divisor=digits)
    mantissa, _, exponent = f"{factor:.14e}".partition("e")
    return Conversion(factor, int(exponent), multiplier=mantissa.rstrip("0").rstrip("."))


def _as_angle(unit: Unit) -> Conversion:
    return Conversion(unit.scale, suffix=unit.text)


@dataclass(frozen=True, slots=True, eq=False)
class Plan:
    tree: Node
    unit: Unit
    function: Compiled
    # For each leaf: the index of its operand (None for a literal), and its factor or the literal's converted value.
    slots: tuple[tuple[int | None, float], ...]
    conversions: tuple[Conversion, ...]
    final: Conversion

    def arguments(self, numbers: Sequence[float]) -> list[float]:
        return [factor if index is None else numbers[index] * factor for index, factor in self.slots]

    def attempt(self, numbers: Sequence[float]) -> float:
        return attempt(self.function, self.arguments(numbers)) * self.final.factor

    def evaluate(self, numbers: Sequence[float]) -> float:
        arguments = self.arguments(numbers)
        result = attempt(self.function, arguments)
        if not math.isfinite(result * self.final.factor):
            raise explain_failure(self.tree, arguments)
        if abs(result) < 1e-7 and (abs(result) < 1e-250 or is_noise(self.function, arguments, result)):
            return 0.0
        return result * self.final.factor


def _empirical_system(units: Sequence[str], gravity: float) -> _System:
    by_dimension = {unit.dimension: unit.text for unit in (parse_unit(text, gravity) for text in units)}
    force, length = by_dimension.pop(parse_unit("N").dimension, "N"), by_dimension.pop(LENGTH, "mm")
    if set(by_dimension.values()) - {"s", "deg"}:
        raise CalcError("'empirical' takes a force unit and a length unit", "write: empirical: [N, mm]")
    return force, length


def _natural_scale(node: Node, scales: Iterator[float]) -> float:
    """The size of the unit that comes out if no operand is converted; NaN if some must be."""
    if isinstance(node, Number | Name):
        return next(scales)
    parts = [_natural_scale(child, scales) for child in children(node)]
    match node:
        case Product(factors):
            return math.prod(part if sign == "*" else 1 / part for (sign, _), part in zip(factors, parts, strict=True))
        case Power(_, exponent) if parts[1] == 1 and (power := constant(exponent)) is not None:
            return math.pow(parts[0], power)
        case Call("sqrt", _):
            return math.sqrt(parts[0])
        case Sum() | Call("min" | "max" | "abs", _):
            sizes = [part for child, part in zip(children(node), parts, strict=True) if not is_zero(child)] or [1.0]
            return sizes[0] if all(math.isclose(size, sizes[0]) for size in sizes) else math.nan
    return 1.0 if all(math.isclose(part, 1) for part in parts) else math.nan


# The conversion of each leaf, and that of the result.
_Working = tuple[list[Conversion], Conversion]


def _in_system(units: Sequence[Unit], result: Unit, system: _System, gravity: float) -> _Working:
    force, length = (parse_unit(text, gravity).scale for text in system)

    def base(unit: Unit) -> float:
        return math.pow(force, unit.dimension.force) * math.pow(length, unit.dimension.length)

    conversions = [
        _as_angle(unit) if unit.dimension == ANGLE else _conversion(unit.scale / base(unit), gravity, unit)
        for unit in units
    ]
    if result.dimension == ANGLE:
        return conversions, Conversion(1 / result.scale)
    return conversions, _conversion(base(result) / result.scale, gravity)


def _systems_for(units: Sequence[Unit]) -> list[_System]:
    """Nothing is worked in kg, ton or cm unless the author uses them."""
    weighed = any(unit.text.startswith(("kg", "t")) for unit in units)
    in_cm = any("cm" in unit.text for unit in units)
    return [each for each in _SYSTEMS if (weighed or each[0] in ("N", "kN")) and (in_cm or each[1] != "cm")]


def _clearest_working(tree: Node, units: Sequence[Unit], result: Unit, gravity: float) -> _Working:
    unconverted = [_as_angle(unit) if unit.dimension == ANGLE else Conversion() for unit in units]
    try:
        scale = _natural_scale(tree, (1.0 if unit.dimension == ANGLE else unit.scale for unit in units))
    except ArithmeticError:
        scale = math.nan
    options: list[tuple[float, _Working]] = []
    if 1e-100 < scale < 1e100 and result.dimension != ANGLE:
        final = _conversion(scale / result.scale, gravity)
        if not final.cost or isinstance(tree, Name | Number):
            return unconverted, final
        options.append((final.cost * _LONE_FACTOR_COST, (unconverted, final)))
    for system in _systems_for([*units, result]):
        conversions, final = _in_system(units, result, system, gravity)
        cost = sum(each.cost for each in conversions) + final.cost + _UNUSUAL_SYSTEM_COST * (system not in _USUAL)
        options.append((cost, (conversions, final)))
    return min(options, key=lambda option: option[0])[1]


def natural_unit(dimension: Dimension, units: Sequence[Unit], gravity: float) -> Unit:
    """The unit for a result whose author named none: an operand's, or one made of the operands' base units."""
    if dimension == PLAIN:
        return NO_UNIT
    for unit in units:
        if unit.dimension == dimension:
            return unit

    def cost(system: _System) -> tuple[bool, int, float]:
        costs = [each.cost for each in _in_system(units, NO_UNIT, system, gravity)[0]]
        return system not in _USUAL and any(costs), sum(map(bool, costs)), sum(costs)

    text = compose(dimension, *min(_systems_for(units), key=cost))
    if not is_unit(text):
        raise CalcError(f"the result is {describe(dimension)}, which is no usable unit", EMPIRICAL_HINT)
    return parse_unit(text, gravity)


def unit_reader(tree: Node, units: Sequence[Unit], gravity: float) -> Callable[[Leaf], Unit]:
    by_name = dict(zip(names_in(tree), units, strict=True))
    return lambda leaf: by_name[leaf.name] if isinstance(leaf, Name) else parse_unit(leaf.unit, gravity)


def _empirical_working(tree: Node, units: Sequence[Unit], result: Unit, system: _System, gravity: float) -> _Working:
    """An angle stays an angle inside sin, cos or tan. Anywhere else it is a plain number of degrees."""
    in_trigonometry = {leaf for call in calls(tree, TRIGONOMETRIC) for leaf in leaves(call)}
    conversions, final = _in_system(units, result, system, gravity)
    degree = parse_unit("deg").scale
    angles = set()
    for index, (leaf, unit) in enumerate(zip(leaves(tree), units, strict=True)):
        if unit.dimension == ANGLE and leaf in in_trigonometry:
            angles.add(leaf)
        elif unit.dimension == ANGLE:
            conversions[index] = _conversion(unit.scale / degree, gravity)
    dimension = dimension_of(tree, lambda leaf: ANGLE if leaf in angles else PLAIN)
    if dimension != (ANGLE if result.dimension == ANGLE else PLAIN):
        raise CalcError(
            "an empirical formula cannot turn an angle into a number, or back", "multiply or divide by 1 deg"
        )
    return conversions, final


def _checked_unit(tree: Node, dimension: Dimension, wanted: Unit, units: Sequence[Unit]) -> Unit:
    if dimension == wanted.dimension or is_zero(tree):
        return wanted
    if dimension._replace(angle=wanted.dimension.angle) == wanted.dimension:
        # A radian is a ratio. Degrees are not, and an author's own pi / 180 would convert them twice.
        if not calls(tree, INVERSE_TRIGONOMETRIC) and not any("deg" in unit.text for unit in (*units, wanted)):
            return wanted
        fix = "write a fixed angle as 30 deg; for an arc or a rotation, work in rad and convert in a step of its own"
    elif dimension == PLAIN:
        fix = f"give the numbers their units, such as 10 {wanted.text}"
    else:
        fix = f"correct the formula or its unit; {EMPIRICAL_HINT}"
    raise CalcError(f"the formula gives {describe(dimension)}, but {describe(wanted.dimension)} is wanted", fix)


@lru_cache(maxsize=16384)
def plan_for(
    tree: Node, operand_units: tuple[Unit, ...], wanted: Unit | None, empirical: tuple[str, ...] | None, gravity: float
) -> Plan:
    """`operand_units` follows the order of the names in the tree."""
    unit_of = unit_reader(tree, operand_units, gravity)
    all_leaves = leaves(tree)
    units = [unit_of(leaf) for leaf in all_leaves]
    if empirical:
        result = wanted or NO_UNIT
        conversions, final = _empirical_working(tree, units, result, _empirical_system(empirical, gravity), gravity)
    else:
        dimension = dimension_of(tree, lambda leaf: unit_of(leaf).dimension)
        result = _checked_unit(tree, dimension, wanted, units) if wanted else natural_unit(dimension, units, gravity)
        conversions, final = _clearest_working(tree, units, result, gravity)
    indices = {name: index for index, name in enumerate(names_in(tree))}
    slots = tuple(
        (indices[leaf.name], each.factor) if isinstance(leaf, Name) else (None, float(leaf.digits) * each.factor)
        for leaf, each in zip(all_leaves, conversions, strict=True)
    )
    return Plan(tree, result, compile_tree(tree), slots, tuple(conversions), final)
