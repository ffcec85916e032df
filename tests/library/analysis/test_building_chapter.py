"""What the chapter of analysis.building prints. Expected values are worked by hand from the inputs."""

import re
from unittest.mock import patch

import pytest
import yaml

import calcgen
from calcgen.engine.records import Figure, Step, phrase_text
from calcgen.engine.symbols import read_symbol
from support.buildings import IRREGULAR, PLAIN, QUAKE, Run
from support.svg_reading import texts


@pytest.fixture(scope="module")
def irregular():
    return Run(IRREGULAR | QUAKE)


@pytest.fixture(scope="module")
def plain():
    return Run(PLAIN | QUAKE)


def captions(run, start):
    return [each.caption for each in run.records if isinstance(each, Figure) and each.caption.startswith(start)]


def storeys(count, plan=lambda at: {}):
    return [{"name": f"L{at + 1}", "height": "3 m", "qD": "4 kN/m2", "qL": "2 kN/m2"} | plan(at) for at in range(count)]


def test_floors_that_are_alike_share_a_plan():
    run = Run(PLAIN, "walls: [{w: 5 kN/m, storeys: [L2, L4]}]", storeys=storeys(5))
    assert captions(run, "Denah") == [
        "Denah struktur L1 s.d. L5",
        "Denah pembebanan L1, L3, dan L5",
        "Denah pembebanan L2 dan L4",
    ]


@pytest.mark.parametrize(("count", "remark"), [(8, False), (9, True)])
def test_plans_are_bounded_and_the_rest_are_named(count, remark):
    run = Run(PLAIN, spans_x=["4 m"] * 9, storeys=storeys(count, lambda at: {"plan": [f"A1-{'JIHGFEDCB'[at]}3"]}))
    shown = captions(run, "Denah struktur")
    assert len(shown) == 8 and shown[-1] == f"Denah struktur L{count}"
    assert ("Denah struktur L8 berbeda dan tidak ditampilkan." in run.notes) == remark


def test_names_of_beams_are_explained_only_where_there_are_such_beams(irregular, plain):
    for run, count in ((irregular, 5), (plain, 2)):
        examples = re.findall(r"misalnya (?:kolom as )?([\w-]+)", run.notes)
        assert len(examples) == count and {*examples} <= {*run.results("forces")["member"]}


@pytest.mark.parametrize("more", [{}, QUAKE, QUAKE | {"analysis": "static"}])
def test_the_listed_cases_are_those_of_the_results(more):
    run = Run(PLAIN | more)
    listed = {name.strip() for row in run.table("Kasus beban").rows for name in row[0].split(",")}
    assert listed == {case for case in run.results("forces")["case"] if not case[1:].isdigit()}


def test_each_type_of_panel_has_its_loads_and_area():
    run = Run(PLAIN, "panels: [{bays: [A1-B2], qL: 5 kN/m2}], openings: [{bays: [B2-C3], storeys: [L2]}]")
    types = run.table("Tipe beban merata").rows
    assert types[:2] == [["Q1", 125, 3, 1, 2], ["Q2", 125, 3, 1, 5]]
    assert types[2] == ["Q3", pytest.approx(100), pytest.approx(2.4), None, 1]
    assert run.table("Luas panel").rows == [["Atap", "Q3", 72], ["Atap", "Q4", 24], ["L2", "Q1", 48], ["L2", "Q2", 24]]


def test_walls_and_other_loads_are_listed_with_their_places():
    loads = "{case: L, w: 3 kN/m, at: [A2-B2], storeys: [L2]}, {case: D, P: 9 kN, x: 1.5 m, y: 4 m, storeys: [Atap]}"
    run = Run(PLAIN, f"walls: [{{q: 2 kN/m2, along: x, perimeter: true}}], loads: [{loads}]")
    # The wall is 3 − 0.5 m high.
    assert run.table("Beban dinding").rows == [
        ["L2", "D, dinding", "A1-C1, A3-C3", 5, 24, 120],
        ["L2", "L", "A2-B2", 3, 6, 18],
    ]
    assert run.table("Beban terpusat").rows == [["Atap", "D", "(1,5; 4)", 9, 9]]
    assert "2 kN/m² × tinggi bersih" in run.notes


