"""The faces of a joint that its beams confine, and the factor on its strength."""

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules
from calcgen.library.concrete.frames.shared import source
from calcgen.library.stating import constant

CONFINEMENTS = {
    "four": "terkekang pada keempat sisi",
    "three": "terkekang pada tiga sisi",
    "opposite": "terkekang pada dua sisi yang berlawanan",
    "other": "kasus lainnya",
}
_GAMMA = {"four": 1.7, "three": 1.2, "opposite": 1.2, "other": 1.0}
_OUTCOMES = "Balok ini mengekang join.", "Balok ini terlalu sempit untuk mengekang join."


def _case(along: int, across: int) -> str:
    return {4: "four", 3: "three"}.get(along + across, "opposite" if 2 in (along, across) else "other")


def _along(sheet: Sheet, interior: bool) -> tuple[int, int]:
    """The faces that the beams along the sway are known to confine, and those that they may confine."""
    beams = 2 if interior else 1
    if "bb" not in sheet:
        return 0, beams
    covered = "bb"
    if sheet.get("offset") and sheet.holds("offset + bb / 2 > bc / 2"):
        covered = "(bb + bc) / 2 - offset"
    wide = sheet.decide(f"{covered} >= 0.75 * bc", "Kekangan balok searah gaya geser", *_OUTCOMES)
    return (beams, beams) if wide else (0, 0)


def _across(sheet: Sheet) -> tuple[int, int]:
    """As `_along`, for the transverse beams."""
    known, possible = int(sheet.get("transverse_beams", 0)), int(sheet.get("transverse_beams", 2))
    if "confinement" not in sheet and not known:
        sheet.note("Tidak ada balok transversal yang diperhitungkan.")
        return 0, 0
    if "confinement" not in sheet and "bt" not in sheet:
        raise CalcError("the transverse beams need a width", "add bt: ... mm", about="transverse_beams")
    if "bt" not in sheet or not possible:
        return 0, possible
    return (known, possible) if sheet.decide("bt >= 0.75 * hc", "Kekangan balok transversal", *_OUTCOMES) else (0, 0)


def _confinement(sheet: Sheet, interior: bool) -> str:
    known, possible = map(_case, _along(sheet, interior), _across(sheet))
    case: str = sheet.get("confinement", known)
    if _GAMMA[case] > _GAMMA[possible]:
        message = f"these beams cannot give the confinement '{case}', so '{possible}' is used"
        sheet.warn(message, "leave confinement out, or check position and the beams' widths", "confinement")
        sheet.note("Kekangan yang diberikan tidak mungkin dicapai oleh balok yang ada, sehingga diturunkan.")
        case = possible
    if _GAMMA[case] > _GAMMA[known]:
        missing = [name for name in ("bb", "transverse_beams", "bt") if name not in sheet]
        finding = "Kekangan yang dipakai belum dapat dibuktikan dengan jumlah dan lebar balok."
        sheet.unchecked(rules.CONFINED_FACES, finding, *missing)
    else:
        sheet.applied(rules.CONFINED_FACES, "menurut jumlah dan lebar balok")
    return case


def strength_factor(sheet: Sheet, code: ConcreteCode, interior: bool) -> str:
    """Records gamma, and returns the key of its case."""
    case = _confinement(sheet, interior)
    sheet.table(
        "Faktor kuat geser join",
        [Column("Kekangan oleh balok"), Column("Faktor", "gamma", decimals=1)],
        [[words.capitalize(), _GAMMA[key]] for key, words in CONFINEMENTS.items()],
        [(list(CONFINEMENTS).index(case), 1)],
        source(code, rules.CONFINED_FACES),
    )
    constant(sheet, "gamma", _GAMMA[case], label="Faktor kuat geser join")
    return case
