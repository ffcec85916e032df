"""The PBI 1971 moment coefficients of a rectangular panel under uniform load."""

import csv
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet, StepOptions
from calcgen.engine.symbols import read_symbol
from calcgen.library.stating import constant

# By the suffix of a moment's name.
PLACES = {"lx": "lapangan arah x", "ly": "lapangan arah y", "tx": "tumpuan arah x", "ty": "tumpuan arah y"}
# Top bars at edges that are taken as free, and the bars where two such edges meet.
EDGE_PLACES = {"ex": "tumpuan luar arah x", "ey": "tumpuan luar arah y", "corner": "sudut"}
RESTRAINTS = {"fixed": "terjepit penuh", "elastic": "terjepit elastis"}
RATIOS = tuple(tenths / 10 for tenths in range(10, 26))
_NUMBERS = {"fixed": "13.3.1", "elastic": "13.3.2"}
_COLUMNS_SHOWN = 6


class Row(NamedTuple):
    # One for each of RATIOS, then one for any longer panel.
    values: tuple[int, ...]
    # The column of a corrected or doubtful value.
    flagged: int | None
    corrected: bool


@cache
def pbi_table(restraint: str) -> Mapping[tuple[int, int], Mapping[str, Row]]:
    """By the numbers of restrained long and short edges, then by place. An edge with no moment has no row."""
    lines = (files(__package__) / f"pbi1971_{restraint}.csv").read_text(encoding="utf-8").splitlines()
    heading, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    table: dict[tuple[int, int], dict[str, Row]] = {}
    for _, long, short, moment, *values, flag, ratio, _note in rows:
        row = Row(tuple(map(int, values)), heading[4:].index(ratio) if flag else None, flag == "corrected")
        table.setdefault((int(long), int(short)), {})[moment[1:]] = row
    return table


def table_coefficients(sheet: Sheet, restraint: str) -> None:
    """From ratio, long_edges and short_edges: those of Clx, Cly, Ctx and Cty that exist, for fixed or elastic edges."""
    rows = pbi_table(restraint)[int(sheet["long_edges"]), int(sheet["short_edges"])]
    ratio, source = sheet["ratio"], f"PBI 1971 Tabel {_NUMBERS[restraint]}"
    beyond = ratio > RATIOS[-1]
    used = [len(RATIOS)] if beyond else [index for index, at in enumerate(RATIOS) if abs(at - ratio) < 0.1 - 1e-12]
    _print_table(sheet, rows, used, RESTRAINTS[restraint], source)
    for place, row in rows.items():
        options = StepOptions(label=f"Koefisien momen {PLACES[place]}", ref=source)
        if beyond:
            constant(sheet, f"C{place}", row.values[-1], "Dibaca dari kolom > 2,5.", **options)
        else:
            sheet.interpolate(f"C{place}", "ratio", list(zip(RATIOS, row.values, strict=False)), **options)
        if row.flagged in used:
            sheet.note(
                f"Angka tabel untuk {{$C{place}}} dikoreksi dari salinan yang beredar, yang memuat salah cetak."
                if row.corrected
                else f"Angka tabel untuk {{$C{place}}} menyimpang dari pola tabel dan perlu dicocokkan dengan aslinya."
            )


def envelope_coefficients(sheet: Sheet) -> None:
    """The greater of the two tables' coefficients, for edges whose restraint is not known."""
    for restraint, words in RESTRAINTS.items():
        page = sheet.trial()
        table_coefficients(page, restraint)
        places = [place for place in PLACES if f"C{place}" in page.values]
        for place in places:
            page.value(f"C{place}").symbol = read_symbol(f"C_{place},{words.split()[-1]}")
        sheet.adopt(page, f"Tepi {words}", "{}_" + restraint)
    for place in places:
        both = sheet.using(C=f"C{place}", C_fixed=f"C{place}_fixed", C_elastic=f"C{place}_elastic")
        both.let("C = max(C_fixed; C_elastic)", label=f"Koefisien momen {PLACES[place]} yang menentukan")


def _print_table(sheet: Sheet, rows: Mapping[str, Row], used: list[int], restraint: str, source: str) -> None:
    """The whole table is too wide for the page, so it prints the columns around those used."""
    titles = [*(format_number(ratio, 1) for ratio in RATIOS), "> 2,5"]
    first = max(0, min(used[0] - 2, len(titles) - _COLUMNS_SHOWN))
    shown, group = range(first, first + _COLUMNS_SHOWN), sheet.phrase("{$ly}/{$lx}")
    columns = [Column("Koefisien"), *(Column(titles[index], decimals=0, group=group) for index in shown)]
    cells: list[list[Cell]] = [
        [sheet.phrase(f"{{$C{place}}}"), *(row.values[index] for index in shown)] for place, row in rows.items()
    ]
    marked = [(row, index - first + 1) for row in range(len(rows)) for index in used]
    edges = f"{sheet['long_edges']:g} tepi panjang dan {sheet['short_edges']:g} tepi pendek"
    held = f"{edges} {restraint}" if len(rows) > 2 else "semua tepi terletak bebas"
    sheet.table(f"Koefisien momen pelat dengan {held}", columns, cells, marked, source)
