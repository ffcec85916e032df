"""A table of the storeys with the same columns for the earthquake along X and along Y."""

from collections.abc import Mapping, Sequence

from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import Floats
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet

# A column's symbol, unit and decimals.
Head = tuple[str, str, int]


def tabulate_directions(
    sheet: Sheet, solved: SolvedBuilding, caption: str, noun: str, results: Mapping[Head, Sequence[Floats]]
) -> None:
    """Each result has an array for each direction, from the ground up. `noun` heads the names."""
    columns = [Column("", *head, f"Gempa arah {name}") for name in "XY" for head in results]
    rows: list[list[Cell]] = [
        [storey.name, *(float(each[axis][at]) for axis in range(2) for each in results.values())]
        for at, storey in enumerate(solved.building.storeys)
    ]
    sheet.table(caption, [Column(noun), *columns], rows[::-1])
