"""Expected values are from the two published reports, or worked by hand beside the test."""

from random import Random

import pytest
from pytest import approx

import calcgen
from designs import CONCRETE_CODES
from support import run_module, write_project
from support.calculator import assert_survives
from support.verdicts import failures

NEW, SNI_2013, SNI_2002, OLD = CONCRETE_CODES
SCHOOL = {"b": "350 mm", "h": "350 mm", "bars": "12D19", "cover": "40 mm", "fc": "18 MPa", "fy": "240 MPa"}
FRAME = {"b": "600 mm", "h": "450 mm", "bars": "8D22", "layout": "two_faces", "edge": "70 mm"}
FRAME |= {"fc": "25 MPa", "fy": "400 MPa"}
SQUARE = {"b": "400 mm", "h": "400 mm", "bars": "12D22", "fc": "25 MPa", "fy": "400 MPa", "fyt": "280 MPa"}
ROUND = {"diameter": "500 mm", "bars": "8D22", "fc": "25 MPa", "fy": "400 MPa", "fyt": "400 MPa"}
LOADED = SQUARE | {"Pu": "1000 kN", "Mu": "80 kNm"}


def column(inputs, code=NEW, **more):
    return run_module("concrete.column", code, **inputs | more)


def assert_values(result, **expected):
    assert {name: result[name] for name in expected} == approx(expected, rel=1e-3)


def test_the_published_columns():
    school = column(SCHOOL, SNI_2013)
    assert_values(school, Ast=3402.34, Po=2638.76, phi_Pn_max=1372.15, c_b=207.5, Pn_b=1025.04, Mn_b=147.39, Mn_0=103.5)
    frame = column(FRAME, OLD, eccentricities=["100 mm", "600 mm"], whitney=True)
    assert_values(frame, c_b=228, Pn_b=2438.6, Mn_b=500, Pn_e1=4083, Pn_whitney_e1=3930)
    # Tension failure: 4845 × (−0.98684 + √(0.97386 + 0.20482)).
    assert_values(frame, Pn_whitney_e2=478.8)
    assert school.ok and frame.ok


def test_whitney_is_near_strain_compatibility_in_a_round_column():
    result = column(ROUND, eccentricities=["100 mm", "400 mm"], whitney=True)
    for point in ("e1", "e2"):
        assert result[f"Pn_whitney_{point}"] == approx(result[f"Pn_{point}"], rel=0.12)


@pytest.mark.parametrize(("Pu", "ok"), [(1372, True), (1373, False), (-734, True), (-736, False)])
def test_the_axial_limits(Pu, ok):
    # In tension 0.9 × 240 × 3402.34 = 734.9 kN.
    assert column(SCHOOL, Pu=f"{Pu} kN").ok is ok


def test_the_ratio_runs_along_the_ray_about_either_axis():
    for moment in ("Mux", "Muy"):
        half_balanced = {"Pu": f"{0.325 * 1025.04} kN", moment: f"{-0.325 * 147.39} kNm"}
        assert_values(column(SCHOOL, **half_balanced), ratio=0.5)


def test_phi_of_the_old_editions_rises_with_falling_design_load():
    result = column(SQUARE, OLD, Pu="100 kN", Mu="150 kNm")
    assert result["phi"] == approx(0.8 - 0.15 * result["phi_Pn"] / 400)


@pytest.mark.parametrize(("code", "phi"), [(NEW, 0.75), (OLD, 0.70)])
def test_a_spiral(code, phi):
    # Po = 21.25 × (196350 − 3041) + 400 × 3041; ρs = 0.45 × (500²/420² − 1) × 25/400; pitch 62.2 mm.
    assert_values(column(ROUND, code, spiral=True), phi_Pn_max=phi * 0.85 * 5324.2, rho_s_min=0.011735, s=60)
    assert failures(column(ROUND, code, spiral=True, ties="D10-65")) == ["Jarak spiral kolom"]


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_curvature_means_the_same_in_every_edition(code):
    # EI = 0.4 × 23500 × 2.1333e9 / 1.6; Pc = π² EI / 5000² = 4948 kN; Cm = 0.8.
    single = column(LOADED, code, lu="5 m", end_ratio=0.5, curvature="single")
    delta = 0.8 / (1 - 1000 / ((0.65 if code == OLD else 0.75) * 4948))
    assert_values(single, lambda_max_x=28, Pc_x=4948, Cm_x=0.8, delta_x=delta, M1_M2_x=-0.5 if code == NEW else 0.5)
    assert column(LOADED, code, lu="5 m", end_ratio=1, curvature="double")["lambda_max_x"] == (
        46 if code == OLD else 40
    )


