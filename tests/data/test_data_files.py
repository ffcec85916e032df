"""Data files as a user feeds them. Layouts follow SAP2000 and ETABS exports; expected values are read off the rows."""

import datetime
import re
import zipfile

import pytest
from openpyxl import Workbook

import calcgen
from calcgen.data import grid, workbook
from calcgen.library import module as library
from calcgen.library.inputs import Quantity, Rows, Text
from support import write_project

SECTION = "b: 300 mm, h: 500 mm, fc: 25 MPa, fy: 420 MPa, fyt: 280 MPa, bar: 19 mm"
FORCES = ["P", "V2", "V3", "T", "M2", "M3"]
# Member, case, step, station, P, V2, M3. The modal row is the largest, and a station repeats.
ROWS = [
    (1, "Modal", "Mode", 0.2, 900, 900, 900),
    (1, "-1.4X+1.2D", "Max", 0.2, -400, -60, -30),
    (1, "-1.4X+1.2D", "Min", 0.2, -640, -96, -120),
    (1, "1.2D + 1.6L", "", 3, -500, 1e-15, 70),
    (1, "1.2D + 1.6L", "", 3, -500, 10, 75),
    (2, "1.2D + 1.6L", "", 0, 20, 40, -50),
]


def frame_table(layout):
    rows = []
    for member, case, step, station, p, v, m in ROWS:
        kind, forces = "LinModEigen" if step == "Mode" else "Combination", [p, v, 5, 1, 8, m]
        rows.append(
            {
                "etabs": ["Story1", member, case, kind, step, station, *forces],
                "old": ["Story1", str(member), f"{case} {step.replace('Mode', '1')}".strip(), station, *forces],
                "sap": [str(member), station, case, kind.replace("Eigen", "al"), step, *forces],
            }[layout]
        )
    headers, units = {
        "etabs": (["Story", "Beam", "Output Case", "Case Type", "Step Type", "Station"], [""] * 5 + ["m"]),
        "old": (["Story", "Beam", "Load Case/Combo", "Station"], ["", "", "", "m"]),
        "sap": (["Frame", "Station", "OutputCase", "CaseType", "StepType"], ["Text", "m", "Text", "Text", "Text"]),
    }[layout]
    return [["TABLE:  Element Forces - Beams"], headers + FORCES, units + ["KN"] * 3 + ["KN-m"] * 3, *rows]


