"""The inputs that take a user's own names, the id of a calc, or keys of the user's own."""

import pytest

import calcgen
from support import problems_of

FRAME = """\
calcgen: 1
title: Uji
decimal: point
values: {A: 5 m, f: 1.2}
chapters:
  - title: Uji
    content:
      - calc: s
        use: analysis.frame
        with:
          nodes:
            - {name: A, x: 0 m, z: 0 m, support: fixed}
            - {name: 1.10, x: 2 m, z: 0 m}
          sections: [{name: S, b: 300 mm, h: 500 mm, E: 25000 MPa}]
          members:
            - {name: M, i: A, j: 1.10}
          loads:
            - {case: Angin kiri, node: [1.10], FZ: -10 kN}
            - {case: D, member: M, w: 3 kN/m}
          combinations:
            - {name: U, D: f, Angin kiri: 1}
      - {calc: a, given: {M: {data: s.forces, min: M3}}}
"""
TRUSS = """\
calcgen: 1
title: Uji
chapters:
  - title: Uji
    content:
      - {calc: hujan, use: loads.live, with: {use: lobby}}
      - calc: t
        use: analysis.truss
        with:
          section: 2L 50x50x5
          loads: %s
"""


def test_a_name_stays_as_typed_and_a_factor_may_be_a_reference(tmp_path):
    (tmp_path / "project.yaml").write_text(FRAME, encoding="utf-8")
    # A cantilever of 2 m: P L + 1.2 w L² / 2.
    assert calcgen.check(tmp_path).calcs["a"]["M"] == pytest.approx(-(10 * 2 + 1.2 * 3 * 2))


@pytest.mark.parametrize(
    ("typed", "instead", "line", "words"),
    [
        ("j: 1.10", "j: 1.1", 16, "'1.1'"),
        ("j: 1.10", "j: [A]", 16, "takes one value"),
        ("{name: M,", f"{{name: {'M' * 41},", 16, "from 1 to 40 characters"),
        ("node: [1.10]", "node: []", 18, "one name or a list"),
        ("node: [1.10]", "node: [[A]]", 18, "one name or a list"),
        ("member: M", "member: [M, N]", 19, "'N'"),
        ("D: f,", "D: 2 m,", 21, "length"),
        ("D: f,", "D: f, DL: 1,", 21, "'DL'"),
    ],
)
def test_an_error_points_to_its_row(tmp_path, typed, instead, line, words):
    (problem,) = problems_of(tmp_path, FRAME.replace(typed, instead))
    assert problem.line == line
    assert words in problem.message


@pytest.mark.parametrize("link", ["hujan", "tiada", "3 kN", "[hujan]"])
def test_a_link_takes_a_calc_of_its_module(tmp_path, link):
    (problem,) = (each for each in problems_of(tmp_path, TRUSS % link) if each.line == 11)
    assert "'loads' takes" in problem.message