def test_both_sides_of_the_slenderness_limits():
    assert column(LOADED, lu="2640 mm")["Mc"] == 80 < column(LOADED, lu="2650 mm")["Mc"]
    # δ reaches 1.4 at 0.75 × 4948 × (1 − 1/1.4) = 1060 kN.
    assert column(LOADED, lu="5 m", Pu="1055 kN").ok
    assert failures(column(LOADED, lu="5 m", Pu="1065 kN")) == ["Batas momen orde dua"]
    assert any("Stabilitas kolom" in label for label in failures(column(LOADED, lu="10 m")))
    assert_values(column(LOADED, lu="5 m", Mu="0 kNm"), Mc=27 / (1 - 1000 / (0.75 * 4948)))


def test_sway():
    sway = {"lu": "3 m", "k": 1.5, "sway": True, "Mux_s": "50 kNm", "curvature": "double"}
    assert_values(column(LOADED | sway, Q=0.2), delta_s=1.25, Mc_x=30 + 62.5)
    assert_values(column(LOADED | sway, OLD, sum_Pu="13000 kN", sum_Pc="100000 kN"), delta_s=1.25, Mc_x=92.5)


@pytest.mark.parametrize(
    ("change", "label"),
    [
        ({"bars": "8D16"}, None),
        ({"bars": "4D22"}, "Rasio tulangan kolom"),
        ({"bars": "16D32"}, "Rasio tulangan kolom"),
        ({"bars": "10D22", "layout": "two_faces"}, None),
        ({"bars": "12D22", "layout": "two_faces"}, "Jarak bersih tulangan"),
        ({"ties": "3D10-350"}, None),
        ({"ties": "3D10-355"}, "Jarak sengkang kolom"),
        ({"ties": "2D10-200"}, "Penahan lateral tulangan"),
        ({"bars": "4D36", "tie": "10 mm"}, "Diameter sengkang"),
    ],
)
def test_detailing_limits(change, label):
    assert failures(column(SQUARE | change))[:1] == [label] * bool(label)


def test_shear_heeds_the_axial_load():
    plain = 0.17 * 5 * 400 * 339 / 1e3
    assert_values(column(LOADED, Vu="200 kN"), Vc=plain * (1 + 6.25 / 14))
    assert_values(column(LOADED, Vu="200 kN", Pu="-160 kN"), Vc=plain * 0.71)


def test_loads_from_an_etabs_table(tmp_path):
    random = Random(1)
    rows = [f"Story1,C1,K{i},Combination,0,{-random.uniform(0, 900):.1f},20,30,0,15,{i % 40}" for i in range(200)]
    head = "TABLE:  Element Forces - Columns\nStory,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
    rows += ["Story1,C1,TARIK,Combination,0,400,20,30,0,-70,110"]
    (tmp_path / "gaya.csv").write_text(head + ",,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n" + "\n".join(rows))
    calc = {"calc": "x", "use": "concrete.column", "code": NEW, "with": SQUARE, "forces": {"data": "gaya"}}
    result = calcgen.check(write_project(tmp_path, [calc], data={"gaya": "gaya.csv"})).calcs["x"]
    assert "TARIK" in result["governing"] and len(result["ratios"]) == 201
    assert_values(result, Pu=-400, Vu=30, ratio=column(SQUARE, Pu="-400 kN", Mux="110 kNm", Muy="70 kNm")["ratio"])


@pytest.mark.parametrize(
    "change",
    [{"bars": "7D22"}, {"spiral": True}, {"edge": "200 mm"}, {"Mu": "1 kNm"}, {"sway": True, "lu": "3 m"}, {"k": 1}],
)
def test_contradictions_are_refused(change):
    with pytest.raises(calcgen.InputError):
        column(SQUARE | change)


@pytest.mark.parametrize("seed", range(40))
def test_the_page_agrees_with_the_table_and_survives_a_calculator(seed):
    pick = Random(seed).choice
    inputs = pick([SCHOOL, FRAME, SQUARE, ROUND, ROUND | {"spiral": True, "bars": "7D25"}]) | {
        "fy": f"{pick([240, 400, 550])} MPa",
        "fyt": "280 MPa",
        "Pu": f"{pick([0, 0.01, -300, 150, 900, 2500, 1e6])} kN",
        "Mux": f"{pick([0, 0.001, 20, -150, 1e5])} kNm",
        "Muy": f"{pick([0, 0, 0.001, 60])} kNm",
        "Vu": f"{pick([0, -90, 5000])} kN",
        "whitney": True,
    }
    sway = {"lu": "3 m", "sway": True, "k": 1.4, "sum_Pu": "900 kN", "sum_Pc": "9000 kN"}
    result = column(inputs | pick([{}, {}, {"lu": "4 m"}, sway]), pick(CONCRETE_CODES))
    for step in result.steps:
        assert_survives(step)
    if "ratios" in result.values:
        assert result["ratio"] == approx(result["ratios"][0], rel=1e-5)
    else:
        assert not result.ok
