"""Slenderness and sway. Figures are from the fault list of release 1, or worked beside the test."""

import math

import pytest
from pytest import approx

import calcgen
from designs import CONCRETE_CODES
from support import run_content, run_module
from support.verdicts import failed_rules, failures, state

NEW, SNI_2013, SNI_2002, OLD = CONCRETE_CODES
MATERIALS = {"fc": "30 MPa", "fy": "420 MPa"}
SECTION = {"b": "400 mm", "h": "500 mm", "bars": "12D22", "fc": "25 MPa", "fy": "400 MPa", "beta_d": 0.6}
LOADED = SECTION | {"lu": "5 m", "Pu": "1000 kN", "Mux": "80 kNm"}
SWAY = LOADED | {"lu": "3 m", "sway": True, "k": 1.5}
DOUBLE = {"end_ratio": 0.5, "curvature": "double"}


def column(inputs, code=NEW, **more):
    return run_module("concrete.column", code, **{key: each for key, each in (inputs | more).items() if each != ""})


def buckling_load(inertia, length, beta_d=0.6):
    return math.pi**2 * 0.4 * 23500 * inertia / (1 + beta_d) / length**2 / 1e3


IX, IY = 400 * 500**3 / 12, 500 * 400**3 / 12


@pytest.mark.parametrize("Muy", [0, 0.001])
def test_U2_a_crumb_of_moment_does_not_earn_double_curvature(Muy):
    inputs = {"b": "300 mm", "h": "600 mm", "bars": "8D19", "lu": "3.5 m", "Pu": "2700 kN", "Mux": "100 kNm"}
    result = column(MATERIALS | inputs | DOUBLE, Muy=f"{Muy} kNm")
    assert (result.ok, result["ratio"]) == (False, approx(1.214, abs=5e-4))


def test_M10_an_unstable_storey_fails_a_short_column():
    inputs = {"b": "600 mm", "h": "600 mm", "bars": "12D22", "Pu": "2000 kN", "Mu": "550 kNm", "lu": "3 m", "k": 1.3}
    results = [column(MATERIALS | inputs, sway=True, Q=Q) for Q in (1, 0.286, 0.285)]
    assert [failed_rules(each) for each in results] == [{"storey_stability"}, {"second_order_limit"}, set()]
    assert results[-1]["Mc"] == 550
    # Half of the moment sways: (275 + 275 / 0.7) / 550.
    assert column(MATERIALS | inputs, sway=True, Q=0.3, Mux_s="275 kNm")["growth"] == approx(1.2143, abs=1e-4)


def test_the_end_ratio_belongs_to_one_axis():
    both = column(LOADED | DOUBLE, Muy="80 kNm")
    assert (both["M1_M2_x"], both["M1_M2_y"]) == (0.5, -1)
    assert column(LOADED | DOUBLE, Mux="", Muy="80 kNm")["M1_M2_y"] == 0.5
    assert column(LOADED | DOUBLE, Muy="80 kNm", end_ratio_y=0.2)["M1_M2_y"] == -0.2
    assert column(LOADED, Muy="80 kNm", curvature_y="double")["M1_M2_y"] == 0
    assert column(LOADED, curvature="double")["lambda_max_x"] == 34
    unloaded = column(SECTION | DOUBLE, lu="5 m")
    assert (unloaded["M1_M2_x"], unloaded["M1_M2_y"], state(unloaded, "slenderness")) == (0.5, -1, "unchecked")


@pytest.mark.parametrize(("Mux", "M1_M2"), [(29.99, -1), (30, 0.5)])
def test_a_moment_under_the_minimum_is_in_single_curvature(Mux, M1_M2):
    # M2,min = 1000 × (15 + 0.03 × 500) = 30 kNm.
    assert column(LOADED | DOUBLE, Mux=f"{Mux} kNm")["M1_M2_x"] == M1_M2


