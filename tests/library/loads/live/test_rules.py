"""Live loads and combinations. Tables are typed out here from the digests of SNI 1727 and PPURG 1987."""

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


@pytest.mark.parametrize(("slope", "status"), [(1.2, "aman"), (1.19, "belum lengkap")])
def test_a_flat_roof_may_pond(slope, status):
    assert run_module("loads.rain", ds="30 mm", dh="20 mm", slope=f"{slope} deg").status == status


def combinations(code=None, **inputs):
    return run_module("loads.combinations", code, **{"SDS": 0.8, "rho": 1.3} | inputs)


def rows_of(calc, table, *cases):
    columns = (calc[f"{table}_{case}"] for case in cases)
    return {tuple(round(abs(factor), 5) for factor in row) for row in zip(*columns, strict=True)}


@pytest.mark.parametrize(("code", "total"), [pytest.param("SNI 1726:2012", 7.75, id="W3"), ("SNI 1726:2019", 1.75)])
def test_roof_live_load_beside_the_earthquake(code, total):
    """The sum for 2012 is from the fault list of release 1."""
    assert sum(combinations(code, roof_live="true")["service_Lr"]) == approx(total)


def test_every_factor_of_the_service_combinations():
    calc = combinations(orthogonal="false", roof_live="true", wind="true")
    assert rows_of(calc, "service", "D", "L", "Lr", "W", "Ex") == {
        *((1, 0, 0, 0, 0), (1, 1, 0, 0, 0), (1, 0, 1, 0, 0), (1, 0.75, 0.75, 0, 0)),
        *((1, 0, 0, 0.6, 0), (1, 0.75, 0.75, 0.45, 0), (0.6, 0, 0, 0.6, 0)),
        *((dead, 0, 0, 0, quake) for dead in (1.112, 0.488) for quake in (0.91, 0)),
        *((1.084, 0.75, 0, 0, quake) for quake in (0.6825, 0)),
    }
    assert sum(calc["service_Ex"]) == approx(0)
    assert (calc["n_service"], calc["E_cross"]) == (22, 0)


@pytest.mark.parametrize(("half", "factor"), [("true", 0.5), ("false", 1)])
def test_strength_and_overstrength_with_the_earthquake(half, factor):
    calc = combinations(Omega0=3, half_live=half, wind="true")
    for table, quakes in (("strength", (1.3, 0.39)), ("overstrength", (3, 0.9))):
        rows = {row for row in rows_of(calc, table, "D", "L", "Ey") if row[2]}
        assert rows == {(*gravity, quake) for gravity in ((1.36, factor), (0.74, 0)) for quake in quakes}
    assert (1.2, factor, 1) in rows_of(calc, "strength", "D", "L", "W")


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({}, "aman"),
        ({"rho": 1}, "aman"),
        ({"rho": 1.01}, "tidak aman"),
        ({"rho": 1.29}, "tidak aman"),
        ({"half_live": "true"}, "belum lengkap"),
        ({"half_live": "true", "live_use": "office"}, "aman"),
        ({"half_live": "true", "live_use": "parking"}, "tidak aman"),
        ({"orthogonal": "false", "KDS": "B", "SDS": 0.329}, "aman"),
        ({"orthogonal": "false", "KDS": "B", "SDS": 0.33}, "tidak aman"),
        ({"orthogonal": "false", "KDS": "C"}, "belum lengkap"),
    ],
)
def test_conditions_of_the_combinations(inputs, status):
    assert combinations(**inputs).status == status


@pytest.mark.parametrize(("factor", "warns"), [(1.24, True), (1.25, False)])
def test_an_overstrength_factor_that_no_system_has_warns(factor, warns):
    calc = {"calc": "x", "use": "loads.combinations", "with": {"SDS": 0.8, "rho": 1.3, "Omega0": factor}}
    assert bool(run_content([calc]).warnings) == warns


BY_VOLUME = {"steel": 7850, "cast_iron": 7250, "reinforced_concrete": 2400, "plain_concrete": 2200, "stone": 2600}
BY_VOLUME |= {"brick_masonry": 1700, "rubble_masonry": 2200, "timber": 1000, "sand": 1600, "saturated_sand": 1800}
BY_VOLUME |= {"gravel": 1650, "sand_and_gravel": 1850, "soil": 1700, "wet_soil": 2000, "mortar": 2100}
BY_VOLUME |= {"asphalt": 1400, "floor_tile": 2400}
BY_AREA = {"half_brick": 250, "one_brick": 450, "solid_block_15": 300, "solid_block_10": 200, "hollow_block_20": 200}
BY_AREA |= {"hollow_block_10": 120, "ceiling": 11, "ceiling_hangers": 7, "roof_tiles": 50, "shingles": 40}
BY_AREA |= {"zinc_sheet": 10, "asbestos_sheet": 11}


def test_every_named_weight():
    layers = [{"material": key, "thickness": "1 m"} for key in BY_VOLUME] + [{"material": key} for key in BY_AREA]
    calc = run_module("loads.dead", PPURG, layers=layers)
    weights = [calc[f"q_{i}"] / KG for i in range(1, len(layers) + 1)]
    assert weights == approx([*BY_VOLUME.values(), *BY_AREA.values()])


def test_tributary_loads_and_roof_lengths_by_hand():
    strip = run_module("loads.tributary", load="2 kPa", slope="60 deg", width="3 m", length="5 m")
    assert (strip["q"], strip["P"]) == approx((12, 60))
    assert run_module("loads.tributary", load="6 kPa", lx="4 m", ly="6 m", sides=2)["q_peak"] == approx(24)
    roof = run_module("loads.roof_geometry", span="12 m", slope="45 deg", eaves="4 m", panels=3)
    found = [roof[name] for name in ("rafter", "h_mean", "V_2", "D_2")]
    assert found == approx([6 * math.sqrt(2), 7, 4, math.sqrt(20)])
