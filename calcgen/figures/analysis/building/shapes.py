"""A floor's beams and panels as shapes. Neighbours are joined, which keeps drawings small and lists short."""

from collections.abc import Iterable

from calcgen.analysis.building.floor import Floor
from calcgen.analysis.building.grid import Place, Rect
from calcgen.analysis.building.parts import Line, Surface, X, Y
from calcgen.figures.canvas import corners


def corners_of(area: Rect) -> list[Place]:
    return corners(area[:2], area[2:])


def slabs_of(floor: Floor) -> list[tuple[Rect, Surface]]:
    """The panels that have a load. One with none is only the space between beams."""
    return [(area, surface) for area, surface in (*floor.panels, *floor.ledges) if surface and any(surface)]


def joined_lines(lines: Iterable[Line]) -> list[Line]:
    runs: list[Line] = []
    for line in sorted(lines):
        if runs and runs[-1][:2] == line[:2] and runs[-1].end == line.start:
            runs[-1] = runs[-1]._replace(end=line.end)
        else:
            runs.append(line)
    return runs


def _joined_along(areas: Iterable[Rect], axis: int) -> list[Rect]:
    strips: list[Rect] = []
    for area in sorted(areas, key=lambda each: (each[1 - axis :: 2], each[axis])):
        if strips and strips[-1][1 - axis :: 2] == area[1 - axis :: 2] and strips[-1][axis + 2] == area[axis]:
            strips[-1] = Rect(*strips[-1][:2], *area[2:])
        else:
            strips.append(area)
    return strips


def joined_areas(areas: Iterable[Rect]) -> list[Rect]:
    return _joined_along(_joined_along(areas, X), Y)
