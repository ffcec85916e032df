"""A building's mode shapes beside each other, each over a plan of how its top floor moves."""

from collections.abc import Sequence

import numpy as np

from calcgen.analysis.building.grid import Place
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.figures.analysis.building_drawing import Drawing, line_key
from calcgen.figures.analysis.space import View, draw_axes, outline
from calcgen.figures.canvas import BLACK, DARK, MAX_HEIGHT, THIN, Canvas, corners, fitted
from calcgen.figures.lettering import LINE_HEIGHT, equals

# In pt: the room for each mode, and the longer side of the plan under it.
_PITCH, _PLAN = 130.0, 48.0
# The largest movement that is drawn, as a share of the building's size.
_SWAY = 0.12


class _Swaying(View):
    def __init__(self, solved: SolvedBuilding, drawing: Drawing, scale: float, mode: int) -> None:
        super().__init__(solved, drawing, scale)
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
    sides = max(*extent.sides, *view.solved.floors[0].extent.sides)
    plan = canvas.view(scale=_PLAN / sides).view((-extent.centre[0], -extent.centre[1]))
    for places in view.beams(level):
        plan.line(*(view.moved(level, place) for place in places), weight=THIN)
    edge = corners(extent[:2], extent[2:])
    plan.line(*edge, edge[0], weight=THIN, dashed=True, stroke=DARK)


def _draw_at_rest(still: View) -> None:
    level, extent = len(still.solved.floors), still.solved.floors[-1].extent
    edge = [still.point(level, place) for place in corners(extent[:2], extent[2:])]
    still.drawing.line(*edge, edge[0], weight=THIN, dashed=True, stroke=DARK)


def mode_shapes(solved: SolvedBuilding, modes: Sequence[tuple[int, str]]) -> str:
    """Each mode is given by its place in the list of modes, from 0, and by what it mostly does."""
    page = outline(solved)

    def draw(canvas: Canvas) -> None:
        for index, (mode, motion) in enumerate(modes):
            panel = canvas.view(shift=(index * _PITCH, 0))
            drawing = Drawing(panel.view((-page.centre[0], -page.y0)))
            view = _Swaying(solved, drawing, canvas.scale, mode)
            view.draw(0.6)
            _draw_at_rest(View(solved, drawing, canvas.scale))
            _draw_top_floor(panel.view(shift=(0, -0.85 * _PLAN)), view)
            lines = (f"Ragam {mode + 1}: {motion}", equals("T", float(solved.modes.periods[mode]), "detik", 3))
            for row, line in enumerate(lines):
                panel.text((0, 0), line, shift=(0, -1.8 * _PLAN - row * LINE_HEIGHT))
        draw_axes(canvas.view(shift=(-0.48 * _PITCH, -0.4 * _PLAN), scale=1), 13)
        keys = [line_key("Bentuk ragam", THIN, stroke=BLACK), line_key("Letak awal lantai teratas", THIN, True, DARK)]
        Drawing(canvas).legend(((len(modes) - 1) * _PITCH / 2, -1.8 * _PLAN - 2 * LINE_HEIGHT), keys)

    return fitted(draw, min(0.78 * _PITCH / page.sides[0], (MAX_HEIGHT - 135) / page.sides[1]))
