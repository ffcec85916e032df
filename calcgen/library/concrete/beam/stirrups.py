"""The stirrups of a whole beam, which serve its shear, its compression bars and its depth at once."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import MOST_LEGS
from calcgen.library.concrete.beam.anchorage import (
    prescribe_stirrup_hooks,
)
from calcgen.library.concrete.beam.deep import horizontal_limit
from calcgen.library.concrete.beam.rules import COMPRESSION_TIES
from calcgen.library.concrete.beam.section import (
    check_stirrup_surface,
)
from calcgen.library.concrete.beam.span import deep_stirrup_limit
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import WEAKEST_FYT, stirrup_strength
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.concrete.section.shear import SpacingLimit, is_shallow, shear
from calcgen.library.stating import constant


def _tie_compression_bars(sheet: Sheet, tied: Sequence[Sheet], free_legs: bool) -> list[SpacingLimit]:
    """One set of stirrups serves both sections. `free_legs` lets the design add legs."""
    if not tied:
        return []
    label, legs = "Jarak maksimum sengkang pengikat tulangan tekan", max(each["legs_tie"] for each in tied)
    sheet.alias("s_tie", min((each.value("s_tie") for each in tied), key=lambda value: value.number))
    if free_legs:
        remark = "Diambil agar tulangan tekan tertahan."
        constant(sheet, "legs", min(legs, MOST_LEGS), remark, label=common.LEGS.label, symbol=common.LEGS.symbol)
    advice = "Tambah kaki sengkang atau ikat silang."
    sheet.check(f"legs >= {legs:g}", "Kaki sengkang pengikat tulangan tekan", advice=advice, rule=COMPRESSION_TIES)
    return [SpacingLimit("s_tie", label, COMPRESSION_TIES)]


def _doubt_stirrup_grade(sheet: Sheet, code: ConcreteCode) -> None:
    """Stirrups that are already chosen must not pass only because their grade was assumed."""
    weakest = sheet.trial()
    weakest.keep("fyt", min(WEAKEST_FYT, sheet["fy"]), unit="MPa")
    shear(weakest, code, exempt=is_shallow(sheet))
    if sheet.ok and not weakest.ok:
        finding = f"Mutu sengkang tidak diberikan, padahal sengkang ini tidak cukup bila mutunya {WEAKEST_FYT} MPa."
        sheet.unchecked(SHEAR_STRENGTH, finding, "fyt", label="Mutu sengkang")


def deep_shear(sheet: Sheet, code: ConcreteCode, doubtful: bool) -> list[SpacingLimit]:
    fyt = "fyt_v" if "fyt_v" in sheet else "fyt"
    if doubtful and sheet["fyt"] > WEAKEST_FYT:
        fyt = f"{WEAKEST_FYT} MPa"
    fy = "fy" if sheet["fy"] <= code.greatest_fyt else f"{code.greatest_fyt:g} MPa"
    return horizontal_limit(sheet, code, "span", "Vu", fyt, fy)


def member_stirrups(sheet: Sheet, code: ConcreteCode, tied: Sequence[Sheet], free_legs: bool, doubtful: bool) -> bool:
    """Returns whether the beam is deep.

    `tied` holds the sections that need their compression bars; `doubtful` says that given stirrups have no grade.
    """
    stirrup_strength(sheet)
    if "d" not in sheet or sheet["d"] > min(sheet["d_pos"], sheet["d_neg"]):
        sheet.let("d = min(d_pos; d_neg)", unit="mm", label="Tinggi efektif untuk geser", replaces=True)
    ties = _tie_compression_bars(sheet, tied, free_legs)
    deep = deep_stirrup_limit(sheet, code, "span") if "span" in sheet else []
    shear(sheet, code, [*ties, *deep], is_shallow(sheet))
    if doubtful:
        _doubt_stirrup_grade(sheet, code)
    check_stirrup_surface(sheet, code)
    prescribe_stirrup_hooks(sheet)
    return bool(deep)
