"""The figures in the chapter of a plane model."""

from collections.abc import Iterable, Sequence
from functools import partial

from calcgen.analysis.model import Model
from calcgen.analysis.results import STATIC, STRENGTH, Combination, Results
from calcgen.analysis.solution import Solution
from calcgen.engine.sheet import Sheet
from calcgen.figures.analysis.deflection import deflected_shape
from calcgen.figures.analysis.elevation import Elevation
from calcgen.figures.analysis.forces import bar_forces, force_diagram
from calcgen.figures.analysis.loads import loads_drawing
from calcgen.figures.analysis.numbered import numbered_model
from calcgen.figures.analysis.ordinates import AXIAL, MOMENT, SHEAR, Ordinates

FORCES = {MOMENT: ("momen", "kNm"), SHEAR: ("gaya geser", "kN"), AXIAL: ("gaya aksial", "kN")}
MOST_LOAD_FIGURES, MOST_CASE_DIAGRAMS = 6, 4
# A frame with more members has one diagram for its beams and one for its columns.
_FEW_MEMBERS = 7


def explain_sides(has_columns: bool) -> str:
    return (
        f"Pada diagram, nilai positif digambar di bawah balok{' atau di kiri kolom' * has_columns}, sehingga momen "
        "selalu berada pada sisi tarik."
    )


def show_model(sheet: Sheet, solution: Solution, caption: str = "Model struktur") -> None:
    sheet.figure(caption, partial(numbered_model, Elevation(solution)))


def _first(sheet: Sheet, cases: Sequence[str], most: int, what: str) -> Sequence[str]:
    if len(cases) > most:
        sheet.note(f"{what} hanya digambar untuk {most} kasus beban pertama.")
    return cases[:most]


def show_loads(sheet: Sheet, solution: Solution, cases: Iterable[Combination], loaded: Model | None = None) -> None:
    """Each of `cases` is a sum of the model's own. `loaded` has the loads to draw, if they are not all of them."""
    model, view, figures = loaded or solution.model, Elevation(solution), {}
    for case in cases:
        own = dict(case.factors)
        on_members = [load for load in model.span_loads if load.case in own]
        at_nodes = [load for load in model.node_loads if load.case in own]
        if on_members or at_nodes:
            figures[case.name] = partial(loads_drawing, view, on_members, at_nodes)
    for name in _first(sheet, list(figures), MOST_LOAD_FIGURES, "Beban"):
        sheet.figure(f"Beban pada kasus {name}", figures[name])


def show_diagram(sheet: Sheet, ordinates: Ordinates, force: int, caption: str) -> None:
    """`caption` has {} for the name of the force. A diagram that is all zero is left out."""
    (name, unit), sticks = FORCES[force], ordinates.view.sticks
    groups = {"": list(sticks)}
    if force != AXIAL and len(sticks) > _FEW_MEMBERS:
        parts = {" balok": False, " kolom": True}
        groups = {noun: [at for at in sticks if sticks[at].is_upright == upright] for noun, upright in parts.items()}
        groups = groups if all(groups.values()) else {"": list(sticks)}
    for noun, members in groups.items():
        if ordinates.acts(force, members):
            title = f"{caption.replace('{}', name + noun, 1)} ({unit})"
            sheet.figure(title, partial(force_diagram, ordinates, force, members))


def is_truss(model: Model) -> bool:
    return len(model.members) > 1 and all(all(member.hinges) for member in model.members)


def show_forces(sheet: Sheet, results: Results) -> None:
    """The envelope of the strength combinations, after the main diagram of each case. Without it, all of each case."""
    model, view, strength = results.solution.model, Elevation(results.solution), results.of_kind(STRENGTH)
    cases = {results.loadings[at].case: at for at in results.of_kind(STATIC)}
    bends = any(member.kind != "bar" for member in model.members)
    every = list(FORCES) if bends else [AXIAL]

    def show(loadings: Sequence[int], forces: Sequence[int], caption: str) -> None:
        ordinates = Ordinates(view, results, loadings)
        for force in forces:
            if force != AXIAL or not is_truss(model):
                show_diagram(sheet, ordinates, force, caption)
            elif ordinates.acts(AXIAL, view.members):
                sheet.figure(f"{caption.replace('{}', 'gaya batang', 1)} (kN)", partial(bar_forces, ordinates))

    main = [AXIAL] if is_truss(model) else [MOMENT]
    for case in _first(sheet, list(cases), MOST_CASE_DIAGRAMS, "Diagram tiap kasus"):
        show([cases[case]], main if strength else every, f"Diagram {{}} akibat kasus {case}")
    if len(strength) == 1:
        show(strength, every, f"Diagram {{}} akibat kombinasi {results.loadings[strength[0]].case}")
    elif strength:
        show(strength, every, "Selubung {} akibat kombinasi ultimit")


def show_deflection(sheet: Sheet, solution: Solution, loading: Combination) -> None:
    def draw() -> str:
        return deflected_shape(Elevation(solution), solution.combined(loading.factors))

    sheet.figure(f"Bentuk terdeformasi akibat {named(loading)}", draw)


def named(loading: Combination) -> str:
    """Such as "kombinasi S2, pola 3"."""
    noun = "kasus" if loading.kind == STATIC else "kombinasi"
    return f"{noun} {loading.name}" + f", {loading.step}" * bool(loading.step)
