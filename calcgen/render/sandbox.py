"""The Jinja environment in which a project's own templates run: they can print, and do nothing else."""

from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.exceptions import SecurityError
from jinja2.filters import do_round
from jinja2.runtime import Context, LoopContext, Macro
from jinja2.sandbox import ImmutableSandboxedEnvironment, safe_range
from jinja2.utils import Cycler, Joiner, Namespace
from jinja2.visitor import NodeTransformer

MOST_TURNS = 2_000_000
MOST_CHARACTERS = 300_000_000
LONGEST_REPEAT = 100_000
_PLAIN = (str, list, tuple, dict, LoopContext, Cycler)
# Each can make gigabytes from a few characters.
_PADDING = ("center", "ljust", "rjust", "zfill", "expandtabs", "format", "format_map", "indent", "batch", "slice")
_UNAVAILABLE = (*_PADDING, "random", "tojson", "pprint", "wordwrap", "urlize", "translate")
_MULTIPLYING = ("replace", "join")


class _Metering(NodeTransformer):
    """Passes every loop, and every text or list that a template builds, through a filter that counts it."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node)
        if isinstance(node, nodes.For):
            node.iter = _through("_counted", node.iter)
        elif isinstance(node, nodes.Output):
            node.nodes = [_through("_weighed", each) for each in node.nodes]
        elif isinstance(node, nodes.Concat | nodes.Add | nodes.Mul | nodes.List | nodes.Dict) or (
            isinstance(node, nodes.Tuple) and node.ctx == "load"
        ):
            return _through("_weighed", node)
        return node


def _round(number: float, precision: int = 0, method: Any = "common") -> float:
    return do_round(number, max(-20, min(precision, 20)), method)


def _through(name: str, node: nodes.Node) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)


class Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**", "%"})

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._turns = self._characters = 0
        self.filters = {name: each for name, each in self.filters.items() if name not in _UNAVAILABLE}
        self.filters |= {name: self._bounded(self.filters[name]) for name in _MULTIPLYING}
        self.filters |= {"_counted": self._counted, "_weighed": self._weighed, "round": _round}
        del self.globals["lipsum"]

    def _turn(self) -> None:
        self._turns += 1
        if self._turns > MOST_TURNS:
            raise SecurityError(f"the templates take over {MOST_TURNS} steps")

    @jinja2.pass_context
    def _counted(self, _: Context, items: Iterable[Any]) -> Iterator[Any]:
        for item in items:
            self._turn()
            yield item

    @jinja2.pass_context
    def _weighed(self, context: Context, made: Any) -> Any:
        if isinstance(made, str):
            self._characters += len(made)
            if self._characters > MOST_CHARACTERS:
                raise SecurityError(f"the templates make over {MOST_CHARACTERS} characters")
        elif type(made) in (list, tuple, dict):
            for each in made.items() if isinstance(made, dict) else made:
                self._turn()
                self._weighed(context, each)
        return made

    def _bounded(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """For one whose result can be as long as the product of its arguments' lengths."""

        @wraps(function)
        def bounded(*args: Any, **kwargs: Any) -> Any:
            args = tuple(list(each) if isinstance(each, Iterator) else each for each in args)
            given = [getattr(function, "__self__", None), *args, *kwargs.values()]
            sizes = sorted([1, 1, *(len(each) for each in given if isinstance(each, str | list | tuple | range))])
            if sizes[-1] * sizes[-2] > MOST_CHARACTERS:
                raise SecurityError("this result is too large")
            return function(*args, **kwargs)

        return bounded

    def call(self, context: Context, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        if isinstance(getattr(function, "__self__", None), str) and function.__name__ in _MULTIPLYING:
            self._turn()
            return context.call(self._bounded(function), *args, **kwargs)
        return super().call(context, function, *args, **kwargs)

    def compile(self, source: Any, name: Any = None, filename: Any = None, *args: Any, **kwargs: Any) -> Any:
        """Every template passes through this public method before it can run."""
        tree = self.parse(source, name, filename) if isinstance(source, str) else source
        return super().compile(_Metering().visit(tree).set_environment(self), name, filename, *args, **kwargs)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return super().is_safe_attribute(obj, attr, value) and not (isinstance(obj, str) and attr in _UNAVAILABLE)

    def wrap_str_format(self, value: Any) -> None:
        return None

    def is_safe_callable(self, obj: Any) -> bool:
        self._turn()
        owner = getattr(obj, "__self__", None)
        return (
            isinstance(obj, Macro | Joiner | LoopContext | jinja2.Undefined)
            or any(obj is each for each in (safe_range, dict, Namespace, Cycler, Joiner))
            or isinstance(owner, _PLAIN)
            or getattr(obj, "__name__", "") in getattr(type(owner), "for_templates", ())
        )

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        sizes = [len(each) if isinstance(each, str | list | tuple) else abs(each) for each in (left, right)]
        if operator == "%" and isinstance(left, str):
            raise SecurityError("text cannot be formatted with %; join it with ~")
        if (operator == "*" and sizes[0] * sizes[1] > LONGEST_REPEAT) or (operator == "**" and max(sizes) > 100):
            raise SecurityError("this result is too large")
        return super().call_binop(context, operator, left, right)
