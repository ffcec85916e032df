"""The calculation of a special frame's column, in order."""

from dataclasses import replace

from calcgen.engine.sheet import Sheet
from calcgen.figures.concrete.frames import ColumnCut, Zones, column_svg
from calcgen.library.concrete import common
from calcgen.library.concrete.column.arrangement import check_clear_spacing, check_column_cover, least_column_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import shared
from calcgen.library.concrete.frames.column import rules
from calcgen.library.concrete.frames.column.hoops import column_hoops, column_laps
from calcgen.library.concrete.frames.column.moments import column_shear, doubt_end_moments, strong_column
from calcgen.library.concrete.frames.column.strength import axial_range, factored_strength
from calcgen.library.concrete.frames.confinement import column_bars, place_bars, thick_cover
from calcgen.library.concrete.frames.hoops import drawn_hoops, settle_hoop_size
from calcgen.library.concrete.materials import material_constants
from calcgen.library.concrete.section.strain import Section
from calcgen.library.inputs import Quantity
from calcgen.library.stating import default

TIE = replace(
    common.STIRRUP, name="tie", help="hoop diameter; if left out, the least of 10, 13 and 16 mm that is enough"
)
DF = Quantity(
    "DF",
    "Bagian momen balok yang dipikul kolom ini",
    help="this column's share of the beams' probable moments at a joint; 1 if left out",
    symbol="DF",
    optional=True,
    limits=(0.1, 1),
)


def _section(sheet: Sheet) -> Section:
    number = column_bars(sheet, "bars").number
    sheet.keep("n", number, label="Jumlah tulangan").exact = True
    place_bars(sheet, "bars", sheet.get("layout", "perimeter"))
    sheet.let("Ag = b * h", unit="mm2", label="Luas bruto penampang")
    sheet.let("Ast = n * pi / 4 * db^2", unit="mm2", label="Luas tulangan memanjang")
    b, h, db, edge, fc, fy, beta1 = (sheet[name] for name in ("b", "h", "db", "edge", "fc", "fy", "beta1"))
    return Section.rectangular(b, h, number, db, edge, fc, fy, beta1, along_b=int(sheet["n_b"]))


def _proportions(sheet: Sheet, code: ConcreteCode) -> None:
    shared.check_materials(sheet, code)
    shared.check_bar_surfaces(sheet, code, "bars")
    check_column_cover(sheet, code, bar="db")
    shared.check_column_size(sheet, code, "b", "h")
    sheet.let("rho = Ast / Ag", label="Rasio tulangan memanjang")
    rule, advice = rules.COLUMN_RATIO, "Ubah jumlah tulangan atau ukuran kolom."
    sheet.check("0.01 <= rho <= 0.06", "Rasio tulangan SRPMK", code.ref(rule), advice, rule=rule)
    check_clear_spacing(sheet, "min(x_b; x_h) - db", "db")


def _hoops_phrase(sheet: Sheet, zone: str) -> str:
    if sheet[f"legs_cross_{zone}"] == sheet[f"legs_{zone}"]:
        return f"{{stirrups_{zone}}}"
    return f"{{stirrups_{zone}}} ({{legs_cross_{zone}}} kaki pada arah lain)"


def _present(sheet: Sheet, further: list[str]) -> None:
    def draw() -> str:
        middle = drawn_hoops(sheet, "mid") if sheet["lu"] > 2 * sheet["lo"] else None
        zones = Zones(sheet["lu"], sheet["lo"], drawn_hoops(sheet, "end"), middle)
        counts, legs = (int(sheet["n_b"]), int(sheet["n_h"])), (int(sheet["legs_end"]), int(sheet["legs_cross"]))
        cut = ColumnCut(sheet["b"], sheet["h"], sheet["edge"], sheet["db"], counts, legs)
        return column_svg(cut, zones, sheet["bars"])

    sheet.figure("Penulangan kolom SRPMK", draw)
    end, middle = _hoops_phrase(sheet, "end"), _hoops_phrase(sheet, "mid")
    sheet.recap("{b} × {h}", "Tulangan {bars}", f"Sengkang ujung {end}", f"Sengkang tengah {middle}", *further)
    steel = f"sengkang {end} sepanjang {{lo}} dari tiap ujung dan {middle} di antaranya"
    if sheet["lu"] <= 2 * sheet["lo"]:
        steel = f"sengkang {end} setinggi kolom"
    elif "l_lap" in sheet and sheet.holds("l_lap <= lu / 2"):
        steel = f"sengkang {end} sepanjang {{lo}} dari tiap ujung serta pada lewatan, dan {middle} di bagian lainnya"
    sheet.note(f"Dipakai {steel}." if sheet.ok else f"Kolom dengan {steel} belum memenuhi syarat.")


def _with_hoop_size(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.alias("stirrup", "tie")
    default(sheet, common.COVER, least_column_cover(sheet, code, "db"))
    default(sheet, common.STIRRUP_TYPE, "deformed")
    if "sum_Mpr_top" in sheet or "sum_Mpr_bottom" in sheet:
        default(sheet, DF, 1)
    with sheet.section("Bahan, penampang, dan gaya aksial"):
        sheet.note("Goyangan ditinjau sejajar sisi {$h}.")
        material_constants(sheet, code)
        section = _section(sheet)
        axial_range(sheet)
    with sheet.section("Syarat bahan dan dimensi"):
        _proportions(sheet, code)
        further = thick_cover(sheet)
    with sheet.section("Kekuatan terhadap beban terfaktor"):
        factored_strength(sheet, code, section)
    strong_column(sheet, code, section)
    column_shear(sheet, code, section)
    column_hoops(sheet, code)
    doubt_end_moments(sheet)
    with sheet.section("Sambungan tulangan"):
        further.append(column_laps(sheet, code))
    _present(sheet, further)


def frame_column(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.keep("db", column_bars(sheet, "bars").diameter, unit="mm")
    settle_hoop_size(sheet, TIE, sheet["db"], lambda trial: _with_hoop_size(trial, code))
    _with_hoop_size(sheet, code)
