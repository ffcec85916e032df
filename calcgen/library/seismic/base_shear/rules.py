"""The requirements of the equivalent lateral force method."""

from calcgen.engine.rules import Rule
from calcgen.library.seismic.rules import ANALYSIS_PROCEDURE, NEAR_FAULT_MINIMUM, STOREY_HEIGHTS, STOREY_ORDER, in_both

FACTOR_RANGE = Rule("factor_range", "Rentang faktor desain", "Ie is at least 1, and R at most 8.")
SEISMIC_WEIGHT = Rule(
    "seismic_weight", "Berat seismik efektif", "W is no less than the floors' weights.", clauses=in_both("7.7.2")
)
PERIOD = Rule("period", "Periode fundamental", "T lies between Ta and Cu Ta.", clauses=in_both("7.8.2.1"))
RESPONSE_COEFFICIENT = Rule(
    "response_coefficient", "Koefisien respons dan batasnya", "Cs and its bounds.", clauses=in_both("7.8.1.1")
)
DISTRIBUTION = Rule(
    "vertical_distribution",
    "Distribusi vertikal dan momen guling",
    "The force on each floor, the storey shears and the overturning moment.",
    clauses=in_both("7.8.3"),
)
BASE_SHEAR_RULES = (
    *(FACTOR_RANGE, STOREY_ORDER, STOREY_HEIGHTS, SEISMIC_WEIGHT),
    *(PERIOD, RESPONSE_COEFFICIENT, NEAR_FAULT_MINIMUM, DISTRIBUTION),
    Rule(
        ANALYSIS_PROCEDURE.id,
        "Izin pemakaian analisis statik",
        "See seismic.procedure.",
        out_of_scope="ditinjau pada pemilihan prosedur analisis",
    ),
    Rule(
        "accidental_torsion", "Torsi tak terduga", "See seismic.torsion.", out_of_scope="ditinjau pada model struktur"
    ),
)
