"""The bars for one moment per metre of slab."""

from calcgen.engine.sheet import Sheet
from calcgen.figures.concrete.slabs import strip_svg
from calcgen.library.concrete.detailing import COVER, CRACK_CONTROL, check_cover
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.slabs import inputs
from calcgen.library.concrete.slabs.detailing import check_surfaces, default_cover, shrinkage_bars
from calcgen.library.concrete.slabs.rules import SHRINKAGE_STEEL, slab_constants
from calcgen.library.concrete.slabs.strip import check_crack_spacing, strip_crack_spacing, strip_steel
from calcgen.library.stating import default


def _cover_from_depth(sheet: Sheet) -> None:
    """A given d fixes the cover, so it must leave room for any cover that is given too."""
    if "bar_outer" in sheet:
        cover, fits = "cover = h - d - bar / 2 - bar_outer", "d <= h - cover - bar_outer - bar / 2"
        too_deep = "0.99 * d > h - cover - bar_outer - bar / 2"
    else:
        cover, fits = "cover = h - d - bar / 2", "d <= h - cover - bar / 2"
        too_deep = "0.99 * d > h - cover - bar / 2"
    if "cover" not in sheet:
        sheet.let(cover, unit="mm", label="Selimut beton menurut tinggi efektif", symbol="t_s")
    elif sheet.holds(too_deep):  # A depth that was rounded up by less than 1% is accepted.
        advice = "Tinggi efektif yang diberikan tidak menyisakan ruang untuk selimut beton."
        sheet.check(fits, "Tinggi efektif", advice=advice, rule=COVER)


def _main_bars(sheet: Sheet, code: ConcreteCode, action: str | None) -> None:
    """With no `action`, the bars must suit a slab of either kind."""
    if action == "two_way":
        strip_steel(sheet, code, "two_way")
        sheet.not_applicable("pelat dua arah", CRACK_CONTROL)
    elif action == "one_way" or not ("bars" in sheet or "s" in sheet):
        strip_steel(sheet, code, sheet["action"], crack_control=True)
    else:
        strip_steel(sheet, code, "two_way")
        if not strip_crack_spacing(sheet, code):
            return
        if sheet.holds("s <= s_crack"):
            check_crack_spacing(sheet)
        else:
            finding = "Jenis pelat tidak diberikan. Pada pelat satu arah, jarak tulangan paling besar {s_crack}."
            sheet.unchecked(CRACK_CONTROL, finding, "action")


def slab_strip(sheet: Sheet, code: ConcreteCode) -> None:
    depth_given, action = "d" in sheet, sheet.get("action")
    default(sheet, inputs.ACTION, "two_way")
    if not depth_given:
        default_cover(sheet, code, "bars", "bar_outer")
    hogging = sheet.get("Mu", 0) < 0
    with sheet.section("Konstanta bahan dan batas tulangan"):
        slab_constants(sheet, code)
    with sheet.section("Tulangan lentur"):
        if hogging:
            sheet.note("Momen bertanda negatif, sehingga tulangan berada di sisi atas pelat.")
        _main_bars(sheet, code, action)
        if depth_given:
            _cover_from_depth(sheet)
        check_cover(sheet, code, "slab", max(sheet["bar"], sheet.get("bar_outer", 0)))
        check_surfaces(sheet, code, "tulangan pokok", {"bars": sheet["bars"]})
    steel = ["tulangan {bars}"]
    if sheet["action"] == "one_way" or "bar_shrinkage" in sheet or "bars_shrinkage" in sheet:
        shrinkage_bars(sheet, code)
        steel.append("tulangan susut {bars_shrinkage}")
    else:
        sheet.not_applicable("pelat dua arah", SHRINKAGE_STEEL)
    sheet.figure(
        "Potongan lajur pelat",
        lambda: strip_svg(sheet["h"], sheet["d"], sheet["bar"], sheet["s"], sheet["bars"], hogging),
    )
    sheet.recap("h = {h}", *(each.capitalize() for each in steel))
    if "Mu" in sheet:
        both = " dan ".join(steel)
        sheet.note(f"Dipakai {both}." if sheet.ok else f"Pelat dengan {both} belum memenuhi syarat.")
