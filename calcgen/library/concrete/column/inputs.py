"""The inputs of a column."""

from dataclasses import replace

from calcgen.library.concrete import common
from calcgen.library.concrete.bars import DIAMETERS, MOST_BARS
from calcgen.library.concrete.detailing import EXPOSURE
from calcgen.library.inputs import Choice, Count, Flag, Quantities, Quantity, Rows, Text


def _size(name: str, label: str, help: str, symbol: str = "") -> Quantity:
    return Quantity(name, label, "mm", help=help, symbol=symbol, optional=True, usual=(150, 3000), limits=(20, 20_000))


def _force(name: str, label: str, unit: str, help: str, symbol: str = "") -> Quantity:
    usual, limits = (-100_000, 100_000), (-1e9, 1e9)
    return Quantity(name, label, unit, help=help, symbol=symbol, optional=True, sign="any", usual=usual, limits=limits)


def _share(name: str, label: str, help: str, symbol: str = "") -> Quantity:
    return Quantity(name, label, help=help, symbol=symbol, optional=True, sign="non-negative", limits=(0, 1))


LAYOUT = Choice(
    "layout",
    "Susunan tulangan",
    {"perimeter": "pada keliling penampang", "two_faces": "pada dua sisi"},
    help="perimeter if left out; two_faces puts half the bars on each face of width b",
    optional=True,
)
BARS_B = Count(
    "bars_b",
    "Jumlah batang pada tiap sisi lebar",
    help="on each face of width b, with its corners, for an uneven perimeter",
    symbol="n_b",
    optional=True,
    least=2,
    most=MOST_BARS,
)
COVER = replace(common.COVER, help="clear cover to the ties; the least allowed if it and `edge` are left out")
TIE = Quantity(
    "tie",
    "Diameter sengkang",
    "mm",
    help="of the ties or spiral; the smallest that serves if left out",
    symbol="d_s",
    optional=True,
    limits=DIAMETERS,
    project_wide=True,
)
LEGS = replace(common.LEGS, help="tie legs along h; 2 if `ties` is given without them, and otherwise chosen", least=2)
LEGS_B = replace(
    LEGS,
    name="legs_b",
    label="Jumlah kaki sengkang searah lebar",
    symbol="n_k,b",
    help="tie legs along b; with `ties`, 2, or as many as along h if all four faces are alike; otherwise chosen",
)
LU = Quantity(
    "lu",
    "Panjang bebas kolom",
    "mm",
    help="unsupported length, which slenderness needs",
    optional=True,
    usual=(1000, 20_000),
    limits=(10, 1e6),
)
K = Quantity("k", "Faktor panjang efektif", help="1 if left out; needed with sway", optional=True, limits=(0.5, 20))
END_RATIO = _share(
    "end_ratio",
    "Perbandingan besar momen ujung",
    "smaller over larger end moment about x, with no sign; if left out, 1 in single and 0 in double curvature",
    "r_M",
)
CURVATURE = Choice(
    "curvature",
    "Bentuk kelengkungan",
    {"single": "tunggal", "double": "ganda"},
    help="about x: single (a C, if left out) or double (an S); it sets the edition's sign of M1/M2",
    optional=True,
)
END_RATIO_Y = replace(
    END_RATIO, name="end_ratio_y", label=f"{END_RATIO.label}, sumbu y", symbol="r_M,y", help="end_ratio about y"
)
CURVATURE_Y = replace(CURVATURE, name="curvature_y", label=f"{CURVATURE.label}, sumbu y", help="curvature about y")
BETA_D = replace(
    _share("beta_d", "Bagian beban aksial yang tetap", "sustained share of the axial load; 0.6 if left out"),
    standby=True,
)
VU = replace(
    common.VU,
    optional=True,
    limits=(-1e9, 1e9),
    help="along h, and also along b if a load has Muy and Vu_b is left out; its sign is ignored",
)
LAP = Quantity(
    "lap",
    "Panjang sambungan lewatan",
    "mm",
    help="a lap to check; worked out if left out",
    symbol="l_lewatan",
    optional=True,
    usual=(300, 4000),
)
PU = _force("Pu", "Gaya aksial terfaktor", "kN", "compression is positive")
MOMENTS = (
    _force("Mux", "Momen terfaktor terhadap sumbu x", "kNm", "bends the depth h"),
    _force("Muy", "Momen terfaktor terhadap sumbu y", "kNm", "bends the width b"),
    _force("Mux_s", "Bagian momen sumbu x akibat goyangan", "kNm", "sway part of Mux or Mu; all of it if left out"),
    _force("Muy_s", "Bagian momen sumbu y akibat goyangan", "kNm", "sway part of Muy; all of it if left out"),
)

