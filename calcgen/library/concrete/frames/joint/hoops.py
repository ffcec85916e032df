"""The column's hoops where they run through the joint of a special frame."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.detailing import BAR_SURFACE
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import confinement, hoops
from calcgen.library.concrete.frames.rules import (
    CONFINEMENT,
    CONFINEMENT_RULES,
    HIGH_AXIAL_LOAD,
    HOOP_SPACING,
    LATERAL_SUPPORT,
    TIE_SIZE,
)
from calcgen.library.concrete.section.shear import SpacingLimit
from calcgen.library.stating import constant

NO_COLUMN_BARS = "Tulangan memanjang kolom tidak diberikan."


def check_joint_hoop_size(sheet: Sheet) -> None:
    """Hoops of 13 mm suit any bar, and those under 10 mm suit none."""
    if "column_bars" in sheet:
        hoops.check_hoop_size(sheet, confinement.column_bars(sheet, "column_bars").diameter)
    elif 10 <= sheet["stirrup"] < 13:
        sheet.unchecked(TIE_SIZE, NO_COLUMN_BARS, "column_bars")
    else:
        hoops.check_hoop_size(sheet, 0)


def _heavily_loaded(zone: Sheet, code: ConcreteCode) -> bool:
    if not code.has(HIGH_AXIAL_LOAD):
        return False
    if "Nu" not in zone:
        zone.unchecked(HIGH_AXIAL_LOAD, "Gaya aksial kolom {$Nu} tidak diberikan.", "Nu")
        # Such concrete needs the further hoops under any load.
        zone.keep("Pu_max", 0, unit="kN")
        return zone.holds("fc > 70 MPa")
    zone.alias("Pu_max", "Nu")
    return confinement.heavily_loaded(zone, code)


def _hoops(code: ConcreteCode, heavy: bool, enclosed: bool, close: bool, zone: Sheet, extra: int) -> None:
    confinement.take_legs(zone, heavy, extra)
    if "column_bars" in zone:
        confinement.check_held_bars(zone, heavy)
        confinement.check_leg_spacing(zone, code, heavy)
    else:
        confinement.check_leg_spacing(zone, code, heavy, bars_known=False)
        zone.unchecked(LATERAL_SUPPORT, NO_COLUMN_BARS, "column_bars")
        if heavy:
            zone.unchecked(HIGH_AXIAL_LOAD, NO_COLUMN_BARS, "column_bars")
    if enclosed:
        zone.note("Karena keempat sisi terkekang, luas sengkang boleh dikurangi setengah, dengan jarak hingga 150 mm.")
    limits = confinement.area_limits(zone, code, heavy, halved=enclosed)
    if enclosed:
        limits.append(confinement.hoop_limit(zone, "s_conf = 150 mm", code.name))
    else:
        limits.append(confinement.spacing_limit(zone, code, bars_known="column_bars" in zone))
        if "column_bars" not in zone:
            finding = f"{NO_COLUMN_BARS} Diameter dan letaknya dapat memperkecil batas jarak itu."
            zone.unchecked(HOOP_SPACING, finding, "column_bars")
    if close and "s" not in zone.values and zone["stirrup"] >= 13:
        constant(zone, "s_ldc", 100, unit="mm", label="Jarak yang memperpendek penyaluran tekan", symbol="s_salur")
        limits.append(SpacingLimit("s_ldc"))
    hoops.settle_hoops(zone, limits, in_shear=False)


def joint_hoops(sheet: Sheet, code: ConcreteCode, enclosed: bool, close: bool) -> None:
    """Checks `stirrups`, or designs them around `column_bars`.

    `enclosed` means that beams confine all four faces, and `close` that the beam's bars need close hoops to develop.
    """
    hoops.prescribe_hooks(sheet)
    if "stirrups" not in sheet and "column_bars" not in sheet:
        with sheet.section("Sengkang di dalam join"):
            finding = "Tulangan memanjang kolom dan sengkang join tidak diberikan."
            for rule in (*CONFINEMENT_RULES, BAR_SURFACE):
                if code.has(rule):
                    sheet.unchecked(rule, finding, "column_bars")
        return
    with sheet.part("hoops", "Sengkang di dalam join") as zone:
        zone.alias("b", "bc")
        zone.alias("h", "hc")
        hoops.hoop_steel(zone, code, CONFINEMENT, "stirrups")
        check_joint_hoop_size(zone)
        if "column_bars" in zone:
            confinement.place_bars(zone, "column_bars")
        zone.let("Ag = b * h", unit="mm2", label="Luas bruto kolom")
        confinement.core(zone)
        settle = partial(_hoops, code, _heavily_loaded(zone, code), enclosed, close)
        settle(zone, 0 if "stirrups" in zone else hoops.choose_legs(zone, confinement.extra_legs(zone), settle))
    for name in ("stirrups", "legs_cross"):
        sheet.alias(name, f"{name}_hoops")
