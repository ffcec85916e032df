"""The calculation of a special frame's beam, in order."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.frames import Zones, beam_svg
from calcgen.figures.concrete.sections import BarRow, BeamSection, Stirrup, sections_svg
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import read_layers, read_spaced
from calcgen.library.concrete.beam.section import usual_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import shared
from calcgen.library.concrete.frames.beam import bars
from calcgen.library.concrete.frames.beam.bars import Layout, Place
from calcgen.library.concrete.frames.beam.details import laps_and_cut_offs, proportions, side_steel
from calcgen.library.concrete.frames.beam.hoops import beam_hoops, hoops_throughout
from calcgen.library.concrete.frames.beam.shear import capacity_shear
from calcgen.library.concrete.frames.hoops import drawn_hoops, settle_hoop_size
from calcgen.library.concrete.section.flexure import flexure_constants
from calcgen.library.concrete.section.layout import offsets
from calcgen.library.concrete.section.sketches import side_rows
from calcgen.library.stating import default


def _defaults(sheet: Sheet, code: ConcreteCode, places: Sequence[Place]) -> None:
    if "qu" not in sheet and "Vg" not in sheet:
        fix = "add qu: ... kN/m, or the shear at the face as Vg: ... kN, from (1.2 + 0.2 SDS) D + L"
        raise CalcError("the capacity shear needs the gravity load", fix)
    default(sheet, common.COVER, usual_cover(sheet, code))
    given = [read_layers(sheet[f"bars_{place.key}"]) for place in places if f"bars_{place.key}" in sheet]
    designed = [sheet.get("bar", 0)] if len(given) < len(places) else []
    settle_hoop_size(sheet, common.STIRRUP, max(shared.diameters(given) + designed))
    default(sheet, common.STIRRUP_TYPE, "deformed")


def _cross_section(sheet: Sheet, top: Place, layout: Layout) -> BeamSection:
    h, rows = sheet["h"], []
    for place in (top, top.opposite):
        centres = offsets(layout[place], sheet["cover"] + sheet["stirrup"])
        for layer, centre in zip(layout[place], centres, strict=True):
            rows.append(BarRow(layer.number, layer.diameter, h - centre if place == top else centre, str(layer)))
    hoops = read_spaced(sheet["stirrups" if top.at_face else "stirrups_mid"])
    stirrup = Stirrup(hoops.diameter, hoops.legs or 2, str(hoops))
    d, title = sheet[f"d_{top.key if top.at_face else top.opposite.key}"], top.where.capitalize()
    return BeamSection(sheet["b"], h, d, rows, sheet["cover"], stirrup, None, top.at_face, title, side_rows(sheet))


def _present(sheet: Sheet, places: Sequence[Place], layout: Layout, further: Sequence[str]) -> None:
    tops = [place for place in places if place.hogging]

    def elevation() -> str:
        middle = None if hoops_throughout(sheet) else drawn_hoops(sheet, "mid")
        zones = Zones(sheet["ln"], sheet["l_hoops"], drawn_hoops(sheet, "hinge"), middle)
        sections = ("", "_mid", tops[-2].section)
        top, bottom = ([sheet[f"bars_{sign}{section}"] for section in sections] for sign in ("neg", "pos"))
        return beam_svg(sheet["h"], zones, top, bottom)

    sheet.figure("Tampak memanjang penulangan balok SRPMK", elevation)
    caption = "Penampang balok SRPMK di tumpuan dan lapangan"
    sheet.figure(caption, lambda: sections_svg(*(_cross_section(sheet, top, layout) for top in tops)))
    details = [
        f"{top.where.capitalize()}: atas {{bars_{top.key}}}, bawah {{bars_{top.opposite.key}}}, "
        f"sengkang {{stirrups{'' if top.at_face else '_mid'}}}"
        for top in tops
    ]
    if sheet.holds("l_hoops > lo") and not hoops_throughout(sheet):
        further = ["Sengkang tumpuan sepanjang {l_hoops} mm", *further]
    sheet.recap("{b} × {h}", *details, *further)
    outcome = "Dipakai penulangan berikut." if sheet.ok else "Penulangan berikut belum memenuhi syarat."
    sheet.note(f"{outcome} {'. '.join(details)}.")


def frame_beam(sheet: Sheet, code: ConcreteCode) -> None:
    places = bars.places_of(any(f"{name}_{sign}_right" in sheet for name in ("Mu", "bars") for sign in ("neg", "pos")))
    _defaults(sheet, code, places)
    with sheet.section("Konstanta bahan dan penampang"):
        flexure_constants(sheet, code)
        layout = bars.settle_bars(sheet, code, places)
        if "Mu_pos_mid" not in sheet:
            sheet.note("Momen positif {=Mu_pos} dipakai untuk tumpuan maupun lapangan.")
    bars.record_flexure(sheet, code, places, layout)
    with sheet.section("Syarat bahan dan dimensi"):
        proportions(sheet, code, layout)
    with sheet.section("Syarat tulangan memanjang"):
        bars.check_ratios(sheet, code, places, layout)
    with sheet.section("Gaya geser desain"):
        capacity_shear(sheet, code, [place for place in places if place.at_face], layout)
    beam_hoops(sheet, code, layout)
    further = side_steel(sheet, code, layout)
    with sheet.section("Penyaluran dan sambungan tulangan"):
        further += laps_and_cut_offs(sheet, code, layout)
    _present(sheet, places, layout, further)
