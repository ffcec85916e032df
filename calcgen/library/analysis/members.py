"""What a design must know of a plane model's members, besides their forces."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.model import SAME_PLACE, Model
from calcgen.analysis.solution import Solution
from calcgen.data.computed import Extent
from calcgen.data.table import Modelled
from calcgen.library.analysis.sections import Profile


def _bottom_chord(model: Model) -> set[str]:
    """The bars with another bar above their middle and none below, unless both their ends are supports."""
    bars = [member for member in model.members if member.kind == "bar"]
    joints = [(model.nodes[bar.nodes[0]], model.nodes[bar.nodes[-1]]) for bar in bars]
    ends = np.array([[(node.x, node.z) for node in pair] for pair in joints]).reshape(-1, 2, 2)
    (x1, z1), (x2, z2) = ends.transpose(1, 2, 0)
    low, high = np.minimum(x1, x2), np.maximum(x1, x2)
    leans, found = high - low > SAME_PLACE, set()
    slope = (z2 - z1) / np.where(leans, x2 - x1, 1.0)
    for at in np.flatnonzero(leans).tolist():
        x, z = ends[at].mean(axis=0)
        gaps = (z1 + slope * (x - x1) - z)[leans & (low <= x) & (x <= high)]
        is_held = all(node.held for node in joints[at])
        if gaps.max() > SAME_PLACE and gaps.min() > -SAME_PLACE and not is_held:
            found.add(bars[at].name)
    return found


def as_modelled(model: Model) -> dict[str, Modelled]:
    if not model.plane:
        return {}
    chord = _bottom_chord(model)
    return {each.name: Modelled(1e6 * each.section.A, each.name in chord) for each in model.members}


def plane_extents(solution: Solution, profiles: Sequence[Profile]) -> dict[tuple[str, str], Extent]:
    """The clear length is a lower bound: the longest stretch between two nodes, less the deepest section."""
    elements, deepest = solution.elements, max(each.depth for each in profiles)
    clear = 1e3 * (np.maximum.reduceat(elements.length, elements.first_of[:-1]) - deepest)
    sides = {each.name: each.sides for each in profiles}
    return {
        (member.name, ""): Extent(clear=length, sides=sides[member.section_name])
        for member, length in zip(solution.model.members, clear.tolist(), strict=True)
    }