def test_each_load_has_its_own_curvature():
    # klu/r = 33.3 about x: short in double curvature, slender in single. About y the column is braced.
    inputs = SECTION | DOUBLE | {"lu": "5 m", "lu_y": "2 m"}
    small, large = {"Pu": "2000 kN", "Mux": "10 kNm"}, {"Pu": "1000 kN", "Mux": "80 kNm"}
    result = column(inputs, loads=[small, large])
    assert result["Mc"] == approx(60 / (1 - 2000 / (0.75 * buckling_load(IX, 5000))))
    assert result["ratios"][1] == approx(column(inputs, **large)["ratio"])
    assert column(inputs, loads=[small, large | {"Mux": "280 kNm"}])["Mc"] == 280
    assert [("Pc_x" in column(inputs, lu=lu, loads=[small, large]).values) for lu in ("3300 mm", "3301 mm")] == [0, 1]


def test_each_axis_has_its_own_length():
    result = column(LOADED, k=0.9, lu_y="4 m", k_y=0.8, beta_d=0.3)
    assert (result["slenderness_x"], result["slenderness_y"]) == approx((4500 / 150, 3200 / 120))
    assert (result["Pc_x"], result["Pc_y"]) == approx((buckling_load(IX, 4500, 0.3), buckling_load(IY, 3200, 0.3)))
    assert column(LOADED, Mux="", Pu="1500 kN", lu="2 m", lu_y="4 m")["M2_min_y"] == approx(1.5 * 27)


def test_a_round_column_bends_about_its_resultant():
    result = column(LOADED, b="", h="", diameter="500 mm", Mux="60 kNm", Muy="80 kNm")
    Pc = buckling_load(math.pi / 64 * 500**4, 5000)
    assert (result["slenderness_x"], result["Pc_x"], result["Mc"]) == approx((40, Pc, 100 / (1 - 1000 / 0.75 / Pc)))


@pytest.mark.parametrize(
    ("code", "limit", "Cm"), [(NEW, 40, 0.28), (SNI_2013, 40, 0.28), (SNI_2002, 40, 0.4), (OLD, 43.6, 0.4)]
)
def test_double_curvature_in_each_edition(code, limit, Cm):
    result = column(LOADED, code, lu="7 m", end_ratio=0.8, curvature="double")
    assert (result["lambda_max_x"], result["Cm_x"]) == approx((limit, Cm))
    assert column(LOADED, code, lu="7 m", lu_y="2 m", end_ratio=0.8, curvature="double")["delta_x"] == 1


@pytest.mark.parametrize(("code", "factor"), [(NEW, 0.75), (SNI_2002, 0.75), (OLD, 0.65)])
def test_the_column_buckles_at_its_reduced_critical_load(code, factor):
    limit = factor * buckling_load(IY, 10_000)
    ends = [state(column(LOADED, code, lu="10 m", Pu=f"{limit + step} kN"), "slenderness") for step in (-0.1, 0.1)]
    assert ends == ["met", "failed"]


@pytest.mark.parametrize(("code", "ends"), [(SNI_2013, "met"), (SNI_2002, "failed"), (OLD, "failed")])
def test_the_old_magnifier_ends_at_a_slenderness_of_100(code, ends):
    assert state(column(LOADED, code, Pu="10 kN", lu="12000 mm"), "slenderness") == "met"
    assert state(column(LOADED, code, Pu="10 kN", lu="12010 mm"), "slenderness") == ends


def test_the_usual_sustained_share_is_not_what_passes_a_column():
    # With βd = 1, δ reaches 1.4 about y at this load.
    limit = 0.75 * buckling_load(IY, 5000, 1) * (1 - 1 / 1.4)
    below, above = (column(LOADED, beta_d="", Pu=f"{limit + step} kN") for step in (-0.5, 0.5))
    assert (state(below, "slenderness"), state(above, "slenderness"), above["beta_d"]) == ("met", "unchecked", 0.6)
    assert state(column(LOADED, Pu=f"{limit + 0.5} kN"), "slenderness") == "met"
    assert state(column(LOADED, OLD, beta_d="", lu="10 m", Pu="810 kN", Mux="1 kNm"), "slenderness") == "unchecked"


@pytest.mark.parametrize(
    ("change", "ends"),
    [
        ({"k": 1}, "not_applicable"),
        ({"k": 1.01}, "unchecked"),
        ({"k_y": 1.01}, "unchecked"),
        ({"k": 1.2, "sway": False}, "not_applicable"),
    ],
)
def test_a_length_factor_above_one_asks_about_sway(change, ends):
    assert state(column(LOADED | change), "storey_stability") == ends


