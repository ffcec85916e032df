"""A regular grid of columns, and the design frames that it is cut into.

Frames along x are A (interior) and B (edge); along y, C and D. Where unequal spans give several of a kind, the widest
has the plain letter and the others are A2, A3 and so on. Frames between equal spans are designed once.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.floor_plan import Band, Plan, floor_plan_svg
from calcgen.library.concrete.floors.direct_design.limits import Bays
from calcgen.library.concrete.floors.scratch import carry_values
from calcgen.library.concrete.punching.concrete_strength import ACROSS
from calcgen.library.inputs import Quantity
from calcgen.library.stating import supply

MOST_SPANS = 20
STRIPS = {"col": "lajur kolom", "mid": "lajur tengah"}
SECTIONS = {
    "ext_neg": "tumpuan luar",
    "end_pos": "lapangan ujung",
    "first_neg": "tumpuan dalam pertama",
    "int_pos": "lapangan dalam",
    "int_neg": "tumpuan dalam",
}
OVERHANG = Quantity(
    "overhang",
    "Jarak tepi pelat dari sumbu kolom luar",
    "mm",
    help="from the outer axes to the slab's edge, at most half the outer column; that half if left out",
    symbol="e",
    optional=True,
    sign="non-negative",
)


@dataclass(frozen=True)
class Frame:
    """`spans` (along it) and `sides` (across it: one at an edge, else two) are NAMES of values on the sheet.

    `lines` are the grid lines, from 0, on which such a frame stands. After `describe_grid` the sheet holds its width
    b_<name>, and its strips' widths b_<name>_col and b_<name>_mid (both halves together), in mm.
    """

    name: str
    axis: str
    spans: tuple[str, ...]
    sides: tuple[str, ...]
    lines: tuple[int, ...]

    @property
    def at_edge(self) -> bool:
        return len(self.sides) == 1

    @property
    def title(self) -> str:
        return f"Portal {self.name} ({'tepi' if self.at_edge else 'dalam'}, arah {self.axis})"

    @property
    def sections(self) -> list[str]:
        """The keys of SECTIONS that a frame with this many spans has."""
        return list(SECTIONS)[: len(self.spans) + 1]


@dataclass(frozen=True)
class Grid:
    """`spans` names each span of an axis (lx1, lx2, ...; equal spans share a name), and `clear` its clear span."""

    spans: dict[str, tuple[str, ...]]
    clear: dict[str, tuple[str, ...]]
    frames: tuple[Frame, ...]
    # The spans' lengths, as the method's limits and the size rules take them.
    bays: Bays

    def longest_clear(self, sheet: Sheet) -> str:
        return max((name for names in self.clear.values() for name in names), key=sheet.__getitem__)


class Place(NamedTuple):
    """`strip` is a key of STRIPS, `section` of SECTIONS. The bars along the longest span are the outer layer."""

    frame: Frame
    strip: str
    section: str
    inner_layer: bool

    @property
    def hogging(self) -> bool:
        return self.section.endswith("neg")

    @property
    def at_column(self) -> bool:
        return self.hogging and self.strip == "col"

    @property
    def words(self) -> str:
        return f"portal {self.frame.name}, {STRIPS[self.strip]}, {SECTIONS[self.section]}"


def added(terms: Iterable[str]) -> str:
    """A sum whose shape depends on the user's spans, since equal terms are gathered: 2 * a + b."""
    return " + ".join(term if count == 1 else f"{count} * {term}" for term, count in Counter(terms).items())


def read_grid(sheet: Sheet) -> Grid:
    """Validates the inputs, settles overhang, and holds each span. Prints no steps."""
    if "overhang" not in sheet:
        supply(sheet, OVERHANG, sheet["column_outer"] / 2, "tepi pelat rata dengan muka luar kolom")
    elif sheet["overhang"] > sheet["column_outer"] / 2:
        fix = "give at most half of column_outer; cantilevers are not covered"
        raise CalcError("the slab reaches beyond the outer columns", fix, about="overhang")
    widest = max(sheet["column_outer"], sheet["column_inner"])
    if sheet.get("capital", widest) < widest:
        raise CalcError("the capital is narrower than a column", "widen it, or leave it out", about="capital")
    spans, clear = {}, {}
    for axis in ACROSS:
        key = f"spans_{axis}"
        lengths = list(sheet[key])
        if not 2 <= len(lengths) <= MOST_SPANS:
            fix = f"list from 2 to {MOST_SPANS} spans, such as [6 m, 6 m, 6 m]; the method needs at least 3"
            raise CalcError(f"{key} lists {len(lengths)}", fix, about=key)
        if sheet.get("capital", widest) > 500 * min(lengths):
            raise CalcError("a column or capital takes up over half of a span", "check their sizes", about=key)
        spans[axis] = tuple(f"l{axis}{lengths.index(length) + 1}" for length in lengths)
        for name, length in zip(spans[axis], lengths, strict=True):
            sheet.keep(name, length, unit="m", label=f"Bentang arah {axis}").exact = True
        kinds = [(length, index in (0, len(lengths) - 1)) for index, length in enumerate(lengths)]
        clear[axis] = tuple(f"ln_{axis}{kinds.index(kind) + 1}" for kind in kinds)
    bays = Bays(sheet["spans_x"], sheet["spans_y"], sheet["edge"], directions=("arah x", "arah y"))
    return Grid(spans, clear, tuple(_frames(sheet, spans)), bays)


