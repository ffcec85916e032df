"""What the standard asks of a special moment frame's beams, columns and joints."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete import materials
from calcgen.library.concrete.beam import rules as beam_rules
from calcgen.library.concrete.column import rules as column
from calcgen.library.concrete.detailing import BAR_SURFACE, COVER, DURABILITY, FIRE_RESISTANCE
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.section import rules as ordinary

_SINCE_2013 = (2019, 2013)

MATERIAL_STRENGTH = replace(
    materials.MATERIAL_STRENGTH, help="Since 2013, f'c is at least 21 MPa (20 in 2013) and fy at most 420 MPa"
)
BAR_DUCTILITY = Rule(
    "bar_ductility",
    "Daktilitas baja tulangan",
    "Tests show a yield strength at most 125 MPa above fy, and a tensile strength of 1.25 times that yield",
    years=_SINCE_2013,
    out_of_scope="dibuktikan dengan uji tarik baja",
)
DESIGN_SHEAR = Rule(
    "design_shear",
    "Gaya geser desain",
    "Ve comes from the probable moments at both ends, and is no less than the shear from the analysis",
)
TIE_SIZE = replace(column.TIE_SIZE, help="Hoops are at least 10 mm, and 13 mm round bars over 32 mm")
LATERAL_SUPPORT = replace(
    column.LATERAL_SUPPORT,
    help="Corner and alternate bars are held, at most 350 mm apart, with no free bar over 150 mm clear of a held one",
    clauses={2019: "Pasal 18.7.5.2"},
)
CONFINEMENT = Rule(
    "confinement",
    "Luas sengkang pengekang",
    "The legs in each direction give the area Ash that confines the core",
    clauses={2019: "Tabel 18.7.5.4"},
)
HOOP_SPACING = Rule(
    "hoop_spacing",
    "Jarak sengkang pengekang",
    "At most a quarter of the least side, six bar diameters and so; between a column's ends, six diameters and 150 mm",
    clauses={2019: "Pasal 18.7.5.3"},
)
HIGH_AXIAL_LOAD = Rule(
    "high_axial_load",
    "Pengekangan pada gaya aksial tinggi",
    "Above 0.3 Ag f'c or 70 MPa, every bar is held, at most 200 mm apart, and Ash grows with the load",
    years=(2019,),
)
SEISMIC_HOOKS = replace(
    column.TIE_DETAILS, title="Kait sengkang", help="Closed hoops and crossties, with seismic hooks"
)
THICK_COVER = Rule(
    "thick_cover",
    "Sengkang pada selimut tebal",
    "Further ties where the cover to the hoops exceeds 100 mm",
    years=_SINCE_2013,
)
CONFINEMENT_RULES = (TIE_SIZE, LATERAL_SUPPORT, CONFINEMENT, HOOP_SPACING, HIGH_AXIAL_LOAD)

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
    HOOP_SPACING, help="In a hinge, at most d/4, six bar diameters and 150 mm", clauses={2019: "Pasal 18.6.4.4"}
)
BEAM_LATERAL_SUPPORT = replace(LATERAL_SUPPORT, clauses={2019: "Pasal 18.6.4.2"})
BEAM_DEVELOPMENT = replace(DEVELOPMENT, help="Bars that stop in the span develop, and pass their cut-off")
BEAM_SPLICES = replace(
    column.SPLICES,
    help="No laps in a joint or a hinge; hoops over a lap at d/4 and 100 mm",
    clauses={2019: "Pasal 18.6.3.3"},
)
BEAM_RULES = (
    MATERIAL_STRENGTH,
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
    DESIGN_SHEAR,
    *ordinary.SHEAR_RULES,
    HINGE_LENGTH,
    BEAM_HOOP_SPACING,
    TIE_SIZE,
    BEAM_LATERAL_SUPPORT,
    SEISMIC_HOOKS,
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
    BAR_DUCTILITY,
    DURABILITY,
    FIRE_RESISTANCE,
)

COLUMN_SIZE = Rule("section_size", "Ukuran penampang", "The least side is 300 mm, and 0.4 of the other")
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
    MATERIAL_STRENGTH,
    BAR_SURFACE,
    COVER,
    COLUMN_SIZE,
    COLUMN_RATIO,
    column.BAR_SPACING,
    column.AXIAL_FLEXURAL_STRENGTH,
    replace(column.MAXIMUM_STEEL, help="Below 0.1 f'c Ag, the tension strain is at least 0.004", years=(2013,)),
    STRONG_COLUMN,
    DESIGN_SHEAR,
    *column.SHEAR_RULES,
    CONFINED_LENGTH,
    *CONFINEMENT_RULES,
    SEISMIC_HOOKS,
    THICK_COVER,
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
    BAR_DUCTILITY,
    DURABILITY,
    FIRE_RESISTANCE,
)

JOINT_COLUMN_SIZE = replace(COLUMN_SIZE, title="Ukuran kolom", years=_SINCE_2013)
JOINT_DEMAND = Rule(
    "design_shear",
    "Gaya geser desain",
    "The joint's shear comes from the beams' bars at 1.25 fy; in 1991, from their capacity moments",
    clauses={2019: "Pasal 18.8.2.1"},
)
JOINT_WIDTH = Rule("joint_width", "Lebar efektif join", "No more than the beam, the column and their offset allow")
CONFINED_FACES = Rule(
    "confined_faces",
    "Kekangan oleh balok",
    "A beam confines a face only if it covers three quarters of it",
    years=_SINCE_2013,
    clauses={2019: "Tabel 18.8.4.1"},
)
JOINT_SHEAR = Rule(
    "joint_shear",
    "Kuat geser join",
    "φVn is at least the joint's shear; in 1991, the stress is at most 1.5 √f'c",
    clauses={2019: "Tabel 18.8.4.1"},
)
HORIZONTAL_STEEL = Rule(
    "horizontal_joint_steel",
    "Tulangan geser horizontal",
    "Hoops carry the horizontal shear that the concrete does not",
    years=(1991,),
)
VERTICAL_STEEL = Rule(
    "vertical_joint_steel",
    "Tulangan geser vertikal",
    "Intermediate column bars carry the vertical shear that the concrete does not, and fit",
    years=(1991,),
)
JOINT_DEPTH = Rule(
    "joint_depth",
    "Tinggi join terhadap balok",
    "The column is at least half as deep as the beam",
    years=(2019,),
    clauses={2019: "Pasal 18.8.2.4"},
)
THROUGH_BARS = Rule(
    "through_bars",
    "Tulangan balok menembus join",
    "The column is at least 20 diameters of the bars that run through it",
    years=_SINCE_2013,
    clauses={2019: "Pasal 18.8.2.3"},
)
JOINT_ANCHORAGE = replace(
    DEVELOPMENT,
    title="Penyaluran tarik tulangan balok",
    help="Bars that end in the joint develop within its core: hooked, straight or headed",
    clauses={2019: "Pasal 18.8.5.1"},
)
COMPRESSION_ANCHORAGE = Rule(
    "compression_development",
    "Penyaluran tekan tulangan balok",
    "Bars that end in the joint also develop in compression, where a hook does not help",
)
WIDE_BEAM = Rule(
    "wide_beam",
    "Balok yang melampaui sisi kolom",
    "A beam projects only so far beyond the column, and hoops confine its bars outside the core",
    years=_SINCE_2013,
)
JOINT_RULES = (
    MATERIAL_STRENGTH,
    BAR_SURFACE,
    COVER,
    JOINT_COLUMN_SIZE,
    JOINT_DEMAND,
    JOINT_WIDTH,
    CONFINED_FACES,
    JOINT_SHEAR,
    HORIZONTAL_STEEL,
    VERTICAL_STEEL,
    *CONFINEMENT_RULES,
    SEISMIC_HOOKS,
    THICK_COVER,
    JOINT_DEPTH,
    THROUGH_BARS,
    JOINT_ANCHORAGE,
    COMPRESSION_ANCHORAGE,
    WIDE_BEAM,
    Rule(
        "other_sway",
        "Goyangan pada arah tegak lurus",
        "The transverse beams need a calc of their own",
        out_of_scope="dihitung tersendiri dengan balok pada arah itu",
    ),
    replace(STRONG_COLUMN, help="concrete.srpmk_column checks it", out_of_scope="bagian dari perhitungan kolom"),
    BAR_DUCTILITY,
    DURABILITY,
    FIRE_RESISTANCE,
)
