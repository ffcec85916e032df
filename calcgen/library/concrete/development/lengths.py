"""The development and lap lengths of one deformed bar, on the page. Formulas are in N and mm.

The procedures read bar and fy, and the concrete strength that `capped_strength` names. A member that prints no
step for that strength passes its formulas through `with_cap`.
"""

from typing import NamedTuple, Unpack

from calcgen.engine.sheet import N_MM, Sheet, StepOptions
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.stating import constant

LARGEST_SMALL_BAR = 19
LARGEST_LAPPED_BAR = 36
PLAIN_BARS = "Panjang untuk batang polos diambil dua kali panjang batang ulir, dan ujungnya diberi kait."


class Length(NamedTuple):
    """A kind of length: its name on the sheet, and how it prints in a step and in the table."""

    name: str
    symbol: str
    wording: str
    group: str
    heading: str


# By the input `anchorage`.
LENGTHS = {
    "tension": Length("ld", "l_d", "penyaluran tarik", "Penyaluran", "Tarik"),
    "hook": Length("ldh", "l_dh", "penyaluran kait standar", "Penyaluran", "Kait"),
    "compression": Length("ldc", "l_dc", "penyaluran tekan", "Penyaluran", "Tekan"),
    "lap_A": Length("lap_A", "l_st,A", "lewatan tarik kelas A", "Lewatan", "Kelas A"),
    "lap_B": Length("lap_B", "l_st,B", "lewatan tarik kelas B", "Lewatan", "Kelas B"),
    "lap_C": Length("lap_C", "l_st,C", "lewatan tarik kelas C", "Lewatan", "Kelas C"),
    "lap_compression": Length("lap_compression", "l_sc", "lewatan tekan", "Lewatan", "Tekan"),
}
TENSION_LAPS = {
    "lap_A": "lap_A = max(1.0 * ld_calc; 300)",
    "lap_B": "lap_B = max(1.3 * ld_calc; 300)",
    "lap_C": "lap_C = max(1.7 * ld_calc; 300)",
}
# The simplified formulas, by the bond condition and the size of the bar.
_SIMPLIFIED = {
    ("good", "small"): "ld_calc = fy * psi_t * bar / (2.1 * sqrt(fc))",
    ("good", "large"): "ld_calc = fy * psi_t * bar / (1.7 * sqrt(fc))",
    ("other", "small"): "ld_calc = fy * psi_t * bar / (1.4 * sqrt(fc))",
    ("other", "large"): "ld_calc = fy * psi_t * bar / (1.1 * sqrt(fc))",
}
_SIMPLIFIED_AS_FRACTION = {
    ("good", "small"): "ld_calc = 12 / 25 * fy * psi_t * bar / sqrt(fc)",
    ("good", "large"): "ld_calc = 3 / 5 * fy * psi_t * bar / sqrt(fc)",
    ("other", "small"): "ld_calc = 18 / 25 * fy * psi_t * bar / sqrt(fc)",
    ("other", "large"): "ld_calc = 9 / 10 * fy * psi_t * bar / sqrt(fc)",
}


def _options(key: str, ref: str) -> StepOptions:
    length = LENGTHS[key]
    return StepOptions(unit="mm", empirical=N_MM, label=f"Panjang {length.wording}", symbol=length.symbol, ref=ref)


def capped_strength(sheet: Sheet, code: ConcreteCode) -> str:
    """The name of the concrete strength to use."""
    if sheet["fc"] <= sheet.number(code.fc_cap):
        return "fc"
    label = "Kuat tekan beton untuk penyaluran (akarnya dibatasi)"
    sheet.indexed("d").let(code.capped_fc, unit="MPa", empirical=N_MM, label=label, ref=code.name)
    return "fc_d"


def with_cap(sheet: Sheet, code: ConcreteCode, formula: str, fc: str = "fc") -> str:
    """The formula with √f'c limited. Without a name from `capped_strength`, the limit itself stands under the root."""
    if fc == "fc" and sheet["fc"] > sheet.number(code.fc_cap):
        fc = code.fc_cap
    return formula.replace("sqrt(fc)", f"sqrt({fc})")


def position_factor(sheet: Sheet, code: ConcreteCode, top: bool) -> None:
    remark = f"{'Tulangan' if top else 'Bukan tulangan'} mendatar di atas lebih dari 300 mm beton segar."
    constant(sheet, "psi_t", code.development.top_bar_factor if top else 1, remark, label="Faktor letak tulangan")


def size_factor(sheet: Sheet) -> None:
    constant(sheet, "psi_s", 1 if sheet["bar"] > LARGEST_SMALL_BAR else 0.8, label="Faktor ukuran tulangan")


