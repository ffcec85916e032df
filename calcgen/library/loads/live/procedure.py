"""Looks up the live load of a use, and adds what a balcony or partitions need."""

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.loads.common import unused
from calcgen.library.loads.editions import LoadCode
from calcgen.library.loads.live import rules
from calcgen.library.loads.live.reduction import by_area, by_occupancy
from calcgen.library.loads.live.uses import USE, USES, Use
from calcgen.library.loads.rules import CONCENTRATED
from calcgen.library.stating import constant, supply


def _look_up(sheet: Sheet, code: LoadCode) -> None:
    loads, unit, ref = code.live_loads, code.live_load_unit, code.ref(rules.LEAST_LIVE)
    if (key := sheet.get("use")) not in loads:
        if "Lo" not in sheet:
            raise CalcError(f"no live load of {code.name} is held for '{key}'", "add Lo: ... kN/m2", about="use")
        sheet.unchecked(rules.LEAST_LIVE, "Penggunaan ruang yang tercantum dalam tabel tidak diberikan.", "use")
        return
    if sheet["print_table"]:
        columns = [Column("Penggunaan"), Column("Beban", unit=unit, decimals=2 if unit == "kN/m2" else 0)]
        rows = [(USES[each].wording, load) for each, load in loads.items()]
        sheet.table("Beban hidup merata minimum", columns, rows, [(list(loads).index(key), 1)], ref)
    constant(sheet, "L_min", loads[key], unit=unit, label="Beban hidup menurut tabel", ref=ref)
    if "Lo" in sheet:
        advice = "Naikkan beban hidup rencana."
        sheet.check("Lo >= L_min", "Beban hidup minimum", advice=advice, unit="kN/m2", rule=rules.LEAST_LIVE)
        return
    if unit == "kN/m2":
        sheet.alias("Lo", "L_min")
    else:
        sheet.let("Lo = L_min", unit="kN/m2", label="Beban hidup tanpa reduksi")
    sheet.applied(rules.LEAST_LIVE)


def _concentrated(sheet: Sheet, code: LoadCode) -> None:
    if "use" not in sheet:
        sheet.unchecked(CONCENTRATED, "Penggunaan ruang tidak diberikan.", "use")
    elif sheet["use"] in code.point_loads:
        load = sheet.number(code.point_loads[sheet["use"]], "kN")
        remark, ref = "Ditinjau tersendiri, tidak bersamaan dengan beban merata.", code.ref(rules.LEAST_LIVE)
        sheet.state("PL", load, remark, ref, unit="kN", label="Beban hidup terpusat", decimals=2)
        sheet.applied(CONCENTRATED)
    else:
        sheet.not_applicable("tidak disyaratkan untuk penggunaan ini", CONCENTRATED)


def _balcony(sheet: Sheet, code: LoadCode) -> str:
    """Returns the name of the load that results."""
    if not sheet.get("balcony"):
        sheet.not_applicable("bukan balkon", rules.BALCONY)
        return "Lo"
    sheet.let(code.balcony_formula, unit="kN/m2", label="Beban hidup balkon", ref=code.name)
    sheet.applied(rules.BALCONY)
    return "L_balkon"


def _take(sheet: Sheet, load: str) -> None:
    sheet.alias("qL", load)
    sheet.note("Dipakai beban hidup sebesar {qL}.")


def _partitions(sheet: Sheet, code: LoadCode, use: Use | None, load: str) -> None:
    if sheet.get("partitions"):
        label, ref = "Beban hidup dengan partisi", code.ref(rules.PARTITIONS)
        sheet.using(L=load).let("qL = L + 0.72 kN/m2", unit="kN/m2", label=label, ref=ref)
        sheet.applied(rules.PARTITIONS)
        return
    _take(sheet, load)
    if use is USES["office"] and not sheet.get("balcony") and sheet["Lo"] <= 3.83:
        finding = "Lantai kantor harus memikul partisi sedikitnya 0,72 kN/m², dan beban itu belum disertakan."
        sheet.unchecked(rules.PARTITIONS, finding, "partitions")
    else:
        sheet.not_applicable("tanpa partisi yang dapat dipindah", rules.PARTITIONS)


def live_load(sheet: Sheet, code: LoadCode) -> None:
    if "use" not in sheet and "Lo" not in sheet:
        raise CalcError("the live load needs a use", "add use: office (or another), or Lo: ... kN/m2")
    if "use" not in sheet and "slope" in sheet and not sheet.values["slope"].shared:
        supply(sheet, USE, "roof", "karena kemiringan diberikan")
    use = USES.get(sheet.get("use"))
    _look_up(sheet, code)
    _concentrated(sheet, code)
    load = _balcony(sheet, code)
    if code.reduces_by_area:
        unused(sheet, f"by {code.name}, which reduces by area", "reduce", "occupancy")
        _partitions(sheet, code, use, by_area(sheet, code, use, load))
        return
    unused(sheet, f"by {code.name}", "area", "member", "floors", "partitions")
    if sheet.get("reduce"):
        by_occupancy(sheet, code, use, load)
    else:
        unused(sheet, "without reduce: true", "occupancy")
        sheet.not_applicable("tidak direduksi", rules.REDUCTION)
        _take(sheet, load)
