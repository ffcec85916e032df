"""A simply supported beam under uniform load: its statics, and its stirrups along the span."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.errors import CalcError
from calcgen.figures.concrete.span import span_diagrams
from calcgen.library.concrete import common
from calcgen.library.concrete.beam.deep import deep_stirrup_limit, horizontal_limit, is_deep
from calcgen.library.concrete.beam.procedure import stirrup_details
from calcgen.library.concrete.beam.rules import DEEP_BEAM, SIMPLE_SPAN_RULES
from calcgen.library.concrete.beam.section import default_cover
from calcgen.library.concrete.beam.side_bars import SIDE_PHRASE, side_bars
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.gravity import gravity_formula
from calcgen.library.concrete.materials import material_limits
from calcgen.library.concrete.section.rules import SHEAR_STRENGTH
from calcgen.library.concrete.section.shear import SpacingLimit, shear, shear_depth, stirrup_defaults
from calcgen.library.concrete.simple_span.stirrup_zones import stirrups_along_span
from calcgen.library.inputs import Quantity
from calcgen.library.stating import default

UNIT_WEIGHT = Quantity(
    "unit_weight",
    "Berat isi beton bertulang",
    "kN/m3",
    help="for self_weight; 24 kN/m3 if left out",
    symbol="gamma_c",
    optional=True,
    usual=(20, 28),
)


def _settle_loads(sheet: Sheet) -> None:
    if "wu" in sheet:
        for name in ("qD", "qL"):
            if name in sheet:
                raise CalcError(f"both wu and {name} are given", "give wu alone, or qD and qL", about=name)
        if sheet.get("self_weight"):
            fix = "include the beam's weight in wu, or give qD and qL"
            raise CalcError("self_weight cannot be added to a load that is already factored", fix, about="self_weight")
    elif "qD" not in sheet or "qL" not in sheet:
        raise CalcError("the load is incomplete", "add wu: ... kN/m, or both qD and qL (one may be 0 kN/m)")
    elif sheet.get("self_weight"):
        if "b" not in sheet or "h" not in sheet:
            raise CalcError("self_weight needs the size of the beam", "add b and h", about="self_weight")
        default(sheet, UNIT_WEIGHT, 24)
    elif sheet["qD"] == sheet["qL"] == 0:
        raise CalcError("the beam carries no load", "give qD or qL above zero", about="qD")


def _has_section(sheet: Sheet) -> bool:
    """b and h alone may serve only for the beam's weight."""
    only_weighed = sheet.get("self_weight") and "bar" not in sheet and "bars" not in sheet
    return "d" in sheet or (("b" in sheet or "h" in sheet) and not only_weighed)


def _settle_section(sheet: Sheet, code: ConcreteCode) -> None:
    for spec in (common.B, common.FC, common.FYT):
        if spec.name not in sheet:
            raise CalcError(f"the stirrups need '{spec.name}' ({spec.label})", f"add {spec.name}: ... {spec.unit}")
    stirrup_defaults(sheet)
    default_cover(sheet, code)
    shear_depth(sheet)
    if sheet.holds("L <= 2 * d"):
        raise CalcError("the span is no longer than twice the effective depth", "check L and its unit", about="L")


def _factored_load(sheet: Sheet, code: ConcreteCode) -> None:
    dead = "qD"
    if sheet.get("self_weight"):
        sheet.let("q_self = b * h * unit_weight", unit="kN/m", label="Berat sendiri balok", symbol="q_bs")
        sheet.let("qD_total = qD + q_self", unit="kN/m", label="Beban mati total")
        dead = "qD_total"
    sheet.using(qu="wu", qD=dead).let(gravity_formula(code), unit="kN/m", label="Beban merata terfaktor", ref=code.name)
    if sheet["qL"]:
        sheet.note("Reaksi dan momen terbesar terjadi saat beban hidup bekerja pada seluruh bentang.")


def _statics(sheet: Sheet, code: ConcreteCode) -> None:
    if "wu" not in sheet:
        _factored_load(sheet, code)
    sheet.let("Ru = wu * L / 2", unit="kN", label="Reaksi tiap tumpuan")
    sheet.let("Vu_support = Ru", unit="kN", label="Gaya geser di tumpuan", symbol="V_u,tump")
    sheet.let("Mu = wu * L^2 / 8", unit="kNm", label="Momen terfaktor di tengah bentang")
    draw = partial(span_diagrams, *map(sheet.value, ("L", "wu", "Ru", "Vu_support", "Mu")))
    sheet.figure("Pembebanan, diagram gaya geser, dan diagram momen balok", draw)


