"""A footing's effective depths, and the search for the sizes that were left out."""

import math
from bisect import bisect_left

from calcgen.engine.sheet import BoundSheet, Sheet
from calcgen.errors import CalcError
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.slabs.rules import slab_constants
from calcgen.library.foundation.footing import actions, rules, strength
from calcgen.library.foundation.footing.axes import ACROSS
from calcgen.library.foundation.footing.dowels import bearing, dowels
from calcgen.library.foundation.footing.service import soil_checks
from calcgen.library.foundation.soil import OVERTURNING

SIZES = {"Bx": ("m", "Sisi telapak arah x"), "By": ("m", "Sisi telapak arah y"), "h": ("mm", "Tebal telapak")}
_WIDEST_DM, _THICKEST_MM, _THICKNESS_STEP = 120, 2500, 50
_MOST_TRIALS = 80


def _layers(sheet: Sheet) -> BoundSheet:
    """Reads 1 as the lower layer of bars, and 2 as the upper one."""
    low = strength.long_axis(sheet)
    return sheet.using(D1=f"D{low}", D2=f"D{ACROSS[low]}", d1=f"d_{low}", d2=f"d_{ACROSS[low]}")


def effective_depths(sheet: Sheet, code: ConcreteCode) -> None:
    layers, low, given = _layers(sheet), strength.long_axis(sheet), "d" in sheet
    if given:
        for axis in ACROSS:
            sheet.alias(f"d_{axis}", "d")
        label, advice = "Tinggi efektif terhadap tebal dan selimut", "Kurangi {$d} atau pertebal telapak."
        layers.check("d <= h - cover - D1 / 2", label, advice=advice, rule=rules.EFFECTIVE_DEPTH)
    else:
        sheet.applied(rules.EFFECTIVE_DEPTH, "dihitung dari susunan tulangan")
        layers.let("d1 = h - cover - D1 / 2", unit="mm", label=f"Tinggi efektif arah {low} (lapis bawah)")
        layers.let("d2 = h - cover - D1 - D2 / 2", unit="mm", label=f"Tinggi efektif arah {ACROSS[low]}")
        sheet.let("d = (d_x + d_y) / 2", unit="mm", label="Tinggi efektif rata-rata")
    sheet.let("h_clear = h - cover - Dx - Dy", unit="mm", label="Tebal beton di atas tulangan bawah", symbol="h_b")
    condition = "min(d; h_clear) >= 150 mm" if given else "h_clear >= 150 mm"
    sheet.check(condition, rules.LEAST_DEPTH.title, code.name, "Pertebal telapak.", rule=rules.LEAST_DEPTH)


def _sized(sheet: Sheet, sizes: dict[str, float]) -> Sheet:
    trial = sheet.trial()
    for name, size in sizes.items():
        trial.keep(name, size, unit=SIZES[name][0])
    return trial


def _sizes(sheet: Sheet, side_dm: int, h: float) -> dict[str, float]:
    return {name: h if name == "h" else side_dm / 10 for name in SIZES if name not in sheet}


def _least_side(sheet: Sheet, narrowest: int, h: float) -> int:
    """The least side, in dm, that the soil carries. It is more than the widest if there is none."""

    def carried(side: int) -> bool:
        soil_checks(trial := _sized(sheet, _sizes(sheet, side, h)))
        return trial.ok

    return narrowest + bisect_left(range(narrowest, _WIDEST_DM + 1), True, key=carried)


def _failed(sheet: Sheet) -> set[str]:
    """The rules that fail, less those that no size of footing would help."""
    return {check.rule.id for check in sheet.checks if check.rule and check.ok is False} - rules.OF_MATERIALS


def _failures(sheet: Sheet, code: ConcreteCode) -> set[str]:
    soil_checks(sheet)
    slab_constants(sheet, code)
    sheet.checks.clear()
    effective_depths(sheet, code)
    actions.critical_sections(sheet, code)
    if not actions.factored_actions(sheet, code):
        return {OVERTURNING.id}
    strength.shear_checks(sheet, code)
    if not _failed(sheet):
        bearing(sheet, code)
        dowels(sheet, code)
        strength.flexure(sheet, code)
    return _failed(sheet)


