"""The inputs and outputs of concrete.development."""

from dataclasses import replace

from calcgen.library.concrete import common
from calcgen.library.concrete.bars import DIAMETERS
from calcgen.library.concrete.development.procedure import ANCHORAGE, BOND, KTR, development
from calcgen.library.concrete.development.rules import RULES
from calcgen.library.concrete.editions import CONCRETE
from calcgen.library.inputs import Flag, Quantities, Quantity
from calcgen.library.module import Module, Output

DEVELOPMENT = Module(
    name="concrete.development",
    title="Panjang penyaluran dan sambungan lewatan",
    summary="Development and lap lengths of deformed bars, for one diameter or a table; checks a length provided.",
    standard=CONCRETE,
    inputs=(
        common.FC,
        common.FY,
        replace(common.BAR, symbol="d_b", help="the diameter to work in full; the largest of diameters if left out"),
        Quantities("diameters", "Diameter", "mm", help="for a table", optional=True, limits=DIAMETERS, listed=False),
        replace(common.BAR_TYPE, help="only deformed bars are covered"),
        Flag(
            "top_bar",
            "Tulangan atas",
            help="over 300 mm of fresh concrete below; if left out, false, and asked for where it decides the check",
            optional=True,
            listed=False,
        ),
        BOND,
        Quantity(
            "cb",
            "Jarak sumbu batang ke permukaan atau setengah spasi",
            "mm",
            help="the lesser of the cover to the bar's centre and half the spacing; selects the general formula",
            optional=True,
            usual=(15, 200),
        ),
        KTR,
        Quantity(
            "provided", "Panjang tersedia", "mm", help="to check", symbol="l_ada", optional=True, usual=(100, 9000)
        ),
        ANCHORAGE,
        Quantity(
            "steel_ratio",
            "Rasio tulangan terpasang terhadap tulangan perlu",
            help="steel provided over steel needed along the lap, to check its class",
            symbol="k_s",
            optional=True,
        ),
        Quantity(
            "lapped_share",
            "Bagian tulangan yang disambung",
            help="share of the bars lapped within one lap length, to check its class",
            symbol="k_l",
            optional=True,
            limits=(0, 1),
        ),
    ),
    outputs=(
        Output("ld", "mm", "straight bar in tension; a table adds ld_D16 and the like, rounded up to 10 mm"),
        Output("ldh", "mm", "standard hook in tension"),
        Output("ldc", "mm", "bar in compression"),
        Output("lap_A", "mm", "class A tension lap", when="the bar is at most 36 mm"),
        Output("lap_B", "mm", "class B tension lap", when="the bar is at most 36 mm"),
        Output("lap_C", "mm", "class C tension lap", when="the edition is 1991, or the class is checked"),
        Output("D_bend", "mm", "inside diameter of a hook's bend"),
        Output("l_ext", "mm", "straight tail of a 90° hook"),
        Output("lap_compression", "mm", "compression lap", when="the bar is at most 36 mm"),
    ),
    example="{bar: 19 mm, fc: 25 MPa, fy: 420 MPa, bond: good, top_bar: false, provided: 800 mm}",
    procedure=development,
    rules=RULES,
)
