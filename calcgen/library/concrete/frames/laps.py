"""The lengths that a special frame's report prescribes for anchoring and lapping bars."""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.development.lengths import LARGEST_LAPPED_BAR, LARGEST_SMALL_BAR, capped_strength
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.concrete.frames.shared import clause
from calcgen.library.stating import constant

MECHANICAL = "sambungan mekanis tipe 2"


def tension_lap(sheet: Sheet, code: ConcreteCode, bar: str, top: bool) -> bool:
    """Records ld of the bar named, and l_lap unless it is too large to lap. Hoops and spacing make the bond good."""
    remark = "Diambil untuk tulangan atas." if top else ""
    constant(sheet, "psi_t", 1.3 if top else 1, remark, label="Faktor letak tulangan")
    divisor, fc = 1.7 if sheet[bar] > LARGEST_SMALL_BAR else 2.1, capped_strength(sheet, code)
    formula = f"ld = max(fy * psi_t * {bar} / ({divisor} * sqrt({fc})); 300)"
    sheet.let(formula, unit="mm", empirical=N_MM, label="Panjang penyaluran tarik", ref=code.name, decimals=1)
    if sheet[bar] > LARGEST_LAPPED_BAR:
        return False
    label, ref = "Panjang sambungan lewatan tarik kelas B", clause(code, "Tabel 25.5.2.1")
    sheet.let("l_lap = 1.3 * ld", unit="mm", label=label, symbol="l_st", ref=ref, decimals=0, round_up="10 mm")
    return True
