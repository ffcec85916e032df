"""Every table entry of SNI 1726, typed a second time from the secondary sources that the manual describes."""

from itertools import pairwise

import pytest
from pytest import approx

from calcgen.library.seismic.risk import OCCUPANCY
from calcgen.library.seismic.spectrum.curve import Curve
from support.seismic import NEW, OLD, Run, storeys

SHORT, LONG = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5), (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
# Fa and then Fv, for SA to SE. The 2012 tables have five columns, so their last value holds in the sixth.
COEFFICIENTS = {
    NEW: """.8 .8 .8 .8 .8 .8         .8 .8 .8 .8 .8 .8
            .9 .9 .9 .9 .9 .9         .8 .8 .8 .8 .8 .8
            1.3 1.3 1.2 1.2 1.2 1.2   1.5 1.5 1.5 1.5 1.5 1.4
            1.6 1.4 1.2 1.1 1 1       2.4 2.2 2 1.9 1.8 1.7
            2.4 1.7 1.3 1.1 .9 .8     4.2 3.3 2.8 2.4 2.2 2""",
    OLD: """.8 .8 .8 .8 .8 .8         .8 .8 .8 .8 .8 .8
            1 1 1 1 1 1               1 1 1 1 1 1
            1.2 1.2 1.1 1 1 1         1.7 1.6 1.5 1.4 1.3 1.3
            1.6 1.4 1.2 1.1 1 1       2.4 2 1.8 1.6 1.5 1.5
            2.5 1.7 1.2 .9 .9 .9      3.5 3.2 2.8 2.4 2.4 2.4""",
}
SYSTEMS = """concrete_srpmk 8 3 5.5 TB TB TB TB TB
concrete_srpmm 5 3 4.5 TB TB TI TI TI
concrete_srpmb 3 3 2.5 TB TI TI TI TI
steel_srpmk 8 3 5.5 TB TB TB TB TB
steel_truss_frame 7 3 5.5 TB TB 48 30 TI
steel_srpmm 4.5 3 4 TB TB 10 TI TI
steel_srpmb 3.5 3 3 TB TB TI TI TI
bearing_special_wall 5 2.5 5 TB TB 48 48 30
bearing_ordinary_wall 4 2.5 4 TB TB TI TI TI
special_wall 6 2.5 5 TB TB 48 48 30
ordinary_wall 5 2.5 4.5 TB TB TI TI TI
eccentric_bracing 8 2 4 TB TB 48 48 30
special_bracing 6 2 5 TB TB 48 48 30
ordinary_bracing 3.25 2 3.25 TB TB 10 10 TI
buckling_restrained_bracing 8 2.5 5 TB TB 48 48 30
dual_srpmk_special_wall 7 2.5 5.5 TB TB TB TB TB
dual_srpmk_ordinary_wall 6 2.5 5 TB TB TI TI TI
dual_srpmk_eccentric_bracing 8 2.5 4 TB TB TB TB TB
dual_srpmk_special_bracing 7 2.5 5.5 TB TB TB TB TB
dual_srpmm_special_wall 6.5 2.5 5 TB TB 48 30 30
dual_srpmm_ordinary_wall 5.5 2.5 4.5 TB TB TI TI TI
frame_wall_interactive 4.5 2.5 4 TB TI TI TI TI
steel_undetailed 3 3 3 TB TB TI TI TI"""
USES = {
    ("I", 1): "farm temporary storage guard_hut",
    ("II", 1): "house shophouse market office apartment mall factory",
    ("III", 1.25): "cinema meeting_hall stadium clinic day_care prison care_home",
    ("IV", 1.5): "monument school education hospital fire_station police_station shelter worship",
}
BUILDING = "SDS: 0.8, SD1: 0.5, S1: 0.4, Ie: 1, R: 8, hn: 30 m, W: 1000 kN, structure: other"


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize("column", range(6))
def test_site_coefficients_at_and_between_the_columns(code, column):
    table = [list(map(float, line.split())) for line in COEFFICIENTS[code].splitlines()]
    for other in {column, min(column + 1, 5)}:
        Ss, S1 = (SHORT[column] + SHORT[other]) / 2, (LONG[column] + LONG[other]) / 2
        run = Run("spectra", code=code, Ss=Ss, S1=round(S1, 9), site_classes="SA SB SC SD SE")
        for soil, row in zip(("SA", "SB", "SC", "SD", "SE"), table, strict=True):
            Fa, Fv = (row[column] + row[other]) / 2, (row[6 + column] + row[6 + other]) / 2
            SDS, SD1 = Fa * Ss / 1.5, Fv * S1 / 1.5
            found = [run[f"{name}_{soil}"] for name in ("Fa", "Fv", "SDS", "SD1", "T0", "Ts")]
            assert found == approx([Fa, Fv, SDS, SD1, SD1 / SDS / 5, SD1 / SDS])


def test_the_page_marks_the_entries_that_were_read():
    run = Run("spectrum", "Ss: 0.3, S1: 0.1, site_class: SC, risk_category: IV")
    assert run.marked("Koefisien situs untuk periode pendek") == [1.3, 1.3]
    assert run.marked("Koefisien situs untuk periode 1 detik") == [1.5]
    assert (run.marked("Kategori risiko"), run.marked("percepatan pada periode pendek")) == (["IV", 1.5], ["C"])
    run = Run("spectrum", "Ss: 0.6, S1: 0.1, site_class: SB, risk_category: II")
    assert (run.marked("percepatan pada periode pendek"), run.marked("percepatan pada periode 1")) == (["C"], ["A"])


@pytest.mark.parametrize("line", SYSTEMS.splitlines(), ids=lambda line: line.split()[0])
def test_systems(line):
    name, *factors, B, C, D, E, F = line.split()
    for category, limit in zip("BCDEF", (B, C, D, E, F), strict=True):
        run = Run("system", system=name, KDS=category, hn="10 m")
        assert [run["R"], run["Omega0"], run["Cd"]] == list(map(float, factors))
        assert run.marked("Faktor desain") == [*map(float, factors), limit]
        assert run.state("system_permitted") == ("failed" if limit == "TI" else "met")
        assert run["hn_max"] == float(limit) if limit.isdigit() else "hn_max" not in run.calc.values
    assert (run.state("frame_share") == "not_applicable") == (not name.startswith(("dual", "frame_wall")))


@pytest.mark.parametrize(("category", "Ie"), USES)
def test_risk_categories(category, Ie):
    assert set(OCCUPANCY.options) == set(" ".join(USES.values()).split())
    for use in USES[category, Ie].split():
        run = Run("spectrum", "Ss: 1, S1: 0.4, site_class: SD", occupancy=use, risk_category=None)
        assert (run["risk_category"], run["Ie"]) == (category, Ie)
    assert Run("spectrum", "Ss: 1, S1: 0.4, site_class: SD", occupancy=use, risk_category=category)["Ie"] == Ie


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize(
    ("structure", "Ct", "x"),
    [("steel_frame", 0.0724, 0.8), ("concrete_frame", 0.0466, 0.9), ("eccentric_bracing", 0.0731, 0.75),
     ("buckling_restrained_bracing", 0.0731, 0.75), ("other", 0.0488, 0.75)],
)  # fmt: skip
def test_approximate_period(code, structure, Ct, x):
    run = Run("base_shear", BUILDING, code, structure=structure)
    assert (run["Ta"], run["T"], run.marked("periode pendekatan")) == (approx(Ct * 30**x), run["Ta"], [Ct, x])


@pytest.mark.parametrize(
    ("SD1", "Cu", "marked"),
    [(0.05, 1.7, [1.7]), (0.125, 1.65, [1.7, 1.6]), (0.175, 1.55, [1.6, 1.5]), (0.25, 1.45, [1.5, 1.4]),
     (0.39, 1.4, [1.4, 1.4]), (0.4, 1.4, [1.4])],
)  # fmt: skip
def test_upper_limit_on_the_period(SD1, Cu, marked):
    run = Run("base_shear", BUILDING, SD1=SD1, Tc="3 s")
    assert (run["T"], run.marked("batas atas periode")) == (approx(Cu * 0.0488 * 30**0.75), marked)


@pytest.mark.parametrize(
    ("kind", "ratios"),
    [("low_rise", (0.025, 0.025, 0.02, 0.015)), ("masonry_cantilever", (0.01,) * 4), ("masonry_other", (0.007,) * 4),
     ("other", (0.02, 0.02, 0.015, 0.01))],
)  # fmt: skip
def test_drift_limits(kind, ratios):
    rows = storeys("L4, L3, L2, L1", **{"height": ("m", 4, 4, 4, 4), "drift_*": ("", *[0.001] * 4)})
    for (category, Ie), ratio in zip(USES, ratios, strict=True):
        run = Run("drift", Cd=4, Ie=Ie, risk_category=category, KDS="C", structure_kind=kind, storeys=rows)
        assert (run["Delta_allow_y"], run["Delta_y"]) == approx((4000 * ratio, 16 / Ie))
        assert (run.marked("antartingkat izin"), run.state("importance_factor")) == ([ratio], "met")


def test_the_periods_of_the_longest_table():
    periods = Curve(1, 0.5, 0.1, 0.5, 40).round_periods(30)
    assert periods == (0, 0.1, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, *range(4, 10), *range(10, 31, 2))
    assert Run("spectrum", "Ss: 1, S1: 0.4, site_class: SD, risk_category: II")["periods"][-1] == 4


def test_the_exported_spectrum_runs_to_ten_seconds_within_a_thousandth():
    points = [tuple(map(float, line.split())) for line in Curve(1, 0.5, 0.1, 0.5, 6).file_text(4).splitlines()]
    assert points[-1] == (10, 0.03)
    for (T1, Sa1), (T2, Sa2) in pairwise(points[2:]):
        T = (T1 + T2) / 2
        assert (Sa1 + Sa2) / 2 == approx(min(0.5 / T, 3 / T**2), rel=1e-3)
