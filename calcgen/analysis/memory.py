"""Keeps recent results while the program runs, so that the preview does not analyse an unchanged model again."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, ParamSpec, Protocol, TypeVar

MOST_BYTES = 300_000_000
# The two largest results are not counted, so a building's solution and its rows stay, however large they are.
_UNCOUNTED = 2
_LEAST_BYTES = 100_000


class _Sized(Protocol):
    @property
    def nbytes(self) -> int: ...


Arguments = ParamSpec("Arguments")
Result = TypeVar("Result", bound=_Sized)

# From the one that was used longest ago.
_kept: dict[Hashable, tuple[Any, int]] = {}


def _counted_bytes() -> int:
    return sum(sorted((size for _, size in _kept.values()), reverse=True)[_UNCOUNTED:])


def remembered(work: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """For a function of immutable arguments, whose result nobody changes."""

    @wraps(work)
    def recall(*arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        key = work, arguments, tuple(named.items())
        entry = _kept.pop(key, None)
        result: Result = entry[0] if entry else work(*arguments, **named)
        _kept[key] = result, max(result.nbytes, _LEAST_BYTES)
        if not entry:
            while _counted_bytes() > MOST_BYTES:
                del _kept[next(iter(_kept))]
        return result

    return recall


def forget() -> None:
    _kept.clear()
