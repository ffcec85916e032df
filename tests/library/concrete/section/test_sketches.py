"""The bars and forces that a beam's figures are given. Expected values are worked by hand, with 0.85 f'c = 25.5."""

import pytest
from pytest import approx

from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import symbol_text
from calcgen.library.concrete.bars import read_layers
from calcgen.library.concrete.beam.declaration import BEAM, BEAM_FLEXURE
from calcgen.library.concrete.section.layout import Face
from calcgen.library.concrete.section.sketches import beam_section, side_rows, ultimate_state
from support.beams import MEMBER, SECTION, area, worked


def sheet_with(**values):
    sheet = Sheet()
    for name, data in values.items():
        sheet.given(name, data)
    return sheet


def test_layers_at_a_given_depth_keep_their_centroid_there():
    faces = [Face(read_layers("4D20 + 2D20"), False, True), Face(read_layers("2D15 + 2D15"), True, True)]
    drawn = beam_section(sheet_with(b=300, h=500, d=420, d_comp=80), faces)
    assert [row.level for row in drawn.rows] == approx([80 - 15, 80 + 30, 420 + 20, 420 - 20])


def test_an_area_is_drawn_without_bars():
    (row,) = beam_section(sheet_with(b=300, h=500, d=440, As=900), [Face((), False, True)]).rows
    assert row[:3] == (0, 0, 60)


def test_the_legs_that_are_drawn():
    plain = {"b": 300, "h": 500, "d": 440, "cover": 40, "stirrup": 10}
    assert [beam_section(sheet_with(**plain, **more), []).stirrup.legs for more in ({}, {"legs_tie": 4})] == [2, 4]
    assert beam_section(worked(BEAM, MEMBER | {"bar": 19, "legs": 3}), []).stirrup.legs == 3


def test_side_bars_are_drawn_at_least_once():
    sheet = sheet_with(h=400, d=350, skin_bar=13, s_skin=300, skin_bars="D13-300")
    assert [row.level for row in side_rows(sheet)] == [200]


def test_the_middle_pair_of_side_bars_has_the_label():
    sheet = sheet_with(h=1300, d=1250, skin_bar=13, s_skin=200, skin_bars="D13-200")
    assert [row.level for row in side_rows(sheet) if row.label] == [650]


def forces(**inputs):
    """By symbol: the depth, whether it pulls, and the printed kN."""
    sheet = worked(BEAM_FLEXURE, SECTION | inputs)
    names = [name for name in ("bars", "bars_comp") if name in inputs]
    faces = [Face(read_layers(inputs[name]), name == "bars_comp", False) for name in names]
    found = {}
    for depth, tension, (symbol, text) in ultimate_state(sheet, faces, "bf" in inputs).forces:
        number = float(text.split()[1].replace(".", "").replace(",", "."))
        found["".join(filter(str.isalnum, symbol_text(symbol)))] = approx((depth, tension, number), abs=0.01)
    return found


def test_layers_that_yield_alike_pull_as_one():
    pull = area(6, 20) * 0.42
    assert forces(bars="3D20 + 3D20") == {"Cc": (pull / 7.65 / 2, False, pull), "T": (417.5, True, pull)}


def test_a_block_in_the_web_leaves_the_flange_its_own_force():
    pull, wings = area(4, 25) * 0.42, 25.5 * 200 * 50 / 1000
    assert forces(bars="4D25", bf=500, hf=50) == {
        "Cc": ((pull - wings) / 7.65 / 2, False, pull - wings),
        "Cf": (25, False, wings),
        "T": (437.5, True, pull),
    }


@pytest.mark.parametrize("bars", ["2D16", "2D16 + 2D16"])
def test_compression_bars_that_yield_push_as_one(bars):
    number, depth = (2, 58) if bars == "2D16" else (4, 78.5)
    found = forces(h=1200, fy=240, bars="4D32 + 4D32 + 4D32", bars_comp=bars)
    assert found["Cs"] == (depth, False, area(number, 16) * (240 - 25.5) / 1000)


def test_layers_that_do_not_yield_alike_are_numbered():
    found = forces(h=400, bars="4D25 + 4D25")
    assert list(found) == ["Cc", "T1", "T2"]
