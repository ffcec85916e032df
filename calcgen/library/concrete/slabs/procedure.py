"""A whole panel: thickness, moments, bars, shear and the summary."""

from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.slabs import Plan, SlabSection, plan_svg, section_svg
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.slabs import inputs, moments, thickness, validity
from calcgen.library.concrete.slabs.detailing import default_cover, shrinkage_bars
from calcgen.library.concrete.slabs.panel_steel import WORDS, bar_lengths, check_detailing, edge_moments, main_bars
from calcgen.library.concrete.slabs.rules import MINIMUM_THICKNESS, slab_constants
from calcgen.library.concrete.slabs.strip import check_strip_shear
from calcgen.library.stating import default

_SUPPORTS = ("simple", "one_end_continuous", "both_ends_continuous")


def _is_two_way(sheet: Sheet) -> bool:
    action = sheet.get("action", "two_way" if "ly" in sheet and not sheet.get("cantilever") else "one_way")
    if action == "two_way" and ("ly" not in sheet or sheet.get("cantilever")):
        raise CalcError("a two-way panel has two spans and four supported edges", "add ly, and leave out cantilever")
    return bool(action == "two_way")


def _settle_edges(sheet: Sheet, two_way: bool) -> list[str]:
    """Returns the counts of edges that had to be assumed."""
    if sheet.get("cantilever"):
        sheet.note("Pelat dihitung sebagai kantilever sepanjang {$lx} yang terjepit pada satu tepi.")
        return []
    default(sheet, inputs.RESTRAINT, "either")
    assumed = validity.assume_edges(sheet, inputs.EDGE_COUNTS if two_way else inputs.EDGE_COUNTS[:1])
    if two_way:
        moments.order_spans(sheet)
    else:
        sheet.note("Pelat dihitung sebagai pelat satu arah dengan bentang {$lx}; tumpuan pada arah y diabaikan.")
    return assumed


def _thickness(sheet: Sheet, code: ConcreteCode, two_way: bool) -> None:
    support = "cantilever" if sheet.get("cantilever") else _SUPPORTS[int(sheet["long_edges"])]
    if not two_way:
        thickness.one_way_thickness(sheet, code, support)
        thickness.check_thickness(sheet, code)
    elif thickness.two_way_thickness(sheet, code, support):
        thickness.check_thickness(sheet, code)
        if min(sheet["long_edges"], sheet["short_edges"]) < 2:
            thickness.doubt_edge_beam(sheet, code, "alpha_edge")
    elif not thickness.fail_hopeless_thickness(sheet, code):
        finding = "Ukuran balok atau rasio kekakuannya, {$alpha_m}, tidak diberikan."
        sheet.unchecked(MINIMUM_THICKNESS, finding, "bw", "hb", label="Tebal pelat")


def _moments(sheet: Sheet, two_way: bool) -> None:
    own = moments.has_own_coefficients(sheet)
    if two_way:
        validity.check_beams(sheet)
        validity.check_edge_beam(sheet)
        moments.two_way_moments(sheet)
    else:
        validity.check_one_way_supports(sheet)
        moments.one_way_moments(sheet)
    (validity.check_own_coefficients if own else validity.check_standard_coefficients)(sheet, two_way)
    if two_way and sheet.get("alpha_m", 2) < 2 and (own or sheet["restraint"] == "fixed"):
        validity.elastic_span_moments(sheet)
    edge_moments(sheet, two_way)


def _shear(sheet: Sheet, code: ConcreteCode, places: list[str], two_way: bool) -> None:
    if sheet.get("cantilever"):
        force = "Vu = qu * lx * b"
    elif sheet["long_edges"] == 1 or (two_way and sheet["short_edges"] > sheet["long_edges"]):
        # A restrained edge draws load from the free edges opposite or beside it.
        force = "Vu = 5 / 8 * qu * lx * b"
    else:
        force = "Vu = 1 / 2 * qu * lx * b"
    with sheet.part("v", "Geser") as part:
        part.keep("b", 1000, unit="mm").exact = True
        part.note("Geser ditinjau di sumbu tumpuan, dengan seluruh beban dipikul lajur arah x selebar {=b}.")
        part.let(force, unit="kN", label="Gaya geser terfaktor")
        depth = min(sheet[f"d_{place}"] for place in places)
        part.state("d", depth, "Diambil yang terkecil.", unit="mm", label="Tinggi efektif")
        check_strip_shear(part, code)
    for name in ("Vu", "phi_Vc"):
        sheet.alias(name, f"{name}_v")


