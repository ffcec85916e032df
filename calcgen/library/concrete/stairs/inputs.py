"""The inputs of the steps and of the landing beam, and the slab's inputs that get a value if they are left out."""

from dataclasses import replace

from calcgen.library.concrete import common
from calcgen.library.concrete.beam.inputs import COMPUTED_DEFLECTION
from calcgen.library.inputs import Input, Quantity

BAR = replace(common.BAR, label="Diameter tulangan pokok", help="main bars; 13 mm if needed and left out")
BAR_DIST = replace(
    common.BAR, name="bar_dist", label="Diameter tulangan bagi", symbol="D_bg", help="8 mm if needed and left out"
)
PL = Quantity(
    "PL",
    "Beban hidup terpusat",
    "kN",
    help="on a tread, not together with qL; 1.33 kN if left out, and none before 2013",
    symbol="P_L",
    sign="non-negative",
    optional=True,
    usual=(0, 10),
)
RISER_MAX = Quantity(
    "riser_max",
    "Tinggi tanjakan maksimum",
    "cm",
    help="checked if given; a design starts from 18 cm without it",
    symbol="O_max",
    optional=True,
    limits=(5, 50),
    project_wide=True,
)


def _size(name: str, label: str, symbol: str, usual: tuple[float, float]) -> Quantity:
    help = "to check; chosen if left out"
    return Quantity(name, label, "cm", help=help, symbol=symbol, optional=True, usual=usual, limits=(5, 100))


def _pace(name: str, label: str, symbol: str, default: str) -> Quantity:
    return Quantity(name, label, "cm", symbol=symbol, default=default, limits=(30, 100), project_wide=True)


GEOMETRY = (
    Quantity(
        "rise", "Tinggi satu lengan tangga", "m", help="of one flight", symbol="H_t", usual=(0.5, 4), limits=(0.1, 20)
    ),
    Quantity(
        "run",
        "Panjang datar satu lengan tangga",
        "m",
        help="of one flight, on plan; follows from the steps if left out",
        symbol="L_t",
        optional=True,
        usual=(0.8, 7),
        limits=(0.1, 50),
    ),
    _size("riser", "Tinggi tanjakan (optrede)", "O", (12, 21)),
    _size("tread", "Lebar injakan (antrede)", "A", (22, 40)),
    RISER_MAX,
    _pace("pace_min", "Panjang langkah minimum", "l_min", "60 cm"),
    _pace("pace_max", "Panjang langkah maksimum", "l_max", "65 cm"),
    Quantity("slope_max", "Kemiringan maksimum", "deg", symbol="theta_max", default="40 deg", limits=(5, 75)),
    common.UNIT_WEIGHT,
)


def _for_beam(spec: Input, name: str, label: str, help: str, symbol: str = "") -> Input:
    return replace(spec, name=f"beam_{name}", label=label, help=help, symbol=symbol, optional=True)


BEAM_COVER = _for_beam(
    common.COVER, "cover", "Selimut beton balok bordes", "the least for the exposure if left out", "t_s,bl"
)
BEAM_BAR = _for_beam(common.BAR, "bar", "Diameter tulangan balok bordes", "16 mm if needed and left out", "D_bl")
BEAM = (
    _for_beam(common.B, "b", "Lebar balok bordes", "with beam_h and beam_span, adds the landing beam", "b_bl"),
    _for_beam(common.H, "h", "Tinggi balok bordes", "overall depth", "h_bl"),
    Quantity("beam_span", "Bentang balok bordes", "m", symbol="L_bl", optional=True, usual=(1, 8)),
    Quantity(
        "beam_wall",
        "Beban dinding pada balok bordes",
        "kN/m",
        help="further service dead load on the beam",
        symbol="q_dd",
        sign="non-negative",
        optional=True,
        usual=(0, 30),
    ),
    BEAM_COVER,
    BEAM_BAR,
    _for_beam(common.BARS, "bars_pos", "Tulangan positif balok bordes", "bottom bars to check"),
    _for_beam(common.BARS, "bars_neg", "Tulangan negatif balok bordes", "top bars to check"),
    _for_beam(common.BARS, "bars_torsion", "Tulangan torsi balok bordes", "longitudinal bars for torsion, to check"),
    Quantity(
        "beam_Tu",
        "Momen torsi terfaktor balok bordes",
        "kNm",
        help="compatibility torsion from your analysis, instead of that from the slab's accidental fixity",
        symbol="T_u",
        sign="non-negative",
        optional=True,
        usual=(0, 100),
    ),
    _for_beam(COMPUTED_DEFLECTION, "deflection", "Lendutan balok bordes", COMPUTED_DEFLECTION.help, "delta_bl"),
    replace(common.FYT, optional=True, help="of the beam's stirrups; fy if left out"),
    common.STIRRUP,
    common.STIRRUP_TYPE,
    common.STIRRUPS,
)
