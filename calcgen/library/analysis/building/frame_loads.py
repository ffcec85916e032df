"""The vertical loads on the beams of one frame of a building, with what the crossing beams hand over to them."""

from collections import defaultdict
from collections.abc import Collection

import numpy as np

from calcgen.analysis.model import V2, P, SpanLoad
from calcgen.analysis.solution import Solution
from calcgen.analysis.spans import Points

# In kN. A lesser force is not worth an arrow.
_SLIGHT = 0.05


def beam_loads(solution: Solution, members: Collection[int], case: str) -> list[SpanLoad]:
    """A joint with no column under it has one point load, which is the jump in the beam's shear there."""
    model, elements, segments = solution.model, solution.elements, solution.segments
    own = np.flatnonzero(np.isin(elements.member, list(members)))
    first, last = segments.first_of[own], segments.first_of[own + 1] - 1
    starts = solution.cases[case].forces(Points(first, np.zeros(len(own))))
    ends = solution.cases[case].forces(Points(last, segments.length[last]))
    forces: dict[int, float] = defaultdict(float)
    joints: dict[tuple[int, float], int] = {}
    propped = set()
    for element, start, end in zip(own.tolist(), starts.tolist(), ends.tolist(), strict=True):
        member, (near, far) = int(elements.member[element]), elements.ends[element].tolist()
        if model.members[member].kind == "column":
            forces[near] -= start[P]
            propped.add(far)
            continue
        forces[near] -= start[V2]
        forces[far] += end[V2]
        offset, length = float(elements.offset[element]), float(elements.length[element])
        joints |= {(member, round(offset, 6)): near, (member, round(offset + length, 6)): far}
    free = {place: node for place, node in joints.items() if node not in propped}
    beams = {member for member, _ in joints}
    direct = [
        load
        for load in model.span_loads
        if (load.case, load.direction) == (case, "Z")
        and load.member in beams
        and (load.start != load.end or (load.member, round(load.start, 6)) not in free)
    ]
    return direct + [
        SpanLoad(case, member, "Z", station, station, forces[node], forces[node])
        for node, (member, station) in {node: place for place, node in free.items()}.items()
        if abs(forces[node]) >= _SLIGHT
    ]
