"""The inputs and outputs of concrete.deflection."""

from dataclasses import replace

from calcgen.library.concrete import common
from calcgen.library.concrete.beam.inputs import SUPPORT
from calcgen.library.concrete.deflection.procedure import FINISHES, QD, QL, SUSTAINED, deflection
from calcgen.library.concrete.deflection.rules import RULES
from calcgen.library.concrete.deflection.steel import tidy_steel
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.inputs import Choice, Flag, Quantity, Text
from calcgen.library.module import Module, Output
from calcgen.library.stating import optional


def _area(name: str, label: str, help: str) -> Quantity:
    return Quantity(name, label, "mm2", help=help, optional=True, usual=(50, 50_000))


DEFLECTION = Module(
    name="concrete.deflection",
    title="Lendutan",
    summary="Checks the short- and long-term deflection of a beam or a 1 m slab strip under uniform service load.",
    standard=CONCRETE,
    inputs=(
        common.FC,
        Quantity("L", "Panjang bentang", "m", usual=(0.5, 30)),
        Choice("support", SUPPORT.label, SUPPORT.options, default="simple"),
        replace(optional(common.B), help="width or web width of a beam; a slab strip is 1 m wide"),
        replace(common.H, label="Tinggi penampang", usual=(70, 3000)),
        replace(common.D, usual=(40, 3000)),
        replace(common.COVER, help="clear cover; if needed and left out, 40 mm for a beam and 20 mm for a slab"),
        common.STIRRUP,
        *common.FLANGE_INPUTS,
        Text("bars", "Tulangan tarik", tidy_steel, help="4D16 or P10-200; a cantilever's top bars", optional=True),
        _area("As", "Luas tulangan tarik", "instead of bars; needs d"),
        Quantity(
            "As_strip", "Luas tulangan tarik per meter", "mm2/m", help="As of a slab", symbol="a_s", optional=True
        ),
        Text("bars_comp", "Tulangan tekan", tidy_steel, help="at the same section as bars", optional=True),
        replace(_area("As_comp", "Luas tulangan tekan", "needs d_comp"), sign="non-negative", usual=(0, 50_000)),
        common.D_COMP,
        Text("bars_neg", "Tulangan tarik tumpuan", tidy_steel, help="to average Ie with the support's", optional=True),
        replace(_area("As_neg", "Luas tulangan tarik tumpuan", "instead of bars_neg; needs d"), symbol="A_s^-"),
        QD,
        QL,
        replace(QD, name="qD_area", unit="kN/m2", symbol="w_D", help="on a slab, with its weight", usual=(1, 30)),
        replace(QL, name="qL_area", unit="kN/m2", symbol="w_L", help="on a slab", usual=(0, 30)),
        SUSTAINED,
        Quantity(
            "months",
            "Lama pembebanan dalam bulan",
            help="age for the results; the limit is always checked at five years",
            symbol="t",
            default="60",
        ),
        Flag("flat_roof", "Atap datar", help="the live-load limit is L/180 instead of L/360", optional=True),
        FINISHES,
    ),
    outputs=(
        Output("Ec", "MPa", "modulus of the concrete"),
        Output("fr", "MPa", "modulus of rupture"),
        Output("Ig", "mm4", "gross moment of inertia"),
        Output("Mcr", "kNm", "cracking moment"),
        Output("c", "mm", "depth of the cracked neutral axis"),
        Output("Icr", "mm4", "cracked moment of inertia"),
        Output("Ma", "kNm", "moment under dead and live load"),
        Output("Ie", "mm4", "effective moment of inertia under dead and live load"),
        Output("delta_D", "mm", "immediate, under dead load"),
        Output("delta_DL", "mm", "immediate, under dead and live load"),
        Output("delta_L", "mm", "immediate, added by the live load"),
        Output("lambda_delta", "", "long-term multiplier"),
        Output("delta_long", "mm", "added by creep and shrinkage"),
        Output("delta_after", "mm", "after the finishes are fixed"),
        Output("delta_final", "mm", "delta_after at five years", when="months is 12 or less"),
        Output("delta_total", "mm", "immediate and long-term"),
        Output("delta_L_allow", "mm", "limit on delta_L"),
        Output(
            "delta_after_allow", "mm", "limit on the deflection after the finishes are fixed", when="there are finishes"
        ),
    ),
    example="{b: 300 mm, h: 500 mm, bars: 4D19, fc: 25 MPa, L: 6 m, qD: 15 kN/m, qL: 8 kN/m, sustained: 0.25, "
    "finishes: sturdy}",
    procedure=deflection,
    rules=RULES,
)
