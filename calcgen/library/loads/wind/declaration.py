"""The inputs and outputs of loads.wind."""

from collections.abc import Iterator
from dataclasses import replace

from calcgen.library.inputs import Choice, Quantity
from calcgen.library.loads.common import PRINT_TABLE, SLOPE, size
from calcgen.library.loads.editions import LOADS
from calcgen.library.loads.wind import inputs, rules
from calcgen.library.loads.wind.procedure import TERRAIN, wind_load
from calcgen.library.module import Module, Output

_BUILDING, _HAS_SURFACE = "SNI has width and length", "the building has that surface"
_SURFACES = {
    "windward": "windward wall",
    "leeward": "leeward wall",
    "side": "side walls",
    "roof_windward": "windward roof, the higher case",
    "roof_uplift": "windward roof, the lower case (SNI)",
    "roof_leeward": "leeward roof",
    "zone1": "first zone of a roof under 10°, and so on to zone4 (SNI)",
}


def _surface_outputs() -> Iterator[Output]:
    pressure = "its external pressure; SNI: add _min or _max for the design pressure"
    for name, surface in _SURFACES.items():
        yield Output(f"Cp_{name}", "", f"coefficient of the {surface}", when=_HAS_SURFACE)
        yield Output(f"p_{name}", "kN/m2", pressure, when=_HAS_SURFACE)


WIND = Module(
    name="loads.wind",
    title="Beban angin",
    summary="Gives the wind's velocity pressure and, from a building's size, the pressures on its walls and roof.",
    standard=LOADS,
    inputs=(
        Quantity("V", "Kecepatan angin dasar", "m/s", help="SNI needs it", optional=True, usual=(20, 70)),
        size(
            "z",
            "Ketinggian di atas tanah",
            "z",
            "SNI needs it; for a building, the height of the eaves",
            300,
            project_wide=True,
        ),
        Choice("exposure", "Kategori eksposur", {key: key for key in TERRAIN}, help="SNI needs it", optional=True),
        size("width", "Lebar gedung", "b_g", "across the ridge", 300),
        size("length", "Panjang gedung", "l_g", "along the ridge", 300),
        replace(SLOPE, help="a flat roof if left out"),
        size("h_mean", "Tinggi atap rata-rata", "h", "worked out for a gable roof if left out", 300, project_wide=True),
        *(inputs.ENCLOSURE, inputs.KD, inputs.KZT, inputs.KE, inputs.G, inputs.PERIOD, inputs.DAMPING, inputs.COAST),
        Quantity(
            "pressure",
            "Tekanan tiup rencana",
            "N/m2",
            help="PPURG: used if above the minimum",
            symbol="p_r",
            optional=True,
            usual=(200, 3000),
        ),
        *inputs.OWN_COEFFICIENTS,
        PRINT_TABLE,
    ),
    outputs=(
        Output("Kz", "", "exposure coefficient at z", when="the code is SNI 1727"),
        Output("qz", "N/m2", "velocity pressure at z; under PPURG, the basic pressure"),
        Output("h_mean", "m", "mean roof height", when=_BUILDING),
        Output("Kh", "", "exposure coefficient at h_mean", when=_BUILDING),
        Output("qh", "N/m2", "velocity pressure at h_mean", when=_BUILDING),
        Output("G", "", "gust-effect factor", when=_BUILDING),
        Output("GCpi", "", "internal pressure coefficient", when=_BUILDING),
        *_surface_outputs(),
        Output("p_wall", "kN/m2", "SNI: net horizontal load on the walls, no less than the minimum", when=_BUILDING),
        Output(
            "p_roof",
            "kN/m2",
            "SNI: the same on a pitched roof's vertical projection",
            when="the roof slopes 10° or more",
        ),
        Output("MT", "kNm/m", "SNI: torsion per height in the eccentric load case", when=_BUILDING),
        Output(
            "p_wall_along",
            "kN/m2",
            "SNI: p_wall for wind along the ridge; _along works on walls and zones alike",
            when=_BUILDING,
        ),
    ),
    example="{V: 32 m/s, z: 12 m, exposure: B, width: 10 m, length: 32 m, slope: 30 deg}",
    procedure=wind_load,
    rules=rules.WIND,
    consulted=True,
)
