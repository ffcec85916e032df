"""The slab panels of a floor, which are the rectangles between its beams."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from calcgen.analysis.building.grid import Rect
from calcgen.analysis.building.parts import Patch, Plan, Surface, X
from calcgen.errors import CalcError


class Panel(NamedTuple):
    area: Rect
    # None for an opening.
    surface: Surface | None


def between_beams(plan: Plan, floor: str) -> Iterator[Rect]:
    """Draws the floor as a picture, with the lines at even pixels and the spaces between them at odd ones."""
    bands = [beam.line.band() for beam in plan.beams]
    xs, ys = (sorted({each[at] for each in (*plan.slabs, *bands) for at in (axis, axis + 2)}) for axis in range(2))
    x_at, y_at = ({value: 2 * at for at, value in enumerate(values)} for values in (xs, ys))

    def pixels(area: Rect, margin: int = 0) -> tuple[slice, slice]:
        return (
            slice(x_at[area.x0] + margin, x_at[area.x1] + 1 - margin),
            slice(y_at[area.y0] + margin, y_at[area.y1] + 1 - margin),
        )

    slab = np.zeros((2 * len(xs) - 1, 2 * len(ys) - 1), bool)
    for area in plan.slabs:
        if slab[pixels(area, 1)].any():
            x, y = area.centre
            message = f"on {floor}, the cantilever at x = {x:g} m, y = {y:g} m overlaps another part of the floor"
            raise CalcError(message, "shorten it, or narrow it with 'between'", about="cantilevers")
        slab[pixels(area)] = True
    for band in bands:
        slab[pixels(band)] = False
    labels, _ = ndimage.label(slab)
    for label, (across, up) in enumerate(ndimage.find_objects(labels), 1):
        area = Rect(xs[across.start // 2], ys[up.start // 2], xs[across.stop // 2], ys[up.stop // 2])
        if not (across.start & up.start & ~across.stop & ~up.stop & 1) or (labels[across, up] != label).any():
            raise CalcError(
                f"on {floor}, the slab from x = {area.x0:g} m, y = {area.y0:g} m to x = {area.x1:g} m, "
                f"y = {area.y1:g} m is not a rectangle with a beam on every side",
                "add a beam, or let a secondary beam run on to the next one",
                about="secondary_beams" if any(beam.role == "secondary" for beam in plan.beams) else "beams",
            )
        yield area


def _covers(patch: Patch, area: Rect) -> bool:
    if patch.area.area:
        return patch.area.holds(area.centre)
    return area.x0 < patch.area.x0 < area.x1 and area.y0 < patch.area.y0 < area.y1


def surfaced(plan: Plan, area: Rect, used: set[str]) -> Panel:
    """The last patch wins, but an opening stays open. The source of each patch that applies is added to `used`."""
    surface: Surface | None = plan.surface
    for patch in (each for each in plan.patches if _covers(each, area)):
        used.add(patch.source)
        surface = None if surface is None or patch.changes is None else surface._replace(**dict(patch.changes))
    return Panel(area, surface)


def shares(area: Rect, along: int) -> Iterator[tuple[float, float, float, float]]:
    """What one side carries, between lines at 45°: each piece's start and end, and its width of slab there."""
    start, end = (area.x0, area.x1) if along == X else (area.y0, area.y1)
    ramp = min(area.sides) / 2
    yield start, start + ramp, 0.0, ramp
    if end - start > 2 * ramp + 1e-9:
        yield start + ramp, end - ramp, ramp, ramp
    yield end - ramp, end, ramp, 0.0
