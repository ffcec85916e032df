"""Dead loads: a floor or roof by its layers, and a wall."""

from dataclasses import replace

from calcgen.engine.numbers import is_short
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Quantity, Rows, Text
from calcgen.library.loads import rules
from calcgen.library.loads.common import PRINT_TABLE, size
from calcgen.library.loads.editions import LOADS, PPURG, LoadCode
from calcgen.library.loads.materials import LAYER_INPUTS, note_gravity, print_materials, weight_of
from calcgen.library.module import Module, Output

_MOST_LAYERS = 30


def _dead(sheet: Sheet, code: LoadCode) -> None:
    layers = sheet["layers"]
    if len(layers) > _MOST_LAYERS:
        raise CalcError(f"there are {len(layers)} layers", f"give at most {_MOST_LAYERS}", about="layers")
    weights = [weight_of(layer, code, f"layer {i}", "layers") for i, layer in enumerate(layers, 1)]
    sourced = any(weight.source for weight in weights)
    rows: list[list[Cell]] = []
    products = {}
    for i, (layer, weight) in enumerate(zip(layers, weights, strict=True), 1):
        name = layer["name"].data if "name" in layer else layer["material"].wording if "material" in layer else ""
        name, thickness = name or f"Lapisan {i}", layer.get("thickness")
        formula = f"t_{i} * gamma_{i}" if thickness else f"w_{i}"
        unit_weight = sheet.keep(formula.split()[-1], weight.number, unit=weight.unit)
        unit_weight.exact = is_short(weight.number)
        if thickness:
            sheet.keep(f"t_{i}", thickness.number, unit="m").exact = thickness.exact
            products[i] = formula
        load = sheet.keep(f"q_{i}", sheet.number(formula, "kN/m2"), unit="kN/m2", label=name).number
        source = [weight.source or "data"] * sourced
        rows.append([i, name, thickness and thickness.number * 1000, unit_weight.text(), load, *source])
    from_ppurg = [layer for layer, weight in zip(layers, weights, strict=True) if weight.source == PPURG.name]
    print_materials(sheet, [layer["material"].data for layer in from_ppurg])
    if from_ppurg:
        note_gravity(sheet)
    if products:
        i = max(products, key=lambda each: sheet[f"q_{each}"])
        sheet.note(f"Beban suatu lapisan adalah tebal dikalikan berat isinya. Lapisan {i} dihitung sebagai contoh.")
        sheet.let(f"q_{i} = {products[i]}", unit="kN/m2", label=f"Beban lapisan {i}", replaces=True)
    columns = [Column("No"), Column("Lapisan"), Column("Tebal", unit="mm"), Column("Berat satuan")]
    columns += [Column("Beban", "q_i", "kN/m2", 3), *[Column("Sumber")] * sourced]
    sheet.table("Beban mati tiap lapisan", columns, rows)
    total = " + ".join(f"q_{i}" for i in range(1, len(layers) + 1))
    sheet.let(f"qD = {total}", unit="kN/m2", label="Beban mati total")
    sheet.applied(rules.UNIT_WEIGHTS, "menurut standar atau data bahan")


def _wall(sheet: Sheet, code: LoadCode) -> None:
    weight = weight_of(
        {each.name: sheet.value(each.name) for each in LAYER_INPUTS if each.name in sheet}, code, "the wall"
    )
    name = "weight" if "thickness" in sheet else "load"
    if weight.source == PPURG.name:
        print_materials(sheet, [sheet["material"]])
        note_gravity(sheet)
    if weight.source:
        label, symbol = ("Berat isi dinding", "gamma") if name == "weight" else ("Berat dinding per luas", "w")
        sheet.state(name, weight.number, ref=weight.source, unit=weight.unit, label=label, symbol=symbol).exact = True
    if "beam_depth" not in sheet:
        sheet.alias("h_clear", "height")
    elif sheet.holds("beam_depth >= height"):
        raise CalcError("the beam is as deep as the storey is high", "check both units", about="beam_depth")
    else:
        sheet.let("h_clear = height - beam_depth", unit="m", label="Tinggi bersih dinding", symbol="h_n")
    formula = "thickness * weight * h_clear" if name == "weight" else "load * h_clear"
    if "openings" in sheet:
        formula += " * (1 - openings)"
    sheet.let(f"qD = {formula}", unit="kN/m", label="Beban garis dinding")
    sheet.applied(rules.UNIT_WEIGHTS, "menurut standar" if weight.source else "menurut data bahan")
    if "length" in sheet:
        sheet.let("PD = qD * length", unit="kN", label="Berat dinding")


DEAD = Module(
    name="loads.dead",
    title="Beban mati",
    summary="Adds up the layers of a floor or roof, each by thickness and weight, by load, or by material.",
    standard=LOADS,
    inputs=(
        Rows("layers", "Lapisan", (Text("name", "Nama lapisan", optional=True), *LAYER_INPUTS)),
        PRINT_TABLE,
    ),
    outputs=(Output("qD", "kN/m2", "dead load"), Output("q_1", "kN/m2", "load of the first layer; then q_2 and so on")),
    example="{layers: [{name: Pelat, thickness: 12 cm, weight: 24 kN/m3}, {material: mortar, thickness: 2 cm}, "
    "{name: Plafon, load: 18 kg/m2}]}",
    procedure=_dead,
    rules=rules.DEAD,
)

WALL = Module(
    name="loads.wall",
    title="Beban dinding",
    summary="Gives the line load of a wall from its clear height.",
    standard=LOADS,
    inputs=(
        *LAYER_INPUTS,
        replace(size("height", "Tinggi", "H", "of the storey, or of the wall itself", 12), optional=False),
        size("beam_depth", "Tinggi balok di atas dinding", "h_b", "taken off the height", 2),
        Quantity("openings", "Bagian bukaan", "%", symbol="r_b", optional=True, sign="non-negative", limits=(0, 100)),
        size("length", "Panjang dinding", "L", "for the wall's whole weight", 500),
        PRINT_TABLE,
    ),
    outputs=(
        Output("h_clear", "m", "clear height"),
        Output("qD", "kN/m", "line load"),
        Output("PD", "kN", "whole weight", when="length is given"),
    ),
    example="{material: half_brick, height: 4 m, beam_depth: 400 mm}",
    procedure=_wall,
    rules=rules.DEAD,
)
