"""A joint whose shear comes from its beams' capacity moments, and is carried by horizontal and vertical steel."""

from contextlib import suppress

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import Bars, read_layers
from calcgen.library.concrete.detailing import check_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames.joint import demand, rules
from calcgen.library.concrete.frames.joint.anchorage import BEAM_BARS, ending_bars, through_bars
from calcgen.library.concrete.frames.joint.hoop_layers import hoop_layers
from calcgen.library.concrete.frames.joint.strength import effective_width
from calcgen.library.concrete.frames.shared import check_bar_surfaces
from calcgen.library.concrete.materials import material_limits
from calcgen.library.concrete.section.layout import Face, name_layers
from calcgen.library.stating import constant, take_magnitude

# Each beam's word and mark, then the name and the kind of the force that it puts on the joint.
SIDES = {"left": ("kiri", "ki", "Cki", "tekan"), "right": ("kanan", "ka", "Tka", "tarik")}


def _beams_given(sheet: Sheet) -> list[str]:
    return [side for side in SIDES if f"Mkap_{side}" in sheet or f"Mn_{side}" in sheet]


def _beam_force(sheet: Sheet, code: ConcreteCode, side: str) -> str:
    beam, (word, mark, force, kind) = sheet.indexed(side), SIDES[side]
    needed = [f"Z_{side}"] if "Vcol" in sheet else [f"Z_{side}", f"l_{side}", f"ln_{side}", "storey_height"]
    if missing := [name for name in needed if name not in sheet]:
        raise CalcError(f"the {side} beam's force on the joint is unknown", f"add {', '.join(missing)}, or give Vjh")
    if "Vcol" not in sheet and beam["ln_i"] > beam["l_i"]:
        raise CalcError(f"ln_{side} exceeds l_{side}", "the clear span is the shorter", about=f"ln_{side}")
    if "Vcol" not in sheet and beam.holds("l_i - ln_i > 3 * hc"):
        message = f"ln_{side} is over three column depths shorter than l_{side}, which lowers the joint's shear"
        sheet.warn(message, "check both spans", f"ln_{side}")
    if "Mkap_i" not in beam:
        if "phi_o" not in sheet:
            sheet.cases("phi_o", [("fy <= 400 MPa", "1.25"), (None, "1.4")], label="Faktor kuat lebih", ref=code.name)
        beam.let("Mkap_i = phi_o * Mn_i", unit="kNm", label=f"Momen kapasitas balok {word}", symbol=f"M_kap,{mark}")
    if "hb" in sheet and not beam.holds("Z_i < hb"):
        advice = "Lengan momen tidak mungkin melampaui tinggi balok. Periksa keduanya."
        beam.check("Z_i < hb", f"Lengan momen balok {word}", advice=advice, rule=rules.JOINT_DEMAND)
    beam.using(F=force).let("F = 0.70 * Mkap_i / Z_i", unit="kN", label=f"Gaya {kind} dari balok {word}", ref=code.name)
    return force


def _from_beams(sheet: Sheet, code: ConcreteCode) -> float:
    if not (sides := _beams_given(sheet)):
        raise CalcError("the joint's shear is unknown", "add Vjh: ... kN, or Mkap_left and Mkap_right with their beams")
    forces = [_beam_force(sheet, code, side) for side in sides]
    if "Vcol" not in sheet:
        sheet.indexed(sides).let("Vcol = 0.70 * sum(l_i / ln_i * Mkap_i) / storey_height", **demand.COLUMN_SHEAR)
    else:
        demand.limit_column_shear(sheet, forces)
    if sheet.using(forces=forces).let("Vjh = sum(forces) - Vcol", unit="kN", label="Gaya geser horizontal join") <= 0:
        raise CalcError("the column's shear exceeds the beams' forces", "check storey_height, Vcol and the lever arms")
    return float(sheet["Vjh"])


