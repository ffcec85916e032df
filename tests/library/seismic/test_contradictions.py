"""Inputs that contradict each other, or that cannot be what they claim. Expected values are worked by hand."""

import pytest
from pytest import approx

import calcgen
from support import write_project
from support.seismic import NEW, OLD, Run, regular, storeys

SITE = "SDS: 0.8, SD1: 0.5, S1: 0.4, Ie: 1, R: 8, structure: concrete_frame"
OFFICE = "Cd: 5.5, Ie: 1, risk_category: II, KDS: D, S1: 0.4, p_delta_included: true, at_edges: true"


def chain(folder, *calcs):
    """Each calc is a module and its inputs, and takes the module's name as its id."""
    content = "\n".join(f"- {{calc: {name}, use: seismic.{name}, with: {{{inputs}}}}}" for name, inputs in calcs)
    return calcgen.check(write_project(folder, content)).calcs


def one_storey(size):
    return storeys("Atap", **{"height": ("m", 4), "delta_*": ("mm", size)})


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize(("kind", "limit", "status"), [("H1a", 80, "aman"), ("H1b", 80 / 1.3, "tidak aman")])
def test_extreme_torsion_overrules_a_rho_of_one(code, kind, limit, status):
    run = Run("drift", OFFICE, code, rho=1, irregularities=kind, storeys=one_storey(13))
    assert (run["Delta_allow_x"], run.status, bool(run.warnings)) == (approx(limit), status, kind == "H1b")


@pytest.mark.parametrize(("S1", "state"), [(0.249, "met"), (0.25, "failed")])
def test_an_essential_building_reaches_category_d_sooner(S1, state):
    # On hard rock SD1 = ⅔ × 0.8 × S1, and 0.133 is D in risk category IV.
    run = Run("drift", OFFICE, Ie=1.5, risk_category="IV", KDS="C", S1=S1, storeys=one_storey(5))
    assert run.state("design_category") == state


@pytest.mark.parametrize(("module", "text"), [("drift", OFFICE), ("p_delta", "Cd: 5.5, Ie: 1")])
@pytest.mark.parametrize(("sizes", "status"), [((0, 0), "belum lengkap"), ((0, 4), "aman")])
def test_a_direction_of_zeros_was_not_analysed(module, text, sizes, status):
    loads = {"P": ("kN", 900, 400), "V*": ("kN", 90, 60)} if module == "p_delta" else {}
    rows = storeys("L2, Atap", height=("m", 4, 4), delta_x=("mm", 5, 9), delta_y=("mm", *sizes), **loads)
    run = Run(module, text, storeys=rows)
    assert (run.status, run.warnings) == (status, "no storey moves in Y" * (status != "aman"))


@pytest.mark.parametrize(("top", "status"), [(300, "belum lengkap"), (299, "aman")])
def test_the_base_shear_is_not_every_storeys_shear(top, status):
    columns = {"height": ("m", 4, 4), "P": ("kN", 5000, 2000), "V*": ("kN", 300, top), "delta_*": ("mm", 5, 9)}
    run = Run("p_delta", "Cd: 5.5, Ie: 1", storeys=storeys("L2, Atap", **columns))
    assert (run.status, "same in every storey" in run.warnings) == (status, status != "aman")


@pytest.mark.parametrize(("P", "state"), [(4000, "not_applicable"), (4100, "met")])
def test_p_delta_is_said_to_count_only_where_it_does(P, state):
    # θ = P × 10 / (100 × 4000)
    rows = [one_storey(10)[0] | {"P": f"{P} kN", "Vx": "100 kN", "Vy": "200 kN"}]
    assert Run("p_delta", "Cd: 2.5, Ie: 1", storeys=rows).state("p_delta_amplification") == state


def test_equal_numbers_show_no_order():
    rows = storeys("A, B", **{"height": ("m", 4, 4), "delta_*": ("mm", 5, 5)})
    assert Run("drift", OFFICE, storeys=rows).state("storey_order") == "unchecked"


