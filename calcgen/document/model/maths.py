"""Lines of maths, made of the same trees that gave the values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calcgen.engine.evaluation.working import BLANK
from calcgen.engine.formula.tree import Node, Number, map_children
from calcgen.engine.values import Value


@dataclass(slots=True)
class Expression:
    """`values` gives its names their symbols. A `numeric` one multiplies with ×, a symbolic one with a dot."""

    tree: Node
    values: Mapping[str, Value]
    numeric: bool = False
    # If many expressions share the tree, which lets a writer write it once: the digits for its blanks.
    digits: Sequence[str] | None = None

    @property
    def node(self) -> Node:
        return _with_digits(self.tree, iter(self.digits)) if self.digits else self.tree


def _with_digits(node: Node, digits: Iterator[str]) -> Node:
    if isinstance(node, Number) and node.digits == BLANK:
        return Number(next(digits), node.unit)
    return map_children(node, lambda child: _with_digits(child, digits))


@dataclass(frozen=True, slots=True)
class Relation:
    operator: str


@dataclass(frozen=True, slots=True)
class Words:
    text: str
    bold: bool = False


Piece = Expression | Relation | Words
EQUALS = Relation("=")


@dataclass(slots=True)
class Line:
    """Lines align where `left` ends."""

    left: Sequence[Piece]
    right: Sequence[Piece]


Maths = Sequence[Line]
