"""The equivalent lateral forces on a building, along X and along Y."""

from collections.abc import Sequence

from calcgen.analysis.building.solved import SolvedBuilding
from calcgen.engine.records import Note, Record, Step, phrase_text
from calcgen.engine.sheet import Sheet
from calcgen.engine.symbols import read_symbol
from calcgen.library.analysis.wording import listing
from calcgen.library.seismic.base_shear.distribution import Floor, distribute
from calcgen.library.seismic.base_shear.procedure import doubt_inputs, period_limits, period_used, static_shear
from calcgen.library.seismic.editions import SeismicCode

_BOTH = ("x", "y")
# The steps that work the top floor as an example.
_EXAMPLE = ("Cvx", "Fx")


def _shorten(part: Sheet, before: Sequence[Record]) -> None:
    """Leaves out what the first direction has shown, and names the values that are the same."""
    notes = {phrase_text(each.phrase) for each in before if isinstance(each, Note)}
    values = {each.value.name: each.value.data for each in before if isinstance(each, Step)}
    same = [name for name, value in part.values.items() if name in values and value.data == values[name]]

    def is_repeated(record: Record) -> bool:
        if isinstance(record, Note):
            return phrase_text(record.phrase) in notes
        return isinstance(record, Step) and record.value.name in (*same, *_EXAMPLE)

    equal = listing([f"{{={name}}}" for name in same])
    opening = Note(part.phrase(f"Langkahnya sama dengan arah X. Nilai yang tidak berubah adalah {equal}."))
    part.records[:] = [opening, *(each for each in part.records if not is_repeated(each))]


def static_forces(sheet: Sheet, code: SeismicCode, solved: SolvedBuilding) -> list[tuple[float, ...]]:
    """Both directions are worked once, and printed once, where they come to the same period."""
    storeys, levels = solved.building.storeys, solved.frame.levels[1:]
    floors = [Floor(each.name, z, mass.weight) for each, z, mass in zip(storeys, levels, solved.masses, strict=True)]
    sheet.note(
        "Gaya geser dasar statik dihitung untuk {structure} setinggi {=hn}. Indeks x pada {$wx}, {$hx}, {$Fx}, dan "
        "{$Vx} menyatakan lantai yang ditinjau, bukan arah gempa."
    )
    period_limits(sheet, code)
    for name in _BOTH:
        part = sheet.trial()
        part.alias("Tc", f"T{name}")
        period_used(part)
        sheet.records += part.records
        used = sheet.values[f"T_{name}"] = part.values["T"]
        used.label += f" pada arah {name.upper()}"
        used.symbol = read_symbol(f"T_{name}")
    groups = [_BOTH] if sheet["T_x"] == sheet["T_y"] else [(name,) for name in _BOTH]
    before: list[Record] = []
    for names in groups:
        with sheet.part(names[0], f"Arah {' dan '.join(names).replace('x', 'X').replace('y', 'Y')}") as part:
            period = part.alias("T", f"T_{names[0]}")
            if names == _BOTH:
                period.symbol = read_symbol("T")
                part.note("Periode kedua arah sama, yaitu {=T}, sehingga gaya lateralnya juga sama.")
            static_shear(part, code)
            if names != _BOTH:
                # V with x alone is the shear of storey x.
                part.values["V"].symbol = read_symbol(f"V_st,{names[0]}")
            doubt_inputs(part)
            distribute(part, code, floors[::-1], with_chart=False)
            if before:
                _shorten(part, before)
            before = part.records
        for key, value in part.values.items():
            sheet.values.setdefault(f"{key}_{names[-1]}", value)
    return [sheet[f"Fx_{name}"][::-1] for name in _BOTH]
