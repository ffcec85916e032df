"""One-way shear of a solid floor, and punching at each kind of column of any floor."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.detailing import COVER, exposure_of, least_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.grid import Grid, added
from calcgen.library.concrete.floors.openings import near_column
from calcgen.library.concrete.floors.procedure import Floor
from calcgen.library.concrete.floors.scratch import carry_rules, carry_worst, scratch, show
from calcgen.library.concrete.punching.concrete_strength import ACROSS, OPEN, POSITIONS, Joint, Position
from calcgen.library.concrete.punching.openings import Opening, Openings
from calcgen.library.concrete.punching.procedure import punching
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.concrete.section.shear import concrete_shear, shear_fc

# The area inside the critical section of a rectangular support. The section ends at any free edge.
_INSIDE = {
    "interior": "Ao = (cx + d) * (cy + d)",
    "edge": "Ao = (cx + d / 2) * (cy + d)",
    "corner": "Ao = (cx + d / 2) * (cy + d / 2)",
}
_TABLED = {
    "d": Column(symbol="d", unit="mm", decimals=0),
    "bo": Column(symbol="b_o", unit="mm", decimals=0),
    "Vu": Column(symbol="V_u", unit="kN", decimals=2),
    "vu": Column(symbol="v_u", unit="MPa", decimals=3),
    "phi_vc": Column(symbol="phi v_c", unit="MPa", decimals=3),
}


class Perimeter(NamedTuple):
    """Names of d there, of a square head's side (none for a column or capital), and of any stirrups' diameter."""

    depth: str
    side: str = ""
    words: str = ""
    stirrup: str = ""


class _Node(NamedTuple):
    """One column of the grid: the spans beside it, and its unbalanced moments. Any free edge comes first."""

    position: Position
    sides: tuple[tuple[str, ...], ...]
    moments: tuple[float, ...]
    openings: tuple[Opening, ...]


def has_stirrups(sheet: Sheet) -> bool:
    """Whether `floor_punching` found that any column needs stirrups."""
    return any(f"stirrups_{position}" in sheet for position in POSITIONS)


def check_stirrup_cover(sheet: Sheet, code: ConcreteCode, diameter: str) -> None:
    """Call it after `floor_punching`. In a waffle slab, any stirrups of the ribs hold the bars further in."""
    if has_stirrups(sheet):
        with sheet.section("Selimut sengkang pons"):
            sheet.note("Sengkang pons melingkari tulangan lentur terluar, sehingga selimutnya lebih tipis.")
            least = least_cover(code, "slab", exposure_of(sheet), sheet[diameter])
            advice = f"Pertebal selimut beton agar tersisa {least:g} mm di luar sengkang."
            condition = "cover + rib_stirrup - ds >= least" if "rib_stirrup" in sheet else "cover - ds >= least"
            outside = sheet.using(ds=diameter, least=f"{least:g} mm")
            outside.check(condition, "Selimut sengkang pons", advice=advice, rule=COVER)


def one_way_shear(sheet: Sheet, code: ConcreteCode, grid: Grid) -> None:
    """Checks a solid strip one metre wide and d_p deep, in the longest clear span. Call it on a part of its own."""
    sheet.note("Ditinjau lajur selebar 1 m pada bentang bersih terpanjang, sejauh {$d} dari muka tumpuan.")
    sheet.alias("d", "d_p")
    sheet.keep("b", 1000, unit="mm").exact = True
    span = sheet.using(ln=grid.longest_clear(sheet))
    formula = "Vu = qu * b * (ln / 2 - d)" if span.holds("ln / 2 > d") else "Vu = qu * b * (ln / 2)"
    span.let(formula, unit="kN", label="Gaya geser terfaktor")
    concrete_shear(sheet, code, shear_fc(sheet, code, has_stirrups=False))
    advice = "Pertebal pelat atau naikkan mutu beton."
    sheet.check("Vu <= phi_Vc", "Kuat geser beton", code.name, advice, rule=SHEAR_STRENGTH)


def floor_punching(sheet: Sheet, code: ConcreteCode, floor: Floor, perimeters: Sequence[Perimeter]) -> None:
    """Checks every distinct column at each perimeter. It prints the worst in full, and tables that of each position.

    Gives Vu_, vu_, phi_vc_ and phi_Vc_<position>, with _drop added for a perimeter that has a `side`.
    """
    sheet.note(
        "Semua kolom diperiksa terhadap gaya geser dari daerah bebannya bersama momen tak seimbang kedua arah. "
        "Penampang kritis kolom tepi dan kolom sudut berakhir di tepi pelat."
    )
    nodes = list(dict.fromkeys(_nodes(sheet, floor)))
    pages = {
        (position, perimeter): [_punched(sheet, code, node, perimeter) for node in nodes if node.position == position]
        for perimeter, position in product(perimeters, POSITIONS)
    }
    worked = max((page for own in pages.values() for page in own), key=_usage)
    rows: list[list[Cell]] = []
    others, located = [], []
    for (position, perimeter), own in pages.items():
        around = perimeter.words or ("kepala kolom" if "capital" in sheet else "kolom")
        where, key = f"{POSITIONS[position]}, keliling {around}", f"{position}_drop" if perimeter.side else position
        page = max(own, key=_usage)
        located += [(each, where) for each in own]
        if page is worked:
            show(sheet, page, where.capitalize(), "{}_" + key)
        else:
            others.append([(check, where) for check in page.checks])
        for name in sorted({"Vu", "vu", "phi_vc", "phi_Vc", "bo", "bo_whole"} & page.values.keys()):
            sheet.values[f"{name}_{key}"] = page.value(name)
        if reinforced := [each for each in own if "bo_out" in each.values]:
            stirrups, lines = _stirrups_for_all(reinforced)
            sheet.keep(f"stirrups_{key}", stirrups, label="Sengkang tiap lajur")
            sheet.keep(f"lines_{key}", lines, label="Jumlah baris sengkang tiap lajur", symbol="n_b").exact = True
            sheet.recap(where.capitalize(), f"Sengkang {stirrups}, {lines} baris tiap lajur")
            where += f" (sengkang {stirrups}, {lines} baris)"
        rows.append([where[0].upper() + where[1:], *(page[name] for name in _TABLED), Verdict(page.ok)])
    with sheet.section("Geser pons pada semua kolom"):
        columns = [Column("Letak"), *_TABLED.values(), Column("Status")]
        sheet.table("Geser pons pada kolom yang menentukan", columns, rows)
        for checks in others:
            carry_worst(sheet, checks)
        carry_rules(sheet, located)


def _stirrups_for_all(pages: Sequence[Sheet]) -> tuple[str, int]:
    """Columns of one position share the most legs, the closest spacing and the longest arm that any of them needs."""
    closest = read_spaced(min(pages, key=lambda page: page["s"])["stirrups"])
    lines = math.ceil(max(page["lines"] * page["s"] for page in pages) / closest.spacing)
    return str(closest._replace(legs=max(int(page["legs"]) for page in pages))), lines


def _usage(page: Sheet) -> tuple[bool, float]:
    return not page.ok, page.number("vu / phi_vc")


def _nodes(sheet: Sheet, floor: Floor) -> Iterator[_Node]:
    grid, moments, openings = floor
    on_line = {(frame.axis, line): moments[frame.name] for frame in grid.frames for line in frame.lines}
    positions: tuple[Position, ...] = ("corner", "edge", "interior")
    for i, j in product(*(range(len(grid.spans[axis]) + 1) for axis in ACROSS)):
        directions = [
            (tuple(sorted(grid.spans[axis][max(at - 1, 0) : at + 1])), round(on_line[axis, line].unbalanced[at], 9))
            for axis, at, line in (("x", i, j), ("y", j, i))
        ]
        sides, unbalanced = zip(*sorted(directions, key=lambda each: len(each[0])), strict=True)
        position = positions[sum(map(len, sides)) - 2]
        side = sheet["c_inner" if position == "interior" else "c_outer"]
        near = near_column(sheet, openings, {"x": i, "y": j}, side) if openings else []
        if len(directions[1][0]) < len(directions[0][0]):
            near = [Opening(each.y, each.x, each.by, each.bx) for each in near]
        yield _Node(position, sides, unbalanced, tuple(near))


def _tributary_area(node: _Node) -> str:
    """The area reaches halfway along each span beside the column, and to any free edge."""
    x, y = (added([f"{span} / 2" for span in spans] + ([] if spans[1:] else ["overhang"])) for spans in node.sides)
    return f"At = ({x}) * ({y})"


def _punched(sheet: Sheet, code: ConcreteCode, node: _Node, perimeter: Perimeter) -> Sheet:
    page, inner = scratch(sheet), node.position == "interior"
    side = perimeter.side or ("c_inner" if inner else "c_outer")
    page.alias("d", perimeter.depth)
    if node.position == "edge":
        page.note("Pada bagian ini, x adalah arah tegak lurus tepi pelat.")
    for axis, moment in zip(ACROSS, node.moments, strict=True):
        page.given(f"Msc_{axis}", moment, unit="kNm", label=f"Momen tak seimbang arah {axis}").exact = False
    if inner and not perimeter.side and ("capital" in sheet or sheet["shape_inner"] == "round"):
        support = ["capital" if "capital" in sheet else "column_inner"]
        inside = "Ao = pi / 4 * (D + d)^2"
    else:
        support, inside = ["cx", "cy"], _INSIDE[node.position]
        for axis in ACROSS:
            formula = "c = side / 2 + overhang" if axis in OPEN[node.position] else "c = side"
            page.using(c=f"c{axis}", side=side).let(formula, unit="mm", label=f"Sisi tumpuan arah {axis}")
    page.let(_tributary_area(node), unit="m2", label="Luas daerah beban kolom")
    page.using(D=support[0]).let(inside, unit="m2", label="Luas di dalam penampang kritis")
    if page["Ao"] >= page["At"]:
        raise CalcError("the critical section for punching reaches beyond midspan", "check the thickness and the spans")
    page.let("Vu = qu * (At - Ao)", unit="kN", label="Gaya geser terfaktor")
    moments = {axis: f"Msc_{axis}" for axis in ACROSS}
    openings = _about_support(page, node, side) if node.openings else None
    joint = Joint(node.position, support, moments, openings, _reaches(sheet, node, side))
    punching(page, code, joint, perimeter.stirrup)
    return page


def _reaches(sheet: Sheet, node: _Node, side: str) -> tuple[tuple[str, str, str], ...]:
    """Stirrups count on the depth at the column, so their outer section must lie within any thickening."""
    if "drop_size" in sheet:
        return (("x dan y", "drop_size", side),)
    shortest = (min(names, key=sheet.__getitem__) for names in node.sides)
    return tuple((axis, span, side) for axis, span in zip(ACROSS, shortest, strict=True))


def _about_support(sheet: Sheet, node: _Node, side: str) -> Openings:
    """A free edge may cut the support, whose centre then lies inside the column's."""
    shift = sheet.using(side=side).number("side / 4 - overhang / 2", "mm")
    x, y = (shift if axis in OPEN[node.position] else 0 for axis in ACROSS)
    return Openings([each._replace(x=each.x - x, y=each.y - y) for each in node.openings], (-x, -y))
