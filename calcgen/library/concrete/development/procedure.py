"""Development and lap lengths of deformed bars, and the check of a length provided."""

from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.development import anchorages
from calcgen.library.concrete import common
from calcgen.library.concrete.detailing import BAR_SURFACE
from calcgen.library.concrete.development import lengths, rules
from calcgen.library.concrete.development.lengths import LARGEST_LAPPED_BAR, LENGTHS, TENSION_LAPS
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import material_limits
from calcgen.library.inputs import Choice, Quantity
from calcgen.library.stating import default

_MOST_DIAMETERS = 30
BOND = Choice(
    "bond",
    "Jarak dan selimut tulangan",
    {"good": "memadai", "other": "kasus lainnya"},
    help="good: cover and clear spacing of one diameter with minimum stirrups, or twice that spacing; else other",
    optional=True,
)
KTR = Quantity(
    "Ktr", "Indeks tulangan transversal", "mm", help="with cb; 0 if left out", sign="non-negative", optional=True
)
ANCHORAGE = Choice(
    "anchorage",
    "Panjang yang diperiksa",
    {key: length.wording for key, length in LENGTHS.items()},
    help="what `provided` is; tension if left out",
    optional=True,
)


def _lengths(sheet: Sheet, code: ConcreteCode, fc: str, top: bool) -> None:
    lengths.tension_length(sheet, code, fc, top)
    lengths.hook_length(sheet, code, fc)
    lengths.compression_length(sheet, code, fc)
    if sheet["bar"] > LARGEST_LAPPED_BAR:
        sheet.note(f"Batang yang lebih besar dari D{LARGEST_LAPPED_BAR} tidak boleh disambung lewatan.")
        return
    for key in TENSION_LAPS:
        if key != "lap_C" or key == code.development.longest_lap or ("provided" in sheet and key == sheet["anchorage"]):
            lengths.tension_lap(sheet, code, key)
    lengths.compression_lap(sheet, code)


