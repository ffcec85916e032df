"""What one cell holds: a number, however it was typed, or a text."""

import math
import re
from collections.abc import Callable, Sequence
from unicodedata import normalize

from calcgen.engine.numbers import NUMBER_PATTERN, DecimalMark, in_full, read_number
from calcgen.engine.values import Value
from calcgen.errors import CalcError, nearest, suggest
from calcgen.project.nodes import Scalar, Source

# Either mark could be the decimal mark or the thousands mark.
AMBIGUOUS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])")
_NUMBER = re.compile(rf"([+-]?) ?({NUMBER_PATTERN})")
_GROUP_GAP = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "‑": "-", "\u200b": None, "\ufeff": None, "\u00ad": None})
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


class Cell(Scalar):
    """Stands where a typed scalar would, but is never read as a formula or a reference."""

    value: Value
    # The file, sheet and row, for messages.
    place: str
    # The same in Indonesian, for the report; empty where a note says it for the whole row.
    origin: str
    # False if `origin` names no governing row, as for a size that the model gives.
    governs = True

    @classmethod
    def of(cls, text: str, value: Value, source: Source, line: int, place: str, origin: str = "") -> "Cell":
        cell = str.__new__(cls, text)
        cell.source, cell.line, cell.value, cell.place, cell.origin = source, line, value, place, origin
        return cell

    def holding(self, value: Value, origin: str = "") -> "Cell":
        text = f"{in_full(value.data)} {value.unit.text}".strip() if value.is_number else str(value.data)
        return Cell.of(text, value, self.source, self.line, self.place, origin)

    def number(self) -> Value:
        if not self.value.is_number:
            raise not_a_number(self.place, self)
        return self.value


def not_a_number(place: str, text: str) -> CalcError:
    found = f"'{text[:60]}' is not a number" if text else "the cell is empty"
    return CalcError(f"{place}: {found}", "type a number in this cell")


def text_of(raw: object) -> str:
    """The same for 12, 12.0 and "12 "."""
    return (
        in_full(raw) if isinstance(raw, float) else " ".join(normalize("NFC", str(raw)).translate(_FULL_WIDTH).split())
    )


def identity(text: str) -> str:
    """What two spellings of one id share."""
    return re.sub(r"^(\d+)\.0$", r"\1", " ".join(text.translate(_TYPOGRAPHY).casefold().split()))


def suggest_name(name: str, known: Sequence[str], otherwise: str = "") -> str:
    """A member may be named from its other end. A name that differs only in its number is no misspelling."""
    turned = identity("-".join(reversed(name.split("-"))))
    if found := next((each for each in known if identity(each) == turned), None):
        return f"did you mean '{found}'?"
    near = nearest(name, known)
    if near and re.sub(r"\d+", "0", identity(near)) == re.sub(r"\d+", "0", identity(name)):
        return otherwise or "use one of: " + ", ".join(known[:40])
    return suggest(name, known, otherwise)


def k_grade(text: str) -> int | None:
    """250 for the concrete grade K-250, K250 or k 250."""
    found = re.fullmatch(r"(?i)k ?[-.]? ?([0-9]{2,4})", text_of(text).translate(_TYPOGRAPHY))
    return int(found[1]) if found else None


def numeral(raw: object) -> re.Match[str] | None:
    """The sign and the digits, if the cell is written like a number."""
    text = _GROUP_GAP.sub("", text_of(raw).translate(_TYPOGRAPHY)).removeprefix("'")
    return _NUMBER.fullmatch(text)


def number_in(raw: object, mark: Callable[[], str]) -> float:
    """NaN for a cell that is no number. `mark` gives the decimal mark, and is asked only when that matters."""
    if isinstance(raw, float | int) and not isinstance(raw, bool):
        return float(raw)
    match = numeral(raw) if isinstance(raw, str) else None
    if not match:
        return math.nan
    sign, digits = match.groups()
    decimal = mark() if AMBIGUOUS.fullmatch(digits) else "."
    if not decimal:
        return math.nan
    try:
        return float(sign + read_number(digits, DecimalMark.COMMA if decimal == "," else DecimalMark.POINT))
    except CalcError:
        return math.nan


def marks_in(text: str) -> set[str]:
    """The decimal marks that the unambiguous numbers among these cells use. The cells are joined by NUL."""
    marks = set()
    for mark, other in (".,", ",."):
        this, that = re.escape(mark), re.escape(other)
        telling = (
            rf"\d+{this}(?:\d{{1,2}}|\d{{4,}})|(?:0|\d{{4,}}){this}\d+|\d+{this}\d+[eE][+-]?\d+"
            rf"|\d+(?:{that}\d{{3}})+{this}\d+|\d{{1,3}}(?:{that}\d{{3}}){{2,}}"
        )
        if re.search(rf"\x00\s*[-+−–]?(?:{telling})\s*\x00", f"\0{text}\0"):
            marks.add(mark)
    return marks
