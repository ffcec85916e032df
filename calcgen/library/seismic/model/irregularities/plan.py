"""The horizontal irregularities that can be computed."""

from collections.abc import Sequence
from functools import partial

from calcgen.engine.records import Column
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.seismic.model.inputs import AXES, both_ways
from calcgen.library.seismic.model.irregularities.findings import INCOMPLETE, Finding
from calcgen.library.seismic.model.irregularities.ratios import Criteria, judge_storeys
from calcgen.library.seismic.model.survey import take
from calcgen.library.seismic.storeys.order import Storey, name_of

TORSION_DRIFTS = (
    *both_ways("drift_max_{}", "Simpangan maksimum arah {}", "mm", help="at the worse end", sign="any"),
    *both_ways("drift_avg_{}", "Simpangan rata-rata arah {}", "mm", help="mean of both ends", sign="any"),
)
_TORSION = Criteria(
    "Ketidakberaturan torsi",
    {"H1a": "r > 1.2", "H1b": "r > 1.4"},
    {
        "Delta_max": Column(symbol="Delta_max", unit="mm", decimals=3),
        "Delta_avg": Column(symbol="Delta_rata", unit="mm", decimals=3),
        "r": Column(symbol="r", decimals=3),
    },
)


def take_ends(sheet: Sheet, storey: Storey, column: str, axis: str, name: str) -> bool:
    """List a storey's largest and mean movement as `<name>_max` and `<name>_avg`, if it has both and moves."""
    largest, mean = f"{column}_max_{axis}", f"{column}_avg_{axis}"
    if largest not in storey or mean not in storey or storey[largest].number == storey[mean].number == 0:
        return False
    if not 0 < abs(storey[mean].number) <= abs(storey[largest].number):
        message = f"{mean} of the storey '{name_of(storey)}' must be above zero and no more than {largest}"
        raise CalcError(message, "check that the two are not swapped and come from one load case", about="storeys")
    take(sheet, f"{name}_max", storey[largest])
    take(sheet, f"{name}_avg", storey[mean])
    return True


def _twist(storeys: Sequence[Storey], axis: str, sheet: Sheet, index: int) -> bool:
    if found := take_ends(sheet, storeys[index], "drift", axis, "Delta"):
        sheet.let("r = Delta_max / Delta_avg", label="Rasio simpangan maksimum terhadap rata-rata")
    return found


def torsional_irregularity(sheet: Sheet, storeys: Sequence[Storey]) -> dict[str, Finding]:
    return judge_storeys(sheet, storeys, _TORSION, "torsion", {axis: partial(_twist, storeys, axis) for axis in AXES})


def _share(sheet: Sheet, name: str, part: str, whole: str, label: str, symbol: str) -> None:
    if whole not in sheet:
        raise CalcError(f"{part} needs {whole}", f"add {whole}", about=part)
    ratio = sheet.using(r=name, part=part, whole=whole)
    if ratio.holds("part >= whole"):
        raise CalcError(f"{part} must be less than {whole}", "check both, and their units", about=part)
    ratio.let("r = part / whole", label=label, symbol=symbol)


def reentrant_corner(sheet: Sheet) -> Finding:
    axes = [axis for axis in AXES if f"projection_{axis}" in sheet]
    if not axes:
        return Finding()
    with sheet.section("Ketidakberaturan sudut dalam"):
        for axis in axes:
            label = f"Rasio proyeksi arah {axis.upper()}"
            _share(sheet, f"r_corner_{axis}", f"projection_{axis}", f"L{axis}", label, f"r_{axis}")
        whole = len(axes) == len(AXES)
        then = "Terdapat ketidakberaturan H2." if whole else "Proyeksi arah lainnya diperlukan untuk menyimpulkan."
        condition = "r_corner_x > 0.15 and r_corner_y > 0.15" if whole else "r_corner_i > 0.15"
        found = sheet.indexed(axes[0]).decide(condition, "Tipe H2", then, "Tidak terdapat ketidakberaturan H2.")
    return Finding(found, "dihitung") if whole or not found else INCOMPLETE


def diaphragm_discontinuity(sheet: Sheet) -> Finding:
    has_opening, has_change = "opening_area" in sheet, "diaphragm_change" in sheet
    if has_opening and has_change:
        condition, basis = "r_opening > 0.5 or diaphragm_change > 0.5", "dari bukaan dan kekakuan"
    elif has_opening:
        condition, basis = "r_opening > 0.5", "dari bukaan saja"
    elif has_change:
        condition, basis = "diaphragm_change > 0.5", "dari kekakuan saja"
    else:
        return Finding()
    with sheet.section("Ketidakberaturan diskontinuitas diafragma"):
        if has_opening:
            _share(sheet, "r_opening", "opening_area", "gross_area", "Rasio luas bukaan", "r_b")
        otherwise = f"Ditinjau {basis}, tidak terdapat ketidakberaturan H3."
        found = sheet.decide(condition, "Tipe H3", "Terdapat ketidakberaturan H3.", otherwise)
    # Either criterion alone can show the type, but it takes both to rule it out.
    return Finding(found, f"dihitung {basis}") if found or (has_opening and has_change) else INCOMPLETE
