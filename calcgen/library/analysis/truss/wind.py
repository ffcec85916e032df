"""The wind cases of steel.truss_loads, at strength level, as loads at the joints."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calcgen.analysis.model import NodeLoad
from calcgen.engine.records import Cell, Column, FromCalc
from calcgen.engine.sheet import Sheet
from calcgen.engine.values import Value
from calcgen.library.analysis.truss.gravity import joint_kind, joint_load
from calcgen.library.analysis.truss.shape import Shape
from calcgen.library.loads.editions import LOADS
from calcgen.library.stating import supply
from calcgen.library.steel.purlin.wind import FACTOR, settle_factor
from calcgen.library.steel.rules import WIND
from calcgen.library.steel.truss_loads.wind import ACROSS

# In kN/m2. The usual pressures of PPURG 1987, 25 and 40 kg/m2, are within it.
_SERVICE_PRESSURE = 0.4


class Wind(NamedTuple):
    """The pressures onto the two slopes in kN/m2, and a force to the right in kN."""

    words: str
    left: float = 0.0
    right: float = 0.0
    push: float = 0.0
    # One case of each kind is drawn.
    drawn: bool = False


def settle_wind_factor(sheet: Sheet) -> None:
    """A pressure that comes from a purlin keeps that purlin's factor."""
    loads, is_stated = sheet["loads"].values, FACTOR.name in sheet
    wind = sheet.alias("wind", loads["wind"])
    purlin = wind.made_by("steel.purlin")
    if purlin and FACTOR.name not in sheet and FACTOR.name in purlin.values:
        supply(sheet, FACTOR, purlin.values[FACTOR.name].number, FromCalc("gording"))
    settle_factor(sheet, LOADS.edition(loads["load_code"].data))
    if not (is_stated or wind.made_by("loads.wind")) and sheet[FACTOR.name] == 1 and wind.number <= _SERVICE_PRESSURE:
        message = f"a wind of {wind.number:.3g} kN/m2 looks like a service pressure, but is taken at strength level"
        sheet.warn(message, "add wind_factor: 1.6, or wind_factor: 1 if it is at strength level", about="loads")


def _pressures(loads: Mapping[str, Value]) -> Iterator[Wind]:
    """Before the wind's factor."""
    wind = loads["wind"]
    across = {"": (loads["C_windward"].number * wind.number, loads["C_leeward"].number * wind.number)}
    internal, building = {"": 0.0}, dict[str, Value]()
    if "Wi_edge" in loads and (maker := wind.made_by("loads.wind")):
        building |= maker.values
        if size := loads["Wi_edge"].number / loads["A_edge"].number:
            internal = {", internal tekan": -size, ", internal isap": size}
    if ACROSS[0] in building:
        first, second, leeward = (building[name].number for name in ACROSS)
        across |= {", kasus 1 gedung": (first, leeward), ", kasus 2 gedung": (second, leeward)}
    for case, (windward, leeward) in across.items():
        for inside, extra in internal.items():
            drawn = not case and extra <= 0
            yield Wind(f"Angin dari kiri{case}{inside}", windward + extra, leeward + extra, drawn=drawn)
            yield Wind(f"Angin dari kanan{case}{inside}", leeward + extra, windward + extra)
    yield Wind("Angin sejajar bubungan", loads["p_lift"].number, loads["p_lift"].number, drawn=True)
    # Suction inside the building can outweigh the least suction outside, and press both slopes down.
    if (onto := building.get("p_roof_least_max_along")) and onto.number > 0:
        yield Wind("Angin sejajar bubungan, internal isap", onto.number, onto.number)


def wind_cases(sheet: Sheet) -> dict[str, Wind]:
    loads, factor = sheet["loads"].values, sheet["wind_factor"]
    winds = [each._replace(left=factor * each.left, right=factor * each.right) for each in _pressures(loads)]
    if "H_least" in loads:
        least = loads["H_least"].number
        winds += [
            Wind("Angin minimum dari kiri", push=least, drawn=True),
            Wind("Angin minimum dari kanan", push=-least),
        ]
    return {f"W{number}": each for number, each in enumerate(winds, 1)}


def main_cases(cases: Mapping[str, Wind]) -> list[str]:
    """The first, and the one that lifts the roof most."""
    lifting = sorted(cases, key=lambda name: cases[name].left + cases[name].right)
    return list(dict.fromkeys([*list(cases)[:1], *lifting[:1]]))


def state_wind(sheet: Sheet, cases: Mapping[str, Wind]) -> None:
    sheet.note(
        "Tekanan angin dalam tabel berikut berada pada tingkat kekuatan, setelah dikalikan dengan {=wind_factor}. "
        "Tekanan positif menuju bidang atap. Gaya pada buhul adalah tekanan itu dikalikan dengan luas bidang atap yang "
        "dipikulnya, dan bekerja tegak lurus bidang atap."
    )
    if least := sheet["loads"].values.get("H_least"):
        sheet.alias("H_least", least)
        sheet.note(
            "Beban minimum {=H_least} tidak dikalikan dengan faktor itu. Beban ini bekerja mendatar dan dibagikan ke "
            "buhul di sisi angin datang menurut tinggi tributarinya."
        )
    rows: list[list[Cell]] = [
        [case, each.words, *([None, None] if each.push else [each.left, each.right])] for case, each in cases.items()
    ]
    columns = [Column(side, "", "kN/m2", 3, "Tekanan pada atap") for side in ("Kiri", "Kanan")]
    sheet.table("Kasus beban angin", [Column("Kasus"), Column("Uraian"), *columns], rows)
    sheet.applied(WIND, "dengan {=wind_factor}")


def wind_loads(sheet: Sheet, shape: Shape, case: str, wind: Wind) -> Iterator[NodeLoad]:
    loads, slope = sheet["loads"].values, math.radians(sheet["slope"])
    forces = {place: [0.0, 0.0] for place in range(shape.last + 1)}
    # A pressure pushes the left slope to the right, and the right slope to the left.
    for way, pressure in ((1, wind.left), (-1, wind.right)):
        for step in range(shape.panels + 1):
            kind, force = joint_kind(shape, step), forces[step if way > 0 else shape.last - step]
            normal = pressure * loads[f"A_{kind}"].number / (2 if kind == "ridge" else 1)
            force[0] += way * normal * math.sin(slope)
            force[1] += normal * math.cos(slope)
            if way * wind.push > 0:
                force[0] += wind.push / shape.panels / (1 if kind == "middle" else 2)
    return (joint_load(case, shape.top(place), *force) for place, force in forces.items() if any(force))
