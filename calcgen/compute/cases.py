"""Expands a calc's variants and grid into its cases."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from calcgen.compute.inputs.scalars import quantities
from calcgen.engine.evaluation.scope import Scope
from calcgen.engine.numbers import in_full
from calcgen.engine.records import Note
from calcgen.errors import CalcError, refusal
from calcgen.project.calc import Calc
from calcgen.project.nodes import Fields, Scalar, Source

MOST_CASES = 20_000
_OWN_KEYS = ("name", "grid", "expect", "forces", "")


@dataclass
class StudyCase:
    entries: dict[Scalar, Any]
    name: str
    expect: Mapping[Scalar, Scalar]
    # Ends the case's id.
    key: str = ""
    numbered: bool = False
    generic: bool = False
    typed_name: Scalar | None = None
    forces: Any = None
    # Names the row of a data file that the case is.
    note: Note | None = None
    # The keys that its row leaves empty.
    blank: Sequence[str] = ()


def _too_many() -> CalcError:
    return CalcError(f"this calc has over {MOST_CASES} cases", "use a coarser grid, or split it into several calcs")


def _axis(key: Scalar, node: Any, scope: Scope) -> Sequence[Any]:
    if isinstance(node, list) and node:
        return node
    if isinstance(node, Scalar):
        return [node]
    if not isinstance(node, Fields) or set(node) != {"from", "to", "step"}:
        fix = "write a list, or {from: 1 m, to: 3 m, step: 0.5 m}"
        raise refusal(key.where, f"the grid's '{key}' needs values", fix, key)
    (start, end, step), unit = quantities(scope, [node["from"], node["to"], node["step"]])
    if not step or (end - start) / step < 0:
        fix = "check from, to and the sign of step"
        raise refusal(key.where, f"the step of '{key}' never reaches its end", fix, key)
    if (end - start) / step >= MOST_CASES:
        raise _too_many()
    source, count = Source(key.source.name), math.floor((end - start) / step + 1e-9) + 1
    return [
        Scalar(f"{in_full(round(start + n * step, 12))} {unit.text}".strip(), source, key.line) for n in range(count)
    ]


def _part_of(variant: Fields, key: str) -> Mapping[Scalar, Any]:
    part = variant.get(key) or {}
    if not isinstance(part, dict) or (key == "expect" and not all(isinstance(each, Scalar) for each in part.values())):
        raise refusal(variant.where, f"'{key}' must be a mapping", "write {name: value}", key)
    return part


def count_cases(calc: Calc) -> int:
    """As far as the calc's own text tells."""
    count = 0
    for variant in calc.variants if isinstance(calc.variants, list) else [Fields({}, calc.where)]:
        if isinstance(variant, Fields):
            grid = {key: node for key, node in calc.grid.items() if variant.get(key) is None}
            grid |= _part_of(variant, "grid")
            count += math.prod(len(_axis(key, node, Scope())) for key, node in grid.items())
        if count > MOST_CASES:
            raise _too_many()
    return count


def expand(calc: Calc, variants: Any, scope: Scope) -> list[StudyCase]:
    if variants is not None and not (
        isinstance(variants, list) and variants and all(isinstance(each, Fields) for each in variants)
    ):
        raise CalcError(
            "'variants' must be a list of mappings, or a selection", "write each like: - {name: B1, b: 300 mm}"
        )
    cases: list[StudyCase] = []
    for variant in variants or [Fields({}, calc.where)]:
        entries = {key: node for key, node in variant.items() if key not in _OWN_KEYS and node is not None}
        grid = {key: node for key, node in calc.grid.items() if key not in entries} | dict(_part_of(variant, "grid"))
        axes = [_axis(key, node, scope) for key, node in grid.items()]
        if len(cases) + math.prod(map(len, axes)) > MOST_CASES:
            raise _too_many()
        words = [variant.get(key) for key in ("name", *calc.tags)]
        name = " ".join(word for word in words if isinstance(word, str) and (word is words[0] or word[:1].isalpha()))
        expect = {**calc.expect, **_part_of(variant, "expect")}
        shared = StudyCase({}, name, expect, forces=variant.get("forces"))
        shared.blank = [key for key, node in variant.items() if node is None and key not in _OWN_KEYS]
        shared.typed_name = words[0] if isinstance(words[0], Scalar) else None
        shared.note = variant[""] if isinstance(variant.get(""), Note) else None
        cases += [replace(shared, entries=entries | dict(zip(grid, point, strict=True))) for point in product(*axes)]
    keys = [re.sub(r"[^A-Za-z0-9]+", "_", case.name).strip("_") for case in cases]
    repeats = Counter(keys)
    for number, (case, key) in enumerate(zip(cases, keys, strict=True), 1):
        unique = key and repeats[key] == 1 and not key.isdigit()
        case.key, case.numbered = key if unique else str(number), not unique
        # An author may type a name such as "Kasus A", which says no more than the number does.
        case.generic = not case.name or (case.name + " " * case.numbered).startswith("Kasus ")
        case.name = case.name if unique else f"{case.name} kasus {number}" if case.name else f"Kasus {number}"
    return cases
