"""The isolated footing under one rectangular column at its centre."""

from dataclasses import replace

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import read_spaced, tidy_spaced
from calcgen.library.concrete.detailing import check_cover
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode
from calcgen.library.concrete.punching.concrete_strength import ACROSS
from calcgen.library.concrete.slabs.rules import slab_constants
from calcgen.library.foundation import soil
from calcgen.library.foundation.footing.actions import critical_sections, factored_actions, moments_along
from calcgen.library.foundation.footing.dowels import bearing, dowels
from calcgen.library.foundation.footing.rules import RULES
from calcgen.library.foundation.footing.sizing import SIZES, choose_sizes, effective_depths, hold_depth
from calcgen.library.foundation.footing.sketch import bar_lines, draw_footing
from calcgen.library.foundation.footing.soil import has_moment, soil_checks
from calcgen.library.foundation.footing.strength import flexure, shear_checks
from calcgen.library.inputs import Flag, Quantity, Text
from calcgen.library.module import Module, Output
from calcgen.library.stating import default, supply

_OVERTURNING = Quantity(
    "SF_overturning",
    "Faktor keamanan guling minimum",
    help="1.5 if left out, and never less",
    symbol="FK_min",
    optional=True,
    limits=(1, 10),
)
_MOMENTS = [
    Quantity(f"M{kind}{axis}", f"{label} terhadap sumbu {axis}", "kNm", help=help, optional=True, sign="any")
    for kind, label, what in (
        ("D", "Momen beban mati", "dead moment"),
        ("L", "Momen beban hidup", "live moment"),
        ("", "Momen layan", "moment of any origin, factored by 1.6 with and without the live load,"),
    )
    for axis, other in ACROSS.items()
    for help in [f"service {what} at the underside, about {axis}: the pressure varies along {other}"]
]
_THRUSTS = [
    Quantity(
        f"H{axis}",
        f"Gaya horizontal layan arah {axis}",
        "kN",
        help=f"service force along {axis}, for sliding and the dowels; add its moment to those about {other} yourself",
        optional=True,
        sign="any",
    )
    for axis, other in ACROSS.items()
]
_PUNCHES = "the punching perimeter lies within the footing"
_TILTS = "a moment acts that way"
_BARS = {
    "bars": ("Tulangan bawah", "bottom bars to check, both ways: D19-200"),
    "bars_x": ("Tulangan arah x", "bottom bars along x to check; wins over `bars`"),
    "bars_y": ("Tulangan arah y", "bottom bars along y to check; wins over `bars`"),
    "bars_outer": ("Tulangan jalur tepi", "a rectangle's short bars outside the central band"),
    "bars_top": ("Tulangan atas", "top bars both ways, checked if a side hangs from the column"),
}


def _settle_bars(sheet: Sheet) -> None:
    for axis in ACROSS:
        bars = sheet.get(f"bars_{axis}") or sheet.get("bars")
        if not bars and "bar" not in sheet:
            raise CalcError(f"there are no bars along {axis}", "add bar: 19 mm to design, or bars: D19-200 to check")
        sheet.keep(f"D{axis}", read_spaced(bars).diameter if bars else sheet["bar"], unit="mm").exact = True
    if "bar" not in sheet:
        supply(sheet, common.BAR, max(sheet["Dx"], sheet["Dy"]), "menurut tulangan bawah")


def _refuse_impossible_shapes(sheet: Sheet) -> None:
    for axis in ACROSS:
        if f"B{axis}" in sheet and sheet.holds(f"B{axis} <= c{axis}"):
            raise CalcError("the footing is no wider than its column", f"check B{axis} and c{axis}", about=f"B{axis}")
    if "h" not in sheet:
        return
    if sheet.holds("h > depth"):
        raise CalcError("h is more than depth", "depth runs from the ground to the underside", about="depth")
    if "d" in sheet and sheet.holds("d >= h"):
        raise CalcError("d must be less than h", "give the depth to the centre of the bars", about="d")
    if "d" not in sheet and sheet.holds("h <= cover + Dx + Dy"):
        raise CalcError("the cover and bars take up the whole thickness", "check h, cover and the diameters", about="h")


