"""How the editions differ on deflection."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # The modulus of rupture, in N and mm.
    rupture: str


SNI_2019 = SNI_2013 = Provisions(rupture="fr = 0.62 * sqrt(fc)")
SNI_2002 = SNI_1991 = Provisions(rupture="fr = 0.7 * sqrt(fc)")