def test_the_listed_live_loads_add_up_to_the_reactions(irregular):
    table = irregular.table("Tipe beban merata")
    live = {row[0]: row[[each.title for each in table.columns].index("Hidup")] or 0 for row in table.rows}

    def floors(names):
        return names.count(" dan ") + 1

    total = sum(floors(names) * live[kind] * area for names, kind, area in irregular.table("Luas panel").rows)
    rows = [*irregular.table("Beban dinding").rows, *irregular.table("Beban terpusat").rows]
    total += sum(floors(row[0]) * row[-1] for row in rows if row[1] == "L")
    assert total == pytest.approx(irregular.total("L"))


def test_what_is_added_to_the_seismic_weight_is_said(irregular, plain):
    assert "sebesar 25% pada Mezanin" in irregular.notes and "40 kN pada Atap" in irregular.notes
    assert "Beban hidup tidak disertakan." in plain.notes


def test_the_two_directions_have_their_own_symbols():
    run = Run(PLAIN | QUAKE, "I_beam: 1, I_column: 1")
    assert run["T_x"] != run["T_y"]
    symbols = [run.sheet.value(name).symbol for name in ("T_x", "T_y", "V_x", "V_y")]
    assert symbols == [read_symbol(each) for each in ("T_x", "T_y", "V_st,x", "V_st,y")]


def test_the_torsion_can_be_followed_from_table_to_table():
    stiff = {"name": "S", "b": "900 mm", "h": "900 mm"}
    run = Run(PLAIN | QUAKE, "columns: [{section: K}, {section: S, lines: [1]}]", sections=[*PLAIN["sections"], stiff])
    assert run["Ax_x"] > 1
    tables = ("Simpangan antartingkat di ujung", "Faktor pembesaran torsi", "Momen torsi tak terduga")
    for drifts, factors, moments, force in zip(
        *(run.table(each).rows for each in tables), run.storeys("Fx")[::-1], strict=True
    ):
        assert drifts[3] == pytest.approx(drifts[1] / drifts[2])
        assert factors[3] == pytest.approx(min(max((factors[1] / (1.2 * factors[2])) ** 2, 1), 3))
        assert moments[2:4] == pytest.approx([0.05 * factors[3] * moments[1], moments[2] * force])


def test_the_charts_show_the_table_of_drifts(plain):
    rows = plain.table("Perpindahan, simpangan").rows[::-1]
    with patch("calcgen.figures.analysis.building.heights.chart_svg", lambda *charts: charts):
        moved, _, shear = (each.series for each in plain.figure("Perpindahan lantai"))
    assert moved[0].x == pytest.approx([0, rows[0][1], rows[1][1]], abs=1e-3) and moved[0].y == (0, 4, 7)
    assert shear[1].x == pytest.approx([0, *[rows[0][-1]] * 2, *[rows[1][-1]] * 2, 0], abs=1e-3)
    assert shear[1].y == (0, 0, 4, 4, 7, 7)


@pytest.mark.parametrize(("base", "columns"), [("fixed", 9), ("pinned", 7)])
def test_pinned_bases_list_no_moments(base, columns):
    assert len(Run(PLAIN, base=base).table("Selubung reaksi").columns) == columns


def test_a_name_with_braces_stays_text():
    floors = [{"name": "{W}", "height": "3 m", "added_weight": "5 kN", "live_share": "0.5"}, *storeys(1)]
    assert "5 kN pada {W}" in Run(PLAIN, storeys=floors).notes


