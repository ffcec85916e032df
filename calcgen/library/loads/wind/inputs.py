"""The optional inputs of loads.wind that its procedure fills in or reads by name."""

from dataclasses import replace

from calcgen.library.inputs import Choice, Flag, Quantity

# The wording and the subscript of each surface.
SURFACES = {
    "windward": ("dinding di sisi angin datang", "dd"),
    "leeward": ("dinding di sisi angin pergi", "dp"),
    "side": ("dinding samping", "ds"),
    "roof_windward": ("atap di sisi angin datang", "ad"),
    "roof_leeward": ("atap di sisi angin pergi", "ap"),
}


def _factor(name: str, label: str, help: str, least: float, most: float, symbol: str = "") -> Quantity:
    return Quantity(name, label, help=help, symbol=symbol, optional=True, sign="any", limits=(least, most))


KD = _factor("Kd", "Faktor arah angin", "0.85 if left out", 0.85, 1)
KZT = _factor("Kzt", "Faktor topografi", "1 if left out, for flat ground", 1, 4)
KE = replace(_factor("Ke", "Faktor elevasi tanah", "2020 only; 1 if left out", 0.5, 1.1), usual=(0.7, 1))
G = _factor("G", "Faktor efek tiupan angin", "0.85 if left out; a flexible building takes more", 0.7, 2)
ENCLOSURE = Choice(
    "enclosure",
    "Ketertutupan gedung",
    {"enclosed": "tertutup", "partial": "tertutup sebagian"},
    help="enclosed if left out",
    optional=True,
)
COAST = Flag("coast", "Dalam jarak 5 km dari pantai", help="PPURG; false if left out", optional=True)
PERIOD = Quantity(
    "natural_period",
    "Periode alami gedung",
    "s",
    help="SNI: the fundamental period; needed unless the building is low",
    symbol="T",
    optional=True,
    limits=(0.01, 60),
    usual=(0.05, 10),
)
DAMPING = Quantity(
    "wind_damping",
    "Rasio redaman",
    "%",
    help="of a flexible building; 1% if left out",
    symbol="beta",
    optional=True,
    standby=True,
    usual=(0.5, 3),
)
OWN_COEFFICIENTS = [
    _factor(f"Cp_{name}", f"Koefisien {wording}", "PPURG: your own figure", -3, 3, f"C_{subscript}")
    for name, (wording, subscript) in SURFACES.items()
    if name in ("roof_windward", "roof_leeward")
]