def _demand(sheet: Sheet, code: ConcreteCode) -> None:
    beams, position = len(_beams_given(sheet)), sheet.get("position")
    if "Vjh" in sheet:
        take_magnitude(sheet, "Vjh", "Besar gaya geser join")
        sheet.applied(rules.JOINT_DEMAND, "diberikan oleh penyusun")
        # With too little data on the beams there is nothing to compare it with.
        with suppress(CalcError):
            demand.doubt_given_shear(sheet, _from_beams(sheet.trial(), code))
        return
    _from_beams(sheet, code)
    sheet.applied(rules.JOINT_DEMAND, "dari momen kapasitas balok")
    if position == "interior" and beams == 1:
        missing = [f"Mkap_{side}" for side in SIDES if side not in _beams_given(sheet)]
        sheet.unchecked(rules.JOINT_DEMAND, "Join interior memiliki dua balok, tetapi hanya satu diberikan.", *missing)
    elif position == "exterior" and beams == 2:
        sheet.warn("an exterior joint has one beam, but two are given", "check position", "position")


def _stress(sheet: Sheet, code: ConcreteCode) -> None:
    widths = [("bc > bb", "min(bc; bb + hc / 2)"), (None, "min(bb; bc + hc / 2)")]
    effective_width(sheet, code, widths if "bb" in sheet else [(None, "bc + hc / 2")])
    sheet.let("vjh = Vjh / (bj * hc)", unit="MPa", label="Tegangan geser horizontal join")
    sheet.let("vjh_max = 1.5 * sqrt(fc)", unit="MPa", empirical=N_MM, label="Batas tegangan geser", ref=code.name)
    advice = "Perbesar kolom atau naikkan mutu beton."
    sheet.check("vjh <= vjh_max", "Tegangan geser join", code.name, advice, rule=rules.JOINT_SHEAR)
    demand.check_least_shear(sheet, "vjh_max * bj * hc >= Vjh_least", rules.JOINT_SHEAR)
    sheet.let("Ag = bc * hc", unit="mm2", label="Luas bruto kolom")
    if not sheet.holds("Nu <= Ag * fc"):
        advice = "Rumus join tidak berlaku. Perbesar kolom."
        sheet.check("Nu <= Ag * fc", "Gaya aksial kolom", advice=advice, rule=rules.JOINT_SHEAR)


def _horizontal(sheet: Sheet, code: ConcreteCode) -> None:
    label = "Geser horizontal yang dipikul beton"
    sheet.let("sigma = Nu / Ag", unit="MPa", label="Tegangan tekan rata-rata kolom")
    if sheet.decide(
        "sigma > 0.1 * fc",
        "Sumbangan beton",
        "Beton ikut memikul geser horizontal.",
        "Seluruh geser horizontal dipikul oleh sengkang.",
    ):
        formula = "Vch = 2 / 3 * sqrt(Nu / Ag - 0.1 * fc) * bj * hc"
        sheet.let(formula, unit="kN", empirical=N_MM, label=label, ref=code.name)
    else:
        constant(sheet, "Vch", 0, unit="kN", label=label, ref=code.name)
    rest = "Vsh = Vjh - Vch" if sheet.holds("Vjh - Vch >= 0") else "Vsh = max(Vjh - Vch; 0 kN)"
    sheet.let(rest, unit="kN", label="Geser horizontal yang dipikul sengkang")
    given = "layers" in sheet or "stirrups" in sheet
    hoop_layers(sheet, code)
    if given:
        demand.check_least_shear(sheet, "Vch + Ajh_prov * fyt >= Vjh_least", rules.HORIZONTAL_STEEL)


