"""The rules for an angle member and its end connection."""

from calcgen.engine.rules import Rule
from calcgen.library.steel.rules import DURABILITY, LOCAL_BUCKLING, SECTION, STEEL_GRADE, TENSILE_YIELD

END_CONNECTION = Rule("end_connection", "Sambungan ujung dengan baut atau las", "it is described, and its holes fit")
BOLT_SHEAR = Rule("bolt_shear", "Geser baut", "with the thread in the shear plane")
BOLT_BEARING = Rule("bolt_bearing", "Tumpu dan sobek pada lubang baut", "bearing and tear-out of the angle")
BOLT_SPACING = Rule("bolt_spacing", "Jarak antarbaut", "from 2⅔ d to the lesser of 24 t and 305 mm")
BOLT_EDGES = Rule("bolt_edge_distance", "Jarak baut ke ujung dan tepi", "the least and the greatest")
WELD_STRENGTH = Rule("weld_strength", "Kekuatan las sudut", "of the weld metal")
WELD_SIZE = Rule("weld_size", "Ukuran dan panjang las", "the least and greatest size, and a length of four sizes")
BASE_METAL = Rule("weld_base_metal", "Geser logam dasar", "the angle in shear along its welds")
GUSSET_THICKNESS = Rule(
    "gusset_thickness",
    "Tebal pelat buhul",
    "for bearing or shear at the fasteners, the Whitmore section, and block shear",
)
BOLTS = (BOLT_SHEAR, BOLT_BEARING, BOLT_SPACING, BOLT_EDGES)
WELDS = (WELD_STRENGTH, WELD_SIZE, BASE_METAL)
_TRUSS_MEMBER = (
    *(END_CONNECTION, *BOLTS, *WELDS, GUSSET_THICKNESS),
    Rule(
        "gusset_plate",
        "Tekuk pelat buhul dan kekuatannya terhadap gabungan gaya batang",
        "the gusset's buckling, and its strength under all the members that meet on it",
        out_of_scope="bergantung pada bentuk pelat dan semua batang di buhul itu",
    ),
    Rule(
        "combined_forces",
        "Interaksi aksial dan lentur",
        "bending from loads between the joints",
        out_of_scope="batang dianggap hanya dibebani di buhul",
    ),
    DURABILITY,
)

TENSILE_RUPTURE = Rule("tensile_rupture", "Putus tarik", "on the effective net area", clauses={2020: "Pasal D2"})
BLOCK_SHEAR = Rule("block_shear", "Geser blok", "along the line of bolts")
SLENDERNESS = Rule("slenderness", "Kelangsingan batang", "300 in tension and 200 in compression")
CONNECTORS = Rule("connector_spacing", "Jarak pelat kopel", "between the two angles of a built-up member")
TENSION = (STEEL_GRADE, SECTION, TENSILE_YIELD, TENSILE_RUPTURE, BLOCK_SHEAR, SLENDERNESS, CONNECTORS, *_TRUSS_MEMBER)

COMPRESSIVE_STRENGTH = Rule("compressive_strength", "Kuat tekan", "at the critical stress", clauses={2020: "Pasal E3"})
TORSIONAL_BUCKLING = Rule("torsional_buckling", "Tekuk torsi lentur", "of double angles, and of thin single ones")
ECCENTRICITY = Rule("end_eccentricity", "Eksentrisitas siku tunggal", "of an angle that is loaded through one leg")
BUILT_UP_ENDS = Rule("built_up_ends", "Sambungan ujung siku ganda", "welded, or with pretensioned bolts")
COMPRESSION = (
    *(STEEL_GRADE, SECTION, COMPRESSIVE_STRENGTH, SLENDERNESS, TORSIONAL_BUCKLING, LOCAL_BUCKLING),
    *(ECCENTRICITY, CONNECTORS, BUILT_UP_ENDS, *_TRUSS_MEMBER),
)
