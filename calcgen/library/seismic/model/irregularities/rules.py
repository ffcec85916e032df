"""The requirements on irregular buildings."""

from calcgen.engine.rules import Rule
from calcgen.library.seismic.model.rules import PROHIBITED
from calcgen.library.seismic.rules import STOREY_HEIGHTS, STOREY_ORDER, in_both

HORIZONTAL = Rule(
    "horizontal_irregularities", "Penentuan ketidakberaturan horizontal", "Types H1 to H5.", clauses=in_both("7.3.2")
)
VERTICAL = Rule(
    "vertical_irregularities", "Penentuan ketidakberaturan vertikal", "Types V1 to V5.", clauses=in_both("7.3.2")
)
WEAK_STOREY = Rule(
    "weak_storey_height", "Batas tinggi dengan tingkat lemah berlebihan", "With V5b, at most two storeys and 9 m."
)
SUPPORTS = Rule(
    "discontinuity_overstrength",
    "Kuat lebih penumpu elemen tak menerus",
    "With H4 or V4, the supporting members are designed with Ω0.",
    clauses=in_both("7.3.3.3"),
)
COLLECTORS = Rule(
    "collector_forces",
    "Kenaikan gaya diafragma dan kolektor",
    "With H1 to H4 or V4 in KDS D to F, these forces rise by 25%.",
    clauses=in_both("7.3.3.4"),
)
ORTHOGONAL = Rule(
    "orthogonal_loading",
    "Kombinasi arah ortogonal",
    "With H5 in KDS C to F, 100% of one direction acts with 30% of the other.",
    clauses=in_both("7.5.3"),
)
IRREGULARITY_RULES = (
    *(STOREY_ORDER, STOREY_HEIGHTS, HORIZONTAL, VERTICAL, PROHIBITED, WEAK_STOREY, SUPPORTS, COLLECTORS, ORTHOGONAL),
    Rule(
        "irregular_analysis",
        "Akibat pada torsi, simpangan, redundansi, dan prosedur analisis",
        "See seismic.torsion, seismic.drift, seismic.redundancy and seismic.procedure.",
        out_of_scope="diperiksa pada perhitungan masing-masing",
    ),
)
