"""Stirrups along half of a simple span, by zone or by strip. Positions are in m from the support."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import symbol_for
from calcgen.errors import CalcError
from calcgen.figures.concrete.span import HalfSpan, Level, Stretch, stirrup_diagram
from calcgen.figures.lettering import Label
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.rules import SHEAR_RULES, SHEAR_STRENGTH
from calcgen.library.concrete.section.shear import SpacingLimit, further_stirrups, is_high_strength

ZONES = {1: "sengkang rapat", 2: "sengkang hasil hitungan", 3: "sengkang minimum", 4: "sengkang praktis"}
MOST_STRIPS = 40
# The shear at which each zone gives way to the next, and how it reads.
_LEVELS = {1: ("phi_Vn1", "{$phi_Vn1}"), 2: ("phi_Vc", "{$phi_Vc}"), 3: ("Vu_least", "0,5{$phi_Vc}")}
_ZONE_VALUES = ("Vu", "Vs_req", "s_req", "s_max", "stirrups", "Vs", "phi_Vn")


class Run(NamedTuple):
    """A length of beam with one spacing. `design` is the sheet on which that spacing was chosen."""

    number: int
    start: float
    end: float
    stirrups: int
    design: Sheet
    ok: bool


def _stays_above(sheet: Sheet, level: str) -> bool:
    """Whether live load on half the span keeps the shear above this level all the way to midspan."""
    return "Vu_mid" in sheet and sheet.using(V_level=level).holds("Vu_mid >= V_level")


def _reach(sheet: Sheet, level: str) -> str:
    """The distance from the support at which the shear falls to this level."""
    if _stays_above(sheet, level):
        return "x_i = x_mid"
    return "x_i = d + (Vu - V_level) / w_env" if "Vu_mid" in sheet else "x_i = (Vu_support - V_level) / wu"


def _zones(sheet: Sheet) -> list[int]:
    """Records x_1 to x_3, and returns the zones from the first that exists."""
    sheet.let("phi_Vn1 = phi * (Vc + Vs1)", unit="kN", label="Gaya geser batas sengkang rapat")
    sheet.let("Vu_least = 0.5 * phi_Vc", unit="kN", label="Gaya geser batas sengkang minimum", symbol="V_u,min")
    sheet.let("x_mid = L / 2", unit="m", label="Jarak tengah bentang dari tumpuan", symbol="x_t")
    if "Vu_mid" in sheet:
        sheet.note("Selubung gaya geser diambil lurus dari penampang kritis sampai tengah bentang.")
        label = "Kemiringan selubung gaya geser"
        sheet.let("w_env = (Vu - Vu_mid) / (x_mid - d)", unit="kN/m", label=label, symbol="w_s")
    zones = []
    for zone, (level, written) in _LEVELS.items():
        label, title = f"Jarak batas daerah {zone} dari tumpuan", f"daerah {zone} ({ZONES[zone]})"
        boundary = sheet.indexed(zone).using(V_level=level)
        if zone == 3 and is_high_strength(sheet):
            exists = boundary.holds("Vu > V_level")
            if not _stays_above(sheet, level):
                label = "Jarak dari tumpuan saat gaya geser mencapai batas sengkang minimum"
        else:
            then = f"Terdapat {title}, sampai gaya geser turun menjadi {written}."
            if _stays_above(sheet, level):
                then = f"Gaya geser melebihi {written} sampai tengah bentang."
            exists = boundary.decide("Vu > V_level", f"Daerah {zone}", then, f"Tidak terdapat {title}.")
        if exists:
            boundary.let(_reach(sheet, level), unit="m", label=label)
            zones.append(zone)
        else:
            sheet.keep(f"x_{zone}", 0, unit="m", label=label)
    if is_high_strength(sheet):
        sheet.note(
            "Pada beton mutu tinggi sengkang minimum dipasang di sepanjang bentang, sehingga daerah 3 "
            "(sengkang minimum) berlanjut sampai tengah bentang dan tidak terdapat daerah 4 (sengkang praktis)."
        )
        return sorted({*zones, 3})
    if not _stays_above(sheet, "Vu_least"):
        sheet.note("Sisanya, sampai tengah bentang, adalah daerah 4 (sengkang praktis).")
    return [*zones, 4]


def _by_zone(sheet: Sheet, code: ConcreteCode, zones: Sequence[int], limits: Sequence[SpacingLimit]) -> list[Run]:
    empty = [zone for zone in zones[1:] if _stays_above(sheet, _LEVELS[zone - 1][0])]
    zones = [zone for zone in zones if zone not in empty]
    designs = {zones[0]: (sheet, all(check.ok for check in sheet.checks if check.rule in SHEAR_RULES))}
    # The later zones offer their values under such names too.
    for name in _ZONE_VALUES:
        if name in sheet:
            sheet.alias(f"{name}_{zones[0]}", name)
    for zone in zones[1:]:
        with sheet.part(str(zone), f"Daerah {zone} ({ZONES[zone]})") as part:
            level, _ = _LEVELS[zone - 1]
            part.using(V_level=level).let("Vu = V_level", unit="kN", label="Gaya geser terbesar di daerah ini")
            further_stirrups(part, code, limits)
        designs[zone] = part, part.ok
    runs, start = [], ""
    with sheet.section("Jumlah sengkang"):
        sheet.note(f"Daerah {zones[0]} memakai sengkang pada penampang kritis, yaitu {{stirrups}}.")
        for zone, (design, ok) in designs.items():
            end = "x_mid" if zone == zones[-1] else f"x_{zone}"
            spacing = sheet.alias(f"s_{zone}", design.value("s"))
            spacing.symbol, spacing.origin = symbol_for(spacing.name), None
            formula = "n_i = ceil((end - start) / s_i)" if start else "n_i = ceil(end / s_i)"
            # With main bars in layers, n_1 and n_2 counted those bars. No later step reads those counts.
            length, label = sheet.indexed(zone).using(start=start, end=end), f"Jumlah sengkang di daerah {zone}"
            count = length.let(formula, label=label, decimals=0, replaces=True)
            runs.append(Run(zone, sheet.get(start, 0.0), sheet[end], int(count), design, ok))
            start = end
        _total(sheet, [f"n_{zone}" for zone in zones])
    # A project may name a zone that the shear at midspan leaves no room for. It gets the stirrups that are there.
    for zone in empty:
        sheet.keep(f"n_{zone}", 0, label=f"Jumlah sengkang di daerah {zone}")
        for name in ("s", *_ZONE_VALUES):
            if name in runs[-1].design.values:
                sheet.alias(f"{name}_{zone}", runs[-1].design.value(name))
    return runs


def _by_strip(sheet: Sheet, code: ConcreteCode, limits: Sequence[SpacingLimit]) -> list[Run]:
    strips = int(sheet.number("ceil(x_mid / strip)"))
    if strips > MOST_STRIPS:
        fix = f"give a strip of at least {math.ceil(sheet['x_mid'] / MOST_STRIPS * 100) / 100:g} m"
        raise CalcError(f"half the span would have {strips} strips; the most is {MOST_STRIPS}", fix, about="strip")
    runs = []
    for index in range(strips):
        design = sheet.trial()
        start = design.keep("start", index * sheet["strip"], unit="m").number
        end = design.keep("end", min(start + sheet["strip"], sheet["x_mid"]), unit="m").number
        shear = "Vu - w_env * max(start - d; 0 m)" if "Vu_mid" in sheet else "Vu_support - wu * max(start; d)"
        design.keep("Vu", design.number(shear, "kN"), unit="kN")
        further_stirrups(design, code, limits)
        runs.append(Run(index + 1, start, end, int(design.number("ceil((end - start) / s)")), design, design.ok))
    return runs


def _total(sheet: Sheet, half: list[str]) -> None:
    label = "Jumlah sengkang sepanjang bentang, termasuk satu di tengah bentang"
    sheet.using(n=half).let("n_total = 2 * sum(n) + 1", label=label, decimals=0)


def _table(sheet: Sheet, runs: Sequence[Run], unit: str) -> None:
    columns = (
        Column(unit.capitalize()),
        Column("Dari", unit="m", decimals=3, group="Letak"),
        Column("Sampai", unit="m", decimals=3, group="Letak"),
        Column(symbol="V_u", unit="kN", decimals=2),
        Column(symbol="s_perlu", unit="mm", decimals=1),
        Column(symbol="s_max", unit="mm", decimals=1),
        Column("Sengkang"),
        Column(symbol="n"),
        Column(symbol="phi V_n", unit="kN", decimals=2),
        Column("Kontrol"),
    )
    rows: list[list[Cell]] = []
    for number, start, end, count, design, ok in runs:
        required = design["s_req"] if "s_req" in design.values else None
        spacing = required, design["s_max"], design["stirrups"], count
        rows.append([str(number), start, end, design["Vu"], *spacing, design["phi_Vn"], Verdict(ok)])
    sheet.table(f"Sengkang tiap {unit} pada setengah bentang", columns, rows)


def _strip_summary(sheet: Sheet, runs: Sequence[Run]) -> None:
    sheet.note(
        "Setengah bentang dibagi menjadi pias sepanjang {=strip}. Tiap pias dihitung dengan cara yang sama seperti "
        "penampang kritis, untuk gaya geser terbesarnya, dan jarak sengkangnya tidak melebihi {=s_Avmin}."
    )
    _table(sheet, runs, "pias")
    failed = ", ".join(str(run.number) for run in runs if not run.ok)
    finding = "Semua pias memenuhi syarat kuat geser dan jarak sengkang."
    if failed:
        finding = f"Pias {failed} tidak memenuhi syarat. Perbesar sengkang atau penampang."
    sheet.verdict(not failed, "Sengkang tiap pias", finding, rule=SHEAR_STRENGTH)
    count = sum(run.stirrups for run in runs)
    sheet.state("n_half", count, label="Jumlah sengkang pada setengah bentang", symbol="Σ n", decimals=0)
    _total(sheet, ["n_half"])


def _draw(sheet: Sheet, runs: Sequence[Run]) -> str:
    names: Sequence[Label] = (
        [symbol_for("phi"), "(", symbol_for("Vc"), " + ", symbol_for("Vs1"), ")"],
        symbol_for("phi_Vc"),
        ["0,5", symbol_for("phi_Vc")],
    )
    levels = [
        Level(symbol, sheet.value(level), sheet.value(f"x_{zone}"))
        for (zone, (level, _)), symbol in zip(_LEVELS.items(), names, strict=True)
    ]
    stretches = [Stretch(run.number, run.start, run.end, run.stirrups, run.design["stirrups"], run.ok) for run in runs]
    shears = sheet.value("Vu_support"), sheet.value("Vu")
    return stirrup_diagram(
        HalfSpan(sheet["x_mid"], sheet.value("d"), *shears, levels, stretches, "strip" in sheet, sheet.get("Vu_mid", 0))
    )


def stirrups_along_span(sheet: Sheet, code: ConcreteCode, limits: Sequence[SpacingLimit]) -> None:
    """From L, wu, Vu_support and any strip. Needs `shear` first, for the critical section."""
    with sheet.section("Batas daerah sengkang"):
        zones = _zones(sheet)
    runs = _by_strip(sheet, code, limits) if "strip" in sheet else _by_zone(sheet, code, zones, limits)
    with sheet.section("Penempatan sengkang"):
        if "strip" in sheet:
            _strip_summary(sheet, runs)
        else:
            _table(sheet, runs, "daerah")
        sheet.figure("Diagram gaya geser dan sengkang pada setengah bentang", partial(_draw, sheet, runs))
        sheet.keep("spacings", tuple(run.design["s"] for run in runs), unit="mm", label="Jarak sengkang")
        sheet.keep("layout", "; ".join(dict.fromkeys(run.design["stirrups"] for run in runs)), label="Sengkang")
        if sheet.ok:
            sheet.note("Dari tiap tumpuan ke tengah bentang dipakai sengkang {layout}, seluruhnya {n_total} buah.")
        else:
            sheet.note("Balok dengan sengkang {layout} belum memenuhi syarat.")