@pytest.mark.parametrize(("largest", "Ax", "status"), [(12.1, 1, "aman"), (12.2, (12.2 / 12) ** 2, "belum lengkap")])
def test_displacements_that_twist_though_the_drifts_do_not(largest, Ax, status):
    ends = {"drift_max_*": 11, "drift_avg_*": 10, "delta_max_x": 11, "delta_max_y": largest, "delta_avg_*": 10}
    rows = storeys("Atap", **{name: ("mm", size) for name, size in ends.items()})
    run = Run("torsion", "KDS: D, Lx: 20 m, Ly: 10 m", storeys=rows)
    assert (run["Ax_y"], run.status, bool(run.warnings)) == (approx(Ax), status, status != "aman")


@pytest.mark.parametrize(("count", "unchecked"), [(2, "tidak ada"), (3, "V5a, V5b")])
def test_too_few_rows_rule_out_nothing(count, unchecked):
    rows = storeys("L2, Atap", **{"strength_*": ("kN", 900, 800)})
    run = Run("irregularities", "KDS: D", storeys=rows, storey_count=count, **regular(V5a=None, V5b=None))
    assert (run["unchecked"], bool(run.warnings)) == (unchecked, count == 3)


@pytest.mark.parametrize(("count", "status"), [(1, "aman"), (2, "belum lengkap")])
def test_one_storey_has_no_other_to_differ_from(count, status):
    declared = regular(V1a=None, V1b=None, V2=None, V3=None, V5a=None, V5b=None)
    assert Run("irregularities", "KDS: E", storey_count=count, **declared).status == status


def test_the_torsion_check_does_not_show_that_a_building_is_regular(tmp_path):
    ends = "drift_max_x: 5 mm, drift_avg_x: 5 mm, drift_max_y: 5 mm, drift_avg_y: 5 mm"
    found, row = "KDS: D, irregularities: torsion.irregularity", "height: 4 m, delta_x: 5 mm, delta_y: 5 mm"
    office = "Cd: 5.5, Ie: 1, risk_category: II, S1: 0.4, p_delta_included: true"
    calcs = chain(
        tmp_path,
        ("torsion", f"KDS: D, Lx: 9 m, Ly: 9 m, storeys: [{{name: Atap, {ends}}}]"),
        ("procedure", f"{found}, risk_category: IV, hn: 20 m, analysis: static"),
        ("redundancy", f"{found}, perimeter_bays: true"),
        ("drift", f"{found}, {office}, storeys: [{{name: Atap, {row}}}]"),
    )
    assert [calc.status for calc in calcs.values()] == ["aman", "belum lengkap", "belum lengkap", "aman"]


@pytest.mark.parametrize(
    ("name", "several"),
    [("Lantai 2-4", True), ("Lt 2 s/d 5", True), ("L2-L5", True), ("Lantai 1-2", False), ("Lantai 2", False)],
)
def test_a_row_for_several_floors(name, several):
    run = Run("base_shear", SITE, storeys=storeys(f"{name}, Atap", height=("m", 4, 4), weight=("kN", 900, 500)))
    assert (run.status, bool(run.warnings)) == ("belum lengkap" if several else "aman", several)


def test_numbered_roof_slabs_stay_above_the_floors():
    rows = storeys("Lantai 2, Lantai 3, Dak 1", height=("m", 5, 4, 3), weight=("kN", 900, 900, 500))
    assert list(Run("base_shear", SITE, storeys=rows)["elevations"]) == [12, 9, 5]


@pytest.mark.parametrize(
    ("inputs", "doubt"),
    [({"SD1": 0.167}, "SD1 is lower"), ({"SD1": 0.169}, ""), ({"R": 7}, "R = 7 is not"), ({"R": 5.5}, "R = 5.5 is n"),
     ({"R": 5}, ""), ({"R": 7, "structure": "other"}, ""), ({"R": 7, "hn": "8 m"}, "")],
)  # fmt: skip
def test_doubtful_inputs_of_the_base_shear(inputs, doubt):
    assert Run("base_shear", f"{SITE}, hn: 40 m, W: 9000 kN", **inputs).warnings[:12] == doubt