def _doubt_thrusts(sheet: Sheet) -> None:
    for axis, other in ACROSS.items():
        if sheet.get(f"H{axis}") and moments_along(sheet, axis) < sheet.number(f"abs(H{axis}) * h", "kNm"):
            fix = f"moments act at the underside: give M{other} of at least H{axis} times its height"
            sheet.warn(f"the moments are less than H{axis} times the thickness", fix, f"H{axis}")
            finding = f"Momen akibat {{$H{axis}}} terhadap dasar fondasi belum tercakup dalam momen yang diberikan."
            sheet.unchecked(soil.OVERTURNING, finding, f"M{other}")


def _footing(sheet: Sheet, code: ConcreteCode) -> None:
    _settle_bars(sheet)
    _refuse_impossible_shapes(sheet)
    if has_moment(sheet):
        default(sheet, _OVERTURNING, soil.LEAST_STABILITY)
    soil.settlement_default(sheet)
    with sheet.section("Ukuran telapak"):
        choose_sizes(sheet, code)
        exposure = "weather" if sheet.get("blinding") else "soil"
        check_cover(sheet, code, "slab", max(sheet["Dx"], sheet["Dy"]), exposure=exposure)
        hold_depth(sheet, code)
        effective_depths(sheet, code)
        _doubt_thrusts(sheet)
    soil_checks(sheet)
    with sheet.section("Penampang kritis"):
        critical_sections(sheet, code)
        if sheet.get("Mx") or sheet.get("My"):
            sheet.note(
                "Momen layan yang tidak dipisahkan menurut jenis bebannya, {$M}, diberi faktor beban hidup. Momen ini "
                "juga ditinjau bersama 0,9 kali beban mati karena mungkin berasal dari angin atau gempa."
            )
    if factored_actions(sheet, code):
        shear_checks(sheet, code)
        with sheet.section("Konstanta bahan dan batas tulangan"):
            slab_constants(sheet, code)
        flexure(sheet, code)
        with sheet.section("Penyaluran gaya kolom"):
            bearing(sheet, code)
            dowels(sheet, code)
    else:
        sheet.note("Geser dan lentur tidak dihitung karena fondasi terguling.")
    with sheet.section("Hasil perencanaan"):
        for name, part in (("bars_outer", "outer"), ("bars_top", "top")):
            if name in sheet and f"As_{part}" not in sheet:
                sheet.note(f"{_BARS[name][0]} yang diberikan tidak diperlukan dalam perhitungan ini.")
        draw_footing(sheet)
    plan = " × ".join(f"{sheet.number(side, 'mm'):.0f}" for side in ("Bx", "By"))
    sheet.recap(plan + " × {h}", *bar_lines(sheet))


def _size(name: str, help: str, usual: tuple[float, float], limits: tuple[float, float]) -> Quantity:
    unit, label = SIZES[name]
    return Quantity(name, label, unit, help=help, optional=True, usual=usual, limits=limits)


