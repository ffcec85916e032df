"""Works a check for every storey, prints the storey that governs, and tables the rest."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Unpack

from calcgen.engine.records import Cell, Column, Verdict
from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Naming, Sheet
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.library.seismic.storeys.order import Storey, name_of, top_down

# Works out the storey at this place from the top, and says whether it had the data.
Work = Callable[[Sheet, int], bool]
# The columns of a table of storeys, by the name of their value, and what its last column says of a storey.
Columns = Mapping[str, Column]
Outcome = Callable[[Sheet], Cell]


def read_storeys(sheet: Sheet) -> list[Storey]:
    """From the top down. Results name their storey, so each needs a name of its own."""
    names = sorted(map(name_of, sheet["storeys"]))
    if twice := [first for first, second in pairwise(names) if first == second]:
        raise CalcError(f"the storey '{twice[0]}' is listed twice", "give one row for each storey", about="storeys")
    return top_down(sheet)


def doubt_displacements(sheet: Sheet, storeys: Sequence[Storey], column: str, rule: Rule) -> None:
    """Displacements that shrink upwards are most likely each storey's own drift."""
    sizes = [abs(storey[column].number) for storey in storeys if column in storey]
    # A small roof structure may well move a little less than the floor under it.
    if sizes and (sizes[0] < sizes[-1] or any(upper < 0.9 * lower for upper, lower in pairwise(sizes))):
        finding = "Perpindahan mengecil ke arah atas, padahal seharusnya diukur dari dasar struktur."
        sheet.unchecked(rule, finding, f"storeys[].{column}", label=f"Perpindahan arah {column[-1].upper()}")
        fix = "displacements count from the base; check them, and the order of the storeys"
        sheet.warn(f"{column} is smaller at a higher storey than at a lower one", fix, about="storeys")


def take(sheet: Sheet, name: str, value: Value, signed: bool = False, **naming: Unpack[Naming]) -> None:
    """List a row's number as a given: by its size alone, unless `signed`."""
    number = value.number if signed else abs(value.number)
    sheet.given(name, number, **(Naming(unit=value.unit.text, label=value.label) | naming))


class Survey:
    """One working for every storey, each on a scratch sheet of its own."""

    def __init__(self, sheet: Sheet, storeys: Sequence[Storey], work: Work) -> None:
        self.sheet, self.storeys = sheet, storeys
        trials = [sheet.trial() for _ in storeys]
        # From the top down, with None for a storey that lacks data.
        self.workings = [trial if work(trial, index) else None for index, trial in enumerate(trials)]
        self.worked = {index: working for index, working in enumerate(self.workings) if working}

    def governing(self, severity: str) -> int:
        """The place of the storey where the formula `severity` is largest."""
        return max(self.worked, key=lambda index: self.worked[index].number(severity))

    def show(self, index: int, suffix: str, caption: str, columns: Columns, marked: str, outcome: Outcome) -> None:
        """Print the working of one storey, and then a table of them all in which its value `marked` is marked.

        That storey's `d` becomes `d_<suffix>` on the sheet.
        """
        storey = self.worked[index].keep("storey", name_of(self.storeys[index]))
        self.sheet.adopt(self.worked[index], f"Tingkat yang menentukan: {storey.data}", "{}_" + suffix)
        names = [name for name in columns if any(name in working.values for working in self.worked.values())]
        rows: list[list[Cell]] = []
        for row, working in zip(self.storeys, self.workings, strict=True):
            cells = [working.values[name].data if working and name in working.values else None for name in names]
            rows.append([name_of(row), *cells, outcome(working) if working else Verdict(None)])
        heads = [Column("Tingkat"), *(columns[name] for name in names), Column("Keterangan")]
        self.sheet.table(caption, heads, rows, [(index, 1 + names.index(marked))])

    def report_missing(self, rule: Rule, label: str, needed: str, *columns: str) -> None:
        needs = [f"storeys[].{column}" for column in columns]
        if not self.worked:
            self.sheet.unchecked(rule, f"Data {needed} tidak tersedia.", *needs, label=label)
        elif names := [name_of(storey) for index, storey in enumerate(self.storeys) if index not in self.worked]:
            self.sheet.keep("unchecked_storeys", ", ".join(names))
            finding = f"Data {needed} tidak lengkap untuk {{unchecked_storeys}}."
            self.sheet.unchecked(rule, finding, *needs, label=f"{label}, tingkat lain")


def doubt_movements(sheet: Sheet, survey: Survey, axis: str, rule: Rule) -> None:
    doubt_displacements(sheet, survey.storeys, f"delta_{axis}", rule)
    # Zeros in every storey stand for an analysis that was not run in that direction.
    if survey.worked and not any(working["Delta_e"] for working in survey.worked.values()):
        finding = "Simpangan semua tingkat bernilai nol, sehingga tidak mungkin berasal dari gempa pada arah ini."
        sheet.unchecked(rule, finding, f"storeys[].delta_{axis}", label=f"Perpindahan arah {axis.upper()}")
        fix = "give the results of the earthquake in that direction"
        sheet.warn(f"no storey moves in {axis.upper()}", fix, about="storeys")


def elastic_drift(sheet: Sheet, storeys: Sequence[Storey], index: int, axis: str) -> bool:
    """Work out `hsx` and `Delta_e` for one storey, if it has the data. The base does not move."""
    storey, below = storeys[index], storeys[index + 1] if index + 1 < len(storeys) else None
    ratio, displacement = f"drift_{axis}", f"delta_{axis}"
    if ratio in storey and displacement in storey:
        message = f"the storey '{name_of(storey)}' has both {displacement} and {ratio}"
        raise CalcError(message, "give the displacement or the drift ratio", about="storeys")
    has_displacements = displacement in storey and (below is None or displacement in below)
    if "height" not in storey or not (ratio in storey or has_displacements):
        return False
    take(sheet, "hsx", storey["height"])
    if ratio in storey:
        take(sheet, "r_e", storey[ratio])
        formula = "Delta_e = r_e * hsx"
    else:
        take(sheet, "delta_e", storey[displacement], signed=True, label="Perpindahan elastik lantai atas")
        under = below[displacement].number if below else 0
        sheet.given("delta_under", under, unit="mm", label="Perpindahan elastik lantai bawah", symbol="delta_e,bawah")
        formula = "Delta_e = abs(delta_e - delta_under)"
    sheet.let(formula, unit="mm", label="Simpangan antartingkat elastik")
    return True
