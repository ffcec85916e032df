"""Looks names up and evaluates formulas with them."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise

from calcgen.engine.evaluation.working import Working
from calcgen.engine.formula.evaluate import NOISE
from calcgen.engine.formula.parser import AGGREGATES
from calcgen.engine.formula.plan import plan_for
from calcgen.engine.formula.tree import Call, Name, Node, Product, Series, Sum, map_children, names_in, walk
from calcgen.engine.formula.writer import plain
from calcgen.engine.numbers import in_full
from calcgen.engine.units import STANDARD_GRAVITY, Unit, parse_unit
from calcgen.engine.values import Value
from calcgen.errors import CalcError, UnknownNameError, suggest

Lookup = Callable[[str], Value]


@lru_cache(maxsize=16384)
def _survey(tree: Node) -> tuple[list[str], bool, bool]:
    """Its names; whether it calls a function; and whether it must be written out even if no name holds a list."""
    functions = {node.function for node in walk(tree) if isinstance(node, Call)}
    has_series = any(isinstance(node, Series) for node in walk(tree))
    return names_in(tree), bool(functions), has_series or "sum" in functions or "interp" in functions


def unknown_name(name: str, known: Iterable[str]) -> CalcError:
    return UnknownNameError(name, suggest(name, known, "define it under 'given' or in an earlier step"))


class Scope:
    def __init__(self, outer: Lookup | None = None, gravity: float = STANDARD_GRAVITY) -> None:
        self.values: dict[str, Value] = {}
        self.gravity = gravity
        self.outer = outer

    def value(self, name: str) -> Value:
        if found := self.values.get(name):
            if not found.read:
                found.mark_read()
            return found
        if self.outer:
            return self.outer(name)
        raise unknown_name(name, self.values)

    def unit(self, text: str) -> Unit:
        return parse_unit(text, self.gravity)

    def work(self, formula: Node, unit: Unit | None = None, empirical: Sequence[str] | None = None) -> Working:
        """Evaluate a formula without recording it."""
        names, has_call, is_shorthand = _survey(formula)
        operands = [self.value(name) for name in names]
        values = dict(zip(names, operands, strict=True))
        tree = formula
        if has_call and (is_shorthand or any(type(operand.data) is tuple for operand in operands)):
            tree = _WrittenOut(self, values).of(formula)
            operands = [values[name] for name in names_in(tree)]
        units = tuple([operand.unit for operand in operands])
        plan = plan_for(tree, units, unit, tuple(empirical) if empirical else None, self.gravity)
        return Working(formula, values, plan, operands, plan.evaluate([operand.number for operand in operands]))


def _difference(first: Node, second: Node) -> Node:
    return Sum((("+", first), ("-", second)))


class _WrittenOut:
    """Rewrites lists, sums and interpolations as the arithmetic that a reader would type."""

    def __init__(self, scope: Scope, values: dict[str, Value]) -> None:
        self._values = values
        self._scope = Scope(lambda name: values[name], scope.gravity)

    def of(self, node: Node) -> Node:
        if isinstance(node, Call) and node.function in AGGREGATES:
            items = [item for argument in node.arguments for item in self._items(argument)]
            if len(items) == 1:
                return items[0]
            if node.function == "sum":
                return Sum(tuple(("+", item) for item in items))
            return Call(node.function, tuple(items))
        if isinstance(node, Call) and node.function == "interp":
            return self._interpolation(node.arguments)
        return map_children(node, self.of)

    def _items(self, node: Node) -> list[Node]:
        """One node for each element of the lists in it, so that sum(w * h) works element by element."""
        if isinstance(node, Series):
            return [self.of(item) for item in node.items]
        node = self.of(node)
        lengths = {len(self._values[name].data) for name in names_in(node) if self._values[name].is_list}
        if len(lengths) > 1 or 0 in lengths:
            raise CalcError(f"the lists in {plain(node)} are empty or differ in length", "give each the same count")
        return [self._element(node, index) for index in range(lengths.pop())] if lengths else [node]

    def _element(self, node: Node, index: int) -> Node:
        if isinstance(node, Name) and (whole := self._values[node.name]).is_list:
            name = f"{node.name}[{index + 1}]"
            self._values[name] = Value(name, whole.data[index], whole.unit, exact=whole.exact)
            return Name(name)
        return map_children(node, lambda child: self._element(child, index))

    def _interpolation(self, arguments: Sequence[Node]) -> Node:
        position, *table = arguments
        columns = [self._items(argument) for argument in table]
        if len(columns) == 2:
            xs, ys = columns
        else:
            flat = [item for column in columns for item in column]
            xs, ys = flat[::2], flat[1::2]
        if len(xs) != len(ys) or len(xs) < 2:
            raise CalcError("interp needs two or more points", "write interp(x; x1; y1; x2; y2) or interp(x; xs; ys)")
        position = self.of(position)
        at = self._scope.work(position)
        index = segment(at.result, [self._scope.work(x, at.plan.unit).result for x in xs], plain(position))
        (x1, x2), (y1, y2) = xs[index : index + 2], ys[index : index + 2]
        slope = (("*", _difference(position, x1)), ("/", _difference(x2, x1)), ("*", _difference(y2, y1)))
        return Sum((("+", y1), ("+", Product(slope))))


def segment(x: float, xs: Sequence[float], name: str) -> int:
    """The index of the first of the two table entries around x."""
    steps = [second - first for first, second in pairwise(xs)]
    if not steps or not (min(steps) > 0 or max(steps) < 0):
        raise CalcError("the table needs two or more points that rise or fall steadily", "sort it and drop repeats")
    slack = NOISE * max(map(abs, xs))
    for index, pair in enumerate(pairwise(xs)):
        if min(pair) - slack <= x <= max(pair) + slack:
            return index
    raise CalcError(
        f"{name} = {x:.6g} is outside the table, which runs from {in_full(xs[0])} to {in_full(xs[-1])}",
        "extend the table; or, in an 'interpolate' step, add 'outside: hold' if the standard keeps the end value",
    )
