"""Expected values are hand calculations from the standards' formulas, written out in each test."""

import math
import random

import pytest
from pytest import approx

import calcgen
from calcgen.library.concrete.bars import layers_text
from calcgen.library.concrete.section.layout import in_layers
from designs import CONCRETE_CODES
from support import run_module
from support.calculator import assert_survives
from support.verdicts import failures, verdict

E2019, E2013, E2002, E1991 = CONCRETE_CODES
UNITS = {"fc": "MPa", "fy": "MPa", "Mu": "kNm", "As": "mm2", "As_comp": "mm2"}


def flexure(code=E2019, **inputs):
    inputs = {"b": 300, "h": 500, "fc": 25, "fy": 400} | inputs
    typed = {k: v if isinstance(v, str | bool) else f"{v:.6f} {UNITS.get(k, 'mm')}" for k, v in inputs.items()}
    return run_module("concrete.beam_flexure", code, **typed)


@pytest.mark.parametrize(
    ("code", "fc", "beta1"),
    [
        *((code, *row) for code in (E2019, E2013) for row in [(28, 0.85), (35, 0.80), (70, 0.65)]),
        *((E2002, *row) for row in [(30, 0.85), (37, 0.80), (70, 0.65)]),
        *((E1991, *row) for row in [(30, 0.85), (40, 0.77), (70, 0.65)]),
    ],
)
def test_beta1(code, fc, beta1):
    assert flexure(code, fc=fc, bars="4D19")["beta1"] == approx(beta1)


def test_high_strength_block_has_floors():
    result = flexure(fc=120, high_strength=True, bars="4D19")
    assert (result["alpha1"], result["beta1"]) == approx((0.725, 0.70))


@pytest.mark.parametrize("code", CONCRETE_CODES)
@pytest.mark.parametrize("fc", [25, 49])
def test_minimum_steel(code, fc):
    least = (1.75 if fc == 49 and code != E1991 else 1.4) / 400 * 300 * 440
    assert flexure(code, fc=fc, d=440, As=least * 1.001).ok
    assert verdict(flexure(code, fc=fc, d=440, As=least * 0.999), "Tulangan minimum") is False


@pytest.mark.parametrize(("code", "phi"), list(zip(CONCRETE_CODES, (0.9, 0.9, 0.8, 0.8), strict=True)))
def test_minimum_is_waived_at_four_thirds(code, phi):
    moment = phi * 240 * 400 * (440 - 240 * 400 / (0.85 * 25 * 300) / 2) / 1e6  # needs 240 mm2
    assert flexure(code, d=440, As=321, Mu=moment).ok
    assert verdict(flexure(code, d=440, As=319, Mu=moment), "Tulangan minimum") is False


@pytest.mark.parametrize(("code", "c_over_d"), list(zip(CONCRETE_CODES, (3 / 7, 3 / 7, 0.45, 0.45), strict=True)))
def test_maximum_steel(code, c_over_d):
    most = 0.85 * 25 * 300 * 0.85 * c_over_d * 440 / 400
    assert flexure(code, d=440, As=most * 0.999).ok
    assert verdict(flexure(code, d=440, As=most * 1.001), "Tulangan maksimum") is False


@pytest.mark.parametrize(
    ("extra", "added"),
    [({"As_comp": 600, "d_comp": 60}, 600), ({"bf": 700, "hf": 100}, 0.75 * 0.85 * 25 * 400 * 100 / 400)],
)
def test_maximum_steel_of_1991_counts_compression_bars_and_flange(extra, added):
    most = 0.85 * 25 * 300 * 0.85 * 0.45 * 440 / 400 + added
    assert flexure(E1991, d=440, As=2000, **extra)["As_max"] == approx(most)


