"""The clauses that each load module must apply, and what it leaves to others."""

from operator import attrgetter

from calcgen.engine.rules import Rule

_by_area, _directional = attrgetter("reduces_by_area"), attrgetter("directional_wind")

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

LEAST_LIVE = Rule(
    "minimum_live_load", "Beban hidup minimum", "no less than the table's load", clauses={2020: "Tabel 4.3-1"}
)
CONCENTRATED = Rule("concentrated_live_load", "Beban hidup terpusat", "the table's point load, as a separate case")
BALCONY = Rule("balcony_load", "Beban balkon", "the higher load of a balcony")
PARTITIONS = Rule(
    "partition_load",
    "Beban partisi",
    "in offices, and where they may move",
    only_if=_by_area,
    clauses={2020: "Pasal 4.3.2"},
)
REDUCTION = Rule(
    "live_load_reduction", "Reduksi beban hidup", "its limits, and the uses that bar it", clauses={2020: "Pasal 4.7"}
)
ONE_WAY_AREA = Rule(
    "one_way_slab_area", "Luas tributari pelat satu arah", "at most the span times 1.5 spans", only_if=_by_area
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

WIND_PRESSURE = Rule("wind_pressure", "Tekanan angin dasar", "from the speed, the height and the site")
GUST = Rule("gust_effect", "Faktor efek tiupan angin", "0.85 holds only for a rigid building", only_if=_directional)
INTERNAL = Rule("internal_pressure", "Tekanan internal", "by enclosure, with both signs", only_if=_directional)
COEFFICIENTS = Rule("pressure_coefficients", "Koefisien tekanan", "of the walls and the roof")
LEAST_WIND = Rule(
    "minimum_wind_load", "Beban angin minimum", "the least design pressure", clauses={2020: "Pasal 27.1.5"}
)
WIND_CASES = Rule("wind_load_cases", "Kasus beban angin", "both directions together, and torsion", only_if=_directional)
WIND = (
    *(WIND_PRESSURE, GUST, INTERNAL, COEFFICIENTS, LEAST_WIND, WIND_CASES),
    Rule(
        "component_wind_load",
        "Angin pada komponen, klading, tritisan, dan parapet",
        "components, cladding, overhangs and parapets; steel.purlin works out its own",
        out_of_scope="ditinjau pada komponen yang memikulnya",
    ),
)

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
