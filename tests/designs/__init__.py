"""Random members for every design module. Each file here offers a list named DESIGNS."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field

import calcgen

CONCRETE_CODES = ("SNI 2847:2019", "SNI 2847:2013", "SNI 03-2847-2002", "SK SNI T-15-1991-03")


def picked(*names):
    return lambda result: {name: result[name] for name in names if name in result.values}


@dataclass(frozen=True)
class Design:
    module: str
    # From a random generator and a load factor to inputs that leave no rule unchecked. The factor scales only loads.
    inputs: Callable
    # From a design's results to the further inputs that make the module check what it chose.
    chosen: Callable = field(default_factory=picked)
    # All the editions of the module, unless the inputs suit only some.
    codes: tuple = ()
    _: KW_ONLY
    # Optional inputs without which it is another member: a load or a feature that is then absent, or a size or bar
    # that calcgen then chooses and prints. Every other optional input is data, whose loss must not earn "aman".
    defining: tuple = ()
    # Pairs of inputs, and of results, that trade places when x and y do. A row's column goes by its own name.
    swapped_inputs: Mapping = field(default_factory=dict)
    swapped_results: Mapping = field(default_factory=dict)

    def __post_init__(self):
        object.__setattr__(self, "codes", self.codes or calcgen.modules(self.module)[0].editions)
