"""The requirements on storey drift."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.seismic.model.rules import AMPLIFICATION, DRIFT_SCALING, STABILITY
from calcgen.library.seismic.rules import DESIGN_CATEGORY, IMPORTANCE, STOREY_HEIGHTS, STOREY_ORDER, in_both

DRIFT_LIMIT = Rule(
    "drift_limit", "Simpangan antartingkat", "Each storey's design drift is within Δa.", clauses=in_both("7.12.1")
)
FRAME_DRIFT_LIMIT = Rule(
    "frame_drift_limit",
    "Batas simpangan rangka momen",
    "For moment frames alone in KDS D to F, the limit is Δa / ρ.",
    clauses=in_both("7.12.1.1"),
)
EDGE_DRIFT = Rule(
    "edge_drift",
    "Simpangan di tepi struktur",
    "With torsional irregularity in KDS C to F, drifts are those of the edges.",
    clauses=in_both("7.8.6"),
)
DRIFT_RULES = (
    *(STOREY_ORDER, STOREY_HEIGHTS, IMPORTANCE, DESIGN_CATEGORY),
    *(DRIFT_SCALING, AMPLIFICATION, EDGE_DRIFT, DRIFT_LIMIT, FRAME_DRIFT_LIMIT),
    replace(STABILITY, help="See seismic.p_delta.", out_of_scope="diperiksa pada perhitungan P-delta"),
    Rule(
        "building_separation",
        "Jarak pemisah antargedung",
        "Neighbouring structures stand far enough apart.",
        out_of_scope="bergantung pada gedung di sebelahnya",
    ),
    Rule(
        "deformation_compatibility",
        "Kompatibilitas deformasi",
        "Members outside the seismic system can follow the drift.",
        out_of_scope="diperiksa pada perhitungan tiap elemen",
    ),
)
