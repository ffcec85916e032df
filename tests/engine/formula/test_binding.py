"""A formula that is written whole prints exactly as if it had been typed with the sheet's own names."""

import pytest

from calcgen.engine.formula.writer import plain
from calcgen.engine.records import phrase_text
from calcgen.engine.sheet import Sheet


@pytest.fixture
def sheet():
    sheet = Sheet()
    for name, number in {"a": 2, "b": 3, "a_1": 5, "a_2": 7, "b_1": 11, "b_2": 13, "a_x_max": 17}.items():
        sheet.given(name, number)
    return sheet


@pytest.mark.parametrize(
    ("index", "symbols", "whole", "printed", "value"),
    [
        ("", {"a": "b", "b": "a"}, "a - b", "b - a", 1),
        ("", {"k": 0.5}, "k * a", "0.5 * a", 1),
        ("", {"k": -1}, "a * k", "a * (-1)", -2),
        ("", {"s": "40 mm"}, "s / 10 mm", "40 mm / (10 mm)", 4),
        ("", {}, "a_i * b_i", "a * b", 6),
        ("2", {}, "a_i * b", "a_2 * b", 21),
        ("x", {}, "a_i_max", "a_x_max", 17),
        ("2", {"b_i": "b"}, "a_i * b_i", "a_2 * b", 21),
        (["1", "2"], {}, "sum(a_i * b_i) / sum(a_i)", "(a_1 * b_1 + a_2 * b_2) / (a_1 + a_2)", 146 / 12),
        (["1", "2"], {}, "b + sum(a_i)", "b + a_1 + a_2", 15),
        (["1", "2"], {}, "b - sum(a_i)", "b - (a_1 + a_2)", -9),
        (["1", "2"], {}, "b + sum(-a_i)", "b - a_1 - a_2", -9),
        (["1"], {}, "sum(a_i) * b", "a_1 * b", 15),
        ([], {}, "b + sum(a_i)", "b", 3),
        ("", {"limits": ["a", "b_1"]}, "min(limits; 9)", "min(a, b_1, 9)", 2),
        ("", {"limits": ["b"]}, "max(limits)", "b", 3),
        (["1", "2"], {}, "max(sum(a_i); b)", "max(a_1 + a_2, b)", 12),
        (["1", "2"], {}, "min(a; 9 - max(a_i))", "min(a, 9 - max(a_1, a_2))", 2),
        (["1", "2"], {}, "sum(a_i / sum(a_i))", "a_1 / (a_1 + a_2) + a_2 / (a_1 + a_2)", 1),
        (["1", "2"], {}, "max(a_i / b_i)", "max(a_1 / b_1, a_2 / b_2)", 7 / 13),
    ],
)
def test_symbols_give_way_to_names_numbers_and_lists(sheet, index, symbols, whole, printed, value):
    assert sheet.indexed(index).using(**symbols).let(f"y = {whole}") == pytest.approx(value)
    assert plain(sheet.records[-1].working.formula) == printed


def test_the_result_the_conditions_and_the_wording_are_bound_too(sheet):
    second = sheet.indexed("2")
    second.cases("c_i", [("a_i > 9", "0"), (None, "a_i + b_i")])
    assert (sheet["c_2"], second["c_i"], "c_i" in second, "c_i" in sheet.indexed("1")) == (20, 20, True, False)
    assert not second.check("c_i <= b_i", "Batas", advice="Kurangi {c_i}.")
    assert phrase_text(sheet.checks[-1].remark) == "Kurangi 20."


@pytest.mark.parametrize(("meaning", "reason"), [("a + b", "write the formula whole"), (["a", "b"], "inside sum")])
def test_a_symbol_cannot_stand_for_a_piece_of_a_formula(sheet, meaning, reason):
    with pytest.raises(ValueError, match=reason):
        sheet.using(x=meaning).let("y = 2 * x")


def test_lists_that_run_together_must_be_equally_long(sheet):
    with pytest.raises(ValueError, match="same length"):
        sheet.indexed(["1", "2"]).using(k=["a"]).number("sum(k * a_i)")


def test_an_empirical_formula_may_use_one_angle_in_two_ways(sheet):
    sheet.given("t", 30, unit="deg")
    assert sheet.using(x="t").let("y = x * sin(x)", empirical=("N", "mm")) == pytest.approx(15)
