"""The inputs that earthquake modules share."""

from functools import partial

from calcgen.library.inputs import Choice, Count, Flag, Quantity

RISK_CATEGORY = Choice(
    "risk_category",
    "Kategori risiko",
    {key: key for key in ("I", "II", "III", "IV")},
    help="of the building",
    symbol="KR",
)
KDS = Choice("KDS", "Kategori desain seismik", {key: key for key in "ABCDEF"}, help="design category", symbol="KDS")
IE = Quantity("Ie", "Faktor keutamaan gempa", help="importance factor", usual=(1, 1.5), limits=(0.1, 10))
_mapped = partial(Quantity, help="from the map, in g, without a unit", limits=(1e-3, 10))
_design = partial(Quantity, help="in g, without a unit", limits=(1e-4, 10))
SS = _mapped("Ss", "Percepatan batuan dasar periode pendek", usual=(0.02, 3))
S1 = _mapped("S1", "Percepatan batuan dasar periode 1 detik", usual=(0.01, 1.5))
SDS = _design("SDS", "Percepatan spektral desain periode pendek", usual=(0.02, 2))
SD1 = _design("SD1", "Percepatan spektral desain periode 1 detik", usual=(0.01, 2))
R = Quantity("R", "Koefisien modifikasi respons", help="response modification", usual=(1, 8), limits=(0.1, 100))
CD = Quantity("Cd", "Faktor pembesaran defleksi", help="deflection amplification", usual=(1, 6.5), limits=(0.1, 100))
RHO = Quantity("rho", "Faktor redundansi", help="redundancy factor, 1 or 1.3", usual=(1, 1.3), limits=(0.1, 10))

TL = Quantity(
    "TL",
    "Periode transisi panjang",
    "s",
    help="from the map; SNI 1726:2019 only",
    optional=True,
    usual=(4, 20),
    limits=(0.1, 100),
)
HN = Quantity(
    "hn", "Tinggi struktur", "m", help="height above the base", usual=(2, 300), limits=(0.1, 2000), project_wide=True
)
STOREY_COUNT = Count("storey_count", "Jumlah tingkat", help="above the base", symbol="n", optional=True, most=300)
ANALYSIS = Choice(
    "analysis",
    "Analisis yang dipakai",
    {"static": "gaya lateral ekuivalen", "modal": "spektrum respons ragam", "time_history": "riwayat waktu"},
    symbol="Analisis",
    optional=True,
)

# The standard takes periods and heights as plain numbers, in seconds and metres.
KN_M = ("kN", "m")


def declared(name: str, label: str, help: str) -> Flag:
    """A statement that only some design categories or irregularities call on."""
    return Flag(name, label, help=f"the engineer's declaration that {help}", optional=True, listed=False, standby=True)


def size(name: str, label: str, unit: str, symbol: str, help: str) -> Quantity:
    """An optional size of the building or of its site, which may be zero."""
    return Quantity(name, label, unit, symbol=symbol, help=help, optional=True, sign="non-negative", project_wide=True)
