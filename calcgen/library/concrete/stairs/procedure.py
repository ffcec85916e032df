"""A flight with its landing as a one-way slab, and the landing beam."""

from dataclasses import replace
from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.figures.concrete.stair import reinforced_stair_svg
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.detailing import EXPOSURE
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode
from calcgen.library.concrete.slabs import inputs
from calcgen.library.concrete.slabs.detailing import default_cover
from calcgen.library.concrete.slabs.rules import MINIMUM_THICKNESS, slab_constants
from calcgen.library.concrete.slabs.thickness import grade_factor
from calcgen.library.concrete.stairs.geometry import GEOMETRY_INPUTS, GEOMETRY_OUTPUTS, steps
from calcgen.library.concrete.stairs.landing_beam import BEAM_INPUTS, landing_beam, settle_beam
from calcgen.library.concrete.stairs.reinforcement import BARS, BARS_OF, MAIN_BARS, detail, reinforce
from calcgen.library.concrete.stairs.rules import BEAM_ONLY_RULES, STAIR_RULES
from calcgen.library.concrete.stairs.statics import PL, SLABS, default_point_load, loads, one_span, two_spans
from calcgen.library.inputs import Choice, Quantity
from calcgen.library.module import Module, Output
from calcgen.library.stating import default

_BAR = replace(common.BAR, label="Diameter tulangan pokok", help="main bars; 13 mm if needed and left out")
_BAR_DIST = replace(
    common.BAR, name="bar_dist", label="Diameter tulangan bagi", symbol="D_bg", help="8 mm if needed and left out"
)
_DIST_TYPE = replace(common.BAR_TYPE, name="dist_type", label="Jenis tulangan bagi", help="as bar_type if left out")
_SIZES = ("rise", "run", "riser", "tread", "n_risers", "theta", "landing", "h_flight", "h_landing")


def _settle_bars(sheet: Sheet) -> None:
    if any(f"bars_{name}" not in sheet for name in ("flight", "landing", "top")):
        default(sheet, _BAR, 13)
    if "bars_dist" not in sheet:
        default(sheet, _BAR_DIST, 8)


def _room_for_bars(sheet: Sheet, slab: str) -> str:
    """The formula of two covers and four layers of bars. The landing takes the flight's bars unless it has its own."""

    def size(name: str, designed: str) -> float:
        given = sheet.get(f"bars_{name}") or sheet.get(f"bars_{name.removesuffix('_landing')}")
        return float(read_spaced(given).diameter if given else sheet[designed])

    bottom, top, across = BARS_OF[slab]
    return f"2 * cover + {size(bottom, 'bar') + size(top, 'bar') + 2 * size(across, 'bar_dist'):g} mm"


def _thickness(sheet: Sheet, code: ConcreteCode) -> None:
    """Checks each thickness that is given, and chooses the others."""
    sheet.note("Tebal minimum pelat satu arah tanpa perhitungan lendutan ditentukan dari bentang datarnya.")
    factor, ref = grade_factor(sheet, code, "k_fy"), code.ref("one_way_thickness")
    spans = {"flight": "run / 24", "landing": "landing / 24"}
    if sheet["supports"] == "ends":
        spans = {"flight": "(run + landing) / 20"}
    for slab, word in SLABS.items():
        name = f"h_min_{slab}"
        if slab in spans:
            label = f"Tebal minimum {word if len(spans) > 1 else 'pelat'}"
            sheet.let(f"{name} = {spans[slab]}{factor}", unit="mm", label=label, symbol="h_min", ref=ref)
        else:
            sheet.alias(name, "h_min_flight")
        if f"h_{slab}" not in sheet:
            formula = f"max({name}; {'120 mm' if slab == 'flight' else 'h_flight'})"
            if not sheet.holds(f"{formula} >= {(room := _room_for_bars(sheet, slab))}"):
                formula = f"max({name}; {room})"
            label, symbol = f"Tebal pelat {word} dipakai", f"h_{word[0]}"
            sheet.let(f"h_{slab} = {formula}", unit="mm", label=label, symbol=symbol, round_up="10 mm")
        advice = "Pertebal pelat, perpendek bentangnya, atau buktikan lendutannya dengan perhitungan tersendiri."
        sheet.check(f"h_{slab} >= {name}", f"Tebal pelat {word}", advice=advice, rule=MINIMUM_THICKNESS)


def _summarise(sheet: Sheet) -> None:
    captions = []
    for slab, names in BARS_OF.items():
        bars = {word: f"bars_{name}" for word, name in zip(("bawah", "atas", "bagi"), names, strict=True)}
        details = (f"Tulangan {word} {{{name}}}" for word, name in bars.items())
        sheet.recap(f"Pelat {SLABS[slab]} {{h_{slab}}}", *details)
        captions.append([f"{word} {sheet[name]}" for word, name in bars.items()])
    sizes = {name: sheet.value(name) for name in _SIZES}
    draw = partial(reinforced_stair_svg, sizes, captions[0], captions[1], sheet["supports"] == "junction")
    sheet.figure("Potongan dan penulangan tangga", draw)


