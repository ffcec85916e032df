"""Inputs that would make the earthquake or the loads too small. The limits are those of SNI 1726:2019."""

import pytest
from pytest import approx

from support.buildings import PLAIN, QUAKE, Run, inputs_of
from support.verdicts import failed_rules

SHAKEN = PLAIN | QUAKE


def _floor(text):
    return {"storeys": [inputs_of(f"{{name: L2, height: 4 m, {text}}}"), PLAIN["storeys"][1]]}


def test_a_plain_building_raises_no_doubt_and_uses_its_category():
    run = Run(SHAKEN, "KDS: D")
    assert (run.status, run.warnings, run.sheet.values["KDS"].read) == ("aman", "", True)


@pytest.mark.parametrize(
    ("site", "least", "below"),
    [
        ("SDS: 0.49, SD1: 0.19, S1: 0.1", "C", "B"),
        ("SDS: 0.5, SD1: 0.19, S1: 0.1", "D", "C"),
        ("SDS: 0.3, SD1: 0.2, S1: 0.1", "D", "C"),
        ("SDS: 0.3, SD1: 0.1, S1: 0.1, Ie: 1.25", "B", "A"),
        ("SDS: 0.3, SD1: 0.1, S1: 0.1, Ie: 1.5", "C", "B"),
        ("S1: 0.75", "E", "D"),
    ],
)
def test_the_category_must_suit_the_site(site, least, below):
    """Tabel 8 and 9."""
    states = [Run(SHAKEN, f"{site}, KDS: {each}").state("design_category") for each in (least, below)]
    assert states == ["met", "failed"]


@pytest.mark.parametrize(
    ("changes", "rule", "state"),
    [
        ("I_column: 0.99, I_beam: 0.99", "cracked_sections", "met"),
        ("I_column: 1", "cracked_sections", "unchecked"),
        ("I_beam: 1", "cracked_sections", "unchecked"),
        ("structure: steel_frame", "period", "unchecked"),
        ("structure: other", "period", "met"),
        ("structure: steel_frame, E: 200000 MPa, I_column: 1", "period", "met"),
    ],
)
def test_concrete_is_cracked_and_has_its_own_period(changes, rule, state):
    assert Run(SHAKEN, changes).state(rule) == state


@pytest.mark.parametrize(
    ("floor", "rule", "state"),
    [
        ("slab: 120 mm, qL: 5 kN/m2", "seismic_weight", "met"),
        ("slab: 120 mm, qL: 5.1 kN/m2", "seismic_weight", "unchecked"),
        ("slab: 120 mm, qL: 6 kN/m2, live_share: 0", "seismic_weight", "met"),
        ("qD: 1.89 kN/m2, qL: 2 kN/m2", "floor_loads", "unchecked"),
        ("qD: 1.91 kN/m2, qL: 2 kN/m2", "floor_loads", "met"),
        ("qD: 0.3 kN/m2, qL: 2 kN/m2, rigid: false", "floor_loads", "met"),
    ],
)
def test_storage_and_slabs_are_not_forgotten(floor, rule, state):
    run = Run(SHAKEN | _floor(floor))
    assert (run.state(rule), bool(run.warnings)) == (state, state == "unchecked")


@pytest.mark.parametrize(("floor", "state"), [("slab: 120 mm", "unchecked"), ("qD: 0.3 kN/m2, rigid: false", "met")])
def test_a_load_on_a_beam_is_not_the_live_load_of_a_slab(floor, state):
    assert Run(PLAIN | _floor(floor), "loads: [{case: L, P: 5 kN, at: B2, storeys: L2}]").state("floor_loads") == state


@pytest.mark.parametrize(
    ("storey", "rho", "state"), [("L2", 1.3, "unchecked"), ("L2", 3, "met"), ("Atap", 1.3, "not_applicable")]
)
def test_a_column_that_stands_on_beams_needs_overstrength(storey, rho, state):
    run = Run(SHAKEN, f"rho: {rho}, columns: [{{section: K}}, {{section: none, at: B2, storeys: {storey}}}]")
    assert run.state("discontinued_columns") == state


def test_the_uplift_on_a_cantilever_is_named_as_left_out():
    states = [Run(SHAKEN, each).state("cantilever_uplift") for each in ("", "cantilevers: [{line: A, length: 1 m}]")]
    assert states == ["not_applicable", "out_of_scope"]


