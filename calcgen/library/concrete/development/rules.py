"""The rules for the development and splicing of one bar."""

from calcgen.engine.rules import Rule
from calcgen.library.concrete.detailing import BAR_SURFACE
from calcgen.library.concrete.materials import MATERIAL_STRENGTH

DEVELOPMENT = Rule(
    "development",
    "Panjang penyaluran tulangan",
    "Bars reach their development length, straight or hooked, beyond the critical section",
)
LAP_LENGTH = Rule("lap_length", "Panjang sambungan lewatan", "Length of a lap; no bar over 36 mm is lapped")
LAP_CLASS = Rule(
    "lap_class", "Kelas sambungan lewatan", "A shorter class needs spare steel, or few bars lapped at once"
)
LAP_OFFSET = Rule("lap_offset", "Jarak antarbatang yang dilewatkan", "Lapped bars that do not touch lie close together")
BAR_POSITION = Rule("bar_position", "Letak tulangan", "A bar over more than 300 mm of fresh concrete needs more length")
CONFINEMENT = Rule(
    "bar_confinement", "Selimut dan jarak batang", "cb is at least what the least cover and clear spacing leave"
)
HOOK = Rule("standard_hook", "Kait standar", "Bend and tail of a hook, and ties round one with little cover")
RULES = (
    MATERIAL_STRENGTH,
    BAR_SURFACE,
    DEVELOPMENT,
    LAP_LENGTH,
    LAP_CLASS,
    LAP_OFFSET,
    BAR_POSITION,
    CONFINEMENT,
    HOOK,
    Rule(
        "cutoff_points",
        "Letak pemutusan dan sambungan",
        "Where bars may end or be lapped",
        out_of_scope="ditetapkan pada komponen strukturnya",
    ),
    Rule(
        "seismic_anchorage",
        "Penyaluran pada rangka pemikul momen khusus",
        "Longer anchorage within the joints of special frames; see concrete.joint",
        out_of_scope="diperiksa pada hubungan balok-kolom",
    ),
)
