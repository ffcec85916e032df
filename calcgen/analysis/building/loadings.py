"""Every load case and combination of a building, as the loadings of its results."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from calcgen.analysis.building.earthquake import Shaking
from calcgen.analysis.building.pairing import Directions, Paired, Unsigned
from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.analysis.memory import remembered
from calcgen.analysis.results import (
    SERVICE,
    SPECTRUM,
    STATIC,
    Combination,
    Loading,
    Results,
    linear_loadings,
    plain_cases,
)
from calcgen.analysis.solution import Effect, Response

# For the earthquakes along X and Y: as the combinations take them, static, by spectrum, and their accidental torsion.
DESIGN, EQUIVALENT, MODAL, TORSION = ("Ex", "Ey"), ("EQx", "EQy"), ("RSx", "RSy"), ("Mtx", "Mty")
AXIAL_STEPS = {"tekan": -1, "tarik": 1}
TORSION_STEPS = {"+Mt": 1, "-Mt": -1}


class Earthquake(NamedTuple):
    """Along X and along Y. `factors` bring each to the level of design."""

    shakings: tuple[Shaking, ...]
    factors: tuple[float, ...]


def _constant(effect: Effect) -> Callable[[], Effect]:
    return lambda: effect


class _Loadings:
    def __init__(self, solved: SolvedBuilding, earthquake: Earthquake) -> None:
        self._earthquake = earthquake
        # Neighbouring combinations share their gravity loads.
        self._gravity = lru_cache(maxsize=1)(solved.solution.combined)
        is_modal = all(each.modal for each in earthquake.shakings)
        self._directions = Directions(*map(Unsigned, *earthquake)) if is_modal else None

    def cases(self) -> Iterator[Loading]:
        for axis, shaking in enumerate(self._earthquake.shakings):
            yield Loading(EQUIVALENT[axis], STATIC, _constant(shaking.static))
            if shaking.modal:
                yield Loading(MODAL[axis], SPECTRUM, _constant(shaking.modal))
            yield Loading(TORSION[axis], STATIC, _constant(shaking.torsion))
            if self._directions:
                yield Loading(DESIGN[axis], SPECTRUM, _constant(self._directions.each[axis]))
            else:
                yield from self.combined(Combination(DESIGN[axis], ((DESIGN[axis], 1.0),), STATIC))

    def combined(self, combination: Combination) -> Iterator[Loading]:
        factors = [dict(combination.factors).get(case, 0.0) for case in DESIGN]
        gravity = tuple(each for each in combination.factors if each[0] not in DESIGN)
        make = partial(Loading, combination.name, combination.kind)
        if not any(factors):
            yield make(partial(self._gravity, gravity))
        elif self._directions is None:
            for step, sense in TORSION_STEPS.items():
                yield make(partial(self._static, gravity, factors, sense), step)
        else:
            yield make(partial(self._paired, gravity, factors, 1), "", ("beam",), has_reactions=False)
            for step, axial in AXIAL_STEPS.items():
                yield make(partial(self._paired, gravity, factors, axial), step, ("column",), has_displacements=False)

    def _static(self, gravity: tuple[tuple[str, float], ...], factors: Sequence[float], sense: int) -> Response:
        total = self._gravity(gravity)
        for shaking, scale, factor in zip(*self._earthquake, factors, strict=True):
            total += shaking.static * (scale * factor) + shaking.torsion * (scale * abs(factor) * sense)
        return total

    def _paired(self, gravity: tuple[tuple[str, float], ...], factors: Sequence[float], axial: int) -> Paired:
        assert self._directions
        return Paired(self._gravity(gravity), self._directions, factors, axial)


@remembered
def building_results(
    solved: SolvedBuilding, combinations: tuple[Combination, ...], earthquake: Earthquake | None
) -> Results:
    """A service combination has reactions and displacements, but no member forces."""
    loadings = linear_loadings(solved.solution, plain_cases(solved.solution.model.cases))
    if earthquake:
        shaken = _Loadings(solved, earthquake)
        loadings += [*shaken.cases(), *(each for combination in combinations for each in shaken.combined(combination))]
    else:
        loadings += linear_loadings(solved.solution, combinations)
    return Results(solved.solution, [each._replace(members=()) if each.kind == SERVICE else each for each in loadings])
