"""The first steps of a floor on columns, whatever its cross-section: its loads, the method's limits and its frames.

flat/procedure.py and waffle/procedure.py show the whole calculation in order.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design import limits, model
from calcgen.library.concrete.floors.direct_design.frame import frame_moments
from calcgen.library.concrete.floors.direct_design.model import FrameMoments
from calcgen.library.concrete.floors.direct_design.tables import moment_diagram
from calcgen.library.concrete.floors.grid import SECTIONS, Frame, Grid
from calcgen.library.concrete.floors.rules import PATTERN_LOADING
from calcgen.library.concrete.floors.scratch import carry_rules, scratch
from calcgen.library.concrete.gravity import factored_load
from calcgen.library.concrete.punching.openings import Opening
from calcgen.library.concrete.punching.rules import PUNCHING_SHEAR


class Floor(NamedTuple):
    """What the steel and the shear are designed for. `moments` holds each frame's moments by its name."""

    grid: Grid
    moments: Mapping[str, FrameMoments]
    openings: Sequence[Opening]


def floor_loads(sheet: Sheet, code: ConcreteCode) -> None:
    """Gives q_sw, qD and qu, from concrete_volume and floor_area."""
    own = "q_sw = unit_weight * concrete_volume / floor_area"
    sheet.let(own, unit="kN/m2", label="Berat sendiri rata-rata", symbol="q_bs")
    sheet.let("qD = q_sw + q_finish", unit="kN/m2", label="Beban mati")
    factored_load(sheet, code)
    if sheet["unit_weight"] < 20:  # In kN/m3. Reinforced concrete that weighs less is lightweight.
        doubt = "Berat isi serendah ini menandakan beton ringan, yang kuat gesernya lebih kecil daripada hitungan ini."
        sheet.unchecked(PUNCHING_SHEAR, doubt, "unit_weight", label="Kuat geser beton ringan")


def floor_limits(sheet: Sheet, code: ConcreteCode, grid: Grid) -> None:
    with sheet.section("Batasan metode perencanaan langsung"):
        sheet.keep("offset", 0, unit="mm")
        limits.check_limits(sheet, code, grid.bays)


def analyse_frames(sheet: Sheet, code: ConcreteCode, grid: Grid, thickness: str = "h") -> dict[str, FrameMoments]:
    """Prints frame A in full, and all in a table. `thickness` names that of the solid slab of equal stiffness.

    Gives Mo_<frame> and any delta_s_<frame>, and returns each frame's moments by its name.
    """
    results: dict[str, FrameMoments] = {}
    pages: dict[str, Sheet] = {}
    rows: list[list[Cell]] = []
    for frame in grid.frames:
        page = pages[frame.name] = scratch(sheet)
        page.alias("h", thickness)
        moments = _frame_on(page, code, frame)
        if not results:
            moment_diagram(page, moments, "Diagram momen")
            sheet.adopt(page, frame.title, "{}_" + frame.name)
        for name in sorted({"Mo", "delta_s"} & page.values.keys()):
            sheet.values[f"{name}_{frame.name}"] = page.value(name)
        results[frame.name] = moments
        totals = [envelope(moments, kind, "total") if kind in frame.sections else None for kind in SECTIONS]
        rows.append([frame.name, page["Mo"], *totals])
    with sheet.section("Momen semua portal"):
        sheet.note(
            "Portal lain dihitung dengan cara yang sama. Untuk tiap jenis penampang diambil momen terbesar sepanjang "
            "portal. Jika kolom sebuah portal berbeda ukuran, dipakai kolom yang lebih kecil."
        )
        heads = [Column(words.capitalize(), decimals=2) for words in SECTIONS.values()]
        sheet.table("Momen total tiap portal (kNm)", [Column("Portal"), Column(symbol="M_o", decimals=2), *heads], rows)
        carry_rules(sheet, ((page, f"portal {name}") for name, page in pages.items()))
    return results


def hold_column(page: Sheet, at_edge: bool = False) -> None:
    """Offers a frame's smaller column as the method expects it: as diameter, or as c1 and c2."""

    def area(place: str) -> float:
        column = page.indexed(place)
        return column.number("pi / 4 * column_i^2" if column["shape_i"] == "round" else "column_i^2", "mm2")

    place = "outer" if at_edge else min(("inner", "outer"), key=area)
    for name in ("diameter",) if page[f"shape_{place}"] == "round" else ("c1", "c2"):
        page.alias(name, f"column_{place}")


def _frame_on(page: Sheet, code: ConcreteCode, frame: Frame) -> FrameMoments:
    hold_column(page, frame.at_edge)
    page.alias("storey", "storey_height")
    if code.has(PATTERN_LOADING):
        page.keep("roof", page["storeys"] == "below")
    spans, panels = ([page[name] for name in names] for names in (frame.spans, frame.sides))
    overhang = page.number("overhang", "m") * frame.at_edge
    return frame_moments(page, code, model.Frame(spans, panels, page["edge"], overhang))


def envelope(moments: FrameMoments, kind: str, share: str) -> float:
    """The greatest moment at sections of one kind. `share` is total, column or middle."""
    return max(float(getattr(section, share)) for section in moments.sections if section.kind == kind)
