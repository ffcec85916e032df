"""Closed stirrups and longitudinal bars for torsion with shear."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import MARKS, MOST_BARS, Bars, read_layers
from calcgen.library.concrete.detailing import check_surface
from calcgen.library.concrete.development.lengths import PLAIN_BARS, capped_strength, hook_length
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section import shear
from calcgen.library.concrete.section.rules import MINIMUM_STIRRUPS, SHEAR_STRENGTH, STIRRUP_SPACING
from calcgen.library.concrete.section.shear import SpacingLimit
from calcgen.library.concrete.torsion import rules

_MORE = "Rapatkan sengkang atau perbesar diameternya."


def _choose_spacing(sheet: Sheet, code: ConcreteCode, limits: list[SpacingLimit]) -> None:
    thinnest = "bar_torsion"
    if "bars_torsion" in sheet:
        thinnest = f"{min(group.diameter for group in read_layers(sheet['bars_torsion'])):g} mm"
    formula = "s = min(limits; 24 * D_l)" if code.torsion.sizes_bars_by_spacing else "s = min(limits)"
    shear.choose_spacing(sheet, [limit.name for limit in limits], formula, D_l=thinnest)


def closed_stirrups(sheet: Sheet, code: ConcreteCode, fc: str, fyt: str) -> None:
    """From At_s and Vs_req: checks `s`, or else chooses it."""
    label = "Luas sengkang geser per satuan panjang"
    sheet.using(fyt=fyt).let("Av_s = Vs_req / (fyt * d)", unit="mm2/mm", label=label, symbol="a_v")
    sheet.let("Ab = pi / 4 * stirrup^2", unit="mm2", label="Luas satu kaki sengkang")
    sheet.let("Av = legs * Ab", unit="mm2", label="Luas semua kaki sengkang", symbol="A_v+t")
    ref = code.ref(rules.SPACING)
    limits = [
        SpacingLimit("s_Avmin", "Luas sengkang minimum", MINIMUM_STIRRUPS, code.name, _MORE),
        SpacingLimit("s_max", "Jarak sengkang maksimum", STIRRUP_SPACING),
        SpacingLimit("s_torsion", rules.SPACING.title, rules.SPACING, ref),
    ]
    if sheet["At_s"] + sheet["Av_s"] > 0:
        sheet.note("Geser dibagi rata kepada semua kaki sengkang, sedangkan torsi hanya dipikul oleh kaki terluar.")
        sheet.let("s_req = Ab / (At_s + Av_s / legs)", unit="mm", label="Jarak sengkang perlu")
        limits.insert(0, SpacingLimit("s_req", "Kuat sengkang terhadap geser dan torsi", rules.STRENGTH, advice=_MORE))
    else:
        sheet.not_applicable("beton saja sudah cukup", rules.STRENGTH)
    shear.spacing_limits(sheet, code, fc, fyt)
    label = "Jarak maksimum sengkang torsi"
    sheet.let("s_torsion = min(ph / 8; 300 mm)", unit="mm", label=label, symbol="s_t,max", ref=ref)
    if "s" not in sheet:
        _choose_spacing(sheet, code, limits)
    if "stirrups" not in sheet:
        shear.name_stirrups(sheet, "Sengkang tertutup")
    sheet.applied(SHEAR_STRENGTH, "diperiksa bersama torsi")
    shear.check_spacing(sheet, limits, STIRRUP_SPACING, "Renggangkan sengkang dengan memperbesar diameternya.")


def longitudinal_bars(sheet: Sheet, code: ConcreteCode) -> None:
    """From Al_req: checks `bars_torsion`, or else chooses them."""
    sheet.note(
        "Tulangan memanjang torsi ditambahkan pada tulangan lentur dan disebar di sekeliling sengkang, "
        "dengan satu batang di tiap sudut dan jarak paling besar 300 mm."
    )
    formula = "n_min = 2 * (ceil(x1 / (300 mm)) + ceil(y1 / (300 mm)))"
    sheet.let(formula, label="Jumlah batang menurut jarak maksimum", decimals=0)
    if "bars_torsion" in sheet:
        groups = read_layers(sheet["bars_torsion"])
    else:
        formula = "n_l = max(2 * ceil(Al_req / (2 * pi / 4 * bar_torsion^2)); n_min)"
        number = int(sheet.let(formula, label="Jumlah batang, dibulatkan genap", decimals=0))
        if number > MOST_BARS:
            sheet.note(f"Jumlah itu tidak dapat dilaksanakan, sehingga hanya dicoba {MOST_BARS} batang.")
        groups = (Bars(min(number, MOST_BARS), MARKS[sheet.get("bar_type", "deformed")], sheet["bar_torsion"]),)
        sheet.keep("bars_torsion", str(groups[0]), label="Tulangan memanjang torsi")
        sheet.note("Dicoba tulangan memanjang torsi {bars_torsion}.")
    sheet.keep("n_l", sum(group.number for group in groups), label="Jumlah batang").exact = True
    sheet.keep("D_l", min(group.diameter for group in groups), unit="mm", label="Diameter batang").exact = True
    formula = "Al_prov = n_l * pi / 4 * D_l^2" if len(groups) == 1 else "Al_prov = sum(n * pi / 4 * D^2)"
    provided = sheet.using(n=[group.number for group in groups], D=[f"{group.diameter:g} mm" for group in groups])
    provided.let(formula, unit="mm2", label="Luas tulangan memanjang torsi terpasang")
    advice = "Tambah batang atau perbesar diameternya."
    sheet.check("Al_prov >= Al_req", rules.LONGITUDINAL.title, advice=advice, rule=rules.LONGITUDINAL)
    _check_layout(sheet, code)
    for mark in sorted({group.mark for group in groups}):
        check_surface(sheet, code, mark, "tulangan torsi", "fy", "bars_torsion")


def _check_layout(sheet: Sheet, code: ConcreteCode) -> None:
    label = "Sebaran tulangan memanjang torsi"
    sheet.check("n_l >= n_min", label, code.name, "Tambah jumlah batang.", rule=rules.LAYOUT)
    least = "D_l >= max(s / 24; 10 mm)" if code.torsion.sizes_bars_by_spacing else "D_l >= 10 mm"
    label = "Diameter tulangan memanjang torsi"
    sheet.check(least, label, code.name, "Perbesar diameter batang.", rule=rules.LAYOUT)
    room = "(ph - 4 * (stirrup + D_l)) / n_l - D_l >= max(25 mm; D_l)"
    if not sheet.holds(room):
        advice = "Perbesar diameter batang atau penampang."
        sheet.check(room, "Jarak bersih tulangan memanjang torsi", advice=advice, rule=rules.LAYOUT)


def prescribe_anchorage(sheet: Sheet, code: ConcreteCode) -> None:
    """After `longitudinal_bars`."""
    label = "Perpanjangan tulangan torsi melewati titik yang memerlukannya"
    sheet.let("l_extend = b + d", unit="mm", label=label, symbol="l_t", ref=code.name)
    with sheet.part("torsion", "Penyaluran tulangan memanjang torsi") as part:
        groups = read_layers(sheet["bars_torsion"])
        part.keep("bar", max(group.diameter for group in groups), unit="mm", symbol="D_l").exact = True
        hook_length(part, code, capped_strength(part, code))
        if any(group.mark != "D" for group in groups):
            part.note(PLAIN_BARS)
            part.alias("ldh_deformed", "ldh")
            label = "Panjang penyaluran batang polos"
            part.let("ldh = 2 * ldh_deformed", unit="mm", label=label, symbol="l_dh,polos", replaces=True)
    how = "sengkang ditutup dengan kait 135°, dan batang memanjang diangkur di tumpuan dengan kait, {=ldh_torsion}"
    sheet.applied(rules.ANCHORAGE, how)
