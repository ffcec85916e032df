"""How the editions differ on columns."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # φ of a spiral column in compression, and the greatest fyt in MPa that its spiral may count on.
    spiral_phi: float
    greatest_spiral_fyt: float
    # Whether a column with little axial load has a beam's limit on its steel.
    limits_steel_at_low_load: bool
    # The sign of M1/M2, and the two formulas that depend on it: the limit of a short braced column, and Cm.
    single_curvature_is_negative: bool
    short_column_limit: str
    moment_factor: str
    # Whether the magnifier method is limited to k lu / r of 100.
    limits_slenderness: bool
    # Whether moments may grow at most 1.4 times. Otherwise the sway magnifier is limited to 2.5.
    limits_second_order_moment: bool
    # Whether the buckling load is reduced by the column's own φ, instead of by 0.75.
    reduces_buckling_by_phi: bool
    # Whether the sway magnifier may come from the stability index Q.
    allows_stability_index: bool
    # Whether a sway column needs no magnifier between its ends while lu / r is at most 35 / √(Pu / f'c Ag).
    exempts_stocky_sway_column: bool
    # Whether δ magnifies only the non-sway part of the moment, instead of the whole moment after δs.
    magnifies_parts_separately: bool


SNI_2019 = Provisions(
    spiral_phi=0.75,
    greatest_spiral_fyt=700,
    limits_steel_at_low_load=False,
    single_curvature_is_negative=True,
    short_column_limit="lambda_max = min(34 + 12 * M1_M2; 40)",
    moment_factor="Cm = 0.6 - 0.4 * M1_M2",
    limits_slenderness=False,
    limits_second_order_moment=True,
    reduces_buckling_by_phi=False,
    allows_stability_index=True,
    exempts_stocky_sway_column=False,
    magnifies_parts_separately=False,
)
SNI_2013 = replace(
    SNI_2019,
    limits_steel_at_low_load=True,
    single_curvature_is_negative=False,
    short_column_limit="lambda_max = min(34 - 12 * M1_M2; 40)",
    moment_factor="Cm = 0.6 + 0.4 * M1_M2",
)
SNI_2002 = replace(
    SNI_2013,
    spiral_phi=0.70,
    greatest_spiral_fyt=400,
    moment_factor="Cm = max(0.6 + 0.4 * M1_M2; 0.4)",
    limits_slenderness=True,
    limits_second_order_moment=False,
    exempts_stocky_sway_column=True,
)
SNI_1991 = replace(
    SNI_2002,
    short_column_limit="lambda_max = 34 - 12 * M1_M2",
    reduces_buckling_by_phi=True,
    allows_stability_index=False,
    exempts_stocky_sway_column=False,
    magnifies_parts_separately=True,
)
