"""A light roof, and ways to run its members together."""

import math

from support import run_content

PPURG, SNI_2013, KG = "PPURG 1987", "SNI 1727:2013", 0.00980665
LIGHT = {"section": "C 125x50x20x2.3", "span": "5 m", "spacing": "1.2 m", "sag_rods": 2, "grade": "BJ 37"}
LIGHT |= {"slope": "15 deg", "roofing": "0.1 kN/m2"}
WIND = {"wind": "1 kN/m2", "C_windward": 0, "C_leeward": 0}
REFERRED = {"wind": "w.qz", "C_windward": "w.Cp_roof_windward", "C_leeward": "w.Cp_roof_leeward"}
BUILDING = {"V": "32 m/s", "z": "6 m", "exposure": "B", "width": "12 m", "length": "30 m", "slope": "30 deg"}
# Its velocity pressure in kN/m², at a mean roof height of 6 + 3 tan 30° m.
QH = 0.613 * 2.01 * ((6 + math.sqrt(3)) / 365.76) ** (2 / 7) * 0.85 * 32**2 / 1000
COS, SIN = math.cos(math.radians(15)), math.sin(math.radians(15))


def project(*calcs, **top):
    """Each calc is its id, its module, its inputs, and perhaps its edition."""
    return run_content([dict(zip(("calc", "use", "with", "code"), each, strict=False)) for each in calcs], **top)


def under_wind(wind, code, module="steel.purlin", inputs=LIGHT, **top):
    return project(("w", "loads.wind", wind, code), ("x", module, REFERRED | inputs), **top).calcs["x"]


def outcomes(calc, rule):
    return [check.ok for check in calc.checks if check.rule == rule]
