"""The requirements that several earthquake modules share, and those of the modules that have no folder."""

from calcgen.engine.rules import Rule


def in_both(clause: str) -> dict[int, str]:
    return dict.fromkeys((2019, 2012), f"Pasal {clause}")


STOREY_ORDER = Rule("storey_order", "Urutan tingkat", "The storeys' elevations, names and numbers show one order.")
STOREY_HEIGHTS = Rule("storey_heights", "Tinggi tingkat", "The storeys' heights and elevations agree.")
IMPORTANCE = Rule(
    "importance_factor",
    "Faktor keutamaan gempa",
    "Ie is that of the risk category.",
    clauses={2019: "Tabel 4", 2012: "Tabel 2"},
)
DESIGN_CATEGORY = Rule(
    "design_category",
    "Kategori desain seismik",
    "KDS follows from the accelerations and the risk category.",
    clauses=in_both("6.5"),
)
RISK_CATEGORY = Rule(
    "risk_category",
    "Kategori risiko",
    "The category is no lower than that of the building's use.",
    clauses={2019: "Tabel 3", 2012: "Tabel 1"},
)
SPECIAL_SOIL = Rule(
    "special_soil", "Tanah khusus (SF)", "Class SF needs a site-specific study.", clauses=in_both("6.10.1")
)
NEAR_FAULT_MINIMUM = Rule(
    "near_fault_minimum",
    "Batas bawah tambahan koefisien respons",
    "Cs is at least 0.5 S1 / (R / Ie) where S1 ≥ 0.6.",
    clauses=in_both("7.8.1.1"),
)

SYSTEM_FACTORS = Rule("system_factors", "Faktor desain sistem", "R, Ω0 and Cd.", clauses={2019: "Tabel 12"})
SYSTEM_PERMITTED = Rule(
    "system_permitted",
    "Pemakaian sistem struktur",
    "The system is permitted in this design category, and at this height.",
    clauses={2019: "Tabel 12"},
)
FRAME_SHARE = Rule(
    "frame_share",
    "Bagian gaya pada rangka momen",
    "The frames of a dual or interactive system can resist 25% of the seismic force.",
    clauses=in_both("7.2.5.1"),
)
WALL_SHARE = Rule(
    "wall_share", "Bagian gaya pada dinding geser", "The walls of an interactive system can resist 75% of the shear."
)
SYSTEM_RULES = (
    *(SYSTEM_FACTORS, SYSTEM_PERMITTED, FRAME_SHARE, WALL_SHARE),
    Rule(
        "system_detailing",
        "Pendetailan sistem",
        "The members have the detailing that the system's name promises.",
        out_of_scope="diperiksa pada perhitungan tiap elemen",
    ),
)

REDUNDANCY_FACTOR = Rule(
    "redundancy",
    "Faktor redundansi",
    "ρ is 1.3 in KDS D to F, unless a condition for 1 is met.",
    clauses=in_both("7.3.4"),
)
ANALYSIS_PROCEDURE = Rule(
    "analysis_procedure",
    "Prosedur analisis",
    "The analysis that is used is permitted for this structure.",
    clauses={2019: "Tabel 16", 2012: "Tabel 13"},
)
