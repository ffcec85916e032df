"""Tolerances, small numbers and what the page says. Expected values are worked by hand from the manual's rules."""

from dataclasses import astuple
from itertools import pairwise
from unittest.mock import patch

import pytest
from pytest import approx

from calcgen import InputError
from calcgen.library.seismic.spectrum.curve import Curve
from support.seismic import Run, regular, storeys

SITE = "SDS: 0.8, SD1: 0.5, S1: 0.4, Ie: 1, R: 8, structure: concrete_frame"
SOIL = "site_class: SD, risk_category: II"


@pytest.mark.parametrize(("structure", "R", "state"), [("steel_frame", 4.6, "unchecked"), ("other", 0.9, "met")])
def test_only_a_moment_frames_period_is_doubted(structure, R, state):
    assert Run("base_shear", SITE, structure=structure, R=R, hn="40 m", W="9000 kN").state("period") == state


def test_swapped_accelerations_are_doubted_above_three_tenths():
    assert "S1 is above Ss" in Run("spectrum", SOIL, Ss=0.2, S1=0.301).warnings


@pytest.mark.parametrize(("S1", "near"), [(0.749, False), (0.75, True)])
def test_the_page_says_when_s1_alone_sets_the_category(S1, near):
    assert ("ditetapkan langsung" in Run("spectrum", SOIL, Ss=2, S1=S1).remark("KDS")) == near


def test_the_long_period_comes_after_the_plateau():
    # Ts is 1.7 × 0.6 / 1.5 = 0.68 s.
    assert Run("spectrum", SOIL, Ss=1.5, S1=0.6, TL="0.69 s")["Ts"] == approx(0.68)
    with pytest.raises(InputError, match="TL is shorter"):
        Run("spectrum", SOIL, Ss=1.5, S1=0.6, TL="0.67 s")


@pytest.mark.parametrize(("Ts", "listed"), [(0.59905, False), (0.59895, True)])
def test_a_period_that_would_print_like_a_corner_is_left_out(Ts, listed):
    assert (0.6 in Curve(1, Ts, Ts / 5, Ts, 20).round_periods(4)) == listed


def test_the_exported_periods_are_whole_milliseconds_three_per_cent_apart():
    periods = Curve(1, 1, 0.2, 1, 20).fine_periods(4)[2:]
    assert periods[:4] == (1, 1.03, 1.061, 1.093)
    assert all(1 < later / earlier < 1.031 for earlier, later in pairwise(periods))


def test_the_chart_plots_the_spectrum():
    with patch("calcgen.library.seismic.spectrum.curve.chart_svg") as draw:
        Run("spectrum", SOIL, Ss=1.5, S1=0.6, T_end="3 s").figure()
    (series,) = draw.call_args.args[0].series
    _, periods, accelerations, *_ = astuple(series)
    assert (*periods[:3], periods[-1]) == approx((0, 0.136, 0.68, 3))
    assert accelerations == approx((0.4, 1, *(0.68 / T for T in periods[2:])))


def site(*layers):
    return Run("site_class", layers=[{"thickness": f"{size} m", "vs": f"{vs} m/s"} for size, vs in layers])


def test_a_layer_without_resistance_makes_the_mean_zero():
    run = Run("site_class", "layers: [{thickness: 1 m, N: 0}, {thickness: 29 m, N: 60}]")
    assert (run["N_avg"], run["site_class"], run["weak_clay"]) == (0, "SE", 0)


@pytest.mark.parametrize(("N", "differ"), [(20, False), (10, True)])
def test_each_measures_class_is_marked(N, differ):
    run = Run("site_class", f"layers: [{{thickness: 30 m, vs: 200 m/s, N: {N}}}]")
    assert run.marked("Klasifikasi situs") == ["175–350", "< 15" if differ else "15–50"]
    assert ("paling lunak di antara" in run.notes) == differ


@pytest.mark.parametrize(("rock", "soil"), [(29.9, 5), (30, 0)])
def test_soil_under_rock_counts_if_it_starts_within_thirty_metres(rock, soil):
    assert site((rock, 1400), (5, 300))["over_rock"] == approx(soil)


@pytest.mark.parametrize(("depth", "noted"), [(30, False), (30.1, True)])
def test_a_log_that_is_cut_says_so(depth, noted):
    assert ("tidak ikut dirata-ratakan" in site((depth, 200)).notes) == noted


def test_layers_go_downwards():
    with pytest.raises(InputError, match="layer 2 ends above its top"):
        Run("site_class", "layers: [{depth: 5 m, N: 9}, {depth: 5 m, N: 9}]")


def test_what_is_met_is_marked():
    assert Run("redundancy", "KDS: D, perimeter_bays: true").marked("Syarat redundansi") == ["dipenuhi"]
    assert Run("procedure", "KDS: D, light_frame: true").marked("Keadaan") == ["ya"]
    assert Run("irregularities", **regular(H2=True)).marked("Ketidakberaturan horizontal") == ["ada"]


@pytest.mark.parametrize(("height", "state"), [(4.039, "met"), (4.042, "failed")])
def test_a_height_agrees_with_its_elevation_to_one_per_cent(height, state):
    rows = storeys("Atap", elevation=("m", 4), height=("m", height), weight=("kN", 900))
    assert Run("base_shear", SITE, storeys=rows).state("storey_heights") == state


@pytest.mark.parametrize(("lowest", "status"), [(4.9, "aman"), (5, "belum lengkap")])
def test_room_for_a_floor_under_the_lowest_row(lowest, status):
    rows = storeys("L3, Atap", elevation=("m", lowest, 9), weight=("kN", 900, 500))
    assert Run("base_shear", SITE, storeys=rows).status == status


def test_a_second_row_of_the_first_floor_can_stand_for_the_second():
    rows = storeys("L1, L1 mezanin, L3", height=("m", 4, 4, 4), weight=("kN", 900, 900, 500))
    assert Run("base_shear", SITE, storeys=rows, order="bottom_up").status == "aman"
