"""The bars that a single section needs at its other face, where axial tension leaves none of it in compression."""

from collections.abc import Sequence

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.bars import Bars, layers_text, read_layers
from calcgen.library.concrete.beam.rules import AXIAL_FORCE
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.section.layout import Face, real_depth
from calcgen.library.concrete.section.selection import MOST_COMPRESSION_LAYERS, Supply

_FORCE = "(abs(Nu) * (d - h / 2) - Mu) / (d - d_comp)"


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
        if trial.holds(f"{code.phi_flexure} * As_comp * fy >= {_FORCE}"):
            break
    sheet.keep("bars_comp", layers_text(layers), label="Tulangan tekan")
    sheet.note("Gaya aksial menarik kedua sisi balok, sehingga pada sisi seberang dicoba {bars_comp}.")


def locate_opposite_face(sheet: Sheet, bars: str) -> None:
    """In a whole beam under axial tension: d_opposite, of the bars so named, or else of one layer of `bar`."""
    if sheet.get("Nu", 0) < 0 and "cover" in sheet and (bars in sheet or "bar" in sheet):
        layers = read_layers(sheet[bars]) if bars in sheet else [Bars(2, "", sheet["bar"])]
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
    sheet.let(f"T_comp = {_FORCE}", unit="kN", label="Gaya tarik pada tulangan sisi seberang", symbol="T'_u")
    advice = "Tambah tulangan pada sisi seberang."
    sheet.check("phi * As_comp * fy >= T_comp", "Kuat tarik tulangan sisi seberang", advice=advice, rule=AXIAL_FORCE)
