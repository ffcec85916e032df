"""What a stair accepts as input, and the lines that it prints only on one side of a limit."""

import pytest
from pytest import approx

from calcgen.library.module import find_module
from designs import CONCRETE_CODES
from support.printout import PrintedRun
from support.verdicts import state

NEW = CONCRETE_CODES[0]
STAIR = {"rise": "1.8 m", "riser": "18 cm", "tread": "24 cm", "landing": "1.6 m", "h_flight": "200 mm"}
STAIR |= {"q_finish": "1 kN/m2", "qL": "3 kN/m2", "fc": "25 MPa", "fy": "400 MPa"}
# By input: the range that earns no warning, and the range that is no error.
RANGES = {
    "rise": ((0.5, 4), (0.1, 20)),
    "run": ((0.8, 7), (0.1, 50)),
    "riser": ((12, 21), (5, 100)),
    "tread": ((22, 40), (5, 100)),
    "riser_max": (None, (5, 50)),
    "pace_min": (None, (30, 100)),
    "pace_max": (None, (30, 100)),
    "slope_max": (None, (5, 75)),
    "q_finish": ((0, 10), None),
    "landing": ((0.8, 4), (0.1, 50)),
    "h_flight": ((100, 350), (30, 2000)),
}


def stair(**changes):
    return PrintedRun("concrete.stair", code=NEW, **STAIR | changes)


def geometry(**inputs):
    return PrintedRun("concrete.stair_geometry", code=None, **inputs)


def test_the_ranges_of_inputs():
    specs = {spec.name: spec for spec in find_module("concrete.stair").inputs}
    assert {name: (specs[name].usual, specs[name].limits) for name in RANGES} == RANGES


@pytest.mark.parametrize(("rise", "evened"), [(180.095, False), (180.105, True)])
def test_a_riser_is_evened_out_from_a_tenth_of_a_millimetre(rise, evened):
    assert ("O_p" in geometry(rise=f"{rise} cm", riser="18 cm").calc.values) is evened


@pytest.mark.parametrize(("riser", "floored"), [(28.5, False), (29, True)])
def test_the_least_tread_is_printed_only_where_it_governs(riser, floored):
    # A pace of 62.5 cm leaves 5.5 cm, or 4.5 cm.
    assert ("max" in geometry(rise=f"{10 * riser} cm", riser=f"{riser} cm").formula("tread")) is floored


@pytest.mark.parametrize(("tread", "risers", "ok"), [(45.9, 21, True), (46.5, 12, False)])
def test_ten_counts_of_risers_are_tried(tread, risers, ok):
    # From 12 risers on. Within a pace of 65 cm these treads need 21 risers, and 22.
    result = geometry(rise="2 m", tread=f"{tread} cm").calc
    assert (result["n_risers"], result.ok) == (risers, ok)


def test_the_greatest_moment_passes_to_the_landing_with_the_sign_of_the_shear():
    # 15.792 kN/m2 over 2.4 m and 11.76 over 2.85 m leave 0.43 kN/m at the junction.
    result = stair(landing="2.85 m", h_landing="200 mm").calc
    end = (15.792 * 2.4**2 / 2 + 11.76 * 2.85 * (2.4 + 2.85 / 2)) / 5.25
    assert result["Mu_landing"] == approx(end**2 / (2 * 11.76))


@pytest.mark.parametrize(("landing", "lifts"), [(1.25, False), (1.2, True)])
def test_an_end_that_lifts_is_noted(landing, lifts):
    page = stair(supports="junction", landing=f"{landing} m", h_landing="200 mm")
    span, k = 11.76 * landing**2 / 8, 3 / landing
    moment = (k * 15.792 * 2.4**2 / 8 + span) / (k + 1)
    assert page.calc["R_end"] == approx(11.76 * landing / 2 - moment / landing)
    assert ("Reaksi negatif" in page.notes) is lifts


def test_a_landing_beam_just_over_four_depths_long_is_not_deep():
    result = stair(beam_b="250 mm", beam_h="400 mm", beam_span="1.61 m").calc
    assert result["Mu_pos_beam"] == approx(result["wu_beam"] * 1.61**2 / 8)


def test_cracking_never_raises_the_torque_on_a_landing_beam():
    # Half of the cap is 0.75 × 0.33 × 5 × 240000² / 2000 / 2 = 17.8 kNm, and the slab gives about 15 kNm.
    result = stair(beam_b="400 mm", beam_h="600 mm", beam_span="3 m", stirrups="D10-250").calc
    assert result["Tu_beam"] == approx(result["Mu_top"] * 1.5)
    assert state(result, "torsion_strength") == "unchecked"
