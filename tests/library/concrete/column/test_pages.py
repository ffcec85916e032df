"""What a column tabulates, draws and cites, its reduction factors, and the range of its inputs. Worked by hand."""

import math
from types import SimpleNamespace

import pytest
from pytest import approx

import calcgen
from calcgen.engine.sheet import Sheet
from calcgen.figures.canvas import Canvas
from calcgen.figures.concrete import columns as figures
from calcgen.library.concrete.column import drawings
from calcgen.library.concrete.column.rules import SLENDERNESS, TIE_SPACING
from calcgen.library.concrete.column.strength import Strength
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.concrete.section.strain import Section
from designs import CONCRETE_CODES
from support import run_module

NEW, SNI_2013, SNI_2002, OLD = CONCRETE_CODES
# The school's published column: Po 2638.76, φPn,max 1372.15, Pb 1025.04 kN; Mb 147.39, M0 103.5 kNm.
SCHOOL = {"b": "350 mm", "h": "350 mm", "bars": "12D19", "fc": "18 MPa", "fy": "240 MPa"}
ROUND = {"diameter": "500 mm", "bars": "8D22", "fc": "25 MPa", "fy": "400 MPa"}
HALF_BALANCED = {"name": "A", "Pu": f"{0.325 * 1025.04} kN", "Mux": f"{0.325 * 147.39} kNm"}


def column(inputs, code=NEW, **more):
    return run_module("concrete.column", code, **inputs | more)


@pytest.fixture
def seen(monkeypatch):
    """The tables, drawings and notes of the calcs that a test runs."""
    seen = SimpleNamespace(tables={}, figures=[], notes=[])

    def table(_, caption, columns, rows, marked=()):
        seen.tables.setdefault(caption, ([each.decimals for each in columns], rows, marked))

    monkeypatch.setattr(Sheet, "table", table)
    monkeypatch.setattr(Sheet, "figure", lambda _, caption, draw, graph=False: seen.figures.append(draw))
    monkeypatch.setattr(Sheet, "note", lambda _, text: seen.notes.append(text))
    monkeypatch.setattr(drawings, "interaction_svg", lambda *curves: curves)
    return seen


def test_the_table_of_key_points(seen):
    column(SCHOOL)
    decimals, rows, _ = seen.tables["Titik utama diagram interaksi"]
    assert decimals[1:] == [1, 2, 2, 3, 2, 2]
    assert rows[0][2:] == approx([2638.76, 0, 0.65, 1372.15, 0], abs=0.01)
    assert rows[1][1:] == approx([207.5, 1025.04, 147.39, 0.65, 666.28, 95.80], abs=0.01)
    assert rows[2][2:] == approx([0, 103.5, 0.9, 0, 93.15], abs=0.01)
    assert rows[3][2:] == approx([-816.56, 0, 0.9, -734.91, 0], abs=0.01)


def test_the_table_of_bar_forces(seen):
    column(SCHOOL)
    decimals, rows, _ = seen.tables["Regangan, tegangan, dan gaya tulangan"]
    assert decimals[1:] == [1, 1, 5, 1, 2, 1, 2]
    # Four bars in the stress block: 1134.1 × (240 − 15.3) N, at 115.5 mm from the centre.
    assert rows[0] == approx([1, 59.5, 1134.1, 0.003 * 148 / 207.5, 240, 254.84, 115.5, 29.434], rel=1e-4)


@pytest.mark.parametrize(("c", "stress"), [("b", -240), ("e1", None)])
def test_the_worked_bar_agrees_with_its_strain(c, stress):
    result = column(SCHOOL, eccentricities=["1 mm"])
    assert result[f"fsi_{c}"] == approx(stress or min(600 * (1 - 290.5 / result["c_e1"]), 240))
    assert result[f"Fsi_{c}"] == approx(1134.115 * (result[f"fsi_{c}"] - (0 if stress else 15.3)) / 1e3)
    assert result["Mn_e1"] / result["Pn_e1"] == approx(0.001, rel=0.05)


def test_the_table_of_loads(seen):
    result = column(SCHOOL, loads=[HALF_BALANCED, {"Pu": "1400 kN"}])
    decimals, rows, marked = seen.tables["Rasio pemakaian tiap beban"]
    assert (decimals[1:-1], marked, result["governing"], result["phi_Mn"]) == ([2, 2, 3, 2, 2, 3], [(1, 6)], "2", 0)
    assert rows[0][1:-1] == approx([333.14, 47.90, 0.65, 666.28, 95.80, 0.5], rel=1e-3)
    assert [row[-1].ok for row in rows] == [True, False]


