"""The notes, limits and drawings that slabs print, on both sides of what calls for them."""

import math
from unittest.mock import patch

import pytest
from pytest import approx

import calcgen
from calcgen.engine.records import Note, phrase_text
from designs import CONCRETE_CODES
from support.printout import PrintedRun
from support.verdicts import state

NEW, OLD = CONCRETE_CODES[0], CONCRETE_CODES[3]
SECTION = {"h": "150 mm", "bar": "10 mm", "fc": "25 MPa", "fy": "420 MPa"}
PANEL = SECTION | {"lx": "3 m", "long_edges": 0, "bw": "300 mm", "qD": "5 kN/m2", "qL": "2.5 kN/m2"}


def panel(code=NEW, **changes):
    return PrintedRun("concrete.slab", code=code, **PANEL | changes)


def strip(**changes):
    return PrintedRun("concrete.slab_strip", code=NEW, **SECTION | {"action": "one_way", "Mu": "5 kNm/m"} | changes)


def test_a_cantilever_is_drawn_held_at_one_edge():
    with patch("calcgen.library.concrete.slabs.procedure.section_svg") as paint:
        (section,) = panel(cantilever=True, long_edges=None, lx="1.2 m").drawn(paint)
    assert (section.span, section.restrained, section.cantilever) == (1200, 1, True)


@pytest.mark.parametrize(("moment", "top"), [(0.5, False), (-0.5, True)])
def test_a_negative_moment_puts_the_bars_at_the_top(moment, top):
    page = strip(Mu=f"{moment} kNm/m")
    with patch("calcgen.library.concrete.slabs.single_strip.strip_svg") as paint:
        assert (page.drawn(paint)[-1], "sisi atas" in page.notes) == (top, top)


def test_the_concrete_over_the_bars_is_worked_out_only_where_it_is_not_the_cover():
    assert ["cc" in strip(bar_outer=outer).calc.values for outer in (None, "10 mm")] == [False, True]


def test_a_strip_without_working_opens_by_saying_so():
    first = panel().sections["Tulangan tumpuan luar arah x"][0]
    assert isinstance(first, Note) and "hanya hasilnya" in phrase_text(first.phrase)


def test_free_edges_have_coefficients_of_zero():
    inputs = {"lx": "4 m", "ly": "5 m", "qu": "10 kN/m2", "long_edges": 0, "short_edges": 0}
    result = PrintedRun("concrete.slab_moments", code=None, **inputs).calc
    assert (result["Ctx"], result["Cty"]) == (0, 0)


@pytest.mark.parametrize(("alpha_m", "noted"), [(1.99, True), (2, False)])
def test_an_edge_beam_is_assumed_only_beside_flexible_beams(alpha_m, noted):
    page = PrintedRun("concrete.slab_thickness", code=NEW, lx="5 m", ly="6 m", fy="420 MPa", alpha_m=alpha_m)
    assert ("dianggap memiliki balok" in page.notes) is noted


@pytest.mark.parametrize(
    "changes", [{"alpha_m": 0.1}, {"ly": "4 m", "short_edges": 0, "alpha_m": 3, "alpha_edge": 0.1}], ids=["all", "edge"]
)
def test_beams_that_are_no_support_are_compared_with_a_stiffness_of_0_2(changes):
    (check,) = (each for each in panel(**changes).calc.checks if each.rule == "support_stiffness" and not each.ok)
    assert check.ratio == approx(0.2 / 0.1)


@pytest.mark.parametrize(("bars", "least"), [("P10-100", 150), ("P22-300", 8 * 22)])
def test_the_least_hook_of_a_plain_bar(bars, least):
    assert panel(OLD, fy="240 MPa", bars_ex=bars).calc["ldh_hook_ex"] == least


@pytest.mark.parametrize(("bar", "mechanical"), [(36, False), (40, True)])
def test_bars_above_36_mm_are_spliced_mechanically(bar, mechanical):
    rules = panel(h="400 mm", qD="12 kN/m2", bars_lx=f"D{bar}-250").calc.rules
    assert ("mekanis" in next(each.reason for each in rules if each.rule == "splices")) is mechanical


def test_bars_without_a_moment_get_their_strength_and_no_verdict():
    page = strip(Mu=None, bar=None, bars="D10-200")
    force = 420 * math.pi * 25 * 5
    assert page.calc["phi_Mn"] == approx(0.9 * force * (125 - force / (2 * 0.85 * 25 * 1000)) / 1e6)
    assert (state(page.calc, "flexural_strength"), "sisi atas" in page.notes) == ("unchecked", False)


@pytest.mark.parametrize(
    ("run", "changes", "message"),
    [
        (strip, {"Mu": None}, "needs a moment"),
        (strip, {"bar": None}, "nothing to design with"),
        (panel, {"bar": None}, "nothing to design with"),
        (panel, {"Cly": 20}, "no moments along y"),
        (panel, {"ly": "4 m", "bw": None, "hb": "500 mm"}, "needs their width"),
    ],
)
def test_what_is_missing_is_named(run, changes, message):
    with pytest.raises(calcgen.InputError, match=message):
        run(**changes)
