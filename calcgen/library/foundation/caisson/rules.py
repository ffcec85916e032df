"""The rules for a solid caisson of cyclopean concrete."""

from calcgen.engine.rules import Rule
from calcgen.library.foundation import soil

SAFETY_FACTOR = Rule("safety_factor", "Faktor keamanan daya dukung", "At least 2.5, and 3 under a shallow base")
EMBEDMENT = Rule("embedment", "Kedalaman untuk rumus tiang", "The pile formula is used only from four diameters deep")
SHAFT_TENSION = Rule("shaft_tension", "Badan sumuran bebas tarik", "Cyclopean concrete takes no tension")
SHAFT_COMPRESSION = Rule("shaft_compression", "Tegangan tekan badan sumuran", "At most a quarter of its strength")
RULES = (
    SAFETY_FACTOR,
    EMBEDMENT,
    soil.SOIL_BEARING,
    soil.CONTACT,
    soil.OVERTURNING,
    soil.SLIDING,
    soil.FLOTATION,
    soil.SETTLEMENT,
    SHAFT_TENSION,
    SHAFT_COMPRESSION,
    soil.DIFFERENTIAL_SETTLEMENT,
    Rule(
        "cap_and_ring",
        "Poer, tumpuan kolom, dan cincin sumuran",
        "The cap, the bearing and dowels of the column on it, and the ring that lines the pit",
        out_of_scope="direncanakan sebagai komponen tersendiri",
    ),
)
