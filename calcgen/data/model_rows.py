"""A program's modal and storey tables as the rows that the seismic modules take."""

import re
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from calcgen.data.cells import Cell
from calcgen.data.selection import Selection, some
from calcgen.engine.units import NO_UNIT, STANDARD_GRAVITY, parse_unit
from calcgen.errors import CalcError

_RATIOS = {"UX": "UX", "UY": "UY", "RZ": "RZ", "sum_UX": "SumUX", "sum_UY": "SumUY", "sum_RZ": "SumRZ"}
# A case whose response along an axis is below this share of that along the other does not load that axis.
_CROSS_SHARE = 0.25
# The largest over cases, so also over selections.
ENVELOPED = ("P", "Vx", "Vy", "delta_x", "delta_y", "drift_x", "drift_y")
# The rows, and Indonesian sentences on how they were read.
RowsAndRemarks = tuple[list[dict[str, Cell]], list[str]]


def _one_only(selection: Selection, name: str) -> None:
    if len(found := selection.among(name)) > 1:
        message = f"the rows chosen from {selection.table.shown} differ in '{name}'"
        raise CalcError(message, f"choose one under 'where': {some(found)}")


def modes(selection: Selection) -> RowsAndRemarks:
    table = selection.table
    for name in ("Case", "case"):
        _one_only(selection, name)
    ratios = {name: header for name, header in _RATIOS.items() if table.has(header)}
    bare = [header for header in ratios.values() if table.unit(header) is NO_UNIT]
    percent = any(np.nanmax(table.column(header).numbers, initial=0) > 1.01 for header in bare)
    rows = []
    for row in selection.rows.tolist():
        period = table.number("period", row).value
        cells = {"mode": table.number("mode" if table.has("mode") else "step_number", row)}
        cells["T"] = table.holding("period", row, period.data, period.unit if period.unit.text else parse_unit("s"))
        for name, header in ratios.items():
            unit = parse_unit("%") if percent else None
            cells[name] = table.holding(header, row, table.number(header, row).value.data, unit)
        rows.append(cells)
    return rows, ["Rasio massa dalam berkas tersebut dibaca dalam persen."] if percent else []


def _weight_and_shear(forces: Selection) -> tuple[float, float]:
    weight = np.abs(forces.numbers("P")).max() if forces.table.has("P") else 0
    return weight, max(np.abs(forces.numbers(header)).max() for header in ("VX", "VY"))


def uncombined_gravity(selections: Sequence[Selection]) -> list[str]:
    """The gravity cases among storey forces, if there are several and none of them is a combination."""
    forces = [each for each in selections if each.table.kind == "Story Forces" and each.table.has("case")]
    cases = [case for each in forces for case in each.groups(["case"]) if np.greater(*_weight_and_shear(case))]
    names = list(dict.fromkeys(case.among("case")[0] for case in cases))
    kinds = [kind for case in cases for kind in case.among("case_type")]
    is_combined = re.search(r"[ck]omb|\+", " ".join(names + kinds), re.IGNORECASE)
    return names if names[1:] and not is_combined else []


