"""A building's mode shapes beside each other, each over a plan of how its top floor moves."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.building.grid import Place
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.figures.analysis.building_drawing import HEIGHT, Drawing, fitted_drawing, line_key
from calcgen.figures.analysis.space import View, draw_axes, outline
from calcgen.figures.canvas import DARK, THIN, Canvas, corners
from calcgen.figures.lettering import LINE_HEIGHT, equals

# In pt: the room for each mode, and the longer side of the plan under it.
_PITCH, _PLAN = 152.0, 56.0
# The largest movement that is drawn, as a share of the building's size.
_SWAY = 0.12


class _Swaying(View):
    def __init__(self, solved: SolvedBuilding, canvas: Canvas, scale: float, mode: int) -> None:
        super().__init__(solved, canvas, scale)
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


def _draw_top_floor(canvas: Canvas, view: View) -> None:
    """Centred on the origin."""
    level, extent = len(view.solved.floors), view.solved.floors[-1].extent
    sides = max(*extent.sides, max(view.solved.floors[0].extent.sides) / 2)
    plan = canvas.view(scale=_PLAN / sides).view((-extent.centre[0], -extent.centre[1]))
    for places in view.beams(level):
        plan.line(*(view.moved(level, place) for place in places), weight=THIN)
    edge = corners(extent[:2], extent[2:])
    plan.line(*edge, edge[0], weight=THIN, dashed=True, stroke=DARK)


def _draw_at_rest(still: View) -> None:
    level, extent = len(still.solved.floors), still.solved.floors[-1].extent
    edge = [still.point(level, place) for place in corners(extent[:2], extent[2:])]
    still.canvas.line(*edge, edge[0], weight=THIN, dashed=True, stroke=DARK)


def mode_shapes(solved: SolvedBuilding, modes: Sequence[tuple[int, str]]) -> str:
    """Each mode is given by its place in the list of modes, from 0, and by what it mostly does."""
    page = outline(solved)

    def draw(scale: float) -> tuple[Drawing, str]:
        drawing = Drawing((len(modes) - 1) * _PITCH / 2)
        for index, (mode, motion) in enumerate(modes):
            panel = drawing.view((index * _PITCH, 0))
            view = _Swaying(solved, panel.view((-page.centre[0] * scale, -page.y0 * scale)), scale, mode)
            view.draw(0.6)
            _draw_at_rest(View(solved, view.canvas, scale))
            _draw_top_floor(panel.view((0, -0.85 * _PLAN)), view)
            lines = (f"Ragam {mode + 1}: {motion}", equals("T", float(solved.modes.periods[mode]), "detik", 3))
            for row, line in enumerate(lines):
                panel.text((0, -1.7 * _PLAN - row * LINE_HEIGHT), line)
        draw_axes(drawing.view((-0.48 * _PITCH, -0.5 * _PLAN)), 16)
        keys = [line_key("Bentuk ragam", THIN), line_key("Letak awal lantai teratas", THIN, True, DARK)]
        drawing.legend(-1.7 * _PLAN - 2 * LINE_HEIGHT, keys)
        return drawing, "Di bawah setiap ragam digambar tampak atas lantai teratasnya."

    return fitted_drawing(draw, min(0.78 * _PITCH / page.sides[0], (HEIGHT - 160) / page.sides[1]))
