"""The rules for a solid beam in torsion and shear."""

from calcgen.engine.rules import Rule
from calcgen.library.concrete.beam.rules import STIRRUP_ANCHORAGE
from calcgen.library.concrete.detailing import BAR_SURFACE, COVER, DURABILITY, FIRE_RESISTANCE
from calcgen.library.concrete.materials import MATERIAL_STRENGTH
from calcgen.library.concrete.section.rules import SHEAR_RULES

THRESHOLD = Rule(
    "torsion_threshold",
    "Ambang torsi",
    "Torsion is ignored only below the threshold, and capped only if it can be redistributed",
    clauses={2019: "Tabel 22.7.4.1", 2013: "Pasal 11.5.1"},
)
SECTION = Rule(
    "torsion_section", "Ukuran penampang terhadap torsi", "The concrete does not crush under torsion and shear"
)
STRENGTH = Rule("torsion_strength", "Kuat torsi", "Closed stirrups carry the torsion together with the shear")
SPACING = Rule(
    "torsion_stirrup_spacing", "Jarak sengkang torsi", "At most ph/8 and 300 mm", clauses={2019: "Pasal 9.7.6.3.3"}
)
LONGITUDINAL = Rule("torsion_bars", "Luas tulangan memanjang torsi", "For strength, and no less than the minimum")
LAYOUT = Rule(
    "torsion_bar_layout",
    "Susunan tulangan memanjang torsi",
    "A bar in each corner, at most 300 mm apart, thick enough, and with room between them",
)
ANCHORAGE = Rule(
    "torsion_anchorage",
    "Pengangkuran tulangan torsi",
    "Stirrups close with 135° hooks; the steel runs b + d past where it is needed, and its bars are developed",
)
OF_TORSION_STEEL = (SECTION, STRENGTH, SPACING, LONGITUDINAL, LAYOUT, ANCHORAGE)
OF_STIRRUPS = (*SHEAR_RULES, COVER, BAR_SURFACE, STIRRUP_ANCHORAGE)
RULES = (
    MATERIAL_STRENGTH,
    THRESHOLD,
    *OF_TORSION_STEEL,
    *OF_STIRRUPS,
    Rule(
        "flexural_strength",
        "Lentur dan tulangannya",
        "Bending, crack control and the main bars; see concrete.beam_flexure",
        out_of_scope="diperiksa pada perencanaan lentur",
    ),
    DURABILITY,
    FIRE_RESISTANCE,
)
