"""Axial force on a beam, and the bars that the other face needs when tension leaves nothing in compression."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import layers_text
from calcgen.library.concrete.beam.rules import AXIAL_FORCE
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import Face, known_layers, real_depth
from calcgen.library.concrete.section.selection import MOST_COMPRESSION_LAYERS, Supply


def _opposite_arm(sheet: Sheet) -> str:
    """The nearer the other bars lie to their own face, the more of the force is left to these bars."""
    if "d_opposite" in sheet:
        return "e_opposite = h / 2 - d_opposite"
    if "d_comp" in sheet:
        return "e_opposite = h / 2 - d_comp"
    if "D_1" in sheet and "cover" in sheet:
        return "e_opposite = h / 2 - min(h - d; cover + stirrup + D_1 / 2)"
    return "e_opposite = e_s"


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
        moment, condition = "Mu_N = Mu + Nt * max(z_s - e_s; 0 mm)", "phi_Mn >= Mu_N"
    else:
        sheet.note("Seluruh penampang tertarik, sehingga tulangan kedua sisi harus menerus dan sama-sama memikulnya.")
        label = "Jarak gaya aksial ke tulangan sisi seberang"
        sheet.let(_opposite_arm(sheet), unit="mm", label=label, symbol="e'_s")
        moment, condition = "Mu_N = Mu + Nt * e_opposite", "phi_Nn * (e_s + e_opposite) >= Mu_N"
    sheet.let(moment, unit="kNm", label="Momen terhadap resultan gaya di sisi seberang", symbol="M_u,N")
    advice = "Tambah tulangan atau perbesar penampang."
    sheet.check(condition, "Kuat lentur dengan gaya aksial tarik", advice=advice, rule=AXIAL_FORCE)


def choose_opposite_bars(sheet: Sheet, code: ConcreteCode) -> None:
    """In a design, before `flexure`. The tension bars are put at their greatest depth, which asks most of these."""
    given = any(name in sheet for name in ("bars", "As", "bars_comp", "As_comp"))
    if given or sheet.get("Nu", 0) >= 0 or "Mu" not in sheet or "bar" not in sheet:
        return
    trial = sheet.trial()
    if "d" not in sheet:
        trial.let("d = h - cover - stirrup - bar / 2", unit="mm")
    if trial.holds("Mu >= abs(Nu) * (d - h / 2)"):
        return
    supply = Supply(sheet, code, "bar_comp" if "bar_comp" in sheet else "bar", MOST_COMPRESSION_LAYERS)
    for number in range(2, supply.most + 1):
        layers = supply.layers(number)
        depth = real_depth(sheet, Face(layers, True, False)) if "cover" in sheet else sheet["h"] - sheet["d"]
        if trial.keep("d_comp", max(depth, sheet.get("d_comp", 0)), unit="mm").number >= trial["d"]:
            return
        trial.keep("As_comp", sum(layer.area for layer in layers), unit="mm2")
        if trial.using(phi=code.phi_flexure).holds("phi * As_comp * fy >= (abs(Nu) * (d - h / 2) - Mu) / (d - d_comp)"):
            break
    sheet.keep("bars_comp", layers_text(layers), label="Tulangan tekan")
    sheet.note("Gaya aksial menarik kedua sisi balok, sehingga pada sisi seberang dicoba {bars_comp}.")


def locate_opposite_face(sheet: Sheet, bars: str) -> None:
    """Records d_opposite for a whole beam under axial tension. `bars` names the input for the other face."""
    if sheet.get("Nu", 0) < 0 and "cover" in sheet and (layers := known_layers(sheet, bars)):
        depth, label = real_depth(sheet, Face(layers, True, False)), "Jarak tulangan sisi seberang ke tepinya"
        sheet.state("d_opposite", depth, unit="mm", label=label, symbol="d'_s")


def check_opposite_face(sheet: Sheet, faces: Sequence[Face]) -> None:
    """After `check_axial_force`."""
    if "Nt" not in sheet or sheet.holds("Mu >= Nt * e_s"):
        return
    if len(faces) == 1:
        finding = "Gaya aksial menarik kedua sisi balok, tetapi tulangan pada sisi seberang tidak diberikan."
        sheet.unchecked(AXIAL_FORCE, finding, "bars_comp")
        return
    label = "Gaya tarik pada tulangan sisi seberang"
    sheet.let("T_comp = (abs(Nu) * (d - h / 2) - Mu) / (d - d_comp)", unit="kN", label=label, symbol="T'_u")
    advice = "Tambah tulangan pada sisi seberang."
    sheet.check("phi * As_comp * fy >= T_comp", "Kuat tarik tulangan sisi seberang", advice=advice, rule=AXIAL_FORCE)
