"""The search for a beam's bars. Each try is judged by the same checks that the page prints."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import MARKS, MOST_BARS, Bars
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section import demand, layout
from calcgen.library.concrete.section.capacity import design_strength
from calcgen.library.concrete.section.layout import Face
from calcgen.library.concrete.section.strain import Section, Steel

MOST_TENSION_LAYERS, MOST_COMPRESSION_LAYERS = 5, 2
# With d given and no cover, the search still ends at what the section could hold behind this little concrete.
_LEAST_EDGE = 30
# Further checks of a section and its tension face, which a design must pass too.
Further = Callable[[Sheet, Face], None]


class Attempt(NamedTuple):
    tension: Face
    compression: Face | None
    ductile: bool
    sufficient: bool
    # The scratch sheet, with the section's steel and strength.
    sheet: Sheet

    @property
    def passes(self) -> bool:
        return self.ductile and self.sufficient


class Supply:
    """The arrangements of one diameter that a face has room for."""

    def __init__(self, sheet: Sheet, code: ConcreteCode, diameter: str, most_layers: int) -> None:
        self._mark, self._diameter, self._layered = MARKS[sheet["bar_type"]], sheet[diameter], "cover" in sheet
        scratch = sheet.trial()
        if not self._layered:
            scratch.keep("cover", _LEAST_EDGE, unit="mm")
            scratch.keep("stirrup", 0, unit="mm")
        self._per_layer = min(layout.bars_per_layer(scratch, code, diameter), MOST_BARS)
        if not self._layered:
            self._per_layer = max(self._per_layer, 2)
        room = sheet["h"] / 2 - scratch["cover"] - scratch["stirrup"]
        layers = min(int((room + layout.LAYER_GAP) // (self._diameter + layout.LAYER_GAP)), most_layers)
        self.most = min(max(self._per_layer * max(layers, 1), 2), MOST_BARS) if self._per_layer >= 2 else 2

    def layers(self, number: int) -> tuple[Bars, ...]:
        per_layer = max(self._per_layer, 2) if self._layered else number
        return layout.in_layers(number, per_layer, self._mark, self._diameter)


def is_design(sheet: Sheet) -> bool:
    return "bars" not in sheet and "As" not in sheet


def _steel(sheet: Sheet, face: Face) -> list[Steel]:
    if face.layers and not face.lumped:
        return [Steel(layer.area, depth) for layer, depth in zip(face.layers, face.depths(sheet), strict=True)]
    area = sum(layer.area for layer in face.layers) or sheet[f"As{face.suffix}"]
    return [Steel(area, sheet[f"d{face.suffix}"])]


def attempt(sheet: Sheet, code: ConcreteCode, flanged: bool, tension: Face, compression: Face | None) -> Attempt:
    """Judges the bars in pure bending, without printing."""
    trial = sheet.trial()
    steel: list[Steel] = []
    for face in filter(None, (tension, compression)):
        rows = _steel(sheet, layout.within_cover(sheet, face))
        area = trial.keep(f"As{face.suffix}", sum(row.area for row in rows), unit="mm2").number
        trial.keep(f"d{face.suffix}", sum(row.area * row.depth for row in rows) / area, unit="mm")
        steel += rows
    failure = Section.beam(sheet, steel, flanged).in_pure_bending()
    trial.keep("eps_t", sheet["eps_cu"] * (steel[0].depth - failure.c) / failure.c)
    trial.keep("Mn", failure.Mx / 1e6, unit="kNm")
    trial.let("As_min = rho_min * b * d", unit="mm2")
    may_waive = demand.may_waive_minimum(sheet, is_design(sheet))
    if may_waive:
        demand.steel_for_moment(trial, code, flanged, compression is not None)
    design_strength(trial, code)
    sufficient = trial.holds("phi_Mn >= Mu") and demand.check_minimum_steel(trial, code, may_waive)
    ductile = demand.check_maximum_steel(trial, code, flanged, compression is not None)
    return Attempt(tension, compression, ductile, sufficient, trial)


def passes(sheet: Sheet, found: Attempt, further: Further | None) -> bool:
    if not found.passes or further is None:
        return found.passes
    face, trial = layout.within_cover(sheet, found.tension), found.sheet.trial()
    layout.name_layers(trial, face)
    if face.layers[1:]:
        trial.keep("As_1", face.layers[0].area, unit="mm2")
    further(trial, face)
    return trial.ok


def choose_bars(
    sheet: Sheet, code: ConcreteCode, flanged: bool, given_compression: Face | None, further: Further | None = None
) -> Attempt:
    """The fewest compression bars, then the fewest tension bars, that pass.

    Failing that, the first try that lacks only the further checks, or else the strongest ductile try.
    """
    pulled = Supply(sheet, code, "bar", MOST_TENSION_LAYERS)
    pushed = Supply(sheet, code, "bar_comp" if "bar_comp" in sheet else "bar", MOST_COMPRESSION_LAYERS)
    tension = Face((), compression=False, lumped="d" in sheet)
    lumped = "d_comp" in sheet or "cover" not in sheet
    if lumped and "d_comp" not in sheet:
        sheet = sheet.trial()
        sheet.let("d_comp = h - d", unit="mm")
    options = [given_compression]
    if given_compression is None and (not lumped or sheet["d_comp"] < sheet.get("d", sheet["h"] / 2)):
        options += [Face(pushed.layers(number), True, lumped) for number in range(2, pushed.most + 1)]

    def attempt_with(number: int, compression: Face | None) -> Attempt:
        return attempt(sheet, code, flanged, replace(tension, layers=pulled.layers(number)), compression)

    tried: list[Attempt] = []
    number = 2
    for compression in options:
        # More compression steel never calls for much less tension steel, so go on from near the last count.
        for number in range(max(number - 2, 2), pulled.most + 1):  # noqa: B020
            stacks = pulled.layers(number), compression.layers if compression else ()
            if tried and "cover" in sheet and not layout.fits_depth(sheet, *stacks):
                break
            tried.append(found := attempt_with(number, compression))
            if passes(sheet, found, further):
                while number > 2 and passes(sheet, fewer := attempt_with(number - 1, compression), further):
                    number, found = number - 1, fewer
                return found
            if not found.ductile:
                break
    strongest = max((each for each in tried if each.ductile), key=lambda each: each.sheet["phi_Mn"], default=tried[0])
    return next((each for each in tried if each.passes), strongest)
