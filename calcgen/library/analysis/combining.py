"""The load combinations of a plane model."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import product

from calcgen.analysis.results import SERVICE, STRENGTH, Combination
from calcgen.engine.numbers import format_number
from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.library.loads.combinations import service_combinations, strength_combinations
from calcgen.library.seismic.editions import SEISMIC

GRAVITY_CASES = ("D", "L", "Lr", "R")


def standard_combinations(cases: Collection[str]) -> list[Combination]:
    """Those of loads.combinations for the cases among D, L, Lr, R and W that act, with no two alike.

    Wind has a positive factor only, since each of its directions is a case of its own.
    """
    flags = Sheet()
    for flag, case in (("roof_live", "Lr"), ("rain", "R"), ("wind", "W")):
        flags.keep(flag, case in cases)

    def named(prefix: str, kind: str, rows: Iterable[Mapping[str, float]]) -> list[Combination]:
        acting = (tuple((case, float(f)) for case, f in row.items() if case in cases and f) for row in rows)
        distinct = dict.fromkeys(each for each in acting if each and all(factor > 0 for _, factor in each))
        # A case that acts alone needs only its greatest factor.
        alone = dict(sorted(each[0] for each in distinct if len(each) == 1))
        kept = (each for each in distinct if len(each) > 1 or each[0] in alone.items())
        return [Combination(f"{prefix}{number}", factors, kind) for number, factors in enumerate(kept, 1)]

    service = service_combinations(flags, SEISMIC.editions[0])
    return named("U", STRENGTH, strength_combinations(flags)) + named("S", SERVICE, service)


def in_steps(combination: Combination, alternatives: Mapping[str, Sequence[str]]) -> Iterator[Combination]:
    """One step for each choice among the cases that never act together, such as the directions of the wind."""
    factors = [factor for _, factor in combination.factors]
    choices = [alternatives.get(case, [case]) for case, _ in combination.factors]
    for cases in product(*choices):
        step = " + ".join(case for case, among in zip(cases, choices, strict=True) if len(among) > 1)
        yield combination._replace(factors=tuple(zip(cases, factors, strict=True)), step=step)


def written(factors: Iterable[tuple[str, float]]) -> str:
    """Such as "1,2 D + 1,6 L"."""
    terms = (
        f"{'−' if factor < 0 else '+'} " + f"{format_number(abs(factor))}\u00a0" * (abs(factor) != 1) + case
        for case, factor in factors
    )
    return " ".join(terms).removeprefix("+ ")


def tabulate_combinations(sheet: Sheet, combinations: Sequence[Combination], source: str = "") -> None:
    rows = [
        (each.name, "Ultimit" if each.kind == STRENGTH else "Layan", written(each.factors)) for each in combinations
    ]
    sheet.table("Kombinasi beban", [Column("Kombinasi"), Column("Jenis"), Column("Beban")], rows, source=source)
