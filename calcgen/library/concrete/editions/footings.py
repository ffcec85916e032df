"""How the editions differ on footings."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Provisions:
    pass


SNI_2019 = Provisions()
SNI_2013 = Provisions()
SNI_2002 = Provisions()
SNI_1991 = Provisions()
