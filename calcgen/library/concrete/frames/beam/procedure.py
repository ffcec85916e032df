"""The beam of a special moment frame."""

from collections.abc import Sequence
from dataclasses import replace

from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.figures.concrete.frames import Zones, beam_svg
from calcgen.figures.concrete.sections import BarRow, BeamSection, Stirrup, sections_svg
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import read_spaced
from calcgen.library.concrete.beam import rules as beam_rules
from calcgen.library.concrete.beam.section import usual_cover
from calcgen.library.concrete.detailing import EXPOSURE
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import rules, shared
from calcgen.library.concrete.frames.beam.bars import (
    Layout,
    Place,
    check_ratios,
    places_of,
    record_flexure,
    settle_bars,
)
from calcgen.library.concrete.frames.beam.details import laps_and_cut_offs, proportions, side_steel
from calcgen.library.concrete.frames.beam.hoops import beam_hoops, hoops_throughout
from calcgen.library.concrete.frames.beam.shear import capacity_shear
from calcgen.library.concrete.frames.hoops import drawn_hoops
from calcgen.library.concrete.section.flexure import flexure_constants
from calcgen.library.concrete.section.layout import offsets
from calcgen.library.concrete.section.sketches import side_rows
from calcgen.library.inputs import Choice, Input, Quantity
from calcgen.library.module import Module, Output
from calcgen.library.stating import default, optional


def _defaults(sheet: Sheet, code: ConcreteCode, places: Sequence[Place]) -> None:
    if "qu" not in sheet and "Vg" not in sheet:
        fix = "add qu: ... kN/m, or the shear at the face as Vg: ... kN, from (1.2 + 0.2 SDS) D + L"
        raise CalcError("the capacity shear needs the gravity load", fix)
    default(sheet, common.COVER, usual_cover(sheet, code))
    given = [sheet[f"bars_{place.key}"] for place in places if f"bars_{place.key}" in sheet]
    designed = [sheet.get("bar", 0)] if len(given) < len(places) else []
    shared.settle_hoop_size(sheet, common.STIRRUP, max(shared.diameters(*given) + designed))
    default(sheet, common.STIRRUP_TYPE, "deformed")


def _cross_section(sheet: Sheet, top: Place, layout: Layout) -> BeamSection:
    h, rows = sheet["h"], []
    for place in (top, top.opposite):
        centres = offsets(layout[place], sheet["cover"] + sheet["stirrup"])
        for layer, centre in zip(layout[place], centres, strict=True):
            rows.append(BarRow(layer.number, layer.diameter, h - centre if place == top else centre, str(layer)))
    hoops = read_spaced(sheet["stirrups" if top.at_face else "stirrups_mid"])
    stirrup = Stirrup(hoops.diameter, hoops.legs or 2, str(hoops))
    d = sheet[f"d_{top.key if top.at_face else top.opposite.key}"]
    section = BeamSection(sheet["b"], h, d, rows, sheet["cover"], stirrup, None, top.at_face, top.where.capitalize())
    return replace(section, sides=side_rows(sheet))


def _present(sheet: Sheet, places: Sequence[Place], layout: Layout, further: Sequence[str]) -> None:
    tops = [place for place in places if place.sign == "neg"]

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


def _beam(sheet: Sheet, code: ConcreteCode) -> None:
    places = places_of(any(f"{name}_{sign}_right" in sheet for name in ("Mu", "bars") for sign in ("neg", "pos")))
    _defaults(sheet, code, places)
    with sheet.section("Konstanta bahan dan penampang"):
        flexure_constants(sheet, code)
        layout = settle_bars(sheet, code, places)
        if "Mu_pos_mid" not in sheet:
            sheet.note("Momen positif {=Mu_pos} dipakai untuk tumpuan maupun lapangan.")
    record_flexure(sheet, code, places, layout)
    with sheet.section("Syarat bahan dan dimensi"):
        proportions(sheet, code, layout)
    with sheet.section("Syarat tulangan memanjang"):
        check_ratios(sheet, code, places, layout)
    with sheet.section("Gaya geser desain"):
        capacity_shear(sheet, code, [place for place in places if place.at_face], layout)
    beam_hoops(sheet, code, layout)
    further = side_steel(sheet, code, layout)
    with sheet.section("Penyaluran dan sambungan tulangan"):
        further += laps_and_cut_offs(sheet, code, layout)
    _present(sheet, places, layout, further)


_SUPPORT = Choice(
    "support",
    beam_rules.SUPPORT.label,
    {key: beam_rules.SUPPORTS[key].wording for key in ("end_span", "continuous")},
    help="sets the least depth; end_span if left out",
    optional=True,
)
_PLACES = [*places_of(False)[:2], *places_of(True)[2:]]
_WHERE = {"": "at both faces, or the left one", "_right": "at the right face, if it differs", "_mid": "at midspan"}


