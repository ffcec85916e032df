"""The requirements on live load."""

from calcgen.engine.rules import Rule
from calcgen.library.loads.rules import CONCENTRATED

LEAST_LIVE = Rule(
    "minimum_live_load", "Beban hidup minimum", "no less than the table's load", clauses={2020: "Tabel 4.3-1"}
)
BALCONY = Rule("balcony_load", "Beban balkon", "the higher load of a balcony")
PARTITIONS = Rule(
    "partition_load",
    "Beban partisi",
    "in offices, and where they may move",
    only_if=lambda code: code.reduces_by_area,
    clauses={2020: "Pasal 4.3.2"},
)
REDUCTION = Rule(
    "live_load_reduction", "Reduksi beban hidup", "its limits, and the uses that bar it", clauses={2020: "Pasal 4.7"}
)
ONE_WAY_AREA = Rule(
    "one_way_slab_area",
    "Luas tributari pelat satu arah",
    "at most the span times 1.5 spans",
    only_if=lambda code: code.reduces_by_area,
)
LIVE = (
    *(LEAST_LIVE, CONCENTRATED, BALCONY, PARTITIONS, REDUCTION, ONE_WAY_AREA),
    Rule(
        "special_live_loads",
        "Beban kejut, derek, dan railing",
        "impact, cranes, handrails and vehicle barriers",
        out_of_scope="ditinjau pada komponen yang memikulnya",
    ),
)
