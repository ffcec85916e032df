"""How the editions differ on footings."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # φ for bearing on concrete.
    bearing_phi: float
    # Whether the bars have the greatest spacing of a two-way slab, instead of a one-way slab's.
    spaced_as_two_way_slab: bool


SNI_2019 = Provisions(bearing_phi=0.65, spaced_as_two_way_slab=True)
SNI_2013 = replace(SNI_2019, spaced_as_two_way_slab=False)
SNI_2002 = SNI_2013
SNI_1991 = replace(SNI_2002, bearing_phi=0.7)
