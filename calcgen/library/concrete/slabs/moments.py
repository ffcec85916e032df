"""The moments per metre of a uniformly loaded panel. Support moments are held as magnitudes."""

from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.figures.concrete.slabs import Plan, plan_svg
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.gravity import factored_load, gravity_formula
from calcgen.library.concrete.slabs import inputs, validity
from calcgen.library.concrete.slabs.coefficients import PLACES, envelope_coefficients, table_coefficients
from calcgen.library.stating import constant

# The span and support moments of a one-way slab, by the number of restrained ends.
_FIXED_ENDS = {
    0: {"lx": "Mlx = 1 / 8 * qu * lx^2"},
    1: {"lx": "Mlx = 9 / 128 * qu * lx^2", "tx": "Mtx = 1 / 8 * qu * lx^2"},
    2: {"lx": "Mlx = 1 / 24 * qu * lx^2", "tx": "Mtx = 1 / 12 * qu * lx^2"},
}
_CONTINUOUS_ENDS = {
    1: {"lx": "Mlx = 1 / 11 * qu * lx^2", "tx": "Mtx = 1 / 9 * qu * lx^2"},
    2: {"lx": "Mlx = 1 / 16 * qu * lx^2", "tx": "Mtx = 1 / 11 * qu * lx^2"},
}
_EITHER_ENDS = _CONTINUOUS_ENDS | {1: {"lx": "Mlx = 1 / 11 * qu * lx^2", "tx": "Mtx = 1 / 8 * qu * lx^2"}}
# The inputs that belong to one axis, without its letter.
_BY_AXIS = ("bars_l", "bars_t", "bars_e", "Cl", "Ct")
# A load that was rounded before it was typed may fall this far short.
_ROUNDING = 0.995


def panel_load(sheet: Sheet, code: ConcreteCode | None) -> None:
    """qu, which is never below what qD and qL give."""
    if "qu" in sheet and ("qD" in sheet or "qL" in sheet):
        loads = {name: name if name in sheet else "0 kN/m2" for name in ("qD", "qL")}
        least = sheet.trial().using(**loads).let(gravity_formula(code), unit="kN/m2")
        if sheet["qu"] < _ROUNDING * least:
            message = f"the service loads give qu = {least:.4g} kN/m2, which is used"
            sheet.warn(message, "give either qu, or qD and qL", "qu")
            sheet.note("Beban terfaktor yang diberikan, {=qu}, lebih kecil daripada kombinasi beban mati dan hidup.")
            sheet.using(**loads).let(gravity_formula(code), unit="kN/m2", label="Beban terfaktor", replaces=True)
            return
    factored_load(sheet, code)


def order_spans(sheet: Sheet) -> None:
    """Makes lx the short span. Bars and coefficients stay with the span that they were given for."""
    if sheet["lx"] > sheet["ly"]:
        long, short = sheet.value("lx"), sheet.value("ly")
        for name, value, label in (("lx", short, "Bentang pendek"), ("ly", long, "Bentang panjang")):
            sheet.keep(name, value.data, unit=value.unit.text, label=label).exact = value.exact
        sheet.note("Arah x selalu diambil pada bentang pendek, sehingga kedua bentang ditukar menjadi {=lx} dan {=ly}.")
        _swap_axes(sheet)


def _swap_axes(sheet: Sheet) -> None:
    others = {name + own: name + other for name in _BY_AXIS for own, other in ("xy", "yx")}
    given = {name: sheet.value(name) for name in others if name in sheet.values}
    for name in given:
        del sheet.values[name]
    for name, value in given.items():
        label = value.label.removesuffix(name[-1]) + others[name][-1]
        sheet.keep(others[name], value.data, label=label).exact = value.exact
    if given:
        sheet.note("Tulangan atau koefisien yang diberikan ikut bertukar arah bersama bentangnya.")
    if has_own_coefficients(sheet):
        fix = "give the short span as lx, as the tables of coefficients do"
        sheet.warn("lx is the long span, so the coefficients for x and y trade places with the spans", fix, "lx")


