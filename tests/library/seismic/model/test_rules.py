"""Both sides of every limit. Expected values are arithmetic on the rules of SNI 1726, as the manual states them."""

import pytest
from pytest import approx

import calcgen
from support.seismic import NEW, OLD, TWO_FLOORS, TYPES, Run, regular, series_of, storeys


def drift(size=10, **inputs):
    """The design drift is five times `size`, against 80 mm."""
    complete = "Cd: 5, Ie: 1, risk_category: II, KDS: D, rho: 1, S1: 0.4, theta_x: 0, theta_y: 0, at_edges: true"
    return Run("drift", complete, storeys=storeys("Atap", **{"height": ("m", 4), "delta_*": ("mm", size)}), **inputs)


@pytest.mark.parametrize(
    ("inputs", "Delta", "status"),
    [({"theta_x": 0.1}, 50, "aman"), ({"theta_x": 0.101}, 50 / 0.899, "aman"), ({"theta_x": 0.25}, 50 / 0.75, "aman"),
     ({"theta_x": 0.251}, 50, "tidak aman"), ({"theta_x": 0.2, "p_delta_included": True}, 50, "aman"),
     ({"theta_y": None}, 50, "belum lengkap"), ({"drift_scale_x": 1.01}, 50.5, "aman"),
     ({"drift_scale_x": 1.5, "theta_x": 0.2}, 93.75, "tidak aman"), ({"S1": 0.599}, 50, "aman"),
     ({"S1": 0.6}, 50, "belum lengkap"), ({"S1": None}, 50, "belum lengkap"), ({"S1": None, "KDS": "C"}, 50, "aman"),
     ({"S1": 0.6, "analysis": "static"}, 50, "aman"), ({"S1": 0.6, "drift_scale_x": 1}, 50, "belum lengkap")],
)  # fmt: skip
def test_factors_on_the_drift(inputs, Delta, status):
    run = drift(**inputs)
    assert (run["Delta_x"], run.status) == (approx(Delta), status)
    # With β = 1, θ may reach 0.5 / Cd = 0.1.
    unstable = 0.1 < inputs.get("theta_x", 0) <= 0.25
    assert run.warnings == "theta_x is above its limit for β = 1" * unstable


@pytest.mark.parametrize(
    ("size", "inputs", "status"),
    [(12.3, {"rho": None}, "aman"), (12.31, {"rho": None}, "belum lengkap"), (16, {"rho": None}, "belum lengkap"),
     (16.01, {"rho": None}, "tidak aman"), (12.31, {"rho": 1.3}, "tidak aman"), (12.3, {"rho": 1.3}, "aman"),
     (16, {}, "aman"), (1, {"rho": 0.9}, "tidak aman"), (1, {"rho": 1.29}, "tidak aman"),
     (8, {"rho": None, "structure_kind": "masonry_cantilever"}, "aman")],
)  # fmt: skip
def test_the_limit_for_moment_frames(size, inputs, status):
    assert drift(size, **inputs).status == status


@pytest.mark.parametrize(
    ("category", "types", "at_edges", "state"),
    [("B", "H1a", None, "not_applicable"), ("C", "H1a", None, "unchecked"), ("C", "H1b", False, "failed"),
     ("C", "H1b", True, "met"), ("C", "H2", False, "not_applicable"), ("C", None, False, "unchecked")],
)  # fmt: skip
def test_drift_at_the_edges(category, types, at_edges, state):
    assert drift(KDS=category, S1=None, irregularities=types, at_edges=at_edges).state("edge_drift") == state


@pytest.mark.parametrize(
    ("category", "S1", "risk", "state"),
    [("C", 0.374, "II", "met"), ("C", 0.375, "II", "failed"), ("D", 0.749, "II", "met"), ("D", 0.75, "II", "failed"),
     ("B", 0.1, "IV", "failed"), ("E", 0.8, "IV", "failed"), ("F", 0.8, "IV", "met")],
)  # fmt: skip
def test_a_category_that_the_other_inputs_rule_out(category, S1, risk, state):
    assert drift(KDS=category, S1=S1, risk_category=risk).state("design_category") == state


