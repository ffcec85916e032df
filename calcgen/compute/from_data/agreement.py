"""Whether a calc's own inputs describe the structure that was analysed."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Any, cast

from calcgen.compute.from_data.analysed import Doubt
from calcgen.engine.numbers import format_number
from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet

if TYPE_CHECKING:
    from calcgen.data.computed import ComputedTable, Extent
    from calcgen.data.selection import Selection
    from calcgen.data.table import DataTable

SUITED_INPUTS = Rule("analysis_inputs", "Kesesuaian dengan analisis", "The inputs are those of the analysis.")
# The shares by which a typed value, a section's side and a clear length may be off.
_ROUNDING, _SIDE, _LENGTH = 0.01, 0.05, 0.1
# Up to this stability index a storey counts as braced, so a magnifier may fall short by as much.
BRACED = 0.05
# The least share of a beam's shear at the centre line that is left at the face of its column.
_AT_THE_FACE = 0.8
_LATERAL_ACTIONS = {"Mx", "My", "Hx", "Hy", "M", "Hs"}


def _is_off(own: Any, analysed: Any, only_below: bool) -> bool:
    if isinstance(analysed, str | bool):
        return bool(own < analysed if only_below else own != analysed)
    return bool((analysed - own if only_below else abs(analysed - own)) > _ROUNDING * analysed)


def _of_settings(table: "ComputedTable", sheet: Sheet) -> Iterator[Doubt]:
    for only_below, values in enumerate(table.settings):
        for name, analysed in values.items():
            if name in sheet and _is_off(sheet[name], analysed, bool(only_below)):
                shown = f"{analysed:.3g}" if isinstance(analysed, float) else str(analysed).replace("True", "true")
                finding = f"{sheet.values[name].label} tidak sesuai dengan analisis yang hasilnya dipakai di sini."
                fix = f"write {name}: {shown}, or correct the analysis"
                yield Doubt(finding, f"'{name}' does not suit the analysis that gives {table.shown}", fix)


def of_inputs(table: "DataTable", sheet: Sheet, module: str, typed: Collection[str]) -> Iterator[Doubt]:
    """`table` is one of an analysis, from which the calc's inputs select."""
    if module.startswith("seismic."):
        yield from _of_settings(cast("ComputedTable", table), sheet)
    is_shaken = table.has("FZ") and table.find("case", "Ex")
    if module.startswith("foundation.") and is_shaken and _LATERAL_ACTIONS.isdisjoint(typed):
        finding = "Gedung ini memikul gempa, tetapi momen dan gaya mendatar akibat gempa tidak ditinjau di sini."
        fix = "take its moments and horizontal forces from the service combinations, and allow for their greater FZ"
        yield Doubt(finding, "this foundation leaves out the building's earthquake", fix)


def _of_section(extents: list["Extent"], sheet: Sheet, is_mixed: bool) -> Iterator[Doubt]:
    own = {side: sheet[side] for side in ("b", "h", "diameter") if side in sheet}
    for sides in (each.sides for each in extents if each.sides):
        if any(abs(size - sides.get(side, 0)) > _SIDE * sides.get(side, 0) for side, size in own.items()):
            size = " × ".join(map(format_number, sides.values()))
            finding = f"Ukuran penampang ini berbeda dari penampang yang dianalisis, yaitu {size} mm."
            analysed = " and ".join(f"{side} = {size:g} mm" for side, size in sides.items())
            fix = "choose one 'section' under 'where'" if is_mixed else "give both calcs the same size"
            yield Doubt(finding, f"these forces are those of a section with {analysed}", fix)
            return


def _of_lengths(extents: list["Extent"], sheet: Sheet, is_special: bool) -> Iterator[Doubt]:
    """A short length hides slenderness and deflection. In a special frame, a long one lowers the design shear."""
    longest = max(each.clear for each in extents)
    names = ("lu", "ln") if is_special else ("lu", "lu_y", "span")
    for name in (name for name in names if name in sheet):
        length = sheet.number(name, "mm")
        too_long, too_short = length > (1 + _LENGTH) * longest, length < (1 - _LENGTH) * longest
        if too_long if is_special else too_short:
            clear = f"{format_number(round(longest))} mm"
            finding = f"{sheet.values[name].label} tidak sesuai dengan panjang bersih dalam model, yaitu {clear}."
            message = f"'{name}' is well {'above' if too_long else 'below'} the clear length in the model"
            yield Doubt(finding, message, f"write {name}: {longest:.0f} mm, or choose other members")


def _of_sway(Q: float, sheet: Sheet) -> Iterator[Doubt]:
    if "sway" in sheet and sheet.ok and (1 - Q) * sheet.get("delta_s", 1) < 1 - BRACED:
        index = format_number(round(Q, 3))
        finding = f"Menurut analisis, indeks stabilitas tingkat ini {index}, sehingga pembesaran momennya belum cukup."
        yield Doubt(finding, "this storey sways more than the design allows for", f"write sway: true and Q: {Q:.3f}")


def _of_gravity_shear(Vg: float, sheet: Sheet) -> Iterator[Doubt]:
    if "Vg" in sheet and sheet["Vg"] < _AT_THE_FACE * Vg:
        shear = f"{format_number(round(Vg, 1))} kN"
        finding = f"Gaya geser gravitasi yang dipakai jauh lebih kecil daripada hasil analisis, yaitu {shear}."
        fix = f"1.2 D + L gives {Vg:.1f} kN; raise Vg or qu, or choose other members"
        yield Doubt(finding, "this beam carries more gravity load than its design allows for", fix)


def extents_of(selection: "Selection") -> list["Extent"]:
    table = cast("ComputedTable", selection.table)
    members = selection.groups([name for name in ("member", "story") if table.has(name)]) if table.extents else ()
    return [table.extents[each.among("member")[0], "".join(each.among("story"))] for each in members]


def of_members(selection: "Selection", sheet: Sheet, is_special: bool) -> Iterator[Doubt]:
    if extents := extents_of(selection):
        yield from _of_section(extents, sheet, len(selection.among("section")) > 1)
        # A plane model gives only a lower bound on a clear length.
        if selection.table.has("story") or not is_special:
            yield from _of_lengths(extents, sheet, is_special)
        yield from _of_sway(max(each.Q for each in extents), sheet)
        yield from _of_gravity_shear(max(each.Vg for each in extents), sheet)
