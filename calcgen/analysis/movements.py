"""How the points between the nodes move, from the forces along each element."""

import numpy as np

from calcgen.analysis.elements import Elements
from calcgen.analysis.model import M2, M3, Floats, Indices
from calcgen.analysis.spans import Diagram, Points, Segments


class _Deformation:
    """Along axes 1, 2 and 3, apart from a straight line in each element. A bar with no I stays straight."""

    def __init__(self, elements: Elements, segments: Segments, diagram: Diagram) -> None:
        self._segments, self._diagram = segments, diagram
        sections = [shape.section for shape in elements.shapes]
        rigidity = np.array([(s.E * s.A, s.E * s.I33, s.E * s.I22, s.G * s.shear_area) for s in sections])
        self._rigidity = np.where(rigidity > 0, rigidity, np.inf)[elements.shape[segments.element]]
        first = segments.first_of[segments.element]

        def before(each: Floats) -> Floats:
            running = np.cumsum(each, axis=0) - each
            return running - running[first]

        turned, moved = diagram.integrals(Points(np.arange(len(first)), segments.length))
        self._slope = before(turned)
        self._start = before(moved + self._slope * segments.length[:, None])

    def at(self, points: Points) -> Floats:
        on, rigidity = points.segment, self._rigidity[points.segment]
        moved = self._start[on] + self._slope[on] * points.s[:, None] + self._diagram.integrals(points)[1]
        moved /= rigidity[:, :3]
        moved[:, 1:] -= self._diagram.at(points)[:, [M3, M2]] / rigidity[:, 3:]
        return np.asarray(moved)

    def from_chord(self, element: Indices, x: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """Measured from the chord between `low` and `high`, which are given for every element; and x's share of it."""
        share = ((x - low[element]) / (high - low)[element])[:, None]
        near, far = (self.at(self._segments.located(np.arange(len(low)), end))[element] for end in (low, high))
        return self.at(self._segments.located(element, x)) - near - share * (far - near), share


def movements(elements: Elements, segments: Segments, diagram: Diagram, at_nodes: Floats, points: Points) -> Floats:
    """UX, UY and UZ of each point."""
    deformation, element = _Deformation(elements, segments, diagram), segments.element[points.segment]
    x, axes, length = segments.x[points.segment] + points.s, elements.axes[element], elements.length
    low, rigid = np.array([shape.rigid_ends for shape in elements.shapes])[elements.shape].T
    high = length - rigid
    near, far = (at_nodes[elements.ends[element, end]] for end in (0, 1))

    def carried_by(node: Floats, arm: Floats) -> Floats:
        return np.asarray(np.einsum("nag,ng->na", axes, node[:, :3] + np.cross(node[:, 3:], axes[:, 0]) * arm[:, None]))

    # A rigid end turns with its node, and only the length between the two bends. The whole length stretches.
    first = carried_by(near, np.minimum(x, low[element]))
    last = carried_by(far, np.maximum(x, high[element]) - length[element])
    local, share = deformation.from_chord(element, np.clip(x, low[element], high[element]), low, high)
    local += first + share * (last - first)
    stretch, share = deformation.from_chord(element, x, 0 * length, length)
    local[:, 0] = (stretch + first + share * (last - first))[:, 0]
    return np.asarray(np.einsum("na,nag->ng", local, axes))
