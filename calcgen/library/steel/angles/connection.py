"""The end connection of an angle member to its gusset, by bolts or by welds."""

from collections.abc import Callable, Sequence

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.errors import CalcError
from calcgen.library.inputs import Quantity
from calcgen.library.steel import material
from calcgen.library.steel.angles import bolts, rules, welds
from calcgen.library.steel.angles.gusset import check_gusset
from calcgen.library.steel.editions import SteelCode

_BOLTING = ("bolts", "bolt", "pitch")


def dimension(name: str, label: str, symbol: str, help: str, usual: tuple[float, float]) -> Quantity:
    # A project commonly has one bolt, one spacing and one gusset thickness.
    return Quantity(name, label, "mm", help=help, symbol=symbol, optional=True, usual=usual, project_wide=True)


_END = dimension("end_distance", "Jarak baut ke ujung batang", "l_e", "from the last bolt's centre", (15, 150))
_EDGE = dimension("edge_distance", "Jarak baut ke tepi kaki", "l_t", "from the bolt line to the toe", (12, 150))
DISTANCES = {spec.name: spec for spec in (_END, _EDGE)}
_GREATEST = {
    "end_distance": "end_distance = min(12 * leg_thickness; 150 mm)",
    "edge_distance": "edge_distance = min(12 * leg_thickness; 150 mm; leg - leg_thickness - bolt / 2)",
}


def refuse_gaps(sheet: Sheet) -> None:
    """A connection is described whole, and in one way."""
    if not any(name in sheet for name in (*_BOLTING, *DISTANCES)):
        return
    if "weld_length" in sheet:
        raise CalcError("both bolts and a weld are given", "keep one kind of connection", about="weld_length")
    if missing := [name for name in _BOLTING if name not in sheet]:
        raise CalcError("the bolted connection is incomplete", f"add {' and '.join(missing)}")


def drop_project_fills(sheet: Sheet) -> None:
    """Ignores the project's weld if the bolts are fully described, and otherwise the project's sizes for bolts."""
    bolted = all(name in sheet for name in _BOLTING)
    for name in ["weld_length"] if bolted else [*_BOLTING, *DISTANCES]:
        if name in sheet and sheet.values[name].shared:
            del sheet.values[name]


def is_given(sheet: Sheet) -> bool:
    return "bolts" in sheet or "weld_length" in sheet


def begin(sheet: Sheet, code: SteelCode, *dependent: Rule) -> bool:
    """False if the holes do not fit, or if no connection is given, which leaves the `dependent` rules unchecked."""
    if not is_given(sheet):
        for rule in (*dependent, rules.END_CONNECTION):
            sheet.unchecked(rule, "Data sambungan tidak diberikan.", *_BOLTING, *DISTANCES, "weld_length")
        sheet.not_applicable("alat sambung belum dipilih", *rules.BOLTS, *rules.WELDS, rules.GUSSET_THICKNESS)
        return False
    sheet.applied(rules.END_CONNECTION)
    material.resistance_factor(sheet, "phi_r", 0.75, "putus dan sambungan", "phi_r", code.ref("tension"))
    if "bolts" in sheet:
        bolts.size_holes(sheet, code)
        return bolts.holes_fit(sheet)
    return True


def _at_greatest_distances(sheet: Sheet, work: Callable[[Sheet], None], missing: Sequence[str], suffix: str) -> None:
    """Tries the bolts as far from the edges as is allowed. If that fails, every other position fails too."""
    best = sheet.trial()
    for name in missing:
        best.let(_GREATEST[name], unit="mm", label=DISTANCES[name].label, symbol=DISTANCES[name].symbol)
    work(best)
    if not best.ok:
        sheet.adopt(best, "Tinjauan dengan jarak baut terbesar yang diizinkan", "{}_" + suffix)


def check_plates(sheet: Sheet, work: Callable[[Sheet], None], *wanting: Rule) -> None:
    """Does the `work` on the steel around the fasteners. If it cannot, these rules say what is missing."""
    needs = [name for name in ("fu", *(DISTANCES if "bolts" in sheet else ())) if name not in sheet]
    if not needs:
        work(sheet)
        return
    for rule in wanting:
        missing = "Kuat tarik baja" if "fu" in needs else "Jarak baut ke ujung batang atau ke tepi kaki"
        sheet.unchecked(rule, f"{missing} tidak diberikan.", *needs)
    if "fu" in sheet:
        _at_greatest_distances(sheet, work, needs, wanting[0].id)


def check_fasteners(sheet: Sheet, code: SteelCode, in_tension: bool) -> None:
    if "bolts" in sheet:
        sheet.not_applicable("sambungan baut", *rules.WELDS)
        bolts.check_spacing(sheet, code)
        bolts.check_shear(sheet, code)
        rule, check_angles = rules.BOLT_BEARING, bolts.check_bearing
    else:
        sheet.not_applicable("sambungan las", *rules.BOLTS)
        welds.check_welds(sheet, code)
        rule, check_angles = rules.BASE_METAL, welds.check_base_metal

    def angles_and_gusset(on: Sheet) -> None:
        check_angles(on, code)
        check_gusset(on, code, in_tension)

    check_plates(sheet, angles_and_gusset, rule, rules.GUSSET_THICKNESS)


def recap_details(sheet: Sheet) -> list[str]:
    details = {
        "bolts": "{bolts} baut Ø{bolt} mutu {bolt_grade}" if "bolt_grade" in sheet else "{bolts} baut Ø{bolt}",
        "weld_length": "Las {weld_size} mm, panjang 2 × {weld_length} mm",
        "gusset_used": "Pelat buhul ≥ {gusset_used} mm",
    }
    return [detail for name, detail in details.items() if name in sheet]
