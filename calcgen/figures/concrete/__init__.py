"""Sketches of concrete members."""
