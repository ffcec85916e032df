"""How the editions differ on torsion. Formulas are in N and mm."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # Whether a beam is a thin-walled tube whose steel carries all the torsion. Otherwise the concrete carries a part.
    thin_walled_tube: bool
    # The width of slab that counts on each side of the web.
    flange_reach: str
    # The torsion that may be neglected, the most that compatibility can cause, and the least longitudinal steel.
    # These three use the symbols of the method that `thin_walled_tube` chooses, so change them with it.
    threshold: str
    compatibility_limit: str
    least_longitudinal_steel: str
    # Whether a longitudinal bar must be thick enough to span between the stirrups.
    sizes_bars_by_spacing: bool


SNI_2019 = Provisions(
    thin_walled_tube=True,
    flange_reach="bo = min(h - hf; 4 * hf)",
    threshold="T_threshold = phi * 0.083 * sqrt(fc) * Acp^2 / pcp",
    compatibility_limit="T_compatibility = phi * 0.33 * sqrt(fc) * Acp^2 / pcp",
    least_longitudinal_steel="Al_min = 0.42 * sqrt(fc) * Acp / fy - max(At_s; 0.175 * b / fyt) * ph * fyt / fy",
    sizes_bars_by_spacing=True,
)
SNI_2013 = SNI_2019
SNI_2002 = replace(
    SNI_2013,
    threshold="T_threshold = phi * 1 / 12 * sqrt(fc) * Acp^2 / pcp",
    compatibility_limit="T_compatibility = phi * 1 / 3 * sqrt(fc) * Acp^2 / pcp",
    least_longitudinal_steel="Al_min = 5 / 12 * sqrt(fc) * Acp / fy - max(At_s; 1 / 6 * b / fyt) * ph * fyt / fy",
)
SNI_1991 = Provisions(
    thin_walled_tube=False,
    flange_reach="bo = 3 * hf",
    threshold="T_threshold = phi * 1 / 20 * sqrt(fc) * sum_x2y",
    compatibility_limit="T_compatibility = phi * 1 / 9 * sqrt(fc) * sum_x2y",
    least_longitudinal_steel="Al_min = (2.8 * x / fy * Tu_design / (Tu_design + Vu / (3 * Ct)) - 2 * At_s) * (x1 + y1)",
    sizes_bars_by_spacing=False,
)
