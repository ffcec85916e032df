import pytest

import calcgen
from support import run_content, write_project

SHEAR = {"b": "300 mm", "d": "540 mm", "fyt": "280 MPa", "stirrup": "10 mm", "legs": 2, "Vu": "220 kN"}


def test_a_calc_can_refer_to_a_later_one_and_to_project_values():
    content = """
    - {calc: first, steps: [{let: x = k * second.y}]}
    - {calc: second, given: {y: 3 m}}
    """
    result = run_content(content, values={"k": "2 * j", "j": 5})
    assert list(result.calcs) == ["first", "second"]
    assert result.calcs["first"]["x"] == 30


def test_project_values_and_codes_fill_modules_unless_the_calc_has_its_own():
    content = [
        {"calc": "shared", "use": "concrete.beam_shear", "with": SHEAR},
        {"calc": "own", "use": "concrete.beam_shear", "code": "sni 2847-2019", "with": SHEAR | {"fc": "36 MPa"}},
    ]
    calcs = run_content(content, values={"fc": "25 MPa"}, codes={"concrete": "SK SNI T-15-1991-03"}).calcs
    assert calcs["shared"]["Vc"] == pytest.approx(5 / 6 * 300 * 540 / 1000)
    assert calcs["own"]["Vc"] == pytest.approx(0.17 * 6 * 300 * 540 / 1000)


@pytest.mark.parametrize(
    ("expected", "extra", "ok"),
    [("1001.9 mm", {}, True), ("1002.1 mm", {}, False), ("1.01 m", {"tolerance": "1%"}, True), ("1", {}, True)],
)
def test_expect_compares_in_any_unit_to_the_tolerance(expected, extra, ok):
    result = run_content([{"calc": "a", "given": {"x": "1 m"}, "expect": {"x": expected}, **extra}])
    assert (result.ok, result.calcs["a"].ok) == (ok, True)


def test_text_looks_values_up(tmp_path):
    content = """
    - {calc: a, given: {M: 1234.5 kNm}, steps: [{check: M < 1 kNm}]}
    - text: "A {{ a.M }} B {{ a.M | Nm | number }} C {{ a.M | 2 }} D {{ a.ok }} E `{{ a.M }}`"
    """
    built = calcgen.build(write_project(tmp_path, content), tmp_path / "out", only="site")
    html = (built.folder / "bab-1.html").read_text(encoding="utf-8").replace("\u00a0", " ")
    assert 'A 1.234,5 kNm B 1.234.500 C 1.234,50 kNm D <span class="fail">TIDAK AMAN</span> E <code>{{ a.M }}' in html
