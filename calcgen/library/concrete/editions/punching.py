"""How the editions differ on two-way shear. The formulas are in N and mm."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # The limits on the concrete's stress: for any support, for an oblong support, and for a long perimeter.
    upper_limit: str
    shape_limit: str
    perimeter_limit: str | None
    # The concrete's stress among stirrups, and beyond them. Stirrups do not lift vc where it is the lower value.
    stress_among_stirrups: str
    stress_beyond_stirrups: str
    # Whether stirrups need a least effective depth, and whether their legs must be at most 2d apart.
    limits_depth_for_stirrups: bool
    limits_leg_spacing: bool


SNI_2019 = Provisions(
    upper_limit="vc1 = 0.33 * sqrt(fc)",
    shape_limit="vc2 = 0.17 * (1 + 2 / beta_c) * sqrt(fc)",
    perimeter_limit="vc3 = 0.083 * (2 + alpha_s * d / bo) * sqrt(fc)",
    stress_among_stirrups="vc_s = min(0.17 * sqrt(fc); vc)",
    stress_beyond_stirrups="vc_out = 0.17 * sqrt(fc)",
    limits_depth_for_stirrups=True,
    limits_leg_spacing=True,
)
SNI_2013 = SNI_2019
SNI_2002 = Provisions(
    upper_limit="vc1 = 1 / 3 * sqrt(fc)",
    shape_limit="vc2 = 1 / 6 * (1 + 2 / beta_c) * sqrt(fc)",
    perimeter_limit="vc3 = 1 / 12 * (2 + alpha_s * d / bo) * sqrt(fc)",
    stress_among_stirrups="vc_s = min(1 / 6 * sqrt(fc); vc)",
    stress_beyond_stirrups="vc_out = 1 / 6 * sqrt(fc)",
    limits_depth_for_stirrups=False,
    limits_leg_spacing=False,
)
SNI_1991 = replace(SNI_2002, perimeter_limit=None)