def test_the_table_of_slender_biaxial_loads(seen):
    result = column(SCHOOL, lu="3 m", loads=[HALF_BALANCED | {"Muy": "30 kNm"}])
    decimals, (row,), _ = seen.tables["Rasio pemakaian tiap beban"]
    assert decimals[1:5] == [2, 2, 2, 2]
    assert row[4] == approx(result["delta_x"] * math.hypot(47.902, 30), rel=1e-4) == result["Mc"]


def test_the_chart_holds_the_curves_and_the_loads(seen):
    column(SCHOOL, loads=[HALF_BALANCED])
    nominal, design, (point,) = seen.figures[0]()
    assert [*nominal[0], *nominal[-1]] == approx([0, 2638.76, 0, -816.56], abs=0.01)
    assert [*design[0], *design[-1]] == approx([0, 1372.15, 0, -734.91], abs=0.01)
    # The middle ray is pure bending.
    assert (len(design), nominal[60][0], design[60][0]) == approx((121, 103.5, 93.15), abs=0.01)
    assert point[:2] == approx((47.90, 333.14), abs=0.01) and point.note in ("0,50", "0.50")


@pytest.mark.parametrize(("loads", "labels"), [(10, 10), (11, 1)])
def test_the_chart_labels_up_to_ten_loads(seen, loads, labels):
    column(SCHOOL, loads=[{"Pu": f"{100 + index} kN"} for index in range(loads)])
    assert sum(bool(point.note) for point in seen.figures[0]()[2]) == labels


def test_the_drawing_shows_and_names_every_leg(seen, monkeypatch):
    lines, original = [], Canvas.line
    monkeypatch.setattr(
        Canvas, "line", lambda canvas, *ends, **pen: lines.append(ends) or original(canvas, *ends, **pen)
    )
    column(SCHOOL, b="420 mm", h="900 mm", bars="14D19", bars_b=3, legs=3)
    assert "Sengkang 3D10-300 (4 kaki searah lebar)" in seen.figures[-1]()
    # The ties' centre line is 165 and 405 mm from the centre. Each crosstie passes 14.5 mm beside its bars.
    assert {((14.5, -405), (14.5, 405)), ((-165, -63.6), (165, -63.6)), ((-165, 92.6), (165, 92.6))} <= {
        tuple(tuple(round(each, 1) for each in end) for end in ends[:2]) for ends in lines
    }


def test_more_legs_than_bars_are_spread_evenly():
    assert figures._crossties([-90, 90], 4, 10) == approx([-30, 30])


def test_whitneys_formulas_for_a_round_column():
    result = column(ROUND, eccentricities=["100 mm", "400 mm"], whitney=True)
    Ag, Ast, Ds = math.pi * 250**2, 8 * math.pi * 11**2, 378
    crushing = Ast * 400 / (3 * 100 / Ds + 1) + Ag * 25 / (9.6 * 500 * 100 / (400 + 0.67 * Ds) ** 2 + 1.18)
    arm = 0.85 * 400 / 500 - 0.38
    yielding = 21.25 * 500**2 * (math.sqrt(arm**2 + Ast / Ag * 400 / 21.25 * Ds / 1250) - arm)
    assert (result["Pn_whitney_e1"], result["Pn_whitney_e2"]) == approx((crushing / 1e3, yielding / 1e3))


@pytest.mark.parametrize(("bars", "said"), [("4D25", False), ("8D19", True)])
def test_whitney_says_when_it_leaves_out_bars(seen, bars, said):
    column(SCHOOL, bars=bars, whitney=True, Pu="500 kN", Mu="50 kNm")
    assert any("dua lapis" in note for note in seen.notes) is said


@pytest.mark.parametrize("Mu", [78, 80, 82])
def test_phi_rises_in_line_with_the_strain(Mu):
    result = column(SCHOOL, Pu="400 kN", Mu=f"{Mu} kNm")
    assert 0.0012 < result["eps_t"] < 0.005
    assert result["phi"] == approx(0.65 + 0.25 * (result["eps_t"] - 0.0012) / 0.0038)
    assert result["ratios"][0] == approx(result["ratio"])


@pytest.mark.parametrize(("fy", "edge", "heeds"), [(400, 60, False), (401, 60, True), (400, 60.1, True)])
def test_the_old_phi_heeds_the_balanced_load_for_strong_or_deep_bars(fy, edge, heeds):
    strength = Strength(Section.rectangular(400, 400, 8, 22, edge, 25, fy, 0.85), CONCRETE.edition(OLD))
    assert (strength.heeds_balance, strength.low_axial) == (heeds, approx(400e3))