@pytest.mark.parametrize(("strain", "phi"), [(0.0051, 0.9), (0.0049, 0.65 + 0.25 * 29 / 30), (0.0019, 0.65)])
def test_phi_follows_the_strain(strain, phi):
    area = 0.85 * 25 * 300 * 0.85 * 440 * 0.003 / (0.003 + strain) / min(400, 200_000 * strain)
    result = flexure(d=440, As=area)
    assert (result["eps_t"], result["phi"]) == approx((strain, phi))


@pytest.mark.parametrize(
    ("code", "shape", "bf"), [(E2019, "T", 300 + 2 * 750), (E2019, "L", 800), (E2013, "T", 1500), (E1991, "L", 800)]
)
def test_effective_width(code, shape, bf):
    assert flexure(code, hf=120, span=6000, spacing=3000, flange=shape, bars="4D19")["bf"] == approx(bf)


def test_bars_must_fit_the_width():
    assert flexure(b=295, bars="5D19").ok  # 2 × 50 + 5 × 19 + 4 × 25
    assert verdict(flexure(b=294, bars="5D19"), "Susunan tulangan tarik") is False
    assert not flexure(b=295, bars="5D19", aggregate=20).ok
    assert verdict(flexure(d=450, bars="5D19"), "Susunan tulangan tarik") is None


def test_material_limits():
    assert flexure(fc=17, fy=550, bars="3D16").ok
    assert not flexure(fc=16.9, bars="3D16").ok
    assert not flexure(fy=551, bars="3D16").ok


def test_zero_moment_gives_minimum_steel():
    assert flexure(bar=13, Mu=0)["bars"] == "4D13"  # 1.4 / 400 × 300 × 443.5 = 466 mm2, or 3.5 bars
    assert flexure(bar=13, Mu=10, waive_minimum=True, bar_type="plain")["bars"] == "2P13"


def test_negative_moment_gets_no_help_from_the_flange():
    assert flexure(bars="4D19", Mu=-100, bf=1000, hf=120)["Mn"] == approx(flexure(bars="4D19", Mu=100)["Mn"])


def test_design_adds_compression_bars_only_when_needed():
    assert "bars_comp" not in flexure(bar=22, Mu=250).values
    doubly = flexure(bar=22, Mu=400)
    assert doubly.ok
    assert doubly["As_comp"] >= doubly["As_comp_req"] * 0.8


@pytest.mark.parametrize("code", CONCRETE_CODES)
@pytest.mark.parametrize("extra", [{}, {"d": 240}, {"b": 110}])
def test_section_too_small_fails_with_advice(code, extra):
    result = flexure(code, **({"b": 200, "h": 300, "bar": 16, "Mu": 400} | extra))
    assert verdict(result, "Pemilihan tulangan") is False
    assert all(check.advice for check in result.checks if check.ok is False)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"Mu": 50}, "nothing to design"),
        ({"bar": 16}, "needs a moment"),
        ({"As": 900}, "where the steel lies"),
        ({"bars": "4D16", "d": 500}, "less than h"),
        ({"bar": 16, "Mu": 5, "cover": 600}, "more than the beam's depth"),
        ({"bars": "4D16", "bf": 900}, "thickness"),
        ({"bars": "4D16", "bf": 200, "hf": 100}, "narrower"),
        ({"bars": "4D16", "As_comp": 400, "d_comp": 450}, "no higher"),
        ({"bars": "4D16", "bf": 900, "hf": 500}, "as thick as"),
        ({"bars": "4D16", "flange": "T", "hf": 100}, "no width"),
        ({"bars": "4D16", "hf": 100, "span": 6000, "spacing": 299}, "closer than"),
        ({"bars": "four"}, "not a set of bars"),
    ],
)
def test_bad_input(inputs, message):
    with pytest.raises(calcgen.InputError, match=message):
        flexure(**inputs)


