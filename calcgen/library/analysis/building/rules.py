"""What the analysis of a building must satisfy, and what it leaves to other calcs."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.analysis.rules import EQUILIBRIUM, MEMBER_DESIGN, SMALL_DISPLACEMENTS, STABLE
from calcgen.library.loads.rules import BASIC_COMBINATIONS, ORTHOGONAL, REDUNDANCY, SEISMIC_EFFECT
from calcgen.library.seismic.base_shear import rules as static
from calcgen.library.seismic.model import rules as model
from calcgen.library.seismic.rules import ANALYSIS_PROCEDURE, NEAR_FAULT_MINIMUM

FLOOR_LOADS = Rule("floor_loads", "Beban lantai", "Every floor has a dead load and a live load.")
MODAL_COMBINATION = Rule("modal_combination", "Kombinasi ragam", "CQC, or SRSS where the periods are well apart.")
P_DELTA = replace(model.AMPLIFICATION, help="Above θ = 0.10, the earthquake is multiplied by 1 / (1 − θ).")

MODAL = (model.MASS_PARTICIPATION, MODAL_COMBINATION, model.FORCE_SCALING)
# Those that apply only where there is an earthquake.
SEISMIC = (
    *(static.FACTOR_RANGE, static.PERIOD, static.RESPONSE_COEFFICIENT, NEAR_FAULT_MINIMUM, static.DISTRIBUTION),
    *(*MODAL, model.ACCIDENTAL_TORSION, model.TORSION_AMPLIFICATION, P_DELTA, REDUNDANCY, ORTHOGONAL),
)
RULES = (
    *(STABLE, EQUILIBRIUM, SMALL_DISPLACEMENTS, FLOOR_LOADS, static.SEISMIC_WEIGHT),
    *(BASIC_COMBINATIONS, SEISMIC_EFFECT, *SEISMIC),
    Rule(
        "seismic_checks",
        "Batas simpangan, stabilitas, dan ketidakberaturan",
        "See seismic.drift, seismic.p_delta and seismic.irregularities.",
        out_of_scope="ditinjau pada pemeriksaan model struktur",
    ),
    Rule(
        ANALYSIS_PROCEDURE.id,
        "Izin pemakaian sistem dan prosedur analisis",
        "See seismic.system and seismic.procedure.",
        out_of_scope="ditinjau pada pemilihan sistem dan prosedur analisis",
    ),
    Rule(
        "other_load_cases",
        "Beban angin, tanah, dan suhu, serta pola beban hidup",
        "Wind, soil and temperature, and patterns of live load.",
        out_of_scope="tidak termasuk dalam model",
    ),
    MEMBER_DESIGN,
)
