"""Strain compatibility in plain floats (N, mm), for iteration. Nothing here is printed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcgen.engine.sheet import Sheet


class Steel(NamedTuple):
    """`depth` is from the compression face."""

    area: float
    depth: float


@dataclass(frozen=True)
class CrossSection:
    b: float
    overhang: float
    hf: float
    block_stress: float
    beta1: float
    fy: float
    crushing_stress: float

    @classmethod
    def on(cls, sheet: Sheet, flanged: bool) -> "CrossSection":
        overhang, hf = (sheet["bf"] - sheet["b"], sheet["hf"]) if flanged else (0.0, 0.0)
        block_stress, crushing_stress = sheet["alpha1"] * sheet["fc"], sheet["Es"] * sheet["eps_cu"]
        return cls(sheet["b"], overhang, hf, block_stress, sheet["beta1"], sheet["fy"], crushing_stress)

    def stress(self, depth: float, c: float) -> float:
        """Tension is positive."""
        return max(-self.fy, min(self.fy, self.crushing_stress * (depth - c) / c))

    def displaces(self, depth: float, c: float) -> bool:
        return depth < self.beta1 * c

    def forces(self, steel: Sequence[Steel], c: float) -> list[tuple[float, float]]:
        """Each force, tension positive, with its depth."""
        a = self.beta1 * c
        flange = min(a, self.hf)
        forces = [(-self.block_stress * self.b * a, a / 2), (-self.block_stress * self.overhang * flange, flange / 2)]
        for area, depth in steel:
            forces.append((area * (self.stress(depth, c) + self.block_stress * self.displaces(depth, c)), depth))
        return forces

    def neutral_axis(self, steel: Sequence[Steel]) -> float:
        low, high = 0.0, max(depth for _, depth in steel)
        for _ in range(55):
            c = (low + high) / 2
            low, high = (c, high) if sum(force for force, _ in self.forces(steel, c)) > 0 else (low, c)
        return high

    def moment(self, steel: Sequence[Steel], c: float) -> float:
        return sum(force * depth for force, depth in self.forces(steel, c))
