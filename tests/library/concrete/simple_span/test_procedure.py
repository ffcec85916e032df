"""Vu = 503.877 kN is from a 1998 thesis on high-strength beams. The rest is recomputed from the standards."""

import math
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from pytest import approx

import calcgen
from calcgen.engine.records import Decision, Figure, TableRecord, flattened, phrase_text
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.concrete.simple_span import stirrup_zones
from calcgen.library.concrete.simple_span.declaration import SIMPLE_SPAN
from designs import CONCRETE_CODES
from support import run_module
from support.calculator import assert_survives
from support.verdicts import failed_rules, failures, state

E2019, E2013, E2002, E1991 = CONCRETE_CODES
UNITS = {spec.name: getattr(spec, "unit", "") for spec in SIMPLE_SPAN.inputs}
AV = 2 * math.pi * 10**2 / 4
THESIS = {"L": 15, "wu": 72.92, "b": 400, "d": 590, "fc": 40, "fyt": 350, "high_strength": True}
# With sqrt(f'c) = 5 and b d = 150 000 mm², and Vu = 3.5 wu.
PLAIN = {"L": 8, "b": 300, "d": 500, "fc": 25, "fyt": 400}
# phi, and in kN: Vc, Vs1 and the greatest Vs
BY_HAND = {
    E2019: (0.75, 127.5, 247.5, 495),
    E2013: (0.75, 127.5, 247.5, 495),
    E2002: (0.75, 125, 250, 500),
    E1991: (0.6, 125, 250, 500),
}


def span(code=E2019, **inputs):
    typed = {k: v if isinstance(v, str | bool) else f"{v:.9f} {UNITS[k]}" for k, v in inputs.items()}
    return run_module("concrete.simple_span", code, **typed)


def records(kind, code=E2019, **inputs):
    sheet = Sheet()
    for name, data in inputs.items():
        sheet.given(name, data, unit=UNITS[name])
    SIMPLE_SPAN.procedure(sheet, CONCRETE.edition(code))
    return [record for record, _ in flattened(sheet.records) if isinstance(record, kind)]


def zones(result):
    return [zone for zone in (1, 2, 3, 4) if f"s_{zone}" in result.values]


def down(*spacings):
    return math.floor(min(spacings) / 10) * 10


@pytest.mark.parametrize(("fc", "least_stress"), [(40, 1 / 3), (80, 80 / 35 / 3)])
def test_the_thesis_beam(fc, least_stress):
    result = span(E1991, **THESIS | {"fc": fc})
    vc = math.sqrt(fc) / 6 * 400 * 590 / 1000
    ends = [(546.9 - 0.6 * vc * times) / 72.92 for times in (3, 1, 0.5)]
    for_area, steel = AV * 350 / (least_stress * 400), AV * 350 * 590 / 1000
    assert result.ok
    assert result["Vu"] == approx(503.877, abs=5e-4)
    assert (result["Ru"], result["Mu"], result["Vc"]) == approx((546.9, 2050.875, vc))
    assert result["s_Avmin"] == approx(for_area)
    assert (result["x_2"], result["x_3"]) == approx(ends[1:])
    at_support = steel / (503.8772 / 0.6 - vc)
    if fc == 40:
        assert result["x_1"] == approx(ends[0])
        spacings = [down(at_support, 590 / 4), down(steel / (2 * vc)), 290, 290]
        edges = [0, *ends, 7.5]
    else:
        assert (result["x_1"], zones(result)) == (0, [2, 3])
        spacings, edges = [down(at_support), 180], [0, ends[1], 7.5]
    assert list(result["spacings"]) == spacings == [result[f"s_{zone}"] for zone in zones(result)]
    counts = [math.ceil((end - start) * 1000 / s) for (start, end), s in zip(pairwise(edges), spacings, strict=True)]
    assert result["n_total"] == 2 * sum(counts) + 1


