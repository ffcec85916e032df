"""A pocket calculator that shares no code with calcgen: Python's own parser, and mpmath to 50 digits."""

import ast
import operator
import re

import mpmath

mp = mpmath.mp.clone()
mp.dps = 50

_NUMBER = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?(?:e-?\d+)?)( deg)?")
_RESULT = re.compile(r"-?\d+(?:\.(\d+))?(?: \* 10\^\(?(-?\d+)\)?)?( deg)?")


def _displayed(number):
    """Drops the guard digits, so that 1 / 3 * 3 is 1."""
    return mp.mpf(mp.nstr(number, 40))


def _add(first, second):
    total = first + second
    return total if abs(total) > abs(first) * mp.mpf("1e-40") else mp.zero


_OPERATORS = {
    ast.Add: _add,
    ast.Sub: lambda first, second: _add(first, -second),
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS = {
    **{name: getattr(mp, name) for name in ("sqrt", "atan", "exp")},
    "sin": lambda angle: mp.sinpi(_displayed(angle / mp.pi)),
    "cos": lambda angle: mp.cospi(_displayed(angle / mp.pi)),
    "tan": lambda angle: _FUNCTIONS["sin"](angle) / _FUNCTIONS["cos"](angle),
    "asin": lambda number: mp.asin(_displayed(number)),
    "acos": lambda number: mp.acos(_displayed(number)),
    "ln": lambda number: mp.ln(_displayed(number)),
    "log10": lambda number: mp.log10(_displayed(number)),
    "abs": abs,
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
    "ceil": lambda number: mp.ceil(_displayed(number)),
    "floor": lambda number: mp.floor(_displayed(number)),
    "round": lambda number: mp.sign(number) * mp.floor(abs(_displayed(number)) + 0.5),
}


def _value(node, names):
    match node:
        case ast.Constant(str(digits)):
            return mp.mpf(digits)
        case ast.Name(name):
            return names[name]
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand, names)
        case ast.BinOp(left, sign, right):
            result = _OPERATORS[type(sign)](_value(left, names), _value(right, names))
        case ast.Call(ast.Name(function), arguments):
            result = _FUNCTIONS[function](*(_value(argument, names) for argument in arguments))
        case _:
            raise SyntaxError(f"a calculator has no key for {ast.unparse(node)}")
    if not isinstance(result, mp.mpf) or not abs(result) < 1e300:
        raise ArithmeticError(f"{ast.unparse(node)} has no real value")
    return result if abs(result) > 1e-300 else mp.zero


def calculate(line, /, **names):
    """The value of a printed line. Angles come out in radians."""
    quoted = _NUMBER.sub(lambda match: f"('{match[1]}' * deg)" if match[2] else f"'{match[1]}'", line)
    known = {"pi": +mp.pi, "deg": mp.pi / 180} | {name: mp.mpf(number) for name, number in names.items()}
    return _value(ast.parse(quoted.replace("^", "**").strip(), mode="eval").body, known)


def last_place(result):
    """One unit of the last digit of a result such as `1.427`, `3.125 * 10^9` or `30 deg`."""
    match = _RESULT.fullmatch(result)
    assert match, f"{result!r} is not a printed number"
    return mp.mpf(10) ** (int(match[2] or 0) - len(match[1] or "")) * (mp.pi / 180 if match[3] else 1)


def assert_line_gives(line, result, name="the line"):
    typed = calculate(line)
    place = last_place(result)
    error = abs(typed - calculate(result.replace(" deg", " * deg"))) / place
    assert error <= 1 + 1e-9, f"{name}: {line} is {mp.nstr(typed, 15)} on a calculator, but {result} is printed"


def assert_survives(step):
    """Typing a StepResult's substituted line gives its result. A step with no arithmetic has nothing to type."""
    if step.substituted is not None:
        assert_line_gives(step.substituted, step.result, step.name)
