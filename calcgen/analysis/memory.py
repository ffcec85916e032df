"""Keeps recent results while the program runs, so that the preview does not analyse an unchanged model again."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, ParamSpec, Protocol, TypeVar

MOST_BYTES = 500_000_000
# The stages of one analysis stay, however large they are.
_ALWAYS_KEPT = 4
_LEAST_BYTES = 100_000


class _Sized(Protocol):
    @property
    def nbytes(self) -> int: ...


Arguments = ParamSpec("Arguments")
Result = TypeVar("Result", bound=_Sized)

_kept: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()


def remembered(work: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """For a function of immutable arguments, whose result nobody changes."""

    @wraps(work)
    def recall(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        key = work, arguments, tuple(named.items())
        entry = _kept.pop(key, None)
        result: Result = entry[0] if entry else work(*arguments, **named)
        _kept[key] = result, max(result.nbytes, _LEAST_BYTES)
        if not entry:
            total = sum(size for _, size in _kept.values())
            while total > MOST_BYTES and len(_kept) > _ALWAYS_KEPT:
                total -= _kept.popitem(last=False)[1][1]
        return result

    return recall


def forget() -> None:
    _kept.clear()
