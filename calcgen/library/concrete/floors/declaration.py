"""The inputs and outputs that concrete.flat_slab and concrete.waffle_slab share."""

from collections.abc import Callable
from dataclasses import replace

from calcgen.errors import CalcError
from calcgen.library.concrete.bars import read_layers, tidy_layers
from calcgen.library.concrete.common import UNIT_WEIGHT
from calcgen.library.concrete.floors.grid import OVERHANG, SECTIONS, STRIPS
from calcgen.library.concrete.punching.concrete_strength import POSITIONS
from calcgen.library.concrete.punching.openings import openings_input
from calcgen.library.inputs import Choice, Quantities, Quantity, Rows, Text
from calcgen.library.module import Output

_SHAPES = {"square": "bujur sangkar", "round": "bulat"}
_EDGES = {"no_beams": "tanpa balok tepi", "unrestrained": "tidak terkekang", "restrained": "terkekang penuh"}


def _spans(axis: str) -> Quantities:
    help = f"between column axes along {axis}, in order"
    label = f"Bentang arah {axis}"
    return Quantities(f"spans_{axis}", label, "m", help=help, symbol=f"l_{axis}", usual=(2, 15), limits=(0.5, 50))


def _size(name: str, label: str, help: str, symbol: str, optional: bool = False) -> Quantity:
    return Quantity(
        name, label, "mm", help=help, symbol=symbol, optional=optional, usual=(200, 3000), limits=(50, 10_000)
    )


def _one_layer(text: str) -> str:
    if len(read_layers(text)) > 1:
        raise CalcError(f"'{text}' has more than one layer", "give one number and size, such as 3D13")
    return tidy_layers(text)


def layout_input(tidy: Callable[[str], str], example: str) -> Rows:
    """The input `layout`, in the system's own bar notation."""
    extra = "further top bars within c2 + 3h of each column, such as 3D13"
    columns = (
        Text("frame", "Portal", str.upper, help="A, B, C, D, A2, ...; all if left out", optional=True),
        Choice("strip", "Lajur", STRIPS, help="both if left out", optional=True),
        Choice("section", "Penampang", SECTIONS, help="all if left out", optional=True),
        Text("bars", "Tulangan", tidy, help=example),
        Text("extra", "Tulangan tambahan", _one_layer, help=extra, optional=True),
    )
    help = "bars to check; a later row wins, and a section that no row covers is designed"
    return Rows("layout", "Tulangan terpasang", columns, help=help, optional=True, listed=False)


GRID_INPUTS = (
    _spans("x"),
    _spans("y"),
    _size("column_outer", "Ukuran kolom luar", "side or diameter of the edge and corner columns", "k_l"),
    Choice("shape_outer", "Bentuk kolom luar", _SHAPES, default="square"),
    _size("column_inner", "Ukuran kolom dalam", "side or diameter of the interior columns", "k_d"),
    Choice("shape_inner", "Bentuk kolom dalam", _SHAPES, default="square"),
    _size("capital", "Diameter kepala kolom", "effective diameter of a round capital on every column", "D_k", True),
    Quantity(
        "storey_height",
        "Tinggi tingkat",
        "m",
        help="for the 1991 pattern-load factor",
        symbol="H",
        usual=(2.4, 8),
        limits=(1, 50),
        standby=True,
    ),
    Choice(
        "storeys",
        "Letak kolom",
        {"both": "di atas dan di bawah pelat", "below": "hanya di bawah pelat"},
        help="columns on both sides of the slab, or only below a roof; for the same factor",
        default="both",
        standby=True,
    ),
    Choice(
        "edge",
        "Keadaan tepi pelat",
        _EDGES,
        help="of the slab's outer edge; restrained is by a wall",
        default="no_beams",
    ),
    OVERHANG,
)
OPENINGS_INPUT = openings_input("the first column line")
_LOAD = Quantity("qL", "Beban hidup", "kN/m2", help="live load", sign="non-negative", usual=(0, 20), limits=(0, 1000))
LOAD_INPUTS = (
    replace(_LOAD, name="q_finish", label="Beban mati tambahan", help="dead load besides the slab", symbol="q_DT"),
    _LOAD,
    replace(UNIT_WEIGHT, limits=(1, 100)),
)

PUNCHING_OUTPUTS = tuple(
    Output(f"{name}_{position}{key}", unit, f"{help} at the worst {position} column, round {words}", when)
    for key, words, when in (("", "the column or capital", ""), ("_drop", "the drop panel", "drop is given"))
    for position in POSITIONS
    for name, unit, help in (("Vu", "kN", "shear"), ("vu", "MPa", "stress"), ("phi_Vc", "kN", "concrete's strength"))
)
DETAIL_OUTPUTS = (
    Output("Mf_A_ext_neg", "kNm", "moment passed to a column by flexure; likewise for every frame and support"),
    Output("phi_Mf_A_ext_neg", "kNm", "design strength of the bars that pass it"),
    Output("extra_A_ext_neg", "", "further top bars beside that column", "any are given or needed"),
    *(
        Output(f"top_{key}_{axis}", "mm", f"along {axis}: reach from the support's face of {words}")
        for axis in "xy"
        for key, words in (
            ("long", "half the column strip's top bars"),
            ("short", "the rest of them"),
            ("mid", "the middle strip's top bars"),
        )
    ),
    Output("lap", "mm", "lap of the bottom bars"),
    Output("bars_integrity", "", "bottom bars through each column, each way", "the edition is 2002 or later"),
    Output("bars_corner_top", "", "top bars at the floor's corners, each way", "edge is restrained"),
    Output("bars_corner_bottom", "", "bottom bars there", "edge is restrained"),
)
_STRIP_OUTPUTS = (
    ("Mu", "kNm", "greatest moment"),
    ("As", "mm2", "steel at the section of greatest moment"),
    ("phi_Mn", "kNm", "design strength at that section"),
    ("steel_volume", "m3", "steel along one frame"),
    ("steel_weight", "kg", "its weight"),
)
QUANTITY_OUTPUTS = (
    *(
        Output(f"{name}_{frame}_{strip}", unit, f"frame {frame}, {words} strip: {help}")
        for frame in "ABCD"
        for strip, words in (("col", "column"), ("mid", "middle"))
        for name, unit, help in _STRIP_OUTPUTS
    ),
    *(Output(f"steel_volume_{frame}", "m3", f"steel in one frame {frame}") for frame in "ABCD"),
    *(Output(f"steel_weight_{frame}", "kg", f"weight of the steel in one frame {frame}") for frame in "ABCD"),
    *(Output(f"concrete_volume_{frame}", "m3", f"frame {frame}'s share of the concrete") for frame in "ABCD"),
    Output("floor_area", "m2", "area of the floor"),
    Output("concrete_volume", "m3", "concrete of the floor, without columns and capitals"),
    Output("steel_volume", "m3", "steel of the floor, without hooks and laps"),
    Output("steel_weight", "kg", "its weight"),
    Output("steel_per_area", "kg/m2", "steel per area of floor"),
    Output("steel_per_volume", "kg/m3", "steel per volume of concrete"),
)
