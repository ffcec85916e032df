"""What SNI 1729 and the loading standard require of each member of a steel roof."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.loads.rules import MEMBER_DESIGN, PONDING

STEEL_GRADE = Rule("steel_grade", "Mutu baja", "the strengths are given, and not assumed")
SECTION = Rule("section_properties", "Sifat penampang", "no better than those of the section that is named")
_DURABILITY = Rule(
    "durability",
    "Ketahanan terhadap korosi, kebakaran, dan fatik",
    "corrosion, fire and fatigue",
    out_of_scope="diatur dalam spesifikasi tersendiri",
)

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
    _DURABILITY,
)

TENSILE_YIELD = Rule("tensile_yield", "Leleh tarik", "on the gross area", clauses={2020: "Pasal D2"})
TENSILE_RUPTURE = Rule("tensile_rupture", "Putus tarik", "on the effective net area", clauses={2020: "Pasal D2"})
BLOCK_SHEAR = Rule("block_shear", "Geser blok", "along the line of bolts")
SLENDERNESS = Rule("slenderness", "Kelangsingan batang", "300 in tension and 200 in compression")
CONNECTORS = Rule("connector_spacing", "Jarak pelat kopel", "between the two angles of a built-up member")
TENSION = (STEEL_GRADE, SECTION, TENSILE_YIELD, TENSILE_RUPTURE, BLOCK_SHEAR, SLENDERNESS, CONNECTORS, *_TRUSS_MEMBER)

COMPRESSIVE_STRENGTH = Rule("compressive_strength", "Kuat tekan", "at the critical stress", clauses={2020: "Pasal E3"})
TORSIONAL_BUCKLING = Rule("torsional_buckling", "Tekuk torsi lentur", "of double angles, and of thin single ones")
LOCAL_BUCKLING = Rule("local_buckling", "Tekuk lokal", "the width of each element over its thickness")
ECCENTRICITY = Rule("end_eccentricity", "Eksentrisitas siku tunggal", "of an angle that is loaded through one leg")
BUILT_UP_ENDS = Rule("built_up_ends", "Sambungan ujung siku ganda", "welded, or with pretensioned bolts")
COMPRESSION = (
    *(STEEL_GRADE, SECTION, COMPRESSIVE_STRENGTH, SLENDERNESS, TORSIONAL_BUCKLING, LOCAL_BUCKLING),
    *(ECCENTRICITY, CONNECTORS, BUILT_UP_ENDS, *_TRUSS_MEMBER),
)

ROOF_LIVE = Rule("roof_live_load", "Beban hidup atap merata", "Lr of SNI 1727, or the rain of PPURG, at the least")
WORKER = Rule("concentrated_live_load", "Beban pekerja", "at least 0.89 kN, or 100 kg under PPURG")
WIND = Rule("wind_load", "Beban angin", "at strength level, and no less than the loading standard's minimum")

FLEXURE = Rule("flexural_strength", "Lentur dua arah", "the elastic stress under every combination")
LATERAL_BUCKLING = Rule("lateral_torsional_buckling", "Tekuk torsi lateral", "of the free flange, under uplift")
SHEAR = Rule("shear_strength", "Kuat geser", "of the web at a support")
DEFLECTION = Rule("deflection", "Lendutan", "under dead and roof live load, and under wind")
RESTRAINT = Rule("torsional_restraint", "Puntir dan tekuk lipat badan", "prevented by the fixings that are prescribed")
ROOF_PONDING = replace(PONDING, only_if=None)
PURLIN = (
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
    _DURABILITY,
)

THREAD = Rule("thread_rupture", "Putus pada ulir", "0.75 fu on the rod's nominal area")
RIDGE_TIE = Rule("ridge_tie", "Batang pengikat di bubungan", "the level tie between the two ridge purlins")
SAG_ROD = (STEEL_GRADE, ROOF_LIVE, WORKER, TENSILE_YIELD, THREAD, RIDGE_TIE, _DURABILITY)

DEAD_LOAD = Rule("dead_load", "Beban mati", "roofing, ceiling, purlins and the truss itself")
TRUSS_LOADS = (
    *(DEAD_LOAD, ROOF_LIVE, WORKER, WIND, MEMBER_DESIGN),
    Rule(
        "overhang",
        "Momen tritisan dan angin di bawahnya",
        "the overhang as a cantilever",
        out_of_scope="ditinjau pada batang tritisan",
    ),
)
