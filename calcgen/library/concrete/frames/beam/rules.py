"""What the standard asks of a special moment frame's beam."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete.beam import rules as beam_rules
from calcgen.library.concrete.column import rules as column
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.frames import rules as frame
from calcgen.library.concrete.section import rules as ordinary

BEAM_SIZE = Rule(
    "section_size",
    "Bentang dan lebar minimum",
    "The clear span is at least 4d, and the width at least the lesser of 0.3h and 250 mm",
    clauses={2019: "Pasal 18.6.2.1"},
)
GREATEST_WIDTH = Rule(
    "greatest_width",
    "Lebar maksimum balok",
    "The beam projects on each side by no more than the column's width, or three quarters of its depth",
)
BEAM_RATIO = Rule(
    "steel_ratio", "Rasio tulangan maksimum", "No face has more than 2.5% of steel", clauses={2019: "Pasal 18.6.3.1"}
)
CONTINUOUS_BARS = replace(
    beam_rules.CONTINUOUS_BARS,
    help="Two bars run through, top and bottom, and a quarter of the midspan steel enters the columns",
    clauses={2019: "Pasal 18.6.3.1"},
)
MOMENT_RATIOS = Rule(
    "moment_ratios",
    "Perbandingan kuat lentur",
    "At a face, sagging strength is half of hogging; everywhere, strength is a quarter of the greatest at a face",
    clauses={2019: "Pasal 18.6.3.2"},
)
HINGE_LENGTH = Rule(
    "confined_length",
    "Panjang daerah sendi plastis",
    "Hoops run 2h from each face, and 2h past any section within the span that yields",
)
BEAM_HOOP_SPACING = replace(
    frame.HOOP_SPACING, help="In a hinge, at most d/4, six bar diameters and 150 mm", clauses={2019: "Pasal 18.6.4.4"}
)
BEAM_LATERAL_SUPPORT = replace(frame.LATERAL_SUPPORT, clauses={2019: "Pasal 18.6.4.2"})
BEAM_DEVELOPMENT = replace(DEVELOPMENT, help="Bars that stop in the span develop, and pass their cut-off")
BEAM_SPLICES = replace(
    column.SPLICES,
    help="No laps in a joint or a hinge; hoops over a lap at d/4 and 100 mm",
    clauses={2019: "Pasal 18.6.3.3"},
)
BEAM_RULES = (
    frame.MATERIAL_STRENGTH,
    BEAM_SIZE,
    GREATEST_WIDTH,
    ordinary.FLEXURAL_STRENGTH,
    replace(ordinary.MINIMUM_STEEL, help="Least steel at the top and bottom, with no waiver"),
    ordinary.MAXIMUM_STEEL,
    BEAM_RATIO,
    CONTINUOUS_BARS,
    MOMENT_RATIOS,
    ordinary.BAR_SPACING,
    *beam_rules.SECTION_RULES,
    beam_rules.SKIN_STEEL,
    frame.DESIGN_SHEAR,
    *ordinary.SHEAR_RULES,
    HINGE_LENGTH,
    BEAM_HOOP_SPACING,
    frame.TIE_SIZE,
    BEAM_LATERAL_SUPPORT,
    frame.SEISMIC_HOOKS,
    beam_rules.COMPRESSION_TIES,
    beam_rules.DEEP_BEAM,
    beam_rules.DEFLECTION,
    beam_rules.LATERAL_BRACING,
    BEAM_DEVELOPMENT,
    BEAM_SPLICES,
    Rule(
        "connections",
        "Penyaluran tulangan di dalam join",
        "concrete.joint checks the bars that run through a column or end in it",
        out_of_scope="bagian dari perhitungan join",
    ),
    beam_rules.TORSION,
    *frame.OUT_OF_SCOPE,
)
