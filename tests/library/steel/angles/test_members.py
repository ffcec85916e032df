import math
import random

import pytest
import yaml
from pytest import approx

from calcgen import InputError
from calcgen.library.module import all_modules
from support import run_module
from support.calculator import assert_survives

KIP = 4.44822
L50 = {"Pu": "10 kN", "section": "L 50x50x5", "length": "2 m", "grade": "BJ 37"}
BOLTS = {"bolts": 3, "bolt": "12 mm", "pitch": "50 mm", "end_distance": "30 mm", "edge_distance": "22 mm"}


def tie(**changes):
    return run_module("steel.tension", **L50 | changes)


def strut(**changes):
    return run_module("steel.compression", **L50 | changes)


def test_aisc_design_example_d6():
    """2L4×4×1/2 in A36, with eight 3/4 in bolts at 3 in."""
    sizes = {"leg": 4, "leg_thickness": 0.5, "centroid": 1.18, "rx": 1.21, "rv": 0.776, "length": 300}
    inputs = {name: f"{size * 25.4:.4f} mm" for name, size in (sizes | {"bolt": 0.75, "pitch": 3}).items()}
    steel = {"fy": "248.2 MPa", "fu": "399.9 MPa", "A_angle": "2419 mm2"}
    calc = run_module("steel.tension", **inputs | steel, angles=2, bolts=8, Pu="1068 kN")
    found = [calc["phi_Pn_yield"] / KIP, calc["phi_Pn_rupture"] / KIP, calc["slenderness"]]
    assert found == approx([243, 272, 248], rel=6e-3)


def test_block_shear_and_welds_by_hand():
    # Agv 650, Anv 450 and Ant 70 mm².
    assert tie(**BOLTS)["phi_Rn_block"] == approx(0.75 * (0.6 * 240 * 650 + 370 * 70) / 1000)
    assert tie(weld_length="100 mm")["U"] == approx(12 / 13 * 0.859)
    assert tie(weld_length="10 mm")["U"] == approx(250 / 480.2)


def test_missing_connection_is_not_called_safe():
    unchecked = {check.rule for check in tie().checks if check.ok is None}
    assert unchecked == {"tensile_rupture", "block_shear", "end_connection"}
    assert strut().status == "belum lengkap"


def test_limits_from_both_sides():
    assert tie(length="2928 mm").ok and not tie(length="2929 mm").ok
    assert tie(Pu="103.7 kN").ok and not tie(Pu="103.8 kN").ok
    assert strut(loading="concentric", length="1952 mm").ok and not strut(loading="concentric", length="1953 mm").ok


@pytest.mark.parametrize(
    ("loading", "ratio", "expected"),
    [("planar", 60, 117), ("planar", 100, 157), ("space", 50, 100), ("space", 100, 145)],
)
def test_aisc_equations_e5(loading, ratio, expected):
    assert strut(loading=loading, length=f"{15.2 * ratio:.0f} mm")["slenderness"] == approx(expected)


@pytest.mark.parametrize(
    ("length", "fastening", "connectors"), [(600, "welded", 2), (2000, "welded", 2), (2000, "snug", 2)]
)
def test_double_angle_against_aisc_equations_e3_e4_e6(length, fastening, connectors):
    calc = strut(section="2L 50x50x5", gusset="8 mm", length=f"{length} mm", connector_type=fastening)
    ry, single = math.hypot(15.2, 18.1), length / (connectors + 1) / 9.76
    extra = single if fastening == "snug" else 0.5 * single * (single > 40)
    fex, fey = (math.pi**2 * 2e5 / ratio**2 for ratio in (length / 15.2, math.hypot(length / ry, extra)))
    polar = 11.6**2 + 15.2**2 + ry**2
    fez, h = 77200 * 95 * 125 / 3 / (480.2 * polar), 1 - 11.6**2 / polar
    fe = min(fex, (fey + fez) / (2 * h) * (1 - math.sqrt(1 - 4 * fey * fez * h / (fey + fez) ** 2)))
    fcr = 0.658 ** (240 / fe) * 240 if 240 / fe <= 2.25 else 0.877 * fe
    assert (calc["connectors"], calc["phi_Pn"]) == approx((connectors, 0.9 * fcr * 0.9604))


def test_too_few_connectors_fail():
    assert not strut(section="2L 50x50x5", gusset="8 mm", connectors=1).ok


def test_slender_legs_lose_area_only_when_highly_stressed():
    thin = {"section": "L 60x60x4", "loading": "concentric", "grade": "BJ 55"}
    calc = strut(**thin, length="300 mm")
    root = 1.49 * 0.45 * math.sqrt(2e5 / calc["Fcr"]) / 15
    assert calc["Ae"] == approx(469.2 - 480 * (1 - (1 - 0.22 * root) * root))
    assert strut(**thin)["Ae"] == approx(469.2)


@pytest.mark.parametrize("name", [name for name in all_modules() if name.startswith("steel.")])
def test_odd_inputs_give_sound_lines_or_a_plain_error(name):
    module, chance = all_modules()[name], random.Random(1)
    example = yaml.load(module.example, yaml.BaseLoader)
    assert run_module(name, **example).ok
    for _ in range(40):
        inputs = dict(example)
        for spec in chance.sample(module.inputs, 2):
            if hasattr(spec, "unit"):
                inputs[spec.name] = f"{chance.choice([0, 1e-6, 0.7, 3, 45, 900, 1e7, -2])} {spec.unit}"
            elif hasattr(spec, "most"):
                inputs[spec.name] = chance.choice([spec.least, 2, spec.most])
        try:
            calc = run_module(name, **inputs)
        except InputError as error:
            assert not any(word in str(error) for word in ("division", "root of", "unknown", "too large")), inputs
            continue
        for step in calc.steps:
            assert_survives(step)
