"""Splices of a column's bars, and their bends at a change of section."""

import math
from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import read_layers
from calcgen.library.concrete.column import inputs, rules
from calcgen.library.concrete.column.arrangement import is_round
from calcgen.library.concrete.column.strength import Load
from calcgen.library.concrete.development import lengths
from calcgen.library.concrete.editions import ConcreteCode


def _least_stress(sheet: Sheet, load: Load) -> float:
    """At the edge of the uncracked section, in MPa, compression positive."""
    if is_round(sheet):
        return float(load.P / sheet["Ag"] - load.M / (math.pi / 32 * sheet["diameter"] ** 3))
    return float((load.P - 6 * load.Mx / sheet["h"] - 6 * load.My / sheet["b"]) / sheet["Ag"])


def _may_be_in_tension(sheet: Sheet, loads: Sequence[Load], sustained: Sequence[Load]) -> bool:
    if not loads:
        sheet.note("Tegangan tulangan tidak diketahui, sehingga dipakai lewatan tarik.")
        return True
    least = min(_least_stress(sheet, load) for load in loads)
    remark = "Dihitung pada penampang bruto untuk seluruh beban; tekan bertanda positif."
    worst = min((_least_stress(sheet, load) for load in sustained), default=least)
    if worst < 0 <= least:
        least, remark = worst, remark + " Karena tidak diberikan, {$beta_d} di sini diambil 1."
    sheet.state("f_edge", least, remark, unit="MPa", label="Tegangan terkecil pada tepi penampang", symbol="f_tepi")
    return sheet.decide(
        "f_edge < 0 MPa",
        "Jenis sambungan",
        "Tulangan dapat mengalami tarik, sehingga dipakai lewatan tarik.",
        "Seluruh tulangan selalu tertekan, sehingga cukup dipakai lewatan tekan.",
    )


def _laps(sheet: Sheet, code: ConcreteCode, in_tension: bool) -> None:
    if in_tension:
        # The least cover, clear spacing and ties of a column are enough for the shorter formula.
        sheet.keep("bond", "good")
        lengths.tension_length(sheet, code, lengths.capped_strength(sheet, code), top=False)
        lengths.tension_lap(sheet, code, code.development.longest_lap)
    lengths.compression_lap(sheet, code)
    if read_layers(sheet["bars"])[0].mark == "D":
        formula = "lap_req = max(lap_tension; lap_compression)" if in_tension else "lap_req = lap_compression"
    else:  # Ø may well be a plain bar.
        sheet.note("Lewatan tulangan polos diambil dua kali lewatan tulangan ulir, dan ujungnya diberi kait.")
        formula = "lap_req = 2 * max(lap_tension; lap_compression)" if in_tension else "lap_req = 2 * lap_compression"
    laps = sheet.using(lap_tension=code.development.longest_lap)
    laps.let(formula, unit="mm", label="Panjang lewatan perlu", symbol="l_perlu")
    if "lap" in sheet:
        sheet.check("lap >= lap_req", inputs.LAP.label, code.name, "Perpanjang lewatan.", rule=rules.SPLICES)
    else:
        sheet.let(
            "lap = lap_req", unit="mm", label=inputs.LAP.label, symbol=inputs.LAP.symbol, decimals=0, round_up="10 mm"
        )
        sheet.applied(rules.SPLICES, "lewatan {lap}")
    if sheet["rho_g"] > 0.04:
        sheet.note(
            "Agar rasio tulangan pada tiap penampang tidak melebihi 8%, lewatan dibuat berselang-seling atau diganti "
            "dengan sambungan mekanis."
        )


def splices(sheet: Sheet, code: ConcreteCode, loads: Sequence[Load], sustained: Sequence[Load]) -> None:
    """Checks `lap`, or else works it out, for the loads as they act on the section, and any with the worst βd."""
    with sheet.section("Sambungan tulangan"):
        if sheet["bar"] <= lengths.LARGEST_LAPPED_BAR:
            _laps(sheet, code, _may_be_in_tension(sheet, loads, sustained))
        else:
            finding = (
                f"Batang di atas {lengths.LARGEST_LAPPED_BAR} mm tidak boleh disambung lewatan. Pakai sambungan "
                "mekanis atau las yang mampu mengembangkan 1,25{$fy}."
            )
            if "lap" in sheet:
                sheet.verdict(False, inputs.LAP.label, f"Diberikan {{=lap}}. {finding}", code.name, rule=rules.SPLICES)
            else:
                sheet.note(finding)
                sheet.applied(rules.SPLICES, "sambungan mekanis atau las")
        sheet.note(
            "Pada perubahan penampang, kemiringan tekukan tulangan paling besar 1 : 6, dan tekukan itu ditahan oleh "
            "sengkang tambahan dalam jarak 150 mm. Bila muka kolom bergeser 75 mm atau lebih, dipakai stek terpisah."
        )
        sheet.applied(rules.OFFSET_BARS)
