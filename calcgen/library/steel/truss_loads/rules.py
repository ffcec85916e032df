"""The rules for the loads on a truss."""

from calcgen.engine.rules import Rule
from calcgen.library.loads.rules import MEMBER_DESIGN
from calcgen.library.steel.rules import ROOF_LIVE, WIND, WORKER

DEAD_LOAD = Rule("dead_load", "Beban mati", "roofing, ceiling, purlins and the truss itself")
OVERHANG = Rule(
    "overhang",
    "Momen tritisan dan angin di bawahnya",
    "the overhang as a cantilever",
    out_of_scope="ditinjau pada batang tritisan",
)
RULES = (DEAD_LOAD, ROOF_LIVE, WORKER, WIND, MEMBER_DESIGN, OVERHANG)
