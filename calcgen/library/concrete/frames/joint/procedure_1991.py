"""The joint of SK SNI T-15-1991-03: its horizontal and vertical shear steel."""

from contextlib import suppress

from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.errors import CalcError
from calcgen.figures.concrete.frames import joint_svg
from calcgen.figures.lettering import equals
from calcgen.library.concrete.bars import Bars, read_layers
from calcgen.library.concrete.detailing import check_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules
from calcgen.library.concrete.frames.joint.anchorage import BEAM_BARS, ending_bars, through_bars
from calcgen.library.concrete.frames.joint.demand import (
    WITHOUT_COLUMN_SHEAR,
    bars_force,
    check_least_shear,
    doubt_given_shear,
    limit_column_shear,
)
from calcgen.library.concrete.frames.joint.hoops_1991 import hoop_layers
from calcgen.library.concrete.frames.joint.width import effective_width
from calcgen.library.concrete.frames.shared import check_bar_surfaces
from calcgen.library.concrete.materials import material_limits
from calcgen.library.concrete.section.layout import Face, name_layers
from calcgen.library.stating import constant, take_magnitude

# Each beam's word, its mark, and the force that it puts on the joint.
SIDES = {"left": ("kiri", "ki", "C"), "right": ("kanan", "ka", "T")}


def beams_given(sheet: Sheet) -> list[str]:
    return [side for side in SIDES if f"Mkap_{side}" in sheet or f"Mn_{side}" in sheet]


def _beam_force(sheet: Sheet, code: ConcreteCode, side: str) -> str:
    word, mark, force = SIDES[side]
    needed = [f"Z_{side}", *[f"l_{side}", f"ln_{side}", "storey_height"] * ("Vcol" not in sheet)]
    if missing := [name for name in needed if name not in sheet]:
        raise CalcError(f"the {side} beam's force on the joint is unknown", f"add {', '.join(missing)}, or give Vjh")
    if "Vcol" not in sheet and sheet[f"ln_{side}"] > sheet[f"l_{side}"]:
        raise CalcError(f"ln_{side} exceeds l_{side}", "the clear span is the shorter", about=f"ln_{side}")
    if "Vcol" not in sheet and sheet.holds(f"l_{side} - ln_{side} > 3 * hc"):
        message = f"ln_{side} is over three column depths shorter than l_{side}, which lowers the joint's shear"
        sheet.warn(message, "check both spans", f"ln_{side}")
    if f"Mkap_{side}" not in sheet:
        if "phi_o" not in sheet:
            sheet.cases("phi_o", [("fy <= 400 MPa", "1.25"), (None, "1.4")], label="Faktor kuat lebih", ref=code.name)
        label = f"Momen kapasitas balok {word}"
        sheet.let(f"Mkap_{side} = phi_o * Mn_{side}", unit="kNm", label=label, symbol=f"M_kap,{mark}")
    if "hb" in sheet and not sheet.holds(condition := f"Z_{side} < hb"):
        advice = "Lengan momen tidak mungkin melampaui tinggi balok. Periksa keduanya."
        sheet.check(condition, f"Lengan momen balok {word}", advice=advice, rule=rules.JOINT_DEMAND)
    label = f"Gaya {'tekan' if force == 'C' else 'tarik'} dari balok {word}"
    sheet.let(f"{force}{mark} = 0.70 * Mkap_{side} / Z_{side}", unit="kN", label=label, ref=code.name)
    return force + mark


def _from_beams(sheet: Sheet, code: ConcreteCode) -> float:
    if not (sides := beams_given(sheet)):
        raise CalcError("the joint's shear is unknown", "add Vjh: ... kN, or Mkap_left and Mkap_right with their beams")
    forces = [_beam_force(sheet, code, side) for side in sides]
    if "Vcol" not in sheet:
        moments = " + ".join(f"l_{side} / ln_{side} * Mkap_{side}" for side in sides)
        sheet.let(f"Vcol = 0.70 * ({moments}) / storey_height", unit="kN", label="Gaya geser kolom", symbol="V_kol")
    else:
        limit_column_shear(sheet, " + ".join(forces))
    if sheet.let(f"Vjh = {' + '.join(forces)} - Vcol", unit="kN", label="Gaya geser horizontal join") <= 0:
        raise CalcError("the column's shear exceeds the beams' forces", "check storey_height, Vcol and the lever arms")
    return float(sheet["Vjh"])


