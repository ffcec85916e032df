"""The rules that the shared procedures for bending and one-way shear settle.

A module that calls one of them lists its rules, and may add rules of its own:

| Procedure | Settles |
|---|---|
| `material_limits`, `material_constants`, `flexure_constants` | `materials.MATERIAL_STRENGTH` |
| `flexure` | `FLEXURE_RULES` |
| `check_minimum_steel`, `check_maximum_steel`, `check_width` | `MINIMUM_STEEL`, `MAXIMUM_STEEL`, `BAR_SPACING` |
| `shear`, `further_stirrups` | `SHEAR_RULES` |
| `check_section_size`, `check_strength` | `SHEAR_SECTION`, `SHEAR_STRENGTH` |

`concrete_shear`, `spacing_limits`, `steel_for_moment`, `nominal_moment` and `effective_flange` settle none. Rules are
matched by id, so a member with other clauses or another title may list `replace(RULE, clauses=...)` instead.
"""

from calcgen.engine.rules import Rule

FLEXURAL_STRENGTH = Rule("flexural_strength", "Kuat lentur", "φMn is at least Mu")
MINIMUM_STEEL = Rule(
    "minimum_steel",
    "Tulangan minimum",
    "Least tension steel, or a third more than the moment needs",
    clauses={2019: "Pasal 9.6.1.2", 2013: "Pasal 10.5"},
)
MAXIMUM_STEEL = Rule(
    "maximum_steel",
    "Tulangan maksimum",
    "The tension strain is at least 0.004; before 2013, the steel is at most 0.75 of the balanced amount",
    clauses={1991: "Pasal 3.3.3"},
)
BAR_SPACING = Rule(
    "bar_spacing",
    "Jarak bersih antartulangan",
    "The bars fit, with the least clear distance between bars and between layers",
    clauses={2019: "Pasal 25.2.1"},
)
FLEXURE_RULES = (FLEXURAL_STRENGTH, MINIMUM_STEEL, MAXIMUM_STEEL, BAR_SPACING)
FLANGE_WIDTH = Rule(
    "flange_width",
    "Lebar efektif sayap",
    "The width that counts is limited by the flange's thickness, the span and the spacing of the beams",
    clauses={2019: "Tabel 6.3.2.1", 1991: "Pasal 3.1.10"},
)

SHEAR_STRENGTH = Rule("shear_strength", "Kuat geser", "φVn is at least Vu, with the caps on √f'c and fyt")
SHEAR_SECTION = Rule(
    "shear_section",
    "Ukuran penampang terhadap geser",
    "The stirrups' share of the shear is no more than the web can take",
    clauses={2019: "Pasal 22.5.1.2"},
)
MINIMUM_STIRRUPS = Rule(
    "minimum_stirrups",
    "Luas sengkang minimum",
    "Least area of stirrups, where Vu is above half of φVc",
    clauses={2019: "Pasal 9.6.3.3"},
)
STIRRUP_SPACING = Rule(
    "stirrup_spacing",
    "Jarak sengkang",
    "At most d/2 and 600 mm, or half of that under high shear; at least 50 mm, so that concrete can be placed",
    clauses={2019: "Tabel 9.7.6.2.2"},
)
SHEAR_RULES = (SHEAR_STRENGTH, SHEAR_SECTION, MINIMUM_STIRRUPS, STIRRUP_SPACING)