@pytest.mark.parametrize("seed", range(60))
def test_a_design_passes_as_a_check(seed):
    pick = random.Random(seed)
    b, h, fc = pick.choice([200, 300, 450]), pick.choice([300, 450, 700]), pick.choice([20, 30, 45])
    code = pick.choice(CONCRETE_CODES)
    inputs = {"b": b, "h": h, "fc": fc, "fy": pick.choice([240, 420]), "Mu": pick.uniform(0, 0.2) * fc * b * h**2 / 1e6}
    inputs |= pick.choice([{}, {}, {"bf": 3 * b, "hf": 80}, {"d": h - 70}])
    design = flexure(code, bar=pick.choice([16, 22, 29]), **inputs)
    chosen = {name: design[name] for name in ("bars", "bars_comp", "cover") if name in design.values}
    check = flexure(code, **inputs, **chosen)
    assert check["phi_Mn"] == approx(design["phi_Mn"])
    assert check.ok is design.ok
    for step in design.steps:
        assert_survives(step)
    assert design.ok or verdict(design, "Pemilihan tulangan") is False


def unbalance_and_moment(c, steel, width, h, fc, fy, beta1):
    """Sums 4000 strips of concrete and each layer of steel, with moments about mid-depth."""
    a = beta1 * c
    strips = [(0.85 * fc * width(y) * a / 4000, y) for y in ((index + 0.5) * a / 4000 for index in range(4000))]
    bars = [(area * (max(-fy, min(fy, 600 * (c - y) / c)) - 0.85 * fc * (y < a)), y) for area, y in steel]
    return sum(force for force, _ in strips + bars), sum(force * (h / 2 - y) for force, y in strips + bars)


@pytest.mark.parametrize("seed", range(60))
def test_strength_agrees_with_strip_integration(seed):
    pick = random.Random(seed)
    h, fc, fy = pick.choice([450, 600]), pick.choice([18, 25, 28]), pick.choice([240, 400, 550])
    inputs, steel = pick.choice([{}, {"bf": 700, "hf": 80}]), []
    for name, most in (("bars", 4), ("bars_comp", 2)):
        layers = [(pick.randint(2, 5), pick.choice([13, 19, 25])) for _ in range(pick.randint(name == "bars", most))]
        edge = 50
        for number, size in layers:
            steel.append((number * math.pi * size**2 / 4, h - edge - size / 2 if name == "bars" else edge + size / 2))
            edge += size + 25
        if layers:
            inputs[name] = " + ".join(f"{number}D{size}" for number, size in layers)
    result = flexure(h=h, fc=fc, fy=fy, **inputs)
    force, moment = unbalance_and_moment(
        result["c"], steel, lambda y: 700 if y < inputs.get("hf", 0) else 300, h, fc, fy, 0.85
    )
    assert abs(force) < 5e-4 * result["As"] * fy
    assert result["Mn"] == approx(moment / 1e6, rel=5e-4)


@pytest.mark.parametrize(
    ("number", "per_layer", "counts"),
    [(2, 4, [2]), (4, 4, [4]), (5, 4, [3, 2]), (6, 4, [4, 2]), (9, 4, [4, 3, 2]), (3, 2, [2, 2]), (4, 3, [2, 2])],
)
def test_no_layer_has_a_lone_bar(number, per_layer, counts):
    assert [layer.number for layer in in_layers(number, per_layer, "D", 19)] == counts


def test_layers_that_all_yield_act_as_one():
    alike = flexure(h=700, bars="3D19 + 3D19").values
    assert "fs" in alike and "fs_1" not in alike
    assert {"fs_1", "fs_3"} <= flexure(h=400, bars="4D25 + 4D25 + 4D25").values.keys()


@pytest.mark.parametrize(("h", "fits"), [(300, True), (299, False)])
def test_layers_must_fit_the_depth(h, fits):
    result = flexure(h=h, bars="2D20 + 2D20 + 2D20", bars_comp="2D20 + 2D20")  # 2 × 50 + 5 × 20 + 4 × 25
    assert ("Susunan lapis" not in failures(result)) == fits


def bars_in(text):
    return [int(layer.split("D")[0]) for layer in text.split(" + ")]


