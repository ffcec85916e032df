"""Every module reads storeys alike. Expected values follow from how buildings are named and measured."""

import pytest
from pytest import approx

import calcgen
from calcgen.library.seismic.storeys.names import above
from support import write_project
from support.seismic import Run, storeys

SITE = "SDS: 0.8, SD1: 0.5, S1: 0.4, Ie: 1, R: 8, structure: concrete_frame"
OFFICE = "Cd: 5.5, Ie: 1, risk_category: II, KDS: B, p_delta_included: true"
MODULES = {
    "base_shear": (SITE, {"height": ("m", 5, 4, 3), "weight": ("kN", 900, 800, 500)}),
    "drift": (OFFICE, {"height": ("m", 5, 4, 3), "delta_*": ("mm", 9, 15, 18)}),
    "p_delta": (
        "Cd: 5.5, Ie: 1",
        {"height": ("m", 5, 4, 3), "delta_*": ("mm", 9, 15, 18), "P": ("kN", 900, 600, 200), "V*": ("kN", 90, 70, 30)},
    ),
    "irregularities": ("KDS: D", {"stiffness_*": ("kN/m", 50, 100, 90)}),
    "torsion": ("KDS: D", {"drift_max_*": ("mm", 9, 7, 4), "drift_avg_*": ("mm", 8, 6, 3.5)}),
}


@pytest.mark.parametrize(
    "upwards",
    ["Lantai 2, Lt. 3, L10, Atap", "B2, B1, GF, Story1, Roof", "Basement, Lantai Dasar, Lantai 1, Dak",
     "Lantai II, Lantai IV, Lantai IX", "lantai dua, Lantai ke-3, Lantai Sepuluh", "Dak 1, Dak 2, Ring balk",
     "LT-2, LT-3, LT_4", "-3.00, +0.5, +4.25", "Lantai 2, Atap lantai 2, Lantai 3", "1st floor, 2nd floor, Lt 3",
     "Sloof, Lantai 1, Dak atap", "Besmen 3, Basement-2, Lantai 2", "Tipikal, Atap", "Tipikal, Dak",
     "Lantai pertama, Lantai kedua, Lantai XI, Lantai XV", "Lantai 10, Lantai sebelas", "Lantai bawah, Lantai atas"],
)  # fmt: skip
def test_names_that_show_their_order(upwards):
    names = upwards.split(", ")
    assert above(names) == {(upper, lower) for upper in range(len(names)) for lower in range(upper)}


@pytest.mark.parametrize(
    "names",
    [
        "A, B",
        "P1, P2",
        "Dak, Ring balok",
        "Lantai 2, Elevasi 7",
        "Mezanin, Lantai 2",
        "Lantai 0, Dasar",
        "Lantai 2, Lt 2",
        "Lantai 2, Dak 1",
        "Atap garasi, Lantai 3",
        "Lantai 9, Lantai dua belas",
    ],
)
def test_names_that_do_not(names):
    assert above(names.split(", ")) == set()


@pytest.mark.parametrize("module", MODULES)
@pytest.mark.parametrize(("places", "how"), [((2, 1, 0), "dibaca dari atas ke bawah"), ((2, 0, 1), "diurutkan")])
def test_every_module_gives_one_result_in_any_listing(module, places, how):
    text, columns = MODULES[module]
    rows = storeys("Lantai 2, Lantai 3, Atap", **columns)
    upwards, other = Run(module, text, storeys=rows), Run(module, text, storeys=[rows[at] for at in places])
    assert (other.calc.values, other.status, other.warnings) == (upwards.calc.values, upwards.status, "")
    assert f"Data tingkat {how} menurut namanya: Atap adalah tingkat teratas dan Lantai 2 tingkat" in other.notes


@pytest.mark.parametrize("module", MODULES)
def test_every_module_takes_order_and_doubts_one_against_the_names(module):
    text, columns = MODULES[module]
    run = Run(module, text, storeys=storeys("A, B, C", **columns), order="bottom_up")
    assert (run["top_storey"], run["bottom_storey"], run.state("storey_order"), run.warnings) == ("C", "A", "met", "")
    run = Run(module, text, storeys=storeys("L2, L3, Atap", **columns), order="top_down")
    assert (run["top_storey"], run.state("storey_order")) == ("L2", "unchecked")
    assert "'L3' was placed below 'L2'" in run.warnings


