"""The parts of a floor that reach out past its edge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from calcgen.analysis.building.grid import Rect, snapped
from calcgen.analysis.building.parts import Beam, Ledge, Line, Patch
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.building.reading.choosing import Chooser
from calcgen.library.analysis.building.reading.framing import Edge, Framing
from calcgen.library.analysis.building.reading.loading import surface_changes
from calcgen.library.analysis.building.reading.matching import Remarks, Rules
from calcgen.library.analysis.rows import Row, rows_of

_DOUBLED = "Kantilever dari balok berikut berimpit dengan kantilever lain, dan bagian itu dibebani dua kali"


@dataclass
class Overhangs:
    slabs: list[Rect] = field(default_factory=list)
    beams: list[Beam] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)
    ledges: list[Ledge] = field(default_factory=list)


class Cantilevers:
    """A beam that reaches out from B1 along Y is B1ky, and the edge beam beyond A1-B1 is A1-B1t."""

    def __init__(self, sheet: Sheet, chooser: Chooser, framing: Framing, remarks: Remarks) -> None:
        self._sheet, self._chooser, self._framing, self._remarks = sheet, chooser, framing, remarks
        self._rules = Rules(rows_of(sheet, "cantilevers"), chooser, self._on_edge)

    def _on_edge(self, row: Row) -> Callable[[Line], bool]:
        if "section" not in row:
            row.refuse(["edge_section"], "without 'section'")
        root = self._chooser.line(row["line"], row)
        ends = [self._chooser.line(name, row) for name in row["between"].split("-")] if "between" in row else []
        if ends and (len(ends) != 2 or any(along == root[0] for along, _ in ends)):
            raise row.error(f"'between' needs two lines that cross line {row['line']}", "write it as A-C, or as 1-3")
        limits = sorted(at for _, at in ends)
        return lambda line: line[:2] == root and (not limits or limits[0] <= line.start < line.end <= limits[1])

    def of(self, storey: int, name: str, bays: Sequence[Rect], edges: Sequence[Edge]) -> Overhangs:
        """`edges` are those that have a beam. The last row that matches wins."""
        found, arms = Overhangs(), dict[str, Beam]()
        for edge in (each for each in edges if each.outwards):
            if (row := self._rules.last(storey, edge.line)) is None:
                continue
            line = edge.line
            tip = snapped(line.at + edge.outwards * row["length"])
            area = Rect(*map(snapped, line.band(tip - line.at)))
            self._refuse_overlap(row, name, edge, area, bays, found)
            found.patches.append(Patch(area, surface_changes(self._sheet, row), "cantilever", row.source))
            if "section" not in row:
                found.ledges.append(Ledge(line, tip - line.at, row.get("wall", 0.0)))
                continue
            found.slabs.append(area)
            profile, wall = self._framing.profile(row.get("edge_section", row["section"]), row), row.get("wall", 0.0)
            found.beams.append(Beam(f"{edge.name}t", line._replace(at=tip), profile, "edge", False, wall, row.source))
            for at in (line.start, line.end):
                arm = Line(1 - line.along, at, *sorted((line.at, tip)))
                key = f"{self._chooser.grid.name(line.place(at))}k{'xy'[arm.along]}"
                longest = key not in arms or _length(arm) >= _length(arms[key].line)
                # At an inside corner, a beam of the grid already runs that way.
                if longest and not any(_within(arm, each.line) for each in edges):
                    profile = self._framing.profile(row["section"], row)
                    arms[key] = Beam(key, arm, profile, "cantilever", source=row.source)
        found.beams += arms.values()
        return found

    def _refuse_overlap(
        self, row: Row, name: str, edge: Edge, area: Rect, bays: Sequence[Rect], found: Overhangs
    ) -> None:
        """Two slabs that meet at an inside corner each keep their whole load, which errs on the safe side."""
        named = f"on {name}, the cantilever from {edge.name}"
        met = [patch.area for patch in found.patches if patch.area.overlaps(area)]
        if any(map(area.overlaps, (*bays, *found.slabs))) or (met and "section" in row):
            raise row.error(f"{named} overlaps another part of the floor", "shorten it, or narrow it with 'between'")
        if met:
            message = f"{named} overlaps another, so the part that they share is loaded twice"
            self._sheet.warn(message, "to avoid that, narrow one with 'between'", about=row.source)
            self._remarks[_DOUBLED].append(f"{edge.name} ({name})")

    def refuse_unused(self) -> None:
        self._rules.refuse_unused("edge of a floor", "'line' must be a line on which the floor ends")
        self._rules.refuse_overridden()


def _length(line: Line) -> float:
    return line.end - line.start


def _within(line: Line, other: Line) -> bool:
    return line[:2] == other[:2] and other.start <= line.start and line.end <= other.end
