"""Some rows of a table, and the row that governs among them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calcgen.data.cells import Cell, suggest_name
from calcgen.data.column import Indices, Numbers
from calcgen.data.modelled import Modelled
from calcgen.data.table import DataTable
from calcgen.engine.numbers import format_number
from calcgen.errors import CalcError

PICKS = {"max": "terbesar", "min": "terkecil", "abs_max": "mutlak terbesar", "sum": "", "value": ""}
_TOLD_BY = {"member": "batang", "joint": "titik", "story": "lantai", "mode": "ragam", "direction": "arah"}
_MOST_LISTED = 12
_NAMES_A_FLOOR = ("lantai", "lt", "atap", "dak", "dasar", "tingkat")
# The types of an analysis's combinations.
_COMBINED = {"Combination": "ultimit", "Service": "layan"}


def some(texts: Sequence[str]) -> str:
    return ", ".join(texts[:_MOST_LISTED]) + ", ..." * (len(texts) > _MOST_LISTED)


@dataclass(frozen=True)
class Selection:
    table: DataTable
    rows: Indices
    # The rows that matched but are mode shapes.
    modal: int = 0

    def numbers(self, name: str) -> Numbers:
        return self.table.numbers(name, self.rows)

    def largest(self, *names: str) -> float:
        return max(float(abs(self.numbers(name)).max()) for name in names)

    def among(self, name: str) -> list[str]:
        return self.table.ids(name).among(self.rows) if self.table.has(name) else []

    def only(self, keep: np.ndarray) -> "Selection":
        return replace(self, rows=self.rows[keep])

    def groups(self, names: Sequence[str]) -> Iterator["Selection"]:
        """The rows that share these ids, in order of first appearance."""
        codes = np.zeros(len(self.rows), np.intp)
        for name in names:
            ids = self.table.ids(name)
            codes = np.unique(codes * len(ids.texts) + ids.codes[self.rows], return_inverse=True)[1]
        parts = np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
        return (self.only(part) for part in sorted(filter(len, parts), key=lambda part: part[0]))

    def by_storey(self) -> dict[str, "Selection"]:
        return {storey.among("story")[0]: storey for storey in self.groups(["story"])}

    def by_member(self) -> Iterator["Selection"]:
        return self.groups([name for name in ("member", "story") if self.table.has(name)])

    @cached_property
    def members(self) -> list[Modelled]:
        """Those that these rows of an analysis belong to."""
        return [self.table.members[each.among("member")[0], "".join(each.among("story"))] for each in self.by_member()]

    def case_of(self, row: int) -> str:
        words = [self.table.ids(name).of(row) for name in ("case", "step", "step_number") if self.table.has(name)]
        # The step of a plane model names a pattern or a choice of cases.
        joint = " dengan " if self.table.computed and not self.table.has("story") else " "
        return joint.join(word for word in words if word).replace("Step By Step", "langkah")

    def station_of(self, row: int) -> str:
        station = self.table.number("station", row).value
        return f"{format_number(round(station.data, 3))}\u00a0m" if self.table.computed else station.text()

    @property
    def strength(self) -> "Selection | None":
        """The rows of an analysis's strength combinations, if there are any."""
        keep = self.table.ids("case_type").where("combination", self.rows)
        return self.only(keep) if keep.any() else None

    @property
    def cases_in_words(self) -> str:
        """An analysis's cases, by their type. Many are counted instead of named."""
        kinds: dict[str, list[str]] = {}
        for group in self.groups(["case_type"]):
            kind = _COMBINED.get(group.among("case_type")[0])
            kinds.setdefault(f"kombinasi {kind}" if kind else "kasus beban", []).extend(group.among("case"))
        return "; ".join(
            f"{len(names)} {noun}" if len(names) > 4 else f"{noun} {', '.join(names)}" for noun, names in kinds.items()
        )

    def describe(self, row: int) -> str:
        """In Indonesian: the row's number, member, station and combination."""
        table = self.table
        ids = {word: table.ids(name).of(row) for name, word in _TOLD_BY.items() if table.has(name)}
        told = [f"{word} {text}" for word, text in ids.items()]
        if table.computed and ids.get("lantai", "").lower().startswith(_NAMES_A_FLOOR):
            told[list(ids).index("lantai")] = ids["lantai"]
        if table.has("station"):
            told.append(f"stasiun {self.station_of(row)}")
        if table.has("case"):
            is_plain = table.computed and table.ids("case_type").of(row) not in _COMBINED
            told.append(f"{'kasus beban' if is_plain else 'kombinasi'} {self.case_of(row)}")
        if table.computed:
            return ", ".join(told)
        return f"baris {table.row_number(row)}" + f" ({', '.join(told)})" * bool(told)

    @property
    def left_out(self) -> str:
        return f"; {format_number(self.modal)} baris ragam getar (modal) tidak disertakan" if self.modal else ""

    @property
    def counted(self) -> str:
        """In brackets: how many rows of a file these are, or which cases of an analysis."""
        if self.table.computed:
            return f" ({self.cases_in_words})" if self.table.has("case") else ""
        return f" ({format_number(len(self.rows))} baris{self.left_out})"

    @property
    def origin(self) -> str:
        return self.table.origin + self.counted

    def governing(self, how: str, name: str) -> int:
        numbers = self.numbers(name)
        return int(self.rows[{"max": numbers, "min": -numbers, "abs_max": np.abs(numbers)}[how].argmax()])

    def pick(self, how: str, name: str) -> Cell:
        table, first = self.table, int(self.rows[0])
        header = table.title(name)
        if how == "sum":
            self._check_one_case()
            cell = table.holding(name, first, float(f"{math.fsum(self.numbers(name)):.15g}"))
            by_case = table.computed and table.has("case")
            origin = f"{table.origin}, {self.cases_in_words}" if by_case else self.origin
            return cell.holding(cell.value, f"jumlah {header} dari {origin}")
        if how == "value" and len(self.rows) > 1:
            if table.computed:
                apart = (each.header for each in table.columns if table.is_id(each.header) or each.header in _TOLD_BY)
                key = next((each for each in apart if self.among(each)[1:]), "station")
                fix = f"choose one {key} under 'where' ({some(self.among(key))}), or use max, min or abs_max"
                raise CalcError(f"'value' needs one row, but {len(self.rows)} rows of {table.shown} match", fix)
            lines = some([str(table.row_number(row)) for row in self.rows[: _MOST_LISTED + 1]])
            message = f"'value' needs one row, but {len(self.rows)} rows of {table.shown} match: {lines}"
            raise CalcError(message, "narrow 'where', or use max, min or abs_max")
        row = first if how == "value" else self.governing(how, name)
        cell = (table.cell(name, row) if how == "value" else None) or table.number(name, row)
        value = replace(cell.value, data=abs(cell.value.data)) if how == "abs_max" else cell.value
        subject = f"{header} {PICKS[how]}".strip()
        return cell.holding(value, f"{subject} dari {table.origin}, {self.describe(row)}{self.left_out}")

    def _check_one_case(self) -> None:
        apart = [name for name in ("case", "step", "step_number", "location") if self.table.has(name)]
        if self.table.kind and (mixed := next((name for name in apart if len(self.among(name)) > 1), None)):
            message = f"this sum would add rows of {self.table.shown} that differ in '{mixed}'"
            raise CalcError(message, f"choose one under 'where': {some(self.among(mixed))}")
        if self.table.computed and self.among("case_type") == ["LinRespSpec"] and len(self.rows) > 1:
            fix = "take the base shear from the analysis, as in ID.Vt_x, or a storey's shear from ID.storeys"
            raise CalcError("the results of a spectrum do not occur together, so their sum is too large", fix)


