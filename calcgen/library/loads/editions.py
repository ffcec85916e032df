"""The editions of the loading standard."""

from dataclasses import dataclass

from calcgen.library.standard import Edition, Standard


@dataclass(frozen=True, kw_only=True)
class LoadCode(Edition):
    # The factor that brings its wind to strength level.
    wind_factor: float = 1


SNI_2020 = LoadCode(
    name="SNI 1727:2020",
    year=2020,
    clauses={
        "live": "Tabel 4.3-1",
        "partitions": "Pasal 4.3.2",
        "reduction": "Pasal 4.7",
        "roof_reduction": "Pasal 4.8.2",
        "rain": "Pasal 8.3",
        "Kz": "Tabel 26.10-1",
        "wall_Cp": "Gambar 27.3-1",
        "least_wind": "Pasal 27.1.5",
    },
)
SNI_2013 = LoadCode(name="SNI 1727:2013", year=2013, clauses={})
PPURG = LoadCode(name="PPURG 1987", year=1987, clauses={}, wind_factor=1.6)

LOADS = Standard("loads", (SNI_2020, SNI_2013, PPURG))
