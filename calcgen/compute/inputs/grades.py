"""A concrete's K grade (PBI 1971: a 150 mm cube, in kg/cm²) as the cylinder strength fc."""

import re
from collections.abc import Callable, Iterator

from calcgen.compute.from_data.selections import DataValue
from calcgen.data.cells import Cell, k_grade
from calcgen.engine.numbers import in_full
from calcgen.engine.records import Given
from calcgen.engine.sheet import Naming, Sheet
from calcgen.engine.units import convert
from calcgen.engine.values import Value
from calcgen.errors import CalcError
from calcgen.project.nodes import Scalar

CYLINDER_TO_CUBE = 0.83
_STRENGTH = re.compile(r"(?i)f_?c(?:_\w+|\d*|[ip])")


class GradeValue(DataValue):
    """Its `source` is the conversion."""


def lineage(value: Value | None) -> Iterator[Value]:
    """A value, then each that it was copied from."""
    while value is not None:
        yield value
        value = value.origin


def grade_of(name: str, typed: object, is_known: Callable[[str], bool], look_up: Callable[[str], Value]) -> int | None:
    """The grade that a concrete strength is given as: typed, or by the name of a text such as `mutu: K-250`."""
    if not isinstance(typed, Scalar) or not _STRENGTH.fullmatch(name):
        return None
    if isinstance(typed, Cell) or not is_known(typed):
        return k_grade(typed)
    text = None if typed == name else look_up(typed).data
    return k_grade(text) if isinstance(text, str) else None


def record_grade(sheet: Sheet, name: str, grade: int, source: str, naming: Naming) -> None:
    """The project's gravity chooses between the two customary factors, 0.0814 and 0.083."""
    if not 100 <= grade <= 1000:
        raise CalcError(f"K-{grade} is no grade of concrete", "give K-100 to K-1000, or the strength in MPa")
    factor, unit = round(sheet.gravity / 100, 10), naming.get("unit") or "MPa"
    strength = convert(CYLINDER_TO_CUBE * grade * factor, sheet.unit("MPa"), sheet.unit(unit))
    ratio, per_kg = (in_full(number).replace(".", ",") for number in (CYLINDER_TO_CUBE, factor))
    how = f"konversi K-{grade} dari kubus ke silinder: {ratio} × {grade} × {per_kg} MPa, dengan 1 kg/cm² = {per_kg} MPa"
    plain = sheet.keep(name, strength, **(naming | Naming(unit=unit)))
    value = sheet.values[name] = GradeValue.of(plain, how)
    sheet.records.append(Given(value, ", ".join(filter(None, [how, source]))))
