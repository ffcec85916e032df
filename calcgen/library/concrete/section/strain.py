"""A rectangular, flanged or round section by strain compatibility, in plain floats (N, mm). Nothing here is printed.

Compression is positive. x runs along b and y along h, both from the centre. At `angle` 0 the face y = h/2 is crushed
(bending about x); at π/2 it is the face x = b/2. A bar displaces concrete once its centre lies in the stress block.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from calcgen.engine.evaluation.roots import find_root
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import bar_area

ES, EPS_CU = 200_000.0, 0.003
# A search for the neutral axis ends when its error is this small.
TOLERANCE = 1e-12
# This stands for a neutral axis at depth zero, since a strain is divided by that depth.
_LEAST_DEPTH = 1e-9
Point = tuple[float, float]


class Bar(NamedTuple):
    x: float
    y: float
    area: float


class Steel(NamedTuple):
    """A row of a beam's bars. `depth` is from the compression face."""

    area: float
    depth: float


class Forces(NamedTuple):
    """Nominal forces about the centre. `eps_t` is the strain of the deepest bar, tension positive."""

    P: float
    Mx: float
    My: float
    c: float
    eps_t: float
    angle: float


def bars_per_face(b: float, h: float, number: int, layout: str, along_b: int | None = None) -> tuple[int, int]:
    """On each face of width b and of width h, corners included. A multiple of four goes equally on the four faces."""
    if number < 4 or number % 2:
        raise CalcError(f"{number} bars cannot stand symmetrically in a rectangle", "give an even number, 4 or more")
    half = number // 2
    if layout == "two_faces":
        along_b = half
    elif along_b is None:
        along_b = (half + (half % 2 and b >= h)) // 2 + 1
    if not 2 <= along_b <= half:
        raise CalcError(f"{along_b} of {number} bars cannot stand on each face", f"give from 2 to {half}")
    return along_b, half + 2 - along_b


def even_gaps(wide: float, deep: float, number: int) -> tuple[int, int]:
    """How many gaps on each side of a rectangle of bars, `wide` by `deep`, keep the bars farthest apart."""
    half = number // 2
    across = max(range(1, half), key=lambda gaps: min(wide / gaps, deep / (half - gaps)))
    return across, half - across