def test_the_cap_on_minimum_stirrups_is_not_a_floor():
    """The thesis has 137 mm at 80 MPa, which holds only from 105 MPa."""
    assert span(E1991, **THESIS | {"fc": 80})["s_Avmin"] == approx(180.4, abs=0.05)
    assert span(E1991, **THESIS | {"fc": 120})["s_Avmin"] == approx(137.4, abs=0.05)


@pytest.mark.parametrize(("fc", "widest"), [(40, 295), (80, 180.4)])
def test_the_thesis_beam_in_strips(fc, widest):
    result = span(E1991, **THESIS | {"fc": fc, "strip": 1})
    vc = math.sqrt(fc) / 6 * 400 * 590
    shares = [72_920 * (7.5 - max(start, 0.59)) / 0.6 - vc for start in range(8)]
    spacings = [down(AV * 350 * 590 / max(vs, 1), 590 / 4 if vs > 2 * vc else widest) for vs in shares]
    assert result.ok
    assert list(result["spacings"]) == spacings
    counts = [math.ceil(length / s) for length, s in zip([1000] * 7 + [500], spacings, strict=True)]
    assert result["n_total"] == 2 * sum(counts) + 1


@pytest.mark.parametrize("code", CONCRETE_CODES)
def test_each_zone_appears_just_above_its_level(code):
    phi, vc, vs1, _ = BY_HAND[code]
    for zone, level in enumerate((phi * (vc + vs1), phi * vc, phi * vc / 2), 1):
        above, below = (span(code, **PLAIN, wu=(level + step) / 3.5) for step in (0.01, -0.01))
        assert above.ok and below.ok
        assert (zones(above), zones(below)) == (list(range(zone, 5)), list(range(zone + 1, 5)))
        assert (above[f"x_{zone}"], below[f"x_{zone}"]) == approx((0.5, 0), abs=1e-3)


@pytest.mark.parametrize("code", CONCRETE_CODES)
@pytest.mark.parametrize("extra", [{}, {"strip": 1}])
def test_a_section_that_is_too_small_fails(code, extra):
    phi, vc, _, most = BY_HAND[code]
    assert span(code, **PLAIN, **extra, wu=(phi * (vc + most) - 0.1) / 3.5).ok
    failed = failures(span(code, **PLAIN, **extra, wu=(phi * (vc + most) + 0.1) / 3.5))
    assert "Ukuran penampang terhadap geser" in failed
    assert ("Sengkang tiap pias" in failed) == bool(extra)


def test_the_table_fails_only_the_zones_that_fail():
    (table,) = records(TableRecord, **PLAIN, wu=150)
    assert [row[-1].ok for row in table.rows] == [False, True, True, True]


def test_missing_zones_are_named():
    said = [phrase_text(decision.outcome) for decision in records(Decision, **PLAIN, wu=20)]
    assert [text[:23] for text in said if text.startswith("Tidak")] == [f"Tidak terdapat daerah {n}" for n in (1, 2)]


def test_high_strength_keeps_minimum_stirrups_to_midspan():
    light = PLAIN | {"wu": 5, "high_strength": True}
    assert (zones(span(**light | {"fc": 69})), zones(span(**light | {"fc": 70}))) == ([4], [3])


def test_every_zone_uses_the_capped_yield_strength():
    result = span(**PLAIN | {"fyt": 550, "wu": 100})
    assert result["s_2"] == down(AV * 420 * 500 / 247_500)


@pytest.mark.parametrize(
    ("code", "dead", "live", "wu"),
    [(E1991, 34.1, 20, 72.92), (E1991, 40, 0, 48), (E2002, 40, 0, 56), (E2013, 40, 4.9, 56), (E2019, 40, 5.1, 56.16)],
)
def test_load_combinations(code, dead, live, wu):
    result = span(code, L=10, qD=dead, qL=live)
    assert (result["wu"], result["Ru"], result["Mu"]) == approx((wu, 5 * wu, 12.5 * wu))
    assert not result.checks


