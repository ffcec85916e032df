"""The figures in the chapter of a plane model."""

from collections.abc import Iterable, Sequence
from functools import partial

from calcgen.analysis.model import Model
from calcgen.analysis.results import STATIC, STRENGTH, Combination, Results
from calcgen.analysis.solution import Solution
from calcgen.engine.records import Note
from calcgen.engine.sheet import Sheet
from calcgen.figures.analysis.frames.deflection import deflected_shape
from calcgen.figures.analysis.frames.elevation import Elevation
from calcgen.figures.analysis.frames.forces import UNITS, bar_forces, force_diagram
from calcgen.figures.analysis.frames.loads import loads_drawing
from calcgen.figures.analysis.frames.numbered import numbered_model
from calcgen.figures.analysis.frames.ordinates import AXIAL, MOMENT, SHEAR, Ordinates
from calcgen.library.analysis.combining import written
from calcgen.library.analysis.wording import listing

_FORCES = {MOMENT: "momen", SHEAR: "gaya geser", AXIAL: "gaya aksial"}
MOST_LOAD_FIGURES, MOST_CASE_DIAGRAMS = 6, 4
# A frame with more members has one diagram for its beams and one for its columns.
_FEW_MEMBERS = 7
_UNBROKEN = "\u00a0"
SHEAR_SIGN = "Gaya geser mengikuti tanda SAP2000, yaitu negatif di ujung kiri balok yang dibebani ke bawah."


def explain_sides(has_columns: bool) -> str:
    return (
        f"Pada diagram, nilai positif digambar di bawah balok{' atau di kiri kolom' * has_columns}, sehingga momen "
        "selalu berada pada sisi tarik."
    )


def show_model(sheet: Sheet, solution: Solution, caption: str = "Model struktur") -> None:
    sheet.figure(caption, partial(numbered_model, Elevation(solution)))


def show_loads(sheet: Sheet, solution: Solution, cases: Iterable[Combination], loaded: Model | None = None) -> None:
    """Each of `cases` is a sum of the model's own. `loaded` has the loads to draw, if they are not all of them."""
    model, view, figures = loaded or solution.model, Elevation(solution), {}
    for case in cases:
        own = dict(case.factors)
        on_members = [load for load in model.span_loads if load.case in own]
        at_nodes = [load for load in model.node_loads if load.case in own]
        if on_members or at_nodes:
            figures[case.name] = partial(loads_drawing, view, on_members, at_nodes)
    drawn = list(figures)[:MOST_LOAD_FIGURES]
    if len(drawn) < len(figures):
        sheet.records.append(Note([f"Beban hanya digambar untuk kasus {listing(drawn)}."]))
    for name in drawn:
        sheet.figure(f"Beban pada kasus {name}", figures[name])


def show_diagram(
    sheet: Sheet, ordinates: Ordinates, force: int, caption: str, of_columns: Ordinates | None = None
) -> None:
    """`caption` has {} for the name of the force. A diagram that is all zero is left out.

    `of_columns` has the same forces on another view, for a diagram that the columns have to themselves.
    """
    sticks = ordinates.view.sticks
    beams, columns = ([at for at in sticks if sticks[at].is_upright == upright] for upright in (False, True))
    groups = {"": (ordinates, list(sticks))}
    if force != AXIAL and len(sticks) > _FEW_MEMBERS and beams and columns:
        groups = {" balok": (ordinates, beams), " kolom": (of_columns or ordinates, columns)}
    for noun, (own, members) in groups.items():
        if own.acts(force, members):
            title = f"{caption.replace('{}', _FORCES[force] + noun, 1)} ({UNITS[force]})"
            sheet.figure(title, partial(force_diagram, own, force, members))


def is_truss(model: Model) -> bool:
    return len(model.members) > 1 and all(all(member.hinges) for member in model.members)


def _show(sheet: Sheet, results: Results, loadings: Sequence[int], forces: Sequence[int], caption: str) -> None:
    view = Elevation(results.solution)
    ordinates = Ordinates(view, results, loadings)
    for force in forces:
        if force != AXIAL or not is_truss(results.solution.model):
            show_diagram(sheet, ordinates, force, caption)
        elif ordinates.acts(AXIAL, view.members):
            sheet.figure(f"{caption.replace('{}', 'gaya batang', 1)} (kN)", partial(bar_forces, ordinates))


def show_cases(sheet: Sheet, results: Results, names: Sequence[str], forces: Sequence[int] = (AXIAL,)) -> None:
    cases = {results.loadings[at].case: at for at in results.of_kind(STATIC)}
    if len(names) < len(cases):
        sheet.records.append(Note([f"Diagram tiap kasus hanya digambar untuk {listing(names)}."]))
    for name in names:
        _show(sheet, results, [cases[name]], forces, f"Diagram {{}} akibat kasus {name}")


def show_forces(sheet: Sheet, results: Results) -> None:
    """The envelope of the strength combinations, after the main diagram of each case. Without it, all of each case."""
    model, strength = results.solution.model, results.of_kind(STRENGTH)
    cases = [results.loadings[at].case for at in results.of_kind(STATIC)]
    every = list(_FORCES) if any(member.kind != "bar" for member in model.members) else [AXIAL]
    main = [AXIAL] if is_truss(model) else [MOMENT]
    show_cases(sheet, results, cases[:MOST_CASE_DIAGRAMS], main if strength else every)
    if len(strength) == 1:
        _show(sheet, results, strength, every, f"Diagram {{}} akibat kombinasi {results.loadings[strength[0]].case}")
    elif strength:
        _show(sheet, results, strength, every, "Selubung {} akibat kombinasi ultimit")


def show_deflection(sheet: Sheet, solution: Solution, loading: Combination) -> None:
    def draw() -> str:
        return deflected_shape(Elevation(solution), solution.combined(loading.factors))

    sheet.figure(f"Bentuk terdeformasi akibat {named(loading)}", draw)


def named(loading: Combination) -> str:
    """Such as "kombinasi S2 dengan pola 3", or "kombinasi S2 (D + Lr-ki)" where the step is a choice of cases."""
    name = f"{'kasus' if loading.kind == STATIC else 'kombinasi'} {loading.name}"
    if any(case in loading.step.split() for case, _ in loading.factors):
        return f"{name} ({written(loading.factors).replace(' ', _UNBROKEN)})"
    return name + f" dengan {loading.step}" * bool(loading.step)
