"""What every drawing of a plane frame shows: its members, supports and hinges, and a building's grid."""

from collections import Counter

from calcgen.analysis.model import RY, UZ
from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.elevation import Elevation
from calcgen.figures.analysis.sketch import Sketch, dot, xy
from calcgen.figures.canvas import NORMAL, THICK, THIN, WHITE
from calcgen.figures.lettering import width_of

_HINGE = 2.2
# Members shorter than this on the page are drawn with a lighter line.
_SHORT = 22.0


def member_weight(view: Elevation) -> float:
    return THICK if min(view.room(True), view.room(False)) > _SHORT else NORMAL


def draw_members(sketch: Sketch, view: Elevation) -> None:
    weight = member_weight(view)
    for stick in view.sticks.values():
        sketch.stroke([stick.start, stick.end], weight)
        sketch.fence(stick.start, stick.end)


def _ground(sketch: Sketch, middle: complex, down: complex, half: float) -> None:
    side = 1j * down
    sketch.stroke([middle - half * side, middle + half * side], 1.0)
    for step in range(7):
        start = middle + side * half * (step / 3 - 1)
        sketch.stroke([start, start + 3.5 * down - half / 3 * side], THIN)


def draw_supports(sketch: Sketch, view: Elevation) -> None:
    size = min(1.0, max(view.room(True), 12) / 26)
    for node, at in view.nodes.items():
        if not (held := view.solution.model.nodes[node].held):
            continue
        away = -sum(view.arms[node])
        if RY in held:
            _ground(sketch, at, max((-1j, -1, 1, 1j), key=lambda way: round(dot(way, away), 3)), 9 * size)
            continue
        down = -1j if UZ in held else 1 if away.real > 0 else -1
        if UZ in held and any(arm.imag < -0.9 for arm in view.arms[node]) and away.imag > 0:
            down = 1j
        rolls = not (UZ in held and view.along in held)
        base = at + down * size * (8.5 if rolls else 11)
        corners = [at, base + 6j * size * down, base - 6j * size * down, at]
        sketch.polygon([xy(each) for each in corners], WHITE)
        for side in (-3.4j, 3.4j) if rolls else ():
            sketch.ring(base + down * size * (1.7 + side), 1.7 * size, WHITE, THIN)
        _ground(sketch, at + down * size * (11.9 if rolls else 11), down, 9 * size)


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
    sketch: Sketch, view: Elevation, below: float = 26, beside: float = 46, with_heights: bool = False
) -> None:
    """The names of a building's grid lines and floors, as many as there is room for."""
    if not view.grid:
        return
    last = -100.0
    for name, place in view.grid.lines.items():
        x = view.page(complex(place, 0)).real
        if last + 16 <= x and -1 < x < view.size.real + 1:
            sketch.ring(complex(x, -below), 7, WHITE, THIN)
            sketch.text((x, -below), name)
            last = x
    levels = [(name, level, view.page(complex(0, level)).imag) for name, level in reversed(view.grid.levels)]
    last = 1000.0
    for name, level, y in levels:
        height = f"{'+' if level else '±'}{format_number(level, 2)}"
        labels = (f"{name} ({height})", name, height) if with_heights else (name, height)
        for label in labels if -1 < y < min(last - 11, view.size.imag + 1) else ():
            if sketch.write(label, [complex(view.size.real + beside + width_of(label) / 2, y)]) is not None:
                last = y
                break


def draw_frame(sketch: Sketch, view: Elevation) -> None:
    draw_members(sketch, view)
    draw_supports(sketch, view)
    draw_hinges(sketch, view)
