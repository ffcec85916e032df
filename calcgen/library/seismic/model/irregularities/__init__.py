"""Horizontal and vertical irregularities."""
