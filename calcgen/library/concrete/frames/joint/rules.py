"""What the standard asks of a beam-column joint."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.frames import rules as frame
from calcgen.library.concrete.frames.column.rules import STRONG_COLUMN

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
    only_if=frame.is_special,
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
    only_if=lambda code: code.frames.joint_shear_steel,
)
VERTICAL_STEEL = Rule(
    "vertical_joint_steel",
    "Tulangan geser vertikal",
    "Intermediate column bars carry the vertical shear that the concrete does not, and fit",
    only_if=lambda code: code.frames.joint_shear_steel,
)
JOINT_DEPTH = Rule(
    "joint_depth",
    "Tinggi join terhadap balok",
    "The column is at least half as deep as the beam",
    only_if=lambda code: code.frames.limits_joint_depth,
    clauses={2019: "Pasal 18.8.2.4"},
)
THROUGH_BARS = Rule(
    "through_bars",
    "Tulangan balok menembus join",
    "The column is at least 20 diameters of the bars that run through it",
    only_if=frame.is_special,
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
    only_if=frame.is_special,
)
JOINT_RULES = (
    *frame.MATERIAL_RULES,
    replace(frame.COLUMN_SIZE, title="Ukuran kolom", only_if=frame.is_special),
    JOINT_DEMAND,
    JOINT_WIDTH,
    CONFINED_FACES,
    JOINT_SHEAR,
    HORIZONTAL_STEEL,
    VERTICAL_STEEL,
    *frame.CONFINEMENT_RULES,
    frame.SEISMIC_HOOKS,
    frame.THICK_COVER,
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
    *frame.OUT_OF_SCOPE,
)