def test_the_clauses_that_steps_cite():
    subjects = (NEW, "Po"), (SNI_2002, SLENDERNESS), (OLD, TIE_SPACING)
    cited = [CONCRETE.edition(code).ref(subject) for code, subject in subjects]
    assert cited == [f"{NEW} Tabel 22.4.2.1", f"{SNI_2002} Pasal 12.12", f"{OLD} Pasal 3.16.10"]


@pytest.mark.parametrize(
    ("name", "inside", "outside"),
    [
        ("k", 0.5, 0.49),
        ("k", 20, 20.1),
        ("beta_d", 0, -0.01),
        ("beta_d", 1, 1.01),
        ("lu", "10 mm", "9.9 mm"),
        ("lu", "1000 m", "1001 m"),
        ("h", "20 m", "20.1 m"),
        ("legs", 2, 1),
        # The ties' outer face is 19.5 mm from the centre of a bar, and two bars may just share a place.
        ("edge", "19.6 mm", "19.5 mm"),
        ("edge", "165.5 mm", "165.6 mm"),
        # Half of the section is 76.2 bars of 32 mm.
        ("bars", "76D32", "78D32"),
        ("bars_b", 2, 1),
        ("fy", "10 MPa", "9.9 MPa"),
        ("fy", "2000 MPa", "2001 MPa"),
        ("fyt", "10 MPa", "9.9 MPa"),
        ("fyt", "2000 MPa", "2001 MPa"),
        ("Pu", "1000000000 kN", "1010000000 kN"),
        ("Pu", "-1000000000 kN", "-1010000000 kN"),
        ("Vu", "1000000000 kN", "1010000000 kN"),
        ("Vu", "-1000000000 kN", "-1010000000 kN"),
        ("eccentricities", ["1 mm", "100 m"], ["0.9 mm"]),
        ("eccentricities", ["50 mm"] * 20, ["50 mm"] * 21),
        ("eccentricities", ["100 m"], ["101 m"]),
    ],
)
def test_the_range_of_each_input(name, inside, outside):
    inputs = SCHOOL | {"lu": "3 m", "fyt": "240 MPa"}
    assert column(inputs | {name: inside}).values
    with pytest.raises(calcgen.InputError):
        column(inputs | {name: outside})


def test_a_load_with_one_force_has_exactly_none_of_the_other(seen):
    result = column(SCHOOL, loads=[{"Pu": "0 kN", "Mux": "10 kNm"}, {"Pu": "-700 kN"}])
    bent, pulled = seen.tables["Rasio pemakaian tiap beban"][1]
    assert (bent[4], pulled[5], result["Mc"]) == (0, 0, 0)
    assert column(SCHOOL, Pu="0 kN")["phi_Pn"] == approx(1372.15, abs=0.01)


def test_the_table_of_bar_forces_about_an_inclined_axis(seen, monkeypatch):
    tables = []
    monkeypatch.setattr(Sheet, "table", lambda _, caption, columns, rows, marked=(): tables.append(rows))
    result = column(SCHOOL, Pu="500 kN", Mux="40 kNm", Muy="40 kNm")
    # By symmetry the axis lies at 45°, and the first bar is the corner one, which yields within the stress block.
    first, depth = tables[-1][0], 59.5 * math.sqrt(2)
    assert (result["theta"], len(tables[-1])) == (approx(45), 13)
    assert [first[1], *first[4:]] == approx([depth, 240, 283.529 * (240 - 15.3) / 1e3, 115.5, 115.5], rel=1e-5)


def test_the_chart_follows_the_direction_of_the_governing_moment(seen):
    column(SCHOOL, Pu="500 kN", Mux="40 kNm", Muy="30 kNm")
    bending = column(SCHOOL, Pu="0 kN", Mux="40 kNm", Muy="30 kNm")["Mn"]
    assert seen.figures[0]()[0][60] == approx((bending, 0))


def test_a_round_column_is_drawn_with_no_crossties(seen, monkeypatch):
    monkeypatch.setattr(drawings, "column_svg", lambda drawn: drawn)
    column(ROUND)
    assert seen.figures[-1]().legs == (2, 2)


def test_the_old_phi_falls_from_the_first_compression():
    result = column(SCHOOL, OLD, Pu="0.4 kN", Mu="80 kNm")
    assert 0 < result["Pn"] < 1
    assert result["phi"] == approx(0.8 - 0.15 * result["phi_Pn"] / (0.1 * 18 * 122.5))


def test_the_clauses_of_the_magnifier():
    cited = [CONCRETE.edition(code).ref("magnifier") for code in (NEW, SNI_2013, SNI_2002)]
    assert cited == [f"{NEW} Pasal 6.6.4", SNI_2013, f"{SNI_2002} Pasal 12.12"]
