"""The loads of each floor as tables and plans, from which a reader can check every load that was given."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import partial

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Grid, Place
from calcgen.analysis.building.parts import Line, Surface
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.figures.analysis.building.loads import loading_plan
from calcgen.figures.analysis.building.shapes import joined_lines
from calcgen.figures.analysis.notation import short_number
from calcgen.library.analysis.building.typical import alike, floor_names, round_sections, show_plans
from calcgen.library.analysis.rows import rows_of
from calcgen.library.analysis.wording import listing

_MOST_PLACES = 24
_WALL, _LINE, _POINT = "Dinding", "Garis", "Terpusat"


def without_empty_columns(sheet: Sheet, caption: str, columns: list[Column], rows: list[list[Cell]]) -> None:
    kept = [at for at in range(len(columns)) if any(row[at] for row in rows)]
    sheet.table(caption, [columns[at] for at in kept], [[row[at] or None for at in kept] for row in rows])


def surface_areas(floor: Floor) -> dict[Surface, float]:
    """The area that has each set of loads, from the largest down."""
    areas: dict[Surface, float] = defaultdict(float)
    for area, surface in (*floor.panels, *floor.ledges):
        if surface is not None:
            areas[surface] += area.area
    return dict(sorted(areas.items(), key=lambda each: -each[1]))


def _lacks_slab(solved: SolvedBuilding) -> bool:
    return any(each.dead and not each.slab for floor in solved.floors for each in surface_areas(floor))


def dead_title(solved: SolvedBuilding) -> str:
    """A panel with no thickness has all its dead load in qD."""
    return "Mati merata" if _lacks_slab(solved) else "Mati tambahan"


def _list_surfaces(sheet: Sheet, solved: SolvedBuilding) -> dict[Surface, str]:
    """Returns the name of each set of loads. Panels with no load are left out."""
    floors = alike(tuple(each for each in surface_areas(floor).items() if any(each[0])) for floor in solved.floors)
    surfaces = dict.fromkeys(surface for areas in floors for surface, _ in areas)
    types = {surface: f"Q{number}" for number, surface in enumerate(surfaces, 1)}
    if not types:
        return types
    rows: list[list[Cell]] = [
        [name, 1e3 * surface.slab / sheet["unit_weight"] if surface.slab else None, *surface]
        for surface, name in types.items()
    ]
    titles = "Berat pelat", dead_title(solved), "Hidup", "Hidup atap", "Hujan"
    columns = [Column("Tipe"), Column("Tebal pelat", "", "mm", 0), *(Column(t, "", "kN/m2", 2) for t in titles)]
    sheet.note(
        "Panel yang bebannya sama dikelompokkan dalam satu tipe. Letak tiap tipe tampak pada denah pembebanan."
        + " Pada tipe yang tebal pelatnya tidak diberikan, beban mati merata adalah seluruh beban mati panel."
        * _lacks_slab(solved)
    )
    without_empty_columns(sheet, "Tipe beban merata pada panel", columns, rows)
    rows = [
        [floor_names(solved, storeys), types[surface], area]
        for areas, storeys in reversed(floors.items())
        for surface, area in areas
    ]
    columns = [Column("Lantai"), Column("Tipe"), Column("Luas tiap lantai", "", "m2", 2)]
    sheet.table("Luas panel menurut tipe beban", columns, rows)
    return types


def _place_name(grid: Grid, place: Place) -> str:
    on_grid = place[0] in grid.xs and place[1] in grid.ys
    return grid.name(place) if on_grid else f"({short_number(place[0])}; {short_number(place[1])})"


def _other_loads(floor: Floor, grid: Grid) -> Iterator[tuple[str, str, float, str, float]]:
    """Each kind, case and size of load, with where it acts, and its whole length or its count."""

    def ends(line: Line) -> str:
        return "-".join(dict.fromkeys(_place_name(grid, line.place(end)) for end in line[2:]))

    # A line with no name of its own is joined to its neighbours, and named after its ends.
    found: dict[tuple[str, str, float], list[tuple[Line, str]]] = defaultdict(list)
    for beam in (each for each in floor.plan.beams if each.wall):
        found[_WALL, "D", round(beam.wall, 9)].append((beam.line, "" if beam.role == "main" else beam.name))
    for root, _, wall in (each for each in floor.plan.ledges if each.wall):
        found[_WALL, "D", wall].append((root, f"ujung pelat kantilever {ends(root)}"))
    for case, line, size, _ in floor.plan.loads:
        found[_LINE if line.end > line.start else _POINT, case, size].append((line, ""))
    for (kind, case, size), lines in found.items():
        plain = [line for line, name in lines if not name]
        names = [*map(ends, plain if kind == _POINT else joined_lines(plain)), *(name for _, name in lines if name)]
        if len(names) > _MOST_PLACES + 1:
            names[_MOST_PLACES:] = [f"dan {len(names) - _MOST_PLACES} tempat lain"]
        yield kind, case, size, ", ".join(names), sum(line.end - line.start or 1 for line, _ in lines)


def _explain_walls(sheet: Sheet) -> None:
    weights = dict.fromkeys((row["q"], row.get("height")) for row in rows_of(sheet, "walls") if "q" in row)
    products = [
        f"{short_number(q)} kN/m² × " + ("tinggi bersih" if height is None else f"{short_number(height)} m")
        for q, height in weights
    ]
    if products:
        clear = " Tinggi bersih diukur sampai sisi bawah balok di atasnya, atau setinggi tingkat jika tidak ada balok."
        sheet.note(
            f"Beban dinding yang dihitung dari berat per luasnya adalah {listing(products)}, tanpa pengurangan untuk "
            "pintu dan jendela." + clear * any(height is None for _, height in weights)
        )


def _list_other_loads(sheet: Sheet, solved: SolvedBuilding) -> None:
    floors = alike(tuple(_other_loads(floor, solved.building.grid)) for floor in solved.floors)
    lines: list[list[Cell]] = []
    points: list[list[Cell]] = []
    for loads, storeys in reversed(floors.items()):
        for kind, case, size, places, amount in loads:
            row: list[Cell] = [floor_names(solved, storeys), "D, dinding" if kind == _WALL else case, places, size]
            if kind == _POINT:
                points.append([*row, size * amount])
            else:
                lines.append([*row, amount, size * amount])
    heads, total = [Column("Lantai"), Column("Kasus"), Column("Letak")], Column("Jumlah", "", "kN", 2)
    _explain_walls(sheet)
    if lines:
        columns = [*heads, Column("Beban", "", "kN/m", 3), Column("Panjang", "", "m", 2), total]
        sheet.table("Beban dinding dan beban garis pada tiap lantai", columns, lines)
    if points:
        if any("(" in str(row[2]) for row in points):
            sheet.note("Letak beban di luar titik grid dinyatakan dengan koordinat (X; Y) dalam meter dari as A1.")
        sheet.table("Beban terpusat pada tiap lantai", [*heads, Column("Beban", "", "kN", 2), total], points)


def _look(floor: Floor) -> Hashable:
    plan = floor.plan
    beams, loads = tuple((beam.line, beam.wall) for beam in plan.beams), tuple(load[:3] for load in plan.loads)
    return tuple(floor.panels), tuple(floor.ledges), plan.ledges, beams, loads


def _painter(
    solved: SolvedBuilding, circular: set[str], types: Mapping[Surface, str], storeys: Sequence[int]
) -> Callable[[], str]:
    floor, columns = solved.floors[storeys[0]], solved.building.storeys[storeys[0]].columns
    return partial(loading_plan, solved.building.grid, floor, columns, circular, types)


def list_loads(sheet: Sheet, solved: SolvedBuilding) -> None:
    types = _list_surfaces(sheet, solved)
    _list_other_loads(sheet, solved)
    painter = partial(_painter, solved, round_sections(sheet), types)
    show_plans(sheet, solved, "Denah pembebanan", map(_look, solved.floors), painter)
