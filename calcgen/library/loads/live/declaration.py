"""The inputs and outputs of loads.live."""

from dataclasses import replace

from calcgen.library.inputs import Choice, Flag, Quantity
from calcgen.library.loads.common import PRINT_TABLE, SLOPE, size
from calcgen.library.loads.editions import LOADS
from calcgen.library.loads.live import rules
from calcgen.library.loads.live.procedure import live_load
from calcgen.library.loads.live.reduction import FLOORS
from calcgen.library.loads.live.uses import PPURG_FACTORS, USE
from calcgen.library.loads.tributary import AREA
from calcgen.library.module import Module, Output

LIVE = Module(
    name="loads.live",
    title="Beban hidup",
    summary="Looks up the live load of a use, and reduces it if asked.",
    standard=LOADS,
    inputs=(
        USE,
        Quantity("Lo", "Beban hidup rencana", "kN/m2", help="your own figure", optional=True, usual=(0.5, 30)),
        Flag("balcony", "Balkon", help="a balcony that serves this use", optional=True),
        Flag("partitions", "Partisi yang dapat dipindah", help="SNI: adds 0.72 kN/m2, unreduced", optional=True),
        replace(AREA, help="SNI: asks for the reduction; summed over the floors carried"),
        Choice(
            "member",
            "Komponen struktur",
            {"column": "kolom", "beam": "balok", "slab": "pelat", "other": "komponen lain"},
            help="with area; other is a two-way slab, a cantilever, or a member that carries a cantilever slab",
            optional=True,
            standby=True,
        ),
        size("slab_span", "Bentang pelat", "l", "SNI: of a one-way slab, whose tributary area it limits", 15),
        FLOORS,
        replace(SLOPE, help="SNI: to reduce a roof's load; it marks Lo as a roof's"),
        Flag("reduce", "Beban hidup direduksi", help="PPURG: asks for the reduction", optional=True),
        Choice(
            "occupancy",
            "Penggunaan gedung",
            {key: row.wording for key, row in PPURG_FACTORS.items()},
            help="PPURG: the row of reduction factors, if `use` does not settle it",
            optional=True,
        ),
        PRINT_TABLE,
    ),
    outputs=(
        Output("Lo", "kN/m2", "unreduced live load"),
        Output("qL", "kN/m2", "live load to design with"),
        Output("qL_seismic", "kN/m2", "the share in the seismic weight", when="PPURG reduces the load"),
        Output("PL", "kN", "concentrated live load", when="the standard has one for the use"),
    ),
    example="{use: office, area: 36 m2, member: beam, partitions: true}",
    procedure=live_load,
    rules=rules.LIVE,
    consulted=True,
)
