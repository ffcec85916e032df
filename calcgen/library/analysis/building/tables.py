"""A building's modes, drifts and storeys, as tables that the seismic checks can read."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
from scipy import sparse

from calcgen.analysis.building.loadings import DESIGN, EQUIVALENT, MODAL
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import Floats
from calcgen.analysis.results import SPECTRUM, STATIC
from calcgen.data.computed import Contents, Labels, Measures
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.building.for_design import earthquake_settings
from calcgen.library.analysis.building.lateral import AXES, Direction, stability_indices, vertical_loads

Reading = Callable[[sparse.csr_array], Floats]


def _modes(solved: SolvedBuilding) -> Contents:
    modes = solved.modes
    columns = {"mode": Measures(np.arange(1.0, len(modes.periods) + 1)), "T": Measures(modes.periods, "s")}
    for prefix, ratios in (("", modes.mass_ratios), ("Sum", modes.mass_ratios.cumsum(axis=0))):
        columns |= {prefix + name: Measures(ratios[:, at]) for at, name in enumerate(("UX", "UY", "RZ"))}
    return Contents(columns, {"period": "T"})


def _static(direction: Direction, gauge: sparse.csr_array) -> Floats:
    return np.asarray(np.abs(gauge @ direction.shaking.static.displacements.ravel()))


def _for_design(direction: Direction, gauge: sparse.csr_array) -> Floats:
    return direction.scale * direction.amplifier * direction.shaking.measured(gauge)


def _cases(directions: Sequence[Direction]) -> Iterator[tuple[str, str, Reading]]:
    for axis, each in enumerate(directions):
        yield EQUIVALENT[axis], STATIC, partial(_static, each)
        if each.shaking.modal:
            yield MODAL[axis], SPECTRUM, each.shaking.modal.of
        yield DESIGN[axis], SPECTRUM if each.shaking.modal else STATIC, partial(_for_design, each)


def _drifts(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> Contents:
    storeys, cases = solved.building.storeys, list(_cases(directions))
    storey, case, axis = np.indices((len(storeys), len(cases), 2))[:, ::-1].reshape(3, -1)
    heights = np.array([each.height for each in storeys])[storey]

    def column(measure: Callable[[Reading, int], Floats]) -> Floats:
        return np.array([[measure(read, along) for along in range(2)] for _, _, read in cases])[case, axis, storey]

    gauges = solved.gauges
    largest = column(lambda read, along: gauges[along].largest(read(gauges[along].column_drift)))
    return Contents(
        {
            "story": Labels([each.name for each in storeys], storey),
            "case": Labels([name for name, _, _ in cases], case),
            "case_type": Labels([kind for _, kind, _ in cases], case),
            "direction": Labels(["X", "Y"], axis),
            "Drift": Measures(largest / heights),
            "drift_edge": Measures(1e3 * largest, "mm"),
            "drift_centre": Measures(1e3 * column(lambda read, along: read(gauges[along].drift)), "mm"),
            "displacement": Measures(1e3 * column(lambda read, along: read(gauges[along].displacement)), "mm"),
            "shear": Measures(column(lambda read, along: read(gauges[along].shear)), "kN"),
            "height": Measures(heights, "m"),
            "Z": Measures(np.array(solved.frame.levels[1:])[storey], "m"),
        },
        settings=earthquake_settings(sheet, amplified=True),
    )


def _shaken(direction: Direction, heights: Floats) -> dict[str, tuple[Floats, str]]:
    shaking = direction.shaking
    gauges, forces = shaking.solved.gauges[shaking.axis], np.array(shaking.forces)
    return {
        "F{}": (forces, "kN"),
        "V{}": (direction.shear, "kN"),
        "V_design_{}": (direction.scale * direction.amplifier * direction.shear, "kN"),
        "drift_{}": (direction.drift / heights, ""),
        "displacement_{}": (1e3 * shaking.measured(gauges.displacement), "mm"),
        "stiffness_{}": (_static(direction, gauges.shear) / _static(direction, gauges.drift), "kN/m"),
        "drift_max_{}": (1e3 * direction.drift_twist.largest, "mm"),
        "drift_avg_{}": (1e3 * direction.drift_twist.mean, "mm"),
        "delta_max_{}": (1e3 * direction.displacement_twist.largest, "mm"),
        "delta_avg_{}": (1e3 * direction.displacement_twist.mean, "mm"),
    }


def _storeys(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> Contents:
    storeys, masses = solved.building.storeys, solved.masses
    heights = np.array([each.height for each in storeys])
    columns = {
        "elevation": (np.array(solved.frame.levels[1:]), "m"),
        "height": (heights, "m"),
        "weight": (np.array([mass.weight for mass in masses]), "kN"),
        "inertia": (np.array([mass.inertia for mass in masses]), "kN.m.s2"),
        "P": (vertical_loads(solved), "kN"),
    }
    for axis, name in enumerate(AXES):
        columns[f"centre_{name}"] = np.array([mass.centre[axis] for mass in masses]), "m"
        columns[f"width_{name}"] = (
            np.array([np.ptp([each.place[axis] for each in its.columns]) for its in storeys]),
            "m",
        )
    for name, direction in zip(AXES, directions, strict=False):
        columns |= {key.format(name): column for key, column in _shaken(direction, heights).items()}
    if directions:
        columns["Q"] = stability_indices(solved, directions, sheet["SDS"]), ""
    names = Labels([each.name for each in storeys], np.arange(len(storeys))[::-1])
    measures = {key: Measures(values[::-1], unit) for key, (values, unit) in columns.items()}
    return Contents({"story": names, **measures}, settings=earthquake_settings(sheet))


def offer_storey_tables(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> None:
    sheet.tables["modes"] = partial(_modes, solved)
    sheet.tables["storeys"] = partial(_storeys, sheet, solved, directions)
    if directions:
        sheet.tables["drifts"] = partial(_drifts, sheet, solved, directions)
