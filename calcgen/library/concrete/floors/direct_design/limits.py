"""The limits within which the direct design method may be used."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.direct_design.stiffness import has_beams, panel_stiffness
from calcgen.library.concrete.floors.rules import (
    BEAM_STIFFNESS,
    COLUMN_OFFSET,
    LIVE_LOAD_RATIO,
    PANEL_SHAPE,
    SPAN_LAYOUT,
)

_ADVICE = "Metode perencanaan langsung tidak berlaku. {} atau gunakan metode portal ekuivalen."
_COUNTS = ("span_count", "cross_count")


@dataclass(frozen=True)
class Bays:
    """A floor's spans in m, in directions 1 and 2. `complete` is False for a direction whose count is unknown."""

    along: Sequence[float]
    across: Sequence[float]
    edge: str
    complete: tuple[bool, bool] = (True, True)
    directions: tuple[str, str] = ("searah portal", "tegak lurus portal")


def _span_rules(sheet: Sheet, spans: Sequence[float], complete: bool, direction: str, number: int, ref: str) -> None:
    count, difference = f"Jumlah bentang {direction}", f"Selisih bentang bersebelahan {direction}"
    if not complete:
        finding = "Susunan bentang tidak diberikan. Harus ada sedikitnya tiga bentang menerus, dan selisih dua bentang "
        finding += "yang bersebelahan tidak boleh melebihi sepertiga bentang yang lebih panjang."
        sheet.unchecked(SPAN_LAYOUT, finding, _COUNTS[number - 1], label=f"Jumlah dan selisih bentang {direction}")
        return
    along = sheet.indexed(number)
    sheet.keep(along.name("n_i"), len(spans)).exact = True
    along.check("n_i >= 3", count, ref, _ADVICE.format("Tambah jumlah bentang"), rule=SPAN_LAYOUT)
    if len(spans) < 2:
        return
    if len(set(spans)) == 1:
        sheet.verdict(True, difference, "Semua bentang sama panjang.", ref, rule=SPAN_LAYOUT)
        return
    pair = min(pairwise(spans), key=lambda pair: min(pair) / max(pair))
    sheet.keep(along.name("long_i"), max(pair), unit="m", symbol="l_panjang")
    sheet.keep(along.name("short_i"), min(pair), unit="m", symbol="l_pendek")
    advice = _ADVICE.format("Seragamkan bentang")
    along.check("long_i - short_i <= long_i / 3", difference, ref, advice, rule=SPAN_LAYOUT)


def _beam_rule(sheet: Sheet, edge: str, panels: Sequence[tuple[float, float]], ref: str) -> None:
    """Checks the panel whose relative stiffness is furthest from 1."""
    label, worst, chosen = "Kekakuan relatif balok", 0.0, panels[0]
    relative = "r_alpha = alpha_1 * l2^2 / (alpha_2 * l1^2)"
    for panel in panels:
        if not panel_stiffness(trial := sheet.trial(), edge, *panel):
            sheet.unchecked(BEAM_STIFFNESS, "Kekakuan balok pada kedua arah tidak diberikan.", "bw", "hb")
            return
        if trial["alpha_2"] == 0:
            finding = "Tidak semua arah memiliki balok. " + _ADVICE.format("Pasang balok pada kedua arah")
            sheet.verdict(False, label, finding, ref, rule=BEAM_STIFFNESS)
            return
        if (ratio := trial.let(relative)) and max(ratio, 1 / ratio) > worst:
            worst, chosen = max(ratio, 1 / ratio), panel
    with sheet.part("beams", "Panel dengan balok") as part:
        panel_stiffness(part, edge, *chosen)
        part.let(relative, label="Kekakuan relatif balok kedua arah")
        part.check("0.2 <= r_alpha <= 5", label, ref, _ADVICE.format("Seimbangkan ukuran balok"), rule=BEAM_STIFFNESS)


def check_limits(sheet: Sheet, code: ConcreteCode, bays: Bays) -> None:
    """Reads qD, qL, h, any beams, and `offset`, the furthest that a column stands from its line."""
    ref = code.ref("direct_design")
    sheet.note("Metode ini hanya berlaku untuk beban gravitasi yang terbagi rata pada seluruh panel.")
    for index, spans in enumerate((bays.along, bays.across)):
        _span_rules(sheet, spans, bays.complete[index], bays.directions[index], index + 1, ref)
    extremes = [(max(bays.along), min(bays.across)), (min(bays.along), max(bays.across))]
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
        sheet.keep("l_min", min(*bays.along, *bays.across), unit="m")
        sheet.check("offset <= 0.1 * l_min", label, ref, _ADVICE.format("Luruskan letak kolom"), rule=COLUMN_OFFSET)
    edition, advice = sheet.using(times=code.floors.greatest_live_to_dead), _ADVICE.format("Pertebal pelat")
    edition.check("qL <= times * qD", "Beban hidup terhadap beban mati", ref, advice, rule=LIVE_LOAD_RATIO)
    if has_beams(sheet, bays.edge):
        _beam_rule(sheet, bays.edge, extremes, ref)
