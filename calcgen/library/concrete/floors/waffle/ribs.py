"""One rib of a waffle slab in bending and in shear. Reads h, topping, rib_width, rib_spacing and cover, in mm."""

from collections.abc import Sequence

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import MARKS, Bars, layers_text, read_layers
from calcgen.library.concrete.detailing import check_surface
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.capacity import design_strength, nominal_moment
from calcgen.library.concrete.section.demand import check_maximum_steel, check_minimum_steel, steel_for_moment
from calcgen.library.concrete.section.flange import effective_flange
from calcgen.library.concrete.section.layout import LAYER_GAP, Face, least_gap, name_layers, record_area, stack_height
from calcgen.library.concrete.section.rules import (
    BAR_SPACING,
    FLEXURAL_STRENGTH,
    MINIMUM_STIRRUPS,
    SHEAR_SECTION,
    SHEAR_STRENGTH,
    STIRRUP_SPACING,
)
from calcgen.library.concrete.section.shear import concrete_shear, shear, shear_fc
from calcgen.library.stating import constant

_MOST_LAYERS, _MOST_PER_LAYER = 3, 20


def _edge(sheet: Sheet) -> list[str]:
    """What lies between a face and the outer bars."""
    return ["cover", *["rib_stirrup"] * ("rib_stirrup" in sheet)]


def _room(sheet: Sheet, hogging: bool, diameter: str) -> str:
    """How many bars fit in a layer. Top bars spread over the topping, as far as the next rib's."""
    gap = least_gap(sheet, diameter)
    width = "rib_spacing" if hogging else f"(b{''.join(f' - 2 * {name}' for name in _edge(sheet))} + {gap})"
    return f"floor({width} / ({diameter} + {gap}))"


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
    """The fewest bars that pass; failing that, the strongest ductile arrangement that fits."""
    per_layer = min(max(int(sheet.number(_room(sheet, hogging, "bar"))), 1), _MOST_PER_LAYER)
    mark, diameter = MARKS[sheet.get("bar_type", "deformed")], sheet["bar"]
    enough = "phi_Mn >= Mu and As >= As_min"
    if "Mu_band" in sheet:
        enough += " and phi_Mn >= Mu_band * rib_spacing"
    # Less steel than this is surely too weak and surely ductile, since the lever arm is under h and d is over h / 2.
    too_little = sheet.number(f"min(Mu / ({code.phi_flexure} * fy * h); rho_max * b * h / 2)", "mm2")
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


def _fits(sheet: Sheet, layers: Sequence[Bars]) -> bool:
    outside = sum(sheet.get(name, 0) for name in (*_edge(sheet), "bar_outer"))
    return bool(outside + stack_height(layers) <= sheet["h"] / 2)


def _depth(sheet: Sheet, face: Face) -> None:
    if not _fits(sheet, face.layers):
        fix = "check h, cover and the diameters, or use fewer layers"
        raise CalcError("the cover and bars take up over half of the rib's depth", fix, about="h")
    suffixes = face.layer_suffixes
    outside = " - ".join([*_edge(sheet), *["bar_outer"] * ("bar_outer" in sheet)])
    for index, each in enumerate(suffixes):
        before = suffixes[index - 1]
        start = f"d{before} - D{before} / 2 - {LAYER_GAP} mm" if index else f"h - {outside}"
        label = f"Kedalaman lapis {index + 1}" if each else "Tinggi efektif"
        sheet.let(f"d{each} = {start} - D{each} / 2", unit="mm", label=label)
        if each:
            sheet.let(f"As{each} = n{each} * pi / 4 * D{each}^2", unit="mm2", label=f"Luas lapis {index + 1}")
    if len(suffixes) > 1:
        moments, areas = (" + ".join(term.format(each) for each in suffixes) for term in ("As{0} * d{0}", "As{0}"))
        sheet.let(f"d = ({moments}) / ({areas})", unit="mm", label="Tinggi efektif")


