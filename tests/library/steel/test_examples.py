import math

import pytest
from pytest import approx

from calcgen import InputError
from calcgen.errors import CalcError
from calcgen.library.steel import sections
from support import run_module

ROOF = {"span": "2.5 m", "slope": "30 deg", "sag_rods": 2, "fy": "240 MPa"}
LOADS = {"spacing": "1.75 m", "roofing": "0.5 kN/m2", "ceiling": "0.2 kN/m2"}
WIND = {"wind": "0.25 kN/m2", "C_windward": 0.3, "C_leeward": -0.6}
COS = math.sqrt(3) / 2


def purlin(**changes):
    return run_module("steel.purlin", **ROOF | LOADS | {"section": "C 150x65x20x3.2"} | changes)


def rod(**changes):
    return run_module("steel.sag_rod", **ROOF | {"purlins": 4, "q": "1.43 kN/m"} | changes)


def test_purlin_and_rod_match_the_care_home_thesis():
    calc = purlin(P="1 kN")
    assert [calc[name] for name in ("q", "Mux", "Muy", "fb")] == approx([1.43, 2.027, 0.241, 72.8], rel=5e-3)
    # By hand, with the point load that the thesis lost.
    assert calc["delta"] == approx(1.379, rel=5e-3)
    assert calc.ok
    assert [rod()[name] for name in ("Fu", "A_req", "D_req", "D")] == approx([4.46, 20.648, 5.127, 10], rel=1e-3)


def test_given_properties_stand_for_a_name():
    own = {"Ix": "332 cm4", "Iy": "53.8 cm4", "Sx": "44300 mm3", "Sy": "12.2 cm3", "purlin_weight": "7.51 kg/m"}
    assert run_module("steel.purlin", **ROOF | LOADS | own)["fb"] == approx(purlin()["fb"])


def test_no_sag_rods_and_no_worker():
    calc = purlin(sag_rods=0, P="0 kN", span="5 m")
    assert calc["Muy"] == approx(1.4 * 1.434 * 0.5 * 25 / 8, rel=1e-3)
    failed = {check.rule for check in calc.checks if check.ok is False}
    assert failed == {"concentrated_live_load", "flexural_strength", "deflection"}


def test_wind_pressure_and_uplift_by_hand():
    # SNI 1727's least pressure on a component governs 0.3 × 0.25 kN/m².
    assert purlin(**WIND)["Mux"] - purlin()["Mux"] == approx(0.5 * 0.77 * 1.75 / COS * 2.5**2 / 8)
    calc = purlin(**WIND | {"wind": "3 kN/m2", "C_windward": -1}, load_code="PPURG 1987")
    assert calc["Mux"] == approx((0.9 * 1.434 * COS - 1.6 * 3 * 1.75 / COS) * 2.5**2 / 8, rel=1e-3)
    assert calc["M_uplift"] == approx(-calc["Mux"])


def test_a_grade_wins_over_the_reinforcement():
    assert purlin(grade="bj-37", fy="420 MPa")["fy"] == 240


def test_the_thread_can_choose_the_rod():
    # By hand: Fu = 1.2 × 12.5 + 1.6 × 1 = 16.6 kN, and 1.4 × 12.5 = 17.5 kN; 10 mm holds 16.96 kN, 16.35 at the thread.
    assert rod(q="7.5 kN/m")["Fu"] == approx(17.5)
    assert (rod(q="7.1 kN/m", fy="245 MPa")["D"], rod(q="7.1 kN/m", grade="BJ 37")["D"]) == (10, 12)
    assert not rod(q="7.1 kN/m", grade="BJ 37", rod="10 mm").ok


@pytest.mark.parametrize("panels", [1, 2, 5])
def test_joint_loads_add_up_to_the_whole_roof(panels):
    weights = {"purlin_weight": "0.074 kN/m", "truss_weight": "0.089 kN/m", "spacing": "2.5 m", "overhang": "1 m"}
    calc = run_module("steel.truss_loads", **LOADS | WIND | weights, span="7 m", slope="30 deg", panels=panels)
    purlins = 2 * (panels + 2)
    assert calc["PD_total"] == approx(9 * 2.5 * (0.5 / COS + 0.2) + purlins * 0.074 * 2.5 + 9 * 0.089)

    def total(load):
        middle = (panels - 1) * calc[f"{load}_middle"] if panels > 1 else 0
        return calc[f"{load}_edge"] + middle + calc[f"{load}_ridge"]

    assert total("V_leeward") == approx(-0.6 * 0.25 * 4.5 * 2.5)
    assert total("H_windward") + total("H_leeward") == approx(0.9 * 0.25 * 4.5 * 0.5 / COS * 2.5)


def test_slips_are_explained():
    with pytest.raises(CalcError) as caught:
        sections.tidy_channel("C 150x65x20x3")
    assert "C 150x65x20x3.2" in caught.value.fix
    with pytest.raises(InputError, match="hot-rolled"):
        purlin(section="CNP 16")
    with pytest.raises(InputError, match="lacks C_windward and C_leeward"):
        purlin(wind="0.25 kN/m2")
