"""The bracket rules that every printed form of a formula shares, and the plain-text form."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from calcgen.engine.formula.tree import Call, Compare, Logic, Name, Node, Number, Pi, Power, Product, Series, Sum


def needs_brackets_as_term(node: Node) -> bool:
    return isinstance(node, Sum | Compare | Logic) or (isinstance(node, Number) and node.digits[0] == "-")


def needs_brackets_as_factor(node: Node) -> bool:
    return isinstance(node, Product) or needs_brackets_as_term(node)


def needs_brackets_as_base(node: Node) -> bool:
    if isinstance(node, Number) and (node.unit or "e" in node.digits):
        return True
    return isinstance(node, Power) or needs_brackets_as_factor(node)


class Writer(ABC):
    """Walks a tree; a subclass says how each piece looks."""

    def write(self, node: Node) -> str:
        if isinstance(node, Number):
            return self.number(node)
        if isinstance(node, Name):
            return self.name(node.name)
        if isinstance(node, Product):
            return self.product(node)
        match node:
            case Sum(terms):
                return self._sum(terms)
            case Power(base, exponent):
                return self.power(self.enclosed(base, needs_brackets_as_base(base)), exponent)
            case Call(function, arguments):
                return self.call(function, arguments)
            case Series(items):
                return self.brackets(self.listed(items), "[]")
            case Compare(operands, operators):
                parts = [self.write(operands[0])]
                for operator, operand in zip(operators, operands[1:], strict=True):
                    parts += [self.operator(operator), self.write(operand)]
                return self.row(parts)
            case Logic(operator, operands):
                parts = []
                for operand in operands:
                    bracketed = isinstance(operand, Logic) or operator == "not"
                    parts += [self.operator(operator), self.enclosed(operand, bracketed)]
                return self.row(parts if operator == "not" else parts[1:])
            case Pi():
                return self.pi()

    def _sum(self, terms: Sequence[tuple[str, Node]]) -> str:
        parts = []
        for sign, term in terms:
            parts += [self.operator(sign), self.enclosed(term, needs_brackets_as_term(term))]
        return self.row([self.minus(), *parts[1:]] if terms[0][0] == "-" else parts[1:])

    def enclosed(self, node: Node, bracketed: bool) -> str:
        return self.brackets(self.write(node), "()") if bracketed else self.write(node)

    def listed(self, items: Sequence[Node]) -> str:
        return self.row([part for item in items for part in (self.operator(";"), self.write(item))][1:])

    @abstractmethod
    def number(self, node: Number) -> str: ...
    @abstractmethod
    def name(self, name: str) -> str: ...
    @abstractmethod
    def pi(self) -> str: ...
    @abstractmethod
    def operator(self, operator: str) -> str: ...
    @abstractmethod
    def minus(self) -> str: ...
    @abstractmethod
    def row(self, parts: Sequence[str]) -> str: ...
    @abstractmethod
    def brackets(self, inner: str, pair: str) -> str: ...
    @abstractmethod
    def product(self, node: Product) -> str: ...
    @abstractmethod
    def power(self, base: str, exponent: Node) -> str: ...
    @abstractmethod
    def call(self, function: str, arguments: Sequence[Node]) -> str: ...


def plain_digits(digits: str) -> str:
    mantissa, _, power = digits.partition("e")
    if not power:
        return digits
    return f"{mantissa} * 10^({power})" if power[0] == "-" else f"{mantissa} * 10^{power}"


class _Plain(Writer):
    def __init__(self, calculator: bool) -> None:
        self._calculator = calculator

    def number(self, node: Number) -> str:
        if self._calculator and node.unit == "rad":
            return node.digits
        return f"{node.digits} {node.unit}".rstrip()

    def name(self, name: str) -> str:
        return name

    def pi(self) -> str:
        return "pi"

    def operator(self, operator: str) -> str:
        return {";": ", ", "not": "not "}.get(operator, f" {operator} ")

    def minus(self) -> str:
        return "-"

    def row(self, parts: Sequence[str]) -> str:
        return "".join(parts)

    def brackets(self, inner: str, pair: str) -> str:
        return pair[0] + inner + pair[1]

    def product(self, node: Product) -> str:
        parts = []
        for operator, factor in node.factors:
            quantity_below = operator == "/" and isinstance(factor, Number) and bool(factor.unit)
            parts += [f" {operator} ", self.enclosed(factor, quantity_below or needs_brackets_as_factor(factor))]
        return "".join(parts[1:])

    def power(self, base: str, exponent: Node) -> str:
        return f"{base}^{self.enclosed(exponent, needs_brackets_as_base(exponent))}"

    def call(self, function: str, arguments: Sequence[Node]) -> str:
        return f"{function}({self.listed(arguments)})"


def plain(node: Node, calculator: bool = False) -> str:
    """The tree in formula syntax, with decimal points. For a `calculator`, radians are plain numbers."""
    return _Plain(calculator).write(node)