def _table(sheet: Sheet, passes: dict[str, bool]) -> None:
    columns = [
        Column("Letak"),
        Column(symbol="M_u", unit="kNm/m", decimals=3),
        Column(symbol="d", unit="mm"),
        Column(symbol="A_s,perlu", unit="mm2/m", decimals=1),
        Column("Tulangan"),
        Column(symbol="phi M_n", unit="kNm/m", decimals=3),
        Column("Status"),
    ]
    names = ("Mu", "d", "As_req", "bars", "phi_Mn")
    rows: list[list[Cell]] = [
        [WORDS[place].capitalize(), *(sheet.get(f"{name}_{place}") for name in names), Verdict(ok)]
        for place, ok in passes.items()
    ]
    sheet.table("Penulangan lentur pelat", columns, rows)


def _draw(sheet: Sheet, places: list[str], two_way: bool) -> None:
    bars = {place: sheet[f"bars_{place}"] for place in places}
    shrinkage, cantilever = sheet["bars_shrinkage"], bool(sheet.get("cantilever"))
    edges = (1 if cantilever else int(sheet["long_edges"]), int(sheet["short_edges"]) if two_way else None)
    labels = bars if two_way else bars | {"ly": f"{shrinkage} (susut)"}
    plan = Plan(sheet["lx"], sheet.get("ly"), *edges, labels, cantilever)
    sheet.figure("Denah penulangan pelat", lambda: plan_svg(plan))
    across = {"lx": bars.get("ly", shrinkage), "tx": shrinkage, "ex": shrinkage}
    layers = {place: (bars[place], across[place]) for place in across if place in bars}
    sizes = {text: read_spaced(text)[2:] for pair in layers.values() for text in pair}
    section = SlabSection(1000 * sheet["lx"], sheet["h"], sheet["cover"], edges[0], cantilever, layers, sizes)
    sheet.figure("Potongan pelat arah x", lambda: section_svg(section))


def _summary(sheet: Sheet, passes: dict[str, bool], two_way: bool) -> None:
    if two_way:
        sheet.note("Tulangan susut dipasang sebagai tulangan bagi, di tempat yang hanya bertulangan satu arah.")
    _table(sheet, passes)
    _draw(sheet, list(passes), two_way)
    details = [f"{WORDS[place].capitalize()} {{bars_{place}}}" for place in passes]
    sheet.recap("h = {h}", *details, "Tulangan susut {bars_shrinkage}")
    if sheet.ok:
        sheet.note("Dipakai pelat setebal {h} dengan tulangan tersebut.")
    else:
        sheet.note("Pelat setebal {h} dengan tulangan tersebut belum memenuhi syarat.")


def slab_panel(sheet: Sheet, code: ConcreteCode) -> None:
    default_cover(sheet, code, *(f"bars_{place}" for place in WORDS))
    if "bars_shrinkage" not in sheet:
        default(sheet, inputs.BAR_SHRINKAGE, 8)
    two_way = _is_two_way(sheet)
    assumed = _settle_edges(sheet, two_way)
    with sheet.section("Tebal pelat"):
        _thickness(sheet, code, two_way)
    with sheet.section("Beban dan momen"):
        moments.panel_load(sheet, code)
        validity.check_own_weight(sheet)
        validity.check_edges(sheet, assumed)
        _moments(sheet, two_way)
    with sheet.section("Konstanta bahan dan batas tulangan"):
        slab_constants(sheet, code)
    passes = main_bars(sheet, code, two_way)
    shrinkage_bars(sheet, code)
    _shear(sheet, code, list(passes), two_way)
    with sheet.section("Selimut dan penyaluran tulangan"):
        check_detailing(sheet, code, list(passes))
        bar_lengths(sheet, code, list(passes))
    with sheet.section("Hasil penulangan"):
        _summary(sheet, passes, two_way)
