"""Design strength and utilisation in plain floats (N, mm), for tables, charts and the choice of bars."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.strain import ES, Forces, Section


class Load(NamedTuple):
    """Compression is positive, and the moments are magnitudes."""

    P: float
    Mx: float
    My: float = 0.0

    @property
    def M(self) -> float:
        return math.hypot(self.Mx, self.My)


class Capacity(NamedTuple):
    """`nominal` lies on the load's ray; P and M are the design strength there."""

    nominal: Forces
    phi: float
    P: float
    M: float
    ratio: float


@lru_cache(maxsize=8192)
def _on_skew_ray(section: Section, load: Load) -> Forces:
    """It is slow, and the same load comes again: in each trial of a design, and from a symmetric building."""
    return section.on_skew_ray(*load)


def compression_phi(code: ConcreteCode, spiral: bool) -> float:
    return code.columns.spiral_phi if spiral else 0.65


@dataclass(frozen=True)
class Strength:
    section: Section
    code: ConcreteCode
    spiral: bool = False

    @property
    def greatest_axial(self) -> float:
        section, steel = self.section, sum(bar.area for bar in self.section.bars)
        squash = section.block_stress * (section.gross_area - steel) + section.fy * steel
        return compression_phi(self.code, self.spiral) * (0.85 if self.spiral else 0.80) * squash

    @property
    def heeds_balance(self) -> bool:
        """Whether φ may rise only below the balanced load, as it does with strong steel or with bars far inside."""
        section = self.section
        return section.fy > 400 or section.deepest - min(section.depths) < 0.7 * section.h

    @property
    def low_axial(self) -> float:
        """The design load below which φ rises, in an edition whose φ does not follow the strain."""
        tenth, phi = 0.1 * self.section.fc * self.section.gross_area, compression_phi(self.code, self.spiral)
        return min(tenth, phi * self.section.balanced().P) if self.heeds_balance else tenth

    def phi(self, forces: Forces) -> float:
        low, high = compression_phi(self.code, self.spiral), self.code.phi_flexure
        if self.code.strain_based:
            yielding = self.section.fy / ES
            if forces.eps_t <= yielding or forces.eps_t >= 0.005:
                return low if forces.eps_t <= yielding else high
            return low + (high - low) * (forces.eps_t - yielding) / (0.005 - yielding)
        if forces.P <= 0:
            return high
        limit = self.low_axial
        return low if low * forces.P >= limit else high / (1 + (high - low) * forces.P / limit)

    def capacity(self, load: Load) -> Capacity:
        """A round column's bars may stand either way to the moment, so the weaker way counts."""
        section = self.section
        if not section.is_round:
            return self._reduced(_on_skew_ray(section, load), load)
        ways = (section, section.turned(math.pi / len(section.bars)))
        return max((self._reduced(way.on_ray(load.P, load.M), load) for way in ways), key=lambda found: found.ratio)

    def _reduced(self, nominal: Forces, load: Load) -> Capacity:
        nominal = nominal if load.P else nominal._replace(P=0.0)
        phi, cap = self.phi(nominal), self.greatest_axial
        P, M = phi * nominal.P, phi * math.hypot(nominal.Mx, nominal.My)
        if cap < P:
            return Capacity(nominal, phi, cap, cap * load.M / load.P, load.P / cap)
        # The larger component gives the better-conditioned quotient.
        ratio = load.P / P if abs(load.P) * self.section.h > load.M else load.M / M
        return Capacity(nominal, phi, P, M if load.M else 0.0, ratio)

    def curve(self, direction: float) -> list[Capacity]:
        """From compression to tension, for moments at `direction` from the x axis."""
        rays = (math.pi * index / 120 for index in range(1, 120))
        arm, cos, sin = self.section.h / 3, math.cos(direction), math.sin(direction)
        loads = [Load(math.cos(ray), arm * math.sin(ray) * cos, arm * math.sin(ray) * sin) for ray in rays]
        return [self.capacity(load) for load in (Load(1, 0), *loads, Load(-1, 0))]
