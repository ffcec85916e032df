"""The rules for the deflection of a one-way member."""

from calcgen.engine.rules import Rule
from calcgen.library.concrete.materials import MATERIAL_STRENGTH

CRACKED_STIFFNESS = Rule(
    "cracked_stiffness",
    "Momen inersia efektif",
    "Stiffness allows for cracking at each load level; the bars stay elastic",
)
MOMENT_COEFFICIENTS = Rule(
    "moment_coefficients", "Syarat koefisien momen", "The approximate moments of a continuous span need qL at most 3 qD"
)
LIVE_DEFLECTION = Rule(
    "live_load_deflection",
    "Lendutan akibat beban hidup",
    "At most L/360, or L/180 on a flat roof",
    clauses={1991: "Pasal 3.2.5"},
)
LONG_TERM_DEFLECTION = Rule(
    "long_term_deflection",
    "Lendutan jangka panjang",
    "After the finishes are fixed, with five years of creep and shrinkage: at most L/240, or L/480 if they are fragile",
    clauses={1991: "Pasal 3.2.5"},
)
RULES = (
    MATERIAL_STRENGTH,
    MOMENT_COEFFICIENTS,
    CRACKED_STIFFNESS,
    LIVE_DEFLECTION,
    LONG_TERM_DEFLECTION,
    Rule(
        "member_design",
        "Kekuatan, retak, dan pendetailan",
        "Strength, crack control and detailing; see the modules for beams and slabs",
        out_of_scope="diperiksa pada perencanaan balok atau pelat",
    ),
    Rule(
        "ponding",
        "Genangan air pada atap",
        "Water that collects on a deflected roof",
        out_of_scope="ditinjau bersama drainase dan beban hujan",
    ),
)
