"""The column of a special moment frame."""

from dataclasses import replace

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.frames import ColumnCut, Zones, column_svg
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import DIAMETERS
from calcgen.library.concrete.column.detailing import check_clear_spacing, check_column_cover, least_column_cover
from calcgen.library.concrete.detailing import EXPOSURE
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules, shared
from calcgen.library.concrete.frames.column.hoops import column_hoops, column_laps
from calcgen.library.concrete.frames.column.moments import column_shear, doubt_end_moments, strong_column
from calcgen.library.concrete.frames.column.strength import factored_strength
from calcgen.library.concrete.frames.confinement import column_bars, place_bars, thick_cover
from calcgen.library.concrete.frames.hoops import drawn_hoops
from calcgen.library.concrete.materials import material_constants
from calcgen.library.concrete.section.strain import Section
from calcgen.library.inputs import Choice, Flag, Quantities, Quantity, Rows, Text
from calcgen.library.module import Module, Output
from calcgen.library.stating import default

_TIE = replace(
    common.STIRRUP,
    name="tie",
    help="hoop diameter; if left out, the least of 10, 13 and 16 mm that is enough",
    limits=DIAMETERS,
)
_DF = Quantity(
    "DF",
    "Bagian momen balok yang dipikul kolom ini",
    help="this column's share of the beams' probable moments at a joint; 1 if left out",
    symbol="DF",
    optional=True,
    limits=(0.1, 1),
)
_AXIAL = Quantity("Pu", "Gaya aksial terfaktor", "kN", help="compression is positive", sign="any", usual=(-2e4, 1e5))


