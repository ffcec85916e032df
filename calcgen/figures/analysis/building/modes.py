"""A building's mode shapes beside each other, each over a plan of how its top floor moves."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.building.grid import Place
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.figures.analysis.building.shapes import corners_of
from calcgen.figures.analysis.building.space import HEIGHT, View, draw_axes, outline
from calcgen.figures.analysis.sketch import Sketch, fitted_sketch
from calcgen.figures.analysis.spots import Spot
from calcgen.figures.canvas import DARK, THIN
from calcgen.figures.lettering import LINE_HEIGHT, equals

# In pt: the room for each mode, and the longer side of the plan under it.
_PITCH, _PLAN = 152.0, 56.0
# The largest movement that is drawn, as a share of the building's size.
_SWAY = 0.12


class _Swaying(View):
    def __init__(self, solved: SolvedBuilding, scale: float, origin: complex, mode: int) -> None:
        super().__init__(solved, scale, origin)
        at_nodes = solved.modes.shapes[:, mode].reshape(-1, 6)[:, :2]
        largest = at_nodes.flat[np.abs(at_nodes).argmax()]
        size = min(max(solved.floors[0].extent.sides), 2 * solved.frame.levels[-1])
        factor = _SWAY * size / largest
        self._at_nodes, self._at_centres = (factor * at_nodes).tolist(), factor * solved.floor_shapes[:, :, mode]

    def moved(self, level: int, place: Place) -> Place:
        x, y = place
        if (node := self.solved.frame.nodes_at[level].get(place)) is not None:
            return x + self._at_nodes[node][0], y + self._at_nodes[node][1]
        (ux, uy, turn), (xc, yc) = self._at_centres[level - 1].tolist(), self.solved.masses[level - 1].centre
        return x + ux - (y - yc) * turn, y + uy + (x - xc) * turn


def _draw_top_floor(sketch: Sketch, view: View, middle: complex) -> None:
    level, extent = len(view.solved.floors), view.solved.floors[-1].extent
    scale = _PLAN / max(*extent.sides, max(view.solved.floors[0].extent.sides) / 2)

    def point(place: Place) -> complex:
        return middle + scale * (complex(*place) - complex(*extent.centre))

    for places in view.beams(level):
        sketch.stroke([point(view.moved(level, place)) for place in places], THIN)
    edge = [*map(point, corners_of(extent))]
    sketch.stroke([*edge, edge[0]], THIN, True, DARK)


def mode_shapes(solved: SolvedBuilding, modes: Sequence[tuple[int, str]]) -> str:
    """Each mode is given by its place in the list of modes, from 0, and by what it mostly does."""
    page = outline(solved)

    def draw(scale: float) -> tuple[Sketch, list[str]]:
        sketch = Sketch((len(modes) - 1) * _PITCH / 2)
        for index, (mode, motion) in enumerate(modes):
            foot = index * _PITCH
            view = _Swaying(solved, scale, foot - complex(page.centre[0], page.y0) * scale, mode)
            view.draw(sketch, 0.6)
            at_rest = View(solved, scale, view.origin).edge(len(solved.floors), solved.floors[-1].extent)
            sketch.stroke(at_rest, THIN, True, DARK)
            _draw_top_floor(sketch, view, foot - 0.85j * _PLAN)
            lines = (f"Ragam {mode + 1}: {motion}", equals("T", float(solved.modes.periods[mode]), "detik", 3))
            for row, line in enumerate(lines):
                sketch.text(line, Spot(foot - 1j * (1.7 * _PLAN + row * LINE_HEIGHT)))
        draw_axes(sketch, -0.48 * _PITCH - 0.5j * _PLAN, 16)
        sketch.key_line("Bentuk ragam", THIN)
        sketch.key_line("Letak awal lantai teratas", THIN, True, DARK)
        return sketch, ["Di bawah setiap ragam digambar tampak atas lantai teratasnya."]

    return fitted_sketch(draw, min(0.78 * _PITCH / page.sides[0], (HEIGHT - 160) / page.sides[1]), HEIGHT)