@pytest.mark.parametrize(("soft_clay", "found"), [(35, "SE"), (35.1, "SF")])
def test_declared_soft_clay_can_be_special_soil(soft_clay, found):
    run = Run("site_class", "layers: [{thickness: 40 m, N: 2}], special_soil: false", soft_clay=f"{soft_clay} m")
    assert (run["site_class"], run.calc.ok) == (found, found == "SE")


@pytest.mark.parametrize(
    ("N", "vs", "state"), [(14, 350, "unchecked"), (15, 350, "met"), (14, 351, "met")]
)  # fmt: skip
def test_a_stiff_layer_is_no_soft_clay(N, vs, state):
    layers = f"layers: [{{thickness: 3.1 m, N: {N}, vs: {vs} m/s}}, {{thickness: 27 m, N: 40, vs: 300 m/s}}]"
    assert Run("site_class", layers).state("soft_clay") == state


@pytest.mark.parametrize(("vs", "status"), [(751, "aman"), (750, "belum lengkap")])
def test_rock_needs_no_word_on_its_soil(vs, status):
    layers = f"layers: [{{thickness: 2 m, vs: {vs} m/s}}, {{thickness: 28 m, vs: 1200 m/s}}]"
    assert Run("site_class", layers).status == status


def test_special_soil_from_another_calc_fails_and_the_report_goes_on(tmp_path):
    calcs = chain(
        tmp_path,
        ("site_class", "layers: [{thickness: 40 m, su: 20 kPa, N: 2}]"),
        ("spectrum", "Ss: 1, S1: 0.4, risk_category: II, site_class: site_class.site_class"),
        ("spectra", "Ss: 1, S1: 0.4, site_classes: site_class.site_class"),
    )
    assert [calc.status for calc in calcs.values()] == ["tidak aman"] * 3
    assert (calcs["spectrum"]["Fv"], calcs["spectra"]["Fv_SE"]) == (2.4, 2.4)


@pytest.mark.parametrize(
    ("cases", "doubted"),
    [("Dead Live", True), ("Dead", False), ("Dead D+L", False), ("Dead Comb1", False)],
)
def test_gravity_cases_are_not_added_up(tmp_path, cases, doubted):
    lines = ["TABLE:  Story Forces", "Story,Output Case,Location,P (kN),VX (kN),VY (kN)", "Atap,EQ,Bottom,0,90,90"]
    (tmp_path / "s.csv").write_text("\n".join(lines + [f"Atap,{case},Bottom,900,0,0" for case in cases.split()]))
    rows = "[{data: s}, {height: 4 m, delta_x: 5 mm, delta_y: 5 mm}]"
    content = f"- {{calc: x, use: seismic.p_delta, with: {{Cd: 5.5, Ie: 1, storeys: {rows}}}}}"
    warnings = calcgen.check(write_project(tmp_path, content, data={"s": "s.csv"})).warnings
    assert ["not their sum" in each.message for each in warnings] == [True] * doubted


@pytest.mark.parametrize(
    ("names", "missing"),
    [
        ("L2, L3, L5, Atap", 4),
        ("Atap, Lantai IV, Lantai II", 3),
        ("Story1, Story3", 2),
        ("Lantai 3, Atap", 2),
        ("Lantai 1, Lantai 2, Atap", None),
        ("L2, L3, L3A, L5", None),
        ("L1, Mezanin, L3", None),
        ("Level 4.00, Level 8.00", None),
        ("Level 100, Level 200", None),
    ],
)
def test_a_skipped_floor_number(names, missing):
    count = len(names.split(", "))
    run = Run("base_shear", SITE, storeys=storeys(names, height=("m", *[4] * count), weight=("kN", *[900] * count)))
    assert run.status == ("belum lengkap" if missing else "aman")
    assert run.warnings.startswith(f"floor {missing} is missing") == bool(missing)


