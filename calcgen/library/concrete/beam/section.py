"""The rules of one beam section beyond its strength in pure bending."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete import common
from calcgen.library.concrete.bars import mark_of, read_layers
from calcgen.library.concrete.beam.deep import check_tie
from calcgen.library.concrete.beam.rules import AXIAL_FORCE
from calcgen.library.concrete.detailing import (
    BAR_SURFACE,
    COVER,
    CRACK_CONTROL,
    check_cover,
    check_surface,
    controls_cracks,
    crack_spacing,
    exposure_of,
    least_cover,
)
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import Face, lacking_layout
from calcgen.library.stating import default


def usual_cover(sheet: Sheet, code: ConcreteCode) -> float:
    """The least that suits bars of any size."""
    return least_cover(code, "beam", exposure_of(sheet), float("inf"))


def default_cover(sheet: Sheet, code: ConcreteCode) -> None:
    """A cover left out suits the exposure. Call before `flexure_defaults`."""
    if "d" not in sheet:
        default(sheet, common.COVER, usual_cover(sheet, code))


def _opposite_depth(sheet: Sheet) -> str:
    """Of the bars at the other face, from that face. The nearer to it they lie, the more is left to these bars."""
    if known := next((name for name in ("d_opposite", "d_comp") if name in sheet), None):
        return known
    return "min(h - d; cover + stirrup + D_1 / 2)" if "D_1" in sheet and "cover" in sheet else "h - d"


def check_axial_force(sheet: Sheet, code: ConcreteCode) -> None:
    """From Nu, Mu, As, d, Mn and phi. Nu acts at mid-depth."""
    if not sheet.get("Nu"):
        sheet.not_applicable("tidak ada gaya aksial", AXIAL_FORCE)
        return
    if sheet["Nu"] > 0:
        advice = "Rancang komponen ini sebagai kolom."
        sheet.check("Nu < 0.1 * fc * b * h", "Batas gaya aksial tekan pada balok", code.name, advice, rule=AXIAL_FORCE)
        return
    if "Mu" not in sheet:
        sheet.unchecked(AXIAL_FORCE, "Momen yang menyertai gaya aksial tarik tidak diberikan.", "Mu")
        return
    sheet.let("Nt = abs(Nu)", unit="kN", label="Gaya aksial tarik, bekerja di tengah tinggi balok")
    sheet.let("e_s = d - h / 2", unit="mm", label="Jarak gaya aksial ke tulangan tarik")
    sheet.let("phi_Nn = phi * As * fy", unit="kN", label="Kuat tarik rencana tulangan tarik")
    if sheet.holds("Nt <= phi_Nn"):
        sheet.let("z_s = Mn / (As * fy)", unit="mm", label="Lengan momen dalam")
        demand, strength = "Mu + Nt * max(z_s - e_s; 0 mm)", "phi_Mn"
    else:
        sheet.note("Seluruh penampang tertarik, sehingga tulangan kedua sisi harus menerus dan sama-sama memikulnya.")
        label = "Jarak gaya aksial ke tulangan sisi seberang"
        depth = _opposite_depth(sheet)
        formula = "e_s" if depth == "h - d" else f"h / 2 - {depth}"
        sheet.let(f"e_opposite = {formula}", unit="mm", label=label, symbol="e'_s")
        demand, strength = "Mu + Nt * e_opposite", "phi_Nn * (e_s + e_opposite)"
    sheet.let(f"Mu_N = {demand}", unit="kNm", label="Momen terhadap resultan gaya di sisi seberang", symbol="M_u,N")
    advice = "Tambah tulangan atau perbesar penampang."
    sheet.check(f"{strength} >= Mu_N", "Kuat lentur dengan gaya aksial tarik", advice=advice, rule=AXIAL_FORCE)


def _width_per_bar(sheet: Sheet, code: ConcreteCode, face: Face) -> str:
    outer = face.layer_suffixes[0]
    if code.crack_by_spacing:
        return f"(b - 2 * cover - 2 * stirrup - D{outer}) / (n{outer} - 1)" if sheet[f"n{outer}"] > 1 else "b"
    if len(face.rows) == 1:
        return f"b / n{outer}"
    # The concrete round all the layers, shared among as many outer bars as have their area.
    return f"b * (h - d) / d_crack * As{outer} / (n{outer} * As)"


def check_crack_control(sheet: Sheet, code: ConcreteCode, face: Face) -> None:
    if controls_cracks(sheet, code) and lacking_layout(sheet, face, CRACK_CONTROL):
        return
    if not crack_spacing(sheet, code, "cover + stirrup", f"D{face.layer_suffixes[0]}" if face.layers else ""):
        return
    label = "Jarak antarsumbu tulangan tarik terluar" if code.crack_by_spacing else "Lebar beton tarik tiap batang"
    sheet.let(f"s_bar = {_width_per_bar(sheet, code, face)}", unit="mm", label=label, symbol="s_tul")
    advice = "Pakai lebih banyak batang, dengan diameter lebih kecil bila perlu."
    sheet.check("s_bar <= s_crack", "Kendali retak", advice=advice, rule=CRACK_CONTROL)


def check_tension_face(sheet: Sheet, code: ConcreteCode, face: Face, idle: bool = False) -> None:
    """The rules that more tension bars can meet. `idle` says that nothing puts this face in tension."""
    check_axial_force(sheet, code)
    if idle:
        sheet.not_applicable("sisi ini tidak tertarik", CRACK_CONTROL)
    else:
        check_crack_control(sheet, code, face)
    check_tie(sheet, code)


def check_room(sheet: Sheet, code: ConcreteCode, face: Face) -> None:
    """Fails a given depth that leaves too little concrete outside the steel, whatever the missing data may be."""
    terms = ["d_comp" if face.compression else "h - d"]
    if "stirrup" in sheet:
        terms.append("stirrup")
    if face.layers:
        terms.append(f"{face.layers[0].diameter:g} mm / 2")
    least = "cover" if "cover" in sheet else f"{least_cover(code, 'beam', exposure_of(sheet), 0):g} mm"
    if not sheet.holds(condition := f"{' - '.join(terms)} >= {least}"):
        advice = "Letak tulangan yang diberikan tidak menyisakan tempat untuk selimut beton. Periksa tinggi efektifnya."
        sheet.check(condition, f"Ruang untuk selimut {face.title}", advice=advice, rule=COVER)


def check_beam_cover(sheet: Sheet, code: ConcreteCode, largest_bar: float) -> None:
    """From cover and stirrup. The main bars have a check of their own where they need more than the stirrups."""
    check_cover(sheet, code, "beam", sheet["stirrup"])
    exposure = exposure_of(sheet)
    if least_cover(code, "beam", exposure, largest_bar) > least_cover(code, "beam", exposure, sheet["stirrup"]):
        check_cover(sheet, code, "beam", largest_bar, "cover + stirrup")


def _check_cover(sheet: Sheet, code: ConcreteCode, faces: Sequence[Face]) -> None:
    for face in faces:
        if not face.layers or "cover" not in sheet:
            check_room(sheet, code, face)
    if "cover" in sheet:
        check_beam_cover(sheet, code, max((layer.diameter for face in faces for layer in face.layers), default=0))
    else:
        sheet.unchecked(COVER, "Tebal selimut beton tidak diberikan.", "cover")


def check_stirrup_surface(sheet: Sheet, code: ConcreteCode, about: str = "stirrups") -> None:
    """From the text `stirrups`, and fyt."""
    check_surface(sheet, code, mark_of(sheet["stirrups"]), "sengkang", "fyt", about)


def check_main_surface(sheet: Sheet, code: ConcreteCode) -> None:
    """Of main bars that are given only for their depth. Their grade is judged only if fy is known."""
    if "bars" in sheet and ("fy" in sheet or not code.plain_bars_allowed):
        for mark in sorted({layer.mark for layer in read_layers(sheet["bars"])}):
            check_surface(sheet, code, mark, "tulangan tarik", "fy", "bars")


def check_section(
    sheet: Sheet, code: ConcreteCode, faces: Sequence[Face], about: str = "bars", idle: bool = False
) -> None:
    """Settles `SECTION_RULES`, after `flexure`."""
    check_tension_face(sheet, code, faces[0], idle)
    _check_cover(sheet, code, faces)
    for face in faces:
        name = about.replace("bars", f"bars{face.suffix}")
        for mark in sorted({layer.mark for layer in face.layers}):
            check_surface(sheet, code, mark, face.title, "fy", name)
        if not face.layers:
            sheet.unchecked(BAR_SURFACE, f"Jenis batang {face.title} tidak diberikan.", f"bars{face.suffix}")
