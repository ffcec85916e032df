"""The requirements on wind load."""

from operator import attrgetter

from calcgen.engine.rules import Rule

_directional = attrgetter("directional_wind")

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