@pytest.mark.parametrize(("top", "status"), [(12.9, "aman"), (13, "belum lengkap")])
def test_elevations_can_show_that_a_building_has_no_floor_four(top, status):
    rows = storeys("L2, L3, L5", elevation=("m", 4, 8, top), weight=("kN", 900, 900, 900))
    assert Run("base_shear", SITE, storeys=rows).status == status


@pytest.mark.parametrize(("module", "text"), [("drift", OFFICE), ("p_delta", "Cd: 5.5, Ie: 1")])
def test_rows_without_data_do_not_make_the_factors_unused(module, text):
    run = Run(module, text, storeys=storeys("Atap", height=("m", 4)))
    assert (run.status, run.warnings) == ("belum lengkap", "")


@pytest.mark.parametrize(("lowest", "state"), [(5374, "unchecked"), (5376, "met")])
def test_the_floors_own_loads_that_happen_to_grow_downwards(lowest, state):
    columns = {"P": ("kN", 3000, 5000, lowest), "V*": ("kN", 200, 300, 350), "drift_*": ("", 0.002, 0.003, 0.003)}
    run = Run("p_delta", "Cd: 5.5, Ie: 1", storeys=storeys("Atap, L3, L2", height=("m", 4, 4, 4), **columns))
    assert run.state("cumulative_load") == state


@pytest.mark.parametrize(("largest", "found"), [(12, "tidak diperiksa"), (12.2, "H1a"), (14, "H1a"), (14.2, "H1b")])
def test_displacements_alone_can_show_torsion(largest, found):
    run = Run("torsion", "KDS: E", storeys=storeys("Atap", delta_max_x=("mm", largest), delta_avg_x=("mm", 10)))
    assert (run["irregularity"].split(" (")[0], run.calc.ok) == (found, found != "H1b")


@pytest.mark.parametrize(("category", "status"), [("D", "aman"), ("E", "tidak aman")])
def test_no_analysis_excuses_a_prohibited_type(category, status):
    assert Run("procedure", "irregularities: H1b, analysis: modal", KDS=category).status == status


@pytest.mark.parametrize(("hn", "fits"), [(3.9, False), (4, True), (50, True), (51, False)])
def test_the_height_and_the_storey_count_are_of_one_building(hn, fits):
    run = Run("procedure", "KDS: D, risk_category: II, storey_count: 2, analysis: static", hn=f"{hn} m")
    assert (run.status == "aman", not run.warnings) == (fits, fits)


@pytest.mark.parametrize(("R", "state"), [(4.5, "met"), (5, "unchecked"), (6, "unchecked"), (7, "met")])
def test_a_braced_frame_does_not_take_a_moment_frames_period(R, state):
    assert Run("base_shear", SITE, structure="steel_frame", R=R, hn="40 m", W="9000 kN").state("period") == state


@pytest.mark.parametrize(("Ss", "S1", "warns"), [(0.4, 0.8, True), (0.4, 0.4, False), (0.2, 0.3, False)])
def test_swapped_accelerations(Ss, S1, warns):
    assert bool(Run("spectrum", "TL: 20 s, site_class: SD, risk_category: II", Ss=Ss, S1=S1).warnings) == warns


@pytest.mark.parametrize(("soil", "vs", "found"), [(3, 350, "SB"), (3.1, 350, "SC"), (5, 351, "SB")])
def test_soil_under_a_hard_crust(soil, vs, found):
    layers = [{"thickness": f"{size} m", "vs": f"{speed} m/s"} for size, speed in ((2, 800), (soil, vs), (30, 1500))]
    assert Run("site_class", "soft_clay: 0 m", layers=layers)["site_class"] == found