@pytest.mark.parametrize(("S1", "is_scaled"), [(0.59, False), (0.6, True)])
def test_drifts_are_scaled_where_S1_sets_the_shear(S1, is_scaled):
    """Cs is 0.5 × 0.6 / 8, since SDS / R is less."""
    run = Run(SHAKEN, f"SDS: 0.28, S1: {S1}")
    assert run["scale_x"] > 1.01
    assert run["drift_scale_x"] == approx(0.0375 * run["W"] / run["Vt_x"] if is_scaled else 1)


def test_drifts_are_not_scaled_where_the_plateau_sets_the_shear():
    assert Run(SHAKEN, "S1: 0.6")["drift_scale_x"] == 1


@pytest.mark.parametrize(("share", "fails"), [(0.97, False), (1.03, True)])
def test_a_cantilever_is_judged_by_its_own_length(share, fails):
    """Each of two limp arms sags by P L³ / 3 EI, with EI = 2500 kNm². A twentieth of 2 m takes 93.75 kN."""
    load = f"case: L, P: {93.75 * share} kN, y: -2 m, storeys: Atap"
    run = Run(
        PLAIN,
        "spans_x: [6 m], storeys: [{name: Atap, height: 4 m}], cantilevers: [{line: 1, length: 2 m, section: C}], "
        "sections: [{name: K, b: 2 m, h: 2 m}, {name: B, b: 300 mm, h: 500 mm}, "
        "{name: C, A: 0.1 m2, I: 1e-4 m4, I22: 1e-4 m4, J: 1e-4 m4, weight: 0.001 kN/m}], "
        f"loads: [{{{load}, x: 0 m}}, {{{load}, x: 6 m}}]",
    )
    assert failed_rules(run.calc) == ({"small_displacements"} if fails else set())


@pytest.mark.parametrize(("ratio", "state"), [(0.849, "met"), (0.851, "failed")])
def test_srss_needs_periods_15_per_cent_apart(ratio, state):
    """Two masses on a chain of springs, tuned alike: (1 − r)² / r is their mass ratio, for periods in the ratio r."""
    share = (1 - ratio) ** 2 / ratio
    # Beams that are all but rigid make each storey a spring. J keeps the floors from turning.
    section = "A: 1e3 m2, J: 10 m4, weight: 1e-6 kN/m, I: {0:.10f} m4, I22: {0:.10f} m4".format
    run = Run(
        SHAKEN,
        "modal_combination: srss, columns: [{section: K}, {section: KA, storeys: Atap}], "
        f"storeys: [{{name: L2, height: 4 m, weight: 1000 kN}}, {{name: Atap, height: 4 m, weight: {1e3 * share} kN}}],"
        f"sections: [{{name: K, {section(1e-3)}}}, {{name: KA, {section(1e-3 * share)}}}, {{name: B, {section(10)}}}]",
    )
    assert run.results("modes")["T"][2] / run["Tx"] == approx(ratio, abs=3e-4)
    assert run.state("modal_combination") == state


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            "beams: [{section: B}, {section: none, at: A2-B2}], walls: [{w: 5 kN/m, lines: [2]}]",
            "tidak ada balok di bawahnya: A2-B2 (L2).",
        ),
        (
            "beams: [{section: B}, {section: none, at: [A2-C2, B1-B3], storeys: L2}]",
            "tidak ada balok yang bertemu dengannya: B2 (L2).",
        ),
        (
            "storeys: [{name: L2, height: 4 m, plan: [A1-C2, A2-B3]}], "
            "cantilevers: [{line: 2, length: 1 m}, {line: B, length: 1 m}]",
            "dibebani dua kali: B2-B3 (L2).",
        ),
    ],
)
def test_the_report_names_a_load_that_is_dropped_or_doubled(changes, words):
    assert words in Run(PLAIN, changes).notes


def test_the_report_says_what_limits_a_rigid_zone():
    sections = [*PLAIN["sections"][:1], inputs_of("{name: B, A: 0.1 m2, I: 1e-3 m4, I22: 1e-3 m4, J: 1e-3 m4}")]
    sections[1]["weight"] = "1 kN/m"
    solid, other = (
        Run(PLAIN | each, "rigid_zone: 0.5").table("Anggapan").rows[3][1] for each in ({}, {"sections": sections})
    )
    assert "45%" in solid
    assert ["tidak membentuk zona kaku" in each for each in (solid, other)] == [False, True]


def test_the_envelopes_name_the_governing_member():
    """The middle column has most floor to carry, and one beam has a heavy load."""
    run = Run(PLAIN, "loads: [{case: D, w: 20 kN/m, at: B3-C3, storeys: L2}]")
    assert [run.table(f"gaya dalam {noun}").rows[-1][-1] for noun in ("balok", "kolom")] == ["B3-C3", "as B2"]
