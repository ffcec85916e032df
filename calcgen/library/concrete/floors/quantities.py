"""Steel and concrete quantities of a floor, under the same names in every system, so that they can be compared.

`floor_quantities` reads As_<frame>_<strip>_<section> (mm2 in the whole strip), what `describe_grid` gives, and the
system's concrete_volume (m3). It gives steel_volume_<frame>_<strip> and steel_weight_<frame>_<strip>, the same for each
frame (steel_volume_A), and steel_volume, steel_weight, steel_per_area and steel_per_volume for the floor.
"""

from collections.abc import Sequence
from itertools import pairwise

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.engine.values import Value
from calcgen.library.concrete.floors.grid import SECTIONS, STRIPS, Frame, Grid, added
from calcgen.library.concrete.floors.scratch import carry_values
from calcgen.library.stating import constant

# The subscript of each strip.
_LETTERS = {"col": "k", "mid": "t"}


def floor_quantities(sheet: Sheet, grid: Grid, extra: Sequence[str] = ()) -> None:
    """`extra` names further steel volumes of the whole floor."""
    _curtailment(sheet, drops="drop" in sheet)
    _bar_lengths(sheet, grid)
    constant(sheet, "gamma_s", 7850, unit="kg/m3", label="Berat isi baja")
    sheet.note("Volume beton tiap portal dan lajur dihitung dari volume seluruh pelat, sebanding dengan luas denahnya.")
    sheet.note("Luas tulangan lajur diberi nomor penampang yang sama dengan panjang tulangannya.")
    rows: list[list[Cell]] = []
    for frame in grid.frames:
        for strip, words in STRIPS.items():
            amounts = _amounts(sheet, sheet.trial() if rows else sheet, frame, strip)
            rows.append([frame.name, len(frame.lines), words.capitalize(), *amounts])
        _amounts(sheet, sheet.trial(), frame)
    heads = [Column("Volume baja", unit="m3"), Column("Berat baja", unit="kg"), Column("Volume beton", unit="m3")]
    sheet.table("Bahan untuk satu portal", [Column("Portal"), Column("Jumlah"), Column("Lajur"), *heads], rows)
    total = added([*(f"steel_volume_{frame.name}" for frame in grid.frames for _ in frame.lines), *extra])
    sheet.let(f"steel_volume = {total}", unit="m3", label="Volume baja seluruh pelat", symbol="V_s")
    sheet.let("steel_weight = gamma_s * steel_volume", unit="kg", label="Berat baja seluruh pelat", symbol="W_s")
    sheet.let("steel_per_area = steel_weight / floor_area", unit="kg/m2", label="Baja per luas pelat", symbol="w_A")
    label = "Baja per volume beton"
    sheet.let("steel_per_volume = steel_weight / concrete_volume", unit="kg/m3", label=label, symbol="w_V")


def _curtailment(sheet: Sheet, drops: bool) -> None:
    sheet.note(
        "Panjang tulangan ditaksir menurut aturan berikut. Pada lajur kolom, separuh tulangan atas diteruskan "
        f"{'0,33' if drops else '0,30'} kali bentang bersih dari muka tumpuan dan sisanya 0,20 kali; pada lajur "
        "tengah semuanya 0,22 kali. Di tumpuan dalam dipakai bentang bersih yang lebih panjang. Tulangan bawah menerus "
        "dari sumbu ke sumbu, dan sampai ke tepi pelat pada bentang ujung. Kait, sambungan lewatan, tulangan "
        "tambahan setempat, dan sisa potongan tidak dihitung."
    )
    mean = "k_col = (0.33 + 0.2) / 2" if drops else "k_col = (0.3 + 0.2) / 2"
    sheet.let(mean, label="Faktor panjang rata-rata tulangan atas lajur kolom", symbol="k_k")
    constant(sheet, "k_mid", 0.22, label="Faktor panjang tulangan atas lajur tengah", symbol="k_t")


def _length_formulas(sheet: Sheet, grid: Grid, axis: str) -> dict[str, str]:
    """The bars' length at each kind of section, added up along a frame. k is the strip's factor."""
    spans, clear = grid.spans[axis], grid.clear[axis]
    tops = [f"(c_inner + 2 * k * {max(pair, key=sheet.__getitem__)})" for pair in pairwise(clear)]
    return {
        "ext_neg": added(f"(overhang + c_outer / 2 + k * {end})" for end in (clear[0], clear[-1])),
        "end_pos": added(f"({end} + overhang)" for end in (spans[0], spans[-1])),
        "first_neg": added([tops[0], tops[-1]][: len(tops)]),
        "int_pos": added(spans[1:-1]),
        "int_neg": added(tops[1:-1]),
    }


def _bar_lengths(sheet: Sheet, grid: Grid) -> None:
    sheet.note("Panjang tulangan dijumlahkan untuk semua penampang sejenis sepanjang satu portal.")
    rows: list[list[Cell]] = []
    for axis in grid.spans:
        for strip, words in STRIPS.items():
            page = sheet.trial() if rows else sheet
            row: list[Cell] = [f"Arah {axis}, {words}"]
            for number, (key, formula) in enumerate(_length_formulas(sheet, grid, axis).items(), 1):
                name = f"L_{axis}_{strip}_{key}"
                if formula:
                    label = f"Panjang tulangan {SECTIONS[key]}"
                    page.using(k=f"k_{strip}").let(f"{name} = {formula}", unit="m", label=label, symbol=f"L_{number}")
                    sheet.values[name] = page.value(name)
                row.append(sheet.values.get(name))
            rows.append(row)
    heads = [Column(words.capitalize(), unit="m") for words in SECTIONS.values()]
    sheet.table("Jumlah panjang tulangan sepanjang satu portal", [Column("Lajur"), *heads], rows)


def _amounts(sheet: Sheet, page: Sheet, frame: Frame, strip: str = "") -> list[Value]:
    """Works the steel and concrete of one strip on `page`. Without a strip, it works those of the whole frame."""
    key, where, index = frame.name, f"portal {frame.name}", frame.name
    if strip:
        key, where, index = f"{key}_{strip}", f"{STRIPS[strip]} {where}", f"{index},{_LETTERS[strip]}"
        # The areas are numbered as the lengths are.
        areas = [f"As_section{number + 1}" for number in range(len(frame.sections))]
        for number, (area, section) in enumerate(zip(areas, frame.sections, strict=True), 1):
            page.alias(area, f"As_{key}_{section}").symbol = read_symbol(f"A_s,{number}")
        own = page.indexed(key).using(As=areas, L=[f"L_{frame.axis}_{strip}_{each}" for each in frame.sections])
        steel = "steel_volume_i = sum(As * L)"
    else:
        own, steel = page.indexed(key), "steel_volume_i = steel_volume_i_col + steel_volume_i_mid"
    own.let(steel, unit="m3", label=f"Volume baja {where}", symbol=f"V_s,{index}")
    own.let("steel_weight_i = gamma_s * steel_volume_i", unit="kg", label=f"Berat baja {where}", symbol=f"W_s,{index}")
    share = "concrete_volume_i = concrete_volume * b_i * L / floor_area"
    own.using(L=f"L{frame.axis}").let(share, unit="m3", label=f"Volume beton {where}", symbol=f"V_b,{index}")
    return carry_values(sheet, page, f"steel_volume_{key}", f"steel_weight_{key}", f"concrete_volume_{key}")
