"""What every drawing of a plane frame shows: its members, supports and hinges, and a building's grid."""

from collections import Counter

from calcgen.analysis.model import RY, UZ
from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.frames.elevation import Elevation
from calcgen.figures.analysis.notation import draw_bubbles, draw_support
from calcgen.figures.analysis.sketch import Sketch
from calcgen.figures.analysis.spots import dot, off
from calcgen.figures.canvas import NORMAL, THICK, WHITE

_HINGE = 2.2
# Members shorter than this on the page are drawn with a lighter line.
_SHORT = 22.0


def member_weight(view: Elevation) -> float:
    return THICK if min(view.room(True), view.room(False)) > _SHORT else NORMAL


def draw_supports(sketch: Sketch, view: Elevation) -> None:
    size = min(1.0, max(view.room(True), 12) / 26)
    for node, at in view.nodes.items():
        if not (held := view.solution.model.nodes[node].held):
            continue
        away = -sum(view.arms[node])
        if RY in held:
            draw_support(sketch, at, "fixed", size, max((-1j, -1, 1, 1j), key=lambda way: round(dot(way, away), 3)))
            continue
        down = -1j if UZ in held else 1 if away.real > 0 else -1
        if UZ in held and any(arm.imag < -0.9 for arm in view.arms[node]) and away.imag > 0:
            down = 1j
        draw_support(sketch, at, "pinned" if UZ in held and view.along in held else "roller", size, down)


def draw_hinges(sketch: Sketch, view: Elevation) -> None:
    """On the node if no moment passes through it, and else on the member that is hinged."""
    ends = [
        (stick.member.nodes[end], way * stick.along)
        for stick in view.sticks.values()
        for end, way in ((0, 1), (-1, -1))
        if stick.member.hinges[end]
    ]
    counts = Counter(node for node, _ in ends)
    radius = _HINGE if member_weight(view) == THICK else 0.7 * _HINGE

    def is_pin(node: int) -> bool:
        is_fixed = RY in view.solution.model.nodes[node].held
        return not is_fixed and (counts[node] == len(view.arms[node]) or len(view.arms[node]) == 2)

    for place in dict.fromkeys(view.nodes[node] + (0 if is_pin(node) else 1.7 * radius * way) for node, way in ends):
        sketch.ring(place, radius, WHITE)


def draw_grid(
    sketch: Sketch, view: Elevation, below: float = 24, beside: float = 46, with_heights: bool = False
) -> None:
    """The names of a building's grid lines and floors, as many as there is room for."""
    if not view.grid:
        return
    lines = ((name, view.page(complex(place, 0)).real) for name, place in view.grid.lines.items())
    draw_bubbles(sketch, ((name, complex(x, -below)) for name, x in lines if -1 < x < view.size.real + 1))
    levels = [(name, level, view.page(complex(0, level)).imag) for name, level in reversed(view.grid.levels)]
    last = 1000.0
    for name, level, y in levels:
        height = f"{'+' if level else '±'}{format_number(level, 2)}"
        labels = (f"{name} ({height})", name, height) if with_heights else (name, height)
        for label in labels if -1 < y < min(last - 11, view.size.imag + 1) else ():
            if sketch.write(label, [off(label, complex(view.size.real, y), 1, beside - 1)]):
                last = y
                break


def draw_frame(sketch: Sketch, view: Elevation) -> None:
    weight = member_weight(view)
    for stick in view.sticks.values():
        sketch.stroke([stick.start, stick.end], weight)
        sketch.fence(stick.start, stick.end)
    draw_supports(sketch, view)
    draw_hinges(sketch, view)