def _demand(sheet: Sheet, code: ConcreteCode) -> None:
    beams, position = len(beams_given(sheet)), sheet.get("position")
    if "Vjh" in sheet:
        take_magnitude(sheet, "Vjh", "Besar gaya geser join")
        sheet.applied(rules.JOINT_DEMAND, "diberikan oleh penyusun")
        # With too little data on the beams there is nothing to compare it with.
        with suppress(CalcError):
            doubt_given_shear(sheet, _from_beams(sheet.trial(), code))
        return
    _from_beams(sheet, code)
    sheet.applied(rules.JOINT_DEMAND, "dari momen kapasitas balok")
    if position == "interior" and beams == 1:
        missing = [f"Mkap_{side}" for side in SIDES if side not in beams_given(sheet)]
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
    check_least_shear(sheet, "vjh_max * bj * hc", rules.JOINT_SHEAR)
    sheet.let("Ag = bc * hc", unit="mm2", label="Luas bruto kolom")
    if not sheet.holds("Nu <= Ag * fc"):
        advice = "Rumus join tidak berlaku. Perbesar kolom."
        sheet.check("Nu <= Ag * fc", "Gaya aksial kolom", advice=advice, rule=rules.JOINT_SHEAR)


def _not_negative(sheet: Sheet, name: str, formula: str, label: str, ref: str = "") -> None:
    formula = formula if sheet.holds(f"{formula} >= 0") else f"max({formula}; 0 kN)"
    sheet.let(f"{name} = {formula}", unit="kN", label=label, ref=ref)


def _horizontal(sheet: Sheet, code: ConcreteCode) -> None:
    options = StepOptions(unit="kN", label="Geser horizontal yang dipikul beton", ref=code.name)
    sheet.let("sigma = Nu / Ag", unit="MPa", label="Tegangan tekan rata-rata kolom")
    if sheet.decide(
        "sigma > 0.1 * fc",
        "Sumbangan beton",
        "Beton ikut memikul geser horizontal.",
        "Seluruh geser horizontal dipikul oleh sengkang.",
    ):
        sheet.let("Vch = 2 / 3 * sqrt(Nu / Ag - 0.1 * fc) * bj * hc", **(options | StepOptions(empirical=N_MM)))
    else:
        constant(sheet, "Vch", 0, **options)
    _not_negative(sheet, "Vsh", "Vjh - Vch", "Geser horizontal yang dipikul sengkang")
    given = "layers" in sheet or "stirrups" in sheet
    hoop_layers(sheet, code)
    if given:
        check_least_shear(sheet, "Vch + Ajh_prov * fyt", rules.HORIZONTAL_STEEL)


def _vertical(sheet: Sheet, code: ConcreteCode) -> None:
    sheet.let("Vjv = Vjh * bj / hc", unit="kN", label="Gaya geser vertikal join", ref=code.name)
    if sheet.get("hb", 0) > sheet["bj"]:
        sheet.note("Perhatian: keseimbangan join dengan {$hb} sebagai pengganti {$bj} memberi gaya yang lebih besar.")
    concrete = "steel_ratio * Vjh * (0.6 + Nu / (Ag * fc))"
    _not_negative(sheet, "Vcv", concrete, "Geser vertikal yang dipikul beton", code.name)
    _not_negative(sheet, "Vsv", "Vjv - Vcv", "Geser vertikal yang dipikul tulangan")
    sheet.let("Ajv = Vsv / fy", unit="mm2", label="Luas tulangan vertikal perlu")
    if "bars_vertical" not in sheet:
        pairs = "ceil(Ajv / (2 * pi / 4 * bar^2))"
        pairs = pairs if sheet["Ajv"] else f"max({pairs}; 1)"
        number = sheet.let(f"nv = 2 * {pairs}", label="Jumlah tulangan, dibagi pada dua sisi kolom", decimals=0)
        sheet.keep("bars_vertical", str(Bars(int(number), "D", sheet["bar"])), label="Tulangan vertikal join")
        area = "nv * pi / 4 * bar^2"
    else:
        face = Face(read_layers(sheet["bars_vertical"]), compression=False, lumped=True)
        name_layers(sheet, face)
        area = " + ".join(f"n{each} * pi / 4 * D{each}^2" for each in face.layer_suffixes)
    sheet.let(f"Ajv_prov = {area}", unit="mm2", label="Luas tulangan vertikal terpasang")
    advice = "Tambah tulangan antara pada kolom."
    sheet.check("Ajv_prov >= Ajv", "Tulangan geser vertikal", advice=advice, rule=rules.VERTICAL_STEEL)
    _room_for_vertical_bars(sheet)


