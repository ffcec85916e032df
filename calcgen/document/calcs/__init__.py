"""Turns the results of a calc into blocks."""
