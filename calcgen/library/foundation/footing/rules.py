"""The rules for an isolated footing."""

from dataclasses import replace

from calcgen.engine.rules import Rule
from calcgen.library.concrete.detailing import BAR_SURFACE, COVER, DURABILITY
from calcgen.library.concrete.development.rules import DEVELOPMENT
from calcgen.library.concrete.materials import MATERIAL_STRENGTH
from calcgen.library.concrete.punching.rules import PUNCHING_SHEAR
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.concrete.slabs.rules import STRIP_RULES
from calcgen.library.foundation import soil

LEAST_DEPTH = Rule(
    "minimum_thickness", "Tebal minimum telapak", "At least 150 mm of concrete lies above the bottom bars"
)
EFFECTIVE_DEPTH = Rule("effective_depth", "Tinggi efektif", "A given d fits within the thickness, cover and bars")
CENTRAL_BAND = Rule("central_band", "Tulangan jalur tengah", "A rectangle's short bars gather under the column")
BEARING = Rule("bearing_strength", "Kuat tumpu", "The footing's concrete bears the column's load")
DOWELS = Rule("dowels", "Stek kolom", "Dowels carry the excess bearing, moment and shear, and fit within the column")
DOWEL_DEVELOPMENT = Rule(
    "dowel_development",
    "Penanaman stek",
    "Dowels develop above the bottom bars, and lap with the column's bars",
    clauses={2019: "Pasal 16.3.5"},
)
RULES = (
    soil.SOIL_BEARING,
    replace(soil.CONTACT, help="The whole base presses on the soil under dead load, and half of it under any load"),
    soil.OVERTURNING,
    soil.SLIDING,
    soil.FLOTATION,
    soil.SETTLEMENT,
    MATERIAL_STRENGTH,
    replace(COVER, help="Least cover against soil, or over a blinding layer"),
    LEAST_DEPTH,
    EFFECTIVE_DEPTH,
    replace(SHEAR_STRENGTH, title="Geser satu arah", help="The concrete alone carries the shear at d from the column"),
    PUNCHING_SHEAR,
    *(replace(rule, clauses={}) if rule.id == "minimum_steel" else rule for rule in STRIP_RULES),
    CENTRAL_BAND,
    BAR_SURFACE,
    DEVELOPMENT,
    BEARING,
    DOWELS,
    DOWEL_DEVELOPMENT,
    soil.DIFFERENTIAL_SETTLEMENT,
    Rule(
        "seismic_foundation",
        "Gaya aksial akibat angin atau gempa, pendetailan gempa, dan balok pengikat",
        "Axial force from wind or earthquake, seismic detailing, and the ties between footings",
        out_of_scope="termasuk perencanaan sistem pemikul gaya lateral",
    ),
    DURABILITY,
)

# Groups of rules that tell the search for a size what to change when they fail.
OF_PLAN = {DEVELOPMENT.id, soil.OVERTURNING.id}
OF_SHEAR = {SHEAR_STRENGTH.id, PUNCHING_SHEAR.id}
OF_DOWELS = {DOWELS.id, DOWEL_DEVELOPMENT.id}
OF_MATERIALS = {BAR_SURFACE.id, BEARING.id, MATERIAL_STRENGTH.id}