def basic_length(sheet: Sheet, code: ConcreteCode, fc: str = "fc") -> None:
    """ldb, for an edition in which cover and spacing do not count."""
    if "Ab" not in sheet.values:
        sheet.let("Ab = pi / 4 * bar^2", unit="mm2", label="Luas satu batang")
    formula = with_cap(sheet, code, "ldb = max(0.02 * Ab * fy / sqrt(fc); 0.06 * bar * fy)", fc)
    sheet.let(formula, unit="mm", empirical=N_MM, label="Panjang penyaluran dasar", ref=code.name)


def straight_length(
    sheet: Sheet, code: ConcreteCode, fc: str = "fc", plain: bool = False, **options: Unpack[StepOptions]
) -> None:
    """From psi_t, and either ldb or psi_s and k_c: ld_calc. A plain bar needs twice the length."""
    if not code.development.bond_by_confinement and sheet["fy"] > 400:
        deformed = "ld_calc = psi_t * (2 - 400 / fy) * ldb"
        doubled = "ld_calc = 2 * psi_t * (2 - 400 / fy) * ldb"
    elif not code.development.bond_by_confinement:
        deformed = "ld_calc = psi_t * ldb"
        doubled = "ld_calc = 2 * psi_t * ldb"
    elif code.development.bond_as_fraction:
        deformed = "ld_calc = 0.9 * fy * psi_t * psi_s * bar / (sqrt(fc) * k_c)"
        doubled = "ld_calc = 2 * 0.9 * fy * psi_t * psi_s * bar / (sqrt(fc) * k_c)"
    else:
        deformed = "ld_calc = fy * psi_t * psi_s * bar / (1.1 * sqrt(fc) * k_c)"
        doubled = "ld_calc = 2 * fy * psi_t * psi_s * bar / (1.1 * sqrt(fc) * k_c)"
    sheet.let(with_cap(sheet, code, doubled if plain else deformed, fc), **options)


def tension_length(sheet: Sheet, code: ConcreteCode, fc: str, top: bool) -> None:
    """From cb with Ktr, or else bond: ld, and ld_calc before the lower limit."""
    position_factor(sheet, code, top)
    label = "Panjang penyaluran tarik menurut rumus"
    step = StepOptions(unit="mm", empirical=N_MM, label=label, symbol="l_d,hitung", ref=code.name)
    if not code.development.bond_by_confinement:
        basic_length(sheet, code, fc)
        straight_length(sheet, code, fc, **step)
    elif "cb" in sheet:
        size_factor(sheet)
        sheet.let("k_c = min((cb + Ktr) / bar; 2.5)", label="Faktor pengekangan")
        step["ref"] = code.ref("development_general")
        straight_length(sheet, code, fc, **step)
    else:
        table = _SIMPLIFIED_AS_FRACTION if code.development.bond_as_fraction else _SIMPLIFIED
        size = "large" if sheet["bar"] > LARGEST_SMALL_BAR else "small"
        sheet.using(fc=fc).let(table[sheet["bond"], size], **step)
    sheet.let("ld = max(ld_calc; 300)", **_options("tension", code.name))


def hook_length(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    if code.development.hook_from_basic_length:
        formula = "ldh = max(100 * bar / sqrt(fc) * fy / 400; 8 * bar; 150)"
    else:
        formula = "ldh = max(k_hook * fy * bar / sqrt(fc); 8 * bar; 150)"
    hooked = sheet.using(fc=fc, k_hook=code.development.hook_factor)
    hooked.let(formula, **_options("hook", code.ref("development_hook")))


def compression_length(sheet: Sheet, code: ConcreteCode, fc: str) -> None:
    edition = code.development
    sheet.using(fc=fc, k_bond=edition.compression_factor, k_least=edition.least_compression_factor).let(
        "ldc = max(k_bond * fy * bar / sqrt(fc); k_least * fy * bar; 200)",
        **_options("compression", code.ref("development_compression")),
    )


def tension_lap(sheet: Sheet, code: ConcreteCode, key: str) -> None:
    """After `tension_length`. The lower limit belongs to the lap, not to the length that is multiplied."""
    sheet.let(TENSION_LAPS[key], **_options(key, code.ref(key)))


def compression_lap(sheet: Sheet, code: ConcreteCode) -> None:
    if sheet["fy"] <= code.greatest_fyt:
        usual = "lap_compression = max(0.071 * fy * bar; 300)"
        longer = "lap_compression = 4 / 3 * max(0.071 * fy * bar; 300)"
    else:
        usual = "lap_compression = max((0.13 * fy - 24) * bar; 300)"
        longer = "lap_compression = 4 / 3 * max((0.13 * fy - 24) * bar; 300)"
    if weak := sheet["fc"] < 21:
        sheet.note("Karena {$fc} kurang dari 21 MPa, panjang lewatan tekan ditambah sepertiganya.")
    sheet.let(longer if weak else usual, **_options("lap_compression", code.ref("lap_compression")))
