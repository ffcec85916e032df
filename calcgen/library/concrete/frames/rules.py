"""The rules that a special moment frame's beams, columns and joints share."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete import materials
from calcgen.library.concrete.column import rules as column
from calcgen.library.concrete.detailing import BAR_SURFACE, COVER, DURABILITY, FIRE_RESISTANCE
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode


def is_special(code: ConcreteCode) -> bool:
    return code.frames.special_frame


SPECIAL_FRAMES = CONCRETE.where(is_special)
MATERIAL_STRENGTH = replace(
    materials.MATERIAL_STRENGTH, help="Since 2013, f'c is at least 21 MPa (20 in 2013) and fy at most 420 MPa"
)
BAR_DUCTILITY = Rule(
    "bar_ductility",
    "Daktilitas baja tulangan",
    "Tests show a yield strength at most 125 MPa above fy, and a tensile strength of 1.25 times that yield",
    only_if=is_special,
    out_of_scope="dibuktikan dengan uji tarik baja",
)
MATERIAL_RULES = (MATERIAL_STRENGTH, BAR_SURFACE, COVER)
OUT_OF_SCOPE = (BAR_DUCTILITY, DURABILITY, FIRE_RESISTANCE)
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
    only_if=lambda code: code.frames.confines_high_axial_load,
)
SEISMIC_HOOKS = replace(
    column.TIE_DETAILS, title="Kait sengkang", help="Closed hoops and crossties, with seismic hooks"
)
THICK_COVER = Rule(
    "thick_cover",
    "Sengkang pada selimut tebal",
    "Further ties where the cover to the hoops exceeds 100 mm",
    only_if=is_special,
)
CONFINEMENT_RULES = (TIE_SIZE, LATERAL_SUPPORT, CONFINEMENT, HOOP_SPACING, HIGH_AXIAL_LOAD)
COLUMN_SIZE = Rule("section_size", "Ukuran penampang", "The least side is 300 mm, and 0.4 of the other")
