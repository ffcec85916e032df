import pytest

import calcgen


def given(tmp_path, text, top=""):
    chapter = f"  - title: a\n    content:\n      - {{calc: a, given: {text}}}\n"
    (tmp_path / "project.yaml").write_text(f"calcgen: 1\ntitle: a\n{top}\nchapters:\n{chapter}", encoding="utf-8")
    return calcgen.check(tmp_path)


@pytest.mark.parametrize(
    ("text", "top", "value"),
    [
        ("{x: 32,5 kN/m, y: 1}", "", 32.5),
        ("{x: [1,5 m, 2,5 m]}", "", [1.5, 2.5]),
        ("{x: 1.200, y: 0,5}", "", 1200),
        ("{x: 1.200, y: 0.5}", "", 1.2),
        ("{x: 1.200}", "decimal: comma", 1200),
        ("{x: 1,221}", "", 1.221),
        ("{x: 1,221}", "decimal: point", 1221),
        ("{x: max(2, 3)}", "", 3),
        ("{x: 010}", "", 10),
        ("{x: 1e3}", "", 1000),
        ("{x: {value: 6, unit: m}}", "", 6),
        ("{x: BJ 37}", "", "BJ 37"),
    ],
)
def test_numbers_are_read_as_typed(tmp_path, text, top, value):
    assert given(tmp_path, text, top).calcs["a"]["x"] == value


def test_200_000_read_as_200_earns_a_warning(tmp_path):
    (warning,) = given(tmp_path, "{E: 200.000 MPa}", "decimal: point").warnings
    assert "read as 200" in warning.message