def save(folder, *tables):
    book = Workbook()
    for number, rows in enumerate(tables, 1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    book.save(folder / "x.xlsx")


def check(folder, content, data="x.xlsx", **top):
    return calcgen.check(write_project(folder, content, data={"x": data}, **top))


def refusal(*arguments, **top):
    with pytest.raises(calcgen.InputError) as caught:
        check(*arguments, **top)
    return str(caught.value)


def page(folder):
    calcgen.build(folder, folder / "out", only="site")
    html = " ".join(path.read_text("utf-8") for path in (folder / "out").rglob("*.html"))
    return " ".join(re.sub(r"<[^>]+>", " ", html).split())


def values(calc, *names):
    return [calc.values[name].value for name in names]


def given(selection):
    return f"- {{calc: a, given: {{v: {{data: x, {selection}}}}}}}"


def picked(folder, selection, data="x.xlsx", **top):
    return check(folder, given(selection), data, **top).calcs["a"].values["v"].value


def beam(rest):
    return f"- {{calc: a, use: concrete.beam, with: {{{SECTION}}}, {rest}}}"


@pytest.mark.parametrize("layout", ["etabs", "old", "sap"])
def test_a_beam_takes_its_envelope_from_every_layout(tmp_path, layout):
    save(tmp_path, frame_table(layout))
    result = check(tmp_path, beam("forces: {data: x, where: {member: 1}}"))
    assert values(result.calcs["a"], "Mu_pos", "Mu_neg", "Vu") == [75, 120, 96]
    assert not result.warnings
    assert picked(tmp_path, "where: {case: -1.4X+1.2D, step: max}, value: M3") == -30
    assert picked(tmp_path, "where: {case: '1.2d*', member: [1]}, min: V2") == 0


def test_the_report_names_the_governing_row_and_counts_modal_rows(tmp_path):
    save(tmp_path, frame_table("etabs"))
    check(tmp_path, beam("forces: {data: x, per: member}"))
    text = page(tmp_path)
    assert "perhitungan untuk Batang 1" in text
    assert "berkas x.xlsx, lembar S1 (4 baris; 1 baris ragam getar (modal) tidak disertakan)" in text
    assert "baris 6 (batang 1, lantai Story1, stasiun 0,2 m, kombinasi -1.4X+1.2D Min)" in text
    assert "nol karena tidak ada M3 positif; terdekat di baris 9" in text


@pytest.mark.parametrize(
    "cases",
    [
        "forces: {data: x, per: member}",
        "variants: {data: x}",
        "forces: {data: x}, variants: [{name: 1}, {name: 2}]",
        "forces: {data: x}, variants: [{name: A, member: 1}, {name: B, forces: {where: {member: 2}}}]",
    ],
)
def test_a_case_for_each_member(tmp_path, cases):
    save(tmp_path, frame_table("sap"))
    calcs = check(tmp_path, beam(cases)).calcs.values()
    assert [values(calc, "Mu_pos", "Mu_neg", "Vu") for calc in calcs] == [[75, 120, 96], [0, 50, 40]]


def test_column_rows_have_compression_positive(tmp_path, monkeypatch):
    seen = []
    forces = [Quantity(name, name, unit, sign="any") for name, unit in (("Pu", "kN"), ("Mux", "kNm"), ("Muy", "kNm"))]
    inputs = [Rows("loads", "Beban", [Text("name", "Nama"), *forces]), Quantity("Vu", "Geser", "kN")]
    column = library.Module("x.column", "Kolom", "", None, inputs, (), "", lambda sheet, _: seen.extend(sheet["loads"]))
    monkeypatch.setattr("calcgen.compute.modules.find_module", lambda _: column)
    save(tmp_path, frame_table("etabs"))
    result = check(tmp_path, "- {calc: a, use: x.column, forces: {data: x, where: {member: 1}}}")
    assert [[cell.data for cell in row.values()] for row in seen[:2]] == [
        ["-1.4X+1.2D Max (baris 5)", 400, -30, 8],
        ["-1.4X+1.2D Min (baris 6)", 640, -120, 8],
    ]
    assert values(result.calcs["a"], "Vu") == [96]
    assert re.search("Tanda gaya aksial P dibalik.*belum tentu bekerja bersamaan", page(tmp_path))


def test_an_envelope_table(tmp_path):
    save(tmp_path, frame_table("old"))
    columns = "[member, count, max(M3), min(M3), max(abs(V2))]"
    check(tmp_path, f"- {{table: Selubung, data: x, group_by: member, columns: {columns}, csv: e.csv}}")
    assert "Sumber: berkas x.xlsx, lembar S1 (5 baris; 1 baris ragam" in page(tmp_path)
    lines = next((tmp_path / "out").rglob("e.csv")).read_text("utf-8-sig").split("\n")
    assert [line.strip() for line in lines[1:3]] == ["1,4,75,-120,96", "2,1,-50,-50,40"]


@pytest.mark.parametrize(
    ("selection", "message"),
    [
        ("max: M33", "x.xlsx, sheet 'S1' has no column 'M33'.*did you mean 'M3'"),
        ("where: {member: 7}, max: M3", "has member '7'.*it has: 1, 2"),
        ("where: {member: 2, step: Max}, max: M3", "has member 2 and step Max"),
        ("where: {case: Modal}, max: M3", "all mode shapes"),
        ("value: M3", "5 rows .* match: 5, 6, 7, 8, 9"),
        ("sum: M3", "differ in 'case'"),
        ("max: T", "sheet 'S1', row 7, column 'T': 'n/a' is not a number"),
        ("max: M2", "row 8, column 'M2': '#ERROR' is not a number"),
        ("max: V3", "row 9, column 'V3': '#ERROR' is not a number"),
        ("table: Story Drift, max: M3", "has no table 'Story Drift'"),
        ("wher: {member: 1}, max: M3", "did you mean 'where'"),
    ],
)
def test_errors_name_the_place(tmp_path, selection, message):
    rows = frame_table("etabs")
    rows[6][9], rows[7][10], rows[8][8] = "n/a", "#REF!", "=A1*2"
    save(tmp_path, rows)
    assert re.search(message, refusal(tmp_path, given(selection)), re.DOTALL)


def test_notes_beside_and_below_are_counted(tmp_path):
    rows = frame_table("etabs")
    rows[4] += [None, "cek", 5000]
    save(tmp_path, [*rows, [], ["Catatan"], [None] * 10 + ["maks", 5000]])
    result = check(tmp_path, given("max: M3"))
    assert values(result.calcs["a"], "v") == [75]
    assert re.search(r"2 rows outside the table \(11, 12\).*1 row with cells beside", str(result.warnings))


def test_a_table_without_rows_or_units(tmp_path):
    save(tmp_path, frame_table("sap")[:3])
    assert "has headers but no rows" in refusal(tmp_path, given("max: M3"))
    save(tmp_path, frame_table("sap")[1:2] + frame_table("sap")[3:])
    assert "has no unit" in refusal(tmp_path, beam("forces: {data: x}"))
    result = check(tmp_path, beam("forces: {data: x}"), {"file": "x.xlsx", "units": ["kgf", "m"]})
    assert values(result.calcs["a"], "Vu") == [pytest.approx(96 * 0.00980665)]


CLEAN = "nama,b (mm),Mu+ (kNm)\nBé,1200,-21.4\nB2,300,1234.5\n"
SEMICOLONS = "nama;b (mm);Mu+ (kNm)\nBé;1.200;-21,4\nB2;300;1.234,5\n"


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.replace("\n", "\r\n").encode(encoding) for encoding in ("utf-8-sig", "utf-16", "cp1252")),
        SEMICOLONS,
        "sep=;\n" + SEMICOLONS,
        SEMICOLONS.replace(";", "\t").replace("1.2", "1\u00a02").replace("-", "−"),
        "Daftar balok, lantai 2;;\n;;\n" + SEMICOLONS.replace("\n", "\n\n"),
        CLEAN.replace("1200", '"1,200"').replace("b (mm),Mu+ (kNm)", " B [MM] , MU+ [KN-M]"),
        CLEAN.replace("b (mm),Mu+ (kNm)", "b,Mu_pos\n,mm,kNm"),
    ],
)
def test_files_as_people_save_them(tmp_path, content):
    (tmp_path / "x.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    result = check(tmp_path, "- {calc: a, variants: {data: x}, steps: [{let: F = Mu_pos / b, unit: kN}]}", "x.csv")
    assert [values(calc, "b", "Mu_pos") for calc in result.calcs.values()] == [[1200, -21.4], [300, 1234.5]]
    assert not result.warnings


def test_an_ambiguous_number_asks_for_the_mark(tmp_path):
    (tmp_path / "x.csv").write_text("nama;P (kN)\nK1;1.200\n")
    assert "row 2, column 'P': '1.200' is ambiguous: 1200 or 1.2" in refusal(tmp_path, given("max: P"), "x.csv")
    assert picked(tmp_path, "max: P", "x.csv", decimal="comma") == 1200
    assert picked(tmp_path, "max: P", {"file": "x.csv", "decimal": "point"}) == 1.2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,Mu (kNm)\nB1,21,4\n", "row 2 has 3 cells under 2 headers"),
        ("name,Mu\nB1,21\n", "row 2, column 'Mu' has no unit"),
        ("name,Mu\nB1,fc * 2\n", "'fc * 2' is not a number"),
        ("name,Mu (kNm),D (mm)\nB1,21,19\n", "the column 'D' is no input"),
    ],
)
def test_a_doubtful_list_of_cases_is_refused(tmp_path, text, message):
    (tmp_path / "x.csv").write_text(text)
    calc = "- {calc: a, use: concrete.beam_flexure, with: {b: 0.3 m, h: 0.5 m, bar: 19 mm}, variants: {data: x}}"
    assert message in refusal(tmp_path, calc, "x.csv", values={"fc": "25 MPa", "fy": "420 MPa"})


