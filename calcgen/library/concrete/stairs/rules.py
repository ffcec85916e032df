"""The rules for a flight's steps, its slab and its landing beam."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete.beam.rules import AXIAL_FORCE, BEAM_RULES, SEISMIC_DETAILING, TORSION
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.concrete.slabs.rules import ANCHORAGE_RULES, MINIMUM_THICKNESS, SECTION_RULES
from calcgen.library.concrete.torsion.rules import OF_TORSION_STEEL, THRESHOLD
from calcgen.library.loads.rules import CONCENTRATED

STEPS_FIT = Rule("steps_fit", "Kesesuaian anak tangga", "Equal steps fill the rise and the run")
RISER_HEIGHT = Rule("riser_height", "Tinggi tanjakan", "The riser is at most riser_max")
PACE = Rule("pace", "Panjang langkah", "Two risers and a tread make a comfortable pace")
SLOPE = Rule("slope", "Kemiringan tangga", "The slope is at most slope_max")
STEP_RULES = (
    STEPS_FIT,
    RISER_HEIGHT,
    PACE,
    SLOPE,
    Rule(
        "egress",
        "Lebar, ruang bebas, dan pegangan tangga",
        "Width, headroom, handrails and the rules for fire escapes",
        out_of_scope="ditetapkan dalam rancangan arsitektur",
    ),
)
THRUST = replace(AXIAL_FORCE, title="Gaya aksial", help="The force along the flight is under 0.1 f'c Ag")
INSIDE_CORNER = Rule(
    "inside_corner", "Tulangan pada sudut dalam", "Bars in tension cross at an inside corner, and are not bent round it"
)
POINT_LOAD = replace(CONCENTRATED, help="A point load on a tread, instead of the uniform live load")
TORSION_RULES = (THRESHOLD, *OF_TORSION_STEEL)
_OF_THE_SLAB = (
    *STEP_RULES,
    MINIMUM_THICKNESS,
    POINT_LOAD,
    *SECTION_RULES,
    SHEAR_STRENGTH,
    THRUST,
    *ANCHORAGE_RULES,
    INSIDE_CORNER,
    replace(
        SEISMIC_DETAILING,
        title="Pengaruh gempa",
        help="The forces that the building's drift puts into the stair",
        out_of_scope="bagian dari analisis bangunan",
    ),
)
# The landing beam shares the slab's other rules, which are matched by id.
_TAKEN = {rule.id for rule in (*_OF_THE_SLAB, TORSION)}
_FURTHER = (*(rule for rule in BEAM_RULES if rule.id not in _TAKEN), *TORSION_RULES)
BEAM_ONLY_RULES = tuple(rule for rule in _FURTHER if not rule.out_of_scope)
STAIR_RULES = (*_OF_THE_SLAB, *_FURTHER)
