"""What the calcs that read a building's tables must agree with: its members' sizes, and its earthquake."""

from collections.abc import Iterator, Sequence

import numpy as np

from calcgen.analysis.building.grid import Place
from calcgen.analysis.building.parts import Beam, Storey, X
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import V2, Floats
from calcgen.data.modelled import Members, Modelled, Settings, Span
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.building.lateral import AXES, Direction, stability_indices
from calcgen.library.analysis.members import CONTINUOUS
from calcgen.library.analysis.rows import rows_of
from calcgen.library.seismic.system import frame_deflection_factor

# That of an intermediate concrete moment frame. Only a special one has more.
_INTERMEDIATE_R = 5


def _clear_height(solved: SolvedBuilding, storey: int, place: Place) -> float:
    """Between the floors that hold the column, which may be several storeys apart beside a mezzanine."""
    held = [level for level, depths in enumerate(solved.frame.beam_depths) if place in depths]
    below = max((level for level in held if level <= storey), default=0)
    above = min((level for level in held if level > storey), default=storey + 1)
    return solved.frame.levels[above] - solved.frame.levels[below] - solved.frame.beam_depths[above].get(place, 0.0)


def _spans(storey: Storey) -> Iterator[Span]:
    """One for each beam. It runs on where the column or the beam that would carry it is left out."""
    columns, plan = dict(storey.columns), storey.plan
    # The beam that starts, and the one that ends, at each place on each line.
    starting, ending = ({(each.role, *each.line[:2], each.line[end]): each for each in plan.beams} for end in (2, 3))

    def is_carried(beam: Beam, distance: float) -> bool:
        if beam.role == "main":
            return beam.line.place(distance) in columns
        across = (gap.line for gap in plan.gaps if gap.line.along != beam.line.along)
        return not any(line.at == distance and line.start < beam.line.at < line.end for line in across)

    def end_of(beam: Beam, side: int) -> tuple[float, str]:
        while True:
            distance = beam.line[2 + side]
            beyond = (starting if side else ending).get((beam.role, *beam.line[:2], distance))
            if is_carried(beam, distance):
                return distance, "continuous" if beyond and not (beam.hinged or beyond.hinged) else "pinned"
            if not beyond:
                crossing = ("main", 1 - beam.line.along, distance, beam.line.at)
                return distance, "pinned" if crossing in starting and crossing in ending else "free"
            beam = beyond

    for beam in plan.beams:
        (start, first), (end, last) = end_of(beam, 0), end_of(beam, 1)
        met = (columns[place] for place in map(beam.line.place, (start, end)) if place in columns)
        length, ends = 1e3 * (end - start), (first, last)
        clear = length - 1e3 * sum(column.depth if beam.line.along == X else column.width for column in met) / 2
        if beam.role == "cantilever" or "free" in ends:
            yield Span(clear, clear, "cantilever")
        else:
            yield Span(length, clear, CONTINUOUS[ends.count("continuous")])


def _gravity_shears(solved: SolvedBuilding) -> Floats:
    solution = solved.solution
    points, factors = solution.segments.sampled(1), (("D", 1.2), ("L", 1.0))
    shears = solution.combined(each for each in factors if each[0] in solution.cases).forces(points)[:, V2]
    starts = np.flatnonzero(np.diff(solution.segments.member[points.segment], prepend=-1))
    return np.asarray(np.maximum.reduceat(shears, starts) - np.minimum.reduceat(shears, starts)) / 2


def building_members(sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]) -> Members:
    rows, shears = rows_of(sheet, "sections"), _gravity_shears(solved).tolist()
    sides = {row["name"]: {key: row[key] for key in row.given("b", "h", "diameter")} for row in rows}
    indices = stability_indices(solved, directions, sheet["SDS"]).tolist() if directions else None
    members, special = {}, bool(directions) and sheet["R"] > _INTERMEDIATE_R
    for at, storey in enumerate(solved.building.storeys):
        for place, profile in storey.columns:
            name, own, clear = (
                solved.building.grid.name(place),
                sides[profile.name],
                1e3 * _clear_height(solved, at, place),
            )
            spans, Q = [Span(clear, clear, "continuous")], indices[at] if indices else 0.0
            members[name, storey.name] = Modelled(name, own, spans, Q=Q, in_special_frame=special and bool(own))
        for beam, span, member in zip(storey.plan.beams, _spans(storey), solved.frame.beams[at], strict=True):
            own = sides[beam.profile.name]
            in_frame = special and bool(own) and beam.role == "main"
            members[beam.name, storey.name] = Modelled(
                beam.name, own, [span], Vg=shears[member], in_special_frame=in_frame
            )
    return members


def earthquake_settings(sheet: Sheet, amplified: bool = False) -> Settings:
    """`amplified` is for the drifts of the edges, which hold the scale and P-delta already."""
    if "SDS" not in sheet:
        return Settings()
    same = {name: sheet[name] for name in ("Ie", "analysis")} | {"moment_frame": True}
    least = {name: sheet[name] for name in ("KDS", "S1") if name in sheet}
    least["Cd"] = frame_deflection_factor(sheet["R"])
    if sheet["sets_rho"]:
        least["rho"] = 1.3
    for axis in () if amplified else AXES:
        least[f"drift_scale_{axis}"] = sheet[f"drift_scale_{axis}"]
        if sheet[f"theta_{axis}"] > 0.10:
            least[f"theta_{axis}"] = sheet[f"theta_{axis}"]
    return Settings(same, least, {} if amplified else {"at_edges": sheet["at_edges"]})
