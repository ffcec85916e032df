"""How the editions differ on the development and laps of bars."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # Whether cover and spacing enter the length of a straight bar. Otherwise it comes from a basic length, ldb.
    bond_by_confinement: bool
    # Whether the formulas for a straight bar multiply by a fraction (0.9, 12/25) instead of dividing (by 1.1, 2.1).
    bond_as_fraction: bool
    # The factor on the length of a bar with over 300 mm of fresh concrete below it.
    top_bar_factor: float
    # k_hook in a hook's length, k_hook fy db / √f'c, and whether the edition writes it as 100 db / √f'c × fy / 400.
    hook_factor: float
    hook_from_basic_length: bool
    # In compression, k_bond in k_bond fy db / √f'c, and k_least in the lower limit, k_least fy db.
    compression_factor: float
    least_compression_factor: float
    # The class of tension lap that may be used anywhere, and its length over ld.
    longest_lap: str
    lap_factor: float
    # The greatest share of the bars that a lap of class A may splice at one place.
    class_a_share: float


SNI_2019 = Provisions(
    bond_by_confinement=True,
    bond_as_fraction=False,
    top_bar_factor=1.3,
    hook_factor=0.24,
    hook_from_basic_length=False,
    compression_factor=0.24,
    least_compression_factor=0.043,
    longest_lap="lap_B",
    lap_factor=1.3,
    class_a_share=0.5,
)
SNI_2013 = SNI_2019
SNI_2002 = replace(
    SNI_2013,
    bond_as_fraction=True,
    hook_factor=0.25,
    hook_from_basic_length=True,
    compression_factor=0.25,
    least_compression_factor=0.04,
)
SNI_1991 = replace(
    SNI_2002, bond_by_confinement=False, top_bar_factor=1.4, longest_lap="lap_C", lap_factor=1.7, class_a_share=0.75
)
