"""Turns what a user typed into values on a sheet."""
