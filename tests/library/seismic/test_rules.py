"""Both sides of every limit. Expected values are arithmetic on the rules of SNI 1726, as the manual states them."""

import pytest
from pytest import approx

import calcgen
from calcgen.library.module import find_module
from support.seismic import NEW, OLD, TWO_FLOORS, TYPES, Run, series_of, storeys

MODULES = [module.name for module in calcgen.modules() if module.name.startswith("seismic.")]
BUILDING = "SDS: 0.8, SD1: 0.5, S1: 0.4, Ie: 1, R: 8, structure: concrete_frame"


@pytest.mark.parametrize("name", MODULES)
def test_an_example_is_complete(name):
    run = Run(name.removeprefix("seismic."), find_module(name).example[1:-1])
    assert (run.status, run.warnings, bool(run.calc.rules)) == ("aman", "", True)


def site(*layers, **inputs):
    """A layer is its thickness and then vs, N and su."""
    units = {"thickness": "m", "vs": "m/s", "N": "", "su": "kPa"}
    rows = [
        {name: f"{number} {units[name]}".strip() for name, number in zip(units, layer, strict=False) if number}
        for layer in layers
    ]
    return Run("site_class", layers=rows, **inputs)


@pytest.mark.parametrize(
    ("soil", "vs", "footing", "found"),
    [(3, 700, None, "SB"), (3.1, 700, None, "SC"), (5, 700, "2 m", "SB"), (5, 700, "1.9 m", "SC"), (5, 750, None, "SC"),
     (5, 751, None, "SB"), (2, 700, "4 m", "SB")],
)  # fmt: skip
def test_soil_over_rock(soil, vs, footing, found):
    run = site((soil, vs), (30, 1400), footing_depth=footing)
    assert (run["site_class"], run.state("two_parameters")) == (found, "not_applicable")
    assert run["over_rock"] >= 0


@pytest.mark.parametrize(
    ("thickness", "su", "soft_clay", "found", "state"),
    [(3, 24, None, "SD", "met"), (3.1, 24, None, "SE", "unchecked"), (3.1, 25, None, "SD", "met"),
     (3.1, 24, "0 m", "SD", "met"), (3.1, None, None, "SD", "met"), (3, None, None, "SD", "met"),
     (29, 24, None, "SE", "not_applicable")],
)  # fmt: skip
def test_soft_clay(thickness, su, soft_clay, found, state):
    run = site((thickness, None, 20, su), (30, None, 20, 90), soft_clay=soft_clay)
    assert (run["site_class"], run.state("soft_clay"), run.state("two_parameters")) == (found, state, "met")


@pytest.mark.parametrize(
    ("thickness", "su", "declared", "found", "state"),
    [(35, 49, False, "SE", "met"), (35.1, 49, False, "SF", "failed"), (36, 50, None, "SD", "unchecked"),
     (30, 90, True, "SF", "failed")],
)  # fmt: skip
def test_special_soil(thickness, su, declared, found, state):
    run = site((thickness, None, None, su), special_soil=declared)
    assert (run["site_class"], run.state("special_soil")) == (found, state)


@pytest.mark.parametrize(("N", "su", "found"), [(60, 300, "SC"), (10, 300, "SE"), (60, 60, "SD")])
def test_clay_counts_by_strength_and_sand_by_blows(N, su, found):
    run = site((10, None, N), (10, None, None, su), (10, None, None, 100))
    assert (run["Nch_avg"], run["su_avg"]) == approx((N, 20 / (10 / min(su, 250) + 10 / 100)))
    assert (run["site_class"], run.warnings) == (found, "")


def test_a_partial_measure_is_refused_or_warned_of():
    with pytest.raises(calcgen.InputError, match="layer 2 has no vs"):
        site((10, 200, 20), (20, None, 20))
    assert "N is not used" in site((10, None, 20), (10, None, 9, 90), (10, None, None, 90)).warnings
    assert [site((depth, 200)).state("profile_depth") for depth in (29.9, 30)] == ["unchecked", "met"]


@pytest.mark.parametrize(
    ("code", "soil", "expected"),
    [(NEW, "SE", (1.2, 2.4, "aman")), (NEW, "SB", (1, 1, "aman")), (OLD, "SE", (0.9, 2.4, "aman")),
     (NEW, "SD", (1, 1.9, "tidak aman"))],
)  # fmt: skip
def test_a_class_that_was_not_measured(code, soil, expected):
    run = Run("spectrum", "Ss: 1.5, S1: 0.4, risk_category: II, class_assumed: true", code, site_class=soil)
    assert (run["Fa"], run["Fv"], run.status) == expected


def test_the_spectrum_and_its_worked_points():
    run = Run("spectrum", "Ss: 1.5, S1: 0.6, site_class: SD, risk_category: II, TL: 4 s, T_end: 6 s")
    periods = [0, 0.136, 0.68, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6]
    assert list(run["periods"]) == approx(periods)
    assert list(run["Sa"]) == approx([0.4, 1, 1, *(0.68 / T for T in periods[3:-2]), 2.72 / 25, 2.72 / 36])
    worked = {step.name: float(step.result.replace(",", ".")) for step in run.calc.steps if step.name.startswith("Sa_")}
    assert worked == approx({"Sa_naik": 0.4, "Sa_turun": 0.68 / 2, "Sa_panjang": 2.72 / 36}, 1e-3)


@pytest.mark.parametrize(("Ss", "S1", "noted"), [(0.15, 0.04, True), (0.151, 0.04, False), (0.15, 0.041, False)])
def test_the_optional_category_a_is_named(Ss, S1, noted):
    assert ("Keringanan" in Run("spectrum", "site_class: SE, risk_category: II", Ss=Ss, S1=S1).notes) == noted


