"""One rib of a waffle slab in bending. It reads h, topping, rib_width, rib_spacing and cover, in mm."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import MARKS, Bars, layers_text, read_layers
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.capacity import design_strength, nominal_moment
from calcgen.library.concrete.section.demand import check_maximum_steel, check_minimum_steel, steel_for_moment
from calcgen.library.concrete.section.flange import effective_flange
from calcgen.library.concrete.section.layout import Face, if_given, name_layers, record_area, stack_height
from calcgen.library.concrete.section.rules import BAR_SPACING, FLEXURAL_STRENGTH

_MOST_LAYERS, _MOST_PER_LAYER = 3, 20


def bars_per_layer(sheet: Sheet, hogging: bool, diameter: str) -> int:
    """Gives n_max. Top bars spread over the topping, as far as those of the next rib."""
    if hogging:
        formula = "n_max = floor(rib_spacing / (D + max(25 mm; D; 4 / 3 * aggregate)))"
    elif "rib_stirrup" in sheet:
        formula = (
            "n_max = floor((b - 2 * cover - 2 * rib_stirrup + max(25 mm; D; 4 / 3 * aggregate))"
            " / (D + max(25 mm; D; 4 / 3 * aggregate)))"
        )
    else:
        formula = (
            "n_max = floor((b - 2 * cover + max(25 mm; D; 4 / 3 * aggregate)) / (D + max(25 mm; D; 4 / 3 * aggregate)))"
        )
    bars = sheet.using(D=diameter, **if_given(sheet, "aggregate"))
    return int(bars.let(formula, label="Jumlah tulangan terbanyak per lapis", decimals=0))


def rib_flexure(sheet: Sheet, code: ConcreteCode, hogging: bool) -> None:
    """Checks `bars` on this sheet, or designs with `bar`, for Mu on one rib. Needs `flexure_constants` and span.

    A rib may have a single bar, and no stirrup, which a beam may not. With bar_outer, the bars are the second layer.
    """
    sheet.alias("b", "rib_width")
    flanged = False
    if hogging:
        sheet.note("Pelat atas tertarik, sehingga rusuk dihitung sebagai penampang persegi selebar {=b}.")
    else:
        sheet.alias("hf", "topping")
        sheet.alias("spacing", "rib_spacing")
        sheet.keep("flange", "T")
        flanged = effective_flange(sheet, code)
    layers = read_layers(sheet["bars"]) if "bars" in sheet.values else _choose(sheet, code, hogging, flanged)
    _work(sheet, code, layers, hogging, flanged)


def _choose(sheet: Sheet, code: ConcreteCode, hogging: bool, flanged: bool) -> Sequence[Bars]:
    """The fewest bars that pass. If none do, it is the strongest ductile arrangement that fits."""
    per_layer = min(max(bars_per_layer(sheet.trial(), hogging, "bar"), 1), _MOST_PER_LAYER)
    mark, diameter = MARKS[sheet.get("bar_type", "deformed")], sheet["bar"]
    enough = "phi_Mn >= Mu and As >= As_min"
    if "Mu_band" in sheet:
        enough = "phi_Mn >= Mu and As >= As_min and phi_Mn >= Mu_band * rib_spacing"
    # Less steel than this is surely too weak and surely ductile, since the lever arm is under h and d is over h / 2.
    too_little = sheet.using(phi=code.phi_flexure).number("min(Mu / (phi * fy * h); rho_max * b * h / 2)", "mm2")
    best = [Bars(1, mark, diameter)]
    for number in range(1, per_layer * (1 if hogging else _MOST_LAYERS) + 1):
        counts = [per_layer] * (number // per_layer) + [number % per_layer]
        layers = [Bars(count, mark, diameter) for count in counts if count]
        if len(layers) > 1 and not _fits(sheet, layers):
            break
        if sum(layer.area for layer in layers) < too_little:
            best = layers
            continue
        trial = sheet.trial()
        ductile = _work(trial, code, layers, hogging, flanged)
        if not ductile:
            break
        best = layers
        if trial.holds(enough):
            break
    return best


def _outside(sheet: Sheet) -> list[str]:
    """The names of what lies between the rib's face and the first layer of these bars."""
    return [name for name in ("cover", "rib_stirrup", "bar_outer") if name in sheet]


