"""A model's stiffness: assembled, constrained and factorised once."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from calcgen.analysis.elements import Elements
from calcgen.analysis.model import RX, RY, RZ, UX, UY, UZ, Flags, Floats, Indices, Model
from calcgen.analysis.stiffness import stiffness
from calcgen.errors import CalcError

# Turns the six forces on an element's first end into P, V2, V3, T, M2 and M3 there.
INTERNAL_SIGNS = np.array([-1.0, -1.0, -1.0, -1.0, 1.0, -1.0])
# The least eigenvalue of a sound stiffness, scaled to a unit diagonal. That of a mechanism is rounding, about 1e-16.
_LEAST_STIFFNESS = 1e-13
_MOTIONS = ("move along X", "move along Y", "move up and down", "turn about X", "turn about Y", "turn about Z")


def _blocks(values: Floats, rows: Indices, columns: Indices, shape: tuple[int, int]) -> sparse.csr_array:
    """Adds up one dense block for each element."""
    at = np.nonzero(values)
    return sparse.coo_array((values[at], (rows[at[0], at[1]], columns[at[0], at[2]])), shape=shape).tocsr()


def _factorised(matrix: sparse.csc_array) -> SuperLU:
    return splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})


def _softest(factor: SuperLU) -> tuple[float, Floats]:
    """The least eigenvalue and its shape, by inverse iteration."""
    shape, growth = np.random.default_rng(0).standard_normal(factor.shape[0]), 1.0
    with np.errstate(all="ignore"):
        for _ in range(3):
            shape = factor.solve(shape / np.linalg.norm(shape))
            growth = float(np.linalg.norm(shape))
    return 1 / growth, shape


class Structure:
    """`start_forces` and `support_forces` turn displacements into forces, six for each element or support."""

    def __init__(self, model: Model, elements: Elements) -> None:
        self._model, self._elements, size = model, elements, 6 * len(model.nodes)
        local = np.array([stiffness(shape) for shape in elements.shapes])[elements.shape]
        # The local end forces for global movements, and then the global ones.
        half_turned = (local.reshape(-1, 48, 3) @ elements.axes).reshape(-1, 12, 12)
        turned = (half_turned.swapaxes(1, 2).reshape(-1, 48, 3) @ elements.axes).reshape(-1, 12, 12)
        whole = _blocks(turned, elements.freedoms, elements.freedoms, (size, size))
        rows = np.arange(6 * len(elements)).reshape(-1, 6)
        starts = half_turned[:, :6] * INTERNAL_SIGNS[:, None]
        self.start_forces = _blocks(starts, rows, elements.freedoms, (rows.size, size))

        held = np.zeros((len(model.nodes), 6), bool)
        for at, node in enumerate(model.nodes):
            held[at, list(node.held)] = True
        self.supports: Indices = np.flatnonzero(held.any(axis=1))
        self.held: Flags = held[self.supports]
        of_supports = (self.supports[:, None] * 6 + np.arange(6)).ravel()
        self.support_forces = (sparse.diags_array(self.held.ravel() * 1.0) @ whole[of_supports]).tocsr()

        # Where only hinged ends meet, a joint has no rotation of its own.
        self._idle = np.zeros_like(held)
        if model.plane:
            self._idle[:, RY] = (whole.diagonal()[RY::6] == 0) & ~held[:, RY]
            held[:, [UY, RX, RZ]] = True
        self._freedoms = self._constraints(held | self._idle)
        self._factor = self._factorise(whole) if self._freedoms.shape[1] else None

    def _constraints(self, held: Flags) -> sparse.csc_array:
        """The matrix C in u = C q, where q holds what is free to move."""
        own = ~held
        rows, columns, values, count = [], [], [], 0
        for floor in self._model.diaphragms:
            nodes, one = np.array(floor), np.ones(len(floor))
            dx, dy, _ = (self._elements.places[nodes] - self._elements.places[nodes].mean(axis=0)).T
            for freedom, leader, factors in ((UX, 0, one), (UY, 1, one), (UX, 2, -dy), (UY, 2, dx), (RZ, 2, one)):
                rows.append(6 * nodes + freedom)
                columns.append(np.full(len(nodes), count + leader))
                values.append(factors * ~held[nodes, freedom])
                own[nodes, freedom] = False
            count += 3
        free = np.flatnonzero(own)
        entries = (
            np.concatenate([*values, np.ones(len(free))]),
            (np.concatenate([*rows, free]), np.concatenate([*columns, count + np.arange(len(free))])),
        )
        matrix = sparse.coo_array(entries, shape=(held.size, count + len(free))).tocsc()
        return matrix[:, np.flatnonzero(abs(matrix).sum(axis=0))]

    def _factorise(self, whole: sparse.csr_array) -> SuperLU:
        reduced = (self._freedoms.T @ whole @ self._freedoms).tocsc()
        diagonal = reduced.diagonal()
        # Scaling would make a stiffness out of rounding, so that is looked for first.
        if (slack := diagonal <= 1e-18 * whole.diagonal().max()).any():
            raise self._mechanism(self._freedoms @ (np.arange(len(slack)) == slack.argmax()).astype(float))
        scale = sparse.diags_array(diagonal**-0.5)
        self._freedoms, scaled = (self._freedoms @ scale).tocsc(), (scale @ reduced @ scale).tocsc()
        try:
            factor = _factorised(scaled)
            if _softest(factor)[0] > _LEAST_STIFFNESS:
                return factor
        except RuntimeError:
            pass
        propped = _factorised((scaled + 10 * _LEAST_STIFFNESS * sparse.eye_array(len(diagonal))).tocsc())
        raise self._mechanism(self._freedoms @ _softest(propped)[1])

    def _mechanism(self, movement: Floats) -> CalcError:
        sizes = np.abs(movement).reshape(-1, 6)
        if sizes[:, :3].max() > 1e-6 * sizes.max():
            sizes[:, UZ + 1 :] = 0
        # Rounding must not choose among nodes that move alike.
        at, freedom = divmod(int((sizes / sizes.max()).round(4).argmax()), 6)
        node = self._model.nodes[at]
        named = f"'{node.name}'" + f" of {node.story}" * bool(node.story)
        message = f"the structure is a mechanism: the node {named} can {_MOTIONS[freedom]} with nothing to stop it"
        fix = "add a support or a member, or remove a hinge; failing that, look for a far too stiff or slender member"
        return CalcError(message, fix, about=node.source)

    def displacements(self, loads: Floats) -> Floats:
        """For each column of forces on all the freedoms."""
        unheld = self._idle.ravel() & (np.abs(loads).max(axis=1, initial=0) > 1e-9 * np.abs(loads).max(initial=0))
        if unheld.any():
            node = self._model.nodes[int(unheld.argmax()) // 6]
            message = f"a moment acts on the node '{node.name}', where every member is hinged"
            raise CalcError(message, "remove the hinge of the member that should take it", about=node.source)
        if self._factor is None:
            return np.zeros(loads.shape)
        return np.asarray(self._freedoms @ self._factor.solve(self._freedoms.T @ loads))