@pytest.mark.parametrize(
    ("module", "top", "state"),
    [
        ("drift", "C", "met"),
        ("p_delta", "C", "met"),
        ("irregularities", "A", "unchecked"),
        ("torsion", "A", "not_applicable"),
    ],
)
def test_without_names_the_numbers_may_show_the_order(module, top, state):
    text, columns = MODULES[module]
    run = Run(module, text, storeys=storeys("A, B, C", **columns))
    assert (run["top_storey"], run.state("storey_order"), bool(run.warnings)) == (top, state, state == "unchecked")


def test_elevations_win_over_names_and_order_with_a_warning():
    rows = storeys("Atap, L2", elevation=("m", 4, 8), weight=("kN", 100, 100))
    run = Run("base_shear", SITE, storeys=rows, order="top_down")
    assert run["top_storey"] == "L2"
    assert "order disagrees" in run.warnings
    assert "against their names" in run.warnings
    assert (
        Run(
            "base_shear", SITE, storeys=storeys("A, B", elevation=("m", 4, 8), weight=("kN", 9, 9)), order="bottom_up"
        ).warnings
        == ""
    )


@pytest.mark.parametrize(("elevations", "message"), [((4, None), "missing"), ((4, 4), "same elevation")])
def test_unusable_elevations(elevations, message):
    with pytest.raises(calcgen.InputError, match=message):
        Run("drift", OFFICE, storeys=storeys("A, B", elevation=("m", *elevations), height=("m", 4, 4)))


@pytest.mark.parametrize(
    ("height", "state", "used"), [(4.04, "met", 4040), (4.05, "failed", 4000), (3.95, "failed", 3950)]
)
def test_heights_against_elevations_from_any_datum(height, state, used):
    rows = storeys(
        "Atap, L2", **{"elevation": ("m", 28, 24), "height": ("m", height, 4), "drift_*": ("", 0.002, 0.001)}
    )
    run = Run("drift", OFFICE, storeys=rows)
    assert (run.state("storey_heights"), run["hsx_x"]) == (state, approx(used))


@pytest.mark.parametrize(
    ("column", "numbers", "state"),
    [("height", (3, 5.5, 8), "unchecked"), ("height", (3, 5.4, 7.9), "met"), ("height", (4, 8), "unchecked"),
     ("height", (3, 5.5, 6), "unchecked"), ("height", (4, 6, 9), "unchecked"), ("height", (3, 6, 6), "met"),
     ("elevation", (12, 16), "met"), ("elevation", (12.1, 16), "unchecked"), ("elevation", (15,), "met")],
)  # fmt: skip
def test_heights_or_elevations_that_look_like_something_else(column, numbers, state):
    names = ", ".join(f"L{at}" for at in range(len(numbers)))
    run = Run("base_shear", SITE, storeys=storeys(names, **{column: ("m", *numbers), "weight": ("kN", 99, 99, 99)}))
    assert (run.state("storey_heights"), bool(run.warnings)) == (state, state == "unchecked")


@pytest.mark.parametrize(
    ("upwards", "state"),
    [((5, 10, 9), "met"), ((5, 10, 8.9), "unchecked"), ((10, 10, 9.9), "unchecked"), ((9, 9, 9), "met")],
)
def test_displacements_that_shrink_upwards(upwards, state):
    run = Run("drift", OFFICE, storeys=storeys("L2, L3, L4", **{"height": ("m", 4, 4, 4), "delta_*": ("mm", *upwards)}))
    assert (run.state("drift_limit"), bool(run.warnings)) == (state, state == "unchecked")


@pytest.mark.parametrize(("height", "status"), [("4 m", "aman"), ("5 m", "tidak aman")])
def test_the_levels_of_a_programs_table_set_the_order_and_check_the_heights(tmp_path, height, status):
    lines = [f"{name},EQ{axis},{axis},0.002,{z}" for name, z in (("Utama", 4), ("Aula", 8)) for axis in "XY"]
    (tmp_path / "s.csv").write_text(
        "\n".join(["TABLE:  Story Drifts", "Story,Output Case,Direction,Drift,Z (m)", *lines])
    )
    rows = f"[{{data: s}}, {{name: Utama, height: 4 m}}, {{name: Aula, height: {height}}}]"
    content = f"- {{calc: x, use: seismic.drift, with: {{{OFFICE}, storeys: {rows}}}}}"
    calc = calcgen.check(write_project(tmp_path, content, data={"s": "s.csv"})).calcs["x"]
    assert (calc["top_storey"], calc.status) == ("Aula", status)
