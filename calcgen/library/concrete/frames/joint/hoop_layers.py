"""The layers of hoops that are a joint's horizontal shear steel, and that also confine the column's core."""

import math

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import MOST_LEGS, Bars, read_spaced
from calcgen.library.concrete.detailing import stirrup_mark
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import hoops
from calcgen.library.concrete.frames.confinement import column_bars
from calcgen.library.concrete.frames.joint import rules
from calcgen.library.concrete.frames.joint.hoops import NO_COLUMN_BARS, check_joint_hoop_size
from calcgen.library.concrete.frames.rules import CONFINEMENT, HOOP_SPACING, LATERAL_SUPPORT
from calcgen.library.stating import constant

_USUAL_LEGS = 4
_MORE = "Tambah lapis, kaki, atau diameter sengkang."


def _confinement(sheet: Sheet, code: ConcreteCode) -> None:
    """s_sh and s_conf: the column's end hoops run on through the joint."""
    sheet.let("Ach = (bc - 2 * cover) * (hc - 2 * cover)", unit="mm2", label="Luas inti hingga sisi luar sengkang")
    ratio = "rho_sh = max(0.3 * (Ag / Ach - 1); 0.12) * fc / fyt"
    sheet.let(ratio, label="Rasio pengekangan perlu", ref=code.name)
    sheet.let("s_sh = Av / (rho_sh * b_core)", unit="mm", label="Jarak menurut pengekangan")
    limit = "s_conf = min(min(bc; hc) / 4; 100 mm)"
    if "column_bars" in sheet:
        diameter = column_bars(sheet, "column_bars").diameter
        constant(sheet, "db_col", diameter, unit="mm", label="Diameter tulangan kolom", symbol="d_b,kol")
        limit = "s_conf = min(min(bc; hc) / 4; 8 * db_col; 100 mm)"
    sheet.let(limit, unit="mm", label="Jarak maksimum sengkang pengekang", symbol="s_kekang", ref=code.name)
    sheet.let("h_room = hb - 2 * (cover + stirrup)", unit="mm", label="Tinggi untuk sengkang", symbol="h_s")


def _count_layers(sheet: Sheet) -> None:
    if "stirrups" in sheet and ("layers" in sheet or "hb" not in sheet):
        sheet.warn("the spacing in stirrups is not used", "give stirrups with hb, or else layers", "stirrups")
    if "layers" in sheet:
        return
    if "hb" not in sheet:
        count = "layers = ceil(Ajh / Av)" if sheet["Ajh"] else "layers = max(ceil(Ajh / Av); 1)"
    elif "stirrups" in sheet:
        spacing = read_spaced(sheet["stirrups"]).spacing
        constant(sheet, "s_given", spacing, unit="mm", label="Jarak sengkang", symbol="s")
        count = "layers = max(floor(h_room / s_given); 1)"
    else:
        count = "layers = max(ceil(Ajh / Av); ceil(h_room / min(s_sh; s_conf)); 1)"
    sheet.let(count, label="Jumlah lapis sengkang", symbol="n_l", decimals=0)


def _check_confinement(sheet: Sheet, code: ConcreteCode) -> None:
    spacing = "s = s_given" if "s_given" in sheet else "s = h_room / layers"
    sheet.let(spacing, unit="mm", label="Jarak antarlapis sengkang")
    sheet.check("s <= s_sh", "Luas sengkang pengekang", code.name, _MORE, rule=CONFINEMENT)
    advice = "Tambah lapis sengkang."
    sheet.check("s <= s_conf", "Jarak maksimum sengkang pengekang", code.name, advice, rule=HOOP_SPACING)
    advice = "Kurangi lapis dengan memperbesar diameter sengkang atau menambah kakinya."
    sheet.check("s >= 50 mm", "Ruang untuk sengkang", advice=advice, rule=HOOP_SPACING)


def _layers(sheet: Sheet, code: ConcreteCode, legs: int) -> None:
    if sheet.get("legs") != legs:
        constant(sheet, "legs", legs, label="Jumlah kaki sengkang pada tiap arah", symbol="n_k")
    sheet.let("Av = legs * pi / 4 * stirrup^2", unit="mm2", label="Luas satu lapis sengkang")
    if "hb" in sheet:
        _confinement(sheet, code)
    _count_layers(sheet)
    hoop = Bars(legs, stirrup_mark(sheet, "stirrups"), sheet["stirrup"])
    sheet.keep("hoops", f"{sheet['layers']:.0f} lapis {hoop}", label="Sengkang join")
    sheet.let("Ajh_prov = layers * Av", unit="mm2", label="Luas sengkang join terpasang")
    sheet.check("Ajh_prov >= Ajh", "Tulangan geser horizontal", advice=_MORE, rule=rules.HORIZONTAL_STEEL)
    if "hb" in sheet:
        _check_confinement(sheet, code)
    else:
        for rule in (CONFINEMENT, HOOP_SPACING):
            sheet.unchecked(rule, "Tinggi balok tidak diberikan, sehingga jarak antarlapis tidak diketahui.", "hb")
    condition = "b_core / max(legs - 1; 1) <= 350 mm"
    sheet.check(condition, "Jarak antarkaki sengkang", code.name, "Tambah ikat silang.", rule=LATERAL_SUPPORT)


def _choose_legs(sheet: Sheet, code: ConcreteCode) -> int:
    """A design takes more than the usual legs only if its layers would not fit, with a leg at most every 100 mm."""
    if "layers" not in sheet:
        for legs in range(_USUAL_LEGS, min(math.floor(sheet["b_core"] / 100) + 1, MOST_LEGS) + 1):
            trial = sheet.trial()
            _layers(trial, code, legs)
            if trial.ok:
                return legs
    return _USUAL_LEGS


def hoop_layers(sheet: Sheet, code: ConcreteCode) -> None:
    """From Vsh: Ajh, layers and hoops."""
    hoops.hoop_steel(sheet, code, rules.HORIZONTAL_STEEL, "stirrups", given="layers" in sheet)
    sheet.let("Ajh = Vsh / fyt", unit="mm2", label="Luas sengkang join perlu")
    core = "b_core = max(bc; hc) - 2 * cover - stirrup"
    sheet.let(core, unit="mm", label="Ukuran inti terbesar, antarsumbu sengkang", symbol="b_inti")
    _layers(sheet, code, hoops.given_legs(sheet, "stirrups") or _choose_legs(sheet, code))
    check_joint_hoop_size(sheet)
    if "column_bars" not in sheet:
        sheet.unchecked(HOOP_SPACING, NO_COLUMN_BARS, "column_bars")
    hoops.prescribe_hooks(sheet)
