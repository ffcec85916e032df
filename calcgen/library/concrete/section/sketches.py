"""Turns a designed beam into figures. A figure is drawn only if it is printed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcgen.engine.numbers import format_number
from calcgen.engine.sheet import Sheet
from calcgen.figures.concrete.sections import BarRow, BeamSection, Flange, Stirrup, sections_svg
from calcgen.figures.concrete.stress_block import Force, Ultimate
from calcgen.figures.lettering import equals
from calcgen.library.concrete.bars import read_layers
from calcgen.library.concrete.section.capacity import rows_at
from calcgen.library.concrete.section.layout import Face, centroid, offsets
from calcgen.library.concrete.section.strain import Section, Steel


def _rows(sheet: Sheet, section: BeamSection, face: Face) -> Iterator[BarRow]:
    if not face.layers:
        label = equals("A'_s" if face.compression else "A_s", sheet[f"As{face.suffix}"], "mm²")
        yield BarRow(0, 0, section.level(sheet[f"d{face.suffix}"]), label)
        return
    if face.lumped:
        # The layers keep their usual gaps, with their centroid at the depth that was given.
        centres, inwards = offsets(face.layers, 0), 1 if face.compression else -1
        depths = [sheet[f"d{face.suffix}"] + inwards * (centre - centroid(face.layers, centres)) for centre in centres]
    else:
        depths = face.depths(sheet)
    for layer, depth in zip(face.layers, depths, strict=True):
        yield BarRow(layer.number, layer.diameter, section.level(depth), str(layer))


def _stirrup(sheet: Sheet) -> Stirrup | None:
    if "stirrups" in sheet:
        return Stirrup(sheet["stirrup"], int(sheet["legs"]), sheet["stirrups"])
    if "cover" not in sheet:
        return None
    return Stirrup(sheet["stirrup"], int(sheet.get("legs_tie", 2)), f"Sengkang {format_number(sheet['stirrup'])} mm")


def side_rows(sheet: Sheet) -> list[BarRow]:
    """Any side bars, evenly between the corner bars. Only the middle pair has a label."""
    if "s_skin" not in sheet:
        return []
    edge = sheet["cover"] + sheet["stirrup"] if "cover" in sheet else sheet["h"] - sheet["d"]
    diameter, height = sheet["skin_bar"], sheet["h"] - 2 * edge
    gaps = max(math.ceil(height / sheet["s_skin"]), 2)
    label = {gaps // 2: f"{sheet['skin_bars']} tiap sisi"}
    return [BarRow(2, diameter, edge + height * gap / gaps, label.get(gap, "")) for gap in range(1, gaps)]


def beam_section(
    sheet: Sheet, faces: Sequence[Face], flanged: bool = False, hogging: bool = False, title: str = ""
) -> BeamSection:
    flange = Flange(sheet["bf"], sheet["hf"], sheet.get("flange") == "L") if flanged else None
    cover = sheet.get("cover")
    section = BeamSection(sheet["b"], sheet["h"], sheet["d"], (), cover, _stirrup(sheet), flange, hogging, title)
    return replace(section, rows=[row for face in faces for row in _rows(sheet, section, face)], sides=side_rows(sheet))


def draw_stirrups(sheet: Sheet, depth_given: bool) -> None:
    """The main bars are drawn only if their number is known."""
    faces = [Face(read_layers(sheet["bars"]), compression=False, lumped=depth_given)] if "bars" in sheet else []
    sheet.figure("Penampang dan sengkang balok", lambda: sections_svg(beam_section(sheet, faces)))


def _steel_forces(sheet: Sheet, section: Section, face: Face) -> Iterator[Force]:
    """Each force is positive in its own sense, as in the calculation."""
    c, sense = sheet["c"], 1 if face.compression else -1
    rows = rows_at(sheet, section, c, face.rows, face.compression)
    for index, row in enumerate(rows, 1):
        area, depth = sheet[f"As{row.suffix}"], sheet[f"d{row.suffix}"]
        force = area * (section.stress(depth, c) - section.block_stress * row.displaces)
        subscript = ",".join(["s"] * face.compression + [str(index)] * (len(rows) > 1))
        symbol = ("C" if face.compression else "T") + (f"_{subscript}" if subscript else "")
        yield Force(depth, force < 0, equals(symbol, sense * force / 1000, "kN"))


def ultimate_state(sheet: Sheet, faces: Sequence[Face], flanged: bool) -> Ultimate:
    """After `flexure`, with the same `flanged`."""
    steel = [Steel(sheet[f"As{row}"], sheet[f"d{row}"]) for face in faces for row in face.rows]
    section, a = Section.beam(sheet, steel, flanged), sheet["a"]
    web, overhang = section.block_stress * section.b * a, section.block_stress * section.overhang * min(a, section.hf)
    concrete = [("C_c", web, a), ("C_f", overhang, section.hf)] if "Cf" in sheet else [("C_c", web + overhang, a)]
    forces = [Force(depth / 2, False, equals(symbol, force / 1000, "kN")) for symbol, force, depth in concrete]
    forces += [force for face in faces for force in _steel_forces(sheet, section, face)]
    outermost = sheet[f"d{faces[0].rows[0]}"]
    return Ultimate(sheet["c"], a, outermost, sheet["eps_cu"], sheet["eps_t"], section.block_stress, forces)
