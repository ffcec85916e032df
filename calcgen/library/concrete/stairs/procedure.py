"""A flight with its landing as a one-way slab, and the landing beam."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.figures.concrete.stair import reinforced_stair_svg
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.slabs.detailing import default_cover
from calcgen.library.concrete.slabs.rules import MINIMUM_THICKNESS, slab_constants
from calcgen.library.concrete.slabs.thickness import grade_factor
from calcgen.library.concrete.stairs import inputs
from calcgen.library.concrete.stairs.geometry import steps
from calcgen.library.concrete.stairs.landing_beam import landing_beam, settle_beam
from calcgen.library.concrete.stairs.reinforcement import BARS_OF, MAIN_BARS, detail, reinforce
from calcgen.library.concrete.stairs.rules import BEAM_ONLY_RULES
from calcgen.library.concrete.stairs.statics import SLABS, SPANS, loads, one_span, two_spans
from calcgen.library.stating import default

_SIZES = ("rise", "run", "riser", "tread", "n_risers", "theta", "landing", "h_flight", "h_landing")


def _defaults(sheet: Sheet, code: ConcreteCode) -> None:
    if any(f"bars_{name}" not in sheet for name in ("flight", "landing", "top")):
        default(sheet, inputs.BAR, 13)
    if "bars_dist" not in sheet:
        default(sheet, inputs.BAR_DIST, 8)
    default_cover(sheet, code, *MAIN_BARS)
    if code.slabs.stair_point_load:
        default(sheet, inputs.PL, code.slabs.stair_point_load)


def _four_layers(sheet: Sheet, slab: str) -> float:
    """The depth in mm of a slab's four layers of bars. The landing takes the flight's bars unless it has its own."""

    def size(name: str, designed: str) -> float:
        given = sheet.get(f"bars_{name}") or sheet.get(f"bars_{name.removesuffix('_landing')}")
        return float(read_spaced(given).diameter if given else sheet[designed])

    bottom, top, across = BARS_OF[slab]
    return size(bottom, "bar") + size(top, "bar") + 2 * size(across, "bar_dist")


def _thickness(sheet: Sheet, code: ConcreteCode) -> None:
    """Checks each thickness that is given, and chooses the others."""
    sheet.note("Tebal minimum pelat satu arah tanpa perhitungan lendutan ditentukan dari bentang datarnya.")
    corrected, ref = grade_factor(sheet, code, "k_fy"), code.ref("one_way_thickness")
    for slab, word in SLABS.items():
        here = sheet.indexed(slab).using(L=SPANS[slab], usual="120 mm" if slab == "flight" else "h_flight")
        if sheet["supports"] == "junction":
            formula = "h_min_i = L / 24 * k_fy" if corrected else "h_min_i = L / 24"
            here.let(formula, unit="mm", label=f"Tebal minimum {word}", symbol="h_min", ref=ref)
        elif slab == "flight":
            formula = "h_min_i = (run + landing) / 20 * k_fy" if corrected else "h_min_i = (run + landing) / 20"
            here.let(formula, unit="mm", label="Tebal minimum pelat", symbol="h_min", ref=ref)
        else:
            sheet.alias("h_min_landing", "h_min_flight")
        if "h_i" not in here:
            here = here.using(layers=f"{_four_layers(sheet, slab):g} mm")
            bars_fit = here.holds("max(h_min_i; usual) >= 2 * cover + layers")
            formula = "h_i = max(h_min_i; usual)" if bars_fit else "h_i = max(h_min_i; 2 * cover + layers)"
            here.let(formula, unit="mm", label=f"Tebal pelat {word} dipakai", symbol=f"h_{word[0]}", round_up="10 mm")
        advice = "Pertebal pelat, perpendek bentangnya, atau buktikan lendutannya dengan perhitungan tersendiri."
        here.check("h_i >= h_min_i", f"Tebal pelat {word}", advice=advice, rule=MINIMUM_THICKNESS)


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


def stair(sheet: Sheet, code: ConcreteCode) -> None:
    _defaults(sheet, code)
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
