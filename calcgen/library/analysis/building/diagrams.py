"""The elevations of a building's frames: their members, loads, forces and deflected shapes."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from calcgen.analysis.building.frame import BASE
from calcgen.analysis.building.loadings import EQUIVALENT
from calcgen.analysis.building.parts import AXES, X, Y
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.model import M3
from calcgen.analysis.results import STATIC, STRENGTH, Combination, Results, linear_results
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.analysis.frames.deflection import deflected_shape
from calcgen.figures.analysis.frames.elevation import Elevation, Gridlines
from calcgen.figures.analysis.frames.forces import force_diagram
from calcgen.figures.analysis.frames.loads import loads_drawing
from calcgen.figures.analysis.frames.numbered import numbered_model
from calcgen.figures.analysis.frames.ordinates import AXIAL, MOMENT, SHEAR, Ordinates
from calcgen.library.analysis.building.frame_loads import beam_loads
from calcgen.library.analysis.building.lateral import Direction
from calcgen.library.analysis.building.reading.choosing import Chooser
from calcgen.library.analysis.drawings import SHEAR_SIGN, explain_sides, show_diagram
from calcgen.library.analysis.rows import Named, Row

_GRAVITY = {"D": "mati", "L": "hidup"}


class GridFrame(NamedTuple):
    """The members on one grid line, which runs along X or Y."""

    name: str
    along: int
    members: list[int]


def _frames(solved: SolvedBuilding) -> dict[tuple[int, float], GridFrame]:
    """Of each grid line that has members, by its axis and its other coordinate."""
    grid, elements, found = solved.building.grid, solved.solution.elements, {}
    first = elements.places[elements.ends[elements.first_of[:-1], 0]]
    last = elements.places[elements.ends[elements.first_of[1:] - 1, 1]]
    for along, across, names, places in ((X, Y, grid.y_names, grid.ys), (Y, X, grid.x_names, grid.xs)):
        for name, place in zip(names, places, strict=True):
            if members := np.flatnonzero((first[:, across] == place) & (last[:, across] == place)).tolist():
                found[along, place] = GridFrame(name, along, members)
    return found


def named_frames(sheet: Sheet, solved: SolvedBuilding) -> list[GridFrame]:
    """Those that the user asked for, if any."""
    frames, chooser = _frames(solved), Chooser(solved.building.grid, Named("storey"))
    lines = {chooser.line(name, Row({}, "frames")): name for name in sheet.get("frames", ())}
    for name in (name for line, name in lines.items() if line not in frames):
        raise CalcError(f"the grid line '{name}' has no column or beam to draw", "name another line", about="frames")
    return [frames[line] for line in lines]


def _most_bent(solved: SolvedBuilding, results: Results) -> list[GridFrame]:
    """In each direction, the frame with the greatest factored moment in a beam."""
    rows, members = results.forces, solved.solution.model.members
    is_factored = np.array([each.kind == STRENGTH for each in results.loadings])[rows.loading]
    starts = np.searchsorted(rows.subject, np.arange(len(members)))
    moments = np.maximum.reduceat(np.abs(rows.values[:, M3]) * is_factored, starts).round(3)
    moments *= [each.kind == "beam" for each in members]
    by_axis = ([each for each in _frames(solved).values() if each.along == axis] for axis in AXES)
    return [max(frames, key=lambda frame: moments[frame.members].max()) for frames in by_axis if frames]


def _elevation(solved: SolvedBuilding, frame: GridFrame, compact: bool) -> Elevation:
    grid, names = solved.building.grid, [BASE, *(storey.name for storey in solved.building.storeys)]
    lines = zip(*((grid.x_names, grid.xs) if frame.along == X else (grid.y_names, grid.ys)), strict=True)
    levels = list(zip(names, solved.frame.levels, strict=True))
    return Elevation(solved.solution, frame.members, frame.along, Gridlines(dict(lines), levels), compact)


def _floor_forces(view: Elevation, solved: SolvedBuilding, forces: Sequence[float]) -> Iterator[tuple[int, float]]:
    """Each on the first node of its floor, if this frame reaches that floor."""
    for nodes, force in zip(solved.frame.nodes_at[1:], forces, strict=True):
        if force and (own := [node for node in nodes.values() if node in view.places]):
            yield min(own, key=lambda node: view.places[node].real), force


def _show_frame(
    sheet: Sheet, solved: SolvedBuilding, results: Results, frame: GridFrame, direction: Direction | None, asked: bool
) -> None:
    solution, title = solved.solution, f"portal as {frame.name}"
    view, roomy = (_elevation(solved, frame, compact) for compact in (True, False))
    sheet.figure(f"Model {title}", partial(numbered_model, view))
    gravity = [case for case in _GRAVITY if case in solution.cases]
    for case in gravity:
        if loads := beam_loads(solution, frame.members, case):
            sheet.figure(f"Beban {_GRAVITY[case]} pada {title}", partial(loads_drawing, view, loads))
    service = Combination(" + ".join(gravity), tuple((case, 1.0) for case in gravity), STATIC)
    if beams := [at for at in frame.members if solution.model.members[at].kind == "beam"]:
        bent = Ordinates(roomy, linear_results(solution, (service,)), [0])
        caption = f"Diagram momen balok {title} akibat beban {service.name} (kNm)"
        sheet.figure(caption, partial(force_diagram, bent, MOMENT, beams))
    cause = f"gempa statik {EQUIVALENT[frame.along]}" if direction else f"beban {service.name}"

    def deflected() -> str:
        if direction:
            return deflected_shape(
                view, direction.shaking.static, _floor_forces(view, solved, direction.shaking.forces)
            )
        return deflected_shape(view, solution.combined(service.factors))

    sheet.figure(f"Bentuk terdeformasi {title} akibat {cause}", deflected)
    if direction and asked:
        case = EQUIVALENT[frame.along]
        alone = Ordinates(roomy, results, [at for at, each in enumerate(results.loadings) if each.case == case])
        show_diagram(sheet, alone, MOMENT, f"Diagram {{}} {title} akibat gempa statik {case}")
    # Moments and a beam's shears have two rows of labels in each storey, so they need the taller view.
    low, tall = (Ordinates(each, results, results.of_kind(STRENGTH)) for each in (view, roomy))
    caption = f"Selubung {{}} {title} akibat kombinasi ultimit"
    show_diagram(sheet, tall, MOMENT, caption)
    show_diagram(sheet, tall, SHEAR, caption, of_columns=low)
    show_diagram(sheet, low, AXIAL, caption)


def show_frames(
    sheet: Sheet, solved: SolvedBuilding, results: Results, directions: Sequence[Direction], asked: Sequence[GridFrame]
) -> None:
    choice = "yang dipilih perencana" if asked else "dengan momen balok terfaktor terbesar pada setiap arah"
    sheet.note(
        f"Gambar berikut menampilkan portal {choice}. Semua nilai berasal dari analisis tiga dimensi, dan hanya "
        "komponen pada bidang portal yang digambar: kolom melentur oleh {$M3} pada portal arah X, dan oleh {$M2} pada "
        f"portal arah Y. {explain_sides(has_columns=True)} {SHEAR_SIGN} Gaya aksial positif berarti tarik. "
        "Skala mendatar dan skala tegak gambar dapat berbeda."
    )
    others = " dan ".join(case for case in solved.solution.cases if case not in _GRAVITY)
    sheet.note(
        "Gambar beban memuat beban pada balok portal, termasuk berat sendirinya. Gaya dari balok anak dan balok "
        "melintang lainnya digambar sebagai beban terpusat. Berat kolom dan gaya dari balok yang bertumpu langsung "
        "pada kolom ikut dihitung, tetapi tidak digambar." + f" Demikian pula beban pada kasus {others}." * bool(others)
    )
    if directions:
        sheet.note(
            "Panah pada bentuk terdeformasi adalah gaya gempa statik untuk seluruh lantai, yang bekerja di pusat massa "
            "dan dipikul bersama oleh semua portal. Hasil akibat gaya itu bersifat elastik, tanpa torsi tak terduga "
            "dan tanpa faktor redundansi. Selubung gaya dalam memakai gempa rencana, sebagaimana tercantum dalam "
            "kombinasi beban."
        )
    for frame in asked or _most_bent(solved, results):
        with sheet.section(f"Portal as {frame.name} (arah {'XY'[frame.along]})"):
            _show_frame(sheet, solved, results, frame, directions[frame.along] if directions else None, bool(asked))
