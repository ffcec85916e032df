"""The deflected shape of a plane frame."""

import math
from collections.abc import Iterable

import numpy as np

from calcgen.analysis.solution import Response
from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.frames.elevation import Elevation
from calcgen.figures.analysis.frames.loads import LoadSketch
from calcgen.figures.analysis.frames.skeleton import draw_grid, draw_supports, member_weight
from calcgen.figures.analysis.sketch import CROWDED, simplified
from calcgen.figures.analysis.spots import around
from calcgen.figures.canvas import BLACK, DARK, THIN
from calcgen.figures.lettering import equals

# The points on each segment at which the greatest movement is looked for.
SAMPLES = 16
# A movement under this share of the one at right angles to it is not pointed out.
SLIGHT = 0.1


def _round_below(number: float) -> float:
    power = 10.0 ** math.floor(math.log10(number))
    return power * max(step for step in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) if step * power <= number * (1 + 1e-9))


def deflected_shape(view: Elevation, response: Response, pushes: Iterable[tuple[int, float]] = ()) -> str:
    """`pushes` has nodes, each with a force to draw on it from the left."""
    solution, loads = view.solution, LoadSketch(view)
    sketch = loads.sketch
    points = solution.segments.sampled(SAMPLES, np.array(view.members))
    places, moved = view.flat(solution.places(points)), view.flat(response.movements(points))
    parts = (np.abs(moved.real), np.abs(moved.imag))
    limits = (min(28.0, 0.4 * view.room(True)), min(28.0, 0.3 * view.room(False)))
    on_page = (scale * max(part.max(), 1e-12) for scale, part in zip(view.scales, parts, strict=True))
    factor = _round_below(min(limit / size for limit, size in zip(limits, on_page, strict=True)))
    shape = np.array([view.page(each) for each in (places + factor * moved).tolist()])
    for stick in view.sticks.values():
        sketch.stroke([stick.start, stick.end], THIN, True, DARK)
    draw_supports(sketch, view)
    owner, weight = solution.segments.member[points.segment], member_weight(view)
    for member in view.members:
        sketch.stroke(simplified(shape[owner == member].tolist()), weight)
    for node, size in pushes:
        loads.force(view.nodes[node], 1, size, pulls=False)
    draw_grid(sketch, view)
    crowding = "" if loads.write_labels() else CROWDED
    remarks = []
    for part, way, axis, name in zip(parts, (1, 1j), ("XY"[view.along], "Z"), ("horizontal", "vertikal"), strict=True):
        at = int(part.round(12).argmax())
        if part[at] > max(SLIGHT * np.abs(moved).max(), 1e-12):
            size, outward = round(1e3 * float(part[at]), 9), way * math.copysign(1, (moved[at] / way).real)
            label = equals(f"delta_{axis}", size, "mm")
            sketch.ring(shape[at], 2, BLACK, 0)
            if not sketch.write(label, around(label, shape[at], outward)):
                sketch.point_out(label, shape[at], outward)
            remarks.append(f"Perpindahan {name} terbesar {format_number(size)}\u00a0mm.")
    scale = f"Perpindahan digambar {format_number(factor)} kali ukuran sebenarnya."
    return sketch.finished(*remarks, scale if remarks else "Tidak ada perpindahan.", crowding, view.remark)
