"""Shear in a waffle slab's ribs: along the span, and where they enter a solid head."""

from collections.abc import Mapping, Sequence

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.frame_data import FrameMoments
from calcgen.library.concrete.floors.grid import Grid
from calcgen.library.concrete.floors.shear import Perimeter, floor_punching
from calcgen.library.concrete.floors.waffle.ribs import rib_shear
from calcgen.library.concrete.punching.concrete_strength import POSITIONS
from calcgen.library.concrete.punching.openings import Opening

_RIBS = {"interior": "4 * n_k", "edge": "n_k + 2 * n_t", "corner": "2 * n_t"}
_TABLED = {
    "Vu": Column(symbol="V_u", unit="kN", decimals=2),
    "bo": Column(symbol="b_o", unit="mm", decimals=0),
    "vu": Column(symbol="v_u", unit="MPa", decimals=4),
    "n": Column("Jumlah rusuk", decimals=1),
    "Vu_head": Column(symbol="V_u,kepala", unit="kN", decimals=2),
}


def _at_head(sheet: Sheet, around: Sheet, position: str) -> Sheet:
    page = sheet.trial()
    page.alias("Vu", around.value(f"Vu_{position}_drop"))
    for name, unit, label in (("bo", "mm", "Keliling penampang kritis"), ("vu", "MPa", "Tegangan geser terbesar")):
        page.state(name, around[f"{name}_{position}_drop"], unit=unit, label=f"{label}, {POSITIONS[position]}")
    page.let(f"n = {_RIBS[position]}", label="Jumlah rusuk yang masuk ke kepala masif")
    if whole := around.get(f"bo_whole_{position}_drop"):
        remark = "Rusuk dalam bayangan bukaan tidak memikul geser."
        page.state("n", page["n"] * page["bo"] / whole, remark, label="Jumlah rusuk yang efektif", symbol="n_ef")
    page.let("Vu_head = vu * bo * d / n", unit="kN", label="Geser rusuk di tepi kepala masif", symbol="V_u,kepala")
    return page


def _head_edge(
    sheet: Sheet, code: ConcreteCode, grid: Grid, moments: Mapping[str, FrameMoments], openings: Sequence[Opening]
) -> None:
    sheet.note(
        "Di luar kepala masif, geser hanya dipikul oleh rusuk. Tegangan terbesar pada keliling sejauh {$d}/2 dari "
        "tepi kepala dihitung seperti pada geser pons, termasuk momen tak seimbang, lalu dipusatkan pada rusuk. "
        "Tepi kepala masif dianggap berimpit dengan sisi sebuah rusuk."
    )
    sheet.let("b_t = head / 2 + overhang", unit="mm", label="Sisi kepala yang terpotong tepi pelat", symbol="b_m,t")
    for name, side, words in (("k", "head", "sisi penuh"), ("t", "b_t", "sisi yang terpotong")):
        sheet.let(f"j_{name} = floor({side} / rib_spacing)", label=f"Jumlah rongga pada {words}", decimals=0)
        # The last rib counts by the share of its width that lies on the head.
        count = f"n_{name} = j_{name} + min(({side} - j_{name} * rib_spacing) / rib_width; 1)"
        sheet.let(count, label=f"Jumlah rusuk pada {words}")
    # Only the stresses count: the strength of a solid perimeter does not apply to ribs.
    around = sheet.trial()
    floor_punching(around, code, grid, moments, [Perimeter("d", "head")], openings)
    pages = {position: _at_head(sheet, around, position) for position in POSITIONS}
    worst = max(pages.values(), key=lambda page: page["Vu_head"])
    sheet.records += worst.records
    sheet.values["Vu_head"] = worst.value("Vu_head")
    rows: list[list[Cell]] = [
        [POSITIONS[position].capitalize(), *(page[name] for name in _TABLED)] for position, page in pages.items()
    ]
    marked = [(list(pages.values()).index(worst), len(_TABLED))]
    sheet.table("Geser di tepi kepala masif", [Column("Letak"), *_TABLED.values()], rows, marked)


def shear_in_ribs(
    sheet: Sheet,
    code: ConcreteCode,
    grid: Grid,
    moments: Mapping[str, FrameMoments],
    joist: bool,
    openings: Sequence[Opening],
) -> None:
    """From d: Vu_span, Vu_head and the larger, Vu, with what `rib_shear` gives. Call it on a part of its own."""
    longest = grid.longest_clear(sheet)
    sheet.note("Tiap rusuk dianggap memikul seluruh beban selebar jaraknya, dengan tambahan 15% untuk bentang ujung.")
    reach = f"1.15 * {longest} / 2" + " - d" * sheet.holds(f"{longest} / 2 > d")
    label = "Geser rusuk sebagai balok menerus"
    sheet.let(f"Vu_span = qu * rib_spacing * ({reach})", unit="kN", label=label, symbol="V_u,bentang")
    _head_edge(sheet, code, grid, moments, openings)
    sheet.let("Vu = max(Vu_span; Vu_head)", unit="kN", label="Geser rusuk yang menentukan")
    rib_shear(sheet, code, joist)
