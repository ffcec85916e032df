"""Inputs and small steps that the load modules share."""

from typing import Any

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Flag, Quantity

SLOPE = Quantity("slope", "Kemiringan atap", "deg", symbol="alpha", optional=True, sign="non-negative", limits=(0, 80))
PRINT_TABLE = Flag(
    "print_table",
    "Tabel standar",
    help="false leaves out the standard's table",
    default="true",
    listed=False,
    standby=True,
)


def size(name: str, label: str, symbol: str, help: str, most: float = 50, **options: Any) -> Quantity:
    """A length in m, which is optional unless `options` says otherwise."""
    return Quantity(name, label, "m", help=help, symbol=symbol, usual=(0.2, most), **{"optional": True, **options})


def need(sheet: Sheet, purpose: str, *names: str) -> None:
    if missing := [name for name in names if name not in sheet]:
        raise CalcError(f"{purpose} needs '{missing[0]}'", f"add {' and '.join(missing)}")


def unused(sheet: Sheet, reason: str, *names: str) -> None:
    """Tell both the reader and the author that these inputs, if given, play no part."""
    for name in names:
        if name in sheet and not sheet.values[name].shared:
            label = sheet.value(name).label
            sheet.note(f"Data {label[:1].lower()}{label[1:]} tidak dipakai dalam perhitungan ini.")
            sheet.warn(f"'{name}' is not used {reason}", "remove it", about=name)