def test_text_is_never_a_reference(tmp_path):
    save(tmp_path, [["name", "ket", "L (m)"], ["A", "fc", "2,5"], ["B", "1/0", 3]])
    calc = "- {calc: a, tags: ket, variants: {data: x}, steps: [{let: y = 2 * L}]}"
    calcs = check(tmp_path, calc, values={"fc": "25 MPa"}).calcs.values()
    assert [values(each, "ket", "L") for each in calcs] == [["fc", 2.5], ["1/0", 3]]


def test_limits(tmp_path, monkeypatch):
    book = Workbook()
    book.active["A1"], book.active["A2"], book.active["XFD1048576"] = "P", 1, 1
    book.save(tmp_path / "x.xlsx")
    assert "spans 1048576 rows and 16384 columns" in refusal(tmp_path, given("max: P"))
    save(tmp_path, frame_table("sap"))
    monkeypatch.setattr(grid, "MOST_ROWS", 6)
    assert picked(tmp_path, "max: P") == 20
    monkeypatch.setattr(grid, "MOST_ROWS", 5)
    assert "over 5 rows" in refusal(tmp_path, given("max: P"))
    monkeypatch.setattr(workbook, "LARGEST_UNPACKED", 1 << 20)
    with zipfile.ZipFile(tmp_path / "x.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/more.xml", b" " * (1 << 20))
    assert "unpacks to over 1 MB" in refusal(tmp_path, given("max: P"))
    (tmp_path / "x.xlsx").write_bytes((tmp_path / "x.xlsx").read_bytes()[:900])
    assert "is damaged" in refusal(tmp_path, given("max: P"))


