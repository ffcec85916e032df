"""The rules that several members of a steel roof share."""

from calcgen.engine.rules import Rule

STEEL_GRADE = Rule("steel_grade", "Mutu baja", "the strengths are given, and not assumed")
SECTION = Rule("section_properties", "Sifat penampang", "no better than those of the section that is named")
DURABILITY = Rule(
    "durability",
    "Ketahanan terhadap korosi, kebakaran, dan fatik",
    "corrosion, fire and fatigue",
    out_of_scope="diatur dalam spesifikasi tersendiri",
)
TENSILE_YIELD = Rule("tensile_yield", "Leleh tarik", "on the gross area", clauses={2020: "Pasal D2"})
LOCAL_BUCKLING = Rule("local_buckling", "Tekuk lokal", "the width of each element over its thickness")
ROOF_LIVE = Rule("roof_live_load", "Beban hidup atap merata", "Lr of SNI 1727, or the rain of PPURG, at the least")
WORKER = Rule("concentrated_live_load", "Beban pekerja", "at least 0.89 kN, or 100 kg under PPURG")
WIND = Rule("wind_load", "Beban angin", "at strength level, and no less than the loading standard's minimum")