def _stair(sheet: Sheet, code: ConcreteCode) -> None:
    _settle_bars(sheet)
    default_cover(sheet, code, *MAIN_BARS)
    default_point_load(sheet, code)
    has_beam = settle_beam(sheet, code)
    with sheet.section("Ukuran anak tangga"):
        steps(sheet)
    with sheet.section("Tebal pelat"):
        _thickness(sheet, code)
    with sheet.section("Pembebanan"):
        loads(sheet, code)
    with sheet.section("Gaya dalam per meter lebar"):
        (one_span if sheet["supports"] == "ends" else two_spans)(sheet)
    with sheet.section("Konstanta bahan"):
        slab_constants(sheet, code)
    reinforce(sheet, code)
    with sheet.section("Selimut dan penyaluran tulangan"):
        detail(sheet, code)
    with sheet.section("Hasil penulangan pelat"):
        _summarise(sheet)
    if has_beam:
        landing_beam(sheet, code)
    else:
        sheet.not_applicable("ketentuan untuk balok bordes, yang tidak dihitung di sini", *BEAM_ONLY_RULES)


def _slab(name: str, label: str, symbol: str) -> Quantity:
    help = "square to the slab; chosen if left out"
    return Quantity(name, label, "mm", help=help, symbol=symbol, optional=True, usual=(100, 350), limits=(30, 2000))


def _load(name: str, label: str, help: str, symbol: str, least: float = 0) -> Quantity:
    return Quantity(name, label, "kN/m2", help=help, symbol=symbol, sign="non-negative", usual=(least, 10))


_BEAM = "the landing beam is given"
_TWISTED = f"{_BEAM}, with beam_Tu or with supports at the ends"

STAIR = Module(
    name="concrete.stair",
    title="Tangga beton bertulang",
    summary="Designs or checks a flight with its landing, and the landing beam if its size is given.",
    standard=CONCRETE,
    inputs=(
        *GEOMETRY_INPUTS,
        Quantity(
            "landing", "Panjang bordes", "m", help="along the flight", symbol="L_b", usual=(0.8, 4), limits=(0.1, 50)
        ),
        Choice(
            "supports",
            "Letak balok bordes",
            {"ends": "di ujung luar bordes", "junction": "di pertemuan tangga dan bordes"},
            help="ends: at the foot and the landing's far edge; junction: also where flight and landing meet",
            default="ends",
        ),
        _slab("h_flight", "Tebal pelat tangga", "h_t"),
        _slab("h_landing", "Tebal pelat bordes", "h_b"),
        _load("q_finish", "Beban mati tambahan", "finishes and railing, over the plan area", "q_DT"),
        # The lightest stairs, those of a house, carry 1.92 kN/m2.
        _load("qL", "Beban hidup", "over the plan area", "q_L", least=1.9),
        PL,
        common.FC,
        common.FY,
        replace(
            common.FY,
            name="fy_dist",
            label="Kuat leleh tulangan bagi",
            symbol="f_y,bg",
            help="of the distribution bars; fy if left out",
            optional=True,
        ),
        inputs.COVER,
        EXPOSURE,
        common.AGGREGATE,
        _BAR,
        common.BAR_TYPE,
        _BAR_DIST,
        _DIST_TYPE,
        *(inputs.spaced_bars(f"bars_{key}", label) for key, label in BARS.items()),
        *BEAM_INPUTS,
    ),
    outputs=(
        *GEOMETRY_OUTPUTS,
        *(
            Output(f"{name}_{slab}", unit, f"{help} of the {slab}")
            for slab in SLABS
            for name, unit, help in (
                ("h", "mm", "thickness"),
                ("h_min", "mm", "least thickness"),
                ("qD", "kN/m2", "dead load"),
                ("qu", "kN/m2", "factored load"),
                ("Mu", "kNm/m", "sagging moment"),
                ("Vu", "kN/m", "shear"),
                ("phi_Mn", "kNm/m", "design strength"),
            )
        ),
        Output("Mu_top", "kNm/m", "hogging moment"),
        Output("R_foot", "kN/m", "factored reaction at the foot"),
        Output("R_end", "kN/m", "factored reaction at the landing's far edge"),
        Output("R_beam", "kN/m", "factored reaction on the landing beam"),
        *(Output(f"bars_{key}", "", "bars used, such as D13-150") for key in BARS),
        Output("ld", "mm", "greatest development length of the slab's bars"),
        Output("lap", "mm", "their lap"),
        Output("wu_beam", "kN/m", "factored load on the landing beam", when=_BEAM),
        Output("Mu_pos_beam", "kNm", "its sagging moment", when=_BEAM),
        Output("Tu_beam", "kNm", "the compatibility torsion taken for it, before the cap", when=_TWISTED),
        Output("bars_torsion_beam", "", "its longitudinal bars for torsion", when="it is reinforced for torsion"),
        Output("bars_pos_beam", "", "its bottom bars", when=_BEAM),
        Output("bars_neg_beam", "", "its top bars", when=_BEAM),
        Output("stirrups_beam", "", "its stirrups", when=_BEAM),
    ),
    example=(
        "{rise: 2 m, landing: 1.5 m, supports: junction, q_finish: 1 kN/m2, qL: 4.79 kN/m2, fc: 25 MPa, fy: 420 MPa, "
        "beam_b: 250 mm, beam_h: 400 mm, beam_span: 3 m}"
    ),
    procedure=_stair,
    rules=STAIR_RULES,
)