def test_low_rise_ends_at_four_storeys():
    rows = storeys("L5, L4, L3, L2, L1", height=("m", *[4] * 5))
    with pytest.raises(calcgen.InputError, match="at most 4"):
        Run("drift", "Cd: 5, Ie: 1, risk_category: II, structure_kind: low_rise", storeys=rows)


def stability(P, V, **inputs):
    columns = {"height": ("m", 4, 4), "P": ("kN", *P), "V*": ("kN", *V), "drift_*": ("", 0.002, 0.002)}
    return Run("p_delta", "Cd: 4, Ie: 1", storeys=storeys("Atap, L2", **columns), **inputs)


@pytest.mark.parametrize(("V", "state"), [(250, "met"), (251, "unchecked")])
def test_a_load_that_grows_more_slowly_than_the_shear(V, state):
    assert stability((1000, 2000), (100, V)).state("cumulative_load") == state


@pytest.mark.parametrize(("Cd", "beta", "limit"), [(5, 0.8, 0.125), (2.5, 0.5, 0.25), (2.5, None, 0.2)])
def test_the_limit_on_stability(Cd, beta, limit):
    run = stability((1000, 5050), (100, 100), Cd=Cd, beta=beta)
    assert (run["theta_max"], run["amplifier_y"], run["storey_y"]) == (approx(limit), approx(1 / 0.899), "L2")
    assert run.marked("P-delta arah X") == [approx(0.101)]


@pytest.mark.parametrize(
    ("code", "modal", "final", "state"),
    [(NEW, 1000, None, "met"), (NEW, 999, None, "unchecked"), (NEW, 500, 999, "met"), (NEW, 500, 998.9, "failed"),
     (OLD, 850, None, "met"), (OLD, 849, None, "unchecked"), (OLD, 500, 850, "met"), (OLD, 500, 849, "failed")],
)  # fmt: skip
def test_the_models_own_shear_is_checked(code, modal, final, state):
    run = Run("scaling", "V: 1000 kN, Vt_y: 2000 kN", code, Vt_x=f"{modal} kN", Vt_final_x=final and f"{final} kN")
    assert run.state("force_scaling") == state


@pytest.mark.parametrize(
    ("S1", "Cs", "factor", "states"),
    [(0.599, 0.0374, 1, ["not_applicable"] * 2), (0.6, 0.0375, 2, ["met"] * 2), (0.8, 0.05025, 2, ["met"] * 2),
     (0.8, 0.0503, 1, ["met"] * 2), (0.8, 0.04975, 2, ["met"] * 2), (0.8, 0.0497, 2, ["failed", "met"]),
     (0.8, None, 2, ["unchecked"] * 2), (None, 0.1, 2, ["unchecked"] * 2)],
)  # fmt: skip
def test_drift_scale(S1, Cs, factor, states):
    run = Run("scaling", "V: 1000 kN, Vt_x: 500 kN, Vt_y: 1000 kN, R: 8, Ie: 1", S1=S1, Cs=Cs)
    assert (run["drift_scale_x"], run["drift_scale_y"]) == (factor, 1)
    assert [run.state("near_fault_minimum"), run.state("drift_scaling")] == states


@pytest.mark.parametrize(("modal", "warned"), [(300, False), (299, True)])
def test_a_doubtful_scale(modal, warned):
    assert ("far below" in Run("scaling", V="900 kN", Vt_x=f"{modal} kN").warnings) == warned


def modes(**columns):
    count = len(next(iter(columns.values())))
    return [
        {"mode": at + 1, "T": f"{count - at} s"} | {name: each[at] for name, each in columns.items()}
        for at in range(count)
    ]


