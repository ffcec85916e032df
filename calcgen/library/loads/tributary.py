"""Line and point loads from an area load."""

from dataclasses import replace
from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.loading import panel_shares
from calcgen.library.inputs import Count, Quantity
from calcgen.library.loads import rules
from calcgen.library.loads.common import SLOPE, need, size, unused
from calcgen.library.module import Module, Output


def _panel(sheet: Sheet, load: str) -> None:
    need(sheet, "a panel", "lx", "ly")
    short, long = sorted(("lx", "ly"), key=lambda name: sheet[name])
    sheet.note(
        "Beban panel dibagi menurut garis 45° dari tiap sudut: balok sisi pendek memikul segitiga dan balok sisi "
        "panjang memikul trapesium. Beban merata ekuivalen memberikan momen tengah bentang yang sama pada balok "
        "sederhana, sedangkan reaksi dihitung dari beban total."
    )
    sheet.figure("Pembagian beban panel ke balok", partial(panel_shares, sheet.value(short), sheet.value(long)))
    panel = sheet.using(w=load, lx=short, ly=long)
    if panel.holds("ly > 2 * lx"):
        sheet.note("Sisi panjang melebihi dua kali sisi pendek, sehingga pelat terutama bekerja satu arah.")
    peak = "q_peak = sides * w * lx / 2" if "sides" in sheet else "q_peak = w * lx / 2"
    panel.let(peak, unit="kN/m", label="Beban puncak pada balok", symbol="q_0")
    panel.let("q_triangle = 2 / 3 * q_peak", unit="kN/m", label="Beban merata ekuivalen segitiga", symbol="q_sg")
    label = "Beban merata ekuivalen trapesium"
    panel.let("q_trapezoid = q_peak * (1 - lx^2 / (3 * ly^2))", unit="kN/m", label=label, symbol="q_tr")
    panel.let("W_triangle = q_peak * lx / 2", unit="kN", label="Beban total segitiga", symbol="W_sg")
    panel.let("W_trapezoid = q_peak * (ly - lx / 2)", unit="kN", label="Beban total trapesium", symbol="W_tr")


def _tributary(sheet: Sheet, _: None) -> None:
    shapes = [name for name in ("width", "area") if name in sheet] + ["lx"] * ("lx" in sheet or "ly" in sheet)
    if len(shapes) != 1:
        raise CalcError("the loaded area must be given in one way", "give width (and length), or area, or lx and ly")
    sheet.applied(rules.LOAD_PATH, "menurut luas tributari")
    load = "load"
    if "slope" in sheet:
        load = "plan_load"
        sheet.let("plan_load = load / cos(slope)", unit="kN/m2", label="Beban per luas proyeksi datar", symbol="w_h")
    if "width" not in sheet:
        unused(sheet, "without width", "length")
    if shapes == ["lx"]:
        _panel(sheet, load)
        return
    unused(sheet, "without a panel", "sides")
    if "width" in sheet:
        sheet.using(w=load).let("q = w * width", unit="kN/m", label="Beban garis")
        if "length" in sheet:
            sheet.let("area = width * length", unit="m2", label="Luas tributari", symbol="A_T")
    if "area" in sheet:
        sheet.using(w=load).let("P = w * area", unit="kN", label="Beban terpusat")


_PANEL = "lx and ly are given"
AREA = Quantity("area", "Luas tributari", "m2", help="tributary area", symbol="A_T", optional=True, usual=(0.1, 5000))

TRIBUTARY = Module(
    name="loads.tributary",
    title="Beban menurut luas tributari",
    summary="Turns an area load into a line load, a point load, or the triangles and trapezoids of a panel.",
    standard=None,
    inputs=(
        Quantity("load", "Beban per luas", "kN/m2", symbol="w", sign="any", usual=(-10, 50)),
        size("width", "Lebar tributari", "b_T", "gives a line load"),
        size("length", "Panjang tributari", "l_T", "with width, gives a point load"),
        AREA,
        size("lx", "Bentang panel arah x", "l_x", "one side of a panel", 15),
        size("ly", "Bentang panel arah y", "l_y", "its other side", 15),
        Count(
            "sides", "Jumlah panel yang dipikul balok", help="2 for an inner beam", symbol="n", optional=True, most=2
        ),
        replace(SLOPE, help="for a weight per sloping area, with sizes measured on plan"),
    ),
    outputs=(
        Output("q", "kN/m", "line load", when="width is given"),
        Output("area", "m2", "tributary area", when="area, or width with length, is given"),
        Output("P", "kN", "point load", when="area, or width with length, is given"),
        Output("q_peak", "kN/m", "height of a panel's triangle and trapezoid", when=_PANEL),
        Output("q_triangle", "kN/m", "uniform load of equal midspan moment on the short beam", when=_PANEL),
        Output("q_trapezoid", "kN/m", "the same on the long beam", when=_PANEL),
        Output("W_triangle", "kN", "whole load on the short beam", when=_PANEL),
        Output("W_trapezoid", "kN", "whole load on the long beam", when=_PANEL),
    ),
    example="{load: 5 kN/m2, lx: 4 m, ly: 4.5 m}",
    procedure=_tributary,
    rules=rules.TRIBUTARY,
)