class _Storeys:
    def __init__(self, selection: Selection) -> None:
        self._table, self.remarks = selection.table, list[str]()
        base = self._table.ids("story").where("base", selection.rows)
        if base.any() and not base.all():
            self.remarks.append(f"Sebanyak {base.sum()} baris pada dasar bangunan (Base) tidak disertakan.")
            selection = selection.only(~base)
        self._all = selection
        names = selection.among("story")
        if self._table.has("Z") and not np.isnan(levels := self._table.column("Z").numbers[selection.rows]).any():
            names = self._table.ids("story").among(selection.rows[np.argsort(-levels, kind="stable")])
        self.rows: dict[str, dict[str, Cell]] = {name: {} for name in names}
        for name, storey in selection.by_storey().items():
            self.rows[name]["name"] = self._table.text("story", int(storey.rows[0]))
            if self._table.computed and self._table.has("height"):
                self.rows[name]["height"] = self._table.number("height", int(storey.rows[0]))

    def _along(self, selection: Selection, axis: str) -> Selection:
        if not self._table.has("direction"):
            return selection
        return selection.only(self._table.ids("direction").where(f"(max drift )?{axis}", selection.rows))

    def _loading(self, axis: str, header: str) -> Selection:
        """The rows of the cases that load this axis. `header` has {} for the axis."""
        keep = [np.empty(0, np.intp)]
        for case in self._all.groups(["case"] if self._table.has("case") else []):
            peaks = {each: np.abs(self._along(case, each).numbers(header.format(each))).max(initial=0) for each in "xy"}
            # An analysis names each case after its direction, so a building that twists cannot mislead.
            is_named = self._table.computed and case.among("case")[0].endswith(axis)
            if is_named or (not self._table.computed and peaks[axis] > _CROSS_SHARE * max(peaks.values())):
                keep.append(self._along(case, axis).rows)
        return Selection(self._table, np.sort(np.concatenate(keep)))

    def _loaded_axes(self, header: str) -> Iterator[tuple[str, Selection]]:
        for axis in "xy":
            if len((loading := self._loading(axis, header)).rows):
                yield axis, loading
            else:
                self.remarks.append(
                    f"Kasus tersebut tidak membebani arah {axis.upper()}, sehingga arah itu tidak diambil."
                )

    def _largest(self, selection: Selection, name: str, header: str) -> None:
        for storey, rows in selection.by_storey().items():
            self.rows[storey][name] = rows.pick("abs_max", header)

    def largest(self, name: str, header: str) -> None:
        self.remarks.append("Pada setiap tingkat diambil nilai mutlak terbesar.")
        if self._table.computed:
            self.remarks[-1] = "Pada setiap tingkat diambil simpangan kolom yang paling bergoyang."
        for axis, _ in self._loaded_axes(header):
            self._largest(self._along(self._all, axis), name.format(axis), header.format(axis))

    def displacements(self) -> None:
        for storey in self._all.by_storey().values():
            _one_only(storey, "diaphragm")
        self.largest("delta_{}", "U{}")

    def forces(self) -> None:
        if {"top", "bottom"} <= {location.lower() for location in self._all.among("location")}:
            bottom = self._table.ids("location").where("bottom", self._all.rows)
            self.remarks.append(f"Dipakai gaya di dasar tingkat; {(~bottom).sum()} baris Top tidak disertakan.")
            self._all = self._all.only(bottom)
        weight, shear = _weight_and_shear(self._all)
        # A gravity case has a trace of shear, and a lateral case a trace of axial force.
        if weight > 1e-3 * shear:
            self._largest(self._all, "P", "P")
        if shear > 1e-3 * weight:
            self.largest("V{}", "V{}")

    def _worst(self, guide: str, score: Callable[[Selection], np.ndarray], headers: dict[str, str]) -> None:
        for axis, loading in self._loaded_axes(guide):
            for storey, rows in loading.by_storey().items():
                row = int(rows.rows[score(rows).argmax()])
                for name, header in headers.items():
                    number = abs(self._table.number(header, row).value.data)
                    self.rows[storey][name.format(axis)] = self._table.holding(header, row, number)

    def torsion(self, name: str, largest: str, average: str) -> None:
        def ratio(rows: Selection) -> np.ndarray:
            return np.abs(rows.numbers(largest)) / np.maximum(np.abs(rows.numbers(average)), 1e-30)

        self.remarks.append(
            "Pada setiap tingkat diambil baris dengan rasio nilai maksimum terhadap rata-rata yang terbesar, "
            "di antara kasus yang membebani arah tersebut."
        )
        self._worst(average, ratio, {name + "_max_{}": largest, name + "_avg_{}": average})

    def stiffness(self) -> None:
        self.remarks.append("Pada setiap tingkat diambil kekakuan terkecil dari kasus yang membebani arah tersebut.")
        for axis, loading in self._loaded_axes("Shear {}" if self._table.has("Shear X") else "Stiff {}"):
            for storey, rows in loading.by_storey().items():
                self.rows[storey][f"stiffness_{axis}"] = rows.pick("min", f"Stiff {axis}")

    def mass(self, header: str) -> None:
        kg, unit = parse_unit("kg", self._table.gravity), self._table.unit(header)
        # A mass in force·s²/length holds the standard gravity, whatever the project rounds it to.
        true, kilogram = parse_unit(unit.text, STANDARD_GRAVITY), parse_unit("N.s2/m")
        if unit.dimension not in (kg.dimension, kilogram.dimension):
            message = f"{self._table.shown}, column '{self._table.column(header).header}' has no unit of mass"
            raise CalcError(message, f"add 'units: {{{header}: kg}}' to the file under 'data'")
        factor = unit.scale / kg.scale if unit.dimension == kg.dimension else true.scale / kilogram.scale
        for storey, rows in self._all.by_storey().items():
            cell = self._table.holding(header, int(rows.rows[0]), rows.numbers(header).sum() * factor, kg)
            self.rows[storey] |= {"mass": cell, "weight": cell}


_WAYS: dict[str, Callable[[_Storeys], None]] = {
    "Story Drifts": lambda storeys: storeys.largest("drift_{}", "Drift"),
    "Story Max Over Avg Drifts": lambda storeys: storeys.torsion("drift", "Max Drift", "Avg Drift"),
    "Story Max Over Avg Displacements": lambda storeys: storeys.torsion("delta", "Maximum", "Average"),
    "Story Stiffness": _Storeys.stiffness,
    "Story Forces": _Storeys.forces,
    "Displacements": _Storeys.displacements,
    "Centers Of Mass And Rigidity": lambda storeys: storeys.mass("Mass X"),
    "Mass Summary by Story": lambda storeys: storeys.mass("UX"),
}
STOREY_KINDS = tuple(_WAYS)


def levels(selection: Selection) -> dict[str, Cell]:
    """The elevation of each storey whose rows have one Z, if that column has a unit of length."""
    table = selection.table
    if not table.has("Z") or table.unit("Z").dimension != parse_unit("m").dimension:
        return {}
    return {
        name: table.number("Z", int(storey.rows[0]))
        for name, storey in selection.by_storey().items()
        if np.ptp(table.column("Z").numbers[storey.rows]) == 0
    }


def storeys(selection: Selection) -> RowsAndRemarks:
    """One row for each storey, listed by Z or as in the file. The module settles which end is the top."""
    reader = _Storeys(selection)
    _WAYS[selection.table.kind](reader)
    return list(reader.rows.values()), reader.remarks