def _table(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    kinds = [kind for key, kind in LENGTHS.items() if key != "lap_C" or key == code.development.longest_lap]
    rows: list[list[Cell]] = []
    diameters = sorted({*sheet["diameters"], sheet["bar"]})
    for diameter in diameters:
        row = sheet.trial()
        row.keep("bar", diameter, unit="mm")
        _lengths(row, code, fc, sheet["top_bar"])
        rows.append([f"D{format_number(diameter, None if diameter % 1 else 0)}"])
        for name, symbol, wording, *_ in kinds:
            length = row.using(l=name).number("ceil(l / (10 mm)) * 10 mm", "mm") if name in row.values else None
            rows[-1].append(length)
            if length:
                key = f"{name}_D{diameter:g}".replace(".", "_")
                sheet.keep(key, length, unit="mm", label=f"Panjang {wording}", symbol=symbol, decimals=0)
    columns = [Column(kind.heading, kind.symbol, "mm", 0, kind.group) for kind in kinds]
    sheet.note(
        "Diameter lain dihitung dengan cara yang sama. Panjang pada tabel dibulatkan ke atas ke kelipatan 10 mm."
    )
    marked = [(diameters.index(sheet["bar"]), 0)]
    sheet.table("Panjang penyaluran dan sambungan lewatan", [Column("Tulangan"), *columns], rows, marked)


def _settle_inputs(sheet: Sheet, code: ConcreteCode) -> None:
    if sheet.get("bar_type") == "plain":
        raise CalcError("these lengths hold for deformed bars only", "use deformed bars", about="bar_type")
    diameters = [*sheet.get("diameters", ()), *([sheet["bar"]] if "bar" in sheet else [])]
    if not 0 < len(diameters) <= _MOST_DIAMETERS:
        fix = "give bar: 19 mm, or diameters: [13 mm, 16 mm, 19 mm]"
        raise CalcError(f"this needs from 1 to {_MOST_DIAMETERS} bar diameters", fix)
    if not code.development.bond_by_confinement and max(diameters) > LARGEST_LAPPED_BAR:
        raise CalcError(f"the 1991 formula holds up to {LARGEST_LAPPED_BAR} mm", "use smaller bars or a later edition")
    if "bar" not in sheet:
        sheet.given("bar", max(diameters), "diameter terbesar", unit="mm", label=common.BAR.label, symbol="d_b")
    if "top_bar" not in sheet:
        sheet.keep("top_bar", False, label="Tulangan atas")
    if code.development.bond_by_confinement:
        default(sheet, *((KTR, 0) if "cb" in sheet else (BOND, "other")))
    if "provided" in sheet:
        default(sheet, ANCHORAGE, "tension")


def _confinement(sheet: Sheet, code: ConcreteCode) -> None:
    if "cb" in sheet:
        largest = max((*sheet.get("diameters", ()), sheet["bar"]))
        thickest = sheet.using(bar="bar" if largest == sheet["bar"] else f"{largest:g} mm")
        # Half the spacing of bars that stand a diameter, and at least 25 mm, clear of each other.
        condition = "cb >= bar" if largest >= 25 else "cb >= (bar + 25 mm) / 2"
        advice = "Pertebal selimut beton atau renggangkan tulangan."
        thickest.check(condition, rules.CONFINEMENT.title, code.name, advice, rule=rules.CONFINEMENT)
    else:
        sheet.not_applicable("rumus yang dipakai tidak memuat {$cb}", rules.CONFINEMENT)


def _details(sheet: Sheet) -> None:
    bend = 6 if sheet["bar"] <= 25 else 8 if sheet["bar"] <= LARGEST_LAPPED_BAR else 10
    sheet.using(k=bend).let("D_bend = k * bar", unit="mm", label="Diameter dalam bengkokan kait", symbol="D_kait")
    sheet.let("l_ext = 12 * bar", unit="mm", label="Perpanjangan lurus kait 90°")
    ties = "di ujung tak menerus berselimut kurang dari 65 mm, kait dilingkupi sengkang paling jauh tiap 3{$bar}"
    sheet.applied(rules.HOOK, ties)
    sheet.applied(rules.LAP_OFFSET, "paling besar seperlima panjang lewatan dan 150 mm")
    sheet.applied(BAR_SURFACE, "dipakai tulangan ulir")


def _lap_class(sheet: Sheet, code: ConcreteCode, key: str) -> None:
    """Class A needs both spare steel and staggered laps. Class B needs one of them, where there is a class C."""
    if key not in TENSION_LAPS or key in ("lap_C", code.development.longest_lap):
        reason = "kelas ini boleh dipakai di mana saja" if key in TENSION_LAPS else "bukan lewatan tarik"
        sheet.not_applicable(reason, rules.LAP_CLASS)
        return
    lap = sheet.using(most=code.development.class_a_share if key == "lap_A" else 0.5)
    conditions = {"steel_ratio": "steel_ratio >= 2", "lapped_share": "lapped_share <= most"}
    known = [condition for name, condition in conditions.items() if name in sheet]
    met = [condition for condition in known if lap.holds(condition)]
    if key == "lap_B" and met:
        known = met
    elif len(known) < len(conditions) and (key == "lap_B" or met == known):
        finding = "Kelas ini bergantung pada kelebihan tulangan dan bagian tulangan yang disambung di satu tempat."
        sheet.unchecked(rules.LAP_CLASS, finding, *(name for name in conditions if name not in sheet))
        return
    for condition in known:
        advice = "Pakai kelas sambungan yang lebih panjang."
        lap.check(condition, rules.LAP_CLASS.title, code.name, advice, rule=rules.LAP_CLASS)


def _check_provided(sheet: Sheet, code: ConcreteCode, fc: str, position_known: bool) -> None:
    key = sheet["anchorage"]
    name, _, wording, *_ = LENGTHS[key]
    rule, other = rules.DEVELOPMENT, rules.LAP_LENGTH
    if key in (*TENSION_LAPS, "lap_compression"):
        rule, other = other, rule
    sheet.applied(other, "panjang yang dihitung harus disediakan")
    if name not in sheet:
        sheet.verdict(False, f"Panjang {wording}", "Pakai sambungan mekanis atau las.", code.name, rule=rule)
        return
    advice = "Perpanjang batang atau perkecil diameternya."
    enough = sheet.using(needed=name).check("provided >= needed", f"Panjang {wording}", code.name, advice, rule=rule)
    _lap_class(sheet, code, key)
    if enough and not position_known:
        _lengths(as_top := sheet.trial(), code, fc, top=True)
        if not as_top.using(needed=name).holds("provided >= needed"):
            finding = "Panjang ini hanya cukup bila batang bukan tulangan atas, sedangkan letaknya tidak diberikan."
            sheet.unchecked(rules.BAR_POSITION, finding, "top_bar")


def development(sheet: Sheet, code: ConcreteCode) -> None:
    position_known = "top_bar" in sheet
    _settle_inputs(sheet, code)
    material_limits(sheet, code)
    sheet.note(
        "Panjang berikut berlaku untuk batang ulir tunggal tanpa lapisan dalam beton normal, tanpa faktor reduksi."
    )
    fc = lengths.capped_strength(sheet, code)
    _confinement(sheet, code)
    _lengths(sheet, code, fc, sheet["top_bar"])
    sheet.applied(rules.BAR_POSITION, "{=psi_t}")
    _details(sheet)
    if "diameters" in sheet:
        _table(sheet, code, fc)
    lap = sheet.values.get(code.development.longest_lap)
    sheet.figure(
        "Penyaluran dan sambungan lewatan tulangan tarik (tanpa skala)",
        lambda: anchorages(sheet.value("ld"), sheet.value("ldh"), lap),
    )
    if "provided" in sheet:
        _check_provided(sheet, code, fc, position_known)
        return
    for rule in (rules.DEVELOPMENT, rules.LAP_LENGTH):
        sheet.applied(rule, "panjang yang dihitung harus disediakan")
    sheet.not_applicable("tidak ada sambungan yang diperiksa", rules.LAP_CLASS)
