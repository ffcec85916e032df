"""What slabs accept as input, and which cells of a table their pages mark."""

import pytest

from calcgen.engine.records import Note, TableRecord
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import CONCRETE, SNI_2019
from calcgen.library.concrete.slabs.coefficients import table_coefficients
from calcgen.library.concrete.slabs.rules import spacing_limit
from calcgen.library.concrete.slabs.thickness import beamless_thickness, one_way_thickness
from calcgen.library.module import find_module

# By module and input: the range that earns no warning, and the range that is no error.
RANGES = {
    "slab": {
        "lx": ((0.5, 12), (0.05, 100)),
        "h": ((70, 600), (1, 20_000)),
        "bw": ((100, 2500), (1, 20_000)),
        "hb": ((150, 2000), (1, 20_000)),
        "alpha_m": (None, (0, 1e6)),
        "fy": ((235, 550), (100, 2000)),
        "qu": ((0, 60), (0, 10_000)),
        "Clx": ((5, 130), (0, 1000)),
    },
    "slab_strip": {
        "bar_outer": ((6, 32), (1, 20_000)),
        "s": (None, (10, 2000)),
        "Mu": ((-1000, 1000), (-1e6, 1e6)),
    },
    "slab_thickness": {"drop": ((800, 5000), (1, 20_000)), "drop_depth": ((25, 400), (1, 20_000))},
}


def inputs_of(module):
    return {spec.name: spec for spec in find_module(f"concrete.{module}").inputs}


@pytest.mark.parametrize("module", RANGES)
def test_the_ranges_of_inputs(module):
    specs = inputs_of(module)
    assert {name: (specs[name].usual, specs[name].limits) for name in RANGES[module]} == RANGES[module]


@pytest.mark.parametrize("name", ["long_edges", "short_edges"])
def test_a_panel_has_two_edges_of_each_kind(name):
    spec = inputs_of("slab")[name]
    assert (spec.least, spec.most) == (0, 2)


def sheet_with(**values):
    sheet = Sheet()
    for name, (number, unit) in values.items():
        sheet.keep(name, number, unit=unit)
    return sheet


def marked(sheet):
    (table,) = (record for record in sheet.records if isinstance(record, TableRecord))
    return table, [table.rows[row][column] for row, column in table.marked]


def coefficients(ratio, long, short):
    sheet = sheet_with(ratio=(ratio, ""), long_edges=(long, ""), short_edges=(short, ""))
    table_coefficients(sheet, "fixed")
    return sheet


@pytest.mark.parametrize(
    ("ratio", "first", "cells"),
    [(1, "1,0", [44, 44]), (1.5, "1,3", [78, 43]), (1.55, "1,3", [78, 84, 43, 41]), (3, "2,1", [125, 25])],
)
def test_the_coefficients_that_are_used_are_marked(ratio, first, cells):
    table, found = marked(coefficients(ratio, 0, 0))
    assert (found, table.columns[1].title, len(table.columns)) == (cells, first, 7)
    assert "terletak bebas" in table.caption


def test_a_corrected_coefficient_is_noted():
    sheets = [coefficients(ratio, 1, 0) for ratio in (1.7, 1.71, 1.8, 1.9)]
    assert [any(isinstance(each, Note) for each in sheet.records) for sheet in sheets] == [False, True, True, False]
    assert "1 tepi panjang dan 0 tepi pendek terjepit penuh" in marked(sheets[0])[0].caption


@pytest.mark.parametrize(("fy", "cells"), [(240, [33]), (280, [33]), (350, [33, 30]), (420, [30]), (520, [28])])
def test_the_divisors_that_are_used_are_marked(fy, cells):
    sheet = sheet_with(ln=(6000, "mm"), fy=(fy, "MPa"))
    beamless_thickness(sheet, SNI_2019, drop_panels=False, free_edge=True)
    assert marked(sheet)[1] == cells


@pytest.mark.parametrize(
    ("edition", "grades"), [(0, [280, 420, 520]), (1, [280, 420, 520]), (2, [300, 400, 500]), (3, [300, 400])]
)
def test_each_edition_heads_the_rows_with_its_own_grades(edition, grades):
    sheet = sheet_with(ln=(6000, "mm"), fy=(400, "MPa"))
    beamless_thickness(sheet, CONCRETE.editions[edition], drop_panels=False, free_edge=True)
    divisors = [[33, 36, 36, 40], [30, 33, 33, 36], [28, 31, 31, 34]]
    expected = [[grade, *row] for grade, row in zip(grades, divisors, strict=False)]
    assert [list(row[:-1]) for row in marked(sheet)[0].rows] == expected


def test_the_divisor_of_a_one_way_slab_is_marked():
    sheet = sheet_with(lx=(3, "m"), fy=(420, "MPa"))
    one_way_thickness(sheet, SNI_2019, "cantilever")
    assert marked(sheet)[1] == [10]


@pytest.mark.parametrize(
    ("edition", "caps"), [(0, (450, 450, 450)), (1, (450, 450, 450)), (2, (500, 500, 450)), (3, (500, 500, 500))]
)
def test_the_greatest_spacing_of_each_kind_of_bar(edition, caps):
    for (kind, times), cap in zip({"one_way": 3, "two_way": 2, "shrinkage": 5}.items(), caps, strict=True):
        for h, expected in ((80, 80 * times), (300, cap)):
            spacing_limit(sheet := sheet_with(h=(h, "mm")), CONCRETE.editions[edition], kind)
            assert sheet["s_max"] == pytest.approx(expected)
