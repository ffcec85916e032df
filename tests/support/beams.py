"""An ordinary beam, to run with a few inputs changed. Numbers are in each input's own unit."""

import math

from calcgen.engine.records import Decision, Note, flattened, phrase_text
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.beam.declaration import BEAM, BEAM_FLEXURE, BEAM_SHEAR
from calcgen.library.concrete.editions import CONCRETE
from designs import CONCRETE_CODES
from support import run_content

E2019, E2013, E2002, E1991 = CONCRETE_CODES
UNITS = {spec.name: getattr(spec, "unit", "") for module in (BEAM, BEAM_FLEXURE, BEAM_SHEAR) for spec in module.inputs}
SECTION = {"b": 300, "h": 500, "fc": 30, "fy": 420}
MEMBER = SECTION | {"fyt": 280, "span": 6000, "support": "continuous", "Mu_pos": 60, "Mu_neg": 80, "Vu": 100}
STIRRUPS = {"b": 300, "fc": 30, "fyt": 280, "Vu": 100}
A13 = math.pi / 4 * 13**2


def units_of(module):
    return {spec.name: getattr(spec, "unit", "") for spec in module.inputs}


def checked(module, code, inputs, **top):
    """An input of None is left out."""
    units = UNITS | units_of(module)
    typed = {k: v if isinstance(v, str | bool) else f"{v} {units[k]}" for k, v in inputs.items() if v is not None}
    return run_content([{"calc": "x", "use": module.name, "code": code, "with": typed}], **top)


def section(code=E2019, **inputs):
    return checked(BEAM_FLEXURE, code, SECTION | {"Mu": 50} | inputs).calcs["x"]


def beam(code=E2019, **inputs):
    return checked(BEAM, code, MEMBER | {"bar": 19} | inputs).calcs["x"]


def stirrups(code=E2019, **inputs):
    return checked(BEAM_SHEAR, code, STIRRUPS | inputs).calcs["x"]


def warned(module, inputs, **top):
    return " | ".join(warning.message for warning in checked(module, E2019, inputs, **top).warnings)


def area(number, diameter):
    return number * math.pi / 4 * diameter**2


def worked(module, inputs, code=E2019):
    """The sheet itself, to read what it prints."""
    sheet, units = Sheet(), units_of(module)
    for name, data in inputs.items():
        if data is not None:
            sheet.given(name, data, unit=units[name])
    module.procedure(sheet, CONCRETE.edition(code))
    return sheet


def printed(sheet, kind):
    return [record for record, _ in flattened(sheet.records) if isinstance(record, kind)]


def said(sheet):
    """The notes and the outcomes of decisions, as one text."""
    phrases = [each.phrase if isinstance(each, Note) else each.outcome for each in printed(sheet, Note | Decision)]
    return " | ".join(map(phrase_text, phrases))