INPUTS = (
    _size("b", "Lebar kolom", "width, along x"),
    _size("h", "Tinggi penampang kolom", "depth in bending about x"),
    _size("diameter", "Diameter kolom", "of a round column, instead of b and h", "D_k"),
    common.FC,
    replace(common.FY, limits=(10, 2000)),
    replace(common.FYT, optional=True, limits=(10, 2000), help="of the ties; needed for Vu or a spiral", standby=True),
    common.HIGH_STRENGTH,
    replace(common.BARS, label="Tulangan memanjang", help="all the bars, to check: 12D19"),
    common.BAR,
    common.BAR_TYPE,
    LAYOUT,
    BARS_B,
    COVER,
    EXPOSURE,
    Quantity(
        "edge",
        "Jarak tepi beton ke pusat tulangan",
        "mm",
        help="from a face to the bar centres; used unless this calc's `cover` puts the bars deeper",
        symbol="d'",
        optional=True,
        usual=(35, 150),
    ),
    common.AGGREGATE,
    TIE,
    replace(common.STIRRUPS, name="ties", help="ties or spiral to check: D10-150, or 3D10-150 with the legs along h"),
    LEGS,
    LEGS_B,
    common.STIRRUP_TYPE,
    Flag("spiral", "Pengikat spiral", help="a spiral instead of ties, in a round column", optional=True),
    PU,
    _force("Mu", "Momen terfaktor", "kNm", "the same as Mux"),
    *MOMENTS,
    Rows(
        "loads",
        "Beban terfaktor",
        (Text("name", "Nama", optional=True), replace(PU, optional=False), *MOMENTS),
        help="load points, instead of Pu and Mu",
        optional=True,
        listed=False,
    ),
    VU,
    replace(VU, name="Vu_b", label="Gaya geser terfaktor searah lebar", symbol="V_u,b", help="along b"),
    LAP,
    Quantities(
        "eccentricities",
        "Eksentrisitas yang ditinjau",
        "mm",
        help="further points of the diagram to work in full",
        symbol="e",
        optional=True,
        limits=(1, 100_000),
    ),
    Flag("whitney", "Pembanding rumus Whitney", help="adds Whitney's Pn beside each eccentric point", optional=True),
    LU,
    K,
    END_RATIO,
    CURVATURE,
    replace(LU, name="lu_y", label=f"{LU.label}, sumbu y", symbol="l_u,y", help="lu about y, if it differs"),
    replace(K, name="k_y", label=f"{K.label}, sumbu y", help="k about y, if it differs"),
    END_RATIO_Y,
    CURVATURE_Y,
    BETA_D,
    Flag("sway", "Portal bergoyang", help="needs k, and Q or sum_Pu with sum_Pc; braced if left out", optional=True),
    _share("Q", "Indeks stabilitas tingkat", "stability index of the storey; not in 1991"),
    replace(_force("sum_Pu", "Jumlah beban aksial satu tingkat", "kN", "of the storey"), sign="positive"),
    Quantity("sum_Pc", "Jumlah beban kritis satu tingkat", "kN", help="of the storey", optional=True, limits=(1, 1e12)),
)
