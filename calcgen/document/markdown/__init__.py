"""Reads the text that an author writes."""
