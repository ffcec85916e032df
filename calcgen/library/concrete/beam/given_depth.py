"""What a given effective depth says about a cover that is left out."""

import math
from collections.abc import Callable, Mapping, Sequence

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import layers_text, read_layers, read_spaced
from calcgen.library.concrete.detailing import exposure_of, least_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import Face, fitted, known_layers, real_depth
from calcgen.library.stating import supply

Procedure = Callable[[Sheet, ConcreteCode], None]
_THIN_STIRRUPS = (6, 8)


def _stirrup(sheet: Sheet) -> float:
    if "stirrups" in sheet:
        return read_spaced(sheet["stirrups"]).diameter
    return float(sheet.get("stirrup", common.USUAL_STIRRUP))


def _tried(sheet: Sheet, code: ConcreteCode, procedure: Procedure, cover: float | None) -> Sheet | None:
    """The member worked with this cover, or None if it cannot be."""
    trial = sheet.trial()
    if cover is not None:
        trial.keep("cover", cover, unit="mm")
    try:
        procedure(trial, code)
    except CalcError:
        return None
    return trial


def _cover_left(sheet: Sheet, bars: Sequence[str]) -> int:
    trial = sheet.trial()
    trial.keep("cover", 0, unit="mm")
    trial.keep("stirrup", _stirrup(sheet), unit="mm")
    faces = [Face(known_layers(sheet, name), compression=False, lumped=False) for name in bars]
    return math.floor(round(min(real_depth(trial, face) for face in faces) - float(sheet["d"]), 6))


def _passes_in_place(sheet: Sheet, trial: Sheet | None) -> bool:
    """With a cover, bars can come to lie elsewhere than the given depths put them."""
    if trial is None or not trial.ok:
        return False
    depths = {trial[name] for name in ("d", "d_pos", "d_neg") if name in trial}
    return depths == {sheet["d"]} and not any(name.startswith("d_comp") for name in trial.values)


def _fails_at_best(
    sheet: Sheet, code: ConcreteCode, procedure: Procedure, steel: Mapping[str, str], cover: float
) -> bool:
    """Whether this steel fails with any stirrup, even if a row that is too wide is meant as several layers."""
    known = "stirrup" in sheet or "stirrups" in sheet
    for thin in (None, *(() if known else _THIN_STIRRUPS)):
        best = sheet.trial()
        if thin:
            best.keep("stirrup", thin, unit="mm")
        room = sheet["b"] - 2 * (cover + _stirrup(best))
        for name, text in steel.items():
            best.keep(name, layers_text(fitted(read_layers(text), room)))
        trial = _tried(best, code, procedure, cover)
        if trial is None or trial.ok:
            return False
    return True


def cover_from_depth(sheet: Sheet, code: ConcreteCode, procedure: Procedure, *bars: str) -> None:
    """Supplies the cover that a given d leaves, if the member passes with it.

    Where the bars pass only because their cover is unknown, it supplies the least one. Otherwise the cover stays to be
    asked for. `bars` names the inputs that may give the tension bars; `procedure` works the member without this.
    """
    designing = any(name not in sheet for name in bars)
    if "d" not in sheet or "cover" in sheet or "As" in sheet or (designing and "bar" not in sheet):
        return
    cover, least = _cover_left(sheet, bars), least_cover(code, "beam", exposure_of(sheet), 0)
    if cover >= least and _passes_in_place(sheet, _tried(sheet, code, procedure, cover)):
        supply(sheet, common.COVER, cover, "menurut tinggi efektif")
        return
    uncovered = _tried(sheet, code, procedure, None)
    if uncovered is None or not uncovered.ok:
        return
    names = [*bars, *(name.replace("bars", "bars_comp") for name in bars)]
    steel = {name: uncovered[name] for name in names if name in uncovered}
    if _fails_at_best(sheet, code, procedure, steel, least) and _tried(sheet, code, procedure, least):
        supply(sheet, common.COVER, least, "terkecil yang diizinkan")
