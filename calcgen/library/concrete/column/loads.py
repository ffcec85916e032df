"""A column's load points: reading them, magnifying them, and checking the governing one in full."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcgen.engine.numbers import format_number
from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.column import rules
from calcgen.library.concrete.column.arrangement import is_round
from calcgen.library.concrete.column.points import failure_mode, found_by_trial, work_point
from calcgen.library.concrete.column.slenderness import GREATEST_GROWTH, Bending, is_under_minimum, magnify
from calcgen.library.concrete.column.strength import Capacity, Load, Strength
from calcgen.library.concrete.editions import ConcreteCode

_FORCES = ("Pu", "Mux", "Muy", "Mux_s", "Muy_s")
# An analysis program writes numbers this small, in kN or kNm, where it means zero.
_NOISE = 1e-5
# A table lists every load up to the first number, and beyond it only as many as the second.
_MOST_LISTED, _GOVERNING_LISTED = 40, 10


class Row(NamedTuple):
    """As given, in kN and kNm."""

    name: str
    Pu: float
    Mux: float
    Muy: float
    Mux_s: float
    Muy_s: float


class Demand(NamedTuple):
    """A row as it acts on the section, with the least moment taken about the axis `floored`."""

    row: Row
    load: Load
    floored: str
    growth: float


class Outcome(NamedTuple):
    demand: Demand
    capacity: Capacity
    ok: bool


def _row(name: str, given: Mapping[str, float]) -> Row:
    forces = {key: number if abs(number) > _NOISE else 0.0 for key, number in given.items()}
    # Either of a moment and its sway part stands for the other, if that is left out.
    Mx, My = (forces.get(key, forces.get(f"{key}_s", 0.0)) for key in ("Mux", "Muy"))
    return Row(name, forces["Pu"], Mx, My, forces.get("Mux_s", Mx), forces.get("Muy_s", My))


def read_rows(sheet: Sheet) -> list[Row]:
    typed = {name: sheet[name] for name in ("Mu", *_FORCES) if name in sheet}
    if "loads" in sheet:
        rows = [{key: value.data for key, value in row.items()} for row in sheet["loads"]]
        # `forces` fills Mu as well as the rows that it comes from.
        repeated = "Mu" in typed and any("Mux" in row and math.isclose(row["Mux"], typed["Mu"]) for row in rows)
        if clash := [name for name in typed if name != "Mu" or not repeated]:
            raise CalcError(f"both loads and {clash[0]} are given", "make it a row of loads", about=clash[0])
        if not sheet.get("sway") and any(name in row for row in rows for name in ("Mux_s", "Muy_s")):
            sheet.warn("Mux_s and Muy_s apply only to a sway frame", "add sway: true, or leave them out", "loads")
        return [_row(str(row.pop("name", index)), row) for index, row in enumerate(rows, 1)]
    if "Mu" in typed:
        if "Mux" in typed:
            raise CalcError("both Mu and Mux are given", "they are the same moment: give one", about="Mu")
        typed["Mux"] = typed.pop("Mu")
    if typed and "Pu" not in typed:
        raise CalcError("a moment is given without an axial force", "add Pu: ... kN (it may be 0 kN)")
    for whole in ("Mux", "Muy"):
        if abs(typed.get(f"{whole}_s", 0)) > abs(typed.get(whole, math.inf)):
            fix = f"{whole} is the sum of the sway and non-sway parts; give the end where they add"
            sheet.warn(f"{whole}_s is more than the whole moment {whole}", fix, f"{whole}_s")
    return [_row("1", typed)] if typed else []


def moments(sheet: Sheet, row: Row) -> dict[str, tuple[float, float, float]]:
    """By axis, the size of the moment and of its non-sway and sway parts. A round column has only the resultant."""
    x, y = (row.Mux, row.Mux - row.Mux_s, row.Mux_s), (row.Muy, row.Muy - row.Muy_s, row.Muy_s)
    if is_round(sheet):
        return {"x": (math.hypot(x[0], y[0]), math.hypot(x[1], y[1]), math.hypot(x[2], y[2])), "y": (0, 0, 0)}
    return {"x": (abs(x[0]), abs(x[1]), abs(x[2])), "y": (abs(y[0]), abs(y[1]), abs(y[2]))}


def bending(sheet: Sheet, row: Row, axis: str) -> Bending:
    return Bending(row.Pu, moments(sheet, row)[axis][0])


def _slender_under(sheet: Sheet, row: Row, slender: Sequence[str]) -> list[str]:
    """An axis may be slender only for the loads whose moment is under the minimum."""
    always = [axis for axis in slender if sheet.indexed(axis).holds("slenderness_i > lambda_max_i")]
    return [axis for axis in slender if axis in always or is_under_minimum(sheet, axis, bending(sheet, row, axis))]


def _sway_growth(sheet: Sheet, row: Row) -> float:
    """A short column's moments are not magnified, but the limit on their growth still bounds its storey's sway."""
    if not sheet.get("sway"):
        return 1.0
    parts = [(fixed, swaying) for _, fixed, swaying in moments(sheet, row).values() if swaying]
    return max(((fixed + sheet["delta_s"] * swaying) / (fixed + swaying) for fixed, swaying in parts), default=1.0)


def _magnified(part: Sheet, code: ConcreteCode, row: Row, axis: str, floored: str) -> float:
    part.keep("Pu", row.Pu, unit="kN")
    for name, size in zip(("M2", "M2ns", "M2s"), moments(part, row)[axis], strict=True):
        part.keep(name, size, unit="kNm")
    part.note(
        "Momen ujung terdiri atas {=M2ns} tanpa goyangan dan {=M2s} akibat goyangan."
        if part.get("sway")
        else "Momen ujung terbesar adalah {=M2}."
    )
    return magnify(part, code, axis, axis == floored)


def demands(sheet: Sheet, code: ConcreteCode, row: Row, slender: Sequence[str]) -> list[Demand]:
    """The least moment acts about one slender axis at a time."""
    found: dict[Load, Demand] = {}
    slender = _slender_under(sheet, row, slender)
    for floored in slender or [""]:
        sizes = {axis: parts[0] for axis, parts in moments(sheet, row).items()}
        growth = _sway_growth(sheet, row)
        for axis in slender:
            trial = sheet.trial()
            growth = max(growth, _magnified(trial, code, row, axis, floored))
            sizes[axis] = trial["Mc"]
        load = Load(row.Pu * 1e3, sizes["x"] * 1e6, sizes["y"] * 1e6)
        found.setdefault(load, Demand(row, load, floored, growth))
    return list(found.values())


def grows_too_much(code: ConcreteCode, ways: Sequence[Demand]) -> bool:
    return code.has(rules.SECOND_ORDER_LIMIT) and max(way.growth for way in ways) > GREATEST_GROWTH


def outcome(strength: Strength, ways: Sequence[Demand]) -> Outcome:
    demand, capacity = max(((way, strength.capacity(way.load)) for way in ways), key=lambda pair: pair[1].ratio)
    return Outcome(demand, capacity, capacity.ratio <= 1 + 1e-12 and not grows_too_much(strength.code, ways))


def loads_to_list(sheet: Sheet, axial: Sequence[float], ratios: Sequence[float], passed: Sequence[bool]) -> list[int]:
    """The places of the loads that a table shows. If that is not all of them, a sentence says so."""
    places = range(len(ratios))
    if len(places) <= _MOST_LISTED:
        return list(places)
    ranked = sorted(places, key=lambda at: (passed[at], -ratios[at]))
    # A symmetric building repeats each load under several combinations.
    distinct: dict[tuple[float, float], int] = {}
    for at in ranked:
        distinct.setdefault((round(ratios[at], 3), round(axial[at], 0)), at)
    extremes = (pick(places, key=axial.__getitem__) for pick in (max, min))
    worst = max(places, key=ratios.__getitem__)
    failed = f", dan {format_number(passed.count(False))} di antaranya tidak memenuhi syarat" * (not all(passed))
    sheet.note(
        f"Seluruh {format_number(len(places))} beban diperiksa{failed}. Tabel berikut hanya memuat beban dengan rasio "
        "terbesar, serta beban dengan gaya aksial terbesar dan terkecil."
    )
    return list(dict.fromkeys([worst, *list(distinct.values())[:_GOVERNING_LISTED], *extremes]))


def tabulate_loads(sheet: Sheet, outcomes: Sequence[Outcome], governing: Outcome, slender: bool) -> None:
    biaxial = any(each.demand.row.Muy for each in outcomes)
    heads = [("P_u", "kN", 2), *([("M_ux", "kNm", 2), ("M_uy", "kNm", 2)] if biaxial else [("M_u", "kNm", 2)])]
    heads += [("M_c", "kNm", 2)] * slender + [("phi", "", 3), ("phi P_n", "kN", 2), ("phi M_n", "kNm", 2)]
    axial, ratios = [each.demand.row.Pu for each in outcomes], [each.capacity.ratio for each in outcomes]
    outcomes = [outcomes[at] for at in loads_to_list(sheet, axial, ratios, [each.ok for each in outcomes])]
    rows: list[list[Cell]] = []
    for (row, load, *_), found, ok in outcomes:
        given = [row.Pu, row.Mux, *[row.Muy] * biaxial, *[load.M / 1e6] * slender]
        rows.append([row.name, *given, found.phi, found.P / 1e3, found.M / 1e6, found.ratio, Verdict(ok)])
    columns = [Column("Beban"), *(Column("", *head) for head in heads), Column("Rasio", decimals=3), Column("Status")]
    sheet.table("Rasio pemakaian tiap beban", columns, rows, [(outcomes.index(governing), len(columns) - 2)])


def _design_moment(sheet: Sheet, code: ConcreteCode, demand: Demand, slender: Sequence[str]) -> None:
    row, terms = demand.row, {}
    for axis, size in (("x", row.Mux), ("y", row.Muy)):
        if size:
            terms[axis] = sheet.keep(f"M{axis}_1", abs(size), unit="kNm", symbol=f"M_u{axis}").name
    for axis in _slender_under(sheet, row, slender):
        if moments(sheet, row)[axis][0] or axis == demand.floored:
            with sheet.part(axis, f"Pembesaran momen terhadap sumbu {axis}") as part:
                _magnified(part, code, row, axis, demand.floored)
            moment = sheet.keep(f"Mc{axis}", part["Mc"], unit="kNm").name
            terms = {axis: moment} if is_round(sheet) else terms | {axis: moment}
    if len(terms) == 2:
        formula, about = "Mc = sqrt(Mx^2 + My^2)", sheet.using(Mx=terms["x"], My=terms["y"])
    else:
        formula, about = "Mc = M", sheet.using(M=terms.get("x") or terms.get("y") or "0 kNm")
    about.let(formula, unit="kNm", label="Momen rencana pada penampang")


def _on_ray(sheet: Sheet, strength: Strength, governing: Outcome) -> None:
    load, nominal = governing.demand.load, governing.capacity.nominal
    if load.P:
        sheet.let("e = Mc / Pu", unit="mm", label="Eksentrisitas beban")
    if strength.section.is_round and nominal.angle:
        sheet.note("Arah terlemah terjadi bila bidang lentur melalui tengah-tengah dua batang yang berdekatan.")
    aim = "{$Mn}/{$Pn} sama dengan {$e}" if load.P else "gaya tekan sama dengan gaya tarik"
    found_by_trial(sheet, nominal.c, aim)
    work_point(sheet, strength, nominal.angle, bending_only=not load.P)
    if load.P > 0 and not nominal.angle:
        failure_mode(sheet)
    elif sheet.get("whitney"):
        sheet.note("Rumus Whitney tidak dipakai karena hanya berlaku untuk tekan dengan lentur terhadap sumbu x.")


def work_governing(sheet: Sheet, strength: Strength, governing: Outcome, slender: Sequence[str]) -> None:
    row, load = governing.demand.row, governing.demand.load
    if "loads" in sheet:
        sheet.keep("governing", row.name, label="Beban yang menentukan")
        sheet.keep("Pu", row.Pu, unit="kN", label="Gaya aksial terfaktor")
        sheet.note("Rasio terbesar terjadi pada beban {governing}, dengan {=Pu}.")
    _design_moment(sheet, strength.code, governing.demand, slender)
    if load.M:
        _on_ray(sheet, strength, governing)
    else:
        sheet.let("phi_Pn = phi_Pn_max" if load.P >= 0 else "phi_Pn = -phi_Pnt", unit="kN", label="Kuat aksial rencana")
        sheet.keep("phi_Mn", 0, unit="kNm", label="Kuat lentur rencana")
    by_force = not load.M or abs(load.P) * strength.section.h > load.M
    sheet.let("ratio = Pu / phi_Pn" if by_force else "ratio = Mc / phi_Mn", label="Rasio pemakaian", symbol="rasio")
    advice = "Tambah tulangan, perbesar penampang, atau naikkan mutu beton."
    sheet.check("ratio <= 1", "Kuat aksial dan lentur", advice=advice, rule=rules.AXIAL_FLEXURAL_STRENGTH)