def two_way_moments(sheet: Sheet) -> None:
    """From qu, ordered spans, and the edges or the user's coefficients: Clx and Mlx, and likewise ly, tx and ty."""
    sheet.let("ratio = ly / lx", label="Perbandingan bentang", symbol="k")
    # 3.6 / 3 must land on the table's column.
    sheet.value("ratio").data = round(sheet["ratio"], 12)
    restrained = {"tx": sheet["long_edges"], "ty": sheet["short_edges"]}
    if not _own_coefficients(sheet, [place for place in PLACES if restrained.get(place, True)]):
        if sheet["restraint"] == "either" and any(restrained.values()):
            envelope_coefficients(sheet)
        else:
            table_coefficients(sheet, "elastic" if sheet["restraint"] in ("elastic", "continuous") else "fixed")
    _moments_from_coefficients(sheet)
    for place, edge in (("tx", "panjang"), ("ty", "pendek")):
        if f"C{place}" not in sheet:
            sheet.keep(f"C{place}", 0, label=f"Koefisien momen {PLACES[place]}").exact = True
            remark = f"Kedua tepi {edge} terletak bebas."
            constant(sheet, f"M{place}", 0, remark, unit="kNm/m", label=f"Momen {PLACES[place]}")
    if sheet["Mtx"] or sheet["Mty"]:
        sheet.note("Momen tumpuan adalah momen negatif dan ditulis besarnya saja.")


def one_way_moments(sheet: Sheet) -> None:
    """From qu, lx, and cantilever or the long edges: Mlx and Mtx. Mly and Mty are 0."""
    if "Cly" in sheet or "Cty" in sheet:
        raise CalcError("a one-way slab has no moments along y", "leave out Cly and Cty, or give ly for a two-way slab")
    cantilever = sheet.get("cantilever")
    ends = 0 if cantilever else int(sheet["long_edges"])
    if _own_coefficients(sheet, ["tx"] if cantilever else list(_FIXED_ENDS[ends])):
        formulas = {}
        _moments_from_coefficients(sheet)
    elif cantilever:
        formulas = {"tx": "Mtx = 1 / 2 * qu * lx^2"}
    elif sheet["restraint"] == "fixed" or not ends:
        held = ("kedua ujung terletak bebas", "satu ujung terjepit penuh", "kedua ujung terjepit penuh")[ends]
        sheet.note(f"Momen dihitung seperti pada balok satu bentang dengan {held}.")
        formulas = _FIXED_ENDS[ends]
    else:
        sheet.note(
            f"Dipakai koefisien momen pendekatan untuk bentang {'ujung' if ends == 1 else 'dalam'} pelat menerus. "
            "Koefisien ini berlaku bila bentang yang bersebelahan berselisih paling banyak 20% dan beban hidup "
            "paling besar tiga kali beban mati."
        )
        formulas = _CONTINUOUS_ENDS[ends]
        if sheet["restraint"] == "either":
            sheet.note("Bila jepitan penuh memberikan momen yang lebih besar, momen itulah yang dipakai.")
            formulas = _EITHER_ENDS[ends]
    for place, formula in formulas.items():
        sheet.let(formula, unit="kNm/m", label=f"Momen {PLACES[place]}")
    for place in PLACES:
        if f"M{place}" not in sheet:
            sheet.keep(f"M{place}", 0, unit="kNm/m", label=f"Momen {PLACES[place]}").exact = True


def has_own_coefficients(sheet: Sheet) -> bool:
    """Ask before the moments are worked out, since the tables' coefficients take the same names."""
    return any(f"C{place}" in sheet for place in PLACES)


def _own_coefficients(sheet: Sheet, needed: list[str]) -> bool:
    if not has_own_coefficients(sheet):
        return False
    if missing := [f"C{place}" for place in needed if f"C{place}" not in sheet]:
        fix = f"add {' and '.join(missing)}, or set long_edges or short_edges to 0 where there is no support moment"
        raise CalcError("your own coefficients do not cover every moment of this panel", fix)
    sheet.note("Momen dihitung dengan koefisien yang diberikan pada data.")
    return True


def _moments_from_coefficients(sheet: Sheet) -> None:
    for place, words in PLACES.items():
        if "C" in (here := sheet.using(M=f"M{place}", C=f"C{place}")):
            here.let("M = 0.001 * C * qu * lx^2", unit="kNm/m", label=f"Momen {words}")


def slab_moments(sheet: Sheet, _: None) -> None:
    """The procedure of concrete.slab_moments."""
    assumed = validity.assume_edges(sheet, inputs.EDGE_COUNTS)
    order_spans(sheet)
    panel_load(sheet, None)
    validity.check_edges(sheet, assumed)
    check = validity.check_own_coefficients if has_own_coefficients(sheet) else validity.check_standard_coefficients
    two_way_moments(sheet)
    check(sheet, two_way=True)

    def draw() -> str:
        moments = {place: [read_symbol(f"M_{place}")] for place in PLACES if sheet[f"M{place}"]}
        return plan_svg(Plan(sheet["lx"], sheet["ly"], int(sheet["long_edges"]), int(sheet["short_edges"]), moments))

    sheet.figure("Kondisi tepi dan arah kerja momen pelat", draw)