@pytest.mark.parametrize("code", [E2019, E1991])
@pytest.mark.parametrize("moment", [30, 200, 330, 380, 430])
def test_a_design_has_the_fewest_bars(code, moment):
    def passes(tension, compression):
        counts = {"bars": tension} | ({"bars_comp": compression} if compression else {})
        bars = {name: layers_text(in_layers(number, 4, "D", 22)) for name, number in counts.items()}
        return flexure(code, Mu=moment, **bars).ok

    design = flexure(code, bar=22, Mu=moment)
    tension = sum(bars_in(design["bars"]))
    compression = sum(bars_in(design["bars_comp"])) if "bars_comp" in design.values else 0
    assert design.ok
    assert tension == 2 or not passes(tension - 1, compression)
    if compression:
        fewer = compression - 1 if compression > 2 else 0
        assert not any(passes(number, fewer) for number in range(tension - 2, tension + 2))


@pytest.mark.parametrize(("h", "layers"), [(1200, 5), (390, 4), (389, 3)])
def test_a_design_fills_at_most_five_layers_and_half_the_depth(h, layers):
    result = flexure(h=h, b=200, fc=60, fy=240, bar=17.5, bar_comp=10, Mu=5000)  # 50 + 4 × 17.5 + 3 × 25 = 195
    assert len(result["bars"].split(" + ")) == layers


def test_a_design_has_at_most_two_layers_of_compression_bars():
    assert bars_in(flexure(h=900, bar=32, bar_comp=16, Mu=5000)["bars_comp"]) == [5, 5]


@pytest.mark.parametrize(("code", "phi", "c_over_d"), [(E2019, 0.9, 0.375), (E1991, 0.8, 0.45)])
@pytest.mark.parametrize("flange", [0, 200])
def test_steel_for_a_doubly_reinforced_section(code, phi, c_over_d, flange):
    c = c_over_d * 440
    web, wings = 21.25 * 300 * 0.85 * c, 21.25 * flange * 80
    couple = (600e6 / phi - web * (440 - 0.85 * c / 2) - wings * 400) / 380
    stress = min(600 * (c - 60) / c, 400) - 21.25
    shape = {"bf": 300 + flange, "hf": 80} if flange else {}
    result = flexure(code, d=440, d_comp=60, As=4000, As_comp=2000, Mu=600, **shape)
    assert (result["As_comp_req"], result["As_req"]) == approx((couple / stress, (web + wings + couple) / 400))


@pytest.mark.parametrize("area", [2000, 3500])
def test_steel_for_a_flanged_section_gives_back_its_moment(area):
    shape = {"d": 440, "bf": 600, "hf": 80, "As": area}
    assert flexure(E1991, Mu=flexure(E1991, **shape)["phi_Mn"], **shape)["As_req"] == approx(area)


def test_ratio_limits_and_the_bars_that_a_moment_needs():
    result = flexure(bar=20, Mu=150)
    assert (result["rho_b"], result["rho_max"]) == approx((21.25 * 0.85 / 400 * 0.6, 21.25 * 0.85 / 400 * 3 / 7))
    assert result["n_req"] == math.ceil(result["As_req"] / (100 * math.pi)) == 4
    waived = flexure(bar=10, Mu=20, waive_minimum=True)
    assert waived["As_req"] == approx(4 / 3 * waived["As_calc"])


def test_compression_bars_that_do_not_yield_add_less_to_the_old_maximum():
    most = 0.85 * 25 * 300 * 0.85 * 0.45 * 440 / 400 + 600 * (600 - 110 / 440 * 1000) / 400
    assert flexure(E2002, d=440, As=2000, As_comp=600, d_comp=110)["As_max"] == approx(most)


def test_high_strength_block():
    result = flexure(fc=80, high_strength=True, bars="4D19")
    assert (result["alpha1"], result["beta1"]) == approx((0.75, 0.75))
