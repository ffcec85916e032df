"""The development-length formulas that members share, in N and mm. `fc` is the strength after its cap."""

from calcgen.engine.rules import Rule
from calcgen.engine.sheet import Sheet
from calcgen.library.concrete.editions import ConcreteCode
from calcgen.library.stating import constant

LARGEST_SMALL_BAR = 19
PLAIN_BARS = "Panjang untuk batang polos diambil dua kali panjang batang ulir, dan ujungnya diberi kait."
DEVELOPMENT = Rule(
    "development",
    "Panjang penyaluran tulangan",
    "Bars reach their development length, straight or hooked, beyond the critical section",
)


def size_factor(sheet: Sheet) -> None:
    """From bar: psi_s."""
    constant(sheet, "psi_s", 1 if sheet["bar"] > LARGEST_SMALL_BAR else 0.8, label="Faktor ukuran tulangan")


def straight_terms_1991(fc: str) -> str:
    """The arguments of a max, from Ab, bar and fy."""
    return f"0.02 * Ab * fy / sqrt({fc}); 0.06 * bar * fy"


def straight_length(code: ConcreteCode, fc: str, factors: str) -> str:
    """The general formula since 2002, from bar, fy, k_c and a product of factors."""
    lead, divisor = ("0.9 * ", "") if code.year == 2002 else ("", "1.1 * ")
    return f"{lead}fy * {factors} * bar / ({divisor}sqrt({fc}) * k_c)"


def hook_length(code: ConcreteCode, fc: str) -> str:
    """Before its lower limits."""
    return f"{0.24 if code.year >= 2013 else 0.25} * fy * bar / sqrt({fc})"


def compression_factors(code: ConcreteCode) -> tuple[str, str]:
    """On fy db / √f'c, and on fy db."""
    return ("0.24", "0.043") if code.year >= 2013 else ("0.25", "0.04")