@pytest.mark.parametrize(
    ("code", "storey", "failure"),
    [
        (SNI_2002, {"Q": 0.333}, None),
        (SNI_2002, {"Q": 0.334}, "Batas pemakaian indeks stabilitas"),
        (SNI_2002, {"sum_Pu": "44990 kN", "sum_Pc": "100000 kN"}, None),
        (SNI_2002, {"sum_Pu": "45010 kN", "sum_Pc": "100000 kN"}, "Batas pembesaran akibat goyangan"),
        (OLD, {"sum_Pu": "39010 kN", "sum_Pc": "100000 kN"}, "Batas pembesaran akibat goyangan"),
        (NEW, {"sum_Pu": "50000 kN", "sum_Pc": "100000 kN"}, "Batas momen orde dua"),
        (NEW, {"sum_Pu": "75000 kN", "sum_Pc": "100000 kN"}, "Stabilitas tingkat"),
        (NEW, {"sum_Pu": "1000 kN", "sum_Pc": "100000 kN"}, None),
        (NEW, {"sum_Pu": "999.9 kN", "sum_Pc": "100000 kN"}, "Jumlah beban aksial satu tingkat"),
    ],
)
def test_the_limits_on_a_storey(code, storey, failure):
    assert failures(column(SWAY | storey, code)) == [failure] * bool(failure)


def test_a_sway_column_is_magnified_between_its_ends_too():
    inputs = SWAY | {"Mux_s": "50 kNm", "sum_Pu": "15000 kN", "sum_Pc": "100000 kN", "Mux": "90 kNm", "Muy": "0 kNm"}
    Pc = buckling_load(IX, 3000)
    result = column(inputs, k_y=1, lu_y="2 m")
    assert (result["lambda_max_x"], result["Mc"]) == approx((22, (40 + 1.25 * 50) / (1 - 1000 / 0.75 / Pc)))
    assert result["growth"] == approx(result["Mc"] / 90)
    old = column(inputs, OLD, k_y=1, lu_y="2 m")
    assert old["Mc"] == approx(40 / (1 - 1000 / 0.65 / Pc) + 50 / (1 - 15 / 65))


@pytest.mark.parametrize(("lu", "grows"), [(11_730, False), (11_750, True)])
def test_in_2002_only_a_very_slender_sway_column_grows_between_its_ends(lu, grows):
    # 35 / √(1000e3 / (25 × 200000)) × 150 = 11739 mm.
    result = column(SWAY, SNI_2002, k=1, Q=0.1, lu=f"{lu} mm", lu_y="2 m")
    assert (result["delta_x"] > 1) is grows


@pytest.mark.parametrize(
    "change",
    [
        {"Q": 0.1},
        {"sway": True, "Q": 0.1},
        {"lu": "", "lu_y": "3 m"},
        {"b": "", "h": "", "diameter": "500 mm", "k_y": 1},
        {"sway": True, "k": 0.99, "Q": 0.1},
        {"sway": True, "k": 1, "k_y": 0.99, "Q": 0.1},
        {"sway": True, "k": 1, "sum_Pu": "9000 kN"},
        {"sway": True, "k": 1, "Q": 0.1, "code": OLD},
    ],
)
def test_incomplete_frames_are_refused(change):
    with pytest.raises(calcgen.InputError):
        column(LOADED | change)


def test_in_1991_the_least_moment_of_a_sway_column_grows_with_the_sway():
    # δs = 1 / (1 − 26/65), and M2,min is 30 kNm.
    inputs = SWAY | {"sum_Pu": "26000 kN", "sum_Pc": "100000 kN", "k_y": 1, "lu_y": "2 m", "Mux_s": "0 kNm"}
    delta = 1 / (1 - 1000 / 0.65 / buckling_load(IX, 3000))
    assert column(inputs, OLD, Mux="29 kNm")["Mc"] == approx(delta * 29 + 30 / 0.6)
    assert column(inputs, OLD, Mux="30 kNm")["Mc"] == approx(delta * 30)


