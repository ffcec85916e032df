"""Reads a list of storeys, for every module that takes one."""
