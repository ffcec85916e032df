"""The editions of the earthquake standard."""

from dataclasses import dataclass

from calcgen.library.standard import Edition, Standard


@dataclass(frozen=True, kw_only=True)
class SeismicCode(Edition):
    # Whether the spectrum falls with 1/T² beyond TL.
    has_long_period: bool
    # Whether Fa and Fv have lower bounds where the site class was not measured.
    bounds_assumed_sites: bool
    # Whether the static method is limited by height, and not by period alone.
    static_limited_by_height: bool
    extreme_torsion_sets_rho: bool
    # Whether the modes must hold all the mass, with 90% only as an exception.
    needs_full_mass: bool
    # The share of the static base shear that a modal analysis must reach.
    modal_shear_share: float
    # Whether the service combination of live load and earthquake also has the roof's live load or rain.
    roof_load_with_earthquake: bool


_SHARED_CLAUSES = {
    "site_class": "Pasal 5.3",
    "site_specific": "Pasal 6.10.1",
    "Fa": "Pasal 6.2",
    "Fv": "Pasal 6.2",
    "SMS": "Pasal 6.2",
    "SDS": "Pasal 6.3",
    "spectrum": "Pasal 6.4",
    "KDS_short": "Pasal 6.5",
    "KDS_long": "Pasal 6.5",
    "KDS": "Pasal 6.5",
    "redundancy": "Pasal 7.3.4",
    "base_shear": "Pasal 7.8",
    "Cs": "Pasal 7.8.1.1",
    "Ta": "Pasal 7.8.2.1",
    "storey_forces": "Pasal 7.8.3",
}

SNI_2019 = SeismicCode(
    name="SNI 1726:2019",
    year=2019,
    clauses={
        **_SHARED_CLAUSES,
        "risk_category": "Tabel 3",
        "Ie": "Tabel 4",
        "site_class": "Tabel 5",
        "Fa": "Tabel 6",
        "Fv": "Tabel 7",
        "KDS_short": "Tabel 8",
        "KDS_long": "Tabel 9",
        "system": "Tabel 12",
        "procedure": "Tabel 16",
        "Cu": "Tabel 17",
        "Ct": "Tabel 18",
        "drift_limits": "Tabel 20",
        "horizontal": "Tabel 13",
        "vertical": "Tabel 14",
        "scaling": "Pasal 7.9.1.4.1",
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
        "risk_category": "Tabel 1",
        "Ie": "Tabel 2",
        "procedure": "Tabel 13",
        "drift_limits": "Pasal 7.12.1",
        "horizontal": "Tabel 10",
        "vertical": "Tabel 11",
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