@pytest.mark.parametrize(
    ("frames", "walls", "states"),
    [(0.25, 0.75, ["met"] * 2), (0.249, 0.749, ["failed"] * 2), (None, None, ["unchecked"] * 2)],
)
def test_shares_of_frames_and_walls(frames, walls, states):
    run = Run("system", system="frame_wall_interactive", KDS="B", frame_share=frames, wall_share=walls)
    assert [run.state("frame_share"), run.state("wall_share")] == states


@pytest.mark.parametrize(
    ("code", "inputs", "rho", "state"),
    [(NEW, "perimeter_bays: true", 1, "unchecked"), (NEW, "perimeter_bays: true, irregularities: V2", 1, "met"),
     (NEW, "", 1.3, "met"), (OLD, "survives_removal: true, irregularities: H1b", 1.3, "met")],
)  # fmt: skip
def test_a_redundancy_of_one_needs_the_irregularities(code, inputs, rho, state):
    run = Run("redundancy", inputs, code, KDS="F")
    assert (run["rho"], run.state("redundancy"), "contradicts" in run.warnings) == (rho, state, code == OLD)


@pytest.mark.parametrize("kind", TYPES)
def test_a_forbidden_static_method_is_not_safe_by_silence(kind):
    building = f"KDS: D, risk_category: III, hn: 20 m, irregularities: {kind}"
    mild = kind in ("H2", "H3", "H4", "H5", "V4", "V5a", "V5b")
    # KDS D prohibits V5b itself.
    at_best = "tidak aman" if kind == "V5b" else "aman"
    assert Run("procedure", building).status == (at_best if mild else "belum lengkap")
    assert Run("procedure", building, analysis="modal").status == at_best


@pytest.mark.parametrize(
    ("inputs", "permitted"),
    [("irregularities: tidak ada, hn: 60 m, T: 1.74 s", "ya"),
     ("irregularities: tidak ada, hn: 48.9 m, T: 1.75 s", "tidak"),
     ("irregularities: H2, hn: 48.9 m, T: 1 s", "tidak"), ("irregularities: V2, light_frame: true", "ya")],
)  # fmt: skip
def test_tall_buildings_in_2019(inputs, permitted):
    assert Run("procedure", inputs, KDS="E", risk_category="III", Ts="0.5 s")["static_permitted"] == permitted


@pytest.mark.parametrize(("Ie", "R", "state"), [(1, 8, "met"), (0.99, 8, "failed"), (1, 8.01, "failed")])
def test_factors_beyond_the_standard(Ie, R, state):
    assert Run("base_shear", BUILDING, Ie=Ie, R=R, storeys=TWO_FLOORS).state("factor_range") == state


@pytest.mark.parametrize(
    ("S1", "SD1", "state"),
    [(None, 0.319, "not_applicable"), (None, 0.32, "unchecked"), (0.599, 0.5, "not_applicable"), (0.6, 0.5, "met")],
)
def test_the_bound_near_a_fault(S1, SD1, state):
    assert Run("base_shear", BUILDING, S1=S1, SD1=SD1, storeys=TWO_FLOORS).state("near_fault_minimum") == state


@pytest.mark.parametrize(("SDS", "S1", "R", "least"), [(2, 0.6, 8, 0.088), (0.1, 0.6, 100, 0.01), (1, 0.8, 4, 0.1)])
def test_the_greatest_of_three_lower_bounds(SDS, S1, R, least):
    assert Run("base_shear", BUILDING, SDS=SDS, S1=S1, R=R, storeys=TWO_FLOORS)["Cs_min"] == approx(least)


@pytest.mark.parametrize(
    ("name", "given", "used"),
    [("W", "1500 kN", 2000), ("W", "2011 kN", 2011), ("hn", "30 m", 8), ("hn", "7 m", 7), ("W", "1991 kN", 1991)],
)
def test_totals_never_lower_the_force_that_the_storeys_give(name, given, used):
    run = Run("base_shear", BUILDING, storeys=TWO_FLOORS, **{name: given})
    assert (run[name], "differs" in run.warnings) == (used, used != 1991)


@pytest.mark.parametrize(("top", "Tc", "k"), [(10, 0.49, 1), (10, 0.51, 1.005), (70, 2.49, 1.995), (70, 2.51, 2)])
def test_distribution_and_overturning(top, Tc, k):
    rows = storeys("L2, Atap", elevation=("m", 5, top), weight=("kN", 1000, 500))
    run = Run("base_shear", BUILDING, Tc=f"{Tc} s", storeys=rows)
    upper = run["V"] * 500 * top**k / (500 * top**k + 1000 * 5**k)
    assert (run["k"], run["Fx"][0], run["M_base"]) == approx((k, upper, upper * top + (run["V"] - upper) * 5))


def test_a_short_model_period_is_raised():
    assert Run("base_shear", BUILDING, Tc="0.1 s", storeys=TWO_FLOORS)["T"] == approx(0.0466 * 8**0.9)


def test_the_chart_of_storey_forces():
    run = Run("base_shear", BUILDING, storeys=storeys("L2, Atap", height=("m", 4, 4), weight=("kN", 2000, 1000)))
    assert series_of(run, "base_shear.distribution") == [
        ([0, 150, 150, 300, 300], [8, 8, 4, 4, 0]),
        ([150, 150], [8, 4]),
    ]
    assert run.table("Distribusi vertikal").rows[-1] == approx(["Jumlah", None, 3000, 16000, 1, 300, None])
