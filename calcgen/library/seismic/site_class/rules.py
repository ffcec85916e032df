"""The requirements on the classification of a site."""

from calcgen.engine.rules import Rule
from calcgen.library.seismic.rules import SPECIAL_SOIL, in_both

PROFILE_DEPTH = Rule("profile_depth", "Kedalaman data tanah", "The log reaches 30 m.", clauses=in_both("5.3"))
SOIL_AVERAGES = Rule(
    "soil_averages", "Rata-rata sifat tanah", "Capped harmonic means set the class.", clauses=in_both("5.3")
)
TWO_PARAMETERS = Rule("two_parameters", "Jumlah parameter tanah", "SC and SD rest on two of vs, N and su.")
ROCK_DEPTH = Rule("rock_depth", "Tebal tanah di atas batuan", "SA and SB need the footing within 3 m of the rock.")
SOFT_CLAY = Rule("soft_clay", "Lapisan lempung lunak", "Over 3 m of soft clay makes a site SE.", clauses=in_both("5.3"))
SITE_CLASS_RULES = (PROFILE_DEPTH, SOIL_AVERAGES, TWO_PARAMETERS, ROCK_DEPTH, SOFT_CLAY, SPECIAL_SOIL)