def _frames(sheet: Sheet, spans: dict[str, tuple[str, ...]]) -> Iterator[Frame]:
    for axis, letters in (("x", "AB"), ("y", "CD")):
        across = spans[ACROSS[axis]]
        lines: dict[tuple[str, ...], list[int]] = {}
        for line in range(len(across) + 1):
            sides = sorted(across[max(line - 1, 0) : line + 1], key=sheet.__getitem__, reverse=True)
            lines.setdefault(tuple(sides), []).append(line)
        for letter, count in zip(letters, (2, 1), strict=True):
            kinds = [each for each in lines if len(each) == count]
            kinds.sort(key=lambda each: -sheet.number(added(each), "m"))
            for number, kind in enumerate(kinds, 1):
                yield Frame(f"{letter}{number if number > 1 else ''}", axis, spans[axis], kind, tuple(lines[kind]))


def describe_grid(sheet: Sheet, grid: Grid) -> None:
    """Gives c_outer and c_inner (sides of the square supports), the clear spans, the widths, Lx, Ly and floor_area."""
    for place, word, symbol in (("outer", "luar", "c_l"), ("inner", "dalam", "c_d")):
        support = sheet.indexed(place).using(size="capital" if "capital" in sheet else f"column_{place}")
        if "capital" in sheet or support["shape_i"] == "round":
            label = f"Sisi tumpuan {word} (persegi yang sama luasnya)"
            support.let("c_i = sqrt(pi) / 2 * size", unit="mm", label=label, symbol=symbol)
        else:
            support.let("c_i = size", unit="mm", label=f"Sisi tumpuan {word}", symbol=symbol)
    for axis, clear in grid.clear.items():
        for name in dict.fromkeys(clear):
            span = sheet.using(ln=name, l=grid.spans[axis][clear.index(name)])
            if name in (clear[0], clear[-1]):
                span.let("ln = l - (c_outer + c_inner) / 2", unit="m", label=f"Bentang bersih ujung arah {axis}")
            else:
                span.let("ln = l - c_inner", unit="m", label=f"Bentang bersih dalam arah {axis}")
        sheet.let(f"L{axis} = {added(grid.spans[axis])} + 2 * overhang", unit="m", label=f"Panjang pelat arah {axis}")
    sheet.let("floor_area = Lx * Ly", unit="m2", label="Luas pelat", symbol="A_p")
    sheet.note(
        "Pelat dibagi menjadi portal-portal yang dibatasi garis tengah panel. Lajur kolom mencakup seperempat bentang "
        "terpendek pada tiap sisi sumbu kolom, dan sisanya menjadi lajur tengah."
    )
    rows: list[list[Cell]] = []
    for index, frame in enumerate(grid.frames):
        _widths(page := sheet if index < 2 else sheet.trial(), frame)
        widths = carry_values(sheet, page, f"b_{frame.name}", f"b_{frame.name}_col", f"b_{frame.name}_mid")
        rows.append([frame.title, len(frame.lines), *widths])
    heads = [Column(title, unit="mm") for title in ("Lebar portal", "Lajur kolom", "Lajur tengah")]
    sheet.table("Portal dan lebar lajurnya", [Column("Portal"), Column("Jumlah"), *heads], rows)
    plan = _plan(sheet, grid)
    sheet.figure("Denah pelat dengan portal dan lajurnya", lambda: floor_plan_svg(plan))


def _widths(sheet: Sheet, frame: Frame) -> None:
    """l1 is the frame's shortest span, and l2a and l2b are the spans on its two sides."""
    if frame.at_edge:
        whole, column = "b_i = l2a / 2 + overhang", "b_i_col = min(l1; l2a) / 4 + overhang"
    elif frame.sides[0] == frame.sides[1]:
        whole, column = "b_i = 2 * l2a / 2", "b_i_col = 2 * min(l1; l2a) / 4"
    else:
        whole, column = "b_i = l2a / 2 + l2b / 2", "b_i_col = min(l1; l2a) / 4 + min(l1; l2b) / 4"
    shortest = min(frame.spans, key=sheet.__getitem__)
    across = sheet.indexed(frame.name).using(l1=shortest, l2a=frame.sides[0], l2b=frame.sides[-1])
    across.let(whole, unit="mm", label=f"Lebar portal {frame.name}")
    across.let(column, unit="mm", label="Lebar lajur kolom", symbol=f"b_k,{frame.name}")
    across.let("b_i_mid = b_i - b_i_col", unit="mm", label="Lebar lajur tengah", symbol=f"b_t,{frame.name}")


def _plan(sheet: Sheet, grid: Grid) -> Plan:
    return Plan(
        {axis: [1000 * length for length in sheet[f"spans_{axis}"]] for axis in ACROSS},
        sheet["overhang"],
        (sheet["column_outer"], sheet["shape_outer"] == "round"),
        (sheet["column_inner"], sheet["shape_inner"] == "round"),
        sheet.get("capital", 0),
        sheet.get("drop_size", 0),
        [Band(frame.name, frame.axis, frame.lines) for frame in grid.frames],
        [tuple(row[name].data for name in ("x", "y", "bx", "by")) for row in sheet.get("openings", ())],
    )
