"""The requirements on the results of an analysis, except those that only drift or irregularities have."""

from calcgen.engine.rules import Rule
from calcgen.library.seismic.rules import NEAR_FAULT_MINIMUM, STOREY_HEIGHTS, STOREY_ORDER, in_both

_IN_THE_PROGRAM = "dilakukan oleh program analisis"

MASS_PARTICIPATION = Rule(
    "mass_participation",
    "Partisipasi massa ragam",
    "The modes hold enough of the mass in each direction.",
    clauses={2019: "Pasal 7.9.1.1", 2012: "Pasal 7.9.1"},
)
MODAL_MASS_RULES = (
    MASS_PARTICIPATION,
    Rule("modal_combination", "Kombinasi ragam", "CQC, or SRSS for separate modes.", out_of_scope=_IN_THE_PROGRAM),
)

FORCE_SCALING = Rule(
    "force_scaling",
    "Gaya geser dasar ragam",
    "The model's base shear reaches 100% (2019) or 85% (2012) of the static one.",
    clauses={2019: "Pasal 7.9.1.4.1"},
)
DRIFT_SCALING = Rule(
    "drift_scaling", "Penskalaan simpangan", "Modal drifts are scaled where the bound for S1 ≥ 0.6 sets Cs."
)
SCALING_RULES = (FORCE_SCALING, NEAR_FAULT_MINIMUM, DRIFT_SCALING)

CUMULATIVE_LOAD = Rule(
    "cumulative_load", "Beban vertikal kumulatif", "P holds every storey above.", clauses=in_both("7.8.7")
)
STABILITY = Rule("stability", "Koefisien stabilitas", "θ is at most θmax in every storey.", clauses=in_both("7.8.7"))
AMPLIFICATION = Rule(
    "p_delta_amplification",
    "Pembesaran P-delta",
    "Above θ = 0.10, drifts and forces are multiplied by 1 / (1 − θ).",
    clauses=in_both("7.8.7"),
)
P_DELTA_RULES = (STOREY_ORDER, STOREY_HEIGHTS, CUMULATIVE_LOAD, STABILITY, AMPLIFICATION)

PROHIBITED = Rule(
    "prohibited_irregularities",
    "Larangan ketidakberaturan",
    "No H1b, V1b or V5 in KDS E and F, and no V5b in D.",
    clauses=in_both("7.3.3.1"),
)

TORSIONAL = Rule(
    "torsional_irregularity", "Penentuan ketidakberaturan torsi", "Types H1a and H1b.", clauses=in_both("7.3.2")
)
ACCIDENTAL_TORSION = Rule(
    "accidental_torsion", "Torsi tak terduga", "An eccentricity of 5% of the plan size.", clauses=in_both("7.8.4.2")
)
TORSION_AMPLIFICATION = Rule(
    "torsion_amplification",
    "Pembesaran torsi tak terduga",
    "Ax, with H1a or H1b in KDS C to F.",
    clauses=in_both("7.8.4.3"),
)
TORSION_RULES = (
    *(STOREY_ORDER, TORSIONAL, PROHIBITED, ACCIDENTAL_TORSION, TORSION_AMPLIFICATION),
    Rule("inherent_torsion", "Torsi bawaan", "From the centres of mass and rigidity.", out_of_scope=_IN_THE_PROGRAM),
)
