"""Live load by use, and its reductions."""

from dataclasses import replace

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Choice, Flag, Quantity
from calcgen.library.loads import rules
from calcgen.library.loads.common import PRINT_TABLE, SLOPE, size, unused
from calcgen.library.loads.editions import LOADS, LoadCode
from calcgen.library.loads.live.reduction import FLOORS, by_area, by_occupancy
from calcgen.library.loads.live.uses import PPURG_FACTORS, USES, Use
from calcgen.library.loads.tributary import AREA
from calcgen.library.module import Module, Output
from calcgen.library.stating import constant, supply

USE = Choice("use", "Penggunaan", {key: use.wording for key, use in USES.items()}, optional=True)


def _look_up(sheet: Sheet, code: LoadCode) -> None:
    loads, unit = code.live_loads, code.live_load_unit
    if (key := sheet.get("use")) not in loads:
        if "Lo" not in sheet:
            raise CalcError(f"no live load of {code.name} is held for '{key}'", "add Lo: ... kN/m2", about="use")
        sheet.unchecked(rules.LEAST_LIVE, "Penggunaan ruang yang tercantum dalam tabel tidak diberikan.", "use")
        return
    if sheet["print_table"]:
        columns = [Column("Penggunaan"), Column("Beban", unit=unit, decimals=2 if unit == "kN/m2" else 0)]
        rows = [(USES[each].wording, load) for each, load in loads.items()]
        sheet.table("Beban hidup merata minimum", columns, rows, [(list(loads).index(key), 1)], code.ref("live"))
    constant(sheet, "L_min", loads[key], unit=unit, label="Beban hidup menurut tabel", ref=code.ref("live"))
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
        sheet.unchecked(rules.CONCENTRATED, "Penggunaan ruang tidak diberikan.", "use")
    elif sheet["use"] in code.point_loads:
        load = sheet.number(code.point_loads[sheet["use"]], "kN")
        remark = "Ditinjau tersendiri, tidak bersamaan dengan beban merata."
        sheet.state("PL", load, remark, code.ref("live"), unit="kN", label="Beban hidup terpusat", decimals=2)
        sheet.applied(rules.CONCENTRATED)
    else:
        sheet.not_applicable("tidak disyaratkan untuk penggunaan ini", rules.CONCENTRATED)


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
        label = "Beban hidup dengan partisi"
        sheet.let(f"qL = {load} + 0.72 kN/m2", unit="kN/m2", label=label, ref=code.ref("partitions"))
        sheet.applied(rules.PARTITIONS)
        return
    _take(sheet, load)
    if use is USES["office"] and not sheet.get("balcony") and sheet["Lo"] <= 3.83:
        finding = "Lantai kantor harus memikul partisi sedikitnya 0,72 kN/m², dan beban itu belum disertakan."
        sheet.unchecked(rules.PARTITIONS, finding, "partitions")
    else:
        sheet.not_applicable("tanpa partisi yang dapat dipindah", rules.PARTITIONS)


def _live(sheet: Sheet, code: LoadCode) -> None:
    if "use" not in sheet and "Lo" not in sheet:
        raise CalcError("the live load needs a use", "add use: office (or another), or Lo: ... kN/m2")
    if "use" not in sheet and "slope" in sheet and not sheet.values["slope"].shared:
        supply(sheet, USE, "roof", "karena kemiringan diberikan")
    use = USES.get(sheet.get("use"))
    _look_up(sheet, code)
    _concentrated(sheet, code)
    load = _balcony(sheet, code)
    if not code.reduces_by_area:
        unused(sheet, f"by {code.name}", "area", "member", "floors", "partitions")
        if sheet.get("reduce"):
            by_occupancy(sheet, use, load)
            return
        unused(sheet, "without reduce: true", "occupancy")
        sheet.not_applicable("tidak direduksi", rules.REDUCTION)
        _take(sheet, load)
        return
    unused(sheet, f"by {code.name}, which reduces by area", "reduce", "occupancy")
    if "area" in sheet:
        load = by_area(sheet, code, use, load)
    else:
        unused(sheet, "without area", "member", "floors")
        sheet.not_applicable("tidak direduksi", rules.REDUCTION, rules.ONE_WAY_AREA)
    _partitions(sheet, code, use, load)


LIVE = Module(
    name="loads.live",
    title="Beban hidup",
    summary="Looks up the live load of a use, and reduces it if asked.",
    standard=LOADS,
    inputs=(
        USE,
        Quantity("Lo", "Beban hidup rencana", "kN/m2", help="your own figure", optional=True, usual=(0.5, 30)),
        Flag("balcony", "Balkon", help="a balcony that serves this use", optional=True),
        Flag("partitions", "Partisi yang dapat dipindah", help="SNI: adds 0.72 kN/m2, unreduced", optional=True),
        replace(AREA, help="SNI: asks for the reduction; summed over the floors carried"),
        Choice(
            "member",
            "Komponen struktur",
            {"column": "kolom", "beam": "balok", "slab": "pelat", "other": "komponen lain"},
            help="with area; other is a two-way slab, a cantilever, or a member that carries a cantilever slab",
            optional=True,
            standby=True,
        ),
        size("slab_span", "Bentang pelat", "l", "SNI: of a one-way slab, whose tributary area it limits", 15),
        FLOORS,
        replace(SLOPE, help="SNI: to reduce a roof's load; it marks Lo as a roof's"),
        Flag("reduce", "Beban hidup direduksi", help="PPURG: asks for the reduction", optional=True),
        Choice(
            "occupancy",
            "Penggunaan gedung",
            {key: row.wording for key, row in PPURG_FACTORS.items()},
            help="PPURG: the row of reduction factors, if `use` does not settle it",
            optional=True,
        ),
        PRINT_TABLE,
    ),
    outputs=(
        Output("Lo", "kN/m2", "unreduced live load"),
        Output("qL", "kN/m2", "live load to design with"),
        Output("qL_seismic", "kN/m2", "the share in the seismic weight", when="PPURG reduces the load"),
        Output("PL", "kN", "concentrated live load", when="the standard has one for the use"),
    ),
    example="{use: office, area: 36 m2, member: beam, partitions: true}",
    procedure=_live,
    rules=rules.LIVE,
    consulted=True,
)
