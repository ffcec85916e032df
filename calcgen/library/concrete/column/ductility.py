"""In some editions, a column with little axial load must be as ductile as a beam."""

import math
from collections.abc import Sequence

from calcgen.engine.evaluation.roots import find_root
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.column.loads import Row, bending
from calcgen.library.concrete.column.points import found_by_trial
from calcgen.library.concrete.column.rules import MAXIMUM_STEEL
from calcgen.library.concrete.column.strength import Strength
from calcgen.library.concrete.section.strain import TOLERANCE, Section

_ADVICE = "Perbesar penampang, naikkan mutu beton, atau kurangi tulangan."


def _check_strain(sheet: Sheet, strength: Strength, section: Section, Pu: float) -> None:
    def excess(c: float) -> float:
        forces = section.forces(c)
        return strength.phi(forces) * forces.P / 1e3 - Pu

    sheet.state("Pu", Pu, "Diambil yang terbesar di bawah batas itu.", unit="kN", label="Gaya aksial yang ditinjau")
    c = section.forces(find_root(excess, 0, section.height, TOLERANCE)).c
    found_by_trial(sheet, c, "kuat aksial rencana sama dengan {$Pu}")
    sheet.state("dt", section.deepest, unit="mm", label="Jarak serat tekan ke tulangan terjauh")
    sheet.let("eps_t = eps_cu * (dt - c) / c", label="Regangan tarik tulangan terjauh")
    sheet.check("eps_t >= 0.004", "Regangan tarik minimum", strength.code.name, _ADVICE, rule=MAXIMUM_STEEL)


def _check_balance(sheet: Sheet, strength: Strength, section: Section) -> None:
    """The limit of 0.75 ρb, as forces. What compression bars balance is not reduced."""
    balanced = section.balanced()
    concrete = section.block_stress * section.block(section.beta1 * balanced.c)[0]
    sheet.state("Cc", concrete / 1e3, unit="kN", label="Gaya tekan beton pada kondisi seimbang", symbol="C_c,b")
    sheet.state("Pn", balanced.P / 1e3, unit="kN", label="Kuat aksial pada kondisi seimbang", symbol="P_n,b")
    sheet.let("T_net = Cc - Pn", unit="kN", label="Gaya tarik tulangan yang diimbangi beton", symbol="T_neto")
    sheet.check("T_net <= 0.75 * Cc", "Tulangan maksimum", strength.code.name, _ADVICE, rule=MAXIMUM_STEEL)


def check_maximum_steel(sheet: Sheet, strength: Strength, rows: Sequence[Row]) -> None:
    """Needs the balanced point and phi_Pnt."""
    code, section = strength.code, strength.section
    if not code.has(MAXIMUM_STEEL):
        return
    if not rows:
        sheet.unchecked(MAXIMUM_STEEL, "Beban terfaktor tidak diberikan.", "Pu")
        return
    limit = "P_beam = 0.1 * fc * Ag" if code.strain_based else "P_beam = min(0.1 * fc * Ag; phi_c * Pn_b)"
    low, high = -sheet["phi_Pnt"], sheet.trial().let(limit, unit="kN")
    light = {axis: [row.Pu for row in rows if low < row.Pu < high and bending(sheet, row, axis).M2] for axis in "xy"}
    if not any(light.values()):
        sheet.not_applicable("tidak ada lentur dengan gaya aksial kecil", MAXIMUM_STEEL)
    # A round column is least ductile when no bar stands at the extreme tension side.
    angles = {"x": math.pi / len(section.bars) if section.is_round else 0.0, "y": math.pi / 2}
    for axis in (axis for axis in "xy" if light[axis]):
        with sheet.part(f"low_{axis}", f"Beban aksial kecil dengan lentur terhadap sumbu {axis}") as part:
            part.let(limit, unit="kN", label="Batas beban aksial kecil", symbol="P_batas")
            part.note("Ada beban di bawah batas itu, sehingga tulangan dibatasi seperti pada balok.")
            if code.strain_based:
                _check_strain(part, strength, section.turned(angles[axis]), max(light[axis]))
            else:
                _check_balance(part, strength, section.turned(angles[axis]))
