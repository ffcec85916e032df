"""What the calcs that read a building's tables must agree with: its members' sizes, and its earthquake."""

from collections.abc import Mapping, Sequence

import numpy as np

from calcgen.analysis.building.grid import Place
from calcgen.analysis.building.parts import Beam, Profile, Storey, X
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import V2, Floats
from calcgen.data.computed import Extent, Settings
from calcgen.engine.sheet import Sheet
from calcgen.library.analysis.building.lateral import AXES, Direction, stability_indices
from calcgen.library.analysis.rows import rows_of
from calcgen.library.seismic.system import frame_deflection_factor


def _clear_height(solved: SolvedBuilding, storey: int, place: Place) -> float:
    """Between the floors that hold the column, which may be several storeys apart beside a mezzanine."""
    held = [level for level, depths in enumerate(solved.frame.beam_depths) if place in depths]
    below = max((level for level in held if level <= storey), default=0)
    above = min((level for level in held if level > storey), default=storey + 1)
    return solved.frame.levels[above] - solved.frame.levels[below] - solved.frame.beam_depths[above].get(place, 0.0)


def _clear_span(beam: Beam, storey: Storey, columns: Mapping[Place, Profile]) -> float:
    """A beam of the grid runs on where a column is left out."""
    line, (start, end) = beam.line, beam.line[2:]
    if beam.role == "main" and not {line.place(start), line.place(end)} <= columns.keys():
        in_line = [each.line[2:] for each in storey.plan.beams if each.role == "main" and each.line[:2] == line[:2]]
        onwards, back = dict(in_line), {last: first for first, last in in_line}
        while line.place(start) not in columns and start in back:
            start = back[start]
        while line.place(end) not in columns and end in onwards:
            end = onwards[end]
    ends = (columns[place] for place in map(line.place, (start, end)) if place in columns)
    return end - start - sum(column.depth if line.along == X else column.width for column in ends) / 2


def _gravity_shears(solved: SolvedBuilding) -> Floats:
    solution = solved.solution
    points, factors = solution.segments.sampled(1), (("D", 1.2), ("L", 1.0))
    shears = solution.combined(each for each in factors if each[0] in solution.cases).forces(points)[:, V2]
    starts = np.flatnonzero(np.diff(solution.segments.member[points.segment], prepend=-1))
    return np.asarray(np.maximum.reduceat(shears, starts) - np.minimum.reduceat(shears, starts)) / 2


def member_extents(
    sheet: Sheet, solved: SolvedBuilding, directions: Sequence[Direction]
) -> dict[tuple[str, str], Extent]:
    extents, rows, shears = {}, rows_of(sheet, "sections"), _gravity_shears(solved)
    sides = {row["name"]: {key: row[key] for key in row.given("b", "h", "diameter")} for row in rows}
    indices = stability_indices(solved, directions, sheet["SDS"]).tolist() if directions else None
    for at, storey in enumerate(solved.building.storeys):
        columns = dict(storey.columns)
        for place, profile in storey.columns:
            extent = Extent(
                sides[profile.name], 1e3 * _clear_height(solved, at, place), indices[at] if indices else 0.0
            )
            extents[solved.building.grid.name(place), storey.name] = extent
        for beam, member in zip(storey.plan.beams, solved.frame.beams[at], strict=True):
            clear = 1e3 * _clear_span(beam, storey, columns)
            extents[beam.name, storey.name] = Extent(sides[beam.profile.name], clear, Vg=float(shears[member]))
    return extents


def earthquake_settings(sheet: Sheet, amplified: bool = False) -> Settings:
    """`amplified` is for drifts that hold the scale and P-delta already."""
    if "SDS" not in sheet:
        return Settings({}, {})
    same = {name: sheet[name] for name in ("Ie", "analysis")} | {"moment_frame": True}
    least = {name: sheet[name] for name in ("KDS", "S1") if name in sheet}
    least["Cd"] = frame_deflection_factor(sheet["R"])
    if sheet["sets_rho"]:
        least["rho"] = 1.3
    for axis in () if amplified else AXES:
        least[f"drift_scale_{axis}"] = sheet[f"drift_scale_{axis}"]
        if sheet[f"theta_{axis}"] > 0.10:
            least[f"theta_{axis}"] = sheet[f"theta_{axis}"]
    return Settings(same, least)
