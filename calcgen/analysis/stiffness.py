"""One element's stiffness and fixed-end forces, in its own axes. This is the only file that imports Pynite.

Pynite has neither shear deformation nor rigid ends, so both are added to what it gives.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from Pynite import FEModel3D
from Pynite.Member3D import Member3D

from calcgen.analysis.model import Floats, Section

# For bending in the planes of axes 2 and 3: the freedom of the shear, that of its moment, and their relative sign.
_PLANES = ((1, 5, 1.0), (2, 4, -1.0))
_AXIAL, _TORQUE = 0, 3
_CASE = "unit"


class Shape(NamedTuple):
    """All that an element's stiffness depends on."""

    section: Section
    length: float
    hinges: tuple[bool, bool]
    rigid_ends: tuple[float, float]

    @property
    def flexible(self) -> float:
        return self.length - sum(self.rigid_ends)


class _Element:
    def __init__(self, shape: Shape) -> None:
        self._shape, section = shape, shape.section
        # A rigid end does not bend, but it still stretches and twists.
        share = shape.flexible / shape.length
        model = FEModel3D()
        model.add_material("m", section.E, section.G, 0.0, 0.0)
        # Pynite cannot release a member that has no I, and with two hinges the value does not matter.
        model.add_section("s", section.A * share, section.I22, section.I33 or section.A**2, section.J * share)
        model.add_load_combo(_CASE, {_CASE: 1.0})
        ends = [model.nodes[model.add_node(name, x, 0.0, 0.0)] for name, x in (("i", 0.0), ("j", shape.flexible))]
        self._member = Member3D(model, "e", ends[0], ends[1], "m", "s")
        self._member.Releases[5], self._member.Releases[11] = shape.hinges
        self._bending = np.array(self._member.ke(), float)
        if all(shape.hinges):
            # What is left there is rounding, and it would hide a mechanism.
            self._bending[[1, 7], :] = self._bending[:, [1, 7]] = 0.0
        self._arms = np.eye(12)
        for shear, moment, sign in _PLANES:
            self._arms[shear, moment] = sign * shape.rigid_ends[0]
            self._arms[shear + 6, moment + 6] = -sign * shape.rigid_ends[1]
        self._slip = shape.flexible / (section.G * section.shear_area) if section.shear_area else 0.0

    def _with_slip(self, forces: Floats, shear: int, slip_of_load: float) -> Floats:
        """Shear deformation is a spring in series with the shear at the far end."""
        far = shear + 6
        slip = (self._slip * forces[far] + slip_of_load) / (1 + self._slip * self._bending[far, far])
        return np.asarray(forces - self._bending[:, far] * slip)

    def stiffness(self) -> Floats:
        """The part that carries shear is softened by itself. To subtract would leave rounding to hide a mechanism."""
        matrix = self._bending.copy()
        for shear, moment, _ in _PLANES:
            if not (self._slip and matrix[shear, shear]):
                continue
            block = np.ix_(*[[shear, moment, shear + 6, moment + 6]] * 2)
            whole, uniform = matrix[block], np.zeros((4, 4))
            shearing = np.outer(whole[0], whole[0]) / whole[0, 0]
            # With a hinge, there is no moment without shear.
            if whole[1, 1] and whole[3, 3]:
                uniform[1::2, 1::2] = (whole - shearing)[1::2, 1::2]
            matrix[block] = uniform + shearing / (1 + self._slip * whole[0, 0])
        return np.asarray(self._arms.T @ matrix @ self._arms)

    def fixed_end_forces(self, axis: int, start: float, end: float, first: float, last: float) -> Floats:
        if axis in (_AXIAL, _TORQUE):
            total, moment = _resultant(start, end, first, last)
            forces = np.zeros(12)
            forces[[axis, axis + 6]] = moment / self._shape.length - total, -moment / self._shape.length
            return forces
        near, far = self._shape.rigid_ends[0], self._shape.length - self._shape.rigid_ends[1]
        _, turn, sign = _PLANES[axis - 1]
        forces = np.zeros(12)
        for zone, (low, high) in enumerate(((-np.inf, near), (near, far), (far, np.inf))):
            if not (part := _clipped(start, end, first, last, low, high)):
                continue
            total, moment = _resultant(*part)
            if zone == 1:
                inner = self._held(axis, part[0] - near, part[1] - near, *part[2:])
                slip = self._slip / self._shape.flexible * (moment - total * near)
                forces += self._arms.T @ self._with_slip(inner, axis, slip)
            else:
                at, place = (0, 0.0) if zone == 0 else (6, self._shape.length)
                forces[[at + axis, at + turn]] -= total, sign * (moment - total * place)
        return forces

    def _held(self, axis: int, start: float, end: float, first: float, last: float) -> Floats:
        direction, is_point = ("Fy", "Fz")[axis - 1], start == end
        self._member.PtLoads = [(direction, first, start, _CASE)] * is_point
        self._member.DistLoads = [(direction, first, last, start, end, _CASE, False)] * (not is_point)
        return np.array(self._member.fer(_CASE), float).ravel()


def _resultant(start: float, end: float, first: float, last: float) -> tuple[float, float]:
    """A load's sum, and its moment about the element's first end."""
    if start == end:
        return first, first * start
    total = (first + last) / 2 * (end - start)
    return total, total * start + (first + 2 * last) * (end - start) ** 2 / 6


def _clipped(
    start: float, end: float, first: float, last: float, low: float, high: float
) -> tuple[float, float, float, float] | None:
    if start == end:
        return (start, end, first, last) if low <= start < high else None
    low, high, slope = max(start, low), min(end, high), (last - first) / (end - start)
    return (low, high, first + slope * (low - start), first + slope * (high - start)) if high > low else None


_element = lru_cache(maxsize=1024)(_Element)


def stiffness(shape: Shape) -> Floats:
    """12 by 12: the forces on the element's ends for unit movements of those ends."""
    return _element(shape).stiffness()


def unit_load_forces(shape: Shape, axis: int, start: float, end: float) -> Floats:
    """2 by 12: the forces on held ends from a load that is 1 at its start, and from one that is 1 at its end."""
    element = _element(shape)
    return np.array([element.fixed_end_forces(axis, start, end, *ends) for ends in ((1.0, 0.0), (0.0, 1.0))])
