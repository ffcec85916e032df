"""How the editions differ on beams."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # The least ratio of tension steel.
    rho_min: str
    # Whether a statically determinate beam needs more minimum steel while its flange is in tension.
    raises_minimum_under_flange: bool
    # Whether a T beam's flange is limited by each overhang; otherwise it is limited by its whole width.
    limits_each_overhang: bool
    # What the stirrups add to the confinement of n bars in one layer.
    transverse_index: str
    # When skin steel is needed. d stands for the effective depths of all the beam's sections.
    needs_skin_steel: str
    # The greatest spacing of skin steel, for one section and for a member with a positive and a negative section.
    skin_spacing: str
    skin_spacing_of_member: str
    # Whether a beam is deep up to a span of 4 h; otherwise it is deep below a span of 5 d.
    deep_by_overall_depth: bool
    # The greatest spacings of a deep beam's stirrups and of its horizontal bars.
    deep_stirrup_spacing: str
    deep_side_spacing: str
    # A deep beam's φ for its tension bars, its greatest Vn, and the edition whose formula for Vs is used.
    phi_tie: float
    deep_shear_limit: str
    deep_shear_source: str


SNI_2019 = Provisions(
    rho_min="rho_min = max(0.25 * sqrt(fc) / fy; 1.4 / fy)",
    raises_minimum_under_flange=True,
    limits_each_overhang=True,
    transverse_index="Ktr = 40 * Av / (s * n)",
    needs_skin_steel="h > 900 mm",
    skin_spacing="s_skin_max = s_crack",
    skin_spacing_of_member="s_skin_max = s_crack",
    deep_by_overall_depth=True,
    deep_stirrup_spacing="s_deep = min(legs * pi / 4 * stirrup^2 / (0.0025 * b); d / 5; 300 mm)",
    deep_side_spacing="s_web_max = min(2 * A_skin / (0.0025 * b); d / 5; 300 mm)",
    phi_tie=0.75,
    deep_shear_limit="Vn_max = 0.83 * sqrt(fc) * b * d",
    deep_shear_source="SNI 03-2847-2002",
)
SNI_2013 = replace(SNI_2019, limits_each_overhang=False)
SNI_2002 = replace(
    SNI_2013,
    transverse_index="Ktr = min(fyt; 400) / 10 * Av / (s * n)",
    needs_skin_steel="max(d) > 900 mm",
    skin_spacing="s_skin_max = min(d / 6; 300; 1000 * A_skin / (d - 750))",
    skin_spacing_of_member="s_skin_max = min(max(d_pos; d_neg) / 6; 300; 1000 * A_skin / (max(d_pos; d_neg) - 750))",
    deep_by_overall_depth=False,
    deep_stirrup_spacing="s_deep = min(legs * pi / 4 * stirrup^2 / (0.0015 * b); d / 5; 500 mm)",
    deep_side_spacing="s_web_max = min(2 * A_skin / (0.0025 * b); d / 3; 500 mm)",
    phi_tie=0.8,
    deep_shear_limit="Vn_max = (10 + max(r_deep; 2)) / 18 * sqrt(fc) * b * d",
)
SNI_1991 = replace(
    SNI_2002,
    rho_min="rho_min = 1.4 / fy",
    raises_minimum_under_flange=False,
    needs_skin_steel="h > 900 mm",
    # A tenth of the tension steel, on both faces of the half of the web that is in tension.
    skin_spacing="s_skin_max = min(b; 300; A_skin * h / (0.1 * As))",
    skin_spacing_of_member="s_skin_max = min(b; 300; A_skin * h / (0.1 * max(As_pos; As_neg)))",
    deep_shear_source="SK SNI T-15-1991-03",
)
