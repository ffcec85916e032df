"""What a footing's sheet gives to its drawing and to the recap."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.figures.canvas import Point
from calcgen.figures.footing import Footing, footing_sketch
from calcgen.library.foundation.footing import actions, pressure
from calcgen.library.foundation.footing.axes import ACROSS
from calcgen.library.foundation.footing.strength import long_axis


def bar_lines(sheet: Sheet) -> list[str]:
    if "As_x" not in sheet.values:
        return []
    lines = {axis: f"Arah {axis} {sheet[f'bars_{axis}']}" for axis in ACROSS}
    if "As_outer" in sheet.values:
        lines[ACROSS[long_axis(sheet)]] += f" (jalur tengah), {sheet['bars_outer']} (jalur tepi)"
    for axis in ACROSS:
        if f"ldh_{axis}" in sheet or (axis != long_axis(sheet) and "ldh_outer" in sheet):
            lines[axis] += ", berkait"
    if "As_top" in sheet.values:
        lines["top"] = f"Atas {sheet['bars_top']} dua arah" + (", berkait" if "ldh_top" in sheet else "")
    if "dowels" in sheet and "lap_dowel" in sheet:
        lines["dowels"] = f"Stek {sheet['dowels']} berkait, {sheet['lap_dowel']:.0f} mm di atas telapak"
    return list(lines.values())


def _pressures(sheet: Sheet, axis: str) -> tuple[list[Point], list[Point]]:
    """In mm and kPa: the area in contact if the base lifts, and the pressure along the loaded edge."""
    if "q_max" not in sheet.values:
        return [], []
    plane, x, y = pressure.plane_of(sheet, "Q"), sheet["Bx"] / 2, sheet["By"] / 2
    contact = [(1000 * u, 1000 * v) for u, v in plane.contact((-x, -y), (x, y))] if "A_contact" in sheet else []
    half, low, high = 1000 * (x if axis == "x" else y), plane.at((-x, y) if axis == "x" else (x, -y)), plane.at((x, y))
    start = (-half, low) if low >= 0 else (half - 2 * half * high / (high - low), 0.0)
    return contact, [start, (half, high)]


def draw_footing(sheet: Sheet) -> None:
    axis = max((long_axis(sheet), *ACROSS), key=lambda each: sheet.get(f"e{each}", 0) / sheet[f"B{each}"])
    contact, pressures = _pressures(sheet, axis)
    sides = (1000 * sheet["Bx"], 1000 * sheet["By"])
    lines = bar_lines(sheet)
    footing = Footing(
        sides=sides,
        column=(sheet["cx"], sheet["cy"]),
        thickness=sheet["h"],
        depth=1000 * sheet["depth"],
        cover=sheet["cover"],
        axis="xy".index(axis),
        perimeter=(sheet["bx"], sheet["by"]) if actions.punches(sheet) else None,
        band=min(sides) if "As_outer" in sheet.values else None,
        spacing=sheet[f"s_{ACROSS[axis]}"] if lines else None,
        legend=[f"Tulangan {line[0].lower()}{line[1:]}" for line in lines],
        dowels=(sheet[f"z{axis}"], sheet["lap_dowel"]) if "dowels" in sheet and "lap_dowel" in sheet else None,
        contact=contact,
        pressures=pressures,
        peak=sheet.values.get("q_max"),
    )
    sheet.figure("Denah, potongan, dan tekanan tanah layan fondasi telapak", partial(footing_sketch, footing))
