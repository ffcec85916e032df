"""What a design must know of a plane model's members, besides their forces."""

import numpy as np

from calcgen.analysis.model import SAME_PLACE, Model
from calcgen.data.table import Modelled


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
    """A member that bends has a real area only if it is solid, and only then does a plane model know its I22."""
    if not model.plane:
        return {}
    chord = _bottom_chord(model)
    return {
        each.name: Modelled(1e6 * each.section.A * (each.kind == "bar" or each.section.I22 > 0), each.name in chord)
        for each in model.members
    }