DRIFTS = [
    ["TABLE:  Story Drifts"],
    ["Story", "Output Case", "Case Type", "Step Type", "Direction", "Drift", "Drift/", "Z"],
    ["", "", "", "", "", "", "", "m"],
    ["L1", "EQX", "LinStatic", "Step By Step", "X", 0.002, "1/500", 4],
    ["L2", "Modal", "LinModEigen", "Mode", "X", 0.1, "1/10", 7],
    ["L2", "EQX", "LinStatic", "Step By Step", "X", 0.001, "1/1000", 7],
    ["L1", "EQX", "LinStatic", "Step By Step", "X", 0.0018, "1/556", 4],
    ["L2", "EQX", "LinStatic", "Step By Step", "Y", 1e-6, datetime.date(2000, 1, 1), 7],
]
STOREY_FORCES = [
    ["TABLE:  Story Forces"],
    ["Story", "Output Case", "Location", "P", "VX", "VY"],
    ["", "", "", "kN", "kN", "kN"],
    *(
        [storey, case, location, p - 100 * (location == "Top" and p > 0), v, 0]
        for storey, case, p, v in [
            ("L2", "D+L", 2000, 0),
            ("L2", "EQX", 0, -100),
            ("L1", "D+L", 5000, 0),
            ("L1", "EQX", 0, -200),
        ]
        for location in ("Top", "Bottom")
    ),
]
HEIGHTS = "{height: 3 m}, {name: L1, height: 4 m}"


def seismic(folder, module, inputs):
    return check(folder, f"- {{calc: a, use: seismic.{module}, with: {{{inputs}}}}}").calcs["a"]


def test_drift_from_a_workbook(tmp_path):
    save(tmp_path, STOREY_FORCES, DRIFTS)
    rows = f"[{{data: x, table: Story Drifts}}, {HEIGHTS}]"
    calc = seismic(tmp_path, "drift", f"Cd: 5.5, Ie: 1, risk_category: II, KDS: C, storeys: {rows}")
    # 0.002 × 4000 mm × 5.5
    assert values(calc, "top_storey", "storey_x", "Delta_x") == ["L2", "L1", pytest.approx(44)]
    assert "Delta_y" not in calc.values


def test_p_delta_joins_three_selections(tmp_path):
    save(tmp_path, STOREY_FORCES, DRIFTS)
    forces = ", ".join(f"{{data: x, table: Story Forces, where: {{case: {case}}}}}" for case in ("D+L", "EQX"))
    calc = seismic(tmp_path, "p_delta", f"Cd: 5.5, Ie: 1, storeys: [{{data: x, table: S2}}, {forces}, {HEIGHTS}]")
    # P × drift ratio / V = 5000 × 0.002 / 200
    assert values(calc, "theta_x") == [pytest.approx(0.05)]


