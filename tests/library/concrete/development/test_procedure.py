"""Expected values are the standards' formulas worked apart, for fy 400 and √f'c = 5."""

import pytest
from pytest import approx

import calcgen
from calcgen.engine.records import Step, TableRecord
from calcgen.library.concrete.development.declaration import DEVELOPMENT
from designs import CONCRETE_CODES
from support import run_content, run_module
from support.beams import printed, worked
from support.verdicts import failed_rules, state

E2019, E2013, E2002, E1991 = CONCRETE_CODES


def lengths(code=E2019, **inputs):
    return run_module("concrete.development", code, **{"fc": "25 MPa", "fy": "400 MPa", "bar": "19 mm"} | inputs)


@pytest.mark.parametrize(
    ("code", "inputs", "expected"),
    [
        (
            E2019,
            {"bond": "good"},
            {"ld": 723.81, "ldh": 364.8, "ldc": 364.8, "lap_B": 940.95, "lap_compression": 539.6},
        ),
        (E2013, {"bond": "good", "bar": "22 mm", "top_bar": True}, {"ld": 1345.88}),
        (E2019, {}, {"ld": 1085.71}),
        (E2019, {"cb": "38 mm"}, {"ld": 552.73}),
        (E2019, {"cb": "38 mm", "Ktr": "20 mm"}, {"ld": 442.18}),
        (E2019, {"bar": "6 mm", "bond": "good"}, {"ld": 300, "ldh": 150, "ldc": 200, "lap_compression": 300}),
        (E2019, {"fc": "90 MPa"}, {"ld": 654.04, "ldc": 326.8}),
        (E2019, {"fc": "20 MPa", "fy": "500 MPa"}, {"lap_compression": 1038.67}),
        (E2002, {"bond": "good"}, {"ld": 729.6, "ldh": 380, "ldc": 380}),
        (E2002, {"bar": "25 mm"}, {"ld": 1800}),
        (E2002, {"cb": "38 mm"}, {"ld": 547.2}),
        (E1991, {}, {"ld": 456}),
        (E1991, {"bar": "25 mm", "top_bar": True}, {"ld": 1099.56}),
    ],
)
def test_lengths(code, inputs, expected):
    result = lengths(code, **inputs)
    assert {name: result[name] for name in expected} == approx(expected, rel=1e-4)


def test_a_length_provided():
    assert [lengths(provided=f"{length} mm", anchorage="hook").ok for length in (364, 365)] == [False, True]
    assert [lengths(bar=f"{bar} mm", provided="5 m", anchorage="lap_B").ok for bar in (36, 40)] == [True, False]


def test_a_table_rounds_up():
    result = lengths(diameters=["13 mm", "22 mm", "40 mm"], bond="good")
    assert (result["ld_D13"], result["ld_D19"], result["ld_D22"]) == (500, 730, 1040)
    assert "lap_B_D40" not in result.values


@pytest.mark.parametrize(("code", "inputs"), [(E2019, {"bar_type": "plain"}), (E1991, {"bar": "40 mm"})])
def test_outside_the_method(code, inputs):
    with pytest.raises(calcgen.InputError):
        lengths(code, **inputs)


def test_w1_the_floor_of_300_mm_goes_on_the_lap():
    # The figures are from the fault list of release 1.
    result = lengths(bar="10 mm", fc="30 MPa", fy="280 MPa", bond="good", provided="350 mm", anchorage="lap_B")
    assert (result["ld"], result["lap_A"], result["lap_B"]) == approx((300, 300, 316.5), abs=0.05)
    assert result.ok


