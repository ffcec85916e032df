"""The confinement and shear hoops of a special frame's column, and the laps within them."""

from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.column.rules import OFFSET_BARS
from calcgen.library.concrete.column.shear import with_column_clauses
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames import confinement, hoops
from calcgen.library.concrete.frames.column import rules
from calcgen.library.concrete.frames.rules import CONFINEMENT
from calcgen.library.concrete.frames.shared import MECHANICAL, tension_lap
from calcgen.library.concrete.section.shear import SpacingLimit


def _shear(zone: Sheet, code: ConcreteCode, concrete_counts: bool) -> list[SpacingLimit]:
    zone.alias("Vu", "Ve")
    zone.alias("Nu", "Pu_min")
    return hoops.shear_limits(zone, with_column_clauses(code), concrete_counts)


def _ends(zone: Sheet, code: ConcreteCode, heavy: bool, extra: int) -> None:
    confinement.take_legs(zone, heavy, extra)
    hoops.check_hoop_size(zone, zone["db"])
    confinement.check_held_bars(zone, heavy)
    confinement.check_leg_spacing(zone, code, heavy)
    limits = [*confinement.area_limits(zone, code, heavy), confinement.spacing_limit(zone, code)]
    neglected = zone.decide(
        "Pu_min < Ag * fc / 20",
        "Sumbangan beton di ujung kolom",
        "Geser berasal dari gempa dan gaya tekan aksial kecil, sehingga kuat geser beton diabaikan.",
        "Kuat geser beton boleh diperhitungkan, dengan gaya aksial terkecil.",
        code.name,
    )
    hoops.settle_hoops(zone, [*limits, *_shear(zone, code, not neglected)])


def _middle(zone: Sheet, code: ConcreteCode) -> None:
    """Hoops with fewer legs than those at the ends have no more than that in the other direction either."""
    legs = hoops.given_legs(zone, "stirrups_mid") or int(zone["legs_end"])
    hoops.take_hoops(zone, zone.get("stirrups_mid"), legs)
    across = zone["legs_cross_end"] if legs >= zone["legs_end"] else min(legs, zone["legs_cross_end"])
    confinement.keep_cross_legs(zone, zone.get("legs_cross_mid", across))
    if "stirrups_mid" in zone:
        hoops.check_hoop_size(zone, zone["db"])
    confinement.check_held_bars(zone)
    label, ref = "Jarak maksimum sengkang kolom SRPMK", code.ref("column_middle_hoops")
    limit = confinement.hoop_limit(zone, "s_conf = min(6 * db; 150 mm)", ref, label)
    hoops.settle_hoops(zone, [limit, *_shear(zone, code, concrete_counts=True)])


def _confined_length(sheet: Sheet, code: ConcreteCode) -> None:
    label = "Panjang daerah pengekangan"
    if sheet.get("discontinued_wall") and sheet.decide(
        "Pu_max > Ag * fc / 10",
        "Kolom di bawah dinding yang terputus",
        "Kolom dikekang pada seluruh tingginya. Sengkang diteruskan sejauh panjang penyaluran tulangan ke dalam "
        "dinding di atas dan di bawahnya, atau 300 mm ke dalam fondasi.",
        "Gaya aksialnya kecil, sehingga cukup kedua ujungnya yang dikekang.",
        code.name,
    ):
        sheet.let("lo = lu / 2", unit="mm", label=label)
    else:
        sheet.let("lo = max(max(b; h); lu / 6; 450 mm)", unit="mm", label=label, ref=code.name)
    sheet.applied(rules.CONFINED_LENGTH, "{lo} dari tiap ujung")


def column_laps(sheet: Sheet, code: ConcreteCode) -> str:
    """Returns the recap's line."""
    sheet.applied(OFFSET_BARS, "kemiringan paling besar 1:6, dengan sengkang tambahan pada tekukan")
    if tension_lap(sheet, code, "db", top=False) and sheet.decide(
        "l_lap <= lu / 2",
        "Ruang untuk sambungan lewatan",
        "Lewatan ditempatkan pada setengah tinggi kolom di bagian tengah, dan dilingkupi sengkang {stirrups}.",
        "Lewatan tidak muat pada setengah tinggi kolom di bagian tengah.",
        code.ref(rules.COLUMN_SPLICES),
    ):
        if sheet["rho"] > 0.04:
            sheet.note("Lewatan dibuat berselang-seling agar rasio tulangan pada tiap penampang tidak melebihi 8%.")
        sheet.applied(rules.COLUMN_SPLICES, "lewatan {l_lap} di tengah tinggi kolom, dengan sengkang ujung")
        return "Lewatan {l_lap} mm di tengah tinggi, dengan sengkang ujung"
    sheet.note(f"Tulangan dibuat menerus, atau disambung dengan {MECHANICAL}.")
    sheet.applied(rules.COLUMN_SPLICES, f"tanpa lewatan; bila perlu, {MECHANICAL}")
    return "Tanpa sambungan lewatan"


def column_hoops(sheet: Sheet, code: ConcreteCode) -> None:
    with sheet.section("Inti kolom dan daerah pengekangan"):
        _confined_length(sheet, code)
        throughout = sheet.holds("lu <= 2 * lo")
        given = ["stirrups"] if throughout else ["stirrups", "stirrups_mid"]
        hoops.hoop_steel(sheet, code, CONFINEMENT, *given)
        confinement.core(sheet)
        heavy = confinement.heavily_loaded(sheet, code)
    extra = hoops.choose_legs(
        sheet, confinement.extra_legs(sheet), lambda trial, extra: _ends(trial, code, heavy, extra)
    )
    with sheet.part("end", "Sengkang di ujung kolom") as zone:
        _ends(zone, code, heavy, extra)
    for name in ("stirrups", "legs_cross", "hx", "rho_sh"):
        sheet.alias(name, f"{name}_end")
    if throughout:
        sheet.note("Kedua daerah pengekangan bertemu, sehingga sengkang ujung dipasang setinggi kolom.")
        if sheet.holds("lu > 2 * max(max(b; h); 450 mm)"):
            hoops.check_middle_confines(sheet, rules.CONFINED_LENGTH, lambda trial, _: _ends(trial, code, heavy, 0))
        hoops.run_hoops_throughout(sheet, "end", "stirrups", "s", "phi_Vn", "legs", "legs_cross")
    else:
        with sheet.part("mid", "Sengkang di tengah kolom") as zone:
            _middle(zone, code)
        sheet.alias("stirrups_mid", zone.value("stirrups"))
    hoops.prescribe_hooks(sheet)