def test_self_weight_and_depth_from_the_layout():
    beam = {"L": 8, "qD": 10, "qL": 10, "self_weight": True, "b": 300, "h": 600}
    assert span(**beam, unit_weight=25)["wu"] == approx(1.2 * 14.5 + 16)
    result = span(**beam, bar=20, fc=25, fyt=280)
    assert (result["d"], result["Vu"]) == approx((540, (1.2 * 14.32 + 16) * 3.46))


@pytest.mark.parametrize(
    ("size", "deep"),
    [({"L": 2.49}, True), ({"L": 2.5}, False), ({"L": 2.8, "h": 700}, True), ({"L": 2.81, "h": 700}, False)],
)
def test_a_deep_beam_is_recognised(size, deep):
    result = span(**PLAIN | size, wu=50)
    assert state(result, "deep_beam") == ("met" if deep else "not_applicable")
    assert (max(result["spacings"]) == 100) == ("skin_bars" in result.values) == deep


def test_every_strip_of_a_deep_beam_keeps_to_a_fifth_of_d():
    assert set(span(**PLAIN | {"L": 2.4}, wu=50, strip=0.5)["spacings"]) == {100}


def test_a_deep_beam_keeps_the_web_steel_of_its_critical_section_throughout():
    result = span(L=3, wu=900, b=400, h=1100, d=1000, fc=25, fyt=280)
    stirrups = 2 * math.pi / 4 * 10**2 / result["s"] * 4 / 12 * 280
    assert result["Vu_deep"] == approx(900 * (1.5 - 0.45))
    assert result["Vs_h"] == approx(945 / 0.75 - 0.17 * 5 * 400 - stirrups)
    assert result["s_web_req"] == approx(2 * math.pi / 4 * 13**2 * 8 / 12 * 280 / result["Vs_h"])
    assert (len(set(result["spacings"])), result["skin_bars"], result.status) == (1, "D13-60", "aman")


def test_stirrups_with_no_depth_are_unchecked():
    assert span(L=8, qD=5, qL=5, self_weight=True, b=300, h=500, fyt=280).status == "belum lengkap"
    assert span(L=8, wu=50, strip=1).status == "belum lengkap"
    assert span(L=8, wu=50, fyt=280).status == span(L=8, qD=5, qL=5, self_weight=True, b=300, h=500).status == "aman"


def test_thin_cover_fails_the_beam_but_no_zone():
    assert failed_rules(span(**PLAIN, wu=50, cover=39)) == {"cover"}
    (table,) = records(TableRecord, **PLAIN, wu=50, cover=39)
    assert all(row[-1].ok for row in table.rows)


def test_forty_strips_are_the_most():
    assert len(span(**PLAIN, wu=5, strip=0.1)["spacings"]) == 40
    assert span(**PLAIN | {"L": 1.01}, wu=5).ok


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"L": 8, "qD": 5}, "load is incomplete"),
        ({"L": 8, "wu": 5, "qL": 5}, "both wu and qL"),
        ({"L": 8, "qD": 0, "qL": 0}, "no load"),
        ({"L": 8, "wu": 5, "self_weight": True}, "already factored"),
        ({"L": 8, "qD": 5, "qL": 5, "self_weight": True}, "size of the beam"),
        ({"L": 8, "wu": 5, "b": 300, "d": 500, "fc": 25}, "need 'fyt'"),
        ({"L": 8, "wu": 5, "b": 300, "h": 500, "fc": 25, "fyt": 280}, "depth is unknown"),
        (PLAIN | {"wu": 5, "L": 1}, "twice the effective depth"),
        (PLAIN | {"wu": 5, "strip": 0.099}, "41 strips"),
    ],
)
def test_bad_input(inputs, message):
    with pytest.raises(calcgen.InputError, match=message):
        span(**inputs)


