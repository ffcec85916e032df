"""The editions of the loading standard."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from calcgen.library.loads.live.uses import USES
from calcgen.library.loads.wind.components import GABLES_2013, GABLES_2020, Chart
from calcgen.library.standard import Edition, Standard


@dataclass(frozen=True, kw_only=True)
class LoadCode(Edition):
    # The weight of reinforced concrete in kN/m3, or None where it comes from PPURG's table of materials.
    concrete_weight: float | None

    # The least uniform live load of each use, in `live_load_unit`.
    live_loads: Mapping[str, float]
    live_load_unit: str
    # The concentrated live load of each use that has one, with its unit.
    point_loads: Mapping[str, str]
    balcony_formula: str
    # Whether live load is reduced by tributary area, and partitions then added. Otherwise it is reduced by occupancy.
    reduces_by_area: bool

    # Whether rain load comes from the depth of water, with rules on drains and ponding. Otherwise it goes by slope.
    rain_by_depth: bool

    # Whether wind follows the directional procedure. Otherwise one basic pressure acts on a closed building.
    directional_wind: bool
    # Whether the velocity pressure has the ground elevation factor Ke.
    has_elevation_factor: bool
    # The factor that brings its wind to strength level.
    wind_factor: float
    # For components: GCp on a gable roof by its steepest slope, and the least Kz if that is above the building's own.
    gable_charts: Mapping[int, Chart]
    least_component_kz: float | None


SNI_2020 = LoadCode(
    name="SNI 1727:2020",
    year=2020,
    clauses={"roof_reduction": "Pasal 4.8.2", "Kz": "Tabel 26.10-1", "wall_Cp": "Gambar 27.3-1"},
    concrete_weight=23.6,
    live_loads={key: use.sni for key, use in USES.items() if use.sni},
    live_load_unit="kN/m2",
    point_loads={key: f"{use.point} kN" for key, use in USES.items() if use.point},
    balcony_formula="L_balkon = max(Lo; min(1.5 * Lo; 4.79 kN/m2))",
    reduces_by_area=True,
    rain_by_depth=True,
    directional_wind=True,
    has_elevation_factor=True,
    wind_factor=1,
    gable_charts=GABLES_2020,
    least_component_kz=None,
)
SNI_2013 = replace(
    SNI_2020,
    name="SNI 1727:2013",
    year=2013,
    clauses={},
    live_loads={**SNI_2020.live_loads, "assembly_fixed": 4.79},
    has_elevation_factor=False,
    gable_charts=GABLES_2013,
    least_component_kz=0.7,
)
PPURG = LoadCode(
    name="PPURG 1987",
    year=1987,
    clauses={},
    concrete_weight=None,
    live_loads={key: use.ppurg for key, use in USES.items() if use.ppurg},
    live_load_unit="kg/m2",
    point_loads={"roof": "100 kg"},
    balcony_formula="L_balkon = max(Lo; 300 kg/m2)",
    reduces_by_area=False,
    rain_by_depth=False,
    directional_wind=False,
    has_elevation_factor=False,
    wind_factor=1.6,
    gable_charts={},
    least_component_kz=None,
)

LOADS = Standard("loads", (SNI_2020, SNI_2013, PPURG))
