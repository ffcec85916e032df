"""The heights and member lengths of a gable truss."""

from dataclasses import replace
from functools import partial

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.figures.loading import roof_outline
from calcgen.library.inputs import Count
from calcgen.library.loads import rules
from calcgen.library.loads.common import SLOPE, size
from calcgen.library.module import Module, Output


def _web(sheet: Sheet, panels: int) -> None:
    """Post i stands i panels from the support; diagonal i runs from its head to the foot of the next."""
    scratch = sheet.trial()
    for i in range(1, panels):
        # Only the first post and diagonal are worked on the page.
        web = (sheet if i == 1 else scratch).indexed(i).using(i=i)
        web.let("V_i = i * panel_plan * tan(slope)", unit="m", label=f"Panjang batang tegak {i}")
        web.let("D_i = sqrt(panel_plan^2 + V_i^2)", unit="m", label=f"Panjang batang diagonal {i}")
    sheet.values |= scratch.values
    rows = [
        ("Batang atas", 2 * panels, sheet["panel_slope"]),
        ("Batang bawah", 2 * panels, sheet["panel_plan"]),
        *((f"Batang tegak {i}", 2, sheet[f"V_{i}"]) for i in range(1, panels)),
        ("Batang tegak tengah", 1, sheet["rise"]),
        *((f"Batang diagonal {i}", 2, sheet[f"D_{i}"]) for i in range(1, panels)),
        *([("Tritisan", 2, sheet["overhang_slope"])] if sheet.get("overhang") else []),
    ]
    columns = [Column("Batang"), Column("Jumlah"), Column("Panjang", "", "m", 3), Column("Panjang total", "", "m", 3)]
    total = sum(count * length for _, count, length in rows)
    sheet.keep("total_length", total, unit="m", label="Panjang seluruh batang", symbol="Sigma L")
    cells = [(name, count, length, count * length) for name, count, length in rows]
    sheet.table("Panjang batang kuda-kuda", columns, [*cells, ("Jumlah", "", "", total)])


def _geometry(sheet: Sheet, _: None) -> None:
    sheet.applied(rules.TRUSS_SHAPE, "pelana simetris, diukur pada garis sumbu")
    sheet.let("rise = span / 2 * tan(slope)", unit="m", label="Tinggi kuda-kuda", symbol="h_k")
    sheet.let("rafter = span / (2 * cos(slope))", unit="m", label="Panjang sisi miring", symbol="L_m")
    panels, overhang = int(sheet.get("panels", 0)), sheet.get("overhang", 0.0)
    draw = partial(roof_outline, sheet["span"], sheet["rise"], overhang, panels, sheet.value("slope"))
    sheet.figure("Geometri kuda-kuda", draw)
    if overhang:
        sheet.let("overhang_slope = overhang / cos(slope)", unit="m", label="Panjang miring tritisan", symbol="L_t")
        sheet.let("roof_length = rafter + overhang_slope", unit="m", label="Panjang bidang atap", symbol="L_a")
    else:
        sheet.alias("roof_length", "rafter")
    if "eaves" in sheet:
        sheet.let("h_mean = eaves + rise / 2", unit="m", label="Tinggi atap rata-rata", symbol="h")
    if panels:
        sheet.let("panel_plan = span / (2 * panels)", unit="m", label="Panjang datar satu panel", symbol="a")
        sheet.let("panel_slope = panel_plan / cos(slope)", unit="m", label="Panjang miring satu panel", symbol="a_m")
        _web(sheet, panels)


ROOF_GEOMETRY = Module(
    name="loads.roof_geometry",
    title="Geometri atap",
    summary="Gives the heights and member lengths of a symmetric gable truss.",
    standard=None,
    inputs=(
        size("span", "Bentang kuda-kuda", "L", "between the supports", optional=False),
        replace(SLOPE, optional=False, limits=(1, 80), usual=(5, 60)),
        replace(size("overhang", "Lebar tritisan", "t", "on plan"), sign="non-negative", usual=(0, 3)),
        Count("panels", "Jumlah panel tiap setengah bentang", help="in each half", symbol="n", optional=True, most=20),
        size("eaves", "Tinggi tepi atap", "z", "above the ground, for the mean roof height", 200, project_wide=True),
    ),
    outputs=(
        Output("rise", "m", "height of the ridge above the supports"),
        Output("rafter", "m", "support to ridge"),
        Output("overhang_slope", "m", "overhang along the slope", when="there is an overhang"),
        Output("roof_length", "m", "rafter and overhang"),
        Output("h_mean", "m", "mean roof height", when="eaves is given"),
        Output("panel_plan", "m", "a panel on plan", when="panels is given"),
        Output("panel_slope", "m", "a panel along the slope", when="panels is given"),
        Output("V_1", "m", "first post from the support; then V_2 and so on", when="panels is 2 or more"),
        Output("D_1", "m", "first diagonal; then D_2 and so on", when="panels is 2 or more"),
        Output("total_length", "m", "all the members of a truss", when="panels is given"),
    ),
    example="{span: 10 m, slope: 30 deg, overhang: 1 m, panels: 2}",
    procedure=_geometry,
    rules=rules.ROOF_GEOMETRY,
    consulted=True,
)