def _without_stirrups(sheet: Sheet) -> None:
    """Data for stirrups, with no depth to design them on, is a design left unfinished."""
    rest = [rule for rule in SIMPLE_SPAN_RULES if not rule.out_of_scope]
    if "strip" in sheet or ("b" in sheet and "fyt" in sheet):
        sheet.unchecked(SHEAR_STRENGTH, "Sengkang tidak dihitung karena tinggi efektif balok tidak diberikan.", "d")
    sheet.not_applicable("hanya gaya dalam yang dihitung", *rest)


def _design_shears(sheet: Sheet) -> None:
    """Vu at d from the support, and with live load Vu_mid."""
    formula = "Vu = Vu_support - wu * d"
    if sheet.get("qL"):
        label = "Gaya geser di tengah bentang, dengan beban hidup pada setengah bentang"
        sheet.let("Vu_mid = 1.6 * qL * L / 8", unit="kN", label=label, symbol="V_u,tengah")
        if sheet.holds("Vu_mid > Vu_support - wu * d"):
            formula = "Vu = max(Vu_support - wu * d; Vu_mid)"
    sheet.let(formula, unit="kN", label="Gaya geser pada penampang kritis")


def _doubt_dead_load(sheet: Sheet) -> None:
    name = "qD" if "qD" in sheet else "wu"
    beam = sheet.using(load=name, h="h" if "h" in sheet else "d", unit_weight=common.LEAST_UNIT_WEIGHT)
    if not sheet.get("self_weight") and beam.holds("load < unit_weight * b * h"):
        fix = "include that weight, or give qD and qL with self_weight: true"
        sheet.warn(f"{name} is less than the beam's own weight", fix, name)
        finding = "Beban ini lebih kecil daripada berat sendiri balok, padahal harus mencakupnya."
        sheet.unchecked(SHEAR_STRENGTH, finding, name, label="Beban mati")


def _deep_shear(sheet: Sheet, code: ConcreteCode) -> list[SpacingLimit]:
    sheet.note("Mutu tulangan horizontal sedikitnya sama dengan mutu sengkang.")
    label = "Gaya geser pada penampang kritis balok tinggi"
    sheet.let("Vu_deep = Vu_support - wu * min(0.15 * L; d)", unit="kN", label=label, symbol="V_u,t")
    return horizontal_limit(sheet, code, span="L", Vu="Vu_deep", fy="fyt_v" if "fyt_v" in sheet else "fyt")


def simple_span(sheet: Sheet, code: ConcreteCode) -> None:
    _settle_loads(sheet)
    if not _has_section(sheet):
        _statics(sheet, code)
        _without_stirrups(sheet)
        return
    _settle_section(sheet, code)
    with sheet.section("Beban dan gaya dalam"):
        _statics(sheet, code)
        if is_deep(sheet, code, "L"):
            sheet.note(
                "Balok ini tergolong balok tinggi. Tulangan badannya dibuat sama di sepanjang bentang, dan lengan "
                "momennya harus dibatasi pada perhitungan lentur."
            )
        deep = deep_stirrup_limit(sheet, code, "L")
        sheet.note("Penampang kritis geser berjarak {$d} dari tumpuan. Gaya gesernya berlaku sampai ke tumpuan.")
        _design_shears(sheet)
        _doubt_dead_load(sheet)
    material_limits(sheet, code)
    shear(sheet, code, deep)
    stirrup_details(sheet, code)
    sides = side_bars(sheet, code, "d", deep=bool(deep), skin=False, strength=partial(_deep_shear, sheet, code))
    if deep:
        sheet.alias("s_critical", "s")
        deep = [SpacingLimit("s_critical", "Jarak sengkang seperti pada penampang kritis", DEEP_BEAM)]
        sheet.value("s_critical").symbol = read_symbol("s_kritis")
    stirrups_along_span(sheet, code, deep)
    size = "{b} × {h}" if "h" in sheet else "b = {b}, d = {d}"
    sheet.recap(size, "Sengkang {layout}", *[f"Tulangan samping {SIDE_PHRASE}"] * sides)
