"""Each floor's seismic weight, where it is, and how a force on the floor reaches its joints."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from calcgen.analysis.building.floor import Floor, Weight
from calcgen.analysis.building.grid import Place, Rect
from calcgen.analysis.building.parts import Building, Storey
from calcgen.analysis.model import UX, UY, Floats
from calcgen.analysis.modes import Masses
from calcgen.errors import CalcError


@dataclass(frozen=True, eq=False)
class FloorMass:
    """`parts` is the computed seismic weight by `Weight.part`, and `weight` the one that is used, in kN.

    `inertia` is in t m², about the vertical through `centre`. `shares` has each joint's share of the mass.
    """

    parts: dict[str, float]
    weight: float
    centre: Place
    inertia: float
    shares: Floats


def column_weights(storey: Storey) -> list[Weight]:
    return [
        Weight("columns", "D", profile.weight * storey.height, Rect(*place, *place))
        for place, profile in storey.columns
    ]


def column_shares(storeys: Sequence[Storey], floors: Sequence[Floor]) -> list[list[Weight]]:
    """For each floor, half of each column between it and the next floor that holds that column.

    So a mezzanine gets nothing from a column that only passes it.
    """
    held, shares = [set(floor.places) for floor in floors], [list[Weight]() for _ in floors]
    for index, storey in enumerate(storeys):
        for weight in column_weights(storey):
            place, half = weight.area[:2], weight._replace(size=weight.size / 2)
            shares[next((at for at in range(index, len(floors)) if place in held[at]), index)].append(half)
            if (below := next((at for at in reversed(range(index)) if place in held[at]), None)) is not None:
                shares[below].append(half)
    return shares


def _spread_evenly(part: str, size: float, floor: Floor) -> list[Weight]:
    panels = [*floor.panels, *floor.ledges]
    areas = [panel.area for panel in panels if panel.surface is not None] or [panel.area for panel in panels]
    total = sum(area.area for area in areas)
    return [Weight(part, "D", size * area.area / total, area) for area in areas if size]


def _seismic_weights(storey: Storey, floor: Floor) -> list[Weight]:
    share = {"D": 1.0, "L": storey.live_share}
    weights = [
        each._replace(part="live" if each.case == "L" else each.part, size=each.size * share[each.case])
        for each in floor.weights
        if share.get(each.case)
    ]
    return weights + _spread_evenly("other", storey.added_weight, floor)


def _at_joints(sizes: Floats, areas: Floats, joints: Floats) -> Floats:
    """Each corner of an area gives a quarter of its weight to the nearest joint."""
    gathered = np.zeros(len(joints))
    for corner in ([0, 1], [0, 3], [2, 1], [2, 3]):
        np.add.at(gathered, ((areas[:, None, corner] - joints) ** 2).sum(axis=2).argmin(axis=1), sizes / 4)
    return gathered


def floor_mass(storey: Storey, floor: Floor, columns: Sequence[Weight], gravity: float) -> FloorMass:
    weights, parts = [*_seismic_weights(storey, floor), *columns], defaultdict[str, float](float)
    for each in weights:
        parts[each.part] += each.size
    if storey.weight is not None:
        weights = _spread_evenly("other", storey.weight, floor)
    sizes, areas = np.array([each.size for each in weights]), np.array([each.area for each in weights])
    joints, weight = np.array(floor.places), float(sizes.sum())
    at_joints = np.ones(len(joints)) if storey.rigid else _at_joints(sizes, areas, joints)
    upwards = CalcError(f"the dead load of {storey.name} acts upwards", "correct its loads", about=storey.source)
    if weight <= 0 or at_joints.min() < 0:
        raise upwards
    if storey.rigid:
        places, own = (areas[:, :2] + areas[:, 2:]) / 2, ((areas[:, 2:] - areas[:, :2]) ** 2).sum(axis=1) / 12
    else:
        sizes, places, own = at_joints, joints, np.zeros(len(joints))
    x, y = centre = sizes @ places / weight
    inertia = float(sizes @ (((places - centre) ** 2).sum(axis=1) + own)) / gravity
    if inertia <= 0:
        raise upwards
    return FloorMass(dict(parts), weight, (float(x), float(y)), inertia, at_joints / at_joints.sum())


def floor_loads(masses: Sequence[FloorMass], joints: Sequence[Sequence[int]], places: Floats) -> sparse.csc_array:
    """Three columns for each floor: the forces on its joints for FX, FY and MZ of 1 at its centre of mass."""
    loads = sparse.lil_array((3 * len(masses), 6 * len(places)))
    for index, (mass, nodes) in enumerate(zip(masses, map(np.array, joints), strict=True)):
        middle = mass.shares @ places[nodes, :2]
        dx, dy = (places[nodes, :2] - middle).T
        turn = mass.shares * np.array([-dy, dx]) / (mass.shares @ (dx**2 + dy**2))
        ex, ey = np.array(mass.centre) - middle
        for freedom, moment in enumerate((-ey, ex, 1.0)):
            for axis in (UX, UY):
                loads[3 * index + freedom, 6 * nodes + axis] = moment * turn[axis] + mass.shares * (freedom == axis)
    return sparse.csc_array(loads.T)


def moving_masses(
    building: Building,
    masses: Sequence[FloorMass],
    joints: Sequence[Sequence[int]],
    places: Floats,
    on_floors: sparse.csc_array,
) -> Masses:
    """A rigid floor moves as one. Any other has its mass at its joints."""
    x0, y0 = np.average([mass.centre for mass in masses], axis=0, weights=[mass.weight for mass in masses])
    each_freedom = sparse.eye_array(6 * len(places), format="csc")
    loads, sizes, motions = [], list[float](), list[tuple[float, float, float]]()
    for index, (storey, mass) in enumerate(zip(building.storeys, masses, strict=True)):
        tonnes = mass.weight / building.gravity
        if storey.rigid:
            loads.append(on_floors[:, 3 * index : 3 * index + 3])
            sizes += [tonnes, tonnes, mass.inertia]
            motions += [(1, 0, y0 - mass.centre[1]), (0, 1, mass.centre[0] - x0), (0, 0, 1)]
            continue
        loads.append(each_freedom[:, [6 * node + axis for node in joints[index] for axis in (UX, UY)]])
        for share, (x, y, _) in zip(mass.shares, places[list(joints[index])], strict=True):
            sizes += [share * tonnes] * 2
            motions += [(1, 0, y0 - y), (0, 1, x - x0)]
    return Masses(sparse.csc_array(sparse.hstack(loads)), np.array(sizes), np.array(motions, float))
