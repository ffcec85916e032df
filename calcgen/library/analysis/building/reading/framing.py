"""The columns and beams of each storey, from the user's rules."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from calcgen.analysis.building.grid import Place, snapped
from calcgen.analysis.building.parts import AXES, Beam, Column, Gap, Line, Profile, X
from calcgen.analysis.building.solved import refuse_size
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.analysis import sections
from calcgen.library.analysis.building.reading.choosing import Bay, Chooser
from calcgen.library.analysis.building.reading.matching import OVERRIDDEN, Remarks, Rules
from calcgen.library.analysis.rows import Named, Row, rows_of

# In m: closer beams would lie in each other.
_CLOSEST = 0.05
_BARE = "Kolom berikut tidak menerima beban dari lantainya, karena tidak ada balok yang bertemu dengannya"


class Edge(NamedTuple):
    """A side of a bay. `outwards` is 1 or -1 where only one side of it has floor, and otherwise 0."""

    name: str
    line: Line
    outwards: int


def edges_of(bays: Collection[Bay], chooser: Chooser) -> list[Edge]:
    grid, edges = chooser.grid, []
    for along in AXES:
        step = (0, 1) if along == X else (1, 0)
        for i, j in sorted(
            {*bays, *((i + step[0], j + step[1]) for i, j in bays)}, key=lambda bay: bay[:: 2 * along - 1]
        ):
            first, last = (grid.xs[i], grid.ys[j]), (grid.xs[i + step[1]], grid.ys[j + step[0]])
            outwards = ((i - step[0], j - step[1]) in bays) - ((i, j) in bays)
            line = Line(along, first[1 - along], first[along], last[along])
            edges.append(Edge(f"{grid.name(first)}-{grid.name(last)}", line, outwards))
    return edges


class Framing:
    def __init__(self, sheet: Sheet, chooser: Chooser, profiles: Named[sections.Profile]) -> None:
        self._sheet, self._chooser, self._profiles = sheet, chooser, profiles
        self._columns = Rules(rows_of(sheet, "columns"), chooser, chooser.columns)
        self._beams = Rules(rows_of(sheet, "beams"), chooser, chooser.beams)
        self._secondary = Rules(rows_of(sheet, "secondary_beams"), chooser, self._in_bays)
        self._made: dict[tuple[str, str], Profile] = {}
        self._secondary_elements = 0

    def _in_bays(self, row: Row) -> Callable[[Bay], bool]:
        if "offsets" in row:
            row.refuse(["count"], "beside offsets")
        return self._chooser.bays("bays", row).__contains__

    def profile(self, name: str, row: Row, factor: str = "I_beam") -> Profile:
        if (name, factor) not in self._made:
            found, sheet = self._profiles.find(name, row), self._sheet
            section = found.cracked(sheet[factor])
            if not (section.I33 and section.I22 and section.J):
                raise row.error(f"the section '{name}' needs I, I22 and J in a building", "add them, or give b and h")
            section = section._replace(A=section.A * sheet["A_factor"], J=section.J * sheet["J_factor"])
            self._made[name, factor] = Profile(found.name, section, found.weight, found.width, found.depth)
        return self._made[name, factor]

    def _last(self, row: Row | None, member: str, kind: str) -> Profile | None:
        if row is None:
            raise CalcError(f"no row gives {member} a section", "start with a row that has only 'section'", about=kind)
        name = row["section"]
        if name.lower() == "none" and name not in self._profiles:
            return None
        return self.profile(name, row, "I_column" if kind == "columns" else "I_beam")

    def columns(self, storey: int, name: str, places: Collection[Place]) -> Iterator[Column]:
        for place in sorted(places):
            member = f"the column {self._chooser.grid.name(place)} of {name}"
            if profile := self._last(self._columns.last(storey, place), member, "columns"):
                yield Column(place, profile)

    def main_beams(self, storey: int, name: str, edges: Sequence[Edge]) -> Iterator[tuple[Edge, Profile]]:
        for edge in edges:
            row = self._beams.last(storey, edge.line, bool(edge.outwards))
            if profile := self._last(row, f"the beam {edge.name} of {name}", "beams"):
                yield edge, profile

    def gap(self, storey: int, edge: Edge) -> Gap:
        return Gap(edge.line, self._beams.passing(storey, edge.line, bool(edge.outwards))[-1].source)

    def doubt_bare_columns(self, name: str, columns: Sequence[Column], gaps: Sequence[Gap], remarks: Remarks) -> None:
        """In the model only beams load a column, but a real slab would rest on it."""
        for place, _ in columns if gaps else ():
            if len(around := [gap for gap in gaps if gap.line.band().holds(place)]) == 4:
                message = (
                    f"no beam of {name} meets the column {self._chooser.grid.name(place)}, so it gets no load there"
                )
                self._sheet.warn(message, "unless this is a void, keep a beam or remove the column", around[0].source)
                remarks[_BARE].append(f"{self._chooser.grid.name(place)} ({name})")

    def secondary_beams(self, storey: int, bays: Collection[Bay]) -> Iterator[Beam]:
        """Each is named after its bay's first corner, its direction and its number, as in A1x2."""
        for bay in sorted(bays):
            area = self._chooser.bay(bay)
            # A later row takes the place of an earlier one that gives the same beam.
            rows = {line: row for row in self._secondary.matching(storey, bay) for line in _lines_in(row, area)}
            # The size is refused here, since to lay out so many beams would be slow.
            self._secondary_elements += len(rows) + 2 * _crossings(rows)
            refuse_size(self._secondary_elements, "secondary_beams")
            for along, letter in zip(AXES, "xy", strict=True):
                for number, line in enumerate(sorted(line for line in rows if line.along == along), 1):
                    row, name = self._secondary.won(rows[line]), f"{self._chooser.grid.name(area[:2])}{letter}{number}"
                    profile, hinged = self.profile(row["section"], row), row.get("hinged", False)
                    yield Beam(name, line, profile, "secondary", hinged, row.get("wall", 0.0), row.source)

    def refuse_unused(self) -> None:
        self._columns.refuse_unused("column")
        self._beams.refuse_unused("beam")
        self._secondary.refuse_unused("bay")
        self._secondary.refuse_overridden()
        for row in (*self._columns.overridden, *self._beams.overridden):
            self._sheet.warn(*OVERRIDDEN, about=row.source)


def _crossings(lines: Collection[Line]) -> int:
    along_x, along_y = ([line for line in lines if line.along == along] for along in AXES)
    return sum(x.start < y.at < x.end and y.start < x.at < y.end for x in along_x for y in along_y)


def _lines_in(row: Row, bay: Sequence[float]) -> Iterator[Line]:
    along = "xy".index(row["along"])
    start, end, low, high = bay[along], bay[along + 2], bay[1 - along], bay[3 - along]
    count = int(row.get("count", 1))
    first, last = snapped(start + row.get("from", 0.0)), snapped(start + row.get("to", end - start))
    if last > end or last - first < _CLOSEST:
        raise row.error(f"'from' and 'to' do not fit in a bay of {end - start:g} m", "measure both from its first line")
    for offset in row.get("offsets") or [(high - low) * part / (count + 1) for part in range(1, count + 1)]:
        if not _CLOSEST <= offset <= high - low - _CLOSEST:
            raise row.error(f"a beam at {offset:g} m is not inside a bay of {high - low:g} m", "correct its offset")
        yield Line(along, snapped(low + offset), first, last)
