"""How the editions differ on floors on columns."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Provisions:
    # The direct design method applies while the live load is at most this many times the dead load.
    greatest_live_to_dead: float
    # Whether positive moments are raised by δs where the live load is heavy and the columns are flexible.
    raises_for_pattern_loading: bool
    # Whether two bottom bars must pass through each column's core, in each direction.
    requires_integrity_steel: bool
    # The greatest clear spacing of a waffle slab's ribs.
    greatest_rib_gap: str


SNI_2019 = Provisions(
    greatest_live_to_dead=2, raises_for_pattern_loading=False, requires_integrity_steel=True, greatest_rib_gap="750 mm"
)
SNI_2013 = SNI_2019
SNI_2002 = SNI_2013
SNI_1991 = Provisions(
    greatest_live_to_dead=3, raises_for_pattern_loading=True, requires_integrity_steel=False, greatest_rib_gap="800 mm"
)
