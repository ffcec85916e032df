"""The rules of one beam section beyond its strength in pure bending."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete import common, detailing
from calcgen.library.concrete.bars import mark_of, read_layers
from calcgen.library.concrete.beam.axial import check_axial_force
from calcgen.library.concrete.beam.deep import check_tie
from calcgen.library.concrete.detailing import BAR_SURFACE, COVER, CRACK_CONTROL
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import Face, for_rows, if_given, lacking_layout
from calcgen.library.stating import default


def _least_cover(sheet: Sheet, code: ConcreteCode, diameter: float) -> float:
    return detailing.least_cover(code, "beam", detailing.exposure_of(sheet), diameter)


def usual_cover(sheet: Sheet, code: ConcreteCode) -> float:
    """The least cover that suits bars of any size."""
    return _least_cover(sheet, code, float("inf"))


def default_cover(sheet: Sheet, code: ConcreteCode) -> None:
    """A cover left out suits the exposure. Call before `flexure_defaults`."""
    if "d" not in sheet:
        default(sheet, common.COVER, usual_cover(sheet, code))


def check_crack_control(sheet: Sheet, code: ConcreteCode, face: Face) -> None:
    if detailing.controls_cracks(sheet, code) and lacking_layout(sheet, face, CRACK_CONTROL):
        return
    outer = for_rows(sheet, face.layer_suffixes[0] if face.layers else "")
    if not detailing.crack_spacing(sheet, code, "cover", outer.name("D_i"), stirrups=True):
        return
    if code.crack_by_spacing:
        formula = "s_bar = (b - 2 * cover - 2 * stirrup - D_i) / (n_i - 1)" if outer["n_i"] > 1 else "s_bar = b"
    elif len(face.rows) == 1:
        formula = "s_bar = b / n_i"
    else:
        # The concrete around all the layers is shared among as many outer bars as would have their area.
        formula = "s_bar = b * (h - d) / d_crack * As_i / (n_i * As)"
    label = "Jarak antarsumbu tulangan tarik terluar" if code.crack_by_spacing else "Lebar beton tarik tiap batang"
    outer.let(formula, unit="mm", label=label, symbol="s_tul")
    advice = "Pakai lebih banyak batang, dengan diameter lebih kecil bila perlu."
    sheet.check("s_bar <= s_crack", "Kendali retak", advice=advice, rule=CRACK_CONTROL)


def check_tension_face(sheet: Sheet, code: ConcreteCode, face: Face, idle: bool) -> None:
    """The rules that more tension bars can meet. `idle` says that nothing puts this face in tension."""
    check_axial_force(sheet, code)
    if idle:
        sheet.not_applicable("sisi ini tidak tertarik", CRACK_CONTROL)
    else:
        check_crack_control(sheet, code, face)
    check_tie(sheet, code)


def check_room(sheet: Sheet, code: ConcreteCode, face: Face) -> None:
    """Fails a given depth that leaves too little concrete outside the steel, whatever the missing data may be."""
    least = "cover" if "cover" in sheet else f"{_least_cover(sheet, code, 0):g} mm"
    # The stirrup and the outer bar are subtracted only if they are known.
    outer = [f"{layer.diameter:g} mm" for layer in face.layers[:1]]
    edge = sheet.using(cover=least, D=outer, **if_given(sheet, "stirrup"))
    if face.compression:
        condition = "d_comp + sum(-stirrup) + sum(-D / 2) >= cover"
    else:
        condition = "h - d + sum(-stirrup) + sum(-D / 2) >= cover"
    if not edge.holds(condition):
        advice = "Letak tulangan yang diberikan tidak menyisakan tempat untuk selimut beton. Periksa tinggi efektifnya."
        edge.check(condition, f"Ruang untuk selimut {face.title}", advice=advice, rule=COVER)


def check_beam_cover(sheet: Sheet, code: ConcreteCode, largest_bar: float) -> None:
    """From cover and stirrup. The main bars have a check of their own where they need more than the stirrups."""
    detailing.check_cover(sheet, code, "beam", sheet["stirrup"])
    if _least_cover(sheet, code, largest_bar) > _least_cover(sheet, code, sheet["stirrup"]):
        detailing.check_cover(sheet, code, "beam", largest_bar, "cover + stirrup")


def check_stirrup_surface(sheet: Sheet, code: ConcreteCode) -> None:
    detailing.check_surface(sheet, code, mark_of(sheet["stirrups"]), "sengkang", "fyt", "stirrups")


def check_main_surface(sheet: Sheet, code: ConcreteCode) -> None:
    """Checks main bars that are given only for their depth. Their grade is judged only if fy is known."""
    if "bars" in sheet and ("fy" in sheet or not code.plain_bars_allowed):
        for mark in sorted({layer.mark for layer in read_layers(sheet["bars"])}):
            detailing.check_surface(sheet, code, mark, "tulangan tarik", "fy", "bars")


def check_section(sheet: Sheet, code: ConcreteCode, faces: Sequence[Face], about: str, idle: bool) -> None:
    """Settles `SECTION_RULES`, after `flexure`. `about` names the input for the tension bars."""
    check_tension_face(sheet, code, faces[0], idle)
    for face in faces:
        if not face.layers or "cover" not in sheet:
            check_room(sheet, code, face)
    if "cover" in sheet:
        check_beam_cover(sheet, code, max((layer.diameter for face in faces for layer in face.layers), default=0))
    else:
        sheet.unchecked(COVER, "Tebal selimut beton tidak diberikan.", "cover")
    for face in faces:
        name = about.replace("bars", f"bars{face.suffix}")
        for mark in sorted({layer.mark for layer in face.layers}):
            detailing.check_surface(sheet, code, mark, face.title, "fy", name)
        if not face.layers:
            sheet.unchecked(BAR_SURFACE, f"Jenis batang {face.title} tidak diberikan.", f"bars{face.suffix}")
