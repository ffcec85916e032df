"""The stirrups that keep compression bars from buckling.

List `beam_rules.COMPRESSION_TIES`. After `flexure`, call `tie_limits` on the same sheet. Where it returns True, the
stirrups along those bars must keep `s <= s_tie` and `legs >= legs_tie`: check both under that rule.
"""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.beam.rules import COMPRESSION_TIES
from calcgen.library.concrete.detailing import least_legs, least_tie
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import Face, lacking_layout
from calcgen.library.concrete.section.selection import Further, attempt, passes
from calcgen.library.stating import constant


def _least_legs(sheet: Sheet, face: Face) -> int:
    """Corner and alternate bars are held, and every bar if a free one would stand too far from its neighbours."""
    number, _, diameter = face.layers[0]
    if number <= 2:
        return 2
    clear = (sheet["b"] - 2 * (sheet["cover"] + sheet["stirrup"]) - number * diameter) / (number - 1)
    return least_legs(number, clear)


def tie_limits(sheet: Sheet, code: ConcreteCode, faces: Sequence[Face], flanged: bool, further: Further) -> bool:
    """Checks the stirrup's size, and records s_tie and legs_tie, if the section needs its compression bars."""
    if len(faces) == 1 or ("Mu" in sheet and passes(sheet, attempt(sheet, code, flanged, faces[0], None), further)):
        sheet.not_applicable("tulangan tekan tidak diperlukan", COMPRESSION_TIES)
        return False
    face = faces[1]
    if lacking_layout(sheet, face, COMPRESSION_TIES):
        return False
    diameters = [layer.diameter for layer in face.layers]
    least, advice = least_tie(max(diameters)), "Perbesar diameter sengkang."
    sheet.check(f"stirrup >= {least} mm", "Diameter sengkang pengikat", code.name, advice, rule=COMPRESSION_TIES)
    smallest = f"D{face.layer_suffixes[diameters.index(min(diameters))]}"
    label = "Jarak maksimum sengkang pengikat tulangan tekan"
    sheet.let(f"s_tie = min(16 * {smallest}; 48 * stirrup; b; h)", unit="mm", label=label, symbol="s_ikat")
    remark = "Batang sudut dan batang berselang ditahan kaki sengkang; batang bebas paling jauh 150 mm bersih darinya."
    constant(sheet, "legs_tie", _least_legs(sheet, face), remark, label="Jumlah kaki minimum", symbol="n_k,min")
    return True
