"""The base shear spread over the height of a building."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import symbol_for
from calcgen.errors import CalcError
from calcgen.figures.charts.model import Axis, Chart, Series
from calcgen.figures.charts.svg import chart_svg
from calcgen.library.seismic.base_shear.rules import DISTRIBUTION, SEISMIC_WEIGHT
from calcgen.library.seismic.common import KN_M
from calcgen.library.seismic.editions import SeismicCode
from calcgen.library.seismic.storeys.names import stands_for_several
from calcgen.library.seismic.storeys.order import name_of, top_down, with_heights


class Floor(NamedTuple):
    name: str
    elevation: float
    weight: float


def read_floors(sheet: Sheet) -> list[Floor]:
    """From the top down."""
    if not all("elevation" in row or "height" in row for row in sheet["storeys"]):
        raise CalcError("the storeys' heights are unclear", "give all rows elevation, or all height", about="storeys")
    for name in filter(stands_for_several, map(name_of, sheet["storeys"])):
        finding = "Ada baris yang namanya mencakup beberapa lantai, tetapi dihitung sebagai satu lantai."
        sheet.unchecked(SEISMIC_WEIGHT, finding, "storeys")
        sheet.warn(f"'{name}' counts as one floor", "give each floor a row of its own", about="storeys")
    upwards = with_heights(sheet, top_down(sheet, must_show=True), from_base=True)[::-1]
    levels = accumulate(storey["height"].number for storey in upwards)
    floors = (Floor(name_of(row), level, row["weight"].number) for row, level in zip(upwards, levels, strict=True))
    return list(floors)[::-1]


def _draw(elevations: Sequence[float], forces: Sequence[float], shears: Sequence[float]) -> str:
    ends = tuple(h for pair in zip(elevations, [*elevations[1:], 0.0], strict=True) for h in pair)
    steps = (0.0, *(V for V in shears for _ in range(2)))
    series = (
        Series(("Geser tingkat ", symbol_for("Vx")), steps, (elevations[0], *ends), "curve"),
        Series(("Gaya lateral ", symbol_for("Fx")), tuple(forces), tuple(elevations), "points"),
    )
    return chart_svg(Chart(Axis("Gaya", unit="kN"), Axis("Tinggi dari dasar", symbol_for("hx"), "m"), series))


def distribute(sheet: Sheet, code: SeismicCode, floors: Sequence[Floor], with_chart: bool = True) -> None:
    ref = code.ref(DISTRIBUTION)
    branches = [("T <= 0.5 s", "1"), ("T >= 2.5 s", "2"), (None, "1 + (T - 0.5 s) / (2 s)")]
    k = sheet.cases("k", branches, label="Eksponen distribusi", ref=ref)
    moments = [floor.weight * floor.elevation**k for floor in floors]
    total = sum(moments)
    forces = tuple(sheet["V"] * moment / total for moment in moments)
    shears, elevations = tuple(accumulate(forces)), tuple(floor.elevation for floor in floors)
    sheet.note(
        "Gaya geser dasar dibagikan ke tiap lantai menurut berat dan tingginya. Geser tingkat {$Vx} adalah jumlah gaya "
        "lateral pada lantai itu dan semua lantai di atasnya. Lantai teratas dihitung sebagai contoh."
    )
    top = sheet.trial()
    top.keep("wx", floors[0].weight, unit="kN", label="Berat seismik lantai")
    top.keep("hx", floors[0].elevation, unit="m", label="Tinggi lantai dari dasar")
    top.keep("total", total, symbol="Sigma w_i h_i^k", label="Jumlah bobot distribusi")
    top.let("Cvx = wx * hx^k / total", unit="", empirical=KN_M, label="Faktor distribusi vertikal", ref=ref)
    top.let("Fx = Cvx * V", unit="kN", label="Gaya lateral lantai teratas", ref=ref)
    sheet.records += top.records
    rows: list[list[Cell]] = [
        [*floor, moment, moment / total, force, shear]
        for floor, moment, force, shear in zip(floors, moments, forces, shears, strict=True)
    ]
    rows.append(["Jumlah", None, sum(floor.weight for floor in floors), total, 1.0, sheet["V"], None])
    columns = [Column("Lantai"), Column("", "h_x", "m", 2), Column("", "w_x", "kN", 2), Column("", "w_x h_x^k", "", 1)]
    columns += [Column("", "C_vx", "", 4), Column("", "F_x", "kN", 2), Column("", "V_x", "kN", 2)]
    sheet.table("Distribusi vertikal gaya gempa", columns, rows)
    overturning = sum(force * elevation for force, elevation in zip(forces, elevations, strict=True))
    remark = "Jumlah hasil kali {$Fx} dan {$hx} dari semua lantai."
    sheet.state("M_base", overturning, remark, unit="kNm", label="Momen guling di dasar", symbol="M_guling")
    sheet.applied(DISTRIBUTION)
    if with_chart:
        sheet.figure("Gaya lateral dan geser tingkat", partial(_draw, elevations, forces, shears), graph=True)
    sheet.keep("elevations", elevations, unit="m", label="Tinggi dari dasar", symbol="h_x")
    sheet.keep("Fx", forces, unit="kN", label="Gaya lateral")
    sheet.keep("Vx", shears, unit="kN", label="Geser tingkat")
