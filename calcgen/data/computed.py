"""A table that a calc has worked out, which can be used wherever a data file can."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcgen.data.cells import Cell
from calcgen.data.column import DataColumn, Ids, Indices, Numbers
from calcgen.data.grid import Grid
from calcgen.data.modelled import Members, Settings
from calcgen.data.table import DataTable
from calcgen.engine.symbols import read_symbol
from calcgen.engine.units import Unit
from calcgen.project.data import DataFile
from calcgen.project.nodes import Scalar

# The label and the symbol of each column whose name is English.
_NAMING = {
    "kind": ("Jenis batang", ""),
    "case_type": ("Jenis kasus", ""),
    "elevation": ("Elevasi", "z"),
    "height": ("Tinggi tingkat", "h_sx"),
    "weight": ("Berat seismik", "W"),
    "inertia": ("Momen inersia massa", "I_m"),
    "Drift": ("Rasio simpangan", "r_e"),
    "drift_edge": ("Simpangan di tepi", "Delta_tepi"),
    "drift_centre": ("Simpangan di pusat massa", "Delta_pusat"),
    "displacement": ("Perpindahan", "delta_e"),
    "Q": ("Indeks stabilitas", "Q"),
    "shear": ("Geser tingkat", "V"),
    **{f"Sum{name}": (f"Partisipasi massa {name} kumulatif", f"Sigma {name}") for name in ("UX", "UY", "RZ")},
    **{
        f"{name}_{axis}": (f"{label} arah {axis.upper()}", symbol + axis)
        for axis in "xy"
        for name, label, symbol in (
            ("centre", "Pusat massa", "c_"),
            ("width", "Lebar rangka", "L_"),
            ("V_design", "Geser tingkat rencana", "V_d,"),
            ("drift", "Rasio simpangan", "r_e,"),
            ("displacement", "Perpindahan", "delta_e,"),
            ("stiffness", "Kekakuan tingkat", "K_"),
            ("drift_max", "Simpangan maksimum", "Delta_max,"),
            ("drift_avg", "Simpangan rata-rata", "Delta_rata,"),
            ("delta_max", "Perpindahan maksimum", "delta_max,"),
            ("delta_avg", "Perpindahan rata-rata", "delta_rata,"),
        )
    },
}
_WORDING = {
    "kind": {"beam": "balok", "column": "kolom", "bar": "batang"},
    "case_type": {"LinStatic": "statik", "LinRespSpec": "spektrum", "Combination": "ultimit", "Service": "layan"},
}


class Labels(NamedTuple):
    """A column of names, in which a row has `texts[codes[row]]`."""

    texts: Sequence[str]
    codes: Indices


class Measures(NamedTuple):
    numbers: Numbers
    unit: str = ""


class Contents(NamedTuple):
    """`aliases` gives further names for columns. The rest is for calcs to be compared with."""

    columns: Mapping[str, Labels | Measures]
    aliases: Mapping[str, str] = {}
    members: Members = DataTable.members
    settings: Settings = Settings()


class _LabelColumn(DataColumn):
    def __init__(self, header: str, labels: Labels) -> None:
        super().__init__(header, "", [], lambda _: ".")
        self._labels = labels

    @cached_property
    def ids(self) -> Ids:
        # A name that no row has, such as a service combination among member forces, is no id.
        texts, codes = self._labels
        used = np.bincount(codes, minlength=len(texts)) > 0
        if used.all():
            return Ids(list(texts), codes)
        return Ids([texts[at] for at in np.flatnonzero(used).tolist()], (np.cumsum(used) - 1)[codes])

    @cached_property
    def numbers(self) -> Numbers:
        return np.full(len(self._labels.codes), np.nan)


class _NumberColumn(DataColumn):
    def __init__(self, header: str, measures: Measures) -> None:
        super().__init__(header, measures.unit, [], lambda _: ".")
        self._measures = measures

    @cached_property
    def ids(self) -> Ids:
        distinct, codes = np.unique(self.numbers.round(6), return_inverse=True)
        return Ids([f"{number:.10g}" for number in distinct], codes)

    @cached_property
    def numbers(self) -> Numbers:
        # Past twelve digits of the largest there is only noise, which would hide a zero or a tie.
        numbers = self._measures.numbers
        return numbers.round(12 - len(f"{np.abs(numbers).max(initial=0):.0f}")) + 0.0


class ComputedTable(DataTable):
    """`calc` is the id of the calc that it comes from. An error in one of its cells points there."""

    computed = True

    def __init__(self, name: str, contents: Contents, calc: Scalar, title: str, gravity: float, failed: bool) -> None:
        entry = DataFile.model_construct(file=calc.like(name), columns=contents.aliases)
        grid = Grid("", list(contents.columns), [], [])
        columns = [
            _LabelColumn(header, each) if isinstance(each, Labels) else _NumberColumn(header, each)
            for header, each in contents.columns.items()
        ]
        super().__init__(grid, entry, "", calc.source.name, ".", gravity, columns)
        self.origin = f"hasil {title}" + " yang tidak memenuhi syarat" * failed
        self._calc, self.failed = calc, failed
        self.members, self.settings = contents.members, contents.settings
        first = next(iter(contents.columns.values()))
        self.size = len(first.codes if isinstance(first, Labels) else first.numbers)

    def title(self, name: str) -> str:
        header = self.column(name).header
        label = _NAMING[header][0] if header in _NAMING else ""
        return label[:1].lower() + label[1:] or header

    def holding(self, name: str, row: int, number: float, unit: Unit | None = None) -> Cell:
        cell = super().holding(name, row, number, unit)
        if name in _NAMING:
            cell.value.label, cell.value.symbol = _NAMING[name][0], read_symbol(_NAMING[name][1])
        return cell

    def text(self, name: str, row: int) -> Cell:
        cell = super().text(name, row)
        if name in _WORDING:
            cell.value.label, cell.value.wording = _NAMING[name][0], _WORDING[name].get(cell, "")
        return cell

    def line(self, row: int) -> int:
        return self._calc.line

    def row_number(self, row: int) -> int:
        return row + 1

    def is_id(self, name: str) -> bool:
        return isinstance(self.column(name), _LabelColumn)