def test_a_sway_part_alone_is_the_whole_moment():
    short = SWAY | {"lu": "2 m", "k": 1.2, "Q": 0.1, "Mux": ""}
    assert (
        column(short, Mux_s="400 kNm")["Mc"]
        == column(short, Pu="", loads=[{"Pu": "9 kN", "Muy_s": "400 kNm"}])["Mc"]
        == 400
    )


@pytest.mark.parametrize(("Mux_s", "warned"), [("80 kNm", False), ("-81 kNm", True)])
def test_a_sway_part_above_its_whole_is_warned_of(Mux_s, warned):
    calc = {"calc": "x", "use": "concrete.column", "code": NEW, "with": SWAY | {"Q": 0.1, "Mux_s": Mux_s}}
    assert ("more than the whole moment" in str(run_content([calc]).warnings)) is warned


def test_a_hanger_has_no_limit_on_its_slenderness():
    assert column(LOADED, OLD, Pu="-10 kN", lu="13 m").ok


def test_a_design_does_not_rest_on_the_usual_sustained_share():
    inputs = LOADED | {"bars": "", "bar": "22 mm", "lu": "8 m", "lu_y": "2 m", "Pu": "1200 kN", "Mux": "130 kNm"}
    usual, worst, unknown = (column(inputs, OLD, beta_d=share) for share in (0.6, 1, ""))
    assert usual["Ast"] < worst["Ast"] == unknown["Ast"]
    assert unknown.ok and state(unknown, "slenderness") == "met"


def test_a_compression_lap_does_not_rest_on_the_usual_sustained_share():
    # The kern takes 83.3 kNm; δ is 1.160 with βd = 0.6 and 1.208 with 1.
    inputs = LOADED | {"lu_y": "2 m", "Mux": "70 kNm"}
    assert [column(inputs, beta_d=share)["lap"] for share in (0.6, 1, "")] == [630, 1350, 1350]


def test_the_growth_of_moments_starts_from_one():
    assert column(LOADED, lu="3 m")["growth"] == approx(1 / (1 - 1000 / 0.75 / buckling_load(IY, 3000)))
    assert column(LOADED, Pu="-10 kN", Mux="")["growth"] == 1
    assert column(SWAY, lu="1.5 m", Q=0.2, Mux_s="0 kNm")["growth"] == 1


def test_any_compression_has_a_least_moment():
    assert column(LOADED, Pu="0.5 kN", Mux="", lu_y="2 m")["M2_min_x"] == approx(0.5 * 0.03)
    assert column(SECTION, lu="5 m")["Pu_max"] == 0


def test_a_small_moment_with_no_sway_part_is_not_warned_of():
    calc = {"calc": "x", "use": "concrete.column", "code": NEW, "with": LOADED | {"Mux": "0.5 kNm"}}
    assert not run_content([calc]).warnings


def test_the_stress_for_a_lap_keeps_the_usual_sustained_share_where_the_worst_changes_nothing():
    moment = 60 / (1 - 1000 / 0.75 / buckling_load(IX, 5000))
    assert column(LOADED, lu_y="2 m", Mux="60 kNm", beta_d="")["f_edge"] == approx(5 - moment * 1e6 * 250 / IX)


@pytest.mark.parametrize(("code", "offered"), [(SNI_2002, True), (OLD, False)])
def test_the_stability_index_is_offered_only_where_the_edition_has_it(code, offered):
    with pytest.raises(calcgen.InputError) as caught:
        column(SWAY, code)
    assert ("or Q" in str(caught.value)) is offered


@pytest.mark.parametrize(("inside", "outside"), [("1 kN", "0.99 kN"), ("1000000000000 kN", "1010000000000 kN")])
def test_the_range_of_a_storeys_critical_load(inside, outside):
    assert column(SWAY, sum_Pu="9000 kN", sum_Pc=inside).values
    with pytest.raises(calcgen.InputError):
        column(SWAY, sum_Pu="9000 kN", sum_Pc=outside)


def test_a_round_column_has_no_second_moment_to_carry_or_to_grow():
    result = column(SWAY, b="", h="", diameter="500 mm", lu="1.5 m", Q=0.2, Mux="")
    assert (result["phi_Mn"], result["growth"]) == (0, 1)
