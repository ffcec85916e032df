"""Whether a seismic check or a foundation has the earthquake of the building whose table it reads."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Any

from calcgen.engine.sheet import Sheet
from calcgen.library.agreement.design import ROUNDING, Doubt

if TYPE_CHECKING:
    from calcgen.data.table import DataTable

COMPARED = ("seismic.", "foundation.")
_LATERAL_ACTIONS = {"Mx", "My", "Hx", "Hy", "M", "Hs"}


def _is_below(value: Any, other: Any) -> bool:
    return bool(value < other if isinstance(other, str | bool) else value < (1 - ROUNDING) * other)


def _of_settings(table: "DataTable", sheet: Sheet) -> Iterator[Doubt]:
    same, least, most = table.settings
    for name, analysed in {**same, **least, **most}.items():
        if name not in sheet:
            continue
        if (name not in most and _is_below(sheet[name], analysed)) or (
            name not in least and _is_below(analysed, sheet[name])
        ):
            shown = f"{analysed:.3g}" if isinstance(analysed, float) else analysed
            shown = str(analysed).lower() if isinstance(analysed, bool) else shown
            finding = f"{sheet.values[name].label} tidak sesuai dengan analisis yang hasilnya dipakai di sini."
            fix = f"write {name}: {shown}, or correct the analysis"
            yield Doubt(finding, f"'{name}' does not suit the analysis that gives {table.shown}", fix)


def doubts(table: "DataTable", sheet: Sheet, module: str, typed: Collection[str]) -> Iterator[Doubt]:
    if module.startswith("seismic."):
        yield from _of_settings(table, sheet)
    is_shaken = table.has("FZ") and table.find("case", "Ex")
    if module.startswith("foundation.") and is_shaken and _LATERAL_ACTIONS.isdisjoint(typed):
        finding = "Gedung ini memikul gempa, tetapi momen dan gaya mendatar akibat gempa tidak ditinjau di sini."
        fix = "take its moments and horizontal forces from the service combinations, and allow for their greater FZ"
        yield Doubt(finding, "this foundation leaves out the building's earthquake", fix)