def positive_part(corners: list[tuple[float, float, float]]) -> list[Point]:
    """The part of a convex polygon where a linear function is not negative. Each corner is x, y and its value."""
    outline = []
    for (x1, y1, value1), (x2, y2, value2) in zip(corners, corners[1:] + corners[:1], strict=True):
        if value1 >= 0:
            outline.append((x1, y1))
        if value1 * value2 < 0:
            share = value1 / (value1 - value2)
            outline.append((x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
    return outline


@dataclass(frozen=True)
class Section:
    """A round section has b = h = its diameter. A flange is `overhang` wider than b, and bends only at angle 0."""

    b: float
    h: float
    bars: tuple[Bar, ...]
    fc: float
    fy: float
    beta1: float
    alpha1: float
    is_round: bool = False
    angle: float = 0.0
    overhang: float = 0.0
    hf: float = 0.0

    @classmethod
    def beam(cls, sheet: Sheet, steel: Sequence[Steel], flanged: bool) -> "Section":
        """In pure bending the concrete below the deepest bars carries nothing, so the section ends there."""
        h = max(row.depth for row in steel)
        bars = tuple(Bar(0.0, h / 2 - row.depth, row.area) for row in steel)
        overhang, hf = (sheet["bf"] - sheet["b"], sheet["hf"]) if flanged else (0.0, 0.0)
        materials = sheet["fc"], sheet["fy"], sheet["beta1"], sheet["alpha1"]
        return cls(sheet["b"], h, bars, *materials, overhang=overhang, hf=hf)

    @classmethod
    def rectangular(
        cls, b: float, h: float, number: int, diameter: float, edge: float, fc: float, fy: float, beta1: float,
        alpha1: float = 0.85, along_b: int | None = None,
    ) -> "Section":  # fmt: skip
        """`edge` runs from a face to the bar centres. `along_b` bars stand on each face of width b."""
        across, down = bars_per_face(b, h, number, "perimeter", along_b)
        x, y, area = b / 2 - edge, h / 2 - edge, bar_area(diameter)
        bars = tuple(
            Bar(x * (2 * column / (across - 1) - 1), y * (1 - 2 * row / (down - 1)), area)
            for row in range(down)
            for column in (range(across) if row in (0, down - 1) else (0, across - 1))
        )
        return cls(b, h, bars, fc, fy, beta1, alpha1)

    @classmethod
    def round(
        cls, D: float, number: int, diameter: float, edge: float, fc: float, fy: float, beta1: float,
        alpha1: float = 0.85,
    ) -> "Section":  # fmt: skip
        """One bar stands at the extreme tension side."""
        radius, turns = D / 2 - edge, (2 * math.pi * index / number for index in range(number))
        bars = tuple(Bar(radius * math.sin(turn), -radius * math.cos(turn), bar_area(diameter)) for turn in turns)
        return cls(D, D, bars, fc, fy, beta1, alpha1, is_round=True)

    def turned(self, angle: float) -> "Section":
        return replace(self, angle=angle)

    @property
    def gross_area(self) -> float:
        return self.b * self.h * (math.pi / 4 if self.is_round else 1)

    @property
    def block_stress(self) -> float:
        return self.alpha1 * self.fc

    @cached_property
    def normal(self) -> Point:
        """The unit vector towards the crushed fibre."""
        return (1.0, 0.0) if self.angle == math.pi / 2 else (math.sin(self.angle), math.cos(self.angle))

    @cached_property
    def height(self) -> float:
        """The overall depth, at right angles to the neutral axis."""
        return self.h if self.is_round else self.b * abs(self.normal[0]) + self.h * abs(self.normal[1])

    @cached_property
    def depths(self) -> tuple[float, ...]:
        """The depth of each bar, from the crushed fibre."""
        nx, ny = self.normal
        return tuple(self.height / 2 - bar.x * nx - bar.y * ny for bar in self.bars)

    @cached_property
    def deepest(self) -> float:
        return max(self.depths)

    @cached_property
    def _placed_bars(self) -> list[tuple[float, float, float, float]]:
        """Each bar's x, y, area and depth, as plain tuples because `forces` reads them very often."""
        return [(*bar, depth) for bar, depth in zip(self.bars, self.depths, strict=True)]

    def block(self, a: float) -> tuple[float, float, float]:
        """The area of the stress block, and that area times its centroid's x and y."""
        (nx, ny), height = self.normal, self.height
        a = a if a < height else height
        if self.is_round:
            half = math.acos(1 - 2 * a / self.h)
            moment = (self.h * math.sin(half)) ** 3 / 12
            return self.h**2 / 4 * (half - math.sin(half) * math.cos(half)), moment * nx, moment * ny
        if self.overhang:
            thickness = a if a < self.hf else self.hf
            web, flange = self.b * a, self.overhang * thickness
            return web + flange, 0.0, web * (self.h - a) / 2 + flange * (self.h - thickness) / 2
        if not nx or not ny:
            area, arm = a * (self.h if nx else self.b), (height - a) / 2
            return area, area * arm * nx, area * arm * ny
        x, y, level = self.b / 2, self.h / 2, height / 2 - a
        outline = positive_part([(u, v, u * nx + v * ny - level) for u, v in ((-x, -y), (x, -y), (x, y), (-x, y))])
        area, sum_x, sum_y = 0.0, 0.0, 0.0
        for (x1, y1), (x2, y2) in zip(outline, outline[1:] + outline[:1], strict=True):
            cross = x1 * y2 - x2 * y1
            area, sum_x, sum_y = area + cross, sum_x + (x1 + x2) * cross, sum_y + (y1 + y2) * cross
        return area / 2, sum_x / 6, sum_y / 6

    def stress(self, depth: float, c: float) -> float:
        """The stress in a bar at this depth."""
        fs, fy = ES * EPS_CU * (1 - depth / c), self.fy
        return fy if fs > fy else -fy if fs < -fy else fs

    def displaces(self, depth: float, c: float) -> bool:
        return depth < self.beta1 * c

    def _resultant(self, c: float) -> tuple[float, float, float]:
        """P, Mx and My."""
        a, concrete = self.beta1 * c, self.alpha1 * self.fc
        area, sum_x, sum_y = self.block(a)
        P, Mx, My = concrete * area, concrete * sum_y, concrete * sum_x
        for x, y, area, depth in self._placed_bars:
            force = area * (self.stress(depth, c) - (concrete if depth < a else 0.0))
            P, Mx, My = P + force, Mx + force * y, My + force * x
        return P, Mx, My

    def forces(self, c: float) -> Forces:
        """With the neutral axis at depth c, from 0 (pure tension) to infinity (uniform strain)."""
        c = c if c > _LEAST_DEPTH else _LEAST_DEPTH
        P, Mx, My = self._resultant(c)
        return Forces(P, Mx, My, c, EPS_CU * (self.deepest / c - 1), self.angle)

    def moment(self, forces: Forces) -> float:
        """The part that turns about the neutral axis."""
        return forces.My * self.normal[0] + forces.Mx * self.normal[1]

    def _at_share(self, share: float) -> Forces:
        """Maps 0 to 1 on to every depth of the neutral axis."""
        return self.forces(self.height * share / max(1 - share, 1e-9))

    def balanced(self) -> Forces:
        return self.forces(self.deepest * EPS_CU / (EPS_CU + self.fy / ES))

    def in_pure_bending(self) -> Forces:
        """For a beam. P drops where a bar enters the stress block, so it can be zero at more than one depth.

        The search only halves, since a faster one could find another of those depths.
        """
        return self.forces(find_root(lambda c: self._resultant(c or _LEAST_DEPTH)[0], 0, self.deepest))

    def at_axial(self, P: float) -> Forces | None:
        """None if the section cannot carry P."""
        least, greatest = self.forces(0).P, self.forces(math.inf).P
        if not least <= P <= greatest:
            return None
        share = find_root(lambda share: (self._at_share(share).P - P) / (greatest - least), 0, 1, TOLERANCE)
        return self._at_share(share)

    def nominal_moment(self, P: float) -> float:
        """Mn at an axial load. Zero if the section cannot carry P."""
        forces = self.at_axial(P)
        return max(self.moment(forces), 0.0) if forces else 0.0

    def on_ray(self, P: float, M: float) -> Forces:
        """Where the ray from the origin through (P, M) meets the diagram. M is not negative."""
        if M == 0 and P:
            return self._at_share(float(P > 0))
        slope = math.atan2(P * self.height, M)

        def miss(share: float) -> float:
            forces = self._at_share(share)
            return math.atan2(forces.P * self.height, self.moment(forces)) - slope

        return self._at_share(find_root(miss, 0, 1, TOLERANCE))

    def on_skew_ray(self, P: float, Mx: float, My: float) -> Forces:
        """As `on_ray` for a rectangle, with the neutral axis inclined until both moments are in proportion."""
        Mx, My = abs(Mx), abs(My)

        def at(angle: float) -> Forces:
            section = self.turned(angle)
            return section.on_ray(P, My * section.normal[0] + Mx * section.normal[1])

        def miss(angle: float) -> float:
            forces = at(angle)
            return math.atan2(forces.My, forces.Mx) - math.atan2(My, Mx)

        return at(find_root(miss, 0, math.pi / 2, 1e-8) if Mx and My else math.pi / 2 if My else 0.0)
