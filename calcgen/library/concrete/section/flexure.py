"""Designs or checks the bars of one beam section in bending."""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import layers_text, read_layers
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.materials import material_constants
from calcgen.library.concrete.section import demand, layout
from calcgen.library.concrete.section.capacity import design_strength, nominal_moment
from calcgen.library.concrete.section.layout import Face
from calcgen.library.concrete.section.rules import BAR_SPACING, FLEXURAL_STRENGTH, MINIMUM_STEEL
from calcgen.library.concrete.section.selection import Further, choose_bars, is_design
from calcgen.library.stating import default


def flexure_defaults(sheet: Sheet, designing: bool) -> None:
    """Call once d or the cover is settled and before anything else is recorded, so that these join the givens."""
    if "d" in sheet and sheet["d"] >= sheet["h"]:
        raise CalcError("d must be less than h", "give the depth to the centroid of the tension bars", about="d")
    if "cover" in sheet:
        default(sheet, common.STIRRUP, common.USUAL_STIRRUP)
    if designing:
        default(sheet, common.BAR_TYPE, "deformed")


def flexure_constants(sheet: Sheet, code: ConcreteCode) -> None:
    """Records what every section of one member shares."""
    material_constants(sheet, code)
    demand.ratio_limits(sheet, code)
    sheet.let(code.beams.rho_min, empirical=N_MM, label="Rasio tulangan minimum", ref=code.ref(MINIMUM_STEEL))


def flexure(
    sheet: Sheet, code: ConcreteCode, flanged: bool = False, further: Further | None = None, idle: bool = False
) -> list[Face]:
    """Checks `bars` or `As`, or else designs with `bar` for Mu >= 0. Needs `flexure_constants` first.

    A design also meets the `further` checks, which the caller prints. `idle` says that the face needs no minimum steel.
    Returns the tension face, then any compression face.
    """
    designing = is_design(sheet)
    compression = _given_face(sheet, compression=True)
    tension = _given_face(sheet, compression=False)
    with sheet.section("Tinggi efektif"):
        if tension is None:
            tension, compression = _design(sheet, code, flanged, compression, further)
        faces = [_depth(sheet, face) for face in (tension, compression) if face]
    tension, compression = faces[0], faces[1] if compression else None
    with sheet.section("Kebutuhan tulangan"):
        _demand(sheet, code, flanged, compression is not None, designing)
        for face in faces:
            _provide(sheet, face)
    with sheet.section("Kuat lentur"):
        nominal_moment(sheet, tension.rows, compression.rows if compression else (), flanged)
        if "fs" not in sheet.values:
            # A project may name fs whether or not the layers all yield.
            sheet.alias("fs", "fs_1")
        design_strength(sheet, code)
    with sheet.section("Kontrol lentur"):
        _checks(sheet, code, faces, flanged, designing, idle)
    return faces


def _given_face(sheet: Sheet, compression: bool) -> Face | None:
    suffix = "_comp" if compression else ""
    lumped = f"d{suffix}" in sheet or "cover" not in sheet
    if f"bars{suffix}" in sheet:
        if f"As{suffix}" in sheet:
            sheet.warn(f"As{suffix} is ignored, since bars{suffix} is given", "give one of them", f"As{suffix}")
            sheet.note(f"Luas {{$As{suffix}}} dihitung dari tulangan terpasang, bukan dari luas yang diberikan.")
        return Face(read_layers(sheet[f"bars{suffix}"]), compression, lumped)
    if not sheet.get(f"As{suffix}"):
        return None
    if not sheet[f"As{suffix}"] < sheet["b"] * sheet["h"] / 2:
        raise CalcError(f"As{suffix} is over half of the section", "check it and its unit", about=f"As{suffix}")
    if f"d{suffix}" not in sheet:
        fix = f"add d{suffix}: ... mm, or give bars{suffix} instead"
        raise CalcError(f"As{suffix} does not say where the steel lies", fix, about=f"As{suffix}")
    return Face((), compression, lumped=True)


