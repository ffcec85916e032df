"""What the members of a special moment frame tabulate, draw and say. Worked by hand."""

from types import SimpleNamespace

import pytest
from pytest import approx

from calcgen.engine.sheet import Sheet
from support.frame_members import area, beam, column, joint, old_joint

FRAMES = "calcgen.library.concrete.frames"
checked = beam.but(bar=None, bars_neg="5D22", bars_pos="3D22")


@pytest.fixture
def page(monkeypatch):
    """Runs a member, and gives its first table of each caption, the arguments of its drawings, and its sentences."""
    for drawing in ("beam.procedure.beam_svg", "beam.procedure.sections_svg", "column.procedure.column_svg"):
        monkeypatch.setattr(f"{FRAMES}.{drawing}", lambda *arguments: arguments)
    monkeypatch.setattr(f"{FRAMES}.joint.procedure.joint_svg", lambda *arguments: arguments)

    def read(member, **changes):
        seen = SimpleNamespace(tables={}, figures=[], notes=[], recap=[])

        def table(_, caption, columns, rows, marked=(), source=""):
            seen.tables.setdefault(caption, (rows, marked))

        monkeypatch.setattr(Sheet, "table", table)
        monkeypatch.setattr(Sheet, "figure", lambda _, caption, draw: seen.figures.append(draw))
        monkeypatch.setattr(Sheet, "note", lambda _, text: seen.notes.append(text))
        monkeypatch.setattr(Sheet, "recap", lambda _, size, *details: seen.recap.extend(details))
        seen.result = member(**changes)
        seen.text = " ".join(seen.notes)
        return seen

    return read


def test_a_beam_is_drawn_with_its_bars_and_zones(page):
    elevation, sections = page(checked, bars_neg_mid="2D22").figures
    h, zones, top, bottom = elevation()
    assert (h, zones.length, zones.end_length, zones.end.spacing, zones.middle.spacing) == (600, 5500, 1200, 130, 260)
    assert (top, bottom) == (["5D22", "2D22", "5D22"], ["3D22"] * 3)
    assert [[(row.number, row.level) for row in each.rows] for each in sections()] == [
        [(5, 539), (3, 61)],
        [(2, 539), (3, 61)],
    ]


@pytest.mark.parametrize(("qu", "said"), [(35, False), (70, True)])
def test_the_recap_gives_the_reach_of_hoops_that_run_past_the_hinge(page, qu, said):
    assert any("{l_hoops}" in line for line in page(checked, qu=f"{qu} kN/m").recap) is said


def test_a_columns_table_of_loads(page):
    loads = [{"Pu": "4000 kN"}, {"Pu": "0 kN", "Mux": "-300 kNm", "Muy": "400 kNm"}]
    seen = page(column, loads=loads, Pu="100 kN", Mu="10 kNm")
    (axial, bent, last), marked = seen.tables["Kekuatan kolom terhadap beban terfaktor"]
    squash = 0.65 * 0.8 * (25.5 * (600**2 - area(12, 25)) + 420 * area(12, 25)) / 1000
    assert axial[1:] == approx([4000, 0, 0, squash, 0, 4000 / squash])
    assert bent[1:] == approx([0, 300, 400, 0, 500 / seen.result["ratio"], seen.result["ratio"]])
    assert ([axial[0], bent[0], last[0]], marked) == (["1", "2", "3"], [(1, 6)])


def test_a_columns_table_of_bar_forces_begins_with_the_row_that_is_worked(page):
    seen = page(column)
    rows, _ = seen.tables["Gaya tulangan kolom"]
    assert [row[0] for row in rows] == ["1", "2", "3", "4", "Jumlah"]
    assert [row[1] for row in rows[:-1]] == approx([65.5 + 469 * index / 3 for index in range(4)])
    assert (seen.result["d1_below"], seen.result["As1_below"]) == approx((65.5, area(4, 25)))
    assert "Momen pada gaya aksial ekstrem" not in seen.tables


def test_a_columns_table_of_moments_marks_the_weaker_end_of_its_loads(page):
    rows, marked = page(column, loads=[{"Pu": "300 kN"}]).tables["Momen pada gaya aksial ekstrem"]
    assert rows == [(load, approx(column(Pu=f"{load} kN")["Mnc"])) for load in (300, 1800)]
    assert marked == [(0, 1)]


@pytest.mark.parametrize(("lu", "has_middle"), [(1200, False), (1201, True)])
def test_a_column_has_a_middle_only_between_its_two_end_zones(page, lu, has_middle):
    seen = page(column, lu=f"{lu} mm")
    cut, zones, _ = seen.figures[0]()
    assert (zones.middle is not None, "setinggi kolom" not in seen.notes[-1]) == (has_middle, has_middle)
    assert (cut.edge, cut.bars, zones.end_length) == (65.5, (4, 4), 600)


@pytest.mark.parametrize(("lu", "said"), [(2939, False), (2940, True)])
def test_a_columns_end_hoops_are_prescribed_over_a_lap_that_fits(page, lu, said):
    # A lap of D25 is 1470 mm long.
    assert ("pada lewatan" in page(column, lu=f"{lu} mm").notes[-1]) is said


@pytest.mark.parametrize(("bars", "staggered"), [("20D30", False), ("20D31", True)])
def test_a_columns_laps_are_staggered_above_four_per_cent(page, bars, staggered):
    assert ("Lewatan dibuat berselang-seling" in page(column, bars=bars, lu="4 m").text) is staggered


@pytest.mark.parametrize(
    ("changes", "row"),
    [
        ({}, 0),
        ({"transverse_beams": 1}, 1),
        ({"transverse_beams": None, "bt": None}, 2),
        ({"bt": "449 mm"}, 2),
        ({"bt": "449 mm", "confinement": "four"}, 2),
        ({"bb": "449 mm"}, 2),
        ({"bb": "449 mm", "confinement": "four"}, 2),
        ({"bb": None, "bj": "600 mm", "storey_height": None}, 2),
        ({"bb": "449 mm", "bt": "449 mm"}, 3),
    ],
)
def test_a_joints_table_marks_the_faces_that_are_confined(page, changes, row):
    enclosed = joint.but(bb="450 mm", transverse_beams=2, bt="450 mm")
    rows, marked = page(enclosed, **changes).tables["Faktor kuat geser join"]
    assert ([factor for _, factor in rows], marked) == ([1.7, 1.2, 1.2, 1.0], [(row, 1)])


@pytest.mark.parametrize(
    ("changes", "layers"),
    [
        ({"stirrups": "4D13-60"}, 8),
        ({"column_bars": None, "hb": "1000 mm"}, 8),
        ({"stirrups": "4D13-1000"}, 1),
    ],
)
def test_a_joint_is_drawn_with_hoops_over_four_fifths_of_its_depth(page, changes, layers):
    assert page(joint, **changes).figures[0]()[3] == layers


@pytest.mark.parametrize(("hb", "said"), [(None, False), ("525 mm", False), ("526 mm", True)])
def test_an_old_joint_deeper_than_its_width_is_cautioned(page, hb, said):
    assert ("Perhatian" in page(old_joint, hb=hb).text) is said


@pytest.mark.parametrize(("position", "interior"), [(None, True), ("exterior", False)])
def test_an_old_joint_is_drawn_with_its_layers(page, position, interior):
    assert page(old_joint, position=position, layers=5).figures[0]()[:4] == (450, None, interior, 5)
