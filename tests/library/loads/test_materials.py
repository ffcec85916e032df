"""The weights are typed out here from the digest of PPURG 1987."""

from pytest import approx

from support import run_module

PPURG, KG = "PPURG 1987", 0.00980665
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
