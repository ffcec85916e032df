"""A solid caisson (pondasi sumuran)."""