@pytest.mark.parametrize(
    ("last", "strict", "status"),
    [(0.299, True, "aman"), (0.298, True, "tidak aman"), (0.2, False, "aman"), (0.199, False, "tidak aman")],
)
@pytest.mark.parametrize("axes", ["XY", "YX"])
def test_the_modes_own_ratios_are_added_up(last, strict, status, axes):
    first, second = axes
    run = Run("modal_mass", modes=modes(**{f"U{first}": (0.7, last), f"U{second}": (0.1, 0.9)}), allow_90=not strict)
    assert (run.status, run[f"sum_U{first}"]) == (status, approx(0.7 + last))
    assert (run[f"T{first.lower()}"], run[f"T{second.lower()}"], run["T1"]) == (2, 1, 2)
    assert run.marked("Periode dan partisipasi") == approx([100 * run["sum_UX"], 100 * run["sum_UY"]])


@pytest.mark.parametrize(("total", "status"), [(0.919, "aman"), (0.921, "belum lengkap")])
def test_totals_against_the_modes_own_ratios(total, status):
    assert Run("modal_mass", modes=modes(UX=(0.7, 0.2), sum_UX=(0.7, total), sum_UY=(0.1, 1))).status == status


@pytest.mark.parametrize(("RZ", "noted"), [(0.41, True), (0.4, False)])
def test_a_first_mode_that_twists_is_named(RZ, noted):
    assert ("didominasi rotasi" in Run("modal_mass", modes=modes(UX=(0.4,), UY=(0.1,), RZ=(RZ,))).notes) == noted


@pytest.mark.parametrize(("largest", "kind", "Ax"), [(12, "tidak ada", 1), (12.01, "H1a", 1), (14.01, "H1b", 1)])
def test_torsion_needs_the_plan_and_ax_is_at_least_one(largest, kind, Ax):
    ends = {
        "drift_max_*": ("mm", largest),
        "drift_avg_*": ("mm", 10),
        "delta_max_*": ("mm", 11),
        "delta_avg_*": ("mm", 10),
    }
    run = Run("torsion", KDS="C", Lx="20 m", storeys=storeys("Atap", **ends))
    assert (run["irregularity"], run["Ax_y"], run["e_y"], run.needs("accidental_torsion")) == (kind, Ax, 1, {"Ly"})


# For each rule, the input that declares it met, and the types and categories that call on it.
DEMANDS = {
    "discontinuity_overstrength": ("supports_overstrength", "H4 V4", "BCDEF"),
    "collector_forces": ("collectors_increased", "H1a H1b H2 H3 H4 V4", "DEF"),
    "orthogonal_loading": ("orthogonal_loading", "H5", "CDEF"),
}
PROHIBITED = {"H1b": "EF", "V1b": "EF", "V5a": "EF", "V5b": "DEF"}


@pytest.mark.parametrize("kind", TYPES)
def test_what_each_type_demands_and_where_it_is_prohibited(kind):
    for category in "ABCDEF":
        run = Run("irregularities", KDS=category, **regular(**{kind: True}))
        for rule, (_, types, categories) in DEMANDS.items():
            assert run.state(rule) == (
                "unchecked" if kind in types.split() and category in categories else "not_applicable"
            )
        assert run.state("prohibited_irregularities") == ("failed" if category in PROHIBITED.get(kind, "") else "met")
        assert (run.state("weak_storey_height") == "unchecked") == (kind == "V5b" and category in "BC")


@pytest.mark.parametrize("rule", DEMANDS)
@pytest.mark.parametrize(("done", "state"), [(True, "met"), (False, "failed")])
def test_a_demand_is_settled_by_declaration(rule, done, state):
    assert Run("irregularities", KDS="D", **regular(H4=True, H5=True), **{DEMANDS[rule][0]: done}).state(rule) == state


