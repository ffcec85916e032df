"""A solid slab on columns."""
