"""Small ways of putting a value on a sheet: a default, a constant, a magnitude, an alias or a trial value."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Unpack

from calcgen.engine.sheet import Naming, Sheet, StepOptions
from calcgen.library.inputs import Choice, Input, Quantity


def optional(spec: Input) -> Input:
    return replace(spec, optional=True)


def supply(sheet: Sheet, spec: Input, data: float | str, source: str = "nilai bawaan") -> None:
    """List a value for an optional input that turns out to be needed, or that another input overrides."""
    unit = spec.unit if isinstance(spec, Quantity) else ""
    value = sheet.given(spec.name, data, source, label=spec.label, symbol=spec.symbol, unit=unit)
    if isinstance(spec, Choice):
        value.wording = spec.options[str(data)]


def default(sheet: Sheet, spec: Input, data: float | str) -> None:
    if spec.name not in sheet:
        supply(sheet, spec, data)


def constant(sheet: Sheet, name: str, number: float, remark: str = "", **options: Unpack[StepOptions]) -> None:
    """State a number that prints with just its own digits: 0,85 and not 0,8500."""
    naming = Naming(unit=options.get("unit", ""), label=options.get("label", ""), symbol=options.get("symbol", ""))
    sheet.state(name, number, remark, options.get("ref", ""), **naming).exact = True


def take_magnitude(sheet: Sheet, name: str, label: str) -> None:
    """Replace a negative force by its size, on the page."""
    if sheet[name] < 0:
        signed = sheet.alias(f"{name}_analisis", name)
        signed.symbol = (*signed.symbol[:-1], signed.symbol[-1]._replace(subscript="u,analisis", superscript=""))
        sheet.let(f"{name} = abs({signed.name})", unit=signed.unit.text, label=label, replaces=True)


def alias_given(part: Sheet, **sources: str) -> None:
    """Offer each source under the name of its keyword. A source that was left out is skipped."""
    for name, source in sources.items():
        if source in part:
            part.alias(name, source)


def first_passing(
    sheet: Sheet, name: str, numbers: Iterable[float], work: Callable[[Sheet], object], unit: str = ""
) -> float | None:
    """The first of the numbers with which, as the value `name`, no check of `work` fails. Nothing is printed."""
    for number in numbers:
        trial = sheet.trial()
        trial.keep(name, number, unit=unit)
        work(trial)
        if trial.ok:
            return number
    return None
