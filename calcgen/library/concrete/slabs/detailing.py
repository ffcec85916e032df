"""The detailing of a solid slab or a stair: cover, the kind of bars, shrinkage bars, laps and hooks."""

from collections.abc import Iterable, Mapping

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.bars import MARKS, read_spaced
from calcgen.library.concrete.detailing import check_surface, exposure_of, least_cover
from calcgen.library.concrete.development.lengths import LARGEST_LAPPED_BAR, capped_strength, tension_length
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import BAR_SPACING
from calcgen.library.concrete.slabs import inputs
from calcgen.library.concrete.slabs.rules import SPLICES
from calcgen.library.concrete.slabs.strip import shrinkage_steel
from calcgen.library.stating import alias_given, constant, default


def default_cover(sheet: Sheet, code: ConcreteCode, *bars: str) -> None:
    """The least cover for the largest of `bar` and the named sets of bars. None of them is counted as read."""
    held = [sheet.values[name].data for name in ("bar", *bars) if name in sheet.values]
    largest = max((read_spaced(each).diameter if isinstance(each, str) else each for each in held), default=0)
    default(sheet, inputs.COVER, least_cover(code, "slab", exposure_of(sheet), largest))


def check_surfaces(sheet: Sheet, code: ConcreteCode, what: str, bars: Mapping[str, str]) -> None:
    """Checks each mark once. `bars` maps an input's name to the bars that were given in it, or designed for it."""
    for mark, name in {read_spaced(text).mark: name for name, text in bars.items()}.items():
        check_surface(sheet, code, mark, what, "fy", name)


def check_layers(sheet: Sheet, code: ConcreteCode, thickness: str, slab: str, diameters: Iterable[float]) -> None:
    """The layers of bars, one above another, fit between the two covers."""
    layers = sheet.using(h=thickness, bar=[f"{diameter:g} mm" for diameter in diameters])
    advice = "Pertebal pelat atau perkecil diameter tulangan."
    layers.check("2 * cover + sum(bar) <= h", f"Ruang untuk lapis tulangan {slab}", code.name, advice, rule=BAR_SPACING)


def shrinkage_bars(sheet: Sheet, code: ConcreteCode) -> None:
    """From the inputs of `inputs.SHRINKAGE`; whatever is left out follows the main bars."""
    with sheet.part("shrinkage", "Tulangan susut dan suhu") as part:
        alias_given(part, bar="bar_shrinkage", bars="bars_shrinkage", bar_type="shrinkage_type", fy="fy_shrinkage")
        shrinkage_steel(part, code)
        check_surfaces(part, code, "tulangan susut", {"bars_shrinkage": part["bars"]})


def _take_bars(page: Sheet, bars: str) -> bool:
    """Holds bar and s. Returns whether the bars are plain."""
    given = read_spaced(bars)
    page.keep("bar", given.diameter, unit="mm", symbol="D").exact = True
    page.keep("s", given.spacing, unit="mm").exact = True
    return given.mark == MARKS["plain"]


def _straight(sheet: Sheet, code: ConcreteCode, bars: str, thickness: float) -> Sheet:
    page = sheet.trial()
    page.note(f"Panjang penyaluran dihitung untuk tulangan yang menentukan, {bars}, dan dipakai untuk seluruh pelat.")
    plain = _take_bars(page, bars)
    if code.development.bond_by_confinement:
        page.let("cb = min(cover + bar / 2; s / 2)", unit="mm", label="Selimut atau setengah jarak tulangan")
        constant(page, "Ktr", 0, unit="mm", label="Indeks tulangan transversal")
    tension_length(page, code, capped_strength(page, code), top=thickness - page["cover"] - page["bar"] > 300)
    if plain:
        page.note("Tulangan polos diberi kait, dan panjang penyalurannya diambil dua kali panjang untuk tulangan ulir.")
        label = "Panjang penyaluran tulangan polos"
        page.let("ld = max(2 * ld_calc; 300 mm)", unit="mm", label=label, symbol="l_d", replaces=True)
    # The lower limit belongs to the lap, not to the length that is multiplied.
    formula = "lap = max(k_lap * 2 * ld_calc; 300 mm)" if plain else "lap = max(k_lap * ld_calc; 300 mm)"
    lapped = page.using(k_lap=code.development.lap_factor)
    lapped.let(formula, unit="mm", label="Panjang sambungan lewatan", symbol="l_st", decimals=0, round_up="10 mm")
    return page


def development_length(sheet: Sheet, code: ConcreteCode, bars: list[str], thickness: float) -> None:
    """From cover, fc and fy: ld and lap, for whichever of `bars` needs the most. Settles the rule for splices."""
    pages = (_straight(sheet, code, each, thickness) for each in dict.fromkeys(bars))
    page = max(pages, key=lambda page: (page["ld"], page["lap"]))
    sheet.records += page.records
    sheet.values |= {name: page.value(name) for name in ("ld", "lap")}
    if max(read_spaced(each).diameter for each in bars) > LARGEST_LAPPED_BAR:
        sheet.applied(SPLICES, f"sambungan mekanis untuk batang di atas D{LARGEST_LAPPED_BAR}")
    else:
        sheet.applied(SPLICES, "lewatan {lap}")


def check_hook(sheet: Sheet, code: ConcreteCode, place: str, words: str, width: str, simple_span: bool = False) -> None:
    """The top bars of the strip `place`, hooked into a support whose width is named by `width`.

    A `simple_span` carries its load without them, so a support too narrow for the hook does not fail it.
    """
    with sheet.part(f"hook_{place}", f"Kait tulangan {words}") as part:
        plain = _take_bars(part, sheet[f"bars_{place}"])
        for name in ("Mu", "phi_Mn"):
            part.alias(name, f"{name}_{place}")
        part.note("Kait standar 90° diberi selimut 50 mm di ujungnya, sehingga panjangnya boleh dikalikan 0,7.")
        part.let("k_R = min(Mu / phi_Mn; 1)", label="Faktor tulangan lebih")
        if plain:
            formula = "ldh = max(2 * 0.7 * k_R * k_hook * fy * bar / sqrt(fc); 8 * bar; 150)"
        else:
            formula = "ldh = max(0.7 * k_R * k_hook * fy * bar / sqrt(fc); 8 * bar; 150)"
        hooked = part.using(fc=capped_strength(part, code), k_hook=code.development.hook_factor)
        hooked.let(formula, unit="mm", empirical=N_MM, label="Panjang penyaluran kait", symbol="l_dh", ref=code.name)
        fits = part.using(bw=width).formula("ldh <= bw - 50 mm")
        advice = "Perlebar tumpuan atau perkecil diameter tulangan."
        if simple_span and not part.holds(fits):
            part.note(
                "Tumpuan terlalu sempit untuk {$ldh}, sehingga tulangan atas dikaitkan sejauh mungkin dan hanya "
                "membatasi retak. Kekuatan pelat tidak bergantung padanya karena dihitung dengan tumpuan sederhana."
            )
        else:
            part.check(fits, "Penyaluran kait di tumpuan", advice=advice, rule=DEVELOPMENT)
