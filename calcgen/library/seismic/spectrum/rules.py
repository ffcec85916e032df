"""The requirements on the design spectrum."""

from calcgen.engine.rules import Rule
from calcgen.library.seismic.rules import DESIGN_CATEGORY, IMPORTANCE, RISK_CATEGORY, SPECIAL_SOIL, in_both

ASSUMED_CLASS = Rule("assumed_site_class", "Kelas situs tanpa pengukuran", "Soil that was not measured is class SE.")
SITE_COEFFICIENTS = Rule("site_coefficients", "Koefisien situs", "Fa and Fv, from the tables.", clauses=in_both("6.2"))
ACCELERATIONS = Rule(
    "design_accelerations", "Percepatan spektral desain", "Two thirds of SMS and SM1.", clauses=in_both("6.3")
)
SPECTRUM_SHAPE = Rule("design_spectrum", "Bentuk spektrum", "The branches of the spectrum.", clauses=in_both("6.4"))
_MAPS = Rule(
    "mapped_accelerations",
    "Percepatan batuan dasar",
    "Ss, S1 and TL are those of the site.",
    out_of_scope="dibaca perencana dari peta gempa",
)
SPECTRA_RULES = (SPECIAL_SOIL, SITE_COEFFICIENTS, ACCELERATIONS, SPECTRUM_SHAPE, DESIGN_CATEGORY, _MAPS)
SPECTRUM_RULES = (RISK_CATEGORY, IMPORTANCE, ASSUMED_CLASS, *SPECTRA_RULES)
