"""The joints and bars of a symmetric pitched truss."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from calcgen.analysis.model import UX, UZ, Member, Node
from calcgen.engine.records import FromCalc
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.analysis.sections import Profile
from calcgen.library.analysis.truss.declaration import GROUPS
from calcgen.library.stating import supply
from calcgen.library.steel.truss_loads.declaration import TRUSS_LOADS

_SHAPE = ("span", "slope", "panels", "overhang")
# In degrees, as in loads.roof_geometry.
_LEAST_SLOPE = 1


class Shape(NamedTuple):
    """A place counts the panels from the left support. The node of the bottom chord there has the same number."""

    span: float
    rise: float
    panels: int

    @property
    def last(self) -> int:
        return 2 * self.panels

    def top(self, place: int) -> int:
        return place if place in (0, self.last) else self.last + place

    def nodes(self, two_pins: bool) -> tuple[Node, ...]:
        """The supports are A and B. The others are numbered along the bottom chord, and then along the top."""
        step, inner = self.span / self.last, range(1, self.last)
        heights = {at: self.rise * min(at, self.last - at) / self.panels for at in inner}
        return (
            Node("A", 0.0, 0.0, 0.0, (UX, UZ), source="loads"),
            *(Node(str(at), at * step, 0.0, 0.0, source="loads") for at in inner),
            Node("B", self.span, 0.0, 0.0, (UX, UZ) if two_pins else (UZ,), source="loads"),
            *(Node(str(self.top(at) - 1), at * step, 0.0, heights[at], source="loads") for at in inner),
        )

    def bars(self, web: str) -> dict[str, list[tuple[int, int]]]:
        """The ends of each group's bars, from the left. A truss of one panel has no diagonals."""
        falling = {at: (at < self.panels) == (web == "howe") for at in range(1, self.last - 1)}
        groups = {
            "top": [(self.top(at), self.top(at + 1)) for at in range(self.last)],
            "bottom": [(at, at + 1) for at in range(self.last)],
            "post": [(at, self.top(at)) for at in range(1, self.last)],
            "diagonal": [(self.top(at), at + 1) if falls else (at, self.top(at + 1)) for at, falls in falling.items()],
        }
        return {group: ends for group, ends in groups.items() if ends}


def members(
    bars: Mapping[str, list[tuple[int, int]]], profiles: Mapping[str, Profile]
) -> tuple[tuple[Member, ...], dict[str, list[int]]]:
    """With the places of each group's bars among them."""
    every, groups = list[Member](), {}
    for group, ends in bars.items():
        groups[group] = list(range(len(every), len(every) + len(ends)))
        bar = Member(
            "", (), profiles[group].gross, (True, True), kind="bar", section_name=profiles[group].name, divisions=1
        )
        every += [bar._replace(name=f"{GROUPS[group][0]}{at}", nodes=nodes) for at, nodes in enumerate(ends, 1)]
    return tuple(every), groups


def _refuse_other_geometry(sheet: Sheet) -> None:
    drawn = sheet["geometry"].values
    for name in _SHAPE:
        if name in drawn and not math.isclose(drawn[name].number, sheet[name], rel_tol=1e-3):
            here, there = (f"{each.number:g} {each.unit.text}".strip() for each in (drawn[name], sheet.value(name)))
            message = f"'{name}' is {here} in the geometry, but {there} in the loads"
            raise CalcError(message, f"give both calcs the same {name}", about="geometry")


def read_shape(sheet: Sheet) -> Shape:
    """Lists the sizes that the loads were worked out for."""
    loads = sheet["loads"].values
    for spec in TRUSS_LOADS.inputs:
        if spec.name in (*_SHAPE, "spacing"):
            supply(sheet, spec, loads[spec.name].number, FromCalc(sheet.value("loads").wording))
    if sheet["slope"] < _LEAST_SLOPE:
        fix = f"give the loads a slope of {_LEAST_SLOPE} deg or more; for parallel chords, use analysis.frame"
        raise CalcError(f"a slope of {sheet['slope']:g} deg leaves the truss no height", fix, about="loads")
    if "geometry" in sheet:
        _refuse_other_geometry(sheet)
    return Shape(sheet["span"], loads["rise"].number, int(sheet["panels"]))