@pytest.mark.parametrize(
    ("code", "inputs", "expected"),
    [
        (E2019, {"bar": "20 mm"}, {"ld": 8000 / 5.5, "lap_A": 8000 / 5.5, "D_bend": 120, "l_ext": 240}),
        (E2019, {"bar": "20 mm", "cb": "20 mm"}, {"ld": 8000 / 5.5}),
        (E2013, {"bar": "25 mm"}, {"D_bend": 150, "ldh": 480, "ldc": 480}),
        (E2019, {"bar": "26 mm"}, {"D_bend": 208}),
        (E2019, {"bar": "36 mm"}, {"D_bend": 288}),
        (E2019, {"bar": "37 mm"}, {"D_bend": 370}),
        (E2019, {"bar": "25 mm", "fy": "240 MPa", "fc": "64 MPa"}, {"ldh": 200}),
        (E2002, {"bar": "25 mm", "fy": "240 MPa", "fc": "64 MPa"}, {"ldh": 200, "ldc": 240}),
        (E2002, {"bar": "6 mm"}, {"ldh": 150}),
        (E2002, {"bar": "25 mm", "bond": "good", "top_bar": True}, {"ld": 1560}),
        (E2002, {}, {"ld": 1094.4}),
        (E2019, {"fy": "420 MPa", "fc": "21 MPa"}, {"lap_compression": 566.58}),
        (E2002, {"fy": "420 MPa"}, {"lap_compression": 581.4}),
        (E2019, {"fy": "500 MPa", "bar": "6 mm"}, {"lap_compression": 300}),
        (E1991, {}, {"lap_B": 592.8, "lap_C": 775.2}),
        (E1991, {"fy": "500 MPa"}, {"ld": 1.2 * 570}),
        (E1991, {"fy": "401 MPa"}, {"ld": 0.06 * 19 * 402}),
        (E1991, {"fy": "300 MPa"}, {"ld": 342}),
    ],
)
def test_each_factor_and_floor(code, inputs, expected):
    result = lengths(code, **inputs)
    assert {name: result[name] for name in expected} == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("code", "lap", "ratio", "share", "expected"),
    [
        (E2019, "lap_A", 2, 0.5, "met"),
        (E2019, "lap_A", 1.99, 0.5, "failed"),
        (E2019, "lap_A", 2, 0.51, "failed"),
        (E2019, "lap_A", 2, None, "unchecked"),
        (E2019, "lap_A", None, 0.6, "failed"),
        (E2019, "lap_A", None, None, "unchecked"),
        (E2019, "lap_B", None, None, "not_applicable"),
        (E2019, "lap_C", None, None, "not_applicable"),
        (E1991, "lap_A", 2, 0.75, "met"),
        (E1991, "lap_A", 2, 0.76, "failed"),
        (E1991, "lap_B", 1, 0.5, "met"),
        (E1991, "lap_B", 2, None, "met"),
        (E1991, "lap_B", 1, None, "unchecked"),
        (E1991, "lap_B", 1, 0.51, "failed"),
    ],
)
def test_a_short_class_of_lap_has_its_conditions(code, lap, ratio, share, expected):
    data = {name: number for name, number in (("steel_ratio", ratio), ("lapped_share", share)) if number}
    assert state(lengths(code, provided="3 m", anchorage=lap, **data), "lap_class") == expected


@pytest.mark.parametrize(
    ("provided", "position", "status"),
    [
        (940, {}, "belum lengkap"),
        (941, {}, "aman"),
        (940, {"top_bar": False}, "aman"),
        (940, {"top_bar": True}, "tidak aman"),
    ],
)
def test_the_position_is_asked_for_where_it_decides(provided, position, status):
    assert lengths(bond="good", provided=f"{provided} mm", **position).status == status


def test_cb_is_at_least_half_the_least_spacing_of_the_largest_bar():
    assert [failed_rules(lengths(cb=f"{cb} mm")) for cb in (22, 21.9)] == [set(), {"bar_confinement"}]
    assert [lengths(cb=f"{cb} mm", diameters=["25 mm"]).ok for cb in (25, 24)] == [True, False]


@pytest.mark.parametrize("unused", [{"Ktr": "5 mm"}, {"cb": "40 mm", "bond": "good"}, {"anchorage": "hook"}])
def test_an_input_that_does_not_count_warns_once(unused):
    inputs = {"fc": "25 MPa", "fy": "400 MPa", "bar": "19 mm"} | unused
    assert len(run_content([{"calc": "x", "use": "concrete.development", "with": inputs}]).warnings) == 1


def test_the_limits_on_diameters():
    assert lengths(E1991, bar="36 mm").ok
    assert lengths(diameters=[f"{size} mm" for size in range(6, 35)]).ok
    with pytest.raises(calcgen.InputError, match="from 1 to 30"):
        lengths(diameters=[f"{size} mm" for size in range(6, 36)])


def test_a_bar_over_25_mm_needs_a_cb_of_its_diameter():
    assert [lengths(bar="26 mm", cb=f"{cb} mm").ok for cb in (26, 25.9)] == [True, False]


def test_a_share_of_the_bars_lies_between_none_and_all():
    for share in (0.01, 1):
        assert lengths(provided="3 m", anchorage="lap_A", lapped_share=share)["lapped_share"] == share
    with pytest.raises(calcgen.InputError):
        lengths(provided="3 m", anchorage="lap_A", lapped_share=1.01)


def test_the_table_names_its_bars_and_marks_the_one_worked_in_full():
    sheet = worked(DEVELOPMENT, {"fc": 25, "fy": 400, "bar": 19, "diameters": (9.5, 13, 22)})
    (table,) = printed(sheet, TableRecord)
    assert [row[0] for row in table.rows] == ["D9,5", "D13", "D19", "D22"]
    assert table.marked == [(2, 0)]
    assert "SNI 2847:2019 Pasal 25.4.3.1" in [step.ref for step in printed(sheet, Step)]
