"""Shear in a waffle slab's ribs: along the span, and where they enter a solid head."""

from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import N_MM, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import MARKS
from calcgen.library.concrete.detailing import check_surface
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.floors.procedure import Floor
from calcgen.library.concrete.floors.shear import Perimeter, floor_punching
from calcgen.library.concrete.floors.waffle.ribs import bars_per_layer
from calcgen.library.concrete.punching.concrete_strength import POSITIONS
from calcgen.library.concrete.section.rules import MINIMUM_STIRRUPS, SHEAR_SECTION, SHEAR_STRENGTH, STIRRUP_SPACING
from calcgen.library.concrete.section.shear import concrete_shear, shear, shear_fc
from calcgen.library.stating import constant

_RIBS = {"interior": "n = 4 * n_k", "edge": "n = n_k + 2 * n_t", "corner": "n = 2 * n_t"}
_TABLED = {
    "Vu": Column(symbol="V_u", unit="kN", decimals=2),
    "bo": Column(symbol="b_o", unit="mm", decimals=0),
    "vu": Column(symbol="v_u", unit="MPa", decimals=4),
    "n": Column("Jumlah rusuk", decimals=1),
    "Vu_head": Column(symbol="V_u,kepala", unit="kN", decimals=2),
}


def _at_head(sheet: Sheet, around: Sheet, position: str) -> Sheet:
    page = sheet.trial()
    page.alias("Vu", around.value(f"Vu_{position}_drop"))
    for name, unit, label in (("bo", "mm", "Keliling penampang kritis"), ("vu", "MPa", "Tegangan geser terbesar")):
        page.state(name, around[f"{name}_{position}_drop"], unit=unit, label=f"{label}, {POSITIONS[position]}")
    page.let(_RIBS[position], label="Jumlah rusuk yang masuk ke kepala masif")
    if whole := around.get(f"bo_whole_{position}_drop"):
        remark = "Rusuk dalam bayangan bukaan tidak memikul geser."
        page.state("n", page["n"] * page["bo"] / whole, remark, label="Jumlah rusuk yang efektif", symbol="n_ef")
    page.let("Vu_head = vu * bo * d / n", unit="kN", label="Geser rusuk di tepi kepala masif", symbol="V_u,kepala")
    return page


def _head_edge(sheet: Sheet, code: ConcreteCode, floor: Floor) -> None:
    sheet.note(
        "Di luar kepala masif, geser hanya dipikul oleh rusuk. Tegangan terbesar pada keliling sejauh {$d}/2 dari "
        "tepi kepala dihitung seperti pada geser pons, termasuk momen tak seimbang, lalu dipusatkan pada rusuk. "
        "Tepi kepala masif dianggap berimpit dengan sisi sebuah rusuk."
    )
    sheet.let("b_t = head / 2 + overhang", unit="mm", label="Sisi kepala yang terpotong tepi pelat", symbol="b_m,t")
    for name, side, words in (("k", "head", "sisi penuh"), ("t", "b_t", "sisi yang terpotong")):
        along = sheet.indexed(name).using(side=side)
        along.let("j_i = floor(side / rib_spacing)", label=f"Jumlah rongga pada {words}", decimals=0)
        # The last rib counts by the share of its width that lies on the head.
        along.let("n_i = j_i + min((side - j_i * rib_spacing) / rib_width; 1)", label=f"Jumlah rusuk pada {words}")
    # Only the stresses count: the strength of a solid perimeter does not apply to ribs.
    around = sheet.trial()
    floor_punching(around, code, floor, [Perimeter("d", "head")])
    pages = {position: _at_head(sheet, around, position) for position in POSITIONS}
    worst = max(pages.values(), key=lambda page: page["Vu_head"])
    sheet.records += worst.records
    sheet.values["Vu_head"] = worst.value("Vu_head")
    rows: list[list[Cell]] = [
        [POSITIONS[position].capitalize(), *(page[name] for name in _TABLED)] for position, page in pages.items()
    ]
    marked = [(list(pages.values()).index(worst), len(_TABLED))]
    sheet.table("Geser di tepi kepala masif", [Column("Letak"), *_TABLED.values()], rows, marked)


