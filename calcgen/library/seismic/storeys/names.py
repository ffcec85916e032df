"""What the storeys' names say about which of them is higher."""

import re
from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

_BASEMENT, _GROUND, _FLOOR, _ROOF = range(4)
_FLOOR_WORD = r"(?:lantai|lt|l|tingkat|story|storey|level|lv|floor|fl)"
_NUMBER = r"(-?\d{1,6}(?:[.,]\d+)?)"
_NUMERALS = (
    ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv"),
    ("satu", "dua", "tiga", "empat", "lima", "enam", "tujuh", "delapan", "sembilan", "sepuluh"),
    ("pertama", "kedua", "ketiga", "keempat", "kelima", "keenam", "ketujuh", "kedelapan", "kesembilan", "kesepuluh"),
)
_DIGITS = {word: str(number) for words in _NUMERALS for number, word in enumerate(words, 1)} | {"sebelas": "11"}
_ROOF_WORD = r"\b(atap|roof|ring ?bal|kuda|nok\b|lmr\b|rumah (lift|tangga)|ruang mesin|helipad|penthouse|tandon)"
# These may lie at any level, and their numbers may rise either way.
_UNPLACED = (
    r"\b(me[sz]+anin|parki|p ?\d|podium|kanopi|canopy|teras|bordes|belas"
    r"|(atap|dak) (rendah|bawah|garasi|carport|lob|selasar|balkon)|low(er)? roof)"
)
_RANGE = r"(\d+) *(?:-|–|s/d|s\.?d\.?|sampai|hingga|to) *(?:[a-z]+[. ]*)?(\d+)\b"


class _Level(NamedTuple):
    """Numbers are compared only within one `series`: Lantai 2 with Lt 3, but not with Elevasi 4."""

    zone: int
    number: float | None = None
    series: str = ""


def _plain(name: str) -> str:
    text = re.sub(r"[a-z]+", lambda word: _DIGITS.get(word[0], word[0]), name.lower().replace("_", " "))
    # A hyphen after a letter is no minus sign.
    return re.sub(r"(?<=[a-z])-", " ", text)


def _level(name: str) -> _Level | None:
    text = _plain(name)
    found = re.search(_NUMBER, text)
    number = float(found[0].replace(",", ".")) if found else None
    if re.search(r"\b(basement|bes[e]?men|bsmt?|b ?\d)", text):
        return _Level(_BASEMENT, None if number is None else -abs(number))
    if re.search(_UNPLACED, text):
        return None
    if floor := re.search(rf"\b{_FLOOR_WORD}[. ]*(?:ke )?{_NUMBER}", text):
        # The roof of a floor lies between that floor and the next.
        return _Level(_FLOOR, float(floor[1].replace(",", ".")) + (0.5 if re.search(_ROOF_WORD, text) else 0))
    if re.search(_ROOF_WORD, text):
        return _Level(_ROOF)
    if re.search(r"\b(dasar|ground|gf|sloof|base)\b", text):
        return _Level(_GROUND)
    if re.search(r"\blantai (atas|bawah)$", text):
        return _Level(_FLOOR, 2 if text.endswith("atas") else 1, "atas atau bawah")
    if number is not None:
        words = re.sub(rf"\b({_FLOOR_WORD}|st|nd|rd|th)\b", "", re.sub(r"[^a-z]+", " ", text))
        return _Level(_FLOOR, number, words.strip())
    # A dak is any concrete slab; with no number, it is the one above the numbered floors.
    return _Level(_ROOF) if re.search(r"\bdak\b", text) else None


def _is_above(upper: _Level | None, lower: _Level | None) -> bool:
    if upper is None or lower is None:
        return False
    if upper.zone != lower.zone:
        # A floor numbered below 1 may lie under the ground floor.
        doubtful = {upper.zone, lower.zone} == {_FLOOR, _GROUND} and (upper.number or 0) < 1
        return upper.zone > lower.zone and not doubtful
    if upper.number is None or lower.number is None:
        return False
    return upper.series == lower.series and upper.number > lower.number


def above(names: Sequence[str]) -> set[tuple[int, int]]:
    """The places (upper, lower) of every two storeys whose names show which is higher."""
    levels, places = [_level(name) for name in names], range(len(names))
    pairs = {(upper, lower) for upper, lower in permutations(places, 2) if _is_above(levels[upper], levels[lower])}
    roofs = [at for at in places if levels[at] == _Level(_ROOF)]
    return pairs or {(roof, other) for roof in roofs for other in places if levels[other] is None}


def stands_for_several(name: str) -> bool:
    """As "Lantai 2-5" does. "Lantai 1-2" may be the one storey between those floors."""
    found = re.search(rf"\b{_FLOOR_WORD}[. ]*{_RANGE}", name.lower())
    return found is not None and int(found[2]) - int(found[1]) > 1


def skipped_floors(upwards: Sequence[str]) -> list[tuple[int, int]]:
    """The place of each storey that has too few rows under it for its floor number, and the number that it lacks."""
    if any(map(stands_for_several, upwards)):
        return []
    # Lantai 1 may be the base itself, which has no row.
    skips, place, floor = [], -1, 1
    for at, name in enumerate(upwards):
        found = re.search(rf"\b{_FLOOR_WORD}[. ]*(?:ke )?(\d\d?)(?![.,]?\d)", _plain(name))
        if found and (number := int(found[1])) > floor:
            if number - floor > at - place:
                skips.append((at, number - 1))
            place, floor = at, number
        elif found and int(found[1]) == floor and place < 0:
            place = at
    return skips


def say_nothing(names: Sequence[str]) -> bool:
    return not any(re.search(r"\d|\b(atap|roof|dak)", name, re.IGNORECASE) for name in names)
