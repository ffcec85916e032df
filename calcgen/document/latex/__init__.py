"""Reads the LaTeX maths that an author types."""
