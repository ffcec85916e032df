"""Wind pressure, by SNI 1727 or by PPURG."""
