"""The forces of an analysis that one module leaves to another, and whether any calc takes them up."""

import math
from collections.abc import Collection
from typing import TYPE_CHECKING

from calcgen.compute.from_data.agreement import BRACED, extents_of
from calcgen.compute.from_data.analysed import AXIAL, has_force
from calcgen.engine.sheet import Sheet
from calcgen.errors import Location, Problems

if TYPE_CHECKING:
    from calcgen.data.selection import Selection

# By the force that a module takes, or none for any design: what a warning says is unchecked, and its fix.
_CHECKS = {
    "tension": ("the tension that some combinations put in", "add steel.tension for them"),
    "compression": ("the compression that some combinations put in", "add steel.compression for them"),
    "Tu": ("the torsion that some combinations put in", "add concrete.beam_torsion with the same 'forces'"),
    "": ("the members", "design them too; the steel modules take only bars unless 'member' names others"),
    "sway": ("the effect of sway on the moments of", "add concrete.column with the same 'forces'"),
}
_MOST_NAMED = 8
# The force, the table, the member and its storey.
Key = tuple[str, str, str, str]


def _key(way: str, member: "Selection") -> Key:
    return way, member.table.shown, member.among("member")[0], "".join(member.among("story"))


def _twists(member: "Selection", sheet: Sheet) -> bool:
    """Whether the torsion is above φ 0.083 √fc Acp² / pcp, up to which SNI 2847 lets a beam ignore it."""
    b, h = sheet["b"], sheet["h"]
    threshold = 0.75 * 0.083 * math.sqrt(sheet["fc"]) * (b * h) ** 2 / (2 * (b + h)) / 1e6
    return bool(abs(member.numbers("T")).max() > threshold)


class OtherChecks:
    def __init__(self) -> None:
        self._needed: dict[Key, Location] = {}
        self._made: set[Key] = set()
        # The analyses with a bar that a calc designs, and whether the author has answered for their other members.
        self._trusses: dict[str, tuple[Selection, Location]] = {}
        self._excused: set[str] = set()

    def note(self, selection: "Selection", sheet: Sheet, ways: Collection[str], where: Location, excused: bool) -> None:
        """`ways` names the forces that the module of this finished design takes."""
        if selection.table.members and AXIAL.keys() & {*ways}:
            self._trusses.setdefault(selection.table.shown, (selection, where))
            self._excused |= {selection.table.shown} if excused else set()
        is_beam = "loads" not in ways and all(name in sheet for name in ("b", "h", "fc"))
        for member in selection.groups([name for name in ("member", "story") if selection.table.has(name)]):
            self._made |= {_key(way, member) for way in _CHECKS if way in ways or not way}
            # Wind can reverse the force in a tie, which then buckles.
            if "tension" in ways and has_force(member, "compression"):
                self._needed[_key("compression", member)] = where
            if "loads" in ways and any(each.Q > BRACED for each in extents_of(member)):
                self._needed[_key("sway", member)] = where
            if is_beam and _twists(member, sheet):
                self._needed[_key("Tu", member)] = where

    def _need_every_member(self, designed: "Selection", where: Location) -> None:
        """A truss is as safe as its weakest bar, and a selection can pass one over unnoticed."""
        from calcgen.data.selection import select

        whole = select(designed.table, {})
        for member in (whole.strength or whole).groups(["member"]):
            ways = [way for way in AXIAL if member.among("kind") == ["bar"] and has_force(member, way)]
            for way in ways or [""]:
                self._needed.setdefault(_key(way, member), where)

    def warn_of_missing(self, problems: Problems) -> None:
        """Call once every calc has run."""
        for name, truss in self._trusses.items():
            if name not in self._excused:
                self._need_every_member(*truss)
        missing: dict[tuple[str, Location], dict[str, None]] = {}
        for key, where in self._needed.items():
            if key not in self._made:
                missing.setdefault((key[0], where), {})[key[2]] = None
        for (way, where), members in missing.items():
            what, fix = _CHECKS[way]
            names = ", ".join(list(members)[:_MOST_NAMED]) + ", ..." * (len(members) > _MOST_NAMED)
            problems.warn(where, f"no calc checks {what} {names}", fix, "forces")
