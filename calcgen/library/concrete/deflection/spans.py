"""The moments and the deflection of a span under a uniform load q, by its supports."""

from typing import NamedTuple


class Span(NamedTuple):
    ends: tuple[str, str]
    moment: str
    deflection: str
    support_moment: str | None = None

    @property
    def hogging(self) -> bool:
        """Whether the section that governs has its top in tension."""
        return self.ends[1] == "free"


# By the input `support`. A continuous span takes the approximate moments of the standard, and
# 5 L² (M − (M1 + M2) / 10) / 48 EI with the end moments that balance M.
SPANS = {
    "simple": Span(("pin", "pin"), "Ma = 1 / 8 * q * L^2", "delta = 5 / 384 * q * L^4 / (Ec * Ie)"),
    "end_span": Span(
        ("continuous", "pin"),
        "Ma = 1 / 11 * q * L^2",
        "delta = 37 / 4224 * q * L^4 / (Ec * Ie)",
        "Ma_neg = 1 / 10 * q * L^2",
    ),
    "continuous": Span(
        ("continuous", "continuous"),
        "Ma = 1 / 16 * q * L^2",
        "delta = 1 / 192 * q * L^4 / (Ec * Ie)",
        "Ma_neg = 1 / 11 * q * L^2",
    ),
    "propped": Span(
        ("fixed", "pin"), "Ma = 9 / 128 * q * L^2", "delta = 1 / 185 * q * L^4 / (Ec * Ie)", "Ma_neg = 1 / 8 * q * L^2"
    ),
    "fixed": Span(
        ("fixed", "fixed"),
        "Ma = 1 / 24 * q * L^2",
        "delta = 1 / 384 * q * L^4 / (Ec * Ie)",
        "Ma_neg = 1 / 12 * q * L^2",
    ),
    "cantilever": Span(("fixed", "free"), "Ma = 1 / 2 * q * L^2", "delta = 1 / 8 * q * L^4 / (Ec * Ie)"),
}
