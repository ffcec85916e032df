"""A waffle slab on columns."""
