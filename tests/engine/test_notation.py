"""Numbers, units and symbols. Expected values follow from Indonesian notation and the SI definitions."""

import math

import pytest

from calcgen import InputError, check
from calcgen.engine.formula.parser import parse
from calcgen.engine.formula.writer import plain
from calcgen.engine.numbers import format_number
from calcgen.engine.symbols import Letter, read_symbol, symbol_for
from calcgen.engine.units import parse_unit
from support import run_content, run_steps


@pytest.fixture
def read(tmp_path):
    def run(typed, decimal=None, other="1"):
        path = tmp_path / "project.yaml"
        top = f"decimal: {decimal}\n" if decimal else ""
        calc = f"{{calc: x, given: {{a: '{typed}', b: '{other}'}}}}"
        path.write_text(f"calcgen: 1\ntitle: Uji\n{top}chapters: [{{title: Uji, content: [{calc}]}}]", encoding="utf-8")
        return check(path)

    return run


@pytest.mark.parametrize(
    ("typed", "decimal", "other", "expected"),
    [
        ("0,85", None, "1", 0.85),
        ("0.85", "comma", "1", 0.85),
        ("0.125", None, "1", 0.125),
        ("1.200", "comma", "1", 1200),
        ("1.200", "point", "1", 1.2),
        ("1.200", None, "2,5", 1200),
        ("1.200", None, "2.5", 1.2),
        ("1,221", None, "1", 1.221),
        ("1,221", None, "2.5", 1.221),
        ("1,221", "point", "1", 1221),
        ("1.234.567,5", None, "1", 1234567.5),
        ("1,234,567.5", None, "1", 1234567.5),
        ("2,1e5", None, "1", 210000),
        ("−010", None, "1", -10),
    ],
)
def test_reading_numbers(read, typed, decimal, other, expected):
    assert read(typed, decimal, other).calcs["x"]["a"] == expected


@pytest.mark.parametrize("other", ["1", "2,5 + 2.5"])
def test_an_ambiguous_number_shows_both_readings(read, other):
    with pytest.raises(InputError, match=r"1200 with a decimal comma, or 1\.2 with"):
        read("1.200", other=other)


def test_thousands_read_as_decimals_earn_a_warning(read):
    assert "read as 200" in read("200.000", "point").warnings[0].message
    assert not read("200.000", "comma").warnings


@pytest.mark.parametrize(
    ("number", "decimals", "text"),
    [
        (1.426666, None, "1,427"),
        (1234567.8, None, "1.234.568"),
        (-1234.5, None, "−1.234,5"),
        (0.00021234, None, "0,0002123"),
        (0.00021234, 2, "0,00021"),
        (-0.004, 2, "−0,0040"),
        (-0.0, None, "0"),
        (-0.0, 2, "0,00"),
        (2.675, 2, "2,68"),
        (0.99999, None, "1"),
        (99999999, None, "99.999.999"),
        (3.125e9, None, "3,125\u00a0×\u00a010⁹"),
        (1.5e-6, None, "0,0000015"),
        (1.5e-7, None, "1,5\u00a0×\u00a010⁻⁷"),
        (1e7 / 3, 12, "3.333.333,33333"),
    ],
)
def test_printing_numbers(number, decimals, text):
    assert format_number(number, decimals) == text


@pytest.mark.parametrize(
    ("spellings", "text", "in_newtons_and_mm"),
    [
        (["kNm", "kN.m", "KN-m", "kN·m", "kN m"], "kNm", 1e6),
        (["MPa", "Mpa", "mpa"], "MPa", 1),
        (["mm2", "mm²", "mm^2"], "mm2", 1),
        (["cm4", "cm⁴"], "cm4", 1e4),
        (["kg/m'", "kg/m", "Kg/m’"], "kg/m", 9.80665e-3),
        (["kNm/m"], "kNm/m", 1e3),
        (["t/m3"], "t/m3", 9806.65e-9),
        (["°", "deg", "derajat"], "deg", math.pi / 180),
        (["km/jam"], "km/jam", 1e6 / 3600),
        (["Hz"], "Hz", 1),
        (["%"], "%", 0.01),
    ],
)
def test_unit_spellings(spellings, text, in_newtons_and_mm):
    assert {run_steps([], a=f"2 {typed}").values["a"].unit for typed in spellings} == {text}
    assert parse_unit(text).scale == pytest.approx(in_newtons_and_mm)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("5 kN/L", "5 kN / L"),
        ("5 mm/T", "5 mm / T"),
        ("5 m-s", "5 m - s"),
        ("2 * m", "2 * m"),
        ("b × d² ÷ 6", "b * d^2 / 6"),
        ("max(0,85; 1, 2)", "max(0.85, 1, 2)"),
        ("a ≤ b", "a <= b"),
    ],
)
def test_where_units_and_numbers_end(typed, meant):
    assert plain(parse(typed)) == meant


@pytest.mark.parametrize(("top", "factor"), [({}, "9.80665"), ({"gravity": "10"}, "10")])
def test_kilograms_are_forces(top, factor):
    calc = {"calc": "x", "given": {"w": "250 kg/m2"}, "steps": [{"let": "q = w", "unit": "kN/m2"}]}
    assert run_content([calc], **top).calcs["x"]["q"] == pytest.approx(250 * float(factor) / 1000)


@pytest.mark.parametrize(
    ("name", "letters"),
    [
        ("phi_Mn", [("φ",), ("M", "n")]),
        ("As_min", [("A", "s,min")]),
        ("fc", [("f", "c", "′")]),
        ("rho_b", [("ρ", "b")]),
        ("beta1", [("β", "1")]),
        ("As_req", [("A", "s,perlu")]),
        ("genteng", [("genteng",)]),
    ],
)
def test_symbols_from_names(name, letters):
    assert symbol_for(name) == tuple(Letter(*letter) for letter in letters)


@pytest.mark.parametrize(
    ("text", "name"), [("f'_c", "fc"), ("f'c", "fc"), ("A_s,min", "As_min"), ("phi M_n", "phi_Mn")]
)
def test_written_symbols(text, name):
    assert read_symbol(text) == symbol_for(name)


def test_an_acceleration_in_g_is_a_plain_number():
    assert run_steps(["SMS = 1.2 * Ss"], Ss="0.5 g")["SMS"] == pytest.approx(0.6)
