"""A building under its gravity loads, with its masses and modes."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.frame import Frame
from calcgen.analysis.building.gauges import gauges
from calcgen.analysis.building.masses import column_shares, column_weights, floor_loads, floor_mass, moving_masses
from calcgen.analysis.building.parts import AXES, Building, Plan
from calcgen.analysis.loads import resultant
from calcgen.analysis.memory import remembered
from calcgen.analysis.model import UZ, Floats
from calcgen.analysis.modes import Modes
from calcgen.analysis.solution import Response, Solution
from calcgen.errors import CalcError

MOST_ELEMENTS = 60_000
# Every mode is found, and each joint of such a floor adds two.
MOST_FREE_JOINTS = 600


def refuse_size(elements: int, about: str) -> None:
    if elements > MOST_ELEMENTS:
        message = f"the building has over {MOST_ELEMENTS} elements (columns, and lengths of beam between joints)"
        raise CalcError(message, "analyse each part between expansion joints by itself", about=about)


def _floors(building: Building) -> list[Floor]:
    """Typical floors are laid out once."""
    laid: dict[Plan, Floor] = {}
    floors, elements, free_joints = [], 0, 0
    for storey in building.storeys:
        floor = laid.get(storey.plan) or laid.setdefault(storey.plan, Floor(storey.plan, storey.name))
        floors.append(floor)
        elements += len(storey.columns) + sum(len(joints) - 1 for joints in floor.joints)
        refuse_size(elements, "storeys")
        free_joints += 0 if storey.rigid else len(floor.places)
        if free_joints > MOST_FREE_JOINTS:
            message = f"the floors that are not rigid have over {MOST_FREE_JOINTS} joints"
            raise CalcError(message, "make the floors with a concrete slab rigid", about=storey.source)
        if not {place for place, _ in storey.columns} & {*floor.places}:
            raise CalcError(f"no column carries {storey.name}", "give it columns", about=storey.source)
    _refuse_idle_patches(list(laid.values()))
    return floors


def _refuse_idle_patches(floors: Sequence[Floor]) -> None:
    used = {(patch.source, name) for floor in floors for patch in floor.used for name in ("", *patch.names)}
    for patch in (patch for floor in floors for patch in floor.plan.patches if patch.kind != "cantilever"):
        for name in (name for name in ("", *patch.names) if (patch.source, name) not in used):
            message = f"'{name}' in " * bool(name) + "this row changes no slab panel"
            fix = "check that the floor has this place, and that no opening or later row takes it over"
            raise CalcError(message, fix, about=patch.source)


class SolvedBuilding:
    def __init__(self, building: Building) -> None:
        self.building, self.floors = building, _floors(building)
        self.frame = Frame(building, self.floors)
        self.solution = Solution(self.frame.model)
        on_each = zip(building.storeys, self.floors, column_shares(building.storeys, self.floors), strict=True)
        self.masses = [floor_mass(*each, building.gravity) for each in on_each]
        joints, places = self.frame.joints, self.solution.elements.places
        self._on_floors = on_floors = floor_loads(self.masses, joints, places)
        self.modes = Modes(
            self.solution, moving_masses(building, self.masses, joints, places, on_floors), building.modes
        )
        self.gauges = [gauges(self.frame, self.solution, self.masses, on_floors, axis) for axis in AXES]
        # By floor and mode: UX, UY and RZ at the centre of mass.
        self.floor_shapes: Floats = (on_floors.T @ self.modes.shapes).reshape(len(self.floors), 3, -1)

    def pushed(self, freedom: int, sizes: Sequence[float] | Floats) -> Response:
        """Under FX, FY or MZ (0, 1 or 2) at the centre of mass of each floor, from the ground up."""
        loads = self._on_floors[:, freedom::3] @ np.array(sizes)[:, None]
        return self.solution.displaced(self.solution.structure.displacements(loads).ravel())

    def pushing(self, freedom: int, sizes: Sequence[float] | Floats) -> Floats:
        """The resultant of those forces, about the origin."""
        places = np.array([(*mass.centre, z) for mass, z in zip(self.masses, self.frame.levels[1:], strict=True)])
        return resultant(places, np.outer(sizes, np.eye(6)[(0, 1, 5)[freedom]]))

    def storey_loads(self, case: str) -> Floats:
        """For each storey, the resultant of a gravity case. It comes from areas and lengths, and not from the beams."""
        totals = np.zeros((len(self.floors), 6))
        for index, (storey, floor) in enumerate(zip(self.building.storeys, self.floors, strict=True)):
            if weights := [each for each in (*floor.weights, *column_weights(storey)) if each.case == case]:
                places = np.array([(*each.area.centre, 0.0) for each in weights])
                totals[index] = resultant(places, np.outer([-each.size for each in weights], np.eye(6)[UZ]))
        return totals

    @property
    def nbytes(self) -> int:
        return self.solution.nbytes + self.modes.shapes.nbytes


@remembered
def solve_building(building: Building) -> SolvedBuilding:
    return SolvedBuilding(building)
