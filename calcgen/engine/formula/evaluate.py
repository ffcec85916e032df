"""Turns a tree into a SymPy expression, and compiles that once for every formula of the same shape."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from calcgen.engine.formula.tree import Call, Name, Node, Number, Pi, Power, Product, Sum, leaves, map_children, walk
from calcgen.engine.formula.writer import plain
from calcgen.errors import CalcError

Compiled = Callable[..., float]

# Numbers this close are the same number; the gap is binary noise, as in 0.3 / 0.1.
NOISE = 1e-12
# What rounding can leave of an exact zero, relative to the numbers that cancelled.
_RESIDUE = 1e-14


def _snapped(number: float) -> float:
    nearest = round(number * 2) / 2
    return nearest if abs(number - nearest) <= min(NOISE * abs(number), 1e-6) else number


def _add(*terms: float) -> float:
    """An exact zero stays one, so that dividing by it is an error and its root is not."""
    total = sum(terms)
    return 0.0 if abs(total) < _RESIDUE * abs(terms[-1]) or abs(total) < _RESIDUE * abs(terms[0]) else total


def _sine(angle: float) -> float:
    sine = math.sin(angle)
    return 0.0 if abs(sine) < _RESIDUE * abs(angle) < NOISE else sine


def _cosine(angle: float) -> float:
    cosine = math.cos(angle)
    return 0.0 if abs(cosine) < _RESIDUE * abs(angle) < NOISE else cosine


def _near_one(number: float) -> float:
    return math.copysign(1, number) if abs(abs(number) - 1) < _RESIDUE else number


_NUMERIC: dict[str, Callable[..., float]] = {
    "add": _add,
    "divide": lambda above, below: above / below,
    "power": math.pow,
    "sqrt": math.sqrt,
    "abs": abs,
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
    "ceil": lambda number: float(math.ceil(_snapped(number))),
    "floor": lambda number: float(math.floor(_snapped(number))),
    "round": lambda number: math.copysign(math.floor(abs(_snapped(number)) + 0.5), number),
    "sin": _sine,
    "cos": _cosine,
    "tan": lambda angle: _sine(angle) / _cosine(angle),
    "asin": lambda number: math.asin(_near_one(number)),
    "acos": lambda number: math.acos(_near_one(number)),
    "atan": math.atan,
    "ln": lambda number: math.log(_near_one(number)),
    "log10": lambda number: math.log10(_near_one(number)),
    "exp": math.exp,
}


def to_sympy(node: Node, operands: Iterator[Any], functions: Mapping[str, Callable[..., Any]]) -> Any:
    """`operands` gives one SymPy object for each leaf, in reading order."""
    import sympy

    def convert(each: Node) -> Any:
        match each:
            case Number() | Name():
                return next(operands)
            case Pi():
                return sympy.pi
            case Sum(terms):
                signed = [convert(term) if sign == "+" else -convert(term) for sign, term in terms]
                return functions["add"](*signed) if signed[1:] else signed[0]
            case Product(factors):
                converted = [(operator, convert(factor)) for operator, factor in factors]
                above = sympy.Mul(*(factor for operator, factor in converted if operator == "*"))
                below = [factor for operator, factor in converted if operator == "/"]
                return functions["divide"](above, sympy.Mul(*below)) if below else above
            case Power(base, exponent):
                return functions["power"](convert(base), convert(exponent))
            case Call(function, arguments):
                return functions[function](*map(convert, arguments))
        raise TypeError(each)

    return convert(node)


def _shape(node: Node) -> Node:
    return Name("x") if isinstance(node, Number | Name) else map_children(node, _shape)


_compiled: dict[str, Compiled] = {}


def compile_tree(node: Node) -> Compiled:
    """A function of one argument per leaf, in reading order."""
    shape = plain(_shape(node))
    if shape not in _compiled:
        import sympy

        # Opaque functions and a symbol per leaf keep SymPy from simplifying a division by zero away.
        symbols = [sympy.Symbol(f"x{index:05}") for index in range(len(leaves(node)))]
        opaque = {name: sympy.Function(f"f_{name}") for name in _NUMERIC}
        namespace = {f"f_{name}": function for name, function in _NUMERIC.items()}
        try:
            expression = to_sympy(node, iter(symbols), opaque)
            _compiled[shape] = sympy.lambdify(symbols, expression, [namespace, "math"], docstring_limit=0)
        except RecursionError:
            raise CalcError("the formula is too long to compute", "split it into several steps") from None
    return _compiled[shape]


def attempt(function: Compiled, arguments: Sequence[float]) -> float:
    """The function's value, or NaN where it has none."""
    try:
        result = function(*arguments)
    except (ArithmeticError, ValueError):
        return math.nan
    return result if abs(result) < 1e300 else math.nan


def constant(node: Node) -> float | None:
    """The value of a formula that has only plain numbers in it."""
    numbers = [leaf for leaf in leaves(node) if isinstance(leaf, Number) and not leaf.unit]
    if len(numbers) != len(leaves(node)):
        return None
    value = attempt(compile_tree(node), [float(number.digits) for number in numbers])
    return None if math.isnan(value) else value


def part_values(node: Node, arguments: Sequence[float]) -> Callable[[Node], float]:
    """A function that gives the value of any part of the formula, or NaN where the part has none."""
    numbers = dict(zip(leaves(node), arguments, strict=True))
    return lambda part: attempt(compile_tree(part), [numbers[leaf] for leaf in leaves(part)])


def is_noise(function: Compiled, arguments: Sequence[float], result: float) -> bool:
    """Whether a tiny result is only what is left of an exact zero, as in 0.1 + 0.2 - 0.3 or cos 90°."""
    for index, argument in enumerate(arguments):
        nudged = attempt(function, [*arguments[:index], argument * (1 + 1e-14), *arguments[index + 1 :]])
        if abs(result) < abs(nudged - result) < 1e-6:
            return True
    return False


def explain_failure(node: Node, arguments: Sequence[float]) -> CalcError:
    """Find the innermost part of the formula that has no value, and say why."""
    value = part_values(node, arguments)
    match next((part for part in walk(node) if math.isnan(value(part))), node):
        case Product(factors):
            for operator, factor in factors:
                if operator == "/" and value(factor) == 0:
                    fix = "check the values that make it zero, or guard the step with 'cases'"
                    return CalcError(f"division by zero: {plain(factor)} is 0", fix)
        case Call("sqrt", (inner,)) | Power(inner, _) if value(inner) < 0:
            fix = "check the values under the root, or guard the step with 'cases'"
            return CalcError(f"root of a negative number: {plain(inner)} is {value(inner):.6g}", fix)
        case Power(base, _) if value(base) == 0:
            return CalcError(f"division by zero: {plain(base)} is 0 and has a negative power", "check its value")
        case Call(function, (inner,)) if function != "exp":
            fix = "asin and acos take -1 to 1, ln and log10 a positive number, and tan any angle but 90°"
            found = f"{math.degrees(value(inner)):.6g} deg" if function == "tan" else f"{value(inner):.6g}"
            return CalcError(f"{function}({plain(inner)}) has no value: its argument is {found}", fix)
    return CalcError("the result is too large to compute", "check the exponents and the units")