def _codes(table: DataTable, name: str, wanted: Sequence[str]) -> list[int]:
    ids, codes = table.ids(name), set()
    if name in ("member", "story", "case") and (blank := ids.find("")):
        place = table.place(int(ids.rows_of[blank[0]][0]), name)
        raise CalcError(f"{place}: the cell is empty", "fill it in every row; merged cells count as empty")
    for text in wanted:
        if not (found := table.find(name, text)):
            present = "it has: " + some(ids.texts)
            near = suggest_name(text, ids.texts[:5000], present)
            raise CalcError(f"no row of {table.shown} has {name} '{text}'", near + f" {present}" * (near != present))
        codes.update(found)
    return sorted(codes)


def select(table: DataTable, where: Mapping[str, Sequence[str]]) -> Selection:
    """Starts from the index of the rarest id, so that the cost does not grow with the table."""
    if not table.size:
        raise CalcError(f"{table.shown} has headers but no rows", "run the analysis, then export the table again")
    wanted = {name: _codes(table, name, texts) for name, texts in where.items()}
    order = sorted(wanted, key=lambda name: sum(len(table.ids(name).rows_of[code]) for code in wanted[name]))
    rows = np.arange(0 if order else table.size)
    for position, name in enumerate(order):
        ids = table.ids(name)
        if not position:
            rows = np.sort(np.concatenate([ids.rows_of[code] for code in wanted[name]]))
        elif (keep := np.isin(ids.codes[rows], wanted[name])).any():
            rows = rows[keep]
        else:
            asked = " and ".join(f"{each} {some(where[each])}" for each in order[: position + 1])
            raise CalcError(
                f"no row of {table.shown} has {asked}", f"their '{name}' is one of: {some(ids.among(rows))}"
            )
    modal = table.modal[rows]
    if modal.all():
        raise CalcError(f"the rows chosen from {table.shown} are all mode shapes", "choose a load case or combination")
    return Selection(table, rows[~modal], int(modal.sum()))
