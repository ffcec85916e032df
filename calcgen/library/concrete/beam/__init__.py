"""Beams in bending and shear."""