def test_the_second_direction_does_not_repeat_the_first():
    run = Run(PLAIN | QUAKE, "I_beam: 1, I_column: 1")
    labels = [each.value.label for each in run.records if isinstance(each, Step)]
    assert run["T_x"] != run["T_y"] and run["V_x"] == run["V_y"]
    assert (labels.count("Gaya geser dasar seismik"), labels.count("Batas atas koefisien respons")) == (1, 2)


def test_the_printed_formulas_give_the_factors_of_the_combinations(plain):
    rows = plain.table("Faktor beban pada kombinasi").rows
    assert [row[0] for row in rows] == ["U3–U10", "U11–U18", "S3–S10", "S11–S18", "S19–S26"]
    for cell in (cell for row in rows for cell in row[1:]):
        formula, result = phrase_text(cell).replace(",", ".").replace("−", "-").split(" = ")
        formula = formula.replace("×", "*")
        assert eval(formula, {"SDS": 0.8, "ρ": 1.3}) == pytest.approx(float(result), abs=1e-4)


def test_the_stability_of_each_storey_can_be_followed(plain):
    roof, floor = plain.table("Koefisien stabilitas").rows
    assert floor[3] == pytest.approx(roof[2] + floor[2]) == plain.total("D") + plain.total("L")
    for _, height, _, load, drift, shear, theta, *_ in (roof, floor):
        assert theta == pytest.approx(load * drift / (shear * 1e3 * height))


@pytest.mark.parametrize("bays", [2, 3, 13])
def test_the_gravity_reactions_add_up_however_many_are_listed(bays):
    printed = Run(PLAIN, spans_x=["6 m"] * bays).table("Reaksi vertikal").rows
    *rows, total = (half for start in (0, 3) for row in printed if any(half := row[start : start + 3]))
    # The two floors carry 2 and 1 kN/m².
    assert sum(row[2] for row in rows) == pytest.approx(total[2]) == 3 * 6 * bays * 8
    assert (rows[-1][0] == "Tumpuan lain") == (bays == 13)


@pytest.mark.parametrize(
    ("more", "force"), [("", "12 kN"), ("loads: [{case: L, P: 5 kN, x: 3 m, y: 0 m, storeys: Atap}]", "17 kN")]
)
def test_a_secondary_beam_is_a_point_load_on_its_frame(more, force):
    # Its two panels are 3 m by 4 m, so it carries 2 × (4 + 1) / 2 × 1.5 m² at 3.2 kN/m², half of it at each end.
    text = f"secondary_beams: [{{section: B, along: y, hinged: true}}], frames: [1], {more}"
    floor = {"name": "Atap", "height": "3 m", "slab": "100 mm", "qL": "3.2 kN/m2"}
    shown = texts(Run(PLAIN, text, storeys=[floor]).figure("Beban hidup pada portal as 1"))
    assert sorted(each for each in shown if each.endswith(" kN")) == ["12 kN", force]


def test_a_dead_load_that_includes_the_slab_is_not_called_additional(plain):
    bare = {"name": "Atap", "height": "3 m", "rigid": "false"}
    whole = Run(PLAIN, storeys=[*storeys(1), bare])
    for caption in ("Tipe beban merata", "Rincian berat"):
        titles = [[each.title for each in run.table(caption).columns] for run in (plain, whole)]
        assert ["Mati tambahan" in each for each in titles] == [True, False]
    assert [row[3] for row in whole.table("Data tingkat").rows] == [None, 12 * 8]


def test_the_parts_of_the_chapter_are_numbered_sections(tmp_path):
    calc = {"calc": "gedung", "use": "analysis.building", "with": PLAIN}
    project = {"calcgen": 1, "title": "Gedung", "chapters": [{"title": "Analisis", "content": [calc]}]}
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    calcgen.build(tmp_path, tmp_path / "out", only="site")
    pages = "".join(each.read_text(encoding="utf-8") for each in (tmp_path / "out").rglob("*.html"))
    assert re.search(r"<h2[^\n]*1\.3[^\n]*Model struktur", pages)