def _defaults(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.alias("stirrup", "tie")
    default(sheet, common.COVER, least_column_cover(sheet, code, "db"))
    default(sheet, common.STIRRUP_TYPE, "deformed")
    if "sum_Mpr_top" in sheet or "sum_Mpr_bottom" in sheet:
        default(sheet, _DF, 1)


def _axial_range(sheet: Sheet) -> None:
    loads = [row["Pu"].data for row in sheet.get("loads", ())] + [sheet[name] for name in ["Pu"] if name in sheet]
    if not loads:
        raise CalcError("the column has no axial load", "add Pu: ... kN, or loads, or forces")
    remark = f"Dari {len(loads)} kombinasi beban yang diberikan; tekan bernilai positif."
    if len(loads) == 1:
        remark = "Satu gaya aksial yang diberikan dianggap berlaku pada semua kombinasi gempa; tekan bernilai positif."
    sheet.state("Pu_min", min(loads), remark, unit="kN", label="Gaya aksial terfaktor terkecil")
    sheet.state("Pu_max", max(loads), unit="kN", label="Gaya aksial terfaktor terbesar")


def _section(sheet: Sheet) -> Section:
    number, layout = column_bars(sheet, "bars").number, sheet.get("layout", "perimeter")
    sheet.keep("n", number, label="Jumlah tulangan").exact = True
    place_bars(sheet, "bars", layout)
    sheet.let("Ag = b * h", unit="mm2", label="Luas bruto penampang")
    sheet.let("Ast = n * pi / 4 * db^2", unit="mm2", label="Luas tulangan memanjang")
    b, h, db, edge, fc, fy, beta1 = (sheet[name] for name in ("b", "h", "db", "edge", "fc", "fy", "beta1"))
    return Section.rectangular(b, h, number, db, edge, fc, fy, beta1, layout, along_b=int(sheet["n_b"]))


def _proportions(sheet: Sheet, code: ConcreteCode) -> None:
    shared.check_materials(sheet, code)
    shared.check_bar_surfaces(sheet, code, "bars")
    check_column_cover(sheet, code, bar="db")
    shared.check_column_size(sheet, code, "b", "h")
    sheet.let("rho = Ast / Ag", label="Rasio tulangan memanjang")
    rule, advice = rules.COLUMN_RATIO, "Ubah jumlah tulangan atau ukuran kolom."
    sheet.check("0.01 <= rho <= 0.06", "Rasio tulangan SRPMK", shared.source(code, rule), advice, rule=rule)
    check_clear_spacing(sheet, "min(x_b; x_h) - db", "db")


def _hoops_phrase(sheet: Sheet, zone: str) -> str:
    if sheet[f"legs_cross_{zone}"] == sheet[f"legs_{zone}"]:
        return f"{{stirrups_{zone}}}"
    return f"{{stirrups_{zone}}} ({{legs_cross_{zone}}} kaki pada arah lain)"


def _present(sheet: Sheet, further: list[str]) -> None:
    def draw() -> str:
        middle = drawn_hoops(sheet, "mid") if sheet["lu"] > 2 * sheet["lo"] else None
        zones = Zones(sheet["lu"], sheet["lo"], drawn_hoops(sheet, "end"), middle)
        counts, legs = ((int(sheet[x]), int(sheet[y])) for x, y in (("n_b", "n_h"), ("legs_end", "legs_cross")))
        return column_svg(
            ColumnCut(sheet["b"], sheet["h"], sheet["edge"], sheet["db"], counts, legs), zones, sheet["bars"]
        )

    sheet.figure("Penulangan kolom SRPMK", draw)
    end, middle = _hoops_phrase(sheet, "end"), _hoops_phrase(sheet, "mid")
    sheet.recap("{b} × {h}", "Tulangan {bars}", f"Sengkang ujung {end}", f"Sengkang tengah {middle}", *further)
    steel = f"sengkang {end} sepanjang {{lo}} dari tiap ujung dan {middle} di antaranya"
    if sheet["lu"] <= 2 * sheet["lo"]:
        steel = f"sengkang {end} setinggi kolom"
    elif end != middle and "l_lap" in sheet and sheet.holds("l_lap <= lu / 2"):
        steel = f"sengkang {end} sepanjang {{lo}} dari tiap ujung serta pada lewatan, dan {middle} di bagian lainnya"
    sheet.note(f"Dipakai {steel}." if sheet.ok else f"Kolom dengan {steel} belum memenuhi syarat.")


def _with_hoop_size(sheet: Sheet, code: ConcreteCode) -> None:
    _defaults(sheet, code)
    with sheet.section("Bahan, penampang, dan gaya aksial"):
        sheet.note("Goyangan ditinjau sejajar sisi {$h}.")
        material_constants(sheet, code)
        section = _section(sheet)
        _axial_range(sheet)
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


def _column(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.keep("db", column_bars(sheet, "bars").diameter, unit="mm")
    shared.settle_hoop_size(sheet, _TIE, sheet["db"], lambda trial: _with_hoop_size(trial, code))
    _with_hoop_size(sheet, code)


def _moment(name: str, label: str, symbol: str, help: str) -> Quantity:
    return Quantity(name, label, "kNm", help=help, symbol=symbol, optional=True, usual=(5, 50_000))


SRPMK_COLUMN = Module(
    name="concrete.srpmk_column",
    title="Kolom SRPMK",
    summary="Checks a special frame's rectangular column against its beams, and designs or checks its hoops.",
    standard=shared.SPECIAL_FRAMES,
    inputs=(
        common.FC,
        common.FY,
        shared.FYT,
        Quantity("b", "Lebar kolom", "mm", help="side across the sway", usual=(200, 3000)),
        Quantity("h", "Tinggi penampang kolom", "mm", help="side along the sway", usual=(200, 3000)),
        Quantity("lu", "Tinggi bersih kolom", "mm", help="clear height", usual=(1000, 12_000)),
        replace(common.BARS, label="Tulangan memanjang", help="all the bars: 12D22", optional=False),
        Choice(
            "layout",
            "Susunan tulangan",
            {"perimeter": "empat sisi", "two_faces": "dua sisi"},
            help="perimeter if left out",
            optional=True,
        ),
        shared.BARS_B,
        common.COVER,
        EXPOSURE,
        common.AGGREGATE,
        _TIE,
        common.STIRRUP_TYPE,
        replace(
            common.LEGS, help="legs along h, which carry the shear; if left out, two in given hoops, or else chosen"
        ),
        shared.LEGS_CROSS,
        replace(
            shared.LEGS_CROSS,
            name="legs_cross_mid",
            label="Jumlah kaki arah lain di tengah kolom",
            help="legs across the sway between the end zones, if they differ",
        ),
        replace(common.STIRRUPS, label="Sengkang ujung", help="end hoops to check: 4D13-100"),
        replace(common.STIRRUPS, name="stirrups_mid", label="Sengkang tengah", help="hoops between the end zones"),
        replace(_AXIAL, optional=True),
        Quantity("Mu", "Momen terfaktor", "kNm", help="with Pu, in the plane of the sway", sign="any", optional=True),
        Rows(
            "loads",
            "Beban terfaktor",
            (
                Text("name", "Kombinasi", optional=True),
                _AXIAL,
                Quantity("Mux", "Momen", "kNm", help="in the plane of the sway", sign="any", optional=True),
                Quantity("Muy", "Momen", "kNm", help="across the sway", sign="any", optional=True),
            ),
            help="as for concrete.column; each is checked, and they give the range of axial load",
            optional=True,
            listed=False,
        ),
        shared.VU,
        Quantities(
            "Pu_above",
            "Gaya aksial kolom di atas join",
            "kN",
            help="least and greatest axial load of a like column above the joint",
            symbol="P_u,atas",
            sign="any",
            optional=True,
        ),
        _moment(
            "Mnc_above", "Momen nominal kolom di atas join", "M_nc,atas", "for another section; wins over Pu_above"
        ),
        _moment("sum_Mnb", "Jumlah momen nominal balok", "", "beams at the top joint, with the slab's bars"),
        _moment("sum_Mpr_top", "Jumlah kuat lentur maksimum balok atas", "Sigma M_pr,atas", "caps the top moment"),
        _moment(
            "sum_Mpr_bottom",
            "Jumlah kuat lentur maksimum balok bawah",
            "Sigma M_pr,bawah",
            "caps the bottom moment; leave out at a foundation",
        ),
        _DF,
        Flag(
            "discontinued_wall",
            "Memikul dinding yang terputus",
            help="the column carries a wall or other stiff member that stops above it",
            optional=True,
        ),
    ),
    outputs=(
        Output("rho", "", "ratio of the longitudinal steel"),
        Output("Pu_min", "kN", "least axial load"),
        Output("Pu_max", "kN", "greatest axial load"),
        Output("Mnc", "kNm", "least nominal moment over the range of axial load"),
        Output("sum_Mnc", "kNm", "with the column above"),
        Output("Mpr", "kNm", "greatest probable moment over the range of axial load"),
        Output("Ve", "kN", "design shear"),
        Output("lo", "mm", "confined length at each end"),
        Output("hx", "mm", "greatest spacing of restrained bars"),
        Output("rho_sh", "", "Ash / (s bc) needed"),
        Output("Vc_end", "kN", "strength of the concrete in the end zones"),
        Output("stirrups", "", "hoops in the end zones, with their legs along h"),
        Output("legs_cross", "", "legs along b"),
        Output("stirrups_mid", "", "hoops between the end zones"),
        *(Output(f"s_{zone}", "mm", f"spacing, {zone} zone") for zone in ("end", "mid")),
        *(Output(f"phi_Vn_{zone}", "kN", f"design strength, {zone} zone") for zone in ("end", "mid")),
        Output("legs_cross_mid", "", "legs across the sway, between the end zones"),
        Output("ratio", "", "greatest share of the design strength that a load uses"),
        Output("l_lap", "mm", "length of a lap", when="the bars are at most 36 mm"),
    ),
    example=(
        "{b: 600 mm, h: 600 mm, lu: 3.4 m, bars: 12D25, tie: 13 mm, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, "
        "Pu: 1800 kN, Mu: 300 kNm, Pu_above: [1200 kN], sum_Mnb: 640 kNm, Vu: 150 kN}"
    ),
    procedure=_column,
    rules=rules.COLUMN_RULES,
)