def _work(sheet: Sheet, code: ConcreteCode, layers: Sequence[Bars], hogging: bool, flanged: bool) -> bool:
    """Returns whether the section is ductile."""
    face = Face(layers, compression=False, lumped=False)
    name_layers(sheet, face)
    _depth(sheet, face)
    solved = steel_for_moment(sheet, code, flanged)
    sheet.let("As_min = rho_min * b * d", unit="mm2", label="Luas tulangan minimum")
    if solved:
        sheet.let("As_req = max(As_calc; As_min)", unit="mm2", label="Luas tulangan perlu")
    sheet.keep("bars", layers_text(layers), label="Tulangan tiap rusuk")
    sheet.note(
        "Dicoba tulangan {bars} pada tiap rusuk" + ", disebar di dalam pelat atas." * hogging + "." * (not hogging)
    )
    record_area(sheet, face)
    if sheet["As"] >= sheet["b"] * sheet["h"] / 2:
        raise CalcError(f"{sheet['bars']} would fill over half of a rib", "check the bars and rib_width")
    nominal_moment(sheet, face.rows, (), flanged)
    design_strength(sheet, code)
    advice = "Perbesar tulangan atau rusuk, atau rapatkan rusuk."
    sheet.check("phi_Mn >= Mu", "Kuat lentur", advice=advice, rule=FLEXURAL_STRENGTH)
    check_minimum_steel(sheet, code, may_waive=True)
    ductile = check_maximum_steel(sheet, code, flanged, advice="Perbesar atau rapatkan rusuk, atau naikkan mutu beton.")
    tightest = min(face.layer_suffixes, key=lambda each: sheet.number(f"{_room(sheet, hogging, f'D{each}')} - n{each}"))
    label = "Jumlah tulangan terbanyak per lapis"
    sheet.let(f"n_max = {_room(sheet, hogging, f'D{tightest}')}", label=label, decimals=0)
    advice = "Perlebar rusuk, atau pakai tulangan yang lebih sedikit per lapis."
    sheet.check(f"n{tightest} <= n_max", "Susunan tulangan", code.ref("bar_spacing"), advice, rule=BAR_SPACING)
    return ductile


def rib_shear(sheet: Sheet, code: ConcreteCode, joist: bool) -> None:
    """Vu on one rib of depth d, on a part of its own. Only a `joist`, a rib within the size rules, gains 10%.

    Gives phi_Vc and phi_Vn; with rib_stirrup and fyt, also stirrups where they are needed.
    """
    sheet.alias("b", "rib_width")
    if joist:
        constant(sheet, "phi", code.phi_shear, label="Faktor reduksi kekuatan geser", ref=code.ref("phi_shear"))
        stress = code.vc.format(fc=shear_fc(sheet, code, has_stirrups=False))
        label = "Kuat geser beton rusuk, dinaikkan 10%"
        sheet.let(f"Vc = 1.1 * {stress} * b * d", unit="kN", empirical=N_MM, label=label, ref=code.cite())
        sheet.let("phi_Vc = phi * Vc", unit="kN", label="Kuat geser rencana beton")
    else:
        sheet.note("Ukuran rusuk tidak memenuhi syarat pelat berusuk, sehingga gesernya dihitung seperti pada balok.")
        concrete_shear(sheet, code, shear_fc(sheet, code, has_stirrups=False))
    limit = "phi_Vc" if joist else "0.5 * phi_Vc"
    if "rib_stirrup" in sheet:
        # Asked for now, since they are needed as soon as the concrete is not enough.
        sheet.get("fyt"), sheet.get("stirrup_type")
        if sheet.decide(f"Vu > {limit}", "Kebutuhan sengkang", "Rusuk perlu sengkang.", "Rusuk tidak perlu sengkang."):
            _stirrups(sheet, code)
            return
    advice = "Perbesar rusuk atau kepala masif, atau pasang sengkang pada rusuk."
    sheet.check(f"Vu <= {limit}", "Geser rusuk tanpa sengkang", code.cite(), advice, rule=SHEAR_STRENGTH)
    sheet.not_applicable("rusuk tanpa sengkang", SHEAR_SECTION, MINIMUM_STIRRUPS, STIRRUP_SPACING)
    sheet.alias("phi_Vn", "phi_Vc")


def _stirrups(sheet: Sheet, code: ConcreteCode) -> None:
    if "fyt" not in sheet:
        raise CalcError("the ribs need stirrups, whose strength is unknown", "add fyt: ... MPa", about="rib_stirrup")
    sheet.note("Sengkang dihitung seperti pada balok, tanpa kenaikan kuat geser beton.")
    with sheet.part("s", "Sengkang rusuk") as part:
        part.alias("stirrup", "rib_stirrup")
        part.keep("stirrup_type", sheet.get("stirrup_type", "deformed"))
        # A closed stirrup needs room for a bar in each of its corners.
        legs = 2 if part.holds(f"{_room(part, False, 'bar')} >= 2") else 1
        constant(part, "legs", legs, "Menurut lebar rusuk.", label="Jumlah kaki sengkang", symbol="n_k")
        shear(part, code)
        check_surface(part, code, MARKS[part["stirrup_type"]], "sengkang rusuk", "fyt", "stirrup_type")
    for name in ("stirrups", "phi_Vn"):
        sheet.alias(name, f"{name}_s")
