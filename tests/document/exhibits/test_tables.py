"""Expected figures are worked by hand from M = q L² / 8."""

import pytest

from support.site_reading import Report, only_error

STUDY = """
- calc: s
  show: none
  grid: {q: [8 kN/m, 16 kN/m], L: [2 m, 4 m]}
  steps: [{let: M = q * L^2 / 8, unit: kNm, label: Momen}, {check: M <= 20 kNm, label: Lentur}]
"""


def table(folder, keys, before=STUDY):
    return Report(folder, f"{before}- {{table: Uji, {keys}}}").tables()[-1]


def chart(folder, keys):
    return Report(folder, f"{STUDY}- {{chart: Uji, from: s, {keys}}}").document.unabridged[-2].blocks[-1].picture


def test_typed_rows_with_groups_a_computed_column_and_a_total(tmp_path):
    columns = """[Lapis, {name: t, unit: m, group: Data}, {name: w, unit: kN/m3, group: Data},
                  {value: t * w, title: Beban, unit: kN/m2, total: true}]"""
    rows = table(tmp_path, f"rows: [[Pelat, 120 mm, 24], [Spesi, 0.02, 21]], columns: {columns}", "")
    assert rows[0] == ["Lapis", "Data", "Beban (kN/m²)"]
    assert rows[2:] == [["Pelat", "0,12", "24", "2,88"], ["Spesi", "0,02", "21", "0,42"], ["Jumlah", "", "", "3,30"]]


def test_text_that_starts_with_a_number_stays_text(tmp_path):
    rows = table(tmp_path, "rows: [{a: 5D19, b: 3 lantai, c: 30/50}, {a: D10-150, c: <b>}]", "")
    assert rows[1:] == [["5D19", "3 lantai", "30/50"], ["D10-150", "–", "<b>"]]


def test_lists_and_row_numbers(tmp_path):
    rows = table(tmp_path, "lists: {h: [4 m, 800 cm], W: [10 kN, 20 kN]}, columns: [no, h, W * h]", "")
    assert rows[1:] == [["1", "4", "40"], ["2", "8", "160"]]


def test_single_values(tmp_path):
    rows = table(tmp_path, "values: [s.2.M, {value: s.failed, title: Gagal}]")
    assert [rows[1], rows[2][::2]] == [["Momen", "M", "16", "kNm"], ["Gagal", "1"]]


@pytest.mark.parametrize(
    ("keys", "moments"),
    [
        ("where: M > 5 kNm, sort: -M", ["32", "16", "8"]),
        ("where: {L: 200 cm}", ["4", "8"]),
        ("where: {ok: false}", ["32"]),
        ("sort: [L, -q]", ["8", "4", "32", "16"]),
    ],
)
def test_where_and_sort(tmp_path, keys, moments):
    assert [row[0] for row in table(tmp_path, f"from: s, columns: [M], {keys}")[1:]] == moments


def test_a_group_takes_its_worst_status_though_no_column_asks_for_it(tmp_path):
    rows = table(tmp_path, "from: s, group_by: q, columns: [q, count, max(M)]")
    assert rows[1:] == [["8", "2", "16", "aman"], ["16", "2", "32", "TIDAK AMAN"]]


def test_a_group_of_one_can_be_summed(tmp_path):
    rows = table(tmp_path, "from: s, where: M < 20 kNm, group_by: q, columns: [q, sum(M), max(M)]")
    assert rows[1:] == [["8", "20", "16"], ["16", "8", "8"]]


def test_across(tmp_path):
    rows = table(tmp_path, "from: s, group_by: q, across: L, columns: [M]")
    assert rows[0][1:] == ["L = 2 m", "L = 4 m"]
    assert rows[3] == ["16", "8", "aman", "32", "TIDAK AMAN"]


