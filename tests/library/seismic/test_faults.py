"""Inputs that once read "aman" wrongly. The figures are from the fault list of release 1."""

from pytest import approx

from support.seismic import Run, regular, storeys

SITE = "SDS: 0.8, SD1: 0.5, S1: 0.4, Ie: 1, R: 8, structure: concrete_frame"
OFFICE = "Cd: 5.5, Ie: 1, risk_category: II"


def test_u2a_a_soft_storey_is_found_in_rows_listed_upwards():
    columns = {"stiffness_*": ("kN/m", 50000, 100000, 90000), "strength_*": ("kN", 1000, 2000, 1800)}
    declared = regular(V1a=None, V1b=None, V5a=None, V5b=None)
    run = Run("irregularities", KDS="D", storeys=storeys("Lantai 1, Lantai 2, Atap", **columns), **declared)
    assert (run.status, run["irregularities"]) == ("tidak aman", "V1b, V5b")
    assert "dibaca dari bawah ke atas menurut namanya: Atap adalah tingkat teratas dan Lantai 1" in run.notes


def test_u2b_drift_of_rows_listed_upwards():
    rows = storeys("Lantai 2, Atap", **{"height": ("m", 3, 6), "delta_*": ("mm", 10, 16)})
    run = Run("drift", OFFICE, KDS="D", rho=1.3, storeys=rows)
    assert (run.status, run["Delta_x"], run["Delta_allow_x"]) == ("tidak aman", approx(55), approx(46.15, 1e-3))


def test_u3_soil_over_rock_is_not_rock():
    run = Run("site_class", "layers: [{thickness: 6 m, vs: 300 m/s}, {thickness: 24 m, vs: 1400 m/s}]")
    assert run["site_class"] == "SC"


def test_u7_a_drift_that_depends_on_rho_is_unchecked():
    run = Run("drift", OFFICE, storeys=storeys("Atap", **{"height": ("m", 4), "delta_*": ("mm", 13)}))
    assert (run["Delta_allow_x"], run.state("drift_limit")) == (approx(61.54, 1e-3), "unchecked")
    assert run.needs("drift_limit") == {"rho", "KDS", "moment_frame"}


def test_u8a_importance_against_the_risk_category():
    run = Run("drift", OFFICE, Ie=1.5, KDS="C", storeys=storeys("Atap", **{"height": ("m", 4), "delta_*": ("mm", 20)}))
    assert run.state("importance_factor") == "failed"


def test_u8b_heights_from_the_base_against_elevations():
    rows = storeys("Atap, L2", **{"elevation": ("m", 8, 4), "height": ("m", 8, 4), "delta_*": ("mm", 30, 10)})
    run = Run("drift", OFFICE, KDS="C", storeys=rows)
    assert (run.state("storey_heights"), run["Delta_allow_x"], run["Delta_x"]) == ("failed", approx(80), approx(110))


def test_u8c_elevations_from_a_site_datum_against_heights():
    rows = storeys("L2, Atap", elevation=("m", 24, 28), height=("m", 4, 4), weight=("kN", 1000, 1000))
    run = Run("base_shear", SITE, storeys=rows)
    assert (run.state("storey_heights"), run["V"], run["hn"]) == ("failed", approx(200), approx(8))


def test_u8d_each_floors_own_load_as_p():
    columns = {"P": ("kN", 3000, 5000, 5000), "V*": ("kN", 120, 220, 280), "drift_*": ("", 0.002, 0.0025, 0.0027)}
    run = Run("p_delta", Cd=5.5, Ie=1, storeys=storeys("Atap, L3, L2", height=("m", 4, 4, 4), **columns))
    assert (run["theta_x"], run.state("cumulative_load")) == (approx(0.1254, 1e-3), "unchecked")
    assert "added up" in run.warnings


def test_w1a_a_numbered_dak_is_a_floor():
    run = Run(
        "base_shear", SITE, storeys=storeys("Dak lantai 2, Ring balok", height=("m", 4, 3.5), weight=("kN", 1000, 300))
    )
    assert (min(run["elevations"]), min(run["Vx"])) == approx((4, 46.8))
    assert (run.status, run.warnings) == ("aman", "")


def test_w1b_basement_numbers_rise_downwards():
    rows = storeys("Basement 2, Basement 1, Lantai dasar", height=("m", 3, 3, 4), weight=("kN", 2000, 2000, 1000))
    assert list(Run("base_shear", SITE, storeys=rows)["elevations"]) == [10, 6, 3]


def test_m1a_deep_soft_clay_is_special_soil():
    run = Run("site_class", "layers: [{thickness: 40 m, su: 20 kPa, N: 2}]")
    assert (run["site_class"], run.state("special_soil")) == ("SF", "failed")


def test_m1b_a_weak_layer_is_soft_clay_until_shown_otherwise():
    run = Run("site_class", "layers: [{thickness: 5 m, su: 15 kPa, N: 4}, {thickness: 25 m, su: 150 kPa, N: 40}]")
    assert (run["site_class"], run.state("soft_clay"), run.needs("soft_clay")) == ("SE", "unchecked", {"soft_clay"})


def test_m2_the_p_delta_factor_reaches_the_drift():
    columns = {"height": ("m", 4), "delta_*": ("mm", 30)}
    stability = Run(
        "p_delta", Cd=2.5, Ie=1, storeys=storeys("Atap", **columns, **{"P": ("kN", 4000), "V*": ("kN", 200)})
    )
    inputs = {"Cd": 2.5, "KDS": "B", "storeys": storeys("Atap", **columns)}
    without = Run("drift", OFFICE, **inputs)
    assert (without.status, without.needs("p_delta_amplification")) == ("belum lengkap", {"theta_x", "theta_y"})
    run = Run("drift", OFFICE, **inputs, theta_x=stability["theta_x"], theta_y=stability["theta_y"])
    assert (run.status, run["Delta_x"]) == ("tidak aman", approx(88.24, 1e-3))


def test_m5_offsets_and_skew_systems_have_consequences():
    run = Run("irregularities", KDS="C", **regular(H4=True, H5=True, V4=True))
    assert [run.state(rule) for rule in ("discontinuity_overstrength", "orthogonal_loading")] == ["unchecked"] * 2
    assert {"7.3.3.3", "7.5.3"} <= {row[3] for row in run.table("Konsekuensi").rows}


def test_m7_one_parameter_does_not_settle_the_class():
    run = Run("site_class", "layers: [{thickness: 30 m, N: 20}]")
    assert (run.state("two_parameters"), run.needs("two_parameters")) == ("unchecked", {"layers[].vs", "layers[].su"})


def test_c1_a_factor_that_was_not_applied_proves_nothing():
    run = Run("scaling", "V: 1000 kN, Vt_x: 500 kN, Vt_y: 500 kN")
    assert (run.state("force_scaling"), run["scale_x"]) == ("unchecked", 2)
    assert run.needs("force_scaling") == {"Vt_final_x", "Vt_final_y"}
