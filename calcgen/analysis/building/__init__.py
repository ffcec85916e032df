"""A building of storeys on a rectangular grid: its floors, its frame, its masses and its earthquake."""
