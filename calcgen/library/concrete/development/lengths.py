"""The development and lap lengths of one deformed bar, on the page. Formulas are in N and mm.

The procedures read bar and fy, and the concrete strength that `capped_strength` names.
"""

from calcgen.engine.sheet import N_MM, Sheet
from calcgen.library.concrete.development import formulas as anchorage
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.stating import constant

LARGEST_LAPPED_BAR = 36
# By `anchorage`: the length's name, symbol and wording.
LENGTHS = {
    "tension": ("ld", "l_d", "penyaluran tarik"),
    "hook": ("ldh", "l_dh", "penyaluran kait standar"),
    "compression": ("ldc", "l_dc", "penyaluran tekan"),
    "lap_A": ("lap_A", "l_st,A", "lewatan tarik kelas A"),
    "lap_B": ("lap_B", "l_st,B", "lewatan tarik kelas B"),
    "lap_C": ("lap_C", "l_st,C", "lewatan tarik kelas C"),
    "lap_compression": ("lap_compression", "l_sc", "lewatan tekan"),
}
_LAP_FACTORS = {"lap_A": "1.0", "lap_B": "1.3", "lap_C": "1.7"}
# By bond condition: for small bars, then for large ones.
_DIVISORS = {"good": ("2.1", "1.7"), "other": ("1.4", "1.1")}
_FACTORS_2002 = {"good": ("12 / 25", "3 / 5"), "other": ("18 / 25", "9 / 10")}
_CLAUSES = {
    2019: {
        "general": "Pasal 25.4.2.3",
        "hook": "Pasal 25.4.3.1",
        "compression": "Pasal 25.4.9.2",
        "lap_A": "Tabel 25.5.2.1",
        "lap_B": "Tabel 25.5.2.1",
        "lap_compression": "Pasal 25.5.5.1",
    }
}


def _ref(code: ConcreteCode, topic: str) -> str:
    return code.cite(_CLAUSES.get(code.year, {}).get(topic, ""))


def _length(sheet: Sheet, code: ConcreteCode, key: str, formula: str) -> None:
    name, symbol, wording = LENGTHS[key]
    label, ref = f"Panjang {wording}", _ref(code, key)
    sheet.let(f"{name} = {formula}", unit="mm", empirical=N_MM, label=label, symbol=symbol, ref=ref)


def capped_strength(sheet: Sheet, code: ConcreteCode) -> str:
    """The name of the concrete strength to use."""
    if sheet["fc"] <= sheet.number(code.fc_cap):
        return "fc"
    label = "Kuat tekan beton untuk penyaluran (akarnya dibatasi)"
    sheet.let(f"fc_d = min(fc; {code.fc_cap})", unit="MPa", empirical=N_MM, label=label, ref=code.name)
    return "fc_d"


def position_factor(sheet: Sheet, code: ConcreteCode, top: bool) -> None:
    remark = f"{'Tulangan' if top else 'Bukan tulangan'} mendatar di atas lebih dari 300 mm beton segar."
    factor = code.top_bar_factor if top else 1
    constant(sheet, "psi_t", factor, remark, label="Faktor letak tulangan")


def basic_length_1991(sheet: Sheet, code: ConcreteCode, fc: str) -> str:
    """Records ldb, and returns the formula of the length before its lower limit."""
    if "Ab" not in sheet.values:
        sheet.let("Ab = pi / 4 * bar^2", unit="mm2", label="Luas satu batang")
    basic = f"ldb = max({anchorage.straight_terms_1991(fc)})"
    sheet.let(basic, unit="mm", empirical=N_MM, label="Panjang penyaluran dasar", ref=code.name)
    return "psi_t * (2 - 400 / fy) * ldb" if sheet["fy"] > 400 else "psi_t * ldb"


def tension_length(sheet: Sheet, code: ConcreteCode, fc: str, top: bool) -> None:
    """From cb with Ktr, or else bond: ld, and ld_calc before the lower limit."""
    position_factor(sheet, code, top)
    large, ref = sheet["bar"] > anchorage.LARGEST_SMALL_BAR, code.name
    if not code.bond_by_confinement:
        formula = basic_length_1991(sheet, code, fc)
    elif "cb" in sheet:
        anchorage.size_factor(sheet)
        sheet.let("k_c = min((cb + Ktr) / bar; 2.5)", label="Faktor pengekangan")
        formula, ref = anchorage.straight_length(code, fc, "psi_t * psi_s"), _ref(code, "general")
    elif code.year == 2002:
        formula = f"{_FACTORS_2002[sheet['bond']][large]} * fy * psi_t * bar / sqrt({fc})"
    else:
        formula = f"fy * psi_t * bar / ({_DIVISORS[sheet['bond']][large]} * sqrt({fc}))"
    label = "Panjang penyaluran tarik menurut rumus"
    sheet.let(f"ld_calc = {formula}", unit="mm", empirical=N_MM, label=label, symbol="l_d,hitung", ref=ref)
    _length(sheet, code, "tension", "max(ld_calc; 300)")


def hook_length(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    if code.year >= 2013:
        _length(sheet, code, "hook", f"max({anchorage.hook_length(code, fc)}; 8 * bar; 150)")
    else:
        _length(sheet, code, "hook", f"max(100 * bar / sqrt({fc}) * fy / 400; 8 * bar; 150)")


def compression_length(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    bond, least = anchorage.compression_factors(code)
    _length(sheet, code, "compression", f"max({bond} * fy * bar / sqrt({fc}); {least} * fy * bar; 200)")


def tension_lap(sheet: Sheet, code: ConcreteCode, key: str) -> None:
    """After `tension_length`. The lower limit belongs to the lap, not to the length that is multiplied."""
    _length(sheet, code, key, f"max({_LAP_FACTORS[key]} * ld_calc; 300)")


def compression_lap(sheet: Sheet, code: ConcreteCode) -> None:
    lap = "max(0.071 * fy * bar; 300)" if sheet["fy"] <= code.greatest_fyt else "max((0.13 * fy - 24) * bar; 300)"
    if sheet["fc"] < 21:
        sheet.note("Karena {$fc} kurang dari 21 MPa, panjang lewatan tekan ditambah sepertiganya.")
        lap = f"4 / 3 * {lap}"
    _length(sheet, code, "lap_compression", lap)


def longest_lap(code: ConcreteCode) -> str:
    """The class that may be used anywhere."""
    return "lap_C" if code.year == 1991 else "lap_B"
