"""The steel of a section checked for deflection: layers of bars, spaced bars, or an area."""

import re

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.bars import read_layers, read_spaced, tidy_layers, tidy_spaced
from calcgen.library.concrete.common import USUAL_STIRRUP
from calcgen.library.concrete.section.layout import ROUNDING, Face, centroid, fitted, offsets, place_layers, record_area


def usual_cover(slab: bool) -> float:
    return 20 if slab else 40


def is_spaced(text: str) -> bool:
    return bool(re.search("[-–—−@]", text))


def tidy_steel(text: str) -> str:
    return tidy_spaced(text) if is_spaced(text) else tidy_layers(text)


def record_steel(sheet: Sheet, source: str, slab: bool, depth_given: bool) -> None:
    """Settles As and d from the inputs whose names end in `source`; As_comp and d_comp if that is "_comp"."""
    bars, area = f"bars{source}", f"As{source}"
    face = Face((), source == "_comp", depth_given)
    if bars not in sheet:
        if not depth_given:
            fix = f"add d{face.suffix}: ... mm, or give {bars} instead"
            raise CalcError(f"{area} does not say where the steel lies", fix)
        if source == "_neg":
            sheet.alias("As", area)
    elif is_spaced(sheet[bars]):
        if not slab:
            fix = "write the number of bars, such as 4D16; for a slab give qD_area instead of qD"
            raise CalcError("spaced bars belong to a slab", fix, about=bars)
        _spaced(sheet, face, sheet[bars])
    else:
        if slab:
            raise CalcError("a slab's bars need a spacing", "write them as P10-200", about=bars)
        record_area(sheet, place_layers(sheet, Face(read_layers(sheet[bars]), face.compression, depth_given)))
    depth, bound = ("d_comp", "d") if face.compression else ("d", "h")
    if not 0 < sheet[depth] < sheet[bound]:
        raise CalcError(f"{depth} must lie between 0 and {bound}", "check h, the cover and the depths")


def buildable_depth(sheet: Sheet, slab: bool, width: float) -> float:
    """In mm: the greatest d under the given or usual cover, with the bars in as many layers as the width needs."""
    edge = sheet.get("cover", usual_cover(slab)) + (0 if slab else sheet.get("stirrup", USUAL_STIRRUP))
    if "bars" not in sheet:
        return float(sheet["h"] - edge)
    if slab:
        return float(sheet["h"] - edge - read_spaced(sheet["bars"]).diameter / 2)
    layers = fitted(read_layers(sheet["bars"]), width - 2 * edge)
    return float(sheet["h"] - centroid(layers, offsets(layers, edge)))


def _spaced(sheet: Sheet, face: Face, text: str) -> None:
    bars, end = read_spaced(text), face.suffix
    sheet.keep(f"D{end}", bars.diameter, unit="mm", label=f"Diameter {face.title}").exact = True
    sheet.keep(f"s{end}", bars.spacing, unit="mm", label=f"Jarak {face.title}").exact = True
    if face.lumped and not face.compression and "cover" in sheet:
        real = sheet.number("h - cover - D / 2", "mm")
        if 0 < real < sheet["d"] - ROUNDING:
            sheet.warn(f"these bars and this cover give d = {real:.1f} mm, which is used", "leave d out", "d")
            sheet.note("Nilai {=d} yang diberikan tidak tercapai dengan selimut ini, sehingga dihitung ulang.")
            sheet.let("d = h - cover - D / 2", unit="mm", label="Tinggi efektif", replaces=True)
    elif not face.lumped and face.compression:
        sheet.let("d_comp = cover + D_comp / 2", unit="mm", label="Jarak tulangan tekan ke serat tekan")
    elif not face.lumped:
        sheet.let("d = h - cover - D / 2", unit="mm", label="Tinggi efektif")
    formula = "As_i = n * pi / 4 * D_i^2 * b / s_i" if bars.legs else "As_i = pi / 4 * D_i^2 * b / s_i"
    strip = sheet.indexed(end.removeprefix("_")).using(n=bars.legs or 1)
    strip.let(formula, unit="mm2", label=f"Luas {face.title} pada lajur")
