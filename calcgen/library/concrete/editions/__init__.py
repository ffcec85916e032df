"""The editions of the concrete standard, as data. Formulas are empirical, in N and mm, unless they carry units.

What all members share is here. The differences that concern one kind of member are in the file of its name.
"""

from dataclasses import dataclass, replace

from calcgen.library.concrete.editions import (
    beams,
    clauses,
    columns,
    development,
    floors,
    footings,
    frames,
    punching,
    slabs,
    torsion,
)
from calcgen.library.standard import Edition, Standard


@dataclass(frozen=True, kw_only=True)
class ConcreteCode(Edition):
    beams: beams.Provisions
    columns: columns.Provisions
    slabs: slabs.Provisions
    floors: floors.Provisions
    punching: punching.Provisions
    frames: frames.Provisions
    development: development.Provisions
    torsion: torsion.Provisions
    footings: footings.Provisions

    # The least f'c and the greatest fy that a design may use, in MPa.
    least_fc: float | None
    greatest_fy: float
    # β1 is 0.85 up to this strength in MPa, and follows the formula above it.
    beta1_knee: float
    beta1_above_knee: str
    # The step that gives fr, the stress at which concrete cracks in bending.
    modulus_of_rupture: str
    # Whether 1.4 D is a load combination, beside 1.2 D + 1.6 L.
    combines_dead_load_alone: bool

    # φ for a section that is controlled by tension.
    phi_flexure: float
    # Whether εt sets φ and the maximum steel; otherwise φ is fixed and the maximum is 0.75 ρb.
    strain_based: bool

    # φ for shear and torsion, and the greatest fyt in MPa that they may count on.
    phi_shear: float
    greatest_fyt: float
    # The greatest f'c for shear and anchorage, as the square of its root, and the step that applies it. Change both.
    fc_cap: str
    capped_fc: str
    # Whether the coefficients of √f'c in shear are 1/6, 1/3 and 2/3; otherwise they are 0.17, 0.33 and 0.66.
    shear_in_fractions: bool
    # The factor on Vc under axial tension.
    axial_tension: str
    # The stress that minimum stirrups must carry, Av fyt / (b s), in normal and in high-strength concrete.
    v_min: str
    v_min_high_strength: str

    # The least cover of concrete cast against soil, in mm, and whether bars other than spirals may be plain.
    cover_against_soil: float
    plain_bars_allowed: bool
    # Whether crack control limits the spacing of bars directly; otherwise it limits z = fs (dc A)^(1/3).
    crack_by_spacing: bool
    # The fy for which the least depths need no factor.
    tabulated_fy: float


SNI_2019 = ConcreteCode(
    name="SNI 2847:2019",
    year=2019,
    clauses=clauses.SNI_2019,
    beams=beams.SNI_2019,
    columns=columns.SNI_2019,
    slabs=slabs.SNI_2019,
    floors=floors.SNI_2019,
    punching=punching.SNI_2019,
    frames=frames.SNI_2019,
    development=development.SNI_2019,
    torsion=torsion.SNI_2019,
    footings=footings.SNI_2019,
    least_fc=17,
    greatest_fy=550,
    beta1_knee=28,
    beta1_above_knee="max(0.85 - 0.05 * (fc - 28) / 7; 0.65)",
    modulus_of_rupture="fr = 0.62 * sqrt(fc)",
    combines_dead_load_alone=True,
    phi_flexure=0.9,
    strain_based=True,
    phi_shear=0.75,
    fc_cap="8.3^2",
    greatest_fyt=420,
    shear_in_fractions=False,
    capped_fc="fc_i = min(fc; 8.3^2)",
    axial_tension="k_N = max(1 + 0.29 * Nu / Ag; 0)",
    v_min="v_min = max(0.062 * sqrt(fc); 0.35)",
    v_min_high_strength="v_min = max(max(0.062 * sqrt(fc); 0.35); min(fc / 35 / 3; 1))",
    cover_against_soil=75,
    plain_bars_allowed=False,
    crack_by_spacing=True,
    tabulated_fy=420,
)

SNI_2013 = replace(
    SNI_2019,
    name="SNI 2847:2013",
    year=2013,
    clauses=clauses.SNI_2013,
    beams=beams.SNI_2013,
    columns=columns.SNI_2013,
    slabs=slabs.SNI_2013,
    floors=floors.SNI_2013,
    punching=punching.SNI_2013,
    frames=frames.SNI_2013,
    development=development.SNI_2013,
    torsion=torsion.SNI_2013,
    footings=footings.SNI_2013,
)

SNI_2002 = replace(
    SNI_2013,
    name="SNI 03-2847-2002",
    year=2002,
    clauses=clauses.SNI_2002,
    beams=beams.SNI_2002,
    columns=columns.SNI_2002,
    slabs=slabs.SNI_2002,
    floors=floors.SNI_2002,
    punching=punching.SNI_2002,
    frames=frames.SNI_2002,
    development=development.SNI_2002,
    torsion=torsion.SNI_2002,
    footings=footings.SNI_2002,
    least_fc=17.5,
    beta1_knee=30,
    beta1_above_knee="max(0.85 - 0.05 * (fc - 30) / 7; 0.65)",
    modulus_of_rupture="fr = 0.7 * sqrt(fc)",
    phi_flexure=0.8,
    strain_based=False,
    fc_cap="(25 / 3)^2",
    greatest_fyt=400,
    shear_in_fractions=True,
    capped_fc="fc_i = min(fc; (25 / 3)^2)",
    axial_tension="k_N = max(1 + 0.3 * Nu / Ag; 0)",
    v_min="v_min = max(75 * sqrt(fc) / 1200; 1 / 3)",
    v_min_high_strength="v_min = max(max(75 * sqrt(fc) / 1200; 1 / 3); min(fc / 35 / 3; 1))",
    crack_by_spacing=False,
    tabulated_fy=400,
)

SNI_1991 = replace(
    SNI_2002,
    name="SK SNI T-15-1991-03",
    year=1991,
    clauses=clauses.SNI_1991,
    beams=beams.SNI_1991,
    columns=columns.SNI_1991,
    slabs=slabs.SNI_1991,
    floors=floors.SNI_1991,
    punching=punching.SNI_1991,
    frames=frames.SNI_1991,
    development=development.SNI_1991,
    torsion=torsion.SNI_1991,
    footings=footings.SNI_1991,
    least_fc=None,
    beta1_above_knee="max(0.85 - 0.008 * (fc - 30); 0.65)",
    combines_dead_load_alone=False,
    phi_shear=0.6,
    v_min="v_min = 1 / 3",
    v_min_high_strength="v_min = max(1 / 3; min(fc / 35 / 3; 1))",
    cover_against_soil=70,
    plain_bars_allowed=True,
)

CONCRETE = Standard("concrete", (SNI_2019, SNI_2013, SNI_2002, SNI_1991))