def _room_for_vertical_bars(sheet: Sheet) -> None:
    """They stand between the corner bars of two sides, which are taken to be of their size."""
    layers = read_layers(sheet["bars_vertical"])
    constant(
        sheet,
        "n_side",
        (sum(layer.number for layer in layers) + 1) // 2,
        label="Jumlah pada tiap sisi",
        symbol="n_sisi",
    )
    sheet.keep("Dv", max(layer.diameter for layer in layers), unit="mm", symbol="D_v").exact = True
    gap = "gap = (hc - 2 * (cover + stirrup) - (n_side + 2) * Dv) / (n_side + 1)"
    sheet.let(gap, unit="mm", label="Jarak bersih tulangan vertikal", symbol="s_bersih")
    advice = "Pakai batang yang lebih besar dan lebih sedikit, atau perbesar kolom."
    sheet.check("gap >= max(40 mm; 1.5 * Dv)", "Ruang untuk tulangan antara", advice=advice, rule=rules.VERTICAL_STEEL)


def _position(sheet: Sheet) -> str | None:
    """As given, or as the other inputs show it."""
    if "position" in sheet:
        return str(sheet["position"])
    return "exterior" if "anchorage" in sheet else {1: "exterior", 2: "interior"}.get(len(beams_given(sheet)))


def _detailing(sheet: Sheet, code: ConcreteCode) -> None:
    material_limits(sheet, code)
    check_bar_surfaces(sheet, code, *BEAM_BARS, "column_bars", "bars_vertical")
    check_cover(sheet, code, "column", sheet["stirrup"])
    if position := _position(sheet):
        (through_bars if position == "interior" else ending_bars)(sheet, code)
        return
    finding = "Letak join tidak diberikan, sehingga tidak diketahui apakah tulangan balok berakhir di dalamnya."
    for rule in (rules.JOINT_ANCHORAGE, rules.COMPRESSION_ANCHORAGE):
        sheet.unchecked(rule, finding, "position")


def joint_1991(sheet: Sheet, code: ConcreteCode) -> None:
    with sheet.section("Gaya geser join"):
        _demand(sheet, code)
        if all(check.ok is not None for check in sheet.checks):
            doubt_given_shear(sheet, 0.70 * bars_force(sheet, _position(sheet) == "interior"), WITHOUT_COLUMN_SHEAR)
        _stress(sheet, code)
    with sheet.section("Tulangan geser horizontal"):
        _horizontal(sheet, code)
    with sheet.section("Tulangan geser vertikal"):
        _vertical(sheet, code)
    with sheet.section("Syarat bahan dan penyaluran"):
        _detailing(sheet, code)

    def draw() -> str:
        labels = [equals("V_jh", sheet["Vjh"], "kN"), sheet["hoops"], sheet["bars_vertical"]]
        interior = _position(sheet) != "exterior"
        return joint_svg(
            sheet["hc"],
            sheet.get("hb"),
            interior,
            int(sheet["layers"]),
            labels,
            sheet.get("anchorage", "hook") == "hook",
        )

    sheet.figure("Penulangan geser join balok-kolom", draw)
    sheet.recap("{bc} × {hc}", "Sengkang {hoops}", "Tulangan vertikal {bars_vertical}")
    steel = "sengkang {hoops} dan tulangan vertikal {bars_vertical}"
    sheet.note(f"Dipakai {steel}." if sheet.ok else f"Join dengan {steel} belum memenuhi syarat.")
