"""The editions of the earthquake standard."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcgen.library.standard import Edition, Standard

# The row "at" holds the mapped accelerations. Each other row holds the coefficients of one site class.
SiteTable = Mapping[str, Sequence[float]]


@dataclass(frozen=True, kw_only=True)
class SeismicCode(Edition):
    # Whether places of worship are listed in risk category IV. Otherwise they have no category.
    lists_worship: bool
    Fa: SiteTable
    Fv: SiteTable
    # Whether the spectrum falls with 1/T² beyond TL.
    has_long_period: bool
    # Whether Fa and Fv have lower bounds where the site class was not measured.
    bounds_assumed_sites: bool
    # Whether the static method is limited by height, and not by period alone.
    static_limited_by_height: bool
    # Whether extreme torsional irregularity (H1b) always sets ρ to 1.3.
    extreme_torsion_sets_rho: bool
    # Whether the modes must hold all the mass, with 90% only as an exception.
    needs_full_mass: bool
    # The share of the static base shear that a modal analysis must reach.
    modal_shear_share: float
    # Whether the service combination of live load and earthquake also has the roof's live load or rain.
    roof_load_with_earthquake: bool


_SHARED_CLAUSES = {
    "irregularity_waiver": "Pasal 7.3.2.2",
    "static_method": "Pasal 7.6",
    "base_shear": "Pasal 7.8",
    "design_drift": "Pasal 7.8.6",
}

SNI_2019 = SeismicCode(
    name="SNI 1726:2019",
    year=2019,
    clauses={
        **_SHARED_CLAUSES,
        "site_class": "Tabel 5",
        "Fa": "Tabel 6",
        "Fv": "Tabel 7",
        "KDS_short": "Tabel 8",
        "KDS_long": "Tabel 9",
        "Cu": "Tabel 17",
        "Ct": "Tabel 18",
        "drift_limits": "Tabel 20",
        "horizontal": "Tabel 13",
        "vertical": "Tabel 14",
    },
    lists_worship=True,
    Fa={
        "at": (0.25, 0.5, 0.75, 1.0, 1.25, 1.5),
        "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
        "SB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
        "SC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
        "SD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
        "SE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
    },
    Fv={
        "at": (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
        "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
        "SB": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
        "SC": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
        "SD": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
        "SE": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
    },
    has_long_period=True,
    bounds_assumed_sites=True,
    static_limited_by_height=True,
    extreme_torsion_sets_rho=True,
    needs_full_mass=True,
    modal_shear_share=1.0,
    roof_load_with_earthquake=False,
)

SNI_2012 = SeismicCode(
    name="SNI 1726:2012",
    year=2012,
    clauses={
        **_SHARED_CLAUSES,
        "site_class": "Pasal 5.3",
        "Fa": "Pasal 6.2",
        "Fv": "Pasal 6.2",
        "KDS_short": "Pasal 6.5",
        "KDS_long": "Pasal 6.5",
        "drift_limits": "Pasal 7.12.1",
        "horizontal": "Tabel 10",
        "vertical": "Tabel 11",
    },
    lists_worship=False,
    Fa={
        "at": (0.25, 0.5, 0.75, 1.0, 1.25),
        "SA": (0.8, 0.8, 0.8, 0.8, 0.8),
        "SB": (1.0, 1.0, 1.0, 1.0, 1.0),
        "SC": (1.2, 1.2, 1.1, 1.0, 1.0),
        "SD": (1.6, 1.4, 1.2, 1.1, 1.0),
        "SE": (2.5, 1.7, 1.2, 0.9, 0.9),
    },
    Fv={
        "at": (0.1, 0.2, 0.3, 0.4, 0.5),
        "SA": (0.8, 0.8, 0.8, 0.8, 0.8),
        "SB": (1.0, 1.0, 1.0, 1.0, 1.0),
        "SC": (1.7, 1.6, 1.5, 1.4, 1.3),
        "SD": (2.4, 2.0, 1.8, 1.6, 1.5),
        "SE": (3.5, 3.2, 2.8, 2.4, 2.4),
    },
    has_long_period=False,
    bounds_assumed_sites=False,
    static_limited_by_height=False,
    extreme_torsion_sets_rho=False,
    needs_full_mass=False,
    modal_shear_share=0.85,
    roof_load_with_earthquake=True,
)

SEISMIC = Standard("seismic", (SNI_2019, SNI_2012))
