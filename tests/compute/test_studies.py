"""Expected figures are worked by hand from M = q L² / 8."""

from itertools import product

import pytest

import calcgen
from support import run_content, write_project
from support.site_reading import Report, only_error

STEPS = [{"let": "M = q * L^2 / 8", "unit": "kNm", "label": "Momen"}, {"check": "M <= 20 kNm", "label": "Lentur"}]
SHEET = {"title": "Momen", "inputs": {"q": "kN/m", "L": {"unit": "m", "default": "2 m"}}, "steps": STEPS}
MODES = ("full", "three_lines", "one_line", "table", "columns", "none")


def study(**keys):
    return [{"calc": "s", "given": {"q": "8 kN/m"}, "steps": STEPS, "grid": {"L": ["2 m", "600 cm"]}} | keys]


@pytest.mark.parametrize(("show", "first"), list(product(MODES, ("full", "table", "columns", "none"))))
def test_no_mode_hides_a_failure(tmp_path, show, first):
    for spans in (["2 m", "6 m"], ["6 m", "2 m"]):
        report = Report(tmp_path, study(show=show, first=first, outputs="M", grid={"L": spans}))
        assert "TIDAK AMAN" in report.text()
        assert report.tables("ringkasan")[0][1][1:] == ["Lentur", "1,80", "TIDAK AMAN"]


@pytest.mark.parametrize("show", MODES)
def test_no_mode_hides_the_failure_of_one_calc(tmp_path, show):
    assert "TIDAK AMAN" in Report(tmp_path, study(show=show, grid={}, given={"q": "8 kN/m", "L": "6 m"})).text()


def test_columns_tell_numbered_cases_apart_in_one_unit(tmp_path):
    rows = Report(tmp_path, study(outputs="M")).tables()[0]
    assert [row[1:] for row in rows[1:3]] == [["L", "2", "6", "m"], ["Momen, M", "4", "36", "kNm"]]


def test_the_second_of_two_cases_has_a_heading(tmp_path):
    assert "Kasus 2</h4>" in Report(tmp_path, study(first="full", show="one_line")).html()


def test_variants_with_a_range_a_tag_and_their_own_expect():
    variants = [
        {"name": "A", "zona": "tepi", "L": "2 m", "expect": {"M": "4 kNm"}},
        {"name": "B", "q": "16 kN/m"},
    ]
    result = run_content(
        study(variants=variants, tags="zona", grid={"L": {"from": "1 m", "to": "2 m", "step": "50 cm"}})
    )
    assert {name: calc["M"] for name, calc in result.calcs.items()} == {"s.A_tepi": 4, "s.2": 2, "s.3": 4.5, "s.4": 8}
    assert result.ok


def test_a_varied_project_value_keeps_its_label(tmp_path):
    report = Report(tmp_path, study(), values={"L": {"value": "9 m", "label": "Bentang"}})
    assert ["1", "Bentang, L", "2", "6", "m"] in report.tables()[0]


def test_a_grid_may_feed_only_a_given_or_a_sheet():
    calc = {"calc": "s", "given": {"q": "2 * w"}, "grid": {"w": ["4 kN/m"], "L": ["4 m"]}}
    result = run_content([calc | {"steps": [{"use": "momen", "as": "m"}]}], sheets={"momen": SHEET})
    assert result.calcs["s.1"]["m.M"] == 16


def test_a_step_id_numbers_the_first_case_only(tmp_path):
    steps = [STEPS[0] | {"id": "momen"}]
    text = Report(tmp_path, [*study(steps=steps, show="full"), {"text": "Lihat @momen."}]).text()
    assert (text.count("(1.1)"), text.count("(1.2)")) == (1, 0)
    assert "Lihat Persamaan 1.1." in text


def test_a_sheet_from_a_file_uses_another_and_passes_its_failure_on(tmp_path):
    files = {"luar.yaml": "inputs: {q: kN/m}\nsteps: [{use: momen, as: m, with: {L: 6 m}}, {let: M2 = 2 * m.M}]"}
    content = [{"calc": "a", "use": "luar", "with": {"q": "8 N/mm"}}, {"text": "Hasil {{ a.M2 }}, {{ a.ok }}."}]
    report = Report(tmp_path, content, files, sheets={"momen": SHEET, "luar": "luar.yaml"})
    assert "Hasil 72 kNm, TIDAK AMAN." in report.text()


def test_a_default_input_is_reported(tmp_path):
    report = Report(tmp_path, [{"calc": "a", "use": "momen", "with": {"q": "8 kN/m"}}], sheets={"momen": SHEET})
    assert "2 m (nilai bawaan)" in report.text()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"grid": {"L": ["2 m"], "Momen": ["1", "2"]}}, "no input"),
        ({"grid": {"L": {"from": "2 m", "to": "1 m", "step": "1 m"}}}, "never reaches"),
        ({"grid": {"L": []}}, "needs values"),
        ({"grid": {"L": ["2 m", "3 kN"]}}, "case 2"),
        ({"variants": ["A"]}, "list of mappings"),
        ({"outputs": "Mx"}, "no value"),
        ({"show": "tabel"}, "choices"),
        ({"show": "table", "cite": {"M": "hilang"}}, "refers to nothing"),
        ({"show": "table", "steps": [STEPS[0] | {"id": "m"}]}, "not printed"),
        ({"grid": {}, "first": "full"}, "several cases"),
    ],
)
def test_each_mistake_in_a_study_gives_one_error(tmp_path, keys, message):
    assert message in only_error(tmp_path, study(**keys)).message


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        ("hilang.yaml", "no file"),
        (SHEET | {"steps": [{"use": "momen", "as": "x"}]}, "circular"),
        (SHEET | {"steps": [{"let": "M = q * x"}]}, "unknown name"),
        (SHEET | {"steps": [STEPS[0] | {"id": "m"}]}, "no id"),
        (SHEET | {"inputs": {"q": "kNN", "L": {"default": "2"}}}, "kNN"),
    ],
)
def test_a_broken_sheet_used_twice_gives_one_error(tmp_path, sheet, message):
    content = [{"calc": name, "use": "momen", "with": {"q": "8 kN/m"}} for name in "ab"]
    assert message in only_error(tmp_path, [*content, {"recap": "R"}], sheets={"momen": sheet}).message


def test_a_case_that_its_author_calls_kasus_is_still_named_with_its_calc(tmp_path):
    calc = "- {calc: a, title: Balok, variants: [{name: Kasus A, x: 1}, {name: B2, x: 1}], steps: [{check: x < 2}]}"
    assert [row[0] for row in Report(tmp_path, calc).tables("ringkasan")[0][1:]] == ["Balok, kasus a", "B2"]


def test_an_empty_cell_is_named(tmp_path):
    (tmp_path / "d.csv").write_text("name,b (mm),L (m)\nA,300,\nB,300,4\n")
    calc = {"calc": "a", "variants": {"data": "d"}, "steps": [{"let": "x = L / b"}]}
    with pytest.raises(calcgen.InputError, match="left empty: L"):
        calcgen.check(write_project(tmp_path, [calc], data={"d": "d.csv"}))
