"""The section that a column's inputs describe, and the limits on its cover and bars.

A special frame's column uses the checks of cover and spacing too, so their `bar` names the diameter of the bars.
"""

import math

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import read_layers, read_spaced
from calcgen.library.concrete.column import inputs, rules
from calcgen.library.concrete.column.strength import Strength
from calcgen.library.concrete.common import BAR
from calcgen.library.concrete.detailing import check_cover, exposure_of, least_cover, least_tie
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import if_given
from calcgen.library.concrete.section.strain import Section, bars_per_face
from calcgen.library.inputs import Input
from calcgen.library.stating import default, supply


def is_round(sheet: Sheet) -> bool:
    return "diameter" in sheet


def depth(sheet: Sheet, axis: str = "x") -> str:
    """The name of the overall depth in bending about this axis."""
    return "diameter" if is_round(sheet) else "h" if axis == "x" else "b"


def check_clear_spacing(sheet: Sheet, gap: str, bar: str = "bar") -> bool:
    """`gap` is the formula of the least clear distance between the bars."""
    sheet.let(f"s_clear = {gap}", unit="mm", label="Jarak bersih tulangan", symbol="s_bersih")
    bars = sheet.using(bar=bar, **if_given(sheet, "aggregate"))
    least = "s_clear_min = max(40 mm; 1.5 * bar; 4 / 3 * aggregate)"
    bars.let(least, unit="mm", label="Jarak bersih minimum", symbol="s_bersih,min")
    advice = "Pakai batang yang lebih besar dan lebih sedikit, atau perbesar penampang."
    return sheet.check("s_clear >= s_clear_min", "Jarak bersih tulangan", advice=advice, rule=rules.BAR_SPACING)


def least_column_cover(sheet: Sheet, code: ConcreteCode, bar: str = "bar") -> float:
    """The least cover to the ties, in mm, that also gives the bars inside them their own."""
    over_ties, over_bars = (least_cover(code, "column", exposure_of(sheet), sheet[name]) for name in ("tie", bar))
    return max(over_ties, over_bars - float(sheet["tie"]))


def check_column_cover(sheet: Sheet, code: ConcreteCode, cover: str = "cover", bar: str = "bar") -> None:
    """`cover` names the clear cover to the ties."""
    check_cover(sheet, code, "column", sheet["tie"], cover)
    if least_column_cover(sheet, code, bar) > least_cover(code, "column", exposure_of(sheet), sheet["tie"]):
        check_cover(sheet, code, "column", sheet[bar], f"{cover} + tie")


def _take(sheet: Sheet, spec: Input, number: float | None, notation: str) -> None:
    """A value that the notation overrides stays unread, so that the author is warned of it."""
    given = sheet.values.get(spec.name)
    if number is not None and (given is None or not math.isclose(given.data, number)):
        supply(sheet, spec, number, f"dipakai menurut {notation}" if given else "")


def _settle_shape(sheet: Sheet) -> None:
    if is_round(sheet):
        for name in ("b", "h", "bars_b", "legs_b"):
            if name in sheet:
                raise CalcError(f"both diameter and {name} are given", "give diameter, or b and h", about=name)
        if sheet.get("layout") == "two_faces":
            raise CalcError("a round column has no faces", "leave out layout", about="layout")
    elif "b" not in sheet or "h" not in sheet:
        raise CalcError("the size of the column is incomplete", "give b and h, or diameter")
    elif sheet.get("spiral"):
        raise CalcError("a spiral needs a round column", "give diameter instead of b and h", about="spiral")
    else:
        default(sheet, inputs.LAYOUT, "perimeter")
        if "bars_b" in sheet and (sheet["layout"] == "two_faces" or "bars" not in sheet):
            raise CalcError("bars_b places given bars round the perimeter", "leave it out", about="bars_b")


def settle_section(sheet: Sheet, code: ConcreteCode, tie: float | None) -> None:
    """Settles bar, tie and the cover. Call first, so that they join the givens. `tie` is a size that a design chose."""
    _settle_shape(sheet)
    if "bars" in sheet:
        first, *others = read_layers(sheet["bars"])
        if others or first.number < 4:
            raise CalcError("a column takes four or more bars of one size", "write them as 12D19", about="bars")
        _take(sheet, BAR, first.diameter, sheet["bars"])
    elif "bar" not in sheet:
        raise CalcError("the bars are unknown", "add bars: 12D19 to check them, or bar: 19 mm to design")
    if "ties" in sheet:
        ties = read_spaced(sheet["ties"])
        _take(sheet, inputs.TIE, ties.diameter, sheet["ties"])
        _take(sheet, inputs.LEGS, ties.legs, sheet["ties"])
        if not is_round(sheet):
            default(sheet, inputs.LEGS, 2)
    if tie:
        supply(sheet, inputs.TIE, tie, "dipilih menurut kebutuhan")
    default(sheet, inputs.TIE, least_tie(sheet["bar"], bool(sheet.get("spiral"))))
    if "edge" not in sheet:
        default(sheet, inputs.COVER, least_column_cover(sheet, code))


