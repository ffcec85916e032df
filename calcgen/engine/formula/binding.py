"""Fits a formula, written whole in a standard's own symbols, to the names that its values have on a sheet."""

import re
from collections.abc import Sequence
from copy import deepcopy
from functools import lru_cache
from typing import NamedTuple

from calcgen.engine.formula.parser import AGGREGATES, parse
from calcgen.engine.formula.tree import Call, Name, Node, Sum, as_literal, children, map_children
from calcgen.engine.numbers import in_full

_INDEX = re.compile(r"_i(?=_|$)")

Substitute = str | float | Sequence[str | float]
# A substitute as text: one name or number, or a list of them.
Meaning = str | tuple[str, ...]


def meaning_of(substitute: Substitute) -> Meaning:
    if isinstance(substitute, str):
        return substitute
    if isinstance(substitute, int | float):
        return in_full(float(substitute))
    return tuple([each if isinstance(each, str) else in_full(float(each)) for each in substitute])


class Binding(NamedTuple):
    """What symbols stand for. `subscript` takes the place of i, so that `d_i` becomes `d_2`."""

    symbols: tuple[tuple[str, Meaning], ...] = ()
    subscript: Meaning | None = None
    # The place in the lists, while one term of a sum, min or max is written.
    entry: int | None = None

    def meaning(self, symbol: str) -> Meaning:
        for key, meaning in self.symbols:
            if key == symbol:
                return meaning
        if self.subscript is None or not _INDEX.search(symbol):
            return symbol
        if isinstance(self.subscript, str):
            return _indexed(symbol, self.subscript)
        return tuple(_indexed(symbol, each) for each in self.subscript)

    def name(self, symbol: str) -> str:
        meaning = self.meaning(symbol)
        if isinstance(meaning, str):
            return meaning
        if self.entry is None:
            raise ValueError(f"'{symbol}' stands for several values, so it belongs inside sum, min or max")
        return meaning[self.entry]


def _indexed(symbol: str, index: str) -> str:
    return _INDEX.sub(f"_{index}" if index else "", symbol)


@lru_cache(maxsize=16384)
def bound(node: Node, binding: Binding) -> Node:
    """The tree with each symbol replaced. A sum, min or max over a list is written out, one term for each entry."""
    match node:
        case Name(symbol):
            return _name_or_number(binding.name(symbol))
        case Call(function, arguments) if _runs_over_a_list(node, binding):
            items = [item for argument in arguments for item in _repeated(argument, binding)]
            if function == "sum":
                return _sum([_signed(item) for item in items])
            return Call(function, tuple(items)) if items[1:] else items[0]
        case Sum(terms):
            return _sum([each for sign, term in terms for each in _terms(sign, term, binding)])
    return map_children(node, lambda child: bound(child, binding))


def _name_or_number(text: str) -> Node:
    node = parse(text)
    if not (isinstance(node, Name) or as_literal(node)):
        raise ValueError(f"a symbol can stand for a name or a number, but not for '{text}': write the formula whole")
    # A plan tells leaves apart by identity, so each use of a symbol needs a leaf of its own.
    return deepcopy(node)


def _lengths(node: Node, binding: Binding) -> set[int]:
    """The lengths of the lists in this node. A list inside a sum, min or max belongs to that function."""
    if isinstance(node, Name):
        return {len(meaning)} if isinstance(meaning := binding.meaning(node.name), tuple) else set()
    inner = () if isinstance(node, Call) and node.function in AGGREGATES else children(node)
    return {length for child in inner for length in _lengths(child, binding)}


def _runs_over_a_list(call: Call, binding: Binding) -> bool:
    return call.function in AGGREGATES and any(_lengths(argument, binding) for argument in call.arguments)


def _repeated(node: Node, binding: Binding) -> list[Node]:
    """The node once for each entry of the lists in it, or once if it has no list."""
    length, *others = _lengths(node, binding) or {1}
    if others:
        raise ValueError("the lists in one sum, min or max must have the same length")
    return [bound(node, binding._replace(entry=entry)) for entry in range(length)]


def _terms(sign: str, term: Node, binding: Binding) -> list[tuple[str, Node]]:
    """An added sum over a list joins the terms around it, with no brackets."""
    if sign == "+" and isinstance(term, Call) and term.function == "sum" and _runs_over_a_list(term, binding):
        return [_signed(item) for argument in term.arguments for item in _repeated(argument, binding)]
    return [(sign, bound(term, binding))]


def _signed(item: Node) -> tuple[str, Node]:
    return item.terms[0] if isinstance(item, Sum) and len(item.terms) == 1 else ("+", item)


def _sum(terms: list[tuple[str, Node]]) -> Node:
    return Sum(tuple(terms)) if terms[1:] or terms[0][0] == "-" else terms[0][1]
