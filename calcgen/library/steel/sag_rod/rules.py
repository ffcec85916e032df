"""The rules for a sag rod."""

from calcgen.engine.rules import Rule
from calcgen.library.steel.rules import (
    DURABILITY,
    ROOF_LIVE,
    STEEL_GRADE,
    TENSILE_YIELD,
    WORKER,
)

THREAD = Rule("thread_rupture", "Putus pada ulir", "0.75 fu on the rod's nominal area")
RIDGE_TIE = Rule("ridge_tie", "Batang pengikat di bubungan", "the level tie between the two ridge purlins")
RULES = (STEEL_GRADE, ROOF_LIVE, WORKER, TENSILE_YIELD, THREAD, RIDGE_TIE, DURABILITY)
