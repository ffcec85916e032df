"""analysis.building: a moment frame in three dimensions, from its grid and storeys."""