def _design(
    sheet: Sheet, code: ConcreteCode, flanged: bool, compression: Face | None, further: Further | None
) -> tuple[Face, Face | None]:
    if "bar" not in sheet:
        raise CalcError("there is nothing to design with or to check", "add bar: 16 mm to design, or bars: 4D16")
    if "Mu" not in sheet:
        raise CalcError("a design needs a moment", "add Mu: ... kNm, or give bars to find their strength", about="bar")
    # Impossible depths are reported before the search meets them.
    scratch = sheet.trial()
    first = Face(layout.known_layers(sheet, "bars"), compression=False, lumped="d" in sheet)
    for face in filter(None, (first, compression)):
        _depth(scratch, face)
    if "cover" in sheet:
        layout.bars_per_layer(sheet, code)
    chosen = choose_bars(sheet, code, flanged, compression, further)
    if not chosen.passes:
        finding = (
            "Tidak ada susunan tulangan berdiameter ini yang muat dan memenuhi syarat; berikut ini susunan terbaiknya. "
            "Perbesar penampang, naikkan mutu bahan, atau ubah diameter tulangan."
        )
        sheet.verdict(False, "Pemilihan tulangan", finding, rule=FLEXURAL_STRENGTH)
    elif chosen.compression and not compression:
        sheet.note("Tidak ada susunan tulangan tunggal yang memenuhi syarat, sehingga dipakai tulangan rangkap.")
    if len(chosen.tension.layers) > 1:
        sheet.note(f"Tulangan tarik tidak muat dalam satu lapis, sehingga dicoba {layers_text(chosen.tension.layers)}.")
    return chosen.tension, chosen.compression


def _depth(sheet: Sheet, given: Face) -> Face:
    face, name = layout.place_layers(sheet, given), f"d{given.suffix}"
    if name not in sheet:
        sheet.let("d_comp = h - d", unit="mm", label="Jarak tulangan tekan ke serat tekan")
    elif face.lumped:
        sheet.note(f"Seluruh {face.title} dianggap berada pada kedalaman yang diberikan, {{={name}}}.")
    if face.compression and sheet["d_comp"] >= sheet["d"]:
        fix = "measure d_comp from the compression face, and check h and the cover"
        raise CalcError("the compression bars lie no higher than the tension bars", fix, about="d_comp")
    return face


def _demand(sheet: Sheet, code: ConcreteCode, flanged: bool, doubly: bool, designing: bool) -> None:
    solved = "Mu" in sheet and demand.steel_for_moment(sheet, code, flanged, doubly)
    sheet.let("As_min = rho_min * b * d", unit="mm2", label="Luas tulangan minimum")
    if not solved:
        return
    if demand.may_waive_minimum(sheet, designing=True) and sheet["Mu"]:
        sheet.let("As_req = max(As_calc; min(As_min; 4 / 3 * As_calc))", unit="mm2", label="Luas tulangan perlu")
    else:
        sheet.let("As_req = max(As_calc; As_min)", unit="mm2", label="Luas tulangan perlu")
    if designing:
        sheet.let("n_req = ceil(As_req / (pi / 4 * bar^2))", label="Jumlah tulangan perlu", decimals=0)


def _provide(sheet: Sheet, face: Face) -> None:
    if not face.layers:
        return
    if f"bars{face.suffix}" not in sheet:
        number, remark = sum(layer.number for layer in face.layers), ""
        if not face.compression and number != sheet.get("n_req", number):
            remark = "Jumlah ini diperoleh dengan iterasi terhadap seluruh syarat penulangan."
        sheet.keep(f"bars{face.suffix}", layers_text(face.layers), label=face.title.capitalize())
        sheet.note(f"Dicoba {face.title} {{bars{face.suffix}}}. {remark}".strip())
    layout.record_area(sheet, face)


def _checks(sheet: Sheet, code: ConcreteCode, faces: list[Face], flanged: bool, designing: bool, idle: bool) -> None:
    if "Mu" in sheet:
        advice = "Perbesar penampang atau tambah tulangan."
        sheet.check("phi_Mn >= Mu", "Kuat lentur", advice=advice, rule=FLEXURAL_STRENGTH)
    else:
        sheet.unchecked(FLEXURAL_STRENGTH, "Momen terfaktor {$Mu} tidak diberikan.", "Mu")
    if idle and not sheet.holds("As >= As_min"):
        sheet.note("Tulangan minimum tidak disyaratkan pada sisi yang tidak memikul momen.")
        sheet.not_applicable("sisi ini tidak tertarik", MINIMUM_STEEL)
    else:
        demand.check_minimum_steel(sheet, code, demand.may_waive_minimum(sheet, designing))
    demand.check_maximum_steel(sheet, code, flanged, doubly=len(faces) > 1)
    for face in faces:
        layout.check_width(sheet, code, face)
    if "cover" in sheet and not layout.fits_depth(sheet, *(face.layers for face in faces)):
        finding = "Lapis tulangan tidak muat di dalam sengkang. Pertinggi balok."
        sheet.verdict(False, "Susunan lapis", finding, rule=BAR_SPACING)


def bars_phrase(sheet: Sheet, suffix: str = "") -> str:
    """A template that names the bars, with their compression bars if any."""
    compression = f" dengan tulangan tekan {{bars_comp{suffix}}}" if f"bars_comp{suffix}" in sheet else ""
    return f"{{bars{suffix}}}{compression}"
