"""Turns the rows that a user typed into a building: which members and loads each storey has."""
