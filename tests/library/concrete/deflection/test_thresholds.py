"""The limits and tables of deflection, from both sides. Figures are worked by hand, with Ec = 23 500 MPa."""

import pytest

import calcgen
from calcgen.engine.records import Step, TableRecord
from calcgen.library.concrete.deflection.declaration import DEFLECTION
from support.beams import E2019, checked, printed, said, warned, worked

BEAM = {"b": 300, "h": 500, "fc": 25, "L": 6, "qD": 15, "qL": 8, "As": 1200, "d": 440}
SLAB = {"h": 120, "fc": 25, "L": 3, "qD_area": 4, "qL_area": 3, "bars": "D10-200"}
N = 200_000 / 23_500


def deflection(base=BEAM, **inputs):
    return checked(DEFLECTION, E2019, base | inputs).calcs["x"]


def page(**inputs):
    return worked(DEFLECTION, BEAM | {"support": "simple", "months": 60} | inputs)


@pytest.mark.parametrize(
    ("name", "edge", "beyond"), [("sustained", 1, 1.01), ("sustained", 0, -0.01), ("As", 74_999, 75_000)]
)
def test_impossible_inputs_are_refused(name, edge, beyond):
    deflection(**{name: edge})
    with pytest.raises(calcgen.InputError):
        deflection(**{name: beyond})


def test_the_load_stays_for_five_years_unless_told_otherwise():
    assert deflection()["months"] == 60


@pytest.mark.parametrize(("months", "between"), [(59, True), (60, False)])
def test_an_age_between_rows_is_said_to_take_the_next(months, between):
    assert [bool(step.remark) for step in printed(page(months=months), Step) if step.value.name == "xi"] == [between]


def test_the_tables_mark_what_is_used():
    tables = printed(page(months=6, finishes="fragile"), TableRecord)
    assert [[table.rows[row][column] for row, column in table.marked] for table in tables] == [
        [1.2],
        ["L/360", "L/480"],
    ]


@pytest.mark.parametrize(("factor", "in_flange"), [(0.99, True), (1.01, False)])
def test_the_neutral_axis_leaves_the_flange(factor, in_flange):
    steel = factor * 900 * 100**2 / 2 / (N * 340)
    assert ("di dalam sayap" in said(page(bf=900, hf=100, As=steel))) == in_flange


@pytest.mark.parametrize(("factor", "status"), [(0.99, "aman"), (1.01, "belum lengkap")])
def test_at_worst_all_the_live_load_stays(factor, status):
    """So much steel keeps Ie at Ig, and the deflection after the finishes is that of 2 qD + 3 qL."""
    most = 6000 / 240 * 384 * 23_500 * 3.125e9 / (5 * 6000**4)
    assert deflection(As=12_000, qD=15, qL=(factor * most - 30) / 3, finishes="sturdy").status == status


def test_a_slab_may_be_given_its_own_width():
    assert "b is ignored" not in warned(DEFLECTION, SLAB | {"b": 1000})


def test_a_slab_takes_its_depth_from_a_given_cover():
    assert [deflection(SLAB, cover=20, d=d)["d"] for d in (95.5, 95.6)] == [95.5, 95]


@pytest.mark.parametrize(
    ("base", "inputs", "message"),
    [
        (BEAM, {"qL_area": 3}, "both line loads"),
        (BEAM, {"qL": None}, "qL is missing"),
        (BEAM, {"As_strip": 400}, "belongs to a slab"),
        (SLAB, {"bars": "4D10"}, "need a spacing"),
    ],
)
def test_a_beam_and_a_slab_do_not_mix(base, inputs, message):
    with pytest.raises(calcgen.InputError, match=message):
        deflection(base, **inputs)
