"""Whether a design's forces are all that the analysis asks of it."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calcgen.data.cells import Cell
from calcgen.engine.numbers import format_number
from calcgen.library.agreement import bars, beams, columns, geometry
from calcgen.library.agreement.design import NO_FORCE, ROUNDING, Design, Doubt

if TYPE_CHECKING:
    from calcgen.data.selection import Selection


def leaves_out_worse(chosen: "Selection", whole: "Selection") -> bool:
    """Whether the other combinations reach beyond those chosen, in any force."""
    pairs = ((chosen.numbers(name), whole.numbers(name)) for name in ("P", "V2", "V3", "M2", "M3"))
    return any(max(every.max() - own.max(), own.min() - every.min()) > NO_FORCE for own, every in pairs)


def _typed_forces(design: Design, envelope: Mapping[str, Cell]) -> Iterator[tuple[str, str, float, float, str]]:
    """The name, label, typed size, analysed size and unit of each."""
    sheet, rows = design.sheet, design.rows
    for name, way in design.ways.items():
        if name in design.filled or way == "length":
            continue
        if way != "loads":
            found = envelope[way].value
            yield (
                name,
                sheet.values[name].label,
                abs(sheet.number(name, found.unit.text)),
                abs(found.data),
                found.unit.text,
            )
            continue
        pressed = max(load["Pu"].number for load in sheet[name])
        yield "Pu", "Gaya aksial terfaktor", pressed, -float(rows.numbers("P").min()), "kN"
        for key, column in (("Mux", "M3"), ("Muy", "M2")):
            typed = max((abs(load[key].number) for load in sheet[name] if key in load), default=0.0)
            yield key, f"Momen terhadap sumbu {key[-1]}", typed, rows.largest(column), "kNm"


def doubts(design: Design, envelope: Mapping[str, Cell]) -> Iterator[Doubt]:
    """`envelope` holds the analysis's value of each force that the module takes."""
    if design.rows.table.failed:
        finding = "Analisis yang menghasilkan gaya dalam ini tidak memenuhi syarat."
        yield Doubt(finding, "these forces come from an analysis that fails", "correct the analysis first")
    if not design.rows.strength:
        finding = "Gaya dalam ini tidak berasal dari kombinasi ultimit, sehingga belum terfaktor."
        fix = "leave out 'case' to take every strength combination; give the analysis 'combinations' if it has none"
        yield Doubt(finding, "these forces are not factored", fix)
    for name, label, typed, analysed, unit in _typed_forces(design, envelope):
        if round(analysed - typed, 2) > ROUNDING * abs(analysed):
            size = f"{format_number(round(analysed, 2))} {unit}"
            finding = f"{label} yang dipakai lebih kecil daripada hasil analisis, yaitu {size}."
            message = f"'{name}' is typed as {typed:.4g} {unit}, but the analysis gives {analysed:.4g} {unit}"
            yield Doubt(finding, message, "remove it, so that 'forces' fills it")
    kind = bars if any(map(design.takes, bars.AXIAL)) else columns if design.takes("loads") else beams
    yield from kind.doubts(design)
    yield from geometry.doubts(design)
