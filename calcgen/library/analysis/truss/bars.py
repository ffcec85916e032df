"""The section of each group of bars, and their weight against the one that the loads assumed."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from calcgen.analysis.model import Section
from calcgen.analysis.solution import Solution
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.analysis.sections import Profile
from calcgen.library.analysis.truss.declaration import OWN_WEIGHT
from calcgen.library.steel import material, sections

# In kN/m3.
_STEEL_WEIGHT = 78.5
# The assumed weight over that of the bars. Gussets and bolts account for some excess.
_LIGHTEST, _HEAVIEST = 0.9, 1.5


def _profile(sheet: Sheet, group: str) -> Profile:
    key = f"section_{group}"
    if key not in sheet and "section" in sheet:
        sheet.alias(key, "section")
    if key in sheet:
        name = sheet[key]
        row, angles = sections.table(sections.ANGLES)[name.removeprefix("2")], 1 + name.startswith("2")
        area, weight = angles * float(row["A_cm2"]) / 1e4, angles * float(row["mass_kg_m"]) * sheet.gravity / 1e3
        printed = sheet.value(key).wording = sections.printed(name)
    elif "A" in sheet:
        name = printed = "Profil khusus"
        area = sheet["A"] / 1e6
        weight = _STEEL_WEIGHT * area
    else:
        raise CalcError(f"the {group} bars have no section", f"add section: 2L 50x50x5, or {key}, or an area A")
    # A bar neither twists nor shears, so G does not matter.
    return Profile(name, Section(sheet["E"] * 1e3, sheet["E"] * 1e3 / 2, area), weight, 0.0, 0.0, printed, None)


def read_profiles(sheet: Sheet, groups: Collection[str]) -> dict[str, Profile]:
    # A project's value that happens to be called A gives way to a section.
    if "section" in sheet and "A" in sheet and not sheet.values["A"].shared:
        raise CalcError("both 'section' and 'A' are given", "remove one of them", about="A")
    material.elastic_modulus(sheet)
    return {group: _profile(sheet, group) for group in groups}


def _alike(solution: Solution, bars: Sequence[int]) -> Iterator[tuple[str, int, float]]:
    """The names, the count and the length of the bars of each length."""
    by_length: dict[float, list[str]] = {}
    for at in bars:
        length = float(solution.elements.member_length[at])
        same = next((each for each in by_length if math.isclose(each, length, rel_tol=1e-5)), length)
        by_length.setdefault(same, []).append(solution.model.members[at].name)
    for length, names in by_length.items():
        yield f"{names[0]}–{names[-1]}" if len(names) == len(bars) > 2 else ", ".join(names), len(names), length


def tabulate_bars(
    sheet: Sheet, solution: Solution, profiles: Mapping[str, Profile], groups: Mapping[str, Sequence[int]]
) -> None:
    """Leaves `W_bars`. The overhangs are taken to continue the top chord."""
    parts = [(profiles[group], *alike) for group, bars in groups.items() for alike in _alike(solution, bars)]
    if sheet["overhang"]:
        parts.append((profiles["top"], "Tritisan", 2, sheet["overhang"] / math.cos(math.radians(sheet["slope"]))))
    rows: list[list[Cell]] = [
        [names, each.size, each.gross.A * 1e4, each.weight, length, count, each.weight * length * count]
        for each, names, count, length in parts
    ]
    total = sum(each.weight * length * count for each, _, count, length in parts)
    sheet.keep("W_bars", total, unit="kN", label="Berat seluruh batang", symbol="W_b")
    columns = [Column("Batang"), Column("Profil"), Column("Luas", "", "cm2", 2), Column("Berat", "", "kN/m", 4)]
    columns += [Column("Panjang", "", "m", 3), Column("Jumlah"), Column("Berat total", "", "kN", 3)]
    sheet.table("Profil, panjang, dan berat batang", columns, [*rows, ["Jumlah", *[""] * 5, total]])


def compare_weight(sheet: Sheet) -> None:
    loads = sheet["loads"].values
    # A weight that was typed in kg has many digits in kN.
    sheet.alias("truss_weight", loads["truss_weight"]).exact = False
    assumed = sheet["truss_weight"]
    label = "Berat batang per meter mendatar, tanpa sambungan"
    real = sheet.let("bars_weight = W_bars / (span + 2 * overhang)", unit="kN/m", label=label, symbol="q_b")
    opening = "Beban mati dihitung dengan berat sendiri {=truss_weight}"
    if assumed < _LIGHTEST * real:
        finding = f"{opening}, yang lebih ringan daripada {{=bars_weight}}, sehingga gaya batang terlalu kecil."
    elif assumed > _HEAVIEST * real and "wind" in loads:
        finding = f"{opening}, yang jauh lebih berat daripada {{=bars_weight}}, sehingga gaya angkat terlalu kecil."
    else:
        relation = "tidak kurang dari" if assumed >= real else "paling banyak 10% di bawah"
        sheet.note(f"{opening}, yang {relation} berat batang itu. Berat batang tidak ditambahkan lagi.")
        sheet.applied(OWN_WEIGHT)
        return
    sheet.unchecked(OWN_WEIGHT, finding, "loads.truss_weight")
    message = f"the bars weigh {real:.3f} kN/m on plan, but the loads assume a truss_weight of {assumed:.3g} kN/m"
    fix = f"give the loads about truss_weight: {1.15 * real:.3f} kN/m, which allows 15% for the connections"
    sheet.warn(message, fix, about="loads")