FOOTING = Module(
    name="foundation.footing",
    title="Fondasi telapak",
    summary="Designs or checks an isolated footing: soil pressure, stability, settlement, shear, bars and dowels.",
    standard=CONCRETE,
    inputs=(
        *(
            _size(f"B{a}", f"side along {a}; chosen if left out, square if both are", (0.5, 10), (0.1, 100))
            for a in "xy"
        ),
        _size("h", "thickness; chosen if left out", (200, 2000), (50, 10_000)),
        replace(common.D, help="effective depth both ways, as far as the bars reach it", limits=(20, 10_000)),
        *(
            Quantity(f"c{a}", f"Sisi kolom arah {a}", "mm", help="column side", usual=(150, 2000), limits=(10, 10_000))
            for a in "xy"
        ),
        Quantity("depth", "Kedalaman dasar fondasi", "m", help="ground to underside", symbol="D_f", usual=(0.3, 6)),
        Quantity("soil_weight", "Berat isi tanah", "kN/m3", default="18 kN/m3", symbol="gamma_t", usual=(8, 23)),
        Quantity("concrete_weight", "Berat isi beton", "kN/m3", default="24 kN/m3", symbol="gamma_c", usual=(20, 28)),
        Quantity("qa", "Daya dukung izin tanah", "kPa", help="allowable gross pressure", usual=(25, 2000)),
        Quantity("PD", "Beban aksial mati", "kN", help="service, from the column", usual=(5, 20_000)),
        Quantity("PL", "Beban aksial hidup", "kN", help="service", sign="non-negative", usual=(0, 20_000)),
        *_MOMENTS,
        *_THRUSTS,
        _OVERTURNING,
        soil.BASE_FRICTION,
        soil.WATER_DEPTH,
        soil.SOIL_MODULUS,
        soil.SETTLEMENT_ALLOW,
        common.FC,
        common.FY,
        replace(common.FC, name="fc_column", label="Kuat tekan beton kolom", symbol="f'_c,kolom", optional=True),
        replace(common.COVER, help="clear cover to the lowest bars", default="75 mm", optional=False),
        Flag("blinding", "Lantai kerja", help="cast on lean concrete, which allows less cover", optional=True),
        common.BAR,
        common.BAR_TYPE,
        *(Text(name, label, tidy_spaced, help=help, optional=True) for name, (label, help) in _BARS.items()),
        replace(common.BAR, name="dowel", label="Diameter stek", symbol="D_stek", help="chosen if left out"),
    ),
    outputs=(
        *(Output(name, unit, "as given or chosen") for name, (unit, _) in SIZES.items()),
        Output("d", "mm", "mean effective depth"),
        Output("q_max", "kPa", "greatest gross pressure under dead and live load, unless the footing overturns"),
        Output("q_min", "kPa", "least gross pressure; 0 if the base lifts"),
        Output("A_contact", "m2", "area in contact", when="the base lifts"),
        Output("Pu", "kN", "factored column load"),
        Output("qu", "kPa", "mean factored net pressure"),
        Output("qu_max", "kPa", "greatest factored net pressure"),
        Output("bo", "mm", "punching perimeter", when=_PUNCHES),
        Output("Vu_punching", "kN", "punching shear", when=_PUNCHES),
        Output("phi_Vc_punching", "kN", "design punching strength", when=_PUNCHES),
        Output("vu", "MPa", "greatest punching stress, with the column's moments", when=_PUNCHES),
        Output("phi_vc", "MPa", "design punching stress", when=_PUNCHES),
        *(
            Output(name + axis, unit, help.format(axis))
            for axis in ACROSS
            for name, unit, help in (
                ("Vu_", "kN", "one-way shear of the cantilever along {}, whole width"),
                ("phi_Vc_", "kN", "its design strength"),
                ("Mu_", "kNm", "moment at the column's face for the bars along {}, whole width"),
                ("bars_", "", "bottom bars along {}; a rectangle's short ones are those of the central band"),
                ("As_", "mm2/m", "their area"),
                ("phi_Mn_", "kNm/m", "their design strength"),
            )
        ),
        *(Output(f"e{axis}", "m", f"service eccentricity along {axis}", when=_TILTS) for axis in ACROSS),
        *(Output(f"SF_{axis}", "", f"safety against overturning along {axis}", when=_TILTS) for axis in ACROSS),
        Output("settlement", "mm", "elastic settlement", when="soil_modulus is given"),
        Output("bars_outer", "", "short bars outside the central band", when="the footing is not square"),
        Output("bars_top", "", "top bars", when="a side hangs from the column"),
        Output("phi_Bn", "kN", "design bearing strength of the footing"),
        Output("As_dowel", "mm2", "dowel area needed for the axial load"),
        Output("As_dowel_req", "mm2", "dowel area needed with the moments and the horizontal force too"),
        Output("dowel", "mm", "diameter of the dowels"),
        Output("dowels", "", "dowels, spread round the column"),
        Output("lap_dowel", "mm", "their length above the footing"),
    ),
    example="{cx: 400 mm, cy: 400 mm, depth: 1.5 m, qa: 220 kPa, PD: 400 kN, PL: 180 kN, MLy: 40 kNm, bar: 16 mm, "
    "fc: 25 MPa, fy: 420 MPa, soil_modulus: 25 MPa}",
    procedure=_footing,
    rules=RULES,
)
