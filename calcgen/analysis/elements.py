"""A model's members, cut into elements at their nodes."""

from itertools import pairwise

import numpy as np

from calcgen.analysis.model import Floats, Indices, Model
from calcgen.analysis.stiffness import Shape

# As in SAP2000, a member is vertical if the sine of its angle to Z is below this.
_VERTICAL = 1e-3
# The most of an element that one rigid end may take.
_RIGID_SHARE = 0.45


def _unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=1, keepdims=True))


def _axes_about(chords: Floats, normals: Floats) -> Floats:
    """Axis 3 is as near to each normal as the chord allows."""
    first, second = _unit(chords), _unit(np.cross(normals, chords))
    return np.stack([first, second, np.cross(first, second)], axis=1)


def local_axes(chords: Floats) -> Floats:
    """For each chord, the unit vectors of axes 1, 2 and 3 as rows."""
    vertical = np.hypot(*_unit(chords)[:, :2].T) < _VERTICAL
    return _axes_about(chords, np.cross(chords, np.where(vertical[:, None], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0])))


class Elements:
    """The elements of one member follow each other. Each array has an entry for each element, unless it says so."""

    def __init__(self, model: Model) -> None:
        # For each node.
        self.places: Floats = np.array([(node.x, node.y, node.z) for node in model.nodes], float)
        self.ends: Indices = np.array([pair for member in model.members for pair in pairwise(member.nodes)], np.intp)
        counts = np.array([len(member.nodes) - 1 for member in model.members], np.intp)
        # For each member, its first element; and then the count of all elements.
        self.first_of: Indices = np.concatenate([[0], np.cumsum(counts)])
        self.member: Indices = np.repeat(np.arange(len(counts)), counts)
        chords = self.places[self.ends[:, 1]] - self.places[self.ends[:, 0]]
        self.length: Floats = np.linalg.norm(chords, axis=1)
        # A node may lie a little off its member's line. That must not turn an element over, or make two overlap.
        normals = local_axes(np.add.reduceat(chords, self.first_of[:-1]))[self.member, 2]
        self.axes = _axes_about(chords, normals)
        before = np.cumsum(self.length) - self.length
        # From the start of its member. It is rounded, so that members that are alike stay alike.
        self.offset: Floats = (before - before[self.first_of[self.member]]).round(9)
        # For each member.
        self.member_length: Floats = np.add.reduceat(self.length, self.first_of[:-1])
        self.freedoms: Indices = (self.ends[:, :, None] * 6 + np.arange(6)).reshape(-1, 12)
        self.shapes, self.shape = self._distinct_shapes(model)

    def __len__(self) -> int:
        return len(self.length)

    def _distinct_shapes(self, model: Model) -> tuple[list[Shape], Indices]:
        """A building has thousands of elements, but few kinds."""
        seen: dict[Shape, int] = {}
        lengths, codes = iter(self.length.round(12).tolist()), []
        for member in model.members:
            last = len(member.nodes) - 2
            for place in range(last + 1):
                length, starts, finishes = next(lengths), place == 0, place == last
                near, far = (min(zone, _RIGID_SHARE * length) for zone in member.rigid_ends)
                hinges = member.hinges[0] and starts, member.hinges[1] and finishes
                shape = Shape(member.section, length, hinges, (near * starts, far * finishes))
                codes.append(seen.setdefault(shape, len(seen)))
        return list(seen), np.array(codes, np.intp)

    def to_global(self, local: Floats) -> Floats:
        """Turns the twelve end forces of every element, which are the last two axes of `local`."""
        triples = local.reshape(*local.shape[:-1], 4, 3)
        return (triples @ self.axes).reshape(local.shape)


def spread(firsts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Lists the ranges that start at `firsts`: for each entry, the range that it is in, and its own number."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, firsts[owner] + np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