def hold_depth(sheet: Sheet, code: ConcreteCode) -> None:
    """A given d that only the lower layer reaches gives way to the mean of both, if the footing depends on it."""
    if "d" not in sheet or not _layers(sheet).holds("0 mm < h - cover - (3 * D1 + D2) / 4 < d <= h - cover - D1 / 2"):
        return
    if _failures(given := sheet.trial(), code):
        return
    real, mean = sheet.trial(), "d = h - cover - (3 * D1 + D2) / 4"
    _layers(real).let(mean, unit="mm")
    for name in ("bars_x", "bars_y", "bars_outer", "bars_top"):
        if name in given.values:
            real.alias(name, given.value(name))
    if _failures(real, code):
        sheet.warn(f"the two layers of bars give a mean d = {real['d']:.1f} mm, which is used", "leave d out", "d")
        sheet.note("Nilai {=d} yang diberikan tidak tercapai oleh kedua lapis tulangan, sehingga dihitung ulang.")
        _layers(sheet).let(mean, unit="mm", label="Tinggi efektif rata-rata", replaces=True)


def _search(sheet: Sheet, code: ConcreteCode) -> tuple[dict[str, float], bool]:
    """The sizes, and whether they work. Anchorage and overturning call for a wider plan, the rest for thickness."""
    free = [axis for axis in ACROSS if f"B{axis}" not in sheet]
    thinnest = sheet.number("d + cover + max(Dx; Dy)" if "d" in sheet else "150 mm + cover + Dx + Dy", "mm")
    h = sheet.get("h", math.ceil(thinnest / _THICKNESS_STEP) * _THICKNESS_STEP)
    thickest = min(sheet.number("depth", "mm"), _THICKEST_MM)
    if h > sheet.number("depth", "mm"):
        raise CalcError(f"a footing {h:g} mm thick would stand above the ground", "increase depth", about="depth")
    narrowest = max((math.ceil(sheet[f"c{axis}"] / 100) + 4 for axis in free), default=0)
    first = None
    # Sizes at which only the dowels fail, by how badly: the search must not blame the footing for its column.
    nearly: dict[int, dict[str, float]] = {}
    for _ in range(_MOST_TRIALS):
        side = _least_side(sheet, narrowest, h) if free else 0
        sizes = _sizes(sheet, max(min(side, _WIDEST_DM), narrowest), h)
        first = first or sizes
        if side > _WIDEST_DM:
            break
        failures = _failures(_sized(sheet, sizes), code)
        if not failures:
            return sizes, True
        if failures <= rules.OF_DOWELS:
            nearly.setdefault(len(failures) + (rules.DOWEL_DEVELOPMENT.id in failures), sizes)
        if failures <= rules.OF_PLAN and free:
            narrowest = side + 1
        elif "h" not in sheet and ("d" not in sheet or failures <= rules.OF_DOWELS) and h + _THICKNESS_STEP <= thickest:
            h += _THICKNESS_STEP
        else:
            break
        if failures & rules.OF_SHEAR:
            first = None
    return nearly[min(nearly)] if nearly else first or sizes, False


def choose_sizes(sheet: Sheet, code: ConcreteCode) -> None:
    if all(name in sheet for name in SIZES):
        return
    sizes, found = _search(sheet, code)
    sheet.note(
        "Ukuran berikut diperoleh dengan coba-coba: denah diperbesar tiap 0,1 m dan tebal tiap 50 mm sampai syarat "
        "terpenuhi."
        if found
        else "Coba-coba tidak menghasilkan ukuran yang memenuhi semua syarat. Ukuran berikut diperiksa apa adanya."
    )
    for name, size in sizes.items():
        sheet.state(name, size, unit=SIZES[name][0], label=SIZES[name][1]).exact = True
