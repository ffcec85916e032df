"""Diagrams of moment, shear and axial force, and the forces in the bars of a truss."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcgen.engine.numbers import format_number
from calcgen.figures.analysis.elevation import Elevation
from calcgen.figures.analysis.ordinates import AXIAL, MOMENT, SHEAR, Mark, Ordinates
from calcgen.figures.analysis.skeleton import draw_frame, draw_grid, draw_hinges, draw_supports
from calcgen.figures.analysis.sketch import CROWDED, FEW_LABELS, simplified
from calcgen.figures.canvas import BLACK, DARK, GREY, LIGHT, NORMAL, THIN
from calcgen.figures.lettering import width_of

_UNITS = {AXIAL: "kN", SHEAR: "kN", MOMENT: "kNm"}
_SENSES = {
    AXIAL: ("Tarik", "Tekan"),
    SHEAR: ("Geser positif", "Geser negatif"),
    MOMENT: ("Momen positif", "Momen negatif"),
}
_SIGNS = (1, -1)
# Values under this share of the greatest are not written.
_SLIGHT = 0.02


def _signed(value: float) -> str:
    return "+" * (value > 0) + format_number(value, 2)


def _peaks(ordinates: Ordinates, force: int, members: Sequence[int]) -> list[Mark]:
    """The greatest positive and the greatest negative value, of those that exist."""
    found = (max((ordinates.extreme(at, force, sign) for at in members), key=_size) for sign in _SIGNS)
    return [each for each in found if each.value]


def _size(mark: Mark) -> float:
    return abs(mark.value)


def _summary(view: Elevation, force: int, peaks: Sequence[Mark]) -> Iterator[str]:
    for peak in peaks:
        member = view.sticks[peak.member].member
        place = f" (batang {', '.join(filter(None, (member.name, member.story)))})" * (len(view.sticks) > 1)
        yield f"{_SENSES[force][peak.value < 0]} terbesar {format_number(_size(peak), 2)}\u00a0{_UNITS[force]}{place}."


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


def force_diagram(ordinates: Ordinates, force: int, members: Sequence[int]) -> str:
    """Positive values lie against the local axis, which puts a moment on the side in tension."""
    view = ordinates.view
    sketch, peaks = view.sketch(), _peaks(ordinates, force, members)
    greatest = max(map(_size, peaks), default=1.0)
    scale = _depth(view, members) / greatest

    def tip(member: int, station: float, value: float) -> complex:
        return view.sticks[member].at(station) - view.sticks[member].normal * value * scale

    outlines = []
    for sign, fill in zip(_SIGNS, (LIGHT, GREY), strict=True):
        for member in members:
            stations, sizes = ordinates.curve(member, force, sign)
            for lobe in _lobes(stations.tolist(), sizes.tolist()):
                if max(size for _, size in lobe) * scale > 0.1:
                    outlines.append(simplified([tip(member, station, sign * size) for station, size in lobe]))
                    sketch.shade(outlines[-1], fill)
    for outline in outlines:
        sketch.stroke(outline, 0.6)
    draw_frame(sketch, view)
    draw_grid(sketch, view, beside=52)

    marks = [mark for member in members for sign in _SIGNS for mark in ordinates.marks(member, force, sign)]
    if force == AXIAL and len(marks) > FEW_LABELS / 2:
        # A member's own weight changes its axial force but little, so only the greater end is written.
        marks = [
            each
            for each in marks
            if _size(each) > _size(ordinates.extreme(each.member, force, 1 if each.value > 0 else -1)) - 1e-4
        ]
    marks = sorted((each for each in marks if _size(each) >= _SLIGHT * greatest), key=_size, reverse=True)
    foremost = [next((each for each in marks if each.value * peak.value > 0), peak) for peak in peaks]
    # Two members in a line have one value where they meet, which is written once.
    meeting: dict[tuple[int, int, str, bool], list[Mark]] = defaultdict(list)
    for mark in dict.fromkeys([*foremost, *marks]):
        stick = view.sticks[mark.member]
        at = stick.at(mark.station)
        meeting[round(at.real), round(at.imag), _signed(mark.value), stick.is_upright].append(mark)
    complete = True
    for mark, *others in meeting.values():
        stick, at, text = view.sticks[mark.member], tip(*mark[:3]), _signed(mark.value)
        outward, slide = stick.normal * (-1 if mark.value > 0 else 1), 0 if others else mark.lean * stick.along
        fits_inside = _size(mark) * scale > (width_of(text) + 6 if stick.is_upright else 14)
        if any(sketch.write_beside(text, at, way, slide) for way in (outward, -outward)[: 1 + fits_inside]):
            continue
        if not (mark in foremost or len(meeting) <= FEW_LABELS) or not sketch.point_out(text, at, outward):
            complete = False
    return sketch.finished(*_summary(view, force, peaks), "" if complete else CROWDED, view.remark)


def bar_forces(ordinates: Ordinates) -> str:
    """Each bar with its greatest tension and its greatest compression."""
    view, sketch = ordinates.view, ordinates.view.sketch()
    forces = {at: [ordinates.extreme(at, AXIAL, sign).value for sign in _SIGNS] for at in view.members}
    styles = {
        (True, False): ("garis tipis: tarik (+)", NORMAL, False, BLACK),
        (False, True): ("garis tebal: tekan (−)", 2.2, False, BLACK),
        (True, True): ("garis abu-abu: tarik dan tekan", 2.2, False, DARK),
        (False, False): ("garis putus-putus: batang nol", THIN, True, BLACK),
    }
    key = []
    for senses, (meaning, weight, dashed, ink) in styles.items():
        sticks = [view.sticks[at] for at, values in forces.items() if tuple(map(bool, values)) == senses]
        key += [meaning] * bool(sticks)
        for stick in sticks:
            sketch.stroke([stick.start, stick.end], weight, dashed, ink)
    draw_supports(sketch, view)
    draw_hinges(sketch, view)
    complete = True
    values = [(at, value) for at, both in forces.items() for value in both if value]
    for at, value in sorted(values, key=lambda each: -abs(each[1])):
        stick = view.sticks[at]
        is_lowest = max(stick.start.imag, stick.end.imag) < 1
        side = view.outside(stick) * (-1 if is_lowest else 1)
        complete &= sketch.write_along(_signed(value), stick.start, stick.end, side)
    summary = _summary(view, AXIAL, _peaks(ordinates, AXIAL, view.members))
    return sketch.finished(f"{'; '.join(key).capitalize()}.", *summary, "" if complete else CROWDED)
