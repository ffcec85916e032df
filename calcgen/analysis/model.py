"""A frame as data. Every part is immutable, so an unchanged model is equal to its earlier self.

Z is up. A member's axis 1 runs from its first node to its last, axis 2 points upward (along +X in a vertical member),
and axis 3 is 1 × 2. `source` names the input that an error should point to.
"""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

FREEDOMS = UX, UY, UZ, RX, RY, RZ = range(6)
# SAP2000's signs: P is positive in tension, M3 sags, and V2 is -dM3/dx.
P, V2, V3, T, M2, M3 = range(6)
FORCE_NAMES = ("P", "V2", "V3", "T", "M2", "M3")
# Places closer than this, in m, are one place.
SAME_PLACE = 1e-6


class Section(NamedTuple):
    """With no I33 it is a bar, and with no shear area it has no shear deformation."""

    E: float
    G: float
    A: float
    I33: float = 0.0
    I22: float = 0.0
    J: float = 0.0
    shear_area: float = 0.0


class Node(NamedTuple):
    name: str
    x: float
    y: float
    z: float
    held: tuple[int, ...] = ()
    story: str = ""
    source: str = ""


class Member(NamedTuple):
    """A straight member through two or more nodes. A hinge frees M3 at an end."""

    name: str
    nodes: tuple[int, ...]
    section: Section
    hinges: tuple[bool, bool] = (False, False)
    # The length at each end that does not bend.
    rigid_ends: tuple[float, float] = (0.0, 0.0)
    kind: Literal["beam", "column", "bar"] = "beam"
    section_name: str = ""
    story: str = ""
    # Its forces are reported at the ends of this many equal parts, at least.
    divisions: int = 4


class NodeLoad(NamedTuple):
    case: str
    node: int
    # FX, FY, FZ, MX, MY and MZ.
    forces: tuple[float, ...]


class SpanLoad(NamedTuple):
    """For each metre of the member's own length, from `first` at `start` to `last` at `end`.

    Where `start` equals `end` it is the point load `first`. It acts along a global axis, along axis 2, or about axis 1.
    """

    case: str
    member: int
    direction: Literal["X", "Y", "Z", "normal", "torque"]
    start: float
    end: float
    first: float
    last: float


class Model(NamedTuple):
    nodes: tuple[Node, ...]
    members: tuple[Member, ...]
    cases: tuple[str, ...]
    node_loads: tuple[NodeLoad, ...] = ()
    span_loads: tuple[SpanLoad, ...] = ()
    # The nodes of each floor that is rigid in its own plane.
    diaphragms: tuple[tuple[int, ...], ...] = ()
    # A plane model lies in X-Z, and stays there.
    plane: bool = False


def rectangle_torsion(b: float, h: float) -> float:
    """The torsion constant J of a solid rectangle."""
    thin, deep = sorted((b, h))
    return deep * thin**3 * (1 / 3 - 0.21 * thin / deep * (1 - thin**4 / (12 * deep**4)))