def _vertical(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.let("Vjv = Vjh * bj / hc", unit="kN", label="Gaya geser vertikal join", ref=code.name)
    if sheet.get("hb", 0) > sheet["bj"]:
        sheet.note("Perhatian: keseimbangan join dengan {$hb} sebagai pengganti {$bj} memberi gaya yang lebih besar.")
    if sheet.holds("steel_ratio * Vjh * (0.6 + Nu / (Ag * fc)) >= 0"):
        concrete = "Vcv = steel_ratio * Vjh * (0.6 + Nu / (Ag * fc))"
    else:
        concrete = "Vcv = max(steel_ratio * Vjh * (0.6 + Nu / (Ag * fc)); 0 kN)"
    sheet.let(concrete, unit="kN", label="Geser vertikal yang dipikul beton", ref=code.name)
    rest = "Vsv = Vjv - Vcv" if sheet.holds("Vjv - Vcv >= 0") else "Vsv = max(Vjv - Vcv; 0 kN)"
    sheet.let(rest, unit="kN", label="Geser vertikal yang dipikul tulangan")
    sheet.let("Ajv = Vsv / fy", unit="mm2", label="Luas tulangan vertikal perlu")
    if "bars_vertical" not in sheet:
        count = "nv = 2 * ceil(Ajv / (2 * pi / 4 * bar^2))"
        if not sheet["Ajv"]:
            count = "nv = 2 * max(ceil(Ajv / (2 * pi / 4 * bar^2)); 1)"
        number = sheet.let(count, label="Jumlah tulangan, dibagi pada dua sisi kolom", decimals=0)
        sheet.keep("bars_vertical", str(Bars(int(number), "D", sheet["bar"])), label="Tulangan vertikal join")
        bars = sheet.using(n=["nv"], D=["bar"])
    else:
        face = Face(read_layers(sheet["bars_vertical"]), compression=False, lumped=True)
        name_layers(sheet, face)
        bars = sheet.using(n=[f"n{i}" for i in face.layer_suffixes], D=[f"D{i}" for i in face.layer_suffixes])
    bars.let("Ajv_prov = sum(n * pi / 4 * D^2)", unit="mm2", label="Luas tulangan vertikal terpasang")
    advice = "Tambah tulangan antara pada kolom."
    sheet.check("Ajv_prov >= Ajv", "Tulangan geser vertikal", advice=advice, rule=rules.VERTICAL_STEEL)
    _room_for_vertical_bars(sheet)


def _room_for_vertical_bars(sheet: Sheet) -> None:
    """They stand between the corner bars of two sides, which are taken to be of their size."""
    layers = read_layers(sheet["bars_vertical"])
    per_side = (sum(layer.number for layer in layers) + 1) // 2
    constant(sheet, "n_side", per_side, label="Jumlah pada tiap sisi", symbol="n_sisi")
    sheet.keep("Dv", max(layer.diameter for layer in layers), unit="mm", symbol="D_v").exact = True
    gap = "gap = (hc - 2 * (cover + stirrup) - (n_side + 2) * Dv) / (n_side + 1)"
    sheet.let(gap, unit="mm", label="Jarak bersih tulangan vertikal", symbol="s_bersih")
    advice = "Pakai batang yang lebih besar dan lebih sedikit, atau perbesar kolom."
    sheet.check("gap >= max(40 mm; 1.5 * Dv)", "Ruang untuk tulangan antara", advice=advice, rule=rules.VERTICAL_STEEL)


def known_position(sheet: Sheet) -> str | None:
    """As given, or as the other inputs show it."""
    if "position" in sheet:
        return str(sheet["position"])
    return "exterior" if "anchorage" in sheet else {1: "exterior", 2: "interior"}.get(len(_beams_given(sheet)))


def _detailing(sheet: Sheet, code: ConcreteCode) -> None:
    material_limits(sheet, code)
    check_bar_surfaces(sheet, code, *BEAM_BARS, "column_bars", "bars_vertical")
    check_cover(sheet, code, "column", sheet["stirrup"])
    if position := known_position(sheet):
        (through_bars if position == "interior" else ending_bars)(sheet, code)
        return
    finding = "Letak join tidak diberikan, sehingga tidak diketahui apakah tulangan balok berakhir di dalamnya."
    for rule in (rules.JOINT_ANCHORAGE, rules.COMPRESSION_ANCHORAGE):
        sheet.unchecked(rule, finding, "position")


def settle_shear_steel(sheet: Sheet, code: ConcreteCode) -> None:
    with sheet.section("Gaya geser join"):
        _demand(sheet, code)
        if all(check.ok is not None for check in sheet.checks):
            force = demand.bars_force(sheet, known_position(sheet) == "interior")
            demand.doubt_given_shear(sheet, 0.70 * force, demand.WITHOUT_COLUMN_SHEAR)
        _stress(sheet, code)
    with sheet.section("Tulangan geser horizontal"):
        _horizontal(sheet, code)
    with sheet.section("Tulangan geser vertikal"):
        _vertical(sheet, code)
    with sheet.section("Syarat bahan dan penyaluran"):
        _detailing(sheet, code)
