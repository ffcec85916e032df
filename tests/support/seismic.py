"""Runs an earthquake module, and makes its rows."""

from dataclasses import astuple
from unittest.mock import patch

from pytest import approx

from support.printout import PrintedRun

NEW, OLD = "SNI 1726:2019", "SNI 1726:2012"
TYPES = ["H1a", "H1b", "H2", "H3", "H4", "H5", "V1a", "V1b", "V2", "V3", "V4", "V5a", "V5b"]


class Run(PrintedRun):
    def __init__(self, module, text="", code=NEW, **inputs):
        super().__init__(f"seismic.{module}", text, code, **inputs)


def storeys(names, **columns):
    """Each column is its unit and then its numbers, in the order of the names. A `*` in its name is both directions."""
    return [
        {"name": name}
        | {
            column.replace("*", axis): f"{numbers[at]} {unit}".strip()
            for column, (unit, *numbers) in columns.items()
            for axis in "xy"
            if numbers[at] is not None
        }
        for at, name in enumerate(names.split(", "))
    ]


def regular(**present):
    return {f"has_{kind}": False for kind in TYPES} | {f"has_{kind}": has for kind, has in present.items()}


def series_of(run, source):
    """What a calc's one chart plots, as the numbers across and the heights of each series."""
    with patch(f"calcgen.library.seismic.{source}.chart_svg") as draw:
        run.figure()
    return [(approx(list(astuple(each)[1])), approx(list(astuple(each)[2]))) for each in draw.call_args.args[0].series]


TWO_FLOORS = storeys("L2, Atap", height=("m", 4, 4), weight=("kN", 1000, 1000))
