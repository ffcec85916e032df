"""A table of the storeys with the same columns for the earthquake along X and along Y."""

from collections.abc import Mapping, Sequence

from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import Floats
from calcgen.engine.records import Cell, Column
from calcgen.engine.sheet import Sheet

# A column's symbol, unit and decimals.
Head = tuple[str, str, int]


def tabulate_directions(
    sheet: Sheet,
    solved: SolvedBuilding,
    caption: str,
    noun: str,
    results: Mapping[Head, Sequence[Floats]],
    shared: Sequence[tuple[Head, Floats]] = (),
) -> None:
    """Each result has an array for each direction, from the ground up. `noun` heads the names.

    The `shared` columns hold for both directions, and come first.
    """
    columns = [Column("", *head) for head, _ in shared]
    columns += [Column("", *head, f"Gempa arah {name}") for name in "XY" for head in results]
    arrays = [*(each for _, each in shared), *(each[axis] for axis in range(2) for each in results.values())]
    rows: list[list[Cell]] = [
        [storey.name, *(float(each[at]) for each in arrays)] for at, storey in enumerate(solved.building.storeys)
    ]
    sheet.table(caption, [Column(noun), *columns], rows[::-1])
