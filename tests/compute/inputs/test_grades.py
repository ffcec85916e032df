import pytest

import calcgen
from support import run_module, run_steps, write_project

SHEAR = {"b": "300 mm", "d": "440 mm", "fyt": "280 MPa", "stirrup": "10 mm", "Vu": "100 kN"}


@pytest.mark.parametrize("grade", ["K-250", "K250", "k 250", "K–250"])
def test_a_k_grade_converts(grade):
    # By hand: 0.83 × 250 kg/cm² × 0.0980665.
    for calc in (run_steps(["x = 2 * fc"], fc=grade), run_module("concrete.beam_shear", fc=grade, **SHEAR)):
        assert calc.values["fc"].value == pytest.approx(20.3488, abs=1e-4)
    values = run_steps([], mutu=grade, fc="mutu").values
    assert (values["mutu"].value, round(values["fc"].value, 2)) == (grade, 20.35)


@pytest.mark.parametrize("show", ["full", "table", "columns"])
def test_the_page_says_how_each_grade_converts(tmp_path, show):
    (tmp_path / "m.csv").write_text("name;f'c (MPa)\nA;K-300\nB;25\n")
    module = {"use": "concrete.beam_shear", "with": SHEAR, "show": show}
    content = [
        {"calc": "a", **module},
        {"calc": "b", **module, "variants": {"data": "m"}},
        {"calc": "c", "given": {"fc": "25 MPa"}, "variants": [{"fc": "K350"}], "show": show},
    ]
    path = write_project(tmp_path, content, values={"fc": "K-250"}, gravity="10", data={"m": "m.csv"})
    assert calcgen.check(path).calcs["a"].values["fc"].value == pytest.approx(20.75)
    calcgen.build(path, tmp_path / "out", only="site")
    pages = " ".join("".join(page.read_text("utf-8") for page in tmp_path.rglob("*.html")).split())
    for grade in (250, 300, 350):
        assert f"0,83 × {grade} × 0,1 MPa" in pages
