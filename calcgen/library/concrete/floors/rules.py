"""The rules of the direct design method, and those of a whole floor on columns."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete.detailing import BAR_SURFACE, COVER, DURABILITY, FIRE_RESISTANCE
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.materials import MATERIAL_STRENGTH
from calcgen.library.concrete.punching.rules import (
    LATERAL_LOAD,
    MOMENT_TRANSFER,
    OPENINGS,
    PUNCHING_RULES,
    UNBALANCED_MOMENT,
)
from calcgen.library.concrete.section.rules import SHEAR_RULES, SHEAR_STRENGTH
from calcgen.library.concrete.slabs.rules import (
    BAR_CUTOFF,
    CORNER_BARS,
    MINIMUM_SLAB_STEEL,
    MINIMUM_THICKNESS,
    STRIP_RULES,
)

_METHOD = {2019: "Pasal 8.10", 1991: "Pasal 3.6.6"}
SPAN_LAYOUT = Rule(
    "span_layout",
    "Jumlah dan selisih bentang",
    "At least three spans each way, and neighbours differ by at most a third of the longer",
    clauses=_METHOD,
)
PANEL_SHAPE = Rule("panel_shape", "Rasio sisi panel", "The long side is at most twice the short", clauses=_METHOD)
COLUMN_OFFSET = Rule(
    "column_offset", "Pergeseran kolom", "A column stands at most 10% of the span off its line", clauses=_METHOD
)
LIVE_LOAD_RATIO = Rule(
    "live_load_ratio",
    "Beban hidup terhadap beban mati",
    "Uniform gravity load, of which the live is at most twice the dead; three times in 1991",
    clauses=_METHOD,
)
BEAM_STIFFNESS = Rule(
    "beam_stiffness", "Kekakuan relatif balok", "The two directions' relative stiffness is from 0.2 to 5"
)
MOMENT_DISTRIBUTION = Rule(
    "moment_distribution",
    "Pembagian momen statis",
    "Mo is shared among the sections and the strips, by the stiffness of any beams; evenly along a wall",
    clauses=_METHOD,
)
PATTERN_LOADING = Rule(
    "pattern_loading",
    "Pengaruh pola pembebanan",
    "Positive moments are raised where the live load is heavy and the columns are flexible",
    only_if=lambda code: code.floors.raises_for_pattern_loading,
    clauses={1991: "Pasal 3.6.6.10"},
)
DROP_PANEL = Rule("drop_panel", "Ukuran panel drop", "It reaches a sixth of the span, and projects a quarter of h")
CAPITAL = Rule("capital", "Ukuran kepala kolom", "Only what lies within a 45° cone counts")
BAR_EXTENSION = replace(BAR_CUTOFF, help="How far the bars of a slab without beams reach from a support")
INTEGRITY_STEEL = Rule(
    "integrity_steel",
    "Tulangan integritas",
    "The column strips' bottom bars are continuous, and two each way pass through the column's core",
    only_if=lambda code: code.floors.requires_integrity_steel,
)
CORNER_STEEL = replace(CORNER_BARS, help="Top and bottom bars at the corners of a slab whose edges are held by walls")
RIB_SIZE = Rule(
    "rib_size",
    "Ukuran dan jarak rusuk",
    "Least width, greatest depth and greatest clear spacing of the ribs",
    clauses={1991: "Pasal 3.1.11"},
)
TOPPING_THICKNESS = Rule(
    "topping_thickness",
    "Tebal pelat atas",
    "At least 50 mm and a twelfth of the ribs' clear spacing",
    clauses={1991: "Pasal 3.1.11"},
)
SOLID_HEAD = Rule("solid_head", "Lebar kepala masif", "The critical section for punching lies in solid concrete")
_SUPPORTS = Rule(
    "support_design",
    "Kekuatan kolom, dinding, dan balok penumpu",
    "The supports carry the slab's reactions and unbalanced moments",
    out_of_scope="direncanakan sebagai komponen tersendiri",
)

_CANTILEVER = Rule(
    "cantilever",
    "Kantilever di luar kolom tepi",
    "The thickness and the bars of any slab beyond the outer columns, and the moment that it adds",
    out_of_scope="direncanakan sebagai komponen tersendiri",
)

_LIMITS = (SPAN_LAYOUT, PANEL_SHAPE, COLUMN_OFFSET, LIVE_LOAD_RATIO)
_MOMENTS = (MOMENT_DISTRIBUTION, PATTERN_LOADING, UNBALANCED_MOMENT)
_OF_THE_SLAB = "ditinjau pada perencanaan tulangan dan geser pelat"
DIRECT_DESIGN_RULES = (
    *_LIMITS,
    BEAM_STIFFNESS,
    CAPITAL,
    DROP_PANEL,
    MINIMUM_THICKNESS,
    *_MOMENTS,
    Rule(
        "slab_design",
        "Lentur, geser, bukaan, dan pendetailan pelat",
        "Checked by concrete.flat_slab, or by concrete.slab_strip and concrete.punching",
        out_of_scope=_OF_THE_SLAB,
    ),
    replace(MOMENT_TRANSFER, out_of_scope=_OF_THE_SLAB),
    _SUPPORTS,
    _CANTILEVER,
    LATERAL_LOAD,
)


def _floor_rules(sizes: tuple[Rule, ...], shear: tuple[Rule, ...], least_steel: Rule) -> tuple[Rule, ...]:
    strips = (least_steel if rule is MINIMUM_SLAB_STEEL else rule for rule in STRIP_RULES)
    openings = replace(OPENINGS, help=f"{OPENINGS.help}; it interrupts at most 1/8 or 1/4 of a column strip")
    return (
        *(MATERIAL_STRENGTH, *_LIMITS, CAPITAL, *sizes, MINIMUM_THICKNESS, *_MOMENTS, *strips, MOMENT_TRANSFER),
        *(*shear, *(openings if rule is OPENINGS else rule for rule in PUNCHING_RULES)),
        *(COVER, BAR_SURFACE, DEVELOPMENT, BAR_EXTENSION, INTEGRITY_STEEL, CORNER_STEEL),
        *(_SUPPORTS, LATERAL_LOAD, DURABILITY, FIRE_RESISTANCE),
    )


FLAT_SLAB_RULES = _floor_rules(
    (DROP_PANEL,),
    (replace(SHEAR_STRENGTH, title="Kuat geser satu arah", help="The concrete alone carries the one-way shear"),),
    replace(MINIMUM_SLAB_STEEL, clauses={2019: "Tabel 8.6.1.1"}),
)
WAFFLE_SLAB_RULES = _floor_rules(
    (RIB_SIZE, TOPPING_THICKNESS, SOLID_HEAD),
    SHEAR_RULES,
    replace(MINIMUM_SLAB_STEEL, help="That of a beam in the ribs, and that of a slab in the topping", clauses={}),
)