@pytest.mark.parametrize("code", CONCRETE_CODES)
@pytest.mark.parametrize(
    "inputs",
    [
        THESIS,
        THESIS | {"fc": 80, "strip": 1},
        THESIS | {"fc": 80, "fyt": 500, "high_strength": False},
        PLAIN | {"wu": 7.3},
        PLAIN | {"wu": 233.3},
        PLAIN | {"L": 7.35, "qD": 21.7, "qL": 13.3, "self_weight": True, "h": 565},
    ],
)
def test_every_line_survives_a_calculator(code, inputs):
    steps = span(code, **inputs).steps
    assert len(steps) > 15
    for step in steps:
        assert_survives(step)


def test_the_figures_carry_the_results():
    statics, stirrups = (
        "".join(ElementTree.fromstring(figure.draw()).itertext()) for figure in records(Figure, E1991, **THESIS)
    )
    assert all(text in statics for text in ("72,92", "546,9", "2.050,88"))
    assert all(text in stirrups for text in ("503,88", "447,78", "149,26", "2D10-50", "2D10-290"))
    assert len(records(Figure, L=6, wu=10)) == 1


def test_a_zone_has_spacing_checks_only_above_half_of_phi_vc():
    def checked(wu):
        return {check.label[:8] for check in span(**PLAIN, wu=wu).checks if check.rule == "minimum_stirrups"}

    assert checked(40) == {"Luas sen", "Daerah 3"}


@pytest.mark.parametrize(("step", "ok"), [(-0.1, True), (0.1, False)])
def test_a_strip_needs_minimum_stirrups_above_half_of_phi_vc(step, ok):
    """The stirrups are too thin for the minimum area at any spacing. Strip 2 starts 2 m from midspan."""
    wide = PLAIN | {"b": 1200, "stirrup": 4, "fyt": 240, "strip": 2}
    (table,) = records(TableRecord, **wide, wu=(0.75 * 4 * 127.5 / 2 + step) / 2)
    assert [row[-1].ok for row in table.rows] == [False, ok]


@pytest.mark.parametrize(("length", "shear"), [(1.3, 16 * 1.3 / 8), (1.4, 16 * 0.2)])
def test_a_very_short_span_has_its_greatest_design_shear_at_midspan(length, shear):
    assert span(**PLAIN | {"L": length}, qD=0, qL=10)["Vu"] == approx(shear)


def test_the_table_of_zones():
    """The shear falls from 400 kN at 100 kN/m, past 281.25, 95.625 and 47.8125 kN."""
    (table,) = records(TableRecord, **PLAIN, wu=100)
    edges = [0, 1.1875, 3.04375, 3.521875, 4]
    assert [row[0] for row in table.rows] == ["1", "2", "3", "4"]
    assert [tuple(row[1:3]) for row in table.rows] == [approx(pair) for pair in pairwise(edges)]


def test_the_table_of_strips():
    """wu is 76 kN/m, and the envelope falls from 266 kN at d to 64 kN at midspan."""
    (table,) = records(TableRecord, **PLAIN, qD=10, qL=40, strip=2)
    assert [(row[0], row[3]) for row in table.rows] == [("1", approx(266)), ("2", approx(266 - 202 * 1.5 / 3.5))]


@pytest.mark.parametrize(("loads", "shear"), [({"wu": 76}, 0), ({"qD": 10, "qL": 40}, 64)])
def test_the_diagram_ends_at_the_shear_of_midspan(monkeypatch, loads, shear):
    monkeypatch.setattr(stirrup_zones, "stirrup_diagram", lambda half: half.midspan_shear)
    assert records(Figure, **PLAIN, **loads)[-1].draw() == approx(shear)


def test_n_2_counts_the_stirrups_of_zone_2_when_the_main_bars_lie_in_two_layers():
    calc = span(L=8, wu=50, b=300, h=600, bars="4D19 + 3D19", fc=25, fyt=400)
    assert calc["n_2"] == math.ceil(calc["x_2"] * 1000 / calc["s_2"]) != 3
