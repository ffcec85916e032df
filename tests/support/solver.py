"""Builds the solver's models, and reads their results."""

import numpy as np
from scipy import sparse

from calcgen.analysis.model import RX, RY, RZ, UX, UY, UZ, Member, Model, Node, Section, SpanLoad
from calcgen.analysis.modes import Masses
from calcgen.analysis.solution import Solution
from calcgen.analysis.spans import Points

FIXED, PINNED, ROLLER, FREE = (UX, UY, UZ, RX, RY, RZ), (UX, UY, UZ, RX), (UY, UZ), ()
SECTION = Section(E=2e7, G=8e6, A=0.15, I33=3e-3, I22=1e-3, J=2e-3)


def along(solution, member, distances):
    """At a point load, it gives the side towards the member's end."""
    segments = solution.segments
    own, distances = np.flatnonzero(segments.member == member), np.array(distances, float)
    segment = own[np.searchsorted(segments.offset[own], distances + 1e-9) - 1]
    return Points(segment, distances - segments.offset[segment])


def forces_at(response, member, distances):
    return response.forces(along(response.solution, member, distances))


def movements_at(response, member, distances):
    return response.movements(along(response.solution, member, distances))


def span(left, right, length, loads, section=SECTION, **options):
    """One member along X. Each load is a `SpanLoad` without its case and member."""
    nodes = Node("A", 0, 0, 0, left), Node("B", length, 0, 0, right)
    loads = tuple(SpanLoad("Q", 0, *load) for load in loads)
    return Solution(Model(nodes, (Member("AB", (0, 1), section, **options),), ("Q",), span_loads=loads)).cases["Q"]


def floor_motions(model, centres):
    """Three rows for each rigid floor, which give UX, UY and RZ at its centre from those of its first node."""
    motions = np.zeros((len(centres), 3, len(model.nodes), 6))
    for rows, (first, *_), (x, y) in zip(motions, model.diaphragms, centres, strict=True):
        node = model.nodes[first]
        rows[:, first, [UX, UY, RZ]] = [[1, 0, node.y - y], [0, 1, x - node.x], [0, 0, 1]]
    return sparse.csr_array(motions.reshape(3 * len(centres), -1))


def floor_masses(motions, sizes):
    """For floors whose centres are on one vertical. `sizes` has the mass along X and Y and the inertia of each."""
    return Masses(sparse.csc_array(motions.T), np.ravel(sizes) * 1.0, np.tile(np.eye(3), (len(sizes), 1)))
