"""A model's loads, shared out among its nodes and elements."""

import numpy as np

from calcgen.analysis.elements import Elements, spread
from calcgen.analysis.model import SAME_PLACE, Floats, Indices, Model
from calcgen.analysis.stiffness import unit_load_forces

_DIRECTIONS = {"X": 0, "Y": 1, "Z": 2, "normal": 3, "torque": 4}


class Loads:
    """`at_nodes` is by case, node and freedom. The other arrays have an entry for each piece of load on an element.

    `first` and `last` have four parts: along axes 1, 2 and 3, and about axis 1.
    """

    def __init__(self, model: Model, elements: Elements) -> None:
        self._elements, cases = elements, {name: at for at, name in enumerate(model.cases)}
        self.at_nodes: Floats = np.zeros((len(cases), len(model.nodes), 6))
        for load in model.node_loads:
            self.at_nodes[cases[load.case], load.node] += load.forces
        ids = [(cases[load.case], load.member, _DIRECTIONS[load.direction]) for load in model.span_loads]
        case, member, direction = np.array(ids, np.intp).reshape(-1, 3).T
        start, end, first, last = np.array([load[3:] for load in model.span_loads], float).reshape(-1, 4).T
        load_of, element = spread(elements.first_of[member], np.diff(elements.first_of)[member])
        is_point, length = (start == end)[load_of], elements.length[element]
        slope = ((last - first) / np.where(start == end, 1.0, end - start))[load_of]
        low, high = start[load_of] - elements.offset[element], end[load_of] - elements.offset[element]
        near, far = np.clip(low, 0, length), np.clip(high, 0, length)
        shares = self._local_shares(element, direction[load_of])
        at_near, at_far = (shares * (first[load_of] + slope * (x - low))[:, None] for x in (near, far))

        # A point load at a node goes to that node, once.
        on_start = is_point & (np.abs(low) <= SAME_PLACE) & (element == elements.first_of[member[load_of]])
        on_end = is_point & (np.abs(low - length) <= SAME_PLACE)
        for end_index, chosen in enumerate((on_start, on_end)):
            self._add_at_nodes(case[load_of][chosen], element[chosen], end_index, at_near[chosen])
        inside = np.where(is_point, (low > SAME_PLACE) & (low < length - SAME_PLACE), far - near > SAME_PLACE / 10)
        self.case: Indices = case[load_of][inside]
        self.element, self.is_point = element[inside], is_point[inside]
        self.start, self.end, self.first, self.last = near[inside], far[inside], at_near[inside], at_far[inside]

    def _local_shares(self, element: Indices, direction: Indices) -> Floats:
        shares = np.zeros((len(element), 4))
        is_global = direction < _DIRECTIONS["normal"]
        shares[is_global, :3] = self._elements.axes[element[is_global], :, direction[is_global]]
        shares[direction == _DIRECTIONS["normal"], 1] = shares[direction == _DIRECTIONS["torque"], 3] = 1.0
        return shares

    def _in_global_axes(self, element: Indices, local: Floats) -> Floats:
        axes = self._elements.axes[element]
        return np.hstack([np.einsum("na,nag->ng", local[:, :3], axes), local[:, 3:] * axes[:, 0]])

    def _add_at_nodes(self, case: Indices, element: Indices, end: int, local: Floats) -> None:
        np.add.at(self.at_nodes, (case, self._elements.ends[element, end]), self._in_global_axes(element, local))

    def fixed_end_forces(self) -> Floats:
        """By case and element, in the element's axes."""
        elements = self._elements
        forces = np.zeros((len(self.at_nodes), len(elements), 12))
        for axis in range(4):
            acting = np.flatnonzero((self.first[:, axis] != 0) | (self.last[:, axis] != 0))
            if not len(acting):
                continue
            places = np.column_stack([elements.shape[self.element], self.start, self.end])[acting].round(12)
            distinct, which = np.unique(places, axis=0, return_inverse=True)
            units = np.array(
                [unit_load_forces(elements.shapes[int(at)], axis, *ends) for at, *ends in distinct.tolist()]
            )[which.ravel()]
            each = units[:, 0] * self.first[acting, axis, None] + units[:, 1] * self.last[acting, axis, None]
            np.add.at(forces, (self.case[acting], self.element[acting]), each)
        return forces

    def resultants(self) -> Floats:
        """For each case, the forces and their moments about the origin. It owes nothing to the stiffness."""
        elements, total = self._elements, resultant(self._elements.places, self.at_nodes)
        origins, along = elements.places[elements.ends[self.element, 0]], elements.axes[self.element, 0]
        length = self.end - self.start
        # A trapezoid is two triangles, each of which acts a third of the way from its peak.
        for peak, third in ((self.first, 1 / 3), (self.last, 2 / 3)):
            forces = self._in_global_axes(self.element, peak * np.where(self.is_point, 0.5, length / 2)[:, None])
            forces[:, 3:] += np.cross(origins + along * (self.start + third * length)[:, None], forces[:, :3])
            np.add.at(total, self.case, forces)
        return total


def resultant(places: Floats, forces: Floats) -> Floats:
    """Of six forces at each place, about the origin."""
    moments = forces[..., 3:] + np.cross(places, forces[..., :3])
    return np.concatenate([forces[..., :3].sum(axis=-2), moments.sum(axis=-2)], axis=-1)
