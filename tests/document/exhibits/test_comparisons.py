"""Expected differences are worked by hand."""

import pytest

from support import run_content
from support.site_reading import Report, only_error

CALCS = """
- {calc: A, title: Lama, show: none, given: {M: 80 kNm, h: 500 mm, N: 0 kN, T: -10 kNm, bars: 4D19},
   steps: [{check: M <= 70 kNm}]}
- {calc: B, title: Baru, show: none, given: {M: 60 kNm, t: 0.55 m, N: 5 kN, T: -8 kNm, bars: 3D19},
   steps: [{check: M <= 70 kNm}]}
"""
BLOCK = "- {compare: Uji, id: c, from: [A, B], values: [M, {value: [h, t], unit: cm}, N, T, bars], chart: true}\n"


def test_the_table_has_differences_percentages_and_statuses(tmp_path):
    rows = Report(tmp_path, CALCS + BLOCK).tables()[-1]
    assert rows[0] == ["Besaran", "Satuan", "Lama", "Baru", "Selisih", "Selisih (%)"]
    assert [row[1:] for row in rows[1:]] == [
        ["kNm", "80", "60", "−20", "−25,00"],
        ["cm", "50", "55", "5", "10,00"],
        ["kN", "0", "5", "5", "–"],
        ["kNm", "−10", "−8", "2", "20,00"],
        ["–", "4D19", "3D19", "–", "–"],
        ["–", "TIDAK AMAN", "aman", "–", "–"],
    ]


def test_each_unit_has_a_chart_with_the_percentages(tmp_path):
    blocks = Report(tmp_path, CALCS + BLOCK).document.unabridged[-2].blocks
    moments, heights, forces = (block.picture for block in blocks[-3:])
    assert [series.y for series in moments.series] == [(80, -10), (60, -8)]
    assert [chart.series[1].notes for chart in (moments, heights, forces)] == [
        ("−25,00%", "+20,00%"),
        ("+10,00%",),
        ("",),
    ]
    assert all(moments.series[0].marked) and not any(moments.series[1].marked)


def test_differences_can_be_looked_up_before_the_block():
    user = "- {calc: u, given: {p: c.M, q: c.h.difference, r: c.h.b, w: c.M.word}}"
    result = run_content(user + CALCS + BLOCK).calcs["u"]
    assert [result[name] for name in "pqrw"] == [-25, 5, 55, "lebih kecil"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("- {compare: U, from: [A], values: [M]}", "two calcs"),
        ("- {compare: U, from: [A, B], values: [h]}", "no value 'h'"),
        ("- {compare: U, from: [A, B], values: [[h, M]]}", "expected a length"),
        ("- {compare: U, from: [A, B], values: [[M, bars]]}", "cannot be compared"),
        ("- {compare: U, from: [A, B], values: [M, M]}", "cannot name"),
        ("- {compare: U, from: [A, B], values: [M], titles: [x]}", "one title"),
        (BLOCK + "- text: '{{ c.N }}'", "no percentage"),
        (BLOCK + "- text: '{{ c.X }}'", "no value 'X'"),
        ("- {compare: U, id: c, from: [A, B]}\n- text: '{{ c.M }}'", "'values' is missing"),
        ("- {calc: u, given: {M: c.M}}\n- {compare: U, id: c, from: [A, u], values: [M]}", "circular"),
    ],
)
def test_mistakes_are_explained_once(tmp_path, content, message):
    assert message in str(only_error(tmp_path, CALCS + content))
