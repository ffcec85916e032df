"""The bars at each place in a panel, and their lengths."""

from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import MARKS, read_spaced
from calcgen.library.concrete.detailing import CRACK_CONTROL, check_cover
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import FLEXURAL_STRENGTH
from calcgen.library.concrete.slabs.coefficients import EDGE_PLACES, PLACES
from calcgen.library.concrete.slabs.detailing import check_hook, check_layers, check_surfaces, development_length
from calcgen.library.concrete.slabs.rules import BAR_CUTOFF, CORNER_BARS, OUTER_SUPPORT_BARS
from calcgen.library.concrete.slabs.strip import give_results_only, strip_steel

WORDS = PLACES | EDGE_PLACES
# In the order of design, each place with those whose bars lie between its own and the cover.
_OUTER_LAYERS = {
    "lx": (),
    "ly": ("lx",),
    "tx": (),
    "ex": (),
    "ty": ("tx", "ex"),
    "ey": ("tx", "ex"),
    "corner": ("lx", "ex"),
}
# The bars that share a layer, from each face inwards.
_BOTTOM_LAYERS = (("lx", "corner"), ("ly", "corner", "shrinkage"))
_TOP_LAYERS = (("tx", "ex", "corner"), ("ty", "ey", "corner", "shrinkage"))
_RULES = {"ex": OUTER_SUPPORT_BARS, "ey": OUTER_SUPPORT_BARS, "corner": CORNER_BARS}


def edge_moments(sheet: Sheet, two_way: bool) -> None:
    """Mex, Mey and Mcorner, where the panel has such a place."""
    free_long = not sheet.get("cantilever") and sheet["long_edges"] < 2
    free_short = two_way and sheet["short_edges"] < 2
    if free_long or free_short:
        sheet.note("Tepi yang dianggap bebas tetap tertahan oleh tumpuannya, sehingga diberi tulangan atas.")
    else:
        sheet.not_applicable("tidak ada tumpuan yang dianggap bebas", OUTER_SUPPORT_BARS)
    spans = sheet.using(M_span=[name for name in ("Mlx", "Mly", "Mlx_elastic", "Mly_elastic") if name in sheet])
    if free_long:
        formula = "Mex = max(M_span) / 2" if two_way else "Mex = 1 / 24 * qu * lx^2"
        spans.let(formula, unit="kNm/m", label="Momen tumpuan luar arah x")
    if free_short:
        spans.let("Mey = max(M_span) / 2", unit="kNm/m", label="Momen tumpuan luar arah y")
    if free_long and free_short:
        spans.let("Mcorner = max(M_span)", unit="kNm/m", label="Momen di sudut luar", symbol="M_sudut")
    else:
        sheet.not_applicable("tidak ada sudut luar yang bebas" if two_way else "pelat satu arah", CORNER_BARS)


def _places(sheet: Sheet, two_way: bool) -> list[str]:
    """The places that get bars, even under no load."""
    if sheet.get("cantilever"):
        always = {"tx": True}
    else:
        always = {"lx": True, "ly": two_way, "tx": sheet["long_edges"], "ty": two_way and sheet["short_edges"]}
    always |= {place: f"M{place}" in sheet for place in EDGE_PLACES}
    places = [place for place in _OUTER_LAYERS if always.get(place) or sheet.get(f"M{place}")]
    for place in (place for place in WORDS if place not in places and f"bars_{place}" in sheet):
        given, outer = f"bars_{place}", {"tx": "ex", "ty": "ey"}.get(place)
        if outer in places and f"bars_{outer}" not in sheet:
            # With both edges free, the only top bars are those at the outer supports.
            sheet.alias(f"bars_{outer}", given)
        else:
            message = f"{given} = {sheet[given]} is not checked, since there is no moment there"
            sheet.warn(message, "check the edges", given)
            sheet.note(f"Tulangan {WORDS[place]} tidak diperiksa karena tidak ada momen di sana.")
    return places


def _take_bars(sheet: Sheet, part: Sheet, place: str) -> None:
    given = f"bars_{place}"
    if given in sheet:
        part.alias("bars", given)
    elif "bar" not in sheet:
        if place not in EDGE_PLACES:
            raise CalcError("there is nothing to design with or to check", f"add bar: 10 mm, or {given}: D10-150")
        part.note("Tulangan ini tidak diberikan, sehingga direncanakan dengan batang seperti pada lapangan arah x.")
        part.alias("bar", "bar_lx")
        if "bar_type" not in sheet and read_spaced(sheet["bars_lx"]).mark == MARKS["plain"]:
            part.keep("bar_type", "plain")