def _place_bars(sheet: Sheet) -> str:
    """Settles edge. Returns the name of the clear cover that the ties really have."""
    if "edge" in sheet:
        if sheet.holds("edge <= tie + bar / 2"):
            raise CalcError("the ties would lie outside the concrete", "give a larger edge", about="edge")
        # The project's cover gives way to this column's own edge.
        if "cover" not in sheet or sheet.value("cover").shared or sheet.holds("edge >= cover + tie + bar / 2"):
            if "cover" in sheet:
                sheet.note("Letak tulangan mengikuti {$edge} yang diberikan, bukan tebal selimut.")
            sheet.let("cover_net = edge - tie - bar / 2", unit="mm", label="Selimut yang tersedia", symbol="t_s,ada")
            return "cover_net"
        sheet.note("Nilai {=edge} yang diberikan tidak menyisakan selimut {cover}, sehingga dihitung ulang.")
        sheet.warn("edge leaves less than the given cover, so the bars are placed deeper", "give only one", "edge")
    label = "Jarak tepi beton ke pusat tulangan"
    sheet.let("edge = cover + tie + bar / 2", unit="mm", label=label, symbol="d'", replaces=True)
    return "cover"


def geometry(sheet: Sheet, code: ConcreteCode) -> None:
    """Ag, edge and d, and the check of the cover."""
    sheet.let("Ag = pi / 4 * diameter^2" if is_round(sheet) else "Ag = b * h", unit="mm2", label="Luas bruto penampang")
    cover = _place_bars(sheet)
    if 2 * sheet["edge"] + sheet["bar"] > min(sheet[depth(sheet)], sheet.get("b", math.inf)):
        raise CalcError("the cover leaves no room for the bars", "enlarge the section, or check cover and edge")
    sheet.using(h=depth(sheet)).let("d = h - edge", unit="mm", label="Jarak serat tekan ke tulangan terjauh")
    check_column_cover(sheet, code, cover)


def _faces(sheet: Sheet, number: int) -> tuple[int, int]:
    along_b = int(sheet["bars_b"]) if "bars_b" in sheet else None
    return bars_per_face(sheet["b"], sheet["h"], number, sheet["layout"], along_b)


def strength_with(sheet: Sheet, code: ConcreteCode, number: int) -> Strength:
    bar, edge, fc, fy, beta1, alpha1 = (sheet[name] for name in ("bar", "edge", "fc", "fy", "beta1", "alpha1"))
    if is_round(sheet):
        section = Section.round(sheet["diameter"], number, bar, edge, fc, fy, beta1, alpha1)
    else:
        b, h, along_b = sheet["b"], sheet["h"], _faces(sheet, number)[0]
        section = Section.rectangular(b, h, number, bar, edge, fc, fy, beta1, alpha1=alpha1, along_b=along_b)
    return Strength(section, code, bool(sheet.get("spiral")))


def check_spacing(sheet: Sheet, number: int) -> bool:
    if is_round(sheet):
        return check_clear_spacing(sheet, "(diameter - 2 * edge) * sin(180 deg / n) - bar")
    across, down = _faces(sheet, number)
    sheet.keep("n_b", across, label="Jumlah batang pada tiap sisi lebar").exact = True
    sheet.keep("n_h", down, label="Jumlah batang pada tiap sisi tinggi").exact = True
    sheet.note("Tiap sisi lebar memuat {=n_b} batang dan tiap sisi tinggi {=n_h} batang, termasuk batang sudut.")
    sheet.let("s_b = (b - 2 * edge) / (n_b - 1) - bar", unit="mm", label="Jarak bersih tulangan pada sisi lebar")
    sheet.let("s_h = (h - 2 * edge) / (n_h - 1) - bar", unit="mm", label="Jarak bersih tulangan pada sisi tinggi")
    return check_clear_spacing(sheet, "min(s_b; s_h)")


def check_bars(sheet: Sheet, number: int) -> None:
    sheet.keep("n", number, label="Jumlah tulangan memanjang").exact = True
    sheet.let("Ast = n * pi / 4 * bar^2", unit="mm2", label="Luas tulangan memanjang")
    if sheet.holds("Ast >= Ag / 2"):
        raise CalcError(f"{number} bars of this size cannot fit in the section", "check the bars and the section")
    sheet.let("rho_g = Ast / Ag", label="Rasio tulangan memanjang")
    advice = "Tambah tulangan." if sheet["rho_g"] < 0.01 else "Perbesar penampang atau kurangi tulangan."
    sheet.check("0.01 <= rho_g <= 0.08", "Rasio tulangan kolom", advice=advice, rule=rules.STEEL_RATIO)
    if sheet.get("spiral"):
        condition, label, advice = "n >= 6", "Jumlah tulangan di dalam spiral", "Pakai paling sedikit 6 batang."
    else:
        condition, label, advice = "n >= 4", "Jumlah tulangan di dalam sengkang", "Pakai paling sedikit 4 batang."
    sheet.check(condition, label, advice=advice, rule=rules.BAR_COUNT)
    check_spacing(sheet, number)
