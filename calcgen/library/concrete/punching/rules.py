"""The rules for two-way shear, which slabs and footings share."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete.detailing import BAR_SURFACE
from calcgen.library.concrete.materials import MATERIAL_STRENGTH

PUNCHING_SHEAR = Rule(
    "punching_shear",
    "Geser pons",
    "Two-way shear strength on the critical section, d/2 from the support",
    clauses={2019: "Tabel 22.6.5.2", 1991: "Pasal 3.4.11"},
)
UNBALANCED_MOMENT = Rule(
    "unbalanced_moment",
    "Momen tak seimbang pada kolom",
    "The moment that passes to the column is found, and its share γv adds to the punching stress",
)
OPENINGS = Rule("openings", "Bukaan pada pelat", "The part of a critical section that an opening shades does not count")
PUNCHING_LIMIT = Rule(
    "punching_limit", "Batas geser pons dengan sengkang", "With stirrups, the nominal stress is at most 0.5 √f'c"
)
PUNCHING_DEPTH = Rule(
    "punching_depth",
    "Tinggi efektif untuk sengkang pons",
    "Stirrups need d of at least 150 mm and 16 of their diameters",
    only_if=lambda code: code.punching.limits_depth_for_stirrups,
)
PUNCHING_SPACING = Rule(
    "punching_spacing",
    "Jarak sengkang pons",
    "Lines of stirrups are at most d/2 apart; since 2013, their legs are at most 2d apart",
)
PUNCHING_EXTENT = Rule(
    "punching_extent",
    "Jangkauan sengkang pons",
    "The concrete alone carries the shear d/2 beyond the last line, within the depth that was counted on",
)
MOMENT_TRANSFER = Rule(
    "moment_transfer",
    "Penyaluran momen ke kolom melalui lentur",
    "The top bars within c2 + 3h carry the share γf of the unbalanced moment",
    clauses={2019: "Pasal 8.4.2.3"},
)
LATERAL_LOAD = Rule(
    "lateral_load",
    "Ketentuan gempa untuk pelat tanpa balok",
    "Moments from sway, diaphragm forces, and the stirrups that storey drift calls for at a column",
    out_of_scope="ditinjau bersama sistem penahan gaya lateral",
)
STIRRUP_RULES = (PUNCHING_LIMIT, PUNCHING_DEPTH, PUNCHING_SPACING, PUNCHING_EXTENT)
# What `punching` settles, besides the surface of any stirrups.
PUNCHING_RULES = (PUNCHING_SHEAR, *STIRRUP_RULES, OPENINGS)
_WITH_THE_SLAB = "ditinjau pada perencanaan pelatnya"
SINGLE_SUPPORT_RULES = (
    MATERIAL_STRENGTH,
    UNBALANCED_MOMENT,
    *PUNCHING_RULES,
    BAR_SURFACE,
    replace(MOMENT_TRANSFER, out_of_scope=_WITH_THE_SLAB),
    Rule(
        "slab_design",
        "Lentur, geser satu arah, selimut, dan pendetailan pelat",
        "The slab's other rules, which concrete.flat_slab and concrete.waffle_slab check",
        out_of_scope=_WITH_THE_SLAB,
    ),
    LATERAL_LOAD,
)
