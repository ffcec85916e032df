"""Doubts a value typed under a well-known name. The ranges are wide, since h may be a slab's or a tower's."""

from calcgen.compute.inputs.grades import lineage
from calcgen.engine.units import parse_unit
from calcgen.engine.values import Value
from calcgen.errors import CalcError, Location, Problems

_USUAL = {
    "fc": (5, 100, "MPa"),
    "fy": (150, 1000, "MPa"),
    "fyt": (150, 1000, "MPa"),
    "b": (10, 100_000, "mm"),
    "h": (10, 200_000, "mm"),
    "d": (3, 100_000, "mm"),
    "cover": (10, 150, "mm"),
}


def _doubt(value: Value) -> CalcError | None:
    if value.name not in _USUAL or not (value.is_number and value.exact and value.data):
        return None
    least, most, unit = _USUAL[value.name]
    usual = parse_unit(unit)
    if least <= value.data * value.unit.scale / usual.scale <= most or value.unit.dimension != usual.dimension:
        return None
    fix = f"check the number and its unit; {least} to {most} {unit} is usual"
    fix += f". For the grade, write K-{value.data:g}" * (value.name == "fc" and 100 < value.data <= 1000)
    return CalcError(f"{value.name} = {value.data:g} {value.unit.text} is unusual", fix)


def doubted_earlier(value: Value) -> bool:
    """Whether it is a copy of a value that has had its warning."""
    return any(map(_doubt, lineage(value.origin)))


def warn_if_implausible(value: Value, problems: Problems, where: Location, typed: str) -> None:
    if (doubt := _doubt(value)) and not doubted_earlier(value):
        problems.add(doubt.at(where, typed, "warning"))
