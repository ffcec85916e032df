"""A beam section at its nominal strength, with its strains, stress block and forces."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcgen.figures.canvas import GREY, LIGHT, THIN, Canvas, fitted
from calcgen.figures.concrete.sections import BeamSection, draw_bars, draw_concrete
from calcgen.figures.lettering import Label, equals, spread, width_of

# In pt.
_HEIGHT, _WIDEST_WEB = 130.0, 66.0
_CRUSHING_WIDTH, _TENSION_WIDTH, _BLOCK_WIDTH, _ARROW_END = 28.0, 46.0, 22.0, 46.0


class Force(NamedTuple):
    """`depth` is in mm from the compression face."""

    depth: float
    tension: bool
    label: Label


@dataclass(frozen=True)
class Ultimate:
    """`eps_t` is the strain at the depth `d_t`, and `stress` is that of the block, in MPa."""

    c: float
    a: float
    d_t: float
    eps_cu: float
    eps_t: float
    stress: float
    forces: Sequence[Force]


def _draw_strains(canvas: Canvas, section: BeamSection, state: Ultimate) -> None:
    outwards = -1 if section.hogging else 1
    face, axis, steel = (section.level(depth) for depth in (0, state.c, state.d_t))
    per_strain = min(_CRUSHING_WIDTH / state.eps_cu, _TENSION_WIDTH / max(state.eps_t, state.eps_cu))
    canvas.polygon([(0, face), (per_strain * state.eps_cu, face), (0, axis)], GREY)
    canvas.polygon([(0, axis), (-per_strain * state.eps_t, steel), (0, steel)], LIGHT)
    canvas.line((0, 0), (0, section.h))
    canvas.line((0, axis), (_CRUSHING_WIDTH + 14, axis), weight=THIN, dashed=True)
    # Clear of the label of a shallow block.
    drop = max(7, 12 - (state.c - state.a / 2) * canvas.scale_y)
    canvas.text((4, axis), "garis netral", "start", (0, -outwards * drop))
    canvas.dim_v(face, axis, 0, equals("c", state.c, "mm"), -7)
    canvas.text((8, face), equals("eps_cu", state.eps_cu), shift=(0, 12 * outwards))
    canvas.text((-3, steel), equals("eps_t", state.eps_t), "end", (0, -8 * outwards))


def _draw_stresses(canvas: Canvas, section: BeamSection, state: Ultimate) -> None:
    face, end = section.level(0), section.level(state.a)
    canvas.rect((0, face), (_BLOCK_WIDTH, end), GREY)
    canvas.line((0, 0), (0, section.h))
    canvas.dim_v(face, end, 0, equals("a", state.a, "mm"), -7)
    label = equals("alpha_1 f'_c", state.stress, "MPa")
    canvas.text((_BLOCK_WIDTH / 2, face), label, shift=(0, -12 if section.hogging else 12))
    levels = [section.level(force.depth) for force in state.forces]
    places = spread([level * canvas.scale_y for level in levels])
    for force, level, place in zip(state.forces, levels, places, strict=True):
        near, far = (_BLOCK_WIDTH if force.depth < state.a else 0, level), (_ARROW_END, level)
        tail, tip = (near, far) if force.tension else (far, near)
        canvas.arrow(tail, tip, weight=1.1)
        if abs(place - level * canvas.scale_y) < 2:
            canvas.text(far, force.label, "start", (4, place - level * canvas.scale_y))
        else:
            canvas.leader(far, force.label, (10, place), at=(_ARROW_END, 0))


def stress_block_svg(section: BeamSection, state: Ultimate) -> str:
    """Depths are to scale. A wide section is drawn narrower than it is, to leave room for the diagrams."""

    def room_for(symbol: str, depth: float, scale_y: float) -> float:
        width = width_of(equals(symbol, depth, "mm"))
        return 24 if width + 4 <= depth * scale_y else width + 14

    def draw(canvas: Canvas) -> None:
        canvas.scale_y = _HEIGHT / section.h
        left, right = draw_concrete(canvas, section)
        draw_bars(canvas, section)
        axis = section.level(state.c)
        canvas.line((left, axis), (right, axis), weight=THIN, dashed=True)
        canvas.dim_v(section.level(0), section.level(section.d), left, equals("d", section.d, "mm"), -9)
        strains = canvas.beside(max(room_for("c", state.c, canvas.scale_y), 60))
        strains.scale = 1
        _draw_strains(strains, section, state)
        stresses = strains.view((max(_CRUSHING_WIDTH + room_for("a", state.a, canvas.scale_y) + 4, 78), 0))
        _draw_stresses(stresses, section, state)
        titles = (canvas, section.b / 2, "Penampang"), (strains, 0, "Regangan"), (stresses, 40, "Tegangan dan gaya")
        for letter, (panel, x, title) in zip("abc", titles, strict=True):
            panel.text((x, 0), f"({letter}) {title}", shift=(0, -28 if section.hogging else -20))

    return fitted(draw, min(_HEIGHT / section.h, _WIDEST_WEB / section.b))
