"""Spares the preview the drawings of an unchanged analysis, which take longer than the analysis itself."""

from collections.abc import Callable
from functools import partial
from weakref import WeakKeyDictionary

from calcgen.analysis.results import Results
from calcgen.engine.records import Figure, flattened
from calcgen.engine.sheet import Sheet

# By a figure's place in its chapter, and its caption.
Drawings = dict[tuple[int, str], str]

_drawn = WeakKeyDictionary[Results, Drawings]()


def _once(drawings: Drawings, key: tuple[int, str], draw: Callable[[], str]) -> str:
    if key not in drawings:
        drawings[key] = draw()
    return drawings[key]


def draw_only_once(sheet: Sheet, results: Results) -> None:
    """For the figures so far, which must show only the model and these results. Charts have a cache of their own."""
    drawings = _drawn.setdefault(results, {})
    figures = [each for each, _ in flattened(sheet.records) if isinstance(each, Figure) and not each.graph]
    for at, figure in enumerate(figures):
        figure.draw = partial(_once, drawings, (at, figure.caption), figure.draw)
