"""A member's section and length: those that the model gives a design, and whether typed ones agree with it."""

from collections.abc import Collection, Iterator, Sequence

from calcgen.data.modelled import Modelled, Span
from calcgen.engine.numbers import format_number
from calcgen.library.agreement.design import Design, Doubt
from calcgen.library.concrete.beam.inputs import SUPPORTS
from calcgen.library.module import Module

_SIDES = ("b", "h", "diameter")
# The shares by which a side, an area and a clear length may be off.
_SIDE, _AREA, _LENGTH = 0.05, 0.02, 0.1
# An input, its value in mm or as a word, and its source for the report.
Taken = tuple[str, float | str, str]


def _beam_span(spans: dict[Span, str]) -> Iterator[Taken]:
    """The longest span with the support that needs most depth. Cantilevers count only where there is nothing else."""
    between = [span for span in spans if span.support != "cantilever"] or list(spans)
    longest, weakest = max(between), max(between, key=lambda span: span.length / SUPPORTS[span.support].span_to_depth)
    yield "span", longest.length, f"bentang {'terpanjang ' * (len(spans) > 1)}dalam model, batang {spans[longest]}"
    yield "support", weakest.support, f"menurut model, batang {spans[weakest]}"


def from_model(module: Module, members: Sequence[Modelled], typed: Collection[str]) -> Iterator[Taken]:
    """What the model can say of a concrete member, whether or not it is typed."""
    names, sides = {spec.name for spec in module.inputs}, members[0].sides
    if not module.name.startswith("concrete.") or "b" not in names:
        return
    if all(each.sides == sides for each in members) and {*_SIDES} & {*typed} <= sides.keys() <= names:
        yield from ((side, size, "penampang dalam model") for side, size in sides.items())
    spans = {span: each.name for each in reversed(members) for span in each.spans}
    if not all(span.support for span in spans):
        return
    # A long span widens a flange, so it is not on the safe side there.
    if module.name == "concrete.beam" and "hf" not in typed:
        yield from _beam_span(spans)
    elif module.name == "concrete.column":
        yield "lu", max(spans).length, f"panjang bebas terbesar dalam model, batang {spans[max(spans)]}"


def _of_section(design: Design) -> Iterator[Doubt]:
    sheet, is_mixed = design.sheet, len(design.rows.among("section")) > 1
    own = {side: sheet[side] for side in _SIDES if side in sheet}
    area = sheet.get("Ag", 0) if design.takes("length") else 0
    for name, sides, analysed in ((each.name, each.sides, each.area) for each in design.rows.members):
        if area and analysed and abs(area / analysed - 1) > _AREA:
            size = f"seluas {format_number(round(analysed))} mm²"
            message = f"this section has {area:.0f} mm2, but '{name}' was analysed with {analysed:.0f} mm2"
        elif sides and any(abs(size - sides.get(side, 0)) > _SIDE * sides.get(side, 0) for side, size in own.items()):
            size = f"berukuran {' × '.join(map(format_number, sides.values()))} mm"
            listed = " and ".join(f"{side} = {size:g} mm" for side, size in sides.items())
            message = f"these forces are those of a section with {listed}"
        else:
            continue
        fix = "choose one 'section' under 'where'" if is_mixed else "give both calcs the same section"
        yield Doubt(f"Penampang ini berbeda dari penampang yang dianalisis, yang {size}.", message, fix)
        return


def is_too_long(design: Design, name: str, clear: float) -> bool:
    return name in design.sheet and design.sheet.number(name, "mm") > (1 + _LENGTH) * clear


def _of_lengths(design: Design) -> Iterator[Doubt]:
    """A short length hides slenderness and deflection. In a special frame, a long one lowers the design shear."""
    sheet, longest = design.sheet, max(span.clear for each in design.rows.members for span in each.spans)
    names = ("lu", "ln") if design.is_special else ("lu", "lu_y", "span")
    for name in (name for name in names if name in sheet and name not in design.filled):
        too_long, too_short = is_too_long(design, name, longest), sheet.number(name, "mm") < (1 - _LENGTH) * longest
        if too_long if design.is_special else too_short:
            clear = f"{format_number(round(longest))} mm"
            finding = f"{sheet.values[name].label} tidak sesuai dengan panjang bersih dalam model, yaitu {clear}."
            message = f"'{name}' is well {'above' if too_long else 'below'} the clear length in the model"
            yield Doubt(finding, message, f"write {name}: {longest:.0f} mm, or choose other members")


def doubts(design: Design) -> Iterator[Doubt]:
    yield from _of_section(design)
    # A plane model gives only a lower bound on a clear length.
    if design.rows.table.has("story") or not design.is_special:
        yield from _of_lengths(design)