def _strip(sheet: Sheet, code: ConcreteCode, place: str, outer: list[float], two_way: bool, first: bool) -> bool:
    # A long panel bends as a one-way slab along x.
    crack_control = not two_way or (sheet["ratio"] > 2 and place.endswith("x"))
    with sheet.part(place, f"Tulangan {WORDS[place]}") as part:
        if f"M{place}_elastic" in sheet:
            both = part.using(M=f"M{place}", M_elastic=f"M{place}_elastic")
            both.let("Mu = max(M; M_elastic)", unit="kNm/m", label="Momen yang menentukan")
        else:
            part.alias("Mu", f"M{place}")
        _take_bars(sheet, part, place)
        if place == "corner":
            part.note("Tulangan sudut dipasang di sisi atas dan bawah pada kedua arah. Ditinjau lapis keduanya.")
            outer = [*outer, read_spaced(part["bars"]).diameter if "bars" in part.values else part["bar"]]
        elif outer:
            part.note("Tulangan arah y berada pada lapis kedua, di sebelah dalam tulangan arah x.")
        if outer:
            part.keep("bar_outer", max(outer), unit="mm", symbol="D_x").exact = True
        action = "two_way" if two_way else "one_way"
        strip_steel(part, code, action, crack_control=crack_control, strength=_RULES.get(place, FLEXURAL_STRENGTH))
        if not first:
            give_results_only(part)
    return part.ok


def main_bars(sheet: Sheet, code: ConcreteCode, two_way: bool) -> dict[str, bool]:
    """Returns whether the bars pass, at each place that has any."""
    passes: dict[str, bool] = {}
    for place in _places(sheet, two_way):
        outer = [sheet[f"bar_{other}"] for other in _OUTER_LAYERS[place] if other in passes]
        passes[place] = _strip(sheet, code, place, outer, two_way, first=not passes)
    if two_way:
        sheet.not_applicable("pelat dua arah", CRACK_CONTROL)
    return passes


def check_detailing(sheet: Sheet, code: ConcreteCode, places: list[str]) -> None:
    bars = {f"bars_{place}": sheet[f"bars_{place}"] for place in places}
    check_cover(sheet, code, "slab", max(sheet[f"bar_{place}"] for place in places))
    check_surfaces(sheet, code, "tulangan pokok", bars)
    sizes = {place: read_spaced(sheet[f"bars_{place}"]).diameter for place in (*places, "shrinkage")}
    faces = _BOTTOM_LAYERS + _TOP_LAYERS if "lx" in places else _TOP_LAYERS
    check_layers(sheet, code, "h", "pelat", (max(sizes.get(place, 0) for place in layer) for layer in faces))


def _cantilever_lengths(sheet: Sheet) -> None:
    sheet.note("Tulangan atas dipasang sampai ujung bebas, dan diteruskan {=ld} ke dalam pelat di belakang tumpuan.")
    sheet.applied(BAR_CUTOFF, "tulangan atas tidak diputus")
    if sheet.holds("ld <= lx - cover"):
        sheet.check("ld <= lx - cover", "Penyaluran pada kantilever", rule=DEVELOPMENT)
    else:
        sheet.applied(DEVELOPMENT, "tulangan atas dibengkokkan balik di ujung bebas hingga panjangnya mencapai {ld}")


def _span_lengths(sheet: Sheet, places: list[str]) -> None:
    sheet.note(
        "Semua tulangan bawah diteruskan sedikitnya 150 mm ke dalam tumpuan, dan di tumpuan luar diakhiri dengan kait "
        "standar. Di tepi yang terjepit, tulangan atas diteruskan ke panel sebelahnya atau diangkur sepanjang {=ld}."
    )
    length = StepOptions(unit="mm", decimals=0, round_up="50 mm")
    for axis in "xy":
        if tops := [f"bar_{place}" for place in (f"t{axis}", f"e{axis}") if place in places]:
            top = sheet.indexed(axis).using(L=f"l{axis}", bar=max(tops, key=sheet.__getitem__))
            naming = StepOptions(label=f"Panjang tulangan atas arah {axis} dari muka tumpuan", symbol=f"l_a,{axis}")
            top.let("l_top_i = max(L / 4 + max(h; 12 * bar; L / 16); ld)", **length | naming)
    if "corner" in places:
        naming = StepOptions(label="Panjang daerah tulangan sudut pada tiap arah", symbol="l_sudut")
        sheet.let("l_corner = max(ly / 5; ld)", **length | naming)
    sheet.applied(BAR_CUTOFF, "tulangan bawah menerus, tulangan atas melewati titik balik")
    sheet.applied(DEVELOPMENT, "{=ld}")


def bar_lengths(sheet: Sheet, code: ConcreteCode, places: list[str]) -> None:
    development_length(sheet, code, [sheet[f"bars_{place}"] for place in places], sheet["h"])
    if sheet.get("cantilever"):
        _cantilever_lengths(sheet)
        return
    _span_lengths(sheet, places)
    outer = [place for place in ("ex", "ey") if place in places]
    simple_span = "ly" not in places and "tx" not in places
    if "bw" in sheet:
        for place in outer:
            check_hook(sheet, code, place, WORDS[place], "bw", simple_span)
    elif outer and not simple_span:
        sheet.unchecked(DEVELOPMENT, "Lebar tumpuan luar, tempat tulangan dikaitkan, tidak diberikan.", "bw")
