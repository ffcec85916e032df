"""Development and lap lengths of deformed bars, and the check of a length provided."""

from dataclasses import replace

from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.development import anchorages
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import DIAMETERS
from calcgen.library.concrete.detailing import BAR_SURFACE
from calcgen.library.concrete.development import lengths, rules
from calcgen.library.concrete.development.lengths import LARGEST_LAPPED_BAR, LENGTHS
from calcgen.library.concrete.editions import CONCRETE, ConcreteCode
from calcgen.library.concrete.materials import material_limits
from calcgen.library.inputs import Choice, Flag, Quantities, Quantity
from calcgen.library.module import Module, Output
from calcgen.library.stating import default

_MOST_DIAMETERS = 30
_TENSION_LAPS = ("lap_A", "lap_B", "lap_C")
_HEADINGS = dict(zip(LENGTHS, ("Tarik", "Kait", "Tekan", "Kelas A", "Kelas B", "Kelas C", "Tekan"), strict=True))
_BOND = Choice(
    "bond",
    "Jarak dan selimut tulangan",
    {"good": "memadai", "other": "kasus lainnya"},
    help="good: cover and clear spacing of one diameter with minimum stirrups, or twice that spacing; else other",
    optional=True,
)
_KTR = Quantity(
    "Ktr", "Indeks tulangan transversal", "mm", help="with cb; 0 if left out", sign="non-negative", optional=True
)
_ANCHORAGE = Choice(
    "anchorage",
    "Panjang yang diperiksa",
    {key: wording for key, (_, _, wording) in LENGTHS.items()},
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
    for key in _TENSION_LAPS:
        if key != "lap_C" or key == code.development.longest_lap or ("provided" in sheet and key == sheet["anchorage"]):
            lengths.tension_lap(sheet, code, key)
    lengths.compression_lap(sheet, code)


def _table(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    keys = [key for key in LENGTHS if key != "lap_C" or key == code.development.longest_lap]
    rows: list[list[Cell]] = []
    diameters = sorted({*sheet["diameters"], sheet["bar"]})
    for diameter in diameters:
        row = sheet.trial()
        row.keep("bar", diameter, unit="mm")
        _lengths(row, code, fc, sheet["top_bar"])
        rows.append([f"D{format_number(diameter, None if diameter % 1 else 0)}"])
        for name, symbol, wording in map(LENGTHS.__getitem__, keys):
            length = row.number(f"ceil({name} / (10 mm)) * 10 mm", "mm") if name in row.values else None
            rows[-1].append(length)
            if length:
                key = f"{name}_D{diameter:g}".replace(".", "_")
                sheet.keep(key, length, unit="mm", label=f"Panjang {wording}", symbol=symbol, decimals=0)
    columns = [
        Column(_HEADINGS[key], LENGTHS[key][1], "mm", 0, LENGTHS[key][2].split()[0].capitalize()) for key in keys
    ]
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
    if code.year == 1991 and max(diameters) > LARGEST_LAPPED_BAR:
        raise CalcError(f"the 1991 formula holds up to {LARGEST_LAPPED_BAR} mm", "use smaller bars or a later edition")
    if "bar" not in sheet:
        sheet.given("bar", max(diameters), "diameter terbesar", unit="mm", label=common.BAR.label, symbol="d_b")
    if "top_bar" not in sheet:
        sheet.keep("top_bar", False, label="Tulangan atas")
    if code.development.bond_by_confinement:
        default(sheet, *((_KTR, 0) if "cb" in sheet else (_BOND, "other")))
    if "provided" in sheet:
        default(sheet, _ANCHORAGE, "tension")


def _confinement(sheet: Sheet, code: ConcreteCode) -> None:
    if "cb" in sheet:
        largest = max((*sheet.get("diameters", ()), sheet["bar"]))
        bar = "bar" if largest == sheet["bar"] else f"{largest:g} mm"
        # Half the spacing of bars that stand a diameter, and at least 25 mm, clear of each other.
        condition = f"cb >= {bar}" if largest >= 25 else f"cb >= ({bar} + 25 mm) / 2"
        advice = "Pertebal selimut beton atau renggangkan tulangan."
        sheet.check(condition, rules.CONFINEMENT.title, code.name, advice, rule=rules.CONFINEMENT)
    else:
        sheet.not_applicable("rumus yang dipakai tidak memuat {$cb}", rules.CONFINEMENT)


def _details(sheet: Sheet) -> None:
    bend = 6 if sheet["bar"] <= 25 else 8 if sheet["bar"] <= LARGEST_LAPPED_BAR else 10
    sheet.let(f"D_bend = {bend} * bar", unit="mm", label="Diameter dalam bengkokan kait", symbol="D_kait")
    sheet.let("l_ext = 12 * bar", unit="mm", label="Perpanjangan lurus kait 90°")
    ties = "di ujung tak menerus berselimut kurang dari 65 mm, kait dilingkupi sengkang paling jauh tiap 3{$bar}"
    sheet.applied(rules.HOOK, ties)
    sheet.applied(rules.LAP_OFFSET, "paling besar seperlima panjang lewatan dan 150 mm")
    sheet.applied(BAR_SURFACE, "dipakai tulangan ulir")


def _lap_class(sheet: Sheet, code: ConcreteCode, key: str) -> None:
    """Class A needs both spare steel and staggered laps. Class B needs one of them, where there is a class C."""
    if key not in _TENSION_LAPS or key in ("lap_C", code.development.longest_lap):
        reason = "kelas ini boleh dipakai di mana saja" if key in _TENSION_LAPS else "bukan lewatan tarik"
        sheet.not_applicable(reason, rules.LAP_CLASS)
        return
    share = 0.75 if key == "lap_A" and code.year == 1991 else 0.5
    conditions = {"steel_ratio": "steel_ratio >= 2", "lapped_share": f"lapped_share <= {share}"}
    known = [condition for name, condition in conditions.items() if name in sheet]
    met = [condition for condition in known if sheet.holds(condition)]
    if key == "lap_B" and met:
        known = met
    elif len(known) < len(conditions) and (key == "lap_B" or met == known):
        finding = "Kelas ini bergantung pada kelebihan tulangan dan bagian tulangan yang disambung di satu tempat."
        sheet.unchecked(rules.LAP_CLASS, finding, *(name for name in conditions if name not in sheet))
        return
    for condition in known:
        advice = "Pakai kelas sambungan yang lebih panjang."
        sheet.check(condition, rules.LAP_CLASS.title, code.name, advice, rule=rules.LAP_CLASS)


def _check_provided(sheet: Sheet, code: ConcreteCode, fc: str, position_known: bool) -> None:
    key = sheet["anchorage"]
    name, _, wording = LENGTHS[key]
    rule, other = (rules.LAP_LENGTH, rules.DEVELOPMENT) if "lap" in key else (rules.DEVELOPMENT, rules.LAP_LENGTH)
    sheet.applied(other, "panjang yang dihitung harus disediakan")
    if name not in sheet:
        sheet.verdict(False, f"Panjang {wording}", "Pakai sambungan mekanis atau las.", code.name, rule=rule)
        return
    advice = "Perpanjang batang atau perkecil diameternya."
    enough = sheet.check(f"provided >= {name}", f"Panjang {wording}", code.name, advice, rule=rule)
    _lap_class(sheet, code, key)
    if enough and not position_known:
        _lengths(as_top := sheet.trial(), code, fc, top=True)
        if not as_top.holds(f"provided >= {name}"):
            finding = "Panjang ini hanya cukup bila batang bukan tulangan atas, sedangkan letaknya tidak diberikan."
            sheet.unchecked(rules.BAR_POSITION, finding, "top_bar")


def _development(sheet: Sheet, code: ConcreteCode) -> None:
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


DEVELOPMENT = Module(
    name="concrete.development",
    title="Panjang penyaluran dan sambungan lewatan",
    summary="Development and lap lengths of deformed bars, for one diameter or a table; checks a length provided.",
    standard=CONCRETE,
    inputs=(
        common.FC,
        common.FY,
        replace(common.BAR, symbol="d_b", help="the diameter to work in full; the largest of diameters if left out"),
        Quantities("diameters", "Diameter", "mm", help="for a table", optional=True, limits=DIAMETERS, listed=False),
        replace(common.BAR_TYPE, help="only deformed bars are covered"),
        Flag(
            "top_bar",
            "Tulangan atas",
            help="over 300 mm of fresh concrete below; if left out, false, and asked for where it decides the check",
            optional=True,
            listed=False,
        ),
        _BOND,
        Quantity(
            "cb",
            "Jarak sumbu batang ke permukaan atau setengah spasi",
            "mm",
            help="the lesser of the cover to the bar's centre and half the spacing; selects the general formula",
            optional=True,
            usual=(15, 200),
        ),
        _KTR,
        Quantity(
            "provided", "Panjang tersedia", "mm", help="to check", symbol="l_ada", optional=True, usual=(100, 9000)
        ),
        _ANCHORAGE,
        Quantity(
            "steel_ratio",
            "Rasio tulangan terpasang terhadap tulangan perlu",
            help="steel provided over steel needed along the lap, to check its class",
            symbol="k_s",
            optional=True,
        ),
        Quantity(
            "lapped_share",
            "Bagian tulangan yang disambung",
            help="share of the bars lapped within one lap length, to check its class",
            symbol="k_l",
            optional=True,
            limits=(0, 1),
        ),
    ),
    outputs=(
        Output("ld", "mm", "straight bar in tension; a table adds ld_D16 and the like, rounded up to 10 mm"),
        Output("ldh", "mm", "standard hook in tension"),
        Output("ldc", "mm", "bar in compression"),
        Output("lap_A", "mm", "class A tension lap", when="the bar is at most 36 mm"),
        Output("lap_B", "mm", "class B tension lap", when="the bar is at most 36 mm"),
        Output("lap_C", "mm", "class C tension lap", when="the edition is 1991, or the class is checked"),
        Output("D_bend", "mm", "inside diameter of a hook's bend"),
        Output("l_ext", "mm", "straight tail of a 90° hook"),
        Output("lap_compression", "mm", "compression lap", when="the bar is at most 36 mm"),
    ),
    example="{bar: 19 mm, fc: 25 MPa, fy: 420 MPa, bond: good, top_bar: false, provided: 800 mm}",
    procedure=_development,
    rules=rules.RULES,
)