@pytest.mark.parametrize(("code", "listed"), [(NEW, True), (OLD, False)])
def test_extreme_torsion_sets_rho_in_2019(code, listed):
    rows = Run("irregularities", code=code, KDS="D", **regular(H1b=True)).table("Konsekuensi").rows
    assert {row[3] for row in rows} == {"–", "7.8.4.3", "7.8.6", "7.6", "7.3.3.4", *["7.3.4"] * listed}


@pytest.mark.parametrize(
    ("inputs", "state"),
    [({"storey_count": 2, "hn": "9 m"}, "met"), ({"storey_count": 3, "hn": "9 m"}, "failed"),
     ({"storey_count": 2, "hn": "9.1 m"}, "failed"), ({"storey_count": 2}, "unchecked"),
     ({"storey_count": 5, "weak_storey_overstrength": True}, "met"), ({"storeys": TWO_FLOORS}, "met"),
     ({"storeys": storeys("L2, Atap", height=("m", 5, 4.1)), "hn": "8 m"}, "failed"),
     ({"storeys": storeys("L2, L3, Atap", height=("m", 3, 3, 3)), "storey_count": 2}, "failed")],
)  # fmt: skip
def test_the_height_of_a_building_with_an_extremely_weak_storey(inputs, state):
    assert Run("irregularities", KDS="C", **regular(V5b=True), **inputs).state("weak_storey_height") == state


@pytest.mark.parametrize(
    ("change", "found"), [(None, "tidak ada (sebagian tidak diperiksa)"), (0.5, "tidak ada"), (0.51, "H3")]
)
def test_a_diaphragm_needs_both_criteria(change, found):
    run = Run("irregularities", "opening_area: 9 m2, gross_area: 90 m2", diaphragm_change=change, **regular(H3=None))
    assert run["irregularities"] == found


@pytest.mark.parametrize(
    ("column", "numbers", "found"),
    [("stiffness_*", ("kN/m", 100, 69.9), "V1a"), ("stiffness_*", ("kN/m", 120, 100, 80, 70), "V1a"),
     ("stiffness_*", ("kN/m", 120, 100, 80, 69.9), "V1b"), ("strength_*", ("kN", 100, 79.9), "V5a"),
     ("weight", ("kN", 100, 151, 100), "V2"), ("width_*", ("m", 13.1, 10), "V3")],
)  # fmt: skip
def test_just_beyond_a_vertical_limit(column, numbers, found):
    names = ", ".join(f"L{9 - at}" for at in range(len(numbers) - 1))
    assert Run("irregularities", storeys=storeys(names, **{column: numbers}))["irregularities"].startswith(found)


def test_the_chart_of_drifts():
    rows = storeys("L2, Atap", height=("m", 4, 3), delta_x=("mm", 10, 14))
    run = Run("drift", "Cd: 5, Ie: 1, risk_category: II, KDS: B", storeys=rows)
    assert series_of(run, "model.drift.procedure") == [([0, 50, 20], [0, 4, 7]), ([80, 80, 60, 60], [0, 4, 4, 7])]


@pytest.mark.parametrize(("bottom", "outcome"), [(0.0013, "terpenuhi"), (0.00131, "tidak terpenuhi")])
def test_the_table_of_the_waiver(bottom, outcome):
    columns = {"weight": ("kN", 1, 1, 2), "height": ("m", 4, 4, 4), "drift_*": ("", 0.0001, 0.001, bottom)}
    table = Run("irregularities", storeys=storeys("L3, L2, L1", **columns)).table("Rasio simpangan arah X")
    assert [row[-1] for row in table.rows] == ["tidak dibandingkan", "tidak dibandingkan", outcome]


def test_a_floor_is_compared_with_the_lighter_of_its_neighbours():
    run = Run("irregularities", storeys=storeys("L4, L3, L2, L1", weight=("kN", 100, 100, 160, 160)))
    assert (run["storey_mass"], run["r_mass"]) == ("L2", approx(1.6))
