"""The deflection of a beam or a slab strip."""
