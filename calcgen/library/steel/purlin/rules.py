"""The rules for a purlin."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.loads.rules import PONDING
from calcgen.library.steel.rules import DURABILITY, LOCAL_BUCKLING, ROOF_LIVE, SECTION, STEEL_GRADE, WIND, WORKER

FLEXURE = Rule("flexural_strength", "Lentur dua arah", "the elastic stress under every combination")
LATERAL_BUCKLING = Rule("lateral_torsional_buckling", "Tekuk torsi lateral", "of the free flange, under uplift")
SHEAR = Rule("shear_strength", "Kuat geser", "of the web at a support")
DEFLECTION = Rule("deflection", "Lendutan", "under dead and roof live load, and under wind")
RESTRAINT = Rule("torsional_restraint", "Puntir dan tekuk lipat badan", "prevented by the fixings that are prescribed")
ROOF_PONDING = replace(PONDING, only_if=None)
RULES = (
    *(STEEL_GRADE, SECTION, ROOF_LIVE, WORKER, WIND, FLEXURE, LOCAL_BUCKLING, LATERAL_BUCKLING),
    *(SHEAR, DEFLECTION, RESTRAINT, ROOF_PONDING),
    Rule(
        "cold_formed_steel",
        "Ketentuan khusus baja canai dingin",
        "distortional buckling and the other rules of SNI 7971",
        out_of_scope="diatur dalam SNI 7971:2013",
    ),
    Rule(
        "purlin_cleats",
        "Kekuatan dudukan gording dan pengikat atap",
        "the cleats, their bolts, and the roofing's fasteners",
        out_of_scope="termasuk perencanaan sambungan kuda-kuda dan penutup atap",
    ),
    DURABILITY,
)
