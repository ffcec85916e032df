"""Text to a syntax tree. Nothing here evaluates the text."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from calcgen.engine.formula.tree import Call, Compare, Logic, Name, Node, Number, Pi, Power, Product, Series, Sum
from calcgen.engine.numbers import NUMBER_PATTERN, DecimalMark, read_number
from calcgen.engine.units import is_unit, parse_unit, unknown_unit
from calcgen.errors import CalcError, suggest

LONGEST_FORMULA = 10_000
DEEPEST_BRACKETS = 40

AGGREGATES = ("min", "max", "sum")
TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan")
ROUNDING = ("ceil", "floor", "round")
_UNARY = ("sqrt", "abs", "ln", "log10", "exp", *ROUNDING, *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)
FUNCTIONS = (*_UNARY, *AGGREGATES, "interp")
_KEYWORDS = ("and", "or", "not", "pi")

NAME_PATTERN = r"[A-Za-zΑ-Ωα-ω][A-Za-z0-9_Α-Ωα-ω]*"
_NAME = re.compile(NAME_PATTERN)
REFERENCE_PATTERN = rf"{NAME_PATTERN}(?:\.[A-Za-z0-9_Α-Ωα-ω]+)*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>{NUMBER_PATTERN})|(?P<name>{REFERENCE_PATTERN})"
    r"|(?P<sign><=|>=|==|!=|<>|\*\*|[-+*/^()\[\];,<>=²³⁴·≤≥≠])|(?P<other>\S))"
)
_UNIT_RUN = re.compile(r" *([A-Za-z°º%][A-Za-z0-9°º²³⁴⁶'′^./·-]{0,24}(?: [cm]?m\b[A-Za-z0-9²/]*)?)")
# Symbols that only look like units when case is ignored: 0.9 Mn is not meganewtons, nor is 5 mm/T per ton.
_SYMBOL_IN_UNIT = re.compile(r"\b(Mn|S)\b|[/·-]T\b")
_SAME_SIGN = {"**": "^", "·": "*", ",": ";", "≤": "<=", "≥": ">=", "≠": "!=", "<>": "!=", "==": "="}
_RAISED = {"²": "2", "³": "3", "⁴": "4"}
_COMPARISONS = ("<", "<=", ">", ">=", "=", "!=")
# What Word and web pages put in place of the keyboard's characters.
_TYPOGRAPHY = str.maketrans("−–—‑×⋅÷’\u00a0\u202f\u2009", "----*·/'   ", "\u200b\ufeff")


_CHARACTER_FIXES = {
    "'′": "write f'c as fc; a name has only letters, digits and '_'",
    "√": "write sqrt(...)",
    "|": "write abs(...) for a magnitude, and 'or' between comparisons",
    "&": "write 'and'",
    "{}": "group with round brackets",
    ":": "divide with '/'",
    "%°": "a unit stands only straight after a number",
    "∑": "write sum(...)",
    "Øø∅": "write phi; a name has only letters, digits and '_'",
}
_FUNCTION_FIXES = {
    "log": "write log10 or ln",
    "cot": "write 1 / tan(...)",
    "sec": "write 1 / cos(...)",
    "tg": "write tan",
    "akar": "write sqrt",
    "pow": "write a^b",
    "if": "choose between formulas with 'cases'",
}


def plain_typography(text: str) -> str:
    return text.translate(_TYPOGRAPHY)


class _Token(NamedTuple):
    kind: str
    text: str
    unit: str = ""


def _unit_after(text: str, start: int) -> tuple[str, int]:
    """The longest unit that starts here, and where it ends: kN/m in "5 kN/m", but kN in "5 kN/L"."""
    run = _UNIT_RUN.match(text, start)
    if not run or re.match(r"(and|or)\b", run[1]):
        return "", start
    for end in range(len(run[1]), 0, -1):
        candidate, rest = run[1][:end], text[run.start(1) + end :]
        ends_here = candidate[-1] != " " and not re.match(r"[\w'′]|\.\w", rest)
        if ends_here and is_unit(candidate) and not _SYMBOL_IN_UNIT.search(candidate):
            return parse_unit(candidate).text, run.start(1) + end
    error = unknown_unit(run[1], "use a unit such as kN, mm, kNm, MPa or kN/m2")
    raise CalcError(error.message, f"to multiply, write '*'; else {error.fix}")


def _tokens(text: str, mark: DecimalMark) -> list[_Token]:
    tokens, position = [], 0
    while match := _TOKEN.match(text, position):
        position = match.end()
        if match["number"]:
            unit, position = _unit_after(text, position)
            tokens.append(_Token("number", read_number(match["number"], mark), unit))
        elif match["name"]:
            word = "pi" if match["name"] == "π" else match["name"]
            tokens.append(_Token("sign" if word in _KEYWORDS else "name", word))
        elif match["sign"] in _RAISED:
            tokens += [_Token("sign", "^"), _Token("number", _RAISED[match["sign"]])]
        elif match["sign"]:
            tokens.append(_Token("sign", _SAME_SIGN.get(match["sign"], match["sign"])))
        else:
            fix = next((fix for signs, fix in _CHARACTER_FIXES.items() if match["other"] in signs), "remove it")
            raise CalcError(f"a formula cannot contain {match['other']!r}", fix)
    return [*tokens, _Token("end", "")]


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self._tokens, self._position, self._depth = tokens, 0, 0

    def whole(self) -> Node:
        node = self._either()
        if self._tokens[self._position].kind != "end":
            raise self._unexpected("put an operator such as '*' before it, or check the brackets")
        return node

    def _take(self, *signs: str) -> str:
        token = self._tokens[self._position]
        if token.kind == "sign" and token.text in signs:
            self._position += 1
            return token.text
        return ""

    def _unexpected(self, fix: str) -> CalcError:
        token = self._tokens[self._position]
        if token.text in ("<", ">") and self._tokens[self._position - 1].text == "=":
            fix = f"write '{token.text}='"
        elif token.text in ("x", "dan", "atau"):
            fix = {"x": "multiply with '*'", "dan": "write 'and'", "atau": "write 'or'"}[token.text]
        elif token.kind == "name" and is_unit(token.text):
            fix = f"a unit stands only straight after a number: write '* 1 {token.text}'"
        return CalcError("the formula ends too early" if token.kind == "end" else f"unexpected '{token.text}'", fix)

    def _nested(self, read: Callable[[], Node]) -> Node:
        self._depth += 1
        if self._depth > DEEPEST_BRACKETS:
            raise CalcError(f"the formula nests over {DEEPEST_BRACKETS} deep", "split it into several steps")
        node = read()
        self._depth -= 1
        return node

    def _joined(self, word: str, read: Callable[[], Node]) -> Node:
        operands = [read()]
        while self._take(word):
            operands.append(read())
        return Logic(word, tuple(operands)) if operands[1:] else operands[0]

    def _either(self) -> Node:
        return self._joined("or", lambda: self._joined("and", self._comparison))

    def _comparison(self) -> Node:
        if self._take("not"):
            return Logic("not", (self._nested(self._comparison),))
        operands, operators = [self._sum()], []
        while operator := self._take(*_COMPARISONS):
            operators.append(operator)
            operands.append(self._sum())
        return Compare(tuple(operands), tuple(operators)) if operators else operands[0]

    def _sum(self) -> Node:
        terms = [(self._take("+", "-") or "+", self._product())]
        while sign := self._take("+", "-"):
            terms.append((sign, self._product()))
        return Sum(tuple(terms)) if terms[1:] or terms[0][0] == "-" else terms[0][1]

    def _product(self) -> Node:
        factors = [("*", self._power())]
        while operator := self._take("*", "/"):
            factors.append((operator, self._power()))
        return Product(tuple(factors)) if factors[1:] else factors[0][1]

    def _power(self) -> Node:
        if self._take("-"):
            return Sum((("-", self._nested(self._power)),))
        base = self._atom()
        return Power(base, self._nested(self._power)) if self._take("^") else base

    def _atom(self) -> Node:
        token = self._tokens[self._position]
        if token.kind == "number":
            self._position += 1
            return Number(token.text, token.unit)
        if token.kind == "name":
            self._position += 1
            return self._call(token.text) if self._take("(") else Name(token.text)
        if self._take("pi"):
            return Pi()
        if self._take("["):
            return Series(self._items("]"))
        if self._take("("):
            inner = self._items(")")
            if inner[1:]:
                raise CalcError("these brackets hold several values", "write a decimal comma with no space after it")
            return inner[0]
        raise self._unexpected("a number, a name or '(' belongs here")

    def _items(self, closing: str) -> tuple[Node, ...]:
        items = [self._nested(self._either)]
        while self._take(";"):
            items.append(self._nested(self._either))
        if not self._take(closing):
            raise self._unexpected(f"close the bracket with '{closing}', or put an operator here")
        return tuple(items)

    def _call(self, typed: str) -> Node:
        function = typed.lower()
        if function not in FUNCTIONS:
            fix = _FUNCTION_FIXES.get(function) or suggest(typed, FUNCTIONS, f"to multiply, write {typed} * (")
            raise CalcError(f"unknown function '{typed}'", fix)
        arguments = self._items(")")
        if function in _UNARY and arguments[1:]:
            fix = "to round to a size, add round_up, round_down or round_to to the step"
            raise CalcError(f"{function} takes one value", fix if function in ROUNDING else "remove the others")
        if function in ("min", "max") and len(arguments) == 1 and isinstance(arguments[0], Number):
            raise CalcError(f"{function} has only one value", "part values with ';' or ', ': 1,2 is one number")
        return Call(function, arguments)


@lru_cache(maxsize=16384)
def parse(text: str, mark: DecimalMark = DecimalMark.POINT) -> Node:
    if len(text) > LONGEST_FORMULA:
        raise CalcError(f"the formula has over {LONGEST_FORMULA} characters", "split it into several steps")
    return _Parser(_tokens(plain_typography(text), mark)).whole()


def valid_name(name: str) -> str:
    if not _NAME.fullmatch(name) or name in _KEYWORDS or name in ("π", "ok"):
        raise CalcError(
            f"'{name}' cannot be a name",
            "start with a letter and use only letters, digits and '_'; and, or, not, pi and ok are taken",
        )
    return name


@lru_cache(maxsize=16384)
def parse_assignment(text: str, mark: DecimalMark = DecimalMark.POINT) -> tuple[str, Node]:
    name, equals, formula = text.partition("=")
    if not equals:
        raise CalcError("this step has no '='", "write it as: name = formula")
    return valid_name(name.strip()), parse(formula, mark)
