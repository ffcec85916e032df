"""Live loads. Tables are typed out here from the digests of SNI 1727 and PPURG 1987."""

import math

import pytest
from pytest import approx

from support import run_content, run_module

PPURG, SNI_2013, KG = "PPURG 1987", "SNI 1727:2013", 0.00980665
# The use; SNI's load, its concentrated load and whether it is reduced; PPURG's load and its two factors.
TABLE = [
    ("simple_house", 1.92, None, True, 125, (0.75, 0.3)),
    ("dwelling", 1.92, None, True, 200, (0.75, 0.3)),
    ("hotel", 1.92, None, True, 250, (0.75, 0.3)),
    ("office", 2.4, 8.9, True, 250, (0.6, 0.3)),
    ("classroom", 1.92, 4.45, True, 250, (0.9, 0.5)),
    ("patient_room", 1.92, 4.45, True, 250, (0.75, 0.3)),
    ("operating_room", 2.87, 4.45, True, 250, (0.75, 0.3)),
    ("laboratory", 2.87, 4.45, True, None, None),
    ("computer_room", 4.79, 8.9, True, None, None),
    ("lobby", 4.79, 8.9, False, 300, None),
    ("corridor", 3.83, 8.9, True, 300, None),
    ("stairs", 4.79, 1.33, True, 300, None),
    ("assembly_stairs", 4.79, 1.33, False, 500, (0.9, 0.5)),
    ("assembly_fixed", 2.87, None, False, 400, (0.9, 0.5)),
    ("assembly", 4.79, None, False, 500, (0.9, 0.5)),
    ("sports_hall", 4.79, None, False, 400, (0.9, 0.5)),
    ("dance_floor", 4.79, None, False, 500, (0.9, 0.5)),
    ("restaurant", 4.79, None, False, 250, (0.9, 0.5)),
    ("reading_room", 2.87, 4.45, False, 400, (0.8, 0.8)),
    ("library_stacks", 7.18, 4.45, False, 400, (0.8, 0.8)),
    ("shop", 4.79, 4.45, True, 250, (0.8, 0.8)),
    ("shop_upper", 3.59, 4.45, True, 250, (0.8, 0.8)),
    ("wholesale", 6, 4.45, False, None, None),
    ("storage_light", 6, None, False, 400, (0.8, 0.8)),
    ("storage_heavy", 11.97, None, False, None, None),
    ("factory_light", 6, 8.9, False, 400, (1, 0.9)),
    ("factory_heavy", 11.97, 13.35, False, None, None),
    ("machine_room", None, None, False, 400, None),
    ("ancillary", None, None, False, 250, None),
    ("parking_lowest", 1.92, 13.35, False, 800, (0.9, 0.5)),
    ("parking", 1.92, 13.35, False, 400, (0.9, 0.5)),
]


def live(code=None, **inputs):
    return run_module("loads.live", code, **inputs)


def warnings_of(module, code="SNI 1727:2020", **inputs):
    return " ".join(map(str, run_content([{"calc": "x", "use": module, "code": code, "with": inputs}]).warnings))


def unchecked(calc):
    return {check.rule for check in calc.checks if check.ok is None}


@pytest.mark.parametrize(("use", "sni", "point", "reducible", "ppurg", "factors"), TABLE)
def test_every_use(use, sni, point, reducible, ppurg, factors):
    if sni:
        calc = live(use=use, area="25 m2", member="column")
        assert (calc["Lo"], calc["qL"]) == approx((sni, sni * 0.707 if reducible else sni))
        assert (calc["PL"] if "PL" in calc.values else None) == point
    if factors:
        calc = live(PPURG, use=use, reduce="true")
        assert (calc["qL"], calc["qL_seismic"]) == approx([ppurg * KG * factor for factor in factors])
    elif ppurg:
        assert live(PPURG, use=use)["qL"] == approx(ppurg * KG)


@pytest.mark.parametrize(
    ("occupancy", "frame", "quake"),
    [
        pytest.param("office", 225, 150, id="U9"),
        ("education", 225, 150),
        ("housing", 225, 90),
        ("storage", 270, 150),
    ],
)
def test_corridors_have_their_own_reductions(occupancy, frame, quake):
    """The office's figures are from the fault list of release 1."""
    calc = live(PPURG, use="corridor", reduce="true", occupancy=occupancy)
    assert (calc["qL"], calc["qL_seismic"]) == approx((frame * KG, quake * KG))


