"""A building's nodes, members and gravity loads."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Place
from calcgen.analysis.building.parts import Beam, Building, Storey, X
from calcgen.analysis.model import FREEDOMS, UX, UY, UZ, Member, Model, Node, SpanLoad

BASE = "Dasar"
CASES = ("D", "L", "Lr", "R")


class Frame:
    """`nodes_at` maps places to nodes on each level, where level 0 is the base.

    `columns` and `beams` list each storey's members, in the order of its own columns and of its plan's beams.
    `beam_depths` has, on each level, the deepest beam at each place that a beam reaches.
    """

    def __init__(self, building: Building, floors: Sequence[Floor]) -> None:
        self._building = building
        self.levels = [0.0, *accumulate(storey.height for storey in building.storeys)]
        self.nodes_at: list[dict[Place, int]] = [{} for _ in self.levels]
        self.columns: list[range] = []
        self.beams: list[range] = []
        self._nodes: list[Node] = []
        self._members: list[Member] = []
        self._loads: list[SpanLoad] = []
        self.beam_depths = [{}, *map(self._deepest_beams, floors)]
        for level, (storey, floor) in enumerate(zip(building.storeys, floors, strict=True), 1):
            self._add_columns(level, storey)
            self._add_beams(level, storey, floor)
        self.joints = [[self.nodes_at[at][place] for place in floor.places] for at, floor in enumerate(floors, 1)]
        acting = {"D", *(load.case for load in self._loads)}
        self.model = Model(
            tuple(self._nodes),
            tuple(self._members),
            tuple(case for case in CASES if case in acting),
            span_loads=tuple(self._loads),
            diaphragms=tuple(tuple(each) for each, its in zip(self.joints, building.storeys, strict=True) if its.rigid),
        )

    @staticmethod
    def _deepest_beams(floor: Floor) -> dict[Place, float]:
        depths: dict[Place, float] = defaultdict(float)
        for beam, joints in zip(floor.plan.beams, floor.joints, strict=True):
            for place in joints:
                depths[place] = max(depths[place], beam.profile.depth)
        return dict(depths)

    def _node(self, level: int, place: Place) -> int:
        if place not in self.nodes_at[level]:
            self.nodes_at[level][place], storey = len(self._nodes), self._building.storeys[max(level - 1, 0)]
            held = () if level else (UX, UY, UZ) if self._building.pinned else tuple(FREEDOMS)
            name, story = self._building.grid.name(place), storey.name if level else BASE
            self._nodes.append(Node(name, *place, self.levels[level], held, story, storey.source))
        return self.nodes_at[level][place]

    def _add_columns(self, level: int, storey: Storey) -> None:
        first, share = len(self._members), self._building.rigid_zone / 2
        for place, profile in storey.columns:
            nodes = self._node(level - 1, place), self._node(level, place)
            ends = share * self.beam_depths[level - 1].get(place, 0.0), share * self.beam_depths[level].get(place, 0.0)
            self._loads.append(SpanLoad("D", len(self._members), "Z", 0.0, storey.height, *[-profile.weight] * 2))
            name = self._nodes[nodes[1]].name
            # A column has no load across it, so its ends show all its extremes.
            self._members.append(
                Member(name, nodes, profile.section, (False, False), ends, "column", profile.name, storey.name, 1)
            )
        self.columns.append(range(first, len(self._members)))

    def _add_beams(self, level: int, storey: Storey, floor: Floor) -> None:
        first, columns = len(self._members), dict(storey.columns)

        def rigid_end(beam: Beam, place: Place) -> float:
            if (column := columns.get(place)) is None:
                return 0.0
            return self._building.rigid_zone / 2 * (column.depth if beam.line.along == X else column.width)

        for beam, joints in zip(storey.plan.beams, floor.joints, strict=True):
            nodes = tuple(self._node(level, place) for place in joints)
            ends, profile = (rigid_end(beam, joints[0]), rigid_end(beam, joints[-1])), beam.profile
            hinges = beam.hinged, beam.hinged
            self._members.append(
                Member(beam.name, nodes, profile.section, hinges, ends, "beam", profile.name, storey.name)
            )
        self._loads += [SpanLoad(load.case, first + load.member, *load[2:]) for load in floor.loads]
        self.beams.append(range(first, len(self._members)))
