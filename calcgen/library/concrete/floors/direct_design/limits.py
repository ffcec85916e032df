"""The limits within which the direct design method may be used."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.frame_data import BEAMLESS, method_ref
from calcgen.library.concrete.floors.direct_design.stiffness import beam_inertia, cross_beam, inner_beam
from calcgen.library.concrete.floors.rules import (
    BEAM_STIFFNESS,
    COLUMN_OFFSET,
    LIVE_LOAD_RATIO,
    PANEL_SHAPE,
    SPAN_LAYOUT,
)

_ADVICE = "Metode perencanaan langsung tidak berlaku. {} atau gunakan metode portal ekuivalen."
_COUNTS = ("span_count", "cross_count")
_DIRECTIONS = ("searah portal", "tegak lurus portal")


@dataclass(frozen=True)
class Grid:
    """A floor's spans in m, in directions 1 and 2. `complete` is False for a direction whose count is unknown."""

    along: Sequence[float]
    across: Sequence[float]
    edge: str = "no_beams"
    complete: tuple[bool, bool] = (True, True)
    directions: tuple[str, str] = _DIRECTIONS


def _span_rules(sheet: Sheet, spans: Sequence[float], complete: bool, direction: str, number: int, ref: str) -> None:
    count, difference = f"Jumlah bentang {direction}", f"Selisih bentang bersebelahan {direction}"
    if not complete:
        finding = "Susunan bentang tidak diberikan. Harus ada sedikitnya tiga bentang menerus, dan selisih dua bentang "
        finding += "yang bersebelahan tidak boleh melebihi sepertiga bentang yang lebih panjang."
        sheet.unchecked(SPAN_LAYOUT, finding, _COUNTS[number - 1], label=f"Jumlah dan selisih bentang {direction}")
        return
    sheet.keep(f"n_{number}", len(spans)).exact = True
    sheet.check(f"n_{number} >= 3", count, ref, _ADVICE.format("Tambah jumlah bentang"), rule=SPAN_LAYOUT)
    if len(spans) < 2:
        return
    if len(set(spans)) == 1:
        sheet.verdict(True, difference, "Semua bentang sama panjang.", ref, rule=SPAN_LAYOUT)
        return
    pair = min(pairwise(spans), key=lambda pair: min(pair) / max(pair))
    long, short = f"long_{number}", f"short_{number}"
    sheet.keep(long, max(pair), unit="m", symbol="l_panjang")
    sheet.keep(short, min(pair), unit="m", symbol="l_pendek")
    sheet.check(
        f"{long} - {short} <= {long} / 3", difference, ref, _ADVICE.format("Seragamkan bentang"), rule=SPAN_LAYOUT
    )


def has_beams(sheet: Sheet, edge: str) -> bool:
    if edge in BEAMLESS:
        return False
    return edge == "beams" or bool(cross_beam(sheet, edge) or sheet.get("alpha_1") or sheet.get("alpha_2"))


def panel_stiffness(sheet: Sheet, edge: str, along: float, across: float) -> bool:
    """l1, l2, alpha_1 and alpha_2 of an interior panel, on a sheet of its own. False if a beam is unknown."""
    beams = {1: inner_beam(sheet, edge), 2: cross_beam(sheet, edge)}
    if any(not beam and f"alpha_{number}" not in sheet for number, beam in beams.items()):
        return False
    sheet.given("l1", along, unit="m", label="Bentang panel arah 1")
    sheet.given("l2", across, unit="m", label="Bentang panel arah 2")
    worked = None
    for number, beam in beams.items():
        if beam and f"alpha_{number}" not in sheet:
            if beam != worked:
                beam_inertia(sheet, "Ib", worked := beam, 2)
            sheet.let(f"alpha_{number} = 12 * Ib / (l{3 - number} * h^3)", label=f"Rasio kekakuan balok arah {number}")
    return True


def _relative_stiffness(sheet: Sheet, grid: Grid, panel: tuple[float, float]) -> float | None:
    if not panel_stiffness(sheet, grid.edge, *panel):
        return None
    if sheet["alpha_2"] == 0:
        return math.inf
    return sheet.let("r_alpha = alpha_1 * l2^2 / (alpha_2 * l1^2)", label="Kekakuan relatif balok kedua arah")


def _beam_rule(sheet: Sheet, grid: Grid, panels: Sequence[tuple[float, float]], ref: str) -> None:
    label, worst, chosen = "Kekakuan relatif balok", 0.0, panels[0]
    for panel in panels:
        ratio = _relative_stiffness(sheet.trial(), grid, panel)
        if ratio is None:
            sheet.unchecked(BEAM_STIFFNESS, "Kekakuan balok pada kedua arah tidak diberikan.", "bw", "hb")
            return
        if ratio == math.inf:
            finding = "Tidak semua arah memiliki balok. " + _ADVICE.format("Pasang balok pada kedua arah")
            sheet.verdict(False, label, finding, ref, rule=BEAM_STIFFNESS)
            return
        if ratio and max(ratio, 1 / ratio) > worst:
            worst, chosen = max(ratio, 1 / ratio), panel
    with sheet.part("beams", "Panel dengan balok") as part:
        _relative_stiffness(part, grid, chosen)
        part.check("0.2 <= r_alpha <= 5", label, ref, _ADVICE.format("Seimbangkan ukuran balok"), rule=BEAM_STIFFNESS)


def check_limits(sheet: Sheet, code: ConcreteCode, grid: Grid) -> None:
    """From qD, qL, h, any beams, and `offset`, the furthest that a column stands from its line (0 on a true grid)."""
    ref = method_ref(code)
    sheet.note("Metode ini hanya berlaku untuk beban gravitasi yang terbagi rata pada seluruh panel.")
    for index, spans in enumerate((grid.along, grid.across)):
        _span_rules(sheet, spans, grid.complete[index], grid.directions[index], index + 1, ref)
    extremes = [(max(grid.along), min(grid.across)), (min(grid.along), max(grid.across))]
    longest = max(extremes, key=lambda panel: max(panel) / min(panel))
    sheet.keep("l_long", max(longest), unit="m", symbol="l_panjang")
    sheet.keep("l_short", min(longest), unit="m", symbol="l_pendek")
    sheet.check("l_long / l_short <= 2", "Rasio sisi panel", ref, _ADVICE.format("Ubah jarak kolom"), rule=PANEL_SHAPE)
    label = "Pergeseran kolom dari sumbunya"
    if "offset" not in sheet:
        finding = "Letak kolom tidak diberikan. Pergeserannya tidak boleh melebihi 10% bentang."
        sheet.unchecked(COLUMN_OFFSET, finding, "offset", label=label)
    elif sheet["offset"] == 0:
        sheet.verdict(True, label, "Semua kolom terletak pada sumbunya.", ref, rule=COLUMN_OFFSET)
    else:
        sheet.keep("l_min", min(*grid.along, *grid.across), unit="m")
        sheet.check("offset <= 0.1 * l_min", label, ref, _ADVICE.format("Luruskan letak kolom"), rule=COLUMN_OFFSET)
    times = 3 if code.year == 1991 else 2
    advice = _ADVICE.format("Pertebal pelat")
    sheet.check(f"qL <= {times} * qD", "Beban hidup terhadap beban mati", ref, advice, rule=LIVE_LOAD_RATIO)
    if has_beams(sheet, grid.edge):
        _beam_rule(sheet, grid, extremes, ref)