def test_an_occupancy_cannot_lower_the_factors_of_the_use():
    inputs = {"use": "classroom", "reduce": "true"}
    assert live(PPURG, **inputs, occupancy="office")["qL"] == approx(225 * KG)
    assert live(PPURG, **inputs, occupancy="industry")["qL"] == approx(250 * KG)
    assert "higher factors" in warnings_of("loads.live", PPURG, **inputs, occupancy="office")
    assert not warnings_of("loads.live", PPURG, **inputs, occupancy="education")


def test_u10_fixed_seats_carry_more_in_2013():
    """From the fault list of release 1."""
    assert live(SNI_2013, use="assembly_fixed")["qL"] == approx(4.79)


@pytest.mark.parametrize("slope", [pytest.param({"slope": "5 deg"}, id="U11"), {}])
def test_a_roof_given_by_its_load_takes_the_roofs_reduction(slope):
    """From the fault list of release 1."""
    assert live(Lo="0.96 kN/m2", area="200 m2", member="column", **slope)["qL"] == approx(0.58)


@pytest.mark.parametrize(
    ("area", "slope", "expected"),
    [(10, 0, 0.96), (10, 30, 0.96 * (1.2 - 0.6 * math.tan(math.pi / 6))), (10, 60, 0.58), (50, 0, 0.624)],
)
def test_roof_reduction(area, slope, expected):
    calc = live(use="roof", area=f"{area} m2", slope=f"{slope} deg")
    assert (calc["qL"], calc["PL"]) == approx((expected, 0.89))


def test_limits_of_the_roof():
    calc = live(use="roof", area="90 m2", slope="60 deg")
    assert (calc["R1"], calc["R2"]) == approx((0.6, 0.6))
    assert live(use="roof", Lo="0.97 kN/m2", area="90 m2")["qL"] == approx(0.97)
    assert live(Lo="1.19 kN/m2", area="25 m2", member="column")["qL"] == approx(1.19)
    assert live(Lo="1.2 kN/m2", area="25 m2", member="column")["qL"] == approx(1.2 * 0.707)
    assert [live(PPURG, use="roof")[name] for name in ("qL", "PL")] == approx([100 * KG] * 2)


def test_limits_of_the_floor_reduction():
    hotel = {"use": "hotel", "member": "other"}
    assert "k" in live(**hotel, area="37.16 m2").values
    assert "k" not in live(**hotel, area="37.15 m2").values
    assert live(**hotel, area="100 m2")["k"] == approx(0.707)
    assert live(**hotel, area="100 m2", Lo="4.8 kN/m2")["qL"] == approx(4.8)


def test_a_one_way_slabs_area_is_limited_by_its_span():
    slab = {"use": "hotel", "member": "slab"}
    assert live(**slab, area="100 m2", slab_span="6 m")["k"] == approx(0.25 + 4.57 / math.sqrt(54))
    assert live(**slab, area="49 m2", slab_span="6 m")["k"] == approx(0.25 + 4.57 / 7)
    assert unchecked(live(**slab, area="37.16 m2")) == {"one_way_slab_area"}
    assert live(**slab, area="37.1 m2").status == "aman"


def test_what_is_left_unsaid_is_unchecked():
    assert unchecked(live(use="office", Lo="3.83 kN/m2")) == {"partition_load"}
    assert live(use="office", Lo="3.84 kN/m2").status == live(use="office", partitions="true").status == "aman"
    # ASCE 7-16 4.3.2 asks for an office's partitions whether or not the plans show any.
    assert unchecked(live(use="office", partitions="false")) == {"partition_load"}
    unknown = live(Lo="3 kN/m2", area="50 m2", member="beam")
    assert unchecked(unknown) == {"minimum_live_load", "concentrated_live_load", "live_load_reduction"}


def test_balconies():
    assert live(PPURG, use="dwelling", balcony="true")["qL"] == approx(300 * KG)
    assert live(PPURG, use="assembly", balcony="true")["qL"] == approx(500 * KG)
    assert live(use="wholesale", balcony="true")["qL"] == approx(6)


def test_an_input_that_plays_no_part_warns():
    assert "'slope' is given" in warnings_of("loads.live", use="hotel", slope="5 deg")
    assert not warnings_of("loads.wall", material="reinforced_concrete", thickness="15 cm", height="3 m")
