"""The beam's bars in a joint: those that run through, and those that end there."""

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.bars import read_layers
from calcgen.library.concrete.development.lengths import capped_strength
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames.joint import rules
from calcgen.library.concrete.frames.shared import diameters
from calcgen.library.concrete.section.layout import LAYER_GAP
from calcgen.library.stating import constant

BEAM_BARS = ("bars_neg", "bars_pos")
_BIGGER = "Perbesar kolom, atau gunakan tulangan balok yang berdiameter lebih kecil."


def _largest_bar(sheet: Sheet, *unknown: Rule) -> bool:
    """Records db. Returns False if no bars are given. Where any are missing, the `unknown` rules are not checked."""
    if missing := [name for name in BEAM_BARS if name not in sheet]:
        for rule in unknown:
            sheet.unchecked(rule, "Tulangan atas dan bawah balok tidak diberikan selengkapnya.", *missing)
    bars = diameters(read_layers(sheet[name]) for name in BEAM_BARS if name in sheet)
    if bars:
        constant(sheet, "db", max(bars), unit="mm", label="Diameter tulangan balok terbesar")
    return bool(bars)


def through_bars(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.not_applicable("tulangan balok menerus menembus join", rules.JOINT_ANCHORAGE, rules.COMPRESSION_ANCHORAGE)
    rule = rules.THROUGH_BARS
    if code.has(rule) and _largest_bar(sheet, rule):
        sheet.check("hc >= 20 * db", "Tulangan balok menembus join", code.ref(rule), _BIGGER, rule=rule)


def _straight(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.note("Dipakai faktor untuk tulangan atas, yang beton segar di bawahnya lebih dari 300 mm.")
    edition = sheet.using(factor=code.frames.straight_bar_factor)
    edition.let("ld = factor * ldh", unit="mm", label="Panjang penyaluran batang lurus", ref=code.name)
    advice = "Pakai kait, atau perbesar kolom."
    sheet.check("ld <= l_avail", "Penyaluran batang lurus", code.name, advice, rule=rules.JOINT_ANCHORAGE)


def _headed(sheet: Sheet, code: ConcreteCode) -> None:
    rule, label = rules.JOINT_ANCHORAGE, "Penyaluran batang berkepala"
    if code.frames.head_spacing is None:
        sheet.verdict(False, label, "Edisi ini tidak mengatur batang berkepala. Pakai kait.", code.name, rule=rule)
        return
    formula = "ldt = max(0.19 * fy * db / sqrt(min(fc; 40)); 8 * db; 150)"
    sheet.let(formula, unit="mm", empirical=N_MM, label="Panjang penyaluran batang berkepala", ref=code.name)
    sheet.check("ldt <= l_avail", label, code.name, _BIGGER, rule=rule)
    sheet.note(
        "Luas tumpu bersih kepala sedikitnya empat kali luas batang. Kolom harus menerus sedikitnya sejauh {$hc} di "
        "atas join; bila tidak, sisi atas join dikekang dengan sengkang vertikal."
    )
    if "bb" not in sheet:
        sheet.unchecked(rule, "Lebar balok tidak diberikan, sehingga jarak antarbatang tidak diketahui.", "bb")
        return
    if sheet.get("offset"):
        side = "c_side = (bc - bb) / 2 - offset + cover + stirrup"
    else:
        side = "c_side = (bc - bb) / 2 + cover + stirrup"
    sheet.let(side, unit="mm", label="Selimut samping batang", symbol="c_samping")
    sheet.check("c_side >= 2 * db", "Selimut batang berkepala", code.name, "Perlebar kolom.", rule=rule)
    faces = [read_layers(sheet[name]) for name in BEAM_BARS if name in sheet]
    if any(len(layers) > 1 for layers in faces):
        constant(sheet, "s_clear", LAYER_GAP, unit="mm", label="Jarak bersih antarlapis", symbol="s_bersih")
    else:
        constant(sheet, "n", max(2, *(layers[0].number for layers in faces)), label="Jumlah batang terbanyak")
        gap = "s_clear = (bb - 2 * (cover + stirrup) - n * db) / (n - 1)"
        sheet.let(gap, unit="mm", label="Jarak bersih antarbatang", symbol="s_bersih")
    edition, advice = sheet.using(factor=code.frames.head_spacing), "Kurangi jumlah batang, atau pakai kait."
    edition.check("s_clear >= factor * db", "Jarak batang berkepala", code.name, advice, rule=rule)


def _compression(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    """A hook or a head does not help a bar in compression."""
    formula = "ldc = max(k_bond * fy * db / sqrt(fc); k_least * fy * db; 200)"
    if "s_hoops" in sheet and sheet.holds("stirrup >= 13 mm and s_hoops <= 100 mm"):
        remark = "Batang terkekang oleh sengkang sedikitnya D13 yang berjarak paling jauh 100 mm."
        constant(sheet, "psi_r", 0.75, remark, label="Faktor pengekangan")
        formula = "ldc = max(psi_r * max(k_bond * fy * db / sqrt(fc); k_least * fy * db); 200)"
    edition, ref = code.development, code.ref("development_compression")
    bond = sheet.using(fc=fc, k_bond=edition.compression_factor, k_least=edition.least_compression_factor)
    bond.let(formula, unit="mm", empirical=N_MM, label="Panjang penyaluran tekan", ref=ref)
    advice = f"{_BIGGER} Sengkang D13 berjarak 100 mm juga memperpendek panjang ini."
    sheet.check("ldc <= l_avail", "Penyaluran tekan", code.name, advice, rule=rules.COMPRESSION_ANCHORAGE)


def _room_for_hooks(sheet: Sheet) -> str:
    """The condition that the innermost hook must meet, since each layer's tail stands inside the one before."""
    layers = max(len(read_layers(sheet[name])) for name in BEAM_BARS if name in sheet)
    if layers == 1:
        return "ldh <= l_avail"
    constant(sheet, "n_layers", layers, label="Jumlah lapis tulangan balok", symbol="n_lapis")
    formula = "l_inner = l_avail - (n_layers - 1) * (db + 25 mm)"
    sheet.let(formula, unit="mm", label="Panjang untuk kait lapis terdalam", symbol="l_ada,dalam")
    return "ldh <= l_inner"


def needs_close_hoops(sheet: Sheet, code: ConcreteCode) -> bool:
    """Whether bars that end in the joint are too short in compression. Call before the hoops are settled."""
    trial = sheet.trial()
    ending_bars(trial, code)
    return any(check.ok is False and check.rule is rules.COMPRESSION_ANCHORAGE for check in trial.checks)


def ending_bars(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.not_applicable("tulangan balok berakhir di dalam join", rules.THROUGH_BARS)
    if not _largest_bar(sheet, rules.JOINT_ANCHORAGE, rules.COMPRESSION_ANCHORAGE):
        return
    rule, kind, fc = rules.JOINT_ANCHORAGE, sheet.get("anchorage", "hook"), capped_strength(sheet, code)
    if sheet["db"] > 36:
        sheet.check("db <= 36 mm", "Diameter tulangan yang diangkur", code.name, "Perkecil diameternya.", rule=rule)
    sheet.let("l_avail = hc - cover - stirrup", unit="mm", label="Panjang di dalam inti kolom", symbol="l_ada")
    if kind == "headed":
        _headed(sheet, code)
    else:
        formula, ref = "ldh = max(fy * db / (5.4 * sqrt(fc)); 8 * db; 150)", code.ref(rule)
        sheet.using(fc=fc).let(formula, unit="mm", empirical=N_MM, label="Panjang penyaluran kait 90°", ref=ref)
        if kind == "straight":
            _straight(sheet, code)
        else:
            sheet.check(_room_for_hooks(sheet), "Penyaluran kait", ref, _BIGGER, rule=rule)
            sheet.note(
                "Batang diteruskan ke sisi jauh inti kolom, dan ekor kait sepanjang 12{$db} ditekuk ke dalam join."
            )
    _compression(sheet, code, fc)
