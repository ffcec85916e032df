"""Expected values are the standards' formulas worked apart, for 300 × 600, d 540, a 210 × 510 stirrup and √f'c = 5."""

import pytest
from pytest import approx

from designs import CONCRETE_CODES
from support import run_module
from support.verdicts import failed_rules, failures

E2019, E2013, E2002, E1991 = CONCRETE_CODES
STEEL = {"d": "540 mm", "fy": "400 MPa", "fyt": "240 MPa", "Vu": "150 kN"}


def torsion(code, torque, **inputs):
    return run_module("concrete.beam_torsion", code, b="300 mm", h="600 mm", fc="25 MPa", Tu=f"{torque} kNm", **inputs)


@pytest.mark.parametrize(
    ("code", "threshold", "cap"),
    [(E2019, 5.6025, 22.275), (E2013, 5.6025, 22.275), (E2002, 5.625, 22.5), (E1991, 8.1, 18)],
)
def test_the_threshold_and_not_the_cap_lets_torsion_be_ignored(code, threshold, cap):
    below, above = (torsion(code, round(threshold + step, 2)) for step in (-0.02, 0.02))
    assert (above["T_threshold"], above["T_compatibility"]) == approx((threshold, cap))
    assert [check.ok for check in below.checks] == [True, None]
    assert [check.ok for check in above.checks] == [False]
    assert torsion(code, -40, torsion="compatibility")["Tu_design"] == approx(cap)
    assert torsion(code, -40)["Tu_design"] == 40


def test_thin_walled_tube():
    result = torsion(E2019, 25, **STEEL)
    expected = {"At_s": 0.76283, "Av_s": 0.48071, "s_req": 78.29, "Al": 659.09, "Al_min": 285.91, "vu": 2.0649}
    assert {name: result[name] for name in expected} == approx(expected, rel=1e-3)
    assert (result["stirrups"], result["bars_torsion"], result.ok) == ("2D10-70", "6D13", True)


def test_1991():
    result = torsion(E1991, 25, **STEEL)
    expected = {"Tc": 14.056, "Vc": 84.334, "At_s": 0.72767, "Al": 1047.8, "Al_min": 907.2 - 1047.8}
    assert {name: result[name] for name in expected} == approx(expected, rel=1e-3)


@pytest.mark.parametrize(("code", "most"), [(E2019, 42.15), (E1991, 54)])
def test_section_limit_in_pure_torsion(code, most):
    steel = STEEL | {"Vu": "0 kN", "fyt": "400 MPa"}
    assert torsion(code, round(most - 0.1, 2), **steel).ok
    assert failures(torsion(code, round(most + 0.1, 2), **steel))[0].startswith("Ukuran penampang")


@pytest.mark.parametrize(
    ("stirrups", "bars", "failed"),
    [
        ("D10-78", "6D12", []),
        ("D10-79", "6D12", ["Kuat sengkang terhadap geser dan torsi"]),
        ("D10-78", "8D10", ["Luas tulangan memanjang torsi"]),
        ("D10-78", "4D16", ["Sebaran tulangan memanjang torsi"]),
        ("D10-78", "14D8", ["Diameter tulangan memanjang torsi"]),
        ("D16-180", "6D13", ["Jarak sengkang torsi"]),
    ],
)
def test_given_steel(stirrups, bars, failed):
    assert failures(torsion(E2019, 25, stirrups=stirrups, bars_torsion=bars, **STEEL)) == failed


def test_a_flange_counts():
    assert torsion(E2019, 1, flange="L", hf="150 mm")["Acp"] == 180_000 + 450 * 150
    assert torsion(E1991, 1, flange="T", hf="100 mm")["T_threshold"] == approx(0.15 * (54 + 6))


def test_small_torsion_leaves_the_shear_design():
    result = torsion(E2019, 1, **STEEL)
    assert result["stirrups"] == "2D10-270"
    assert "bars_torsion" not in result.values


def test_u4_shear_counts_without_a_depth():
    # The beam is from the fault list of release 1.
    beam = {"b": "300 mm", "h": "500 mm", "fc": "30 MPa", "fy": "420 MPa", "Tu": "2 kNm"}
    assert not run_module("concrete.beam_torsion", **beam, Vu="900 kN", stirrups="2D10-300").ok


@pytest.mark.parametrize(
    ("data", "most"),
    [
        ({}, 0.75 * 0.83 * 5 * 0.3 * 560),
        ({"cover": "50 mm"}, 0.75 * 0.83 * 5 * 0.3 * 550),
        ({"d": "500 mm", "stirrups": "D10-200"}, 0.75 * (127.5 + 0.15708 * 420 * 2.5)),
        ({"fyt": "240 MPa", "stirrups": "3D10-280"}, 0.75 * (142.8 + 0.23562 * 240 * 2)),
    ],
)
def test_with_data_missing_only_hopeless_shear_fails(data, most):
    statuses = [torsion(E2019, 1, Vu=f"{most + step:.2f} kN", **data).status for step in (-0.1, 0.1)]
    assert statuses == ["belum lengkap", "tidak aman"]


