"""Expected values are hand calculations from the standards' formulas, on b d = 300 × 500 mm² and √f'c = 5."""

import math

import pytest
from pytest import approx

import calcgen
from designs import CONCRETE_CODES
from support import run_module
from support.verdicts import failures

E2019, E2013, E2002, E1991 = CONCRETE_CODES
UNITS = {"fc": "MPa", "fyt": "MPa", "Vu": "kN", "Nu": "kN", "legs": ""}
AV = 2 * math.pi * 10**2 / 4
# phi, and in kN: Vc, the Vs that halves the spacing, and the greatest Vs
BY_HAND = {
    E2019: (0.75, 127.5, 247.5, 495),
    E2013: (0.75, 127.5, 247.5, 495),
    E2002: (0.75, 125, 250, 500),
    E1991: (0.6, 125, 250, 500),
}


def shear(code=E2019, **inputs):
    inputs = {"b": 300, "d": 500, "fc": 25, "fyt": 400, "Vu": 150} | inputs
    typed = {k: v if isinstance(v, str | bool) else f"{v:.6f} {UNITS.get(k, 'mm')}" for k, v in inputs.items()}
    return run_module("concrete.beam_shear", code, **typed)


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_limits_on_the_stirrups_share(code):
    phi, vc, halving, most = BY_HAND[code]
    assert shear(code, Vu=phi * (vc + halving) - 0.1)["s_max"] == 250
    assert shear(code, Vu=phi * (vc + halving) + 0.1)["s_max"] == 125
    assert shear(code, Vu=phi * (vc + most) - 0.1).ok
    assert "Ukuran penampang terhadap geser" in failures(shear(code, Vu=phi * (vc + most) + 0.1))


@pytest.mark.parametrize("code", CONCRETE_CODES)
@pytest.mark.parametrize(("d", "usual", "halved"), [(1196, 598, 299), (1204, 600, 300)])
def test_spacing_is_capped_at_600_and_300_mm(code, d, usual, halved):
    phi, vc, halving, _ = BY_HAND[code]
    level, beam = phi * (vc + halving) * d / 500, {"d": d, "stirrup": 16, "legs": 4}
    for force, most in ((level - 0.1, usual), (level + 0.1, halved)):
        assert shear(code, Vu=force, **beam)["s"] == most // 10 * 10
        assert shear(code, Vu=force, s=most, **beam).ok
        assert failures(shear(code, Vu=force, s=most + 1, **beam)) == ["Jarak sengkang maksimum"]


def test_stirrups_count_for_no_more_than_their_greatest_share():
    assert shear(stirrups="4D13-50")["phi_Vn"] == approx(0.75 * (127.5 + 495))


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_spacing_limit_binds_only_above_half_of_phi_vc(code):
    phi, vc, _, _ = BY_HAND[code]
    assert shear(code, Vu=phi * vc / 2 - 0.1, s=300).ok
    assert failures(shear(code, Vu=phi * vc / 2 + 0.1, s=251)) == ["Jarak sengkang maksimum"]
    assert shear(code, Vu=phi * vc / 2 + 0.1, s=250).ok


@pytest.mark.parametrize(
    ("code", "low", "high"), [(E2019, 0.35, 0.434), (E2013, 0.35, 0.434), (E2002, 1 / 3, 0.4375), (E1991, 1 / 3, 1 / 3)]
)
def test_minimum_area(code, low, high):
    assert shear(code)["s_Avmin"] == approx(AV * 400 / 300 / low)
    assert shear(code, fc=49)["s_Avmin"] == approx(AV * 400 / 300 / high)


def test_minimum_area_is_checked():
    assert shear(Vu=90, fyt=240, stirrups="D6-129").ok  # 56.55 × 240 / (0.35 × 300) = 129.3 mm
    assert failures(shear(Vu=90, fyt=240, stirrups="D6-130")) == ["Luas sengkang minimum"]


@pytest.mark.parametrize(
    ("code", "root", "fyt"), [(E2019, 8.3, 420), (E2013, 8.3, 420), (E2002, 25 / 3, 400), (E1991, 25 / 3, 400)]
)
def test_material_caps(code, root, fyt):
    per_root = BY_HAND[code][1] / 5
    assert shear(code, fc=64)["Vc"] == approx(8 * per_root)
    assert shear(code, fc=81)["Vc"] == approx(root * per_root)
    assert shear(code, fc=81, high_strength=True)["Vc"] == approx(9 * per_root)
    assert shear(code, fyt=fyt - 1, s=100)["Vs"] == approx(AV * (fyt - 1) * 5 / 1000)
    assert shear(code, fyt=fyt + 1, s=100)["Vs"] == approx(AV * fyt * 5 / 1000)


@pytest.mark.parametrize(("fc", "stress"), [(69, 1 / 3), (70, 2 / 3), (120, 1)])
def test_high_strength_minimum_area(fc, stress):
    assert shear(E1991, fc=fc, high_strength=True)["s_Avmin"] == approx(AV * 400 / 300 / stress)


@pytest.mark.parametrize(
    ("code", "axial", "factor"),
    [(E2019, 252, 1.1), (E2019, -180, 0.71), (E2002, -180, 0.7), (E1991, -180, 0.7), (E2019, -900, 0)],
)
def test_axial_force(code, axial, factor):
    assert shear(code, h=600, Nu=axial)["Vc"] == approx(BY_HAND[code][1] * factor)


def test_spacing_too_close_to_build():
    at_50 = 0.75 * (127.5 + 2 * math.pi * 9 * 400 * 500 / 50 / 1000)
    assert shear(stirrup=6, Vu=at_50 - 0.1).ok
    assert "Jarak sengkang perlu" in failures(shear(stirrup=6, Vu=at_50 + 0.1))
    assert failures(shear(s=49)) == ["Jarak sengkang terkecil"]


def test_given_stirrups_win_and_the_sign_of_the_shear_does_not_matter():
    result = shear(stirrups="4d8-100", stirrup=10, legs=2, Vu=-400)
    assert result["Av"] == approx(4 * math.pi * 16)
    assert failures(result) == ["Kuat geser"]


def test_axial_force_needs_the_depth():
    with pytest.raises(calcgen.InputError, match="area of the section"):
        shear(Nu=100)


def test_depth_from_the_bars():
    inputs = {"b": "300 mm", "h": "400 mm", "fc": "18 MPa", "fyt": "240 MPa", "Vu": "80 kN"}
    assert run_module("concrete.beam_shear", E2013, bars="4D16 + 3D16", **inputs)["d"] == approx(342 - 41 * 3 / 7)


def test_whole_beam_uses_the_flange_for_positive_moment_only_and_fy_for_stirrups():
    inputs = {"b": "300 mm", "h": "500 mm", "bf": "900 mm", "hf": "120 mm", "fc": "25 MPa", "fy": "400 MPa"}
    inputs |= {"bars_pos": "4D19", "bars_neg": "4D19", "Mu_pos": "100 kNm", "Mu_neg": "-200 kNm", "Vu": "90 kN"}
    result = run_module("concrete.beam", E2019, **inputs)
    assert result["a_neg"] == approx(3 * result["a_pos"])
    assert result["fyt"] == 400
    assert failures(result) == ["Tulangan momen negatif: Kuat lentur"]
