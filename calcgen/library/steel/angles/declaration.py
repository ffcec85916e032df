"""The inputs and outputs of steel.tension and steel.compression."""

from dataclasses import replace

from calcgen.library.inputs import Count, Quantity, Text
from calcgen.library.module import Module, Output
from calcgen.library.steel import material, sections
from calcgen.library.steel.angles import bolts, rules, section, welds
from calcgen.library.steel.angles.compression import FASTENING, LOADING, K, compression
from calcgen.library.steel.angles.connection import DISTANCES, dimension
from calcgen.library.steel.angles.tension import tension
from calcgen.library.steel.editions import STEEL

_MEMBER = (
    Text("section", "Profil", sections.tidy_angle, help="L 50x50x5, or 2L 50x50x5 back to back", optional=True),
    section.ANGLES,
    *section.PROPERTIES,
    Quantity(
        "length", "Panjang batang", "mm", help="between joints", symbol="L", usual=(200, 12_000), from_forces="length"
    ),
    material.GRADE,
    material.FY,
)
_CONNECTORS = Count(
    "connectors",
    "Jumlah pelat kopel antara",
    help="between a double angle's ends",
    symbol="n_k",
    optional=True,
    least=0,
)
_GUSSET = replace(
    dimension("gusset", "Tebal pelat buhul", "t_p", "the least is worked out if left out", (0, 30)), sign="non-negative"
)
_CONNECTION = (
    material.FU,
    Count("bolts", "Jumlah baut", help="in one line, at one end", symbol="n_b", optional=True, least=2, most=30),
    dimension("bolt", "Diameter baut", "d_b", "in standard holes", (8, 36)),
    bolts.GRADE,
    dimension("pitch", "Jarak antarbaut", "s", "centre to centre", (25, 200)),
    *DISTANCES.values(),
    replace(
        dimension("weld_length", "Panjang las memanjang", "l_w", "mean of the heel and toe welds", (30, 600)),
        project_wide=False,
    ),
    dimension("weld_size", "Ukuran las sudut", "w", "the fillet's leg; chosen if left out", (3, 20)),
    welds.ELECTRODE,
)
_CONNECTION_OUTPUTS = (
    Output("phi_Rn_bolts", "kN", "design strength of the bolts in shear", when="the bolts are checked"),
    Output("phi_Rn_bearing", "kN", "design strength in bearing and tear-out", when="the holes are checked"),
    Output("weld_size", "mm", "size of the fillet welds", when="the end is welded"),
    Output("phi_Rn_weld", "kN", "design strength of the welds", when="the end is welded"),
    Output("gusset_min", "mm", "least thickness of a gusset of the same steel", when="the connection is complete"),
)

TENSION = Module(
    name="steel.tension",
    title="Batang tarik",
    summary="Checks a single or double equal angle for yield, rupture, block shear, and its bolts or welds.",
    standard=STEEL,
    inputs=(
        Quantity(
            "Pu",
            "Gaya tarik terfaktor",
            "kN",
            help="tension is positive",
            sign="non-negative",
            usual=(0, 4000),
            from_forces="tension",
        ),
        *_MEMBER,
        *_CONNECTION,
        _GUSSET,
        _CONNECTORS,
    ),
    outputs=(
        Output("Ag", "mm2", "gross area"),
        Output("An", "mm2", "net area", when="the connection and fu are given"),
        Output("U", "", "shear lag factor", when="the connection and fu are given"),
        Output("Ae", "mm2", "effective net area", when="the connection and fu are given"),
        Output("phi_Pn_yield", "kN", "design strength in yield"),
        Output("phi_Pn_rupture", "kN", "design strength in rupture", when="the connection and fu are given"),
        Output("phi_Rn_block", "kN", "design strength in block shear", when="the bolts' distances and fu are given"),
        Output("phi_Pn", "kN", "the least of those three that were checked; the fasteners are apart"),
        Output("slenderness", "", "L/r"),
        *_CONNECTION_OUTPUTS,
    ),
    example="{Pu: 80 kN, section: 2L 50x50x5, length: 2 m, grade: BJ 37, bolts: 3, bolt: 12 mm, pitch: 50 mm, "
    "end_distance: 30 mm, edge_distance: 22 mm}",
    procedure=tension,
    rules=rules.TENSION,
)

COMPRESSION = Module(
    name="steel.compression",
    title="Batang tekan",
    summary="Checks a single or double equal angle for each kind of buckling, and checks its bolts or welds.",
    standard=STEEL,
    inputs=(
        Quantity(
            "Pu",
            "Gaya tekan terfaktor",
            "kN",
            help="its sign is ignored",
            sign="any",
            usual=(-4000, 4000),
            from_forces="compression",
        ),
        *_MEMBER,
        Quantity(
            "length_y",
            "Panjang tak terbreis ke luar bidang",
            "mm",
            help="of a double angle, out of the truss's plane; `length` if left out",
            symbol="L_y",
            optional=True,
            usual=(200, 12_000),
        ),
        K,
        LOADING,
        replace(_GUSSET, help="a double angle needs it, as the gap between its angles"),
        replace(_CONNECTORS, help="between a double angle's ends; the fewest that suffice if left out"),
        FASTENING,
        *_CONNECTION,
    ),
    outputs=(
        Output("Ag", "mm2", "gross area"),
        Output("slenderness", "", "governing effective Lc/r"),
        Output("connectors", "", "intermediate connectors", when="it is a double angle"),
        Output("Fe", "MPa", "least elastic buckling stress"),
        Output("Fcr", "MPa", "critical stress"),
        Output("Ae", "mm2", "effective area"),
        Output("phi_Pn", "kN", "design strength of the member"),
        *_CONNECTION_OUTPUTS,
    ),
    example="{Pu: 60 kN, section: 2L 50x50x5, length: 2 m, gusset: 8 mm, grade: BJ 37, weld_length: 60 mm}",
    procedure=compression,
    rules=rules.COMPRESSION,
)
