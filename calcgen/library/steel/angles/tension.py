"""An angle member in tension, connected through one leg of each angle."""

from functools import partial

from calcgen.engine.sheet import Sheet
from calcgen.library.steel import material
from calcgen.library.steel.angles import connection, rules, section
from calcgen.library.steel.editions import SteelCode
from calcgen.library.steel.rules import TENSILE_YIELD


def _rupture(sheet: Sheet, code: SteelCode) -> None:
    if "bolts" in sheet:
        sheet.let("An = Ag - angles * dh * leg_thickness", unit="mm2", label="Luas neto")
        lag = "U = max(1 - centroid / l; leg * leg_thickness / A_angle)"
    else:
        sheet.let("An = Ag", unit="mm2", label="Luas neto (tanpa lubang)")
        lag = (
            "U = max(3 * weld_length^2 / (3 * weld_length^2 + leg^2) * (1 - centroid / weld_length); "
            "leg * leg_thickness / A_angle)"
        )
    sheet.note(
        "Karena hanya satu kaki yang disambung, tegangan tidak merata dan luas neto direduksi dengan faktor {$U}, "
        "yang tidak perlu lebih kecil daripada bagian luas kaki yang disambung."
    )
    sheet.let(lag, label="Faktor lag geser", ref=code.name)
    sheet.let("Ae = U * An", unit="mm2", label="Luas neto efektif")
    sheet.let("phi_Pn_rupture = phi_r * fu * Ae", unit="kN", label="Kuat putus tarik", symbol="phi P_n,putus")
    advice = "Perbesar profil atau perpanjang sambungan."
    sheet.check("Pu <= phi_Pn_rupture", "Putus pada penampang neto", advice=advice, rule=rules.TENSILE_RUPTURE)


def _block_shear(sheet: Sheet, code: SteelCode) -> None:
    sheet.note("Blok tergeser sepanjang baris baut dan tertarik merata dari baris baut ke ujung kaki siku.")
    sheet.let("Agv = angles * (end_distance + l) * leg_thickness", unit="mm2", label="Luas geser bruto")
    sheet.let("Anv = Agv - angles * (bolts - 0.5) * dh * leg_thickness", unit="mm2", label="Luas geser neto")
    sheet.let("Ant = angles * (edge_distance - dh / 2) * leg_thickness", unit="mm2", label="Luas tarik neto")
    strength = "phi_Rn_block = phi_r * (min(0.6 * fu * Anv; 0.6 * fy * Agv) + fu * Ant)"
    sheet.let(strength, unit="kN", label="Kuat geser blok", symbol="phi R_n,blok")
    advice = "Tambah baut, perbesar jaraknya, atau tebalkan profil."
    sheet.check("Pu <= phi_Rn_block", "Geser blok", code.name, advice, rule=rules.BLOCK_SHEAR)


def _net_section(sheet: Sheet, code: SteelCode) -> None:
    if "fu" in sheet:
        _rupture(sheet, code)
    else:
        sheet.unchecked(rules.TENSILE_RUPTURE, "Kuat tarik baja tidak diberikan.", "fu")
    if "bolts" not in sheet:
        sheet.not_applicable("sambungan las", rules.BLOCK_SHEAR)
    else:
        connection.check_plates(sheet, partial(_block_shear, code=code), rules.BLOCK_SHEAR)


def _slenderness(sheet: Sheet, code: SteelCode) -> None:
    formula = "slenderness = length / rx" if sheet["angles"] == 2 else "slenderness = length / rv"
    sheet.let(formula, label="Kelangsingan batang", symbol="lambda")
    label = "Kelangsingan yang dianjurkan"
    sheet.check("slenderness <= 300", label, code.name, "Perbesar profil.", rule=rules.SLENDERNESS)
    if sheet["angles"] == 1:
        sheet.not_applicable("siku tunggal", rules.CONNECTORS)
    elif "connectors" in sheet:
        section.connector_spacing(sheet)
        advice = "Tambah pelat kopel."
        sheet.check("lambda_1 <= 300", "Kelangsingan satu siku", code.name, advice, rule=rules.CONNECTORS)
    else:
        sheet.let("a_max = 300 * rv", unit="mm", label="Jarak maksimum pelat kopel yang dianjurkan", symbol="a_max")
        sheet.applied(rules.CONNECTORS, "paling jauh {a_max}")


def tension(sheet: Sheet, code: SteelCode) -> None:
    name = section.settle(sheet)
    with sheet.section("Leleh pada penampang bruto"):
        section.gross_area(sheet)
        material.resistance_factor(sheet, "phi", 0.9, "leleh tarik", "phi_y", code.ref("tension"))
        sheet.let("phi_Pn_yield = phi * fy * Ag", unit="kN", label="Kuat leleh tarik", symbol="phi P_n,leleh")
        label = "Leleh pada penampang bruto"
        sheet.check("Pu <= phi_Pn_yield", label, advice="Perbesar profil.", rule=TENSILE_YIELD)
    with sheet.section("Kekuatan di daerah sambungan"):
        if connected := connection.begin(sheet, code, rules.TENSILE_RUPTURE, rules.BLOCK_SHEAR):
            _net_section(sheet, code)
    with sheet.section("Kelangsingan"):
        _slenderness(sheet, code)
    found = [each for each in ("phi_Pn_yield", "phi_Pn_rupture", "phi_Rn_block") if each in sheet]
    with sheet.section("Kuat tarik desain"):
        label = "Kuat tarik batang, di luar alat sambungnya"
        sheet.using(strengths=found).let("phi_Pn = min(strengths)", unit="kN", label=label)
    if connected:
        with sheet.section("Sambungan ujung"):
            connection.check_fasteners(sheet, code, in_tension=True)
    sheet.recap(name, *connection.recap_details(sheet))