def _place_inputs(place: Place) -> tuple[Input, Input]:
    hogging, where = place.sign == "neg", _WHERE[place.section]
    left_out = "" if place.at_face else f"; {'zero' if hogging else 'Mu_pos'} if left out"
    moment = Quantity(
        f"Mu_{place.key}",
        f"{place.words.capitalize()} terfaktor",
        "kNm",
        help=f"{'hogging' if hogging else 'sagging'} moment {where}{left_out}",
        symbol=f"M_u,{place.marks}" if place.section else f"M_u^{place.marks[-1]}",
        sign="any" if hogging else "non-negative",
        usual=(-20_000, 20_000),
        optional=bool(place.section),
    )
    label = f"Tulangan {'atas' if hogging else 'bawah'} {place.where}"
    return moment, replace(
        common.BARS, name=f"bars_{place.key}", label=label, help=f"{'top' if hogging else 'bottom'} bars {where}"
    )


SRPMK_BEAM = Module(
    name="concrete.srpmk_beam",
    title="Balok SRPMK",
    summary="Designs or checks a special moment frame's beam: bars at the faces and midspan, capacity shear and hoops.",
    standard=shared.SPECIAL_FRAMES,
    inputs=(
        common.FC,
        common.FY,
        shared.FYT,
        common.B,
        common.H,
        Quantity("ln", "Bentang bersih", "mm", help="clear span", usual=(1000, 20_000)),
        optional(shared.BC),
        optional(shared.HC),
        common.COVER,
        EXPOSURE,
        common.STIRRUP,
        common.STIRRUP_TYPE,
        replace(common.LEGS, help="if left out, two in given hoops, or else chosen"),
        replace(common.BAR, help="diameter to design with; without it the face bars run through midspan"),
        common.AGGREGATE,
        *(spec for place in _PLACES for spec in _place_inputs(place)),
        replace(common.STIRRUPS, label="Sengkang di daerah sendi plastis", help="hinge hoops to check: 3D10-100"),
        replace(common.STIRRUPS, name="stirrups_mid", label="Sengkang lapangan", help="stirrups between the hinges"),
        Quantity(
            "qu",
            "Beban gravitasi terfaktor",
            "kN/m",
            help="uniform gravity load of the seismic combination",
            sign="non-negative",
            optional=True,
            usual=(0, 300),
        ),
        Quantity(
            "Vg",
            "Gaya geser akibat beban gravitasi",
            "kN",
            help="at the face, in the seismic combination; qu ln / 2 if left out",
            sign="non-negative",
            optional=True,
            usual=(0, 3000),
        ),
        shared.VU,
        common.NU,
        *beam_rules.SIDE_INPUTS,
        _SUPPORT,
        beam_rules.UNBRACED,
        beam_rules.COMPUTED_DEFLECTION,
        beam_rules.FINISHES,
    ),
    outputs=(
        *(
            Output(
                f"{name}_{place.key}",
                unit,
                f"{what}, {'top' if place.sign == 'neg' else 'bottom'} steel {where}",
                when="a moment or bars are given for that face" if place.section == "_right" else "",
            )
            for place in _PLACES
            for where in [_WHERE[place.section]]
            for name, unit, what in (
                ("bars", "", "bars"),
                ("As", "mm2", "area"),
                ("d", "mm", "effective depth"),
                ("Mn", "kNm", "nominal strength"),
                ("phi_Mn", "kNm", "design strength"),
                *[("Mpr", "kNm", "probable strength")] * place.at_face,
            )
        ),
        Output("Vpr", "kN", "the larger shear from sway alone"),
        Output("Ve", "kN", "design shear at the face"),
        Output("Ve_mid", "kN", "design shear where the hinge zone ends"),
        Output("lo", "mm", "length of each hinge zone"),
        Output("Vc_hinge", "kN", "strength of the concrete in the hinge zones"),
        Output("stirrups", "", "hoops in the hinge zones"),
        Output("stirrups_mid", "", "stirrups between the hinge zones"),
        *(Output(f"s_{zone}", "mm", f"spacing, {zone} zone") for zone in ("hinge", "mid")),
        *(Output(f"phi_Vn_{zone}", "kN", f"design strength, {zone} zone") for zone in ("hinge", "mid")),
        Output("s_lap", "mm", "greatest hoop spacing over a lap"),
        Output("l_hoops", "mm", "length from each face that has the hinge's hoops; more than lo if the span yields"),
        Output("l_lap", "mm", "length of a lap", when="the bars are at most 36 mm"),
        Output("skin_bars", "", "bars on each side face", when="the beam is deep, or over 900 mm high"),
    ),
    example=(
        "{b: 350 mm, h: 600 mm, ln: 5.5 m, bar: 22 mm, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, "
        "Mu_neg: 320 kNm, Mu_pos: 150 kNm, qu: 35 kN/m, Vu: 180 kN, bc: 600 mm, hc: 600 mm}"
    ),
    procedure=_beam,
    rules=rules.BEAM_RULES,
)
