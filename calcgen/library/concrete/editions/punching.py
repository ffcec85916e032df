"""How the editions differ on two-way shear."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # Whether the concrete's stress has a third limit, which falls as the perimeter grows.
    limits_long_perimeters: bool
    # Whether stirrups need a least effective depth, and whether their legs must be at most 2d apart.
    limits_depth_for_stirrups: bool
    limits_leg_spacing: bool


SNI_2019 = Provisions(limits_long_perimeters=True, limits_depth_for_stirrups=True, limits_leg_spacing=True)
SNI_2013 = SNI_2019
SNI_2002 = replace(SNI_2013, limits_depth_for_stirrups=False, limits_leg_spacing=False)
SNI_1991 = replace(SNI_2002, limits_long_perimeters=False)
