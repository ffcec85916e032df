"""What footings and caissons accept as input, and what they print and draw. Figures are worked by statics."""

import math
from unittest.mock import patch

import numpy as np
import pytest
from pytest import approx

from calcgen.library.module import find_module
from support.printout import PrintedRun

FOOTING = {"cx": "400 mm", "cy": "400 mm", "depth": "1.5 m", "qa": "220 kPa", "PD": "400 kN", "PL": "180 kN"}
FOOTING |= {"Bx": "2.4 m", "By": "1.8 m", "h": "500 mm", "bar": "16 mm", "dowel": "16 mm"}
FOOTING |= {"fc": "25 MPa", "fy": "420 MPa"}
# With 0.5 m of concrete at 24 kN/m3 and 1 m of soil at 18 kN/m3.
Q = 580 + 30 * 4.32
CAISSON = {"P": "400 kN", "depth": "3 m", "diameter": "2 m", "q_allow": "500 kPa"}
N = 400 + 66 * math.pi
# By module and input: the range that earns no warning, and the range that is no error.
RANGES = {
    "footing": {
        "Bx": ((0.5, 10), (0.1, 100)),
        "h": ((200, 2000), (50, 10_000)),
        "cx": ((150, 2000), (10, 10_000)),
        "SF_overturning": (None, (1, 10)),
    },
    "caisson": {
        "depth": ((1, 10), (0.1, 100)),
        "diameter": ((0.8, 4), (0.1, 20)),
        "SF_tip": (None, (1, 100)),
        "SF_side": (None, (1, 100)),
    },
}


def footing(**changes):
    return PrintedRun("foundation.footing", code="SNI 2847:2019", **FOOTING | changes)


def sketch(**changes):
    with patch("calcgen.library.foundation.footing.sketch.footing_sketch") as paint:
        return footing(**changes).drawn(paint)[0]


def caisson(**changes):
    return PrintedRun("foundation.caisson", code=None, **CAISSON | changes)


def share_drawn(moment):
    with patch("calcgen.library.foundation.caisson.procedure.caisson_svg") as paint:
        return caisson(M=f"{moment:.4f} kNm").drawn(paint)[1]


def inputs_of(module):
    return {spec.name: spec for spec in find_module(f"foundation.{module}").inputs}


@pytest.mark.parametrize("module", RANGES)
def test_the_ranges_of_inputs(module):
    specs = inputs_of(module)
    assert {name: (specs[name].usual, specs[name].limits) for name in RANGES[module]} == RANGES[module]


def test_the_range_of_a_footings_effective_depth():
    assert inputs_of("footing")["d"].limits == (20, 10_000)


def test_an_evenly_loaded_footing_is_cut_along_its_long_side():
    drawn = sketch(Bx="1.8 m", By="2.4 m")
    assert (drawn.sides, drawn.depth, drawn.band, drawn.axis, drawn.contact) == ((1800, 2400), 1500, 1800, 1, [])
    assert np.array(drawn.pressures) == approx(np.array([(-1200, Q / 4.32), (1200, Q / 4.32)]))


def test_a_footing_is_cut_the_way_that_it_tilts():
    # Just inside the kern, so that less than 1 kPa is left at the light edge.
    drawn, swing = sketch(MLx="212 kNm"), 212 / (2.4 * 1.8**2 / 6)
    assert drawn.axis == 1
    assert np.array(drawn.pressures) == approx(np.array([(-900, Q / 4.32 - swing), (900, Q / 4.32 + swing)]))


def test_a_lifted_base_is_drawn_with_a_triangle_of_pressure():
    drawn, length = sketch(MLy="400 kNm"), 3 * (1.2 - 400 / Q)
    start = 1200 - 1000 * length
    assert np.array(drawn.pressures) == approx(np.array([(start, 0), (1200, 2 * Q / (1.8 * length))]))
    assert np.array(drawn.contact) == approx(np.array([(start, -900), (1200, -900), (1200, 900), (start, 900)]))


def test_an_overturned_footing_has_no_pressure_and_no_bars():
    drawn = sketch(MLy=f"{1.001 * Q * 1.2:.2f} kNm")
    assert (drawn.pressures, drawn.peak, drawn.legend) == ([], None, [])


def test_only_a_negative_moment_is_printed_as_its_size():
    assert ["abs" in footing(MLy=f"{moment} kNm").formula("Msy") for moment in (0.5, -0.5)] == [False, True]
    assert ["abs" in caisson(M=f"{moment} kNm").formula("M_base") for moment in (0.5, -0.5)] == [False, True]


def test_only_a_section_beyond_the_edge_is_printed_with_its_floor():
    page = footing(By="1.1 m")
    assert ["max" in page.formula(name) for name in ("ax", "ay")] == [False, True]


def test_an_envelope_is_printed_only_for_several_combinations():
    title, both = "Gaya dalam yang menentukan", footing(PL="0 kN", MLy="100 kNm")
    assert title in both.sections and title not in footing().sections
    assert [both.sheet.value(f"Mu_x_{number}").symbol[-1].superscript for number in (1, 2)] == ["(1)", "(2)"]


@pytest.mark.parametrize(("eccentricity", "share"), [(0, 1), (0.24, 1), (3 * math.pi / 16, 0.5), (0.981, 0)])
def test_the_share_of_a_caissons_base_that_is_drawn_in_contact(eccentricity, share):
    # A wedge of pressure on half of a circle has its resultant 3 π r / 16 from the centre.
    assert share_drawn(eccentricity * N) == approx(share, abs=1e-5)


def test_a_caisson_keeps_a_sliver_of_contact_up_to_the_greatest_eccentricity():
    # A thin segment is a parabola, whose wedge has its resultant 3/7 of the width from the edge.
    assert share_drawn(0.979 * N) == approx(7 / 3 * 0.021 / 2, rel=0.01)
    assert caisson(M="400 kNm").calc["q_min"] == 0
