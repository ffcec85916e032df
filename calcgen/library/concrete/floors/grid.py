"""A regular grid of columns, and the design frames that it is cut into.

    grid = read_grid(sheet)      # first in the procedure, from GRID_INPUTS
    describe_grid(sheet, grid)   # the plan, clear spans and strip widths

Frames along x are A (interior) and B (edge); along y, C and D. Where unequal spans give several of a kind, the widest
has the plain letter and the others are A2, A3 and so on. Frames between like spans are designed once.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.floor_plan import Band, Plan, floor_plan_svg
from calcgen.library.concrete.punching.concrete_strength import ACROSS
from calcgen.library.inputs import Choice, Quantities, Quantity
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
_SHAPES = {"square": "bujur sangkar", "round": "bulat"}
_EDGES = {"no_beams": "tanpa balok tepi", "unrestrained": "tidak terkekang", "restrained": "terkekang penuh"}


def _spans(axis: str) -> Quantities:
    help = f"between column axes along {axis}, in order"
    label = f"Bentang arah {axis}"
    return Quantities(f"spans_{axis}", label, "m", help=help, symbol=f"l_{axis}", usual=(2, 15), limits=(0.5, 50))


def _size(name: str, label: str, help: str, symbol: str, optional: bool = False) -> Quantity:
    return Quantity(
        name, label, "mm", help=help, symbol=symbol, optional=optional, usual=(200, 3000), limits=(50, 10_000)
    )


OVERHANG = Quantity(
    "overhang",
    "Jarak tepi pelat dari sumbu kolom luar",
    "mm",
    help="from the outer axes to the slab's edge, at most half the outer column; that half if left out",
    symbol="e",
    optional=True,
    sign="non-negative",
)
GRID_INPUTS = (
    _spans("x"),
    _spans("y"),
    _size("column_outer", "Ukuran kolom luar", "side or diameter of the edge and corner columns", "k_l"),
    Choice("shape_outer", "Bentuk kolom luar", _SHAPES, default="square"),
    _size("column_inner", "Ukuran kolom dalam", "side or diameter of the interior columns", "k_d"),
    Choice("shape_inner", "Bentuk kolom dalam", _SHAPES, default="square"),
    _size("capital", "Diameter kepala kolom", "effective diameter of a round capital on every column", "D_k", True),
    Quantity(
        "storey_height",
        "Tinggi tingkat",
        "m",
        help="for the 1991 pattern-load factor",
        symbol="H",
        usual=(2.4, 8),
        limits=(1, 50),
        standby=True,
    ),
    Choice(
        "storeys",
        "Letak kolom",
        {"both": "di atas dan di bawah pelat", "below": "hanya di bawah pelat"},
        help="columns on both sides of the slab, or only below a roof; for the same factor",
        default="both",
        standby=True,
    ),
    Choice(
        "edge",
        "Keadaan tepi pelat",
        _EDGES,
        help="of the slab's outer edge; restrained is by a wall",
        default="no_beams",
    ),
    OVERHANG,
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
        """The keys of SECTIONS that so many spans have."""
        return list(SECTIONS)[: len(self.spans) + 1]


@dataclass(frozen=True)
class Grid:
    """`spans` names each span of an axis (lx1, lx2, ...; like spans share a name), and `clear` its clear span."""

    spans: dict[str, tuple[str, ...]]
    clear: dict[str, tuple[str, ...]]
    frames: tuple[Frame, ...]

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
    """A sum with like terms gathered: 2 * a + b."""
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
    return Grid(spans, clear, tuple(_frames(sheet, spans)))


def _frames(sheet: Sheet, spans: dict[str, tuple[str, ...]]) -> Iterator[Frame]:
    for axis, letters in (("x", "AB"), ("y", "CD")):
        across = spans[ACROSS[axis]]
        lines: dict[tuple[str, ...], list[int]] = {}
        for line in range(len(across) + 1):
            sides = sorted(across[max(line - 1, 0) : line + 1], key=sheet.__getitem__, reverse=True)
            lines.setdefault(tuple(sides), []).append(line)
        for letter, count in zip(letters, (2, 1), strict=True):
            kinds = sorted(
                (each for each in lines if len(each) == count), key=lambda each: -sheet.number(added(each), "m")
            )
            for number, kind in enumerate(kinds, 1):
                yield Frame(f"{letter}{number if number > 1 else ''}", axis, spans[axis], kind, tuple(lines[kind]))


def describe_grid(sheet: Sheet, grid: Grid) -> None:
    """Gives c_outer and c_inner (sides of the square supports), the clear spans, the widths, Lx, Ly and floor_area."""
    _supports(sheet)
    for axis in ACROSS:
        for name in dict.fromkeys(grid.clear[axis]):
            index = grid.clear[axis].index(name)
            at_end = index in (0, len(grid.clear[axis]) - 1)
            formula = f"{name} = {grid.spans[axis][index]} - {'(c_outer + c_inner) / 2' if at_end else 'c_inner'}"
            sheet.let(formula, unit="m", label=f"Bentang bersih {'ujung' if at_end else 'dalam'} arah {axis}")
        sheet.let(f"L{axis} = {added(grid.spans[axis])} + 2 * overhang", unit="m", label=f"Panjang pelat arah {axis}")
    sheet.let("floor_area = Lx * Ly", unit="m2", label="Luas pelat", symbol="A_p")
    sheet.note(
        "Pelat dibagi menjadi portal-portal yang dibatasi garis tengah panel. Lajur kolom mencakup seperempat bentang "
        "terpendek pada tiap sisi sumbu kolom, dan sisanya menjadi lajur tengah."
    )
    rows: list[list[Cell]] = []
    for index, frame in enumerate(grid.frames):
        widths = _widths(sheet, sheet if index < 2 else sheet.trial(), frame)
        rows.append([frame.title, len(frame.lines), *map(sheet.value, widths)])
    heads = [Column(title, unit="mm") for title in ("Lebar portal", "Lajur kolom", "Lajur tengah")]
    sheet.table("Portal dan lebar lajurnya", [Column("Portal"), Column("Jumlah"), *heads], rows)
    plan = _plan(sheet, grid)
    sheet.figure("Denah pelat dengan portal dan lajurnya", lambda: floor_plan_svg(plan))


def _supports(sheet: Sheet) -> None:
    for place, word in (("outer", "luar"), ("inner", "dalam")):
        size = "capital" if "capital" in sheet else f"column_{place}"
        circular = "capital" in sheet or sheet[f"shape_{place}"] == "round"
        label = f"Sisi tumpuan {word}{' (persegi yang sama luasnya)' * circular}"
        sheet.let(f"c_{place} = {'sqrt(pi) / 2 * ' * circular}{size}", unit="mm", label=label, symbol=f"c_{word[0]}")


def _widths(sheet: Sheet, page: Sheet, frame: Frame) -> list[str]:
    whole, column, middle = names = [f"b_{frame.name}{strip}" for strip in ("", "_col", "_mid")]
    shortest, beyond = min(frame.spans, key=sheet.__getitem__), " + overhang" * frame.at_edge
    halves = added(f"{side} / 2" for side in frame.sides)
    quarters = added(f"min({shortest}; {side}) / 4" for side in frame.sides)
    page.let(f"{whole} = {halves}{beyond}", unit="mm", label=f"Lebar portal {frame.name}")
    page.let(f"{column} = {quarters}{beyond}", unit="mm", label="Lebar lajur kolom", symbol=f"b_k,{frame.name}")
    page.let(f"{middle} = {whole} - {column}", unit="mm", label="Lebar lajur tengah", symbol=f"b_t,{frame.name}")
    sheet.values.update({name: page.value(name) for name in names})
    return names


def _plan(sheet: Sheet, grid: Grid) -> Plan:
    spans = {axis: [1000 * length for length in sheet[f"spans_{axis}"]] for axis in ACROSS}
    return Plan(
        spans,
        sheet["overhang"],
        (sheet["column_outer"], sheet["shape_outer"] == "round"),
        (sheet["column_inner"], sheet["shape_inner"] == "round"),
        sheet.get("capital", 0),
        sheet.get("drop_size", 0),
        [Band(frame.name, frame.axis, frame.lines) for frame in grid.frames],
        [tuple(row[name].data for name in ("x", "y", "bx", "by")) for row in sheet.get("openings", ())],
    )
