"""The syntax tree from which a formula's value, symbolic line and substituted line all come."""

from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass

# Nodes compare by identity: the parser shares one tree per text, which makes a tree a cheap cache key.


@dataclass(slots=True, eq=False)
class Number:
    """`digits` has a decimal point, no grouping, and perhaps a sign and an exponent."""

    digits: str
    unit: str = ""


@dataclass(slots=True, eq=False)
class Name:
    name: str


@dataclass(slots=True, eq=False)
class Pi:
    pass


@dataclass(slots=True, eq=False)
class Sum:
    """Terms with "+" or "-". A negation is a sum of one term."""

    terms: tuple[tuple[str, "Node"], ...]


@dataclass(slots=True, eq=False)
class Product:
    """Factors with "*" or "/"; the first always has "*"."""

    factors: tuple[tuple[str, "Node"], ...]


@dataclass(slots=True, eq=False)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(slots=True, eq=False)
class Call:
    function: str
    arguments: tuple["Node", ...]


@dataclass(slots=True, eq=False)
class Series:
    items: tuple["Node", ...]


@dataclass(slots=True, eq=False)
class Compare:
    operands: tuple["Node", ...]
    operators: tuple[str, ...]


@dataclass(slots=True, eq=False)
class Logic:
    """`and`, `or`, or `not` with one operand."""

    operator: str
    operands: tuple["Node", ...]


Node = Number | Name | Pi | Sum | Product | Power | Call | Series | Compare | Logic
Leaf = Number | Name


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Sum(pairs) | Product(pairs):
            return tuple(child for _, child in pairs)
        case Power(base, exponent):
            return base, exponent
        case Call(_, items) | Series(items) | Compare(items, _) | Logic(_, items):
            return items
    return ()


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    match node:
        case Sum(terms):
            return Sum(tuple((sign, change(term)) for sign, term in terms))
        case Product(factors):
            return Product(tuple((operator, change(factor)) for operator, factor in factors))
        case Power(base, exponent):
            return Power(change(base), change(exponent))
        case Call(function, arguments):
            return Call(function, tuple(map(change, arguments)))
        case Series(items):
            return Series(tuple(map(change, items)))
        case Compare(operands, operators):
            return Compare(tuple(map(change, operands)), operators)
        case Logic(operator, operands):
            return Logic(operator, tuple(map(change, operands)))
    return node


def walk(node: Node) -> Iterator[Node]:
    """Every node, children before their parent, in reading order."""
    for child in children(node):
        yield from walk(child)
    yield node


def leaves(node: Node) -> list[Leaf]:
    return [each for each in walk(node) if isinstance(each, Number | Name)]


def calls(node: Node, functions: Container[str]) -> list[Call]:
    return [each for each in walk(node) if isinstance(each, Call) and each.function in functions]


def names_in(node: Node) -> list[str]:
    return list(dict.fromkeys(each.name for each in walk(node) if isinstance(each, Name)))


def as_literal(node: Node) -> Number | None:
    """The number that this node is, with its sign, if it is no more than that."""
    match node:
        case Number():
            return node
        case Sum((("-", Number(digits, unit)),)):
            return Number("-" + digits if float(digits) else digits, unit)
    return None
