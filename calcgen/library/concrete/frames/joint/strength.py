"""The shear strength of a joint: its effective width, and the faces that its beams confine."""

from calcgen.engine.records import Column
from calcgen.engine.sheet import N_MM, Branches, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames.joint import rules
from calcgen.library.concrete.frames.joint.demand import check_least_shear
from calcgen.library.stating import constant

CONFINEMENTS = {
    "four": "terkekang pada keempat sisi",
    "three": "terkekang pada tiga sisi",
    "opposite": "terkekang pada dua sisi yang berlawanan",
    "other": "kasus lainnya",
}
_GAMMA = {"four": 1.7, "three": 1.2, "opposite": 1.2, "other": 1.0}
_OUTCOMES = "Balok ini mengekang join.", "Balok ini terlalu sempit untuk mengekang join."


def effective_width(sheet: Sheet, code: ConcreteCode, widths: Branches) -> None:
    """Settles bj, which never exceeds the width that `widths` gives. Without bb, that is only an upper bound."""
    name = "bj_max" if "bj" in sheet else "bj"
    label = "Batas lebar efektif join" if "bj" in sheet else "Lebar efektif join"
    sheet.cases(name, widths, unit="mm", label=label, ref=code.name)
    if name == "bj":
        sheet.applied(rules.JOINT_WIDTH, "dari ukuran balok dan kolom")
    elif not sheet.holds("bj <= bj_max"):
        message = f"bj exceeds the {sheet['bj_max']:g} mm that the beam and column allow, so that is used"
        sheet.warn(message, "leave bj out", "bj")
        sheet.note("Lebar efektif yang diberikan melampaui batas itu, sehingga batas itulah yang dipakai.")
        sheet.let("bj = bj_max", unit="mm", label="Lebar efektif join", replaces=True)
        sheet.applied(rules.JOINT_WIDTH, "dibatasi oleh ukuran balok dan kolom")
    else:
        finding = "Lebar yang diberikan, {=bj}, tidak melampaui batas itu."
        sheet.verdict(True, "Lebar efektif join", finding, code.name, rule=rules.JOINT_WIDTH)
    if "bb" not in sheet:
        sheet.unchecked(rules.JOINT_WIDTH, "Lebar balok, yang ikut membatasi {$bj}, tidak diberikan.", "bb")


def _case(along: int, across: int) -> str:
    return {4: "four", 3: "three"}.get(along + across, "opposite" if 2 in (along, across) else "other")


def _along(sheet: Sheet, interior: bool) -> tuple[int, int]:
    """The faces that the beams along the sway are known to confine, and those that they may confine."""
    beams = 2 if interior else 1
    if "bb" not in sheet:
        return 0, beams
    overhangs = sheet.get("offset") and sheet.holds("offset + bb / 2 > bc / 2")
    covers = "(bb + bc) / 2 - offset >= 0.75 * bc" if overhangs else "bb >= 0.75 * bc"
    wide = sheet.decide(covers, "Kekangan balok searah gaya geser", *_OUTCOMES)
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


def _width(sheet: Sheet) -> str:
    """The formula for bj."""
    if sheet.get("offset"):
        if sheet.number("bc - 2 * offset", "mm") > 0:
            return "min(bc - 2 * offset; bb + hc)" if "bb" in sheet else "bc - 2 * offset"
        if "bj" not in sheet:
            raise CalcError("the beam's axis lies outside the column", "give an offset below bc / 2", about="offset")
        sheet.check("offset < bc / 2", "Letak sumbu balok", advice="Perlebar kolom.", rule=rules.JOINT_WIDTH)
    return "min(bc; bb + hc)" if "bb" in sheet else "bc"


def check_strength(sheet: Sheet, code: ConcreteCode, interior: bool) -> bool:
    """Returns whether beams confine all four faces."""
    effective_width(sheet, code, [(None, _width(sheet))])
    sheet.let("Aj = bj * hc", unit="mm2", label="Luas efektif join")
    case, ref = _confinement(sheet, interior), code.ref(rules.JOINT_SHEAR)
    sheet.table(
        "Faktor kuat geser join",
        [Column("Kekangan oleh balok"), Column("Faktor", "gamma", decimals=1)],
        [[words.capitalize(), _GAMMA[key]] for key, words in CONFINEMENTS.items()],
        [(list(CONFINEMENTS).index(case), 1)],
        code.ref(rules.CONFINED_FACES),
    )
    constant(sheet, "gamma", _GAMMA[case], label="Faktor kuat geser join")
    sheet.let("Vn = gamma * sqrt(fc) * Aj", unit="kN", empirical=N_MM, label="Kuat geser nominal join", ref=ref)
    constant(sheet, "phi", 0.85, label="Faktor reduksi kekuatan geser join", ref=code.name)
    sheet.let("phi_Vn = phi * Vn", unit="kN", label="Kuat geser rencana join")
    advice = "Perbesar kolom atau naikkan mutu beton."
    sheet.check("phi_Vn >= Vjh", "Kuat geser join", ref, advice, rule=rules.JOINT_SHEAR)
    check_least_shear(sheet, "phi_Vn >= Vjh_least", rules.JOINT_SHEAR)
    return case == "four"
