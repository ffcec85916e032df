"""Diagrams of moment, shear and axial force, and the forces in the bars of a truss."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcgen.analysis.model import Member
from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.frames.elevation import Elevation, Stick
from calcgen.figures.analysis.frames.ordinates import AXIAL, MOMENT, SHEAR, Ordinate, Ordinates
from calcgen.figures.analysis.frames.skeleton import draw_frame, draw_grid, draw_hinges, draw_supports
from calcgen.figures.analysis.sketch import CROWDED, FEW_LABELS, Sketch, simplified
from calcgen.figures.analysis.spots import alongside
from calcgen.figures.canvas import BLACK, DARK, GREY, LIGHT, NORMAL, THIN
from calcgen.figures.lettering import width_of

UNITS = {MOMENT: "kNm", SHEAR: "kN", AXIAL: "kN"}
_SENSES = {
    AXIAL: ("Tarik", "Tekan"),
    SHEAR: ("Geser positif", "Geser negatif"),
    MOMENT: ("Momen positif", "Momen negatif"),
}
_SIGNS = (1, -1)
# Values under this share of the greatest are not written.
_SLIGHT = 0.02
# In pt: a bay under the first has rounded values, and a bay or storey under the second only the greatest ones.
_NARROW, _DENSE = 80.0, 20.0
# In pt. A frame of this width leaves no more room beside it.
_WIDEST = 310.0


def _signed(value: float, decimals: int = 2) -> str:
    return "+" * (value > 0) + format_number(value, decimals)


def _peaks(ordinates: Ordinates, force: int, members: Sequence[int]) -> list[Ordinate]:
    """The greatest positive and the greatest negative value, of those that exist."""
    found = (max((ordinates.extreme(at, force, sign) for at in members), key=_size) for sign in _SIGNS)
    return [each for each in found if each.value]


def _size(mark: Ordinate) -> float:
    return abs(mark.value)


def _named(view: Elevation, member: Member) -> str:
    """A building's column is named after the floor above it, and its grid point may look like a section's name."""
    if not view.grid:
        return f"batang {member.name}"
    if member.kind == "column":
        return f"kolom as {member.name} di bawah {member.story}"
    return f"balok {member.name}, {member.story}"


def _summary(view: Elevation, force: int, peaks: Sequence[Ordinate]) -> Iterator[str]:
    for peak in peaks:
        place = f" ({_named(view, view.sticks[peak.member].member)})" * (len(view.sticks) > 1)
        yield f"{_SENSES[force][peak.value < 0]} terbesar {format_number(_size(peak), 2)}\u00a0{UNITS[force]}{place}."


def _lobes(stations: Sequence[float], sizes: Sequence[float]) -> Iterator[list[tuple[float, float]]]:
    """The parts of a curve that lie above zero, each from the axis back to the axis."""
    lobe: list[tuple[float, float]] = []
    for (x0, y0), (x1, y1) in pairwise([(stations[0], 0.0), *zip(stations, sizes, strict=True), (stations[-1], 0.0)]):
        if (y0 > 0) != (y1 > 0):
            lobe.append((x0 + (x1 - x0) * y0 / (y0 - y1), 0.0))
        if y1 > 0:
            lobe.append((x1, y1))
        elif lobe:
            yield lobe
            lobe = []


def _depth(view: Elevation, members: Sequence[int]) -> float:
    """Of the greatest ordinate on the page, which must leave room for its label."""
    kinds = {view.sticks[at].is_upright for at in members}
    if len(kinds) > 1:
        return min(40.0, 0.3 * min(map(view.room, kinds)))
    if True in kinds:
        return min(40.0, 0.17 * view.room(True), 0.5 * view.room(False))
    return min(46.0, 0.33 * view.room(False))


def _tip(stick: Stick, station: float, depth: float) -> complex:
    """Positive values lie against the local axis, which puts a moment on the side in tension."""
    return stick.at(station) - stick.normal * depth


def _worth_writing(ordinates: Ordinates, force: int, members: Sequence[int], greatest: float) -> list[Ordinate]:
    """The greatest first."""
    groups = [list(ordinates.marks(member, force, sign)) for member in members for sign in _SIGNS]
    if force == AXIAL and sum(map(len, groups)) > FEW_LABELS / 2:
        # A member's own weight changes its axial force but little, so only the greater end is written.
        groups = [[max(marks, key=_size)] for marks in groups if marks]
    marks = (mark for marks in groups for mark in marks if _size(mark) >= _SLIGHT * greatest)
    found = sorted(marks, key=_size, reverse=True)
    if force != MOMENT or len(found) > FEW_LABELS:
        return found
    return [mark for at, mark in enumerate(found) if not any(_is_twin(ordinates.view, mark, its) for its in found[:at])]


def _is_twin(view: Elevation, mark: Ordinate, greater: Ordinate) -> bool:
    is_near = abs(mark.station - greater.station) < 0.2 * view.sticks[mark.member].length
    return mark.member == greater.member and is_near and mark.value / greater.value > 0.9


def _main_marks(view: Elevation, force: int, marks: Sequence[Ordinate]) -> list[Ordinate]:
    """In a frame of many members, one for each end or span. `marks` has the greatest first."""
    if force == AXIAL or not (view.grid or len(marks) > FEW_LABELS / 2):
        return list(marks)
    found: dict[tuple[int, int, bool], Ordinate] = {}
    for mark in marks:
        stick = view.sticks[mark.member]
        zone = (mark.station > stick.length - 1e-5) - (mark.station < 1e-5)
        if stick.is_upright:
            found.setdefault((mark.member, zone * (force == MOMENT), True), mark)
        elif force == SHEAR:
            found.setdefault((mark.member, 0, mark.value > 0), mark)
        else:
            found.setdefault((mark.member, zone, mark.value > 0), mark)
    return list(found.values())


def _write_values(sketch: Sketch, view: Elevation, marks: Sequence[Ordinate], scale: float, decimals: int) -> bool:
    """Returns whether they all had room. A member never shows a lesser value in place of its greatest."""
    foremost = {mark.value > 0: mark for mark in reversed(marks)}.values()
    # Two members in a line have one value where they meet, which is written once.
    meeting: dict[tuple[int, int, str, bool], list[Ordinate]] = defaultdict(list)
    for mark in dict.fromkeys([*foremost, *marks]):
        stick = view.sticks[mark.member]
        at = stick.at(mark.station)
        meeting[round(at.real), round(at.imag), _signed(mark.value, decimals), stick.is_upright].append(mark)
    missed: set[tuple[int, bool]] = set()
    tried: dict[str, list[complex]] = defaultdict(list)
    is_dense = min(view.room(True), view.room(False)) < _DENSE
    has_leaders = len(meeting) <= (FEW_LABELS / 2 if view.grid else FEW_LABELS)
    for (_, _, text, _), alike in meeting.items():
        mark, stick = alike[0], view.sticks[alike[0].member]
        if (mark.member, mark.value > 0) in missed or (missed and is_dense and mark not in foremost):
            continue
        at, outward = _tip(stick, mark.station, mark.value * scale), stick.normal * (-1 if mark.value > 0 else 1)
        if len(meeting) <= FEW_LABELS and any(abs(at - other) < 16 for other in tried[text]):
            continue
        tried[text].append(at)
        fits_inside = _size(mark) * scale > (width_of(text) + 6 if stick.is_upright else 14)
        slides = [0j] * (len(alike) > 1) + [each.lean * view.sticks[each.member].along for each in alike]
        ways = (outward, -outward) if fits_inside else (outward,)
        if any(sketch.write_beside(text, at, way, slide) for way in ways for slide in slides):
            continue
        if (mark in foremost or has_leaders) and sketch.point_out(text, at, outward):
            continue
        missed |= {(each.member, each.value > 0) for each in alike}
    return not missed


def force_diagram(ordinates: Ordinates, force: int, members: Sequence[int]) -> str:
    """The greatest values are also stated under the drawing, where they always have room."""
    view = ordinates.view
    sketch, peaks = view.sketch(), _peaks(ordinates, force, members)
    greatest = max(map(_size, peaks), default=1.0)
    scale, outlines = _depth(view, members) / greatest, []
    for sign, fill in zip(_SIGNS, (LIGHT, GREY), strict=True):
        for member in members:
            stations, sizes = ordinates.curve(member, force, sign)
            for lobe in _lobes(stations.tolist(), (sizes * scale).tolist()):
                if max(depth for _, depth in lobe) > 0.1:
                    outlines.append(simplified([_tip(view.sticks[member], at, sign * depth) for at, depth in lobe]))
                    sketch.shade(outlines[-1], fill)
    for outline in outlines:
        sketch.stroke(outline, 0.6)
    draw_frame(sketch, view)
    # The last column's values stand between it and the names of the floors.
    has_columns = any(view.sticks[at].is_upright for at in members)
    draw_grid(sketch, view, beside=48 + has_columns * min(22.0, (_WIDEST - view.size.real) / 2))
    every = _worth_writing(ordinates, force, members, greatest)
    marks = _main_marks(view, force, every)
    # A narrow bay has room for three digits at each end.
    is_narrow = len(every) > FEW_LABELS and view.room(True) < _NARROW
    decimals = (0 if greatest >= 100 else 1 if greatest >= 10 else 2) if is_narrow else 2
    crowding = "" if _write_values(sketch, view, marks, scale, decimals) and marks == every else CROWDED
    rounding = "Angka pada diagram dibulatkan." if decimals < 2 else ""
    return sketch.finished(*_summary(view, force, peaks), rounding, crowding, view.remark)


def bar_forces(ordinates: Ordinates) -> str:
    """Each bar with its greatest tension and its greatest compression."""
    view, sketch = ordinates.view, ordinates.view.sketch()
    forces = {at: [ordinates.extreme(at, AXIAL, sign).value for sign in _SIGNS] for at in view.members}
    styles = {
        (True, False): ("Tarik (+)", NORMAL, False, BLACK),
        (False, True): ("Tekan (−)", 2.2, False, BLACK),
        (True, True): ("Tarik dan tekan", 2.2, False, DARK),
        (False, False): ("Batang nol", THIN, True, BLACK),
    }
    for senses, (meaning, weight, dashed, ink) in styles.items():
        for stick in (view.sticks[at] for at, values in forces.items() if tuple(map(bool, values)) == senses):
            sketch.stroke([stick.start, stick.end], weight, dashed, ink)
            sketch.key_line(meaning, weight, dashed, ink)
    draw_supports(sketch, view)
    draw_hinges(sketch, view)
    missed: set[int] = set()
    values = [(at, value) for at, both in forces.items() for value in both if value]
    for at, value in sorted(values, key=lambda each: -abs(each[1])):
        stick, text = view.sticks[at], _signed(value)
        if at in missed or not sketch.write(text, alongside(text, stick.start, stick.end, view.label_side(stick))):
            missed.add(at)
    summary = _summary(view, AXIAL, _peaks(ordinates, AXIAL, view.members))
    return sketch.finished(*summary, CROWDED if missed else "")