def test_per_makes_a_range_of_tables_and_one_csv(tmp_path):
    blocks = "- {table: Momen, id: t, from: s, per: q, columns: [L, M / 3], csv: m.csv}\n- text: Lihat @t."
    report = Report(tmp_path, STUDY + blocks)
    assert "Tabel 1.2 Momen untuk q = 16 kN/m" in report.text()
    assert "Lihat Tabel 1.1 dan 1.2." in report.text()
    lines = report.document.attachments["m.csv"].decode("utf-8-sig").splitlines()
    assert len(lines) == 5
    assert lines[1].startswith("8,2,1.33333333")
    assert lines[4].endswith("TIDAK AMAN")


def test_csv_follows_the_decimal_mark_and_holds_no_formula(tmp_path):
    content = [{"table": "T", "rows": [{"a": "=1+1", "b": "1,5"}], "csv": "t.csv"}]
    assert Report(tmp_path, content, decimal="comma").document.attachments["t.csv"].endswith(b"'=1+1;1,5\r\n")


@pytest.mark.parametrize(("kind", "style"), [("line", "line"), ("bar", "bars"), ("scatter", "points")])
def test_charts_mark_failed_cases(tmp_path, kind, style):
    series = chart(tmp_path, f"kind: {kind}, x: L, y: M, series: q").series
    assert [(each.style, each.y, each.marked) for each in series] == [
        (style, (4, 16), (False, False)),
        (style, (8, 32), (False, True)),
    ]


def test_audit(tmp_path):
    content = """
    - {calc: a, steps: [{let: M = 8 kN * 2 m, unit: kNm}, {let: V = 8 kN}], expect: {M: 20 kNm, V: 8000 N}}
    - audit: Audit
    """
    rows = Report(tmp_path, content).tables()[0]
    assert rows[1][1:] == ["M (kNm)", "20", "16", "−20,00", "TIDAK SESUAI"]
    assert rows[2][2:] == ["8", "8", "0,00", "sesuai"]


def test_a_recap_keeps_a_failed_calc_that_chose_nothing(tmp_path):
    beam = "{b: 300 mm, h: 500 mm, fc: 25 MPa, fy: 420 MPa, bars: 4D19}"
    content = f"{STUDY}- {{calc: B1, use: concrete.beam_flexure, show: none, with: {beam}}}\n- recap: Rekap"
    failed, chosen = Report(tmp_path, content).tables()[0][1:]
    assert (failed[1], failed[-1]) == ("s, kasus 4 (q = 16 kN/m dan L = 4 m)", "TIDAK AMAN")
    assert "4D19" in chosen[3]


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("{table: T}", "one source of rows"),
        ("{table: T, from: x}", "unknown calc"),
        ("{table: T, from: s, columns: [Mx]}", "unknown name"),
        ("{table: T, from: s, columns: [M + L]}", ""),
        ("{table: T, from: s, where: {ok: 1}}", "no row"),
        ("{table: T, from: s, where: {x: 1}}", "no 'x'"),
        ("{table: T, from: s, where: M}", "compar"),
        ("{table: T, from: s, across: L}", "group_by"),
        ("{table: T, from: s, columns: [{value: name, total: true}]}", "total"),
        ("{table: T, from: s, csv: ../a.csv}", "plain file name"),
        ("{table: T, rows: [[1, 2], [3]], columns: [a, b]}", "cells"),
        ("{table: T, rows: [[1, 2]], columns: [a, b], sort: a}", "no names"),
        ("{table: T, rows: [[1, 2], {a: 1}], columns: [a, b]}", "cells"),
        ("{table: T, lists: {a: [1, 2], b: [x]}}", "length"),
        ("{table: T, lists: {a: []}}", "no row"),
        ("{table: T, values: [s.count], sort: a}", "values"),
        ("{chart: C, from: s, x: L, y: name}", "number"),
        ("{chart: C, from: s, x: L, y: [M, L]}", ""),
        ("{chart: C, from: s, x: L, y: M, kind: bar}", "share one bar"),
        ("{chart: C, from: s, x: L, y: M, series: z}", "no 'z'"),
        ("{chart: C, from: s, x: q, y: M, group_by: q}", "is a list"),
        ("{audit: A}", "expect"),
    ],
)
def test_each_mistake_gives_one_error(tmp_path, block, message):
    assert message in only_error(tmp_path, f"{STUDY}- {block}").message