@pytest.mark.parametrize("scale", [1, 100])
def test_modal_mass_as_ratios_or_percentages(tmp_path, scale):
    ratios = [(1, 0.8, 0.7, 0.1, 0.7, 0.1), (2, 0.5, 0.22, 0.75, 0.92, 0.85)]
    rows = [[mode, period, *(each * scale for each in rest)] for mode, period, *rest in ratios]
    save(tmp_path, DRIFTS, [["Mode", "Period", "UX", "UY", "SumUX", "SumUY"], *rows, [None, None, scale]])
    assert [each.ok for each in seismic(tmp_path, "modal_mass", "modes: {data: x}").checks] == [True, False]


def storeys_seen(folder, monkeypatch, **units):
    seen = []
    columns = [Text("name", "Nama"), *(Quantity(name, name, unit, optional=True) for name, unit in units.items())]
    inputs = [Rows("storeys", "Tingkat", columns)]
    probe = library.Module("x.probe", "", "", None, inputs, (), "", lambda sheet, _: seen.extend(sheet["storeys"]))
    monkeypatch.setattr("calcgen.compute.modules.find_module", lambda _: probe)
    check(folder, "- {calc: a, use: x.probe, with: {storeys: {data: x}}}")
    return [[cell.data for cell in row.values()] for row in seen]


@pytest.mark.parametrize(("unit", "mass"), [("kg", 50_000), ("N-s²/mm", 50), ("tonf-s²/m", 50 / 9.80665)])
def test_mass_in_any_unit(tmp_path, monkeypatch, unit, mass):
    save(tmp_path, [["Story", "UX", "UY", "UZ"], ["", unit, unit, unit], ["L1", mass, mass, 0], ["Base", 1, 1, 0]])
    (row,) = storeys_seen(tmp_path, monkeypatch, mass="kg", weight="kN")
    assert row == ["L1", pytest.approx(50_000), pytest.approx(490.3325)]


@pytest.mark.parametrize(
    ("headers", "rows", "units", "expected"),
    [
        (
            ["Direction", "Max Drift (mm)", "Avg Drift (mm)"],
            [["EQX", "X", 12, 11], ["EQX+e", "X", 11, 8], ["EQY", "X", 0.9, 0.1], ["EQY", "Y", 9, 9]],
            {"drift_max_x": "mm", "drift_avg_x": "mm"},
            [11, 8],
        ),
        (
            ["Shear X (kN)", "Stiff X (kN/m)", "Shear Y (kN)", "Stiff Y (kN/m)"],
            [["EQX", 100, 5000, 1, 20], ["EQY", 0, 0, 100, 7000]],
            {"stiffness_x": "kN/m", "stiffness_y": "kN/m"},
            [5000, 7000],
        ),
        (["Ux (m)", "Uy (m)"], [["EQX", -0.012, 0], ["EQY", 0, 0.009]], {"delta_x": "mm", "delta_y": "mm"}, [12, 9]),
    ],
)
def test_a_direction_comes_from_the_cases_that_load_it(tmp_path, monkeypatch, headers, rows, units, expected):
    save(tmp_path, [["Story", "Output Case", *headers], *(["L1", *row] for row in rows)])
    assert storeys_seen(tmp_path, monkeypatch, **units) == [["L1", *expected]]


def test_a_project_value_names_its_row_where_it_is_used(tmp_path):
    save(tmp_path, [frame_table("sap")[0], ["Gedung A"], *frame_table("sap")[1:]])
    moment = {"data": "x", "max": "M3", "label": "Momen"}
    result = check(tmp_path, "- {calc: a, steps: [{let: y = 2 * M}]}", values={"M": moment})
    assert values(result.calcs["a"], "y") == [150]
    assert "M3 terbesar dari berkas x.xlsx, lembar S1, baris 9 (batang 1, stasiun 3 m" in page(tmp_path)