def test_without_the_shear_a_design_is_incomplete():
    result = torsion(E2019, 25, d="540 mm", fy="400 MPa")
    assert [check.needs for check in result.checks if check.ok is None] == [("Vu",)]


@pytest.mark.parametrize(("spacing", "status"), [(78, "aman"), (79, "belum lengkap"), (150, "tidak aman")])
def test_given_stirrups_do_not_pass_on_an_assumed_grade(spacing, status):
    assert torsion(E2019, 25, d="540 mm", fy="400 MPa", Vu="150 kN", stirrups=f"D10-{spacing}").status == status


@pytest.mark.parametrize(
    ("code", "change", "rules"),
    [
        (E2019, {"stirrup_type": "plain"}, {"bar_surface"}),
        (E2019, {"bars_torsion": "6P13"}, {"bar_surface"}),
        (E1991, {"stirrup_type": "plain"}, set()),
        (E2019, {"cover": "39 mm"}, {"cover"}),
        (E2019, {"cover": "40 mm", "exposure": "soil"}, {"cover"}),
        (E2019, {"stirrups": "D10-49"}, {"stirrup_spacing"}),
        (E2019, {"stirrups": "D10-50"}, set()),
        (E2019, {"bars_torsion": "36D13"}, {"torsion_bar_layout"}),
        (E2019, {"bars_torsion": "35D13"}, set()),
        (E1991, {"bars_torsion": "14D10"}, set()),
        (E1991, {"bars_torsion": "18D9"}, {"torsion_bar_layout"}),
    ],
)
def test_detailing(code, change, rules):
    assert failed_rules(torsion(code, 25, **STEEL | change)) == rules


@pytest.mark.parametrize(
    ("code", "concrete", "least", "limit"),
    [(E2019, 0.42, 0.175, 0.83), (E2013, 0.42, 0.175, 0.83), (E2002, 5 / 12, 1 / 6, 5 / 6)],
)
def test_least_longitudinal_steel_governs_light_torsion(code, concrete, least, limit):
    result = torsion(code, 6, **STEEL)
    assert result["Al_req"] == approx((concrete * 5 * 180_000 - least * 300 * 1440) / 400)
    assert result["v_max"] == approx(0.75 * limit * 5)
    assert (result["s_torsion"], result["l_extend"]) == approx((180, 840))


def test_a_large_beam_keeps_its_stirrups_and_bars_close():
    beam = {"b": "600 mm", "h": "1000 mm", "fc": "25 MPa", "fy": "500 MPa", "Tu": "40 kNm", "Vu": "0 kN"}
    beam |= {"bar": "25 mm", "stirrup": "13 mm"}
    result = run_module("concrete.beam_torsion", **beam, bar_torsion="10 mm")
    assert (result["s_torsion"], result["s"], result["n_min"], result["fy_l"]) == (300, 240, 12, 420)
    assert failed_rules(run_module("concrete.beam_torsion", **beam, s="250 mm", bars_torsion="40D10")) == {
        "torsion_bar_layout"
    }


def test_the_overhang_of_a_flange():
    thin, thick = (torsion(E2019, 1, flange="T", hf=f"{hf} mm") for hf in (140, 200))
    assert (thin["bo"], thin["pcp"], thick["bo"]) == (460, 3640, 400)
    weak = torsion(E2019, 1, flange="T", hf="50 mm")
    assert (weak["bo"], weak["Acp"]) == (200, 180_000)


def test_1991_in_a_square_section_of_weaker_bars():
    beam = {"b": "400 mm", "h": "500 mm", "d": "440 mm", "fc": "25 MPa", "fy": "300 MPa", "fyt": "400 MPa"}
    result = run_module("concrete.beam_torsion", E1991, **beam, Tu="40 kNm", Vu="0 kN")
    leg = (40e6 / 0.6 - 8e7 / 3) / ((2 + 410 / 310) / 3 * 310 * 410 * 400)
    assert (result["At_s"], result["Al"], result["Vs_max"]) == approx((leg, 2 * leg * 720 * 4 / 3, 586.667), rel=1e-5)


def test_stirrups_left_to_the_design_grow_when_they_would_be_too_close():
    # Two legs of 10 mm would have to stand 46 mm apart.
    heavy = STEEL | {"Vu": "350 kN"}
    assert failed_rules(torsion(E2019, 20, **heavy, stirrup="10 mm")) == {"torsion_strength"}
    result = torsion(E2019, 20, **heavy)
    assert (result["stirrups"], result.status) == ("2D13-70", "aman")


def test_a_designed_spacing_suits_the_given_torsion_bars():
    beam = {"b": "600 mm", "h": "1000 mm", "fc": "25 MPa", "fy": "400 MPa", "Tu": "40 kNm", "Vu": "0 kN"}
    result = run_module("concrete.beam_torsion", **beam, bar="25 mm", stirrup="13 mm", bars_torsion="40D10")
    assert (result["s"], result.ok) == (240, True)


def test_plain_torsion_bars_need_twice_the_hook_length():
    lengths = [torsion(E1991, 25, **STEEL | {"fy": "300 MPa"}, bars_torsion=bars) for bars in ("8D16", "8P16")]
    assert [each["ldh_torsion"] for each in lengths] == approx([240, 480])