def _fits(sheet: Sheet, layers: Sequence[Bars]) -> bool:
    return bool(sum(sheet[name] for name in _outside(sheet)) + stack_height(layers) <= sheet["h"] / 2)


def _depth(sheet: Sheet, layers: Sequence[Bars]) -> None:
    if not _fits(sheet, layers):
        fix = "check h, cover and the diameters, or use fewer layers"
        raise CalcError("the cover and bars take up over half of the rib's depth", fix, about="h")
    if len(layers) == 1:
        sheet.using(outside=_outside(sheet)).let("d = h + sum(-outside) - D / 2", unit="mm", label="Tinggi efektif")
        return
    numbers = range(1, len(layers) + 1)
    for i in numbers:
        layer = sheet.indexed(i).using(outside=_outside(sheet), d_last=f"d_{i - 1}", D_last=f"D_{i - 1}")
        depth = "d_i = h + sum(-outside) - D_i / 2" if i == 1 else "d_i = d_last - D_last / 2 - 25 mm - D_i / 2"
        layer.let(depth, unit="mm", label=f"Kedalaman lapis {i}")
        layer.let("As_i = n_i * pi / 4 * D_i^2", unit="mm2", label=f"Luas lapis {i}")
    sheet.indexed(numbers).let("d = sum(As_i * d_i) / sum(As_i)", unit="mm", label="Tinggi efektif")


def _work(sheet: Sheet, code: ConcreteCode, layers: Sequence[Bars], hogging: bool, flanged: bool) -> bool:
    """Returns whether the section is ductile."""
    face = Face(layers, compression=False, lumped=False)
    name_layers(sheet, face)
    _depth(sheet, layers)
    solved = steel_for_moment(sheet, code, flanged)
    sheet.let("As_min = rho_min * b * d", unit="mm2", label="Luas tulangan minimum")
    if solved:
        sheet.let("As_req = max(As_calc; As_min)", unit="mm2", label="Luas tulangan perlu")
    sheet.keep("bars", layers_text(layers), label="Tulangan tiap rusuk")
    spread = ", disebar di dalam pelat atas" if hogging else ""
    sheet.note(f"Dicoba tulangan {{bars}} pada tiap rusuk{spread}.")
    record_area(sheet, face)
    if sheet["As"] >= sheet["b"] * sheet["h"] / 2:
        raise CalcError(f"{sheet['bars']} would fill over half of a rib", "check the bars and rib_width")
    nominal_moment(sheet, face.rows, (), flanged)
    design_strength(sheet, code)
    advice = "Perbesar tulangan atau rusuk, atau rapatkan rusuk."
    sheet.check("phi_Mn >= Mu", "Kuat lentur", advice=advice, rule=FLEXURAL_STRENGTH)
    check_minimum_steel(sheet, code, may_waive=True)
    ductile = check_maximum_steel(sheet, code, flanged, advice="Perbesar atau rapatkan rusuk, atau naikkan mutu beton.")
    suffixes = face.layer_suffixes
    tightest = min(suffixes, key=lambda each: bars_per_layer(sheet.trial(), hogging, f"D{each}") - sheet[f"n{each}"])
    bars_per_layer(sheet, hogging, f"D{tightest}")
    layer, advice = sheet.using(n=f"n{tightest}"), "Perlebar rusuk, atau pakai tulangan yang lebih sedikit per lapis."
    layer.check("n <= n_max", "Susunan tulangan", code.ref(BAR_SPACING), advice, rule=BAR_SPACING)
    return ductile