def shear_in_ribs(sheet: Sheet, code: ConcreteCode, floor: Floor, joist: bool) -> None:
    """Reads d. Gives Vu, the larger of Vu_span and Vu_head, and the rib's strength. Call it on a part of its own."""
    span = sheet.using(ln=floor.grid.longest_clear(sheet))
    sheet.note("Tiap rusuk dianggap memikul seluruh beban selebar jaraknya, dengan tambahan 15% untuk bentang ujung.")
    if span.holds("ln / 2 > d"):
        formula = "Vu_span = qu * rib_spacing * (1.15 * ln / 2 - d)"
    else:
        formula = "Vu_span = qu * rib_spacing * (1.15 * ln / 2)"
    span.let(formula, unit="kN", label="Geser rusuk sebagai balok menerus", symbol="V_u,bentang")
    _head_edge(sheet, code, floor)
    sheet.let("Vu = max(Vu_span; Vu_head)", unit="kN", label="Geser rusuk yang menentukan")
    _rib_strength(sheet, code, joist)


def _rib_strength(sheet: Sheet, code: ConcreteCode, joist: bool) -> None:
    """Checks Vu on one rib. Only a `joist`, which is a rib within the size rules, gains 10%.

    Gives phi_Vc and phi_Vn; with rib_stirrup and fyt, also stirrups where they are needed.
    """
    sheet.alias("b", "rib_width")
    if joist:
        constant(sheet, "phi", code.phi_shear, label="Faktor reduksi kekuatan geser", ref=code.ref("phi_shear"))
        capped = sheet.using(fc=shear_fc(sheet, code, has_stirrups=False))
        if code.shear_in_fractions:
            formula = "Vc = 1.1 * 1 / 6 * sqrt(fc) * b * d"
        else:
            formula = "Vc = 1.1 * 0.17 * sqrt(fc) * b * d"
        capped.let(formula, unit="kN", empirical=N_MM, label="Kuat geser beton rusuk, dinaikkan 10%", ref=code.name)
        sheet.let("phi_Vc = phi * Vc", unit="kN", label="Kuat geser rencana beton")
    else:
        sheet.note("Ukuran rusuk tidak memenuhi syarat pelat berusuk, sehingga gesernya dihitung seperti pada balok.")
        concrete_shear(sheet, code, shear_fc(sheet, code, has_stirrups=False))
    if "rib_stirrup" in sheet:
        # These count as read now, since they are needed as soon as the concrete is not enough.
        sheet.get("fyt"), sheet.get("stirrup_type")
        needed = "Vu > phi_Vc" if joist else "Vu > 0.5 * phi_Vc"
        if sheet.decide(needed, "Kebutuhan sengkang", "Rusuk perlu sengkang.", "Rusuk tidak perlu sengkang."):
            _stirrups(sheet, code)
            return
    advice = "Perbesar rusuk atau kepala masif, atau pasang sengkang pada rusuk."
    enough = "Vu <= phi_Vc" if joist else "Vu <= 0.5 * phi_Vc"
    sheet.check(enough, "Geser rusuk tanpa sengkang", code.name, advice, rule=SHEAR_STRENGTH)
    sheet.not_applicable("rusuk tanpa sengkang", SHEAR_SECTION, MINIMUM_STIRRUPS, STIRRUP_SPACING)
    sheet.alias("phi_Vn", "phi_Vc")


def _stirrups(sheet: Sheet, code: ConcreteCode) -> None:
    if "fyt" not in sheet:
        raise CalcError("the ribs need stirrups, whose strength is unknown", "add fyt: ... MPa", about="rib_stirrup")
    sheet.note("Sengkang dihitung seperti pada balok, tanpa kenaikan kuat geser beton.")
    with sheet.part("s", "Sengkang rusuk") as part:
        part.alias("stirrup", "rib_stirrup")
        part.keep("stirrup_type", sheet.get("stirrup_type", "deformed"))
        # A closed stirrup needs room for a bar in each of its corners.
        legs = 2 if bars_per_layer(part.trial(), False, "bar") >= 2 else 1
        constant(part, "legs", legs, "Menurut lebar rusuk.", label="Jumlah kaki sengkang", symbol="n_k")
        shear(part, code)
        check_surface(part, code, MARKS[part["stirrup_type"]], "sengkang rusuk", "fyt", "stirrup_type")
    for name in ("stirrups", "phi_Vn"):
        sheet.alias(name, f"{name}_s")
