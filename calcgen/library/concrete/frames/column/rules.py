"""What the standard asks of a special moment frame's column."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete.column import rules as column
from calcgen.library.concrete.frames import rules as frame

COLUMN_RATIO = replace(
    column.STEEL_RATIO, help="The bars are 1% to 6% of the section", clauses={2019: "Pasal 18.7.4.1"}
)
STRONG_COLUMN = Rule(
    "strong_column",
    "Kolom kuat balok lemah",
    "At the top joint the columns' nominal moments are at least 1.2 times the beams'",
    clauses={2019: "Pasal 18.7.3.2"},
)
CONFINED_LENGTH = Rule(
    "confined_length",
    "Panjang daerah pengekangan",
    "Hoops confine the greater side, a sixth of the height and 450 mm at each end; all of it under a discontinued wall",
)
COLUMN_SPLICES = replace(
    column.SPLICES,
    help="Tension laps, only in the middle half of the height and within the end zones' hoops",
    clauses={2019: "Pasal 18.7.4.3"},
)
COLUMN_RULES = (
    *frame.MATERIAL_RULES,
    frame.COLUMN_SIZE,
    COLUMN_RATIO,
    column.BAR_SPACING,
    column.AXIAL_FLEXURAL_STRENGTH,
    replace(column.MAXIMUM_STEEL, help="Below 0.1 f'c Ag, the tension strain is at least 0.004"),
    STRONG_COLUMN,
    frame.DESIGN_SHEAR,
    *column.SHEAR_RULES,
    CONFINED_LENGTH,
    *frame.CONFINEMENT_RULES,
    frame.SEISMIC_HOOKS,
    frame.THICK_COVER,
    COLUMN_SPLICES,
    column.OFFSET_BARS,
    replace(
        column.SLENDERNESS,
        help="The moments that are given include it; concrete.column magnifies them",
        out_of_scope="bagian dari perhitungan kekuatan kolom",
    ),
    Rule(
        "other_sway",
        "Goyangan sejajar sisi b",
        "The strong-column rule and the shear for the other direction need a calc with the sides exchanged",
        out_of_scope="dihitung tersendiri dengan menukar kedua sisi",
    ),
    column.TORSION,
    column.CONNECTIONS,
    *frame.OUT_OF_SCOPE,
)
