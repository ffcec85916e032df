"""What a beam's page says and tabulates, on both sides of each limit. Figures are worked by hand."""

import pytest
from pytest import approx

from calcgen.engine.records import Decision, Step, TableRecord
from calcgen.library.concrete.beam.declaration import BEAM, BEAM_FLEXURE
from support.beams import E2002, E2013, E2019, MEMBER, SECTION, area, beam, printed, said, worked


def moment_for(steel):
    """In kNm, at d = 440 mm."""
    return 0.9 * steel * 420 * (440 - steel * 420 / 7650 / 2) / 1e6


def page(code=E2019, **inputs):
    return worked(BEAM_FLEXURE, SECTION | {"Mu": 50} | inputs, code)


@pytest.mark.parametrize(
    ("words", "inputs", "when", "unless"),
    [
        ("bertanda negatif", {"bars": "3D19"}, {"Mu": -0.5}, {"Mu": 0.5}),
        ("tidak muat dalam satu lapis", {"bar": 22}, {"Mu": 260}, {"Mu": 100}),
        # Four D20 have a block of 34.5 mm in a flange 600 mm wide.
        ("mencapai badan", {"bars": "4D20", "bf": 600}, {"hf": 34}, {"hf": 35}),
        # As,min is 440 mm2, and the waiver helps while 4/3 of the need is less.
        ("boleh diabaikan", {"As": 435, "d": 440}, {"Mu": moment_for(329)}, {"Mu": moment_for(331)}),
        ("boleh diabaikan", {"As": 435, "d": 440}, {"Mu": moment_for(0.3)}, {"Mu": None}),
        ("terlalu dekat", {"As": 4000, "As_comp": 900, "d": 440, "Mu": 600}, {"d_comp": 165.1}, {"d_comp": 164.9}),
    ],
)
def test_a_note_is_printed_only_where_it_is_true(words, inputs, when, unless):
    assert [words in said(page(**inputs | case)) for case in (when, unless)] == [True, False]


def test_a_flange_no_wider_than_the_web_is_dropped():
    pages = [page(E2013, bars="3D19", hf=100, spacing=3000, span=span) for span in (1200, 1204)]
    assert ["tidak melebihi lebar badan" in said(each) for each in pages] == [True, False]
    assert ["Mn_f" in each for each in pages] == [False, True]


def test_tension_steel_alone_serves_until_rn_is_half_the_block_stress():
    most = 0.9 * 25.5 / 2 * 300 * 440**2 / 1e6
    below, above = (page(As=3000, d=440, Mu=most + step) for step in (-1, 1))
    assert ("rho_req" in below, "rho_req" in above) == (True, False)
    (decision,) = printed(above, Decision)
    assert decision.condition.holds
    assert 1 / decision.condition.ratio == approx((most + 1) / most)


def test_the_moment_of_a_full_flange():
    assert page(bars="4D20", bf=1000, hf=100)["Mn_f"] == approx(25.5 * 1000 * 100 * 390 / 1e6)


def test_one_row_of_tension_bars_is_the_centre_of_moments():
    result = page(bars="4D25", bf=500, hf=50)
    assert result["Cc"] == approx(area(4, 25) * 0.42 - 255)


def test_the_table_of_layers():
    sheet = page(bars="3D20 + 2D16")
    (table,) = printed(sheet, TableRecord)
    assert table.rows == [["1", "3D20", approx(area(3, 20)), 440], ["2", "2D16", approx(area(2, 16)), 397]]
    assert [sheet.value(name).label[-7:] for name in ("d_1", "d_2")] == ["lapis 1", "lapis 2"]


@pytest.mark.parametrize(("code", "limit"), [(E2019, "4h"), (E2002, "5d")])
def test_a_section_states_the_spans_that_it_serves(code, limit):
    assert f"lebih dari {limit}." in said(page(code, bars="3D19"))


def test_the_lever_arm_of_a_deep_beam_names_its_source():
    steps = printed(page(bars="3D19", span=1500), Step)
    assert [step.ref for step in steps if step.value.name == "z_deep"] == ["CEB-FIP, 1970"]


@pytest.mark.parametrize(("axial", "throughout"), [(-0.5, True), (0.5, False), (None, False)])
def test_axial_tension_runs_all_the_bars_through(axial, throughout):
    sheet = worked(BEAM, MEMBER | {"bar": 19, "Nu": axial})
    assert ("Seluruh tulangan bawah" in said(sheet)) == throughout
    assert ("d_opposite_pos" in sheet) == ("Nt_pos" in sheet) == throughout


@pytest.mark.parametrize(("legs", "closed"), [(1, False), (2, True)])
def test_a_stirrup_with_two_legs_is_closed(legs, closed):
    (reason,) = [each.reason for each in beam(legs=legs).rules if each.rule == "stirrup_anchorage"]
    assert ("tertutup" in reason) == closed
