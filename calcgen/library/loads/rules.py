"""The rules of the smaller load modules, and those that other families share."""

from calcgen.engine.rules import Rule

UNIT_WEIGHTS = Rule("unit_weights", "Berat bahan", "actual weights of materials, or the standard's")
DEAD = (
    UNIT_WEIGHTS,
    Rule(
        "other_dead_loads",
        "Berat struktur dan peralatan tetap lainnya",
        "whatever is not listed, such as self-weight and fixed services",
        out_of_scope="hanya berat yang tercantum yang dijumlahkan",
    ),
)

LOAD_PATH = Rule("load_path", "Pembagian beban", "the load is shared by tributary area")
TRIBUTARY = (
    LOAD_PATH,
    Rule(
        "continuity",
        "Pengaruh kemenerusan dan pola beban",
        "continuity and pattern loading",
        out_of_scope="ditinjau dalam analisis struktur",
    ),
)

TRUSS_SHAPE = Rule("truss_shape", "Bentuk kuda-kuda", "a symmetric gable with equal panels, on centre lines")
MEMBER_DESIGN = Rule(
    "member_design",
    "Gaya dan kekuatan batang",
    "member forces and strength: see steel.tension and steel.compression",
    out_of_scope="ditinjau dalam analisis dan perencanaan batang",
)
ROOF_GEOMETRY = (TRUSS_SHAPE, MEMBER_DESIGN)

RAIN_LOAD = Rule("rain_load", "Beban air hujan", "by depth of water, or by slope", clauses={2020: "Pasal 8.3"})
PONDING = Rule(
    "ponding",
    "Ketidakstabilan akibat genangan",
    "a roof flatter than 1 in 48 may pond",
    only_if=lambda code: code.rain_by_depth,
)
RAIN = (
    RAIN_LOAD,
    PONDING,
    Rule(
        "roof_drainage",
        "Kapasitas saluran atap",
        "the primary and secondary drains",
        only_if=PONDING.only_if,
        out_of_scope="termasuk perencanaan plambing",
    ),
)

CONCENTRATED = Rule("concentrated_live_load", "Beban hidup terpusat", "the table's point load, as a separate case")

BASIC_COMBINATIONS = Rule("load_combinations", "Kombinasi dasar", "for strength and for service")
SEISMIC_EFFECT = Rule("seismic_load_effect", "Pengaruh gempa horizontal dan vertikal", "ρ QE and 0.2 SDS D")
REDUNDANCY = Rule("redundancy", "Faktor redundansi", "ρ is 1 or 1.3")
ORTHOGONAL = Rule("orthogonal_loading", "Arah pembebanan gempa", "100% with 30%, unless the category excuses it")
OVERSTRENGTH = Rule("overstrength_combinations", "Kombinasi kuat lebih", "for the members that need Ω0")
HALF_LIVE = Rule("live_load_factor", "Faktor beban hidup 0,5", "up to 4.79 kN/m², and not for garages or assembly")
COMBINATIONS = (
    *(BASIC_COMBINATIONS, SEISMIC_EFFECT, REDUNDANCY, ORTHOGONAL, OVERSTRENGTH, HALF_LIVE),
    Rule(
        "other_load_cases",
        "Beban tanah, fluida, dan suhu",
        "soil, fluid and temperature loads",
        out_of_scope="ditambahkan pada struktur yang memikulnya",
    ),
)
